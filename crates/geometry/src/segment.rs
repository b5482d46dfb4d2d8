//! A line or an arc, in the plane or in space. Every curve is read as a row of these.

use std::f64::consts::TAU;
use std::ops::{Add, Mul, Sub};

use glam::{DAffine3, DVec2, DVec3};

/// What is shorter than this many metres is rounding noise.
pub(super) const NOISE: f64 = 1e-10;

/// Which edges of a curve or a profile are read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Edges {
    #[default]
    WithLength,
    /// Also those that have shrunk to a point, since they count where edges pair by their order.
    All,
}

pub trait Vector: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<f64, Output = Self> {
    fn dot(self, other: Self) -> f64;

    fn length(self) -> f64 {
        self.dot(self).sqrt()
    }
}

impl Vector for DVec2 {
    fn dot(self, other: Self) -> f64 {
        Self::dot(self, other)
    }
}

impl Vector for DVec3 {
    fn dot(self, other: Self) -> f64 {
        Self::dot(self, other)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment<V = DVec2> {
    Line {
        from: V,
        to: V,
    },
    /// `centre + u cos t + v sin t` for t from zero to `sweep`, which is positive.
    Arc {
        centre: V,
        u: V,
        v: V,
        sweep: f64,
    },
}

/// A segment in space.
pub type CurvePiece = Segment<DVec3>;

impl<V: Vector> Segment<V> {
    /// Zero for a line.
    pub fn sweep(&self) -> f64 {
        if let Self::Arc { sweep, .. } = *self { sweep } else { 0.0 }
    }

    /// Zero for a line; for an elliptical arc, about its longer radius.
    pub fn radius(&self) -> f64 {
        if let Self::Arc { u, v, .. } = *self { u.length().max(v.length()) } else { 0.0 }
    }

    pub fn is_circular(&self) -> bool {
        /// As a share of the radius squared.
        const ROUNDING: f64 = 2e-12;
        let Self::Arc { u, v, .. } = *self else { return false };
        (u.dot(u) - v.dot(v)).abs().max(u.dot(v).abs()) <= ROUNDING * u.dot(u)
    }

    /// `share` runs from zero to one.
    pub fn point(&self, share: f64) -> V {
        match *self {
            Self::Line { from, to } => from * (1.0 - share) + to * share,
            Self::Arc { centre, u, v, sweep } => {
                centre + u * (share * sweep).cos() + v * (share * sweep).sin()
            }
        }
    }

    /// The derivative of [`Self::point`].
    pub fn velocity(&self, share: f64) -> V {
        match *self {
            Self::Line { from, to } => to - from,
            Self::Arc { u, v, sweep, .. } => {
                (v * (share * sweep).cos() - u * (share * sweep).sin()) * sweep
            }
        }
    }

    /// Exact for a line or a circular arc.
    pub fn length(&self) -> f64 {
        self.velocity(0.5).length()
    }

    pub fn has_length(&self) -> bool {
        self.velocity(0.0).length() > NOISE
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

    pub fn reversed(&self) -> Self {
        self.between(1.0, 0.0)
    }

    /// The share, on the whole line or conic, at which a point of it lies. An angle is taken
    /// within half a turn of the middle.
    pub fn share_at(&self, point: V) -> f64 {
        match *self {
            Self::Line { from, to } => (point - from).dot(to - from) / (to - from).dot(to - from),
            Self::Arc { centre, u, v, sweep } => {
                let (along_u, along_v) = ((point - centre).dot(u), (point - centre).dot(v));
                let cos = along_u * v.dot(v) - along_v * u.dot(v);
                let sin = along_v * u.dot(u) - along_u * u.dot(v);
                let angle = sin.atan2(cos);
                (angle - ((angle - sweep / 2.0) / TAU).round() * TAU) / sweep
            }
        }
    }

    /// The share of the point between the ends that is nearest to another.
    pub fn nearest_share(&self, point: V) -> f64 {
        let share = self.share_at(point);
        if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) }
    }

    pub fn distance_to(&self, point: V) -> f64 {
        (self.point(self.nearest_share(point)) - point).length()
    }

    /// Points from end to end whose chords stray by at most `sag`.
    pub fn flattened(&self, sag: f64) -> impl Iterator<Item = V> {
        const MAX_CHORDS: f64 = 20_000.0;
        let chords = match *self {
            Self::Line { .. } => 1.0,
            Self::Arc { u, v, sweep, .. } => {
                sweep * (u.length().hypot(v.length()) / (8.0 * sag)).sqrt()
            }
        };
        self.divided((chords.min(MAX_CHORDS).ceil() as u32).max(1))
    }

    /// The ends of so many equal chords.
    pub fn divided(&self, chords: u32) -> impl Iterator<Item = V> {
        (0..=chords).map(move |step| self.point(f64::from(step) / f64::from(chords)))
    }

    /// Under an affine map, given by what it does to a point and to a vector.
    pub fn mapped<W>(&self, point: impl Fn(V) -> W, vector: impl Fn(V) -> W) -> Segment<W> {
        match *self {
            Self::Line { from, to } => Segment::Line { from: point(from), to: point(to) },
            Self::Arc { centre, u, v, sweep } => {
                Segment::Arc { centre: point(centre), u: vector(u), v: vector(v), sweep }
            }
        }
    }
}

impl Segment {
    /// In space, at a height.
    pub(super) fn lifted(&self, z: f64) -> CurvePiece {
        self.mapped(|point| point.extend(z), |vector| vector.extend(0.0))
    }
}

impl CurvePiece {
    /// Of length one, or zero if the piece has no length.
    pub fn tangent(&self, share: f64) -> DVec3 {
        self.velocity(share).normalize_or_zero()
    }

    pub fn seen_from_above(&self) -> Segment {
        self.mapped(DVec3::truncate, DVec3::truncate)
    }

    pub fn placed(&self, by: &DAffine3) -> Self {
        self.mapped(|point| by.transform_point3(point), |vector| by.transform_vector3(vector))
    }
}

pub(super) fn reversed<V: Vector>(segments: &[Segment<V>]) -> Vec<Segment<V>> {
    segments.iter().rev().map(Segment::reversed).collect()
}

pub(super) fn lines<V: Copy>(points: &[V]) -> impl Iterator<Item = Segment<V>> {
    points.array_windows().map(|&[from, to]| Segment::Line { from, to })
}

/// Each item with the next, and the last with the first.
pub(super) fn around<T: Copy>(items: &[T]) -> impl Iterator<Item = [T; 2]> {
    items.iter().zip(items.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}

/// Unlike an arc cosine, it keeps the digits of a small angle, and is zero for a zero vector.
pub(super) fn angle(one: DVec3, other: DVec3) -> f64 {
    one.cross(other).length().atan2(one.dot(other))
}
