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

mod api;
pub mod check;
pub mod cli;
pub mod corpus;
pub mod document;
#[cfg(fuzzing)]
pub mod fuzzing;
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

pub use api::{Error, Finding, Report, Validator};
pub use rules::{Layer, Severity, Verdict};
