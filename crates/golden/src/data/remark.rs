//! One thing that differs about an object, in words that can be grouped with those of others.

use super::DataTopic;
use crate::Change;

pub(super) struct DataRemark<'g> {
    pub change: Change,
    pub phrase: Phrase,
    /// Where it stands in the old golden and in the new.
    pub topics: [Option<&'g DataTopic>; 2],
}

pub(super) struct Phrase {
    /// `lost opening Doorway`, or `layer 1 "Spruce" -> "Pine"`.
    pub words: String,
    /// What it may share with phrases of other words: `lost opening`, `material "Spruce" -> "Pine"`.
    pub gist: String,
    pub form: PhraseForm,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum PhraseForm {
    /// It goes on from the object's name: `lost`, `gained`, `added`.
    Verb,
    /// One thing has taken the place of another, maybe in many facts.
    Replacement,
    /// One fact has a new value.
    NewValue,
}

impl Phrase {
    pub fn verb(words: String) -> Self {
        Self { gist: words.clone(), words, form: PhraseForm::Verb }
    }

    pub fn new_value(title: &str, words: String) -> Self {
        Self { words, gist: format!("{title} changed"), form: PhraseForm::NewValue }
    }
}

impl PhraseForm {
    /// How many phrases of one gist are still worth telling apart.
    pub fn max_ways(self) -> usize {
        match self {
            Self::Verb | Self::Replacement => 1,
            Self::NewValue => 5,
        }
    }
}
