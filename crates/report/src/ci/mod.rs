//! The formats that CI systems read.
//!
//! `check` reduces the results of `ifclint check` to [`TestedFile`]s, as a corpus run does its own.
//! Each has a [`CiTest`] for every rule or case, and a test has an [`Annotation`] for each problem.
//! `junit` writes that tree as it is. `sarif` and `github` list the annotations, as ranked by
//! [`ranked_annotations`].

mod check;
mod github;
mod history;
mod junit;
pub(crate) mod sarif;

use std::io::{self, Write};

use ifclint_check::rules::Severity;
use ifclint_check::{Basis, Conformance, Variant};
use ifclint_model::step::Position;
use rustc_hash::FxHashMap;

pub use check::CiWriter;

#[derive(Clone, Copy)]
pub enum CiFormat {
    Junit,
    Sarif,
    Github,
}

/// A file, and the tests that it was put to.
pub struct TestedFile {
    pub path: String,
    pub verdicts: Vec<FileVerdict>,
    pub tests: Vec<CiTest>,
}

impl TestedFile {
    pub fn without_verdicts(path: String, tests: Vec<CiTest>) -> Self {
        Self { path, verdicts: Vec::new(), tests }
    }

    /// With one test, which could not be run.
    fn broken(path: String, test: &str, summary: &str, message: String) -> Self {
        let annotations = vec![Annotation::error(test, summary, message, String::new())];
        let (name, status) = (test.into(), TestStatus::Broken);
        Self::without_verdicts(
            path,
            vec![CiTest { name, is_requirement: false, status, annotations }],
        )
    }

    /// Each verdict as a sentence that starts with the path.
    fn verdict_lines(&self) -> impl Iterator<Item = String> {
        let lines = self.verdicts.iter().filter_map(|verdict| verdict.line.as_ref());
        lines.map(|line| format!("{} {line}", self.path))
    }
}

pub struct FileVerdict {
    pub basis: Basis,
    pub conformance: Conformance,
    pub line: Option<String>,
}

pub struct CiTest {
    pub name: String,
    /// It is one of the user's own rules.
    pub is_requirement: bool,
    pub status: TestStatus,
    pub annotations: Vec<Annotation>,
}

pub enum TestStatus {
    Passed,
    Failed,
    /// Undecided, or it applies to nothing; with the reason.
    Skipped(String),
    /// It could not be run; an annotation says why.
    Broken,
}

/// Follows the name of whatever counts towards the user's requirements.
const REQUIREMENTS_MARK: &str = " (your requirements)";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum AnnotationLevel {
    Error,
    Warning,
    /// What does not fail the run: an undecided rule, or a cause that is known, waived or fixed.
    Note,
}

impl AnnotationLevel {
    fn of(severity: Severity) -> Self {
        if severity == Severity::Error { Self::Error } else { Self::Warning }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}

#[derive(Clone, Copy)]
pub struct Region {
    pub start: Position,
    /// Just after the last character.
    pub end: Position,
}

impl Region {
    /// As much of a line as is sure to be there.
    pub fn start_of_line(line: u32) -> Self {
        let start = Position { line, column: 1 };
        Self { start, end: start }
    }
}

pub struct Annotation {
    pub rule: String,
    /// Tells apart the causes of one rule's findings.
    pub variant: Variant,
    pub basis: Option<Basis>,
    /// One line on what the rule asks, and its reason. Either may be empty.
    pub summary: String,
    pub why: String,
    pub level: AnnotationLevel,
    pub region: Option<Region>,
    pub message: String,
    /// Help or a diff; may have several lines.
    pub detail: String,
    pub fingerprints: Option<[String; 2]>,
    /// `new`, `known`, `waived` or `fixed`, where a baseline or a waiver has had a say.
    pub status: Option<&'static str>,
}

impl Annotation {
    /// An error without a position.
    pub fn error(rule: &str, summary: &str, message: String, detail: String) -> Self {
        let (rule, summary, level) = (rule.into(), summary.into(), AnnotationLevel::Error);
        let (variant, basis, why, region, fingerprints, status) = Default::default();
        Self {
            rule,
            variant,
            basis,
            summary,
            why,
            level,
            region,
            message,
            detail,
            fingerprints,
            status,
        }
    }

    /// `path:line:column`, or the path alone.
    fn place(&self, path: &str) -> String {
        let at =
            self.region.map(|region| format!(":{}:{}", region.start.line, region.start.column));
        format!("{path}{}", at.unwrap_or_default())
    }
}

/// One broken test, for a run that has no result.
pub(super) fn write_failure(
    out: &mut dyn Write,
    format: CiFormat,
    message: &str,
) -> io::Result<()> {
    let file =
        TestedFile::broken("ifclint".into(), "unfinished", "The run has no result", message.into());
    write(out, format, &[file])
}

pub fn write(out: &mut dyn Write, format: CiFormat, files: &[TestedFile]) -> io::Result<()> {
    match format {
        CiFormat::Junit => junit::write(out, files),
        CiFormat::Sarif => sarif::write(out, files),
        CiFormat::Github => github::write(out, files),
    }
}

/// Each annotation with its file's path, the most telling first, since CI systems show only so many.
/// One of each cause comes first. Then errors come before warnings, and causes and files take turns.
fn ranked_annotations(files: &[TestedFile]) -> Vec<(&str, &Annotation)> {
    let mut annotations = Vec::new();
    for file in files {
        let own = file.tests.iter().flat_map(|test| &test.annotations);
        annotations.extend(with_turns(own.map(|annotation| (&*file.path, annotation))));
    }
    annotations.sort_by_key(|&(turn_in_file, _)| turn_in_file);
    let mut annotations = with_turns(annotations.into_iter().map(|(_, placed)| placed));
    annotations.sort_by_key(|&(turn, (_, it))| {
        (it.level == AnnotationLevel::Note, turn > 0, it.level, turn)
    });
    annotations.into_iter().map(|(_, placed)| placed).collect()
}

/// Pairs each annotation with its turn: the number of earlier ones that have the same cause.
fn with_turns<'s>(
    annotations: impl Iterator<Item = (&'s str, &'s Annotation)>,
) -> Vec<(usize, (&'s str, &'s Annotation))> {
    let mut counts = FxHashMap::<_, usize>::default();
    Vec::from_iter(annotations.map(|(path, annotation)| {
        let count = counts.entry((&annotation.rule, &annotation.variant)).or_default();
        *count += 1;
        (*count - 1, (path, annotation))
    }))
}
