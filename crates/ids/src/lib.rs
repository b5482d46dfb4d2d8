//! IDS 1.0, the format in which a client states what a model must hold.
//!
//! [`Ids::read`] takes a file's bytes through `xml` and `read` to [`Specification`]s, and `audit`
//! holds those against the IFC schemas. Whatever is amiss on the way is a [`IdsFlaw`], whose
//! [`Gravity`] says if the meaning is still clear. `evaluate` then puts a specification to a model,
//! and gives an [`SpecificationOutcome`] with a [`Failure`] for each element and requirement.
//!
//! All that these say is a [`Message`](ifclint_model::Message); `wording` has those for what is asked.
//! What is stored comes from facts instead: a requirement's key, and a failure's clues.

#![forbid(unsafe_code)]
#![cfg_attr(test, allow(clippy::disallowed_methods, reason = "tests read what is said"))]

mod alphabet;
mod audit;
mod classes;
mod constraint;
mod evaluate;
mod flaw;
mod literal;
mod pattern;
mod read;
mod specification;
#[cfg(test)]
mod tests;
mod wording;
mod xml;

use std::io::Read;
use std::path::Path;

use ifclint_model::document::{Document, DocumentError};
use ifclint_model::input::{self, Unreadable};
use ifclint_model::schema::Release;
use quick_xml::events::Event;
use rayon::prelude::*;

pub use evaluate::{Failure, SpecificationOutcome};
pub use flaw::{Gravity, IdsFlaw, Topic};
pub use specification::Specification;

use flaw::Flaws;

/// A rule id takes this many characters of a specification's name.
const MAX_SLUG: usize = 60;

#[derive(Debug, Default)]
pub struct Ids {
    pub document: Document,
    pub title: Option<String>,
    pub specifications: Vec<Specification>,
    /// In the order of the file.
    pub flaws: Vec<IdsFlaw>,
}

/// Whether `check` audits the file, where it would otherwise take it for a model.
pub fn is_ids_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ids"))
}

impl Ids {
    /// Whether the root element is that of an IDS. The opening of a file is enough.
    pub fn recognises(opening: &[u8]) -> bool {
        let (text, ..) = ifclint_model::xml::encoding_of(opening).decode(opening);
        let mut reader = quick_xml::Reader::from_str(&text);
        loop {
            match reader.read_event() {
                Ok(Event::Start(root) | Event::Empty(root)) => {
                    return root.local_name().as_ref() == "ids";
                }
                Ok(Event::Text(text)) if !text.trim_ascii().is_empty() => return false,
                Ok(Event::Eof) | Err(_) => return false,
                Ok(_) => {}
            }
        }
    }

    /// A file that is no IDS has one flaw, of the topic [`Topic::Xml`], and nothing else.
    pub fn read(name: String, bytes: &[u8]) -> Self {
        // An IDS may name the classes of any release, and reading the schemas is most of its cost.
        Release::ALL.par_iter().for_each(|release| _ = release.schema());
        let mut flaws = Flaws::default();
        let text = xml::decode(bytes, &mut flaws);
        let tree = flaws.is_empty().then(|| xml::parse(&text, &mut flaws)).flatten();
        let (title, mut specifications) =
            tree.map(|tree| read::document(&tree, &mut flaws)).unwrap_or_default();
        let mut flaws = flaws.into_vec();
        for specification in &mut specifications {
            let mut found = Flaws::default();
            audit::specification(specification, &mut found);
            flaws.append(&mut found.into_vec());
        }
        flaws.sort_by_key(|flaw| flaw.span.start);
        flaws.dedup_by(|a, b| a.span == b.span && a.message == b.message);
        // An open flaw spoils the specification that it stands in, or else the next one.
        for flaw in flaws.iter().filter(|flaw| flaw.gravity == Gravity::Open) {
            let index = specifications
                .partition_point(|specification| specification.span.end <= flaw.span.start);
            if let Some(specification) = specifications.get_mut(index) {
                specification.unclear.get_or_insert_with(|| flaw.clone());
            }
        }
        Self { document: Document { name, text }, title, specifications, flaws }
    }

    pub fn open(path: &Path) -> Result<Self, Unreadable> {
        let mut bytes = Vec::new();
        // One byte more than the limit is enough to refuse the file.
        let limited = std::fs::File::open(path).map(|file| file.take(xml::MAX_BYTES as u64 + 1));
        limited
            .and_then(|mut file| file.read_to_end(&mut bytes))
            .map_err(|error| Unreadable::new(path, error))?;
        Ok(Self::read(input::name(path), &bytes))
    }

    /// Why no model can be checked against it.
    #[expect(clippy::disallowed_methods, reason = "this is an error, and no finding")]
    fn refusal(&self) -> Option<Box<DocumentError>> {
        let flaw = self.flaws.iter().find(|flaw| flaw.topic == Topic::Xml)?;
        let span = Some(flaw.span.range()).filter(|span| !span.is_empty());
        Some(self.document.error(flaw.message.in_english(), Some(flaw.help.in_english()), span))
    }
}

/// The IDS files that models are checked against. Each specification is a rule with an id.
#[derive(Debug, Default)]
pub struct IdsSet {
    files: Vec<Ids>,
    rule_ids: indexmap::IndexSet<String>,
}

impl IdsSet {
    pub fn open(paths: impl IntoIterator<Item: AsRef<Path>>) -> Result<Self, Box<DocumentError>> {
        let mut set = Self::default();
        paths.into_iter().try_for_each(|path| set.add_path(path.as_ref()))?;
        Ok(set)
    }

    pub fn add_path(&mut self, path: &Path) -> Result<(), Box<DocumentError>> {
        let ids = Ids::open(path).map_err(|Unreadable { name, reason }| {
            let document = Document { name, text: String::new() };
            document.error(format!("cannot be read: {reason}"), None, None)
        })?;
        self.add(ids)
    }

    /// A file that is there already, by whatever path, is not added again.
    pub fn add(&mut self, mut ids: Ids) -> Result<(), Box<DocumentError>> {
        if let Some(refusal) = ids.refusal() {
            return Err(refusal);
        }
        if self.files.iter().any(|file| file.document.text == ids.document.text) {
            return Ok(());
        }
        // Specifications of one name become `ids.name`, `ids.name-2` and so on.
        let mut namesakes = rustc_hash::FxHashMap::<_, usize>::default();
        for specification in &mut ids.specifications {
            let stem = format!("ids.{}", slug(&specification.name));
            let count = namesakes.entry(stem.clone()).or_default();
            let mut candidates = std::iter::repeat_with(|| {
                *count += 1;
                if *count == 1 { stem.clone() } else { format!("{stem}-{count}") }
            });
            let id = candidates.find(|id| self.rule_ids.insert(id.clone()));
            specification.rule = id.unwrap_or_default().into();
        }
        self.files.push(ids);
        Ok(())
    }

    pub fn files(&self) -> &[Ids] {
        &self.files
    }

    pub fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    pub fn rule_ids(&self) -> impl Iterator<Item = &str> {
        self.rule_ids.iter().map(String::as_str)
    }
}

/// `Walls have a fire rating!` as `walls-have-a-fire-rating`.
fn slug(name: &str) -> String {
    let name = name.to_lowercase();
    let words =
        name.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty());
    let slug: String = Vec::from_iter(words).join("-").chars().take(MAX_SLUG).collect();
    if slug.is_empty() { "specification".into() } else { slug.trim_end_matches('-').into() }
}
