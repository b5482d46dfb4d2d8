//! What refers to a record, and the records that lie some references away from it.

use std::collections::VecDeque;

use ifclint_model::Model;
use ifclint_model::step::RecordId;
use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::record::Entry;

/// One reference to a record.
pub struct Use<'m> {
    pub user: Entry<'m>,
    /// Nothing where the user cannot be read, or has more values than attributes.
    pub attribute: Option<&'static str>,
}

impl<'m> Use<'m> {
    /// What a relationship ties the record to.
    pub fn other_side(&self) -> Vec<Entry<'m>> {
        let user = self.user.instance().filter(|user| user.entity().is_relationship());
        let Some(user) = user else { return Vec::new() };
        let mut others = Vec::new();
        for (attribute, value) in user.entity().attributes.iter().zip(user.values().iter()) {
            if Some(attribute.name) != self.attribute && attribute.name != "OwnerHistory" {
                value.for_each_reference(&mut |id| others.push(self.user.at(id)));
            }
        }
        others
    }
}

/// The way in which a record was reached, and so the way in which the walk goes on from it. One
/// that turned round would reach the whole model through any owner history.
#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Forwards,
    Backwards,
}

pub struct Reached<'m> {
    pub entry: Entry<'m>,
    pub direction: Direction,
    pub distance: usize,
}

pub struct Surroundings<'m> {
    /// The nearest first, each once.
    pub reached: Vec<Reached<'m>>,
    /// How many more lie within the depth.
    pub more: usize,
}

pub struct Links<'m> {
    model: &'m Model,
    /// The model's graph knows only the users that can be read.
    unreadable_users: FxHashMap<RecordId, IndexSet<RecordId>>,
}

impl<'m> Links<'m> {
    pub fn of(model: &'m Model) -> Self {
        let mut unreadable_users = FxHashMap::<_, IndexSet<_>>::default();
        for user in model.record_ids().filter(|&id| model.instance(id).is_none()) {
            let note = |used| _ = unreadable_users.entry(used).or_default().insert(user);
            model.file().for_each_reference(user, note);
        }
        Self { model, unreadable_users }
    }

    /// In file order, and then those that cannot be read.
    pub fn uses(&self, entry: Entry<'m>) -> impl Iterator<Item = Use<'m>> {
        let readable = self.model.users_of(entry.id).map(|(user, index)| Use {
            user: user.into(),
            attribute: user.entity().attributes.get(index).map(|it| it.name),
        });
        let unreadable = self.unreadable_users.get(&entry.id).into_iter().flatten();
        readable.chain(unreadable.map(move |&id| Use { user: entry.at(id), attribute: None }))
    }

    /// The first `limit` records within `depth` references of the starts. Past a relationship, the
    /// walk goes forwards from what is on its other side.
    pub fn around(&self, starts: &[RecordId], depth: usize, limit: usize) -> Surroundings<'m> {
        use Direction::{Backwards, Forwards};
        let model = self.model;
        let mut open = VecDeque::new();
        for direction in [Forwards, Backwards] {
            open.extend(starts.iter().map(|&id| (Entry { model, id }, direction, 0)));
        }
        let mut seen = FxHashSet::from_iter(starts.iter().copied());
        let mut found = Surroundings { reached: Vec::new(), more: 0 };
        while let Some((entry, direction, distance)) = open.pop_front()
            && distance < depth
        {
            let mut reach = |id, direction| {
                if !seen.insert(id) {
                    return;
                }
                let (entry, distance) = (entry.at(id), distance + 1);
                open.push_back((entry, direction, distance));
                match found.reached.len() < limit {
                    true => found.reached.push(Reached { entry, direction, distance }),
                    false => found.more += 1,
                }
            };
            if direction == Backwards {
                self.uses(entry).for_each(|it| reach(it.user.id, Backwards));
            }
            let is_relationship = model.entity_of(entry.id).is_some_and(|it| it.is_relationship());
            if direction == Forwards || is_relationship {
                model.file().for_each_reference(entry.id, |id| reach(id, Forwards));
            }
        }
        found
    }
}
