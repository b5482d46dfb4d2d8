//! Outlines, section properties, placements and solids, in metres. Reports no findings.

pub mod alignment;
mod crossing;
mod curve;
mod damage;
mod definition;
mod dimensions;
mod error;
pub mod facets;
mod fingerprint;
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

pub use crossing::{ContactKind, self_intersection, stray_holes};
pub use curve::Curve;
pub use damage::damage;
pub use dimensions::Dimension;
pub use error::Error;
pub use fingerprint::Fingerprint;
pub use outline::{Contour, ContourKind, Outline};
pub use precision::{DEFAULT_PRECISION, precision};
pub use profile::{Mark, Sketch, plane_operator};
pub use section::Section;
pub use segment::Segment;
