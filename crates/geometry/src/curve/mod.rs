//! The one reader of curves, for profiles, sweeps, edges, grids and alignments alike.
//!
//! `reader` turns an instance into a [`BasisCurve`], which knows its parameter and can be trimmed.
//! A basis becomes a [`Path`] of lines and arcs; `fit` follows splines and spirals with arcs.
//! A [`Curve`] is a path that lies level, as a profile needs it, and a [`Route`] is one on which
//! places are looked up. A [`CurveSegment`] is IFC4X3's stretch of a line, circle or spiral.

mod basis;
mod calculus;
mod fillet;
mod fit;
mod knots;
mod offset;
mod parent;
mod path;
mod placed;
mod plane;
mod reader;
mod route;
mod spiral;
mod spline;

pub(super) use basis::BasisCurve;
pub(super) use fillet::sharpen_widest;
pub use fillet::{Sharpen, widest_fillet};
pub(super) use offset::{Offset, offset};
pub(super) use path::{Along, MAX_SEGMENTS, Path};
pub use placed::{CurveSegment, Pose};
pub use plane::Curve;
pub(super) use reader::{CurveReader, trim_parameter};
pub(super) use route::Route;
pub(super) use spline::SplineSurface;
