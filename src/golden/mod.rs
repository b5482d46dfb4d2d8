//! A model's geometry in a canonical form, its text, and a tolerant diff of two of them.
//!
//! [`Golden::of`] reads a model and [`Golden::parse`] a stored text; `to_string` writes one.
//! [`Diff::between`] compares any two, and each [`Difference`] can be put in words, as a unified
//! diff, or as two outlines to draw.

mod canonical;
mod coincide;
mod compare;
mod diff;
mod matching;
mod outline;
mod overlay;
mod pairing;
mod parse;
#[cfg(test)]
mod tests;
mod tokens;
mod wording;
mod write;

pub use diff::{Change, Diff, Difference, Entry, Matching, Options};
pub use parse::ParseError;

use std::sync::Arc;

use glam::DVec3;
use rustc_hash::FxHashSet;

use crate::geometry::solid::{Box3, Part, Placed, Profile, Role};

/// The first line of a golden is this, and then the version.
const HEADING: &str = "ifclint geometry";
const VERSION: u64 = 1;

#[derive(Clone, Debug, Default)]
pub struct Golden {
    /// What was too broken to read. Such a golden equals nothing, and is not worth storing.
    pub damage: Vec<String>,
    /// Each distinct profile once, whether an element uses it or not.
    pub profiles: Vec<Arc<Profile>>,
    pub elements: Vec<Element>,
}

impl Golden {
    pub fn unused_profiles(&self) -> impl Iterator<Item = &Profile> {
        let used: FxHashSet<_> =
            self.elements.iter().flat_map(Element::profiles).map(std::ptr::from_ref).collect();
        self.profiles
            .iter()
            .map(|it| &**it)
            .filter(move |&it| !used.contains(&std::ptr::from_ref(it)))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Element {
    pub entity: String,
    /// Empty if it has none.
    pub name: String,
    pub global_id: String,
    /// How many openings void it. They are not subtracted.
    pub openings: usize,
    pub parts: Vec<Part>,
}

impl Element {
    /// The profile of each section of each part, so the same one may come more than once.
    pub fn profiles(&self) -> impl Iterator<Item = &Profile> {
        self.sections().map(|section| &*section.profile)
    }

    pub fn sections(&self) -> impl Iterator<Item = &Placed> {
        self.parts.iter().flat_map(|part| &part.sections)
    }

    pub fn volume(&self) -> Option<f64> {
        Part::volume_of(&self.parts)
    }

    /// A box around what is known of it, before anything is subtracted.
    pub fn rough_bounds(&self) -> Option<Box3> {
        let uncut = self.parts.iter().filter(|it| it.role != Role::Cut);
        uncut.filter_map(Part::rough_bounds).reduce(Box3::union)
    }

    fn place(&self) -> DVec3 {
        self.rough_bounds().map(Box3::centre).unwrap_or_default()
    }
}
