//! Holds the findings of a file against those that a baseline knows.
//!
//! An entry fits a finding that has its fingerprint and its values, and no particular and no element
//! that it lacks. So a fault of two parts stays known when one is fixed, and is new when a third is
//! added.

use ifclint_model::content::Checksum;
use rustc_hash::FxHashMap;

use super::identity::{self, Identity};
use super::particulars::Particulars;
use super::stored::{FileRecord, KnownFinding};
use crate::{Checked, Checker};

/// A fingerprint, a particular and an element. The empty text stands for none.
type Key<'a> = [&'a str; 3];

/// The entries of one file, and how many more findings each can excuse.
struct Allowance<'b> {
    entries: &'b [KnownFinding],
    left: Vec<usize>,
    /// Each list is sorted by values.
    holders: FxHashMap<Key<'b>, Vec<usize>>,
}

impl<'b> Allowance<'b> {
    fn of(entries: &'b [KnownFinding]) -> Self {
        let mut holders = FxHashMap::<_, Vec<_>>::default();
        for (index, entry) in entries.iter().enumerate() {
            for part in or_none(&entry.particulars.0) {
                for element in or_none(&entry.elements) {
                    holders.entry([&*entry.fingerprint, part, element]).or_default().push(index);
                }
            }
        }
        holders.values_mut().for_each(|all| all.sort_by_key(|&at| entries[at].values));
        Self { entries, left: entries.iter().map(|entry| entry.count).collect(), holders }
    }

    /// Uses up one of the entries that have `part` and pass `fits`, if there is one left.
    fn take(&mut self, own: &Identity, part: &str, fits: impl Fn(&KnownFinding) -> bool) -> bool {
        let first_element = own.elements.first().map(String::as_str);
        let mut holders =
            first_element.into_iter().chain([""]).flat_map(|it| self.holders(own, part, it));
        let free = holders.find(|&at| self.left[at] > 0 && fits(&self.entries[at]));
        drop(holders);
        free.inspect(|&at| self.left[at] -= 1).is_some()
    }

    fn holders<'s>(
        &'s self,
        own: &'s Identity,
        part: &'s str,
        element: &'s str,
    ) -> impl Iterator<Item = usize> {
        let holders: &FxHashMap<Key<'s>, _> = &self.holders;
        let all = holders.get(&[&*own.fingerprint, part, element]).map_or(&[][..], Vec::as_slice);
        all[Checksum::matching(own.values, all, |&at| self.entries[at].values)].iter().copied()
    }

    /// Says of each whether it is known, and counts those that only an entry of version 1 fits.
    fn settle(&mut self, found: &[[Identity; 2]]) -> (Vec<bool>, usize) {
        let mut are_known = vec![false; found.len()];
        let mut round = |take: &mut dyn FnMut(&Identity) -> bool| {
            let open = found.iter().zip(&mut are_known).filter(|(_, is_known)| !**is_known);
            let taken = open.filter(|(identities, _)| identities.iter().any(&mut *take));
            taken.map(|(_, is_known)| *is_known = true).count()
        };
        // The closest fits come first, so that no entry is used up by a finding that has another.
        round(&mut |own| self.take(own, first_part(&own.particulars), |it| it.is_just(own)));
        round(&mut |own| self.take(own, first_part(&own.particulars), |it| it.covers(own)));
        let vague = round(&mut |own| self.take(own, "", |it| it.cause.is_none()));
        (are_known, vague)
    }

    /// An entry is not fixed while a new finding has a part of it.
    fn hold_back(&mut self, own: &Identity) {
        let elements = || own.elements.iter().map(String::as_str).chain([""]);
        let keys =
            or_none(&own.particulars.0).flat_map(|part| elements().map(move |it| (part, it)));
        let holders = keys.flat_map(|(part, element)| self.holders(own, part, element));
        Vec::from_iter(holders).into_iter().for_each(|at| self.left[at] = 0);
    }
}

impl KnownFinding {
    fn is_just(&self, own: &Identity) -> bool {
        self.particulars == own.particulars
            && (self.elements.is_empty() || *self.elements == *own.elements)
    }

    fn covers(&self, own: &Identity) -> bool {
        own.particulars.0.is_subset(&self.particulars.0)
            && (self.elements.is_empty()
                || own.elements.iter().all(|it| self.elements.binary_search(it).is_ok()))
    }
}

/// Each text, or the empty one if there is none.
fn or_none<'t>(texts: impl IntoIterator<Item = &'t String>) -> impl Iterator<Item = &'t str> {
    let mut texts = texts.into_iter().map(String::as_str);
    [texts.next().unwrap_or_default()].into_iter().chain(texts)
}

fn first_part(particulars: &Particulars) -> &str {
    particulars.0.first().map_or("", String::as_str)
}

impl FileRecord {
    /// Sets the known findings aside, marks the known doubts, and notes the entries that are gone.
    pub fn settle(&self, checked: &mut Checked, checker: &Checker) {
        checked.known.unchecked = self.unchecked.clone();
        if self.findings.is_empty() {
            return;
        }
        let found = Vec::from_iter(identity::all_in(checked));
        let mut allowance = Allowance::of(&self.findings);
        let (are_known, vague) = allowance.settle(&found);
        let new = found.iter().zip(&are_known).filter(|(_, is_known)| !**is_known);
        new.flat_map(|(identities, _)| identities).for_each(|it| allowance.hold_back(it));

        let mut are_known = are_known.into_iter();
        checked.known.findings =
            checked.findings.extract_if(.., |_| are_known.next() == Some(true)).collect();
        checked.doubts.iter_mut().zip(are_known).for_each(|(doubt, it)| doubt.is_known = it);
        checked.known.vague = vague;

        checked.known.fixed = self.fixed(allowance.left, checked, checker);
    }
}
