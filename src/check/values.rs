//! The `schema` layer: flawed values in words.

use super::{Finding, native, xml};
use crate::model::{Flaw, FlawKind, Instance, Model};
use crate::schema::{Definition, Type};
use crate::step::{Kind, Value};
use crate::words;

/// Nothing where another finding covers the flaw.
pub(super) fn finding(
    instance: Instance,
    Flaw { kind, attribute, value }: Flaw,
) -> Option<Finding> {
    let (model, schema) = (instance.model(), instance.model().schema());
    let place = format!("{} of {}", attribute.name, instance.entity().name);
    let written = words::clip(value.shown());
    let (rule, message, label, help): (_, _, String, _) = match kind {
        FlawKind::Dangling if model.file().is_cut_off() => return None,
        FlawKind::Width { .. } if attribute.name == "GlobalId" => return None,
        FlawKind::Missing => (
            native::MISSING_VALUE,
            format!("{place} is unset, but is mandatory in {}", model.release()),
            format!("expected {}", schema.describe(attribute.ty)),
            format!("The exporter must write {}. If your program has a field for it, filling that in may help.", attribute.name),
        ),
        FlawKind::NotDerived => (native::DERIVED_VALUE, format!("{place} is derived, but is written as {written}"), "expected *".into(), "The exporter must write * here.".into()),
        FlawKind::Derived => (native::DERIVED_VALUE, format!("{place} is written as *, but is not derived"), "expected a value".into(), "The exporter must write a value, or $ if it is optional.".into()),
        FlawKind::WrongType { expected } => {
            let wanted = schema.describe(expected);
            let message = format!("{place} holds {} where {wanted} belongs", found(model, value));
            (native::TYPE, message, format!("expected {wanted}"), remedy(model, expected, value))
        }
        FlawKind::UnknownItem { enumeration } => {
            let named = schema.named_type(enumeration);
            let Definition::Enumeration(items) = &named.definition else { return None };
            let help = match words::nearest(written.trim_matches('.'), items.iter().copied()) {
                Some(nearest) => format!("Did you mean .{nearest}.?"),
                None => format!("Use {}.", words::listed(items.iter(), "or")),
            };
            let message = format!("{place} is {written}, which {} does not have in {}", named.name, model.release());
            (native::ENUMERATION, message, "unknown item".into(), help)
        }
        FlawKind::Dangling => (
            native::REFERENCE,
            format!("{place} refers to {written}, which is not in the file"),
            "no such record".into(),
            "Export the model again; if the record is still missing, report it to the exporter's maker.".into(),
        ),
        FlawKind::Count { bounds, actual } => (
            native::BOUNDS,
            format!("{place} has {}, but takes {bounds}", words::counted(actual, "item")),
            format!("expected {bounds}"),
            match (actual, attribute.optional) {
                (0, true) => "The exporter must write $ in place of an empty list.".into(),
                (0, false) => "The exporter must fill the list, or leave the instance out.".into(),
                _ => format!("The exporter must write {bounds} items."),
            },
        ),
        FlawKind::Width { bounds, actual } => {
            let size = words::counted(actual, if value.kind() == Kind::Text { "character" } else { "bit" });
            (native::WIDTH, format!("{place} has {size}, but takes {bounds}"), size, format!("Change its length to {bounds}."))
        }
        FlawKind::Repeat { .. } => (native::REPEATED_ITEM, format!("{place} lists {written} twice"), "again here".into(), "The exporter must list each item once.".into()),
    };
    let (message, label, help) = match model.is_xml() {
        true => xml::reworded(instance, Flaw { kind, attribute, value }, (message, label, help)),
        false => (message, label, help),
    };
    let finding = rule
        .finding(message, help)
        .label(value.span(), label)
        .at(instance.id())
        .about(instance.entity(), Some(attribute.name));
    let finding =
        finding.variant((instance.entity_id(), attribute.name, std::mem::discriminant(&kind)));
    Some(match (kind, model.resolve(value)) {
        (FlawKind::Repeat { first }, _) => finding.label(first.span(), "first here"),
        (FlawKind::WrongType { .. }, Some(target)) => {
            finding.label(model.file().keyword_span(target.record()), "what it refers to")
        }
        _ => finding,
    })
}

fn found(model: &Model, value: Value) -> String {
    let written = words::clip(value.shown());
    let what = match (value.reference().and_then(|id| model.entity_of(id)), value.kind()) {
        (Some(entity), _) if model.is_xml() => return format!("an {}", entity.name),
        (Some(entity), _) => entity.name,
        (_, Kind::List) if model.is_xml() => return "a list".into(),
        (_, Kind::Integer) => "the integer",
        (_, Kind::Real) => "the real number",
        (_, Kind::Text) => "the string",
        (_, Kind::List) => "the list",
        _ => return written.into(),
    };
    format!("{what} {written}")
}

fn remedy(model: &Model, expected: Type, value: Value) -> String {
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
            format!("The exporter must write a decimal point: \"{}.\".", words::clip(value.shown()))
        }
        (Some(Definition::Select(select)), _) => {
            let members = words::listed(select.members.iter().map(|&it| schema.name_of(it)), "or");
            match select.types.is_empty() {
                true => format!("The exporter must write an {members}."),
                false => format!(
                    "The exporter must write an {members}, with the name of its type around a plain value."
                ),
            }
        }
        _ => format!("The exporter must write {}.", schema.describe(expected)),
    }
}
