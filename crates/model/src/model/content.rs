//! Knows a record by what it says, whatever the instance numbers and the order of records.
//!
//! An object is known by its GlobalId. Exporters renew the GlobalIds of relationships and property
//! sets, so those, like all other instances, are known by their content. Stored baselines and case
//! files depend on every detail here.

use rustc_hash::FxHashMap;
use sha2::{Digest, Sha256};

use super::{Instance, Model};
use crate::schema::Type;
use crate::step::{Kind, RecordId, Value};

/// How many references deep an instance's content is followed.
const DEPTH: u8 = 3;

pub type Hash = [u8; 16];

pub fn hash(parts: &[&[u8]]) -> Hash {
    let mut digest = Sha256::new();
    for part in parts {
        digest.update((part.len() as u64).to_le_bytes());
        digest.update(part);
    }
    let digest = digest.finalize();
    std::array::from_fn(|index| digest[index])
}

pub fn hash_of_set(members: impl IntoIterator<Item = Hash>) -> Hash {
    let mut members = Vec::from_iter(members);
    members.sort_unstable();
    hash(&[members.as_flattened()])
}

pub struct Contents<'m> {
    model: &'m Model,
    known: FxHashMap<(RecordId, u8), Hash>,
    /// A baseline disregards the order of a set only if it holds nothing but references.
    sorts_every_set: bool,
}

impl<'m> Contents<'m> {
    pub fn new(model: &'m Model) -> Self {
        Self { model, known: FxHashMap::default(), sorts_every_set: false }
    }

    pub fn sorting_every_set(model: &'m Model) -> Self {
        Self { sorts_every_set: true, ..Self::new(model) }
    }

    pub fn of(&mut self, id: RecordId) -> Hash {
        self.record(id, DEPTH)
    }

    /// A key that puts instances in the same order in every export of a model.
    pub fn rank(&mut self, instance: Instance) -> (&'static str, Hash) {
        (instance.entity().name, self.of(instance.id()))
    }

    fn record(&mut self, id: RecordId, depth: u8) -> Hash {
        if let Some(known) = self.known.get(&(id, depth)) {
            return *known;
        }
        let file = self.model.file();
        let keyword = file.keyword(&file.records()[id.index()]).to_ascii_uppercase();
        let content = self.model.instance(id).map(|it| self.content(it, depth)).unwrap_or_default();
        let whole = hash(&[keyword.as_bytes(), content.as_flattened()]);
        self.known.insert((id, depth), whole);
        whole
    }

    fn content(&mut self, instance: Instance, depth: u8) -> Vec<Hash> {
        if instance.is("IfcObjectDefinition") {
            return vec![hash(&[instance.text("GlobalId").unwrap_or_default().as_bytes()])];
        }
        // An owner history holds the time of the export.
        if depth == 0 || instance.is("IfcOwnerHistory") {
            return Vec::new();
        }
        let values = instance.entity().attributes.iter().zip(instance.values().iter());
        let lasting = values.filter(|(attribute, _)| attribute.name != "GlobalId");
        let hashes = lasting.map(|(attribute, value)| match (attribute.ty, value.list()) {
            (Type::Aggregate(aggregate), Some(items))
                if self.sorts_every_set && !aggregate.ordered =>
            {
                hash_of_set(items.iter().map(|item| self.value(item, depth - 1)))
            }
            _ => self.value(value, depth - 1),
        });
        hashes.collect()
    }

    fn value(&mut self, value: Value, depth: u8) -> Hash {
        let value = value.untyped();
        if let Some(id) = value.reference() {
            return self.record(id, depth);
        }
        if let Some(items) = value.list() {
            let hashes: Vec<_> = items.iter().map(|item| self.value(item, depth)).collect();
            // Exporters list the members of a set in any order.
            if items.iter().all(|item| item.kind() == Kind::Reference) {
                return hash_of_set(hashes);
            }
            return hash(&[hashes.as_flattened()]);
        }
        let number = || value.number().map(|number| format!("{:.8e}", number + 0.0).into());
        hash(&[value
            .text()
            .or_else(|| value.enumeration())
            .or_else(number)
            .unwrap_or_default()
            .as_bytes()])
    }
}
