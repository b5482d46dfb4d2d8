//! Entities, attributes, inverses and types of IFC2X3, IFC4 and IFC4X3_ADD2.
//!
//! Each [`Release`] has one [`Schema`], which `facts` reads from an embedded table when it is first
//! needed, and which then lives as long as the process. A name in it is a [`Declaration`]: an
//! [`Entity`] with attributes and inverses, or a [`NamedType`]. Both refer to each other by id. The
//! schema holds structure only; its WHERE rules are YAML, under `rules/where`.

mod entity;
mod facts;
mod release;
pub mod standard_sets;
mod tables;
mod types;

pub use entity::{Attribute, Entity, EntityId, EntitySet, Inverse, UniqueRule};
pub use release::Release;
pub use tables::StandardTable;
pub use types::{Aggregate, Bounds, Definition, NamedType, Select, Type, TypeId};

use rustc_hash::FxHashMap;

/// The old and the new name of each class that the standard has renamed since IFC2X3.
const RENAMED: [[&str; 2]; 2] =
    [["IfcBuildingElement", "IfcBuiltElement"], ["IfcBuildingElementType", "IfcBuiltElementType"]];

/// What a name in a schema stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declaration {
    Entity(EntityId),
    Type(TypeId),
}

#[derive(Debug, Default)]
pub struct Schema {
    pub release: Release,
    entities: Vec<Entity>,
    types: Vec<NamedType>,
    /// Each name as the standard spells it, and in capitals as files do.
    names: FxHashMap<Box<str>, Declaration>,
}

impl Schema {
    /// Finds a name whatever its case.
    #[inline]
    pub fn find(&self, name: &str) -> Option<Declaration> {
        self.names.get(name).or_else(|| self.names.get(&*name.to_ascii_uppercase())).copied()
    }

    /// Like [`Self::find`], but a name from another release leads to this one's name for the class.
    pub fn find_renamed(&self, name: &str) -> Option<Declaration> {
        let is_called = |names: &&[&str; 2]| names.iter().any(|it| it.eq_ignore_ascii_case(name));
        self.find(name)
            .or_else(|| RENAMED.iter().find(is_called)?.iter().find_map(|it| self.find(it)))
    }

    pub fn find_entity(&self, name: &str) -> Option<&Entity> {
        match self.find(name)? {
            Declaration::Entity(id) => Some(self.entity(id)),
            Declaration::Type(_) => None,
        }
    }

    pub fn find_type(&self, name: &str) -> Option<TypeId> {
        match self.find(name)? {
            Declaration::Type(id) => Some(id),
            Declaration::Entity(_) => None,
        }
    }

    #[inline]
    pub fn entity(&self, id: EntityId) -> &Entity {
        &self.entities[id.index()]
    }

    #[inline]
    pub fn named_type(&self, id: TypeId) -> &NamedType {
        &self.types[id.index()]
    }

    /// Every entity, each followed by its subtypes.
    pub fn entities(&self) -> &[Entity] {
        &self.entities
    }

    pub fn types(&self) -> &[NamedType] {
        &self.types
    }

    pub fn name_of(&self, declaration: Declaration) -> &'static str {
        match declaration {
            Declaration::Entity(id) => self.entity(id).name,
            Declaration::Type(id) => self.named_type(id).name,
        }
    }

    /// The entity itself and all below it.
    pub fn subtypes(&self, entity: &Entity) -> &[Entity] {
        &self.entities[entity.family()]
    }

    /// The named entities that it has, and all below them.
    pub fn families(&self, names: impl IntoIterator<Item: AsRef<str>>) -> EntitySet {
        let entities = names.into_iter().filter_map(|name| self.find_entity(name.as_ref()));
        entities.flat_map(Entity::family).collect()
    }

    /// A defined type and those that it renames, nearest first.
    pub fn alias_chain(&self, id: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(id), |&id| match self.named_type(id).definition {
            Definition::Alias(Type::Named(inner)) => Some(inner),
            _ => None,
        })
    }

    /// The type that is left when all renaming is undone.
    #[inline]
    pub fn underlying(&self, mut ty: Type) -> Type {
        while let Type::Named(id) = ty
            && let Definition::Alias(inner) = self.named_type(id).definition
        {
            ty = inner;
        }
        ty
    }

    /// The type of a list's items, and whether their order counts. Where the type is no aggregate,
    /// as with a select, it stands for the items too.
    pub fn items_of(&self, ty: Type) -> (Type, bool) {
        match self.underlying(ty) {
            Type::Aggregate(aggregate) => (aggregate.item, aggregate.ordered),
            other => (other, true),
        }
    }

    /// The entities whose instances belong to an entity or a select.
    pub fn entities_in(&self, declaration: Declaration) -> EntitySet {
        match declaration {
            Declaration::Entity(id) => self.entity(id).family().collect(),
            Declaration::Type(id) => match &self.named_type(id).definition {
                Definition::Select(select) => select.entities.clone(),
                _ => EntitySet::default(),
            },
        }
    }
}
