//! What is wrong with an IDS file itself.

use ifclint_model::step::Span;
use ifclint_model::{Message, message};

#[derive(Clone, Debug)]
pub struct IdsFlaw {
    pub topic: Topic,
    pub gravity: Gravity,
    pub span: Span,
    pub message: Message,
    pub help: Message,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gravity {
    /// The file is valid, yet may not do what its author means.
    Advice,
    /// The file is not valid, but there is no doubt about how to read it.
    Clear,
    /// The meaning is open, so no model can be said to meet the specification.
    Open,
}

/// Each is a rule of the audit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    /// The file is no IDS at all.
    Xml,
    Structure,
    Name,
    Value,
    StandardSet,
    Combination,
}

#[derive(Default)]
pub(super) struct Flaws(Vec<IdsFlaw>);

impl Flaws {
    pub fn add(
        &mut self,
        (topic, gravity): (Topic, Gravity),
        span: Span,
        message: Message,
        help: Message,
    ) {
        self.0.push(IdsFlaw { topic, gravity, span, message, help });
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn into_vec(self) -> Vec<IdsFlaw> {
        self.0
    }
}

/// `Did you mean X?` if one of the candidates is near, and else the general help.
pub(super) fn suggestion<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
    otherwise: Message,
) -> Message {
    let nearest = ifclint_model::words::nearest(word, candidates);
    nearest.map_or(otherwise, |nearest| message!("Did you mean {nearest}?", nearest))
}
