//! What `explain` says about an enumeration, a select or a defined type.

use std::io::{self, Write};

use ifclint_check::rules::RuleSet;
use ifclint_model::message;
use ifclint_model::message::Value;
use ifclint_model::schema::{Declaration, Definition, NamedType, Release, Type, TypeId};

use super::versions::Versions;
use super::{deprecation, list, or_else, type_name};
use crate::say;

/// Hundreds of attributes hold a label.
const LISTED_USES: usize = 40;

pub fn explain(out: &mut impl Write, name: &str, rules: &RuleSet) -> io::Result<()> {
    let versions = Versions::of(|release| {
        release.schema().find_type(name).map(|id| release.schema().named_type(id))
    });
    let schemas = versions.releases();
    let title = match versions.newest().map(|it| &it.definition) {
        Some(Definition::Enumeration(_)) => {
            message!("{name} (enumeration, in {schemas})", name, schemas)
        }
        Some(Definition::Select(_)) => message!("{name} (select, in {schemas})", name, schemas),
        _ => message!("{name} (defined type, in {schemas})", name, schemas),
    };
    writeln!(out, "{}\n", say(&title))?;

    let none = &message!("None");
    list(out, &message!("Underlying type"), &versions.gather(underlying))?;
    list(out, &message!("Items"), &versions.gather(items))?;
    let deprecated = versions.gather(|release, it| deprecation::items(rules, release, it.name));
    list(out, &message!("Deprecated items"), &deprecated)?;
    list(out, &message!("Members"), &versions.sorted(members))?;
    list(out, &message!("Used by types"), &shortened(versions.sorted(using_types)))?;
    let attributes = shortened(versions.sorted(using_attributes));
    list(out, &message!("Used by attributes"), &or_else(attributes, none))?;
    let applying = versions.sorted(|release, it| applying_rules(rules, release, it));
    list(out, &message!("Rules, besides those of syntax and schema"), &or_else(applying, none))
}

fn shortened(mut lines: Vec<String>) -> Vec<String> {
    if lines.len() > LISTED_USES + 1 {
        let more = lines.split_off(LISTED_USES).len();
        lines.push(say(&message!("and {more} more", more)));
    }
    lines
}

/// `IfcLengthMeasure < real`
fn underlying(release: Release, named: &NamedType) -> Vec<String> {
    let schema = release.schema();
    let steps = schema.alias_chain(named.id).filter_map(|id| {
        let Definition::Alias(inner) = schema.named_type(id).definition else { return None };
        let name = type_name(schema, inner);
        Some(match inner {
            Type::Text { width } if width != Default::default() => {
                let count = Value::from(ifclint_model::Message::from(width));
                say(&message!("{name} of {count} characters", name, count))
            }
            _ => name,
        })
    });
    let steps = Vec::from_iter(steps);
    Vec::from_iter((!steps.is_empty()).then(|| steps.join(" < ")))
}

fn items(_: Release, named: &NamedType) -> Vec<String> {
    let Definition::Enumeration(items) = &named.definition else { return Vec::new() };
    items.iter().map(|&item| item.into()).collect()
}

fn members(release: Release, named: &NamedType) -> Vec<String> {
    let Definition::Select(select) = &named.definition else { return Vec::new() };
    select.members.iter().map(|&member| release.schema().name_of(member).into()).collect()
}

/// Whether it is that type, or a list of it.
fn holds(ty: Type, wanted: TypeId) -> bool {
    match ty {
        Type::Aggregate(aggregate) => holds(aggregate.item, wanted),
        Type::Named(id) => id == wanted,
        _ => false,
    }
}

fn using_types(release: Release, named: &NamedType) -> Vec<String> {
    let users = release.schema().types().iter().filter(|user| match &user.definition {
        Definition::Alias(inner) => holds(*inner, named.id),
        Definition::Select(select) => select.members.contains(&Declaration::Type(named.id)),
        Definition::Enumeration(_) => false,
    });
    users.map(|user| user.name.into()).collect()
}

/// Each under the entity that declares it, and not under all that inherit it.
fn using_attributes(release: Release, named: &NamedType) -> Vec<String> {
    let schema = release.schema();
    let uses = schema.entities().iter().flat_map(|entity| {
        let inherited = entity.supertype.map_or(0, |id| schema.entity(id).attributes.len());
        let own = entity.attributes.iter().skip(inherited).filter(|it| holds(it.ty, named.id));
        own.map(move |attribute| format!("{}.{}", entity.name, attribute.name))
    });
    uses.collect()
}

/// Its own, and those of the types that it renames.
fn applying_rules(rules: &RuleSet, release: Release, named: &NamedType) -> Vec<String> {
    let schema = release.schema();
    let is_for_it = |subject: &str| {
        schema.find_type(subject).is_some_and(|id| schema.alias_chain(named.id).any(|it| it == id))
    };
    let applying =
        rules.rules().iter().filter(|it| !it.is_coverage() && it.has_subject(release, is_for_it));
    applying.map(|it| format!("{:9} {}: {}", it.layer, it.id(release), it.summary())).collect()
}
