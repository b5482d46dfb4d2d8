//! Runs the examples that stand beside each rule.
//!
//! `shorthand` parses an example, and `writer` spells it as a file of one schema, with values from
//! `filler` for what it leaves out. [`try_rule`] runs the rule on each such file. The [`Trial`]
//! that it gives has a problem for each wrong verdict, and for each part of the rule that nothing
//! tests. `fixes` holds each fix to its own example.

mod filler;
mod fixes;
mod shorthand;
mod writer;

use std::fmt;

use ifclint_geometry::solid::ModelWithSolids;
use ifclint_model::schema::Release;
use ifclint_model::step::RecordId;
use ifclint_model::{Health, Message, Model, ValueFlawKind, Verdict, message, words};
use indexmap::IndexSet;

use super::spec::{self, Example};
use super::{Layer, Mender, Program, Rule, RuleSet, Session, Violation};
use crate::together::{ClashSettings, Federation, Participant};
use writer::Unwritable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expectation {
    Pass,
    Fail,
    NotApplicable,
}

impl fmt::Display for Expectation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::NotApplicable => "na",
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExampleProblemKind {
    MissedFinding,
    FalseAlarm,
    /// The example is malformed, missing, or does not exercise the rule.
    BadExample,
}

#[derive(Debug)]
pub struct ExampleProblem {
    pub kind: ExampleProblemKind,
    pub description: Message,
}

/// What came of a rule's examples.
#[derive(Debug, Default)]
pub struct Trial {
    /// Each example counts once for each schema that it ran in.
    pub runs: usize,
    pub problems: Vec<ExampleProblem>,
    pub messages: Vec<Told>,
}

/// What a failing example is told.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Told {
    pub headline: Message,
    pub mended_by: Mender,
    pub message: Message,
    /// The text that each marks, and its remark.
    pub labels: Vec<(String, Message)>,
    pub help: Message,
}

impl Told {
    fn of(violation: &Violation, model: &Model) -> Self {
        let labels = violation.labels.iter();
        Self {
            headline: violation.headline.clone(),
            mended_by: violation.mended_by,
            message: violation.message.clone(),
            labels: labels
                .map(|(span, it)| (model.file().text(*span).into(), it.clone()))
                .collect(),
            help: violation.help.clone(),
        }
    }
}

/// A check that an example has failed.
#[derive(PartialEq)]
struct FailedCheck {
    check: usize,
    /// The `except` entry that held, counted from one; zero if none did.
    exception: usize,
}

impl Trial {
    fn bad(&mut self, description: String) {
        let description = Message::of_text(&description);
        self.problems.push(ExampleProblem { kind: ExampleProblemKind::BadExample, description });
    }
}

impl Rule {
    /// Each example with what is expected of it and its number among its like.
    pub fn examples(&self) -> impl Iterator<Item = (Expectation, usize, &Example)> {
        let examples = &self.spec.examples;
        let lists = [
            (Expectation::Pass, &examples.pass),
            (Expectation::Fail, &examples.fail),
            (Expectation::NotApplicable, &examples.na),
        ];
        lists.into_iter().flat_map(|(expected, list)| {
            list.iter().zip(1..).map(move |(example, number)| (expected, number, example))
        })
    }
}

/// Runs every example of a rule in every schema that can express it. In each schema the rule must
/// be seen to pass and to fail, and each of its checks must be seen to fail somewhere.
pub fn try_rule(set: &RuleSet, rule: &Rule) -> Trial {
    let mut trial = Trial::default();
    let mut shown = Vec::new();
    let mut failed_checks = Vec::new();
    for (expected, number, example) in rule.examples() {
        let runs_before = trial.runs;
        for release in rule.releases().into_iter().filter(|&release| example.is_for(release)) {
            let name = format!("{expected} example {number} in {release}");
            match write_models(set, rule, release, example) {
                Err(Unwritable::OtherSchema(_)) => {}
                Err(Unwritable::Malformed(reason)) => trial.bad(format!("{name}: {reason}")),
                Ok(sources) => {
                    shown.push((expected, release));
                    let models = Vec::from_iter(
                        sources.into_iter().map(|it| Model::parse(it.into_bytes()).into()),
                    );
                    judge(set, rule, &models, (expected, &name), &mut trial, &mut failed_checks);
                }
            }
        }
        if trial.runs == runs_before
            && let Some(family) = set.families().find(|family| family[0].is_written_with(rule))
            && let Some(reason) = why_idle(set, family, example)
        {
            trial.bad(format!("{expected} example {number} runs in no schema: {reason}"));
        }
    }
    let can_fail = !rule.is_coverage() && rule.spec.examples.cannot_fail.is_none();
    let needed = [Some(Expectation::Pass), can_fail.then_some(Expectation::Fail)];
    for release in rule.releases() {
        for expected in
            needed.into_iter().flatten().filter(|&expected| !shown.contains(&(expected, release)))
        {
            trial.bad(format!("no {expected} example can be written in {release}"));
        }
    }
    if can_fail && trial.problems.is_empty() {
        report_untested_checks(rule, &failed_checks, &mut trial);
    }
    fixes::try_fixes(set, rule, &mut trial);
    trial
}

/// Each check that can fail must have failed in its own words, and in those of each exception.
fn report_untested_checks(rule: &Rule, failed_checks: &[FailedCheck], trial: &mut Trial) {
    let releases = rule.releases();
    for (index, check) in rule.checks().enumerate() {
        let is_used = releases.iter().any(|&release| spec::admits(check.schemas, release));
        if !is_used || check.require.is_none() {
            continue;
        }
        let number = index + 1;
        for exception in 0..=check.exceptions.len() {
            if !failed_checks.contains(&FailedCheck { check: index, exception }) {
                trial.bad(match exception {
                    0 => format!("no example fails check {number}"),
                    _ => format!("no example meets exception {exception} of check {number}"),
                });
            }
        }
    }
}

/// Why an example suits no schema of any of the rules that share it, if that is so.
pub(super) fn why_idle(set: &RuleSet, family: &[Rule], example: &Example) -> Option<String> {
    let mut reasons = IndexSet::new();
    for rule in family {
        for release in rule.releases().into_iter().filter(|&release| example.is_for(release)) {
            match write_models(set, rule, release, example) {
                Err(Unwritable::OtherSchema(reason)) => reasons.insert(reason),
                Ok(_) | Err(Unwritable::Malformed(_)) => return None,
            };
        }
    }
    if reasons.is_empty() {
        return Some("the rule is in none of the example's schemas".into());
    }
    Some(words::listed(reasons.iter(), "and"))
}

/// In the `coordination` layer, `---` starts the next model of an example.
fn write_models(
    set: &RuleSet,
    rule: &Rule,
    release: Release,
    example: &Example,
) -> Result<Vec<String>, Unwritable> {
    let data = rule.fill(example.data());
    let most = if rule.layer == Layer::Coordination { usize::MAX } else { 1 };
    data.splitn(most, "---").map(|model| writer::write(set, rule, release, model)).collect()
}

/// Each example of a rule as a model, in each schema that can express it.
pub fn models(set: &RuleSet, rule: &Rule) -> Vec<Model> {
    let mut models = Vec::new();
    for (_, _, example) in rule.examples() {
        for release in rule.releases().into_iter().filter(|&release| example.is_for(release)) {
            let sources = write_models(set, rule, release, example).into_iter().flatten();
            models.extend(sources.map(|text| Model::parse(text.into_bytes())));
        }
    }
    models
}

/// Runs the rule on one example in one schema, which problems call by `name`.
fn judge(
    set: &RuleSet,
    rule: &Rule,
    models: &[ModelWithSolids],
    (expected, name): (Expectation, &str),
    trial: &mut Trial,
    failed_checks: &mut Vec<FailedCheck>,
) {
    trial.runs += 1;
    if let Some(defect) = models.iter().find_map(|model| defect(model)) {
        return trial.bad(format!("{name}: {defect}"));
    }
    let names = Vec::from_iter((1..=models.len()).map(|number| format!("model-{number}.ifc")));
    let settings = ClashSettings::for_examples();
    let federation = (rule.layer == Layer::Coordination).then(|| {
        let all =
            models.iter().zip(&names).map(|(it, name)| Participant::without_history(it, name));
        Federation::new(all.collect(), &settings)
    });
    let (mut outcomes, told_before) = (Vec::new(), trial.messages.len());
    for model in models {
        let program = match Program::compile(set, [rule], model) {
            Ok(program) => program,
            Err(error) => return trial.bad(format!("{name}: {error}")),
        };
        let (results, violations) = Session::new(model, &program).among(federation.as_ref()).run();
        outcomes.extend(results.outcomes);
        for violation in &violations {
            failed_checks
                .push(FailedCheck { check: violation.check, exception: violation.exception });
            trial.messages.push(Told::of(violation, model));
        }
    }
    let outcome = outcomes.iter().max_by_key(|outcome| outcome.verdict);
    let (kind, description) = match (expected, outcome.map(|outcome| outcome.verdict)) {
        (Expectation::Pass, Some(Verdict::Pass))
        | (Expectation::Fail, Some(Verdict::Fail))
        | (Expectation::NotApplicable, None) => return,
        (_, Some(Verdict::Undecided)) => {
            let doubts = outcome.and_then(|outcome| outcome.doubts.as_ref());
            let reason = doubts.map(|doubts| Message::from(doubts.reason.clone()));
            (
                ExampleProblemKind::BadExample,
                message!("undecided, because {reason}", reason = reason.unwrap_or_default()),
            )
        }
        (_, Some(Verdict::Fail)) => {
            let message = trial.messages.get(told_before).map(|it| it.message.clone());
            (ExampleProblemKind::FalseAlarm, message.unwrap_or_default())
        }
        (Expectation::Fail, _) => {
            (ExampleProblemKind::MissedFinding, message!("the rule finds nothing"))
        }
        (Expectation::Pass, _) => {
            (ExampleProblemKind::BadExample, message!("the rule does not apply"))
        }
        (Expectation::NotApplicable, _) => {
            (ExampleProblemKind::BadExample, message!("the rule applies"))
        }
    };
    trial.problems.push(ExampleProblem {
        kind,
        description: message!("{name}: {description}", name, description),
    });
}

/// What makes an example unfit to prove anything. It may leave out what the rule does not read.
fn defect(model: &Model) -> Option<String> {
    let file = model.file();
    if let Some(fault) = file.faults().first() {
        return Some(format!("`{}` is not valid ISO 10303-21", file.text(fault.span)));
    }
    let mut defect = None;
    for (record, index) in file.records().iter().zip(0..) {
        let text = file.text(file.span(record));
        let Some(instance) = model
            .instance(RecordId(index))
            .filter(|instance| model.health(instance.id()) == Health::Sound)
        else {
            return Some(format!("`{text}` does not fit the schema"));
        };
        instance.for_each_flaw(|flaw| {
            if matches!(
                flaw.kind,
                ValueFlawKind::WrongType { .. }
                    | ValueFlawKind::UnknownItem { .. }
                    | ValueFlawKind::Dangling
            ) {
                let (value, attribute) = (flaw.value.written(), flaw.attribute.name);
                defect.get_or_insert(format!("`{value}` does not suit {attribute} in `{text}`"));
            }
        });
    }
    defect
}
