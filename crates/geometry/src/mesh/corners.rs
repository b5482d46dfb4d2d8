//! The corners of a solid, as a few numbers that do not depend on how its faces are divided.
//!
//! Around a point of a plane face or a straight edge, the angles of the triangles add up to a full
//! turn. What they lack of that is the weight of a corner. Each corner counts alike however large
//! the solid is, so a small hole that moves in a large slab shows, as it would not in a volume.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use glam::{DAffine3, DVec2, DVec3};

use super::measures::Box3;
use super::triangle::Triangle;
use super::triangles::Mesh;
use crate::{Fingerprint, segment};

/// Radians across the solid's box. The first three are long enough to pass over chords.
const WAVES: [f64; 6] = [4.3, 5.9, 8.3, 23.3, 37.1, 59.9];

/// Places with their weights. A corner of a block weighs one, and one of a hole minus one.
#[derive(Clone, Debug, Default)]
pub struct Corners(Vec<(DVec3, f64)>);

impl Corners {
    pub fn of_closed(mesh: &Mesh) -> Self {
        Self::with_rim(mesh, &[])
    }

    pub fn of_open(mesh: &Mesh) -> Self {
        Self::with_rim(mesh, &mesh.open_edges())
    }

    fn with_rim(mesh: &Mesh, open_edges: &[[u32; 2]]) -> Self {
        /// In radians; less than this is rounding.
        const FLAT: f64 = 1e-9;
        let weighed =
            mesh.vertices.iter().zip(lacks(mesh, open_edges)).filter_map(|(&vertex, lack)| {
                lack.filter(|lack: &f64| lack.abs() > FLAT).map(|lack| (vertex, lack / FRAC_PI_2))
            });
        Self(weighed.collect())
    }

    /// After a rigid motion, within the box that the solid then has. The sums are the same
    /// wherever that box is, grow with its size, and move about as far as a corner does.
    pub fn fingerprint(&self, place: &DAffine3, bounds: Box3) -> Fingerprint {
        let size = bounds.size().length().max(f64::MIN_POSITIVE);
        let (mut sums, mut weights) = ([DVec2::ZERO; 6], 0.0);
        for &(corner, weight) in &self.0 {
            let within = (place.transform_point3(corner) - bounds.centre()) / size;
            for (index, (sum, wave)) in sums.iter_mut().zip(WAVES).enumerate() {
                let phase = within.dot(Fingerprint::DIRECTIONS[index % 3]) * wave;
                *sum += DVec2::from_angle(phase) * (weight * size / wave);
            }
            weights += weight.abs();
        }
        Fingerprint { structure: weights.round() as u64, sums }.finite()
    }
}

impl Mesh {
    /// The places of the vertices that lie neither within a plane face nor on a straight edge.
    pub(super) fn corner_vertices(&self) -> impl Iterator<Item = usize> {
        /// In radians. Rounded coordinates bend a straight edge by less.
        const STRAIGHT: f64 = 2e-3;
        let lacks = lacks(self, &self.open_edges()).into_iter().enumerate();
        lacks.filter(|(_, lack)| lack.is_some_and(|it| it.abs() > STRAIGHT)).map(|(place, _)| place)
    }
}

/// What the angles at each vertex lack of a full turn. `None` for one that no triangle uses.
fn lacks(mesh: &Mesh, open_edges: &[[u32; 2]]) -> Vec<Option<f64>> {
    let mut lacks = vec![None; mesh.vertices.len()];
    let mut take = |vertex: u32, angle| *lacks[vertex as usize].get_or_insert(TAU) -= angle;
    for &corners in &mesh.triangles {
        let angles = angles(&mesh.triangle(corners));
        corners.into_iter().zip(angles).for_each(|(vertex, angle)| take(vertex, angle));
    }
    // Along a straight rim, half a turn is all there is, and two open edges end at each vertex.
    open_edges.iter().flatten().for_each(|&vertex| take(vertex, FRAC_PI_2));
    lacks
}

/// They add up to half a turn even where two corners all but coincide.
fn angles(triangle: &Triangle) -> [f64; 3] {
    let lengths = triangle.edges().map(|[from, to]| from.distance_squared(to));
    let shortest = (0..3).min_by(|&a, &b| lengths[a].total_cmp(&lengths[b])).unwrap_or(0);
    let angle_at = |corner: usize| {
        let [one, other] =
            [1, 2].map(|step| triangle.corners[(corner + step) % 3] - triangle.corners[corner % 3]);
        segment::angle(one, other)
    };
    let (start, apex) = (angle_at(shortest), angle_at(shortest + 2));
    let mut angles = [start, PI - start - apex, apex];
    angles.rotate_right(shortest);
    angles
}
