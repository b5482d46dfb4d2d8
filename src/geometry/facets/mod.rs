//! Faults of shells, plane faces and chains of points.
//!
//! Lengths here are in the file's unit. Exporters round coordinates to their precision, so many
//! distances equal it, and a conversion would tip them to either side.

mod chains;
mod faces;
mod shell;
#[cfg(test)]
mod tests;

pub use chains::{flat_arcs, repeated_point};
pub use faces::{loop_contact, off_plane};
pub use shell::{Wireframe, repeated_faces};
