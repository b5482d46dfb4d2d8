//! Holds the findings of a file against those that a baseline knows.
//!
//! An entry fits a finding that has its fingerprint and its values, and no particular that it lacks. So a fault of
//! two parts stays known when one is fixed, and is new when a third is added.

use std::collections::BTreeSet;

use ifclint_model::content::Checksum;
use ifclint_model::message;
use rustc_hash::FxHashMap;

use super::identity::{self, Identity};
use super::particulars::Particulars;
use super::{Baseline, KnownFinding, rules_that_ran};
use crate::{Checked, Checker};

/// The entries of one file, and how many more findings each can excuse.
struct Allowance<'b> {
    entries: &'b [KnownFinding],
    left: Vec<usize>,
    /// The entries that have a fingerprint and a particular, by their values. The empty text stands for none.
    holders: FxHashMap<(&'b str, &'b str), Vec<usize>>,
}

impl<'b> Allowance<'b> {
    fn of(entries: &'b [KnownFinding]) -> Self {
        let mut holders = FxHashMap::<_, Vec<_>>::default();
        for (index, entry) in entries.iter().enumerate() {
            for part in parts(&entry.particulars) {
                holders.entry((&*entry.fingerprint, part)).or_default().push(index);
            }
        }
        holders.values_mut().for_each(|all| all.sort_by_key(|&at| entries[at].values));
        Self { entries, left: entries.iter().map(|entry| entry.count).collect(), holders }
    }

    /// Uses up one of the entries that have `part` and pass `fits`, if there is one left.
    fn take(&mut self, own: &Identity, part: &str, fits: impl Fn(&Particulars) -> bool) -> bool {
        let mut holders = self.holders(own, part);
        let free = holders.find(|&at| self.left[at] > 0 && fits(&self.entries[at].particulars));
        drop(holders);
        free.inspect(|&at| self.left[at] -= 1).is_some()
    }

    fn holders<'s>(&'s self, own: &'s Identity, part: &'s str) -> impl Iterator<Item = usize> {
        let holders: &FxHashMap<(&'s str, &'s str), _> = &self.holders;
        let all = holders.get(&(&*own.fingerprint, part)).map_or(&[][..], Vec::as_slice);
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
        round(&mut |own| self.take(own, first_part(own), |it| *it == own.particulars));
        round(&mut |own| self.take(own, first_part(own), |it| own.particulars.0.is_subset(&it.0)));
        let vague = round(&mut |own| self.take(own, "", |_| true));
        (are_known, vague)
    }

    /// An entry is not fixed while a new finding has a part of it.
    fn hold_back(&mut self, own: &Identity) {
        let holders = parts(&own.particulars).flat_map(|part| self.holders(own, part));
        Vec::from_iter(holders).into_iter().for_each(|at| self.left[at] = 0);
    }
}

fn parts(particulars: &Particulars) -> impl Iterator<Item = &str> {
    particulars.0.iter().map(String::as_str).chain(particulars.is_empty().then_some(""))
}

fn first_part(identity: &Identity) -> &str {
    parts(&identity.particulars).next().unwrap_or_default()
}

impl Baseline {
    /// Sets the known findings aside, marks the known doubts, and notes the entries that are gone.
    pub fn apply(&self, file: &str, checked: &mut Checked, checker: &Checker) {
        let entries = self.entries(file);
        if entries.is_empty() {
            return;
        }
        let found = Vec::from_iter(identity::all_in(checked));
        let mut allowance = Allowance::of(entries);
        let (are_known, vague) = allowance.settle(&found);
        let new = found.iter().zip(&are_known).filter(|(_, is_known)| !**is_known);
        new.flat_map(|(identities, _)| identities).for_each(|it| allowance.hold_back(it));

        let mut are_known = are_known.into_iter();
        checked.known.findings =
            checked.findings.extract_if(.., |_| are_known.next() == Some(true)).collect();
        checked.doubts.iter_mut().zip(are_known).for_each(|(doubt, it)| doubt.is_known = it);
        checked.known.vague = vague;

        // What was not looked for, or could not be, is not fixed.
        let has_seen_all =
            (checked.is_ifc() || checked.is_audit()) && checked.losses().next().is_none();
        let mut judged = BTreeSet::from_iter(rules_that_ran(entries, checker));
        checked.doubts.iter().for_each(|doubt| _ = judged.remove(&*doubt.rule));
        let gone = entries.iter().zip(allowance.left);
        let gone =
            gone.filter(|(it, left)| *left > 0 && has_seen_all && judged.contains(&*it.rule));
        let entry =
            |it: &KnownFinding| message!("{rule}: {stored}", rule = &it.rule, stored = &it.message);
        checked.known.fixed = gone.map(|(it, left)| (entry(it), left)).collect();
    }
}
