//! Meshes a tube that passes through itself as strands that do not, and whose union it is.

use super::lump::Strands;
use super::tube::{Ends, Rim, Station, Tube};
use crate::mesh::Mesh;
use crate::mesh::tangle::{Rings, Stretch};

impl Tube {
    /// None if it is free of overlaps. The first rim is the outer one, and `sense` is -1 if it runs
    /// clockwise as seen from ahead.
    pub fn strands(&self, rims: &[&Rim], stations: &[Station], ends: Ends, sense: f64) -> Strands {
        let ([outer, ..], &[first, _, .., last]) = (rims, stations) else {
            return Strands::default();
        };
        let last = if ends == Ends::Joined { first } else { last };
        let stations = [&stations[..stations.len() - 1], &[last]].concat();
        let corners = stations.iter().flat_map(|station| {
            (0..outer.corner_count()).map(move |corner| station.point(outer, corner))
        });
        let rings = Rings::new(corners.collect(), outer.corner_count(), sense);
        let (stretches, mut meshes) = (rings.strands(), Vec::new());
        let hinges = stretches.split(|it| !it.is_folded).map(<[_]>::len).max().unwrap_or(0);
        for Stretch { slices, is_folded } in stretches {
            let stations = &stations[slices.start..=slices.end];
            if is_folded {
                let ahead = rings.ahead(slices.start);
                meshes.extend([ahead, -ahead].into_iter().filter_map(|way| {
                    self.wedge(rims, stations, |rim, corner| {
                        way.dot(stations[1].point(rim, corner) - stations[0].point(rim, corner))
                    })
                }));
            } else {
                meshes.push(self.mesh(rims, stations, Ends::Capped));
            }
        }
        meshes.iter_mut().for_each(|mesh| _ = mesh.turn_outwards());
        Strands { meshes, hinges }
    }

    /// What lies on that side of a folded stretch's hinge where the corners advance.
    fn wedge(
        &self,
        rims: &[&Rim],
        stations: &[Station],
        advance: impl Fn(&Rim, usize) -> f64,
    ) -> Option<Mesh> {
        let clipped = rims.iter().map(|rim| clipped(rim, |corner| advance(rim, corner)));
        let clipped: Vec<_> = clipped.collect();
        let outer = clipped.first()?.as_ref()?;
        let rims: Vec<_> = [outer].into_iter().chain(clipped[1..].iter().flatten()).collect();
        let mut mesh = self.mesh(&rims, stations, Ends::Capped);
        // Points on the hinge stay where they are.
        mesh.weld();
        Some(mesh)
    }
}

/// The part of a rim where a linear function is positive, if there is any.
fn clipped(rim: &Rim, height: impl Fn(usize) -> f64) -> Option<Rim> {
    /// In metres. A corner this close to zero lies on the line.
    const ON_LINE: f64 = 1e-9;
    let count = rim.corner_count();
    let heights = (0..count).map(height).map(|it| if it.abs() < ON_LINE { 0.0 } else { it });
    let heights: Vec<_> = heights.collect();
    let mut polygons = vec![Vec::new(); rim.polygons.len()];
    for (from, to) in (0..count).map(|from| (from, (from + 1) % count)) {
        let (start, end) = (heights[from], heights[to]);
        let crossing = (start * end < 0.0).then(|| start / (start - end));
        for share in (start >= 0.0).then_some(0.0).into_iter().chain(crossing) {
            for (kept, whole) in polygons.iter_mut().zip(&rim.polygons) {
                kept.push(whole[from].lerp(whole[to], share));
            }
        }
    }
    heights.iter().any(|&height| height > 0.0).then_some(Rim { kind: rim.kind, polygons })
}
