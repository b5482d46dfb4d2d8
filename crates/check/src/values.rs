//! The `schema` layer: flawed values in words.

use ifclint_model::schema::{Definition, NamedType, Type};
use ifclint_model::step::{Kind, Value};
use ifclint_model::{Instance, Model, ValueFlaw, ValueFlawKind, words};

use super::{Finding, native, xml};

/// What a finding says of a flaw.
pub(super) struct Wording {
    pub message: String,
    pub label: String,
    pub help: String,
}

/// Nothing where another finding covers the flaw.
pub(super) fn finding(instance: Instance, flaw: ValueFlaw) -> Option<Finding> {
    let (model, ValueFlaw { kind, attribute, value }) = (instance.model(), flaw);
    let rule = match kind {
        ValueFlawKind::Dangling if model.file().is_cut_off() => return None,
        ValueFlawKind::Width { .. } if attribute.name == "GlobalId" => return None,
        ValueFlawKind::Missing => native::MISSING_VALUE,
        ValueFlawKind::NotDerived | ValueFlawKind::Derived => native::DERIVED_VALUE,
        ValueFlawKind::WrongType { .. } => native::TYPE,
        ValueFlawKind::UnknownItem { .. } => native::ENUMERATION,
        ValueFlawKind::Dangling => native::REFERENCE,
        ValueFlawKind::Count { .. } => native::BOUNDS,
        ValueFlawKind::Width { .. } => native::WIDTH,
        ValueFlawKind::Repeat { .. } => native::REPEATED_ITEM,
    };
    let wording = wording(instance, flaw)?;
    let Wording { message, label, help } =
        if model.is_xml() { xml::reworded(instance, flaw, wording) } else { wording };
    let finding = rule
        .finding(message, help)
        .label(value.span(), label)
        .at(instance.id())
        .about(instance.entity(), Some(attribute.name));
    let finding =
        finding.variant((instance.entity_id(), attribute.name, std::mem::discriminant(&kind)));
    Some(match (kind, model.resolve(value)) {
        (ValueFlawKind::Repeat { first }, _) => finding.label(first.span(), "first here"),
        (ValueFlawKind::WrongType { .. }, Some(target)) => {
            finding.label(model.file().keyword_span(target.record()), "what it refers to")
        }
        _ => finding,
    })
}

fn wording(instance: Instance, ValueFlaw { kind, attribute, value }: ValueFlaw) -> Option<Wording> {
    let (model, schema) = (instance.model(), instance.model().schema());
    let (name, release, written) = (attribute.name, model.release(), words::clip(value.shown()));
    let place = format!("{name} of {}", instance.entity().name);
    Some(match kind {
        ValueFlawKind::Missing => Wording {
            message: format!("{place} is unset, but is mandatory in {release}"),
            label: format!("expected {}", schema.describe(attribute.ty)),
            help: format!(
                "The exporter must write {name}. If your program has a field for it, filling that \
                 in may help."
            ),
        },
        ValueFlawKind::NotDerived => Wording {
            message: format!("{place} is derived, but is written as {written}"),
            label: "expected *".into(),
            help: "The exporter must write * here.".into(),
        },
        ValueFlawKind::Derived => Wording {
            message: format!("{place} is written as *, but is not derived"),
            label: "expected a value".into(),
            help: "The exporter must write a value, or $ if it is optional.".into(),
        },
        ValueFlawKind::WrongType { expected } => {
            let wanted = schema.describe(expected);
            Wording {
                message: format!("{place} holds {} where {wanted} belongs", found(model, value)),
                label: format!("expected {wanted}"),
                help: remedy(model, expected, value),
            }
        }
        ValueFlawKind::UnknownItem { enumeration } => {
            let NamedType { name, definition, .. } = schema.named_type(enumeration);
            let Definition::Enumeration(items) = definition else { return None };
            Wording {
                message: format!("{place} is {written}, which {name} does not have in {release}"),
                label: "unknown item".into(),
                help: match words::nearest(written.trim_matches('.'), items.iter().copied()) {
                    Some(nearest) => format!("Did you mean .{nearest}.?"),
                    None => format!("Use {}.", words::listed(items.iter(), "or")),
                },
            }
        }
        ValueFlawKind::Dangling => Wording {
            message: format!("{place} refers to {written}, which is not in the file"),
            label: "no such record".into(),
            help: "Export the model again; if the record is still missing, report it to the \
                   exporter's maker."
                .into(),
        },
        ValueFlawKind::Count { bounds, actual } => Wording {
            message: format!("{place} has {}, but takes {bounds}", words::counted(actual, "item")),
            label: format!("expected {bounds}"),
            help: match (actual, attribute.optional) {
                (0, true) => "The exporter must write $ in place of an empty list.".into(),
                (0, false) => "The exporter must fill the list, or leave the instance out.".into(),
                _ => format!("The exporter must write {bounds} items."),
            },
        },
        ValueFlawKind::Width { bounds, actual } => {
            let unit = if value.kind() == Kind::Text { "character" } else { "bit" };
            let size = words::counted(actual, unit);
            Wording {
                message: format!("{place} has {size}, but takes {bounds}"),
                label: size,
                help: format!("Change its length to {bounds}."),
            }
        }
        ValueFlawKind::Repeat { .. } => Wording {
            message: format!("{place} lists {written} twice"),
            label: "again here".into(),
            help: "The exporter must list each item once.".into(),
        },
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
