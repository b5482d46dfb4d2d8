//! All that a baseline knows a finding by.
//!
//! Its hashes leave the measures out, and a checksum stands for those. Before version 3, the hashes
//! held the measures, rounded. Where there are none, the two ways agree, so an entry without a
//! checksum is always held against the second.

use ifclint_model::content::{Checksum, Checksums, Measures};

use super::Fingerprints;
use super::particulars::Particulars;
use crate::Checked;

#[derive(PartialEq)]
pub(super) struct Identity {
    pub fingerprint: String,
    pub particulars: Particulars,
    pub values: Option<Checksum>,
}

/// For each finding and then each doubt: that which is stored, and that with rounded measures.
pub(super) fn all_in(checked: &Checked) -> impl Iterator<Item = [Identity; 2]> {
    let [stored, rounded] = [Measures::LeftOut, Measures::Rounded].map(|it| hashes(checked, it));
    let mut checksums = Checksums::new(&checked.model);
    let subjects =
        checked.findings.iter().map(|finding| finding.instance).chain(std::iter::repeat(None));
    stored.into_iter().zip(rounded).zip(subjects).map(move |((stored, rounded), subject)| {
        let values = (stored != rounded).then(|| checksums.of(subject));
        [Identity { values, ..stored }, rounded]
    })
}

fn hashes(checked: &Checked, measures: Measures) -> Vec<Identity> {
    let mut prints = Fingerprints::new(&checked.model, measures);
    let identity = |fingerprint, particulars| Identity { fingerprint, particulars, values: None };
    let mut all = Vec::from_iter(
        checked.findings.iter().map(|it| identity(prints.of(it), prints.particulars(it))),
    );
    all.extend(
        checked
            .doubts
            .iter()
            .map(|it| identity(Fingerprints::of_undecided(&it.rule), prints.of_doubt(it))),
    );
    all
}
