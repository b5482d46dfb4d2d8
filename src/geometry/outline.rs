//! Plane figures of lines and circular or elliptical arcs.

use std::f64::consts::{PI, TAU};

use glam::{DAffine2, DVec2};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Line {
        from: DVec2,
        to: DVec2,
    },
    /// `centre + u cos t + v sin t` for t from zero to `sweep`, which is positive.
    Arc {
        centre: DVec2,
        u: DVec2,
        v: DVec2,
        sweep: f64,
    },
}

/// Gauss-Legendre nodes and weights on 0..1, exact up to the fifth and the ninth power.
pub(super) const GAUSS_3: [(f64, f64); 3] = [
    (0.112_701_665_379_258_31, 5.0 / 18.0),
    (0.5, 8.0 / 18.0),
    (0.887_298_334_620_741_7, 5.0 / 18.0),
];
const GAUSS_5: [(f64, f64); 5] = [
    (0.046_910_077_030_668_004, 0.118_463_442_528_094_54),
    (0.230_765_344_947_158_45, 0.239_314_335_249_683_23),
    (0.5, 64.0 / 225.0),
    (0.769_234_655_052_841_5, 0.239_314_335_249_683_23),
    (0.953_089_922_969_332, 0.118_463_442_528_094_54),
];

/// Shares and weights that integrate along a line, or along an arc of this angle to 12 digits.
pub(super) fn quadrature(angle: f64) -> Vec<(f64, f64)> {
    const MAX_STEP: f64 = 0.41;
    if angle == 0.0 {
        return GAUSS_3.into();
    }
    let steps = (angle.min(TAU) / MAX_STEP).ceil();
    let nodes = |step| GAUSS_5.map(|(at, weight)| ((f64::from(step) + at) / steps, weight / steps));
    (0..steps as u8).flat_map(nodes).collect()
}

impl Segment {
    /// Zero for a line.
    pub fn sweep(&self) -> f64 {
        if let Self::Arc { sweep, .. } = *self { sweep } else { 0.0 }
    }

    pub fn is_circular(&self) -> bool {
        let Self::Arc { u, v, .. } = *self else { return false };
        u.perp().distance(v).min(u.perp().distance(-v)) <= 1e-12 * u.length()
    }

    /// `share` runs from zero to one.
    pub fn point(&self, share: f64) -> DVec2 {
        match *self {
            Self::Line { from, to } => from.lerp(to, share),
            Self::Arc { centre, u, v, sweep } => {
                centre + u * (share * sweep).cos() + v * (share * sweep).sin()
            }
        }
    }

    /// The derivative of [`Self::point`].
    pub fn velocity(&self, share: f64) -> DVec2 {
        match *self {
            Self::Line { from, to } => to - from,
            Self::Arc { u, v, sweep, .. } => {
                (v * (share * sweep).cos() - u * (share * sweep).sin()) * sweep
            }
        }
    }

    /// The stretch between two shares, which runs backwards if `end` is the smaller.
    pub fn between(&self, start: f64, end: f64) -> Self {
        match *self {
            Self::Line { .. } => Self::Line { from: self.point(start), to: self.point(end) },
            Self::Arc { centre, u, v, sweep } => {
                let ((sin, cos), sweep) = ((start * sweep).sin_cos(), (end - start) * sweep);
                let (u, v) = (u * cos + v * sin, (v * cos - u * sin) * sweep.signum());
                Self::Arc { centre, u, v, sweep: sweep.abs() }
            }
        }
    }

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

    /// Points from end to end whose chords stray by at most `sag`.
    pub fn flattened(&self, sag: f64) -> impl Iterator<Item = DVec2> {
        const MAX_CHORDS: f64 = 20_000.0;
        let chords = match *self {
            Self::Line { .. } => 1.0,
            Self::Arc { u, v, sweep, .. } => {
                sweep * (u.length().hypot(v.length()) / (8.0 * sag)).sqrt()
            }
        };
        let chords = (chords.min(MAX_CHORDS).ceil() as u32).max(1);
        (0..=chords).map(move |step| self.point(f64::from(step) / f64::from(chords)))
    }

    pub(super) fn transformed(&self, by: &DAffine2) -> Self {
        match *self {
            Self::Line { from, to } => {
                Self::Line { from: by.transform_point2(from), to: by.transform_point2(to) }
            }
            Self::Arc { centre, u, v, sweep } => {
                let [u, v] = [u, v].map(|it| by.transform_vector2(it));
                Self::Arc { centre: by.transform_point2(centre), u, v, sweep }
            }
        }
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
        let is_backwards = kind != ContourKind::Open && (area < 0.0) != (kind == ContourKind::Hole);
        if is_backwards { contour.reversed() } else { contour }
    }

    pub fn reversed(&self) -> Self {
        Self {
            kind: self.kind,
            segments: self.segments.iter().rev().map(|it| it.between(1.0, 0.0)).collect(),
        }
    }

    /// Points with the stretch of contour that each stands for in an integral.
    pub(super) fn steps(&self) -> impl Iterator<Item = (DVec2, DVec2)> {
        self.segments.iter().flat_map(|it| {
            quadrature(it.sweep())
                .into_iter()
                .map(|(at, weight)| (it.point(at), it.velocity(at) * weight))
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

    /// The least and the greatest dot product of a point with `direction`.
    pub fn extent(&self, direction: DVec2) -> Option<[f64; 2]> {
        let reaches =
            self.segments().flat_map(|it| it.extremes(direction)).map(|it| [it.dot(direction); 2]);
        reaches.reduce(|[low, high], [it, _]| [low.min(it), high.max(it)])
    }

    /// The lower left and the upper right corner.
    pub fn bounds(&self) -> Option<[DVec2; 2]> {
        let (x, y) = (self.extent(DVec2::X)?, self.extent(DVec2::Y)?);
        Some([0, 1].map(|end| DVec2::new(x[end], y[end])))
    }

    pub fn transformed(&self, by: &DAffine2) -> Self {
        let contour = |it: &Contour| {
            Contour::new(it.kind, it.segments.iter().map(|it| it.transformed(by)).collect())
        };
        Self { contours: self.contours.iter().map(contour).collect() }
    }

    pub fn rectangle(low: DVec2, high: DVec2) -> Self {
        let corners = [low, low.with_x(high.x), high, low.with_y(high.y), low];
        let sides = super::curve::lines(&corners).collect();
        Self { contours: vec![Contour::new(ContourKind::Outer, sides)] }
    }

    pub fn ellipse(semi_axes: DVec2) -> Self {
        let (u, v) = (DVec2::X * semi_axes, DVec2::Y * semi_axes);
        let arc = Segment::Arc { centre: DVec2::ZERO, u, v, sweep: TAU };
        Self { contours: vec![Contour::new(ContourKind::Outer, vec![arc])] }
    }

    pub fn with_hole(mut self, hole: Self) -> Self {
        self.contours.extend(
            hole.contours.into_iter().map(|it| Contour::new(ContourKind::Hole, it.segments)),
        );
        self
    }
}
