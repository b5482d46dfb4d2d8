//! Chooses the reader for each kind of item, and reads each item of a model once.

use ifclint_model::Instance;
use ifclint_model::step::RecordId;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::body::{self, Use, Version};
use super::half_space::HalfSpace;
use super::shape::Shape;
use super::{faceted, loft, swept};
use crate::error::{Error, Fallible, invalid, unsupported};
use crate::profile::Profiles;

pub(super) const UNMEASURABLE: &str = "is empty, or too large to measure";

pub(super) struct Items(FxHashMap<RecordId, Fallible<Shape>>);

impl Items {
    pub fn read<'a, 'm: 'a>(
        uses: impl Iterator<Item = &'a Use<'m>>,
        profiles: &Profiles<'m>,
        version: Version,
    ) -> Self {
        let items: FxHashMap<_, _> = uses.map(|used| (used.item.id(), used.item)).collect();
        Self(items.into_par_iter().map(|(id, item)| (id, shape(item, profiles, version))).collect())
    }

    pub fn shape(&self, item: Instance) -> Fallible<&Shape> {
        let shape = self.0.get(&item.id()).ok_or_else(|| invalid(item, "was not read"))?;
        shape.as_ref().map_err(Error::clone)
    }
}

/// Whether an item is only drawn lines, points or text, which take nothing from a solid beside it.
pub(super) fn is_drawing(item: Instance) -> bool {
    const DRAWN: [&str; 4] = ["IfcCurve", "IfcPoint", "IfcTextLiteral", "IfcAnnotationFillArea"];
    let is_drawn = |member: Instance| DRAWN.iter().any(|entity| member.is(entity));
    is_drawn(item) || item.instances("Elements").is_some_and(|all| all.into_iter().all(is_drawn))
}

fn shape<'m>(item: Instance<'m>, profiles: &Profiles<'m>, version: Version) -> Fallible<Shape> {
    if item.get("CrossSections").is_some() {
        loft::sectioned(item, profiles)
    } else if item.is("IfcHalfSpaceSolid") {
        HalfSpace::read(item).map(Shape::HalfSpace)
    } else if let Some(shape) = swept::shape(item, profiles, version)? {
        Ok(shape)
    } else if is_drawing(item) {
        Err(invalid(item, "is only lines or points, and has no faces"))
    } else if let Some(shape) = faceted::shape(item, version)? {
        Ok(shape)
    } else {
        // If a mapped item or a boolean is still here, this says why it could not be unfolded.
        body::check_unfolds(item)?;
        Err(unsupported(item))
    }
}
