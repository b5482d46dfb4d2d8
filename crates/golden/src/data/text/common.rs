//! What objects of one class and type have in common, and how each departs from that.
//!
//! A `common` block has the topics that most of them have, and for each fact the value that most
//! give it. So an edit to one object changes only its own lines.

use std::collections::BTreeMap;
use std::hash::Hash;
use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::FactLine;
use crate::Aspect;
use crate::data::{DataTopic, Fact, FactValue, Object};

pub(super) struct Common<'g> {
    pub topics: BTreeMap<(Aspect, &'g str), CommonTopic<'g>>,
    /// How many facts of each name stand directly under an aspect.
    direct_names: FxHashMap<&'g str, usize>,
}

pub(super) struct CommonTopic<'g> {
    pub heading: String,
    /// Each with its text.
    pub facts: Vec<(&'g Fact, String)>,
    /// The names that both a detail and another fact have.
    namesakes: FxHashSet<&'g str>,
}

/// How a topic differs from the common one.
pub(super) enum Exceptions {
    None,
    /// Lines that need no heading, since their names say where they belong.
    Direct(String),
    /// Lines that start with their heading.
    Headed(String),
}

impl Exceptions {
    pub fn text(&self) -> &str {
        match self {
            Self::None => "",
            Self::Direct(lines) | Self::Headed(lines) => lines,
        }
    }
}

impl<'g> Common<'g> {
    pub fn to(group: &'g [Object]) -> Self {
        let mut namesakes = BTreeMap::<_, Vec<&DataTopic>>::new();
        for topic in group.iter().flat_map(|object| &object.topics) {
            namesakes.entry(topic.key()).or_default().push(topic);
        }
        let shared = namesakes.into_iter().filter(|(_, topics)| topics.len() > 1);
        let topics =
            shared.filter_map(|(key, all)| Some((key, CommonTopic::of(&all, group.len())?)));
        let (topics, mut direct_names) = (BTreeMap::from_iter(topics), FxHashMap::default());
        for (_, direct) in topics.iter().filter(|((_, name), _)| name.is_empty()) {
            direct
                .facts
                .iter()
                .for_each(|&(fact, _)| *direct_names.entry(&*fact.name).or_default() += 1);
        }
        Self { topics, direct_names }
    }

    /// `None` if the topic has other facts than the common one, or there is no such.
    pub fn exceptions(&self, topic: &DataTopic) -> Option<Exceptions> {
        let common = self.topics.get(&topic.key())?;
        if !common
            .facts
            .iter()
            .map(|(fact, _)| fact.key())
            .eq(topic.facts.iter().map(|fact| fact.key()))
        {
            return None;
        }
        let pairs = topic.facts.iter().map(Arc::as_ref).zip(&common.facts);
        let own = pairs.filter(|(own, (usual, text))| own != usual && own.to_string() != *text);
        let own = Vec::from_iter(own.map(|(own, (usual, _))| {
            (own, can_be_short(own, usual) && !common.namesakes.contains(&*own.name))
        }));
        let lines = |indent| {
            String::from_iter(
                own.iter().map(|&(fact, is_short)| FactLine { fact, indent, is_short }.to_string()),
            )
        };
        let is_direct = |&(fact, is_short): &(&Fact, bool)| {
            is_short && self.direct_names.get(&*fact.name) == Some(&1)
        };
        Some(match own[..] {
            [] => Exceptions::None,
            _ if topic.name.is_empty() && own.iter().all(is_direct) => Exceptions::Direct(lines(2)),
            _ => Exceptions::Headed(format!("  {} except\n{}", common.heading, lines(4))),
        })
    }
}

/// Whether its kind and its data types go without saying, since they are those of the usual fact.
fn can_be_short(own: &Fact, usual: &Fact) -> bool {
    let is_untyped = |fact: &Fact| fact.values.iter().all(|value| value.data_type.is_empty());
    let types = |fact| <[FactValue]>::iter(fact).map(|value| &value.data_type);
    own.kind == usual.kind
        && (is_untyped(own) && is_untyped(usual) || types(&own.values).eq(types(&usual.values)))
}

impl<'g> CommonTopic<'g> {
    /// `None` if it would not make the text shorter.
    fn of(topics: &[&'g DataTopic], objects: usize) -> Option<Self> {
        let keys = |topic: &'g DataTopic| topic.facts.iter().map(|fact| fact.key());
        let (_, pattern, _) =
            most_frequent(topics.iter().map(|&it| (Vec::from_iter(keys(it)), it)))?;
        let alike = Vec::from_iter(topics.iter().filter(|&&topic| keys(topic).eq(keys(pattern))));
        let usual = |index: usize| {
            most_frequent(alike.iter().map(|it| (it.facts[index].to_string(), &*it.facts[index])))
        };
        let facts = Vec::from_iter((0..pattern.facts.len()).filter_map(usual));

        let heading = pattern.heading();
        let of_facts: usize = facts.iter().map(|(text, _, count)| text.len() * (count - 1)).sum();
        let saved = of_facts + (alike.len() - 1) * heading.len();
        let spent = (objects - topics.len()) * format!("  without {heading}\n").len();
        let facts = facts.into_iter().map(|(text, fact, _)| (fact, text));
        let mut names = FxHashSet::default();
        let namesakes = keys(pattern).map(|(_, name)| name).filter(|&name| !names.insert(name));
        (saved > spent).then(|| Self {
            heading,
            facts: facts.collect(),
            namesakes: namesakes.collect(),
        })
    }
}

/// The first key of those that come most often, its first item, and how often it comes.
fn most_frequent<K: Hash + Eq, T>(items: impl Iterator<Item = (K, T)>) -> Option<(K, T, usize)> {
    let mut counts = IndexMap::<K, (T, usize), FxBuildHasher>::default();
    items.for_each(|(key, item)| counts.entry(key).or_insert((item, 0)).1 += 1);
    let counts = counts.into_iter().map(|(key, (item, count))| (key, item, count));
    counts.rev().max_by_key(|&(.., count)| count)
}
