//! What tells a fault from another of the same rule in the same instance, so that a baseline or a
//! case file that knows the one does not excuse the other.

use std::sync::Arc;

use crate::step::RecordId;

/// Stored baselines and case files hold hashes of these, so none may depend on wording.
#[derive(Clone, Debug)]
pub enum Clue {
    /// Of a check in its rule, or of an operand in its condition.
    Place(usize),
    Text(Arc<str>),
    Record(RecordId),
    /// In no order.
    Group(Box<[Clue]>),
}

impl From<&str> for Clue {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

/// All that is known to tell one fault from its like.
#[derive(Clone, Debug, Default)]
pub struct Clues {
    /// Which of its rule's checks it fails, if there are several.
    pub check: Option<usize>,
    /// What it is about within the instance, such as the item of `each`.
    pub topic: Option<Clue>,
    /// For a user's rule or specification, each part of its condition that is not met.
    pub parts: Vec<Vec<Clue>>,
}

impl Clues {
    /// Nothing if there is none, as for most findings.
    pub fn shared(self) -> Option<Arc<Self>> {
        let has_any = self.check.is_some() || self.topic.is_some() || !self.parts.is_empty();
        has_any.then(|| self.into())
    }
}
