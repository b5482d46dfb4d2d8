//! The `schema` layer: UNIQUE rules, and the form of a GlobalId.

use std::hash::BuildHasher;

use ifclint_model::schema::{Entity, UniqueRule};
use ifclint_model::step::Value;
use ifclint_model::{Identity, Instance, Model, words};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Finding, native};

const GLOBAL_ID_LENGTH: usize = 22;
/// The `fault` under which a YAML rule can report the same.
const MALFORMED_GLOBAL_ID: &str = "malformed-global-id";

pub(super) fn malformed_global_id(instance: Instance) -> Option<Finding> {
    instance.entity().attributes.first().filter(|first| first.name == "GlobalId")?;
    let value = instance.values().get(0)?;
    let id = value.text()?;
    let is_digit = |byte: u8| byte.is_ascii_alphanumeric() | (byte == b'_') | (byte == b'$');
    if id.len() == GLOBAL_ID_LENGTH
        && id.starts_with(['0', '1', '2', '3'])
        && id.bytes().fold(true, |all, byte| all & is_digit(byte))
    {
        return None;
    }
    let shown = words::quoted(&id);
    let stray = id.chars().find(|&it| !u8::try_from(it).is_ok_and(is_digit));
    let message = match (id.chars().count(), stray) {
        (GLOBAL_ID_LENGTH, None) => {
            format!("the GlobalId {shown} does not start with 0, 1, 2 or 3, so it exceeds 128 bits")
        }
        (GLOBAL_ID_LENGTH, Some(stray)) => {
            format!("the GlobalId {shown} holds \"{stray}\", which is no digit of IFC's base 64")
        }
        (length, _) => {
            let length = words::counted(length, "character");
            format!("the GlobalId {shown} has {length}, not {GLOBAL_ID_LENGTH}")
        }
    };
    let help = "The exporter must pack a UUID into 22 characters of 0-9, A-Z, a-z, _ and $.";
    let finding = native::GLOBAL_ID.finding(message, help).label(value.span(), "not a GlobalId");
    Some(Finding { fault: Some(MALFORMED_GLOBAL_ID.into()), ..finding.at(instance.id()) })
}

pub(super) fn repeats(model: &Model) -> Vec<Finding> {
    let entities = model.schema().entities().iter();
    let rules =
        entities.flat_map(|entity| entity.unique_rules.iter().map(move |rule| (entity, rule)));
    rules.flat_map(|(entity, rule)| repeats_of(model, entity, rule)).collect()
}

/// A finding for each instance but the first that has some values.
fn repeats_of(model: &Model, entity: &Entity, rule: &UniqueRule) -> Vec<Finding> {
    fn values<'m>(instance: Instance<'m>, rule: &UniqueRule) -> impl Iterator<Item = Value<'m>> {
        rule.attributes.iter().filter_map(move |&index| instance.values().get(index))
    }
    let key = |instance| match rule.attributes[..] {
        [_] => values(instance, rule).next().and_then(Identity::of),
        _ => values(instance, rule).map(Identity::of).collect::<Option<_>>().map(Identity::List),
    };
    // Repeats are rare, so hashes find the few instances that are worth comparing.
    let hashed = |&id| Some((FxBuildHasher.hash_one(key(model.instance(id)?)?), id));
    let mut hashes: Vec<_> = model.ids_of(entity).iter().filter_map(hashed).collect();
    hashes.sort_unstable();
    let suspects = hashes.chunk_by(|a, b| a.0 == b.0).filter(|alike| alike.len() > 1).flatten();
    let mut firsts = FxHashMap::default();
    let mut findings = Vec::new();
    for instance in suspects.filter_map(|&(_, id)| model.instance(id)) {
        let Some(key) = key(instance) else { continue };
        let first: Instance = *firsts.entry(key).or_insert(instance);
        if first == instance {
            continue;
        }
        let names =
            words::listed(rule.attributes.iter().map(|&it| entity.attributes[it].name), "and");
        let message = format!("{instance} has the same {names} as {first}");
        let help = format!(
            "Give each its own {names}, or merge the two. Copying an object is a common cause."
        );
        let mut finding = native::UNIQUE
            .finding(message, help)
            .at(instance.id())
            .variant((entity.id, rule.label));
        for (holder, label) in [(instance, "again here"), (first, "first here")] {
            finding = values(holder, rule).fold(finding, |it, value| it.label(value.span(), label));
        }
        findings.push(finding);
    }
    findings
}
