//! Polygons whose corners are rounded.
//!
//! A shape lists its [`ProfileCorner`]s. A [`Polygon`] makes a [`Bend`] of each, which knows how
//! much of the edges on either side its arc takes. From that come the outline's segments, and the
//! radii that do not fit.

use glam::DVec2;

use super::sketch::DimensionMark;
use crate::Segment;
use crate::segment::{Edges, NOISE};

/// A corner's radius, and the attribute that states it.
#[derive(Clone, Copy, Default)]
pub(super) struct Radius {
    pub attribute: &'static str,
    pub metres: f64,
    /// What the corner adds to the stated radius, as the outside of a bend adds the wall.
    pub extra: f64,
}

#[derive(Clone, Copy)]
pub(super) struct ProfileCorner {
    pub point: DVec2,
    pub radius: Radius,
}

pub(super) fn sharp(x: f64, y: f64) -> ProfileCorner {
    round(x, y, Radius::default())
}

pub(super) fn round(x: f64, y: f64, radius: Radius) -> ProfileCorner {
    ProfileCorner { point: DVec2::new(x, y), radius }
}

impl ProfileCorner {
    pub fn scaled(self, x: f64, y: f64) -> Self {
        Self { point: self.point * DVec2::new(x, y), ..self }
    }
}

/// The right half of a shape, from bottom to top, followed by its mirror image.
pub(super) fn with_left_half(right: &[ProfileCorner]) -> Vec<ProfileCorner> {
    right.iter().copied().chain(right.iter().rev().map(|it| it.scaled(-1.0, 1.0))).collect()
}

/// A corner with the directions in which the polygon arrives and leaves.
struct Bend {
    corner: ProfileCorner,
    /// How many more corners of the shape have fallen on this one.
    repeats: usize,
    before: DVec2,
    after: DVec2,
}

impl Bend {
    fn turn(&self) -> f64 {
        self.before.perp_dot(self.after).atan2(self.before.dot(self.after))
    }

    fn radius(&self) -> f64 {
        self.corner.radius.metres + self.corner.radius.extra
    }

    /// How much of each edge the arc takes, for a radius of one.
    fn setback_rate(&self) -> f64 {
        (self.turn().abs() / 2.0).tan()
    }

    fn setback(&self) -> f64 {
        self.radius() * self.setback_rate()
    }

    /// An edge and an arc, each without length, that stand in for a corner.
    fn vanished(&self) -> [Segment; 2] {
        let point = self.corner.point + self.after * self.setback();
        let (u, v, sweep) = (DVec2::ZERO, DVec2::ZERO, self.turn().abs());
        [Segment::Line { from: point, to: point }, Segment::Arc { centre: point, u, v, sweep }]
    }

    fn arc(&self) -> Option<Segment> {
        let u = self.before.perp() * -self.radius() * self.turn().signum();
        let centre = self.corner.point - self.before * self.setback() - u;
        let (v, sweep) = (self.before * self.radius(), self.turn().abs());
        (self.setback() > NOISE).then_some(Segment::Arc { centre, u, v, sweep })
    }
}

/// What the corner at one end of a face takes of it.
#[derive(Clone, Copy, Debug)]
pub struct End {
    /// The attribute that states its radius. Empty if the corner is always sharp.
    pub attribute: &'static str,
    pub radius: f64,
    /// How much of the face its arc takes, and how much more for each metre more of radius.
    pub setback: f64,
    pub setback_rate: f64,
}

pub(super) struct Polygon(Vec<Bend>);

impl Polygon {
    pub fn new(corners: &[ProfileCorner]) -> Self {
        let corners: Vec<_> = corners.chunk_by(|a, b| a.point.distance(b.point) < NOISE).collect();
        let count = corners.len();
        let edge = |from: usize| {
            (corners[(from + 1) % count][0].point - corners[from % count][0].point)
                .normalize_or_zero()
        };
        let bend = |index: usize| Bend {
            corner: corners[index][0],
            repeats: corners[index].len() - 1,
            before: edge(index + count - 1),
            after: edge(index),
        };
        Self((0..count).map(bend).collect())
    }

    fn edges(&self) -> impl Iterator<Item = (&Bend, &Bend)> {
        self.0.iter().zip(self.0.iter().cycle().skip(1))
    }

    /// Where arcs take more than the edge between them, that edge runs backwards.
    pub fn segments(&self, edges: Edges) -> Vec<Segment> {
        let mut segments = Vec::new();
        for (start, end) in self.edges() {
            let from = start.corner.point + start.after * start.setback();
            let to = end.corner.point - end.before * end.setback();
            let vanished @ [_, sharp] = end.vanished();
            segments.extend([Segment::Line { from, to }, end.arc().unwrap_or(sharp)]);
            segments.extend(std::iter::repeat_n(vanished, end.repeats).flatten());
        }
        segments.retain(|segment| edges == Edges::All || segment.has_length());
        segments
    }

    /// The two ends of each edge.
    pub fn ends(&self) -> impl Iterator<Item = [End; 2]> {
        let end = |bend: &Bend| {
            let Radius { attribute, metres, .. } = bend.corner.radius;
            End {
                attribute,
                radius: metres,
                setback: bend.setback(),
                setback_rate: bend.setback_rate(),
            }
        };
        self.edges().map(move |(from, to)| [end(from), end(to)])
    }

    pub fn marks(&self) -> impl Iterator<Item = DimensionMark> {
        self.0.iter().filter(|bend| bend.corner.radius.extra == 0.0).filter_map(|bend| {
            let arc @ Segment::Arc { centre, .. } = bend.arc()? else { return None };
            Some(DimensionMark {
                attribute: bend.corner.radius.attribute,
                ends: [centre, arc.point(0.5)],
            })
        })
    }

    /// Each radius that overruns an edge, with the greatest value that would not.
    pub fn overruns(&self) -> impl Iterator<Item = (&'static str, f64)> {
        self.edges().filter_map(|(start, end)| {
            let length = start.corner.point.distance(end.corner.point);
            let excess = start.setback() + end.setback() - length;
            let (greater, lesser) =
                if start.setback() > end.setback() { (start, end) } else { (end, start) };
            let Radius { attribute, metres, .. } = greater.corner.radius;
            // If one attribute rounds both ends, a smaller value frees room at both.
            let shared = if lesser.corner.radius.attribute == attribute { 1.0 } else { 0.0 };
            let limit = metres - excess / (greater.setback_rate() + shared * lesser.setback_rate());
            (excess > NOISE + 1e-9 * length).then_some((attribute, limit.max(0.0)))
        })
    }
}
