//! How deep an overlap is.
//!
//! Each face around it is a way in, and the overlap reaches some way behind that face. The depth is
//! the least of those reaches. Where a figure is entered by parallel faces alone, as a wall is by a
//! pipe, only its faces count, so that the width of the pipe does not.

use glam::DVec3;
use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::convex::{Plane, Side};
use super::figure::Figure;
use super::patch::Patch;
use crate::mesh::{Box3, BoxIndex, FLUSH, extent};

/// Of each lump, only so many of the largest patches are measured.
const MAX_MEASURED: usize = 32;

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
        let mut lumps = FxHashMap::<_, Vec<_>>::default();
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
            let entries = pair.iter().flat_map(|figure| entries(figure, patch));
            Some((self.least_reach(entries, tolerance)?, point))
        });
        let deepest = depths.reduce(|best, next| if next.0 > best.0 + FLUSH { next } else { best });
        deepest.or_else(|| {
            Some((Box3::around(self.corners.iter().copied())?.size().max_element(), first))
        })
    }

    /// How far it runs into a figure whose faces around it are all parallel.
    fn passage(&self, figure: &Figure, tolerance: f64) -> Option<f64> {
        const MIN_COSINE: f64 = 0.999;
        let largest = self.patches.iter().take(MAX_MEASURED);
        let mut entries = largest.flat_map(|patch| entries(figure, patch));
        let first = entries.next()?;
        let is_flat = entries.all(|plane| plane.normal.dot(first.normal).abs() > MIN_COSINE);
        is_flat.then(|| self.least_reach([first].into_iter(), tolerance))?
    }

    /// A reach within the tolerance is the thickness of something thin, and no depth.
    fn least_reach(&self, entries: impl Iterator<Item = Plane>, tolerance: f64) -> Option<f64> {
        let reach = |it: Plane| it.normal.dot(it.origin) - extent(&self.corners, it.normal)[0];
        entries.map(reach).filter(|&reach| reach > tolerance).reduce(f64::min)
    }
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
