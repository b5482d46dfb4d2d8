//! The flags that say which rules there are, and which of them run.

use std::path::PathBuf;

use super::Failure;
use crate::check::{Pattern, Selection};
use crate::rules::RuleSet;

#[derive(clap::Args)]
pub(super) struct RuleSources {
    /// Add the YAML rules in this folder; may be repeated
    #[arg(long = "rules", value_name = "DIR")]
    folders: Vec<PathBuf>,
    /// Leave out the built-in YAML rules
    #[arg(long)]
    no_default_rules: bool,
}

impl RuleSources {
    pub fn load(&self) -> Result<RuleSet, Failure> {
        let mut rules =
            if self.no_default_rules { RuleSet::default() } else { RuleSet::built_in()? };
        rules.add_folders(&self.folders)?;
        Ok(rules)
    }
}

#[derive(clap::Args)]
pub(super) struct SelectionFlags {
    /// Run only these layers, rule ids or globs
    #[arg(long, value_name = "S", value_delimiter = ',')]
    select: Vec<Pattern>,
    /// Do not run these layers, rule ids or globs
    #[arg(long, value_name = "S", value_delimiter = ',')]
    ignore: Vec<Pattern>,
}

impl SelectionFlags {
    pub fn resolve(&self, rules: &RuleSet) -> Result<Selection, Failure> {
        let selection = Selection {
            select: self.select.clone(),
            ignore: self.ignore.clone(),
            ..Selection::default()
        };
        selection.verify(rules)?;
        Ok(selection)
    }
}
