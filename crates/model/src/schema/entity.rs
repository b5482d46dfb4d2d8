//! Entities and their attributes.

use std::ops::Range;

use super::{Bounds, Type};

/// Entities are numbered depth first, so that an entity and its subtypes form one range.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EntityId(pub(super) u16);

impl EntityId {
    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// A set of [`EntityId::index`].
pub type EntitySet = fixedbitset::FixedBitSet;

#[derive(Debug)]
pub struct Entity {
    pub id: EntityId,
    pub name: &'static str,
    pub supertype: Option<EntityId>,
    pub is_abstract: bool,
    /// In the order in which files write them, inherited ones first.
    pub attributes: Vec<Attribute>,
    /// Inherited ones too.
    pub inverses: Vec<Inverse>,
    /// Only those that this entity declares.
    pub unique_rules: Vec<UniqueRule>,
    /// Some attribute is a list of real numbers, or of such lists.
    pub has_list_of_reals: bool,
    pub(super) last_subtype: EntityId,
}

impl Entity {
    /// The indices of this entity and its subtypes.
    #[inline]
    pub fn family(&self) -> Range<usize> {
        self.id.index()..self.last_subtype.index() + 1
    }

    /// Whether `other` is this entity or one of its subtypes.
    #[inline]
    pub fn includes(&self, other: EntityId) -> bool {
        (self.id..=self.last_subtype).contains(&other)
    }

    #[inline]
    pub fn attribute_index(&self, name: &str) -> Option<usize> {
        self.attributes.iter().position(|attribute| attribute.name == name)
    }

    /// All the schemas name them so, whether they have a GlobalId or link resources.
    pub fn is_relationship(&self) -> bool {
        self.name.starts_with("IfcRel") || self.name.ends_with("Relationship")
    }

    pub fn inverse(&self, name: &str) -> Option<&Inverse> {
        self.inverses.iter().find(|inverse| inverse.name == name)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Attribute {
    pub name: &'static str,
    pub ty: Type,
    pub optional: bool,
    /// The entity computes this inherited attribute, and files write `*` for it.
    pub derived: bool,
}

/// The instances of `source` whose attribute number `attribute` refers to an instance.
#[derive(Clone, Copy, Debug)]
pub struct Inverse {
    pub name: &'static str,
    pub source: EntityId,
    pub attribute: usize,
    pub bounds: Bounds,
    /// False where the standard declares a single instance rather than a set.
    pub is_set: bool,
}

/// No two instances of the entity may agree in all of these attributes.
#[derive(Debug)]
pub struct UniqueRule {
    pub label: &'static str,
    pub attributes: Vec<usize>,
}
