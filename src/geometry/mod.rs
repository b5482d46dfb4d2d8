//! Outlines, section properties, placements and solids, in metres. Reports no findings.

mod damage;
mod definition;
mod dimensions;
mod error;
mod fingerprint;
mod outline;
mod profile;
mod read;
mod section;
pub mod solid;

pub use damage::damage;
pub use dimensions::Dimension;
pub use error::Error;
pub use fingerprint::Fingerprint;
pub use outline::{Contour, ContourKind, Outline, Segment};
pub use section::Section;
