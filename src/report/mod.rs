//! Writes results for people and programs.

pub mod bcf;
pub mod certificate;
pub mod check;
pub mod ci;
pub mod diff;
pub mod drawing;
pub mod entity;
pub mod format;
pub mod geometry;
pub mod glb;
pub mod html;
pub mod picture;
mod prose;
#[cfg(test)]
mod reference;
pub mod rules;
mod scene;
pub mod scorecard;
mod stored;
pub mod tasks;
pub mod test;
pub mod torsion;
mod xml;

pub use prose::Markup;
