//! What running a program finds.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use glam::DVec3;
use rustc_hash::FxHashMap;
use serde::Serialize;

use super::{Label, Session};
use crate::rules::{Mender, Rule, Severity, Undecided};
use crate::step::RecordId;

/// One subject that fails one check.
#[derive(Debug)]
pub struct Violation<'r> {
    pub rule: &'r Rule,
    /// The check's place in its rule.
    pub check: usize,
    /// The place of the `except` entry that holds, counted from one; zero if none does.
    pub exception: usize,
    pub severity: Severity,
    pub mended_by: Mender,
    pub instance: Option<RecordId>,
    pub headline: Arc<str>,
    pub message: Arc<str>,
    pub help: Arc<str>,
    pub labels: Vec<Label>,
    pub excess: f32,
    pub spot: Box<[DVec3]>,
    pub fault: Option<Arc<str>>,
}

/// How a rule came out, in a file to which it applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// It holds throughout.
    Pass,
    /// It could not be evaluated somewhere, and fails nowhere.
    Undecided,
    /// It has a finding.
    Fail,
}

impl Verdict {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Undecided => "undecided",
            Self::Fail => "fail",
        }
    }
}

#[derive(Debug)]
pub struct Outcome<'r> {
    pub rule: &'r Rule,
    pub verdict: Verdict,
    /// For how many subjects it is undecided, and why for the first.
    pub doubts: Option<(usize, Undecided)>,
}

#[derive(Debug)]
pub struct Results<'r> {
    /// In the lists that the tasks made, since one list of all would be another copy.
    violations: Vec<Vec<(usize, Violation<'r>)>>,
    /// Only for the rules that apply.
    pub outcomes: Vec<Outcome<'r>>,
    /// Summed over all threads. The entry without a rule is for all rules of defined types.
    pub times: Vec<(Option<&'r Rule>, Duration)>,
}

/// What one task found. Rules are indices into the program.
#[derive(Default)]
pub(super) struct Tally<'r> {
    pub violations: Vec<(usize, Violation<'r>)>,
    pub doubts: FxHashMap<usize, (usize, Undecided)>,
    pub times: FxHashMap<Option<usize>, Duration>,
}

impl<'r> Results<'r> {
    pub fn violation_count(&self) -> usize {
        self.violations.iter().map(Vec::len).sum()
    }

    pub fn take_violations(&mut self) -> impl Iterator<Item = Violation<'r>> + use<'r> {
        std::mem::take(&mut self.violations).into_iter().flatten().map(|(_, violation)| violation)
    }

    pub(super) fn gather(session: &Session<'r>, tallies: Vec<Tally<'r>>) -> Self {
        let outcome = |&rule| Outcome { rule, verdict: Verdict::Pass, doubts: None };
        let mut outcomes: Vec<_> = session.program.rules.iter().map(outcome).collect();
        let mut violations = Vec::new();
        let rules = session.program.rules.iter().copied().map(Some).chain([None]);
        let mut times: Vec<_> = rules.map(|rule| (rule, Duration::ZERO)).collect();
        for tally in tallies {
            for (rule, time) in tally.times {
                times[rule.unwrap_or(outcomes.len())].1 += time;
            }
            for (rule, (count, reason)) in tally.doubts {
                let outcome = &mut outcomes[rule];
                outcome.verdict = outcome.verdict.max(Verdict::Undecided);
                outcome.doubts.get_or_insert((0, reason)).0 += count;
            }
            tally.violations.iter().for_each(|(rule, _)| outcomes[*rule].verdict = Verdict::Fail);
            violations.push(tally.violations);
        }
        let mut applied = session.applied.iter().map(|applied| applied.load(Ordering::Relaxed));
        outcomes.retain(|outcome| applied.next() == Some(true) || outcome.verdict != Verdict::Pass);
        Self { violations, outcomes, times }
    }
}
