//! One instance, read by attribute name.

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};

use super::Model;
use crate::message;
use crate::schema::{Entity, EntityId, EntitySet};
use crate::step::{Kind, List, Record, RecordId, Span, Value};

/// A readable record with its entity. Every getter gives nothing where the attribute is unset, is
/// of another type, or does not exist in this entity or this schema.
#[derive(Clone, Copy)]
pub struct Instance<'m> {
    model: &'m Model,
    id: RecordId,
    entity: EntityId,
}

impl<'m> Instance<'m> {
    #[inline]
    pub(super) fn new(model: &'m Model, id: RecordId, entity: EntityId) -> Self {
        Self { model, id, entity }
    }

    #[inline]
    pub fn model(self) -> &'m Model {
        self.model
    }

    #[inline]
    pub fn id(self) -> RecordId {
        self.id
    }

    /// The number after `#`.
    pub fn step_name(self) -> u64 {
        self.model.step_name(self.id)
    }

    /// What a message calls it after its entity, such as `#57`.
    pub fn label(self) -> message::Value {
        let (file, record) = (&self.model.file, self.record());
        let by_line = || message!("at line {line}", line = file.position(file.span(record)).line);
        file.shown_name(record).map_or_else(|| by_line().into(), Into::into)
    }

    #[inline]
    pub fn entity_id(self) -> EntityId {
        self.entity
    }

    #[inline]
    pub fn entity(self) -> &'static Entity {
        self.model.schema.entity(self.entity)
    }

    /// Whether it is an instance of the named entity or of a subtype.
    pub fn is(self, entity: &str) -> bool {
        self.model.schema.find_entity(entity).is_some_and(|entity| entity.includes(self.entity))
    }

    #[inline]
    pub fn is_in(self, entities: &EntitySet) -> bool {
        entities.contains(self.entity.index())
    }

    #[inline]
    pub fn record(self) -> &'m Record {
        &self.model.file.records()[self.id.index()]
    }

    pub fn span(self) -> Span {
        self.model.file.span(self.record())
    }

    /// The values of all explicit attributes, in the order of [`Entity::attributes`].
    #[inline]
    pub fn values(self) -> List<'m> {
        self.model.file.parameters(self.record())
    }

    #[inline]
    pub fn get(self, attribute: &str) -> Option<Value<'m>> {
        let value = self.values().get(self.entity().attribute_index(attribute)?)?;
        (!matches!(value.kind(), Kind::Unset | Kind::Derived)).then_some(value)
    }

    /// A number, typed or not, in the file's units.
    pub fn number(self, attribute: &str) -> Option<f64> {
        self.get(attribute)?.untyped().number()
    }

    pub fn text(self, attribute: &str) -> Option<Cow<'m, str>> {
        self.get(attribute)?.untyped().text()
    }

    pub fn enumeration(self, attribute: &str) -> Option<Cow<'m, str>> {
        self.get(attribute)?.untyped().enumeration()
    }

    pub fn boolean(self, attribute: &str) -> Option<bool> {
        self.get(attribute)?.untyped().boolean()
    }

    pub fn list(self, attribute: &str) -> Option<List<'m>> {
        self.get(attribute)?.untyped().list()
    }

    #[inline]
    pub fn instance(self, attribute: &str) -> Option<Instance<'m>> {
        self.model.resolve(self.get(attribute)?)
    }

    /// The instances in a list; nothing at all if one of them cannot be read.
    pub fn instances(self, attribute: &str) -> Option<Vec<Instance<'m>>> {
        let list = self.list(attribute)?;
        let mut instances = Vec::with_capacity(list.len());
        for item in list.iter() {
            instances.push(self.model.resolve(item)?);
        }
        Some(instances)
    }

    /// The members of an inverse attribute, in file order.
    pub fn inverse(self, attribute: &str) -> Vec<Instance<'m>> {
        self.entity().inverse(attribute).map_or_else(Vec::new, |inverse| {
            self.referrers(self.model.schema.entity(inverse.source), Some(inverse.attribute))
        })
    }

    /// What people call it: its `Name`, or a profile's `ProfileName`, unless that is blank.
    pub fn name(self) -> Option<Cow<'m, str>> {
        self.text("Name")
            .or_else(|| self.text("ProfileName"))
            .filter(|name| !name.trim().is_empty())
    }
}

impl PartialEq for Instance<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id && std::ptr::eq(self.model, other.model)
    }
}

impl Eq for Instance<'_> {}

impl Hash for Instance<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

impl fmt::Debug for Instance<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {:?}", self.entity().name, self.id)
    }
}
