//! Why a shape could not be evaluated.

use std::sync::Arc;

use ifclint_model::{Instance, Message};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Arc<Message>);

pub(super) type Fallible<T> = Result<T, Error>;

/// `invalid!(item, "{it} has no positive {attribute}", attribute)`
macro_rules! invalid {
    ($instance:expr, $template:literal $(, $($values:tt)*)?) => {{
        let it = ifclint_model::message::Value::unnamed($instance);
        $crate::Error::new(ifclint_model::message!($template, it $(, $($values)*)?))
    }};
}
pub(super) use invalid;

impl Error {
    pub(crate) fn new(message: Message) -> Self {
        Self(message.into())
    }

    pub fn message(&self) -> &Message {
        &self.0
    }
}

pub fn unsupported(instance: Instance) -> Error {
    invalid!(instance, "{it} is of a kind that is not evaluated")
}

pub(super) fn lacks(instance: Instance, attribute: &str) -> Error {
    invalid!(instance, "{it} has no usable {attribute}", attribute)
}
