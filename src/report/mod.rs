//! Writes results for people and programs.

pub mod certificate;
pub mod check;
pub mod ci;
pub mod diff;
pub mod drawing;
pub mod geometry;
mod prose;
#[cfg(test)]
mod reference;
pub mod rules;
pub mod tasks;
pub mod test;

pub use prose::Markup;
