//! Outlines, section properties, placements and solids, in metres. Reports no findings.
//!
//! `points` and `read` take values from the model, and `curve` makes rows of `segment`s of them.
//! Curves bound a `profile`, carry an `alignment` and a `placement`, and are the edges of faces on
//! a `surface`. `solid` builds elements from all of these, with `mesh` where no closed form will do.
//! `clash` finds where the solids of several models are in each other's way.
//!
//! A profile's [`Outline`] has a [`Section`] and a [`Torsion`]. `crossing` and `facets` find the
//! faults of loops and shells that rules ask about. What cannot be evaluated gives an [`Error`],
//! and is known by a [`Fingerprint`] of its `definition` instead.
//!
//! Some words mean the same throughout:
//!
//! - A *share* says how far along something a point lies, from zero to one.
//! - *Sag* is how far a chord strays from the curve that it stands for.
//! - A *frame* is an affine map from a thing's own coordinates to those around it. A *place* is
//!   such a map too where its type is `DAffine3`, and a position in a list where it is an index.

#![forbid(unsafe_code)]
#![cfg_attr(test, allow(clippy::disallowed_methods, reason = "tests read what is said"))]

pub mod alignment;
pub mod clash;
mod crossing;
mod curve;
mod damage;
mod definition;
mod dimensions;
mod edge_use;
mod error;
pub mod facets;
mod fingerprint;
mod mesh;
mod outline;
mod placement;
mod points;
mod precision;
mod profile;
mod quadrature;
mod read;
mod section;
mod segment;
pub mod solid;
mod surface;
mod torsion;
mod trace;
mod walk;

pub use crossing::{ContactKind, self_intersection, stray_holes};
pub use curve::{Curve, Sharpen, widest_fillet};
pub use damage::damage;
pub use definition::{Definitions, coefficients, parameter_scale, stated_frame};
pub use dimensions::Dimension;
pub use error::{Error, unsupported};
pub use fingerprint::Fingerprint;
pub use mesh::Mesh;
pub use outline::{Contour, ContourKind, Outline};
pub use placement::{appearances, bearings, product_frame, product_frames};
pub use precision::{DEFAULT_PRECISION, precision};
pub use profile::{DimensionMark, Face, Sketch, can_offset, plane_operator};
pub use section::Section;
pub use segment::Segment;
pub use torsion::{Torsion, Unsolved};
pub use trace::trace;
