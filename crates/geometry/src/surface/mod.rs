//! Curved surfaces, and the faces that are cut from them.
//!
//! `read` gives a [`ParametricSurface`]: a point for each pair of parameters. A `chart` lays a grid
//! over it that is fine enough for its curvature, and finds points on it again. `edges` turns a
//! face's loops into chains of points, the same for both faces of an edge, and `face` fills what
//! they enclose on the chart with triangles.

mod chart;
mod edges;
mod face;
mod read;

pub(super) use edges::Edges;
pub(super) use read::ParametricSurface;
