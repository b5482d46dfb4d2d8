//! The `ids` layer: each specification is a rule, and each failed requirement a finding.

use std::sync::Arc;

use ifclint_ids::{Failure, Ids, Specification, SpecificationOutcome};
use ifclint_model::{Model, Verdict, input, words};
use rayon::prelude::*;
use sha2::{Digest, Sha256};
use web_time::Instant;

use super::{Basis, Checked, Checker, Cost, Doubt, Finding, audit};
use crate::rules::{Layer, Mender, Severity};

/// One specification, and how a model fared.
pub struct SpecificationResult {
    pub rule: Arc<str>,
    /// The IDS file, and its title.
    pub source: (String, Option<String>),
    pub name: String,
    pub identifier: Option<String>,
    pub description: Option<String>,
    pub instructions: Option<String>,
    /// What it applies to, in words.
    pub scope: String,
    pub requirements: Vec<RequirementResult>,
    /// Its failures have become findings.
    pub outcome: SpecificationOutcome,
}

pub struct RequirementResult {
    pub demand: String,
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
        let templates = Templates::of(specification, input::shareable(&ids.document.name));
        let severity = self.selection.severity([rule], Layer::Ids, Severity::Error);
        for failure in std::mem::take(&mut outcome.failures) {
            if let Some(index) = failure.requirement {
                requirements[index].failed += 1;
            }
            checked
                .findings
                .push(Finding { severity, ..templates.finding(failure, &checked.model) });
        }
        if specification.is_optional()
            && outcome.applicable == 0
            && outcome.verdict == Verdict::Pass
        {
            checked.idle_rules.push(rule.clone());
        } else {
            checked.verdicts.insert(rule.clone(), outcome.verdict);
        }
        checked.own_rules.insert(rule.clone());
        checked.summaries.insert(rule.clone(), specification.name.clone());
        checked.reasons.insert(rule.clone(), specification.description.clone().unwrap_or_default());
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
struct Templates {
    general: Finding,
    by_requirement: Vec<Finding>,
}

impl Templates {
    fn of(specification: &Specification, file: &str) -> Self {
        let (mended_by, help) = match &specification.unclear {
            Some(flaw) => {
                (Mender::Author, format!("{} `ifclint check {file}` shows where.", flaw.help))
            }
            None => (Mender::Modeller, specification.instructions.clone().unwrap_or_default()),
        };
        let general = Finding {
            basis: Basis::Requirements,
            mended_by,
            ..Finding::error(
                specification.rule.clone(),
                Layer::Ids,
                words::unmet(&specification.name),
                "",
                help,
            )
        };
        let by_requirement = specification.requirements.iter().map(|requirement| {
            let digest = Sha256::digest(requirement.key());
            Finding {
                variant: u32::from_le_bytes(std::array::from_fn(|index| digest[index])),
                headline: requirement.topic().map_or(general.headline.clone(), |topic| {
                    format!("{} ({topic})", general.headline).into()
                }),
                help: requirement.instructions.as_deref().map_or(general.help.clone(), Into::into),
                ..general.clone()
            }
        });
        Self { by_requirement: by_requirement.collect(), general }
    }

    fn finding(
        &self,
        Failure { instance, requirement, message, span, clues }: Failure,
        model: &Model,
    ) -> Finding {
        let template = requirement.map_or(&self.general, |index| &self.by_requirement[index]);
        let file = model.file();
        let span = span.or_else(|| Some(file.keyword_span(&file.records()[instance?.index()])));
        Finding { instance, message, span, clues, ..template.clone() }
    }
}
