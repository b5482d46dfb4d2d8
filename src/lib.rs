//! An offline validator and conformance suite for IFC building models.
//!
//! ```
//! # fn main() -> Result<(), ifclint::Error> {
//! let validator = ifclint::Validator::new()?;
//! let report = validator.check_path("corpus/frame/frame-faulty.ifc")?;
//! assert!(!report.conforms());
//! for finding in report.findings() {
//!     println!("{} {}: {}", finding.severity(), finding.rule(), finding.message());
//! }
//! # Ok(())
//! # }
//! ```
//!
//! Geometry, goldens, corpus runs and certification are offered by the `ifclint` command alone.

#![warn(missing_docs)]

mod api;
mod check;
mod cli;
mod corpus;
mod document;
#[cfg(fuzzing)]
pub mod fuzzing;
mod geometry;
mod golden;
mod ids;
mod input;
mod model;
#[cfg(test)]
mod order_tests;
mod output;
mod report;
mod rules;
mod schema;
mod scorecard;
mod step;
mod words;
mod yaml;

pub use api::{Error, Finding, Report, Specification, Validator};
pub use check::Conformance;
#[doc(hidden)]
pub use cli::main;
pub use rules::{Layer, Severity, Verdict};
