//! An offline validator and conformance suite for IFC building models.

pub mod schema;
pub mod step;
pub mod words;
