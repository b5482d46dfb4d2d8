//! Makes a remark of each way in which the data of an object differs from its counterpart's.

use std::hash::Hash;
use std::sync::Arc;

use ifclint_model::message::Value;
use ifclint_model::{Message, message, words};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::matching::Counterparts;
use super::remark::{DataRemark, Event, Statement};
use super::value_words::{
    SHOWN_VALUES, common_characters, labelled, listed, plain, plain_after, target_name,
    target_with_id,
};
use super::{CONTAINER, Content, DataTopic, Fact, FactKind, FactValue, Nameplate, Object};
use crate::{Aspect, Aspects, Change, wording};

pub(super) struct DataComparer<'a, 'g> {
    pub counterparts: &'a Counterparts<'g>,
    /// In metres.
    pub tolerance: f64,
}

impl<'g> DataComparer<'_, 'g> {
    /// `has_other_shape` says that a change of its shape is reported.
    pub fn remarks(
        &self,
        objects @ [old, new]: [&'g Object; 2],
        has_other_shape: bool,
    ) -> Vec<DataRemark<'g>> {
        let (mut remarks, mut echoes) = (Vec::new(), Vec::new());
        for topics in aligned([&old.topics, &new.topics], |topic| topic.key()) {
            self.topics(
                objects,
                topics.map(|topic| topic.map(|topic| &**topic)),
                [&mut remarks, &mut echoes],
            );
        }
        let changed =
            Aspects::from_iter(remarks.iter().filter_map(|remark| remark.change.aspect()));
        let is_redrawn = has_other_shape || changed.iter().any(Aspect::holds_drawings);
        let is_news = |aspect: Aspect| {
            !(changed.contains(aspect) || is_redrawn && aspect > Aspect::Georeferencing)
        };
        remarks.extend(echoes.into_iter().filter(|echo| echo.change.aspect().is_some_and(is_news)));
        remarks
    }

    fn topics(
        &self,
        [old, new]: [&Object; 2],
        topics: [Option<&'g DataTopic>; 2],
        [remarks, echoes]: [&mut Vec<DataRemark<'g>>; 2],
    ) {
        let Some(topic) = topics[0].or(topics[1]).filter(|_| !is_shared(topics)) else {
            return;
        };
        let remark =
            |statement| DataRemark { change: Change::Data(topic.aspect), statement, topics };
        if topics.iter().any(Option::is_none) && !topic.name.is_empty() {
            let event = if topics[0].is_some() { Event::Lost } else { Event::Gained };
            return remarks.push(remark(event(Value::clipped(&topic.name)).into()));
        }
        let facts =
            aligned(topics.map(|topic| topic.map_or(&[][..], |topic| &topic.facts)), |fact| {
                fact.key()
            });
        let mut lone_properties = FxHashSet::default();
        for facts @ [before, after] in facts.into_iter().map(|it| it.map(|it| it.map(Arc::as_ref)))
        {
            let Some(fact) = before.or(after).filter(|_| !is_shared(facts)) else { continue };
            if !fact.kind.is_detail() {
                lone_properties.extend(before.xor(after).map(|it| &*it.name));
                let is_renewed = echoes_id(before, old) && echoes_id(after, new);
                remarks
                    .extend((!is_renewed).then(|| self.facts(topic, facts)).flatten().map(remark));
                continue;
            }
            // The description of a property comes and goes with it.
            let owner = fact.name.rsplit_once('.').map(|(owner, _)| owner);
            if owner.is_some_and(|owner| lone_properties.contains(owner)) {
                continue;
            }
            let is_echo = facts.iter().flatten().any(|fact| fact.kind == FactKind::Echo);
            let values = facts.map(|fact| fact.and_then(|fact| fact.values.first()));
            let statements = self.details(|| path(topic, fact), values).into_iter().map(remark);
            if is_echo { echoes.extend(statements) } else { remarks.extend(statements) }
        }
    }

    fn facts(&self, topic: &DataTopic, facts: [Option<&Fact>; 2]) -> Option<Statement> {
        let lone = |event: fn(Value) -> Event, fact: &Fact| {
            let title = title(topic, fact);
            let thing = match &fact.values[..] {
                [] => title.clone(),
                values => labelled(&title, listed(values, plain)),
            };
            Some(Statement { exact: event(thing), gist: event(title) })
        };
        let (old, new) = match facts {
            [Some(old), Some(new)] => (old, new),
            [Some(old), None] => return lone(Event::Lost, old),
            [None, new] => return lone(Event::Gained, new?),
        };
        let [before, after] = match [old.kind, new.kind] {
            [FactKind::Link, FactKind::Link] => self.targets(old, new)?,
            _ => self.values(old, new)?,
        };
        let title = title(topic, old);
        let exact = match title == CONTAINER.into() {
            true => wording::replaced(before, after),
            false => message!("{title} {before} -> {after}", title = &title, before, after),
        };
        let gist = self.replacement(old, new).map_or(Event::Changed(title), Event::Replaced);
        Some(Statement { exact: Event::Replaced(exact), gist })
    }

    /// The material or the data type that has taken another's place, if nothing else has changed.
    fn replacement(&self, old: &Fact, new: &Fact) -> Option<Message> {
        let ((before, rest), (after, other_rest)) =
            (old.values.split_first()?, new.values.split_first()?);
        let is_rest_alike = (old.kind, rest.len()) == (new.kind, other_rest.len())
            && rest.iter().zip(other_rest).all(|(old, new)| old.matches(new, self.tolerance));
        match old.kind {
            _ if !is_rest_alike => None,
            FactKind::Material => {
                Some(message!("material {old} -> {new}", old = plain(before), new = plain(after)))
            }
            _ => before.has_content_of(after, self.tolerance).then(|| {
                let [old, new] = [before, after].map(|value| &*value.data_type);
                message!("data type {old} -> {new}", old, new)
            }),
        }
    }

    /// The targets that only the old link has, and those that only the new one has.
    fn targets(&self, old: &Fact, new: &Fact) -> Option<[Value; 2]> {
        let are_same = |old, new| self.counterparts.are_same(old, new);
        let [before, after] = [old, new].map(Fact::targets);
        if before.len() == after.len()
            && before.iter().zip(&after).all(|(old, new)| are_same(old, new))
        {
            return None;
        }
        let lost = before.iter().filter(|old| !after.iter().any(|new| are_same(old, new)));
        let gained = after.iter().filter(|new| !before.iter().any(|old| are_same(old, new)));
        let sides = [Vec::from_iter(lost), Vec::from_iter(gained)];
        if sides.iter().all(Vec::is_empty) && old.values.len() == new.values.len() {
            return None;
        }
        let list = |describe: fn(&Nameplate) -> Value| {
            sides.each_ref().map(|side| Value::all_of(side.iter().map(|it| describe(it))))
        };
        let [before, after] = list(target_name);
        Some(if before == after { list(target_with_id) } else { [before, after] })
    }

    /// Both sides, with their kinds and data types where those differ.
    fn values(&self, old: &Fact, new: &Fact) -> Option<[Value; 2]> {
        let pairs = || old.values.iter().zip(&new.values);
        let differing = pairs().position(|(old, new)| !old.matches(new, self.tolerance));
        if differing.is_none() && (old.kind, old.values.len()) == (new.kind, new.values.len()) {
            return None;
        }
        let is_retyped = pairs().any(|(old, new)| old.data_type != new.data_type);
        // What is shown of a long list, or of a long text, must be where the two part.
        let first = differing.unwrap_or(pairs().len());
        let skipped = if first < SHOWN_VALUES { 0 } else { first };
        let common = pairs().nth(first).map_or(0, |(old, new)| common_characters(old, new));
        Some([old, new].map(|fact| {
            let mut values = listed(&fact.values[skipped..], |value| match &*value.data_type {
                data_type if is_retyped && !data_type.is_empty() => {
                    labelled(data_type, plain_after(value, common))
                }
                _ => plain_after(value, common),
            });
            if skipped > 0 {
                values = message!("…, {values}", values).into();
            }
            if old.kind == new.kind { values } else { labelled(fact.kind.keyword(), values) }
        }))
    }
}

/// Two models that are read together share what is equal.
fn is_shared<T>(sides: [Option<&T>; 2]) -> bool {
    matches!(sides, [Some(old), Some(new)] if std::ptr::eq(old, new))
}

/// Some programs repeat an object's GlobalId in a property, which is then renewed with it.
fn echoes_id(fact: Option<&Fact>, owner: &Object) -> bool {
    let id = &owner.nameplate.global_id;
    let values = fact.map_or(&[][..], |fact| &fact.values);
    matches!(values, [FactValue { content: Content::Text(text), .. }] if text == id && !id.is_empty())
}

/// The items of two lists side by side, by a key that each list has at most once.
pub(super) fn aligned<'a, T, K: Hash + Eq>(
    [old, new]: [&'a [T]; 2],
    key: impl Fn(&'a T) -> K,
) -> Vec<[Option<&'a T>; 2]> {
    if old.len() == new.len() && old.iter().zip(new).all(|(old, new)| key(old) == key(new)) {
        return old.iter().zip(new).map(|(old, new)| [Some(old), Some(new)]).collect();
    }
    let mut rows = IndexMap::<K, [Option<&T>; 2], FxBuildHasher>::default();
    for (side, items) in [old, new].into_iter().enumerate() {
        items.iter().for_each(|item| rows.entry(key(item)).or_default()[side] = Some(item));
    }
    rows.into_values().collect()
}

fn title(topic: &DataTopic, fact: &Fact) -> Value {
    match topic.aspect {
        Aspect::Classifications => {
            message!("classification {name}", name = words::clip(&fact.name)).into()
        }
        _ => path(topic, fact).into(),
    }
}

/// `Pset_WallCommon.FireRating`
fn path(topic: &DataTopic, fact: &Fact) -> String {
    let (set, name) = (words::clip(&topic.name), words::clip(&fact.name));
    match topic.aspect {
        _ if set.is_empty() => name.into(),
        Aspect::Properties => format!("{set}.{name}"),
        _ => format!("{set} {name}"),
    }
}
