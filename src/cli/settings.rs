//! The flags that say which rules there are, and which of them run.

use std::path::PathBuf;

use super::Failure;
use super::config::Config;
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
        self.load_with(&Config::find()?)
    }

    pub fn load_with(&self, config: &Config) -> Result<RuleSet, Failure> {
        let mut rules =
            if self.no_default_rules { RuleSet::default() } else { RuleSet::built_in()? };
        // The file's selection may name its own rules, so flags add to its folders.
        let mut folders = config.rule_folders();
        for folder in &self.folders {
            if !folders.iter().any(|it| it.canonicalize().ok() == folder.canonicalize().ok()) {
                folders.push(folder.clone());
            }
        }
        add_folders(&mut rules, &folders)?;
        Ok(rules)
    }
}

/// Adds a user's rules, and shows their warnings on standard error.
pub(super) fn add_folders(rules: &mut RuleSet, folders: &[PathBuf]) -> Result<(), Failure> {
    rules.add_folders(folders)?;
    rules.warnings().iter().for_each(super::warn);
    Ok(())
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
    /// `--select` replaces both of the file's lists, so that what it names does run.
    pub fn resolve(&self, rules: &RuleSet, config: &Config) -> Result<Selection, Failure> {
        let mut selection = config.selection(rules)?;
        if !self.select.is_empty() {
            selection.select = self.select.clone();
        }
        if !self.select.is_empty() || !self.ignore.is_empty() {
            selection.ignore = self.ignore.clone();
        }
        selection.verify(rules)?;
        if selection.is_void(rules) {
            return Err(Failure::Other("every selected rule is also ignored".into()));
        }
        Ok(selection)
    }
}
