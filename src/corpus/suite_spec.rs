//! A suite's YAML, as it is written.

use std::path::PathBuf;

use ifclint_model::schema::Release;
use indexmap::IndexMap;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SuiteSpec {
    pub format_version: u32,
    pub name: String,
    pub version: String,
    #[serde(default)]
    pub instructions: Vec<String>,
    #[serde(default)]
    pub may_vary: Vec<Freedom>,
    #[serde(default)]
    pub not_covered: Vec<String>,
    #[serde(default)]
    pub compare: ShapeComparison,
    pub tolerance: Option<f64>,
    pub golden: Option<PathBuf>,
    #[serde(default)]
    pub rules: Vec<String>,
    #[serde(default)]
    pub ids: Vec<PathBuf>,
    #[serde(default)]
    pub rule_files: Vec<PathBuf>,
    /// The path of each task's reference model, with `{id}` and `{schema}` to be filled in.
    pub references: Option<String>,
    pub cases: Vec<CaseSpec>,
}

impl SuiteSpec {
    /// Whether it has a key that would have no effect in version 1.
    pub fn has_keys_of_second_version(&self) -> bool {
        self.references.is_some()
            || !self.rule_files.is_empty()
            || self.cases.iter().any(|case| !case.objects.is_empty())
            || self.freedoms().any(|it| !it.classes.is_empty() || !it.rules.is_empty())
    }

    /// Those of the suite, then those of each case.
    pub fn freedoms(&self) -> impl Iterator<Item = &Freedom> {
        self.may_vary.iter().chain(self.cases.iter().flat_map(|case| &case.may_vary))
    }
}

/// What a program may do in its own way.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "WrittenFreedom")]
pub struct Freedom {
    /// For the task sheet.
    pub line: String,
    /// More objects of these classes are not extra.
    pub classes: Vec<String>,
    /// They may also have a body.
    pub bodies: bool,
    /// These rules of quality or agreement fail no case.
    pub rules: Vec<String>,
}

#[derive(Deserialize)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = "a line, or `line` with `classes`, `bodies` or `rules`"
)]
enum WrittenFreedom {
    Line(String),
    Full {
        line: String,
        #[serde(default)]
        classes: Vec<String>,
        #[serde(default)]
        bodies: bool,
        #[serde(default)]
        rules: Vec<String>,
    },
}

impl From<WrittenFreedom> for Freedom {
    fn from(written: WrittenFreedom) -> Self {
        match written {
            WrittenFreedom::Line(line) => Self { line, ..Self::default() },
            WrittenFreedom::Full { line, classes, bodies, rules } => {
                Self { line, classes, bodies, rules }
            }
        }
    }
}

/// How an export's shapes are held to the golden.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ShapeComparison {
    /// Elements are found by name, and must have the golden's kinds of profile.
    #[default]
    Profiles,
    /// Elements are found by class and place, and only the space that they fill counts.
    Solids,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct CaseSpec {
    pub id: String,
    pub title: String,
    pub schemas: Option<Vec<Release>>,
    pub task: String,
    #[serde(default)]
    pub elements: IndexMap<String, String>,
    #[serde(default)]
    pub objects: IndexMap<String, usize>,
    #[serde(default)]
    pub may_vary: Vec<Freedom>,
    #[serde(default)]
    pub shows: Vec<String>,
    #[serde(default)]
    pub rules: Vec<String>,
    #[serde(default)]
    pub ids: Vec<PathBuf>,
    #[serde(default)]
    pub rule_files: Vec<PathBuf>,
    pub golden: Option<PathBuf>,
    #[serde(default)]
    pub joined: bool,
    #[serde(default)]
    pub keep_names: bool,
    #[serde(default)]
    pub leeway: IndexMap<String, f64>,
}
