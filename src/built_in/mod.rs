//! The project's own rules, which `build.rs` takes from `rules/`.

#[cfg(test)]
mod tests;

use ifclint_check::rules::{Embedded, RuleSet};
use ifclint_model::document::DocumentError;

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

pub fn rules() -> Result<RuleSet, Box<DocumentError>> {
    Embedded { rules: RULE_FILES, tables: TABLE_FILES }.load()
}
