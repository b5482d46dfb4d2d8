//! One value of a property or an attribute, with its data type, in SI.

use std::borrow::Cow;

use super::Data;
use super::si::Scale;
use crate::message;
use crate::model::Instance;
use crate::schema::{NamedType, Type};
use crate::step::{Kind, Value};

/// Fewer than a float has, so that the noise of arithmetic is not shown.
const SHOWN_DIGITS: usize = 14;

#[derive(Clone, Debug)]
pub struct Datum<'m> {
    /// Such as `IfcLabel`; none for a reference, or for a bare number of IFC2X3.
    pub data_type: Option<&'static NamedType>,
    pub content: Content<'m>,
    /// As it stands in the file, in the file's unit.
    pub written: Value<'m>,
    /// The unit that it was converted from, if that changed the number.
    pub unit: Option<Instance<'m>>,
    /// What its number counts, where the data type does not say: a currency, or `pieces`.
    pub unit_name: Option<Cow<'m, str>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content<'m> {
    /// A string or an enumeration item.
    Text(Cow<'m, str>),
    Integer(i64),
    Real(f64),
    Boolean(bool),
    /// The third truth value.
    Unknown,
    Instance(Instance<'m>),
    List(Vec<Content<'m>>),
    /// A broken value, or a number in a unit whose size is not known.
    Unreadable,
}

impl Content<'_> {
    pub fn is_empty(&self) -> bool {
        match self {
            Self::Text(text) => text.is_empty(),
            Self::List(items) => items.is_empty(),
            Self::Unknown => true,
            _ => false,
        }
    }

    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Integer(integer) => Some(integer as f64),
            Self::Real(real) => Some(real),
            _ => None,
        }
    }
}

impl<'m> Data<'m> {
    /// An explicit attribute of the instance itself; nothing where it is unset or derived.
    pub fn attribute(&self, name: &str) -> Option<Datum<'m>> {
        self.attribute_of(self.instance, name)
    }

    pub fn attribute_of(&self, owner: Instance<'m>, name: &str) -> Option<Datum<'m>> {
        let index = owner.entity().attribute_index(name)?;
        let unit = match name {
            "Eastings" | "Northings" | "OrthogonalHeight" => {
                owner.instance("TargetCRS").and_then(|system| self.follow_one(system, "MapUnit"))
            }
            _ => owner
                .is("IfcPhysicalSimpleQuantity")
                .then(|| self.follow_one(owner, "Unit"))
                .flatten(),
        };
        Some(self.datum(owner.get(name)?, Some(owner.entity().attributes[index].ty), unit))
    }

    /// Each attribute that is set and refers to no instance, with its value or the items of its list.
    pub fn plain_attributes(
        &self,
        owner: Instance<'m>,
    ) -> impl Iterator<Item = (&'static str, Vec<Datum<'m>>)> {
        let attributes = owner.entity().attributes.iter().zip(owner.values().iter());
        attributes.filter_map(|(attribute, value)| {
            let (items, ty) = match (attribute.ty, value.list()) {
                (Type::Aggregate(list), Some(items)) => (items.iter().collect(), list.item),
                _ => (vec![value], attribute.ty),
            };
            let is_plain = !matches!(ty, Type::Entity(_)) && items.iter().all(|&it| is_plain(it));
            let data = items.into_iter().map(|item| self.datum(item, Some(ty), None));
            is_plain.then(|| (attribute.name, data.collect()))
        })
    }

    /// `unit` is the value's own, which takes the place of the project's.
    pub fn datum(
        &self,
        value: Value<'m>,
        declared: Option<Type>,
        unit: Option<Instance<'m>>,
    ) -> Datum<'m> {
        let model = self.instance.model();
        let type_id = match (value.typed(), declared) {
            (Some((keyword, _)), _) => model.schema().find_type(keyword),
            (_, Some(Type::Named(id))) if value.reference().is_none() => Some(id),
            _ => None,
        };
        let written = value.untyped();
        let mut content = self.content(written);
        let mut converted_from = None;
        if let Some(number) = content.number()
            && let Some((unit, scale)) = model.unit_of(type_id, unit)
            && scale != Some(Scale::SI)
        {
            content = scale.map_or(Content::Unreadable, |scale| Content::Real(scale.apply(number)));
            converted_from = Some(unit);
        }
        if content == Content::Unreadable {
            self.note_gap();
        }
        let data_type = type_id.map(|id| model.schema().named_type(id));
        let unit_name = content.number().and_then(|_| model.unit_name(data_type, unit));
        Datum { data_type, content, written, unit: converted_from, unit_name }
    }

    fn content(&self, value: Value<'m>) -> Content<'m> {
        let value = value.untyped();
        let content = match value.kind() {
            Kind::Text => value.text().map(Content::Text),
            Kind::Binary => Some(Content::Text(value.written().trim_matches('"').into())),
            Kind::Integer | Kind::Real => {
                value.integer().map(Content::Integer).or_else(|| value.number().map(Content::Real))
            }
            Kind::Enumeration => value.enumeration().map(|item| match value.boolean() {
                Some(truth) => Content::Boolean(truth),
                None if item == "U" => Content::Unknown,
                None => Content::Text(item),
            }),
            Kind::Reference => self.instance.model().resolve(value).map(Content::Instance),
            Kind::List => value
                .list()
                .map(|items| Content::List(items.iter().map(|item| self.content(item)).collect())),
            Kind::Unset | Kind::Derived => Some(Content::Unknown),
            Kind::Typed | Kind::Dangling | Kind::Broken => None,
        };
        content.unwrap_or(Content::Unreadable)
    }
}

/// Whether it is set, and refers to no instance.
pub fn is_plain(value: Value) -> bool {
    match value.untyped().list() {
        Some(items) => items.iter().all(is_plain),
        None => !matches!(
            value.untyped().kind(),
            Kind::Unset | Kind::Derived | Kind::Reference | Kind::Dangling
        ),
    }
}

impl Datum<'_> {
    /// The SI unit that its number is in, such as `m²`.
    pub fn si_symbol(&self) -> Option<&'static str> {
        super::si::symbol(self.data_type?.name)
    }

    /// The unit that its number is written in, such as `mm`, if that has a name.
    pub fn written_symbol(&self) -> Option<String> {
        self.written.number()?;
        match (&self.unit_name, self.unit) {
            (Some(name), _) => Some(name.to_string()),
            (None, Some(unit)) => crate::model::units::symbol(unit),
            (None, None) => self.si_symbol().map(Into::into),
        }
    }
}

impl From<&Content<'_>> for message::Value {
    fn from(content: &Content) -> Self {
        match content {
            Content::Text(text) => Self::quoted(text),
            Content::Integer(integer) => Self::Integer(*integer),
            Content::Real(real) => Self::significant(*real, SHOWN_DIGITS),
            // As an IDS or a rule spells it, in any language.
            Content::Boolean(truth) => truth.to_string().into(),
            Content::Unknown => message!("unknown").into(),
            Content::Instance(target) => message!("an {entity}", entity = target.entity()).into(),
            Content::List(all) => message!("a list of {items}", items = Self::all_of(all)).into(),
            Content::Unreadable => message!("unreadable").into(),
        }
    }
}

/// `"EI30"`, or `0.24 m (240 mm)` where the file's unit is not SI.
impl From<&Datum<'_>> for message::Value {
    fn from(datum: &Datum) -> Self {
        let value: Self = match datum.content.number().and(datum.si_symbol()) {
            Some(unit) => message!("{number} {unit}", number = &datum.content, unit).into(),
            None => (&datum.content).into(),
        };
        let Some((unit, number)) = datum.unit.zip(datum.written.number()) else { return value };
        match crate::model::units::symbol(unit) {
            Some(unit) => message!("{value} ({number} {unit})", value, number, unit).into(),
            None => message!("{value} ({number} in the file)", value, number).into(),
        }
    }
}
