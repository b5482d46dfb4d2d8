//! One view of an element's data, the same in all three schemas.
//!
//! [`Data`] starts from an instance and follows the relationships, so that its users need not know
//! them. What an occurrence takes from its type is included. Each value is a [`Datum`], in SI.
//! Broken records are passed over, and [`Data::is_incomplete`] then says that an answer is in doubt.

mod classifications;
mod colours;
mod datum;
mod georeferencing;
mod materials;
mod properties;
mod si;
mod structure;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::cell::{Cell, OnceCell};

pub use classifications::Classification;
pub use colours::Colour;
pub use datum::{Content, Datum, is_plain};
pub use georeferencing::{MAP_SETS, MapPosition};
pub use materials::{Assembly, Ingredient};
pub use properties::{MEMBER_LISTS, Property};
pub(super) use si::ProjectScales;
pub use si::symbol as si_symbol;
pub use structure::{Link, Relationship};

use super::Instance;
use crate::step::{Kind, Value};

pub struct Data<'m> {
    pub instance: Instance<'m>,
    is_incomplete: Cell<bool>,
    type_object: OnceCell<Option<Instance<'m>>>,
    sets: OnceCell<Vec<properties::Set<'m>>>,
}

/// A `PredefinedType`, and the user's own word where that is `USERDEFINED`.
#[derive(Debug, PartialEq)]
pub struct PredefinedType<'m> {
    pub item: Cow<'m, str>,
    pub custom: Option<Cow<'m, str>>,
}

impl<'m> PredefinedType<'m> {
    fn of(instance: Instance<'m>) -> Option<Self> {
        const CUSTOM_NAMES: [&str; 4] =
            ["ObjectType", "ElementType", "ProcessType", "ResourceType"];
        let item = instance.enumeration("PredefinedType")?;
        let custom = || CUSTOM_NAMES.iter().find_map(|attribute| instance.text(attribute));
        Some(Self { custom: (item == "USERDEFINED").then(custom).flatten(), item })
    }

    /// The user's own word if there is one.
    pub fn name(self) -> Cow<'m, str> {
        self.custom.unwrap_or(self.item)
    }
}

impl<'m> Instance<'m> {
    pub fn data(self) -> Data<'m> {
        Data {
            instance: self,
            is_incomplete: Cell::new(false),
            type_object: OnceCell::new(),
            sets: OnceCell::new(),
        }
    }
}

impl<'m> Data<'m> {
    /// Whether something that has been asked for so far may lie in a record that cannot be read.
    pub fn is_incomplete(&self) -> bool {
        self.is_incomplete.get()
    }

    pub fn type_object(&self) -> Option<Instance<'m>> {
        let types =
            || self.across(self.instance, "IfcRelDefinesByType", "RelatedObjects", "RelatingType");
        *self.type_object.get_or_init(|| chosen(types()))
    }

    /// The type's, unless that is `NOTDEFINED`; else its own.
    pub fn predefined_type(&self) -> Option<PredefinedType<'m>> {
        match self.type_object().and_then(PredefinedType::of) {
            Some(inherited) if inherited.item != "NOTDEFINED" => Some(inherited),
            undefined => PredefinedType::of(self.instance).or(undefined),
        }
    }

    /// Reads the data of another instance, whose gaps then count as this one's.
    pub fn about<T>(&self, other: Instance<'m>, read: impl FnOnce(&Self) -> T) -> T {
        let data = other.data();
        let found = read(&data);
        self.is_incomplete.update(|own| own || data.is_incomplete());
        found
    }

    pub fn note_gap(&self) {
        self.is_incomplete.set(true);
    }

    /// Passes on a value that must be there, and notes a gap if it is not.
    fn noting_gap<T>(&self, found: Option<T>) -> Option<T> {
        self.is_incomplete.update(|own| own || found.is_none());
        found
    }

    /// The instances that an attribute refers to, be it one or a list.
    pub fn follow(&self, owner: Instance<'m>, attribute: &str) -> Vec<Instance<'m>> {
        let mut found = Vec::new();
        owner.get(attribute).into_iter().for_each(|value| self.gather(value, &mut found));
        found
    }

    fn follow_one(&self, owner: Instance<'m>, attribute: &str) -> Option<Instance<'m>> {
        self.follow(owner, attribute).pop()
    }

    fn gather(&self, value: Value<'m>, found: &mut Vec<Instance<'m>>) {
        let value = value.untyped();
        match (value.list(), self.instance.model().resolve(value)) {
            (Some(items), _) => items.iter().for_each(|item| self.gather(item, found)),
            (_, Some(instance)) => found.push(instance),
            // A broken record or value may hide an instance. A dangling reference hides none.
            _ if matches!(value.kind(), Kind::Reference | Kind::Broken) => self.note_gap(),
            _ => {}
        }
    }

    /// The instances of `source` whose `attribute` refers to `target`.
    fn referrers(&self, target: Instance<'m>, source: &str, attribute: &str) -> Vec<Instance<'m>> {
        let Some(source) = target.model().schema().find_entity(source) else { return Vec::new() };
        if target.may_lack_referrers(source) {
            self.note_gap();
        }
        let index = source.attribute_index(attribute);
        index.map_or_else(Vec::new, |index| target.referrers(source, Some(index)))
    }

    /// The `far` end of each relationship that has `start` at its `near` end.
    pub fn across(
        &self,
        start: Instance<'m>,
        relationship: &str,
        near: &str,
        far: &str,
    ) -> Vec<Instance<'m>> {
        let relationships = self.referrers(start, relationship, near);
        relationships.into_iter().flat_map(|found| self.follow(found, far)).collect()
    }
}

/// Where there must be only one, the order of the records must not decide which it is.
fn chosen(rivals: Vec<Instance<'_>>) -> Option<Instance<'_>> {
    rivals.into_iter().min_by_key(|rival| (rival.text("GlobalId"), rival.name()))
}
