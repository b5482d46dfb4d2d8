//! Where the elements of several models are in each other's way.
//!
//! A [`Crowd`] finds the pairs of [`Member`]s whose boxes meet. Each has a `standing`, which
//! gives its net solid as a `figure`: a placed `hull`, which is a mesh with an index that all its
//! users share. A `pair` is worked out in the axes of the larger hull, in steps of rising cost:
//!
//! - `escape` looks for a short move that parts the two, which settles most pairs.
//! - `carve` divides what they have in common into `convex` `patch`es, by the faces that are near.
//!   No boolean is needed, so faces that are flush, or that enclose nothing, do no harm.
//! - `skin` passes over the places where they overlap by no more than the tolerance, to
//!   which `holes` adds what the chords of a round hole take.
//! - `depth` measures the rest, and `sameness` tells a copy from a clash.
//!
//! `gap` measures the space between two that do not clash.

mod carve;
mod convex;
mod crowd;
mod depth;
mod escape;
mod figure;
mod gap;
mod holes;
mod hull;
mod pair;
mod patch;
mod sameness;
mod skin;
mod standing;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use glam::{DAffine3, DVec3};
use ifclint_model::Instance;

pub use crowd::Crowd;

use crate::Error;
use crate::mesh::{Box3, Mesh};
use crate::solid::Solids;

#[derive(Clone, Copy)]
pub struct Member<'m> {
    pub element: Instance<'m>,
    pub solids: &'m Solids<'m>,
    /// From its project's coordinates to the shared ones. It keeps lengths, or very nearly.
    pub frame: DAffine3,
    pub model: usize,
}

/// What is asked of a pair, in metres.
#[derive(Clone, Copy, Debug)]
pub struct Demand {
    /// How deep they may overlap.
    pub tolerance: f64,
    /// How far apart they must be. Zero lets them touch.
    pub clearance: f64,
}

/// Each list is sorted by the places of its members.
#[derive(Debug, Default)]
pub struct Findings {
    pub overlaps: Vec<([usize; 2], Overlap)>,
    pub gaps: Vec<([usize; 2], Gap)>,
    pub untested: Vec<(usize, Error)>,
}

/// What two members that clash have in common, in shared coordinates.
#[derive(Clone, Debug)]
pub struct Overlap {
    /// How far one reaches into the other, or runs through it. It is within the tolerance only for
    /// a thin thing that is inside another, or passes right through another thin one.
    pub depth: f64,
    /// `None` if one of them has no closed solid, so that faces alone were tested.
    pub volume: Option<f64>,
    /// In the overlap, where it is deepest.
    pub point: DVec3,
    pub bounds: Box3,
    /// For pictures: it may have inner faces. `None` if it has no faces, or too many.
    pub shape: Option<Arc<Mesh>>,
    /// Their net solids, or their gross ones, fill the same space to the tolerance.
    pub is_same: bool,
}

/// The space between two members that do not clash, and are nearer than their clearance.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    pub distance: f64,
    /// Halfway across it.
    pub point: DVec3,
}
