//! Deserializers for the parts of a rule file that have more than one shape.
//!
//! serde's untagged enums would do, but they lose the line of an error and its cause.

use std::fmt;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, DeserializeSeed, IntoDeserializer, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::{Item, Text, Texts};

impl<'de> Deserialize<'de> for Item {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(ItemVisitor)
    }
}

struct ItemVisitor;

impl<'de> Visitor<'de> for ItemVisitor {
    type Value = Item;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .write_str("an entry that starts with `id`, `define`, `derive`, `table` or `fixture`")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut rest: A) -> Result<Item, A::Error> {
        let kind: String = rest.next_key()?.ok_or_else(|| de::Error::missing_field("id"))?;
        let entry = MapAccessDeserializer::new(Replay { first_key: Some(&kind), rest });
        match kind.as_str() {
            "define" => Deserialize::deserialize(entry).map(Item::Definition),
            "derive" => Deserialize::deserialize(entry).map(Item::Derivation),
            "table" => Deserialize::deserialize(entry).map(Item::Table),
            "fixture" => Deserialize::deserialize(entry).map(Item::Fixture),
            _ => Deserialize::deserialize(entry).map(Item::Rule),
        }
    }
}

/// A map whose first key has been read, as if it had not.
struct Replay<'a, A> {
    first_key: Option<&'a str>,
    rest: A,
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for Replay<'_, A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        match self.first_key.take() {
            Some(key) => seed.deserialize(key.into_deserializer()).map(Some),
            None => self.rest.next_key_seed(seed),
        }
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.rest.next_value_seed(seed)
    }
}

impl<'de> Deserialize<'de> for Texts {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TextVisitor { admits_list: true }).map(Self)
    }
}

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut one = deserializer.deserialize_any(TextVisitor { admits_list: false })?;
        one.pop().ok_or_else(|| de::Error::custom("expected text"))
    }
}

struct TextVisitor {
    admits_list: bool,
}

fn one<E>(scalar: impl ToString) -> Result<Vec<Text>, E> {
    Ok(vec![Text(scalar.to_string())])
}

impl<'de> Visitor<'de> for TextVisitor {
    type Value = Vec<Text>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("text (in double quotes if it starts with `{` or `[`, or holds `: `)")
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        one(text.trim_end())
    }

    fn visit_bool<E>(self, value: bool) -> Result<Self::Value, E> {
        one(value)
    }

    fn visit_i64<E>(self, value: i64) -> Result<Self::Value, E> {
        one(value)
    }

    fn visit_u64<E>(self, value: u64) -> Result<Self::Value, E> {
        one(value)
    }

    fn visit_f64<E>(self, value: f64) -> Result<Self::Value, E> {
        one(value)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Self::Value, A::Error> {
        if !self.admits_list {
            return Err(de::Error::invalid_type(de::Unexpected::Seq, &self));
        }
        Deserialize::deserialize(SeqAccessDeserializer::new(items))
    }
}
