//! Makes a remark of each way in which the data of an object differs from its counterpart's.

use std::hash::Hash;

use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, message, words};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::matching::Counterparts;
use super::remark::{DataRemark, Event, Statement};
use super::value::rounded;
use super::{CONTAINER, DataTopic, Fact, FactKind, FactValue, Nameplate, Object, Scalar};
use crate::{Aspect, Change, wording};

const SHOWN_VALUES: usize = 6;
/// Of a text's start, this much may be shown although both sides have it.
const SHOWN_COMMON: usize = 60;

pub(super) struct DataComparer<'a, 'g> {
    pub counterparts: &'a Counterparts<'g>,
    /// In metres.
    pub tolerance: f64,
}

impl<'g> DataComparer<'_, 'g> {
    pub fn remarks(&self, [old, new]: [&'g Object; 2]) -> Vec<DataRemark<'g>> {
        let mut remarks = Vec::new();
        for topics in aligned([&old.topics, &new.topics], |topic| (topic.aspect, &topic.name)) {
            let topics = topics.map(|topic| topic.map(|topic| &**topic));
            let Some(topic) = topics[0].or(topics[1]) else { continue };
            let change = Change::Data(topic.aspect);
            let remark = |statement| DataRemark { change, statement, topics };
            if topics.iter().any(Option::is_none) && !topic.name.is_empty() {
                let event = if topics[0].is_some() { Event::Lost } else { Event::Gained };
                remarks.push(remark(event(Value::clipped(&topic.name)).into()));
                continue;
            }
            let facts = topics.map(|topic| topic.map_or(&[][..], |topic| &topic.facts));
            let facts = aligned(facts, |fact| &fact.name).into_iter();
            let facts =
                facts.filter(|&[before, after]| !(echoes_id(before, old) && echoes_id(after, new)));
            remarks.extend(facts.filter_map(|it| self.facts(topic, it)).map(remark));
        }
        remarks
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
            _ => before.has_scalar_of(after, self.tolerance).then(|| {
                let [old, new] = [before, after].map(|value| &*value.data_type);
                message!("data type {old} -> {new}", old, new)
            }),
        }
    }

    /// The targets that only the old link has, and those that only the new one has.
    fn targets(&self, old: &Fact, new: &Fact) -> Option<[Value; 2]> {
        let are_same = |old, new| self.counterparts.are_same(old, new);
        let is_in_order = old.targets().zip(new.targets()).all(|(old, new)| are_same(old, new));
        if is_in_order && old.values.len() == new.values.len() {
            return None;
        }
        let lost = old.targets().filter(|&old| !new.targets().any(|new| are_same(old, new)));
        let gained = new.targets().filter(|&new| !old.targets().any(|old| are_same(old, new)));
        let sides = [Vec::from_iter(lost), Vec::from_iter(gained)];
        if sides.iter().all(Vec::is_empty) && old.values.len() == new.values.len() {
            return None;
        }
        let list = |describe: fn(&Nameplate) -> Value| {
            sides.each_ref().map(|side| Value::all_of(side.iter().map(|it| describe(it))))
        };
        let [before, after] = list(target_name);
        let with_id = |target: &Nameplate| {
            let (name, global_id) = (target_name(target), Value::clipped(&target.global_id));
            message!("{name} ({global_id})", name, global_id).into()
        };
        Some(if before == after { list(with_id) } else { [before, after] })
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

/// Some programs repeat an object's GlobalId in a property, which is then renewed with it.
fn echoes_id(fact: Option<&Fact>, owner: &Object) -> bool {
    let id = &owner.nameplate.global_id;
    let values = fact.map_or(&[][..], |fact| &fact.values);
    matches!(values, [FactValue { scalar: Scalar::Text(text), .. }] if text == id && !id.is_empty())
}

/// The items of two lists side by side, by a key that each list has at most once.
fn aligned<'a, T, K: Hash + Eq>(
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
    let (set, name) = (words::clip(&topic.name), words::clip(&fact.name));
    match topic.aspect {
        Aspect::Classifications => message!("classification {name}", name).into(),
        _ if set.is_empty() => name.into(),
        Aspect::Properties => format!("{set}.{name}").into(),
        _ => format!("{set} {name}").into(),
    }
}

fn labelled(label: impl Into<Value>, value: Value) -> Value {
    message!("{label} {value}", label = label.into(), value).into()
}

fn listed(values: &[FactValue], describe: impl Fn(&FactValue) -> Value) -> Value {
    match values {
        [] => message!("no value").into(),
        [only] => describe(only),
        _ => {
            let rest = (values.len() > SHOWN_VALUES).then(|| "…".into());
            let shown = values.iter().take(SHOWN_VALUES).map(describe).chain(rest);
            message!("({values})", values = Value::joined(shown, Joint::Comma)).into()
        }
    }
}

fn common_characters(old: &FactValue, new: &FactValue) -> usize {
    let (Scalar::Text(old), Scalar::Text(new)) = (&old.scalar, &new.scalar) else { return 0 };
    old.chars().zip(new.chars()).take_while(|(old, new)| old == new).count()
}

/// Without its data type.
fn plain(value: &FactValue) -> Value {
    plain_after(value, 0)
}

/// Like [`plain`], but leaves out most of a text's first `common` characters if they are many.
fn plain_after(value: &FactValue, common: usize) -> Value {
    match &value.scalar {
        Scalar::Text(text) if common > SHOWN_COMMON && text.chars().count() >= common => {
            let rest: String = text.chars().skip(common - SHOWN_COMMON / 3).collect();
            Value::quoted(&format!("…{rest}"))
        }
        Scalar::Text(text) => Value::quoted(text),
        Scalar::Truth(Some(true)) => message!("true").into(),
        Scalar::Truth(Some(false)) => message!("false").into(),
        Scalar::Truth(None) => message!("unknown").into(),
        Scalar::Number(number, unit) => match (rounded(*number, unit), &**unit) {
            (number, "") => number,
            (number, unit) if unit.starts_with('°') => {
                message!("{number}{unit}", number, unit).into()
            }
            (number, unit) => message!("{number} {unit}", number, unit).into(),
        },
        Scalar::Object(target) => target_name(target),
    }
}

fn target_name(target: &Nameplate) -> Value {
    match &*target.name {
        "" => message!("unnamed {noun}", noun = Value::noun(&target.entity)).into(),
        name => Value::clipped(name),
    }
}
