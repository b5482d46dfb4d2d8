//! What came of running a corpus.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use ifclint_check::rules::Layer;
use ifclint_model::words;
use serde::Serialize;

use super::{Error, ShapeChange};

/// The result of a [`Runner`](crate::Runner).
#[derive(Debug, Serialize)]
pub struct Run {
    /// The folder or file, as it was given.
    pub(crate) path: String,
    pub(crate) shard: Option<Shard>,
    /// The cases by path, and then the rules' examples.
    pub tests: Vec<Test>,
    pub(crate) coverage: Vec<LayerCoverage>,
    #[serde(skip)]
    pub(crate) inputs: Vec<PathBuf>,
}

impl Run {
    /// Whether every test passed.
    pub fn passed(&self) -> bool {
        self.tests.iter().all(Test::passed)
    }

    pub(crate) fn tests_of(&self, kind: TestKind) -> impl Iterator<Item = &Test> {
        self.tests.iter().filter(move |test| test.kind == kind)
    }

    /// How many cases were not compared in full.
    pub(crate) fn partial_cases(&self) -> usize {
        self.tests.iter().filter(|test| test.is_partial).count()
    }

    /// How often each kind of problem occurs. Those that occur only in examples come last.
    pub(crate) fn counts(&self) -> Vec<(ProblemKind, TestKind, usize)> {
        let count = |kind: ProblemKind, named_for| {
            let tests =
                self.tests.iter().filter(|test| kind.name(test.kind) == kind.name(named_for));
            (
                kind,
                named_for,
                tests.flat_map(|test| &test.problems).filter(|it| it.kind == kind).count(),
            )
        };
        let of_examples = [ProblemKind::MissedFinding, ProblemKind::FalseAlarm]
            .map(|it| count(it, TestKind::Examples));
        let of_cases = ProblemKind::ALL.map(|kind| count(kind, TestKind::Case));
        of_cases
            .into_iter()
            .chain(of_examples.into_iter().filter(|&(.., count)| count > 0))
            .collect()
    }
}

/// One case, or all the examples of one rule.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Test {
    /// Which of the two it is.
    pub kind: TestKind,
    /// A case's path from the working folder, with `/` between its parts, or a rule's id.
    pub name: String,
    /// What it shows, if its author says.
    pub about: Option<String>,
    /// Whatever is not as stated.
    pub problems: Vec<Problem>,
    /// Changes of shape or data that the case accepts, each in one line.
    pub accepted: Vec<String>,
    /// What was not compared, or is worth knowing though it is no problem. Each is a sentence or two.
    pub notes: Vec<String>,
    /// One of the notes says that something was not compared.
    #[serde(skip)]
    pub(crate) is_partial: bool,
    /// The files that `--bless` wrote.
    pub blessed: Vec<String>,
}

impl Test {
    pub(crate) fn new(kind: TestKind, name: String) -> Self {
        let (problems, accepted, notes, blessed) = Default::default();
        Self { kind, name, about: None, problems, accepted, notes, is_partial: false, blessed }
    }

    pub(crate) fn note_omission(&mut self, note: String) {
        self.notes.push(note);
        self.is_partial = true;
    }

    /// Whether it has no problem.
    pub fn passed(&self) -> bool {
        self.problems.is_empty()
    }
}

/// What a [`Test`] runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TestKind {
    /// A model.
    Case,
    /// The examples of a rule.
    Examples,
}

/// One way in which a [`Test`] failed.
#[derive(Debug, Serialize)]
pub struct Problem {
    /// What went wrong.
    pub kind: ProblemKind,
    /// One line that stands alone: it names the rule and the instance, or the element.
    pub message: String,
    /// The id of the rule that it is about.
    pub rule: Option<String>,
    /// The number after `#` of the instance that it is about.
    pub instance: Option<u64>,
    /// In the case's IFC file.
    pub line: Option<u32>,
    /// For changed geometry.
    pub(crate) shape: Option<ShapeChange>,
}

impl Problem {
    pub(crate) fn new(kind: ProblemKind, message: String) -> Self {
        Self { kind, message, rule: None, instance: None, line: None, shape: None }
    }
}

/// The kinds of [`Problem`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ProblemKind {
    /// A stated finding is not made.
    MissedFinding,
    /// A finding is not stated.
    FalseAlarm,
    /// A shape differs from the golden.
    ChangedGeometry,
    /// Data differs from the golden.
    ChangedData,
    /// The test proves nothing: a file is missing or malformed, or a rule is unknown or idle.
    BrokenTest,
}

impl ProblemKind {
    pub(crate) const ALL: [Self; 5] = [
        Self::MissedFinding,
        Self::FalseAlarm,
        Self::ChangedGeometry,
        Self::ChangedData,
        Self::BrokenTest,
    ];

    /// What SARIF calls its rule.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::MissedFinding => "missed-finding",
            Self::FalseAlarm => "false-alarm",
            Self::ChangedGeometry => "changed-shape",
            Self::ChangedData => "data-change",
            Self::BrokenTest => "broken-test",
        }
    }

    /// Between two exports a finding comes or goes, but on a rule's example it is the rule that errs.
    pub(crate) fn name(self, test: TestKind) -> &'static str {
        match (self, test) {
            (Self::MissedFinding, TestKind::Case) => "finding gone",
            (Self::FalseAlarm, TestKind::Case) => "new finding",
            (Self::MissedFinding, TestKind::Examples) => "missed finding",
            (Self::FalseAlarm, TestKind::Examples) => "false alarm",
            (Self::ChangedGeometry, _) => "changed shape",
            (Self::ChangedData, _) => "data change",
            (Self::BrokenTest, _) => "broken test",
        }
    }

    /// `2 findings gone`, with a word such as `more ` before the noun.
    pub(crate) fn counted(self, test: TestKind, count: usize, adjective: &str) -> String {
        match (self, test) {
            (Self::MissedFinding, TestKind::Case) => {
                words::counted(count, &format!("{adjective}finding")) + " gone"
            }
            _ => words::counted(count, &format!("{adjective}{}", self.name(test))),
        }
    }
}

/// How far the cases of a run exercise the rules of one layer. Examples do not count.
#[derive(Debug, Serialize)]
pub struct LayerCoverage {
    pub layer: Layer,
    pub rules: usize,
    /// The rules that some case makes pass or fail.
    pub applied: usize,
    /// The rules that some case makes fail.
    pub failed: usize,
    /// The ids of the rules that no case applies.
    pub idle: Vec<String>,
}

/// One of several parts of a corpus. It is parsed from text such as `2/4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Shard {
    pub(crate) index: usize,
    pub(crate) count: usize,
}

impl Shard {
    /// Tests are dealt out in turn, so that each shard gets some of every topic.
    pub(crate) fn holds(self, position: usize) -> bool {
        position % self.count + 1 == self.index
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let shard = text.split_once('/').and_then(|(index, count)| {
            Some(Self { index: index.parse().ok()?, count: count.parse().ok()? })
        });
        shard
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or_else(|| Error::Argument("expected K/N with K from 1 to N, such as 2/4".into()))
    }
}
