//! The curve that runs beside another at a distance, with mitred corners.

use super::fit;
use super::path::{Leg, Path};
use crate::segment::{NOISE, Segment};

/// Shares and scales may be off by this much from rounding alone.
const ROUNDING: f64 = 1e-9;

pub struct Offset {
    pub segments: Vec<Segment>,
    /// False where a bend is too tight, or a leg too short, for the distance.
    pub fits: bool,
}

/// A positive distance is to the left.
pub fn offset(segments: &[Segment], distance: f64) -> Offset {
    let legs = segments.iter().map(|segment| Leg::unit(segment.lifted(0.0)));
    let (path, fits) = Path::from_iter(legs).beside(distance);
    Offset { segments: path.legs.iter().map(|leg| leg.piece.seen_from_above()).collect(), fits }
}

impl Path {
    /// The path at a distance to the left, as seen from above, and whether there is room for it.
    /// It keeps the parameter.
    pub(super) fn beside(&self, distance: f64) -> (Self, bool) {
        let (shifted, bends_fit) = self.shifted_legs(distance);
        let (legs, corners_fit) = joined_at_corners(&shifted);
        (Self { legs }, bends_fit && corners_fit)
    }

    /// Each leg moved to the left by itself, and whether no arc is tighter than the distance.
    fn shifted_legs(&self, distance: f64) -> (Vec<Leg>, bool) {
        let mut fits = true;
        let mut beside = Vec::new();
        for &Leg { piece, range } in &self.legs {
            let left = |at| piece.seen_from_above().velocity(at).normalize().perp().extend(0.0);
            let shifted = |at| piece.point(at) + left(at) * distance;
            match piece {
                _ if piece.length() <= NOISE => {}
                Segment::Line { .. } => {
                    let piece = Segment::Line { from: shifted(0.0), to: shifted(1.0) };
                    beside.push(Leg { piece, range });
                }
                Segment::Arc { centre, u, v, sweep } if piece.is_circular() => {
                    let scale = 1.0 - distance * u.cross(v).z.signum() / u.length();
                    fits &= scale > -ROUNDING;
                    let piece = Segment::Arc { centre, u: u * scale, v: v * scale, sweep };
                    beside.extend((piece.radius() > NOISE).then_some(Leg { piece, range }));
                }
                Segment::Arc { .. } => {
                    beside.extend(fit::halves(shifted, range, fit::TOLERANCE * piece.radius()));
                }
            }
        }

        (beside, fits)
    }
}

/// Mitres each corner, or bridges it with a line where the legs do not meet. Also says whether
/// every leg is long enough for the mitres at its ends.
fn joined_at_corners(shifted: &[Leg]) -> (Vec<Leg>, bool) {
    let mut fits = true;
    let mut legs = Vec::new();
    let mut start = 0.0;
    for (index, leg) in shifted.iter().enumerate() {
        let next = shifted.get(index + 1).map(|next| next.piece);
        let mitre =
            next.and_then(|next| mitre(&leg.piece.seen_from_above(), &next.seen_from_above()));
        let [end, next_start] = mitre.unwrap_or([1.0, 0.0]);
        fits &= end >= start - ROUNDING;
        legs.push(Leg { piece: leg.piece.between(start, end), ..*leg });
        if let (Some(next), None) = (next, mitre) {
            let piece = Segment::Line { from: leg.piece.point(1.0), to: next.point(0.0) };
            legs.push(Leg { piece, range: 0.0 });
        }
        start = next_start;
    }
    (legs, fits)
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
