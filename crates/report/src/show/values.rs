//! The values of attributes and properties as the file has them: decoded, but in its own units.

use ifclint_model::data::Datum;
use ifclint_model::message::{Joint, Value};
use ifclint_model::schema::Type;
use ifclint_model::step::{self, Kind};
use ifclint_model::{Instance, Message, message, words};

use super::record::Entry;

/// As many as tell any two floats apart.
const ALL_DIGITS: usize = 17;
const SHOWN_CHARACTERS: usize = 1000;
/// Of one value, however its lists nest.
const SHOWN_ITEMS: usize = 24;

/// An attribute, or one value of a property.
pub struct Field<'m> {
    pub name: &'static str,
    pub value: step::Value<'m>,
    /// That of the value, or of each number in its lists.
    pub unit: Option<String>,
}

impl<'m> Field<'m> {
    /// Those that the record has a value for, even if that is `$`.
    pub fn all_of(instance: Instance<'m>) -> Vec<Self> {
        let (data, schema) = (instance.data(), instance.model().schema());
        let attributes = instance.entity().attributes.iter().zip(instance.values().iter());
        let fields = attributes.map(|(attribute, value)| {
            let (mut item, mut ty) = (value, attribute.ty);
            while let Type::Aggregate(aggregate) = schema.underlying(ty)
                && let Some(first) = item.list().and_then(|list| list.get(0))
            {
                (item, ty) = (first, aggregate.item);
            }
            let datum = match () {
                () if item.untyped().number().is_none() => None,
                () if value.list().is_some() || item.typed().is_some() => {
                    Some(data.datum(item, Some(ty), own_unit(instance, attribute.name)))
                }
                () => data.attribute(attribute.name),
            };
            Self { name: attribute.name, value, unit: datum.as_ref().and_then(unit) }
        });
        fields.collect()
    }

    pub fn of_datum(name: &'static str, datum: &Datum<'m>) -> Self {
        Self { name, value: datum.written, unit: unit(datum) }
    }

    /// `owner` is any record of the model.
    pub fn words(&self, owner: Entry) -> Message {
        let (bare, type_name) = (self.value.untyped(), type_name(owner, self.value));
        let mut value = words_of(owner, bare, &mut { SHOWN_ITEMS });
        if let Some(unit) = &self.unit {
            value = message!("{value} {unit}", value, unit).into();
        }
        typed(value, type_name).into()
    }
}

/// The unit that a record gives a value, in place of the project's.
fn own_unit<'m>(owner: Instance<'m>, attribute: &str) -> Option<Instance<'m>> {
    let holder = match attribute {
        "DefiningValues" => "DefiningUnit",
        "DefinedValues" => "DefinedUnit",
        "ValueComponent" => "UnitComponent",
        _ => "Unit",
    };
    owner.instance("EnumerationReference").unwrap_or(owner).instance(holder)
}

/// A unit without a symbol, such as a derived one, goes by its record.
fn unit(datum: &Datum) -> Option<String> {
    datum.written_symbol().or_else(|| datum.unit.map(|unit| format!("[{}]", crate::mention(unit))))
}

/// The type that stands around a value, as the schema spells it.
pub fn type_name<'m>(owner: Entry, value: step::Value<'m>) -> Option<&'m str> {
    let ((keyword, _), schema) = (value.typed()?, owner.model.schema());
    Some(schema.find_type(keyword).map_or(keyword, |id| schema.named_type(id).name))
}

fn typed(value: Value, type_name: Option<&str>) -> Value {
    match type_name.map(Value::clipped) {
        Some(name) => message!("{value} ({name})", value, name).into(),
        None => value,
    }
}

fn words_of(owner: Entry, value: step::Value, items_left: &mut usize) -> Value {
    let written = || Value::clipped(value.shown());
    let known = match value.kind() {
        Kind::Unset => Some(message!("unset").into()),
        Kind::Derived => Some(message!("derived").into()),
        Kind::Text => {
            value.text().map(|it| Value::Quoted(words::clip_to(&it, SHOWN_CHARACTERS).into()))
        }
        Kind::Integer => value.integer().map(Value::Integer),
        Kind::Real => value.number().map(|number| Value::significant(number, ALL_DIGITS)),
        Kind::Enumeration => value.enumeration().map(|item| match value.boolean() {
            Some(truth) => truth.to_string().into(),
            None => Value::clipped(&item),
        }),
        Kind::Binary => None,
        Kind::Reference => value.reference().map(|id| owner.at(id).mention()),
        Kind::Dangling => Some(message!("{id} (not in the file)", id = written()).into()),
        Kind::Broken => Some(message!("{value} (unreadable)", value = written()).into()),
        Kind::Typed => value
            .typed()
            .map(|(_, bare)| typed(words_of(owner, bare, items_left), type_name(owner, value))),
        Kind::List => value.list().map(|list| list_words(owner, list, items_left)),
    };
    known.unwrap_or_else(written)
}

fn list_words(owner: Entry, list: step::List, items_left: &mut usize) -> Value {
    /// So that no point is torn apart.
    const NEVER_CUT: usize = 4;
    let is_flat = || list.iter().all(|item| item.untyped().list().is_none());
    let is_kept_whole = list.len() <= NEVER_CUT && is_flat();
    let mut shown = Vec::new();
    for item in list.iter() {
        if *items_left == 0 && !is_kept_whole {
            break;
        }
        *items_left = items_left.saturating_sub(1);
        shown.push(words_of(owner, item, items_left));
    }
    let more = list.len() - shown.len();
    shown.extend((more > 0).then(|| message!("and {more} more", more).into()));
    message!("({items})", items = Value::joined(shown, Joint::Comma)).into()
}
