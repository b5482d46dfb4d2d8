//! A start tag, with the binding's own attributes told from an instance's.

use std::borrow::Cow;

use quick_xml::events::attributes::Attributes;

use super::text::{TextContext, unescape};
use crate::step::Span;

#[derive(Debug, Default)]
pub(super) struct XmlElement<'t> {
    /// All between the angle brackets.
    pub tag: &'t str,
    pub qualified_name: &'t str,
    /// Without its prefix. Namespaces vary too widely to mean anything.
    pub name: &'t str,
    /// It is written `<name/>`.
    pub is_empty: bool,
    /// How many elements are open once it has been entered.
    pub depth: usize,
    pub id: Option<&'t str>,
    /// The id in `ref` or `href`.
    pub reference: Option<&'t str>,
    pub xsi_type: Option<&'t str>,
    pub is_nil: bool,
    /// Its place in a list, a number for each level.
    pub pos: Option<&'t str>,
    pub array_size: Option<&'t str>,
    /// The other attributes: each name, and its value as written.
    pub values: Vec<(&'t str, &'t str)>,
}

fn without_prefix(name: &str) -> &str {
    name.bytes().rposition(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

impl<'t> XmlElement<'t> {
    /// Also gives the part of the tag from which it cannot be read, if there is one.
    pub fn parse(tag: &'t str, is_empty: bool) -> (Self, Option<&'t str>) {
        let is_delimiter = |byte: u8| byte <= b' ' || matches!(byte, b'<' | b'"' | b'=');
        let (qualified_name, rest) =
            tag.split_at(tag.bytes().position(is_delimiter).unwrap_or(tag.len()));
        let name = without_prefix(qualified_name);
        let mut element = Self { tag, qualified_name, name, is_empty, ..Self::default() };
        let mut latest = qualified_name;
        for attribute in Attributes::new(rest, 0) {
            let readable = attribute.ok().map(|attribute| (attribute.key.0, attribute.value));
            let readable = readable.filter(|(key, _)| !key.contains(['<', '"', '\'']));
            let Some((key, Cow::Borrowed(value))) = readable else {
                return (element, Some(latest));
            };
            let follows_blank =
                rest[..Span::of_part(rest, key).start as usize].ends_with(char::is_whitespace);
            let values_before = element.values.len();
            element.set(key, value);
            let is_value_of_instance = element.values.len() > values_before;
            // The values of an instance are unescaped later, where a fault costs only that value.
            let is_sound = is_value_of_instance || unescape(value, TextContext::Attribute).is_ok();
            if !(follows_blank && is_sound) {
                return (element, Some(key));
            }
            latest = key;
        }
        (element, None)
    }

    fn set(&mut self, key: &'t str, value: &'t str) {
        let word = Some(value.trim_ascii());
        match without_prefix(key) {
            _ if key.starts_with("xmlns") => {}
            "id" => self.id = word,
            "ref" | "href" => self.reference = word.map(|id| id.trim_start_matches('#')),
            "type" if key != "type" => self.xsi_type = word.map(without_prefix),
            "nil" => self.is_nil = matches!(word, Some("true" | "1")),
            "pos" => self.pos = word,
            "arraySize" => self.array_size = word,
            "cType" | "itemType" | "extraBits" | "path" => {}
            // Such as `xsi:schemaLocation` or `xml:lang`.
            name if name != key && name.starts_with(char::is_lowercase) => {}
            name => self.values.push((name, value)),
        }
    }

    /// What it says it is: its `xsi:type`, or else its own name.
    pub fn type_name(&self) -> &'t str {
        self.xsi_type.unwrap_or(self.name)
    }

    /// Whether it has anything that only an instance has.
    pub fn has_identity(&self) -> bool {
        self.id.is_some() || self.xsi_type.is_some() || !self.values.is_empty()
    }
}

/// Whether an element of this name stands for an entity or a type. No attribute is named so.
pub(super) fn names_a_type(name: &str) -> bool {
    name.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("Ifc"))
        || name.ends_with("-wrapper")
}
