//! Chooses rules, and checks models by them.

use std::fmt;
use std::path::Path;

use ifclint_check::rules::{RuleSet, Watcher};
use ifclint_check::{Checker, Selection, Selector};
use ifclint_ids::{Ids, IdsSet};
use ifclint_model::Model;
use ifclint_model::document::Document;

use super::{Error, Input, Progress, Report};

/// The rules to check models by. One validator serves any number of models and threads.
pub struct Validator {
    rules: RuleSet,
    ids: IdsSet,
    selection: Selection,
}

impl Validator {
    /// A validator with every built-in rule but those of `quality`. It reads no `ifclint.yaml`.
    pub fn new() -> Result<Self, Error> {
        Ok(Self {
            rules: crate::built_in::rules().map_err(Error::new)?,
            ids: IdsSet::default(),
            selection: Selection::default(),
        })
    }

    /// Adds the YAML rules in a folder, as `--rules` does.
    pub fn with_rules(mut self, folder: impl AsRef<Path>) -> Result<Self, Error> {
        self.rules.add_folders(&[folder]).map_err(Error::in_document)?;
        Ok(self)
    }

    /// Adds the rules in the content of one YAML file. Messages call it by `name`.
    pub fn with_rules_text(mut self, name: &str, yaml: impl AsRef<[u8]>) -> Result<Self, Error> {
        let document = Document::from_bytes(name.into(), yaml.as_ref());
        document.and_then(|it| self.rules.add_text(it)).map_err(Error::in_document)?;
        Ok(self)
    }

    /// Adds the specifications of an IDS file, as `--ids` does.
    pub fn with_ids(mut self, file: impl AsRef<Path>) -> Result<Self, Error> {
        self.ids.add_path(file.as_ref()).map_err(Error::in_document)?;
        Ok(self)
    }

    /// Adds the specifications in the content of an IDS file. Reports call it by `name`.
    pub fn with_ids_text(mut self, name: &str, xml: impl AsRef<[u8]>) -> Result<Self, Error> {
        self.ids.add(Ids::read(name.into(), xml.as_ref())).map_err(Error::in_document)?;
        Ok(self)
    }

    /// The examples of the added rules that run in no schema, each with its file and line.
    pub fn rule_warnings(&self) -> impl Iterator<Item = String> {
        self.rules.warnings().iter().map(|warning| warning.with_place())
    }

    /// Runs only the selected layers, rule ids and globs, as `--select` does.
    pub fn select(mut self, pattern: &str) -> Result<Self, Error> {
        self.selection.select.push(self.pattern(pattern)?);
        Ok(self)
    }

    /// Runs a layer, a rule id or a glob too, as `--extend-select` does. `quality` needs this.
    pub fn extend_select(mut self, pattern: &str) -> Result<Self, Error> {
        self.selection.extend.push(self.pattern(pattern)?);
        Ok(self)
    }

    /// Leaves out a layer, a rule id or a glob, as `--ignore` does.
    pub fn ignore(mut self, pattern: &str) -> Result<Self, Error> {
        self.selection.ignore.push(self.pattern(pattern)?);
        Ok(self)
    }

    fn pattern(&self, text: &str) -> Result<Selector, Error> {
        let pattern: Selector = text.parse().map_err(Error::new)?;
        let verified = pattern.verify(&self.rules, &self.ids);
        verified.map_err(|unknown| Error(format!("{unknown} ({})", unknown.help)))?;
        Ok(pattern)
    }

    /// Checks a model, or audits an IDS. Like the command, it refuses a selection that leaves no
    /// rule to run, since every model would pass.
    pub fn check(&self, mut input: Input) -> Result<Report, Error> {
        if input.is_ids() {
            let checker = Checker { selection: &self.selection, ..Checker::of(&self.rules) };
            return Ok(Report::new(checker.audit(input.into_ids()?), &checker));
        }
        let bytes = input.take_content()?;
        self.check_model(input.name(), bytes, &|share| input.tell(Progress::Checking(share)))
    }

    /// Checks an `.ifc`, `.ifczip` or `.ifcxml` file, or audits an `.ids` file.
    pub fn check_path(&self, path: impl AsRef<Path>) -> Result<Report, Error> {
        self.check(Input::path(path.as_ref()))
    }

    /// Checks the content of an `.ifc` file.
    pub fn check_bytes(&self, bytes: impl Into<Vec<u8>>) -> Result<Report, Error> {
        self.check_model(String::new(), bytes.into(), &|_| {})
    }

    fn check_model(&self, name: String, bytes: Vec<u8>, watcher: Watcher) -> Result<Report, Error> {
        let selection = &self.resolved_selection();
        selection.refuse_void(&self.rules, &self.ids).map_err(Error::new)?;
        let model = Model::parse(bytes);
        watcher(0.0);
        let checker = Checker { rules: &self.rules, ids: &self.ids, selection };
        let checked = checker.check_watched(name, model, watcher).map_err(Error::new)?;
        Ok(Report::new(checked, &checker))
    }

    fn resolved_selection(&self) -> Selection {
        let mut selection = self.selection.clone();
        selection.include(&self.ids);
        selection.resolve_globs(&self.rules, &self.ids);
        selection
    }
}

impl fmt::Debug for Validator {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Validator").finish_non_exhaustive()
    }
}
