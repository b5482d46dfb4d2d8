//! The `schema` layer: UNIQUE rules, and the form of a GlobalId.

use std::hash::BuildHasher;

use ifclint_model::schema::{Entity, UniqueRule};
use ifclint_model::step::Value;
use ifclint_model::{Identity, Instance, Model, global_ids, message};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::catalogue as rule;
use super::fixes::NativeFix;
use crate::Finding;
use crate::finding::Pool;

/// The `fault` under which a YAML rule can report the same.
const MALFORMED_GLOBAL_ID: &str = "malformed-global-id";

pub(super) fn malformed_global_id(instance: Instance) -> Option<Finding> {
    instance.entity().attributes.first().filter(|first| first.name == "GlobalId")?;
    let value = instance.values().get(0)?;
    let id = value.text()?;
    if global_ids::is_well_formed(&id) {
        return None;
    }
    let shown = message::Value::quoted(&id);
    let stray = id.chars().find(|&it| !u8::try_from(it).is_ok_and(global_ids::is_digit));
    let message = match (id.chars().count(), stray) {
        (global_ids::LENGTH, None) => {
            message!(
                "the GlobalId {shown} does not start with 0, 1, 2 or 3, so it exceeds 128 bits",
                shown
            )
        }
        (global_ids::LENGTH, Some(stray)) => {
            message!(
                "the GlobalId {shown} holds \"{stray}\", which is no digit of IFC's base 64",
                shown,
                stray = stray.to_string()
            )
        }
        (length, _) => {
            message!(
                "the GlobalId {shown} has {length:# character|# characters}, not 22",
                shown,
                length
            )
        }
    };
    let help =
        message!("The exporter must pack a UUID into 22 characters of 0-9, A-Z, a-z, _ and $.");
    let finding =
        rule::GLOBAL_ID.finding(message, help).label(value.span(), message!("not a GlobalId"));
    let finding = finding.fixed_by(Some(NativeFix::GlobalId));
    Some(finding.at(instance.id()).with(|kind| kind.fault = Some(MALFORMED_GLOBAL_ID.into())))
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
    let mut findings = Pool::default();
    for instance in suspects.filter_map(|&(_, id)| model.instance(id)) {
        let Some(key) = key(instance) else { continue };
        let first: Instance = *firsts.entry(key).or_insert(instance);
        if first == instance {
            continue;
        }
        let names =
            &message::Value::all_of(rule.attributes.iter().map(|&it| entity.attributes[it].name));
        let message =
            message!("{instance} has the same {names} as {first}", instance, names, first);
        let help = message!(
            "Give each its own {names}, or merge the two. Copying an object is a common cause.",
            names
        );
        let mut finding = rule::UNIQUE
            .finding(message, help)
            .at(instance.id())
            .variant(rule.label, &[entity.name])
            .fixed_by(NativeFix::of_repeat(entity, rule));
        for (holder, label) in [(instance, message!("again here")), (first, message!("first here"))]
        {
            finding = values(holder, rule)
                .fold(finding, |it, value| it.label(value.span(), label.clone()));
        }
        findings.extend([finding]);
    }
    findings.findings
}
