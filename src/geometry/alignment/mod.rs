//! The curves of roads and railways, and the points that are placed along them.

mod course;
#[cfg(test)]
mod tests;

pub use course::Course;

pub use super::curve::{CurveSegment, Pose};
