//! The curves of roads and railways, and the points that are placed along them.
//!
//! A [`Course`] is a plan, made of [`CurveSegment`]s or of any other curve, with a gradient, a cant
//! or offsets laid over it. A station is a distance along that plan. To find the frame at one, the
//! course takes the frame on the plan, and lets each `overlay` lift, roll or shift it in turn.

mod course;
mod overlay;
#[cfg(test)]
mod tests;

pub use course::Course;

pub use super::curve::{CurveSegment, Pose};
