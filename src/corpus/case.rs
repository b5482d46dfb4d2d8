//! Runs one model against what its name, its case file and its golden say.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use miette::Diagnostic;

use super::case_file::{self, CaseFile, Claim, Observation};
use super::catalogue::{Catalogue, Verdicts};
use super::named::Demand;
use super::{Error, FORMAT_VERSION, Problem, ProblemKind, Test, TestKind, bless};
use crate::check::{Checked, Checker, Pattern, Selection};
use crate::document::{Document, DocumentError};
use crate::golden::{Diff, Golden, Options};
use crate::model::Model;
use crate::rules::examples::Expectation;
use crate::{input, output, words};

/// Why a case went no further.
enum Stop {
    Broken(String),
    /// No other case would fare better.
    Fatal(Error),
}

impl From<String> for Stop {
    fn from(reason: String) -> Self {
        Self::Broken(reason)
    }
}

pub(super) struct Case<'a> {
    model: &'a Path,
    catalogue: &'a Catalogue<'a>,
    blesses: bool,
    test: Test,
    verdicts: Option<Verdicts>,
}

impl<'a> Case<'a> {
    pub fn run(
        model: &'a Path,
        catalogue: &'a Catalogue,
        blesses: bool,
    ) -> Result<(Test, Option<Verdicts>), Error> {
        let test = Test::new(TestKind::Case, input::name(model));
        let mut case = Self { model, catalogue, blesses, test, verdicts: None };
        match case.judge() {
            Ok(()) => {}
            Err(Stop::Broken(reason)) => case.report_broken(reason),
            Err(Stop::Fatal(error)) => return Err(error),
        }
        case.test.problems.sort_by_key(|problem| problem.kind);
        Ok((case.test, case.verdicts))
    }

    fn report_broken(&mut self, reason: String) {
        self.test.problems.push(Problem::new(ProblemKind::BrokenTest, reason));
    }

    fn case_path(&self) -> PathBuf {
        self.model.with_extension(case_file::EXTENSION)
    }

    fn golden_path(&self) -> PathBuf {
        self.model.with_extension("golden")
    }

    fn judge(&mut self) -> Result<(), Stop> {
        let bytes = input::read(self.model).map_err(|error| error.to_string())?;
        let model = Model::parse(bytes);
        let named = Demand::in_name(self.model, self.catalogue);
        if self.case_path().exists() {
            let document = Document::read(&self.case_path()).map_err(|error| error.to_string())?;
            return self.judge_stated(model, &document, named.and_then(Result::ok), false);
        }
        if let Some(demand) = named.transpose()? {
            let selection = self.selection(std::slice::from_ref(&demand.rule), &[])?;
            let checked = self.check(model, &selection)?;
            self.test.problems.extend(demand.problem(&checked, self.catalogue));
            return self.judge_shapes(&checked.model, false);
        }
        let name = input::name(&self.case_path());
        if !self.blesses {
            return Err(format!("{name} is missing; --bless writes it").into());
        }
        let golden = if Golden::is_worth_making(&model) { "golden: true\n" } else { "" };
        let text = format!("format_version: {FORMAT_VERSION}\n{golden}");
        self.judge_stated(model, &Document { name, text }, None, true)
    }

    fn judge_stated(
        &mut self,
        model: Model,
        document: &Document,
        named: Option<Demand>,
        is_new: bool,
    ) -> Result<(), Stop> {
        let file = parse(document)?;
        self.test.about = file.about.as_deref().map(|about| about.trim().replace('\n', " "));
        let checked = self.check(model, &self.selection(&file.select, &file.ignore)?)?;
        let passes = file
            .passes
            .iter()
            .map(|id| Ok(Demand { rule: self.known(id)?, expected: Expectation::Pass }));
        for demand in passes.chain(named.map(Ok)).collect::<Result<Vec<_>, String>>()? {
            self.test.problems.extend(demand.problem(&checked, self.catalogue));
        }
        let observed = Observation::all_in(&checked);
        let mismatches = self.mismatches(file.claims(), &observed, &checked.model);
        if self.blesses && (is_new || !mismatches.is_empty()) {
            self.bless_findings(document, observed.into_iter().map(|it| it.claim).collect())?;
        } else {
            self.test.problems.extend(mismatches);
        }
        self.judge_shapes(&checked.model, file.golden)
    }

    fn known(&self, id: &str) -> Result<String, String> {
        self.catalogue.find(id).map(String::from).ok_or_else(|| self.catalogue.complaint(id))
    }

    fn selection(&self, select: &[String], ignore: &[String]) -> Result<Selection, String> {
        let patterns = |texts: &[String]| -> Result<Vec<Pattern>, String> {
            texts.iter().map(|text| text.parse().map_err(|error| format!("{error}"))).collect()
        };
        let (select, ignore) = (patterns(select)?, patterns(ignore)?);
        let selection = Selection { select, ignore, ..Selection::default() };
        selection.verify(self.catalogue.rules).map_err(|it| format!("{it}; {}", it.help))?;
        Ok(selection)
    }

    fn check(&mut self, model: Model, selection: &Selection) -> Result<Checked, Stop> {
        let checker = Checker { rules: self.catalogue.rules, selection };
        let checked = checker.check(self.test.name.clone(), model);
        let checked = checked.map_err(|error| Stop::Fatal(error.into()))?;
        self.verdicts = Some((checked.model.release(), checked.verdicts.clone()));
        Ok(checked)
    }

    /// A finding that is stated twice must be found twice.
    fn mismatches(&self, claims: Vec<Claim>, seen: &[Observation], model: &Model) -> Vec<Problem> {
        let about = |kind, claim: &Claim, message| Problem {
            rule: Some(claim.rule.clone()),
            instance: claim.place.0,
            ..Problem::new(kind, message)
        };
        let mut problems = Vec::new();
        let mut awaited = BTreeMap::<Claim, usize>::new();
        for claim in claims {
            match self.known(&claim.rule) {
                Ok(rule) => *awaited.entry(Claim { rule, ..claim }).or_default() += 1,
                Err(reason) => problems.push(Problem::new(ProblemKind::BrokenTest, reason)),
            }
        }
        problems.dedup_by(|a, b| a.message == b.message);
        for Observation { claim, message, line } in seen {
            match awaited.get_mut(claim).filter(|count| **count > 0) {
                Some(count) => *count -= 1,
                None => problems.push(Problem {
                    line: *line,
                    ..about(ProblemKind::FalseAlarm, claim, format!("{claim}: {message}"))
                }),
            }
        }
        awaited.retain(|_, count| *count > 0);
        let file = model.file();
        let records = file.records().iter().take(if awaited.is_empty() { 0 } else { usize::MAX });
        let records: BTreeMap<_, _> = records.map(|record| (file.name(record), record)).collect();
        for (claim, count) in awaited {
            let record = claim.place.0.and_then(|number| records.get(&number));
            let is_stray = claim.place.0.is_some() && record.is_none();
            let note = if is_stray { ", and the model has no such instance" } else { "" };
            let missed = || Problem {
                line: record.map(|record| file.position(file.span(record).start).line),
                ..about(
                    ProblemKind::MissedFinding,
                    &claim,
                    format!("{claim} is not reported{note}"),
                )
            };
            problems.extend(std::iter::repeat_with(missed).take(count));
        }
        problems
    }

    fn bless_findings(&mut self, document: &Document, mut claims: Vec<Claim>) -> Result<(), Stop> {
        let text = bless::restated(&document.text, &claims);
        let new = Document { name: document.name.clone(), text };
        let mut stated = parse(&new).map(|file| file.claims()).ok();
        stated.iter_mut().chain([&mut claims]).for_each(|claims| claims.sort());
        if stated != Some(claims) {
            return Err(format!("--bless needs each key of {} to start a line", new.name).into());
        }
        self.write(&self.case_path(), &new.text)
    }

    /// A golden that is there is compared, whether the case asks for one or not.
    fn judge_shapes(&mut self, model: &Model, is_wanted: bool) -> Result<(), Stop> {
        let path = self.golden_path();
        if !is_wanted && !path.exists() {
            return Ok(());
        }
        let name = input::name(&path);
        let stored = if path.exists() {
            let bytes = input::read(&path).map_err(|error| error.to_string())?;
            Golden::parse(&bytes).map_err(|error| format!("cannot read the golden {name}: {error}"))
        } else {
            Err(format!("{name} is missing; --bless writes it"))
        };
        if !self.blesses {
            let stored = stored?;
            let actual = Golden::to_compare(model, &stored);
            let diff = Diff::between(&stored, &actual, Options::default());
            let changed = |message| Problem::new(ProblemKind::ChangedGeometry, message);
            self.test
                .problems
                .extend(diff.causes.iter().map(|cause| changed(cause.message.clone())));
            let own = diff
                .unexplained()
                .map(|it| Problem { shape: Some(it.into()), ..changed(it.to_string()) });
            self.test.problems.extend(own);
            return Ok(());
        }
        let actual = Golden::of(model);
        if !actual.damage.is_empty() {
            let causes = words::listed(actual.damage.iter(), "and");
            return Err(format!("no golden is made of a damaged model ({causes})").into());
        }
        let is_current = |stored: Golden| {
            !stored.is_first_version
                && Diff::between(&stored, &actual, Options::default()).is_empty()
        };
        if !stored.is_ok_and(is_current) {
            self.write(&path, &actual.to_string())?;
        }
        Ok(())
    }

    fn write(&mut self, path: &Path, text: &str) -> Result<(), Stop> {
        output::write(path, text.as_bytes()).map_err(|error| Stop::Fatal(error.into()))?;
        self.test.blessed.push(input::name(path));
        Ok(())
    }
}

fn parse(document: &Document) -> Result<CaseFile, String> {
    super::parse_versioned(document).map_err(|error| in_one_line(document, &error))
}

fn in_one_line(document: &Document, error: &DocumentError) -> String {
    let offset = error.labels().and_then(|mut labels| labels.next()).map(|label| label.offset());
    let place = offset.map(|offset| {
        let line = 1 + document.text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        format!("{}:{line}: ", document.name)
    });
    let help = error.help.as_ref().map(|help| format!("; {help}"));
    format!("{}{error}{}", place.unwrap_or_default(), help.unwrap_or_default())
}
