//! Whether two meshes touch, overlap or nearly do.

use glam::DVec3;

use super::measures::Box3;
use super::triangle::{BoxIndex, Triangle};
use super::triangles::Mesh;

/// Where no faces meet, this many vertices are tried for lying inside the other mesh.
const SAMPLES: usize = 8;

impl Mesh {
    /// A mesh that lies inside the other is at no distance from it.
    pub fn comes_within(&self, other: &Self, distance: f64) -> bool {
        self.faces_meet(other, distance) || other.has_vertex_in(self) || self.has_vertex_in(other)
    }

    fn has_vertex_in(&self, other: &Self) -> bool {
        let step = self.vertices.len().div_ceil(SAMPLES).max(1);
        let bounds = other.bounds();
        let may_be_in = |vertex| bounds.is_some_and(|bounds| bounds.holds(Box3::at(vertex)));
        self.vertices
            .iter()
            .step_by(step)
            .any(|&vertex| may_be_in(vertex) && other.encloses(vertex))
    }

    fn faces_meet(&self, other: &Self, distance: f64) -> bool {
        let Some(reach) = other.bounds().map(|bounds| bounds.grown(distance)) else { return false };
        let near: Vec<_> = self.faces().filter(|face| face.bounds().meets(reach)).collect();
        let index = BoxIndex::of(near.iter().map(Triangle::bounds));
        other.faces().any(|face| {
            let mut candidates = index.meeting(face.bounds().grown(distance));
            candidates.any(|place| triangles_meet(face, near[place], distance))
        })
    }
}

fn triangles_meet(one: Triangle, other: Triangle, distance: f64) -> bool {
    one.approaches(other).any(|[from, to]| from.distance(to) <= distance)
}

impl Triangle {
    /// Pairs of points, one on each triangle in either order. The nearest pair is among them.
    pub fn approaches(self, other: Self) -> impl Iterator<Item = [DVec3; 2]> {
        let edges = [(self, other), (other, self)].into_iter();
        let edges = edges.flat_map(|(one, face)| one.edges().map(|edge| (edge, face)));
        edges.flat_map(|([from, to], face)| {
            // The nearest point of an edge is an end, where it crosses the plane, or beside an edge.
            let normal = face.normal();
            let through_plane = normal.dot(face.corners[0] - from) / normal.dot(to - from);
            let beside_edges = face.edges().map(|[start, end]| {
                let across = (to - from).cross(end - start).cross(end - start);
                across.dot(start - from) / across.dot(to - from)
            });
            let shares = [0.0, through_plane].into_iter().chain(beside_edges);
            let on_edge = shares.filter(|share| (0.0..=1.0).contains(share));
            on_edge.map(move |share| from.lerp(to, share)).map(move |it| [it, face.nearest_to(it)])
        })
    }
}

#[cfg(test)]
mod tests {
    use glam::DAffine3;
    use rstest::rstest;

    use super::*;

    fn block(min: [f64; 3], max: [f64; 3]) -> Mesh {
        Mesh::block(Box3 { min: min.into(), max: max.into() })
    }

    #[rstest]
    #[case::inside(block([0.4; 3], [0.6; 3]), true)]
    #[case::around(block([-1.0; 3], [2.0; 3]), true)]
    #[case::right_through(block([-1.0, 0.1, 0.6], [2.0, 0.2, 0.7]), true)]
    #[case::just_off_a_face(block([1.005, 0.1, 0.6], [2.0, 0.2, 0.7]), true)]
    #[case::clear_of_a_face(block([1.02, 0.1, 0.6], [2.0, 0.2, 0.7]), false)]
    #[case::empty(Mesh::default(), false)]
    fn a_block_meets_a_cube(#[case] other: Mesh, #[case] meets: bool) {
        let cube = block([0.0; 3], [1.0; 3]);
        assert_eq!(cube.comes_within(&other, 0.01), meets);
        assert_eq!(other.comes_within(&cube, 0.01), meets);
    }

    #[rstest]
    #[case(0.005, true)]
    #[case(0.02, false)]
    fn edges_that_pass_each_other_are_measured(#[case] gap: f64, #[case] meets: bool) {
        let eighth = std::f64::consts::FRAC_PI_4;
        let along_x = block([-5.0, -1.0, -1.0], [4.0, 0.0, 0.0]);
        let along_y = block([0.0, -5.0, 0.0], [1.0, 4.0, 1.0]);
        let below = along_x.placed(&DAffine3::from_rotation_x(eighth));
        let raised = DAffine3::from_translation(DVec3::Z * gap);
        let above = along_y.placed(&(raised * DAffine3::from_rotation_y(-eighth)));
        assert_eq!(below.comes_within(&above, 0.01), meets);
    }
}
