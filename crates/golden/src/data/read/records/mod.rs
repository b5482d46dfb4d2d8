//! Turns any record into a value, by the schema alone.
//!
//! The value holds all that the record leads to, in SI and with sets in no order, but stops at other
//! objects. Points, directions and placements are evaluated, so that it does not matter how they are
//! written. What is too long to be read by anybody becomes a digest.

mod tree;
mod walk;

use std::sync::{Arc, Mutex, PoisonError};

use ifclint_model::data::{Data, is_plain};
use ifclint_model::schema::EntitySet;
use ifclint_model::step::{RecordId, Value};
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use super::draft::NOT_PROPERTIES;
use crate::data::{FactValue, Nameplate};
use tree::Tree;
use walk::Walk;

/// The attributes of a record that are compared elsewhere.
#[derive(Clone, Copy)]
pub(super) enum Taken<'a> {
    Named(&'a [&'a str]),
    /// All that hold plain values, and these.
    PlainAnd(&'a [&'a str]),
    Where(&'a dyn Fn(&str, Value) -> bool),
}

impl Taken<'_> {
    fn includes(self, name: &str, value: Value) -> bool {
        match self {
            Self::Named(names) => names.contains(&name),
            Self::PlainAnd(names) => {
                names.contains(&name) || is_plain(value) && !NOT_PROPERTIES.contains(&name)
            }
            Self::Where(is_taken) => is_taken(name, value),
        }
    }
}

pub(super) type Wanted<'a> = &'a (dyn Fn(Instance) -> bool + Sync);

/// Remembers the records that several others lead to, so that they cost their size once.
pub(super) struct Records<'w> {
    nameplates: FxHashMap<RecordId, Arc<Nameplate>>,
    /// How many profiles have each name.
    profile_names: FxHashMap<String, usize>,
    drawn: EntitySet,
    is_wanted: Wanted<'w>,
    known: Mutex<FxHashMap<RecordId, Tree>>,
}

impl<'w> Records<'w> {
    pub fn new(model: &Model, is_wanted: Wanted<'w>) -> Self {
        let objects = model.instances_of("IfcObjectDefinition").into_iter();
        let nameplates = objects.map(|object| (object.id(), nameplate(object))).collect();
        let mut profile_names = FxHashMap::default();
        for name in model.instances_of("IfcProfileDef").into_iter().filter_map(Instance::name) {
            *profile_names.entry(name.into()).or_default() += 1;
        }
        Self {
            nameplates,
            profile_names,
            drawn: model.schema().families(walk::DRAWN),
            is_wanted,
            known: Mutex::default(),
        }
    }

    pub fn has_unique_name(&self, profile: Instance) -> bool {
        profile.name().is_some_and(|name| self.profile_names.get(&*name) == Some(&1))
    }

    pub fn nameplate(&self, instance: Instance) -> Arc<Nameplate> {
        self.nameplates.get(&instance.id()).cloned().unwrap_or_else(|| nameplate(instance))
    }

    pub fn value<'m>(&self, data: &Data<'m>, instance: Instance<'m>) -> FactValue {
        Walk::new(self, data).instance(instance).into_value(data)
    }

    /// The attributes that are set and not taken.
    pub fn fields<'m>(
        &self,
        data: &Data<'m>,
        owner: Instance<'m>,
        taken: Taken,
    ) -> Vec<(SmolStr, FactValue)> {
        let fields = Walk::new(self, data).fields(owner, taken);
        fields.into_iter().map(|(name, tree)| (name, tree.into_value(data))).collect()
    }

    pub fn record<'m>(&self, data: &Data<'m>, owner: Instance<'m>, taken: Taken) -> FactValue {
        FactValue::record(owner.entity().name, self.fields(data, owner, taken))
    }

    fn recall(&self, instance: Instance) -> Option<Tree> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner).get(&instance.id()).cloned()
    }

    fn remember(&self, instance: Instance, tree: &Tree) {
        self.known
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .insert(instance.id(), tree.clone());
    }
}

fn nameplate(instance: Instance) -> Arc<Nameplate> {
    Arc::new(Nameplate {
        entity: SmolStr::new_static(instance.entity().name),
        name: instance.name().unwrap_or_default().into(),
        global_id: instance.text("GlobalId").unwrap_or_default().into(),
    })
}

/// `Model Body MODEL_VIEW`. All else that it says stands once, under the project.
pub(super) fn context_name(context: Instance) -> String {
    let words = [
        context.text("ContextType"),
        context.text("ContextIdentifier"),
        context.enumeration("TargetView"),
    ];
    Vec::from_iter(words.into_iter().flatten().filter(|word| !word.is_empty())).join(" ")
}
