//! Triangle meshes, and what is done with them. Nothing here knows of IFC.
//!
//! A [`Mesh`] is built from `polygon`s, with as many chords as a [`Fineness`] asks for, and `seams`
//! makes its faces meet. `boolean` joins and cuts closed meshes, after `flush` has settled the faces
//! that lie in one plane; `sheet` cuts open ones. Two meshes are compared by their `distance`, or,
//! where only a golden is left of one, by their `corners`; `proximity` says whether they meet.
//!
//! `kernel` wraps the library that does the booleans, and `layers` sorts meshes so that few calls
//! to it are needed. `films` finds the overlaps that are too thin to count, and `tangle` where a
//! tube passes through itself. `measures` sums any boundary, meshed or not, to its area, volume and
//! moments.

pub(super) mod boolean;
mod corners;
mod distance;
mod films;
mod fineness;
mod flush;
mod kernel;
mod layers;
mod measures;
pub(super) mod polygon;
mod proximity;
pub(super) mod seams;
mod sheet;
pub(super) mod tangle;
mod triangle;
mod triangles;

pub(super) use corners::Corners;
pub(crate) use distance::SAG_MARGIN;
pub(super) use fineness::Fineness;
pub(super) use flush::FLUSH;
pub(super) use layers::{extent, gap, main_normals};
pub(super) use measures::Integral;
pub use measures::{Box3, Measures};
pub(super) use sheet::Keep;
pub(super) use triangle::{BoxIndex, Triangle};
pub use triangles::Mesh;
