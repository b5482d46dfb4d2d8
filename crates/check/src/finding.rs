//! Findings, and all that is known of one checked file.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use glam::DVec3;
use ifclint_model::schema::Entity;
use ifclint_model::step::{Position, RecordId, Span};
use ifclint_model::{Clues, Model, Verdict};

use super::{Basis, Doubt, SpecificationResult, Standing};
use crate::rules::{Label, Layer, Mender, Rule, Severity, Violation};

/// A variant holds the number of a check, and above that the number of its exception.
const CHECKS_PER_RULE: usize = 1 << 16;

#[derive(Clone, Debug)]
pub struct Finding {
    pub rule: Arc<str>,
    pub layer: Layer,
    pub severity: Severity,
    pub basis: Basis,
    /// It is an error of the standard that the configuration has made a warning.
    pub is_lowered: bool,
    /// It says that records could not be read. No selection leaves it out.
    pub is_loss: bool,
    pub mended_by: Mender,
    /// Tells apart the ways in which one rule can fail.
    pub variant: u32,
    /// The record at fault, which may be unreadable.
    pub instance: Option<RecordId>,
    /// Where to point: the first label, or else the record's keyword.
    pub span: Option<Span>,
    /// A few words that are true of all findings of its cause.
    pub headline: Arc<str>,
    pub message: Arc<str>,
    pub help: Arc<str>,
    pub labels: Box<[Label]>,
    /// How far it is from passing, compared with others of its cause. Zero where that has no measure.
    pub excess: f32,
    /// The point or the edge at fault, in the coordinates of `instance` and the file's unit.
    pub spot: Box<[DVec3]>,
    /// The name that rules share which report the same fault.
    pub fault: Option<Arc<str>>,
    pub clues: Option<Arc<Clues>>,
}

impl Finding {
    /// An error of the standard that only the exporter can mend, at no place so far.
    pub(super) fn error(
        rule: Arc<str>,
        layer: Layer,
        headline: impl Into<Arc<str>>,
        message: impl Into<Arc<str>>,
        help: impl Into<Arc<str>>,
    ) -> Self {
        Self {
            rule,
            layer,
            severity: Severity::Error,
            basis: Basis::Standard,
            is_lowered: false,
            is_loss: false,
            mended_by: Mender::Exporter,
            variant: 0,
            instance: None,
            span: None,
            headline: headline.into(),
            message: message.into(),
            help: help.into(),
            labels: Box::default(),
            excess: 0.0,
            spot: Box::default(),
            fault: None,
            clues: None,
        }
    }

    /// Whether it is an element's or a model's failure to meet a specification of an IDS.
    pub fn is_of_specification(&self) -> bool {
        self.layer == Layer::Ids && super::audit::RULES.iter().all(|rule| rule.id != &*self.rule)
    }

    pub(super) fn of_violation(rule: Arc<str>, violation: Violation, model: &Model) -> Self {
        let file = model.file();
        let keyword = || Some(file.keyword_span(&file.records()[violation.instance?.index()]));
        Self {
            rule,
            layer: violation.rule.layer,
            severity: violation.severity,
            basis: Basis::of(violation.rule),
            is_lowered: false,
            is_loss: false,
            mended_by: violation.mended_by,
            variant: (violation.exception * CHECKS_PER_RULE + violation.check) as u32,
            instance: violation.instance,
            span: violation.labels.first().map(|label| label.span).or_else(keyword),
            headline: violation.headline,
            message: violation.message,
            help: violation.help,
            labels: violation.labels,
            excess: violation.excess,
            spot: violation.spot,
            fault: violation.fault,
            clues: violation.clues,
        }
    }

    /// The place of its check in its YAML rule.
    pub(super) fn check(&self) -> usize {
        self.variant as usize % CHECKS_PER_RULE
    }

    /// Gives it the configured severity, which has no say in what the standard demands.
    pub(super) fn weigh(&mut self, severity: Severity) {
        match (self.basis, self.severity, severity) {
            (Basis::Standard, Severity::Error, Severity::Warning) => self.is_lowered = true,
            (_, Severity::Warning, Severity::Error) => self.basis = Basis::Requirements,
            _ => {}
        }
        self.severity = severity;
    }

    /// A fault of quality stays one where the user makes a requirement of it.
    pub fn counts_for(&self, basis: Basis) -> bool {
        self.basis == basis || basis == Basis::Quality && self.layer == Layer::Quality
    }

    pub(super) fn label(mut self, span: Span, text: impl Into<Arc<str>>) -> Self {
        self.span.get_or_insert(span);
        self.labels = self.labels.into_iter().chain([Label { span, text: text.into() }]).collect();
        self
    }

    pub(super) fn at(self, instance: impl Into<Option<RecordId>>) -> Self {
        Self { instance: instance.into(), ..self }
    }

    /// Adds the entity and the attribute to the headline, to tell it from the rule's other causes.
    /// A relationship's entity is left out, since no modeller knows it by name.
    pub(super) fn about(self, entity: &Entity, attribute: Option<&str>) -> Self {
        let class = (!entity.is_relationship()).then_some(entity.name);
        let topic = Vec::from_iter(class.into_iter().chain(attribute)).join(".");
        match topic.is_empty() {
            true => self,
            false => Self { headline: format!("{} ({topic})", self.headline).into(), ..self },
        }
    }

    /// Tells it from other faults of its rule in the same instance, or in the same file.
    pub(super) fn topic(self, topic: &str) -> Self {
        Self { clues: Clues { topic: Some(topic.into()), ..Clues::default() }.shared(), ..self }
    }

    /// Findings of one rule are grouped only where this agrees too.
    pub(super) fn variant(self, of: impl std::hash::Hash) -> Self {
        use std::hash::BuildHasher;
        Self { variant: rustc_hash::FxBuildHasher.hash_one(of) as u32, ..self }
    }
}

/// The time that a rule, or a family of rules, took.
pub struct Cost {
    pub layer: Layer,
    pub work: String,
    pub time: Duration,
}

pub struct Checked {
    /// The file as the user knows it.
    pub name: String,
    pub model: Model,
    /// Errors first, then by layer, then in file order.
    pub findings: Vec<Finding>,
    /// For each rule that applies.
    pub verdicts: BTreeMap<Arc<str>, Verdict>,
    /// For each rule that fails or is undecided, why it matters.
    pub reasons: BTreeMap<Arc<str>, String>,
    /// For each rule that fails or is undecided, one line on what it asks.
    pub summaries: BTreeMap<Arc<str>, String>,
    /// Those of the selected rules which are the user's own.
    pub own_rules: BTreeSet<Arc<str>>,
    /// The user's own rules and specifications that applied to nothing.
    pub idle_rules: Vec<Arc<str>>,
    /// The user's own rules that did not run, since their `schemas` leave out the model's.
    pub rules_of_other_schemas: BTreeSet<Arc<str>>,
    /// The user's own rules that ran in part, with those of their classes that the schema lacks.
    pub absent_classes: BTreeMap<Arc<str>, BTreeSet<String>>,
    /// In the order of the IDS files.
    pub specifications: Vec<SpecificationResult>,
    /// The file is an IDS, and `model` holds only its text.
    pub is_audit: bool,
    /// The parts of IFC that the file uses: each coverage rule that applies, with its title.
    pub coverage: BTreeMap<Arc<str>, String>,
    pub doubts: Vec<Doubt>,
    pub costs: Vec<Cost>,
    /// Some rules were not selected, or were given another severity.
    pub is_partial: bool,
    /// Findings that a baseline has taken out of `findings`.
    pub known: Vec<Finding>,
    /// How many of them fit only an entry of version 1, which may be for another fault in that place.
    pub vaguely_known: usize,
    /// What the baseline lists and the file no longer has: a description and a count.
    pub mended: Vec<(String, usize)>,
    pub(super) standard: Standing,
    pub(super) requirements: Standing,
    pub(super) quality: Standing,
}

impl Checked {
    pub(super) fn new(name: String, model: Model, is_partial: bool) -> Self {
        Self {
            name,
            model,
            findings: Vec::new(),
            verdicts: BTreeMap::new(),
            reasons: BTreeMap::new(),
            summaries: BTreeMap::new(),
            own_rules: BTreeSet::new(),
            idle_rules: Vec::new(),
            rules_of_other_schemas: BTreeSet::new(),
            absent_classes: BTreeMap::new(),
            specifications: Vec::new(),
            is_audit: false,
            coverage: BTreeMap::new(),
            doubts: Vec::new(),
            costs: Vec::new(),
            is_partial,
            known: Vec::new(),
            vaguely_known: 0,
            mended: Vec::new(),
            standard: Standing::NotSelected,
            requirements: Standing::NotSelected,
            quality: Standing::NotSelected,
        }
    }

    pub fn standing(&self, basis: Basis) -> Standing {
        match basis {
            Basis::Standard => self.standard,
            Basis::Requirements => self.requirements,
            Basis::Quality => self.quality,
        }
    }

    /// Notes how a rule came out, unless it has a graver verdict already. Gives its id.
    pub(super) fn add_verdict(&mut self, rule: &Rule, verdict: Verdict) -> Arc<str> {
        let id: Arc<str> = rule.id(self.model.release()).into();
        let stored = self.verdicts.entry(id.clone()).or_insert(verdict);
        *stored = verdict.max(*stored);
        if rule.is_coverage() {
            self.coverage.insert(id.clone(), rule.summary());
        }
        if verdict != Verdict::Pass {
            self.summaries.insert(id.clone(), rule.summary());
            let why = rule.spec.why.as_deref().unwrap_or_default();
            self.reasons.insert(id.clone(), rule.fill(why.trim_end()).into());
        }
        id
    }

    pub fn has_errors(&self) -> bool {
        self.findings.iter().chain(&self.known).any(|finding| finding.severity == Severity::Error)
    }

    /// Whether it has no error, and no undecided rule that may hide one. A baseline excuses both,
    /// but does not make a file conform.
    pub fn conforms(&self) -> bool {
        !self.has_errors() && self.doubts.iter().all(|doubt| doubt.severity != Severity::Error)
    }

    /// Whether it makes the exit status 1.
    pub fn fails_run(&self, denies_warnings: bool) -> bool {
        self.findings.iter().any(|it| denies_warnings || it.severity == Severity::Error)
            || self.doubts.iter().any(|doubt| doubt.fails_run(denies_warnings))
    }

    pub fn position(&self, finding: &Finding) -> Option<Position> {
        Some(self.model.file().position(finding.span?))
    }

    /// The number after `#` of the record at fault.
    pub fn step_name(&self, finding: &Finding) -> Option<u64> {
        let file = self.model.file();
        Some(file.name(&file.records()[finding.instance?.index()]))
    }

    /// The entity of the record at fault, or its keyword if the schema has no such entity.
    pub fn entity_name(&self, finding: &Finding) -> Option<&str> {
        let (id, file) = (finding.instance?, self.model.file());
        let keyword = || file.keyword(&file.records()[id.index()]);
        Some(self.model.entity_of(id).map_or_else(keyword, |entity| entity.name))
    }
}
