//! Faults of shells, plane faces and chains of points.
//!
//! Lengths here are in the file's unit. Exporters round coordinates to their precision, so many
//! distances equal it, and a conversion would tip them to either side.

mod faces;
mod points;
mod read;
mod shell;
#[cfg(test)]
mod tests;

pub use faces::{loop_contact, off_plane};
pub use points::{flat_arcs, repeated_point};
pub use shell::Wireframe;
