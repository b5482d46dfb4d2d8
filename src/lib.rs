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
//! [`Settings`] hold all that the command's flags and an `ifclint.yaml` say, baselines included.
//! [`Geometry`] writes goldens, a [`Runner`] tests a corpus, and a [`Suite`] certifies an exporter:
//!
//! ```
//! # fn main() -> Result<(), ifclint::Error> {
//! let runner = ifclint::Runner::new(&ifclint::Settings::default())?;
//! assert!(runner.run(&["corpus/frame/frame.ifc"])?.passed());
//! # Ok(())
//! # }
//! ```
//!
//! The `ifclint` command is the default feature `cli`, which a library's user can turn off.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod api;
mod built_in;
#[cfg(feature = "cli")]
mod cli;
mod corpus;
mod extract;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod fuzzing;
#[cfg(test)]
mod order_tests;

pub use api::{
    Clash, ClashingElement, Comparer, Comparison, Delivery, Difference, DocumentFormat, Error,
    Extract, Extraction, FileKind, Finding, Fixes, FolderComparison, Geometry, GeometryFormat,
    Input, Inspection, Mistake, Preview, Progress, Repair, Repaired, Report, Settings, ShowFormat,
    Specification, TestFormat, Validator,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{main, run_command};
pub use corpus::{
    CaseResult, Certificate, Criterion, DeclaredScope, Grade, Outcome, Problem, ProblemKind, Run,
    Runner, Shard, Suite, Test, TestKind,
};
pub use ifclint_check::rules::{Layer, Severity};
pub use ifclint_check::{Conformance, EmptySelection, UnknownRule};
pub use ifclint_model::Verdict;
pub use ifclint_model::input::Unreadable;
pub use ifclint_report::check::ReportFormat;
pub use ifclint_report::diff::DiffFormat;
pub use ifclint_report::format::UnknownFormat;
pub use ifclint_report::repair::RepairFormat;
