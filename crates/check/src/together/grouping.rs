//! Sorts the findings between models into problems, so that a thousand read as twenty.
//!
//! Findings of one cause between the same two models belong together. Among those, an element that
//! is in many makes a problem of its own, so do two classes that
//! meet often, and the rest make one. What
//! follows from a misplaced model is one problem, whichever other models it involves.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::sync::Arc;

use ifclint_model::{Instance, Message, message};
use rustc_hash::FxHashMap;

use super::tie::Group;
use super::{Coordination, Party};
use crate::{Checked, Finding};

/// An element is a problem of its own if it is in one in so many of all findings, and in three.
const HUB_SHARE: usize = 30;
const FEWEST_OF_HUB: usize = 3;

/// A finding, by its model and its place there.
#[derive(Clone, Copy)]
struct Case {
    place: (usize, usize),
    /// If it is about two elements.
    elements: Option<[Party; 2]>,
}

/// The cause and the models that some findings share.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Docket {
    cause: String,
    scope: Scope,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Scope {
    ConsequenceOf(usize),
    Model(usize),
    Between([usize; 2]),
}

struct Sorter<'s> {
    models: &'s [Checked],
    names: &'s [String],
    lasting_names: Vec<String>,
    groups: Vec<((usize, usize), Arc<Group>)>,
}

pub(super) fn assign_problems(models: &mut [Checked], coordination: &Coordination) {
    let lasting_names = models.iter().map(|it| it.origin().lasting_name()).collect();
    let mut sorter =
        Sorter { models, names: &coordination.names, lasting_names, groups: Vec::new() };
    let mut dockets = BTreeMap::<_, Vec<_>>::new();
    for (model, checked) in models.iter().enumerate() {
        for (place, finding) in checked.findings.iter().enumerate() {
            if let Some((docket, case)) = sorter.file(finding, (model, place)) {
                dockets.entry(docket).or_default().push(case);
            }
        }
    }
    let are_direct = |(it, _): &(&Docket, _)| matches!(it.scope, Scope::Between(_));
    let direct: usize =
        dockets.iter().filter(are_direct).map(|(_, cases): (_, &Vec<_>)| cases.len()).sum();
    let fewest = FEWEST_OF_HUB.max(direct / HUB_SHARE);
    dockets.into_iter().for_each(|(docket, cases)| sorter.divide(&docket, cases, fewest));
    for ((model, place), group) in sorter.groups {
        models[model].findings[place].tie_mut().group = group;
    }
}

impl<'s> Sorter<'s> {
    fn instance(&self, party: Party) -> Option<Instance<'s>> {
        self.models[party.model].model.instance(party.record)
    }

    fn file(
        &self,
        finding: &Finding,
        place @ (model, _): (usize, usize),
    ) -> Option<(Docket, Case)> {
        let tie = finding.tie()?;
        let other = tie.other.as_ref().map(|it| it.party);
        let parties =
            finding.instance.zip(other).map(|(record, other)| [Party { model, record }, other]);
        let is_element =
            |party: &Party| self.instance(*party).is_some_and(|it| it.is("IfcElement"));
        let elements = parties.filter(|parties| parties.iter().all(is_element));
        let scope = match (tie.follows_from, elements) {
            (Some(misplaced), _) => Scope::ConsequenceOf(misplaced),
            (None, Some(parties)) => Scope::Between(self.in_order(parties).map(|it| it.model)),
            (None, None) => Scope::Model(model),
        };
        let cause = finding.cause_key(&self.models[model]);
        Some((
            Docket { cause, scope },
            Case { place, elements: elements.map(|it| self.in_order(it)) },
        ))
    }

    fn in_order(&self, mut parties: [Party; 2]) -> [Party; 2] {
        let class = |party: Party| self.instance(party).map(|it| it.entity().name);
        parties.sort_by_key(|it| (&self.lasting_names[it.model], it.model, class(*it)));
        parties
    }

    fn lasting_id(&self, party: Party) -> String {
        let id = self.instance(party).and_then(|it| it.text("GlobalId")).unwrap_or_default();
        self.models[party.model].known.former_ids.first(&id).into()
    }

    fn add(
        &mut self,
        cases: impl IntoIterator<Item = Case>,
        key: [&str; 3],
        subject: Option<Message>,
    ) {
        let group = Arc::new(Group { key: key.join(" | ").into(), subject });
        self.groups.extend(cases.into_iter().map(|case| (case.place, group.clone())));
    }

    fn divide(&mut self, Docket { cause, scope }: &Docket, cases: Vec<Case>, fewest: usize) {
        let [first, second] = match *scope {
            Scope::Between(models) => models,
            Scope::Model(model) | Scope::ConsequenceOf(model) => {
                let (name, file) = (self.lasting_names[model].clone(), &self.names[model]);
                let (kind, subject) = match scope {
                    Scope::Model(_) => ("", Message::verbatim(file)),
                    _ => ("consequence", message!("because {file} is misplaced", file)),
                };
                return self.add(cases, [cause, &name, kind], Some(subject));
            }
        };
        let pair = format!("{} | {}", self.lasting_names[first], self.lasting_names[second]);
        let mut open = Vec::from_iter(cases.into_iter().map(Some));
        for (hub, own) in self.hubs(&mut open, fewest) {
            let other = &self.names[if hub.model == first { second } else { first }];
            let Some(element) = self.instance(hub) else { continue };
            let (file, id) = (&self.names[hub.model], self.lasting_id(hub));
            let subject = message!("{element} in {file}, against {other}", element, file, other);
            self.add(own, [cause, &pair, &id], Some(subject));
        }
        let mut by_class = BTreeMap::<_, Vec<_>>::new();
        for case in open.into_iter().flatten() {
            let class = |party| self.instance(party).map_or("", |it| it.entity().name);
            let classes = case.elements.map(|parties| parties.map(class)).unwrap_or_default();
            by_class
                .entry(classes.map(|it| it.trim_end_matches("StandardCase")))
                .or_default()
                .push(case);
        }
        let rare = by_class.extract_if(.., |_, cases| cases.len() < fewest);
        let rest = Vec::from_iter(rare.flat_map(|(_, cases)| cases));
        by_class.extend((!rest.is_empty()).then_some((["", ""], rest)));
        for (classes, cases) in by_class {
            self.add(cases, [cause, &pair, &classes.join(" ")], None);
        }
    }

    /// Takes out the cases of the element that is in most, again and again, while it is in enough.
    fn hubs(&self, open: &mut [Option<Case>], fewest: usize) -> Vec<(Party, Vec<Case>)> {
        let mut places = FxHashMap::<Party, Vec<usize>>::default();
        for (place, case) in open.iter().enumerate() {
            let parties = case.and_then(|it| it.elements).into_iter().flatten();
            parties.for_each(|party| places.entry(party).or_default().push(place));
        }
        let mut busy = Vec::from_iter(places.into_iter().filter(|(_, all)| all.len() >= fewest));
        busy.sort_by_cached_key(|(party, _)| (self.lasting_id(*party), party.model, party.record));
        let counts = busy.iter().enumerate().map(|(rank, (_, all))| (all.len(), Reverse(rank)));
        let (mut queue, mut hubs) = (BinaryHeap::from_iter(counts), Vec::new());
        while let Some((count, Reverse(rank))) = queue.pop() {
            let (party, all) = &busy[rank];
            match all.iter().filter(|&&place| open[place].is_some()).count() {
                left if left < fewest => {}
                left if left < count => queue.push((left, Reverse(rank))),
                _ => hubs.push((*party, all.iter().filter_map(|&it| open[it].take()).collect())),
            }
        }
        hubs
    }
}
