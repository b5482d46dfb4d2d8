//! Gathers the mistakes of a user's rule files, each once, and finds where they are written.

use std::sync::Arc;

use ifclint_model::document::{Document, DocumentError, MAX_MISTAKES};
use ifclint_model::yaml::{Gap, Marks, Step};
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::mistake::{Mistake, Place};
use super::{Origin, RuleSet};
use crate::rules::spec::Written;

/// Without one of these keys, no expression of an entry can be judged.
const SETTING_KEYS: [&str; 4] = ["for", "schemas", "repeat", "when"];

/// An entry, by its file and its number there.
type EntryId = (usize, usize);

fn id_of(origin: &Origin) -> EntryId {
    (Arc::as_ptr(&origin.document).addr(), origin.entry)
}

#[derive(Default)]
pub(in crate::rules) struct Mistakes {
    /// Those of files that could not be read in full.
    errors: Vec<DocumentError>,
    /// A mistake is met again in each schema, each `repeat` and each use of a definition.
    found: IndexMap<(Option<EntryId>, Place), Mistake>,
    /// The words that were left out of an entry, or `None` if the rest means nothing without them.
    gaps: FxHashMap<EntryId, Option<FxHashSet<String>>>,
    /// What an entry or a file that was left out may have defined.
    lost_names: FxHashSet<String>,
    /// The names of the files, in the order in which they were read.
    files: FxHashMap<String, usize>,
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|it: char| !it.is_alphanumeric() && it != '_').map(String::from)
}

impl Mistakes {
    pub fn is_full(&self) -> bool {
        self.errors.len() + self.found.len() > MAX_MISTAKES
    }

    pub(super) fn is_empty(&self) -> bool {
        self.errors.is_empty() && self.found.is_empty()
    }

    pub(super) fn has_one_in(&self, origin: &Origin) -> bool {
        self.found.keys().any(|(entry, _)| *entry == Some(id_of(origin)))
    }

    /// Keeps a mistake, unless it may only follow from what could not be read.
    pub fn add(&mut self, mistake: Mistake) {
        let (entry, culprit) = (mistake.origin().map(id_of), mistake.culprit());
        let is_among = |names: &FxHashSet<String>| culprit.is_some_and(|it| names.contains(it));
        let follows_gap = entry
            .and_then(|entry| self.gaps.get(&entry))
            .is_some_and(|gap| culprit.is_none() || gap.as_ref().is_none_or(is_among));
        if !(follows_gap || is_among(&self.lost_names) || self.is_full()) {
            self.found.entry((entry, mistake.place().clone())).or_insert(mistake);
        }
    }

    pub(super) fn add_error(&mut self, error: DocumentError) {
        self.note_file(error.file());
        self.errors.extend(error.into_each());
    }

    pub(super) fn note_file(&mut self, name: &str) {
        let count = self.files.len();
        self.files.entry(name.into()).or_insert(count);
    }

    pub(super) fn note_lost(&mut self, text: &str) {
        self.lost_names.extend(words(text).filter(|word| !word.is_empty()));
    }

    /// Notes what was left out of a file so that the rest could be read.
    pub(super) fn note_gaps(&mut self, document: &Arc<Document>, marks: &Marks, gaps: Vec<Gap>) {
        let numbers = FxHashMap::from_iter(marks.entries().zip(0..));
        for Gap { entry, keys, extent } in gaps {
            let text = &document.text[extent];
            let Some(&number) = numbers.get(&entry) else {
                self.note_lost(text.split(['\n', '(', ',']).next().unwrap_or_default());
                continue;
            };
            let id = (Arc::as_ptr(document).addr(), number);
            match self.gaps.entry(id).or_insert(Some(FxHashSet::default())) {
                gap if keys.iter().any(|key| SETTING_KEYS.contains(&&**key)) => *gap = None,
                gap => gap.iter_mut().for_each(|lost| lost.extend(words(text))),
            }
        }
    }

    /// Each with its place, in the order of the files and of their lines.
    pub(super) fn into_errors(mut self, set: &RuleSet) -> Vec<DocumentError> {
        let mut marks = FxHashMap::default();
        for mistake in self.found.values() {
            let count = self.files.len();
            self.files
                .entry(mistake.origin().map_or("", |it| &it.document.name).into())
                .or_insert(count);
            let marks = mistake.origin().map(|origin| {
                &*marks.entry(id_of(origin).0).or_insert_with(|| marks_of(&origin.document))
            });
            self.errors.push(*set.error_at(mistake, marks.unwrap_or(&Marks::default())));
        }
        self.errors.sort_by_key(|error| (self.files.get(error.file()).copied(), error.offset()));
        self.errors
    }
}

/// They match the entries that were loaded, even if some had to be left out.
fn marks_of(document: &Document) -> Marks<'_> {
    let mut marks = Marks::of(&document.text).unwrap_or_default();
    marks.salvage::<Vec<crate::rules::spec::Item>>();
    marks
}

impl RuleSet {
    pub(in crate::rules) fn error(&self, mistake: Mistake) -> Box<DocumentError> {
        let marks = mistake.origin().map(|origin| marks_of(&origin.document));
        self.error_at(&mistake, &marks.unwrap_or_default())
    }

    fn error_at(&self, mistake: &Mistake, marks: &Marks) -> Box<DocumentError> {
        let (message, help) = mistake.words();
        let Some(origin) = mistake.origin() else {
            return Document::default().error(message, help, None);
        };
        let (key, name, spec) = match self.entry(origin) {
            Some((key, name, spec)) => (key, name, Some(spec)),
            None => ("id", "", None),
        };
        let Place { text, part, steps, .. } = mistake.place();
        let to_text = spec.zip(*text).and_then(|(spec, text)| spec.path_to(text));
        let part = part.clone().filter(|_| to_text.is_some());
        let mut path = vec![Step::Item(origin.entry)];
        match to_text {
            Some(steps) => path.extend(steps.into_iter().rev()),
            None if steps.is_empty() => path.push(key.into()),
            None => path.extend(steps.iter().cloned()),
        }
        match marks.span(&path, part) {
            Some(span) => origin.document.error(message, help, Some(span)),
            None => origin.document.error(format!("{name}: {message}"), help, None),
        }
    }

    /// The key that names an entry, its name, and the entry.
    fn entry(&self, origin: &Origin) -> Option<(&str, &str, &dyn Written)> {
        let is_it = |other: &Origin| id_of(other) == id_of(origin);
        if let Some(rule) = self.rules.iter().find(|it| is_it(&it.origin)) {
            return Some(("id", &rule.spec.id, &*rule.spec));
        }
        if let Some(it) = self.definitions.values().flatten().find(|it| is_it(&it.origin)) {
            return Some(("define", &it.spec.define, &it.spec));
        }
        let it = self.derivations.values().flatten().find(|it| is_it(&it.origin))?;
        Some(("derive", &it.spec.derive, &it.spec))
    }
}
