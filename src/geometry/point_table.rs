//! The points that an indexed curve or a face set names by their positions.

use crate::model::Instance;
use crate::step::{List, Value};

/// Many items may share one long list, so each reads only the points that it names.
#[derive(Clone, Copy)]
pub(super) struct PointTable<'m> {
    pub rows: List<'m>,
    /// A face set's `PnIndex`, which stands between its indices and the rows.
    lookup: Option<List<'m>>,
}

impl<'m> PointTable<'m> {
    pub fn of(item: Instance<'m>) -> Option<Self> {
        let list = item.instance("Coordinates").or_else(|| item.instance("Points"))?;
        Some(Self { rows: list.list("CoordList")?, lookup: item.list("PnIndex") })
    }

    /// The place among the rows, from zero, that an index in the file names.
    pub fn place(self, index: Value) -> Option<usize> {
        let from_zero = |index: Value| usize::try_from(index.integer()?).ok()?.checked_sub(1);
        let place = from_zero(index)?;
        self.lookup.map_or(Some(place), |lookup| from_zero(lookup.get(place)?))
    }

    pub fn row(self, index: Value) -> Option<Value<'m>> {
        self.rows.get(self.place(index)?)
    }
}
