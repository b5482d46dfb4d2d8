//! Gives each flaw to the instance that it stands in, and drops those that only follow from another.

use super::draft::Document;
use super::fault::{FaultKind, Flaw, Malformation};
use crate::step::Span;

/// A flaw, after the index of its draft. One outside of all drafts has their number as its index.
pub(super) type Blamed<'t> = (usize, Flaw<'t>);

/// In the order of the drafts. It also marks the drafts that a flaw leaves in doubt as damaged.
pub(super) fn assign<'t>(document: &mut Document<'t>) -> Vec<Blamed<'t>> {
    let Document { text, drafts, flaws, .. } = document;
    // An unknown element is its parent's fault, even where it is an instance itself.
    let offset = |&(kind, part): &Flaw| {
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
            || std::iter::from_fn(|| open.pop()).find(|&it| at < drafts[it].extent.end);
        let (owner, parent) = (pop_owner(), pop_owner());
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
    let mut is_explained = vec![false; nobody + 1];
    blamed.retain(|&(owner, (kind, _))| match kind.breaks_structure() {
        _ if kind.ends_reading() => true,
        true => owner == nobody || !std::mem::replace(&mut is_explained[owner], true),
        false => !is_malformed[owner] || matches!(kind, FaultKind::Garbled),
    });
    blamed.sort_by_key(|(owner, _)| *owner);
    blamed
}
