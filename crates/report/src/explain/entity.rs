//! What `explain` says about an entity: what the schemas and the rules hold of it.

use std::io::{self, Write};

use ifclint_check::rules::RuleSet;
use ifclint_model::message;
use ifclint_model::message::Value;
use ifclint_model::schema::{Attribute, Entity, Release, Schema, standard_sets};

use super::standard_set::is_of_quantities;
use super::versions::Versions;
use super::{deprecation, list, or_else, type_name};
use crate::say;

pub fn explain(out: &mut impl Write, name: &str, rules: &RuleSet) -> io::Result<()> {
    let versions = Versions::of(|release| release.schema().find_entity(name));
    let schemas = versions.releases();
    writeln!(out, "{}", say(&message!("{name} (entity, in {schemas})", name, schemas)))?;
    let abstracts = versions.gather(|_, entity| {
        let remark = || say(&message!("It is abstract: a file holds only its subtypes"));
        Vec::from_iter(entity.is_abstract.then(remark))
    });
    abstracts.iter().try_for_each(|line| writeln!(out, "{line}."))?;
    writeln!(out)?;

    let none = &message!("None");
    list(out, &message!("Supertypes"), &or_else(versions.gather(supertypes), none))?;
    list(out, &message!("Attributes"), &or_else(versions.table(attributes), none))?;
    let deprecated = versions.gather(|release, it| deprecation::of_entity(rules, release, it));
    list(out, &message!("Deprecated"), &or_else(deprecated, &message!("No")))?;
    let deprecated = versions.table(|release, it| deprecation::of_attributes(rules, release, it));
    list(out, &message!("Deprecated attributes"), &deprecated)?;
    let deprecated = versions.table(|release, it| deprecation::of_values(rules, release, it));
    list(out, &message!("Deprecated values"), &deprecated)?;
    let sets =
        |of_quantities| versions.sorted(|release, it| applying_sets(release, it, of_quantities));
    list(out, &message!("Property sets"), &or_else(sets(false), none))?;
    list(out, &message!("Quantity sets"), &sets(true))?;
    let applying = versions.sorted(|release, entity| applying_rules(rules, release, entity));
    let heading =
        message!("Rules, besides those of syntax and schema and those for the whole model");
    list(out, &heading, &or_else(applying, none))
}

fn supertypes(release: Release, entity: &Entity) -> Vec<String> {
    let above = |entity: &Entity| entity.supertype.map(|id| release.schema().entity(id));
    let chain =
        Vec::from_iter(std::iter::successors(above(entity), |it| above(it)).map(|it| it.name));
    Vec::from_iter((!chain.is_empty()).then(|| chain.join(" < ")))
}

fn attributes(release: Release, entity: &Entity) -> Vec<(&'static str, String)> {
    entity.attributes.iter().map(|it| (it.name, declaration(release.schema(), it))).collect()
}

fn declaration(schema: &Schema, attribute: &Attribute) -> String {
    match (attribute.derived, attribute.optional) {
        (true, _) => "derived".into(),
        (_, true) => format!("optional {}", type_name(schema, attribute.ty)),
        _ => type_name(schema, attribute.ty),
    }
}

fn applying_sets(release: Release, entity: &Entity, wants_quantities: bool) -> Vec<String> {
    let sets = standard_sets::of(release).iter();
    let sets = sets.filter(|(name, _)| is_of_quantities(name) == wants_quantities);
    let applying = sets.filter_map(|(name, set)| {
        let targets = set.targets.iter().filter(|target| {
            let class = release.schema().find_entity(&target.entity);
            class.is_some_and(|class| class.includes(entity.id))
        });
        let types: Option<Vec<_>> = targets.map(|target| target.predefined.as_ref()).collect();
        match types {
            Some(types) if types.is_empty() => None,
            Some(types) => {
                Some(say(&message!("{name}, for {types}", name, types = Value::any_of(types))))
            }
            None => Some(name.clone()),
        }
    });
    applying.collect()
}

fn applying_rules(rules: &RuleSet, release: Release, entity: &Entity) -> Vec<String> {
    let judging = rules.rules().iter().filter(|rule| !rule.is_coverage());
    let lines = judging.filter_map(|rule| {
        let checks = rule.checks_of(release, entity);
        let check = checks.iter().find(|check| check.require.is_some())?;
        Some(format!(
            "{:9} {}: {}",
            rule.layer,
            rule.id(release),
            say(&rule.headline(check, release))
        ))
    });
    indexmap::IndexSet::<_>::from_iter(lines).into_iter().collect()
}
