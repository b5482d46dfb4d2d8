//! Sorts the findings between models into problems, so that a thousand read as twenty.
//!
//! Findings of one cause between the same two models belong together. Among those, an element that
//! is in many makes a problem of its own, so do two classes that
//! meet often, and the rest make one. What
//! follows from a misplaced model is one problem, whichever other models it involves, and so is an
//! element that many models have.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::sync::Arc;

use ifclint_model::{Instance, Message, message};
use rustc_hash::FxHashMap;

use super::tie::Group;
use super::{Coordination, Party};
use crate::{Checked, Finding};

/// An element, or two classes, make a problem of their own if they are in one in so many of the
/// findings between their models. Other models have no say, so that problems outlast their changes.
const HUB_SHARE: usize = 5;
/// How many findings that takes at least, and how many are enough.
const HUB_SIZES: [usize; 2] = [3, 50];
/// Among thousands it takes more, so that two models never have more such problems than this.
const MAX_HUBS: usize = 20;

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
    /// An element that three models or more have, by its first copy.
    CopiesOf(Party),
}

struct Sorter<'s> {
    models: &'s [Checked],
    names: &'s [String],
    /// Each with its project, since two projects may call their files the same.
    lasting_names: Vec<String>,
    /// For each element, those that fill the same space.
    copies: FxHashMap<Party, Vec<Party>>,
    groups: Vec<((usize, usize), Arc<Group>)>,
}

pub(super) fn assign_problems(models: &mut [Checked], coordination: &Coordination) {
    let origins = models.iter().map(Checked::origin);
    let lasting_names = origins.map(|it| format!("{} {}", it.lasting_name(), it.project)).collect();
    let mut copies = FxHashMap::<_, Vec<_>>::default();
    for clash in coordination.clashes.iter().flatten().filter(|it| it.overlap.is_same) {
        let [one, other] = clash.parties;
        if one.model != other.model {
            copies.entry(one).or_default().push(other);
            copies.entry(other).or_default().push(one);
        }
    }
    let names = &coordination.names;
    let mut sorter = Sorter { models, names, lasting_names, copies, groups: Vec::new() };
    let mut dockets = BTreeMap::<_, Vec<_>>::new();
    for (model, checked) in models.iter().enumerate() {
        for (place, finding) in checked.findings.iter().enumerate() {
            if let Some((docket, case)) = sorter.file(finding, (model, place)) {
                dockets.entry(docket).or_default().push(case);
            }
        }
    }
    dockets.into_iter().for_each(|(docket, cases)| sorter.divide(&docket, cases));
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
            (None, Some(parties)) if let Some(original) = self.original_of(parties) => {
                Scope::CopiesOf(original)
            }
            (None, Some(parties)) => Scope::Between(self.in_order(parties).map(|it| it.model)),
            (None, None) => Scope::Model(model),
        };
        let cause = finding.cause_key(&self.models[model]);
        Some((
            Docket { cause, scope },
            Case { place, elements: elements.map(|it| self.in_order(it)) },
        ))
    }

    /// If they are two of three or more copies of one element.
    fn original_of(&self, [one, other]: [Party; 2]) -> Option<Party> {
        let copies = self.copies.get(&one).filter(|it| it.len() > 1 && it.contains(&other))?;
        copies.iter().copied().chain([one]).min_by_key(|it| (&self.lasting_names[it.model], *it))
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

    fn divide(&mut self, Docket { cause, scope }: &Docket, cases: Vec<Case>) {
        let [first, second] = match *scope {
            Scope::Between(models) => models,
            Scope::CopiesOf(original) => {
                let (id, models) = (self.lasting_id(original), self.copies[&original].len() + 1);
                let subject = self
                    .instance(original)
                    .map(|element| message!("{element} is in {models} models", element, models));
                let name = self.lasting_names[original.model].clone();
                return self.add(cases, [cause, &name, &id], subject);
            }
            Scope::Model(model) | Scope::ConsequenceOf(model) => {
                let (name, file) = (self.lasting_names[model].clone(), &self.names[model]);
                let (kind, subject) = match scope {
                    Scope::Model(_) => ("", Message::verbatim(file)),
                    _ => ("consequence", message!("{file} is misplaced", file)),
                };
                return self.add(cases, [cause, &name, kind], Some(subject));
            }
        };
        let pair = format!("{} | {}", self.lasting_names[first], self.lasting_names[second]);
        let fewest =
            (cases.len() / HUB_SHARE).clamp(HUB_SIZES[0], HUB_SIZES[1]).max(cases.len() / MAX_HUBS);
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
