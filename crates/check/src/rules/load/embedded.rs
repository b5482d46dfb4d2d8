//! Rules that are part of the program.

use std::sync::Arc;

use ifclint_model::document::{Document, DocumentError};
use ifclint_model::schema::{Release, StandardTable};
use rayon::prelude::*;

use super::{Origin, RuleSet};
use crate::rules::spec::Item;

/// A folder of rules as pairs of a path and a text. The YAML has become JSON, which loads faster.
#[derive(Clone, Copy, Debug, Default)]
pub struct Embedded {
    pub rules: &'static [(&'static str, &'static str)],
    pub tables: &'static [(&'static str, &'static str)],
}

impl Embedded {
    /// Empty if there is no such file.
    pub(super) fn table(self, path: &str) -> &'static str {
        self.tables.iter().find(|(name, _)| *name == path).map_or("", |(_, text)| text)
    }

    /// With the standard's lists, which the rules read.
    pub(super) fn texts<'a>(self) -> impl Iterator<Item = &'a str> {
        let lists = Release::ALL.map(|release| StandardTable::ALL.map(|it| it.json(release)));
        let files = self.rules.iter().chain(self.tables).map(|(_, text)| *text);
        files.chain(lists.into_iter().flatten().flatten())
    }

    /// Tests validate these rules, so that a run need not.
    pub fn load(self) -> Result<RuleSet, Box<DocumentError>> {
        let mut set = RuleSet { embedded: self, ..RuleSet::default() };
        let parse = |(_, json): &(_, &str)| serde_json::from_str::<Option<Vec<Item>>>(json);
        let parsed: Vec<_> = self.rules.par_iter().map(parse).collect();
        for ((path, _), items) in self.rules.iter().zip(parsed) {
            let document =
                Arc::new(Document { name: format!("rules/{path}"), ..Document::default() });
            let items = items.map_err(|error| document.error(error.to_string(), None, None))?;
            let origin = Origin { document, entry: 0, is_built_in: true };
            if let Some(mistake) = set.add(path, items.unwrap_or_default(), &origin).pop() {
                return Err(set.error(mistake));
            }
        }
        Ok(set)
    }
}
