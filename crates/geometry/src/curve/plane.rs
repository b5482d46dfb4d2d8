//! The plane curves that bound profiles. A constant z is dropped.

use glam::DVec2;
use ifclint_model::Instance;

use super::reader::CurveReader;
use crate::error::{Fallible, invalid};
use crate::segment::{Edges, NOISE, around};
use crate::{Contour, ContourKind, DEFAULT_PRECISION, Segment};

/// A curve as it is written: one segment need not start where the one before ends.
#[derive(Clone, Debug, Default)]
pub struct Curve {
    pub segments: Vec<Segment>,
}

impl Curve {
    pub fn read(curve: Instance) -> Fallible<Self> {
        Self::with_edges(curve, Edges::WithLength)
    }

    pub(crate) fn with_edges(curve: Instance, edges: Edges) -> Fallible<Self> {
        let legs = CurveReader::default().bounded(curve)?.legs;
        let mut segments = Vec::with_capacity(legs.len());
        for leg in legs {
            let [start, middle, end] = [0.0, 0.5, 1.0].map(|share| leg.piece.point(share));
            if !middle.is_finite() {
                return Err(invalid!(curve, "{it} has no finite shape"));
            }
            if (middle.z - start.z).abs().max((end.z - start.z).abs()) > DEFAULT_PRECISION {
                return Err(invalid!(curve, "{it} does not lie in the plane of its profile"));
            }
            segments.push(leg.piece.seen_from_above());
        }
        segments.retain(|segment| edges == Edges::All || segment.has_length());
        Ok(Self { segments })
    }

    /// Without a segment that is written twice running, or again at the end.
    pub fn without_repeats(mut self) -> Self {
        self.segments.dedup_by(|next, last| next == last && last.has_length());
        if matches!(self.segments[..], [first, .., last] if first == last && last.has_length()) {
            self.segments.pop();
        }
        self
    }

    /// The two sides of the widest gap that keeps it from being a closed loop.
    pub fn widest_gap(&self, tolerance: f64) -> Option<[DVec2; 2]> {
        /// Exporters round the angles at which they trim arcs, and the size of a degree.
        const ANGLE_ROUNDING: f64 = 1e-4;
        let gaps = around(&self.segments).filter_map(|[before, after]| {
            let (end, start) = (before.point(1.0), after.point(0.0));
            let slack = ANGLE_ROUNDING * (before.radius() + after.radius());
            (end.distance(start) > tolerance + slack).then_some([end, start])
        });
        gaps.max_by(|[a, b], [c, d]| a.distance(*b).total_cmp(&c.distance(*d)))
    }

    /// Segments without gaps. A line's end is moved over a slight gap, since a bridge there could
    /// run backwards; any other gap is bridged by a line.
    pub fn joined(mut self, kind: ContourKind) -> Vec<Segment> {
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
            let is_open_end = next == 0 && kind == ContourKind::Open;
            if gap <= NOISE || is_open_end {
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
        Contour::new(ContourKind::Outer, self.joined(ContourKind::Outer))
    }
}

impl Contour {
    /// The corners of a polygon that follows a loop within `sag`; the first is not repeated.
    pub fn polygon(&self, sag: f64) -> Vec<DVec2> {
        /// However small an arc is, a chord spans no more than half a radian of it.
        const MAX_RELATIVE_SAG: f64 = 0.04;
        let corners = |segment| {
            Segment::flattened(segment, sag.min(Segment::radius(segment) * MAX_RELATIVE_SAG))
                .skip(1)
        };
        self.segments.iter().flat_map(corners).collect()
    }
}
