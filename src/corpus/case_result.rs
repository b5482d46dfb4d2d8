//! What came of judging one exported file against its task.

use std::collections::BTreeMap;

use ifclint_check::NamedView;
use ifclint_check::rules::Severity;
use ifclint_model::Message;
use ifclint_model::schema::Release;
use ifclint_report::say;
use serde::Serialize;

use super::{ShapeChange, Task};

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
    pub(crate) criteria: BTreeMap<Criterion, Assessment>,
    pub(crate) file: Option<ExportedFile>,
    /// Those that its header names.
    pub(crate) views: Vec<NamedView>,
    /// Why it did not pass, where the findings and shapes do not say.
    pub reasons: Vec<String>,
    /// One for each rule with findings, and for each class outside the view. Errors come first.
    pub(crate) findings: Vec<RuleFindings>,
    /// The shapes that are wrong or have lost their parameters.
    pub(crate) shapes: Vec<ShapeChange>,
    /// The rules that the suite requires, and that applied and passed.
    pub(crate) rules_passed: Vec<String>,
}

impl CaseResult {
    /// With no file, and nothing checked yet.
    pub(super) fn new(task: &Task, grade: Grade) -> Self {
        let (schema, file, views, reasons, findings, shapes, rules_passed) = Default::default();
        let (id, title) = (task.id.clone(), task.title.clone());
        let criteria = Criterion::ALL.map(|criterion| (criterion, Assessment::default())).into();
        Self {
            id,
            title,
            schema,
            grade,
            criteria,
            file,
            views,
            reasons,
            findings,
            shapes,
            rules_passed,
        }
    }

    /// How it came out under one of the four criteria.
    pub fn outcome(&self, criterion: Criterion) -> Outcome {
        self.criteria.get(&criterion).map_or(Outcome::NotChecked, |it| it.outcome)
    }

    pub(super) fn has_passed(&self, criterion: Criterion) -> bool {
        self.outcome(criterion) == Outcome::Passed
    }

    /// Marks a criterion as checked, so that it has passed unless it fails.
    pub(super) fn begin(&mut self, criterion: Criterion) {
        let outcome = &mut self.criteria.entry(criterion).or_default().outcome;
        *outcome = Outcome::Passed.max(*outcome);
    }

    /// Where a part of a criterion could not be checked.
    pub(super) fn take_back_pass(&mut self, criterion: Criterion) {
        if self.has_passed(criterion) {
            self.criteria.insert(criterion, Assessment::default());
        }
    }

    /// Fails the criterion that goes with the grade.
    pub(super) fn lower(&mut self, grade: Grade, reason: Message) {
        let criterion = match grade {
            Grade::NotParametric | Grade::WrongShape => Criterion::Shape,
            Grade::WrongData => Criterion::Data,
            _ => Criterion::Validity,
        };
        self.fail(criterion, grade, Some(reason));
    }

    /// Without a reason, its findings or shapes say why.
    pub(super) fn fail(&mut self, criterion: Criterion, grade: Grade, reason: Option<Message>) {
        let reason = reason.as_ref().map(say);
        let assessment = self.criteria.entry(criterion).or_default();
        assessment.outcome = Outcome::Failed;
        assessment.reasons.extend(reason.clone());
        self.reasons.extend(reason);
        self.grade = self.grade.max(grade);
    }
}

/// What a case is judged on. Each is judged whatever comes of the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Criterion {
    /// The file keeps to the standard.
    Validity,
    /// It keeps to the model view that it names.
    View,
    /// It has the task's solids, and no others.
    Shape,
    /// It has the task's data, and agrees with itself.
    Data,
}

impl Criterion {
    pub(crate) const ALL: [Self; 4] = [Self::Validity, Self::View, Self::Shape, Self::Data];

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Validity => "Validity",
            Self::View => "View",
            Self::Shape => "Shape",
            Self::Data => "Data",
        }
    }
}

/// How a case came out under one [`Criterion`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Outcome {
    /// Another fault is in the way, or there are no rules for its view.
    #[default]
    NotChecked,
    /// Nothing was found against it.
    Passed,
    /// Something was.
    Failed,
}

impl Outcome {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::NotChecked => "not checked",
            Self::Passed => "passed",
            Self::Failed => "failed",
        }
    }
}

#[derive(Debug, Default, Serialize)]
pub struct Assessment {
    pub outcome: Outcome,
    /// Those of its case's reasons that belong here.
    pub reasons: Vec<String>,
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
    /// Its data is not that of the task, or contradicts the rest of the file.
    WrongData,
    /// A shape is not that of the task.
    WrongShape,
    /// The file breaks the standard or its model view, or cannot be read.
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
    /// The program that the file names, with its toolkit.
    pub exporter: Option<String>,
}

/// The findings of one rule in one file, told by the first.
#[derive(Debug, Serialize)]
pub struct RuleFindings {
    pub rule: String,
    pub severity: Severity,
    /// The one that they fail, if they count.
    pub criterion: Option<Criterion>,
    pub count: usize,
    pub instance: Option<u64>,
    pub message: String,
}
