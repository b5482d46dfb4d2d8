//! Faults of shells, plane faces and chains of points.
//!
//! The three files stand alone, and each reads the model's own points, without the welding and
//! fixing that `solid` does. `shell` gathers the edges of all faces in a [`Wireframe`], to see
//! whether they pair up and hang together. `faces` checks that one face is plane and that its loops
//! do not meet themselves. `chains` finds repeated points and flat arcs in a curve.
//!
//! Lengths here are in the file's unit. Exporters round coordinates to their precision, so many
//! distances equal it, and a conversion would tip them to either side.

mod chains;
mod faces;
mod shell;
#[cfg(test)]
mod tests;

pub use chains::{flat_arcs, repeated_point};
pub use faces::{loop_contact, off_plane, triangles};
pub use shell::{Wireframe, connected_faces, repeated_faces};
