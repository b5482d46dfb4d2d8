//! A suite's YAML, as it is written.

use std::path::PathBuf;

use ifclint_model::schema::Release;
use indexmap::IndexMap;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SuiteSpec {
    #[serde(rename = "format_version")]
    _version: u32,
    pub name: String,
    pub version: String,
    #[serde(default)]
    pub instructions: Vec<String>,
    #[serde(default)]
    pub may_vary: Vec<String>,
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
    pub cases: Vec<CaseSpec>,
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
    pub elements: IndexMap<String, String>,
    #[serde(default)]
    pub may_vary: Vec<String>,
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
