//! Runs a program over a model.
//!
//! A [`Session`] cuts the work into jobs: one for each check of the whole model, and one for each
//! stretch of the file. A [`Judge`] does one job and fills a tally, which the [`Collector`] adds to
//! the [`Results`]. `values` finds the subjects of the rules of defined types.

mod judge;
mod results;
mod values;

use std::ops::{Range, RangeInclusive};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Mutex, OnceLock, PoisonError};

use ifclint_geometry::solid::ModelWithSolids;
use ifclint_model::Model;
use ifclint_model::schema::Entity;
use ifclint_model::step::RecordId;
use rayon::prelude::*;

pub use results::{Results, RuleOutcome, Violation};

use super::builtins::Context;
use super::program::{Program, Subject};
use super::value::Evaluated;
use crate::together::Federation;
use judge::Judge;
use results::{Collector, Sink};
use values::ValueChecks;

/// A job judges one stretch of the file, whose records mostly refer to each other and fit a core's
/// cache together. It starts with nothing remembered, and its length depends on the file alone, so
/// that results are the same on any number of threads.
const RECORDS_PER_JOB: RangeInclusive<usize> = 512..=8192;
/// A small file is cut into about this many, so that all threads have work.
const FEWEST_JOBS: usize = 64;

/// Is told what share of the work is done, from 0 to 1, by whichever thread has done a piece.
pub type Watcher<'w> = &'w (dyn Fn(f64) + Sync);

pub struct Session<'m> {
    model: &'m Model,
    context: Context<'m>,
    program: &'m Program<'m>,
    shared: Vec<OnceLock<Evaluated<'m>>>,
    value_checks: ValueChecks,
    /// For each rule, whether it has applied. A coverage rule then need not look further.
    applied: Vec<AtomicBool>,
}

/// What is to be done for each instance of one entity.
struct Plan<'m> {
    instances: &'m [RecordId],
    checks: Vec<usize>,
    /// The attributes that may hold a value of a type that has rules.
    ruled_attributes: Vec<usize>,
}

enum Job {
    Model { check: usize },
    Stretch(Range<usize>),
}

impl<'m> Session<'m> {
    pub fn new(model: &'m ModelWithSolids, program: &'m Program<'m>) -> Self {
        Self {
            model,
            context: Context::new(model, program.needs_solids),
            program,
            shared: program.functions.iter().map(|_| OnceLock::new()).collect(),
            value_checks: ValueChecks::new(model.schema(), program),
            applied: program.rules.iter().map(|_| AtomicBool::new(false)).collect(),
        }
    }

    /// Lets the rules see the other models of a federation that this one is in.
    pub(crate) fn among(mut self, federation: Option<&'m Federation<'m>>) -> Self {
        self.context.federation = federation;
        self
    }

    /// The results, and all violations.
    pub fn run(&self) -> (Results<'m>, Vec<Violation<'m>>) {
        let mut violations = Vec::new();
        (self.run_into(&mut |violation| violations.push(violation), &|_| {}), violations)
    }

    pub fn run_into(&self, sink: Sink<'_, 'm>, watcher: Watcher) -> Results<'m> {
        let entities = self.model.schema().entities().iter();
        let plans: Vec<_> = entities.filter_map(|entity| self.plan(entity)).collect();

        let checks = self.program.checks.iter().enumerate();
        let whole = checks.filter(|(_, check)| matches!(check.subject, Subject::Model));
        let count = self.model.record_count();
        let length = (count / FEWEST_JOBS).clamp(*RECORDS_PER_JOB.start(), *RECORDS_PER_JOB.end());
        let stretches =
            (0..count).step_by(length).map(|start| Job::Stretch(start..count.min(start + length)));
        let jobs: Vec<_> = whole.map(|(check, _)| Job::Model { check }).chain(stretches).collect();

        let done = AtomicUsize::new(0);
        let collector = Mutex::new(Collector::new(&self.program.rules, sink));
        let perform = |(number, job)| {
            let tally = self.perform(job, &plans);
            collector.lock().unwrap_or_else(PoisonError::into_inner).hand_in(number, tally);
            watcher((done.fetch_add(1, Relaxed) + 1) as f64 / jobs.len() as f64);
        };
        if count <= length {
            jobs.iter().enumerate().for_each(perform);
        } else {
            // A bridge hands out the jobs in order, so that few tallies wait for earlier ones.
            jobs.iter().enumerate().par_bridge().for_each(perform);
        }
        let collector = collector.into_inner().unwrap_or_else(PoisonError::into_inner);
        collector.finish(self.applied.iter().map(|applied| applied.load(Relaxed)))
    }

    fn plan(&self, entity: &Entity) -> Option<Plan<'m>> {
        let instances = Some(self.model.ids_of_exactly(entity)).filter(|ids| !ids.is_empty())?;
        let is_subject = |&check: &usize| {
            matches!(&self.program.checks[check].subject,
                Subject::Instances(entities) if entities.contains(entity.id.index()))
        };
        let is_ruled = |&index: &usize| self.value_checks.reach(entity.attributes[index].ty);
        Some(Plan {
            instances,
            checks: (0..self.program.checks.len()).filter(is_subject).collect(),
            ruled_attributes: (0..entity.attributes.len()).filter(is_ruled).collect(),
        })
    }

    fn perform(&self, job: &Job, plans: &[Plan]) -> results::Tally<'m> {
        let mut judge = Judge::new(self);
        match job {
            &Job::Model { check } => judge.timed(Some(check), |judge| judge.model(check)),
            Job::Stretch(records) => {
                plans.iter().for_each(|plan| self.follow(plan, records, &mut judge));
            }
        }
        judge.tally
    }

    /// Whether it is the check of a coverage rule that has already applied.
    fn is_settled(&self, check: usize) -> bool {
        let check = &self.program.checks[check];
        check.demand.is_none() && self.applied[check.rule].load(Relaxed)
    }

    fn share_condition(&self, one: usize, other: usize) -> bool {
        let [one, other] = [one, other].map(|check| &self.program.checks[check]);
        one.rule == other.rule && one.has_rule_condition && other.has_rule_condition
    }

    fn follow(&self, plan: &Plan, records: &Range<usize>, judge: &mut Judge<'_, 'm>) {
        let place = |record| plan.instances.partition_point(|id| id.index() < record);
        let ids = &plan.instances[place(records.start)..place(records.end)];
        if ids.is_empty() {
            return;
        }
        let instances = || ids.iter().filter_map(|&id| self.model.instance(id));
        for checks in plan.checks.chunk_by(|&one, &next| self.share_condition(one, next)) {
            if !checks.iter().all(|&check| self.is_settled(check)) {
                judge.timed(Some(checks[0]), |judge| judge.instances(checks, instances()));
            }
        }
        for &attribute in &plan.ruled_attributes {
            judge.timed(None, |judge| {
                instances().for_each(|it| self.value_checks.judge(judge, it, attribute))
            });
        }
    }
}
