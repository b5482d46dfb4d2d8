//! What must no longer be written, from the tables that the rule against it reads too.

use ifclint_check::rules::RuleSet;
use ifclint_model::message;
use ifclint_model::message::{Joint, Value};
use ifclint_model::schema::{Entity, Release, Type};
use serde::Deserialize;

use crate::say;

const SUCCESSORS: &str = "deprecated_entity_successors";
const ATTRIBUTES: &str = "deprecated_attributes";
const ITEMS: &str = "deprecated_items";
const PROPERTY_SETS: &str = "deprecated_property_sets";

/// A row of [`ATTRIBUTES`].
#[derive(Deserialize)]
struct Attributes {
    check: Check,
    names: Vec<String>,
}

#[derive(Deserialize)]
struct Check {
    schemas: Option<Vec<Release>>,
    #[serde(rename = "for")]
    entities: OneOrMore,
    help: String,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum OneOrMore {
    One(String),
    More(Vec<String>),
}

impl Check {
    fn applies(&self, release: Release, entity: &Entity) -> bool {
        let names = match &self.entities {
            OneOrMore::One(name) => std::slice::from_ref(name),
            OneOrMore::More(names) => names,
        };
        self.schemas.as_ref().is_none_or(|schemas| schemas.contains(&release))
            && release.schema().families(names).contains(entity.id.index())
    }
}

/// An entity is deprecated where a rule of the standard forbids it outright.
pub fn of_entity(rules: &RuleSet, release: Release, entity: &Entity) -> Vec<String> {
    let successor = rules.table(SUCCESSORS, release).and_then(|rows| rows[entity.name].as_str());
    let forbidding = rules.rules().iter().filter(|rule| {
        rule.is_built_in()
            && rule.checks_of(release, entity).iter().any(|check| check.forbids_its_subjects())
    });
    let told = forbidding.map(|rule| rule.id(release)).map(|rule| match successor {
        Some(successor) => message!("Yes, by {rule}: export {successor} instead", rule, successor),
        None => message!("Yes, by {rule}: export a more specific class instead", rule),
    });
    told.map(|it| say(&it)).collect()
}

/// Each with what to do instead.
pub fn of_attributes(
    rules: &RuleSet,
    release: Release,
    entity: &Entity,
) -> Vec<(&'static str, String)> {
    let rows = rules.table(ATTRIBUTES, release).and_then(|rows| rows.as_object());
    let rows = rows.into_iter().flatten().filter_map(|(_, row)| Attributes::deserialize(row).ok());
    let rows = Vec::from_iter(rows.filter(|row| row.check.applies(release, entity)));
    let deprecated = entity.attributes.iter().filter_map(|attribute| {
        let row = rows.iter().find(|row| row.names.iter().any(|name| name == attribute.name))?;
        Some((attribute.name, row.check.help.clone()))
    });
    deprecated.collect()
}

/// The attributes whose enumerations have deprecated items, each with those.
pub fn of_values(
    rules: &RuleSet,
    release: Release,
    entity: &Entity,
) -> Vec<(&'static str, String)> {
    let deprecated = entity.attributes.iter().filter_map(|attribute| {
        let Type::Named(id) = attribute.ty else { return None };
        let items = items(rules, release, release.schema().named_type(id).name);
        (!items.is_empty()).then(|| (attribute.name, say(&Value::joined(items, Joint::And).into())))
    });
    deprecated.collect()
}

pub fn items(rules: &RuleSet, release: Release, enumeration: &str) -> Vec<String> {
    let rows = rules.table(ITEMS, release).and_then(|rows| rows.as_object()).into_iter().flatten();
    rows.filter(|(_, own)| *own == enumeration).map(|(item, _)| item.clone()).collect()
}

pub fn includes_set(rules: &RuleSet, release: Release, name: &str) -> bool {
    let rows = rules.table(PROPERTY_SETS, release).and_then(|rows| rows.as_array());
    rows.is_some_and(|rows| rows.iter().any(|row| row == name))
}
