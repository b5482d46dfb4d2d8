//! Knows a record by what it says, whatever the instance numbers and the order of records.
//!
//! An object is known by its GlobalId. Exporters renew the GlobalIds of relationships and property
//! sets, so those, like all other instances, are known by their content. Stored baselines and case
//! files depend on every detail here.
//!
//! No hash of a measure can be proof against noise or another unit. So one kind of hash leaves the
//! measures out, and a [`Checksum`] of them is compared within a tolerance.

mod checksum;

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

pub use checksum::{Checksum, Checksums};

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
    measures: Measures,
    former_ids: Option<&'m FormerIds>,
}

/// The GlobalIds that objects had in earlier revisions, the first first, by those that they have now.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct FormerIds(pub BTreeMap<String, Vec<String>>);

impl FormerIds {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// All that an object has had, up to this one.
    pub fn all<'a>(&'a self, global_id: &'a str) -> impl Iterator<Item = &'a str> {
        self.0.get(global_id).into_iter().flatten().map(String::as_str).chain([global_id])
    }

    /// The one that it was first known by.
    pub fn first<'a>(&'a self, global_id: &'a str) -> &'a str {
        self.all(global_id).next().unwrap_or(global_id)
    }
}

/// What a hash makes of real numbers, of units and of a placement's axes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Measures {
    /// They count as they are written, to nine digits.
    Rounded,
    LeftOut,
}

/// Whether the attribute is a direction that has a default.
fn is_axis(owner: Instance, attribute: &str) -> bool {
    (attribute.starts_with("Axis") || attribute == "RefDirection")
        && (owner.is("IfcPlacement") || owner.is("IfcCartesianTransformationOperator"))
}

fn is_unit(instance: Instance) -> bool {
    instance.is("IfcNamedUnit") || instance.is("IfcDerivedUnit")
}

impl<'m> Contents<'m> {
    pub fn new(model: &'m Model) -> Self {
        Self {
            model,
            known: FxHashMap::default(),
            sorts_every_set: false,
            measures: Measures::Rounded,
            former_ids: None,
        }
    }

    pub fn sorting_every_set(model: &'m Model) -> Self {
        Self { sorts_every_set: true, ..Self::new(model) }
    }

    pub fn with(self, measures: Measures) -> Self {
        Self { measures, ..self }
    }

    /// Knows each object by its first GlobalId.
    pub fn across_revisions(self, former_ids: &'m FormerIds) -> Self {
        Self { former_ids: Some(former_ids), ..self }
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
        let (file, is_within) = (self.model.file(), depth < DEPTH);
        if self.measures == Measures::LeftOut
            && is_within
            && self.model.instance(id).is_some_and(is_unit)
        {
            return Hash::default();
        }
        let keyword = file.keyword(&file.records()[id.index()]).to_ascii_uppercase();
        let content = self.model.instance(id).map(|it| self.content(it, depth)).unwrap_or_default();
        let whole = hash(&[keyword.as_bytes(), content.as_flattened()]);
        self.known.insert((id, depth), whole);
        whole
    }

    fn content(&mut self, instance: Instance, depth: u8) -> Vec<Hash> {
        if instance.is("IfcObjectDefinition") {
            let own = instance.text("GlobalId").unwrap_or_default();
            let first = self.former_ids.map_or(&*own, |former| former.first(&own));
            return vec![hash(&[first.as_bytes()])];
        }
        // An owner history holds the time of the export.
        if depth == 0 || instance.is("IfcOwnerHistory") {
            return Vec::new();
        }
        let values = instance.entity().attributes.iter().zip(instance.values().iter());
        let has_axes = self.measures == Measures::Rounded;
        let lasting = values
            .filter(|(it, _)| it.name != "GlobalId" && (has_axes || !is_axis(instance, it.name)));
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
        if self.measures == Measures::LeftOut && value.kind() == Kind::Real {
            return Hash::default();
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
