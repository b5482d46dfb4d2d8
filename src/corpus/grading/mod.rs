//! Grades one exported model against one task.
//!
//! A [`CaseResult`] starts as passed, and each test can only lower its [`Grade`]. The four
//! [`Criterion`]s are judged apart, so that a fault under one hides none under another: `validity`
//! takes the standard and the view, `profiles` or `solids` the shapes, and `data` the rest. In a
//! suite that grades whole exports, `extras` finds what the task lacks. `round_trip` compares an
//! export with the model that was imported.

mod bodies;
mod data;
mod extras;
mod profiles;
mod round_trip;
mod solid_words;
mod solids;
mod validity;

use ifclint_check::rules::{Layer, Severity};
use ifclint_check::{Basis, Checked, Finding, Variant};
use ifclint_geometry::solid::ModelWithSolids;
use ifclint_model::{Binding, message};
use ifclint_report::say;
use indexmap::IndexMap;

pub use bodies::class_of;

use super::catalogue::Catalogue;
use super::{CaseResult, Criterion, Error, Grade, RuleFindings, ShapeComparison, Suite, Task};
use bodies::Bodies;

impl CaseResult {
    pub(super) fn of(
        suite: &Suite,
        task: &Task,
        checked: Checked,
        catalogue: &Catalogue,
    ) -> Result<Self, Error> {
        let is_declared = checked.is_ifc() && *checked.model.binding() == Binding::Declared;
        let schema = is_declared.then(|| checked.model.release());
        let mut result = Self { schema, ..Self::new(task, Grade::Passed) };
        result.begin(Criterion::Validity);
        result.count_findings(suite, task, &checked);
        result.require_decisions(&checked);
        if !checked.is_ifc() {
            return Ok(result);
        }
        result.require_view(suite, &checked);
        result.compare_shapes(suite, task, &checked.model);
        result.require_rules(task, &checked, catalogue);
        result.begin(Criterion::Data);
        result.require_specifications(task, &checked);
        if suite.is_round_trip {
            result.require_imported_data(task, &checked.model, suite.tolerance);
        }
        if let Some(agreement) = &suite.agreement {
            result.require_quality(task, &checked);
            result.require_agreement(task, agreement, &checked.model)?;
        }
        result.require_data_rules(task, checked.model)?;
        Ok(result)
    }

    fn compare_shapes(&mut self, suite: &Suite, task: &Task, model: &ModelWithSolids) {
        self.begin(Criterion::Shape);
        let export = Bodies::of(model, task);
        let answers = match task.comparison {
            ShapeComparison::Profiles => self.compare_profiles(task, &export, suite.tolerance),
            ShapeComparison::Solids => self.compare_solids(task, &export, suite.tolerance),
        };
        if self.has_passed(Criterion::Validity) {
            for damage in &export.golden.damage {
                self.lower(Grade::Invalid, message!("the model is damaged: {damage}", damage));
            }
        }
        if suite.grades_whole_exports() {
            if task.comparison == ShapeComparison::Profiles {
                self.require_classes(task, &answers);
            }
            self.forbid_doubled_items(task, &export, model, suite.tolerance);
            self.forbid_extras(task, &export, model, answers);
        }
    }

    /// Lists the findings by rule, and lets those fail the case that count in this suite.
    fn count_findings(&mut self, suite: &Suite, task: &Task, checked: &Checked) {
        let criterion = |finding: &Finding| match (finding.layer, finding.basis) {
            (Layer::View, Basis::Standard) => suite.grades_views().then_some(Criterion::View),
            (_, Basis::Quality) => (suite.grades_whole_exports() && !task.waives(&finding.rule))
                .then_some(Criterion::Data),
            _ if finding.severity != Severity::Error => None,
            _ if finding.is_of_specification() => Some(Criterion::Data),
            _ => Some(Criterion::Validity),
        };
        let mut rules = IndexMap::new();
        for finding in &checked.findings {
            let first = || RuleFindings {
                rule: finding.rule.to_string(),
                severity: finding.severity,
                criterion: criterion(finding),
                count: 0,
                instance: checked.step_name(finding),
                message: say(&finding.message()),
            };
            let item = Some(&finding.variant).filter(|it| matches!(it, Variant::Item { .. }));
            rules.entry((&finding.rule, finding.severity, item)).or_insert_with(first).count += 1;
        }
        for criterion in rules.values().filter_map(|findings| findings.criterion) {
            let grade =
                if criterion == Criterion::Data { Grade::WrongData } else { Grade::Invalid };
            self.fail(criterion, grade, None);
        }
        self.findings = rules.into_values().collect();
    }
}
