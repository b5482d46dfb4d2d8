//! An offline validator and conformance suite for IFC building models.

pub mod check;
pub mod cli;
pub mod corpus;
pub mod document;
pub mod geometry;
pub mod golden;
pub mod input;
pub mod model;
pub mod output;
pub mod report;
pub mod rules;
pub mod schema;
pub mod step;
pub mod words;
mod yaml;
