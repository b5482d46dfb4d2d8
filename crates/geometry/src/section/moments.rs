//! The integrals of 1, of the position and of its square over a region, in closed form.

use std::iter::Sum;
use std::ops::Add;

use glam::{DMat2, DVec2};

use crate::Segment;

#[derive(Clone, Copy)]
pub(super) struct AreaMoments {
    pub area: f64,
    pub first: DVec2,
    pub second: DMat2,
}

impl AreaMoments {
    /// Of what a ray from `origin` sweeps along a segment; negative where it turns clockwise.
    /// Round a closed contour, these add up to the moments of what it encloses.
    pub fn swept(segment: &Segment, origin: DVec2) -> Self {
        let [from, to] = [0.0, 1.0].map(|end| segment.point(end) - origin);
        let (area, sum) = (from.perp_dot(to) / 2.0, from + to);
        let second = (outer(from, from) + outer(to, to) + outer(sum, sum)) * (area / 12.0);
        let triangle = Self { area, first: sum * (area / 3.0), second };
        let Segment::Arc { u, v, sweep, .. } = *segment else { return triangle };
        let (sin, cos) = (sweep / 2.0).sin_cos();
        let axes = DMat2::from_cols(u * cos + v * sin, v * cos - u * sin);
        triangle + Self::cap(sweep / 2.0).mapped(axes, from.midpoint(to))
    }

    /// Of the unit circle's part beyond a chord that lies on the y axis, by half its angle.
    fn cap(angle: f64) -> Self {
        /// Below this, the closed forms lose more digits by cancellation than their series omit.
        const SHALLOW: f64 = 0.02;
        let [area, x, xx, yy] = if angle < SHALLOW {
            let power = |exponent| angle.powi(exponent);
            let area = 2.0 / 3.0 * power(3) - 2.0 / 15.0 * power(5) + 4.0 / 315.0 * power(7);
            let fifth = 2.0 / 15.0 * power(5);
            let (x, yy) = (fifth - 11.0 / 315.0 * power(7), fifth - 4.0 / 63.0 * power(7));
            [area, x, 4.0 / 105.0 * power(7), yy]
        } else {
            let (sin, cos) = angle.sin_cos();
            let (area, cube) = (angle - sin * cos, sin.powi(3));
            let xx = area * (0.25 + cos * cos) - 5.0 / 6.0 * cube * cos;
            [area, 2.0 / 3.0 * cube - cos * area, xx, area / 4.0 - cube * cos / 6.0]
        };
        Self { area, first: DVec2::new(x, 0.0), second: DMat2::from_diagonal(DVec2::new(xx, yy)) }
    }

    fn mapped(self, axes: DMat2, shift: DVec2) -> Self {
        let (scale, first) = (axes.determinant(), axes * self.first);
        let shifted = outer(first, shift) + outer(shift, first) + outer(shift, shift) * self.area;
        Self {
            area: self.area * scale,
            first: (first + shift * self.area) * scale,
            second: (axes * self.second * axes.transpose() + shifted) * scale,
        }
    }
}

fn outer(a: DVec2, b: DVec2) -> DMat2 {
    DMat2::from_cols(a * b.x, a * b.y)
}

impl Add for AreaMoments {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            area: self.area + other.area,
            first: self.first + other.first,
            second: self.second + other.second,
        }
    }
}

impl Sum for AreaMoments {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self { area: 0.0, first: DVec2::ZERO, second: DMat2::ZERO }, Add::add)
    }
}
