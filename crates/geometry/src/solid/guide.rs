//! Carries a profile along a path: which way it faces, and how corners are mitred.

use glam::{DAffine3, DVec3};
use ifclint_model::Instance;

use super::sweep::Motion;
use super::turn::Turn;
use crate::curve::Path;
use crate::error::{Fallible, unsupported};
use crate::read::{self, ReadAttributes};
use crate::segment::CurvePiece;

/// Pieces that meet at less than this many radians are tangent, but for rounding.
const MAX_KINK: f64 = 1.3e-3;
/// An arc that cannot be swept in one turn becomes chords of at most this angle, just under 1°.
const CHORD_ANGLE: f64 = 0.0171;

/// What a profile's x axis points to.
#[derive(Clone, Copy)]
pub(super) enum Guide {
    /// The profile is round, so any side will do.
    Free,
    Fixed(DVec3),
    /// Away from the axis of a cylinder.
    Radial {
        origin: DVec3,
        axis: DVec3,
    },
    /// Across both the path and this direction.
    Across(DVec3),
}

impl Guide {
    /// The normal of a surface on which the path lies.
    pub fn of_surface(surface: Instance, path: &Path) -> Fallible<Self> {
        let frame = read::position(surface)?;
        match surface.entity().name {
            "IfcPlane" => Ok(Self::Fixed(frame.z_axis)),
            "IfcCylindricalSurface" => {
                Ok(Self::Radial { origin: frame.translation, axis: frame.z_axis })
            }
            "IfcSurfaceOfLinearExtrusion" => {
                let profile = surface.part("SweptCurve")?;
                let curve = profile.instance("Curve").or_else(|| profile.instance("OuterCurve"));
                let curve = Path::read(curve.ok_or_else(|| unsupported(surface))?)?;
                let rise = read::direction(surface.part("ExtrudedDirection")?)?;
                let sense = sense_on_extrusion(path, &curve, &frame.inverse(), rise);
                Ok(Self::Across(
                    frame.transform_vector3(rise) * sense.ok_or_else(|| unsupported(surface))?,
                ))
            }
            _ => Err(unsupported(surface)),
        }
    }

    fn frame(self, piece: &CurvePiece, share: f64) -> Option<DAffine3> {
        /// Askew to any path that a building is likely to have.
        const ANY_SIDE: DVec3 = DVec3::new(0.781_639, 0.550_117, -0.293_958);
        let (point, tangent) = (piece.point(share), piece.tangent(share));
        let side = match self {
            Self::Free => ANY_SIDE,
            Self::Fixed(side) => side,
            Self::Radial { origin, axis } => (point - origin).reject_from_normalized(axis),
            Self::Across(rise) => tangent.cross(rise),
        };
        let x = read::first_axis(tangent, Some(side))?;
        Some(DAffine3::from_cols(x, tangent.cross(x), tangent, point))
    }

    /// Whether the profile keeps its place relative to an arc all along it.
    fn turns_with(self, piece: &CurvePiece) -> bool {
        /// The end, and a place off the middle, where symmetry could hide a twist.
        const SHARES: [f64; 2] = [0.37, 1.0];
        let (Some(turn), Some(start)) = (Turn::along(piece), self.frame(piece, 0.0)) else {
            return false;
        };
        let keeps = |share| {
            let carried = turn.motion(share).transform_vector3(start.x_axis);
            self.frame(piece, share)
                .is_some_and(|actual| actual.x_axis.abs_diff_eq(carried, MAX_KINK))
        };
        matches!(self, Self::Free) || SHARES.into_iter().all(keeps)
    }

    /// How the profile moves along each piece, and whether it ends where it began. `None` if the
    /// path is empty, doubles back, or runs along the guide.
    pub fn motions(self, path: &Path) -> Option<(Vec<Motion>, bool)> {
        let pieces: Vec<_> = path.pieces().collect();
        let (first, last) = (pieces.first()?, pieces.last()?);
        let is_ring = path.is_ring();
        let mut motions = Vec::new();
        for (index, piece) in pieces.iter().enumerate() {
            let before = index.checked_sub(1).map(|it| &pieces[it]).or(is_ring.then_some(last));
            let after = pieces.get(index + 1).or(is_ring.then_some(first));
            let (start, end) = (piece.tangent(0.0), piece.tangent(1.0));
            let arriving = before.map_or(start, |it| it.tangent(1.0));
            let leaving = after.map_or(end, |it| it.tangent(0.0));
            let is_smooth = arriving.distance(start) < MAX_KINK && leaving.distance(end) < MAX_KINK;
            let chords = match Turn::along(piece) {
                Some(turn) if is_smooth && self.turns_with(piece) => {
                    motions.push(Motion::Turn(self.frame(piece, 0.0)?, turn));
                    continue;
                }
                Some(turn) => (turn.angle / CHORD_ANGLE).ceil() as usize,
                None => 1,
            };
            let share = |step| step as f64 / chords as f64;
            let mitre = |step| match step {
                0 => arriving + start,
                _ if step == chords => end + leaving,
                _ => piece.tangent(share(step)),
            };
            for step in 0..chords {
                let [from, to] = [step, step + 1].map(|end| piece.point(share(end)));
                let frame = self.frame(&CurvePiece::Line { from, to }, 0.5)?;
                motions.push(Motion::Straight([
                    mitred(frame, from, mitre(step))?,
                    mitred(frame, to, mitre(step + 1))?,
                ]));
            }
        }
        Some((motions, is_ring))
    }
}

/// Slides a frame's plane along its z axis onto the plane through `origin` with the given normal.
pub(super) fn mitred(frame: DAffine3, origin: DVec3, normal: DVec3) -> Option<DAffine3> {
    let steepness = Some(frame.z_axis.dot(normal)).filter(|&it| it > MAX_KINK)?;
    let slide = |axis: DVec3| axis - frame.z_axis * axis.dot(normal) / steepness;
    Some(DAffine3::from_cols(slide(frame.x_axis), slide(frame.y_axis), frame.z_axis, origin))
}

/// 1 if a path on an extruded surface runs the way of the curve that was extruded, else -1.
fn sense_on_extrusion(
    path: &Path,
    curve: &Path,
    to_surface: &DAffine3,
    rise: DVec3,
) -> Option<f64> {
    const SAMPLES: u8 = 32;
    let piece = path.pieces().next()?;
    let point = to_surface.transform_point3(piece.point(0.5));
    let across = to_surface.transform_vector3(piece.tangent(0.5)).cross(rise);
    let samples = curve.pieces().flat_map(|piece| {
        (0..SAMPLES).map(move |step| {
            let share = (f64::from(step) + 0.5) / f64::from(SAMPLES);
            ((piece.point(share) - point).cross(rise).length(), piece.tangent(share))
        })
    });
    let (_, tangent) = samples.min_by(|(distance, _), (other, _)| distance.total_cmp(other))?;
    Some(tangent.cross(rise).dot(across).signum())
}
