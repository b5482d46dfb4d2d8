//! Finds every flaw of a text that serde refuses, and reads the rest.
//!
//! serde stops at its first error. So the [`Marks`] are read again and again, each time with one
//! more misspelt key put right or one more faulty node left out.

use std::cell::Cell;
use std::fmt::Display;
use std::ops::Range;

use saphyr_parser::ScalarStyle;
use serde::de::{self, DeserializeOwned, DeserializeSeed, IntoDeserializer, Visitor};

use super::marks::{Kind, Marks};
use super::unknown_name;
use crate::document::MAX_MISTAKES;
use crate::words;

/// As in `serde_yaml`.
const MAX_DEPTH: usize = 128;

pub struct Flaw {
    pub message: String,
    pub help: Option<String>,
    pub span: Range<usize>,
}

/// Something that was left out, so that what is wrong with the rest may only follow from it.
pub struct Gap {
    /// The child of the root that it is part of, as [`Marks::entries`] gives them.
    pub entry: usize,
    /// The keys that lead to it, the innermost first. An item of the root has none.
    pub keys: Vec<String>,
    pub extent: Range<usize>,
}

impl Marks<'_> {
    /// Gives no value if there are too many flaws, or if the root itself has one.
    pub fn salvage<T: DeserializeOwned>(&mut self) -> (Option<T>, Vec<Flaw>, Vec<Gap>) {
        let (mut flaws, mut gaps) = (Vec::new(), Vec::new());
        // Aliases can multiply the nodes without end.
        let fuel = Cell::new(self.nodes.len().max(1000) * 4 * MAX_MISTAKES);
        while flaws.len() <= MAX_MISTAKES && !self.nodes.is_empty() {
            let error = match T::deserialize(Reader { marks: self, id: 0, depth: 0, fuel: &fuel }) {
                Ok(value) => return (Some(value), flaws, gaps),
                Err(_) if fuel.get() == 0 => break,
                Err(error) => error,
            };
            let Refusal { message, help, meant, node } = error;
            let id = node.unwrap_or(0);
            let inner = &self.nodes[self.resolve(id)].children;
            if !inner.iter().any(|&child| self.nodes[child].is_left_out) {
                flaws.push(Flaw { message, help, span: self.outline(id) });
            }
            let Some(parent) = self.nodes[id].parent else { break };
            match meant
                .filter(|&it| self.pairs(parent).all(|(key, _)| self.scalar(key) != Some(it)))
            {
                Some(key) => self.nodes[id].kind = Kind::Scalar(key.into(), ScalarStyle::Plain),
                None => {
                    gaps.push(self.gap(id));
                    self.nodes[id].is_left_out = true;
                }
            }
        }
        (None, flaws, gaps)
    }

    /// The items of the root that were not left out.
    pub fn entries(&self) -> impl Iterator<Item = usize> {
        self.nodes.first().into_iter().flat_map(|_| self.items(0))
    }

    fn gap(&self, id: usize) -> Gap {
        let mut gap = Gap { entry: id, keys: Vec::new(), extent: self.extent(id) };
        let mut inner = id;
        while let Some(parent) = self.nodes[inner].parent {
            let is_map = matches!(self.nodes[parent].kind, Kind::Map);
            let pair = self.pairs(parent).find(|&(key, value)| key == inner || value == inner);
            if let Some((key, value)) = pair.filter(|_| is_map) {
                gap.keys.push(self.scalar(key).unwrap_or_default().into());
                if inner == id {
                    gap.extent =
                        self.extent(key).start..self.extent(value).end.max(self.extent(key).end);
                }
            }
            (gap.entry, inner) = (inner, parent);
        }
        gap
    }
}

#[derive(Debug, Default, thiserror::Error)]
#[error("{message}")]
struct Refusal {
    message: String,
    help: Option<String>,
    /// The key that an unknown one is a slip for.
    meant: Option<&'static str>,
    node: Option<usize>,
}

impl Refusal {
    /// The innermost node wins.
    fn at(self, node: usize) -> Self {
        Self { node: self.node.or(Some(node)), ..self }
    }
}

impl de::Error for Refusal {
    fn custom<T: Display>(message: T) -> Self {
        Self { message: message.to_string(), ..Self::default() }
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        let (message, help) = unknown_name("value", name, known);
        Self { message, help, ..Self::default() }
    }

    fn unknown_field(name: &str, known: &'static [&'static str]) -> Self {
        let (message, help) = unknown_name("key", name, known);
        Self { message, help, meant: words::nearest(name, known.iter().copied()), node: None }
    }
}

/// Reads one node as `serde_yaml` would.
#[derive(Clone, Copy)]
struct Reader<'m> {
    marks: &'m Marks<'m>,
    id: usize,
    depth: usize,
    fuel: &'m Cell<usize>,
}

impl<'m> Reader<'m> {
    fn read<'de, S: DeserializeSeed<'de>>(self, id: usize, seed: S) -> Result<S::Value, Refusal> {
        self.fuel.set(if self.depth < MAX_DEPTH { self.fuel.get().saturating_sub(1) } else { 0 });
        if self.fuel.get() == 0 {
            return Err(Refusal::default());
        }
        seed.deserialize(Self { id, depth: self.depth + 1, ..self }).map_err(|it| it.at(id))
    }

    fn kind(self) -> &'m Kind {
        &self.marks.nodes[self.marks.resolve(self.id)].kind
    }

    fn plain(self) -> Option<&'m str> {
        if let Kind::Scalar(value, ScalarStyle::Plain) = self.kind() { Some(value) } else { None }
    }

    fn is_null(self) -> bool {
        matches!(self.plain(), Some("" | "~" | "null" | "Null" | "NULL"))
    }

    fn list<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        visitor.visit_seq(Children { reader: self, rest: self.marks.items(self.id), last: None })
    }

    fn map<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        let rest = self.marks.pairs(self.id).flat_map(<[usize; 2]>::from);
        let mut children = Children { reader: self, rest, last: None };
        // A key that is there twice is refused only after it has been read.
        visitor.visit_map(&mut children).map_err(|it| it.at(children.last.unwrap_or(self.id)))
    }
}

impl<'de> de::Deserializer<'de> for Reader<'_> {
    type Error = Refusal;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        let digits = self.plain().filter(|it| it.contains(|it: char| it.is_ascii_digit()));
        match (self.kind(), self.plain()) {
            _ if self.is_null() => visitor.visit_unit(),
            (_, Some("true" | "True" | "TRUE")) => visitor.visit_bool(true),
            (_, Some("false" | "False" | "FALSE")) => visitor.visit_bool(false),
            _ if let Some(Ok(whole)) = digits.map(str::parse) => visitor.visit_i64(whole),
            _ if let Some(Ok(real)) = digits.map(str::parse) => visitor.visit_f64(real),
            (Kind::Scalar(text, _), _) => visitor.visit_str(text),
            (Kind::List, _) => self.list(visitor),
            _ => self.map(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        if self.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        match self.marks.scalar(self.id) {
            Some(text) => visitor.visit_str(text),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_identifier<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        self.deserialize_string(visitor)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        if self.plain() == Some("") { self.list(visitor) } else { self.deserialize_any(visitor) }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Refusal> {
        match self.kind() {
            Kind::List => Err(de::Error::invalid_type(de::Unexpected::Seq, &visitor)),
            _ if self.plain() == Some("") => self.map(visitor),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        self.deserialize_map(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        names: &[&str],
        visitor: V,
    ) -> Result<V::Value, Refusal> {
        match self.marks.scalar(self.id) {
            Some(name) => visitor.visit_enum(name.into_deserializer()),
            None => Err(de::Error::custom(format!("expected one of: {}", names.join(", ")))),
        }
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str bytes byte_buf unit unit_struct
        newtype_struct tuple tuple_struct ignored_any
    }
}

struct Children<'m, I> {
    reader: Reader<'m>,
    rest: I,
    last: Option<usize>,
}

impl<'de, I: Iterator<Item = usize>> de::SeqAccess<'de> for Children<'_, I> {
    type Error = Refusal;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Refusal> {
        self.last = self.rest.next();
        self.last.map(|id| self.reader.read(id, seed)).transpose()
    }
}

impl<'de, I: Iterator<Item = usize>> de::MapAccess<'de> for Children<'_, I> {
    type Error = Refusal;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Refusal> {
        de::SeqAccess::next_element_seed(self, seed)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Refusal> {
        self.next_key_seed(seed)?.ok_or_else(Refusal::default)
    }
}
