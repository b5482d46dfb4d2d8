//! What expressions evaluate to.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use ifclint_model::schema::NamedType;
use ifclint_model::step::{self, Kind};
use ifclint_model::{Instance, Message, Model, message};
use serde_json::Value as Json;

use crate::fix::NewRecord;

/// With a tag of one byte, values are copied in unaligned pieces, which stalls the processor.
#[derive(Clone, Default)]
#[repr(u64)]
pub enum Value<'m> {
    #[default]
    Unset,
    /// The third truth value.
    Unknown,
    Bool(bool),
    Number(f64),
    /// A string or an enumeration item.
    Text(&'m str),
    OwnedText(Arc<str>),
    Instance(Instance<'m>),
    /// A value that the file wrote with its type, as in a select.
    Typed(&'static NamedType, Arc<Value<'m>>),
    List(Arc<[Value<'m>]>),
    /// A list in the file, whose items are read only when they are needed.
    StoredList(&'m Model, step::List<'m>),
    TableList(&'m [Json]),
    Table(&'m serde_json::Map<String, Json>),
    /// Named results of a built-in function.
    Record(Arc<[(&'static str, Value<'m>)]>),
    Pattern(&'m super::regex::Regex),
    /// Words of a built-in function, which can only be shown.
    Said(Arc<Message>),
    /// A record that a fix is to write.
    New(Arc<NewRecord>),
}

/// Why an expression has no value. This is not EXPRESS's UNKNOWN, which is a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Undecided(Arc<Message>);

pub type Evaluated<'m, T = Value<'m>> = Result<T, Undecided>;

impl Undecided {
    /// The reason completes "undecided, because ...".
    #[cold]
    pub fn because(reason: Message) -> Self {
        Self(reason.into())
    }
}

impl From<Undecided> for Message {
    fn from(undecided: Undecided) -> Self {
        Arc::unwrap_or_clone(undecided.0)
    }
}

impl<'m> Value<'m> {
    /// Most inverses are empty, and this needs no allocation.
    pub const EMPTY_LIST: Self = Self::TableList(&[]);

    /// A value of the file, as it is written.
    #[inline]
    pub fn read(model: &'m Model, value: step::Value<'m>) -> Evaluated<'m> {
        // Most values that rules read are these, which need no decoding and so no call.
        if let Some(instance) = model.resolve(value) {
            Ok(Self::Instance(instance))
        } else if let Some(list) = value.list() {
            Ok(Self::StoredList(model, list))
        } else {
            Self::decode(model, value)
        }
    }

    #[inline(never)]
    fn decode(model: &'m Model, value: step::Value<'m>) -> Evaluated<'m> {
        let read = match value.kind() {
            Kind::Unset | Kind::Derived => Some(Self::Unset),
            Kind::Integer | Kind::Real => value.number().map(Self::Number),
            Kind::Text => value.text().map(Self::from),
            Kind::Binary => Some(Self::Text(value.written().trim_matches('"'))),
            Kind::Enumeration => value.enumeration().map(|item| match &*item {
                "T" => Self::Bool(true),
                "F" => Self::Bool(false),
                "U" => Self::Unknown,
                _ => item.into(),
            }),
            Kind::Typed => value.typed().and_then(|(keyword, content)| {
                let content = Self::read(model, content).ok()?;
                let schema = model.schema();
                Some(Self::Typed(schema.named_type(schema.find_type(keyword)?), content.into()))
            }),
            Kind::Reference | Kind::List | Kind::Dangling | Kind::Broken => None,
        };
        read.ok_or_else(|| {
            Undecided::because(message!(
                "{text} cannot be read",
                text = message::Value::clipped(value.shown())
            ))
        })
    }

    pub fn from_table(json: &'m Json) -> Self {
        match json {
            Json::Null => Self::Unset,
            Json::Bool(value) => Self::Bool(*value),
            Json::Number(number) => number.as_f64().into(),
            Json::String(text) => Self::Text(text),
            Json::Array(items) => Self::TableList(items),
            Json::Object(rows) => Self::Table(rows),
        }
    }

    pub fn record<const N: usize>(fields: [(&'static str, Self); N]) -> Self {
        Self::Record(fields.into())
    }

    /// The value without the type that it was written with.
    #[inline]
    pub fn plain(&self) -> &Self {
        if let Self::Typed(_, content) = self { content } else { self }
    }

    /// Whether it is unset or unknown, so that nothing can be said about it.
    #[inline]
    pub fn is_indeterminate(&self) -> bool {
        matches!(self.plain(), Self::Unset | Self::Unknown)
    }

    #[inline]
    pub fn as_text(&self) -> Option<&str> {
        match self.plain() {
            Self::Text(text) => Some(text),
            Self::OwnedText(text) => Some(text),
            _ => None,
        }
    }

    #[inline]
    pub fn text(&self) -> Evaluated<'m, &str> {
        self.as_text().ok_or_else(|| self.is_not(message!("text")))
    }

    #[inline]
    pub fn number(&self) -> Evaluated<'m, f64> {
        if let Self::Number(number) = self.plain() {
            Ok(*number)
        } else {
            Err(self.is_not(message!("a number")))
        }
    }

    #[inline]
    pub fn instance(&self) -> Evaluated<'m, Instance<'m>> {
        if let Self::Instance(it) = self {
            Ok(*it)
        } else {
            Err(self.is_not(message!("an instance")))
        }
    }

    /// `None` is the third truth value.
    #[inline]
    pub fn truth(&self) -> Evaluated<'m, Option<bool>> {
        match self.plain() {
            Self::Bool(truth) => Ok(Some(*truth)),
            Self::Unset | Self::Unknown => Ok(None),
            _ => Err(self.is_not(message!("true or false"))),
        }
    }

    #[inline]
    pub fn from_truth(truth: Option<bool>) -> Self {
        truth.map_or(Self::Unknown, Self::Bool)
    }

    #[cold]
    pub(super) fn is_not(&self, what: Message) -> Undecided {
        match self.as_text().map(message::Value::quoted) {
            Some(text) => Undecided::because(message!("the text {text} is not {what}", text, what)),
            None => {
                Undecided::because(message!("{value} is not {what}", value = self.shown(), what))
            }
        }
    }

    /// The number of items, if it is a list.
    #[inline]
    pub fn list_len(&self) -> Option<usize> {
        match self.plain() {
            Self::List(items) => Some(items.len()),
            Self::StoredList(_, list) => Some(list.len()),
            Self::TableList(items) => Some(items.len()),
            _ => None,
        }
    }

    /// The item at an index from zero; unset beyond the end.
    #[inline]
    pub fn item(&self, index: usize) -> Evaluated<'m> {
        let item = match self.plain() {
            Self::List(items) => items.get(index).cloned(),
            Self::StoredList(model, list) => {
                return list.get(index).map_or(Ok(Self::Unset), |item| Self::read(model, item));
            }
            Self::TableList(items) => items.get(index).map(Self::from_table),
            _ => (index == 0).then(|| self.clone()),
        };
        Ok(item.unwrap_or_default())
    }

    /// The items of a list. Unset has none, and any other value is its own only item.
    #[inline]
    pub fn items(&self) -> impl ExactSizeIterator<Item = Evaluated<'m>> {
        let count = self.list_len().unwrap_or(usize::from(!matches!(self, Self::Unset)));
        (0..count).map(|index| self.item(index))
    }

    pub fn to_vec(&self) -> Evaluated<'m, Vec<Self>> {
        let mut items = Vec::with_capacity(self.items().len());
        for item in self.items() {
            items.push(item?);
        }
        Ok(items)
    }

    pub fn numbers(&self) -> Evaluated<'m, Vec<f64>> {
        self.items().map(|item| item?.number()).collect()
    }

    /// Of two or three numbers.
    pub fn point(&self) -> Option<glam::DVec3> {
        match self.numbers().ok()?[..] {
            [x, y] => Some([x, y, 0.0].into()),
            [x, y, z] => Some([x, y, z].into()),
            _ => None,
        }
    }

    pub fn instances(&self) -> Evaluated<'m, Vec<Instance<'m>>> {
        self.items().map(|item| item?.instance()).collect()
    }
}

/// Sameness for sets and caches, in which unset equals unset. `==` in a rule has three values.
impl PartialEq for Value<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self.plain(), other.plain()) {
            (Self::Unset, Self::Unset) | (Self::Unknown, Self::Unknown) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Number(a), Self::Number(b)) => a == b,
            (Self::Instance(a), Self::Instance(b)) => a == b,
            (Self::Text(a), Self::Text(b)) => a == b,
            (Self::Record(a), Self::Record(b)) => a == b,
            (Self::Said(a), Self::Said(b)) => a == b,
            (Self::New(a), Self::New(b)) => Arc::ptr_eq(a, b),
            (Self::Table(a), Self::Table(b)) => std::ptr::eq(*a, *b),
            (a, b) => match (a.as_text(), a.list_len()) {
                (Some(text), _) => b.as_text() == Some(text),
                (_, Some(count)) => b.list_len() == Some(count) && a.items().eq(b.items()),
                _ => false,
            },
        }
    }
}

impl Eq for Value<'_> {}

impl Hash for Value<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self.plain() {
            Self::Bool(truth) => truth.hash(state),
            // Adding zero turns -0 into 0.
            Self::Number(number) => (number + 0.0).to_bits().hash(state),
            Self::Instance(instance) => instance.hash(state),
            Self::Record(fields) => fields.hash(state),
            list if list.list_len().is_some() => {
                list.items().flatten().for_each(|it| it.hash(state))
            }
            other => other.as_text().hash(state),
        }
    }
}

impl From<bool> for Value<'_> {
    fn from(truth: bool) -> Self {
        Self::Bool(truth)
    }
}

/// What is not finite becomes unset, as a division by zero does in EXPRESS.
impl From<f64> for Value<'_> {
    fn from(number: f64) -> Self {
        if number.is_finite() { Self::Number(number) } else { Self::Unset }
    }
}

impl From<usize> for Value<'_> {
    fn from(count: usize) -> Self {
        Self::Number(count as f64)
    }
}

impl<'m> From<&'m str> for Value<'m> {
    fn from(text: &'m str) -> Self {
        Self::Text(text)
    }
}

impl From<String> for Value<'_> {
    fn from(text: String) -> Self {
        Self::OwnedText(text.into())
    }
}

impl<'m> From<Cow<'m, str>> for Value<'m> {
    fn from(text: Cow<'m, str>) -> Self {
        match text {
            Cow::Borrowed(text) => text.into(),
            Cow::Owned(text) => text.into(),
        }
    }
}

impl<'m> From<Instance<'m>> for Value<'m> {
    fn from(instance: Instance<'m>) -> Self {
        Self::Instance(instance)
    }
}

impl<'m, T: Into<Value<'m>>> From<Option<T>> for Value<'m> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Unset, Into::into)
    }
}

impl<'m, T: Into<Value<'m>>> FromIterator<T> for Value<'m> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut items = items.into_iter().map(Into::into).peekable();
        if items.peek().is_none() { Self::EMPTY_LIST } else { Self::List(items.collect()) }
    }
}
