//! The findings of a delivery's problems, as rows of the listing.

use ifclint_check::{Delivery, Entry, Problem};
use indexmap::IndexMap;

use super::{Listing, TallyRow, in_turns, push};
use crate::check::entry_facts;
use crate::say_printably;
use crate::scene::sides;

/// What a problem's finding adds to its row: that row, its place in the problem, the other file,
/// its measures, and the tint of each of its elements.
pub(super) type MeetingRow = (usize, usize, Option<usize>, usize, Vec<&'static str>);

impl Listing {
    /// As [`Self::add_findings`]. Each problem comes with its key.
    pub fn add_problems(
        &mut self,
        delivery: &Delivery,
        problems: &[(usize, &Problem)],
        room: usize,
    ) {
        for &(key, problem) in problems {
            let mut by_files = IndexMap::<_, usize>::new();
            for entry in &problem.entries {
                *by_files.entry((entry.model, entry.other.map(|it| it.model))).or_default() += 1;
            }
            for ((file, other), findings) in by_files {
                let row: TallyRow = (key, file, findings, 0, true, other);
                push(&mut self.tallies, &mut self.size, row);
            }
        }
        let limit = self.size + room;
        let queues = problems.iter().map(|&(key, problem)| {
            problem.entries.iter().enumerate().map(move |(pair, it)| (key, problem, pair, it))
        });
        for (key, problem, pair, entry) in in_turns(queues) {
            if self.size >= limit {
                break;
            }
            self.add_entry(delivery, key, problem, pair, entry);
        }
    }

    fn add_entry(
        &mut self,
        delivery: &Delivery,
        key: usize,
        problem: &Problem,
        pair: usize,
        entry: &Entry,
    ) {
        let elements = sides(problem, entry).filter_map(|(tint, party)| {
            Some((tint.name(), self.element(party.model, delivery.instance(party)?)))
        });
        let (tints, members) = elements.unzip();
        let group = push(&mut self.groups, &mut self.size, (members, true));
        let facts = entry.overlap.map(|_| say_printably(&entry_facts(delivery, entry)));
        let (facts, no_drawing) = (self.intern(&facts.unwrap_or_default()), self.intern(""));
        let row = self.add_row(key, entry.model, entry.finding, group, no_drawing, Vec::new());
        let other = entry.other.map(|it| it.model);
        push(&mut self.meetings, &mut self.size, (row, pair, other, facts, tints));
    }
}
