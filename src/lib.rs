//! An offline validator and conformance suite for IFC building models.

pub mod geometry;
pub mod model;
pub mod schema;
pub mod step;
pub mod words;
