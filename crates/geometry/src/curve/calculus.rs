//! Integrals, roots and polynomials, for the curves that have no closed form.

use std::ops::{Add, Mul};

use crate::quadrature::GAUSS_5;

/// The integral by five-point Gauss-Legendre rules on equal panels. For the sine and cosine of a
/// heading that turns by a radian or less in each panel, the error is that of rounding.
pub(super) fn integrate<T>(from: f64, to: f64, function: impl Fn(f64) -> T) -> T
where
    T: Default + Add<Output = T> + Mul<f64, Output = T>,
{
    const PANELS: u32 = 32;
    let width = (to - from) / f64::from(PANELS);
    let mut sum = T::default();
    for panel in 0..PANELS {
        for (node, weight) in GAUSS_5 {
            sum = sum + function(from + width * (f64::from(panel) + node)) * weight;
        }
    }
    sum * width
}

/// Where a function is zero, by Newton's method. The function gives its value, in metres, and
/// its derivative.
pub(super) fn solve(mut guess: f64, function: impl Fn(f64) -> (f64, f64)) -> Option<f64> {
    const STEPS: usize = 60;
    const CLOSE_ENOUGH: f64 = 1e-10;
    for _ in 0..STEPS {
        let (value, derivative) = function(guess);
        if value.abs() <= CLOSE_ENOUGH {
            return Some(guess);
        }
        guess -= value / derivative;
    }
    None
}

/// A polynomial by its coefficients, the constant first.
#[derive(Clone, Default)]
pub(super) struct Polynomial(pub Vec<f64>);

impl Polynomial {
    pub fn at(&self, x: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, coefficient| sum * x + coefficient)
    }

    pub fn slope(&self, x: f64) -> f64 {
        let terms = self.0.iter().enumerate().skip(1).rev();
        terms.fold(0.0, |sum, (power, coefficient)| sum * x + coefficient * power as f64)
    }
}
