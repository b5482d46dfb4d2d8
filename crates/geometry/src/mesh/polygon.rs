//! Fills polygons with triangles. Every corner is kept, so that neighbouring faces still meet.

use glam::{DVec2, DVec3};

use super::kernel;
use crate::segment::around;

/// Triangles by the places of their corners in all loops together. Outer loops run anticlockwise
/// and holes clockwise.
pub fn fill(loops: &[Vec<DVec2>]) -> Vec<[u32; 3]> {
    if let [corners] = loops
        && is_plainly_convex(corners)
    {
        return (2..corners.len() as u32).map(|last| [0, last - 1, last]).collect();
    }
    kernel::triangulate(loops)
}

/// The same for a face in space, whose first loop is the outer one.
pub fn fill_face(loops: &[Vec<DVec3>]) -> Vec<[u32; 3]> {
    let Some(outer) = loops.first() else { return Vec::new() };
    let normal = vector_area(outer).try_normalize().unwrap_or(DVec3::Z);
    let x = normal.any_orthonormal_vector();
    let flatten = |corner: &DVec3| DVec2::new(corner.dot(x), corner.dot(normal.cross(x)));
    fill(&Vec::from_iter(loops.iter().map(|corners| corners.iter().map(flatten).collect())))
}

pub fn vector_area(corners: &[DVec3]) -> DVec3 {
    let first = corners.first().copied().unwrap_or_default();
    around(corners).map(|[from, to]| (from - first).cross(to - first) / 2.0).sum()
}

/// Whether a loop goes round a point an odd number of times.
pub fn encloses(corners: &[DVec2], point: DVec2) -> bool {
    let passes_right = |&[from, to]: &[DVec2; 2]| {
        (from.y > point.y) != (to.y > point.y)
            && ((to - from).perp_dot(point - from) > 0.0) == (to.y > from.y)
    };
    around(corners).filter(passes_right).count() % 2 == 1
}

/// A quick answer for most faces.
fn is_plainly_convex(corners: &[DVec2]) -> bool {
    let turns_left =
        |a: DVec2, b: DVec2, c: DVec2| (b - a).perp_dot(c - b) > 1e-9 * a.distance_squared(c);
    match *corners {
        [a, b, c, d] => {
            turns_left(a, b, c) && turns_left(b, c, d) && turns_left(c, d, a) && turns_left(d, a, b)
        }
        _ => corners.len() <= 3,
    }
}

/// The mean of the corners.
pub fn middle(corners: impl ExactSizeIterator<Item = DVec3>) -> DVec3 {
    let count = corners.len() as f64;
    corners.sum::<DVec3>() / count
}

/// Whether no two corners of a triangle are one vertex.
pub fn has_three_corners(&[a, b, c]: &[u32; 3]) -> bool {
    a != b && b != c && c != a
}

/// The part of a convex polygon whose height is not above zero.
pub fn below(corners: &[DVec3], height: impl Fn(DVec3) -> f64) -> Vec<DVec3> {
    let mut kept = Vec::with_capacity(corners.len() + 1);
    for [from, to] in around(corners) {
        let (start, end) = (height(from), height(to));
        kept.extend((start <= 0.0).then_some(from));
        kept.extend((start * end < 0.0).then(|| from.lerp(to, start / (start - end))));
    }
    kept
}
