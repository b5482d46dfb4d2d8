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
//! A [`Report`] can be saved in any format of the command, and a [`Comparer`] says what has changed:
//!
//! ```
//! # fn main() -> Result<(), ifclint::Error> {
//! use ifclint::{Comparer, DiffFormat, Input};
//!
//! let [old, new] = ["corpus/frame/frame.ifc", "corpus/frame/frame-faulty.ifc"].map(Input::path);
//! let comparison = Comparer::default().with("all")?.compare(old, new)?;
//! assert!(!comparison.passes());
//! comparison.write(DiffFormat::Text, &mut std::io::stdout())?;
//! # Ok(())
//! # }
//! ```
//!
//! Writing goldens, corpus runs and certification are offered by the `ifclint` command alone. It is
//! the default feature `cli`, which a library's user can turn off.

#![forbid(unsafe_code)]
#![warn(missing_docs)]
// What only the command uses is left to the linker to drop.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod api;
mod built_in;
#[cfg(feature = "cli")]
mod cli;
mod corpus;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod fuzzing;
#[cfg(test)]
mod order_tests;

pub use api::{
    Comparer, Comparison, Difference, Error, Finding, Input, Progress, Report, Specification,
    Validator,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{main, run_command};
pub use ifclint_check::Conformance;
pub use ifclint_check::rules::{Layer, Severity};
pub use ifclint_model::Verdict;
pub use ifclint_report::check::ReportFormat;
pub use ifclint_report::diff::DiffFormat;
pub use ifclint_report::format::UnknownFormat;
