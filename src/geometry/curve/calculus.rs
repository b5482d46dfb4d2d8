//! Integrals, roots and polynomials, for the curves that have no closed form.

use std::ops::{Add, Mul};

/// The integral by five-point Gauss-Legendre rules on equal panels. For the sine and cosine of a
/// heading that turns by a radian or less in each panel, the error is that of rounding.
pub(super) fn integrate<T>(from: f64, to: f64, function: impl Fn(f64) -> T) -> T
where
    T: Default + Add<Output = T> + Mul<f64, Output = T>,
{
    const PANELS: u32 = 32;
    const NODES_AND_WEIGHTS: [(f64, f64); 5] = [
        (-0.906_179_845_938_664, 0.236_926_885_056_189_1),
        (-0.538_469_310_105_683_1, 0.478_628_670_499_366_5),
        (0.0, 0.568_888_888_888_888_9),
        (0.538_469_310_105_683_1, 0.478_628_670_499_366_5),
        (0.906_179_845_938_664, 0.236_926_885_056_189_1),
    ];
    let half = (to - from) / f64::from(2 * PANELS);
    let mut sum = T::default();
    for panel in 0..PANELS {
        let middle = from + half * f64::from(2 * panel + 1);
        for (node, weight) in NODES_AND_WEIGHTS {
            sum = sum + function(middle + half * node) * weight;
        }
    }
    sum * half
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
