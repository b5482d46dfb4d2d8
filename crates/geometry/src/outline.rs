//! Plane figures of lines and circular or elliptical arcs.

use std::f64::consts::{PI, TAU};

use glam::{DAffine2, DVec2};

use super::quadrature::quadrature;
use super::segment::{Segment, lines, reversed};

impl Segment {
    /// The ends, and the points between them that lie furthest along or against a direction.
    pub fn extremes(&self, direction: DVec2) -> impl Iterator<Item = DVec2> {
        let inner = match *self {
            Self::Line { .. } => [0.0; 2],
            Self::Arc { u, v, sweep, .. } => {
                let angle = v.dot(direction).atan2(u.dot(direction)).rem_euclid(PI);
                [angle / sweep, (angle + PI) / sweep]
            }
        };
        let inner = inner.into_iter().filter(|&share| 0.0 < share && share < 1.0);
        [0.0, 1.0].into_iter().chain(inner).map(|share| self.point(share))
    }

    pub(super) fn transformed(&self, by: &DAffine2) -> Self {
        self.mapped(|point| by.transform_point2(point), |vector| by.transform_vector2(vector))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ContourKind {
    /// Runs anticlockwise.
    Outer,
    /// Runs clockwise.
    Hole,
    Open,
}

/// Segments that each start where the one before ends.
#[derive(Clone, Debug, PartialEq)]
pub struct Contour {
    pub kind: ContourKind,
    pub segments: Vec<Segment>,
}

impl Contour {
    /// Turns the segments to run the way that their kind does.
    pub fn new(kind: ContourKind, segments: Vec<Segment>) -> Self {
        let contour = Self { kind, segments };
        let origin = contour.segments.first().map(|it| it.point(0.0)).unwrap_or_default();
        let area: f64 = contour.steps().map(|(point, step)| (point - origin).perp_dot(step)).sum();
        let is_clockwise = area < 0.0;
        let is_backwards = match kind {
            ContourKind::Outer => is_clockwise,
            ContourKind::Hole => !is_clockwise,
            ContourKind::Open => false,
        };
        if is_backwards { contour.reversed() } else { contour }
    }

    pub fn reversed(&self) -> Self {
        Self { kind: self.kind, segments: reversed(&self.segments) }
    }

    /// Points with the stretch of contour that each stands for in an integral.
    pub(super) fn steps(&self) -> impl Iterator<Item = (DVec2, DVec2)> {
        self.segments.iter().flat_map(|segment| {
            quadrature(segment.sweep())
                .into_iter()
                .map(|(at, weight)| (segment.point(at), segment.velocity(at) * weight))
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline {
    pub contours: Vec<Contour>,
}

impl Outline {
    pub fn segments(&self) -> impl Iterator<Item = &Segment> {
        self.contours.iter().flat_map(|contour| &contour.segments)
    }

    pub fn is_closed(&self) -> bool {
        self.contours.iter().all(|contour| contour.kind != ContourKind::Open)
    }

    /// Whether each segment has a counterpart in the other, so that one can turn into the other.
    pub fn pairs_with(&self, other: &Self) -> bool {
        let layout = |contour: &Contour| (contour.kind, contour.segments.len());
        self.contours.iter().map(layout).eq(other.contours.iter().map(layout))
    }

    /// The least and the greatest dot product of a point with `direction`.
    pub fn extent(&self, direction: DVec2) -> Option<[f64; 2]> {
        let reaches = self
            .segments()
            .flat_map(|segment| segment.extremes(direction))
            .map(|point| [point.dot(direction); 2]);
        reaches.reduce(|[low, high], [reach, _]| [low.min(reach), high.max(reach)])
    }

    /// The lower left and the upper right corner.
    pub fn bounds(&self) -> Option<[DVec2; 2]> {
        let (x, y) = (self.extent(DVec2::X)?, self.extent(DVec2::Y)?);
        Some([0, 1].map(|end| DVec2::new(x[end], y[end])))
    }

    pub fn transformed(&self, by: &DAffine2) -> Self {
        let contour = |contour: &Contour| {
            Contour::new(
                contour.kind,
                contour.segments.iter().map(|it| it.transformed(by)).collect(),
            )
        };
        Self { contours: self.contours.iter().map(contour).collect() }
    }

    pub fn rectangle(low: DVec2, high: DVec2) -> Self {
        let corners = [low, low.with_x(high.x), high, low.with_y(high.y), low];
        let sides = lines(&corners).collect();
        Self { contours: vec![Contour::new(ContourKind::Outer, sides)] }
    }

    pub fn ellipse(semi_axes: DVec2) -> Self {
        let (u, v) = (DVec2::X * semi_axes, DVec2::Y * semi_axes);
        let arc = Segment::Arc { centre: DVec2::ZERO, u, v, sweep: TAU };
        Self { contours: vec![Contour::new(ContourKind::Outer, vec![arc])] }
    }

    pub fn with_hole(mut self, hole: Self) -> Self {
        self.contours.extend(
            hole.contours
                .into_iter()
                .map(|contour| Contour::new(ContourKind::Hole, contour.segments)),
        );
        self
    }
}
