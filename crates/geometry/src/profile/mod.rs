//! The outline that a profile definition describes.
//!
//! `nested` puts derived and composite profiles together from `simple` ones. Of those, the
//! `parameterized` ones are drawn by `plain` and `rolled`, which read their `parameters` and
//! return `corners`. All of them give a [`Sketch`].
//!
//! `table` keeps a [`Profile`] for each definition in a model, for solids and goldens. `faces`
//! measures the straight faces of a parameterized one, for rules. `pairing` says which edge of one
//! profile becomes which of the next, for tapers and sectioned items.

mod corners;
mod faces;
mod nested;
mod pairing;
mod parameterized;
mod parameters;
mod plain;
mod rolled;
mod simple;
mod sketch;
mod table;
#[cfg(test)]
mod tests;

pub use faces::Face;
pub(super) use pairing::paired_outlines;
pub(super) use simple::contour;
pub use simple::{can_offset, plane_operator};
pub use sketch::{DimensionMark, Sketch};
pub use table::{Profile, Profiles};
