//! All that a baseline knows a finding by.
//!
//! Its hashes leave the measures out, and a checksum stands for those. Before version 3, the hashes
//! held the measures, rounded. Where there are none, the two ways agree, so an entry without a
//! checksum is always held against the second.

use std::collections::BTreeSet;
use std::sync::Arc;

use ifclint_model::content::{Checksum, Checksums, Measures};
use ifclint_model::{Instance, Usage};
use rustc_hash::FxHashMap;

use super::Fingerprints;
use super::particulars::Particulars;
use super::signature::MAX_ELEMENTS;
use crate::rules::Layer;
use crate::{Checked, Finding};

pub(super) struct Identity {
    pub fingerprint: String,
    pub particulars: Particulars,
    pub values: Option<Checksum>,
    /// The first GlobalIds of the elements that have it, sorted. Without any, it is the whole file's.
    pub elements: Arc<[String]>,
}

/// For each finding and then each doubt: that which is stored, and that with rounded measures.
pub(super) fn all_in(checked: &Checked) -> impl Iterator<Item = [Identity; 2]> {
    let (stored, rounded) =
        rayon::join(|| hashes(checked, Measures::LeftOut), || hashes(checked, Measures::Rounded));
    let (mut checksums, mut holders) = (Checksums::new(&checked.model), Holders::of(checked));
    let findings = checked.all_findings().map(Some).chain(std::iter::repeat(None));
    stored.into_iter().zip(rounded).zip(findings).map(move |((stored, rounded), finding)| {
        let values = (stored != rounded).then(|| checksums.of(finding.and_then(|it| it.instance)));
        let elements = finding.and_then(|it| holders.first_ids(it)).unwrap_or_default();
        [(stored, values), (rounded, None)].map(|((fingerprint, particulars), values)| Identity {
            fingerprint,
            particulars,
            values,
            elements: elements.clone(),
        })
    })
}

fn hashes(checked: &Checked, measures: Measures) -> Vec<(String, Particulars)> {
    let prints = Fingerprints::new(&checked.model, measures);
    let mut prints = prints.across_revisions(&checked.known.former_ids);
    let mut all =
        Vec::from_iter(checked.all_findings().map(|it| (prints.of(it), prints.particulars(it))));
    let doubts = checked.doubts.iter();
    all.extend(doubts.map(|it| (Fingerprints::of_undecided(&it.rule), prints.of_doubt(it))));
    all
}

/// Finds the elements that have a fault, so that the same fault on another element is new.
struct Holders<'c> {
    checked: &'c Checked,
    usage: Usage<'c>,
    by_group: FxHashMap<usize, Option<Arc<[String]>>>,
}

impl<'c> Holders<'c> {
    fn of(checked: &'c Checked) -> Self {
        let instances = checked.all_findings().filter_map(|finding| finding.instance);
        let usage = Usage::of(&checked.model, instances, MAX_ELEMENTS);
        Self { checked, usage, by_group: FxHashMap::default() }
    }

    /// Nothing for what belongs to no element: a habit of spelling, a context or an owner history.
    fn first_ids(&mut self, finding: &Finding) -> Option<Arc<[String]>> {
        let former_ids = &self.checked.known.former_ids;
        let first_ids = |objects: &[Instance]| {
            let own = objects.iter().filter_map(|object| object.text("GlobalId"));
            Arc::from_iter(BTreeSet::from_iter(own.map(|id| former_ids.first(&id).to_owned())))
        };
        let subject = self.checked.model.instance(finding.instance?)?;
        if subject.is("IfcObjectDefinition") {
            return Some(first_ids(&[subject]));
        }
        if finding.layer == Layer::Syntax || subject.is("IfcRepresentationContext") {
            return None;
        }
        let (group, users) = self.usage.group(finding.instance);
        let ids = self.by_group.entry(group).or_insert_with(|| {
            let is_shared =
                !users.is_complete || users.elements.iter().any(|it| it.is("IfcProject"));
            (!is_shared).then(|| first_ids(&users.elements))
        });
        ids.clone()
    }
}
