//! Runs one model against what its name, its case file and its golden say.
//!
//! A [`Case`] gathers problems in its [`Test`] as it goes. When it blesses, it writes the case file
//! and the `golden` instead of reporting how they differ. A [`Stop`] ends it early.

mod golden;

use std::path::{Path, PathBuf};

use ifclint_check::rules::examples::Expectation;
use ifclint_check::{Checked, Checker, EmptySelection};
use ifclint_ids::IdsSet;
use ifclint_model::document::{Document, DocumentError};
use ifclint_model::{Model, Verdict, input};
use ifclint_report::{output, say};
use miette::Diagnostic;

use super::case_file::{self, CaseFile, FORMAT_VERSION, GoldenTerms};
use super::case_paths::CasePaths;
use super::catalogue::{Catalogue, ModelVerdicts};
use super::claim::{Claim, Observation, Weight};
use super::named::RuleDemand;
use super::{Error, Problem, ProblemKind, Test, TestKind, bless, mismatch};
use crate::api::config::Config;
use crate::{Input, Settings};

const NAME_IT_ALONE: &str = "if that is meant, bless this file alone";
const VIEW_LEFT_OUT: &str =
    "the layer `view` is left out, since the case file is older than it; --bless takes it in";

/// What may be written as the new expectations.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Blessing {
    Nothing,
    /// An export that has failed must not replace what was expected of it.
    WholeExports,
    Anything,
}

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

/// Where the text of a case file comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CaseOrigin {
    Stored,
    /// There is no file yet, and `--bless` is to write it.
    New,
}

pub(super) struct Case<'a> {
    paths: &'a CasePaths,
    catalogue: &'a Catalogue<'a>,
    blessing: Blessing,
    /// What the run asks of every golden.
    terms: GoldenTerms<'a>,
    ids: IdsSet,
    test: Test,
    verdicts: Option<ModelVerdicts>,
}

impl<'a> Case<'a> {
    pub fn run(
        paths: &'a CasePaths,
        catalogue: &'a Catalogue,
        blessing: Blessing,
        terms: GoldenTerms<'a>,
    ) -> Result<(Test, Option<ModelVerdicts>), Error> {
        let test = Test::new(TestKind::Case, input::name(&paths.model));
        let mut case = Self {
            paths,
            catalogue,
            blessing,
            terms,
            ids: IdsSet::default(),
            test,
            verdicts: None,
        };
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
        self.paths.companion(case_file::EXTENSION)
    }

    fn judge(&mut self) -> Result<(), Stop> {
        let bytes = input::read(&self.paths.model).map_err(|error| error.to_string())?;
        let model = Model::parse(bytes);
        let named = RuleDemand::in_name(&self.paths.model, self.catalogue);
        if self.case_path().exists() {
            let document = Document::read(&self.case_path()).map_err(|error| error.to_string())?;
            return self.judge_stated(
                model,
                &document,
                named.and_then(Result::ok),
                CaseOrigin::Stored,
            );
        }
        if let Some(demand) = named.transpose()? {
            let settings = Settings { select: vec![demand.rule.clone()], ..Settings::default() };
            let checked = self.check(model, &settings)?;
            self.test.problems.extend(demand.problem(&checked, self.catalogue));
            // Its name says all that is expected of it, so it is given no golden.
            let terms = GoldenTerms { is_wanted: Some(false), ..self.terms };
            if self.blessing == Blessing::Nothing {
                return self.compare_golden(&checked.model, terms);
            }
            let golden = self.new_golden(&checked.model, terms)?;
            return self.write_golden(golden);
        }
        let name = input::name(&self.case_path());
        if self.blessing == Blessing::Nothing {
            return Err(format!("{name} is missing; --bless writes it").into());
        }
        let text = format!("format_version: {FORMAT_VERSION}\n{}", self.first_golden_keys(&model));
        self.judge_stated(model, &Document { name, text }, None, CaseOrigin::New)
    }

    fn judge_stated(
        &mut self,
        model: Model,
        document: &Document,
        named: Option<RuleDemand>,
        origin: CaseOrigin,
    ) -> Result<(), Stop> {
        let file = parse(document)?;
        self.test.about = file.about.as_deref().map(|about| about.trim().replace('\n', " "));
        let ids = file.ids.iter().map(|path| Input::path(self.paths.resolve(path)));
        let settings = Settings {
            ids: ids.collect(),
            select: file.select.clone(),
            extend_select: file.extend_select.clone(),
            ignore: file.ignore.clone(),
            ..Settings::default()
        };
        let checked = self.check(model, &settings)?;
        let passes = file
            .passes
            .iter()
            .map(|id| Ok(RuleDemand { rule: self.known_rule(id)?, expected: Expectation::Pass }));
        for demand in passes.chain(named.map(Ok)).collect::<Result<Vec<_>, String>>()? {
            self.test.problems.extend(demand.problem(&checked, self.catalogue));
        }
        let mut observed = Observation::all_in(&checked, self.catalogue.rules);
        let predates_views = !file.states_views()
            && checked.verdicts.keys().any(|id| self.catalogue.is_built_in_view_rule(id));
        if predates_views && self.blessing == Blessing::Nothing {
            observed.retain(|seen| !self.catalogue.is_built_in_view_rule(&seen.claim.rule));
            self.test.note_omission(VIEW_LEFT_OUT.into());
        }
        let mismatches = self.mismatches(&file, &observed, &checked);
        // Only a finding makes a failure one that a case can expect.
        let has_loss = !checked.is_ifc() || checked.losses().next().is_some();
        let is_stated =
            file.lists_every_doubt() && origin == CaseOrigin::Stored && mismatches.is_empty();
        let is_insisted_on = self.blessing == Blessing::Anything;
        let failure = checked.export_failure();
        if let Some(failure) = &failure
            && has_loss
            && (is_stated || is_insisted_on)
        {
            self.spare_golden(&say(failure));
            return if is_stated { Ok(()) } else { self.bless_findings(document, observed) };
        }
        if self.blessing == Blessing::Nothing {
            self.test.problems.extend(mismatches);
            return self.compare_golden(&checked.model, file.golden_terms(self.terms));
        }
        let is_changed = origin == CaseOrigin::New || !mismatches.is_empty();
        let may_write = match &failure {
            Some(failure) if !is_insisted_on && is_changed => {
                return Err(format!("not blessed, since {}; {NAME_IT_ALONE}", say(failure)).into());
            }
            Some(_) => is_insisted_on,
            None => true,
        };
        // Unless the user insists, the case file is not written where the golden cannot be.
        let golden = match self.new_golden(&checked.model, file.golden_terms(self.terms)) {
            Err(refusal) if !is_insisted_on => return Err(refusal),
            golden => golden,
        };
        let is_outdated = file.is_first_version()
            || predates_views
            || !mismatch::are_exact(&file.claims(), &observed);
        if may_write && (is_changed || is_outdated) {
            self.bless_findings(document, observed)?;
        }
        self.write_golden(golden?)
    }

    /// The id in its proper case, if it is a rule's or one of the case's specifications'.
    fn known_rule(&self, id: &str) -> Result<String, String> {
        let specification = || self.ids.rule_ids().find(|own| own.eq_ignore_ascii_case(id));
        self.catalogue
            .find(id)
            .or_else(specification)
            .map(String::from)
            .ok_or_else(|| self.catalogue.complaint(id))
    }

    fn check(&mut self, model: Model, settings: &Settings) -> Result<Checked, Stop> {
        let (rules, config) = (self.catalogue.rules, Config::default());
        self.ids = settings.load_ids(&config).map_err(|error| error.to_string())?;
        let selection =
            settings.selection(&config, rules, &self.ids).map_err(|error| match error {
                Error::UnknownRule(unknown) => format!("{unknown}; {}", unknown.help),
                _ => error.to_string(),
            })?;
        selection.refuse_empty(rules, &self.ids).map_err(|empty| match empty {
            EmptySelection::NeedsIds => {
                "it selects the `ids` layer, and names no `ids` file".into()
            }
            _ => empty.to_string(),
        })?;
        let checker = Checker { rules, ids: &self.ids, selection: &selection };
        let checked = checker.check(self.test.name.clone(), model);
        let checked = checked.map_err(|error| Stop::Fatal(error.into()))?;
        self.verdicts = Some((checked.model.release(), checked.verdicts.clone()));
        Ok(checked)
    }

    fn mismatches(&self, file: &CaseFile, seen: &[Observation], checked: &Checked) -> Vec<Problem> {
        let (mut problems, mut awaited) = (Vec::new(), Vec::new());
        for claim in file.claims() {
            match self.known_rule(&claim.rule) {
                Ok(rule) => awaited.push(Claim { rule, ..claim }),
                Err(reason) => problems.push(Problem::new(ProblemKind::BrokenTest, reason)),
            }
        }
        problems.dedup_by(|a, b| a.message == b.message);
        let is_listed = |Observation { claim, .. }: &&Observation| {
            let has_failed = checked.verdicts.get(&*claim.rule) == Some(&Verdict::Fail);
            file.lists_every_doubt() || claim.weight != Weight::Undecided || !has_failed
        };
        problems.extend(mismatch::between(
            &awaited,
            seen.iter().filter(is_listed).collect(),
            &checked.model,
        ));
        problems
    }

    fn bless_findings(&mut self, document: &Document, seen: Vec<Observation>) -> Result<(), Stop> {
        let mut claims = Vec::from_iter(seen.into_iter().map(|seen| seen.claim));
        claims.sort();
        let text = bless::restated(&document.text, &claims);
        let new = Document { name: document.name.clone(), text };
        // The text is edited line by line, so it is read back before it is trusted.
        let mut stated =
            parse(&new).ok().filter(CaseFile::is_newest_version).map(|file| file.claims());
        stated.iter_mut().for_each(|claims| claims.sort());
        if stated != Some(claims) {
            return Err(format!("--bless needs each key of {} to start a line", new.name).into());
        }
        self.write(&self.case_path(), &new.text)
    }

    fn write_golden(&mut self, text: Option<String>) -> Result<(), Stop> {
        text.map_or(Ok(()), |text| self.write(&self.paths.companion(golden::EXTENSION), &text))
    }

    fn write(&mut self, path: &Path, text: &str) -> Result<(), Stop> {
        output::write(path, text.as_bytes()).map_err(|error| Stop::Fatal(error.into()))?;
        self.test.blessed.push(input::name(path));
        Ok(())
    }
}

fn parse(document: &Document) -> Result<CaseFile, String> {
    super::parse_up_to(FORMAT_VERSION, document).map_err(|error| in_one_line(document, &error))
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
