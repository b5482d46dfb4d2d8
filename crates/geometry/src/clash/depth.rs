//! How deep an overlap is.
//!
//! Each face around it is a way in, and the overlap reaches some way behind that face. The depth is
//! the least of those reaches. Where a figure is entered by parallel faces alone, as a wall is by a
//! pipe, only its faces count, so that the width of the pipe does not.

use std::collections::BTreeMap;

use glam::DVec3;
use petgraph::unionfind::UnionFind;

use super::convex::{Plane, Side};
use super::figure::Figure;
use super::patch::Patch;
use crate::mesh::{Box3, BoxIndex, FLUSH, extent};

/// Of each lump, only so many of the largest patches are measured.
const MAX_MEASURED: usize = 32;
/// The cosine from which faces count as parallel.
const PARALLEL: f64 = 0.999_999;

/// Patches that hang together, the largest first.
pub(super) struct Lump<'p> {
    patches: Vec<&'p Patch>,
    corners: Vec<DVec3>,
}

impl<'p> Lump<'p> {
    /// Patches are taken to touch if their boxes do.
    pub fn all(patches: &'p [Patch]) -> Vec<Self> {
        let mut groups = UnionFind::new(patches.len());
        if patches.len() > 1 {
            let index = BoxIndex::of(patches.iter().map(|patch| patch.bounds));
            for (place, patch) in patches.iter().enumerate() {
                for other in index.meeting(patch.bounds.grown(FLUSH)) {
                    groups.union(place, other);
                }
            }
        }
        let mut lumps = BTreeMap::<_, Vec<_>>::default();
        for (place, patch) in patches.iter().enumerate() {
            lumps.entry(groups.find_mut(place)).or_default().push(patch);
        }
        let lumps = lumps.into_values().map(|mut patches| {
            patches.sort_by(|one, other| other.size.total_cmp(&one.size));
            Self { corners: patches.iter().flat_map(|it| &it.corners).copied().collect(), patches }
        });
        lumps.collect()
    }

    /// The depth, and where it is. `breach` gives a point of each patch that counts.
    pub fn deepest(
        &self,
        pair: &[Figure; 2],
        tolerance: f64,
        breach: impl Fn(&Patch) -> Option<DVec3>,
    ) -> Option<(f64, DVec3)> {
        let mut breaches = self.patches.iter().filter_map(|&it| Some((it, breach(it)?))).peekable();
        let &(_, first) = breaches.peek()?;
        let passages = pair.iter().filter_map(|figure| self.passage(figure, tolerance));
        if let Some(depth) = passages.reduce(f64::min) {
            return Some((depth, first));
        }
        let depths = breaches.take(MAX_MEASURED).filter_map(|(patch, point)| {
            let [own, others] = pair.each_ref().map(|it| Vec::from_iter(entries(it, patch)));
            let reaches = own.iter().chain(&others).map(|&entry| self.reach_behind(entry));
            let layers =
                own.iter().flat_map(|&one| others.iter().filter_map(move |&it| layer(one, it)));
            // A length within the tolerance is the thickness of something thin, and no depth.
            Some((reaches.chain(layers).filter(|&it| it > tolerance).reduce(f64::min)?, point))
        });
        let deepest = depths.reduce(|best, next| if next.0 > best.0 + FLUSH { next } else { best });
        // Thin things that cross are thin every way but along their crossing.
        let length = || Some(Box3::around(self.corners.iter().copied())?.size().max_element());
        deepest.or_else(|| Some((length()?, first)))
    }

    /// How far it runs into a figure whose faces around it are all parallel.
    fn passage(&self, figure: &Figure, tolerance: f64) -> Option<f64> {
        let largest = self.patches.iter().take(MAX_MEASURED);
        let mut entries = largest.flat_map(|patch| entries(figure, patch));
        let first = entries.next()?;
        let is_flat = entries.all(|plane| plane.normal.dot(first.normal).abs() > PARALLEL);
        is_flat.then(|| self.reach_behind(first)).filter(|&reach| reach > tolerance)
    }

    fn reach_behind(&self, Plane { origin, normal }: Plane) -> f64 {
        normal.dot(origin) - extent(&self.corners, normal)[0]
    }
}

/// How far two faces that look at each other have passed each other.
fn layer(one: Plane, other: Plane) -> Option<f64> {
    (one.normal.dot(other.normal) < -PARALLEL).then(|| -one.height(other.origin))
}

/// The planes of the faces of a figure that bound a patch.
fn entries(figure: &Figure, patch: &Patch) -> impl Iterator<Item = Plane> {
    let planes = figure.faces_in(patch.bounds.grown(FLUSH)).map(|face| face.plane());
    planes.filter(|plane| {
        let touching = patch.corners.iter().filter(|&&corner| plane.height(corner) > -FLUSH);
        plane.lowered(-FLUSH).side_of(&patch.corners) == Side::Behind
            && touching.count() >= patch.dimensions()
    })
}
