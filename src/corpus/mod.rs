//! Cases with stated findings and goldens, their runner, and the certification of an exporter.
//!
//! A [`Run`] and a [`Certificate`] are plain data, which `report` writes in each format. Their text
//! may come from a model, so every writer escapes it.

mod certificate;
mod run;
mod shape_change;

pub use certificate::{
    CaseResult, Certificate, ExportedFile, Fault, Feature, Grade, Identity, Unjudged,
};
pub use run::{LayerCoverage, Problem, ProblemKind, Run, Shard, Test, TestKind};
pub use shape_change::ShapeChange;
