//! The public library. What is public must keep working, so it is a thin front that shows no
//! inner type and no dependency.

use std::fmt;
use std::path::Path;

use crate::check::{self, Basis, Checked, Checker, Conformance, Pattern, Selection};
use crate::ids::{self, Ids, IdsSet};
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
    ids: IdsSet,
    selection: Selection,
}

impl Validator {
    /// A validator with every built-in rule but those of `quality`. It reads no `ifclint.yaml`.
    pub fn new() -> Result<Self, Error> {
        Ok(Self {
            rules: RuleSet::built_in().map_err(Error::new)?,
            ids: IdsSet::default(),
            selection: Selection::default(),
        })
    }

    /// Adds the YAML rules in a folder, as `--rules` does.
    pub fn with_rules(mut self, folder: impl AsRef<Path>) -> Result<Self, Error> {
        self.rules.add_folders(&[folder]).map_err(|error| Error(error.with_place()))?;
        Ok(self)
    }

    /// Adds the specifications of an IDS file, as `--ids` does.
    pub fn with_ids(mut self, file: impl AsRef<Path>) -> Result<Self, Error> {
        self.ids.add_path(file.as_ref()).map_err(|error| Error(error.with_place()))?;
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

    fn pattern(&self, text: &str) -> Result<Pattern, Error> {
        let pattern: Pattern = text.parse().map_err(Error::new)?;
        pattern.verify(&self.rules, &self.ids).map_err(Error::new)?;
        Ok(pattern)
    }

    /// Checks an `.ifc` or `.ifczip` file, or audits an `.ids` file.
    pub fn check_path(&self, path: impl AsRef<Path>) -> Result<Report, Error> {
        let path = path.as_ref();
        if ids::is_ids_name(path) {
            let checker = Checker { selection: &self.selection, ..Checker::of(&self.rules) };
            return Ok(Report(checker.audit(Ids::open(path).map_err(Error::new)?)));
        }
        self.check_bytes(input::read(path).map_err(Error::new)?)
    }

    /// Checks the content of an `.ifc` file.
    pub fn check_bytes(&self, bytes: impl Into<Vec<u8>>) -> Result<Report, Error> {
        let mut selection = self.selection.clone();
        selection.include(&self.ids);
        selection.resolve_globs(&self.rules, &self.ids);
        let checker = Checker { rules: &self.rules, ids: &self.ids, selection: &selection };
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

    /// The verdict of what [`Validator::with_rules`] and [`Validator::with_ids`] added.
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

    /// How the model fared against each specification, in the order of the IDS files.
    pub fn specifications(&self) -> impl ExactSizeIterator<Item = Specification<'_>> {
        self.0.specifications.iter().map(Specification)
    }

    /// The id and the verdict of each rule that applies, sorted by id.
    pub fn verdicts(&self) -> impl Iterator<Item = (&str, Verdict)> {
        self.0.verdicts.iter().map(|(rule, verdict)| (&**rule, *verdict))
    }
}

/// One specification of an IDS, and how a model fared.
#[derive(Clone, Copy)]
pub struct Specification<'a>(&'a check::SpecificationResult);

impl<'a> Specification<'a> {
    /// What its author calls it.
    pub fn name(&self) -> &'a str {
        &self.0.name
    }

    /// The rule id that its findings have.
    pub fn rule(&self) -> &'a str {
        &self.0.rule
    }

    /// An optional specification that applies to nothing passes.
    pub fn verdict(&self) -> Verdict {
        self.0.outcome.verdict
    }

    /// How many instances it applies to.
    pub fn applicable(&self) -> usize {
        self.0.outcome.applicable
    }

    /// The numbers after `#` of those that fail, ascending.
    pub fn failed(&self) -> &'a [u64] {
        &self.0.outcome.failed
    }
}

impl fmt::Debug for Specification<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}: {}", self.name(), self.0.outcome.summary)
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

    /// A few words that are true of all findings of the same cause.
    pub fn headline(&self) -> &'a str {
        &self.finding.headline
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
