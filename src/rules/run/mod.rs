//! Runs a program over a model.

mod judge;
mod results;
mod values;

use std::sync::OnceLock;
use std::sync::atomic::AtomicBool;

use rayon::prelude::*;

pub use super::eval::Label;
pub use results::{Results, Verdict, Violation};

use super::program::{Program, Subject};
use super::value::Evaluated;
use crate::model::Model;
use crate::schema::Entity;
use crate::step::RecordId;
use judge::Judge;
use values::ValueChecks;

/// Each task starts with nothing remembered, and their size is fixed, so that results are the same
/// on any number of threads.
const INSTANCES_PER_TASK: usize = 512;

pub struct Session<'m> {
    model: &'m Model,
    program: &'m Program<'m>,
    shared: Vec<OnceLock<Evaluated<'m>>>,
    value_checks: ValueChecks,
    /// For each rule, whether it has applied. A coverage rule then need not look further.
    applied: Vec<AtomicBool>,
}

/// What is to be done for each instance of one entity.
struct Plan {
    checks: Vec<usize>,
    /// The attributes that may hold a value of a type that has rules.
    ruled_attributes: Vec<usize>,
}

enum Task<'a> {
    Model { check: usize },
    Instances(&'a Plan, &'a [RecordId]),
}

impl<'m> Session<'m> {
    pub fn new(model: &'m Model, program: &'m Program<'m>) -> Self {
        Self {
            model,
            program,
            shared: program.functions.iter().map(|_| OnceLock::new()).collect(),
            value_checks: ValueChecks::new(model.schema(), program),
            applied: program.rules.iter().map(|_| AtomicBool::new(false)).collect(),
        }
    }

    pub fn run(&self) -> Results<'m> {
        let model = self.model;
        let present = model.schema().entities().iter().map(|it| (it, model.ids_of_exactly(it)));
        let plans: Vec<_> = present
            .filter(|(_, ids)| !ids.is_empty())
            .map(|(it, ids)| (self.plan(it), ids))
            .collect();

        let checks = self.program.checks.iter().enumerate();
        let whole = checks.filter(|(_, check)| matches!(check.subject, Subject::Model));
        let mut tasks: Vec<_> = whole.map(|(check, _)| Task::Model { check }).collect();
        for (plan, ids) in &plans {
            if !plan.checks.is_empty() || !plan.ruled_attributes.is_empty() {
                tasks.extend(ids.chunks(INSTANCES_PER_TASK).map(|ids| Task::Instances(plan, ids)));
            }
        }
        let perform = |task| self.perform(task);
        let tallies: Vec<_> = if model.record_count() <= INSTANCES_PER_TASK {
            tasks.iter().map(perform).collect()
        } else {
            tasks.par_iter().with_max_len(1).map(perform).collect()
        };
        Results::gather(self, tallies)
    }

    fn plan(&self, entity: &Entity) -> Plan {
        let is_subject = |&check: &usize| {
            matches!(&self.program.checks[check].subject,
                Subject::Instances(entities) if entities.contains(entity.id.index()))
        };
        let is_ruled = |&index: &usize| self.value_checks.reach(entity.attributes[index].ty);
        Plan {
            checks: (0..self.program.checks.len()).filter(is_subject).collect(),
            ruled_attributes: (0..entity.attributes.len()).filter(is_ruled).collect(),
        }
    }

    fn perform(&self, task: &Task) -> results::Tally<'m> {
        let mut judge = Judge::new(self);
        match *task {
            Task::Model { check } => judge.timed(Some(check), |judge| judge.model(check)),
            Task::Instances(plan, ids) => {
                let instances = || ids.iter().filter_map(|&id| self.model.instance(id));
                for &check in &plan.checks {
                    judge.timed(Some(check), |judge| {
                        instances().for_each(|it| judge.instance(check, it))
                    });
                }
                for &attribute in &plan.ruled_attributes {
                    judge.timed(None, |judge| {
                        instances().for_each(|it| self.value_checks.judge(judge, it, attribute))
                    });
                }
            }
        }
        judge.tally
    }
}
