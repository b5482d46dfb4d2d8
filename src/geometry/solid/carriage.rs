//! Carries sections along an alignment or a spine.
//!
//! [`follow`] and [`along_spine`] give a row of [`Carriage`]s for each span between two sections.
//! [`rings`] sets both sections on each carriage, blended by how far it has come, for `tube` to
//! mesh.

use glam::{DAffine3, DQuat, DVec3};

use super::guide::mitred;
use super::section::Placed;
use super::stations::TAPER_STEPS;
use super::tube::{Station, StationSide};
use crate::geometry::alignment::Course;
use crate::geometry::curve::Path;
use crate::geometry::mesh::Fineness;

/// How far, in metres, a point of a section may stray from the chord between two rings.
pub(super) const SAG: f64 = 5e-4;
const MAX_RINGS: usize = 200_000;

/// A frame that travels along a curve, with z ahead, and how many metres it has come.
#[derive(Clone, Copy)]
pub(super) struct Carriage {
    pub metres: f64,
    pub frame: DAffine3,
}

/// Carriages from one station to another. At each joint of the curve there are two, one facing
/// each way. `reach` is how far the points of a section lie from the curve.
pub(super) fn follow(
    course: &Course,
    [start, end]: [f64; 2],
    reach: f64,
    frame: impl Fn(f64) -> Option<DAffine3>,
) -> Option<Vec<Carriage>> {
    /// In metres. At a joint itself, the segment before it governs.
    const JUST_PAST: f64 = 1e-7;
    const MAX_HALVINGS: u8 = 14;
    /// Even a thin bar turns by no more than this many radians from ring to ring.
    const MAX_TURN: f64 = 0.05;
    let inner =
        course.joints().into_iter().filter(|joint| (start + SAG..end - SAG).contains(joint));
    let joints: Vec<_> = [start].into_iter().chain(inner).chain([end]).collect();
    let probes = [DVec3::X, DVec3::NEG_X, DVec3::Y, DVec3::NEG_Y].map(|axis| axis * reach);
    let mut carriages = Vec::new();
    for &[from, to] in joints.array_windows().filter(|[from, to]| from < to) {
        let mut last = Carriage { metres: from, frame: frame(from + JUST_PAST)? };
        last.frame.translation -= last.frame.z_axis * JUST_PAST;
        carriages.push(last);
        let steps = (1..=TAPER_STEPS).rev().map(|step| f64::from(step) / f64::from(TAPER_STEPS));
        let mut pending: Vec<_> =
            steps.map(|share| (from * (1.0 - share) + to * share, 0)).collect();
        while let Some((metres, halvings)) = pending.pop() {
            let (next, middle) = (frame(metres)?, last.metres.midpoint(metres));
            let between = frame(middle)?;
            let strays = |&probe: &DVec3| {
                let [a, b, c] =
                    [last.frame, between, next].map(|pose| pose.transform_point3(probe));
                a.midpoint(c).distance(b) > SAG
            };
            let is_bent =
                probes.iter().any(strays) || last.frame.z_axis.distance(next.z_axis) > MAX_TURN;
            if is_bent && halvings < MAX_HALVINGS {
                pending.extend([(metres, halvings + 1), (middle, halvings + 1)]);
            } else {
                last = Carriage { metres, frame: next };
                carriages.push(last);
            }
            if carriages.len() > MAX_RINGS {
                return None;
            }
        }
    }
    (!carriages.is_empty()).then_some(carriages)
}

/// The standard leaves open what lies between the sections of a spine. Here they are carried
/// along it without twisting.
pub(super) fn along_spine(spine: &Path, sections: &[Placed]) -> Option<Vec<Vec<Carriage>>> {
    let spans = sections.array_windows().map(|pair: &[Placed; 2]| {
        let [start, end] =
            pair.each_ref().map(|section| spine.parameter_at(section.frame.translation));
        let end = if end <= start && spine.is_ring() { spine.range() } else { end };
        let (mut carriages, mut metres) = (Vec::new(), 0.0);
        let (mut rotation, mut ahead) = (DQuat::IDENTITY, DVec3::Z);
        for piece in spine.between_parameters(start, end).pieces() {
            let steps = Fineness::Fine.chords(piece.radius(), piece.sweep()).max(TAPER_STEPS);
            for share in (0..=steps).map(|step| f64::from(step) / f64::from(steps)) {
                rotation = DQuat::from_rotation_arc(ahead, piece.tangent(share)) * rotation;
                ahead = piece.tangent(share);
                let frame = DAffine3::from_rotation_translation(rotation, piece.point(share));
                carriages.push(Carriage { metres: metres + share * piece.length(), frame });
            }
            metres += piece.length();
        }
        (!carriages.is_empty() && carriages.len() <= MAX_RINGS).then_some(carriages)
    });
    spans.collect()
}

/// For each span, its rings. A section keeps the position relative to the carriage that it has at
/// its own end of the span. `None` if the curve doubles back.
pub(super) fn rings(sections: &[Placed], spans: &[Vec<Carriage>]) -> Option<Vec<Vec<Station>>> {
    let rings = spans.iter().enumerate().map(|(index, span)| {
        let (first, last) = (span.first()?, span.last()?);
        let riders = [(index, first), (index + 1, last)].map(|(section, carriage)| {
            (section, carriage.frame.inverse() * sections[section].frame)
        });
        let stations = span.chunk_by(|a, b| a.metres == b.metres).map(|at_joint| {
            let (before, after) = (at_joint.first()?, at_joint.last()?);
            let normal = before.frame.z_axis + after.frame.z_axis;
            let frame = mitred(before.frame, before.frame.translation, normal)?;
            let blend = (before.metres - first.metres) / (last.metres - first.metres);
            let sides =
                riders.map(|(outline, rider)| StationSide { outline, frame: frame * rider });
            Some(Station { sides, blend })
        });
        stations.collect()
    });
    rings.collect()
}
