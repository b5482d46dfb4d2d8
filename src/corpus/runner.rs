//! Finds the tests of a corpus and runs them in parallel.

use std::fmt;
use std::path::{Path, PathBuf};

use ifclint_check::rules::{Rule, RuleSet, examples};
use ifclint_model::document::DocumentError;
use ifclint_model::input::{self, Unreadable};
use ifclint_report::say;
use rayon::prelude::*;
use rustc_hash::FxHashSet;
use walkdir::WalkDir;

use super::case::{Blessing, Case};
use super::case_file::EXTENSION;
use super::catalogue::Catalogue;
use super::{Error, Problem, ProblemKind, Run, Shard, Test, TestKind, companion};
use crate::Settings;

/// Runs models against their stated findings and goldens, as `ifclint test` does.
pub struct Runner {
    pub(crate) rules: RuleSet,
    blesses: bool,
    shard: Option<Shard>,
}

enum Job<'r> {
    Case(PathBuf),
    /// A case file whose model is gone.
    Orphan(PathBuf),
    Examples(&'r Rule),
}

impl Runner {
    /// Takes only the rules from the settings and their config. Each case has its own selection.
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let rules = settings.load_rules(&settings.read_config()?)?;
        Ok(Self { rules, blesses: false, shard: None })
    }

    /// Whether to write what is found as the new expectations, as `--bless` does.
    pub fn bless(self, blesses: bool) -> Self {
        Self { blesses, ..self }
    }

    /// Runs only one part of the tests, as `--shard` does.
    pub fn shard(self, shard: Option<Shard>) -> Self {
        Self { shard, ..self }
    }

    /// As [`Validator::rule_warnings`](crate::Validator::rule_warnings).
    pub fn rule_warnings(&self) -> impl Iterator<Item = String> {
        self.rules.warnings().iter().map(DocumentError::with_place)
    }

    /// Models are cases. A folder brings all the cases in it, and the examples of the rules too.
    pub fn run(&self, paths: &[impl AsRef<Path>]) -> Result<Run, Error> {
        let paths = Vec::from_iter(paths.iter().map(|path| path.as_ref().to_owned()));
        let catalogue = Catalogue::of(&self.rules);
        let blessing = match &paths[..] {
            [] => return Err(Error::Argument("there is no folder or model to test".into())),
            _ if !self.blesses => Blessing::Nothing,
            [only] if !only.is_dir() => Blessing::Anything,
            _ => Blessing::WholeExports,
        };
        let is_in_shard = |position| self.shard.is_none_or(|shard| shard.holds(position));
        let jobs = self.jobs(&paths)?.into_iter().enumerate();
        let jobs: Vec<_> =
            jobs.filter(|&(position, _)| is_in_shard(position)).map(|(_, job)| job).collect();
        let results = jobs.par_iter().with_max_len(1).map(|job| match job {
            Job::Case(model) => Case::run(model, &catalogue, blessing),
            Job::Orphan(path) => Ok((orphan(path), None)),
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
            inputs: paths,
        })
    }

    fn jobs(&self, paths: &[PathBuf]) -> Result<Vec<Job<'_>>, Unreadable> {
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
        let claimed: FxHashSet<_> = models.iter().map(|it| companion(it, EXTENSION)).collect();
        let orphans = paths.iter().flat_map(|it| case_files(it)).filter(|it| !claimed.contains(it));
        let has_folder = paths.iter().any(|path| path.is_dir());
        let rules = self.rules.rules().iter().filter(|_| has_folder);
        let jobs = models.into_iter().map(Job::Case).chain(orphans.map(Job::Orphan));
        Ok(jobs.chain(rules.map(Job::Examples)).collect())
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

/// What cannot be read is reported by the search for models.
fn case_files(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    let visible = entries.filter_entry(|entry| {
        entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
    });
    let suffix = format!(".{EXTENSION}");
    let files = visible
        .flatten()
        .filter(move |entry| entry.file_name().to_string_lossy().ends_with(&suffix));
    files.map(walkdir::DirEntry::into_path)
}

fn orphan(path: &Path) -> Test {
    let problem = Problem::new(ProblemKind::BrokenTest, "no model of its name is beside it".into());
    Test { problems: vec![problem], ..Test::new(TestKind::Case, input::name(path)) }
}
