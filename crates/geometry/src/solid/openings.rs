//! Which openings cut an element.

use ifclint_model::Instance;
use rustc_hash::{FxHashMap, FxHashSet};

use super::makeup::Makeup;
use super::part::{Form, Part};
use super::product::Product;
use crate::DEFAULT_PRECISION;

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

/// Only an opening with a body is a product here, and so only such a one is subtracted. An opening
/// of a whole cuts those of its parts that it comes near.
pub(super) fn assign(makeups: &mut [Makeup], products: &[Product]) {
    let places: FxHashMap<_, _> = products.iter().map(|it| it.instance).zip(0..).collect();
    let of = |host| -> Vec<usize> {
        own(host).iter().filter_map(|opening| places.get(opening).copied()).collect()
    };
    let reach = |makeup: &Makeup| {
        let is_known = makeup.parts.iter().all(|part| part.form != Form::NotEvaluated);
        Part::rough_bounds_of(&makeup.parts).filter(|_| is_known)
    };
    let reaches: Vec<_> = makeups.iter().map(reach).collect();
    let mut of_wholes = FxHashMap::default();
    for (place, (makeup, product)) in makeups.iter_mut().zip(products).enumerate() {
        let comes_near = |opening: &usize| match (reaches[place], reaches[*opening]) {
            (Some(own), Some(hole)) => own.grown(-DEFAULT_PRECISION).meets(hole),
            _ => true,
        };
        makeup.openings = of(product.instance);
        for whole in wholes(product.instance) {
            let inherited = of_wholes.entry(whole).or_insert_with(|| of(whole));
            makeup
                .openings
                .extend(inherited.iter().copied().filter(|&it| it != place).filter(comes_near));
        }
    }
}
