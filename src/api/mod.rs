//! The public library, on which the command, the page and Python are built. What is public must
//! keep working, so it shows little of the crates below.
//!
//! [`Settings`] say which rules there are and which of them run; `config` adds what an
//! `ifclint.yaml` says. A [`Validator`] is those settings loaded, with their `baseline`, and turns
//! an [`Input`] into a [`Report`] or a [`Repair`], and several `together` into a [`Delivery`].
//! A [`Comparer`] turns two into a [`Comparison`],
//! and [`Geometry`] describes one. The `corpus` module has the runner and the suites.
//!
//! Each result has a `render` for its `formats`. The command sends that to its destinations, and
//! the public `write` and `save` send it through `saving`, whose guards both share.

mod aspects;
mod baseline;
mod comparison;
pub(crate) mod config;
mod delivery;
#[cfg(test)]
mod editor_schemas;
mod error;
mod extract;
pub(crate) mod folders;
mod formats;
pub(crate) mod geometry;
mod input;
mod inspection;
mod preview;
mod repair;
mod report;
pub(crate) mod saving;
mod settings;
mod together;
mod validator;

pub(crate) use aspects::AskedAspects;
pub use comparison::{Comparer, Comparison, Difference};
pub use delivery::{Clash, ClashingElement, Delivery};
pub use error::{Error, Mistake};
pub use extract::{Extract, Extraction};
pub use folders::FolderComparison;
pub use formats::{DocumentFormat, GeometryFormat, TestFormat};
pub use geometry::Geometry;
pub use input::{Input, Progress};
pub use inspection::{Inspection, ShowFormat};
pub use preview::{FileKind, Preview};
pub use repair::{Fixes, Repair, Repaired};
pub use report::{Finding, Report, Specification};
pub use settings::Settings;
pub use validator::Validator;
