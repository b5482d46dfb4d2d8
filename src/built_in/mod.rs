//! The project's own rules, which `build.rs` takes from `rules/`.

#[cfg(test)]
mod tests;

use crate::document::DocumentError;
use crate::rules::{Embedded, RuleSet};

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

pub fn rules() -> Result<RuleSet, Box<DocumentError>> {
    Embedded { rules: RULE_FILES, tables: TABLE_FILES }.load()
}
