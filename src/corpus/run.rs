//! What came of running a corpus.

use std::fmt;
use std::str::FromStr;

use ifclint_check::rules::Layer;
use serde::Serialize;

use super::ShapeChange;

#[derive(Debug, Default, Serialize)]
pub struct Run {
    /// The folder or file, as it was given.
    pub path: String,
    pub shard: Option<Shard>,
    /// The cases by path, and then the rules' examples.
    pub tests: Vec<Test>,
    pub coverage: Vec<LayerCoverage>,
}

impl Run {
    pub fn passed(&self) -> bool {
        self.tests.iter().all(Test::passed)
    }

    pub fn tests_of(&self, kind: TestKind) -> impl Iterator<Item = &Test> {
        self.tests.iter().filter(move |test| test.kind == kind)
    }

    pub fn count(&self, kind: ProblemKind) -> usize {
        self.tests.iter().flat_map(|test| &test.problems).filter(|it| it.kind == kind).count()
    }
}

/// One case, or all the examples of one rule.
#[derive(Debug, Serialize)]
pub struct Test {
    pub kind: TestKind,
    /// A case's path from the working folder, with `/` between its parts, or a rule's id.
    pub name: String,
    /// What it shows, if its author says.
    pub about: Option<String>,
    pub problems: Vec<Problem>,
    /// Changes of shape or data that the case accepts, each in one line.
    pub accepted: Vec<String>,
    /// The files that `--bless` wrote.
    pub blessed: Vec<String>,
}

impl Test {
    pub fn new(kind: TestKind, name: String) -> Self {
        let (problems, accepted, blessed) = Default::default();
        Self { kind, name, about: None, problems, accepted, blessed }
    }

    pub fn passed(&self) -> bool {
        self.problems.is_empty()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum TestKind {
    Case,
    Examples,
}

#[derive(Debug, Serialize)]
pub struct Problem {
    pub kind: ProblemKind,
    /// One line that stands alone: it names the rule and the instance, or the element.
    pub message: String,
    pub rule: Option<String>,
    pub instance: Option<u64>,
    /// In the case's IFC file.
    pub line: Option<u32>,
    /// For changed geometry.
    pub shape: Option<ShapeChange>,
}

impl Problem {
    pub fn new(kind: ProblemKind, message: String) -> Self {
        Self { kind, message, rule: None, instance: None, line: None, shape: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ProblemKind {
    MissedFinding,
    FalseAlarm,
    ChangedGeometry,
    ChangedData,
    /// The test proves nothing: a file is missing or malformed, or a rule is unknown or idle.
    BrokenTest,
}

impl ProblemKind {
    pub const ALL: [Self; 5] = [
        Self::MissedFinding,
        Self::FalseAlarm,
        Self::ChangedGeometry,
        Self::ChangedData,
        Self::BrokenTest,
    ];

    /// A noun whose plural adds an s.
    pub fn name(self) -> &'static str {
        match self {
            Self::MissedFinding => "missed finding",
            Self::FalseAlarm => "false alarm",
            Self::ChangedGeometry => "changed shape",
            Self::ChangedData => "data change",
            Self::BrokenTest => "broken test",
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

/// The `index`th of `count` parts of a corpus, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Shard {
    pub index: usize,
    pub count: usize,
}

impl Shard {
    /// Tests are dealt out in turn, so that each shard gets some of every topic.
    pub fn holds(self, position: usize) -> bool {
        position % self.count + 1 == self.index
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let shard = text.split_once('/').and_then(|(index, count)| {
            Some(Self { index: index.parse().ok()?, count: count.parse().ok()? })
        });
        shard
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or("expected K/N with K from 1 to N, such as 2/4")
    }
}
