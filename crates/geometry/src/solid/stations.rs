//! Where the rings of a sweep's mesh stand.

use glam::{DAffine3, DVec2, DVec3};

use super::lump::{Lump, MAX_TRIANGLES};
use super::sweep::{Motion, Sweep};
use super::tube::{Ends, Station, StationSide, Tube};
use crate::mesh::Fineness;

/// A taper may twist, and so is divided even where its path is straight.
pub(super) const TAPER_STEPS: u32 = 8;
/// Two stretches share a ring if their ends agree to this share of the outline's size.
const MAX_MISMATCH: f64 = 0.03;

impl Sweep {
    /// `None` if they would have too many triangles.
    pub fn lumps(&self, fineness: Fineness) -> Option<Vec<Lump>> {
        let outlines = self.ends.each_ref().map(|profile| &profile.outline);
        let outlines = &outlines[..if self.is_tapered() { 2 } else { 1 }];
        let mut tube = Tube::through(outlines, fineness);
        // The corners of the outlines' boxes stand in for all their points.
        let boxes = outlines.iter().filter_map(|outline| outline.bounds());
        let probes =
            boxes.flat_map(|[low, high]| [low, high, low.with_x(high.x), low.with_y(high.y)]);
        let probes: Vec<_> = probes.map(|corner: DVec2| corner.extend(0.0)).collect();
        let diagonal = probes.first()?.distance(*probes.get(1)?);
        let slack = MAX_MISMATCH * diagonal;
        let meet = |a: &Station, b: &Station| {
            let at = |station: &Station, probe| station.sides[0].frame.transform_point3(probe);
            probes.iter().all(|&probe| at(a, probe).distance(at(b, probe)) <= slack)
        };

        // Where the outline jumps round at a corner, a new run starts.
        let (mut runs, mut rings) = (Vec::<Vec<Station>>::new(), 0);
        for motion in &self.motions {
            let (radius, angle) = (reach(motion, &probes), motion.angle());
            let least = if outlines.len() == 1 { 1 } else { TAPER_STEPS };
            let steps = fineness.chords(radius, angle).max(least);
            tube.sag = tube.sag.max(fineness.sag(radius, angle));
            let before = runs.last().and_then(|run| run.last()).copied();
            let spin = match before {
                Some(before) if self.is_round => spin(&motion.frame(0.0), &before.sides[0].frame),
                _ => DAffine3::IDENTITY,
            };
            let mut stations = (0..=steps).map(|step| {
                let blend = f64::from(step) / f64::from(steps);
                let frame = motion.frame(blend) * spin;
                let sides = [0, outlines.len() - 1].map(|outline| StationSide { outline, frame });
                Station { sides, blend }
            });
            let first = stations.next()?;
            if !before.is_some_and(|before| meet(&before, &first)) {
                runs.push(vec![first]);
            }
            runs.last_mut()?.extend(stations);
            rings += steps as usize;
            if 2 * rings * tube.corners_per_ring() > MAX_TRIANGLES {
                return None;
            }
        }

        let ends = match &runs[..] {
            _ if !self.is_solid => Ends::Open,
            [run] if self.is_ring && meet(run.first()?, run.last()?) => Ends::Joined,
            _ => Ends::Capped,
        };
        let lumps = runs.iter().map(|run| tube.lumps(run, ends)).collect::<Option<Vec<_>>>()?;
        let mut lumps: Vec<_> = lumps.into_iter().flatten().collect();
        if let [Motion::Turn(..)] = self.motions[..] {
            // Points on the axis stay where they are.
            lumps.iter_mut().for_each(Lump::weld);
        }
        Some(lumps)
    }
}

/// The radius on which the outermost point travels.
fn reach(motion: &Motion, probes: &[DVec3]) -> f64 {
    let Motion::Turn(frame, turn) = motion else { return 0.0 };
    let radius =
        |&probe: &DVec3| (frame.transform_point3(probe) - turn.pivot).cross(turn.axis).length();
    probes.iter().map(radius).fold(0.0, f64::max)
}

/// The turn within its plane that lays a frame's x axis on that of another.
fn spin(frame: &DAffine3, other: &DAffine3) -> DAffine3 {
    let wanted = frame.inverse().transform_vector3(other.x_axis);
    DAffine3::from_rotation_z(wanted.y.atan2(wanted.x))
}
