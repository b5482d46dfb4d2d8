//! The curve that runs beside another at a distance, with mitred corners.

use super::{NOISE, fit, radius};
use crate::geometry::Segment;

pub struct Offset {
    pub segments: Vec<Segment>,
    /// False where a bend is too tight, or a leg too short, for the distance.
    pub fits: bool,
}

/// A positive distance is to the left.
pub fn offset(path: &[Segment], distance: f64) -> Offset {
    let mut fits = true;
    let mut beside = Vec::new();
    for segment in path {
        let shifted = |at| segment.point(at) + segment.velocity(at).normalize().perp() * distance;
        match *segment {
            Segment::Line { .. } => {
                beside.push(Segment::Line { from: shifted(0.0), to: shifted(1.0) });
            }
            Segment::Arc { centre, u, v, sweep } if segment.is_circular() => {
                let scale = 1.0 - distance * u.perp_dot(v).signum() / u.length();
                fits &= scale > -1e-9;
                let arc = Segment::Arc { centre, u: u * scale, v: v * scale, sweep };
                beside.extend((radius(&arc) > NOISE).then_some(arc));
            }
            Segment::Arc { .. } => {
                let tolerance = fit::TOLERANCE * radius(segment);
                let halves = [[0.0, 0.5], [0.5, 1.0]].into_iter();
                beside.extend(halves.flat_map(|half| fit::arcs(shifted, half, tolerance)));
            }
        }
    }

    let mut segments = Vec::new();
    let mut start = 0.0;
    for (index, segment) in beside.iter().enumerate() {
        let next = beside.get(index + 1);
        let mitre = next.and_then(|next| mitre(segment, next));
        let [end, next_start] = mitre.unwrap_or([1.0, 0.0]);
        fits &= end >= start - 1e-9;
        segments.push(segment.between(start, end));
        if let (Some(next), None) = (next, mitre) {
            segments.push(Segment::Line { from: segment.point(1.0), to: next.point(0.0) });
        }
        start = next_start;
    }
    Offset { segments, fits }
}

/// The shares at which two segments meet when prolonged or cut short, by Newton's method.
fn mitre(first: &Segment, second: &Segment) -> Option<[f64; 2]> {
    const MAX_STEPS: usize = 24;
    /// Segments that are all but tangent leave gaps too slight to aim at.
    const NEGLIGIBLE: f64 = 1e-7;
    let [mut end, mut start] = [1.0, 0.0];
    for step in 0..MAX_STEPS {
        let gap = second.point(start) - first.point(end);
        if gap.length() < if step == 0 { NEGLIGIBLE } else { NOISE } {
            return Some([end, start]);
        }
        let (along_first, along_second) = (first.velocity(end), second.velocity(start));
        let turn = along_first.perp_dot(along_second);
        end += gap.perp_dot(along_second) / turn;
        start += gap.perp_dot(along_first) / turn;
    }
    None
}
