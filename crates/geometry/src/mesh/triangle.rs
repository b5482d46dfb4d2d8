//! One triangle in space.

use glam::DVec3;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::measures::Box3;
use crate::segment::CurvePiece;

#[derive(Clone, Copy, Debug)]
pub struct Triangle {
    pub corners: [DVec3; 3],
}

impl Triangle {
    pub fn vector_area(&self) -> DVec3 {
        let [a, b, c] = self.corners;
        (b - a).cross(c - a) / 2.0
    }

    /// Zero if it has no area.
    pub fn normal(&self) -> DVec3 {
        self.vector_area().normalize_or_zero()
    }

    pub fn centre(&self) -> DVec3 {
        self.corners.iter().sum::<DVec3>() / 3.0
    }

    pub fn bounds(&self) -> Box3 {
        let [a, b, c] = self.corners;
        Box3 { min: a.min(b).min(c), max: a.max(b).max(c) }
    }

    pub fn edges(&self) -> [[DVec3; 2]; 3] {
        edges(self.corners)
    }

    /// Whether it is so thin that rounding decides which way it faces.
    pub fn is_sliver(&self) -> bool {
        const MIN_WIDTH: f64 = 1e-7;
        2.0 * self.vector_area().length() <= MIN_WIDTH * self.bounds().size().length()
    }

    pub fn distance_to(&self, point: DVec3) -> f64 {
        self.nearest_to(point).distance(point)
    }

    pub fn nearest_to(&self, point: DVec3) -> DVec3 {
        let normal = self.normal();
        let is_inside = |[from, to]: [DVec3; 2]| (to - from).cross(point - from).dot(normal) > 0.0;
        if self.edges().into_iter().all(is_inside) {
            return point - normal * (point - self.corners[0]).dot(normal);
        }
        let [first, second, third] = self
            .edges()
            .map(|[from, to]| from.lerp(to, CurvePiece::Line { from, to }.nearest_share(point)));
        let nearer = |one: DVec3, other: DVec3| {
            if other.distance_squared(point) < one.distance_squared(point) { other } else { one }
        };
        nearer(nearer(first, second), third)
    }
}

pub(super) fn edges<T: Copy>([a, b, c]: [T; 3]) -> [[T; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

/// Finds things by their boxes.
pub struct BoxIndex(RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>);

impl BoxIndex {
    pub fn of(boxes: impl IntoIterator<Item = Box3>) -> Self {
        let entries = boxes.into_iter().enumerate().map(|(index, Box3 { min, max })| {
            GeomWithData::new(Rectangle::from_corners(min.to_array(), max.to_array()), index)
        });
        Self(RTree::bulk_load(entries.collect()))
    }

    /// The places, in the order given, of the boxes that meet this one.
    pub fn meeting(&self, Box3 { min, max }: Box3) -> impl Iterator<Item = usize> {
        let envelope = AABB::from_corners(min.to_array(), max.to_array());
        self.0.locate_in_envelope_intersecting(envelope).map(|entry| entry.data)
    }
}
