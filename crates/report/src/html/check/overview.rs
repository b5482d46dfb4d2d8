//! The top and the foot of the page: verdicts, counts by layer, and what was left undecided.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use ifclint_check::rules::Layer;
use ifclint_check::scorecard::Exporter;
use ifclint_check::{Basis, Cause, Checked, Entry, Finding, Status};
use ifclint_model::input::Unreadable;
use ifclint_model::message;
use ifclint_model::words::{self, printable};
use minijinja::{Value, context};

use super::banner::{Banner, Counts, tone};
use super::cards::Section;
use super::history::History;
use crate::check::{is_of_one_model, notes, verdict_line};
use crate::{say, say_printably};

#[derive(Default)]
pub(super) struct Overview {
    files: Vec<Value>,
    /// The layers of which some rule is selected.
    selected: BTreeSet<Layer>,
    layers: BTreeMap<Layer, Counts>,
    banners: Vec<Banner>,
    /// How many findings the causes have. A fault that two rules report counts once.
    faults: usize,
    /// The findings that only repeat another rule's, and the ids of each group of such rules.
    repeats: usize,
    merged_rules: BTreeSet<String>,
    has_ifc: bool,
    is_partial: bool,
    /// For each rule, how many subjects, and why for the first.
    doubts: BTreeMap<Arc<str>, (usize, String)>,
    history: History,
    coverage: BTreeSet<String>,
}

impl Overview {
    pub fn new(selected: BTreeSet<Layer>) -> Self {
        Self { selected, banners: Basis::ALL.map(Banner::new).into(), ..Self::default() }
    }

    pub fn add(&mut self, name: &str, checked: &Checked, causes: &[(Section, Cause)]) {
        let new = causes.iter().filter(|(section, _)| *section == Section::New);
        let new = Vec::from_iter(new.map(|(_, cause)| cause));
        let causes = Vec::from_iter(causes.iter().map(|(_, cause)| cause));
        self.banners.iter_mut().for_each(|banner| banner.add(checked, &new));
        let faults = causes.iter().map(|cause| cause.findings.len()).sum();
        self.faults += faults;
        self.repeats +=
            checked.all_findings().filter(is_of_one_model).count().saturating_sub(faults);
        let merged = causes.iter().filter(|cause| cause.rules.len() > 1);
        self.merged_rules.extend(merged.map(|cause| printable(&cause.rule_ids()).into_owned()));
        for (status, findings) in checked.by_status() {
            findings.iter().filter(is_of_one_model).for_each(|it| self.count(status, it));
        }
        for doubt in &checked.doubts {
            let entry = self.doubts.entry(doubt.rule.clone());
            let (subjects, _) = entry.or_insert_with(|| {
                let (subject, reason) = (doubt.first_subject(&checked.model), &doubt.reason);
                let placed =
                    subject.map(|subject| message!("{subject}: {reason}", subject, reason));
                (0, say_printably(placed.as_ref().unwrap_or(reason)))
            });
            *subjects += doubt.subjects.len();
            self.layers.entry(doubt.layer).or_default().undecided += 1;
        }
        self.history.add(checked);
        self.coverage.extend(checked.coverage.values().map(say));
        if checked.is_audit() || !checked.specifications.is_empty() {
            self.selected.insert(Layer::Ids);
        }
        self.has_ifc |= checked.is_ifc();
        self.is_partial |= checked.is_partial;
        self.files.push(file(name, checked));
    }

    /// A finding between models, whichever of the two holds it.
    pub fn add_entry(&mut self, status: Status, entry: &Entry) {
        self.faults += 1;
        self.count(status, entry.finding);
    }

    fn count(&mut self, status: Status, finding: &Finding) {
        let counts = self.layers.entry(finding.layer).or_default();
        match status {
            Status::New => counts.add(finding.severity),
            Status::Known => counts.known += 1,
            Status::Waived(_) => counts.waived += 1,
        }
        self.history.count(status);
    }

    pub fn add_unreadable(&mut self, file: &Unreadable) {
        self.banners.iter_mut().for_each(Banner::add_unreadable);
        let line = printable(&file.to_string()).into_owned();
        let verdicts = vec![context! { line, tone => "bad" }];
        self.files
            .push(context! { name => printable(&file.name), verdicts, is_unreadable => true });
    }

    /// `listed` is how many of the findings the page has room for.
    pub fn values(&self, listed: usize) -> Value {
        let is_ids_without_model = self.selected.contains(&Layer::Ids) && !self.has_ifc;
        let is_shown = |layer: &Layer| match layer {
            Layer::Ids => self.selected.contains(layer),
            _ if is_ids_without_model => self.layers.contains_key(layer),
            Layer::Custom | Layer::Quality | Layer::Coordination => self.selected.contains(layer),
            _ => true,
        };
        let layers = Layer::ALL.into_iter().filter(is_shown).map(|layer| {
            let was_checked =
                (self.has_ifc || layer == Layer::Ids) && self.selected.contains(&layer);
            let counts = self.layers.get(&layer).copied().unwrap_or_default();
            context! { name => layer.name(), was_checked, ..counts.value() }
        });
        let doubts = self.doubts.iter().map(|(rule, (count, reason))| {
            context! { rule => printable(rule), count => *count, reason }
        });
        let title = match &*self.files {
            [file] => file.get_attr("name").unwrap_or_default(),
            files => words::counted(files.len(), "file").into(),
        };
        context! {
            title,
            files => self.files.clone(),
            layers => Value::from_iter(layers),
            banners => Value::from_iter(self.banners.iter().filter_map(Banner::value)),
            faults => self.faults,
            unlisted => self.faults.saturating_sub(listed),
            repeats => self.repeats,
            merged_rules => Value::from_iter(&self.merged_rules),
            has_ifc => self.has_ifc,
            is_partial => self.is_partial,
            doubts => Value::from_iter(doubts),
            history => self.history.value(),
            coverage => Value::from_iter(&self.coverage),
        }
    }
}

fn file(name: &str, checked: &Checked) -> Value {
    let model = &checked.model;
    let shown = |text: &str| printable(&words::clip(text.trim())).into_owned();
    let time_stamp = model.header_field("time_stamp").and_then(|value| value.text());
    let project = model.instances_of("IfcProject").first().and_then(|it| it.name());
    let verdict = |basis| {
        let line = verdict_line(checked, basis)?;
        Some(context! { line, tone => tone(basis, checked.standing(basis)) })
    };
    let exporter = Exporter::of(model);
    context! {
        name => printable(name),
        is_unreadable => false,
        verdicts => Value::from_iter(Basis::ALL.into_iter().filter_map(verdict)),
        notes => Value::from_iter(notes(checked).map(|note| printable(&note).into_owned())),
        project => project.map(|name| shown(&name)),
        exporter => exporter.program.is_some().then(|| shown(&say(&exporter.title()))),
        exported => time_stamp.map(|time| shown(&time).replacen('T', " ", 1)),
    }
}
