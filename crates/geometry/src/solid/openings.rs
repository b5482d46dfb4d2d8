//! Which openings cut an element.

use ifclint_model::Instance;
use rustc_hash::FxHashSet;

/// Assemblies are seldom nested more than three deep; this ends a cycle.
const MAX_WHOLES: usize = 16;

pub(super) fn own(element: Instance<'_>) -> Vec<Instance<'_>> {
    let voids = element.inverse("HasOpenings").into_iter();
    let mut openings: Vec<_> =
        voids.filter_map(|relation| relation.instance("RelatedOpeningElement")).collect();
    let mut seen = FxHashSet::default();
    openings.retain(|&opening| opening != element && seen.insert(opening));
    openings
}

/// The elements of which it is a part, directly or not. Their openings cut it too.
pub(super) fn wholes(element: Instance<'_>) -> Vec<Instance<'_>> {
    let mut found = vec![element];
    for next in 0..MAX_WHOLES {
        let Some(part) = found.get(next) else { break };
        let aggregations = part
            .inverse("Decomposes")
            .into_iter()
            .filter(|relation| relation.is("IfcRelAggregates"));
        for whole in aggregations.filter_map(|relation| relation.instance("RelatingObject")) {
            if whole.is("IfcElement") && !found.contains(&whole) {
                found.push(whole);
            }
        }
    }
    found.split_off(1)
}

/// How many relationships void an element, whether their openings have a body or not.
pub fn count_voids(element: Instance) -> usize {
    element.inverse("HasOpenings").len()
}
