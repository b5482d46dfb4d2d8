//! One thing in each schema that has it, and the facts about it, each told once.

use ifclint_model::message;
use ifclint_model::message::Value;
use ifclint_model::schema::Release;
use indexmap::{IndexMap, IndexSet};

use crate::prose::folded;
use crate::say;

pub struct Versions<T>(Vec<(Release, T)>);

impl<T: Copy> Versions<T> {
    pub fn of(find: impl Fn(Release) -> Option<T>) -> Self {
        Self(Release::ALL.into_iter().filter_map(|it| Some((it, find(it)?))).collect())
    }

    pub fn releases(&self) -> Value {
        Value::all_of(self.0.iter().map(|(release, _)| *release))
    }

    pub fn newest(&self) -> Option<T> {
        self.0.last().map(|(_, it)| *it)
    }

    /// Each fact once. One that holds in only some of the schemas is followed by their names.
    pub fn gather(&self, facts: impl Fn(Release, T) -> Vec<String>) -> Vec<String> {
        let mut gathered = IndexMap::<String, IndexSet<Release>>::new();
        for &(release, version) in &self.0 {
            for fact in facts(release, version) {
                gathered.entry(fact).or_default().insert(release);
            }
        }
        let qualified = gathered.into_iter().map(|(fact, releases)| {
            if releases.len() == self.0.len() {
                return fact;
            }
            say(&message!("{fact} (in {schemas})", fact, schemas = Value::all_of(releases)))
        });
        qualified.collect()
    }

    pub fn sorted(&self, facts: impl Fn(Release, T) -> Vec<String>) -> Vec<String> {
        let mut gathered = self.gather(facts);
        gathered.sort();
        gathered
    }

    /// Names, each beside its facts: in the order of the newest schema, and those that it has lost
    /// at the end.
    pub fn table(&self, rows: impl Fn(Release, T) -> Vec<(&'static str, String)>) -> Vec<String> {
        let all = Vec::from_iter(self.0.iter().map(|&(release, it)| (release, rows(release, it))));
        let names = all.iter().rev().flat_map(|(_, rows)| rows).map(|(name, _)| *name);
        let names = IndexSet::<_>::from_iter(names);
        let width = names.iter().map(|name| name.len()).max().unwrap_or(0);
        let versions = Versions(all.iter().map(|(release, rows)| (*release, rows)).collect());
        let lines = names.into_iter().flat_map(|name| {
            let facts = versions.gather(|_, rows| {
                rows.iter().filter(|(own, _)| *own == name).map(|(_, it)| it.clone()).collect()
            });
            let labels = std::iter::once(name).chain(std::iter::repeat(""));
            labels.zip(facts).map(move |(label, fact)| folded(&format!("{label:width$}  "), &fact))
        });
        lines.collect()
    }
}
