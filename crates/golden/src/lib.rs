//! A model's geometry and data in a canonical form, its text, and a tolerant diff of two of them.
//!
//! [`Golden::of`] reads a model and [`Golden::parse`] a stored text; `to_string` writes one.
//! [`Diff::between`] finds each element again by `matching`. `judge` decides by the net solids what
//! kind of change it has, and takes the details from `compare` and `openings`, which hold part
//! against part. `causes` then finds what many changes have in common. Each [`Difference`] gives a
//! message, a unified diff, and two outlines to draw. [`Golden::with_data`] adds the model's data, or
//! some [`Aspects`] of it, which `data` reads, stores and compares. [`sides`] makes two goldens alike
//! in version and aspects, so that they can be compared, and `edited` those of a file and its repair.
//! A [`Roster`] is the little of a golden that it takes to pair the objects of two revisions.

#![forbid(unsafe_code)]
#![cfg_attr(test, allow(clippy::disallowed_methods, reason = "tests read what is said"))]

mod aspect;
mod canonical;
mod causes;
mod change;
mod coincide;
mod compare;
mod cut_words;
pub mod data;
mod diff;
mod difference;
mod edited;
mod entries;
mod first_version;
mod groups;
mod joined;
mod judge;
mod matching;
mod motion;
mod openings;
mod outline;
mod overlay;
mod pairing;
mod parse;
mod roster;
mod scaling;
mod sides;
mod solids;
#[cfg(test)]
mod tests;
mod third_version;
mod tokens;
mod wording;
mod write;

pub use aspect::{Aspect, Aspects};
pub use causes::unit_ratio;
pub use change::Change;
pub use diff::{Diff, Matching, Options, harm};
pub use difference::Difference;
pub use entries::{Golden, GoldenElement, GoldenEntry, Version};
pub use parse::ParseError;
pub use roster::{Likeness, Member, Roster};
pub use sides::{SideError, sides};

/// The first line of a golden is this, and then the version.
const HEADING: &str = "ifclint geometry";
const VERSION: u64 = Version::Fourth as u64;
