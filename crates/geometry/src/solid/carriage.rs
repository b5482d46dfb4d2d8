//! Carries sections along an alignment or a spine.
//!
//! [`follow`] and [`along_spine`] give a row of [`Carriage`]s for each span between two sections.
//! [`rings`] sets both sections on each carriage, blended by how far it has come, for `tube` to
//! mesh.

use glam::{DAffine3, DQuat, DVec3};

use super::guide::mitred;
use super::section::{Placed, outline_bounds};
use super::stations::TAPER_STEPS;
use super::tube::{Station, StationSide};
use crate::alignment::Course;
use crate::curve::Path;
use crate::mesh::Fineness;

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
    /// In metres. At a joint, and for rounding a little beyond it, the segment before it governs.
    const JUST_PAST: f64 = 2e-6;
    const MAX_HALVINGS: u8 = 14;
    /// Even a thin bar turns by no more than this many radians from ring to ring.
    const MAX_TURN: f64 = 0.05;
    let inner =
        course.joints().iter().copied().filter(|joint| (start + SAG..end - SAG).contains(joint));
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

/// Gives both spans both carriages of a corner at which a section stands, so that it is mitred
/// there. A section that has been turned against its curve stays as it is placed.
pub(super) fn share_corners(
    spans: &mut [Vec<Carriage>],
    sections: &[Placed],
    frame: impl Fn(f64) -> Option<DAffine3>,
) -> Option<()> {
    /// In radians.
    const TANGENT: f64 = 1e-4;
    for (index, section) in sections.iter().enumerate().take(spans.len()) {
        let leaving = *spans[index].first()?;
        let arriving = Carriage { frame: frame(leaving.metres)?, ..leaving };
        let arrives_along = |direction| arriving.frame.z_axis.distance(direction) < TANGENT;
        if arrives_along(section.normal()) && !arrives_along(leaving.frame.z_axis) {
            spans[index].insert(0, arriving);
            if let Some(before) = index.checked_sub(1) {
                spans[before].push(leaving);
            }
        }
    }
    Some(())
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
        let stops = span.chunk_by(|a, b| a.metres == b.metres).map(Stop::of);
        let stops: Vec<_> = stops.collect::<Option<_>>()?;
        let (first, last) = (stops.first()?.arriving, stops.last()?.arriving);
        let riders = [(index, first), (index + 1, last)].map(|(section, carriage)| {
            (section, carriage.frame.inverse() * sections[section].frame)
        });
        let reaches = riders.iter().filter_map(|(section, rider)| {
            let bounds = outline_bounds(&sections[*section].profile.outline, rider)?;
            Some(bounds.min.abs().max(bounds.max.abs()).length())
        });
        let stations = clear_of_mitres(stops, reaches.fold(0.0, f64::max)).map(|stop| {
            let blend = (stop.arriving.metres - first.metres) / (last.metres - first.metres);
            let side = |(outline, rider)| StationSide { outline, frame: stop.frame * rider };
            Station { sides: riders.map(side), blend }
        });
        Some(stations.collect())
    });
    rings.collect()
}

/// Where a ring stands: at one carriage, or at the two of a joint.
struct Stop {
    arriving: Carriage,
    /// Mitred, at a corner.
    frame: DAffine3,
    /// How far the mitre reaches along the curve for each metre beside it, unless this is no joint.
    slant: Option<f64>,
}

impl Stop {
    fn of(carriages: &[Carriage]) -> Option<Self> {
        let (arriving, leaving) = (*carriages.first()?, carriages.last()?);
        let (before, after) = (arriving.frame, leaving.frame);
        let normal = before.z_axis + after.z_axis;
        // Beside a corner, the two ends of an offset curve are prolonged or cut to meet.
        let further =
            (after.translation - before.translation).dot(normal) / normal.length_squared();
        let frame = mitred(before, before.translation + before.z_axis * further, normal)?;
        let slant = before.z_axis.distance(after.z_axis) / normal.length();
        Some(Self { arriving, frame, slant: (carriages.len() > 1).then_some(slant) })
    }

    /// How many metres of the curve, on either side, its ring cuts across.
    fn setback(&self, reach: f64) -> Option<f64> {
        Some(self.slant? * reach + self.frame.translation.distance(self.arriving.frame.translation))
    }
}

/// Without the rings that a mitre would cut through, but for those of joints and ends.
fn clear_of_mitres(stops: Vec<Stop>, reach: f64) -> impl Iterator<Item = Stop> {
    let mut is_clear = vec![true; stops.len()];
    for (place, joint) in stops.iter().enumerate() {
        let Some(setback) = joint.setback(reach) else { continue };
        let is_cut = |&other: &usize| {
            let Stop { arriving, slant, .. } = stops[other];
            slant.is_none() && (arriving.metres - joint.arriving.metres).abs() < setback
        };
        let (before, after) = ((1..place).rev(), place + 1..stops.len() - 1);
        before
            .take_while(is_cut)
            .chain(after.take_while(is_cut))
            .for_each(|it| is_clear[it] = false);
    }
    stops.into_iter().zip(is_clear).filter_map(|(stop, is_clear)| is_clear.then_some(stop))
}
