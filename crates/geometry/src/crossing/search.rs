//! Picks the pairs of a long polygon's edges that are worth trying. An index of the edges' boxes
//! would not do, since those of a star or a slanting comb all overlap.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use glam::DVec2;
use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree, SelectionFunction};

use super::{Contact, Edge, side};

/// The start of an edge, with the place of that edge.
type EdgeStart = GeomWithData<[f64; 2], usize>;

/// Tries each edge against those that have an end near it.
pub(super) fn near_corners(
    edges: &[Edge],
    tolerance: f64,
    meet: impl Fn(usize, usize) -> Option<Contact>,
) -> Option<Contact> {
    let corners =
        edges.iter().enumerate().map(|(place, edge)| EdgeStart::new(edge[0].into(), place));
    let corners = RTree::bulk_load(corners.collect());
    edges.iter().enumerate().find_map(|(place, &edge)| {
        corners.locate_with_selection_function(Corridor { edge, tolerance }).find_map(|corner| {
            let before = (corner.data + edges.len() - 1) % edges.len();
            meet(place, corner.data).or_else(|| meet(place, before))
        })
    })
}

/// Selects the corners that may lie within the tolerance of an edge.
struct Corridor {
    edge: Edge,
    tolerance: f64,
}

impl SelectionFunction<EdgeStart> for Corridor {
    fn should_unpack_parent(&self, envelope: &AABB<[f64; 2]>) -> bool {
        let [from, to] = self.edge;
        let low = DVec2::from(envelope.lower()) - self.tolerance;
        let high = DVec2::from(envelope.upper()) + self.tolerance;
        let across = (to - from).perp();
        (low.cmple(from.max(to)) & high.cmpge(from.min(to))).all()
            && across.dot(low.midpoint(high) - from).abs() <= across.abs().dot(high - low) / 2.0
    }

    fn should_unpack_leaf(&self, corner: &EdgeStart) -> bool {
        self.should_unpack_parent(&AABB::from_point(*corner.geom()))
    }
}

/// The sweep of Shamos and Hoey: before the first crossing, its two edges are neighbours on a line
/// that moves from left to right. No corner may lie on another edge.
pub(super) fn sweep(
    edges: &[Edge],
    meet: impl Fn(usize, usize) -> Option<Contact>,
) -> Option<Contact> {
    let mut events = Vec::with_capacity(2 * edges.len());
    for (place, mut ends) in edges.iter().copied().enumerate() {
        ends.sort_by(|a, b| left_to_right(*a, *b));
        let edge = Swept { ends, place };
        events.extend([true, false].map(|is_start| SweepEvent { edge, is_start }));
    }
    // At one point, edges end before others start.
    events.sort_by(|a, b| left_to_right(a.point(), b.point()).then(a.is_start.cmp(&b.is_start)));

    let mut open = BTreeSet::new();
    events.into_iter().find_map(|SweepEvent { edge, is_start }| {
        let below = open.range(..edge).next_back().map(|it: &Swept| it.place);
        let above = open.range((Excluded(edge), Unbounded)).next().map(|it| it.place);
        if is_start {
            open.insert(edge);
            [below, above].into_iter().flatten().find_map(|other| meet(edge.place, other))
        } else {
            open.remove(&edge);
            meet(below?, above?)
        }
    })
}

/// The moving line reaches the left end of an edge, or its right end.
struct SweepEvent {
    edge: Swept,
    is_start: bool,
}

impl SweepEvent {
    fn point(&self) -> DVec2 {
        let [left, right] = self.edge.ends;
        if self.is_start { left } else { right }
    }
}

/// By x and then by y. Adding zero turns -0 into 0.
fn left_to_right(a: DVec2, b: DVec2) -> Ordering {
    (a.x + 0.0).total_cmp(&(b.x + 0.0)).then((a.y + 0.0).total_cmp(&(b.y + 0.0)))
}

/// An edge from left to right, ordered from bottom to top.
#[derive(Clone, Copy, PartialEq)]
struct Swept {
    ends: Edge,
    place: usize,
}

impl Eq for Swept {}

impl Ord for Swept {
    fn cmp(&self, other: &Self) -> Ordering {
        if left_to_right(self.ends[0], other.ends[0]).is_gt() {
            return other.cmp(self).reverse();
        }
        let mut sides = other.ends.into_iter().map(|end| side(self.ends, end));
        sides.find(|&it| it != 0.0).map_or(self.place.cmp(&other.place), |it| 0_f64.total_cmp(&it))
    }
}

impl PartialOrd for Swept {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
