//! The records that a finding is about, whatever their order in the file.
//!
//! Mostly that is the finding's instance. But a second project, a ring of placements or a repeated
//! GlobalId is the fault of several records, and the finding points at whichever the order of the
//! file brings up.

use ifclint_model::step::RecordId;
use rustc_hash::FxHashMap;

use crate::rules::{Check, RuleSet};
use crate::{Checked, Finding, Variant, native};

/// Findings that share a key have the same culprits.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Culprits {
    /// None, if the fault is the whole file's.
    Records(Vec<RecordId>),
    /// All that break one UNIQUE rule by repeating the values of one record.
    Repeats { variant: Variant, first: RecordId },
}

pub(super) struct Inquiry<'c> {
    checked: &'c Checked,
    rules: &'c RuleSet,
    picks: FxHashMap<(&'c str, usize), Pick>,
    repeats: FxHashMap<Culprits, Vec<RecordId>>,
}

/// How a check chooses the instance that its finding points at.
#[derive(Clone, Copy)]
enum Pick {
    Culprit,
    /// By its position in the file, to stand for the whole model.
    ForModel,
    /// By its position in the file, to stand for all that the finding labels.
    ForLabelled,
}

impl<'c> Inquiry<'c> {
    pub fn new(checked: &'c Checked, rules: &'c RuleSet) -> Self {
        Self { checked, rules, picks: FxHashMap::default(), repeats: FxHashMap::default() }
    }

    pub fn culprits(&mut self, finding: &'c Finding) -> Culprits {
        let labelled = finding.labelled_records(&self.checked.model);
        if &*finding.rule == native::UNIQUE.id
            && let Some(first) = labelled.clone().min()
        {
            let culprits = Culprits::Repeats { variant: finding.variant.clone(), first };
            let holders = self.repeats.entry(culprits.clone()).or_insert_with(|| vec![first]);
            holders.extend(finding.instance);
            return culprits;
        }
        let mut records = match self.pick(finding) {
            Pick::Culprit => Vec::from_iter(finding.instance),
            Pick::ForModel => Vec::new(),
            Pick::ForLabelled => labelled.chain(finding.instance).collect(),
        };
        records.sort_unstable();
        records.dedup();
        Culprits::Records(records)
    }

    /// Complete once every finding has been through [`Self::culprits`].
    pub fn records<'a>(&'a self, culprits: &'a Culprits) -> &'a [RecordId] {
        match culprits {
            Culprits::Records(records) => records,
            Culprits::Repeats { .. } => self.repeats.get(culprits).map_or(&[], Vec::as_slice),
        }
    }

    /// Whether the finding's instance, and the item that it is about, are the same in any order.
    pub fn is_steady(&mut self, finding: &'c Finding) -> bool {
        matches!(self.pick(finding), Pick::Culprit)
    }

    fn pick(&mut self, finding: &'c Finding) -> Pick {
        let (Variant::Check { place, .. } | Variant::Item { place, .. }) = finding.variant else {
            return Pick::Culprit;
        };
        *self.picks.entry((&finding.rule, place)).or_insert_with(|| {
            let release = self.checked.model.release();
            let rule = self.rules.find(&finding.rule).find(|rule| rule.is_in(release));
            let check = rule.and_then(|rule| rule.checks().nth(place));
            match check.filter(|check| check.picks_by_position) {
                Some(Check { each: Some(_), .. }) => Pick::ForLabelled,
                Some(_) => Pick::ForModel,
                None => Pick::Culprit,
            }
        })
    }
}
