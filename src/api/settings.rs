//! Which rules there are, and which of them run. No other place decides that.

use std::path::{Path, PathBuf};

use ifclint_check::rules::RuleSet;
use ifclint_check::{Selection, Selector};
use ifclint_ids::{Ids, IdsSet};
use ifclint_model::document::Document;

use super::config::Config;
use super::{Error, Input};

/// What the flags of `ifclint check` say, each under its name. They override the `config` as flags
/// do. By default every built-in rule runs, but for those of `quality`.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// An `ifclint.yaml`. The library never looks for one.
    pub config: Option<PathBuf>,
    /// Your own rules: folders, YAML files, or their content.
    pub rules: Vec<Input>,
    /// Leaves out the built-in YAML rules.
    pub no_default_rules: bool,
    /// IDS files that models must meet too.
    pub ids: Vec<Input>,
    /// Only these layers, rule ids and globs run.
    pub select: Vec<String>,
    /// These run too.
    pub extend_select: Vec<String>,
    /// These do not run.
    pub ignore: Vec<String>,
    /// The findings that this baseline lists, or this JSON or HTML report, do not fail a check.
    pub baseline: Option<PathBuf>,
    /// Records the findings for this file, which [`save_baseline`](crate::Validator::save_baseline)
    /// then writes. It excludes `baseline`.
    pub write_baseline: Option<PathBuf>,
    /// The findings that the waivers in this file accept do not fail a check.
    pub waivers: Option<PathBuf>,
    /// Warnings fail a check too.
    pub deny_warnings: bool,
}

impl Settings {
    pub(crate) fn read_config(&self) -> Result<Config, Error> {
        let load = |config: &Config| self.load_rules(config).ok().zip(self.load_ids(config).ok());
        Ok(self
            .config
            .as_deref()
            .map(|path| Config::read(path, load))
            .transpose()?
            .unwrap_or_default())
    }

    pub(crate) fn waivers_file(&self, config: &Config) -> Option<PathBuf> {
        self.waivers.clone().or_else(|| config.waivers())
    }

    /// Whether no YAML rule is run or named. Loading none saves a fifth of a small model's time.
    pub(super) fn needs_no_rules(&self, config: &Config) -> bool {
        let is_ids = |text: &str| text.parse().is_ok_and(|it: Selector| it.is_ids_layer());
        matches!(&self.select[..], [only] if is_ids(only))
            && self.extend_select.is_empty()
            && self.ignore.is_empty()
            && self.rules.is_empty()
            && !config.names_rules()
    }

    /// The config may select rules from its own folders, so `rules` only adds to those.
    pub(crate) fn load_rules(&self, config: &Config) -> Result<RuleSet, Error> {
        let mut rules =
            if self.no_default_rules { RuleSet::default() } else { crate::built_in::rules()? };
        let configured = Vec::from_iter(config.rule_folders().into_iter().map(Input::path));
        let mut sources = Vec::from_iter(&configured);
        for source in &self.rules {
            let place = source.file().map(|path| path.canonicalize().ok());
            let is_same = |known: &&Input| known.file().map(|it| it.canonicalize().ok()) == place;
            if place.is_none() || !sources.iter().any(is_same) {
                sources.push(source);
            }
        }
        add_rules(&mut rules, &sources)?;
        Ok(rules)
    }

    /// Those of the config first.
    pub(crate) fn load_ids(&self, config: &Config) -> Result<IdsSet, Error> {
        let mut set = IdsSet::open(config.ids_files())?;
        self.ids.iter().try_for_each(|source| add_ids(&mut set, source))?;
        Ok(set)
    }

    /// `select` replaces all the lists of the config, so that just what it names does run.
    pub(crate) fn selection(
        &self,
        config: &Config,
        rules: &RuleSet,
        ids: &IdsSet,
    ) -> Result<Selection, Error> {
        let patterns = |texts: &[String]| -> Result<Vec<Selector>, Error> {
            let parsed = texts.iter().map(|text| text.parse::<Selector>());
            parsed.collect::<Result<_, _>>().map_err(|cause| Error::Argument(cause.to_string()))
        };
        let mut selection = config.selection(rules, ids)?;
        if !self.select.is_empty() {
            selection.select = patterns(&self.select)?;
            selection.extend.clear();
        }
        selection.extend.extend(patterns(&self.extend_select)?);
        if !self.select.is_empty() || !self.ignore.is_empty() {
            selection.ignore = patterns(&self.ignore)?;
        }
        if self.select.is_empty() || !self.ids.is_empty() {
            selection.include(ids);
        }
        selection.resolve_globs(rules, ids);
        selection.verify(rules, ids)?;
        Ok(selection)
    }
}

/// Folders that follow each other are added as one, since they may share definitions.
pub(super) fn add_rules(rules: &mut RuleSet, sources: &[&Input]) -> Result<(), Error> {
    for group in sources.chunk_by(|one, next| one.file().is_some() && next.file().is_some()) {
        match group {
            [text] if let Some(yaml) = text.content() => {
                rules.add_text(Document::from_bytes(text.name(), yaml)?)?
            }
            _ => rules
                .add_folders(&Vec::<&Path>::from_iter(group.iter().flat_map(|it| it.file())))?,
        }
    }
    Ok(())
}

pub(super) fn add_ids(set: &mut IdsSet, source: &Input) -> Result<(), Error> {
    Ok(match source.content() {
        Some(xml) => set.add(Ids::read(source.name(), xml)),
        None => set.add_path(&source.path),
    }?)
}
