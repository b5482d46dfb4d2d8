//! Follows a smooth curve with circular arcs.

use std::f64::consts::TAU;

use glam::DVec2;

use crate::geometry::Segment;
use crate::geometry::crossing::distance_to_edge;

/// How far the arcs may stray, as a share of the curve's size.
pub(super) const TOLERANCE: f64 = 1e-6;
/// A stretch is halved no more often than this, which a cusp would ask for.
const MAX_HALVINGS: u8 = 10;

/// The arc through three points, or the line if they lie on one.
pub(super) fn through(from: DVec2, via: DVec2, to: DVec2) -> Segment {
    let (first, second) = (via - from, to - from);
    if second == DVec2::ZERO {
        let u = -first / 2.0;
        return Segment::Arc { centre: from - u, u, v: u.perp(), sweep: TAU };
    }
    let turn = first.perp_dot(second);
    if turn.abs() <= 1e-8 * second.length_squared() {
        return Segment::Line { from, to };
    }
    let u =
        (second * first.length_squared() - first * second.length_squared()).perp() / (2.0 * turn);
    let (v, end) = (u.perp() * turn.signum(), u + second);
    Segment::Arc { centre: from - u, u, v, sweep: second.dot(v).atan2(end.dot(u)).rem_euclid(TAU) }
}

/// Segments within `tolerance` of a curve that is smooth between two values of its parameter.
pub(super) fn arcs(curve: impl Fn(f64) -> DVec2, range: [f64; 2], tolerance: f64) -> Vec<Segment> {
    let mut segments = Vec::new();
    let mut pending = vec![(range, 0)];
    while let Some(([start, end], halvings)) = pending.pop() {
        let at = |share: f64| curve(start + (end - start) * share);
        let (from, via, to) = (at(0.0), at(0.5), at(1.0));
        let probes = [0.1, 0.21, 0.35, 0.65, 0.79, 0.9].map(at);
        let follows = |segment: &Segment| {
            let strays = |point: DVec2| match *segment {
                Segment::Line { from, to } => distance_to_edge([from, to], point),
                Segment::Arc { centre, u, .. } => (point.distance(centre) - u.length()).abs(),
            };
            // The probes may miss the worst place, so they get less room.
            probes.into_iter().chain([via]).all(|it| strays(it) <= 0.9 * tolerance)
        };
        let line = Segment::Line { from, to };
        match [line, through(from, via, to)].into_iter().find(follows) {
            Some(segment) => segments.push(segment),
            None if halvings == MAX_HALVINGS || !via.is_finite() => segments.push(line),
            None => {
                let middle = start.midpoint(end);
                pending.extend([[middle, end], [start, middle]].map(|it| (it, halvings + 1)));
            }
        }
    }
    segments
}
