//! The rules that `build.rs` put into the binary.

use std::sync::Arc;

use rayon::prelude::*;

use super::{Mistake, Origin, RuleSet};
use crate::document::{Document, DocumentError};
use crate::rules::spec::Item;

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

/// The text of a JSON file below `rules/`; empty if there is none.
pub fn table_file(path: &str) -> &'static str {
    TABLE_FILES.iter().find(|(name, _)| *name == path).map_or("", |(_, text)| text)
}

pub(super) fn texts<'a>() -> impl Iterator<Item = &'a str> {
    RULE_FILES.iter().chain(TABLE_FILES).map(|(_, text)| *text)
}

impl RuleSet {
    /// The project's own rules. Tests validate them, so that a run need not.
    pub fn built_in() -> Result<Self, Box<DocumentError>> {
        let mut set = Self::default();
        let parse = |(_, json): &(_, &str)| serde_json::from_str::<Option<Vec<Item>>>(json);
        let parsed: Vec<_> = RULE_FILES.par_iter().map(parse).collect();
        for ((path, _), items) in RULE_FILES.iter().zip(parsed) {
            let document =
                Arc::new(Document { name: format!("rules/{path}"), ..Document::default() });
            let items = items.map_err(|error| document.error(error.to_string(), None, None))?;
            let origin = Origin { document, is_built_in: true };
            set.add(path, items.unwrap_or_default(), &origin).map_err(Mistake::into_error)?;
        }
        Ok(set)
    }
}
