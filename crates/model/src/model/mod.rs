//! Records bound to a schema, as a graph: a class per instance, an edge per reference.
//!
//! [`Records`] are read from either notation. [`Model::bind`] then has `binding` choose the schema
//! and give each record its entity and its [`Health`]. A readable record is an [`Instance`], whose
//! attributes lead forwards; `graph` leads backwards. `suspects` remembers what the unreadable ones
//! may hide, and `typing` says whether a value suits its attribute.
//!
//! The rest answers what many callers ask, mostly once and on first use: `units`, `precision`,
//! `points`, the [`data`] of an element, the [`content`] by which a record is known again, and the
//! elements that use one instance (`elements`) or each of many (`usage`).

mod binding;
mod clues;
pub mod content;
mod cycles;
pub mod data;
mod elements;
pub mod global_ids;
mod graph;
mod header;
mod instance;
mod points;
mod precision;
mod records;
mod regional_numbers;
mod suspects;
pub mod testing;
#[cfg(test)]
mod tests;
mod typing;
mod unit_faults;
mod units;
mod usage;
mod verdict;

pub use binding::{Binding, Health};
pub use clues::{Clue, Clues};
pub use elements::Users;
pub use header::HEADER_ENTITIES;
pub use instance::Instance;
pub use points::triple;
pub use records::Records;
pub use typing::{Identity, ValueFlaw, ValueFlawKind};
pub use units::{Quantity, Unit, Units};
pub use usage::Usage;
pub use verdict::Verdict;

use std::borrow::Cow;
use std::sync::OnceLock;

use crate::schema::{Entity, Release, Schema};
use crate::step::{self, RecordId};
use crate::xml;

pub struct Model {
    file: step::File,
    xml: Option<xml::Transcription>,
    schema: &'static Schema,
    binding: Binding,
    classes: Vec<binding::RecordClass>,
    suspects: suspects::Suspects,
    /// Sound instances, sorted by entity and then by their place in the file.
    by_entity: Vec<RecordId>,
    /// Where each entity's instances start in `by_entity`, and where the last one's end.
    entity_starts: Vec<u32>,
    graph: graph::Graph,
    points: points::Points,
    units: OnceLock<Units>,
    scales: OnceLock<data::ProjectScales>,
    precisions: OnceLock<precision::Precisions>,
    has_styled_faces: OnceLock<bool>,
}

impl Model {
    pub fn parse(bytes: Vec<u8>) -> Self {
        Self::bind(Records::read(bytes))
    }

    pub fn bind(Records { mut file, xml }: Records) -> Self {
        let (release, binding) = binding::choose_release(&file, xml.as_ref().map(|it| it.release));
        let schema = release.schema();
        let mut classes = binding::classify(&file, schema);
        regional_numbers::report(&mut file, schema, &mut classes);
        let suspects = suspects::Suspects::find(&file, &classes);
        let (by_entity, entity_starts) = binding::sort_by_entity(&classes, schema);
        let points = points::Points::new(classes.len());
        Self {
            file,
            xml,
            schema,
            binding,
            classes,
            suspects,
            by_entity,
            entity_starts,
            graph: graph::Graph::new(schema),
            points,
            units: OnceLock::new(),
            scales: OnceLock::new(),
            precisions: OnceLock::new(),
            has_styled_faces: OnceLock::new(),
        }
    }

    pub fn file(&self) -> &step::File {
        &self.file
    }

    /// Only the words of a message and the rules of notation may depend on this.
    pub fn is_xml(&self) -> bool {
        self.xml.is_some()
    }

    pub fn xml_faults(&self) -> &[xml::Fault] {
        self.xml.as_ref().map_or(&[], |xml| &xml.faults)
    }

    /// A record, sound or not, at the start of a sentence that has named its line.
    pub fn subject(&self, record: &step::Record) -> String {
        self.file.shown_name(record).unwrap_or_else(|| "an instance".into())
    }

    pub fn schema(&self) -> &'static Schema {
        self.schema
    }

    pub fn release(&self) -> Release {
        self.schema.release
    }

    /// How the schema was chosen.
    pub fn binding(&self) -> &Binding {
        &self.binding
    }

    /// The number of records, sound or not.
    pub fn record_count(&self) -> usize {
        self.file.records().len()
    }

    /// The number after a record's `#`.
    pub fn step_name(&self, id: RecordId) -> u64 {
        self.file.name(&self.file.records()[id.index()])
    }

    /// Those of all records, sound or not, in file order.
    pub fn record_ids(&self) -> impl DoubleEndedIterator<Item = RecordId> + Clone + use<> {
        (0..self.record_count() as u32).map(RecordId)
    }

    #[inline]
    pub fn health(&self, id: RecordId) -> Health {
        self.classes[id.index()].health
    }

    /// The entity that a record's keyword names, even if the record is not sound.
    #[inline]
    pub fn entity_of(&self, id: RecordId) -> Option<&'static Entity> {
        Some(self.schema.entity(self.classes[id.index()].entity()?))
    }

    /// The instance that a record makes, if it is sound enough to be read.
    #[inline]
    pub fn instance(&self, id: RecordId) -> Option<Instance<'_>> {
        Some(Instance::new(self, id, self.classes[id.index()].readable_entity()?))
    }

    /// The instance that a value refers to.
    #[inline]
    pub fn resolve(&self, value: step::Value) -> Option<Instance<'_>> {
        self.instance(value.reference()?)
    }

    /// The instances of an entity and its subtypes, by entity and then in file order.
    #[inline]
    pub fn ids_of(&self, entity: &Entity) -> &[RecordId] {
        self.ids_in(entity.family())
    }

    /// The instances of an entity without its subtypes, in file order.
    #[inline]
    pub fn ids_of_exactly(&self, entity: &Entity) -> &[RecordId] {
        self.ids_in(entity.id.index()..entity.id.index() + 1)
    }

    #[inline]
    fn ids_in(&self, entities: std::ops::Range<usize>) -> &[RecordId] {
        let start = |entity: usize| self.entity_starts[entity] as usize;
        &self.by_entity[start(entities.start)..start(entities.end)]
    }

    /// The instances of the named entity and its subtypes in file order; none if the schema lacks it.
    pub fn instances_of(&self, entity: &str) -> Vec<Instance<'_>> {
        let entity = self.schema.find_entity(entity);
        let mut ids = entity.map(|entity| self.ids_of(entity).to_vec()).unwrap_or_default();
        ids.sort();
        ids.into_iter().filter_map(|id| self.instance(id)).collect()
    }

    /// What tells one project from another: its GlobalId, or failing that the lowest of any object.
    pub fn project_identity(&self) -> Option<String> {
        let global_ids =
            |entity| self.instances_of(entity).into_iter().filter_map(|it| it.text("GlobalId"));
        let usable = |id: &Cow<str>| !id.is_empty();
        let lowest = || global_ids("IfcObjectDefinition").filter(usable).min();
        global_ids("IfcProject").find(usable).or_else(lowest).map(Into::into)
    }

    /// The project's units.
    pub fn units(&self) -> &Units {
        self.units.get_or_init(|| Units::of(self))
    }
}
