//! What came of judging an exporter's files against a suite.
//!
//! It shows no date and no path outside the folder of exports, so the same inputs give the same one.

use std::path::PathBuf;

use ifclint_check::rules::Severity;
use ifclint_model::schema::Release;
use ifclint_model::words;
use serde::Serialize;

use super::ShapeChange;

/// The result of [`Suite::certify`](crate::Suite::certify).
#[derive(Debug, Serialize)]
pub struct Certificate {
    /// Each distinct originating system that the files' headers name.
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
        It speaks only of the files listed, and takes the exporter's name from their headers.";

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
        format!("{word}: {} of {total} passed{others}", self.count(Grade::Passed))
    }
}

/// What a verdict rests on, named so that it can be found again.
#[derive(Clone, Debug, Serialize)]
pub struct Provenance {
    pub name: String,
    pub version: String,
    pub sha256: String,
}

/// One case in one schema.
#[derive(Debug, Serialize)]
pub struct CaseResult {
    /// The task, and so the name of its file.
    pub id: String,
    /// What the task is about.
    pub title: String,
    /// Unknown if the file names no supported schema.
    pub(crate) schema: Option<Release>,
    /// The worst that applies.
    pub grade: Grade,
    pub(crate) file: Option<ExportedFile>,
    /// Why it did not pass, where the findings and shapes do not say.
    pub reasons: Vec<String>,
    /// One for each rule with findings, errors first. Warnings do not lower the grade.
    pub(crate) findings: Vec<RuleFindings>,
    /// The shapes that are wrong or have lost their parameters.
    pub(crate) shapes: Vec<ShapeChange>,
    /// The rules that the suite requires, and that applied and passed.
    pub(crate) rules_passed: Vec<String>,
}

/// How a case came out, from the best to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Grade {
    /// It is all that the task asks for.
    Passed,
    /// The shape is right, but has lost its parameters.
    NotParametric,
    /// It does not meet a specification of the task's IDS, or one of its rules on data.
    WrongData,
    /// A shape is not that of the task.
    WrongShape,
    /// The file breaks the standard, or cannot be read.
    Invalid,
    /// No file answers the task.
    Missing,
}

impl Grade {
    pub(crate) const ALL: [Self; 6] = [
        Self::Passed,
        Self::NotParametric,
        Self::WrongData,
        Self::WrongShape,
        Self::Invalid,
        Self::Missing,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Passed => "passed",
            Self::NotParametric => "right shape but not parametric",
            Self::WrongData => "wrong data",
            Self::WrongShape => "wrong shape",
            Self::Invalid => "invalid",
            Self::Missing => "missing",
        }
    }
}

#[derive(Debug, Serialize)]
pub struct ExportedFile {
    /// From the folder of exports, with `/` between its parts.
    pub path: String,
    /// Empty if the file cannot be opened.
    pub sha256: String,
    /// The header's originating system.
    pub exporter: Option<String>,
}

/// The findings of one rule in one file, told by the first.
#[derive(Debug, Serialize)]
pub struct RuleFindings {
    pub rule: String,
    pub severity: Severity,
    pub count: usize,
    pub instance: Option<u64>,
    pub message: String,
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
