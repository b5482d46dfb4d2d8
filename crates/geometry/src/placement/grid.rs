//! Placements at the crossings of grid axes.

use glam::{DAffine3, DVec2, DVec3};
use ifclint_model::Instance;

use crate::curve::Path;
use crate::error::{Fallible, invalid};
use crate::points;
use crate::read::{self, ReadAttributes};
use crate::segment::CurvePiece;

/// Every piece of one axis is tried with every piece of the other, so their number is limited.
const MAX_AXIS_PIECES: usize = 256;

/// The grid whose coordinates a grid placement is in.
pub(super) fn of_placement(placement: Instance<'_>) -> Option<Instance<'_>> {
    let axes = placement.instance("PlacementLocation")?.instances("IntersectingAxes")?;
    let rows = ["PartOfU", "PartOfV", "PartOfW"];
    axes.first().and_then(|axis| rows.iter().find_map(|row| axis.inverse(row).first().copied()))
}

pub(super) fn frame(placement: Instance) -> Fallible<DAffine3> {
    let (origin, tangent) = crossing(placement.part("PlacementLocation")?)?;
    let towards = match placement.optional_part("PlacementRefDirection")? {
        None => tangent,
        Some(direction) if direction.is("IfcDirection") => read::direction(direction)?.truncate(),
        Some(other) => {
            let (target, _) = crossing(other)?;
            (target - origin).truncate()
        }
    };
    let x = towards.try_normalize().ok_or_else(|| invalid!(placement, "{it} has no direction"))?;
    Ok(DAffine3::from_cols(x.extend(0.0), x.perp().extend(0.0), DVec3::Z, origin))
}

/// Where two offset axes cross, and the tangent of the first there.
fn crossing(intersection: Instance) -> Fallible<(DVec3, DVec2)> {
    let offsets = intersection.get("OffsetDistances");
    let offsets =
        read::in_metres(intersection, offsets.and_then(points::coordinates).unwrap_or_default())?;
    let [first, second] = intersection.parts("IntersectingAxes")?[..] else {
        return Err(invalid!(intersection, "{it} does not have two axes"));
    };
    let (first, second) = (tracks(first, offsets.x)?, tracks(second, offsets.y)?);
    let pairs = first.iter().flat_map(|one| second.iter().map(move |other| (one, other)));
    let candidates = pairs.flat_map(|(one, other)| {
        let overshoot = |point| one.overshoot(point) + other.overshoot(point);
        one.crossings(other)
            .into_iter()
            .map(move |point| (overshoot(point), point, one.tangent(point)))
    });
    let candidates = candidates.filter(|(_, point, _)| point.is_finite());
    let nearest = candidates.min_by(|(overshoot, ..), (other, ..)| overshoot.total_cmp(other));
    let (_, point, tangent) =
        nearest.ok_or_else(|| invalid!(intersection, "{it} has axes that do not cross"))?;
    Ok((point.extend(offsets.z), tangent))
}

fn tracks(axis: Instance, offset: f64) -> Fallible<Vec<Track>> {
    let is_reversed = axis.boolean("SameSense") == Some(false);
    let path = Path::read(axis.part("AxisCurve")?)?;
    if path.legs.len() > MAX_AXIS_PIECES {
        return Err(invalid!(axis, "{it} has over 256 pieces"));
    }
    let path = if is_reversed { path.reversed() } else { path };
    let shifted = |piece: CurvePiece| {
        let shift = DVec3::Z.cross(piece.tangent(0.0)) * offset;
        Track(match piece {
            CurvePiece::Line { from, to } => {
                CurvePiece::Line { from: from + shift, to: to + shift }
            }
            CurvePiece::Arc { centre, u, v, sweep } => {
                let scale = 1.0 + shift.dot(u) / u.length_squared();
                CurvePiece::Arc { centre, u: u * scale, v: v * scale, sweep }
            }
        })
    };
    Ok(path.pieces().map(shifted).collect())
}

/// A piece of an axis, taken as its whole line or circle: offset axes may cross beyond their ends.
struct Track(CurvePiece);

impl Track {
    fn start(&self) -> DVec2 {
        self.0.point(0.0).truncate()
    }

    fn circle(&self) -> Option<(DVec2, f64)> {
        let CurvePiece::Arc { centre, u, .. } = self.0 else { return None };
        Some((centre.truncate(), u.length()))
    }

    fn tangent(&self, point: DVec2) -> DVec2 {
        match self.0 {
            CurvePiece::Line { .. } => self.0.tangent(0.0).truncate(),
            CurvePiece::Arc { centre, u, v, .. } => {
                (point - centre.truncate()).perp() * u.cross(v).z.signum()
            }
        }
    }

    /// How far beyond the ends of the piece a point of its line or circle lies.
    fn overshoot(&self, point: DVec2) -> f64 {
        let middle = self.0.point(0.5).truncate();
        (point.distance(middle) - self.start().distance(middle)).max(0.0)
    }

    /// Not finite where there is no crossing.
    fn crossings(&self, other: &Self) -> [DVec2; 2] {
        let line = |track: &Self| (track.start(), track.tangent(track.start()));
        let ((start, direction), (centre, radius)) = match (self.circle(), other.circle()) {
            (None, None) => {
                let [(start, along), (other_start, across)] = [self, other].map(line);
                let ahead = along * (other_start - start).perp_dot(across) / along.perp_dot(across);
                return [start + ahead; 2];
            }
            (None, Some(circle)) => (line(self), circle),
            (Some(circle), None) => (line(other), circle),
            (Some((centre, radius)), Some((other_centre, other_radius))) => {
                // Two circles cross where either one crosses the line of their common chord.
                let apart = other_centre - centre;
                let share =
                    0.5 + (radius.powi(2) - other_radius.powi(2)) / (2.0 * apart.length_squared());
                ((centre + apart * share, apart.perp().normalize_or_zero()), (centre, radius))
            }
        };
        let foot = start + direction * (centre - start).dot(direction);
        let half_chord = (radius.powi(2) - foot.distance_squared(centre)).sqrt();
        [foot + direction * half_chord, foot - direction * half_chord]
    }
}
