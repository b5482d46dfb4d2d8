//! What running a program finds.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use glam::DVec3;
use ifclint_model::step::{RecordId, Span};
use ifclint_model::{Clues, Message, Verdict};
use rustc_hash::FxHashMap;

use crate::fix::{Edits, Offer};
use crate::rules::{Mender, Rule, Severity, Undecided};
use crate::together::Tie;

/// One subject that fails one check.
#[derive(Debug)]
pub struct Violation<'r> {
    pub rule: &'r Rule,
    /// The check's place in its rule.
    pub check: usize,
    /// The place of the `except` entry that holds, counted from one; zero if none does.
    pub exception: usize,
    /// The item of `each`, where it is a cause of its own.
    pub item: Option<Arc<str>>,
    pub severity: Severity,
    pub mended_by: Mender,
    pub instance: Option<RecordId>,
    pub headline: Message,
    pub message: Message,
    pub help: Message,
    pub labels: Vec<(Span, Message)>,
    pub excess: f32,
    pub spot: Box<[DVec3]>,
    pub fault: Option<Arc<str>>,
    pub clues: Option<Arc<Clues>>,
    pub offer: Option<Offer>,
    pub edits: Option<Edits>,
    pub tie: Option<Box<Tie>>,
}

#[derive(Debug)]
pub struct RuleOutcome {
    /// Of the rule in the program.
    pub place: usize,
    pub verdict: Verdict,
    pub doubts: Option<Doubts>,
}

/// Where one rule is undecided.
#[derive(Debug)]
pub struct Doubts {
    /// Nothing stands for the whole model.
    pub subjects: Vec<Option<RecordId>>,
    /// For the first.
    pub reason: Undecided,
}

impl Doubts {
    pub(super) fn because(reason: Undecided) -> Self {
        Self { subjects: Vec::new(), reason }
    }
}

#[derive(Debug)]
pub struct Results<'r> {
    /// Only for the rules that apply.
    pub outcomes: Vec<RuleOutcome>,
    /// Summed over all threads. The entry without a rule is for all rules of defined types.
    pub times: Vec<(Option<&'r Rule>, Duration)>,
}

/// What one job found. Rules are indices into the program.
#[derive(Default)]
pub(super) struct Tally<'r> {
    pub violations: Vec<(usize, Violation<'r>)>,
    pub doubts: FxHashMap<usize, Doubts>,
    pub times: FxHashMap<Option<usize>, Duration>,
}

/// Adds up the tallies in the order of their jobs, in whatever order they come, and passes each
/// violation on as early as that allows. So a million of them are never held twice.
pub(super) struct Collector<'r, 's> {
    /// For every rule, whether it applies or not.
    results: Results<'r>,
    next_job: usize,
    early: BTreeMap<usize, Tally<'r>>,
    sink: Sink<'s, 'r>,
}

/// Takes each violation. The order is the same on any number of threads.
pub type Sink<'s, 'r> = &'s mut (dyn FnMut(Violation<'r>) + Send);

impl<'r, 's> Collector<'r, 's> {
    pub fn new(rules: &[&'r Rule], sink: Sink<'s, 'r>) -> Self {
        let outcomes = (0..rules.len()).map(|place| RuleOutcome {
            place,
            verdict: Verdict::Pass,
            doubts: None,
        });
        let timed = rules.iter().copied().map(Some).chain([None]);
        let times = timed.map(|rule| (rule, Duration::ZERO)).collect();
        let results = Results { outcomes: outcomes.collect(), times };
        Self { results, next_job: 0, early: BTreeMap::new(), sink }
    }

    pub fn hand_in(&mut self, job: usize, tally: Tally<'r>) {
        self.early.insert(job, tally);
        while let Some(tally) = self.early.remove(&self.next_job) {
            self.next_job += 1;
            self.add(tally);
        }
    }

    fn add(&mut self, tally: Tally<'r>) {
        let Results { outcomes, times } = &mut self.results;
        for (rule, time) in tally.times {
            let (_, total) = &mut times[rule.unwrap_or(outcomes.len())];
            *total += time;
        }
        for (rule, Doubts { subjects, reason }) in tally.doubts {
            let outcome = &mut outcomes[rule];
            outcome.verdict = outcome.verdict.max(Verdict::Undecided);
            outcome.doubts.get_or_insert(Doubts::because(reason)).subjects.extend(subjects);
        }
        for (rule, violation) in tally.violations {
            outcomes[rule].verdict = Verdict::Fail;
            (self.sink)(violation);
        }
    }

    /// `applied` says for each rule whether it had a subject that met its conditions.
    pub fn finish(mut self, mut applied: impl Iterator<Item = bool>) -> Results<'r> {
        let outcomes = &mut self.results.outcomes;
        outcomes.retain(|outcome| applied.next() == Some(true) || outcome.verdict != Verdict::Pass);
        self.results
    }
}
