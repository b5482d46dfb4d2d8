//! Reads an `ifclint.yaml`. `settings` decides what overrides it.

use std::path::{Component, Path, PathBuf};

use ifclint_check::rules::spec::Texts;
use ifclint_check::rules::{RuleSet, Severity};
use ifclint_check::{Selection, Selector};
use ifclint_ids::IdsSet;
use ifclint_model::document::{Document, DocumentError};
use indexmap::IndexMap;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Keys {
    select: Option<Texts>,
    #[serde(alias = "extend_select")]
    extend_select: Option<Texts>,
    ignore: Option<Texts>,
    severity: Option<IndexMap<String, Severity>>,
    rules: Option<Texts>,
    ids: Option<Texts>,
    baseline: Option<PathBuf>,
    #[serde(default, alias = "deny_warnings")]
    deny_warnings: bool,
}

/// Empty where there is no file.
#[derive(Default)]
pub(crate) struct Config {
    keys: Keys,
    document: Document,
    /// Paths in the file are relative to this.
    folder: PathBuf,
}

type ConfigResult<T> = Result<T, Box<DocumentError>>;

impl Config {
    pub fn read(path: &Path) -> ConfigResult<Self> {
        let document = Document::read(path)?;
        let folder = path.parent().unwrap_or(path);
        // Reports name the IDS files, and a path from the working folder reads best.
        let here = std::env::current_dir().unwrap_or_default();
        let folder = match here.ancestors().position(|above| above == folder) {
            Some(levels_up) => std::iter::repeat_n(Component::ParentDir, levels_up).collect(),
            None => folder.to_owned(),
        };
        Ok(Self { keys: document.parse_yaml()?, document, folder })
    }

    pub fn rule_folders(&self) -> Vec<PathBuf> {
        self.paths(&self.keys.rules)
    }

    pub fn names_rules(&self) -> bool {
        let Keys { select, extend_select, ignore, severity, rules, .. } = &self.keys;
        [select, extend_select, ignore, rules].iter().any(|key| key.is_some()) || severity.is_some()
    }

    pub fn ids_files(&self) -> Vec<PathBuf> {
        self.paths(&self.keys.ids)
    }

    fn paths(&self, texts: &Option<Texts>) -> Vec<PathBuf> {
        texts.as_deref().unwrap_or_default().iter().map(|path| self.folder.join(&**path)).collect()
    }

    pub fn baseline(&self) -> Option<PathBuf> {
        Some(self.folder.join(self.keys.baseline.as_ref()?))
    }

    pub fn denies_warnings(&self) -> bool {
        self.keys.deny_warnings
    }

    pub fn selection(&self, rules: &RuleSet, ids: &IdsSet) -> ConfigResult<Selection> {
        let patterns = |texts: &Option<Texts>| -> ConfigResult<Vec<_>> {
            let texts = texts.as_deref().unwrap_or_default().iter().flat_map(|it| it.split(','));
            texts.map(|text| self.pattern(text, rules, ids)).collect()
        };
        let severities = self.keys.severity.iter().flatten();
        let severities =
            severities.map(|(text, severity)| Ok((self.pattern(text, rules, ids)?, *severity)));
        Ok(Selection {
            select: patterns(&self.keys.select)?,
            extend: patterns(&self.keys.extend_select)?,
            ignore: patterns(&self.keys.ignore)?,
            severities: severities.collect::<ConfigResult<_>>()?,
        })
    }

    fn pattern(&self, text: &str, rules: &RuleSet, ids: &IdsSet) -> ConfigResult<Selector> {
        let span = self.document.text.find(text).map(|start| start..start + text.len());
        let error = |message: String, help| self.document.error(message, help, span.clone());
        let pattern: Selector = text.parse().map_err(|cause| error(format!("{cause}"), None))?;
        pattern
            .verify(rules, ids)
            .map_err(|unknown| error(unknown.to_string(), Some(unknown.help)))?;
        Ok(pattern)
    }
}
