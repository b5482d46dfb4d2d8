//! A certification suite: tasks in YAML, and the goldens, IDS files and rules that judge them.
//!
//! [`Suite::load`] reads a [`SuiteSpec`] through [`SuiteFiles`], and makes a [`Task`] of each case.
//! The text of every file that it reads goes into the suite's hash.

use std::collections::btree_map::{BTreeMap, Entry};
use std::fmt;
use std::path::{Path, PathBuf};

use ifclint_check::rules::{Layer, RuleSet};
use ifclint_golden::{Golden, Options};
use ifclint_model::document::{Document, DocumentError};
use ifclint_model::input::{self, Unreadable};
use rustc_hash::FxHashSet;

use super::catalogue::Catalogue;
use super::certify::{certify, sha256};
use super::references;
use super::suite_files::SuiteFiles;
use super::suite_spec::{ShapeComparison, SuiteSpec};
use super::{Certificate, DeclaredScope, Error, Provenance, Task};
use crate::api::config::Config;
use crate::{Input, Settings};

const FORMAT_VERSION: u32 = 2;
/// The built-in folder of the rules that hold the parts of an export to each other.
const AGREEMENT: &str = "agreement";

/// Tasks for an exporter, and the rules to judge its answers by, as in `ifclint certify`.
pub struct Suite {
    pub(crate) path: PathBuf,
    pub(crate) rules: RuleSet,
    pub(crate) identity: Provenance,
    /// What holds for every task, a paragraph each.
    pub(crate) instructions: Vec<String>,
    /// What a program may do in its own way, in every task.
    pub(crate) may_vary: Vec<String>,
    /// What the suite says nothing about, a line each.
    pub(crate) not_covered: Vec<String>,
    pub(crate) comparison: ShapeComparison,
    /// In metres.
    pub(crate) tolerance: f64,
    pub(crate) tasks: Vec<Task>,
    /// What all of an export must meet. A suite of version 1 is graded only on what it declares.
    pub(crate) agreement: Option<RuleSet>,
    pub(crate) scope: DeclaredScope,
    /// What the suite has beyond that scope, a line each.
    pub(crate) outside_scope: Vec<String>,
    /// The ids of the tasks that the scope has left out.
    pub(crate) left_out: Vec<String>,
    pub(crate) is_round_trip: bool,
}

impl Suite {
    /// `path` is `building`, `profiles` or `infrastructure`, or a suite's folder or YAML file.
    /// `rules` add to the built-in ones. No setting takes one away, or a certificate would mean
    /// little. A suite that an exporter could pass without showing anything is refused.
    pub fn load(path: impl AsRef<Path>, rules: Vec<Input>) -> Result<Self, Error> {
        let rules = Settings { rules, ..Settings::default() }.load_rules(&Config::default())?;
        let path = path.as_ref();
        let files = SuiteFiles::find(path)?;
        let document = files.document(&files.main)?;
        let mut spec: SuiteSpec = super::parse_up_to(FORMAT_VERSION, &document)?;
        let tolerance = spec.tolerance.unwrap_or(Options::DEFAULT_TOLERANCE);
        let mut texts = vec![document.text.clone()];
        let agreement = (spec.format_version > 1).then(|| agreement(&mut texts)).transpose()?;
        verify(&spec, tolerance, &document, &rules)?;
        verify_waivers(&spec, &document, &rules, agreement.as_ref())?;

        let mut goldens = BTreeMap::new();
        let mut ids = FxHashSet::default();
        let mut tasks = Vec::new();
        for case in std::mem::take(&mut spec.cases) {
            let id = case.id.clone();
            let in_case = |what: &str| {
                mistake(&document, &format!("id: {id}"), format!("the case `{id}` {what}"))
            };
            if !ids.insert(id.to_lowercase()) {
                return Err(in_case("is there twice").into());
            }
            let file = case.golden.as_ref().or(spec.golden.as_ref());
            let file = files.path_of(file.ok_or_else(|| in_case("has no `golden`"))?);
            let golden = match goldens.entry(file) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    let (golden, text) = read_golden(&files, entry.key())?;
                    texts.push(text);
                    entry.insert(golden)
                }
            };
            let paths = spec.ids.iter().chain(&case.ids).map(|file| files.path_of(file));
            let specifications = files.ids(paths)?;
            texts.extend(specifications.files().iter().map(|ids| ids.document.text.clone()));
            let data_rules =
                read_rules(&files, &[&spec.rule_files[..], &case.rule_files].concat(), &mut texts)?;
            let task = Task::new(case, &spec, golden);
            let task = task.map_err(|what| in_case(&what))?;
            let references = references::read(&files, spec.references.as_deref(), &task)?;
            texts.extend(references.values().map(|bytes| String::from_utf8_lossy(bytes).into()));
            let task = Task { ids: specifications, data_rules, references, ..task };
            if let Some(what) = task.contradiction() {
                return Err(in_case(&what).into());
            }
            tasks.push(task);
        }
        // A checkout on Windows may have changed the line ends.
        let sha256 = sha256(texts.join("\0").replace('\r', ""));
        let identity = Provenance { name: spec.name, version: spec.version, sha256 };
        let SuiteSpec { instructions, may_vary, not_covered, compare: comparison, .. } = spec;
        Ok(Self {
            path: path.into(),
            rules,
            identity,
            instructions,
            may_vary: may_vary.into_iter().map(|freedom| freedom.line).collect(),
            not_covered,
            comparison,
            tolerance,
            tasks,
            agreement,
            scope: DeclaredScope::default(),
            outside_scope: Vec::new(),
            left_out: Vec::new(),
            is_round_trip: false,
        })
    }

    pub(super) fn grades_whole_exports(&self) -> bool {
        self.agreement.is_some()
    }

    pub(super) fn grades_views(&self) -> bool {
        self.grades_whole_exports() || !self.scope.views.is_empty()
    }

    /// Judges a folder of exports. A file answers the case whose id is its name, and each schema
    /// that some file is in must be complete.
    pub fn certify(&self, exports: impl AsRef<Path>) -> Result<Certificate, Error> {
        certify(self, exports.as_ref())
    }

    /// As [`Validator::rule_warnings`](crate::Validator::rule_warnings).
    pub fn rule_warnings(&self) -> impl Iterator<Item = String> {
        self.rules.warnings().iter().map(DocumentError::with_place)
    }
}

impl fmt::Debug for Suite {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Suite").field("name", &self.identity.name).finish_non_exhaustive()
    }
}

/// Refuses the mistakes that show without reading any other file.
fn verify(
    spec: &SuiteSpec,
    tolerance: f64,
    document: &Document,
    rules: &RuleSet,
) -> Result<(), Box<DocumentError>> {
    if !(Options::MIN_TOLERANCE..1.0).contains(&tolerance) {
        let least = Options::MIN_TOLERANCE;
        let message = format!("the tolerance is in metres, from {least} to below 1");
        return Err(mistake(document, "tolerance:", message));
    }
    if spec.cases.is_empty() {
        return Err(mistake(document, "cases:", "the suite has no case".into()));
    }
    if spec.format_version == 1 && spec.has_keys_of_second_version() {
        let message = "`references`, `objects`, `rule_files` for the whole suite, and `classes` or \
                       `rules` under `may_vary` need `format_version: 2`";
        return Err(mistake(document, "format_version: 1", message.into()));
    }
    let catalogue = Catalogue::of(rules);
    let mut named = spec.rules.iter().chain(spec.cases.iter().flat_map(|case| &case.rules));
    if let Some(id) = named.find(|id| catalogue.find(id).is_none()) {
        return Err(mistake(document, id, catalogue.complaint(id)));
    }
    Ok(())
}

/// No line of `may_vary` can excuse a breach of the standard or of a view.
fn verify_waivers(
    spec: &SuiteSpec,
    document: &Document,
    rules: &RuleSet,
    agreement: Option<&RuleSet>,
) -> Result<(), Box<DocumentError>> {
    let can_be_waived = |id: &str| {
        rules.find(id).any(|rule| rule.layer == Layer::Quality)
            || agreement.is_some_and(|set| set.find(id).next().is_some())
    };
    match spec.freedoms().flat_map(|freedom| &freedom.rules).find(|id| !can_be_waived(id)) {
        Some(id) => {
            Err(mistake(document, id, format!("`{id}` is no rule of quality or agreement")))
        }
        None => Ok(()),
    }
}

/// Adds each file's text to `texts`.
fn agreement(texts: &mut Vec<String>) -> Result<RuleSet, Error> {
    let mut rules = RuleSet::default();
    for document in SuiteFiles::built_in_documents(AGREEMENT) {
        texts.push(document.text.clone());
        rules.add_document(document, Path::new(""))?;
    }
    Ok(rules)
}

/// Adds each file's text to `texts`. Only the last file need hold a rule, since the others may
/// define what it uses.
fn read_rules(
    files: &SuiteFiles,
    paths: &[PathBuf],
    texts: &mut Vec<String>,
) -> Result<RuleSet, Error> {
    let mut rules = RuleSet::default();
    for (place, path) in paths.iter().map(|file| files.path_of(file)).enumerate() {
        let document = files.document(&path)?;
        // All but the last may hold only what the others share.
        let shared =
            |rules: &RuleSet| if place + 1 < paths.len() { rules.definition_count() } else { 0 };
        let count = |rules: &RuleSet| rules.rules().len() + shared(rules);
        let (name, count_before) = (document.name.clone(), count(&rules));
        texts.push(document.text.clone());
        rules.add_document(document, path.parent().unwrap_or(&path))?;
        let reason = match rules.warnings().first() {
            Some(warning) => warning.with_place(),
            None if count(&rules) == count_before => "it holds no rule".into(),
            None => continue,
        };
        return Err(Unreadable { name, reason }.into());
    }
    Ok(rules)
}

fn read_golden(files: &SuiteFiles, path: &Path) -> Result<(Golden, String), Unreadable> {
    let unreadable = |reason| Unreadable { name: input::name(path), reason };
    let bytes = files.bytes(path)?;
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
