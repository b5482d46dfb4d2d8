//! Finds the tests of a corpus and runs them in parallel.

use std::fmt;
use std::path::{Path, PathBuf};

use ifclint_check::rules::{Rule, RuleSet, examples};
use ifclint_model::document::DocumentError;
use ifclint_model::input::{self, Unreadable};
use ifclint_report::say;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::case::{Blessing, Case};
use super::case_file::{EXTENSION, GoldenTerms};
use super::case_paths::CasePaths;
use super::catalogue::Catalogue;
use super::{Error, Problem, ProblemKind, Run, Shard, Test, TestKind};
use crate::Settings;
use crate::api::AskedAspects;

/// Runs models against their stated findings and goldens, as `ifclint test` does.
pub struct Runner {
    pub(crate) rules: RuleSet,
    blesses: bool,
    shard: Option<Shard>,
    exports: Option<PathBuf>,
    aspects: AskedAspects,
    demands_stable_ids: bool,
}

enum Job<'r> {
    Case(CasePaths),
    /// A case file whose model is gone.
    Orphan(PathBuf),
    Examples(&'r Rule),
}

impl Runner {
    /// Takes only the rules from the settings and their config. Each case has its own selection.
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let rules = settings.load_rules(&settings.read_config()?)?;
        let (shard, exports, aspects) = Default::default();
        Ok(Self { rules, blesses: false, shard, exports, aspects, demands_stable_ids: false })
    }

    /// Whether to write what is found as the new expectations, as `--bless` does.
    pub fn bless(self, blesses: bool) -> Self {
        Self { blesses, ..self }
    }

    /// Runs only one part of the tests, as `--shard` does.
    pub fn shard(self, shard: Option<Shard>) -> Self {
        Self { shard, ..self }
    }

    /// Takes the models from another folder than their case files and goldens, as `--exports` does.
    pub fn exports(self, exports: Option<PathBuf>) -> Self {
        Self { exports, ..self }
    }

    /// Narrows the data of every golden to the kinds that are named, as `--with` does.
    pub fn with(mut self, aspect: &str) -> Result<Self, Error> {
        self.aspects.add(aspect)?;
        Ok(self)
    }

    /// Whether a renewed GlobalId fails every case, as with `--stable-ids`.
    pub fn stable_ids(self, demands_stable_ids: bool) -> Self {
        Self { demands_stable_ids, ..self }
    }

    /// As [`Validator::rule_warnings`](crate::Validator::rule_warnings).
    pub fn rule_warnings(&self) -> impl Iterator<Item = String> {
        self.rules.warnings().iter().map(DocumentError::with_place)
    }

    /// Models are cases. A folder brings all the cases in it, and the examples of your own rules too.
    pub fn run(&self, paths: &[impl AsRef<Path>]) -> Result<Run, Error> {
        let paths = Vec::from_iter(paths.iter().map(|path| path.as_ref().to_owned()));
        let catalogue = Catalogue::of(&self.rules);
        let sources = self.exports.as_ref().map_or(&paths[..], std::slice::from_ref);
        let blessing = match sources {
            [] => return Err(Error::Argument("there is no folder or model to test".into())),
            _ if !self.blesses => Blessing::Nothing,
            [only] if !only.is_dir() => Blessing::Anything,
            _ => Blessing::WholeExports,
        };
        let is_in_shard = |position| self.shard.is_none_or(|shard| shard.holds(position));
        let jobs = self.jobs(&paths, sources)?.into_iter().enumerate();
        let jobs: Vec<_> =
            jobs.filter(|&(position, _)| is_in_shard(position)).map(|(_, job)| job).collect();
        let terms = GoldenTerms {
            aspects: self.aspects,
            is_narrowed_by_run: self.aspects.0.is_some(),
            demands_stable_ids: self.demands_stable_ids,
            ..GoldenTerms::default()
        };
        let results = jobs.par_iter().with_max_len(1).map(|job| match job {
            Job::Case(paths) => Case::run(paths, &catalogue, blessing, terms),
            Job::Orphan(path) => Ok((self.orphan(path), None)),
            Job::Examples(rule) => Ok((self.try_examples(rule), None)),
        });
        // Collected first, so that the error is the same on any thread count.
        let results: Result<(_, Vec<_>), _> = results.collect::<Vec<_>>().into_iter().collect();
        let (tests, verdicts) = results?;
        Ok(Run {
            path: paths.iter().map(|path| input::name(path)).collect::<Vec<_>>().join(", "),
            shard: self.shard,
            tests,
            coverage: catalogue.coverage(&Vec::from_iter(verdicts.into_iter().flatten())),
            inputs: paths.iter().chain(&self.exports).cloned().collect(),
        })
    }

    /// The models are in `sources`, and their case files in `paths`.
    fn jobs(&self, paths: &[PathBuf], sources: &[PathBuf]) -> Result<Vec<Job<'_>>, Error> {
        let models =
            models_in(sources).map_err(|error| only_cases(sources).unwrap_or(error))?.into_iter();
        let cases = match (&self.exports, paths) {
            (None, _) => Vec::from_iter(models.map(CasePaths::beside)),
            (Some(exports), [cases]) if cases.is_dir() || self.blesses && !cases.exists() => {
                models.map(|model| CasePaths::apart(model, exports, cases)).collect()
            }
            _ => {
                return Err(Error::Argument(
                    "with --exports, name the one folder that has the case files".into(),
                ));
            }
        };
        let claimed: FxHashSet<_> = cases.iter().map(|case| case.companion(EXTENSION)).collect();
        let has_folder = sources.iter().any(|path| path.is_dir());
        let folders = paths.iter().filter(|path| has_folder && path.is_dir());
        let orphans = folders.flat_map(|it| case_files(it)).filter(|it| !claimed.contains(it));
        // The built-in rules are not the user's to test.
        let rules = self.rules.rules().iter().filter(|rule| has_folder && !rule.is_built_in());
        let jobs = cases.into_iter().map(Job::Case).chain(orphans.map(Job::Orphan));
        Ok(jobs.chain(rules.map(Job::Examples)).collect())
    }

    fn orphan(&self, path: &Path) -> Test {
        let place = if self.exports.is_some() { "among the exports" } else { "beside it" };
        let problem =
            Problem::new(ProblemKind::BrokenTest, format!("no model of its name is {place}"));
        Test { problems: vec![problem], ..Test::new(TestKind::Case, input::name(path)) }
    }

    fn try_examples(&self, rule: &Rule) -> Test {
        let id = rule.fill(&rule.spec.id).into_owned();
        let problems = examples::try_rule(&self.rules, rule).problems.into_iter().map(|problem| {
            let kind = match problem.kind {
                examples::ExampleProblemKind::MissedFinding => ProblemKind::MissedFinding,
                examples::ExampleProblemKind::FalseAlarm => ProblemKind::FalseAlarm,
                examples::ExampleProblemKind::BadExample => ProblemKind::BrokenTest,
            };
            let message = format!("{id}: {}", say(&problem.description));
            Problem { rule: Some(id.clone()), ..Problem::new(kind, message) }
        });
        Test { problems: problems.collect(), ..Test::new(TestKind::Examples, id.clone()) }
    }
}

impl fmt::Debug for Runner {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Runner").finish_non_exhaustive()
    }
}

/// Sorted, and each once.
fn models_in(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Unreadable> {
    let mut models = Vec::new();
    for path in paths {
        let is_model = path.exists() && input::is_model_name(path);
        if !is_model && !path.is_dir() {
            let reason = path.metadata().map_or_else(
                |error| error.to_string(),
                |_| "it is neither a folder nor an .ifc, .ifczip or .ifcxml file".into(),
            );
            return Err(Unreadable { name: input::name(path), reason });
        }
        models.extend(input::find(path).into_iter().collect::<Result<Vec<_>, _>>()?);
    }
    models.sort();
    models.dedup();
    Ok(models)
}

/// The likely cause when no model is found.
fn only_cases(paths: &[PathBuf]) -> Option<Unreadable> {
    let folder = paths.iter().filter(|path| path.is_dir()).find(|path| {
        case_files(path).next().is_some() && input::files_in(path, input::is_model_name).is_empty()
    })?;
    let reason = "it holds case files and no model; name the models with --exports".into();
    Some(Unreadable { name: input::name(folder), reason })
}

/// What cannot be read is reported by the search for models.
fn case_files(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let suffix = format!(".{EXTENSION}");
    input::files_in(folder, |path| path.to_string_lossy().ends_with(&suffix)).into_iter().flatten()
}
