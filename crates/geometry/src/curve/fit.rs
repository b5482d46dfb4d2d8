//! Follows a smooth curve with circular arcs.

use std::f64::consts::TAU;

use glam::DVec3;

use super::path::{Leg, Path};
use crate::segment::CurvePiece;

/// How far the arcs may stray, as a share of the curve's size.
pub(super) const TOLERANCE: f64 = 1e-6;
/// A stretch is halved no more often than this, which a cusp would ask for.
const MAX_HALVINGS: u8 = 10;

/// The arc through three points, or the line if they lie on one.
pub(super) fn through(from: DVec3, via: DVec3, to: DVec3) -> CurvePiece {
    /// The points are in line if `via` is off the chord by less than this share of its length.
    const IN_LINE: f64 = 1e-8;
    let (first, second) = (via - from, to - from);
    // An arc that ends where it starts is a level circle with `via` opposite.
    if second == DVec3::ZERO && first.z == 0.0 {
        let u = -first / 2.0;
        return CurvePiece::Arc { centre: from - u, u, v: DVec3::Z.cross(u), sweep: TAU };
    }
    let normal = first.cross(second);
    if normal.length() <= IN_LINE * second.length_squared() {
        return CurvePiece::Line { from, to };
    }
    let bisector = second * first.length_squared() - first * second.length_squared();
    let u = normal.cross(bisector) / (2.0 * normal.length_squared());
    let (v, end) = (normal.normalize().cross(u), u + second);
    CurvePiece::Arc {
        centre: from - u,
        u,
        v,
        sweep: second.dot(v).atan2(end.dot(u)).rem_euclid(TAU),
    }
}

/// Legs within `tolerance` of a curve that is smooth between two values of its parameter.
pub(super) fn arcs(curve: impl Fn(f64) -> DVec3, range: [f64; 2], tolerance: f64) -> Vec<Leg> {
    let mut legs = Vec::new();
    let mut pending = vec![(range, 0)];
    while let Some(([start, end], halvings)) = pending.pop() {
        let at = |share: f64| curve(start + (end - start) * share);
        let (from, via, to) = (at(0.0), at(0.5), at(1.0));
        let probes = [0.1, 0.21, 0.35, 0.65, 0.79, 0.9].map(at);
        // The probes may miss the worst place, so they get less room.
        let follows = |piece: &CurvePiece| {
            probes.into_iter().chain([via]).all(|probe| piece.distance_to(probe) <= 0.9 * tolerance)
        };
        let (line, range) = (CurvePiece::Line { from, to }, end - start);
        match [line, through(from, via, to)].into_iter().find(follows) {
            Some(piece) => legs.push(Leg { piece, range }),
            None if halvings == MAX_HALVINGS || !via.is_finite() => {
                legs.push(Leg { piece: line, range });
            }
            None => {
                let middle = start.midpoint(end);
                pending.extend([[middle, end], [start, middle]].map(|it| (it, halvings + 1)));
            }
        }
    }
    legs
}

/// The same for a curve from zero to one, which may be closed, and whose legs share out `range`.
pub(super) fn halves(curve: impl Fn(f64) -> DVec3, range: f64, tolerance: f64) -> Vec<Leg> {
    let halves = [[0.0, 0.5], [0.5, 1.0]].into_iter();
    let legs = halves.flat_map(|half| arcs(&curve, half, tolerance));
    legs.map(|leg| Leg { range: leg.range * range, ..leg }).collect()
}

impl Path {
    /// With circular arcs for elliptical ones, so that equal shares of a piece are equally long.
    pub fn without_ellipses(self) -> Self {
        let circular = |leg @ Leg { piece, range }| match piece {
            CurvePiece::Arc { .. } if !piece.is_circular() => {
                halves(|share| piece.point(share), range, TOLERANCE * piece.radius())
            }
            _ => vec![leg],
        };
        self.legs.into_iter().flat_map(circular).collect()
    }

    /// The path at a distance in the direction of `reference` × tangent. It keeps the parameter.
    pub(super) fn beside_in_space(&self, reference: DVec3, distance: f64) -> Self {
        let beside = |&Leg { piece, range }: &Leg| {
            let shifted = |share| {
                piece.point(share) + reference.cross(piece.tangent(share)).normalize() * distance
            };
            halves(shifted, range, TOLERANCE * (piece.length() + distance.abs()))
        };
        self.legs.iter().flat_map(beside).collect()
    }
}
