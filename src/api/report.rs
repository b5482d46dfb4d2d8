//! What a check has found.

use std::collections::BTreeSet;
use std::fmt;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use ifclint_check::rules::{Layer, Severity};
use ifclint_check::{AppliedWaiver, Basis, Checked, Conformance, Waiver};
use ifclint_model::Verdict;
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_report::check::{Briefing, ReportFormat};
use ifclint_report::format::OutputFormat;
use ifclint_report::say;

use super::{Error, Fixes, saving};

/// The result for one model. It holds the model, so drop it when you are done.
pub struct Report {
    pub(crate) checked: Checked,
    /// The time of parsing, of finding entities and of checking.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only `--timings` shows it"))]
    pub(crate) steps: [Duration; 3],
    pub(super) layers: BTreeSet<Layer>,
    pub(super) denies_warnings: bool,
    pub(super) baseline_warning: Option<String>,
    pub(super) inputs: Vec<PathBuf>,
    /// All of its validator's, used or not.
    pub(super) waivers: Vec<Arc<Waiver>>,
    /// For each finding of any status, once it is asked for.
    pub(super) words: OnceLock<Vec<OnceLock<Box<Words>>>>,
}

pub(super) struct Words {
    headline: String,
    message: String,
    help: String,
}

impl Report {
    /// Whether `ifclint check` would exit with 0. Unlike [`Self::conforms`], it heeds the baseline,
    /// the waivers and [`deny_warnings`](crate::Settings::deny_warnings).
    pub fn passes(&self) -> bool {
        !self.checked.fails_run(self.denies_warnings)
    }

    /// Why the model was left out of the baseline that is being written, if it was.
    pub fn baseline_warning(&self) -> Option<&str> {
        self.baseline_warning.as_deref()
    }

    /// Whether no selected rule, a user's included, found an error or is undecided about one.
    /// [`Self::standard`] and [`Self::requirements`] say more.
    pub fn conforms(&self) -> bool {
        self.checked.conforms()
    }

    /// The verdict of the standard alone, in which a user's rules have no part.
    pub fn standard(&self) -> Conformance {
        self.checked.standing(Basis::Standard).conformance()
    }

    /// The verdict of what [`with_rules`](crate::Validator::with_rules) and
    /// [`with_ids`](crate::Validator::with_ids) added.
    pub fn requirements(&self) -> Conformance {
        self.checked.standing(Basis::Requirements).conformance()
    }

    /// The model as reports call it.
    pub fn name(&self) -> &str {
        &self.checked.name
    }

    /// The schema that the model was checked against; none if it is not IFC.
    pub fn schema(&self) -> Option<&str> {
        self.checked.is_ifc().then(|| self.checked.model.release().name())
    }

    /// Errors first, then by layer, then in file order. Those that are known or waived are left out.
    pub fn findings(&self) -> impl ExactSizeIterator<Item = Finding<'_>> {
        self.listed(&self.checked.findings, 0)
    }

    /// The findings that the baseline lists.
    pub fn known_findings(&self) -> impl ExactSizeIterator<Item = Finding<'_>> {
        self.listed(&self.checked.known.findings, self.checked.findings.len())
    }

    /// The findings that a waiver accepts.
    pub fn waived_findings(&self) -> impl Iterator<Item = Finding<'_>> {
        let mut first = self.checked.findings.len() + self.checked.known.findings.len();
        self.checked.waivers.iter().map(AppliedWaiver::accepted).flat_map(move |findings| {
            first += findings.len();
            self.listed(findings, first - findings.len())
        })
    }

    /// The rule and the stored message of each finding that the baseline lists and the model no
    /// longer has, with how many of it there were.
    pub fn fixed_findings(&self) -> impl Iterator<Item = (&str, &str, usize)> {
        let causes = self.checked.known.fixed.iter();
        causes.flat_map(|cause| {
            cause.findings.iter().map(|it| (&*cause.rule, &*it.message, it.count))
        })
    }

    /// `first` is their place among all findings.
    fn listed<'a>(
        &'a self,
        findings: &'a [ifclint_check::Finding],
        first: usize,
    ) -> impl ExactSizeIterator<Item = Finding<'a>> {
        let unsaid = || self.checked.all_findings().map(|_| OnceLock::new()).collect();
        let all = findings.iter().zip(&self.words.get_or_init(unsaid)[first..]);
        all.map(|(finding, words)| Finding { checked: &self.checked, finding, words })
    }

    /// How the model fared against each specification, in the order of the IDS files.
    pub fn specifications(&self) -> impl ExactSizeIterator<Item = Specification<'_>> {
        self.checked.specifications.iter().map(Specification)
    }

    /// The id and the verdict of each rule that applies, sorted by id.
    pub fn verdicts(&self) -> impl Iterator<Item = (&str, Verdict)> {
        self.checked.verdicts.iter().map(|(rule, verdict)| (&**rule, *verdict))
    }

    /// Writes what `ifclint check` does for this model.
    pub fn write(&self, format: ReportFormat, out: &mut dyn Write) -> Result<(), Error> {
        Self::write_all(std::slice::from_ref(self), format, out)
    }

    /// Writes one report on several models.
    pub fn write_all(
        reports: &[Self],
        format: ReportFormat,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        Self::write_with_unreadable(reports, &[], format, out)
    }

    /// Writes one report on several models that also names the files that could not be used, as
    /// the command's does. It then never says that all is well.
    pub fn write_with_unreadable(
        reports: &[Self],
        unreadable: &[Unreadable],
        format: ReportFormat,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        if reports.is_empty() {
            return Err(Error::Argument("there is no model to report on".into()));
        }
        let mut writer = format.writer(Self::briefing(reports, unreadable));
        Ok(format.guarded(out, |out| {
            reports.iter().try_for_each(|report| writer.file(out, &report.checked))?;
            unreadable.iter().try_for_each(|file| writer.unreadable(out, file))?;
            writer.finish(out)
        })?)
    }

    pub(super) fn briefing(reports: &[Self], unreadable: &[Unreadable]) -> Briefing {
        let names = reports.iter().map(|report| &*report.checked.name);
        Briefing {
            files: reports.len() + unreadable.len(),
            names: SharedNames::of(names.chain(unreadable.iter().map(|file| &*file.name))),
            layers: reports.iter().flat_map(|report| &report.layers).copied().collect(),
            denies_warnings: reports.iter().any(|report| report.denies_warnings),
            waivers: reports.first().map(|report| report.waivers.clone()).unwrap_or_default(),
            ..Briefing::default()
        }
    }

    /// Writes a file as `--output` does: by its extension unless a format is given, whole or not at
    /// all, and over nothing but an earlier report that is no input.
    pub fn save(&self, path: impl AsRef<Path>, format: Option<ReportFormat>) -> Result<(), Error> {
        saving::save(path.as_ref(), format, &self.inputs, |format, out| self.write(format, out))
    }
}

/// One specification of an IDS, and how a model fared.
#[derive(Clone, Copy)]
pub struct Specification<'a>(&'a ifclint_check::SpecificationResult);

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
        write!(formatter, "{:?}: {}", self.name(), say(&self.0.outcome.summary))
    }
}

/// One fault in a model.
#[derive(Clone, Copy)]
pub struct Finding<'a> {
    checked: &'a Checked,
    finding: &'a ifclint_check::Finding,
    words: &'a OnceLock<Box<Words>>,
}

impl<'a> Finding<'a> {
    fn words(&self) -> &'a Words {
        self.words.get_or_init(|| {
            let it = self.finding;
            let [headline, message, help] = [&it.headline, &it.message(), &it.help()].map(say);
            Words { headline, message, help }.into()
        })
    }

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
        &self.words().headline
    }

    /// What is wrong. It may quote the model, so escape it for wherever it goes.
    pub fn message(&self) -> &'a str {
        &self.words().message
    }

    /// How to fix it.
    pub fn help(&self) -> &'a str {
        &self.words().help
    }

    /// The fixes among which [`Validator::fix`](crate::Validator::fix) has one for it, if any.
    pub fn fixed_by(&self) -> Option<Fixes> {
        let offer = self.finding.offer.as_ref()?;
        Some(if offer.is_safe() { Fixes::Safe } else { Fixes::Unsafe })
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
