//! The rules that `build.rs` put into the binary.

use std::sync::Arc;

use super::{Mistake, Origin, RuleSet};
use crate::document::{Document, DocumentError};

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

pub(super) fn table_file(path: &str) -> &'static str {
    TABLE_FILES.iter().find(|(name, _)| *name == path).map_or("", |(_, text)| text)
}

pub(super) fn texts<'a>() -> impl Iterator<Item = &'a str> {
    RULE_FILES.iter().chain(TABLE_FILES).map(|(_, text)| *text)
}

impl RuleSet {
    /// The project's own rules. Tests validate them, so that a run need not.
    pub fn built_in() -> Result<Self, Box<DocumentError>> {
        let mut set = Self::default();
        for (path, json) in RULE_FILES {
            let document =
                Arc::new(Document { name: format!("rules/{path}"), ..Document::default() });
            let items: Option<_> = serde_json::from_str(json)
                .map_err(|error| document.error(error.to_string(), None, None))?;
            let origin = Origin { document, is_built_in: true };
            set.add(path, items.unwrap_or_default(), &origin).map_err(Mistake::into_error)?;
        }
        Ok(set)
    }
}
