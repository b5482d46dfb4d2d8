//! A set of records that can stand alone.
//!
//! [`Cut::with`] takes the records that are wanted. Each gets the shortest path up to an element,
//! and then all that those records need: what they refer to, their companions among the [`Ties`],
//! and what the schema demands to refer to them.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;

use ifclint_model::step::RecordId;
use rustc_hash::{FxHashMap, FxHashSet};

use super::ties::Ties;

/// A container that is only on the path keeps a shape of up to so many bytes.
const MAX_CONTAINER_BODY_BYTES: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Presence {
    Absent,
    /// Another record needs it.
    Needed,
    /// It keeps its shape, and the items of its lists that refer to nothing.
    Wanted,
}

#[derive(Clone)]
pub(super) struct Cut<'t> {
    pub ties: &'t Ties<'t>,
    presence: Vec<Presence>,
    /// In the order in which they came.
    records: Vec<RecordId>,
    /// Their needs have not been looked at.
    open: Vec<RecordId>,
    /// So many of the `records` have their members and their required users.
    completed: usize,
}

impl<'t> Cut<'t> {
    pub fn of_project(ties: &'t Ties<'t>) -> Self {
        let model = ties.model;
        let presence = vec![Presence::Absent; model.record_count()];
        let mut cut = Self { ties, presence, records: Vec::new(), open: Vec::new(), completed: 0 };
        let project = model.schema().find_entity("IfcProject").map(|it| it.id);
        let is_project = |&id: &RecordId| model.entity_of(id).map(|it| it.id) == project;
        model.record_ids().filter(is_project).for_each(|id| cut.add(id, Presence::Needed));
        cut.complete();
        cut
    }

    pub fn with(&self, wanted: impl IntoIterator<Item = RecordId>) -> Self {
        let mut cut = self.clone();
        for id in wanted {
            for step in cut.path_to_element(id) {
                cut.add(step, Presence::Wanted);
            }
            cut.close();
        }
        cut.complete();
        cut
    }

    pub fn presence(&self, id: RecordId) -> Presence {
        self.presence[id.index()]
    }

    pub fn has(&self, id: RecordId) -> bool {
        self.presence(id) != Presence::Absent
    }

    pub fn records(&self) -> &[RecordId] {
        &self.records
    }

    fn add(&mut self, id: RecordId, presence: Presence) {
        let former = self.presence(id);
        if former < presence {
            self.records.extend((former == Presence::Absent).then_some(id));
            self.presence[id.index()] = presence;
            self.open.push(id);
        }
    }

    fn close(&mut self) {
        let ties = self.ties;
        while let Some(id) = self.open.pop() {
            for (attribute, value) in ties.values(id).enumerate() {
                let is_spared = ties.is_member_list(id, attribute, value)
                    || self.presence(id) == Presence::Needed
                        && ties.is_container_body(id, attribute)
                        && value.reference().is_some_and(|body| self.is_big(body));
                if !is_spared {
                    value.for_each_reference(&mut |used| self.add(used, Presence::Needed));
                }
            }
            for (user, _) in ties.users(id).filter(|&user| ties.is_companion(user)) {
                self.add(user, Presence::Needed);
            }
        }
    }

    /// What is missing shows only once all else is in, so this comes last.
    fn complete(&mut self) {
        let (ties, model) = (self.ties, self.ties.model);
        self.close();
        while let Some(&id) = self.records.get(self.completed) {
            self.completed += 1;
            ties.members(id).for_each(|members| self.have_one_of(members));
            if let Some(instance) = model.instance(id) {
                for inverse in instance.entity().inverses.iter().filter(|it| it.bounds.min > 0) {
                    self.have_one_of(instance.inverse(inverse.name).iter().map(|it| it.id()));
                }
            }
            self.close();
        }
    }

    fn have_one_of(&mut self, mut candidates: impl Iterator<Item = RecordId>) {
        if let Some(first) = candidates.next()
            && !self.has(first)
            && !candidates.any(|it| self.has(it))
        {
            self.add(first, Presence::Needed);
        }
    }

    fn is_big(&self, body: RecordId) -> bool {
        let file = self.ties.model.file();
        let (mut seen, mut open, mut bytes) = (FxHashSet::default(), vec![body], 0);
        while bytes <= MAX_CONTAINER_BODY_BYTES
            && let Some(id) = open.pop()
        {
            bytes += file.span(&file.records()[id.index()]).range().len();
            file.for_each_reference(id, |used| open.extend(seen.insert(used).then_some(used)));
        }
        bytes > MAX_CONTAINER_BODY_BYTES
    }

    /// The record, and those by which the nearest object or relationship comes to use it. A type
    /// is passed if it has an occurrence, since viewers show nothing of a type alone.
    fn path_to_element(&self, start: RecordId) -> Vec<RecordId> {
        let ties = self.ties;
        let is_type = |id| ties.is(id, "IfcTypeObject");
        let is_goal = |id| {
            self.has(id)
                || ties.is(id, "IfcRelationship")
                || ties.is(id, "IfcObjectDefinition") && !is_type(id)
        };
        if is_goal(start) {
            return vec![start];
        }
        let mut reached_from = FxHashMap::from_iter([(start, None)]);
        let (mut open, mut end) = (VecDeque::from([start]), start);
        'search: while let Some(id) = open.pop_front() {
            let owners = ties.users(id).filter(|&user| !ties.is_companion(user));
            for next in owners.map(|(user, _)| user).chain(ties.described(id)) {
                let Entry::Vacant(entry) = reached_from.entry(next) else { continue };
                entry.insert(Some(id));
                if is_goal(next) {
                    end = next;
                    break 'search;
                }
                if is_type(next) && !is_type(end) {
                    end = next;
                }
                open.push_back(next);
            }
        }
        std::iter::successors(Some(end), |id| reached_from[id]).collect()
    }
}
