//! Functions of instances and of the graph.

use ifclint_model::content::Contents;
use ifclint_model::schema::{Declaration, Definition};
use ifclint_model::step::{self, Kind};
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashSet;

use super::{Builtin, Context, LIST, SI_NUMBER, Scaling, ValueType, Vocabulary};
use crate::rules::foreign::type_in;
use crate::rules::value::{Evaluated, Value};

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "type_of",
        doc: "(value): the name of its entity, or of the type that it was written with",
        parameters: &[ValueType::Any],
        result: ValueType::Name(Vocabulary::ExactClass),
        run: type_of,
    },
    Builtin {
        name: "is_a",
        doc: "(value, name): like `is`, with the name as text, as from a table",
        parameters: &[ValueType::Any, ValueType::Name(Vocabulary::Class)],
        result: ValueType::Logical,
        run: is_a,
    },
    Builtin {
        name: "has_attribute",
        doc: "(instance, name): whether its entity has that explicit attribute, set or not",
        parameters: &[ValueType::Instance, ValueType::Name(Vocabulary::Attribute)],
        result: ValueType::Logical,
        run: |_, arguments| {
            let entity = arguments[0].instance()?.entity();
            Ok(entity.attribute_index(arguments[1].text()?).is_some().into())
        },
    },
    Builtin {
        name: "longest_written",
        doc: "(instance, attribute): how many bytes its longest string takes in the file, escapes included",
        parameters: &[ValueType::Instance, ValueType::Name(Vocabulary::Attribute)],
        result: ValueType::Number,
        run: |_, arguments| {
            Ok(arguments[0].instance()?.get(arguments[1].text()?).map(longest_written).into())
        },
    },
    Builtin {
        name: "same_value",
        doc: "(a, b): whether they are equal, comparing instances by their content",
        parameters: &[ValueType::Any, ValueType::Any],
        result: ValueType::Logical,
        run: same_value,
    },
    Builtin {
        name: "by_content",
        doc: "(instances): in an order that depends on what they say, and not on the file's order",
        parameters: &[ValueType::List(&ValueType::Instance)],
        result: ValueType::LikeFirst,
        run: |&Context { model, .. }, arguments| {
            let (mut instances, mut contents) =
                (arguments[0].instances()?, Contents::sorting_every_set(model));
            instances.sort_by_cached_key(|&instance| contents.rank(instance));
            Ok(instances.into_iter().collect())
        },
    },
    Builtin {
        name: "classes",
        doc: "(): the name of each entity that the model has instances of, in the schema's order",
        parameters: &[],
        result: ValueType::List(&ValueType::Text),
        run: |&Context { model, .. }, _| {
            let entities = model.schema().entities().iter();
            let used = entities.filter(|entity| !model.ids_of_exactly(entity).is_empty());
            Ok(used.map(|entity| entity.name).collect())
        },
    },
    Builtin {
        name: "class_members",
        doc: "(name): the `count` of the instances of exactly that entity, and the `first` that can be read",
        parameters: &[ValueType::Text],
        result: ValueType::Record(&[("count", ValueType::Number), ("first", ValueType::Instance)]),
        run: |&Context { model, .. }, arguments| {
            let entity = model.schema().find_entity(arguments[0].text()?);
            let ids = entity.map(|entity| model.ids_of_exactly(entity)).unwrap_or_default();
            let first = ids.iter().find_map(|&id| model.instance(id));
            Ok(Value::record([("count", ids.len().into()), ("first", first.into())]))
        },
    },
    Builtin {
        name: "notation",
        doc: "(): `'xml'` for ifcXML, and `'step'` for ISO 10303-21",
        parameters: &[],
        result: ValueType::Text,
        run: |&Context { model, .. }, _| Ok(if model.is_xml() { "xml" } else { "step" }.into()),
    },
    Builtin {
        name: "cycles",
        doc: "(links): given pairs `[from, to]` of instances, the groups that reach themselves",
        parameters: &[LIST],
        result: ValueType::List(&ValueType::List(&ValueType::Instance)),
        run: cycles,
    },
    Builtin {
        name: "project_unit",
        doc: "(unit_type): the unit that the project assigns to it",
        parameters: &[ValueType::Name(Vocabulary::UnitType)],
        result: ValueType::Instance,
        run: |&Context { model, .. }, arguments| {
            Ok(model.project_unit(arguments[0].text()?).into())
        },
    },
    Builtin {
        name: "unit_scale",
        doc: "(unit): its size in SI base units",
        parameters: &[ValueType::Instance],
        result: ValueType::Scaled(Scaling::ToMetres, &ValueType::Number),
        run: |_, arguments| Ok(arguments[0].instance()?.unit_scale().into()),
    },
    Builtin {
        name: "radians",
        doc: "(angle): an angle in the file's unit, in radians",
        parameters: &[ValueType::Number],
        result: SI_NUMBER,
        run: |&Context { model, .. }, arguments| {
            Ok((arguments[0].number()? * model.units().angle.scale).into())
        },
    },
    Builtin {
        name: "metres",
        doc: "(length): a length in the file's unit, in metres",
        parameters: &[ValueType::Number],
        result: ValueType::Scaled(Scaling::ToMetres, &ValueType::Number),
        run: |&Context { model, .. }, arguments| {
            Ok((arguments[0].number()? * model.units().length.scale).into())
        },
    },
];

fn longest_written(value: step::Value) -> usize {
    let value = value.untyped();
    match value.list() {
        Some(items) => items.iter().map(longest_written).max().unwrap_or(0),
        None if value.kind() == Kind::Text => value.written().len().saturating_sub("''".len()),
        None => 0,
    }
}

fn type_of<'m>(_: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    Ok(match &arguments[0] {
        Value::Instance(instance) => instance.entity().name.into(),
        Value::Typed(named, _) => named.name.into(),
        _ => Value::Unset,
    })
}

fn is_a<'m>(&Context { model, .. }: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let schema = model.schema();
    let is_a = match (&arguments[0], schema.find_renamed(arguments[1].text()?)) {
        (Value::Instance(it), Some(Declaration::Entity(id))) => {
            schema.entity(id).includes(it.entity_id())
        }
        (value, Some(Declaration::Type(id))) => match (value, &schema.named_type(id).definition) {
            (Value::Instance(it), Definition::Select(select)) => {
                select.entities.contains(it.entity_id().index())
            }
            (Value::Typed(own, _), Definition::Select(select)) => {
                type_in(schema, own).is_some_and(|own| select.types.contains(&own))
            }
            (Value::Typed(own, _), _) => type_in(schema, own)
                .is_some_and(|own| schema.alias_chain(own).any(|link| link == id)),
            _ => false,
        },
        _ => false,
    };
    Ok(is_a.into())
}

fn same_value<'m>(&Context { model, .. }: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    if arguments.iter().any(Value::is_indeterminate) {
        return Ok(Value::Unknown);
    }
    let attributes = |instance: Instance<'m>| Value::StoredList(model, instance.values());
    let mut open = vec![(arguments[0].clone(), arguments[1].clone())];
    let mut compared = FxHashSet::default();
    while let Some(pair) = open.pop() {
        match pair {
            (Value::Instance(a), Value::Instance(b)) if a.entity_id() == b.entity_id() => {
                let is_new = a != b && compared.insert((a.id(), b.id()));
                open.extend(is_new.then(|| (attributes(a), attributes(b))));
            }
            (a, b) if a.list_len().is_some() && a.list_len() == b.list_len() => {
                open.extend(a.to_vec()?.into_iter().zip(b.to_vec()?));
            }
            (a, b) if a != b => return Ok(false.into()),
            _ => {}
        }
    }
    Ok(true.into())
}

fn cycles<'m>(&Context { model, .. }: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let mut links = Vec::new();
    for link in arguments[0].items() {
        let link = link?;
        if let (Value::Instance(from), Value::Instance(to)) = (link.item(0)?, link.item(1)?) {
            links.push((from.id(), to.id()));
        }
    }
    let members = |cycle: Vec<_>| -> Value {
        cycle.into_iter().filter_map(|id| model.instance(id)).collect()
    };
    Ok(Model::cycles(links).into_iter().map(members).collect())
}
