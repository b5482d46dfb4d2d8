//! From where a picture is taken, and where a point lands in it.

use glam::{DAffine3, DMat3, DVec2, DVec3};
use ifclint_geometry::Mesh;
use ifclint_geometry::solid::Box3;

/// From above and from the south-west, off the diagonal so that no column hides another.
const SIGHT: DVec3 = DVec3::new(0.45, 0.75, -0.55);
/// The share of the picture's width or height that a fitted box fills.
const FILL: f64 = 0.9;
/// In metres, so that even a point is seen from somewhere else.
const MIN_DISTANCE: f64 = 0.01;
/// The target is this many times as far from the eye as the nearest thing that is drawn.
const NEAR_RATIO: f64 = 100.0;

/// A perspective camera that stands upright, in project coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub eye: DVec3,
    pub target: DVec3,
}

impl Camera {
    /// Along the picture's longer side, in degrees. BCF 2.1 means the horizontal angle and some
    /// viewers the vertical one, so either shows all of the picture. It allows none narrower.
    pub const FIELD_OF_VIEW: f64 = 45.0;
    /// The tangent of half of that, written out since platforms round `tan` differently.
    const SPREAD: f64 = std::f64::consts::SQRT_2 - 1.0;

    /// As near as it can be with all of the box in a picture of this width and height.
    pub fn fitted(bounds: Box3, size: [usize; 2]) -> Self {
        let (target, sight) = (bounds.centre(), SIGHT.normalize());
        let axes = axes(sight);
        let spread = filled_spread(size);
        let distances = Mesh::block(bounds).vertices.into_iter().map(|corner| {
            let seen = axes * (corner - target);
            (seen.truncate().abs() / spread).max_element() - seen.z
        });
        Self { eye: target - sight * distances.fold(MIN_DISTANCE, f64::max), target }
    }

    /// Nearer than [`Self::fitted`] where the boxes leave corners of their own box empty. It looks
    /// at the middle of what it sees.
    pub fn around(boxes: impl Iterator<Item = Box3>, size: [usize; 2]) -> Self {
        let sight = SIGHT.normalize();
        let axes = axes(sight);
        let spread = filled_spread(size);
        // Each side of the field of view is a plane, which is pushed in until it touches a corner.
        let (mut low, mut high) = (DVec3::INFINITY, DVec3::NEG_INFINITY);
        for corner in boxes.flat_map(|bounds| Mesh::block(bounds).vertices) {
            let seen = axes * corner;
            let slant = (spread * seen.z).extend(0.0);
            (low, high) = (low.min(seen + slant), high.max(seen - slant));
        }
        let middle = low.midpoint(high);
        let depth = ((low - high).truncate() / (2.0 * spread)).min_element();
        let eye = middle.with_z(depth.min(low.z - MIN_DISTANCE));
        Self { eye: axes.transpose() * eye, target: axes.transpose() * middle }
    }

    pub fn sight(&self) -> DVec3 {
        (self.target - self.eye).normalize_or(SIGHT.normalize())
    }

    pub fn up(&self) -> DVec3 {
        -axes(self.sight()).row(1)
    }

    /// For a picture of this width and height.
    pub fn lens(&self, size: [usize; 2]) -> Lens {
        let axes = axes(self.sight());
        Lens {
            view: DAffine3::from_mat3_translation(axes, axes * -self.eye),
            size,
            focal_length: focal_length(size),
            near: self.eye.distance(self.target) / NEAR_RATIO,
        }
    }
}

/// In pixels.
fn focal_length([width, height]: [usize; 2]) -> f64 {
    width.max(height) as f64 / 2.0 / Camera::SPREAD
}

/// How far right and down a fitted box reaches, for each metre ahead.
fn filled_spread(size: [usize; 2]) -> DVec2 {
    let size = size.map(|pixels| pixels.max(1));
    DVec2::from(size.map(|pixels| pixels as f64)) / 2.0 / focal_length(size) * FILL
}

/// Its rows point right, down and ahead.
fn axes(sight: DVec3) -> DMat3 {
    let right = sight.cross(DVec3::Z).normalize_or(DVec3::X);
    DMat3::from_cols(right, sight.cross(right), sight).transpose()
}

pub struct Lens {
    /// From the project's coordinates to the camera's: right, down and ahead.
    pub(super) view: DAffine3,
    pub(super) size: [usize; 2],
    focal_length: f64,
    /// Nothing nearer is drawn.
    pub(super) near: f64,
}

impl Lens {
    /// Column, row and the inverse of the depth, for a point in the camera's coordinates.
    pub(super) fn project(&self, seen: DVec3) -> DVec3 {
        let nearness = seen.z.recip();
        (seen.truncate() * nearness * self.focal_length + self.middle()).extend(nearness)
    }

    fn middle(&self) -> DVec2 {
        DVec2::from(self.size.map(|pixels| pixels as f64 / 2.0))
    }
}
