//! The `schema` layer: a finding for each flawed value, in terms that fit the file's notation.

use ifclint_model::message::Value;
use ifclint_model::schema::{Definition, NamedType, Type};
use ifclint_model::step::{self, Kind};
use ifclint_model::{Instance, Message, Model, ValueFlaw, ValueFlawKind, message, words, xml};

use super::catalogue as rule;
use super::fixes::NativeFix;
use crate::Finding;

/// Nothing where another finding covers the flaw.
pub(super) fn finding(instance: Instance, flaw: ValueFlaw) -> Option<Finding> {
    let (model, ValueFlaw { kind, attribute, value }) = (instance.model(), flaw);
    let finding = match kind {
        ValueFlawKind::Dangling if model.file().is_cut_off() => return None,
        ValueFlawKind::Width { .. } if attribute.name == "GlobalId" => return None,
        _ => described(instance, flaw)?,
    };
    let finding = match (kind, model.resolve(value)) {
        (ValueFlawKind::Repeat { first }, _) => finding.label(first.span(), message!("first here")),
        (ValueFlawKind::WrongType { .. }, Some(target)) => {
            finding.label(model.file().keyword_span(target.record()), message!("what it refers to"))
        }
        _ => finding,
    };
    let (entity, name) = (instance.entity(), attribute.name);
    let finding = finding.fixed_by(NativeFix::of_flaw(instance, flaw));
    Some(finding.at(instance.id()).about(entity, Some(name)).variant(kind, &[entity.name, name]))
}

fn described(instance: Instance, flaw: ValueFlaw) -> Option<Finding> {
    let ValueFlaw { kind, attribute, value } = flaw;
    let (model, entity, name) = (instance.model(), instance.entity(), attribute.name);
    let (release, is_xml, written) = (model.release(), model.is_xml(), Value::Blank);
    let expected = |what| message!("expected {what}", what);
    let (rule, message, (label, help)) = match kind {
        ValueFlawKind::Missing => (
            rule::MISSING_VALUE,
            message!(
                "{name} of {entity} is unset, but is mandatory in {release}",
                name,
                entity,
                release
            ),
            missing(instance, name, attribute.ty),
        ),
        ValueFlawKind::NotDerived => (
            rule::DERIVED_VALUE,
            message!(
                "{name} of {entity} is derived, but is written as {written}",
                name,
                entity,
                written
            ),
            match is_xml {
                true => {
                    (message!("computed, not stored"), message!("The exporter must leave it out."))
                }
                false => (message!("expected *"), message!("The exporter must write * here.")),
            },
        ),
        ValueFlawKind::Derived => (
            rule::DERIVED_VALUE,
            message!("{name} of {entity} is written as *, but is not derived", name, entity),
            (
                message!("expected a value"),
                message!("The exporter must write a value, or $ if it is optional."),
            ),
        ),
        ValueFlawKind::WrongType { expected: ty } => {
            let (found, wanted) = (found(model, value), one_of_type(model, ty));
            (
                rule::TYPE,
                message!(
                    "{name} of {entity} holds {found} where {wanted} belongs",
                    name,
                    entity,
                    found,
                    wanted = &wanted
                ),
                (expected(wanted), remedy(model, ty, value)),
            )
        }
        ValueFlawKind::UnknownItem { enumeration } => {
            let NamedType { name: list, definition, .. } = model.schema().named_type(enumeration);
            let Definition::Enumeration(items) = definition else { return None };
            (
                rule::ENUMERATION,
                message!(
                    "{name} of {entity} is {written}, which {list} does not have in {release}",
                    name,
                    entity,
                    written,
                    list,
                    release
                ),
                (message!("unknown item"), other_item(value.shown(), items, is_xml)),
            )
        }
        ValueFlawKind::Dangling => (
            rule::REFERENCE,
            message!(
                "{name} of {entity} refers to {written}, which is not in the file",
                name,
                entity,
                written
            ),
            match is_xml {
                true => (
                    message!("no such id"),
                    message!(
                        "Export the model again; if the instance is still missing, report it to the exporter's maker."
                    ),
                ),
                false => (
                    message!("no such record"),
                    message!(
                        "Export the model again; if the record is still missing, report it to the exporter's maker."
                    ),
                ),
            },
        ),
        ValueFlawKind::Count { bounds, actual } => (
            rule::BOUNDS,
            message!(
                "{name} of {entity} has {actual:# item|# items}, but takes {bounds}",
                name,
                entity,
                actual,
                bounds = Message::from(bounds)
            ),
            (
                expected(Message::from(bounds)),
                match (actual, attribute.optional) {
                    (0, true) if is_xml => message!("The exporter must leave an empty list out."),
                    (0, true) => message!("The exporter must write $ in place of an empty list."),
                    (0, false) => {
                        message!("The exporter must fill the list, or leave the instance out.")
                    }
                    _ => message!(
                        "The exporter must write {bounds} items.",
                        bounds = Message::from(bounds)
                    ),
                },
            ),
        ),
        ValueFlawKind::Width { bounds, actual } => {
            let size = match value.kind() {
                Kind::Text => message!("{actual:# character|# characters}", actual),
                _ => message!("{actual:# bit|# bits}", actual),
            };
            let bounds = &Message::from(bounds);
            (
                rule::WIDTH,
                message!(
                    "{name} of {entity} has {size}, but takes {bounds}",
                    name,
                    entity,
                    size = &size,
                    bounds
                ),
                (size, message!("Change its length to {bounds}.", bounds)),
            )
        }
        ValueFlawKind::Repeat { .. } => (
            rule::REPEATED_ITEM,
            message!("{name} of {entity} lists {written} twice", name, entity, written),
            (message!("again here"), message!("The exporter must list each item once.")),
        ),
    };
    Some(rule.finding(message, help).quoting(value.shown()).label(value.span(), label))
}

/// The label and the help.
fn missing(instance: Instance, name: &str, ty: Type) -> (Message, Message) {
    let model = instance.model();
    let help = message!(
        "The exporter must write {name}. If your program has a field for it, filling that in may help.",
        name
    );
    if !model.is_xml() {
        return (message!("expected {what}", what = one_of_type(model, ty)), help);
    }
    match xml::nested_under(model.schema(), instance.entity(), name) {
        Some(nesting) => (
            message!("not under {inverse}", inverse = nesting.inverse),
            message!(
                "The exporter must write it under {inverse} of an {owner}.",
                inverse = nesting.inverse,
                owner = nesting.owner
            ),
        ),
        None => (message!("has no {name}", name), help),
    }
}

fn other_item(written: &str, items: &[&str], is_xml: bool) -> Message {
    let written = if is_xml { written.trim() } else { written.trim_matches('.') };
    let spelt = |item: &str| if is_xml { item.to_lowercase() } else { item.into() };
    match words::nearest(written, items.iter().copied()).map(spelt) {
        Some(item) if is_xml => message!("Did you mean {item}?", item),
        Some(item) => message!("Did you mean .{item}.?", item),
        None => message!("Use {items}.", items = Value::any_of(items.iter().map(|it| spelt(it)))),
    }
}

/// `a real number (IfcLengthMeasure)`
fn one_of_type(model: &Model, ty: Type) -> Message {
    let schema = model.schema();
    match ty {
        Type::Integer => message!("an integer"),
        Type::Real => message!("a real number"),
        Type::Number => message!("a number"),
        Type::Boolean if model.is_xml() => Value::any_of(["true", "false"]).into(),
        Type::Logical if model.is_xml() => Value::any_of(["true", "false", "unknown"]).into(),
        Type::Boolean => Value::any_of([".T.", ".F."]).into(),
        Type::Logical => Value::any_of([".T.", ".F.", ".U."]).into(),
        Type::Text { .. } => message!("a string"),
        Type::Binary { .. } => message!("a binary"),
        Type::Entity(id) => message!("an {entity}", entity = schema.entity(id)),
        Type::Aggregate(list) => {
            message!("a list in which each item is {item}", item = one_of_type(model, list.item))
        }
        Type::Named(id) => {
            let alias = |id| match schema.named_type(id).definition {
                Definition::Alias(base) => Some(base),
                _ => None,
            };
            let name = schema.named_type(id).name;
            match schema.alias_chain(id).last().and_then(alias).or(alias(id)) {
                Some(base) => message!("{base} ({name})", base = one_of_type(model, base), name),
                None => message!("an {entity}", entity = name),
            }
        }
    }
}

fn found(model: &Model, value: step::Value) -> Value {
    let written = Value::Blank;
    Value::from(match (value.reference().and_then(|id| model.entity_of(id)), value.kind()) {
        (Some(entity), _) if model.is_xml() => message!("an {entity}", entity),
        (Some(entity), _) => message!("{entity} {written}", entity, written),
        (_, Kind::List) if model.is_xml() => message!("a list"),
        (_, Kind::Integer) => message!("the integer {written}", written),
        (_, Kind::Real) => message!("the real number {written}", written),
        (_, Kind::Text) => message!("the string {written}", written),
        (_, Kind::List) => message!("the list {written}", written),
        _ => return written,
    })
}

fn remedy(model: &Model, expected: Type, value: step::Value) -> Message {
    let schema = model.schema();
    let base = match expected {
        Type::Named(id) => {
            schema.alias_chain(id).last().map(|id| &schema.named_type(id).definition)
        }
        _ => None,
    };
    match (base, expected) {
        (Some(Definition::Alias(Type::Real)), _) | (_, Type::Real)
            if value.kind() == Kind::Integer =>
        {
            message!(
                "The exporter must write a decimal point: \"{integer}.\".",
                integer = Value::Blank
            )
        }
        (Some(Definition::Select(select)), _) => {
            let members = Value::any_of(select.members.iter().map(|&it| schema.name_of(it)));
            match (select.types.is_empty(), model.is_xml()) {
                (true, _) => message!("The exporter must write an {members}.", members),
                (false, true) => message!(
                    "The exporter must write an {members}, as an element named after its type.",
                    members
                ),
                (false, false) => message!(
                    "The exporter must write an {members}, with the name of its type around a plain value.",
                    members
                ),
            }
        }
        _ => message!("The exporter must write {what}.", what = one_of_type(model, expected)),
    }
}
