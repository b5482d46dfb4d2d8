//! A hull in its place. Questions are taken to the mesh, so that no placed copy of it is needed.

use glam::{DAffine3, DVec3};

use super::convex::Plane;
use super::hull::Hull;
use crate::mesh::{Box3, Triangle};

#[derive(Clone, Copy)]
pub(super) struct Figure<'h> {
    pub hull: &'h Hull,
    pub place: DAffine3,
    /// The inverse of its place.
    pub back: DAffine3,
}

/// A triangle of a figure.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub triangle: Triangle,
    /// Outwards, even in a mirror image.
    pub normal: DVec3,
}

impl Face {
    pub fn plane(&self) -> Plane {
        Plane { origin: self.triangle.corners[0], normal: self.normal }
    }
}

impl<'h> Figure<'h> {
    pub fn new(hull: &'h Hull, place: DAffine3) -> Self {
        Self { hull, place, back: place.inverse() }
    }

    pub fn is_closed(&self) -> bool {
        self.hull.volume.is_some()
    }

    /// Its closed pieces, if it is open and has any.
    pub fn core(self) -> Option<Self> {
        Some(Self { hull: self.hull.core.as_deref()?, ..self })
    }

    pub fn bounds(&self) -> Box3 {
        self.hull.bounds.placed(&self.place)
    }

    /// The sides of its own box, which turns with it.
    pub fn fence(&self, margin: f64) -> impl Iterator<Item = Plane> {
        Plane::around(self.hull.bounds.grown(margin)).map(|Plane { origin, normal }| Plane {
            origin: self.place.transform_point3(origin),
            normal: self.place.transform_vector3(normal).normalize_or_zero(),
        })
    }

    /// Those whose boxes meet the region, but for slivers.
    pub fn faces_in(&self, region: Box3) -> impl Iterator<Item = Face> {
        let near = self.hull.meeting(region.placed(&self.back)).filter(|it| !it.is_sliver());
        let placed = near.map(|own| Face {
            triangle: Triangle { corners: own.corners.map(|it| self.place.transform_point3(it)) },
            normal: self.place.transform_vector3(own.vector_area()).normalize_or_zero(),
        });
        placed.filter(move |face| face.triangle.bounds().meets(region))
    }

    /// The point of its faces that is nearest to this one, if any is within reach.
    pub fn nearest(&self, point: DVec3, reach: f64) -> Option<DVec3> {
        let near = self.faces_in(Box3::at(point).grown(reach));
        let feet = near.map(|face| face.triangle.nearest_to(point));
        let feet = feet.filter(|foot| foot.distance(point) <= reach);
        feet.min_by(|one, other| {
            one.distance_squared(point).total_cmp(&other.distance_squared(point))
        })
    }

    /// Never, if it is open.
    pub fn encloses(&self, point: DVec3) -> bool {
        self.hull.encloses(self.back.transform_point3(point))
    }
}
