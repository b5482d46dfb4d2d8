//! Deserializers and JSON Schemas for the parts of a rule file that have more than one shape.
//!
//! serde's untagged enums would do, but they lose the line of an error and its cause.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;

use ifclint_model::schema::Release;
use ifclint_model::words;
use indexmap::IndexMap;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, DeserializeSeed, IntoDeserializer, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::{Item, Text, Texts, Wording};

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
        // A slip in the first key is refused by the kind of entry that was meant.
        const KINDS: [&str; 4] = ["define", "derive", "table", "fixture"];
        let meant = (kind != "id" && kind != "title").then(|| words::nearest(&kind, KINDS));
        match meant.flatten().unwrap_or_default() {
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

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TextVisitor(PhantomData))
    }
}

impl<'de> Deserialize<'de> for Texts {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TextVisitor(PhantomData))
    }
}

impl<'de> Deserialize<'de> for Wording {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TextVisitor(PhantomData))
    }
}

const TEXT: &str = "text (in double quotes if it starts with `{` or `[`, or holds `: `)";

/// What is written as one text, and perhaps in another shape too.
trait Textual: From<Text> {
    fn of_list<'de, A: SeqAccess<'de>>(_: A) -> Result<Self, A::Error> {
        Err(de::Error::invalid_type(de::Unexpected::Seq, &TEXT))
    }

    fn of_map<'de, A: MapAccess<'de>>(_: A) -> Result<Self, A::Error> {
        Err(de::Error::invalid_type(de::Unexpected::Map, &TEXT))
    }
}

impl Textual for Text {}

impl From<Text> for Texts {
    fn from(only: Text) -> Self {
        Self(vec![only])
    }
}

impl Textual for Texts {
    fn of_list<'de, A: SeqAccess<'de>>(items: A) -> Result<Self, A::Error> {
        Deserialize::deserialize(SeqAccessDeserializer::new(items)).map(Self)
    }
}

impl From<Text> for Wording {
    fn from(otherwise: Text) -> Self {
        Self { cases: IndexMap::new(), otherwise }
    }
}

impl Textual for Wording {
    fn of_map<'de, A: MapAccess<'de>>(cases: A) -> Result<Self, A::Error> {
        let mut cases: IndexMap<String, Text> =
            Deserialize::deserialize(MapAccessDeserializer::new(cases))?;
        match cases.pop() {
            Some((key, otherwise)) if key == "else" => Ok(Self { cases, otherwise }),
            _ => {
                Err(de::Error::custom(format!("expected {TEXT}, or conditions that end in `else`")))
            }
        }
    }
}

struct TextVisitor<T>(PhantomData<T>);

fn one<T: Textual, E>(scalar: impl ToString) -> Result<T, E> {
    let mut text = scalar.to_string();
    // Even an empty text needs an address of its own.
    text.reserve(usize::from(text.is_empty()));
    Ok(Text(text).into())
}

impl<'de, T: Textual> Visitor<'de> for TextVisitor<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(TEXT)
    }

    fn visit_str<E>(self, text: &str) -> Result<T, E> {
        one(text.trim_end())
    }

    fn visit_bool<E>(self, value: bool) -> Result<T, E> {
        one(value)
    }

    fn visit_i64<E>(self, value: i64) -> Result<T, E> {
        one(value)
    }

    fn visit_u64<E>(self, value: u64) -> Result<T, E> {
        one(value)
    }

    fn visit_f64<E>(self, value: f64) -> Result<T, E> {
        one(value)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<T, A::Error> {
        T::of_list(items)
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<T, A::Error> {
        T::of_map(entries)
    }
}

/// What `repeat` holds, for editors.
pub(super) struct RepeatGroup;

/// Describes the shapes that are read above.
macro_rules! json_shapes {
    ($($name:ident: |$generator:pat_param| $shape:tt;)+) => {$(
        impl JsonSchema for $name {
            fn schema_name() -> Cow<'static, str> {
                stringify!($name).into()
            }

            fn json_schema($generator: &mut SchemaGenerator) -> Schema {
                json_schema!($shape)
            }
        }
    )+};
}

json_shapes! {
    Text: |_| { "type": ["string", "number", "boolean"] };
    Texts: |it| { "anyOf": [it.subschema_for::<Text>(), it.subschema_for::<Vec<Text>>()] };
    Wording: |it| {
        "anyOf": [
            it.subschema_for::<Text>(),
            {
                "type": "object",
                "required": ["else"],
                "additionalProperties": it.subschema_for::<Text>(),
            },
        ],
    };
    RepeatGroup: |it| {
        "type": "object",
        "properties": {
            "schemas": {
                "description": "The schemas that this group's rules are for.",
                "anyOf": [it.subschema_for::<Release>(), it.subschema_for::<Vec<Release>>()],
            },
        },
        "additionalProperties": {
            "description": "A value for the placeholder of this name. A list makes a rule for each item.",
            "allOf": [it.subschema_for::<Texts>()],
        },
    };
}
