//! Whether a polygonal face is plane, whether its loops meet themselves, and its triangles.

use glam::{DVec2, DVec3};
use ifclint_model::Instance;

use crate::crossing::{ContactKind, PARALLEL, distance_to_edge, nearest_share, self_intersection};
use crate::error::Fallible;
use crate::mesh::polygon;
use crate::points::{self, PointTable};
use crate::read::ReadAttributes;
use crate::segment::around;

/// The corner of a face that is farthest from its plane.
#[derive(Debug, PartialEq)]
pub struct OffPlane {
    pub point: DVec3,
    pub distance: f64,
    pub is_in_hole: bool,
}

/// The plane is that of the outer bound. A face is not judged unless it has exactly one outer
/// bound, and that is a polygon.
pub fn off_plane(face: Instance, tolerance: f64) -> Fallible<Option<OffPlane>> {
    let bounds = face.parts("Bounds")?;
    let is_outer = |bound: &&Instance| bound.entity().name == "IfcFaceOuterBound";
    let mut outers = bounds.iter().filter(is_outer);
    let (Some(outer), None) = (outers.next(), outers.next()) else { return Ok(None) };
    let outline = outer.part("Bound")?;
    if outline.list("Polygon").is_none_or(|corners| corners.len() <= 3 && bounds.len() == 1) {
        return Ok(None);
    }
    let mut points = points::listed(outline, "Polygon")?;
    let Some(plane) = Plane::through(&points) else { return Ok(None) };
    let corners = points.len();
    for hole in bounds.iter().filter(|it| !is_outer(it)) {
        let hole = hole.part("Bound")?;
        if hole.get("Polygon").is_some() {
            points.extend(points::listed(hole, "Polygon")?);
        }
    }
    let measured = points.into_iter().enumerate().map(|(place, point)| OffPlane {
        point,
        distance: plane.certain_distance(point),
        is_in_hole: place >= corners,
    });
    let beyond = measured.filter(|corner| corner.distance > tolerance);
    Ok(beyond.reduce(|worst, next| if next.distance > worst.distance { next } else { worst }))
}

/// The corners of triangles that cover a face of poly loops, and look the way that it does.
pub fn triangles(face: Instance) -> Fallible<Vec<[Instance; 3]>> {
    let mut loops = Vec::new();
    for bound in face.parts("Bounds")? {
        let mut corners = bound.part("Bound")?.parts("Polygon")?;
        if bound.boolean("Orientation") == Some(false) {
            corners.reverse();
        }
        let points = corners.iter().map(|&it| points::point(it)).collect::<Fallible<Vec<_>>>()?;
        loops.push((polygon::vector_area(&points), corners, points));
    }
    loops.sort_by(|(one, ..), (other, ..)| other.length().total_cmp(&one.length()));
    let side = loops.first().map(|(area, ..)| *area).unwrap_or_default();
    for (_, corners, points) in loops.iter_mut().skip(1).filter(|(area, ..)| area.dot(side) > 0.0) {
        corners.reverse();
        points.reverse();
    }
    let (corners, points): (Vec<_>, Vec<_>) = loops.into_iter().map(|it| (it.1, it.2)).unzip();
    let corners = corners.concat();
    let triangles = polygon::fill_face(&points).into_iter();
    let triangles = triangles.map(|triangle| triangle.map(|place| corners[place as usize]));
    // A loop may pass a point twice.
    Ok(triangles.filter(|[a, b, c]| a != b && b != c && c != a).collect())
}

/// Held relative to a corner, so that map coordinates lose no digits.
struct Plane {
    corner: DVec3,
    /// From the corner to the mean of all corners.
    centre: DVec3,
    normal: DVec3,
    /// The most, in radians, that rounding may have tilted the normal. It is large for a sliver.
    tilt: f64,
}

impl Plane {
    /// Newell's plane: square to the polygon's vector area. There is none without an area.
    fn through(corners: &[DVec3]) -> Option<Self> {
        let corner = *corners.first()?;
        let (mut area, mut sum, mut bulk) = (DVec3::ZERO, DVec3::ZERO, 0.0);
        for [from, to] in around(corners).map(|edge| edge.map(|it| it - corner)) {
            area += from.cross(to);
            sum += from;
            bulk += from.length_squared();
        }
        let (centre, tilt) =
            (sum / corners.len() as f64, 8.0 * f64::EPSILON * bulk / area.length());
        Some(Self { corner, centre, normal: area.try_normalize()?, tilt })
    }

    /// The distance of a point, less what rounding could account for.
    fn certain_distance(&self, point: DVec3) -> f64 {
        let offset = point - self.corner - self.centre;
        (offset.dot(self.normal).abs() - self.tilt * offset.length()).max(0.0)
    }
}

/// Where a poly loop, or a loop of an indexed face, meets itself.
pub fn loop_contact(item: Instance, tolerance: f64) -> Fallible<Option<(ContactKind, DVec3)>> {
    if item.get("Polygon").is_some() {
        return Ok(contact(&points::listed(item, "Polygon")?, tolerance));
    }
    for set in item.inverse("ToFaceSet") {
        let table = PointTable::of(set)?;
        for indices in points::index_loops(item)? {
            if let Some(found) = contact(&table.points(indices)?, tolerance) {
                return Ok(Some(found));
            }
        }
    }
    Ok(None)
}

pub(super) fn contact(corners: &[DVec3], tolerance: f64) -> Option<(ContactKind, DVec3)> {
    if is_plainly_convex(corners, tolerance) {
        return None;
    }
    let origin = *corners.first()?;
    let offsets = || corners.iter().map(|&it| it - origin);
    // The plane of a wide triangle of corners, since the lobes of a crossed loop may have areas
    // that cancel.
    let x = longest(offsets())?.try_normalize()?;
    let across = longest(offsets().map(|it| x.cross(it)))?.reject_from_normalized(x);
    let z = across.try_normalize().unwrap_or_else(|| x.any_orthonormal_vector());
    let y = z.cross(x);
    let flatten = |point: DVec3| DVec2::new(x.dot(point - origin), y.dot(point - origin));
    let flat: Vec<_> = corners.iter().copied().map(flatten).collect();
    let contact = self_intersection(&flat, tolerance)?;

    // In a warped loop, one edge may pass clear over another.
    // The reach allows for rounding even if the tolerance is zero.
    let reach = tolerance.max(1e-12 * contact.point.length());
    let meeting = around(&flat).zip(around(corners));
    let meeting = meeting.filter(|&(edge, _)| distance_to_edge(edge, contact.point) <= reach);
    let mut points = meeting.map(|(edge, [a, b])| a.lerp(b, nearest_share(edge, contact.point)));
    let first = points.next()?;
    points.all(|point| z.dot(point - first).abs() <= reach).then_some((contact.kind, first))
}

/// A quick answer for most faces: a triangle or quadrilateral that turns the same way at each
/// corner, and by enough to keep its edges apart.
fn is_plainly_convex(corners: &[DVec3], tolerance: f64) -> bool {
    let turn = |a: DVec3, b: DVec3, c: DVec3| (b - a).cross(c - b);
    let turns = match *corners {
        [a, b, c] => [turn(a, b, c); 4],
        [a, b, c, d] => [turn(a, b, c), turn(b, c, d), turn(c, d, a), turn(d, a, b)],
        _ => return false,
    };
    let perimeter: f64 = around(corners).map(|[from, to]| from.distance(to)).sum();
    let least = perimeter * (tolerance.max(0.0) + PARALLEL * perimeter);
    let normal = turns[0].normalize_or_zero();
    turns.iter().all(|turn| turn.dot(normal) > least)
}

fn longest(vectors: impl Iterator<Item = DVec3>) -> Option<DVec3> {
    vectors.max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()))
}
