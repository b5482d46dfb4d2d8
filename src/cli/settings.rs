//! The flags that say which rules there are, and which of them run.

use std::path::PathBuf;

use ifclint_check::rules::RuleSet;
use ifclint_check::{Selection, Selector};
use ifclint_ids::IdsSet;
use ifclint_model::input;

use super::CommandError;
use super::config::Config;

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
    pub fn load(&self) -> Result<RuleSet, CommandError> {
        self.load_with(&Config::find()?)
    }

    /// Loads nothing where no rule is run or named, which saves a fifth of a small model's time.
    pub fn load_for(
        &self,
        flags: &SelectionFlags,
        config: &Config,
    ) -> Result<RuleSet, CommandError> {
        let is_ids_alone = matches!(&flags.select[..], [only] if only.is_ids_layer());
        let names_rules = !flags.extend_select.is_empty()
            || !flags.ignore.is_empty()
            || !self.folders.is_empty()
            || config.names_rules();
        if is_ids_alone && !names_rules { Ok(RuleSet::default()) } else { self.load_with(config) }
    }

    fn load_with(&self, config: &Config) -> Result<RuleSet, CommandError> {
        let mut rules =
            if self.no_default_rules { RuleSet::default() } else { crate::built_in::rules()? };
        // `ifclint.yaml` may select rules from its own folders, so `--rules` only adds to those.
        let mut folders = config.rule_folders();
        for folder in &self.folders {
            if !folders.iter().any(|known| known.canonicalize().ok() == folder.canonicalize().ok())
            {
                folders.push(folder.clone());
            }
        }
        add_folders(&mut rules, &folders)?;
        Ok(rules)
    }
}

/// Adds a user's rules, and shows their warnings on standard error.
pub(super) fn add_folders(rules: &mut RuleSet, folders: &[PathBuf]) -> Result<(), CommandError> {
    rules.add_folders(folders)?;
    rules.warnings().iter().for_each(super::warn);
    Ok(())
}

#[derive(clap::Args)]
pub(super) struct SelectionFlags {
    /// Run only these layers, rule ids or globs
    #[arg(long, value_name = "S", value_delimiter = ',')]
    select: Vec<Selector>,
    /// Run these too, such as the `quality` layer, which is off by default
    #[arg(long, value_name = "S", value_delimiter = ',')]
    extend_select: Vec<Selector>,
    /// Do not run these layers, rule ids or globs
    #[arg(long, value_name = "S", value_delimiter = ',')]
    ignore: Vec<Selector>,
    /// Check the models against these IDS files too; may be repeated
    #[arg(long, value_name = "FILE", num_args = 1..)]
    pub ids: Vec<PathBuf>,
}

impl SelectionFlags {
    /// The IDS files of `ifclint.yaml`, and then those of `--ids`.
    pub fn load_ids(&self, config: &Config) -> Result<IdsSet, CommandError> {
        let named: Result<Vec<_>, _> = self.ids.iter().map(|path| input::expand(path)).collect();
        Ok(IdsSet::open([config.ids_files(), named?.concat()].concat())?)
    }

    /// `--select` replaces all the lists of `ifclint.yaml`, so that just what it names does run.
    pub fn resolve(
        &self,
        rules: &RuleSet,
        ids: &IdsSet,
        config: &Config,
    ) -> Result<Selection, CommandError> {
        let mut selection = config.selection(rules, ids)?;
        if !self.select.is_empty() {
            selection.select = self.select.clone();
            selection.extend.clear();
        }
        selection.extend.extend_from_slice(&self.extend_select);
        if !self.select.is_empty() || !self.ignore.is_empty() {
            selection.ignore = self.ignore.clone();
        }
        if self.select.is_empty() || !self.ids.is_empty() {
            selection.include(ids);
        }
        selection.resolve_globs(rules, ids);
        selection.verify(rules, ids)?;
        Ok(selection)
    }
}
