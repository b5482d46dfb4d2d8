//! Holds the findings of a file against those that a baseline knows.
//!
//! An entry fits a finding that has its fingerprint, and no particular that it lacks. So a fault of
//! two parts stays known when one is mended, and is new when a third is added.

use std::collections::BTreeSet;

use ifclint_model::message;
use rustc_hash::FxHashMap;

use super::particulars::Particulars;
use super::{Baseline, Fingerprints, KnownFinding, rules_that_ran};
use crate::{Checked, Checker};

/// The entries of one file, and how many more findings each can excuse.
struct Allowance<'b> {
    entries: &'b [KnownFinding],
    left: Vec<usize>,
    /// The entries that have a fingerprint and a particular. The empty text stands for none.
    holders: FxHashMap<(&'b str, &'b str), Vec<usize>>,
}

/// What a finding or an undecided rule is known by.
type Identity = (String, Particulars);

impl<'b> Allowance<'b> {
    fn of(entries: &'b [KnownFinding]) -> Self {
        let mut holders = FxHashMap::<_, Vec<_>>::default();
        for (index, entry) in entries.iter().enumerate() {
            for part in parts(&entry.particulars) {
                holders.entry((&*entry.fingerprint, part)).or_default().push(index);
            }
        }
        Self { entries, left: entries.iter().map(|entry| entry.count).collect(), holders }
    }

    /// Uses up one of the entries that have `part` and pass `fits`, if there is one left.
    fn take(&mut self, fingerprint: &str, part: &str, fits: impl Fn(&Particulars) -> bool) -> bool {
        let mut holders = self.holders(fingerprint, part);
        let free = holders.find(|&at| self.left[at] > 0 && fits(&self.entries[at].particulars));
        drop(holders);
        free.inspect(|&at| self.left[at] -= 1).is_some()
    }

    fn holders<'s>(&'s self, fingerprint: &'s str, part: &'s str) -> impl Iterator<Item = usize> {
        let holders: &FxHashMap<(&'s str, &'s str), _> = &self.holders;
        holders.get(&(fingerprint, part)).into_iter().flatten().copied()
    }

    /// Says of each whether it is known, and counts those that only an entry of version 1 fits.
    fn settle(&mut self, found: &[Identity]) -> (Vec<bool>, usize) {
        let mut are_known = vec![false; found.len()];
        let mut round = |take: &mut dyn FnMut(&str, &Particulars) -> bool| {
            let open = found.iter().zip(&mut are_known).filter(|(_, is_known)| !**is_known);
            let taken = open.filter(|((fingerprint, own), _)| take(fingerprint, own));
            taken.map(|(_, is_known)| *is_known = true).count()
        };
        // The closest fits come first, so that no entry is used up by a finding that has another.
        round(&mut |place, own| self.take(place, first_part(own), |it| it == own));
        round(&mut |place, own| self.take(place, first_part(own), |it| own.0.is_subset(&it.0)));
        let vague = round(&mut |place, _| self.take(place, "", |_| true));
        (are_known, vague)
    }

    /// An entry is not mended while a new finding has a part of it.
    fn hold_back(&mut self, (fingerprint, particulars): &Identity) {
        let holders = parts(particulars).flat_map(|part| self.holders(fingerprint, part));
        Vec::from_iter(holders).into_iter().for_each(|at| self.left[at] = 0);
    }
}

fn parts(particulars: &Particulars) -> impl Iterator<Item = &str> {
    particulars.0.iter().map(String::as_str).chain(particulars.is_empty().then_some(""))
}

fn first_part(particulars: &Particulars) -> &str {
    parts(particulars).next().unwrap_or_default()
}

impl Baseline {
    /// Sets the known findings aside, marks the known doubts, and notes the entries that are gone.
    pub fn apply(&self, file: &str, checked: &mut Checked, checker: &Checker) {
        let entries = self.entries(file);
        if entries.is_empty() {
            return;
        }
        let found = identities(checked);
        let mut allowance = Allowance::of(entries);
        let (are_known, vague) = allowance.settle(&found);
        let new = found.iter().zip(&are_known).filter(|(_, is_known)| !**is_known);
        new.for_each(|(identity, _)| allowance.hold_back(identity));

        let mut are_known = are_known.into_iter();
        checked.known.findings =
            checked.findings.extract_if(.., |_| are_known.next() == Some(true)).collect();
        checked.doubts.iter_mut().zip(are_known).for_each(|(doubt, it)| doubt.is_known = it);
        checked.known.vague = vague;

        // What was not looked for, or could not be, is not mended.
        let has_seen_all =
            (checked.is_ifc() || checked.is_audit()) && checked.losses().next().is_none();
        let mut judged = BTreeSet::from_iter(rules_that_ran(entries, checker));
        checked.doubts.iter().for_each(|doubt| _ = judged.remove(&*doubt.rule));
        let gone = entries.iter().zip(allowance.left);
        let gone =
            gone.filter(|(it, left)| *left > 0 && has_seen_all && judged.contains(&*it.rule));
        let entry =
            |it: &KnownFinding| message!("{rule}: {stored}", rule = &it.rule, stored = &it.message);
        checked.known.mended = gone.map(|(it, left)| (entry(it), left)).collect();
    }
}

/// Those of the findings, and then those of the doubts.
fn identities(checked: &Checked) -> Vec<Identity> {
    let mut prints = Fingerprints::new(&checked.model);
    let mut all =
        Vec::from_iter(checked.findings.iter().map(|it| (prints.of(it), prints.particulars(it))));
    all.extend(
        checked.doubts.iter().map(|it| (Fingerprints::of_undecided(&it.rule), prints.of_doubt(it))),
    );
    all
}
