//! Whether holes lie clear inside their boundary.

use glam::DVec2;
use rstar::primitives::{GeomWithData, Line};
use rstar::{AABB, RTree};
use rustc_hash::FxHashSet;

use super::{Contact, ContactKind, Edge, contact, distance_to_edge, edges, side};

/// The place of the boundary among the polygons.
const BOUNDARY: usize = 0;

/// How a hole fails to lie clear inside its boundary.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StrayHole {
    /// Its place among the polygons.
    pub hole: usize,
    /// The polygon that it is at odds with; zero is the boundary.
    pub other: usize,
    /// Whether it only touches, rather than leaving the boundary or entering the other hole.
    pub only_touches: bool,
    pub point: DVec2,
}

/// The first polygon is the boundary, and the rest are its holes. Two holes at odds count once.
pub fn stray_holes(polygons: &[Vec<DVec2>], tolerance: f64) -> Vec<StrayHole> {
    let loops: Vec<_> = polygons.iter().map(|it| edges(it, tolerance)).collect();
    let index = Index::of(&loops);
    let stray = |(hole, edges): (usize, &Vec<Edge>)| {
        let strays_at = |other, point| StrayHole { hole, other, only_touches: false, point };
        let mut touch = None;
        for &edge in edges {
            for (near, other) in index.near(edge, tolerance).filter(|&(_, polygon)| polygon != hole)
            {
                let Some(Contact { kind, point }) = contact(edge, near, tolerance) else {
                    continue;
                };
                if kind == ContactKind::Crosses {
                    return Some(strays_at(other, point));
                }
                touch.get_or_insert(StrayHole { hole, other, only_touches: true, point });
            }
        }
        // A hole that meets nothing lies wholly on one side of everything.
        let probes = edges.iter().flat_map(|&[from, to]| [from, from.midpoint(to)]);
        let mut probes = probes.take(if touch.is_some() { usize::MAX } else { 1 });
        let misplaced = probes
            .find_map(|point| Some(strays_at(index.wrong_side(point, hole, tolerance)?, point)));
        misplaced.or(touch)
    };
    let mut strays: Vec<_> = loops.iter().enumerate().skip(1).filter_map(stray).collect();
    strays.sort_by_key(|it| it.only_touches);
    let mut pairs = FxHashSet::default();
    strays.retain(|stray| pairs.insert((stray.hole.min(stray.other), stray.hole.max(stray.other))));
    strays
}

/// The edges of several polygons, each with the place of its polygon.
struct Index(RTree<GeomWithData<Line<[f64; 2]>, usize>>);

impl Index {
    fn of(loops: &[Vec<Edge>]) -> Self {
        let entries = loops.iter().enumerate().flat_map(|(polygon, edges)| {
            edges.iter().map(move |[from, to]| {
                GeomWithData::new(Line::new(from.to_array(), to.to_array()), polygon)
            })
        });
        Self(RTree::bulk_load(entries.collect()))
    }

    fn near(&self, [a, b]: Edge, margin: f64) -> impl Iterator<Item = (Edge, usize)> {
        let around = AABB::from_corners((a.min(b) - margin).into(), (a.max(b) + margin).into());
        let found = self.0.locate_in_envelope_intersecting(around);
        found.map(|entry| ([entry.geom().from.into(), entry.geom().to.into()], entry.data))
    }

    /// The boundary if a point of a hole is clearly outside it, or a hole that it is clearly inside.
    fn wrong_side(&self, point: DVec2, own: usize, tolerance: f64) -> Option<usize> {
        // The ray leaves by the shorter way, so that a long row of holes is not walked by each.
        // It goes twice as far as it must, lest rounding stop it short of the last edge.
        let reach = 2.0 * (DVec2::from(self.0.root().envelope().upper()) - point);
        let ray = if reach.x < reach.y { DVec2::X } else { DVec2::Y };
        // Each hit toggles a polygon. With no hit, the point is outside the boundary and all holes.
        let mut wrong = FxHashSet::from_iter([BOUNDARY]);
        for ([from, to], polygon) in self.near([point, point + ray * reach], 0.0) {
            let [starts_left, ends_left] = [from, to].map(|end| ray.perp_dot(end - point) > 0.0);
            let is_hit = starts_left != ends_left && (side([from, to], point) > 0.0) == ends_left;
            if is_hit && !wrong.remove(&polygon) {
                wrong.insert(polygon);
            }
        }
        for (edge, polygon) in self.near([point; 2], tolerance) {
            if distance_to_edge(edge, point) < tolerance {
                wrong.remove(&polygon);
            }
        }
        wrong.into_iter().filter(|&polygon| polygon != own).min()
    }
}
