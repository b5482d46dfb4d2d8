//! What a baseline has made of a file's findings.

use ifclint_model::content::FormerIds;

use super::{KnownCause, Origin};
use crate::rules::Layer;
use crate::{Basis, Finding};

#[derive(Default)]
pub struct Known {
    /// Nothing without a baseline.
    pub predecessor: Option<Predecessor>,
    /// It has taken these out of the others.
    pub findings: Vec<Finding>,
    /// How many of them fit only an entry of version 1, which may be for another fault in that place.
    pub vague: usize,
    /// What it lists and the file no longer has.
    pub fixed: Vec<Fixed>,
    /// What it was made without.
    pub unchecked: Vec<Basis>,
    pub(super) origin: Option<Origin>,
    /// What it calls the models that this one is checked together with. None of them is its predecessor.
    pub(super) companions: Vec<String>,
    pub(crate) former_ids: FormerIds,
}

/// What a baseline has to hold a model against.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Predecessor {
    Namesake,
    /// It lists an earlier revision under this name.
    Renamed(String),
    /// It lists a different model under the file's name.
    OtherModel,
    Unlisted,
}

/// The findings of one cause that are gone. Others of that cause may be left.
pub struct Fixed {
    pub rule: String,
    pub layer: Layer,
    /// With its key. A baseline before version 4 does not know it.
    pub cause: Option<(String, KnownCause)>,
    pub findings: Vec<FixedFinding>,
}

pub struct FixedFinding {
    /// As the baseline has it.
    pub message: String,
    pub count: usize,
    pub elements: Vec<FixedElement>,
    /// For a finding between models, the key of the problem that it was a part of.
    pub problem: Option<String>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct FixedElement {
    pub entity: String,
    pub name: String,
    /// That which it has now, or else the last that it had.
    pub global_id: String,
    /// The model has nothing that surely is this element.
    pub is_gone: bool,
}

impl Fixed {
    pub fn count(&self) -> usize {
        self.findings.iter().map(|finding| finding.count).fold(0, usize::saturating_add)
    }

    pub fn headline(&self) -> &str {
        let first = || self.findings.first().map(|finding| &finding.message);
        let headline = self.cause.as_ref().map(|(_, cause)| &cause.headline).or_else(first);
        headline.map_or("", String::as_str)
    }
}
