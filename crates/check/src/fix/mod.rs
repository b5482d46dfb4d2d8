//! From findings to a repaired file. Nothing here knows a rule.
//!
//! A finding that can be fixed has an [`Offer`]. When a file is to be repaired, it also gets its
//! [`Edit`]s, from its rule's YAML or from `native::fixes`.
//!
//! `repair` then works in rounds. In each `round`, a `plan` takes the fixes that do not get in each
//! other's way, and `write` makes the file of them, which is checked. `harm` looks there for new
//! errors, and `proof` for differences; the fixes that are to blame are withheld, and the rest is
//! tried again. The last round changes nothing, which is why a second run does not either. The
//! `account` says what was done.

mod account;
mod edit;
mod harm;
mod plan;
mod proof;
mod repair;
mod round;
mod values;
mod write;

use ifclint_model::Message;

pub use account::{Repair, Tally, Withheld};
pub use edit::{Content, Edit, Edits, NewRecord, Splice};
pub(crate) use plan::apply_unverified;

use crate::native::fixes::NativeFix;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Safety {
    /// No shape and no value changes.
    Safe,
    /// It is a reasonable guess.
    Unsafe,
}

/// A fix in words.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Offer {
    /// What it does, to all the findings that it is offered for.
    pub title: Message,
    pub safety: Safety,
    pub(crate) native: Option<NativeFix>,
}

impl Offer {
    pub fn is_safe(&self) -> bool {
        self.safety == Safety::Safe
    }
}
