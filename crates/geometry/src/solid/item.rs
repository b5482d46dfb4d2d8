//! Chooses the reader for each kind of item, and reads each item of a model once.

use ifclint_model::Instance;
use ifclint_model::step::RecordId;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::body::Use;
use super::half_space::HalfSpace;
use super::part::Part;
use super::shape::Shape;
use super::{faceted, loft, swept};
use crate::curve::Sharpen;
use crate::error::{Error, Fallible, invalid, unsupported};
use crate::profile::Profiles;

pub(super) fn unmeasurable(instance: Instance) -> Error {
    invalid!(instance, "{it} is empty, or too large to measure")
}

/// A representation item that has been read, and can be placed any number of times.
pub struct Item(Shape);

impl Item {
    pub fn read<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<Self> {
        shape(item, profiles).map(Self)
    }

    /// With each face as often as it is written. `None` unless the item is made of plane faces.
    pub fn unmended(item: Instance) -> Option<Self> {
        faceted::unmended(item).map(Self)
    }

    /// A swept disk, whose corners are rounded as far as `sharpen` leaves them.
    pub fn tube(item: Instance, sharpen: Sharpen) -> Fallible<Self> {
        swept::tube(item, sharpen).map(Self)
    }

    /// For a use that is in project coordinates.
    pub fn part(&self, &Use { item, place, role }: &Use) -> Fallible<Part> {
        self.0.part(item.entity().name, role, &place).ok_or_else(|| unmeasurable(item))
    }
}

pub(super) struct Items(FxHashMap<RecordId, Fallible<Item>>);

impl Items {
    pub fn read<'m>(uses: impl Iterator<Item = Use<'m>>, profiles: &Profiles<'m>) -> Self {
        let items: FxHashMap<_, _> = uses.map(|used| (used.item.id(), used.item)).collect();
        Self(items.into_par_iter().map(|(id, item)| (id, Item::read(item, profiles))).collect())
    }

    pub fn get(&self, item: Instance) -> Fallible<&Item> {
        let read = self.0.get(&item.id()).ok_or_else(|| invalid!(item, "{it} was not read"))?;
        read.as_ref().map_err(Error::clone)
    }

    pub fn shape(&self, item: Instance) -> Fallible<&Shape> {
        Ok(&self.get(item)?.0)
    }
}

/// Whether an item is only drawn lines, points or text, which take nothing from a solid beside it.
pub(super) fn is_drawing(item: Instance) -> bool {
    const DRAWN: [&str; 4] = ["IfcCurve", "IfcPoint", "IfcTextLiteral", "IfcAnnotationFillArea"];
    let is_drawn = |member: Instance| DRAWN.iter().any(|entity| member.is(entity));
    is_drawn(item) || item.instances("Elements").is_some_and(|all| all.into_iter().all(is_drawn))
}

fn shape<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<Shape> {
    if item.get("CrossSections").is_some() {
        loft::sectioned(item, profiles)
    } else if item.is("IfcHalfSpaceSolid") {
        HalfSpace::read(item).map(Shape::HalfSpace)
    } else if let Some(shape) = swept::shape(item, profiles)? {
        Ok(shape)
    } else if is_drawing(item) {
        Err(invalid!(item, "{it} is only lines or points, and has no faces"))
    } else if let Some(shape) = faceted::shape(item)? {
        Ok(shape)
    } else {
        // If a mapped item or a boolean is still here, this says why it could not be unfolded.
        Use::whole(item).contents()?;
        Err(unsupported(item))
    }
}
