//! The knots of a B-spline in one direction, and the blending of control points by them.

use std::iter::repeat_n;

use glam::{DVec3, DVec4};
use ifclint_model::Instance;

use crate::error::{Fallible, invalid, lacks};
use crate::read;

/// The highest that modelling kernels allow; the work grows with its square.
const MAX_DEGREE: usize = 25;

pub(super) struct Knots {
    degree: usize,
    /// Ascending, and `degree + 1` more than there are control points.
    values: Vec<f64>,
}

impl Knots {
    pub fn read(owner: Instance, attributes: [&str; 3], controls: usize) -> Fallible<Self> {
        let [of_degree, of_knots, of_multiplicities] = attributes;
        let degree = owner.number(of_degree).map(|it| it as usize);
        let degree =
            degree.filter(|&degree| (1..=MAX_DEGREE).contains(&degree) && degree < controls);
        let degree = degree.ok_or_else(|| {
            invalid!(owner, "{it} needs a degree from 1 to 25, and more control points than that")
        })?;
        let count = controls + degree + 1;
        let values: Vec<_> = if owner.is("IfcBezierCurve") {
            let pieces = (controls - 1) / degree;
            let inner = (0..=pieces).flat_map(|knot| repeat_n(knot as f64, degree));
            [0.0].into_iter().chain(inner).chain([pieces as f64]).collect()
        } else {
            let (knots, repeats) =
                (read::numbers(owner, of_knots)?, read::numbers(owner, of_multiplicities)?);
            let repeated = knots
                .into_iter()
                .zip(repeats)
                .flat_map(|(knot, times)| repeat_n(knot, times as usize));
            // One too many is enough to tell, whatever the multiplicities claim.
            repeated.take(count + 1).collect()
        };
        if values.len() != count || !values.is_sorted() || values[degree] >= values[controls] {
            return Err(invalid!(owner, "{it} has knots that do not suit its control points"));
        }
        Ok(Self { degree, values })
    }

    /// From the start of the spline to its end.
    fn used(&self) -> &[f64] {
        &self.values[self.degree..self.values.len() - self.degree]
    }

    /// The distinct knots, between which the spline is smooth.
    pub fn breaks(&self) -> Vec<f64> {
        let mut breaks = self.used().to_vec();
        breaks.dedup();
        breaks
    }

    /// The index of the knot that starts the stretch in which a parameter lies.
    pub fn span(&self, parameter: f64) -> usize {
        let used = self.used();
        let passed = used
            .partition_point(|&knot| knot <= parameter.max(used[0]) && knot < used[used.len() - 1]);
        self.degree + passed.saturating_sub(1)
    }

    /// De Boor's algorithm, on points that are multiplied by their weight and have it as w.
    pub fn blend(&self, span: usize, parameter: f64, control: impl Fn(usize) -> DVec4) -> DVec4 {
        let first = span - self.degree;
        let mut points = [DVec4::ZERO; MAX_DEGREE + 1];
        (0..=self.degree).for_each(|index| points[index] = control(first + index));
        for round in 1..=self.degree {
            for index in (round..=self.degree).rev() {
                let (low, high) =
                    (self.values[first + index], self.values[span + 1 + index - round]);
                points[index] =
                    points[index - 1].lerp(points[index], (parameter - low) / (high - low));
            }
        }
        points[self.degree]
    }
}

/// Without weights, all weigh one.
pub(super) fn weighted(
    owner: Instance,
    points: &[DVec3],
    weights: Option<Vec<f64>>,
) -> Fallible<Vec<DVec4>> {
    let weights = weights.unwrap_or_else(|| vec![1.0; points.len()]);
    if weights.len() != points.len() || !weights.iter().all(|&weight| weight > 0.0) {
        return Err(lacks(owner, "WeightsData"));
    }
    Ok(points.iter().zip(weights).map(|(point, weight)| point.extend(1.0) * weight).collect())
}
