//! The distance below which two points of an item are the same.

use rustc_hash::FxHashSet;

use crate::model::Instance;

/// In metres, for items outside any context that states a precision.
pub const DEFAULT_PRECISION: f64 = 1e-5;

/// The coarsest `Precision`, in metres, among the contexts of the representations that use an item.
pub fn precision(item: Instance) -> f64 {
    let mut coarsest = None;
    let (mut pending, mut seen) = (vec![item], FxHashSet::default());
    while let Some(next) = pending.pop() {
        match next.instance("ContextOfItems") {
            Some(context) => {
                let stated =
                    context.instance("ParentContext").unwrap_or(context).number("Precision");
                coarsest = stated.into_iter().chain(coarsest).reduce(f64::max);
            }
            None => pending.extend(next.users().map(|it| it.0).filter(|it| seen.insert(it.id()))),
        }
    }
    let metres = coarsest.map(|it| it * item.model().units().length.scale);
    metres.filter(|&it| it > 0.0).unwrap_or(DEFAULT_PRECISION)
}
