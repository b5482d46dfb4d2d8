//! The file of waivers.

use std::sync::Arc;

use ifclint_model::document::{Document, DocumentError, MAX_MISTAKES};
use ifclint_model::input::without_folder;
use ifclint_model::time::Day;
use ifclint_model::yaml::{Marks, Step};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Deserializer};

use super::{Waiver, Waivers};
use crate::FilePattern;
use crate::rules::spec::Texts;

const FORMAT_VERSION: u32 = 1;

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct WaiversFile {
    #[serde(alias = "format-version")]
    format_version: Option<u32>,
    waivers: Option<Vec<Keys>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Keys {
    rule: String,
    #[serde(default, deserialize_with = "stated")]
    cause: Option<Option<String>>,
    #[serde(default, deserialize_with = "stated")]
    file: Option<Option<String>>,
    #[serde(default, alias = "elements", deserialize_with = "stated")]
    element: Option<Option<Texts>>,
    reason: Option<String>,
    author: Option<String>,
    #[serde(default, deserialize_with = "stated")]
    until: Option<Option<String>>,
}

/// Tells a key without a value from none, since leaving it out would widen the waiver.
fn stated<'de, D: Deserializer<'de>, T: Deserialize<'de>>(value: D) -> Result<Option<T>, D::Error> {
    T::deserialize(value).map(Some)
}

/// The key that is wrong, and what to say of it.
type Flaw = (&'static str, String, &'static str);

fn filled(key: &'static str, text: Option<&str>) -> Result<String, Flaw> {
    let help = match key {
        "rule" => "give the rule's id, as the report shows it",
        "reason" => "say why the fault is accepted",
        "author" => "say who has accepted the fault",
        _ => "give it a value, or take the line out",
    };
    let text = Vec::from_iter(text.unwrap_or_default().split_whitespace()).join(" ");
    if text.is_empty() { Err((key, format!("`{key}` has no value"), help)) } else { Ok(text) }
}

impl Keys {
    fn waiver(
        self,
        place: (String, usize),
        patterns: &mut FxHashMap<String, FilePattern>,
    ) -> Result<Waiver, Flaw> {
        let optional = |key, text: Option<Option<String>>| {
            text.map(|it| filled(key, it.as_deref())).transpose()
        };
        let elements = self.element.map(|texts| {
            let texts = Vec::from_iter(texts.iter().flat_map(|all| all.iter()).map(|it| &**it));
            filled("element", Some(&texts.join(" ").replace(',', " ")))
        });
        let until = optional("until", self.until)?.map(|text| {
            let message = format!("`{text}` is not a day in the form 2027-03-31");
            Day::parse(&text).ok_or(("until", message, "write the year, the month and the day"))
        });
        let mut pattern = |text: String| {
            patterns.entry(text).or_insert_with_key(|it| FilePattern::new(it)).clone()
        };
        Ok(Waiver {
            place,
            // A report gives all the rules that have found a fault, and any of them will do.
            rule: filled("rule", self.rule.split(", ").next())?,
            cause: optional("cause", self.cause)?.map(|id| id.to_lowercase()),
            file: optional("file", self.file)?.map(&mut pattern),
            elements: elements
                .transpose()?
                .iter()
                .flat_map(|it| it.split(' '))
                .map(Into::into)
                .collect(),
            reason: filled("reason", self.reason.as_deref())?,
            author: filled("author", self.author.as_deref())?,
            until: until.transpose()?,
        })
    }
}

impl Waivers {
    pub fn parse(document: &Document) -> Result<Self, Box<DocumentError>> {
        let file: WaiversFile =
            document.parse_yaml().map_err(|first| document.salvage::<WaiversFile>(first).error)?;
        if let Some(version) = file.format_version.filter(|&it| it != FORMAT_VERSION) {
            let message =
                format!("has format version {version}, but this ifclint reads {FORMAT_VERSION}");
            return Err(document.error(message, Some("use a newer ifclint".into()), None));
        }
        let marks = Marks::of(&document.text).unwrap_or_default();
        let line_ends = Vec::from_iter(document.text.match_indices('\n').map(|(at, _)| at));
        let name = without_folder(&document.name);
        let (mut waivers, mut errors, mut patterns) =
            (Self::default(), Vec::new(), FxHashMap::default());
        for (index, keys) in file.waivers.into_iter().flatten().enumerate() {
            let span = |key: &str| {
                marks.span(&["waivers".into(), Step::Item(index), Step::Key(key.into())], None)
            };
            let start = span("rule").unwrap_or_default().start;
            let line = 1 + line_ends.partition_point(|&end| end < start);
            match keys.waiver((name.clone(), line), &mut patterns) {
                Ok(waiver) => {
                    waivers.elements.extend(waiver.elements.iter().cloned());
                    waivers.all.push(Arc::new(waiver));
                }
                Err(_) if errors.len() > MAX_MISTAKES => break,
                Err((key, message, help)) => errors.push(*document.error(
                    message,
                    Some(help.into()),
                    span(key).or(span("rule")),
                )),
            }
        }
        DocumentError::of_all(errors).map_or(Ok(waivers), Err)
    }
}
