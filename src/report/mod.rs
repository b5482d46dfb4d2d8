//! Writes results for people and programs.

pub mod diff;
pub mod drawing;
pub mod geometry;
