//! What fills the placeholders of a template.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use smol_str::SmolStr;

use super::Message;
use crate::schema::{Entity, Release};
use crate::{Instance, words};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    /// The same in every language: a name of the schema, a unit's symbol or text from a file.
    Text(SmolStr),
    Quoted(Arc<str>),
    /// `1,200`
    Count(u64),
    /// `1200`, as for a line.
    Integer(i64),
    /// With an exponent if it is very large or small.
    Number(Rounded),
    /// Never with an exponent.
    Decimal(Rounded),
    /// An entity by its everyday name: `wall`.
    Noun(Arc<str>),
    /// An attribute or an item of the schema in everyday words: `web thickness`, `square metre`.
    Term(Arc<str>),
    Instance(Arc<Mention>),
    Things(Arc<Things>),
    List(Arc<List>),
    Message(Arc<Message>),
    /// Left open for [`Message::filled`], so that many can share a message that differs only here.
    Blank,
}

/// `IfcColumn "C-12" (#80)`, or `IfcPolyline #57` where there is no name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mention {
    pub(super) entity: &'static str,
    pub(super) name: Option<Arc<str>>,
    pub(super) label: Option<Value>,
}

/// `3 walls`, or `3 elements` if they have no one entity.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Things {
    pub(super) count: usize,
    pub entity: Option<SmolStr>,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct List {
    pub(super) items: Box<[Value]>,
    /// How many were left out.
    pub(super) more: usize,
    pub(super) joint: Joint,
}

/// How the items of a list are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Joint {
    /// `a, b and c`
    And,
    /// `a, b or c`
    Or,
    /// `a, b, c`
    Comma,
    /// `a; b; c`
    Semicolon,
    /// `a and b and c`, for conditions that all hold.
    Conjunction,
}

/// A number with only the digits that are shown, so that noise does not tell two messages apart.
#[derive(Clone, Copy, Debug)]
pub struct Rounded(pub(super) f64);

impl PartialEq for Rounded {
    fn eq(&self, other: &Self) -> bool {
        self.0.to_bits() == other.0.to_bits()
    }
}

impl Eq for Rounded {}

impl Hash for Rounded {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Round numbers differ only in their high bits, of which a fast hasher makes little.
        let bits = self.0.to_bits();
        (bits ^ (bits >> 32)).hash(state);
    }
}

impl Value {
    /// Text from a file, cut short if it is long.
    pub fn clipped(text: &str) -> Self {
        words::clip(text).into()
    }

    /// The same in quotation marks.
    pub fn quoted(text: &str) -> Self {
        Self::Quoted(words::clip(text).into())
    }

    pub fn significant(number: f64, digits: usize) -> Self {
        Self::Number(Rounded(words::to_digits(number, digits)))
    }

    pub fn decimal(number: f64, places: usize) -> Self {
        let unit = 10_f64.powi(places as i32);
        let rounded = Some((number * unit).round() / unit).filter(|it| it.is_finite());
        Self::Decimal(Rounded(rounded.unwrap_or(number) + 0.0))
    }

    /// `IfcSphere #210`, whatever its name.
    pub fn unnamed(instance: Instance) -> Self {
        let (entity, label) = (instance.entity().name, Some(instance.label()));
        Self::Instance(Mention { entity, name: None, label }.into())
    }

    pub fn noun(entity: &str) -> Self {
        Self::Noun(words::everyday_entity(entity).into())
    }

    /// `entities` are those of the things, or of enough of them.
    pub fn things<'a>(count: usize, entities: impl IntoIterator<Item = &'a str>) -> Self {
        let mut entities = entities.into_iter().map(words::everyday_entity);
        let only = entities.next().filter(|first| entities.all(|other| other == *first));
        Self::Things(Things { count, entity: only.map(SmolStr::from) }.into())
    }

    /// `a, b and c`, or `a, b, c, d, e and 12 more`.
    pub fn all_of(items: impl IntoIterator<Item: Into<Self>, IntoIter: ExactSizeIterator>) -> Self {
        Self::shortened(items.into_iter(), Joint::And)
    }

    /// The same with "or".
    pub fn any_of(items: impl IntoIterator<Item: Into<Self>, IntoIter: ExactSizeIterator>) -> Self {
        Self::shortened(items.into_iter(), Joint::Or)
    }

    /// Every item, however many there are.
    pub fn joined(items: impl IntoIterator<Item: Into<Self>>, joint: Joint) -> Self {
        Self::List(
            List { items: items.into_iter().map(Into::into).collect(), more: 0, joint }.into(),
        )
    }

    pub fn shortened(items: impl ExactSizeIterator<Item: Into<Self>>, joint: Joint) -> Self {
        let count = items.len();
        let shown = words::shown_of(count);
        let items = items.take(shown).map(Into::into).collect();
        Self::List(List { items, more: count - shown, joint }.into())
    }

    /// `change` gives nothing for a value that is to stay, or to be looked into.
    pub(super) fn changed(&self, change: &impl Fn(&Self) -> Option<Self>) -> Self {
        change(self).unwrap_or_else(|| match self {
            Self::List(list) => {
                let items = list.items.iter().map(|item| item.changed(change)).collect();
                Self::List(List { items, ..**list }.into())
            }
            Self::Message(message) => message.changed(change).into(),
            other => other.clone(),
        })
    }

    pub(super) fn without_instance_number(&self) -> Option<Self> {
        match self {
            Self::Instance(it) => {
                Some(Self::Instance(Mention { label: None, ..(**it).clone() }.into()))
            }
            Self::Text(written) => {
                let pieces = written.split('#').enumerate().map(|(index, piece)| {
                    let rest = piece.trim_start_matches(|it: char| it.is_ascii_digit());
                    if index > 0 && rest != piece { format!("…{rest}") } else { piece.into() }
                });
                Some(Vec::from_iter(pieces).join("#").into())
            }
            _ => None,
        }
    }
}

macro_rules! conversions {
    ($($source:ty: |$it:ident| $value:expr;)*) => {$(
        impl From<$source> for Value {
            fn from($it: $source) -> Self {
                $value
            }
        }
    )*};
}

conversions! {
    &str: |text| Self::Text(text.into());
    &&str: |text| Self::Text((*text).into());
    String: |text| Self::Text(text.into());
    &String: |text| Self::Text(text.into());
    Cow<'_, str>: |text| Self::Text(text.into());
    usize: |count| Self::Count(count as u64);
    f64: |number| Self::significant(number, words::DIGITS);
    u32: |number| Self::Integer(number.into());
    Release: |release| Self::Text(SmolStr::new_static(release.name()));
    &Entity: |entity| Self::Text(SmolStr::new_static(entity.name));
    Instance<'_>: |instance| Self::Instance(Arc::new(Mention {
        entity: instance.entity().name,
        name: instance.name().map(|name| words::clip(&name).into()),
        label: Some(instance.label()),
    }));
    Message: |message| match (&*message.template, message.values.as_deref()) {
        ("{value}", Some([only])) => only.clone(),
        _ => Self::Message(message.into()),
    };
    &Message: |message| message.clone().into();
    &Value: |value| value.clone();
}

impl From<Value> for Message {
    fn from(value: Value) -> Self {
        match value {
            Value::Message(message) => Arc::unwrap_or_clone(message),
            value => crate::message!("{value}", value),
        }
    }
}
