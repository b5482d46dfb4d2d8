//! Functions of an element's data. Each may leave out the element, which is then the rule's subject.

use ifclint_model::data::{Content, Data, Datum, Link, PredefinedType, Property};
use ifclint_model::message;

use super::{Builtin, Scaling, ValueType};
use crate::rules::value::{Evaluated, Undecided, Value};

const PROPERTY_VALUE: ValueType = ValueType::Scaled(Scaling::Si, &ValueType::Any);
const TEXTS: ValueType = ValueType::List(&ValueType::Text);

pub(super) const FUNCTIONS: &[Builtin] = &[
    Builtin {
        name: "property",
        doc: "([element,] set, name): the value of a property or quantity, its own or its type's, in SI units; a list if it has several; unset if it is absent or empty",
        parameters: &[ValueType::Subject, ValueType::Text, ValueType::Text],
        result: PROPERTY_VALUE,
        run: |_, arguments| {
            let (set, name) = (arguments[1].text()?, arguments[2].text()?);
            ask(arguments, |data| {
                value(data, &data.properties(|own| own == set, |own| own == name))
            })
        },
    },
    Builtin {
        name: "properties",
        doc: "([element]): all its properties and quantities, each with `set`, `name`, `value` and `from_type`",
        parameters: &[ValueType::Subject],
        result: ValueType::List(&ValueType::Record(&[
            ("set", ValueType::Text),
            ("name", ValueType::Text),
            ("value", PROPERTY_VALUE),
            ("from_type", ValueType::Logical),
        ])),
        run: |_, arguments| ask(arguments, properties),
    },
    Builtin {
        name: "element_type",
        doc: "([element]): the type that it is an occurrence of",
        parameters: &[ValueType::Subject],
        result: ValueType::Instance,
        run: |_, arguments| ask(arguments, |data| data.type_object().into()),
    },
    Builtin {
        name: "predefined_type",
        doc: "([element]): that of its type, or else its own; the user's word where it is `USERDEFINED`",
        parameters: &[ValueType::Subject],
        result: ValueType::Text,
        run: |_, arguments| {
            ask(arguments, |it| it.predefined_type().map(PredefinedType::name).into())
        },
    },
    Builtin {
        name: "materials",
        doc: "([element]): each `IfcMaterial` that it or its type is made of, through layers, profiles and constituents",
        parameters: &[ValueType::Subject],
        result: ValueType::List(&ValueType::Instance),
        run: |_, arguments| {
            ask(arguments, |data| {
                let ingredients = data.materials().into_iter().flat_map(|it| it.ingredients);
                ingredients.filter_map(|ingredient| ingredient.material).collect()
            })
        },
    },
    Builtin {
        name: "classification",
        doc: "([element,] system): its code in the system of that name, or its type's; the lowest if it has several",
        parameters: &[ValueType::Subject, ValueType::Text],
        result: ValueType::Text,
        run: |_, arguments| {
            let system = Some(arguments[1].text()?);
            ask(arguments, |data| {
                let all = data.classifications().into_iter();
                all.filter(|it| it.system.as_deref() == system).find_map(|it| it.code).into()
            })
        },
    },
    Builtin {
        name: "classifications",
        doc: "([element]): all its classifications, each with `system`, `code`, `name` and the codes of its `parents`",
        parameters: &[ValueType::Subject],
        result: ValueType::List(&ValueType::Record(&[
            ("system", ValueType::Text),
            ("code", ValueType::Text),
            ("name", ValueType::Text),
            ("parents", TEXTS),
        ])),
        run: |_, arguments| ask(arguments, classifications),
    },
    Builtin {
        name: "whole",
        doc: "([element]): the object that it is aggregated or nested in",
        parameters: &[ValueType::Subject],
        result: ValueType::Instance,
        run: |_, arguments| ask(arguments, |data| data.whole().into()),
    },
    Builtin {
        name: "host",
        doc: "([element]): the element that it is cut from, or whose opening it fills",
        parameters: &[ValueType::Subject],
        result: ValueType::Instance,
        run: |_, arguments| ask(arguments, |data| data.host().into()),
    },
    Builtin {
        name: "container",
        doc: "([element]): the nearest space, storey or other spatial element that holds it, its whole or its host",
        parameters: &[ValueType::Subject],
        result: ValueType::Instance,
        run: |_, arguments| ask(arguments, |data| data.container().into()),
    },
    Builtin {
        name: "storey",
        doc: "([element]): the storey that it is in, directly or not",
        parameters: &[ValueType::Subject],
        result: ValueType::Instance,
        run: |_, arguments| ask(arguments, |data| data.storey().into()),
    },
    Builtin {
        name: "groups",
        doc: "([element]): the systems, zones and other groups that it is assigned to",
        parameters: &[ValueType::Subject],
        result: ValueType::List(&ValueType::Instance),
        run: |_, arguments| ask(arguments, |it| it.parents(Link::Grouping).into_iter().collect()),
    },
];

fn ask<'m>(
    arguments: &[Value<'m>],
    question: impl FnOnce(&Data<'m>) -> Value<'m>,
) -> Evaluated<'m> {
    let data = arguments[0].instance()?.data();
    let answer = question(&data);
    if data.is_incomplete() {
        let element = data.instance;
        return Err(Undecided::because(message!("some data of {element} cannot be read", element)));
    }
    Ok(answer)
}

fn value<'m>(data: &Data<'m>, namesakes: &[Property<'m>]) -> Value<'m> {
    let values = namesakes.iter().flat_map(|property| data.values(property));
    let mut values: Vec<_> = values.filter(|it| !it.content.is_empty()).map(typed).collect();
    // Exporters repeat whole sets, which must not turn a value into a list.
    if namesakes.len() > 1 {
        values.dedup();
    }
    if values.len() > 1 { values.into_iter().collect() } else { values.pop().into() }
}

fn typed(datum: Datum<'_>) -> Value<'_> {
    match datum.data_type {
        Some(data_type) => Value::Typed(data_type, plain(datum.content).into()),
        None => plain(datum.content),
    }
}

fn plain(content: Content<'_>) -> Value<'_> {
    match content {
        Content::Text(text) => text.into(),
        Content::Integer(_) | Content::Real(_) => content.number().into(),
        Content::Boolean(truth) => truth.into(),
        Content::Instance(instance) => instance.into(),
        Content::List(items) => items.into_iter().map(plain).collect(),
        Content::Unknown | Content::Unreadable => Value::Unknown,
    }
}

fn properties<'m>(data: &Data<'m>) -> Value<'m> {
    let record = |property: Property<'m>| {
        let value = value(data, std::slice::from_ref(&property));
        Value::record([
            ("set", property.set.into()),
            ("name", property.name.into()),
            ("value", value),
            ("from_type", property.is_inherited.into()),
        ])
    };
    data.properties(|_| true, |_| true).into_iter().map(record).collect()
}

fn classifications<'m>(data: &Data<'m>) -> Value<'m> {
    Value::from_iter(data.classifications().into_iter().map(|classification| {
        Value::record([
            ("system", classification.system.into()),
            ("code", classification.code.into()),
            ("name", classification.name.into()),
            ("parents", classification.parents.into_iter().collect()),
        ])
    }))
}
