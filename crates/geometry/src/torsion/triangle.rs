//! A triangle over which a field is a cubic polynomial, and the points at which it is integrated.

use glam::DVec2;

pub(super) const NODES: usize = 10;
/// The node of each pair lies on the side between those corners, nearer the first. A last one lies
/// in the middle.
pub(super) const NODE_CORNERS: [[usize; 2]; NODES - 1] =
    [[0, 0], [1, 1], [2, 2], [0, 1], [1, 0], [1, 2], [2, 1], [2, 0], [0, 2]];

/// Two weights, each for three points, which integrate up to the fourth power. A point has the first
/// barycentric coordinate for one corner, and the second for both the others.
const QUADRATURE: [(f64, [f64; 2]); 2] = [
    (0.223_381_589_678_011, [0.108_103_018_168_070, 0.445_948_490_915_965]),
    (0.109_951_743_655_322, [0.816_847_572_980_459, 0.091_576_213_509_771]),
];

pub(super) struct CubicTriangle {
    /// Anticlockwise.
    pub corners: [DVec2; 3],
    pub nodes: [usize; NODES],
}

pub(super) struct QuadraturePoint<'t> {
    pub triangle: &'t CubicTriangle,
    pub point: DVec2,
    pub weight: f64,
    /// The barycentric coordinates, and their gradients.
    shares: [f64; 3],
    slopes: [DVec2; 3],
}

impl CubicTriangle {
    pub fn samples(&self) -> [QuadraturePoint<'_>; 6] {
        let [a, b, c] = self.corners;
        let twice_area = (b - a).perp_dot(c - a);
        let slopes = [c - b, a - c, b - a].map(|side| side.perp() / twice_area);
        std::array::from_fn(|index| {
            let (weight, [own, other]) = QUADRATURE[index / 3];
            let mut shares = [other; 3];
            shares[index % 3] = own;
            let point = a * shares[0] + b * shares[1] + c * shares[2];
            QuadraturePoint {
                triangle: self,
                point,
                weight: weight * twice_area / 2.0,
                shares,
                slopes,
            }
        })
    }
}

impl QuadraturePoint<'_> {
    /// For each node, the polynomial that is one there and zero at the others.
    pub fn shapes(&self) -> [f64; NODES] {
        let mut shapes = [27.0 * self.shares.iter().product::<f64>(); NODES];
        for (shape, [near, far]) in shapes.iter_mut().zip(NODE_CORNERS) {
            let (own, other) = (self.shares[near], self.shares[far]);
            let last = if near == far { 1.5 * own - 1.0 } else { 4.5 * other };
            *shape = own * (3.0 * own - 1.0) * last;
        }
        shapes
    }

    /// Those of [`Self::shapes`].
    pub fn gradients(&self) -> [DVec2; NODES] {
        let Self { shares: [a, b, c], slopes, .. } = *self;
        let mut gradients =
            [27.0 * (slopes[0] * b * c + slopes[1] * c * a + slopes[2] * a * b); NODES];
        for (gradient, [near, far]) in gradients.iter_mut().zip(NODE_CORNERS) {
            let (own, other) = (self.shares[near], self.shares[far]);
            let (last, its_rate) =
                if near == far { (1.5 * own - 1.0, 1.5) } else { (4.5 * other, 4.5) };
            *gradient = slopes[near] * (6.0 * own - 1.0) * last
                + slopes[far] * own * (3.0 * own - 1.0) * its_rate;
        }
        gradients
    }

    pub fn value(&self, field: &[f64]) -> f64 {
        self.triangle
            .nodes
            .iter()
            .zip(self.shapes())
            .map(|(&node, shape)| shape * field[node])
            .sum()
    }

    pub fn gradient(&self, field: &[f64]) -> DVec2 {
        self.triangle
            .nodes
            .iter()
            .zip(self.gradients())
            .map(|(&node, gradient)| gradient * field[node])
            .sum()
    }
}
