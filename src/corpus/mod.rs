//! Cases with stated findings and goldens, their runner, and the certification of an exporter.
//!
//! A [`Run`] and a [`Certificate`] are plain data, which `report` writes in each format. Their text
//! may come from a model, so every writer escapes it.

mod bless;
mod case;
mod case_file;
mod catalogue;
mod certificate;
mod certify;
mod grading;
mod named;
mod run;
mod runner;
mod shape_change;
mod suite;

pub use certificate::{
    CaseResult, Certificate, ExportedFile, Fault, Feature, Grade, Identity, Unjudged,
};
pub use certify::certify;
pub use run::{LayerCoverage, Problem, ProblemKind, Run, Shard, Test, TestKind};
pub use runner::Runner;
pub use shape_change::ShapeChange;
pub use suite::{Suite, Task};

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::document::{Document, DocumentError};
use crate::input::Unreadable;

/// Of case files and suites.
const FORMAT_VERSION: u32 = 1;

/// Why a corpus or a suite could not be run at all.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Read(#[from] Unreadable),
    #[error(transparent)]
    Document(#[from] Box<DocumentError>),
    #[error(transparent)]
    Write(#[from] std::io::Error),
}

/// Looks at the version first, since a newer file would otherwise be refused for its new keys.
fn parse_versioned<T: DeserializeOwned + Default>(
    document: &Document,
) -> Result<T, Box<DocumentError>> {
    #[derive(Default, Deserialize)]
    struct Heading {
        format_version: Option<u32>,
    }
    let message = match document.parse_yaml::<Heading>()?.format_version {
        Some(FORMAT_VERSION) => return document.parse_yaml(),
        Some(other) => format!("has format {other}, and this ifclint reads {FORMAT_VERSION}"),
        None => format!("lacks the line `format_version: {FORMAT_VERSION}`"),
    };
    Err(document.error(message, None, None))
}
