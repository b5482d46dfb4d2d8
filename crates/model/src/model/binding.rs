//! Chooses the schema for a file, and the entity for each record.

use rayon::prelude::*;

use super::{header, regional_numbers, typing};
use crate::schema::{EntityId, Release, Schema};
use crate::step::{File, Record, RecordId};

/// How a model came by its schema.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Binding {
    /// The header names it.
    Declared,
    /// The header names this other release, or none, and the nearest supported one stands in.
    Nearest(Option<String>),
    /// The header names this schema of another trade, and the records bear that out.
    NotIfc(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Health {
    Sound,
    /// It has too few or too many values, but those it has fit their places.
    Miscounted,
    /// It has too few or too many values, and they have slipped out of their places.
    Shifted,
    UnknownEntity,
    /// It could not be parsed, or its numbers have commas.
    Damaged,
}

impl Health {
    #[inline]
    pub fn is_readable(self) -> bool {
        matches!(self, Self::Sound | Self::Miscounted)
    }
}

/// What is known of a record without following its references.
#[derive(Clone, Copy, Debug)]
pub(super) struct RecordClass {
    /// Beside a flag rather than in an `Option`, which would make a class half as large again.
    entity: EntityId,
    has_entity: bool,
    pub health: Health,
}

impl RecordClass {
    #[inline]
    pub fn entity(self) -> Option<EntityId> {
        self.has_entity.then_some(self.entity)
    }

    #[inline]
    pub fn readable_entity(self) -> Option<EntityId> {
        self.health.is_readable().then_some(self.entity)
    }
}

/// Records per task; a file with fewer never wakes the thread pool.
const RECORDS_PER_TASK: usize = 4096;

/// `made_by` is the schema that the records of ifcXML were made by.
pub(super) fn choose_release(file: &File, made_by: Option<Release>) -> (Release, Binding) {
    let identifier = header::schema_identifier(file);
    let upper = identifier.as_deref().unwrap_or_default().to_ascii_uppercase();
    if let Some(release) = Release::ALL.into_iter().find(|release| release.name() == upper) {
        return (release, Binding::Declared);
    }
    let misfits = |release: &Release| {
        let classes = file.records().iter().map(|record| class_of(file, release.schema(), record));
        classes.filter(|class| class.health != Health::Sound).count()
    };
    let release = made_by.unwrap_or_else(|| match Release::nearest(&upper) {
        [only] => *only,
        candidates => candidates.iter().copied().min_by_key(misfits).unwrap_or_default(),
    });
    let is_ifc =
        |record| file.keyword(record).get(..3).is_some_and(|s| s.eq_ignore_ascii_case("IFC"));
    match identifier {
        Some(other)
            if !other.is_empty()
                && !upper.starts_with("IFC")
                && !file.records().iter().any(is_ifc) =>
        {
            (release, Binding::NotIfc(other))
        }
        identifier => (release, Binding::Nearest(identifier)),
    }
}

pub(super) fn classify(file: &File, schema: &Schema) -> Vec<RecordClass> {
    let class = |record| class_of(file, schema, record);
    match file.records() {
        few if few.len() <= RECORDS_PER_TASK => few.iter().map(class).collect(),
        many => many.par_iter().with_min_len(RECORDS_PER_TASK).map(class).collect(),
    }
}

fn class_of(file: &File, schema: &Schema, record: &Record) -> RecordClass {
    let entity = schema.find_entity(file.keyword(record));
    let values = file.parameters(record);
    let commas = regional_numbers::CommaSearch { file, schema, is_habit: false };
    let health = match entity {
        _ if record.damaged => Health::Damaged,
        None => Health::UnknownEntity,
        Some(entity) if !commas.in_record(entity, record).is_empty() => Health::Damaged,
        Some(entity) if entity.attributes.len() == values.len() => Health::Sound,
        Some(entity) if typing::values_fit_places(schema, entity, values) => Health::Miscounted,
        Some(_) => Health::Shifted,
    };
    RecordClass {
        entity: entity.map(|it| it.id).unwrap_or_default(),
        has_entity: entity.is_some(),
        health,
    }
}

/// A counting sort of the readable records: their ids, and where each entity's run starts.
pub(super) fn sort_by_entity(
    classes: &[RecordClass],
    schema: &Schema,
) -> (Vec<RecordId>, Vec<u32>) {
    let readable = || {
        let classes = classes.iter().zip(0..);
        classes
            .filter_map(|(class, index)| Some((class.readable_entity()?.index(), RecordId(index))))
    };
    let mut starts = vec![0; schema.entities().len() + 1];
    readable().for_each(|(entity, _)| starts[entity + 1] += 1);
    for entity in 1..starts.len() {
        starts[entity] += starts[entity - 1];
    }
    let mut next = starts.clone();
    let mut ids = vec![RecordId(0); starts[starts.len() - 1] as usize];
    for (entity, id) in readable() {
        ids[next[entity] as usize] = id;
        next[entity] += 1;
    }
    (ids, starts)
}
