//! Functions that make the records and values which a fix writes.

use std::sync::Arc;

use ifclint_model::content::hash;
use ifclint_model::schema::Entity;
use ifclint_model::step::Literal;
use ifclint_model::{Instance, global_ids, message};

use super::{Builtin, Context, LIST, ValueType, Vocabulary};
use crate::fix::{Content, NewRecord};
use crate::rules::value::{Evaluated, Undecided, Value};

/// New records may refer to each other this deep, which keeps a runaway definition from filling the stack.
const MAX_DEPTH: usize = 100;

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "new",
        doc: "(entity, values): a new record with those values, in the order of its attributes. \
              The rest is unset, and a GlobalId that is unset is derived",
        parameters: &[ValueType::Name(Vocabulary::Entity), LIST],
        result: ValueType::Any,
        run: new,
    },
    Builtin {
        name: "copy",
        doc: "(instance): a new record that says the same, with a GlobalId of its own",
        parameters: &[ValueType::Instance],
        result: ValueType::Any,
        run: |_, arguments| Ok(Value::New(copy(arguments[0].instance()?, None).into())),
    },
    Builtin {
        name: "changed",
        doc: "(record, attribute, value): a copy of an instance or of a new record, with another value",
        parameters: &[ValueType::Any, ValueType::Name(Vocabulary::Attribute), ValueType::Any],
        result: ValueType::Any,
        run: changed,
    },
    Builtin {
        name: "typed",
        doc: "(type, value): the value written with that type, as in `IFCLABEL('A')`",
        parameters: &[ValueType::Name(Vocabulary::Class), ValueType::Any],
        result: ValueType::Any,
        run: |context, arguments| {
            let id = context.model.schema().find_type(arguments[0].text()?);
            let id = id.ok_or_else(|| arguments[0].is_not(message!("a type")))?;
            Ok(Value::Typed(
                context.model.schema().named_type(id),
                arguments[1].plain().clone().into(),
            ))
        },
    },
    Builtin {
        name: "renewed_global_id",
        doc: "(instance): the GlobalId to take the place of one that is malformed or repeated, the \
              same for each export; unset if it may keep its own",
        parameters: &[ValueType::Instance],
        result: ValueType::Text,
        run: |context, arguments| {
            let all =
                context.renewed_global_ids.get_or_init(|| global_ids::renewals(context.model));
            Ok(all.get(&arguments[0].instance()?.id()).cloned().into())
        },
    },
];

fn entity<'m>(context: &Context<'m>, name: &Value<'m>) -> Evaluated<'m, &'static Entity> {
    let entity = context.model.schema().find_entity(name.text()?);
    entity.ok_or_else(|| name.is_not(message!("an entity")))
}

fn new<'m>(context: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let (entity, given) = (entity(context, &arguments[0])?, &arguments[1]);
    if given.items().len() > entity.attributes.len() {
        return Err(Undecided::because(message!(
            "{entity} has fewer attributes than that",
            entity
        )));
    }
    let values =
        entity.attributes.iter().enumerate().map(|(index, attribute)| match given.item(index)? {
            _ if attribute.derived => Ok(Content::Plain(Literal::Derived)),
            Value::Unset if attribute.name == "GlobalId" => {
                Ok(Content::GlobalId(hash(&[entity.name.as_bytes()])))
            }
            value => value.content(attribute.ty, context.model.schema()),
        });
    finished(NewRecord::of(entity.name, values.collect::<Evaluated<_>>()?))
}

/// The attribute that is `left_out` may be a list of thousands, and is unset in the copy.
fn copy(instance: Instance, left_out: Option<&str>) -> NewRecord {
    let values = instance.entity().attributes.iter().zip(instance.values().iter());
    let values = values.map(|(attribute, value)| match attribute.name {
        name if Some(name) == left_out => Content::Plain(Literal::Unset),
        "GlobalId" => Content::GlobalId(hash(&[b"copy", value.written().as_bytes()])),
        _ => Content::copied(instance.model(), value),
    });
    NewRecord {
        entity: instance.entity().name,
        values: values.collect(),
        original: Some(instance.id()),
    }
}

fn changed<'m>(context: &Context<'m>, arguments: &[Value<'m>]) -> Evaluated<'m> {
    let mut record = match &arguments[0] {
        Value::New(record) => NewRecord::clone(record),
        instance => copy(instance.instance()?, Some(arguments[1].text()?)),
    };
    let entity = entity(context, &record.entity.into())?;
    let index = entity.attribute_index(arguments[1].text()?).filter(|&it| it < record.values.len());
    let index =
        index.ok_or_else(|| arguments[1].is_not(message!("an attribute of {entity}", entity)))?;
    record.values[index] =
        arguments[2].content(entity.attributes[index].ty, context.model.schema())?;
    finished(record.into())
}

fn finished<'m>(record: Arc<NewRecord>) -> Evaluated<'m> {
    fn is_too_deep(content: &Content, depth: usize) -> bool {
        match content {
            Content::New(record) => {
                depth == MAX_DEPTH || record.values.iter().any(|it| is_too_deep(it, depth + 1))
            }
            Content::List(items) => items.iter().any(|item| is_too_deep(item, depth)),
            _ => false,
        }
    }
    match is_too_deep(&Content::New(record.clone()), 0) {
        true => Err(Undecided::because(message!(
            "new records nest deeper than the limit of {limit}",
            limit = MAX_DEPTH
        ))),
        false => Ok(Value::New(record)),
    }
}
