//! Reads points and loops as the file gives them. What is 2D gets a z of zero.

use glam::DVec3;

use crate::geometry::error::{Error, Fallible, invalid};
use crate::geometry::point_table::PointTable;
use crate::geometry::read::lacks;
use crate::model::{Instance, triple};
use crate::step::Value;

/// Beyond this, the squares of areas would overflow.
const MAX_COORDINATE: f64 = 1e60;

pub(super) fn coordinates(list: Value) -> Option<DVec3> {
    triple(list, |it| it.number().filter(|it| it.abs() < MAX_COORDINATE))
}

pub(super) fn point(point: Instance) -> Fallible<DVec3> {
    point
        .coordinates()
        .filter(|it| it.abs().max_element() < MAX_COORDINATE)
        .ok_or_else(|| lacks(point, "Coordinates"))
}

/// The points of a list attribute that refers to them.
pub(super) fn points(owner: Instance, attribute: &str) -> Fallible<Vec<DVec3>> {
    let list = owner.list(attribute).ok_or_else(|| lacks(owner, attribute))?;
    let mut points = Vec::with_capacity(list.len());
    for item in list.iter() {
        points.push(point(owner.model().resolve(item).ok_or_else(|| lacks(owner, attribute))?)?);
    }
    Ok(points)
}

pub(super) fn table(item: Instance<'_>) -> Fallible<PointTable<'_>> {
    PointTable::of(item).ok_or_else(|| lacks(item, "list of points"))
}

/// The points that a list of indices names.
pub(super) fn indexed(owner: Instance, table: PointTable, indices: Value) -> Fallible<Vec<DVec3>> {
    let point = |index| coordinates(table.row(index)?);
    let points = indices.untyped().list().and_then(|all| all.iter().map(point).collect());
    points.ok_or_else(|| stray_index(owner))
}

pub(super) fn stray_index(owner: Instance) -> Error {
    invalid(owner, "has an index that names no point")
}

/// The lists of indices of an indexed face: its outline, then its holes.
pub(super) fn index_loops(face: Instance<'_>) -> Fallible<impl Iterator<Item = Value<'_>>> {
    let outline = face.get("CoordIndex").ok_or_else(|| lacks(face, "CoordIndex"))?;
    let holes = face.list("InnerCoordIndices").into_iter().flat_map(|it| it.iter());
    Ok([outline].into_iter().chain(holes))
}

/// Each item with the next, and the last with the first.
pub(super) fn around<T: Copy>(items: &[T]) -> impl Iterator<Item = [T; 2]> {
    items.iter().zip(items.iter().cycle().skip(1)).map(|(&from, &to)| [from, to])
}
