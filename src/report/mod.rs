//! Writes results for people and programs.

pub mod check;
pub mod ci;
pub mod diff;
pub mod drawing;
pub mod geometry;
#[cfg(test)]
mod reference;
pub mod rules;
