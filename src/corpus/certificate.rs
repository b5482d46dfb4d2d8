//! What came of judging an exporter's files against a suite.
//!
//! It shows no date and no path outside the folder of exports, so the same inputs give the same one.

use std::path::PathBuf;

use ifclint_model::schema::Release;
use ifclint_model::words;
use serde::Serialize;

use super::{CaseResult, DeclaredScope, Grade};

/// The result of [`Suite::certify`](crate::Suite::certify).
#[derive(Debug, Serialize)]
pub struct Certificate {
    /// Unless the whole suite was asked for.
    pub(crate) scope: Option<DeclaredScope>,
    /// What the suite has beyond that, a line each.
    pub(crate) outside_scope: Vec<String>,
    /// Whether the program was to import the reference models, and export them again.
    pub(crate) round_trip: bool,
    /// Each distinct program that the files name.
    pub exporters: Vec<String>,
    /// `ifclint 0.1.0`
    pub(crate) tool: String,
    pub(crate) rule_set: Provenance,
    pub(crate) suite: Provenance,
    /// In metres.
    pub(crate) tolerance: f64,
    /// The schemas that the exports are in. The verdict speaks of these alone.
    pub(crate) schemas: Vec<Release>,
    /// By schema, and then in the suite's order.
    pub cases: Vec<CaseResult>,
    /// The kinds of profile that some passed case shows.
    pub(crate) exercised: Vec<String>,
    /// The topics of the suite whose cases all passed.
    pub(crate) topics: Vec<String>,
    /// Each a line on what this certificate says nothing about.
    pub not_exercised: Vec<String>,
    /// Every part of IFC that a coverage rule looks for.
    pub(crate) coverage: Vec<Feature>,
    pub(crate) unjudged: Vec<Unjudged>,
    #[serde(skip)]
    pub(crate) inputs: Vec<PathBuf>,
}

impl Certificate {
    /// Every report says this.
    pub(crate) const DISCLAIMER: &str = "This is not buildingSMART's official software certification. \
        It speaks only of the files listed, and takes the exporter's name from them.";

    /// Whether every case passed.
    pub fn passed(&self) -> bool {
        !self.cases.is_empty() && self.count(Grade::Passed) == self.cases.len()
    }

    pub(crate) fn count(&self, grade: Grade) -> usize {
        self.cases.iter().filter(|case| case.grade == grade).count()
    }

    /// `Not passed: 40 of 42 cases passed, 1 wrong shape, 1 missing`
    pub fn verdict(&self) -> String {
        let word = if self.passed() { "Passed" } else { "Not passed" };
        let total = words::counted(self.cases.len(), "case");
        let others =
            Grade::ALL.into_iter().filter(|&grade| grade != Grade::Passed && self.count(grade) > 0);
        let others: String =
            others.map(|grade| format!(", {} {}", self.count(grade), grade.name())).collect();
        let within = if self.scope.is_some() { " in the declared scope" } else { "" };
        format!("{word}: {} of {total}{within} passed{others}", self.count(Grade::Passed))
    }
}

/// What a verdict rests on, named so that it can be found again.
#[derive(Clone, Debug, Serialize)]
pub struct Provenance {
    pub name: String,
    pub version: String,
    pub sha256: String,
}

/// A part of IFC, and how many of the judged files use it.
#[derive(Debug, Serialize)]
pub struct Feature {
    pub rule: String,
    pub title: String,
    pub files: usize,
}

/// A file among the exports that answers no case.
#[derive(Debug, Serialize)]
pub struct Unjudged {
    pub path: String,
    pub reason: String,
}
