//! B-spline and Bézier curves, rational or not.

use std::iter::repeat_n;

use glam::{DVec3, DVec4};

use super::fit;
use super::path::Path;
use super::reader::MAX_SEGMENTS;
use crate::geometry::error::{Fallible, invalid, lacks};
use crate::geometry::read;
use crate::model::Instance;

/// The highest that modelling kernels allow; the work grows with its square.
const MAX_DEGREE: usize = 25;

pub struct Spline {
    degree: usize,
    /// Each times its weight, with the weight as w. There are more of them than `degree`.
    controls: Vec<DVec4>,
    /// Ascending, and `degree + 1` more than there are controls.
    knots: Vec<f64>,
    tolerance: f64,
}

impl Spline {
    pub fn read(curve: Instance) -> Fallible<Self> {
        let points = read::points(curve, "ControlPointsList")?;
        let degree = curve.number("Degree").map(|it| it as usize);
        let degree = degree.filter(|&it| (1..=MAX_DEGREE).contains(&it) && it < points.len());
        let degree = degree.ok_or_else(|| {
            invalid(curve, "needs a degree from 1 to 25, and more control points than that")
        })?;
        let weights = match curve.get("WeightsData") {
            Some(_) => read::numbers(curve, "WeightsData")?,
            None => vec![1.0; points.len()],
        };
        if weights.len() != points.len() || !weights.iter().all(|&it| it > 0.0) {
            return Err(lacks(curve, "WeightsData"));
        }
        let count = points.len() + degree + 1;
        let knots = knots(curve, degree, count)?;
        if knots.len() != count || !knots.is_sorted() || knots[degree] >= knots[points.len()] {
            return Err(invalid(curve, "has knots that do not suit its control points"));
        }
        let corner = |pick: fn(DVec3, DVec3) -> DVec3| points.iter().copied().fold(points[0], pick);
        let tolerance = fit::TOLERANCE * corner(DVec3::min).distance(corner(DVec3::max));
        let controls = points.iter().zip(weights).map(|(it, weight)| it.extend(1.0) * weight);
        Ok(Self { degree, controls: controls.collect(), knots, tolerance })
    }

    /// The stretches between knots, each with the index of the knot that starts it.
    fn spans(&self) -> impl Iterator<Item = (usize, [f64; 2])> {
        let spans = self.degree..self.controls.len();
        spans.map(|it| (it, [self.knots[it], self.knots[it + 1]])).filter(|(_, [a, b])| a < b)
    }

    /// De Boor's algorithm.
    fn point(&self, span: usize, parameter: f64) -> DVec3 {
        let first = span - self.degree;
        let mut points = self.controls[first..=span].to_vec();
        for round in 1..=self.degree {
            for index in (round..=self.degree).rev() {
                let (low, high) = (self.knots[first + index], self.knots[span + 1 + index - round]);
                let share = (parameter - low) / (high - low);
                points[index] = points[index - 1].lerp(points[index], share);
            }
        }
        points[self.degree].truncate() / points[self.degree].w
    }

    pub fn between(&self, start: f64, end: f64) -> Path {
        let spans = self.spans().map(|(span, [low, high])| (span, [low.max(start), high.min(end)]));
        let arcs = spans
            .filter(|(_, [low, high])| low < high)
            .flat_map(|(span, range)| fit::arcs(|it| self.point(span, it), range, self.tolerance));
        arcs.take(MAX_SEGMENTS).collect()
    }

    /// Of the nearest point, found by sampling ever more closely.
    pub fn parameter_at(&self, point: DVec3) -> f64 {
        const SAMPLES: u8 = 16;
        const ROUNDS: usize = 12;
        let nearest = self.spans().map(|(span, [mut low, mut high])| {
            let mut best = (f64::INFINITY, low);
            for _ in 0..ROUNDS {
                let step = (high - low) / f64::from(SAMPLES);
                let samples = (0..=SAMPLES).map(|index| low + step * f64::from(index));
                let samples = samples.map(|it| (self.point(span, it).distance(point), it));
                best = samples.fold(best, |best, it| if it.0 < best.0 { it } else { best });
                (low, high) = (low.max(best.1 - step), high.min(best.1 + step));
            }
            best
        });
        nearest.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.0, |it| it.1)
    }
}

/// No more than one knot beyond `count`, whatever the multiplicities claim.
fn knots(curve: Instance, degree: usize, count: usize) -> Fallible<Vec<f64>> {
    if curve.is("IfcBezierCurve") {
        let pieces = (count - degree - 2) / degree;
        let inner = (0..=pieces).flat_map(|knot| repeat_n(knot as f64, degree));
        return Ok([0.0].into_iter().chain(inner).chain([pieces as f64]).collect());
    }
    let (knots, repeats) =
        (read::numbers(curve, "Knots")?, read::numbers(curve, "KnotMultiplicities")?);
    let knots =
        knots.into_iter().zip(repeats).flat_map(|(knot, times)| repeat_n(knot, times as usize));
    Ok(knots.take(count + 1).collect())
}
