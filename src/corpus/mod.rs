//! Cases with stated findings and goldens, their runner, and the certification of an exporter.
//!
//! A [`Runner`] finds the models of a corpus, and `case` checks each. The `claim`s of its
//! `case_file` are held against the findings by `mismatch`, or written anew by `bless`; a file's
//! name may state a verdict too, which `named` reads. Each case becomes a [`Test`] of the [`Run`],
//! with a [`Problem`] for whatever is not as stated.
//!
//! A [`Suite`] is a list of [`Task`]s, which a [`DeclaredScope`] may narrow. `certify` finds the
//! export that answers each, and `grading` makes a [`CaseResult`] of it. `exercised` says what the
//! [`Certificate`] does and does not speak of. `references` hands out models for a round trip.
//!
//! A [`Run`] and a [`Certificate`] are plain data, which `report` writes in each format. Their text
//! may come from a model, so every writer escapes it.

mod bless;
mod case;
mod case_file;
mod case_paths;
mod case_result;
mod case_text;
mod catalogue;
mod certificate;
mod certify;
mod claim;
mod declared_scope;
mod exercised;
mod grading;
mod mismatch;
mod named;
mod references;
mod report;
mod run;
mod runner;
mod shape_change;
mod suite;
mod suite_files;
mod suite_spec;
mod task;

pub use case_result::{CaseResult, Criterion, ExportedFile, Grade, Outcome, RuleFindings};
pub use certificate::{Certificate, Feature, Provenance, Unjudged};
#[cfg(feature = "cli")]
pub(crate) use certify::{rule_set, sha256};
pub use declared_scope::DeclaredScope;
pub use grading::class_of;
pub use run::{LayerCoverage, Problem, ProblemKind, Run, Shard, Test, TestKind};
pub use runner::Runner;
pub use shape_change::ShapeChange;
pub use suite::Suite;
pub use suite_spec::ShapeComparison;
pub use task::Task;

use ifclint_model::document::{Document, DocumentError};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::Error;

/// Looks at the version first, since a newer file would otherwise be refused for its new keys.
fn parse_up_to<T: DeserializeOwned + Default>(
    newest: u32,
    document: &Document,
) -> Result<T, Box<DocumentError>> {
    #[derive(Default, Deserialize)]
    struct Heading {
        format_version: Option<u32>,
    }
    let message = match document.parse_yaml::<Heading>()?.format_version {
        Some(version) if (1..=newest).contains(&version) => return document.parse_yaml(),
        Some(other) => format!("has format {other}, and this ifclint reads up to {newest}"),
        None => format!("lacks the line `format_version: {newest}`"),
    };
    Err(document.error(message, None, None))
}
