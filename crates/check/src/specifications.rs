//! The `ids` layer: each specification is a rule, and each failed requirement a finding.

use std::sync::Arc;

use ifclint_ids::{Failure, Ids, Specification, SpecificationOutcome};
use ifclint_model::{Message, Model, Verdict, input, message};
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use sha2::{Digest, Sha256};
use web_time::Instant;

use super::{Basis, Checked, Checker, Cost, Doubt, Finding, Purpose, Variant, audit};
use crate::finding::Pool;
use crate::rules::{Layer, Mender, Severity, unmet};

/// One specification, and how a model fared.
pub struct SpecificationResult {
    pub rule: Arc<str>,
    /// The IDS file, and its title.
    pub source: (String, Option<String>),
    pub name: String,
    pub identifier: Option<String>,
    pub description: Option<String>,
    pub instructions: Option<String>,
    /// What it applies to.
    pub scope: Message,
    pub requirements: Vec<RequirementResult>,
    /// Its failures have become findings.
    pub outcome: SpecificationOutcome,
}

pub struct RequirementResult {
    pub demand: Message,
    pub instructions: Option<String>,
    /// How many elements fail it.
    pub failed: usize,
}

impl Checker<'_> {
    pub(super) fn run_specifications(&self, checked: &mut Checked) {
        for ids in self.ids.files() {
            let selected = ids
                .specifications
                .iter()
                .filter(|specification| self.selection.admits([&specification.rule], Layer::Ids));
            let selected = Vec::from_iter(selected);
            let model = &checked.model;
            let timed = selected.par_iter().map(|specification| {
                let started = Instant::now();
                (specification.evaluate(model), started.elapsed())
            });
            for (specification, (outcome, time)) in selected.iter().zip(timed.collect::<Vec<_>>()) {
                checked.costs.push(Cost {
                    layer: Layer::Ids,
                    work: specification.rule.to_string(),
                    time,
                });
                self.add_result(checked, ids, specification, outcome);
            }
            if !selected.is_empty() {
                audit::add_warnings(self.selection, checked, ids);
            }
        }
    }

    fn add_result(
        &self,
        checked: &mut Checked,
        ids: &Ids,
        specification: &Specification,
        mut outcome: SpecificationOutcome,
    ) {
        let rule = &specification.rule;
        let mut requirements =
            Vec::from_iter(specification.requirements.iter().map(|requirement| {
                RequirementResult {
                    demand: requirement.demand(),
                    instructions: requirement.instructions.clone(),
                    failed: 0,
                }
            }));
        let severity = self.selection.severity([rule], Layer::Ids, Severity::Error);
        let prototypes =
            Prototypes::of(specification, input::shareable(&ids.document.name), severity);
        let mut pool = Pool::default();
        for failure in std::mem::take(&mut outcome.failures) {
            if let Some(index) = failure.requirement {
                requirements[index].failed += 1;
            }
            pool.extend([prototypes.finding(failure, &checked.model)]);
        }
        checked.findings.append(&mut pool.findings);
        if specification.is_optional()
            && outcome.applicable == 0
            && outcome.verdict == Verdict::Pass
        {
            checked.own_rules.idle.push(rule.clone());
        } else {
            checked.verdicts.insert(rule.clone(), outcome.verdict);
        }
        checked.own_rules.selected.insert(rule.clone());
        let summary = Message::verbatim(&specification.name);
        let why = specification.description.as_deref().map(Message::verbatim).unwrap_or_default();
        checked.purposes.insert(rule.clone(), Purpose { summary, why });
        if let Some((subjects, reason)) = outcome.doubt.take() {
            checked.doubts.push(Doubt {
                rule: rule.clone(),
                layer: Layer::Ids,
                severity,
                basis: Basis::Requirements,
                is_raised: false,
                is_known: false,
                subjects,
                reason,
            });
        }
        checked.specifications.push(SpecificationResult {
            rule: rule.clone(),
            source: (ids.document.name.clone(), ids.title.clone()),
            name: specification.name.clone(),
            identifier: specification.identifier.clone(),
            description: specification.description.clone(),
            instructions: specification.instructions.clone(),
            scope: specification.scope(),
            requirements,
            outcome,
        });
    }
}

/// What all the findings of a specification, or of one of its requirements, have in common.
struct Prototypes {
    general: Finding,
    by_requirement: Vec<Finding>,
}

impl Prototypes {
    fn of(specification: &Specification, file: &str, severity: Severity) -> Self {
        let instructions = |text: &Option<String>| text.as_deref().map(Message::verbatim);
        let (mended_by, help) = match &specification.unclear {
            Some(flaw) => (
                Mender::Author,
                message!("{help} `ifclint check {file}` shows where.", help = &flaw.help, file),
            ),
            None => {
                (Mender::Modeller, instructions(&specification.instructions).unwrap_or_default())
            }
        };
        let (rule, headline) = (specification.rule.clone(), unmet(&specification.name));
        let general =
            Finding::error(rule, Layer::Ids, headline, Message::default(), help).with(|kind| {
                (kind.basis, kind.mended_by, kind.severity) =
                    (Basis::Requirements, mended_by, severity);
            });
        let by_requirement = specification.requirements.iter().map(|requirement| {
            let digest = Sha256::digest(requirement.key());
            let finding = general.clone().with(|kind| {
                kind.variant =
                    Variant::Requirement(u32::from_le_bytes(std::array::from_fn(|at| digest[at])));
                kind.help = instructions(&requirement.instructions).unwrap_or(kind.help.clone());
            });
            requirement.topic().into_iter().fold(finding, Finding::subtitled)
        });
        Self { by_requirement: by_requirement.collect(), general }
    }

    fn finding(&self, failure: Failure, model: &Model) -> Finding {
        let Failure { instance, requirement, message, span, clues } = failure;
        let prototype = requirement.map_or(&self.general, |index| &self.by_requirement[index]);
        let finding = prototype.clone().saying(message).with_clues(clues);
        finding.at(instance).located(span).or_at_keyword(model)
    }
}

impl Checker<'_> {
    /// A delivery meets a required specification if it applies in any of its models.
    pub(super) fn pool_specifications(&self, models: &mut [Checked]) {
        let results = models.iter().flat_map(|checked| &checked.specifications);
        let applied = results.filter(|result| result.outcome.applicable > 0);
        let applied = FxHashSet::from_iter(applied.map(|result| result.rule.clone()));
        for checked in models.iter_mut().filter(|checked| checked.is_ifc()) {
            let unapplied = checked.specifications.iter_mut().filter(|result| {
                result.outcome.applicable == 0 && result.outcome.verdict == Verdict::Fail
            });
            for SpecificationResult { rule, outcome, .. } in
                unapplied.filter(|it| applied.contains(&it.rule))
            {
                checked.findings.retain(|finding| finding.rule != *rule);
                let is_in_doubt = checked.doubts.iter().any(|doubt| doubt.rule == *rule);
                outcome.verdict = if is_in_doubt { Verdict::Undecided } else { Verdict::Pass };
                outcome.summary = message!("nothing applies here, but in another model");
                (outcome.notes, outcome.notes_in_failure) = (Vec::new(), 0);
                checked.verdicts.insert(rule.clone(), outcome.verdict);
            }
            checked.standings = Basis::ALL.map(|basis| self.standing(checked, basis));
        }
    }
}
