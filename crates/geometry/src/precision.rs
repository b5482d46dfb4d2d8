//! The distance below which two points of an item are the same.

use ifclint_model::Instance;

/// In metres, for items outside any context that states a precision.
pub const DEFAULT_PRECISION: f64 = 1e-5;

/// The coarsest `Precision`, in metres, among the contexts of the representations that use an item.
pub fn precision(item: Instance) -> f64 {
    let metres = item.stated_precision().map(|stated| stated * item.model().units().length.scale);
    metres.filter(|&it| it > 0.0).unwrap_or(DEFAULT_PRECISION)
}
