//! The public library. What is public must keep working, so it is a thin front that shows no
//! inner type and no dependency.

use std::fmt;
use std::path::Path;

use crate::check::{self, Basis, Checked, Checker, Conformance, Pattern, Selection};
use crate::input;
use crate::model::Model;
use crate::rules::{Layer, RuleSet, Severity, Verdict};

/// Why a [`Validator`] could not do its job. A malformed model is a [`Finding`], not an error.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    fn new(cause: impl fmt::Display) -> Self {
        Self(cause.to_string())
    }
}

/// The rules to check models by. One validator serves any number of models and threads.
pub struct Validator {
    rules: RuleSet,
    selection: Selection,
}

impl Validator {
    /// A validator with every built-in rule. It reads no `ifclint.yaml`.
    pub fn new() -> Result<Self, Error> {
        Ok(Self {
            rules: RuleSet::built_in().map_err(Error::new)?,
            selection: Selection::default(),
        })
    }

    /// Adds the YAML rules in a folder, as `--rules` does.
    pub fn with_rules(mut self, folder: impl AsRef<Path>) -> Result<Self, Error> {
        self.rules.add_folders(&[folder]).map_err(|error| Error(error.with_place()))?;
        Ok(self)
    }

    /// Likely slips in the added rules, such as a misspelt class, each with its file and line. Such a
    /// rule runs, but may pass every model.
    pub fn rule_warnings(&self) -> impl Iterator<Item = String> {
        self.rules.warnings().iter().map(|warning| warning.with_place())
    }

    /// Runs only the selected layers, rule ids and globs, as `--select` does.
    pub fn select(mut self, pattern: &str) -> Result<Self, Error> {
        self.selection.select.push(self.pattern(pattern)?);
        Ok(self)
    }

    /// Leaves out a layer, a rule id or a glob, as `--ignore` does.
    pub fn ignore(mut self, pattern: &str) -> Result<Self, Error> {
        self.selection.ignore.push(self.pattern(pattern)?);
        Ok(self)
    }

    fn pattern(&self, text: &str) -> Result<Pattern, Error> {
        let pattern: Pattern = text.parse().map_err(Error::new)?;
        pattern.verify(&self.rules).map_err(Error::new)?;
        Ok(pattern)
    }

    /// Checks an `.ifc` or `.ifczip` file.
    pub fn check_path(&self, path: impl AsRef<Path>) -> Result<Report, Error> {
        self.check_bytes(input::read(path.as_ref()).map_err(Error::new)?)
    }

    /// Checks the content of an `.ifc` file.
    pub fn check_bytes(&self, bytes: impl Into<Vec<u8>>) -> Result<Report, Error> {
        let checker = Checker { rules: &self.rules, selection: &self.selection };
        checker.check(String::new(), Model::parse(bytes.into())).map(Report).map_err(Error::new)
    }
}

/// The result for one model. It holds the model, so drop it when you are done.
pub struct Report(Checked);

impl Report {
    /// Whether no selected rule found an error, a user's included. [`Self::standard`] and
    /// [`Self::requirements`] say more.
    pub fn conforms(&self) -> bool {
        self.0.conforms()
    }

    /// The verdict of the standard alone, in which a user's rules have no part.
    pub fn standard(&self) -> Conformance {
        self.0.standing(Basis::Standard).conformance()
    }

    /// The verdict of the rules that [`Validator::with_rules`] added.
    pub fn requirements(&self) -> Conformance {
        self.0.standing(Basis::Requirements).conformance()
    }

    /// The schema that the model was checked against; none if it is not IFC.
    pub fn schema(&self) -> Option<&str> {
        self.0.is_ifc().then(|| self.0.model.release().name())
    }

    /// Errors first, then by layer, then in file order.
    pub fn findings(&self) -> impl ExactSizeIterator<Item = Finding<'_>> {
        self.0.findings.iter().map(|finding| Finding { checked: &self.0, finding })
    }

    /// The id and the verdict of each rule that applies, sorted by id.
    pub fn verdicts(&self) -> impl Iterator<Item = (&str, Verdict)> {
        self.0.verdicts.iter().map(|(rule, verdict)| (&**rule, *verdict))
    }
}

/// One fault in a model.
#[derive(Clone, Copy)]
pub struct Finding<'a> {
    checked: &'a Checked,
    finding: &'a check::Finding,
}

impl<'a> Finding<'a> {
    /// The rule's id, as the model's schema spells it.
    pub fn rule(&self) -> &'a str {
        &self.finding.rule
    }

    /// The family of the rule.
    pub fn layer(&self) -> Layer {
        self.finding.layer
    }

    /// Whether the fault keeps the model from conforming.
    pub fn severity(&self) -> Severity {
        self.finding.severity
    }

    /// The number after `#` of the instance at fault, if one is.
    pub fn instance(&self) -> Option<u64> {
        self.checked.step_name(self.finding)
    }

    /// The line and the column of the offending value, both counted from one.
    pub fn position(&self) -> Option<(u32, u32)> {
        self.checked.position(self.finding).map(|at| (at.line, at.column))
    }

    /// What is wrong. It may quote the model, so escape it for wherever it goes.
    pub fn message(&self) -> &'a str {
        &self.finding.message
    }

    /// How to mend it.
    pub fn help(&self) -> &'a str {
        &self.finding.help
    }
}

impl fmt::Debug for Finding<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}: {:?}", self.severity(), self.rule(), self.message())
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.findings()).finish()
    }
}

impl fmt::Debug for Validator {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Validator").finish_non_exhaustive()
    }
}
