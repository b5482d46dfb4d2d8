//! Where closed polygons meet themselves or each other. Works on plain points, in any unit.

use glam::DVec2;
use rstar::primitives::{GeomWithData, Line};
use rstar::{AABB, RTree};
use rustc_hash::FxHashSet;

type Edge = [DVec2; 2];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ContactKind {
    /// An edge returns along the one before it.
    Reverses,
    Crosses,
    /// Two edges come within the tolerance, and neither passes the other by more than that.
    Touches,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    pub kind: ContactKind,
    pub point: DVec2,
}

/// A place where a closed polygon meets itself. Corners within `tolerance` of the one before them
/// count as one, so the first may be repeated at the end.
pub fn self_intersection(corners: &[DVec2], tolerance: f64) -> Option<Contact> {
    /// The sine of the widest angle at which two edges lie on one line.
    const PARALLEL: f64 = 1e-5;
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
    let index = (edges.len() > FEW).then(|| Index::of(std::slice::from_ref(&edges)));
    edges.iter().enumerate().find_map(|(place, &edge)| {
        let meets = |other: usize| {
            let is_apart = other > place + 1 && other - place < edges.len() - 1;
            is_apart.then(|| contact(edge, edges[other], tolerance))?
        };
        match &index {
            Some(index) => index.near(edge, tolerance).find_map(|(_, (_, other))| meets(other)),
            None => (place..edges.len()).find_map(meets),
        }
    })
}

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
        let at_odds = |other, only_touches, point| StrayHole { hole, other, only_touches, point };
        let mut touch = None;
        for &edge in edges {
            for (near, (other, _)) in index.near(edge, tolerance).filter(|it| it.1.0 != hole) {
                let Some(Contact { kind, point }) = contact(edge, near, tolerance) else {
                    continue;
                };
                if kind == ContactKind::Crosses {
                    return Some(at_odds(other, false, point));
                }
                touch.get_or_insert(at_odds(other, true, point));
            }
        }
        // A hole that meets nothing lies wholly on one side of everything.
        let probes = edges.iter().flat_map(|&[from, to]| [from, from.midpoint(to)]);
        let mut probes = probes.take(if touch.is_some() { usize::MAX } else { 1 });
        let misplaced = probes.find_map(|point| {
            Some(at_odds(index.wrong_side(point, hole, tolerance)?, false, point))
        });
        misplaced.or(touch)
    };
    let mut strays: Vec<_> = loops.iter().enumerate().skip(1).filter_map(stray).collect();
    strays.sort_by_key(|it| it.only_touches);
    let mut pairs = FxHashSet::default();
    strays.retain(|it| pairs.insert((it.hole.min(it.other), it.hole.max(it.other))));
    strays
}

/// The edges of several polygons, each with the place of its polygon and its own place in that.
struct Index(RTree<GeomWithData<Line<[f64; 2]>, (usize, usize)>>);

impl Index {
    fn of(loops: &[Vec<Edge>]) -> Self {
        let entries = loops.iter().enumerate().flat_map(|(polygon, edges)| {
            edges.iter().enumerate().map(move |(place, [from, to])| {
                GeomWithData::new(Line::new(from.to_array(), to.to_array()), (polygon, place))
            })
        });
        Self(RTree::bulk_load(entries.collect()))
    }

    fn near(&self, [a, b]: Edge, margin: f64) -> impl Iterator<Item = (Edge, (usize, usize))> {
        let around = AABB::from_corners((a.min(b) - margin).into(), (a.max(b) + margin).into());
        let found = self.0.locate_in_envelope_intersecting(around);
        found.map(|it| ([it.geom().from.into(), it.geom().to.into()], it.data))
    }

    /// The boundary if a point of a hole is clearly outside it, or a hole that it is clearly inside.
    fn wrong_side(&self, point: DVec2, own: usize, tolerance: f64) -> Option<usize> {
        // The ray leaves by the shorter way, so that a long row of holes is not walked by each.
        let reach = DVec2::from(self.0.root().envelope().upper()) - point;
        let ray = if reach.x < reach.y { DVec2::X } else { DVec2::Y };
        let mut wrong = FxHashSet::from_iter([0]);
        for ([from, to], (polygon, _)) in self.near([point, point + ray * reach], 0.0) {
            let [starts_left, ends_left] = [from, to].map(|it| ray.perp_dot(it - point) > 0.0);
            let is_hit = starts_left != ends_left && (side([from, to], point) > 0.0) == ends_left;
            if is_hit && !wrong.remove(&polygon) {
                wrong.insert(polygon);
            }
        }
        for (edge, (polygon, _)) in self.near([point; 2], tolerance) {
            if distance_to_edge(edge, point) < tolerance {
                wrong.remove(&polygon);
            }
        }
        wrong.into_iter().filter(|&polygon| polygon != own).min()
    }
}

fn edges(corners: &[DVec2], tolerance: f64) -> Vec<Edge> {
    /// The index multiplies coordinates, and cannot order what overflows.
    const MAX_COORDINATE: f64 = 1e100;
    let is_usable = |it: &DVec2| it.abs().cmplt(DVec2::splat(MAX_COORDINATE)).all();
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
    let coord = |it: DVec2| robust::Coord { x: it.x, y: it.y };
    robust::orient2d(coord(from), coord(to), coord(point))
}

fn contact(first: Edge, second: Edge, tolerance: f64) -> Option<Contact> {
    let ends = [(first, second[0]), (first, second[1]), (second, first[0]), (second, first[1])];
    let [a, b, c, d] = ends.map(|(edge, end)| side(edge, end));
    if a * b < 0.0 && c * d < 0.0 {
        let is_deep = |edge: Edge, sides: [f64; 2]| {
            sides.iter().all(|it| it.abs() >= tolerance * edge[0].distance(edge[1]))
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
    let share = (point - from).dot(to - from) / from.distance_squared(to);
    if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) }
}

pub(super) fn distance_to_edge(edge: Edge, point: DVec2) -> f64 {
    edge[0].lerp(edge[1], nearest_share(edge, point)).distance(point)
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::ContactKind::*;
    use super::*;

    fn polygon(corners: &[(f64, f64)]) -> Vec<DVec2> {
        corners.iter().map(|&it| it.into()).collect()
    }

    fn square(x: f64, y: f64, side: f64) -> Vec<DVec2> {
        polygon(&[(x, y), (x + side, y), (x + side, y + side), (x, y + side)])
    }

    #[rstest]
    #[case(&[(0., 0.), (1., 0.), (1., 0.), (2., 0.), (2., 2.), (0., 0.)], None)]
    #[case(&[(0., 0.), (2., 2.), (2., 0.), (0., 2.)], Some((Crosses, (1., 1.))))]
    #[case(&[(0., 0.), (3., 0.), (2., 0.), (2., 2.)], Some((Reverses, (3., 0.))))]
    #[case(&[(0., 0.), (2., 0.), (2., 2.), (1., 9e-6), (0., 2.)], Some((Touches, (1., 9e-6))))]
    #[case(&[(0., 0.), (2., 0.), (2., 2.), (1., 2e-5), (0., 2.)], None)]
    #[case(&[(f64::NAN, 0.)], None)]
    fn finds_where_a_polygon_meets_itself(
        #[case] corners: &[(f64, f64)],
        #[case] expected: Option<(ContactKind, (f64, f64))>,
    ) {
        let found = self_intersection(&polygon(corners), 1e-5);
        assert_eq!(found.map(|it| (it.kind, it.point.into())), expected);
    }

    #[test]
    fn finds_one_swap_among_many_corners() {
        let on_circle = |step| DVec2::from_angle(f64::from(step) * 3e-4) * 1e3;
        let mut corners: Vec<_> = (0..20_000).map(on_circle).collect();
        assert_eq!(self_intersection(&corners, 1e-5), None);
        corners.swap(15_000, 15_100);
        let found = self_intersection(&corners, 1e-5).unwrap();
        assert!(found.point.distance(on_circle(15_050)) < 16.0);
    }

    #[rstest]
    #[case::clear(square(6., 6., 1.), None)]
    #[case::outside(square(11., 1., 1.), Some((0, false)))]
    #[case::across_the_boundary(square(9., 1., 2.), Some((0, false)))]
    #[case::against_the_inside(square(9., 1., 1.), Some((0, true)))]
    #[case::against_the_outside(square(10., 1., 1.), Some((0, false)))]
    #[case::within_a_hole(square(2., 2., 1.), Some((1, false)))]
    #[case::along_and_into_a_hole(square(3., 1., 3.), Some((2, false)))]
    #[case::against_a_hole(square(4., 1., 3.), Some((2, true)))]
    fn places_holes(#[case] hole: Vec<DVec2>, #[case] expected: Option<(usize, bool)>) {
        let strays = stray_holes(&[square(0., 0., 10.), square(1., 1., 3.), hole], 1e-5);
        let found: Vec<_> = strays.iter().map(|it| (it.other, it.only_touches)).collect();
        assert_eq!(found, Vec::from_iter(expected));
    }
}
