//! Gathers the facts of one topic, and turns the model's values into a golden's.

use std::borrow::Cow;
use std::sync::Arc;

use ifclint_model::Instance;
use ifclint_model::data::{Content, Data, Datum};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::nameplate;
use crate::Aspect;
use crate::data::value::{DEGREES, MILLIMETRES};
use crate::data::{DataTopic, Fact, FactKind, FactValue, Scalar};

/// Attributes that an exporter renews each time.
const VOLATILE: [&str; 2] = ["GlobalId", "CreationDate"];
/// An integer beyond this would lose digits as a real.
const MAX_EXACT_INTEGER: u64 = 1 << f64::MANTISSA_DIGITS;

pub(super) struct TopicDraft<'d, 'm> {
    pub data: &'d Data<'m>,
    pub facts: Vec<Fact>,
}

impl<'d, 'm> TopicDraft<'d, 'm> {
    pub fn new(data: &'d Data<'m>) -> Self {
        Self { data, facts: Vec::new() }
    }

    /// Adds a fact, unless it has no value.
    pub fn values(&mut self, name: impl Into<String>, values: impl IntoIterator<Item = FactValue>) {
        let values = Vec::from_iter(values);
        if !values.is_empty() {
            self.facts.push(Fact { kind: FactKind::Value, name: name.into(), values });
        }
    }

    pub fn links(&mut self, name: &str, targets: impl IntoIterator<Item = Instance<'m>>) {
        let mut targets = Vec::from_iter(targets.into_iter().map(nameplate));
        targets.sort();
        targets.dedup();
        let values =
            Vec::from_iter(targets.into_iter().map(|target| Scalar::Object(target.into()).into()));
        if !values.is_empty() {
            self.facts.push(Fact { kind: FactKind::Link, name: name.into(), values });
        }
    }

    /// Adds each attribute that holds plain values. `lead` starts the names of the facts.
    pub fn attributes(&mut self, lead: &str, owner: Instance<'m>, left_out: &[&str]) {
        for (name, data) in self.data.plain_attributes(owner) {
            if left_out.contains(&name) || VOLATILE.contains(&name) {
                continue;
            }
            let stated = data.iter().filter(|datum| !says_nothing(&datum.content));
            let values = stated.flat_map(|datum| self.converted(datum));
            let untyped = Vec::from_iter(values.map(|value| value.scalar.into()));
            self.values(format!("{lead}{name}"), untyped);
        }
    }

    /// Adds a fact for each system in which the instance of `data` has a code.
    pub fn classifications(&mut self, lead: &str) {
        for found in self.data.classifications() {
            let system = found.system.as_deref().unwrap_or("(no system)");
            let parents = found.parents.iter().map(|parent| format!("under {parent}").into());
            let texts = found.code.into_iter().chain(found.name).chain(parents);
            let values = texts.filter(|text| !text.is_empty()).map(FactValue::text).collect();
            self.facts.push(Fact {
                kind: FactKind::Value,
                name: format!("{lead}{system}"),
                values,
            });
            self.values(format!("{lead}{system} edition"), found.edition.map(FactValue::text));
        }
    }

    /// Several, where the datum is a list or refers to an instance.
    pub fn converted(&self, datum: &Datum<'m>) -> Vec<FactValue> {
        let mut values = self.flattened(&datum.content, datum);
        if let Some(named) = datum.data_type {
            values.iter_mut().for_each(|value| value.data_type = named.name.into());
        }
        values
    }

    fn flattened(&self, content: &Content<'m>, datum: &Datum<'m>) -> Vec<FactValue> {
        vec![match *content {
            Content::Text(ref text) => FactValue::text(&**text),
            Content::Boolean(truth) => Scalar::Truth(Some(truth)).into(),
            Content::Unknown => Scalar::Truth(None).into(),
            Content::Integer(large) if large.unsigned_abs() > MAX_EXACT_INTEGER => {
                FactValue::text(large.to_string())
            }
            Content::Integer(integer) => number(integer as f64, datum),
            Content::Real(real) => number(real, datum),
            Content::Unreadable => FactValue::text("unreadable"),
            Content::Instance(target) => {
                let mut inner = Self::new(self.data);
                inner.values("", [FactValue::text(target.entity().name)]);
                inner.attributes("", target, &[]);
                return inner.facts.into_iter().flat_map(|fact| fact.values).collect();
            }
            Content::List(ref items) => {
                let mut lists = Vec::from_iter(items.iter().map(|it| self.flattened(it, datum)));
                if matches!(items.first(), Some(Content::Instance(_))) {
                    lists.sort_by_cached_key(|values| spelling(values));
                }
                return lists.concat();
            }
        }]
    }

    pub fn finish(self, aspect: Aspect, name: &str) -> Arc<DataTopic> {
        let mut names = FxHashSet::default();
        let is_unique = self.facts.len() < 2 || self.facts.iter().all(|it| names.insert(&it.name));
        let facts = if is_unique { self.facts } else { merged(self.facts) };
        Arc::new(DataTopic { aspect, name: name.into(), facts })
    }

    /// For facts that come in an order which means nothing.
    pub fn finish_sorted(mut self, aspect: Aspect, name: &str) -> Arc<DataTopic> {
        self.facts.sort_by(|a, b| a.name.cmp(&b.name));
        self.finish(aspect, name)
    }
}

/// An attribute that is as good as unset.
fn says_nothing(content: &Content) -> bool {
    content.is_empty() || matches!(content, Content::Text(item) if item == "NOTDEFINED")
}

fn number(in_si: f64, datum: &Datum) -> FactValue {
    match datum.si_symbol() {
        Some("m") => FactValue::number(in_si * 1e3, MILLIMETRES),
        Some("rad") => FactValue::number(in_si.to_degrees(), DEGREES),
        Some(symbol) => FactValue::number(in_si, symbol),
        None => FactValue::number(in_si, datum.unit_name.as_deref().map_or("".into(), one_word)),
    }
}

fn one_word(unit: &str) -> Cow<'static, str> {
    let word = ifclint_model::words::printable(unit.trim())
        .replace(|character: char| character.is_whitespace() || character == '|', "_");
    word.into()
}

fn spelling(values: &[FactValue]) -> Vec<String> {
    values.iter().map(ToString::to_string).collect()
}

/// Namesakes become one fact with the values of all, whatever their order was.
fn merged(facts: Vec<Fact>) -> Vec<Fact> {
    let mut namesakes = IndexMap::<_, Vec<_>, FxBuildHasher>::default();
    facts.into_iter().for_each(|fact| namesakes.entry(fact.name.clone()).or_default().push(fact));
    let joined = namesakes.into_values().filter_map(|mut facts| {
        facts.sort_by_cached_key(|fact| (fact.kind, spelling(&fact.values)));
        facts.dedup_by_key(|fact| spelling(&fact.values));
        facts.into_iter().reduce(|mut first, next| {
            first.values.extend(next.values);
            first
        })
    });
    joined.collect()
}
