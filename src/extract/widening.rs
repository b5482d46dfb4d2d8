//! Widens a cut until it passes its trial, and then takes back what was not needed.
//!
//! Nothing here knows a rule. Each failed trial blames some records, and the cut gains their
//! neighbours, from further away each time. The last resort is the whole model.

use ifclint_check::Finding;
use ifclint_model::step::RecordId;
use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::cut::{Cut, Presence};
use super::minimise::{Outcome, minimise};
use super::ties::Ties;
use super::trial::{Examiner, Trial, records_of};
use super::writing::Writer;
use crate::Error;

/// How many rings of neighbours are taken, and how many of each sort around one record.
const REACHES: [(usize, usize); 7] =
    [(0, 0), (1, 2), (2, 2), (1, usize::MAX), (3, 3), (2, usize::MAX), (6, 4)];
const MAX_WIDENINGS: usize = 16;

/// Taking back may check this many times the model's bytes, so that the time stays linear.
const EFFORT: usize = 4;
/// A small model is worth more than that.
const MIN_EFFORT_BYTES: usize = 30_000_000;
/// What compiling the rules costs, as bytes of a model.
const TRIAL_BYTES: usize = 150_000;
/// Copying from the model is this many times faster than checking it.
const COPYING_SPEED: usize = 16;

pub(super) struct Search<'s> {
    pub examiner: &'s Examiner<'s>,
    pub writer: &'s Writer<'s>,
    pub fault: Option<&'s Finding>,
}

impl Search<'_> {
    /// The trial fails only if that of the whole model does.
    pub fn settle(&self, cut: &Cut) -> Result<Trial, Error> {
        let mut trial = self.examine(cut)?;
        let (mut wide, mut added) = (cut.clone(), IndexSet::new());
        let mut reaches = FxHashMap::default();
        for _ in 0..MAX_WIDENINGS {
            if trial.passes() {
                return self.take_back(cut, &Vec::from_iter(added), trial);
            }
            let more = widening(&wide, &self.suspects(&trial, cut), &mut reaches);
            if more.is_empty() {
                break;
            }
            added.extend(&more);
            wide = cut.with(added.iter().copied());
            trial = self.examine(&wide)?;
        }
        added.extend(cut.ties.model.record_ids());
        let whole = self.examine(&cut.with(added.iter().copied()))?;
        if whole.passes() { self.take_back(cut, &Vec::from_iter(added), whole) } else { Ok(whole) }
    }

    fn examine(&self, cut: &Cut) -> Result<Trial, Error> {
        self.examiner.examine(self.writer.bytes(cut), self.fault)
    }

    /// A finding on the model as a whole blames the project.
    fn suspects(&self, trial: &Trial, cut: &Cut) -> IndexSet<RecordId> {
        let mut suspects = IndexSet::from_iter(self.examiner.blamed(trial));
        let lost = self.fault.filter(|_| trial.has_lost_fault);
        suspects.extend(lost.iter().flat_map(|fault| records_of(cut.ties.model, fault)));
        if suspects.is_empty() {
            suspects.extend(cut.records().first());
        }
        suspects
    }

    fn take_back(&self, cut: &Cut, added: &[RecordId], mut best: Trial) -> Result<Trial, Error> {
        let model_bytes = cut.ties.model.file().source().len();
        let mut effort = model_bytes.saturating_mul(EFFORT).max(MIN_EFFORT_BYTES);
        minimise(added, |fewer| {
            if effort == 0 {
                return Ok(Outcome::OutOfTime);
            }
            let trial = self.examine(&cut.with(fewer.iter().copied()))?;
            let cost = TRIAL_BYTES + trial.bytes.len() + model_bytes / COPYING_SPEED;
            effort = effort.saturating_sub(cost);
            if !trial.passes() {
                return Ok(Outcome::TooFew);
            }
            best = trial;
            Ok(Outcome::Enough)
        })?;
        Ok(best)
    }
}

/// The nearest records around the suspects that would change the cut. `reaches` remembers how many
/// of the [`REACHES`] each suspect has had.
fn widening(
    cut: &Cut,
    suspects: &IndexSet<RecordId>,
    reaches: &mut FxHashMap<RecordId, usize>,
) -> Vec<RecordId> {
    let is_news = |&id: &RecordId| match cut.presence(id) {
        Presence::Absent => true,
        Presence::Needed => cut.ties.is_spatial(id) && suspects.contains(&id),
        Presence::Wanted => false,
    };
    let first = suspects.iter().map(|id| reaches.get(id).copied().unwrap_or(0)).min();
    for (place, &(rings, breadth)) in REACHES.iter().enumerate().skip(first.unwrap_or(0)) {
        reaches.extend(suspects.iter().map(|&id| (id, place + 1)));
        let mut reached = suspects.clone();
        let mut passed = 0;
        for _ in 0..rings {
            let ring = std::mem::replace(&mut passed, reached.len())..reached.len();
            for place in ring {
                reached.extend(neighbours(cut.ties, reached[place], breadth));
            }
        }
        let news = Vec::from_iter(reached.into_iter().filter(is_news));
        if !news.is_empty() {
            return news;
        }
    }
    Vec::new()
}

/// Its users, and what it refers to. A relationship is looked through to its members.
fn neighbours(ties: &Ties, id: RecordId, breadth: usize) -> Vec<RecordId> {
    let mut found = Vec::new();
    let mut counts = FxHashMap::default();
    let mut looked_through = FxHashSet::default();
    for (user, attribute) in ties.users(id) {
        let count =
            counts.entry((ties.model.entity_of(user).map(|it| it.id), attribute)).or_insert(0);
        if *count < breadth && looked_through.insert(user) {
            *count += 1;
            found.push(user);
            // The other members are its siblings, which one more ring reaches.
            if !ties.is_companion((user, attribute)) {
                found.extend(ties.members(user).flat_map(|members| members.take(breadth)));
            }
        }
    }
    for value in ties.values(id) {
        let limit = found.len().saturating_add(breadth);
        value.for_each_reference(&mut |used| found.extend((found.len() < limit).then_some(used)));
    }
    found
}
