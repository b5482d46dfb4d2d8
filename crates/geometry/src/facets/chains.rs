//! Points of a curve that coincide, and arcs whose points are in line.

use glam::DVec3;
use ifclint_model::Instance;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use crate::error::Fallible;
use crate::points::{self, IndexedSegment};

/// Two points that are nearer to each other than a tolerance.
#[derive(Debug, PartialEq)]
pub struct Repeat {
    /// Where they stand in their list, from one.
    pub positions: [usize; 2],
    pub point: DVec3,
    pub distance: f64,
}

/// Of a poly loop or a polyline, any two points except the ends of a polyline, which close it. Of
/// an indexed curve, two that follow each other.
pub fn repeated_point(curve: Instance, tolerance: f64) -> Fallible<Option<Repeat>> {
    let is_loop = curve.get("Polygon").is_some();
    if !is_loop && curve.list("Points").is_none() {
        return repeated_neighbour(curve, tolerance);
    }
    let points = points::listed(curve, if is_loop { "Polygon" } else { "Points" })?;
    let closure = (!is_loop).then(|| [0, points.len().saturating_sub(1)]);
    Ok(near_pair(&points, tolerance, closure).map(|[first, second]| Repeat {
        positions: [first + 1, second + 1],
        point: points[first],
        distance: points[first].distance(points[second]),
    }))
}

/// The places of the first two points that are nearer than the tolerance.
pub(super) fn near_pair(
    points: &[DVec3],
    tolerance: f64,
    except: Option<[usize; 2]>,
) -> Option<[usize; 2]> {
    /// Up to this many points, trying every pair is quicker than building an index.
    const FEW: usize = 32;
    if tolerance <= 0.0 {
        return None;
    }
    let is_near = |&[a, b]: &[usize; 2]| {
        a < b && Some([a, b]) != except && points[a].distance(points[b]) < tolerance
    };
    let count = points.len();
    if count <= FEW {
        return (0..count).find_map(|a| (a + 1..count).map(|b| [a, b]).find(is_near));
    }
    let suspects = crowded(points, tolerance);
    let entries = suspects.iter().map(|&place| GeomWithData::new(points[place].to_array(), place));
    let index = RTree::bulk_load(entries.collect());
    suspects.into_iter().find_map(|a| {
        let near = index.locate_within_distance(points[a].to_array(), tolerance * tolerance);
        near.map(|other| [a, other.data]).filter(is_near).min()
    })
}

/// The places, in order, of the points whose shadows on a line are near another. Few are, and only
/// those can be near another in space.
fn crowded(points: &[DVec3], tolerance: f64) -> Vec<usize> {
    /// Shorter than one, and askew to whatever a building lines up with.
    const LINE: DVec3 = DVec3::new(0.739_085, 0.567_143, 0.261_497);
    let size = points.iter().map(|point| point.abs().max_element()).fold(0.0, f64::max);
    // The shadows are rounded, by more for points far from the origin.
    let reach = tolerance + 8.0 * f64::EPSILON * size;
    let mut shadows: Vec<_> = points.iter().map(|it| it.dot(LINE)).zip(0..).collect();
    shadows.sort_unstable_by(|(shadow, _), (other, _)| shadow.total_cmp(other));
    let groups = shadows
        .chunk_by(|(shadow, _), (next, _)| next - shadow <= reach)
        .filter(|group| group.len() > 1);
    let mut places: Vec<_> = groups.flatten().map(|&(_, place)| place).collect();
    places.sort_unstable();
    places
}

fn repeated_neighbour(curve: Instance, tolerance: f64) -> Fallible<Option<Repeat>> {
    let in_run = |IndexedSegment { rows, points, .. }: &IndexedSegment| {
        let steps = rows.array_windows().zip(points.array_windows());
        let mut steps = steps.map(|(&[from, to], &[point, next])| Repeat {
            positions: [from + 1, to + 1],
            point,
            distance: point.distance(next),
        });
        steps.find(|step| step.distance < tolerance)
    };
    Ok(points::indexed_segments(curve)?.iter().find_map(in_run))
}

/// An arc whose middle point is nearer than a tolerance to the line through its ends.
#[derive(Debug, PartialEq)]
pub struct FlatArc {
    /// Where it stands among the segments, from one.
    pub position: usize,
    pub ends: [DVec3; 2],
    pub rise: f64,
}

pub fn flat_arcs(curve: Instance, tolerance: f64) -> Fallible<Vec<FlatArc>> {
    let mut flat = Vec::new();
    if curve.list("Segments").is_none() {
        return Ok(flat);
    }
    for (run, position) in points::indexed_segments(curve)?.into_iter().zip(1..) {
        if run.is_arc
            && let [from, via, to] = run.points[..]
        {
            let rise = (to - from).normalize_or_zero().cross(via - from).length();
            if rise < tolerance {
                flat.push(FlatArc { position, ends: [from, to], rise });
            }
        }
    }
    Ok(flat)
}
