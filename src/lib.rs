//! An offline validator and conformance suite for IFC building models.

pub mod cli;
pub mod document;
pub mod geometry;
pub mod golden;
pub mod model;
pub mod report;
pub mod rules;
pub mod schema;
pub mod step;
pub mod words;
mod yaml;
