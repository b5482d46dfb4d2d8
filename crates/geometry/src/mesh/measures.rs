//! Box, area, volume and moments, summed over a boundary.

use std::f64::consts::FRAC_1_SQRT_2;

use glam::{DAffine3, DMat3, DVec3};

/// The share of its area by which a boundary may fail to close, as rounded coordinates make it.
const MAX_LEAK: f64 = 1e-4;
/// A closed boundary that is thinner than this on average, in metres, is a two-sided sheet.
const MIN_THICKNESS: f64 = 1e-7;

/// A box along the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Box3 {
    pub min: DVec3,
    pub max: DVec3,
}

impl Box3 {
    pub fn around(points: impl IntoIterator<Item = DVec3>) -> Option<Self> {
        points.into_iter().map(Self::at).reduce(Self::union)
    }

    pub fn at(point: DVec3) -> Self {
        Self { min: point, max: point }
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - margin, max: self.max + margin }
    }

    pub fn holds(self, other: Self) -> bool {
        self.union(other) == self
    }

    /// Whether each side is within the tolerance of its counterpart.
    pub fn is_near(self, other: Self, tolerance: f64) -> bool {
        self.min.abs_diff_eq(other.min, tolerance) && self.max.abs_diff_eq(other.max, tolerance)
    }

    pub fn meets(self, other: Self) -> bool {
        self.min.cmple(other.max).all() && other.min.cmple(self.max).all()
    }

    /// The widest space between the two along an axis. Where they overlap it is negative, by how
    /// far one would have to move to be clear of the other.
    pub fn gap_to(self, other: Self) -> f64 {
        (self.min - other.max).max(other.min - self.max).max_element()
    }

    /// Scaled about the origin by a positive factor, and then shifted.
    pub fn scaled(self, scale: f64, shift: DVec3) -> Self {
        Self { min: self.min * scale + shift, max: self.max * scale + shift }
    }

    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    /// Inside out if they do not meet.
    pub fn intersection(self, other: Self) -> Self {
        Self { min: self.min.max(other.min), max: self.max.min(other.max) }
    }

    /// The box around it in other coordinates.
    pub fn placed(self, place: &DAffine3) -> Self {
        let centre = place.transform_point3(self.centre());
        let half = place.matrix3.abs() * self.size() / 2.0;
        Self { min: centre - half, max: centre + half }
    }

    /// The three lowest bits say whether it lies at `max` in x, y and z.
    pub fn corner(self, bits: u32) -> DVec3 {
        DVec3::select([1, 2, 4].map(|bit| bits & bit != 0).into(), self.max, self.min)
    }

    pub fn centre(self) -> DVec3 {
        self.min.midpoint(self.max)
    }

    pub fn size(self) -> DVec3 {
        self.max - self.min
    }

    pub fn to_array(self) -> [f64; 6] {
        [self.min.x, self.min.y, self.min.z, self.max.x, self.max.y, self.max.z]
    }
}

/// What a body or a surface measures, in metres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measures {
    pub bounds: Box3,
    pub area: f64,
    /// `None` where the boundary encloses nothing. The moments are then those of the surface.
    pub volume: Option<f64>,
    pub centroid: DVec3,
    /// The root mean square distance from the centroid along x, y, z, x+y, y+z and x+z.
    pub spread: [f64; 6],
}

impl Measures {
    /// The axes, and the diagonals between them. Six directions fix a symmetric tensor.
    pub const SPREAD_DIRECTIONS: [DVec3; 6] = [
        DVec3::X,
        DVec3::Y,
        DVec3::Z,
        DVec3::new(FRAC_1_SQRT_2, FRAC_1_SQRT_2, 0.0),
        DVec3::new(0.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2),
        DVec3::new(FRAC_1_SQRT_2, 0.0, FRAC_1_SQRT_2),
    ];

    pub fn is_finite(&self) -> bool {
        let numbers = [self.area, self.volume.unwrap_or(0.0)].into_iter();
        let mut numbers = numbers.chain(self.bounds.to_array()).chain(self.spread);
        numbers.all(f64::is_finite) && self.centroid.is_finite()
    }
}

/// The integrals of 1, of x and of x⊗x over a surface or a body.
#[derive(Clone, Copy)]
struct SpaceMoments {
    mass: f64,
    first: DVec3,
    second: DMat3,
}

impl SpaceMoments {
    const ZERO: Self = Self { mass: 0.0, first: DVec3::ZERO, second: DMat3::ZERO };

    fn add(&mut self, point: DVec3, square: DMat3, [mass, first, second]: [f64; 3]) {
        self.mass += mass;
        self.first += point * first;
        self.second += square * second;
    }
}

fn outer(left: DVec3, right: DVec3) -> DMat3 {
    DMat3::from_cols(left * right.x, left * right.y, left * right.z)
}

/// Sums the patches of a boundary. By the divergence theorem they also give what lies inside.
pub struct Integral {
    bounds: Box3,
    surface: SpaceMoments,
    body: SpaceMoments,
    /// ∫n, which for a closed boundary is zero.
    vector_area: DVec3,
    /// ∫n⊗x, which for a closed boundary is the volume times the identity.
    flux: DMat3,
}

impl Integral {
    pub fn within(bounds: Box3) -> Self {
        Self {
            bounds,
            surface: SpaceMoments::ZERO,
            body: SpaceMoments::ZERO,
            vector_area: DVec3::ZERO,
            flux: DMat3::ZERO,
        }
    }

    /// Adds a patch at `point`. `normal` is as long as the patch is large; `area` is how much of
    /// it shows, which is negative in a hole and zero inside the body.
    pub fn add(&mut self, point: DVec3, normal: DVec3, area: f64) {
        // Far from the origin, moments would lose their digits.
        let point = point - self.bounds.centre();
        self.add_means(point, outer(point, point), normal, area);
    }

    /// `side` is the unit normal of the face that it is part of.
    pub fn add_triangle(&mut self, corners: [DVec3; 3], side: DVec3) {
        let [a, b, c] = corners.map(|corner| corner - self.bounds.centre());
        let (normal, sum) = ((b - a).cross(c - a) / 2.0, a + b + c);
        // The means of x and of x⊗x over the triangle.
        let (middle, square) =
            (sum / 3.0, (outer(a, a) + outer(b, b) + outer(c, c) + outer(sum, sum)) / 12.0);
        self.add_means(middle, square, normal, normal.dot(side));
    }

    fn add_means(&mut self, point: DVec3, square: DMat3, normal: DVec3, area: f64) {
        // The patch is the base of a cone from the centre, whose volume is a third of this.
        let cone = point.dot(normal);
        self.surface.add(point, square, [area; 3]);
        self.body.add(point, square, [cone / 3.0, cone / 4.0, cone / 5.0]);
        self.vector_area += normal;
        self.flux += outer(normal, point);
    }

    /// Negative where the normals point inwards.
    pub fn signed_volume(&self) -> f64 {
        self.body.mass
    }

    /// Unlike pairing edges, this accepts a vertex that lies on its neighbour's edge.
    pub fn is_closed(&self) -> bool {
        let allowed = MAX_LEAK * self.surface.mass;
        let isotropic = DMat3::IDENTITY * self.body.mass;
        self.vector_area.length() <= allowed
            && self.flux.abs_diff_eq(isotropic, allowed * self.bounds.size().length())
    }

    pub fn measures(&self, is_closed: bool) -> Measures {
        // Holes larger than their outline make the area negative, and allowances are taken from it.
        let (area, volume) = (self.surface.mass.abs(), self.body.mass.abs());
        let volume = Some(volume).filter(|&volume| is_closed && volume > MIN_THICKNESS * area);
        let moments = if volume.is_some() { self.body } else { self.surface };
        let per_mass = if moments.mass == 0.0 { 0.0 } else { moments.mass.recip() };
        let centroid = moments.first * per_mass;
        let covariance = moments.second * per_mass - outer(centroid, centroid);
        let spread =
            Measures::SPREAD_DIRECTIONS.map(|axis| axis.dot(covariance * axis).max(0.0).sqrt());
        let centroid = centroid + self.bounds.centre();
        Measures { bounds: self.bounds, area, volume, centroid, spread }
    }
}
