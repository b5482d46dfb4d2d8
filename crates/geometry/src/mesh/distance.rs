//! Whether two meshes lie on each other, allowing for the chords of curved faces.
//!
//! Each mesh becomes a [`ComparedMesh`], whose triangles get an [`Allowance`] from the angles at
//! which they meet. The corners, middles of edges and centre of every triangle must then lie within
//! the tolerance, plus that allowance, of some triangle of the other mesh.

use glam::DVec3;
use rustc_hash::{FxHashMap, FxHashSet};

use super::measures::Box3;
use super::triangle::{BoxIndex, edges};
use super::triangles::Mesh;
use crate::segment;

/// Faces that meet at up to this many radians, just over 30°, may be chords of one curved face.
const MAX_CHORD_ANGLE: f64 = 0.55;
/// A face that is curved both ways sags this many times as far as its edges show.
pub const SAG_MARGIN: f64 = 2.5;

impl Mesh {
    /// Whether no point of either is further from the other than the tolerance. Near edges that
    /// look like those between chords, their sag is allowed too, up to `max_sag`.
    pub fn lies_on(&self, other: &Self, tolerance: f64, max_sag: f64) -> bool {
        let known_sag = self.sag.max(other.sag).min(max_sag);
        let [own, others] = [self, other].map(|mesh| ComparedMesh::of(mesh, known_sag, max_sag));
        own.is_near(&others, tolerance) && others.is_near(&own, tolerance)
    }

    /// How far its faces would be from a curved face whose chords they were.
    pub fn apparent_sag(&self) -> f64 {
        self.apparent_sags(f64::INFINITY).into_iter().fold(0.0, f64::max)
    }

    /// The same at each vertex. An edge that would sag further than `limit` is a real fold.
    fn apparent_sags(&self, limit: f64) -> Vec<f64> {
        let mut sags = vec![0.0_f64; self.vertices.len()];
        for Fold { ends, angle, sag, .. } in self.folds() {
            if angle < MAX_CHORD_ANGLE && sag <= limit {
                for end in ends {
                    sags[end as usize] = sags[end as usize].max(sag);
                }
            }
        }
        sags
    }

    /// The middle of each edge that may be between two chords of a round hole, with their sag.
    pub(crate) fn hollow_chords(&self) -> impl Iterator<Item = (DVec3, f64)> {
        /// In metres; less than this is rounding.
        const MIN_SAG: f64 = 1e-6;
        let gentle = self.folds().filter(|it| it.angle < MAX_CHORD_ANGLE && it.sag > MIN_SAG);
        gentle.filter(|fold| fold.is_hollow).map(|Fold { ends, sag, .. }| {
            let [from, to] = ends.map(|end| self.vertices[end as usize]);
            (from.midpoint(to), sag)
        })
    }

    fn folds(&self) -> impl Iterator<Item = Fold> {
        // The vector area of the first triangle at each edge, until the second comes.
        let mut waiting = FxHashMap::<[u32; 2], DVec3>::default();
        let faces = self.triangles.iter().map(|&corners| (corners, self.triangle(corners)));
        let sides = faces.filter(|(_, face)| !face.is_sliver()).flat_map(|(corners, face)| {
            let area = face.vector_area();
            edges(corners).map(|ends| (ends, area))
        });
        sides.filter_map(move |(ends @ [from, to], area)| {
            let Some(other) = waiting.remove(&[to, from]) else {
                waiting.insert(ends, area);
                return None;
            };
            let edge = self.vertices[to as usize] - self.vertices[from as usize];
            // How wide the narrower of the two is, across the edge.
            let chord = 2.0 * area.length().min(other.length()) / edge.length();
            let (angle, is_hollow) =
                (segment::angle(area, other), area.cross(other).dot(edge) < 0.0);
            Some(Fold { ends, angle, sag: chord * angle / 8.0, is_hollow })
        })
    }

    /// Whether each of its corners lies on the faces that the `curved` mesh stands for.
    pub fn has_corners_on(&self, curved: &Self, tolerance: f64) -> bool {
        let margin = if curved.is_curved_both_ways() { SAG_MARGIN } else { 1.0 };
        let allowed = tolerance + margin * curved.sag;
        let index = BoxIndex::of(curved.faces().map(|face| face.bounds().grown(allowed)));
        let corners = FxHashSet::from_iter(self.corner_vertices());
        // A corner of a hole that is too wide still lies on the plane face around the hole, so each
        // face at a corner must find one that runs along it.
        self.triangles.iter().filter(|&&it| !self.triangle(it).is_sliver()).all(|&vertices| {
            let normal = self.triangle(vertices).normal();
            let own = vertices.into_iter().filter(|&vertex| corners.contains(&(vertex as usize)));
            own.map(|vertex| self.vertices[vertex as usize]).all(|corner| {
                let near = index.meeting(Box3::at(corner));
                near.map(|place| curved.triangle(curved.triangles[place])).any(|face| {
                    face.normal().dot(normal).abs() > MAX_CHORD_ANGLE.cos()
                        && face.distance_to(corner) <= allowed
                })
            })
        })
    }

    /// Only such a face has corners away from its edges.
    fn is_curved_both_ways(&self) -> bool {
        let edges = self.folds().filter(|fold| fold.angle >= MAX_CHORD_ANGLE);
        let on_edges = FxHashSet::from_iter(edges.flat_map(|fold| fold.ends));
        self.corner_vertices().any(|vertex| !on_edges.contains(&(vertex as u32)))
    }
}

/// An edge between two triangles.
struct Fold {
    ends: [u32; 2],
    angle: f64,
    /// If the two are chords.
    sag: f64,
    is_hollow: bool,
}

/// How far a triangle may lie from the other mesh because it is a chord, or next to one.
#[derive(Clone, Copy)]
struct Allowance {
    /// As far as the chords that are made here sag.
    known: f64,
    /// As far as another program's would, if this is a mesh of plane faces.
    foreign: f64,
    is_curved: bool,
    /// `None` for a sliver.
    normal: Option<DVec3>,
}

impl Allowance {
    /// A gentle fold, as of a roof, is a chord only against a curved face that runs along it.
    fn between(self, other: Self) -> f64 {
        let normals = self.normal.zip(other.normal);
        let runs_along = normals.is_none_or(|(a, b)| a.dot(b) > MAX_CHORD_ANGLE.cos());
        if runs_along && (self.is_curved || other.is_curved) {
            self.foreign + other.foreign
        } else {
            self.known + other.known
        }
    }
}

/// A mesh with an allowance for each triangle, and an index to find the triangles near a point.
struct ComparedMesh<'a> {
    mesh: &'a Mesh,
    allowances: Vec<Allowance>,
    index: BoxIndex,
}

impl<'a> ComparedMesh<'a> {
    fn of(mesh: &'a Mesh, known_sag: f64, max_sag: f64) -> Self {
        /// In metres; less than this is rounding.
        const FLAT: f64 = 1e-8;
        /// In a mesh whose sag is known, an edge that sags this many times as far is a real fold.
        const FOLD: f64 = 4.0;
        let has_curves = mesh.sag > 0.0;
        let limit = if has_curves { FOLD * known_sag } else { f64::INFINITY };
        let sags =
            if max_sag > 0.0 { mesh.apparent_sags(limit) } else { vec![0.0; mesh.vertices.len()] };
        let at_corners = |values: &[f64], corners: [u32; 3]| {
            corners.iter().map(|&it| values[it as usize]).fold(0.0, f64::max)
        };
        // Where a cut crosses chords, their scraps sag less than their neighbours.
        let mut nearby = sags.clone();
        for &corners in mesh.triangles.iter().filter(|_| has_curves) {
            let most = at_corners(&sags, corners);
            for corner in corners.map(|it| it as usize).into_iter().filter(|&it| sags[it] > FLAT) {
                nearby[corner] = nearby[corner].max(most);
            }
        }
        let allowance = |&corners: &[u32; 3]| {
            let (sag, face) = (at_corners(&nearby, corners), mesh.triangle(corners));
            Allowance {
                known: SAG_MARGIN * sag.min(known_sag),
                foreign: SAG_MARGIN * sag.min(if has_curves { known_sag } else { max_sag }),
                is_curved: has_curves && sag > FLAT,
                normal: (!face.is_sliver()).then(|| face.normal()),
            }
        };
        let allowances: Vec<_> = mesh.triangles.iter().map(allowance).collect();
        let boxes = mesh
            .faces()
            .zip(&allowances)
            .map(|(face, allowance)| face.bounds().grown(allowance.foreign));
        Self { mesh, index: BoxIndex::of(boxes), allowances }
    }

    fn is_near(&self, other: &Self, tolerance: f64) -> bool {
        // A sample is mostly near the same face as the one before.
        let mut latest = 0;
        self.mesh.faces().zip(&self.allowances).all(|(face, allowance)| {
            let middles = face.edges().map(|[from, to]| from.midpoint(to));
            let mut samples = face.corners.into_iter().chain(middles).chain([face.centre()]);
            samples.all(|sample| {
                let is_near = |&place: &usize| {
                    other.mesh.triangles.get(place).is_some_and(|&corners| {
                        other.mesh.triangle(corners).distance_to(sample)
                            <= tolerance + allowance.between(other.allowances[place])
                    })
                };
                let reach = Box3::at(sample).grown(tolerance + allowance.foreign);
                let mut candidates = [latest].into_iter().chain(other.index.meeting(reach));
                candidates.find(is_near).inspect(|&it| latest = it).is_some()
            })
        })
    }
}
