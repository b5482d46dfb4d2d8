//! Whether two meshes lie on each other, allowing for the chords of curved faces.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::measures::Box3;
use super::triangle::{BoxIndex, edges};
use super::triangles::Mesh;

/// Faces that meet at up to this many radians, just over 30°, may be chords of one curved face.
const MAX_CHORD_ANGLE: f64 = 0.55;

impl Mesh {
    /// Whether no point of either is further from the other than the tolerance. Near edges that
    /// look like those between chords, their sag is allowed too, up to `max_sag`.
    pub fn lies_on(&self, other: &Self, tolerance: f64, max_sag: f64) -> bool {
        let [own, others] = [self, other].map(|mesh| Surface::of(mesh, max_sag));
        own.is_near(&others, tolerance) && others.is_near(&own, tolerance)
    }

    /// How far its faces would be from a curved face whose chords they were.
    pub fn apparent_sag(&self) -> f64 {
        self.apparent_sags().into_iter().fold(0.0, f64::max)
    }

    /// The same at each vertex.
    fn apparent_sags(&self) -> Vec<f64> {
        let mut sags = vec![0.0_f64; self.vertices.len()];
        let mut waiting = FxHashMap::<[u32; 2], DVec3>::default();
        for &corners in self.triangles.iter().filter(|&&it| !self.triangle(it).is_sliver()) {
            let area = self.triangle(corners).vector_area();
            for [from, to] in edges(corners) {
                let Some(other) = waiting.remove(&[to, from]) else {
                    waiting.insert([from, to], area);
                    continue;
                };
                let angle = area.cross(other).length().atan2(area.dot(other));
                let length = self.vertices[from as usize].distance(self.vertices[to as usize]);
                let chord = 2.0 * area.length().min(other.length()) / length;
                for end in [from, to].into_iter().filter(|_| angle < MAX_CHORD_ANGLE) {
                    sags[end as usize] = sags[end as usize].max(chord * angle / 8.0);
                }
            }
        }
        sags
    }
}

struct Surface<'a> {
    mesh: &'a Mesh,
    /// For each triangle, what is allowed for its being a chord.
    allowances: Vec<f64>,
    index: BoxIndex,
}

impl<'a> Surface<'a> {
    fn of(mesh: &'a Mesh, max_sag: f64) -> Self {
        /// A face that is curved both ways sags further than its edges show.
        const MARGIN: f64 = 2.5;
        let sags =
            if max_sag > 0.0 { mesh.apparent_sags() } else { vec![0.0; mesh.vertices.len()] };
        let allowance = |corners: &[u32; 3]| {
            let sag = corners.iter().map(|&it| sags[it as usize]).fold(0.0, f64::max);
            MARGIN * sag.min(max_sag)
        };
        let allowances: Vec<_> = mesh.triangles.iter().map(allowance).collect();
        let boxes = mesh.faces().zip(&allowances).map(|(face, &more)| face.bounds().grown(more));
        Self { mesh, index: BoxIndex::of(boxes), allowances }
    }

    fn is_near(&self, other: &Self, tolerance: f64) -> bool {
        // A sample is mostly near the same face as the one before.
        let mut latest = 0;
        self.mesh.faces().zip(&self.allowances).all(|(face, allowance)| {
            let middles = face.edges().map(|[from, to]| from.midpoint(to));
            let mut samples = face.0.into_iter().chain(middles).chain([face.centre()]);
            samples.all(|sample| {
                let reach = tolerance + allowance;
                let is_near = |&place: &usize| {
                    other.mesh.triangles.get(place).is_some_and(|&corners| {
                        other.mesh.triangle(corners).distance_to(sample)
                            <= reach + other.allowances[place]
                    })
                };
                let candidates = other.index.meeting(Box3::at(sample).grown(reach));
                [latest]
                    .into_iter()
                    .chain(candidates)
                    .find(is_near)
                    .inspect(|&it| latest = it)
                    .is_some()
            })
        })
    }
}
