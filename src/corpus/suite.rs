//! A certification suite: tasks in YAML, and the goldens that their results must match.

use std::collections::btree_map::{BTreeMap, Entry};
use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use serde::Deserialize;

use super::catalogue::Catalogue;
use super::certify::sha256;
use super::{Error, Identity};
use crate::document::{Document, DocumentError};
use crate::golden::{Golden, Options};
use crate::input::{self, Unreadable};
use crate::rules::RuleSet;
use crate::schema::Release;

/// A suite's file, where a folder is given.
const FILE_NAME: &str = "suite.yaml";

#[derive(Debug)]
pub struct Suite {
    pub identity: Identity,
    /// What holds for every task, a paragraph each.
    pub instructions: Vec<String>,
    /// In metres.
    pub tolerance: f64,
    pub tasks: Vec<Task>,
}

/// What one case asks for.
#[derive(Debug)]
pub struct Task {
    /// Also the name of the exported file.
    pub id: String,
    pub title: String,
    pub schemas: Vec<Release>,
    pub task: String,
    /// Each element's name, and its shape in words and numbers.
    pub elements: IndexMap<String, String>,
    /// The suite's and then its own.
    pub rules: Vec<String>,
    /// Those elements alone.
    pub golden: Golden,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct SuiteSpec {
    #[serde(rename = "format_version")]
    _version: u32,
    name: String,
    version: String,
    #[serde(default)]
    instructions: Vec<String>,
    tolerance: Option<f64>,
    golden: Option<PathBuf>,
    #[serde(default)]
    rules: Vec<String>,
    cases: Vec<CaseSpec>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CaseSpec {
    id: String,
    title: String,
    schemas: Option<Vec<Release>>,
    task: String,
    elements: IndexMap<String, String>,
    #[serde(default)]
    rules: Vec<String>,
    golden: Option<PathBuf>,
}

impl Suite {
    /// Refuses a suite that an exporter could pass without showing anything.
    pub fn load(path: &Path, rules: &RuleSet) -> Result<Self, Error> {
        let path = if path.is_dir() { path.join(FILE_NAME) } else { path.into() };
        let document = Document::read(&path)?;
        let spec: SuiteSpec = super::parse_versioned(&document)?;
        let tolerance = spec.tolerance.unwrap_or(Options::DEFAULT_TOLERANCE);
        if !(Options::MIN_TOLERANCE..1.0).contains(&tolerance) {
            let least = Options::MIN_TOLERANCE;
            let message = format!("the tolerance is in metres, from {least} to below 1");
            return Err(mistake(&document, "tolerance:", message).into());
        }
        if spec.cases.is_empty() {
            return Err(mistake(&document, "cases:", "the suite has no case".into()).into());
        }
        let catalogue = Catalogue::of(rules);
        let mut named = spec.rules.iter().chain(spec.cases.iter().flat_map(|case| &case.rules));
        if let Some(id) = named.find(|id| catalogue.find(id).is_none()) {
            return Err(mistake(&document, id, catalogue.complaint(id)).into());
        }

        let mut goldens = BTreeMap::new();
        let mut texts = vec![document.text.clone()];
        let mut ids = FxHashSet::default();
        let mut tasks = Vec::new();
        for case in spec.cases {
            let id = case.id.clone();
            let in_case = |what: &str| {
                mistake(&document, &format!("id: {id}"), format!("the case `{id}` {what}"))
            };
            if !ids.insert(id.to_lowercase()) {
                return Err(in_case("is there twice").into());
            }
            let file = case.golden.as_ref().or(spec.golden.as_ref());
            let file = path.with_file_name(file.ok_or_else(|| in_case("has no `golden`"))?);
            let golden = match goldens.entry(file) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    let (golden, text) = read_golden(entry.key())?;
                    texts.push(text);
                    entry.insert(golden)
                }
            };
            tasks.push(Task::new(case, &spec.rules, golden).map_err(|what| in_case(&what))?);
        }
        // A checkout on Windows may have changed the line ends.
        let sha256 = sha256(texts.join("\0").replace('\r', ""));
        let identity = Identity { name: spec.name, version: spec.version, sha256 };
        Ok(Self { identity, instructions: spec.instructions, tolerance, tasks })
    }
}

impl Task {
    fn new(case: CaseSpec, common_rules: &[String], golden: &Golden) -> Result<Self, String> {
        let CaseSpec { id, title, schemas, task, elements, rules, .. } = case;
        let schemas = schemas.unwrap_or(Release::ALL.into());
        if elements.is_empty() || schemas.is_empty() {
            return Err("needs at least one element and one schema".into());
        }
        let golden = golden.only(|name| elements.contains_key(name));
        let has_shape =
            |name: &str| golden.elements.iter().any(|it| it.name == name && !it.parts.is_empty());
        if let Some(name) = elements.keys().find(|name| !has_shape(name)) {
            return Err(format!("names the element \"{name}\", which its golden lacks"));
        }
        let rules = [common_rules, &rules].concat();
        Ok(Self { id, title, schemas, task, elements, rules, golden })
    }
}

fn read_golden(path: &Path) -> Result<(Golden, String), Unreadable> {
    let unreadable = |reason| Unreadable { name: input::name(path), reason };
    let bytes = input::read(path)?;
    let golden = Golden::parse(&bytes).map_err(|error| unreadable(error.to_string()))?;
    if !golden.damage.is_empty() {
        return Err(unreadable("it was made from a damaged model".into()));
    }
    Ok((golden, String::from_utf8_lossy(&bytes).into_owned()))
}

/// Points at the first line that ends in `text`, or else at the first that holds it.
fn mistake(document: &Document, text: &str, message: String) -> Box<DocumentError> {
    let start = document.text.find(&format!("{text}\n")).or_else(|| document.text.find(text));
    document.error(message, None, start.map(|start| start..start + text.len()))
}
