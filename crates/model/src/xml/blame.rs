//! Gives each flaw to the instance that it stands in, and drops those that only follow from another.

use super::draft::DraftFile;
use super::fault::{FaultKind, Malformation, XmlFlaw};
use crate::step::Span;

/// The index of a draft, and a flaw in it. A flaw outside all drafts has the index after the last.
pub(super) type Blamed<'t> = (usize, XmlFlaw<'t>);

/// In the order of the drafts. It also marks the drafts that a flaw leaves in doubt as damaged.
pub(super) fn assign<'t>(document: &mut DraftFile<'t>) -> Vec<Blamed<'t>> {
    let DraftFile { text, drafts, flaws, .. } = document;
    // An unknown element is its parent's fault, even where it is an instance itself. So it counts
    // from one byte earlier, which is outside it.
    let offset = |&(kind, part): &XmlFlaw| {
        let is_parents = matches!(kind, FaultKind::UnknownElement(_));
        Span::of_part(text, part).start.saturating_sub(is_parents.into())
    };
    flaws.sort_by_key(offset);
    let nobody = drafts.len();
    let mut is_malformed = vec![false; nobody + 1];
    let mut blamed = Vec::new();
    // The drafts that have started and are not known to have ended, outermost first.
    let (mut open, mut next) = (Vec::new(), 0);
    for (kind, part) in flaws.drain(..) {
        let at = offset(&(kind, part));
        let started = next + drafts[next..].partition_point(|draft| draft.extent.start <= at);
        open.extend(next..started);
        next = started;
        let mut pop_owner =
            || std::iter::from_fn(|| open.pop()).find(|&index| at < drafts[index].extent.end);
        let (owner, parent) = (pop_owner(), pop_owner());
        // Both may hold the next flaw too.
        open.extend(parent.into_iter().chain(owner));

        // An instance that is not closed takes its later siblings from its parent.
        let takes_siblings = matches!(kind, FaultKind::Malformed(Malformation::UnclosedElement));
        let is_in_doubt = matches!(
            kind,
            FaultKind::AmbiguousType | FaultKind::UnknownRows | FaultKind::SecondValue
        );
        for index in owner.into_iter().chain(parent.filter(|_| takes_siblings)) {
            drafts[index].is_damaged |= is_in_doubt || kind.breaks_structure();
            is_malformed[index] |= kind.breaks_structure();
        }
        is_malformed[nobody] |= kind.breaks_structure();
        blamed.push((owner.unwrap_or(nobody), (kind, part)));
    }
    drop_consequences(&mut blamed, &is_malformed, nobody);
    blamed.sort_by_key(|(owner, _)| *owner);
    blamed
}

/// Once the structure of a draft is broken, its other flaws may only follow from that, so it keeps
/// just the first break. `nobody` is the owner of the flaws outside all drafts.
fn drop_consequences(blamed: &mut Vec<Blamed>, is_malformed: &[bool], nobody: usize) {
    let mut is_explained = vec![false; is_malformed.len()];
    blamed.retain(|&(owner, (kind, _))| {
        if kind.ends_reading() {
            true
        } else if kind.breaks_structure() {
            let is_first = !std::mem::replace(&mut is_explained[owner], true);
            is_first || owner == nobody
        } else {
            let is_of_whole_file = matches!(
                kind,
                FaultKind::Garbled | FaultKind::Malformed(Malformation::UndeclaredPrefix)
            );
            !is_malformed[owner] || is_of_whole_file
        }
    });
}
