//! B-spline curves and surfaces, and Bézier curves, rational or not.

use glam::{DVec2, DVec3, DVec4};
use ifclint_model::Instance;

use super::fit;
use super::knots::{Knots, weighted};
use super::path::{MAX_SEGMENTS, Path};
use crate::error::{Fallible, lacks};
use crate::read;

pub struct Spline {
    knots: Knots,
    controls: Vec<DVec4>,
    tolerance: f64,
}

impl Spline {
    pub fn read(curve: Instance) -> Fallible<Self> {
        let points = read::points(curve, "ControlPointsList")?;
        let knots = Knots::read(curve, ["Degree", "Knots", "KnotMultiplicities"], points.len())?;
        let weights = curve.get("WeightsData").map(|_| read::numbers(curve, "WeightsData"));
        let corner = |pick: fn(DVec3, DVec3) -> DVec3| points.iter().copied().fold(points[0], pick);
        let tolerance = fit::TOLERANCE * corner(DVec3::min).distance(corner(DVec3::max));
        Ok(Self { knots, controls: weighted(curve, &points, weights.transpose()?)?, tolerance })
    }

    /// The stretches between knots, each with the index of the knot that starts it.
    fn spans(&self) -> impl Iterator<Item = (usize, [f64; 2])> {
        let stretches: Vec<_> = self.knots.breaks().array_windows().copied().collect();
        stretches.into_iter().map(|[low, high]| (self.knots.span(low), [low, high]))
    }

    fn point(&self, span: usize, parameter: f64) -> DVec3 {
        let point = self.knots.blend(span, parameter, |index| self.controls[index]);
        point.truncate() / point.w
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
            let (mut least_distance, mut best) = (f64::INFINITY, low);
            for _ in 0..ROUNDS {
                let step = (high - low) / f64::from(SAMPLES);
                for sample in (0..=SAMPLES).map(|index| low + step * f64::from(index)) {
                    let distance = self.point(span, sample).distance(point);
                    if distance < least_distance {
                        (least_distance, best) = (distance, sample);
                    }
                }
                (low, high) = (low.max(best - step), high.min(best + step));
            }
            (least_distance, best)
        });
        let nearest = nearest.min_by(|(distance, _), (other, _)| distance.total_cmp(other));
        nearest.map_or(0.0, |(_, parameter)| parameter)
    }
}

pub struct SplineSurface {
    knots: [Knots; 2],
    /// Row after row, and a row runs along the second parameter.
    controls: Vec<DVec4>,
    row_length: usize,
}

impl SplineSurface {
    pub fn read(surface: Instance) -> Fallible<Self> {
        let rows = |name| {
            let rows =
                surface.list(name).and_then(|rows| rows.iter().map(|row| row.list()).collect());
            rows.ok_or_else(|| lacks(surface, name))
        };
        let controls: Vec<_> = rows("ControlPointsList")?;
        let row_length = controls.first().map_or(0, |row| row.len());
        let points = controls.iter().flat_map(|row| row.iter()).map(|point| {
            let point = surface.model().resolve(point);
            read::point(point.ok_or_else(|| lacks(surface, "ControlPointsList"))?)
        });
        let points = points.collect::<Fallible<Vec<_>>>()?;
        if controls.iter().any(|row| row.len() != row_length) {
            return Err(lacks(surface, "ControlPointsList"));
        }
        let weights = surface.get("WeightsData").map(|_| rows("WeightsData")).transpose()?;
        let weights = weights.map(|rows| {
            rows.iter().flat_map(|row| row.iter()).filter_map(|it| it.number()).collect()
        });
        let knots = [
            Knots::read(surface, ["UDegree", "UKnots", "UMultiplicities"], controls.len())?,
            Knots::read(surface, ["VDegree", "VKnots", "VMultiplicities"], row_length)?,
        ];
        Ok(Self { knots, controls: weighted(surface, &points, weights)?, row_length })
    }

    pub fn breaks(&self) -> [Vec<f64>; 2] {
        self.knots.each_ref().map(Knots::breaks)
    }

    pub fn point(&self, at: DVec2) -> DVec3 {
        let [across, along] = &self.knots;
        let span = along.span(at.y);
        let on_row =
            |row| along.blend(span, at.y, |index| self.controls[row * self.row_length + index]);
        let point = across.blend(across.span(at.x), at.x, on_row);
        point.truncate() / point.w
    }
}
