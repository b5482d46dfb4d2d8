//! Cuts a mesh that encloses nothing, such as a wall that was exported as loose faces.

use glam::DVec3;

use super::boolean::{BooleanFailure, MAX_WORK};
use super::measures::Box3;
use super::triangle::Triangle;
use super::triangles::Mesh;
use super::{flush, polygon};

/// Which side of a solid is kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    Inside,
    Outside,
}

impl Mesh {
    /// What lies on one side of a closed mesh. Each triangle is split by the planes of the solid's
    /// faces until no piece crosses one, and each piece is kept or dropped by its middle.
    pub fn trimmed(self, solid: &Self, keep: Keep) -> Result<Self, BooleanFailure> {
        /// Holding a piece against a face is this much less work than cutting a triangle.
        const EASE: usize = 20;
        let keeps_inside = keep == Keep::Inside;
        let meet =
            |&bounds: &Box3| self.bounds().is_some_and(|own| own.grown(flush::FLUSH).meets(bounds));
        let Some(bounds) = solid.bounds().filter(meet).map(|it| it.grown(flush::FLUSH)) else {
            return Ok(if keeps_inside { Self::default() } else { self });
        };
        // A sheet that is flush with the solid counts as inside it.
        let mut solid = solid.clone();
        flush::settle(&self, &mut solid, flush::Way::Grow);
        let walls: Vec<_> = solid.faces().filter(|wall| !wall.is_sliver()).collect();
        let (mut kept, mut work) = (Self { sag: self.sag.max(solid.sag), ..Self::default() }, 0);
        // Each piece with the number of walls that it has been held against.
        let mut pending: Vec<_> = self.faces().map(|face| (Vec::from(face.corners), 0)).collect();
        while let Some((corners, passed)) = pending.pop() {
            let own = Box3::around(corners.iter().copied()).ok_or(BooleanFailure::Failed)?;
            if own.meets(bounds) {
                work += walls.len();
                if work > EASE * MAX_WORK {
                    return Err(BooleanFailure::TooMuchWork);
                }
                let near =
                    walls.iter().zip(1..).skip(passed).filter(|(wall, _)| wall.bounds().meets(own));
                let halves =
                    near.into_iter().find_map(|(wall, at)| Some((split(&corners, wall)?, at)));
                if let Some((halves, passed)) = halves {
                    pending.extend(halves.map(|half| (half, passed)));
                    continue;
                }
            }
            let middle = polygon::middle(corners.iter().copied());
            if (own.meets(bounds) && solid.encloses(middle)) == keeps_inside {
                kept.push_convex(&corners);
            }
        }
        kept.weld();
        kept.stitch();
        Ok(kept)
    }
}

/// The two sides of a convex polygon, if the plane of a wall passes through it.
fn split(corners: &[DVec3], wall: &Triangle) -> Option<[Vec<DVec3>; 2]> {
    const ON_PLANE: f64 = 1e-8;
    let height = |corner: DVec3| {
        let height = (corner - wall.corners[0]).dot(wall.normal());
        if height.abs() > ON_PLANE { height } else { 0.0 }
    };
    let sides = [1.0, -1.0];
    if !sides.iter().all(|side| corners.iter().any(|&corner| height(corner) * side > 0.0)) {
        return None;
    }
    Some(sides.map(|side| polygon::below(corners, |corner| -side * height(corner))))
}
