//! What tells a fault from another of the same rule in the same instance, so that a baseline or a
//! case file that knows the one does not excuse the other.

use std::sync::Arc;

use super::Value;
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

impl Clue {
    /// For an item of a list. A number counts only if it stands alone and is whole, since noise
    /// would make a measure differ from one export to the next.
    pub(super) fn of(item: &Value) -> Option<Self> {
        match item.plain() {
            Value::Number(number) if number.fract() == 0.0 => {
                Some(item.to_string().as_str().into())
            }
            other => Self::of_member(other),
        }
    }

    fn of_member(value: &Value) -> Option<Self> {
        let members = match value.plain() {
            Value::Instance(instance) => return Some(Self::Record(instance.id())),
            Value::Record(fields) => {
                fields.iter().filter_map(|(_, it)| Self::of_member(it)).collect()
            }
            Value::Table(row) => {
                row.values().filter_map(|it| Self::of_member(&Value::from_table(it))).collect()
            }
            list if list.list_len().is_some() => {
                list.items().filter_map(|item| Self::of_member(&item.ok()?)).collect()
            }
            other => return other.as_text().map(Self::from),
        };
        Some(Self::Group(members))
    }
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
