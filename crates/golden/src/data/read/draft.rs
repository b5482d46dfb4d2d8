//! Gathers the facts of one topic.

use std::sync::Arc;

use ifclint_model::Instance;
use ifclint_model::data::{Content as Stated, Data, Datum};

use super::records::Taken;
use super::{ObjectReader, plain};
use crate::Aspect;
use crate::data::pool::spelling;
use crate::data::{Content, DataTopic, Fact, FactKind, FactValue};

/// Plain attributes that are not among an object's `properties`.
pub(super) const NOT_PROPERTIES: [&str; 2] = ["GlobalId", "CreationDate"];

pub(super) struct TopicDraft<'d, 'm> {
    pub reader: &'d ObjectReader<'d>,
    pub data: &'d Data<'m>,
    pub facts: Vec<Arc<Fact>>,
}

impl<'d, 'm> TopicDraft<'d, 'm> {
    pub fn new(reader: &'d ObjectReader<'d>, data: &'d Data<'m>) -> Self {
        Self { reader, data, facts: Vec::new() }
    }

    pub fn push(
        &mut self,
        kind: FactKind,
        name: &str,
        values: impl IntoIterator<Item = FactValue>,
    ) {
        self.facts.push(self.reader.pool.fact(kind, name, values));
    }

    /// Adds a fact, unless it has no value.
    pub fn values(&mut self, name: &str, values: impl IntoIterator<Item = FactValue>) {
        let mut values = values.into_iter().peekable();
        if values.peek().is_some() {
            self.push(FactKind::Value, name, values);
        }
    }

    pub fn links(&mut self, name: &str, targets: impl IntoIterator<Item = Instance<'m>>) {
        let records = &self.reader.records;
        let mut targets = Vec::from_iter(targets.into_iter().map(|it| records.nameplate(it)));
        targets.sort();
        targets.dedup();
        if !targets.is_empty() {
            self.push(
                FactKind::Link,
                name,
                targets.into_iter().map(|it| Content::Object(it).into()),
            );
        }
    }

    /// Adds each attribute that holds plain values. `lead` starts the names of the facts.
    pub fn attributes(&mut self, lead: &str, owner: Instance<'m>, left_out: &[&str]) {
        for (name, data) in self.data.plain_attributes(owner) {
            if left_out.contains(&name) || NOT_PROPERTIES.contains(&name) {
                continue;
            }
            let stated = data.iter().filter(|datum| !plain::says_nothing(&datum.content));
            let values = stated.flat_map(|datum| self.converted(datum));
            let untyped = Vec::from_iter(values.map(|value| value.content.into()));
            self.values(&format!("{lead}{name}"), untyped);
        }
    }

    pub fn has_details(&self) -> bool {
        self.reader.scope.has_details
    }

    /// Adds as a detail each attribute that no fact has taken.
    pub fn rest(&mut self, lead: &str, owner: Instance<'m>, taken: Taken) {
        if self.has_details() {
            for (name, value) in self.reader.records.fields(self.data, owner, taken) {
                self.push(FactKind::Detail, &format!("{lead}{name}"), [value]);
            }
        }
    }

    /// Adds in full some records that other facts have said the most of.
    pub fn echo_of(&mut self, name: &str, records: impl FnOnce() -> Vec<Instance<'m>>) {
        let records = if self.has_details() { records() } else { Vec::new() };
        let values = records.into_iter().map(|it| self.reader.records.value(self.data, it));
        self.echo(name, values.collect());
    }

    /// Unless it has no value.
    pub fn echo(&mut self, name: &str, values: Vec<FactValue>) {
        self.facts.extend(self.reader.pool.detail(FactKind::Echo, name, values));
    }

    /// Adds a fact for each system in which the instance of `data` has a code.
    pub fn classifications(&mut self, lead: &str) {
        for found in self.data.classifications() {
            let system = found.system.as_deref().unwrap_or("(no system)");
            let parents = found.parents.iter().map(|parent| format!("under {parent}").into());
            let texts = found.code.into_iter().chain(found.name).chain(parents);
            let values = texts.filter(|text| !text.is_empty()).map(FactValue::text);
            self.push(FactKind::Value, &format!("{lead}{system}"), values);
            self.values(&format!("{lead}{system} edition"), found.edition.map(FactValue::text));
        }
    }

    /// Several, where the datum is a list or refers to an instance.
    pub fn converted(&self, datum: &Datum<'m>) -> Vec<FactValue> {
        let values = self.flattened(&datum.content, datum);
        match datum.data_type {
            Some(named) => values.into_iter().map(|value| value.of_type(named.name)).collect(),
            None => values,
        }
    }

    fn flattened(&self, content: &Stated<'m>, datum: &Datum<'m>) -> Vec<FactValue> {
        match *content {
            Stated::Instance(target) => {
                let mut inner = Self::new(self.reader, self.data);
                inner.values("", [FactValue::text(target.entity().name)]);
                inner.attributes("", target, &[]);
                inner.facts.iter().flat_map(|fact| fact.values.iter().cloned()).collect()
            }
            Stated::List(ref items) => {
                let mut lists = Vec::from_iter(items.iter().map(|it| self.flattened(it, datum)));
                if matches!(items.first(), Some(Stated::Instance(_))) {
                    lists.sort_by_cached_key(|values| spelling(values));
                }
                lists.concat()
            }
            _ => Vec::from_iter(plain::value(content, datum)),
        }
    }

    pub fn finish(self, aspect: Aspect, name: &str) -> Arc<DataTopic> {
        self.reader.pool.topic(aspect, name, self.facts)
    }

    /// For facts that come in an order which means nothing.
    pub fn finish_sorted(mut self, aspect: Aspect, name: &str) -> Arc<DataTopic> {
        self.facts.sort_by(|a, b| a.name.cmp(&b.name));
        self.finish(aspect, name)
    }
}
