//! Settings that have been loaded, and the check of one input by them.

use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use ifclint_check::rules::RuleSet;
use ifclint_check::{Checked, Checker, EmptySelection, Origins, Selection, Selector, Waivers};
use ifclint_ids::{Ids, IdsSet};
use ifclint_model::document::{Document, DocumentError};
use ifclint_model::time::Day;
use ifclint_model::{Model, Records};
use web_time::Instant;

use super::baseline::OpenBaseline;
use super::config::Config;
use super::settings::{add_ids, add_rules};
use super::{Error, Input, Progress, Report, Settings};

/// The rules to check models by. One validator serves any number of models and threads.
pub struct Validator {
    settings: Settings,
    config: Config,
    rules: RuleSet,
    ids: IdsSet,
    selection: Selection,
    baseline: Option<OpenBaseline>,
    waivers: Waivers,
    /// Only if it serves one run, whose models it has been told of.
    origins: Option<Origins>,
}

impl Validator {
    /// A validator with every built-in rule but those of `quality`. It reads no `ifclint.yaml`.
    pub fn new() -> Result<Self, Error> {
        Self::from_settings(Settings::default())
    }

    /// Reads all that the settings name, and refuses any mistake in it.
    pub fn from_settings(settings: Settings) -> Result<Self, Error> {
        let config = settings.read_config()?;
        let baseline = OpenBaseline::of(&settings, &config)?;
        let rules = match settings.needs_no_rules(&config) {
            true => RuleSet::default(),
            false => settings.load_rules(&config)?,
        };
        let ids = settings.load_ids(&config)?;
        let selection = settings.selection(&config, &rules, &ids)?;
        let waivers = match settings.waivers_file(&config) {
            Some(path) => Waivers::parse(&Document::read(&path)?)?,
            None => Waivers::default(),
        };
        Ok(Self { settings, config, rules, ids, selection, baseline, waivers, origins: None })
    }

    /// Adds the YAML rules in a folder, as `--rules` does.
    pub fn with_rules(self, folder: impl AsRef<Path>) -> Result<Self, Error> {
        self.adding_rules(Input::path(folder.as_ref()))
    }

    /// Adds the rules in the content of one YAML file. Messages call it by `name`.
    pub fn with_rules_text(self, name: &str, yaml: impl AsRef<[u8]>) -> Result<Self, Error> {
        self.adding_rules(Input::bytes(name, yaml.as_ref()))
    }

    /// Adds the specifications of an IDS file, as `--ids` does.
    pub fn with_ids(self, file: impl AsRef<Path>) -> Result<Self, Error> {
        self.adding_ids(Input::path(file.as_ref()))
    }

    /// Adds the specifications in the content of an IDS file. Reports call it by `name`.
    pub fn with_ids_text(self, name: &str, xml: impl AsRef<[u8]>) -> Result<Self, Error> {
        self.adding_ids(Input::bytes(name, xml.as_ref()))
    }

    /// Holds models against the content of a baseline, or of an earlier JSON or HTML report, as
    /// `--baseline` does. It takes the place of any other. Messages call it by `name`.
    pub fn with_baseline_text(self, name: &str, content: impl AsRef<[u8]>) -> Result<Self, Error> {
        let document = Document::from_bytes(name.into(), content.as_ref())?;
        Ok(Self { baseline: Some(OpenBaseline::of_text(&self.settings, &document)?), ..self })
    }

    /// Applies the content of a file of waivers, as `--waivers` does. It takes the place of any
    /// other. Reports call it by `name`.
    pub fn with_waivers_text(self, name: &str, yaml: impl AsRef<[u8]>) -> Result<Self, Error> {
        let waivers = Waivers::parse(&Document::from_bytes(name.into(), yaml.as_ref())?)?;
        Ok(Self { waivers, ..self })
    }

    /// Takes what counts as a clash from the content of an `ifclint.yaml`, in place of what the
    /// `config` says. Only its key `clashes` is used. Messages call it by `name`.
    pub fn with_clash_settings_text(
        mut self,
        name: &str,
        yaml: impl AsRef<[u8]>,
    ) -> Result<Self, Error> {
        self.config.take_clashes_of(&Document::from_bytes(name.into(), yaml.as_ref())?)?;
        Ok(self)
    }

    /// Makes it serve one run of these models, so that none is taken for a revision of another and
    /// no two share a BCF topic. Only their names count.
    pub fn expecting(mut self, models: impl IntoIterator<Item = Input>) -> Self {
        if let Some(baseline) = &mut self.baseline {
            baseline.expect(models);
        }
        Self { origins: Some(Origins::default()), ..self }
    }

    /// Runs only the selected layers, rule ids and globs, as `--select` does.
    pub fn select(self, pattern: &str) -> Result<Self, Error> {
        self.with_all_rules()?.revised(|settings| settings.select.push(pattern.into()))
    }

    /// Runs a layer, a rule id or a glob too, as `--extend-select` does. `quality` needs this.
    pub fn extend_select(self, pattern: &str) -> Result<Self, Error> {
        self.with_all_rules()?.revised(|settings| settings.extend_select.push(pattern.into()))
    }

    /// Leaves out a layer, a rule id or a glob, as `--ignore` does.
    pub fn ignore(self, pattern: &str) -> Result<Self, Error> {
        self.with_all_rules()?.revised(|settings| settings.ignore.push(pattern.into()))
    }

    fn adding_rules(mut self, source: Input) -> Result<Self, Error> {
        self = self.with_all_rules()?;
        add_rules(&mut self.rules, &[&source])?;
        self.revised(|settings| settings.rules.push(source))
    }

    fn adding_ids(mut self, source: Input) -> Result<Self, Error> {
        add_ids(&mut self.ids, &source)?;
        self.revised(|settings| settings.ids.push(source))
    }

    /// Loads the rules that the settings had no need of so far.
    fn with_all_rules(mut self) -> Result<Self, Error> {
        self.rules = self.unloaded_rules()?.unwrap_or(self.rules);
        Ok(self)
    }

    pub(super) fn unloaded_rules(&self) -> Result<Option<RuleSet>, Error> {
        self.rules.rules().is_empty().then(|| self.settings.load_rules(&self.config)).transpose()
    }

    fn revised(mut self, change: impl FnOnce(&mut Settings)) -> Result<Self, Error> {
        change(&mut self.settings);
        self.selection = self.settings.selection(&self.config, &self.rules, &self.ids)?;
        Ok(self)
    }

    /// The examples of the added rules that run in no schema, each with its file and line.
    pub fn rule_warnings(&self) -> impl Iterator<Item = String> {
        self.rules.warnings().iter().map(DocumentError::with_place)
    }

    /// Checks a model, or audits an IDS. Like the command, it refuses a selection that leaves no
    /// rule to run, since every model would pass.
    pub fn check(&self, mut input: Input) -> Result<Report, Error> {
        self.refuse_empty_selection([&input.path])?;
        let bytes = input.take_content()?;
        self.check_content(&input, bytes)
    }

    /// Audits an IDS of any name, as [`Self::check`] does one that ends in `.ids`.
    pub fn audit(&self, mut input: Input) -> Result<Report, Error> {
        let ids = Ids::read(input.name(), &input.take_content()?);
        Ok(self.report(&input, self.checker().audit(ids), Default::default()))
    }

    /// Checks an `.ifc`, `.ifczip` or `.ifcxml` file, or audits an `.ids` file.
    pub fn check_path(&self, path: impl AsRef<Path>) -> Result<Report, Error> {
        self.check(Input::path(path.as_ref()))
    }

    /// Checks the content of a model's file.
    pub fn check_bytes(&self, bytes: impl Into<Vec<u8>>) -> Result<Report, Error> {
        self.check(Input::bytes("", bytes))
    }

    /// Writes what the checks so far have found to [`Settings::write_baseline`], if that is set.
    /// The entries of other models, and of rules that did not run, are kept.
    pub fn save_baseline(&self) -> Result<(), Error> {
        self.baseline.as_ref().map_or(Ok(()), OpenBaseline::save)
    }

    pub(crate) fn checker(&self) -> Checker<'_> {
        Checker { rules: &self.rules, ids: &self.ids, selection: &self.selection }
    }

    pub(crate) fn denies_warnings(&self) -> bool {
        self.settings.deny_warnings || self.config.denies_warnings()
    }

    /// The files besides the models that no report may replace.
    pub(crate) fn inputs(&self) -> impl Iterator<Item = PathBuf> {
        let baseline = self.baseline.iter().filter_map(|open| open.path.as_deref());
        let files = self.settings.ids.iter().flat_map(Input::file).chain(baseline);
        files.map(Path::to_owned).chain(self.waivers_file())
    }

    pub(crate) fn waivers_file(&self) -> Option<PathBuf> {
        self.settings.waivers_file(&self.config)
    }

    /// For a command that will only check models together, and tells its reports what runs.
    #[cfg(feature = "cli")]
    pub(crate) fn for_delivery(self) -> Result<Self, Error> {
        let all = self.with_all_rules()?;
        Ok(Self { selection: all.selection.together(&all.rules), ..all })
    }

    pub(super) fn baseline(&self) -> Option<&OpenBaseline> {
        self.baseline.as_ref()
    }

    pub(crate) fn config(&self) -> &Config {
        &self.config
    }

    pub(crate) fn waivers(&self) -> &Waivers {
        &self.waivers
    }

    /// The audit of an IDS needs no rule.
    pub(crate) fn refuse_empty_selection<'p>(
        &self,
        paths: impl IntoIterator<Item = &'p PathBuf>,
    ) -> Result<(), Error> {
        if !paths.into_iter().all(|path| ifclint_ids::is_ids_name(path)) {
            self.selection.refuse_empty(&self.rules, &self.ids)?;
            let named = self.settings.select.iter().chain(&self.settings.extend_select);
            let mut named = named.filter_map(|text| text.parse::<Selector>().ok());
            // The config serves runs of both kinds, but a flag is meant for this one.
            if !self.selection.is_together
                && named.any(|it| it.needs_together(&self.rules, &self.ids))
            {
                return Err(EmptySelection::NeedsTogether.into());
            }
        }
        Ok(())
    }

    pub(crate) fn check_content(&self, input: &Input, bytes: Vec<u8>) -> Result<Report, Error> {
        let checker = self.checker();
        let (checked, steps) = match ifclint_ids::is_ids_name(&input.path) {
            true => (checker.audit(Ids::read(input.name(), &bytes)), Default::default()),
            false => check_model(&checker, input, bytes)?,
        };
        Ok(self.report(input, checked, steps))
    }

    fn report(&self, input: &Input, checked: Checked, steps: [Duration; 3]) -> Report {
        self.report_by(&self.checker(), self.origins.as_ref(), input, checked, steps)
    }

    /// Applies the baseline and the waivers.
    pub(super) fn report_by(
        &self,
        checker: &Checker,
        origins: Option<&Origins>,
        input: &Input,
        mut checked: Checked,
        steps: [Duration; 3],
    ) -> Report {
        let baseline_warning = match &self.baseline {
            Some(baseline) => baseline.apply(input, &mut checked, checker, &self.waivers, origins),
            None => {
                origins.iter().for_each(|all| all.give_own_to(&mut checked));
                None
            }
        };
        self.waivers.apply(&mut checked, &Day::today());
        Report {
            baseline_warning,
            waivers: self.waivers().all().into(),
            checked,
            steps,
            words: Default::default(),
            layers: checker.layers(),
            denies_warnings: self.denies_warnings(),
            inputs: self.inputs().chain(input.file().map(Path::to_owned)).collect(),
        }
    }
}

/// Also gives the time of parsing, of finding entities and of checking.
pub(super) fn check_model(
    checker: &Checker,
    input: &Input,
    bytes: Vec<u8>,
) -> Result<(Checked, [Duration; 3]), Error> {
    let started = Instant::now();
    let records = Records::read(bytes);
    let parsed = Instant::now();
    let model = Model::bind(records);
    let bound = Instant::now();
    let watcher = |share| input.tell(Progress::Checking(share));
    watcher(0.0);
    let checked = checker.check_watched(input.name(), model, &watcher)?;
    Ok((checked, [parsed - started, bound - parsed, bound.elapsed()]))
}

impl fmt::Debug for Validator {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Validator").finish_non_exhaustive()
    }
}
