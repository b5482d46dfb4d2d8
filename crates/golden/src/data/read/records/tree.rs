//! A value while it is being read, with what decides whether it becomes a digest.

use ifclint_model::data::Data;

use crate::data::{Content, FactValue};

/// A value whose members are nested deeper becomes a digest.
const MAX_HEIGHT: usize = 24;

#[derive(Clone)]
pub(super) struct Tree {
    pub value: FactValue,
    /// How many values it holds.
    pub size: usize,
    pub height: usize,
    /// Some of it could not be read.
    pub has_gap: bool,
}

impl From<FactValue> for Tree {
    fn from(value: FactValue) -> Self {
        Self { value, size: 1, height: 0, has_gap: false }
    }
}

impl From<Content> for Tree {
    fn from(content: Content) -> Self {
        FactValue::from(content).into()
    }
}

impl Tree {
    pub fn gap() -> Self {
        Self { has_gap: true, ..FactValue::text("unreadable").into() }
    }

    pub fn around(members: Vec<Self>, join: impl FnOnce(Vec<FactValue>) -> FactValue) -> Self {
        Self {
            size: 1 + members.iter().map(|member| member.size).sum::<usize>(),
            height: 1 + members.iter().map(|member| member.height).max().unwrap_or(0),
            has_gap: members.iter().any(|member| member.has_gap),
            value: join(members.into_iter().map(|member| member.value).collect()),
        }
    }

    pub fn list(members: impl Iterator<Item: Into<Self>>) -> Self {
        Self::around(members.map(Into::into).collect(), |all| Content::List(all.into()).into())
    }

    pub fn within(self, max_size: usize) -> Self {
        if self.size <= max_size && self.height <= MAX_HEIGHT {
            return self;
        }
        Self { has_gap: self.has_gap, ..FactValue::digest(self.value.fingerprint()).into() }
    }

    pub fn into_value(self, data: &Data) -> FactValue {
        if self.has_gap {
            data.note_gap();
        }
        self.value
    }
}
