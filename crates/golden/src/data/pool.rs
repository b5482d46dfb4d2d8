//! Holds each distinct fact and topic once, however many objects and models have it.

use std::collections::hash_map::Entry;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, Mutex, PoisonError};

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet, FxHasher};

use super::{DataTopic, Fact, FactKind, FactValue};
use crate::Aspect;

/// Exporters write the same set again for each element, and two exports have the most in common.
#[derive(Debug, Default)]
pub struct Pool {
    facts: Distinct<Fact>,
    topics: Distinct<DataTopic>,
}

/// By their hashes. Of two that differ and have the same, the second is not shared.
#[derive(Debug)]
struct Distinct<T>(Mutex<FxHashMap<u64, Arc<T>>>);

impl<T> Default for Distinct<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T> Distinct<T> {
    fn share(&self, hash: u64, new: T, are_equal: impl Fn(&T, &T) -> bool) -> Arc<T> {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        match all.entry(hash) {
            Entry::Vacant(slot) => slot.insert(new.into()).clone(),
            Entry::Occupied(known) if are_equal(known.get(), &new) => known.get().clone(),
            Entry::Occupied(_) => new.into(),
        }
    }
}

impl Pool {
    pub(super) fn fact(
        &self,
        kind: FactKind,
        name: &str,
        values: impl IntoIterator<Item = FactValue>,
    ) -> Arc<Fact> {
        let fact = Fact { kind, name: name.into(), values: values.into_iter().collect() };
        self.facts.share(fact.exact_hash(), fact, Fact::eq)
    }

    /// A detail with one value, a set of several, or nothing for none.
    pub(super) fn detail(
        &self,
        kind: FactKind,
        name: &str,
        mut values: Vec<FactValue>,
    ) -> Option<Arc<Fact>> {
        let value = if values.len() > 1 { FactValue::set(values) } else { values.pop()? };
        Some(self.fact(kind, name, [value]))
    }

    /// The facts must come from this pool. Namesakes among them become one.
    pub(super) fn topic(
        &self,
        aspect: Aspect,
        name: &str,
        facts: Vec<Arc<Fact>>,
    ) -> Arc<DataTopic> {
        let mut keys = FxHashSet::default();
        let is_unique = facts.is_sorted_by(|one, next| one.name < next.name)
            || facts.iter().all(|fact| keys.insert(fact.key()));
        let facts = if is_unique { facts } else { self.merged(facts) };
        let mut hasher = FxHasher::default();
        (aspect, name).hash(&mut hasher);
        facts.iter().for_each(|fact| Arc::as_ptr(fact).hash(&mut hasher));
        let topic = DataTopic { aspect, name: name.into(), facts: facts.into() };
        self.topics.share(hasher.finish(), topic, |known, new| {
            known.key() == new.key()
                && known.facts.iter().map(Arc::as_ptr).eq(new.facts.iter().map(Arc::as_ptr))
        })
    }

    /// Namesakes become one fact with the values of all, whatever their order was.
    fn merged(&self, facts: Vec<Arc<Fact>>) -> Vec<Arc<Fact>> {
        let mut namesakes = IndexMap::<_, Vec<_>, FxBuildHasher>::default();
        facts.iter().for_each(|fact| namesakes.entry(fact.key()).or_default().push(fact));
        let joined = namesakes.into_values().filter_map(|mut facts| {
            if let [only] = facts[..] {
                return Some(only.clone());
            }
            facts.sort_by_cached_key(|fact| (fact.kind, spelling(&fact.values)));
            facts.dedup_by_key(|fact| spelling(&fact.values));
            let values = Vec::from_iter(facts.iter().flat_map(|fact| fact.values.iter().cloned()));
            let Fact { kind, name, .. } = &***facts.first()?;
            if kind.is_detail() {
                self.detail(*kind, name, values)
            } else {
                Some(self.fact(*kind, name, values))
            }
        });
        joined.collect()
    }
}

pub(super) fn spelling(values: &[FactValue]) -> Vec<String> {
    values.iter().map(ToString::to_string).collect()
}
