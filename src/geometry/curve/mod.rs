//! Reads the plane curves that bound profiles, as lines and arcs. A constant z is dropped.

mod basis;
mod fit;
mod offset;
mod spline;

pub(super) use offset::{Offset, offset};

use glam::{DVec2, DVec3};

use super::error::{Fallible, invalid};
use super::read::{self, Read};
use super::{Contour, ContourKind, DEFAULT_PRECISION, Segment};
use crate::model::Instance;
use basis::Basis;

/// Composite curves are seldom nested at all; this ends a cycle.
const MAX_DEPTH: usize = 32;
/// Curves that share their parts can describe more segments than the file has bytes.
pub(super) const MAX_SEGMENTS: usize = 2_000_000;
/// What is shorter than this many metres is rounding noise.
pub(super) const NOISE: f64 = 1e-10;

/// A curve as it is written: one segment need not start where the one before ends.
#[derive(Clone, Debug, Default)]
pub struct Curve {
    pub segments: Vec<Segment>,
}

impl Curve {
    pub fn read(curve: Instance) -> Fallible<Self> {
        let mut segments = segments(curve, 0, &mut 0)?;
        if !segments.iter().all(|it| it.point(0.5).is_finite()) {
            return Err(invalid(curve, "has no finite shape"));
        }
        segments.retain(|it| it.velocity(0.0).length() > NOISE);
        Ok(Self { segments })
    }

    /// Without a segment that is written twice running, or again at the end.
    pub fn without_repeats(mut self) -> Self {
        self.segments.dedup();
        if matches!(self.segments[..], [first, .., last] if first == last) {
            self.segments.pop();
        }
        self
    }

    /// Each segment with the next, and the last with the first.
    fn joints(&self) -> impl Iterator<Item = (&Segment, &Segment)> {
        self.segments.iter().zip(self.segments.iter().cycle().skip(1))
    }

    /// The two sides of the widest gap that keeps it from being a closed loop.
    pub fn widest_gap(&self, tolerance: f64) -> Option<[DVec2; 2]> {
        /// Exporters round the angles at which they trim arcs, and the size of a degree.
        const ANGLE_ROUNDING: f64 = 1e-4;
        let gaps = self.joints().filter_map(|(before, after)| {
            let (end, start) = (before.point(1.0), after.point(0.0));
            let slack = ANGLE_ROUNDING * (radius(before) + radius(after));
            (end.distance(start) > tolerance + slack).then_some([end, start])
        });
        gaps.max_by(|[a, b], [c, d]| a.distance(*b).total_cmp(&c.distance(*d)))
    }

    /// Segments without gaps. A line's end is moved over a slight gap, since a bridge there could
    /// run backwards; any other gap is bridged by a line.
    pub(super) fn joined(mut self, is_loop: bool) -> Vec<Segment> {
        /// The share of a line's length by which its end may be moved.
        const SLIGHT: f64 = 0.01;
        /// Between two arcs, a gap of under this many metres is left as it is.
        const MIN_BRIDGE: f64 = 1e-6;
        let count = self.segments.len();
        let mut bridges = vec![None; count];
        for (index, bridge) in bridges.iter_mut().enumerate() {
            let next = (index + 1) % count;
            let (end, start) = (self.segments[index].point(1.0), self.segments[next].point(0.0));
            let gap = end.distance(start);
            if gap <= NOISE || next == 0 && !is_loop {
                continue;
            }
            match (self.segments[index], self.segments[next]) {
                (Segment::Line { from, to }, _) if gap < SLIGHT * from.distance(to) => {
                    self.segments[index] = Segment::Line { from, to: start };
                }
                (_, Segment::Line { from, to }) if gap < SLIGHT * from.distance(to) => {
                    self.segments[next] = Segment::Line { from: end, to };
                }
                _ if gap < MIN_BRIDGE => {}
                _ => *bridge = Some(Segment::Line { from: end, to: start }),
            }
        }
        let pairs = self.segments.into_iter().zip(bridges);
        pairs.flat_map(|(segment, bridge)| [Some(segment), bridge]).flatten().collect()
    }

    /// As a loop, whichever way it runs.
    pub fn closed(self) -> Contour {
        Contour::new(ContourKind::Outer, self.joined(true))
    }
}

impl Contour {
    /// The corners of a polygon that follows a loop within `sag`; the first is not repeated.
    pub fn polygon(&self, sag: f64) -> Vec<DVec2> {
        /// However small an arc is, a chord spans no more than half a radian of it.
        const MAX_RELATIVE_SAG: f64 = 0.04;
        let corners = |it| Segment::flattened(it, sag.min(radius(it) * MAX_RELATIVE_SAG)).skip(1);
        self.segments.iter().flat_map(corners).collect()
    }
}

/// Zero for a line; for an elliptical arc, about its longer radius.
fn radius(segment: &Segment) -> f64 {
    match *segment {
        Segment::Line { .. } => 0.0,
        Segment::Arc { u, v, .. } => u.length().max(v.length()),
    }
}

fn segments(curve: Instance, depth: usize, work: &mut usize) -> Fallible<Vec<Segment>> {
    if depth > MAX_DEPTH {
        return Err(invalid(curve, "contains itself, or is nested over 32 deep"));
    }
    let segments = if curve.is("IfcIndexedPolyCurve") {
        indexed(curve)?
    } else if curve.is("IfcTrimmedCurve") {
        basis::trimmed(curve)?
    } else if curve.is("IfcOffsetCurve2D") {
        let parent = segments(curve.part("BasisCurve")?, depth + 1, work)?;
        offset(&parent, curve.metres("Distance")?).segments
    } else if curve.is("IfcCompositeCurve") {
        let mut all = Vec::new();
        for part in curve.parts("Segments")? {
            if part.is("IfcCurveSegment") {
                all.extend(basis::placed(part)?);
                continue;
            }
            let parent = segments(part.part("ParentCurve")?, depth + 1, work)?;
            let is_forwards = part.boolean("SameSense") != Some(false);
            all.extend(if is_forwards { parent } else { reversed(&parent) });
        }
        all
    } else {
        Basis::of(curve)?.whole().ok_or_else(|| invalid(curve, "has no ends"))?
    };
    *work += 1 + segments.len();
    if *work > MAX_SEGMENTS {
        return Err(invalid(curve, "takes a curve past 2,000,000 segments"));
    }
    Ok(segments)
}

pub(super) fn reversed(segments: &[Segment]) -> Vec<Segment> {
    segments.iter().rev().map(|it| it.between(1.0, 0.0)).collect()
}

pub(super) fn lines(points: &[DVec2]) -> impl Iterator<Item = Segment> {
    points.array_windows().map(|&[from, to]| Segment::Line { from, to })
}

fn points(owner: Instance, attribute: &str) -> Fallible<Vec<DVec2>> {
    let points = owner.parts(attribute)?.into_iter().map(read::point);
    level(owner, &points.collect::<Fallible<Vec<_>>>()?)
}

fn level(owner: Instance, points: &[DVec3]) -> Fallible<Vec<DVec2>> {
    if points.iter().any(|it| (it.z - points[0].z).abs() > DEFAULT_PRECISION) {
        return Err(invalid(owner, "does not lie in the plane of its profile"));
    }
    Ok(points.iter().map(|it| it.truncate()).collect())
}

fn indexed(curve: Instance) -> Fallible<Vec<Segment>> {
    let points = read::point_list(curve.part("Points")?)?;
    let Some(parts) = curve.list("Segments") else {
        return Ok(lines(&level(curve, &points)?).collect());
    };
    let mut segments = Vec::new();
    for part in parts.iter() {
        let is_arc = part.typed().is_some_and(|it| it.0.eq_ignore_ascii_case("IfcArcIndex"));
        let corners = level(curve, &read::indexed(curve, part.untyped(), &points)?)?;
        match corners[..] {
            [from, via, to] if is_arc => segments.push(fit::through(from, via, to)),
            _ => segments.extend(lines(&corners)),
        }
    }
    Ok(segments)
}
