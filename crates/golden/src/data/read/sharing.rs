//! Holds each distinct topic once, however many objects have it.

use std::hash::{Hash, Hasher};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use ifclint_model::data::Data;
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet, FxHasher};

use crate::Aspect;
use crate::data::{DataTopic, Fact, FactValue};

/// What several objects can lead to.
const SOURCES: [&str; 6] = [
    "IfcPropertySetDefinition",
    "IfcMaterial",
    "IfcMaterialLayerSet",
    "IfcMaterialProfileSet",
    "IfcMaterialConstituentSet",
    "IfcMaterialList",
];

pub(super) struct SharedTopics {
    by_source: FxHashMap<RecordId, OnceLock<SourceTopic>>,
    /// Exporters write the same set again for each element.
    by_content: Mutex<FxHashSet<HashedTopic>>,
}

struct SourceTopic {
    topic: Arc<DataTopic>,
    is_incomplete: bool,
}

/// Its hash is worked out once, and outside the lock.
#[derive(PartialEq)]
struct HashedTopic(u64, Arc<DataTopic>);

// No number in a topic is NaN.
impl Eq for HashedTopic {}

impl Hash for HashedTopic {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl SharedTopics {
    pub fn new(model: &Model) -> Self {
        let sources = SOURCES.iter().flat_map(|entity| model.instances_of(entity));
        let by_source = sources.map(|source| (source.id(), OnceLock::new())).collect();
        Self { by_source, by_content: Mutex::default() }
    }

    /// Namesakes among the facts become one.
    pub fn topic(&self, aspect: Aspect, name: &str, facts: Vec<Fact>) -> Arc<DataTopic> {
        let mut keys = FxHashSet::default();
        let is_unique = facts.len() < 2 || facts.iter().all(|fact| keys.insert(fact.key()));
        let facts = if is_unique { facts } else { merged(facts) }.into();
        let topic = DataTopic { aspect, name: name.into(), facts };
        let mut hasher = FxHasher::default();
        topic.hash_exactly(&mut hasher);
        let new = HashedTopic(hasher.finish(), topic.into());

        let mut known = self.by_content.lock().unwrap_or_else(PoisonError::into_inner);
        let topic = known.get(&new).unwrap_or(&new).1.clone();
        known.insert(new);
        topic
    }

    /// What `read` makes of `source`, which must depend on nothing else.
    pub fn of_source<'m>(
        &self,
        data: &Data<'m>,
        source: Instance<'m>,
        read: impl FnOnce(&Data<'m>) -> Arc<DataTopic>,
    ) -> Arc<DataTopic> {
        let Some(slot) = self.by_source.get(&source.id()) else { return data.about(source, read) };
        let SourceTopic { topic, is_incomplete } = slot.get_or_init(|| {
            let own = source.data();
            SourceTopic { topic: read(&own), is_incomplete: own.is_incomplete() }
        });
        if *is_incomplete {
            data.note_gap();
        }
        topic.clone()
    }
}

pub(super) fn spelling(values: &[FactValue]) -> Vec<String> {
    values.iter().map(ToString::to_string).collect()
}

/// Namesakes become one fact with the values of all, whatever their order was.
fn merged(facts: Vec<Fact>) -> Vec<Fact> {
    let mut namesakes = IndexMap::<_, Vec<_>, FxBuildHasher>::default();
    for fact in facts {
        namesakes.entry((fact.kind.is_detail(), fact.name.clone())).or_default().push(fact);
    }
    let joined = namesakes.into_values().filter_map(|mut facts| {
        facts.sort_by_cached_key(|fact| (fact.kind, spelling(&fact.values)));
        facts.dedup_by_key(|fact| spelling(&fact.values));
        let mut values = Vec::from_iter(facts.iter().flat_map(|fact| fact.values.iter().cloned()));
        let first = facts.into_iter().next()?;
        if first.kind.is_detail() && values.len() > 1 {
            values = vec![FactValue::set(values)];
        }
        Some(Fact { values: values.into(), ..first })
    });
    joined.collect()
}
