//! One thing that differs about an object, in a form that can be grouped with those of others.

use ifclint_model::message::Value;
use ifclint_model::{Message, message};

use super::DataTopic;
use crate::Change;

pub(super) struct DataRemark<'g> {
    pub change: Change,
    pub statement: Statement,
    /// Where it stands in the old golden and in the new.
    pub topics: [Option<&'g DataTopic>; 2],
}

pub(super) struct Statement {
    /// `lost opening Doorway`, or `layer 1 "Spruce" -> "Pine"`.
    pub exact: Event,
    /// What it may share with other statements: `lost opening`, `material "Spruce" -> "Pine"`.
    pub gist: Event,
}

/// What has happened to an object.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Event {
    Added,
    Removed,
    Gained(Value),
    Lost(Value),
    /// The one thing of this name that it had.
    LostOwn(Value),
    /// One thing has taken the place of another.
    Replaced(Message),
    /// The fact of this title has a new value.
    Changed(Value),
}

impl From<Event> for Statement {
    fn from(event: Event) -> Self {
        Self { gist: event.clone(), exact: event }
    }
}

impl Event {
    /// How many statements with this gist are still worth telling apart.
    pub fn max_ways(&self) -> usize {
        if matches!(self, Self::Changed(_)) { 5 } else { 1 }
    }

    /// For where the objects have been named already.
    pub fn detail(&self) -> Message {
        match self {
            Self::Added => message!("added"),
            Self::Removed => message!("removed"),
            Self::Gained(thing) => message!("gained {thing}", thing),
            Self::Lost(thing) => message!("lost {thing}", thing),
            Self::LostOwn(thing) => message!("lost its {thing}", thing),
            Self::Replaced(replacement) => replacement.clone(),
            Self::Changed(title) => message!("{title} changed", title),
        }
    }

    /// `None` if it is not the objects that are its subject, but one of their facts.
    pub fn of(&self, objects: &Value) -> Option<Message> {
        Some(match self {
            Self::Added => message!("{objects} added", objects),
            Self::Removed => message!("{objects} removed", objects),
            Self::Gained(thing) => message!("{objects} gained {thing}", objects, thing),
            Self::Lost(thing) => message!("{objects} lost {thing}", objects, thing),
            Self::LostOwn(thing) => message!("{objects} lost their {thing}", objects, thing),
            Self::Replaced(_) | Self::Changed(_) => return None,
        })
    }
}
