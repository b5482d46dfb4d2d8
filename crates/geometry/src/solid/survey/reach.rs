//! How far a solid reaches along a direction, or to the sides of a line.

use glam::{DAffine3, DVec2, DVec3};

use super::Surveyed;
use crate::error::Fallible;
use crate::segment::{self, Segment};

impl Surveyed<'_, '_> {
    /// The least and the greatest coordinate of its gross solid. `None` if nothing is left of it.
    pub fn reach(self, direction: DVec3) -> Fallible<Option<[f64; 2]>> {
        self.range_of(|vertex| Some(vertex.dot(direction)))
    }

    /// The same for its distance to the left of a line in plan, which goes straight on at its ends.
    pub fn reach_beside(self, line: &[DVec2]) -> Fallible<Option<[f64; 2]>> {
        let pieces = Vec::from_iter(segment::lines(line).filter(Segment::has_length));
        self.range_of(|vertex| {
            let vertex = vertex.truncate();
            let distances = pieces.iter().map(|piece| (piece, piece.distance_to(vertex)));
            let (nearest, _) = distances.min_by(|(_, one), (_, other)| one.total_cmp(other))?;
            Some(nearest.velocity(0.0).normalize().perp_dot(vertex - nearest.point(0.0)))
        })
    }

    fn range_of(self, measure: impl Fn(DVec3) -> Option<f64>) -> Fallible<Option<[f64; 2]>> {
        let meshes = self.gross()?.surface.iter().map(|it| it.mesh_in(&DAffine3::IDENTITY));
        let values = meshes.flat_map(|mesh| mesh.vertices).filter_map(measure).map(|it| [it; 2]);
        Ok(values.reduce(|[low, high], [value, _]| [low.min(value), high.max(value)]))
    }
}
