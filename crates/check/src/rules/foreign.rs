//! A rule is compiled for one schema, and the other models of a delivery may have another. Their
//! classes and types are translated by name.

use ifclint_model::Instance;
use ifclint_model::schema::{Declaration, Entity, EntityId, NamedType, Schema, TypeId};

pub(super) fn entity_named(schema: &'static Schema, name: &str) -> Option<&'static Entity> {
    match schema.find_renamed(name)? {
        Declaration::Entity(id) => Some(schema.entity(id)),
        Declaration::Type(_) => None,
    }
}

/// Its class, or the nearest supertype that the schema has.
#[inline]
pub(super) fn class_in(schema: &'static Schema, instance: Instance) -> Option<EntityId> {
    let own = instance.model().schema();
    if std::ptr::eq(own, schema) {
        return Some(instance.entity_id());
    }
    let mut line =
        std::iter::successors(Some(instance.entity()), |it| Some(own.entity(it.supertype?)));
    line.find_map(|entity| entity_named(schema, entity.name)).map(|entity| entity.id)
}

#[inline]
pub(super) fn type_in(schema: &Schema, named: &NamedType) -> Option<TypeId> {
    match schema.types().get(named.id.index()) {
        Some(own) if std::ptr::eq(own, named) => Some(named.id),
        _ => schema.find_type(named.name),
    }
}
