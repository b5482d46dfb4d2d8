//! What `explain` says about an entity: what the schemas and the rules hold of it.

use std::io::{self, Write};

use ifclint_check::rules::RuleSet;
use ifclint_model::schema::{Attribute, Entity, Release, Schema, Type};
use ifclint_model::words;
use indexmap::IndexMap;

use super::rules::section;
use crate::say;

/// The tables of the built-in rules that say more about an entity than its schema does.
const PROPERTY_SETS: &str = "standard_property_sets";
const QUANTITY_SETS: &str = "standard_quantity_sets";
const SUCCESSORS: &str = "deprecated_entity_successors";

/// The entity of any schema that a name is, or is most likely a misspelling of.
pub fn nearest(name: &str) -> Option<&'static str> {
    let entities = Release::ALL.into_iter().flat_map(|release| release.schema().entities());
    words::nearest(name, entities.map(|entity| entity.name))
}

/// An entity in each schema that has it.
struct Versions(Vec<(Release, &'static Entity)>);

impl Versions {
    /// Each fact once. One that holds in only some of the schemas is followed by their names.
    fn gather(&self, facts: impl Fn(Release, &'static Entity) -> Vec<String>) -> Vec<String> {
        let mut gathered = IndexMap::<String, Vec<Release>>::new();
        for &(release, entity) in &self.0 {
            facts(release, entity)
                .into_iter()
                .for_each(|fact| gathered.entry(fact).or_default().push(release));
        }
        let qualified =
            gathered.into_iter().map(|(fact, releases)| match releases.len() < self.0.len() {
                true => format!("{fact} (in {})", words::listed(releases.iter(), "and")),
                false => fact,
            });
        qualified.collect()
    }

    /// In the order of the newest schema, and those that it has lost at the end.
    fn attribute_names(&self) -> Vec<&'static str> {
        let attributes = self.0.iter().rev().flat_map(|(_, entity)| &entity.attributes);
        indexmap::IndexSet::<_>::from_iter(attributes.map(|it| it.name)).into_iter().collect()
    }
}

pub fn explain(out: &mut impl Write, name: &str, rules: &RuleSet) -> io::Result<()> {
    let versions = Release::ALL
        .into_iter()
        .filter_map(|release| Some((release, release.schema().find_entity(name)?)));
    let versions = Versions(versions.collect());
    let releases = words::listed(versions.0.iter().map(|(release, _)| release), "and");
    writeln!(out, "{name} (entity, in {releases})")?;
    let abstracts = versions.gather(|_, entity| {
        Vec::from_iter(
            entity.is_abstract.then(|| "It is abstract: a file holds only its subtypes".into()),
        )
    });
    abstracts.iter().try_for_each(|line| writeln!(out, "{line}."))?;
    writeln!(out)?;

    let mut list = |heading, lines: Vec<String>, none: &str| {
        section(out, heading, &if lines.is_empty() { none.into() } else { lines.join("\n") })
    };
    list("Supertypes", versions.gather(supertypes), "None")?;
    list("Attributes", attributes(&versions), "None")?;
    list(
        "Deprecated",
        versions.gather(|release, entity| deprecations(rules, release, entity)),
        "No",
    )?;
    // Where there are no quantity sets, the empty text leaves their section out.
    for (heading, table, none) in
        [("Property sets", PROPERTY_SETS, "None"), ("Quantity sets", QUANTITY_SETS, "")]
    {
        let mut sets =
            versions.gather(|release, entity| standard_sets(rules, table, release, entity));
        sets.sort();
        list(heading, sets, none)?;
    }
    let mut applying = versions.gather(|release, entity| applying_rules(rules, release, entity));
    applying.sort();
    list(
        "Rules, besides those of syntax and schema and those for the whole model",
        applying,
        "None",
    )
}

fn supertypes(release: Release, entity: &Entity) -> Vec<String> {
    let above = |entity: &Entity| entity.supertype.map(|id| release.schema().entity(id));
    let chain =
        Vec::from_iter(std::iter::successors(above(entity), |it| above(it)).map(|it| it.name));
    Vec::from_iter((!chain.is_empty()).then(|| chain.join(" < ")))
}

fn attributes(versions: &Versions) -> Vec<String> {
    let names = versions.attribute_names();
    let width = names.iter().map(|name| name.len()).max().unwrap_or(0);
    let lines = names.into_iter().flat_map(|name| {
        let forms = versions.gather(|release, entity| {
            let own = entity.attributes.iter().filter(|attribute| attribute.name == name);
            own.map(|attribute| declaration(release.schema(), attribute)).collect()
        });
        let labels = std::iter::once(name).chain(std::iter::repeat(""));
        labels.zip(forms).map(move |(label, form)| format!("{label:width$}  {form}"))
    });
    lines.collect()
}

fn declaration(schema: &Schema, attribute: &Attribute) -> String {
    match (attribute.derived, attribute.optional) {
        (true, _) => "derived".into(),
        (_, true) => format!("optional {}", type_name(schema, attribute.ty)),
        _ => type_name(schema, attribute.ty),
    }
}

fn type_name(schema: &Schema, ty: Type) -> String {
    match ty {
        Type::Entity(id) => schema.entity(id).name.into(),
        Type::Named(id) => schema.named_type(id).name.into(),
        Type::Aggregate(list) => {
            let kind = if list.ordered { "list" } else { "set" };
            format!("{kind} of {} × {}", say(&list.bounds.into()), type_name(schema, list.item))
        }
        Type::Integer => "integer".into(),
        Type::Real => "real".into(),
        Type::Number => "number".into(),
        Type::Boolean => "boolean".into(),
        Type::Logical => "logical".into(),
        Type::Text { .. } => "string".into(),
        Type::Binary { .. } => "binary".into(),
    }
}

/// An entity is deprecated where a rule of the standard forbids it outright.
fn deprecations(rules: &RuleSet, release: Release, entity: &Entity) -> Vec<String> {
    let successor = rules.table(SUCCESSORS, release).and_then(|rows| rows[entity.name].as_str());
    let forbidding = rules.rules().iter().filter(|rule| {
        rule.is_built_in()
            && rule.checks_of(release, entity).iter().any(|check| check.forbids_its_subjects())
    });
    let remedy = successor.unwrap_or("a more specific class");
    forbidding
        .map(|rule| format!("Yes, by {}: export {remedy} instead", rule.id(release)))
        .collect()
}

fn standard_sets(rules: &RuleSet, table: &str, release: Release, entity: &Entity) -> Vec<String> {
    let sets = rules.table(table, release).and_then(|rows| rows.as_object()).into_iter().flatten();
    let applying = sets.filter_map(|(name, set)| {
        let is_for_it = |target: &&serde_json::Value| {
            let class =
                target["entity"].as_str().and_then(|name| release.schema().find_entity(name));
            class.is_some_and(|class| class.includes(entity.id))
        };
        let targets = Vec::from_iter(set["targets"].as_array()?.iter().filter(is_for_it));
        let types: Option<Vec<_>> =
            targets.iter().map(|target| target["predefined"].as_str()).collect();
        match types {
            Some(types) if types.is_empty() => None,
            Some(types) => Some(format!("{name}, for {}", words::listed(types.iter(), "or"))),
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
