//! The models of a delivery and the problems between them, as reports show them.

use std::collections::BTreeSet;
use std::sync::Arc;

use glam::DVec3;
use ifclint_geometry::clash::Overlap;
use ifclint_model::message::Value;
use ifclint_model::{Instance, Message, message};
use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::{Coordination, Party};
use crate::rules::{Layer, Severity};
use crate::{Checked, Doubt, Finding, Standing, Status};

#[derive(Clone)]
pub struct Delivery<'d> {
    pub models: Vec<&'d Checked>,
    pub coordination: &'d Coordination,
    /// For each model, whether the report is about it.
    own: Vec<bool>,
}

/// Findings that have one remedy.
pub struct Problem<'d> {
    /// It lasts from week to week.
    pub key: Arc<str>,
    pub status: Status<'d>,
    pub title: Message,
    /// All that it involves.
    pub models: Vec<usize>,
    /// It follows from a misplaced model.
    pub is_consequence: bool,
    /// The worst first. There is at least one, and all have one cause.
    pub entries: Vec<Entry<'d>>,
}

/// One finding between models. Lengths are in metres, and places in the shared frame.
#[derive(Clone, Copy)]
pub struct Entry<'d> {
    pub model: usize,
    pub finding: &'d Finding,
    pub other: Option<Party>,
    pub overlap: Option<&'d Overlap>,
    pub point: Option<DVec3>,
}

impl Entry<'_> {
    pub fn own(&self) -> Option<Party> {
        self.finding.instance.map(|record| Party { model: self.model, record })
    }

    fn models(&self) -> impl Iterator<Item = usize> + use<> {
        [self.model].into_iter().chain(self.other.map(|it| it.model))
    }

    fn follows_from(&self) -> Option<usize> {
        self.finding.tie()?.follows_from
    }
}

impl<'d> Delivery<'d> {
    pub fn new(models: Vec<&'d Checked>, coordination: &'d Coordination) -> Self {
        Self { own: vec![true; models.len()], models, coordination }
    }

    /// For the author of the files of these names.
    pub fn confined_to(&self, files: &[String]) -> Self {
        let own = self.models.iter().map(|it| files.contains(&it.name)).collect();
        Self { own, ..self.clone() }
    }

    pub fn is_own(&self, model: usize) -> bool {
        self.own[model]
    }

    pub fn own_models(&self) -> impl Iterator<Item = &'d Checked> {
        self.models.iter().zip(&self.own).filter(|(_, is_own)| **is_own).map(|(it, _)| *it)
    }

    /// Fit to be sent on.
    pub fn name(&self, model: usize) -> &'d str {
        &self.coordination.names[model]
    }

    pub fn instance(&self, party: Party) -> Option<Instance<'d>> {
        self.models[party.model].model.instance(party.record)
    }

    /// Those that involve one of its own models.
    pub fn entries(&self) -> impl Iterator<Item = (Status<'d>, Entry<'d>)> {
        let all = self.models.iter().enumerate().flat_map(move |(model, &checked)| {
            checked.by_status().flat_map(move |(status, findings)| {
                findings.iter().filter_map(move |it| Some((status, self.entry(model, it)?)))
            })
        });
        all.filter(|(_, entry)| entry.models().any(|model| self.own[model]))
    }

    fn entry(&self, model: usize, finding: &'d Finding) -> Option<Entry<'d>> {
        let other = finding.tie()?.other.as_ref().map(|it| it.party);
        let entry =
            Entry { model, finding, other, overlap: None, point: finding.spot().first().copied() };
        let overlap =
            entry.own().zip(other).and_then(|(own, other)| self.coordination.overlap(own, other));
        Some(Entry { overlap, point: entry.point.or(overlap.map(|it| it.point)), ..entry })
    }

    /// The rules of the layer that could not be evaluated, each with its model.
    pub fn doubts(&self) -> impl Iterator<Item = (usize, &'d Doubt)> {
        let own = self.models.iter().enumerate().filter(|(model, _)| self.own[*model]);
        let all = own.flat_map(|(model, &it)| it.doubts.iter().map(move |doubt| (model, doubt)));
        all.filter(|(_, doubt)| doubt.layer == Layer::Coordination)
    }

    /// New ones first. Among those, what is wrong with a model as a whole and what follows from that;
    /// then errors before warnings, and the deepest first.
    pub fn problems(&self) -> Vec<Problem<'d>> {
        let mut groups = IndexMap::<_, (Status, Vec<Entry>)>::new();
        for (status, entry) in self.entries() {
            let waiver = if let Status::Waived(it) = status { Some(&it.place) } else { None };
            let key = (status.name(), waiver, entry.finding.tie().map(|it| it.problem()));
            groups.entry(key).or_insert((status, Vec::new())).1.push(entry);
        }
        let problems =
            groups.into_values().filter_map(|(status, entries)| self.problem(status, entries));
        let mut problems = Vec::from_iter(problems);
        let consequences = problems.iter().filter_map(|it| it.entries[0].follows_from());
        let misplaced = FxHashSet::from_iter(consequences);
        let rank = |problem: &Problem| {
            let first @ Entry { model, finding, .. } = problem.entries[0];
            let is_about_model = self.models[model].is_misplaced_by(finding);
            let stage = match (problem.is_consequence, is_about_model) {
                (false, true) => usize::from(!misplaced.contains(&model)),
                (true, _) => 2,
                (false, false) => 3,
            };
            let status = ["new", "known"].iter().position(|it| *it == problem.status.name());
            (
                status.unwrap_or(2),
                stage,
                finding.severity,
                first.overlap.is_none(),
                finding.rule.clone(),
            )
        };
        problems.sort_by(|one, other| {
            let [own, others] = [one, other].map(|it| it.entries[0].finding.excess);
            rank(one).cmp(&rank(other)).then(others.total_cmp(&own)).then(one.key.cmp(&other.key))
        });
        problems
    }

    /// Whether the models fit each other. Neither a baseline nor a waiver has a say.
    pub fn standing(&self) -> Standing {
        match self.entries().any(|(_, entry)| entry.finding.severity == Severity::Error) {
            true => Standing::Failed,
            false => self.standing_without_errors(),
        }
    }

    /// What it would be if its errors were fixed, which tells how much of it was checked.
    pub fn standing_without_errors(&self) -> Standing {
        let has_nothing_to_compare = self.models.len() + self.coordination.unreadable < 2
            && !self.coordination.is_within_models;
        if self.coordination.has_gaps || self.doubts().next().is_some() {
            Standing::Doubtful
        } else if has_nothing_to_compare || self.coordination.rules_run == 0 {
            Standing::NotSelected
        } else if self.coordination.rules_left_out > 0 {
            Standing::PartlySelected
        } else {
            Standing::Met
        }
    }

    fn problem(&self, status: Status<'d>, mut entries: Vec<Entry<'d>>) -> Option<Problem<'d>> {
        entries.sort_by(|one, other| other.finding.excess.total_cmp(&one.finding.excess));
        let first = entries.first()?;
        let (headline, group) = (&first.finding.headline, &first.finding.tie()?.group);
        let subject = group.subject.clone().or_else(|| self.sides_of(&entries))?;
        Some(Problem {
            key: group.key.clone(),
            status,
            title: message!("{headline}: {subject}", headline, subject),
            models: Vec::from_iter(BTreeSet::from_iter(entries.iter().flat_map(Entry::models))),
            is_consequence: first.follows_from().is_some(),
            entries,
        })
    }

    /// `3 ducts in services.ifc, against 2 walls in architecture.ifc`
    fn sides_of(&self, entries: &[Entry]) -> Option<Message> {
        let first = entries.first()?;
        let pairs = entries.iter().filter_map(|entry| {
            let [own, other] = [entry.own()?, entry.other?];
            Some(if entry.model == first.model { [own, other] } else { [other, own] })
        });
        let [one, other] = [0, 1].map(|side| {
            let parties = FxHashSet::from_iter(pairs.clone().map(|pair| pair[side]));
            let entities = parties.iter().filter_map(|&it| Some(self.instance(it)?.entity().name));
            Value::things(parties.len(), entities)
        });
        let (file, other_file) = (self.name(first.model), self.name(first.other?.model));
        Some(message!(
            "{one} in {file}, against {other} in {other_file}",
            one,
            file,
            other,
            other_file
        ))
    }
}
