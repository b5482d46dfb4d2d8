//! Overlaps that are thinner than the tolerance, and so count as none.
//!
//! `flush` settles faces that lie in one plane. What is left here is an edge, a corner or a curved
//! face that dips into another solid.

use indexmap::IndexMap;
use petgraph::unionfind::UnionFind;
use rustc_hash::FxBuildHasher;

use super::flush::FLUSH;
use super::layers::{extent, gap, main_normals};
use super::triangles::Mesh;

impl Mesh {
    /// Of a closed mesh, on average. It is negative for a void.
    pub fn thickness(&self) -> f64 {
        2.0 * self.signed_volume() / self.area()
    }

    /// The groups of triangles that share no vertex with each other.
    pub fn pieces(&self) -> Vec<Self> {
        let mut groups = UnionFind::new(self.vertices.len());
        for &[a, b, c] in &self.triangles {
            groups.union(a, b);
            groups.union(a, c);
        }
        let mut pieces = IndexMap::<_, Self, FxBuildHasher>::default();
        let mut places = vec![None; self.vertices.len()];
        for corners in &self.triangles {
            let piece = pieces.entry(groups.find_mut(corners[0])).or_default();
            let own_corners = corners.map(|corner| corner as usize).map(|corner| {
                *places[corner].get_or_insert_with(|| piece.push(self.vertices[corner]))
            });
            piece.triangles.push(own_corners);
        }
        pieces.into_values().collect()
    }

    pub(super) fn is_film(&self) -> bool {
        2.0 * self.signed_volume().abs() < FLUSH * self.area()
    }

    pub(super) fn has_film(&self) -> bool {
        self.pieces().iter().any(Self::is_film)
    }

    pub(super) fn without_films(&self) -> Self {
        let pieces = self.pieces().into_iter().filter(|piece| !piece.is_film());
        Self { sag: self.sag, ..Self::gathered(pieces) }
    }
}

/// Drops the cutters that reach no deeper than the tolerance past a main face of the solid.
pub(super) fn drop_grazing(solid: &Mesh, cutters: &mut Vec<Mesh>) {
    for normal in main_normals(solid) {
        let own = extent(&solid.vertices, normal);
        cutters.retain(|cutter| gap([own, extent(&cutter.vertices, normal)]) < -FLUSH);
    }
}
