//! Judges a folder of exports against a suite.
//!
//! Each file gives an [`Answer`]: the graded result of the task that it is named after, or the
//! reason why it was not judged. Tasks that no file answers are then added as missing.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ifclint_check::Checker;
use ifclint_check::rules::{Layer, RuleSet};
use ifclint_check::scorecard::Exporter;
use ifclint_model::input::{self, Unreadable};
use ifclint_model::schema::Release;
use ifclint_model::{Model, message, words};
use ifclint_report::say;
use rayon::prelude::*;
use sha2::{Digest, Sha256};

use super::catalogue::Catalogue;
use super::{
    CaseResult, Certificate, DeclaredScope, Error, ExportedFile, Feature, Grade, Provenance, Suite,
    Task, Unjudged, exercised,
};
use crate::Settings;
use crate::api::config::Config;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const OUTSIDE_SCOPE: &str = "it is outside the declared scope";

/// What came of one file.
enum Answer {
    /// With the coverage rules that apply to it.
    Judged(Box<CaseResult>, Vec<Arc<str>>),
    Unjudged(Unjudged),
}

pub(super) fn certify(suite: &Suite, exports: &Path) -> Result<Certificate, Error> {
    let rules = &suite.rules;
    let catalogue = Catalogue::of(rules);
    let files = find(exports)?;
    let answers = files.par_iter().map(|file| answer(suite, exports, file, &catalogue));
    let (mut cases, mut unjudged, mut uses) = (Vec::new(), Vec::new(), BTreeMap::new());
    for answer in answers.collect::<Vec<_>>() {
        match answer? {
            Answer::Judged(case, features) => {
                cases.push(*case);
                features.into_iter().for_each(|id| *uses.entry(id).or_default() += 1);
            }
            Answer::Unjudged(file) => unjudged.push(file),
        }
    }
    let schemas = cases.iter().filter_map(|case| case.schema).chain(suite.scope.releases());
    let schemas = Vec::from_iter(BTreeSet::from_iter(schemas));
    cases.extend(missing(suite, &schemas, &cases));
    cases.sort_by_key(|case| (case.schema, suite.tasks.iter().position(|task| task.id == case.id)));

    let exporters = cases.iter().filter_map(|case| case.file.as_ref()?.exporter.clone());
    Ok(Certificate {
        scope: Some(suite.scope.clone()).filter(|scope| *scope != DeclaredScope::default()),
        outside_scope: suite.outside_scope.clone(),
        round_trip: suite.is_round_trip,
        exporters: BTreeSet::from_iter(exporters).into_iter().collect(),
        tool: format!("ifclint {VERSION}"),
        rule_set: rule_set(rules),
        suite: suite.identity.clone(),
        tolerance: suite.tolerance,
        not_exercised: exercised::not_exercised(suite, &schemas, &cases),
        exercised: exercised::profiles(suite, &cases).into_iter().map(String::from).collect(),
        topics: exercised::topics(suite, &cases).shown.into_iter().map(String::from).collect(),
        coverage: features(rules, &uses),
        schemas,
        cases,
        unjudged,
        inputs: vec![suite.path.clone(), exports.into()],
    })
}

/// A model that cannot be read is kept, to be listed. A folder that cannot be read may hide a whole
/// schema, and so ends the run.
fn find(exports: &Path) -> Result<Vec<PathBuf>, Unreadable> {
    exports.metadata().map_err(|error| Unreadable::new(exports, error))?;
    let kept = |error: Unreadable| {
        let path = PathBuf::from(&error.name);
        if input::is_model_name(&path) && !path.is_dir() { Ok(path) } else { Err(error) }
    };
    input::find(exports).into_iter().map(|found| found.or_else(kept)).collect()
}

fn answer(
    suite: &Suite,
    folder: &Path,
    file: &Path,
    catalogue: &Catalogue,
) -> Result<Answer, Error> {
    let relative = file.strip_prefix(folder).ok().filter(|it| !it.as_os_str().is_empty());
    let path = input::name(relative.or(file.file_name().map(Path::new)).unwrap_or(file));
    let stem = file.file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let Some(task) = suite.tasks.iter().find(|task| task.id.to_lowercase() == stem) else {
        if suite.left_out.iter().any(|id| id.to_lowercase() == stem) {
            return Ok(Answer::Unjudged(Unjudged { path, reason: OUTSIDE_SCOPE.into() }));
        }
        let nearest = words::nearest(&stem, suite.tasks.iter().map(|task| &*task.id));
        let hint = nearest.map(|id| format!("; did you mean `{id}`?")).unwrap_or_default();
        return Ok(Answer::Unjudged(Unjudged {
            path,
            reason: format!("no case has its name{hint}"),
        }));
    };
    let hash = std::fs::read(file).map(sha256).unwrap_or_default();
    let mut export = ExportedFile { path, sha256: hash, exporter: None };
    let (result, features) = match input::read(file) {
        Ok(bytes) => {
            let is_reference = task.references.values().any(|own| **own == *bytes);
            // A task may require a rule that is off by default.
            let mut extend_select = task.rules.clone();
            extend_select
                .extend(suite.grades_whole_exports().then(|| Layer::Quality.name().into()));
            let settings = Settings { extend_select, ..Settings::default() };
            let selection = settings.selection(&Config::default(), catalogue.rules, &task.ids)?;
            let checker = Checker { rules: catalogue.rules, ids: &task.ids, selection: &selection };
            let checked = checker.check(export.path.clone(), Model::parse(bytes))?;
            export.exporter = exporter(&checked.model);
            let features = checked.coverage.keys().cloned().collect();
            let mut result = CaseResult::of(suite, task, checked, catalogue)?;
            if is_reference {
                result.lower(Grade::Invalid, message!("it is the reference model, and no export"));
            }
            (result, features)
        }
        Err(Unreadable { reason, .. }) => {
            let mut result = CaseResult::new(task, Grade::Invalid);
            result.lower(Grade::Invalid, message!("the file cannot be read: {reason}", reason));
            (result, vec![])
        }
    };
    Ok(match result.schema.filter(|schema| !task.schemas.contains(schema)) {
        Some(schema) => Answer::Unjudged(Unjudged {
            path: export.path,
            reason: match suite.scope.schemas.is_empty() {
                true => format!("its case is not for {schema}"),
                false => OUTSIDE_SCOPE.into(),
            },
        }),
        None => Answer::Judged(CaseResult { file: Some(export), ..result }.into(), features),
    })
}

/// `FreeCAD 1.0, via IfcOpenShell 0.8`
fn exporter(model: &Model) -> Option<String> {
    let exporter = Exporter::with_toolkit(model);
    exporter.program.is_some().then(|| say(&exporter.title()))
}

/// Where no file tells the schema, each task is missed once.
fn missing(suite: &Suite, schemas: &[Release], cases: &[CaseResult]) -> Vec<CaseResult> {
    let is_answered = |task: &Task, schema| {
        cases
            .iter()
            .any(|case| case.id == task.id && (case.schema.is_none() || case.schema == schema))
    };
    let wanted = suite.tasks.iter().flat_map(|task| {
        let own = schemas.iter().filter(|it| task.schemas.contains(it)).copied().map(Some);
        own.chain(schemas.is_empty().then_some(None)).map(move |schema| (task, schema))
    });
    let unanswered = wanted.filter(|&(task, schema)| !is_answered(task, schema));
    let results = unanswered.map(|(task, schema)| {
        let within = schema.map(|it| format!(" in {it}")).unwrap_or_default();
        let reasons = vec![format!("there is no {}.ifc{within}", task.id)];
        CaseResult { schema, reasons, ..CaseResult::new(task, Grade::Missing) }
    });
    results.collect()
}

fn features(rules: &RuleSet, uses: &BTreeMap<Arc<str>, usize>) -> Vec<Feature> {
    let features = rules.rules().iter().filter(|rule| rule.is_coverage()).map(|rule| Feature {
        rule: rule.fill(&rule.spec.id).into_owned(),
        title: rule.summary(),
        files: BTreeSet::from_iter(rule.ids()).iter().filter_map(|id| uses.get(&**id)).sum(),
    });
    let mut features: Vec<_> = features.collect();
    features.sort_by(|a, b| a.rule.cmp(&b.rule));
    features
}

pub(crate) fn rule_set(rules: &RuleSet) -> Provenance {
    let name = match rules.rules().iter().filter(|rule| !rule.is_built_in()).count() {
        0 => "Built-in rules".into(),
        count => format!("Built-in rules and {}", words::counted(count, "added rule")),
    };
    Provenance { name, version: VERSION.into(), sha256: sha256(rules.source()) }
}

pub(crate) fn sha256(bytes: impl AsRef<[u8]>) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
