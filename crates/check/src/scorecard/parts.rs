//! The parts of IFC that files use, and how the rules of each part come out.
//!
//! buildingSMART's rule ids start with the three letters of their part. Most parts have a coverage
//! rule, such as `GRF000`, which applies if a file uses the part.

use std::collections::BTreeMap;

use ifclint_model::step::RecordId;
use ifclint_model::{Binding, Model, Verdict};
use serde::Serialize;

use crate::Checked;
use crate::rules::{Rule, RuleSet, Severity};

/// A file uses one of these if any of its rules applies.
const WITHOUT_COVERAGE_RULE: [(&str, &str); 9] = [
    ("BRP", "Boundary representations"),
    ("GEM", "Geometric representations"),
    ("IFC", "Use of the schema"),
    ("MPD", "Mapped geometry"),
    ("OJT", "Object types"),
    ("PSE", "Property sets"),
    ("SPS", "Spatial structure"),
    ("SWE", "Swept shapes"),
    ("TAS", "Tessellated shapes"),
];

/// How a file that uses a part fares by that part's rules, from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum PartOutcome {
    /// The part has no rule that applies, so nothing is known.
    Unjudged,
    Passed,
    Warned,
    Undecided,
    Failed,
}

#[derive(Clone, Debug, Serialize)]
pub struct FunctionalPart {
    /// `GRF`
    pub code: String,
    pub title: String,
    /// How many files use it.
    pub files: usize,
    /// Those files, by how they fare.
    pub outcomes: BTreeMap<PartOutcome, usize>,
    /// The gravest outcome of each of its rules that did not pass.
    pub rules: BTreeMap<String, PartOutcome>,
    #[serde(skip)]
    has_coverage_rule: bool,
}

impl FunctionalPart {
    /// `GRF` of `GRF003`.
    pub fn code_of(rule: &str) -> Option<&str> {
        let (letters, digits) = rule.split_at_checked(3)?;
        (digits.len() == 3 && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(letters)
    }

    /// By title.
    pub fn all(rules: &RuleSet) -> Vec<Self> {
        let new = |code: &str, title: &str, has_coverage_rule| {
            let (files, outcomes, rules) = Default::default();
            Self {
                code: code.into(),
                title: title.into(),
                files,
                outcomes,
                rules,
                has_coverage_rule,
            }
        };
        let covered = |rule: &Rule| Some(new(Self::code_of(&rule.spec.id)?, &rule.summary(), true));
        let covered = rules.rules().iter().filter(|rule| rule.is_coverage()).filter_map(covered);
        let others = WITHOUT_COVERAGE_RULE.map(|(code, title)| new(code, title, false));
        let mut parts = Vec::from_iter(covered.chain(others));
        parts.sort_by(|a, b| a.title.cmp(&b.title));
        parts
    }

    /// The worst that any file fares. Nothing if no file uses the part.
    pub fn outcome(&self) -> Option<PartOutcome> {
        self.outcomes.keys().next_back().copied()
    }

    /// Only a coverage rule can show that a part is not used.
    pub(super) fn is_use_known(&self) -> bool {
        self.has_coverage_rule || self.files > 0
    }

    /// Counts one file. Unless it was read whole, it fares no better than undecided.
    fn add(&mut self, checked: &Checked, by_rule: &BTreeMap<&str, PartOutcome>, is_whole: bool) {
        let is_own = |rule: &str| Self::code_of(rule) == Some(&self.code);
        let own = Vec::from_iter(by_rule.iter().filter(|(rule, _)| is_own(rule)));
        let worst = own.iter().map(|&(_, &outcome)| outcome).max();
        let is_used = match self.has_coverage_rule {
            true => checked.coverage.keys().any(|rule| is_own(rule)),
            false => worst.is_some(),
        };
        // An error is never hidden, even where the coverage rule sees no use.
        if !is_used && worst != Some(PartOutcome::Failed) {
            return;
        }
        let outcome = match worst {
            None => PartOutcome::Unjudged,
            Some(worst) if is_whole => worst,
            Some(worst) => worst.max(PartOutcome::Undecided),
        };
        self.files += 1;
        *self.outcomes.entry(outcome).or_default() += 1;
        for (&rule, &outcome) in
            own.into_iter().filter(|(_, outcome)| **outcome != PartOutcome::Passed)
        {
            let gravest = self.rules.entry(rule.into()).or_insert(outcome);
            *gravest = outcome.max(*gravest);
        }
    }
}

pub(super) fn add(parts: &mut [FunctionalPart], checked: &Checked) {
    let (by_rule, is_whole) = (outcomes_by_rule(checked), is_read_whole(&checked.model));
    parts.iter_mut().for_each(|part| part.add(checked, &by_rule, is_whole));
}

/// Of the rules that apply and can fail.
fn outcomes_by_rule(checked: &Checked) -> BTreeMap<&str, PartOutcome> {
    let verdicts = checked.verdicts.iter().map(|(rule, verdict)| match verdict {
        Verdict::Pass => (rule, PartOutcome::Passed),
        Verdict::Undecided => (rule, PartOutcome::Undecided),
        Verdict::Fail => (rule, PartOutcome::Warned),
    });
    let verdicts = verdicts.filter(|(rule, _)| !checked.coverage.contains_key(*rule));
    let doubts = checked.doubts.iter().map(|doubt| (&doubt.rule, PartOutcome::Undecided));
    let errors = checked.findings.iter().filter(|finding| finding.severity == Severity::Error);
    let mut outcomes = BTreeMap::new();
    // The graver come later, and replace the milder.
    outcomes.extend(
        verdicts
            .chain(doubts)
            .chain(errors.map(|finding| (&finding.rule, PartOutcome::Failed)))
            .map(|(rule, outcome)| (&**rule, outcome)),
    );
    outcomes
}

/// Whether the rules saw all of the file: no record is broken or lost, and its schema is known.
fn is_read_whole(model: &Model) -> bool {
    let mut records = (0..).take(model.record_count()).map(RecordId);
    matches!(model.binding(), Binding::Declared)
        && !model.file().is_cut_off()
        && records.all(|id| model.health(id).is_readable())
}
