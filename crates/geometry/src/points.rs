//! The one reader of points, whether they are instances or rows of a list. They come in the
//! file's unit, and `read` turns them into metres. What is 2D gets a z of zero.

use glam::DVec3;
use ifclint_model::step::{List, Value};
use ifclint_model::{Instance, triple};

use super::error::{Error, Fallible, invalid, lacks};

/// Beyond this, the squares of areas would overflow.
const MAX_COORDINATE: f64 = 1e60;

fn is_usable(point: &DVec3) -> bool {
    point.abs().max_element() < MAX_COORDINATE
}

pub(super) fn coordinates(list: Value) -> Option<DVec3> {
    triple(list, |it| it.number()).filter(is_usable)
}

#[inline]
pub(super) fn point(point: Instance) -> Fallible<DVec3> {
    point.coordinates().filter(is_usable).ok_or_else(|| lacks(point, "Coordinates"))
}

/// The points of a list attribute that refers to them.
pub(super) fn listed(owner: Instance, attribute: &str) -> Fallible<Vec<DVec3>> {
    let list = owner.list(attribute).ok_or_else(|| lacks(owner, attribute))?;
    let mut points = Vec::with_capacity(list.len());
    for item in list.iter() {
        points.push(point(owner.model().resolve(item).ok_or_else(|| lacks(owner, attribute))?)?);
    }
    Ok(points)
}

/// The points that an indexed curve or a face set names by their positions. Many items may share
/// one long list, so each reads only the points that it names.
#[derive(Clone, Copy)]
pub(super) struct PointTable<'m> {
    owner: Instance<'m>,
    rows: List<'m>,
    /// A face set's `PnIndex`, which stands between its indices and the rows.
    lookup: Option<List<'m>>,
}

impl<'m> PointTable<'m> {
    pub fn of(owner: Instance<'m>) -> Fallible<Self> {
        let list = owner.instance("Coordinates").or_else(|| owner.instance("Points"));
        let rows = list.and_then(|list| list.list("CoordList"));
        let rows = rows.ok_or_else(|| lacks(owner, "list of points"))?;
        Ok(Self { owner, rows, lookup: owner.list("PnIndex") })
    }

    pub fn row_count(self) -> usize {
        self.rows.len()
    }

    /// The rows, from zero, that a list of indices in the file names.
    pub fn rows(self, indices: Value<'m>) -> Fallible<impl Iterator<Item = Fallible<usize>>> {
        let from_zero = |index: Value| usize::try_from(index.integer()?).ok()?.checked_sub(1);
        let row = move |index| {
            let place = from_zero(index)?;
            self.lookup.map_or(Some(place), |lookup| from_zero(lookup.get(place)?))
        };
        let indices = indices.untyped().list().ok_or_else(|| self.stray_index())?;
        Ok(indices.iter().map(move |index| row(index).ok_or_else(|| self.stray_index())))
    }

    pub fn point(self, row: usize) -> Fallible<DVec3> {
        self.rows.get(row).and_then(coordinates).ok_or_else(|| self.stray_index())
    }

    pub fn points(self, indices: Value<'m>) -> Fallible<Vec<DVec3>> {
        self.rows(indices)?.map(|row| self.point(row?)).collect()
    }

    fn stray_index(self) -> Error {
        invalid!(self.owner, "{it} has an index that names no point")
    }
}

/// The lists of indices of an indexed face: its outline, then its holes.
pub(super) fn index_loops(face: Instance<'_>) -> Fallible<impl Iterator<Item = Value<'_>>> {
    let outline = face.get("CoordIndex").ok_or_else(|| lacks(face, "CoordIndex"))?;
    let holes = face.list("InnerCoordIndices").into_iter().flat_map(|it| it.iter());
    Ok([outline].into_iter().chain(holes))
}

/// One segment of an `IfcIndexedPolyCurve`: an arc through three points, or a chain of lines.
pub(super) struct IndexedSegment {
    pub is_arc: bool,
    pub rows: Vec<usize>,
    pub points: Vec<DVec3>,
}

/// A curve without `Segments` is one chain through all its points.
pub(super) fn indexed_segments(curve: Instance) -> Fallible<Vec<IndexedSegment>> {
    let table = PointTable::of(curve)?;
    let chain = |rows: Vec<usize>| -> Fallible<IndexedSegment> {
        let points = rows.iter().map(|&row| table.point(row)).collect::<Fallible<_>>()?;
        Ok(IndexedSegment { is_arc: false, rows, points })
    };
    let Some(segments) = curve.list("Segments") else {
        return Ok(vec![chain((0..table.row_count()).collect())?]);
    };
    let runs = segments.iter().map(|segment| {
        let is_arc =
            segment.typed().is_some_and(|(keyword, _)| keyword.eq_ignore_ascii_case("IfcArcIndex"));
        let run = chain(table.rows(segment)?.collect::<Fallible<_>>()?)?;
        Ok(IndexedSegment { is_arc: is_arc && run.rows.len() == 3, ..run })
    });
    runs.collect()
}
