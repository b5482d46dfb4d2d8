//! Grades one exported model against one task.
//!
//! A [`CaseResult`] starts as passed, and each test can only lower its [`Grade`]. Shapes are
//! compared here if the task asks for profiles, and in `net_grading` if it asks for solids.

use std::collections::BTreeSet;
use std::sync::Arc;

use ifclint_check::rules::{Layer, Severity};
use ifclint_check::{Checked, Finding};
use ifclint_geometry::solid::Profile;
use ifclint_golden::{
    Aspects, Diff, Difference, Golden, GoldenEntry, Matching, Options, unit_ratio,
};
use ifclint_model::message::Value;
use ifclint_model::{Binding, Message, Verdict, message};
use ifclint_report::say;
use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::catalogue::Catalogue;
use super::{CaseResult, Grade, RuleFindings, ShapeComparison, Task};

impl CaseResult {
    /// With no file and no findings yet.
    pub(super) fn new(task: &Task, grade: Grade) -> Self {
        let (schema, file, reasons, findings, shapes, rules_passed) = Default::default();
        let (id, title) = (task.id.clone(), task.title.clone());
        Self { id, title, schema, grade, file, reasons, findings, shapes, rules_passed }
    }

    /// Each step runs only if those before it passed, so that the grade names the first cause.
    pub(super) fn of(
        task: &Task,
        checked: &Checked,
        tolerance: f64,
        catalogue: &Catalogue,
    ) -> Self {
        let is_declared = checked.is_ifc() && *checked.model.binding() == Binding::Declared;
        let schema = is_declared.then(|| checked.model.release());
        let mut result =
            Self { schema, findings: faults(checked), ..Self::new(task, Grade::Passed) };
        let is_invalid = |finding: &Finding| {
            finding.severity == Severity::Error && !finding.is_of_specification()
        };
        if checked.findings.iter().any(is_invalid) {
            result.grade = Grade::Invalid;
        } else if let Some(note) = checked.schema_note() {
            result.lower(Grade::Invalid, note);
        } else {
            result.require_decisions(checked);
        }
        if result.grade == Grade::Passed {
            let model = &checked.model;
            match task.comparison {
                ShapeComparison::Profiles => {
                    result.compare_profiles(
                        task,
                        &task.golden.like(model, Aspects::NONE),
                        tolerance,
                    );
                }
                ShapeComparison::Solids => result.compare_solids(task, model, tolerance),
            }
        }
        result.require_rules(task, checked, catalogue);
        result.require_specifications(task, checked);
        result
    }

    pub(super) fn lower(&mut self, grade: Grade, reason: Message) {
        self.grade = self.grade.max(grade);
        self.reasons.push(say(&reason));
    }

    /// An error may hide behind a rule that could not be evaluated.
    fn require_decisions(&mut self, checked: &Checked) {
        // A specification that is undecided makes the data wrong, and not the file invalid.
        let of_rules = checked.doubts.iter().filter(|doubt| doubt.layer != Layer::Ids);
        for doubt in of_rules.filter(|doubt| doubt.severity == Severity::Error) {
            let (rule, reason) = (&*doubt.rule, &doubt.reason);
            self.lower(Grade::Invalid, message!("{rule} is undecided: {reason}", rule, reason));
        }
    }

    fn compare_profiles(&mut self, task: &Task, actual: &Golden, tolerance: f64) {
        let is_asked_for = |name: &str| task.elements.contains_key(name);
        let others: Vec<_> = actual.elements.iter().filter(|it| !is_asked_for(&it.name)).collect();
        let others = &Value::all_of(others.iter().map(|element| Value::quoted(&element.name)));
        let options = Options { tolerance, matching: Matching::Name, ..Options::default() };
        let [expected, actual] = [task.golden.clone(), actual.only(is_asked_for)].map(anonymous);
        for difference in Diff::between(&expected, &actual, options).differences {
            let is_absent = |name| actual.elements.iter().all(|it| it.name != name);
            if let Some(name) =
                difference.old.map(GoldenEntry::name).filter(|&name| is_absent(name))
            {
                let reason = message!(
                    "no element with a body is named \"{name}\"; others: {others}",
                    name,
                    others
                );
                self.lower(Grade::WrongShape, reason);
            } else if !difference.change.keeps_shape() {
                self.grade = self.grade.max(Grade::WrongShape);
                self.reasons.extend(unit_slip(&difference).map(|slip| say(&slip)));
                self.shapes.push((&difference).into());
            } else if !keeps_parameters(&difference) {
                self.grade = self.grade.max(Grade::NotParametric);
                self.shapes.push((&difference).into());
            }
        }
    }

    /// A rule that the model's schema lacks is not required of it.
    fn require_rules(&mut self, task: &Task, checked: &Checked, catalogue: &Catalogue) {
        let has_passed_so_far = self.grade == Grade::Passed;
        let ids =
            task.rules.iter().filter_map(|id| catalogue.spelling(id, checked.model.release()));
        for id in BTreeSet::from_iter(ids) {
            match checked.verdicts.get(&*id) {
                Some(Verdict::Pass) => self.rules_passed.push(id),
                _ if !has_passed_so_far => {}
                Some(_) => self.lower(Grade::Invalid, message!("{id} must pass, and does not", id)),
                None => self.lower(Grade::Invalid, message!("{id} must apply, and does not", id)),
            }
        }
    }
}

/// Without GlobalIds and the names of profiles and openings, which no task prescribes and no diff should show.
fn anonymous(mut golden: Golden) -> Golden {
    let mut twins = FxHashMap::default();
    for element in &mut golden.elements {
        element.global_id.clear();
        for opening in &mut element.openings {
            opening.name.clear();
            opening.global_id.clear();
        }
        for section in element.sections_mut() {
            // The original is kept so that its address is not used again.
            let [_, twin] = twins.entry(Arc::as_ptr(&section.profile)).or_insert_with(|| {
                let twin = Profile { name: String::new(), ..Profile::clone(&section.profile) };
                [section.profile.clone(), Arc::new(twin)]
            });
            section.profile = twin.clone();
        }
    }
    golden
}

fn faults(checked: &Checked) -> Vec<RuleFindings> {
    let mut faults = IndexMap::new();
    for finding in &checked.findings {
        let first = || RuleFindings {
            rule: finding.rule.to_string(),
            severity: finding.severity,
            count: 0,
            instance: checked.step_name(finding),
            message: say(&finding.message()),
        };
        faults.entry((&finding.rule, finding.severity)).or_insert_with(first).count += 1;
    }
    faults.into_values().collect()
}

/// Whether the export has the same kinds of profile, still with dimensions. The kind alone is not
/// enough: a derived profile has its parent's dimensions, and none if that is a mere outline.
fn keeps_parameters(difference: &Difference) -> bool {
    let has_dimensions = |side: Option<GoldenEntry>| {
        let element = side.and_then(GoldenEntry::element);
        element
            .is_some_and(|element| element.profiles().all(|profile| !profile.dimensions.is_empty()))
    };
    let had_profiles =
        difference.old.and_then(GoldenEntry::element).is_some_and(|it| it.profiles().count() > 0);
    let loses_dimensions = || has_dimensions(difference.old) && !has_dimensions(difference.new);
    !had_profiles || difference.keeps_profile_entities() && !loses_dimensions()
}

/// Says so if a section has grown or shrunk by just the ratio of two length units.
fn unit_slip(difference: &Difference) -> Option<Message> {
    let [old, new] = [difference.old, difference.new].map(|side| {
        let [low, high] = side?.element()?.profiles().next()?.outline.bounds()?;
        Some(high - low)
    });
    let growth = new? / old?;
    let ratio = if growth.x > 1.0 { growth } else { growth.recip() };
    let unit = unit_ratio(ratio.x).filter(|&unit| unit_ratio(ratio.y) == Some(unit))?;
    let (subject, times) = (&difference.subject, Value::significant(unit, 4));
    Some(match growth.x > 1.0 {
        true => {
            message!("{subject} is {times} times too large: check the length unit", subject, times)
        }
        false => {
            message!("{subject} is {times} times too small: check the length unit", subject, times)
        }
    })
}
