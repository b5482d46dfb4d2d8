//! What a repair has done, and what it has not.

use std::sync::Arc;

use ifclint_model::Message;
use indexmap::IndexMap;

use super::{Offer, Safety};
use crate::{Checked, Finding};

pub struct Repair {
    pub before: Checked,
    /// The repaired file and its check, unless nothing has changed.
    pub(super) changed: Option<(Vec<u8>, Checked)>,
    /// The boldest fixes that were allowed.
    pub safety: Safety,
    pub repaired: Vec<Tally>,
    pub withheld: Vec<Withheld>,
}

/// The findings that one kind of fix is for.
pub struct Tally {
    pub offer: Offer,
    /// By each rule that reports them, the number of each finding's record.
    pub findings: IndexMap<Arc<str>, Vec<Option<u64>>>,
}

/// A kind of fix, where it was tried and not made.
pub struct Withheld {
    pub tally: Tally,
    /// For the first finding. It completes "withheld, since ...".
    pub reason: Message,
}

impl Tally {
    /// A fault that several rules report counts once.
    pub fn count(&self) -> usize {
        self.findings.values().map(Vec::len).max().unwrap_or(0)
    }

    /// Adds a finding that has an offer to the tally of its kind, and gives that tally's place.
    pub(super) fn add(
        tallies: &mut Vec<Self>,
        checked: &Checked,
        finding: &Finding,
    ) -> Option<usize> {
        let offer = finding.offer.as_ref()?;
        let is_alike =
            |it: &Self| (&it.offer.title, it.offer.safety) == (&offer.title, offer.safety);
        let place = tallies.iter().position(is_alike).unwrap_or_else(|| {
            tallies.push(Self { offer: offer.clone(), findings: IndexMap::new() });
            tallies.len() - 1
        });
        let names = tallies[place].findings.entry(finding.rule.clone()).or_default();
        names.push(checked.step_name(finding));
        Some(place)
    }
}

impl Repair {
    pub fn after(&self) -> &Checked {
        self.changed.as_ref().map_or(&self.before, |(_, checked)| checked)
    }

    /// The repaired file, unless nothing has changed.
    pub fn bytes(&self) -> Option<&[u8]> {
        self.changed.as_ref().map(|(bytes, _)| &**bytes)
    }

    /// The fixes that are too bold for this repair.
    pub fn untried(&self) -> Vec<Tally> {
        let mut tallies = Vec::new();
        let is_bold = |it: &&Finding| it.offer.as_ref().is_some_and(|it| it.safety > self.safety);
        let findings = self.after().findings.iter().filter(is_bold);
        findings.for_each(|finding| _ = Tally::add(&mut tallies, self.after(), finding));
        tallies
    }
}
