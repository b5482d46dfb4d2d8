//! Closed sets of faces, and the separate solids that exporters put into one.

use glam::DVec3;
use indexmap::IndexMap;
use petgraph::unionfind::UnionFind;
use rustc_hash::FxBuildHasher;

use super::faces::{IndexedFace, flip, integrate, triangulated};
use crate::fingerprint::mix;
use crate::mesh::{Box3, Integral};
use crate::segment::around;

#[derive(Clone)]
pub(super) struct Shell {
    pub faces: Vec<IndexedFace>,
    pub is_closed: bool,
    /// It is closed, and no two-sided sheet.
    pub has_volume: bool,
    /// Negative if it faces inwards.
    pub volume: f64,
    bounds: Box3,
    centroid: DVec3,
}

impl Shell {
    pub fn new(faces: Vec<IndexedFace>, integral: Option<&Integral>) -> Self {
        let is_closed = integral.is_some_and(Integral::is_closed);
        let measures = integral.map(|integral| integral.measures(is_closed));
        Self {
            faces,
            is_closed,
            has_volume: measures.is_some_and(|it| it.volume.is_some()),
            volume: integral.map_or(0.0, Integral::signed_volume),
            bounds: measures.map_or(Box3::at(DVec3::ZERO), |it| it.bounds),
            centroid: measures.map_or(DVec3::ZERO, |it| it.centroid),
        }
    }

    pub fn flip(&mut self) {
        self.faces.iter_mut().for_each(flip);
        self.volume = -self.volume;
    }
}

/// The solids in a closed shell that faces outwards on the whole, and whether any was inside out.
/// A piece that faces inwards is a void if it lies within another.
pub(super) fn solids(vertices: &[DVec3], whole: Shell) -> (Vec<Shell>, bool) {
    /// Each inward piece is held against each outward one, so many of both stay as they are.
    const MAX_PAIRS: usize = 10_000;
    let groups: Vec<_> = closed_runs(&whole.faces).into_iter().flat_map(connected).collect();
    if groups.len() < 2 {
        return (vec![whole], false);
    }
    let pieces = groups.into_iter().map(|faces| {
        let integral = integrate(vertices, faces.iter().copied());
        Shell::new(faces.into_iter().cloned().collect(), integral.as_ref())
    });
    let (inward, mut solids): (Vec<_>, Vec<_>) =
        pieces.partition(|piece| piece.has_volume && piece.volume < 0.0);
    if solids.iter().any(|piece| !piece.is_closed) || inward.len() * solids.len() > MAX_PAIRS {
        return (vec![whole], false);
    }
    let mut inside_out = Vec::new();
    for mut piece in inward {
        let surrounds = |solid: &&mut Shell| {
            solid.bounds.holds(piece.bounds)
                && triangulated(vertices, &solid.faces).encloses(piece.centroid)
        };
        match solids.iter_mut().find(surrounds) {
            Some(solid) => solid.faces.append(&mut piece.faces),
            None => {
                piece.flip();
                inside_out.push(piece);
            }
        }
    }
    let any_was_inside_out = !inside_out.is_empty();
    solids.append(&mut inside_out);
    (solids, any_was_inside_out)
}

/// Exporters write solid after solid, so one ends wherever each edge so far has its reverse. That
/// tells apart even solids that touch.
fn closed_runs(faces: &[IndexedFace]) -> Vec<&[IndexedFace]> {
    // A sum of hashes, in which an edge and its reverse cancel.
    let mut unpaired = 0_u64;
    let runs = faces.split_inclusive(|face| {
        for [from, to] in face.iter().flat_map(|corners| around(corners)) {
            let [onwards, back] = [mix(from.into(), to.into()), mix(to.into(), from.into())];
            unpaired = unpaired.wrapping_add(onwards).wrapping_sub(back);
        }
        unpaired == 0
    });
    runs.collect()
}

/// The groups of faces that have no vertex in common.
fn connected(faces: &[IndexedFace]) -> Vec<Vec<&IndexedFace>> {
    let used = || faces.iter().flatten().flatten().copied();
    let (Some(first), Some(last)) = (used().min(), used().max()) else { return Vec::new() };
    let mut groups = UnionFind::new((last - first) as usize + 1);
    for face in faces {
        face.iter()
            .flatten()
            .for_each(|corner| _ = groups.union(face[0][0] - first, corner - first));
    }
    let mut grouped = IndexMap::<_, Vec<_>, FxBuildHasher>::default();
    faces.iter().for_each(|face| {
        grouped.entry(groups.find_mut(face[0][0] - first)).or_default().push(face)
    });
    grouped.into_values().collect()
}
