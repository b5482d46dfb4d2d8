//! Where closed polygons meet themselves or each other. Works on plain points, in any unit.
//!
//! [`contact`] judges one pair of edges. [`self_intersection`] tries every pair of a short polygon,
//! and lets `search` pick the pairs of a long one. `holes` holds the edges of several polygons
//! against each other in the same way, and casts a ray to tell on which side a hole lies.

mod holes;
mod search;
#[cfg(test)]
mod tests;

pub use holes::stray_holes;

use glam::DVec2;

use super::Segment;

type Edge = [DVec2; 2];

/// The sine of the widest angle at which two edges lie on one line.
pub(super) const PARALLEL: f64 = 1e-5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ContactKind {
    /// An edge returns along the one before it.
    Reverses,
    Crosses,
    /// Two edges come within the tolerance, and neither passes the other by more than that.
    Touches,
}

impl ContactKind {
    /// Completes "the loop ... itself".
    pub fn verb(self) -> &'static str {
        match self {
            Self::Crosses => "crosses",
            Self::Touches => "touches",
            Self::Reverses => "runs back along",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    pub kind: ContactKind,
    pub point: DVec2,
}

/// A place where a closed polygon meets itself. Corners within `tolerance` of the one before them
/// count as one, so the first may be repeated at the end.
pub fn self_intersection(corners: &[DVec2], tolerance: f64) -> Option<Contact> {
    /// Up to this many edges, trying every pair is quicker than building an index.
    const FEW: usize = 24;
    let edges = edges(corners, tolerance);
    let reversal = edges.iter().zip(edges.iter().cycle().skip(1)).find(|([a, b], [c, d])| {
        let (before, after) = ((b - a).normalize(), (d - c).normalize());
        before.dot(after) < 0.0 && before.perp_dot(after).abs() < PARALLEL
    });
    if let Some((&[_, point], _)) = reversal {
        return Some(Contact { kind: ContactKind::Reverses, point });
    }
    let count = edges.len();
    let meet = |a: usize, b: usize| {
        // Neighbours always meet, and the first edge is a neighbour of the last.
        let are_apart = (2..count - 1).contains(&a.abs_diff(b));
        are_apart.then(|| contact(edges[a], edges[b], tolerance))?
    };
    if count <= FEW {
        return (0..count).find_map(|a| (a..count).find_map(|b| meet(a, b)));
    }
    search::near_corners(&edges, tolerance, meet).or_else(|| search::sweep(&edges, meet))
}

fn edges(corners: &[DVec2], tolerance: f64) -> Vec<Edge> {
    /// The index multiplies coordinates, and cannot order what overflows.
    const MAX_COORDINATE: f64 = 1e100;
    let is_usable = |corner: &DVec2| corner.abs().cmplt(DVec2::splat(MAX_COORDINATE)).all();
    let is_same = |a: &DVec2, b: &DVec2| a == b || a.distance(*b) < tolerance;
    let mut corners: Vec<_> = corners.iter().copied().filter(is_usable).collect();
    corners.dedup_by(|a, b| is_same(a, b));
    while corners.first().zip(corners.last()).is_some_and(|(first, last)| is_same(first, last)) {
        corners.pop();
    }
    corners.iter().zip(corners.iter().cycle().skip(1)).map(|(&from, &to)| [from, to]).collect()
}

/// Positive to the left of an edge and zero on its line, exactly.
fn side([from, to]: Edge, point: DVec2) -> f64 {
    let coord = |corner: DVec2| robust::Coord { x: corner.x, y: corner.y };
    robust::orient2d(coord(from), coord(to), coord(point))
}

fn contact(first: Edge, second: Edge, tolerance: f64) -> Option<Contact> {
    let ends = [(first, second[0]), (first, second[1]), (second, first[0]), (second, first[1])];
    let [a, b, c, d] = ends.map(|(edge, end)| side(edge, end));
    if a * b < 0.0 && c * d < 0.0 {
        let is_deep = |edge: Edge, sides: [f64; 2]| {
            sides.iter().all(|offset| offset.abs() >= tolerance * edge[0].distance(edge[1]))
        };
        let is_deep = is_deep(first, [a, b]) && is_deep(second, [c, d]);
        let kind = if is_deep { ContactKind::Crosses } else { ContactKind::Touches };
        return Some(Contact { kind, point: first[0].lerp(first[1], c / (c - d)) });
    }
    let (_, point) =
        ends.into_iter().find(|&(edge, end)| distance_to_edge(edge, end) < tolerance)?;
    Some(Contact { kind: ContactKind::Touches, point })
}

/// How far along an edge, from zero to one, it comes nearest to a point.
pub(super) fn nearest_share([from, to]: Edge, point: DVec2) -> f64 {
    Segment::Line { from, to }.nearest_share(point)
}

pub(super) fn distance_to_edge(edge: Edge, point: DVec2) -> f64 {
    edge[0].lerp(edge[1], nearest_share(edge, point)).distance(point)
}
