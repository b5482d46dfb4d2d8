//! Why a shape could not be evaluated.

use ifclint_model::Instance;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{entity} {label} {reason}")]
pub struct Error {
    pub entity: &'static str,
    /// Such as `#57`.
    pub label: String,
    pub reason: String,
}

pub(super) type Fallible<T> = Result<T, Error>;

pub(super) fn invalid(instance: Instance, reason: impl Into<String>) -> Error {
    Error {
        entity: instance.entity().name,
        label: instance.label().in_english(),
        reason: reason.into(),
    }
}

pub fn unsupported(instance: Instance) -> Error {
    invalid(instance, "is of a kind that is not evaluated")
}

pub(super) fn lacks(instance: Instance, attribute: &str) -> Error {
    invalid(instance, format!("has no usable {attribute}"))
}
