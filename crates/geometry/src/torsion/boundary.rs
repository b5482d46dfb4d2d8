//! An outline as the edges of a polygon, without those that two of its members share.

use std::f64::consts::TAU;

use glam::DVec2;
use indexmap::IndexSet;

use super::Unsolved;
use crate::segment::around;
use crate::{ContourKind, Outline, Section, Segment};

/// How far a chord may stray from its arc, as a share of the mean thickness.
const SAG: f64 = 1e-3;
/// The least number of chords for a full turn.
const CHORDS_PER_TURN: f64 = 12.0;
const MAX_CORNERS: usize = 30_000;
/// Points that are nearer than this are one, on a section whose radius of gyration is one.
const WELD: f64 = 1e-6;

/// The material lies to the left of each edge.
pub(super) struct Boundary {
    pub points: Vec<DVec2>,
    pub edges: Vec<[usize; 2]>,
}

/// About the centroid, and in multiples of `unit`.
pub(super) fn of(outline: &Outline, section: &Section, unit: f64) -> Result<Boundary, Unsolved> {
    let sag = SAG * 2.0 * section.area / section.perimeter;
    let corners = |segment: &Segment| {
        let least = (segment.sweep() / TAU * CHORDS_PER_TURN).ceil() as usize;
        let chords = (segment.flattened(sag).count() - 1).max(least);
        let points = segment.divided(chords as u32).skip(1);
        Vec::from_iter(points.map(|point| (point - section.centroid) / unit))
    };
    let mut boundary = Boundary { points: Vec::new(), edges: Vec::new() };
    for contour in &outline.contours {
        let room = MAX_CORNERS - boundary.points.len();
        let mut ring = Vec::from_iter(contour.segments.iter().flat_map(corners).take(room + 1));
        if ring.len() > room {
            return Err(Unsolved::TooFine);
        }
        ring.dedup_by(|next, point| next.distance(*point) < WELD);
        if matches!(ring[..], [first, .., last] if first.distance(last) < WELD) {
            ring.pop();
        }
        let indices = Vec::from_iter((boundary.points.len()..).take(ring.len()));
        boundary.edges.extend(around(&indices).filter(|_| ring.len() > 2));
        boundary.points.extend(ring);
    }
    if outline.contours.iter().filter(|contour| contour.kind == ContourKind::Outer).count() > 1 {
        boundary.fuse();
    }
    Ok(boundary)
}

impl Boundary {
    /// Joins the members of a composite profile where they lie against each other.
    fn fuse(&mut self) {
        let points = &self.points;
        let first_at = |point: &DVec2| {
            points.iter().position(|other| other.distance_squared(*point) < WELD * WELD)
        };
        let welded = Vec::from_iter(points.iter().map(|point| first_at(point).unwrap_or(0)));
        let distinct = IndexSet::<usize>::from_iter(welded.iter().copied());
        let mut edges = IndexSet::new();
        for [from, to] in self.edges.iter().map(|edge| edge.map(|end| welded[end])) {
            let line = Segment::Line { from: points[from], to: points[to] };
            let mut stops = Vec::from_iter(
                distinct.iter().copied().filter(|&point| line.distance_to(points[point]) < WELD),
            );
            stops.sort_by(|&a, &b| line.share_at(points[a]).total_cmp(&line.share_at(points[b])));
            for &[start, end] in stops.array_windows() {
                if !edges.swap_remove(&[end, start]) {
                    edges.insert([start, end]);
                }
            }
        }
        self.edges = edges.into_iter().collect();
    }
}
