//! Writes the objects of a golden so that what they share stands once.
//!
//! Objects of one class and type get a `common` block with the topics that most of them have, and
//! for each fact the value that most give it. Each object then states only how it departs from that.
//! So an edit to one object changes only its own lines.

use std::collections::BTreeMap;
use std::fmt::{self, Write};
use std::hash::Hash;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::Aspect;
use crate::data::{DataTopic, Fact, Object};

/// A topic as it stands in a `common` block.
struct CommonTopic<'g> {
    /// It has the keys of the facts, though not always their common values.
    pattern: &'g DataTopic,
    /// The text of each fact.
    facts: Vec<String>,
}

type Common<'g> = BTreeMap<(Aspect, &'g str), CommonTopic<'g>>;

pub fn write_objects(out: &mut impl Write, objects: &[Object]) -> fmt::Result {
    for group in objects.chunk_by(|one, next| one.kind() == next.kind()) {
        let common = common_to(group);
        if !common.is_empty() {
            writeln!(out, "\ncommon to {}", group.len())?;
        }
        for CommonTopic { pattern, facts } in common.values() {
            write!(out, "  {}\n{}", pattern.heading(), facts.concat())?;
        }
        group.iter().try_for_each(|object| write_object(out, object, &common))?;
    }
    Ok(())
}

fn common_to(group: &[Object]) -> Common<'_> {
    let mut namesakes = BTreeMap::<_, Vec<&DataTopic>>::new();
    for topic in group.iter().flat_map(|object| &object.topics) {
        namesakes.entry(topic.key()).or_default().push(topic);
    }
    let shared = namesakes.into_iter().filter(|(_, topics)| topics.len() > 1);
    shared.filter_map(|(key, topics)| Some((key, common_topic(&topics, group.len())?))).collect()
}

/// `None` if it would not make the text shorter.
fn common_topic<'g>(topics: &[&'g DataTopic], objects: usize) -> Option<CommonTopic<'g>> {
    let keys = |topic: &'g DataTopic| Vec::from_iter(topic.facts.iter().map(Fact::key));
    let (usual_keys, _) = most_frequent(topics.iter().copied().map(keys))?;
    let mut alike = topics.to_vec();
    alike.retain(|topic| topic.facts.iter().map(Fact::key).eq(usual_keys.iter().copied()));
    let pattern = *alike.first()?;
    let usual = |index: usize| most_frequent(alike.iter().map(|it| it.facts[index].to_string()));
    let facts = Vec::from_iter((0..pattern.facts.len()).filter_map(usual));

    let saved: usize = facts.iter().map(|(text, count)| text.len() * (count - 1)).sum();
    let spent = (objects - topics.len()) * format!("  without {}\n", pattern.heading()).len();
    (saved > spent)
        .then(|| CommonTopic { pattern, facts: facts.into_iter().map(|it| it.0).collect() })
}

/// The first of those that come most often, and how often that is.
fn most_frequent<T: Hash + Eq>(items: impl Iterator<Item = T>) -> Option<(T, usize)> {
    let mut counts = IndexMap::<T, usize, FxBuildHasher>::default();
    items.for_each(|item| *counts.entry(item).or_default() += 1);
    counts.into_iter().rev().max_by_key(|&(_, count)| count)
}

fn write_object(out: &mut impl Write, object: &Object, common: &Common) -> fmt::Result {
    writeln!(out, "\nobject {}", object.nameplate)?;
    for (key, CommonTopic { pattern, .. }) in common {
        if object.topics.binary_search_by_key(key, |topic| topic.key()).is_err() {
            writeln!(out, "  without {}", pattern.heading())?;
        }
    }
    for topic in &object.topics {
        let has_its_keys = |common: &&CommonTopic| {
            common.pattern.facts.iter().map(Fact::key).eq(topic.facts.iter().map(Fact::key))
        };
        let Some(common) = common.get(&topic.key()).filter(has_its_keys) else {
            write!(out, "{topic}")?;
            continue;
        };
        let own = topic.facts.iter().map(Fact::to_string).zip(&common.facts);
        let exceptions = String::from_iter(own.filter(|(own, usual)| own != *usual).map(|it| it.0));
        if !exceptions.is_empty() {
            write!(out, "  {} except\n{exceptions}", topic.heading())?;
        }
    }
    Ok(())
}
