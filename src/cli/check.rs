//! `ifclint check`
//!
//! It settles the rules and the selection, and then takes one file at a time: reads it, checks it,
//! applies the baseline, and hands the result to the writer of each format.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ifclint_check::{Checked, Checker};
use ifclint_ids::Ids;
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::{input, words};
use ifclint_report::check::{Briefing, ReportFormat, ReportWriter};

use super::baseline::{BaselineFlags, OpenBaseline};
use super::config::Config;
use super::destinations::{Destination, Destinations};
use super::settings::{RuleSources, SelectionFlags};
use super::spinner::Spinner;
use super::timings::Timings;
use super::{CommandError, StandardOutput, complain};

/// Say whether IFC files conform to the standard, where they do not, and how to mend them
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Models (.ifc, .ifczip, .ifcxml), folders, or - for standard input. An .ids file is audited itself
    #[arg(required_unless_present = "ids", value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    destinations: Destinations<ReportFormat>,
    #[command(flatten)]
    selection: SelectionFlags,
    #[command(flatten)]
    sources: RuleSources,
    #[command(flatten)]
    baseline: BaselineFlags,
    /// Exit with 1 on warnings too, and on undecided rules that could only warn
    #[arg(long)]
    deny_warnings: bool,
    /// Show every cause in full, with all its elements
    #[arg(long, short)]
    verbose: bool,
    /// Print the time that each layer and the slowest rules took, on standard error
    #[arg(long)]
    timings: bool,
}

/// Each format's writer, with where its output goes.
struct Outputs<'d>(Vec<(Box<dyn ReportWriter>, &'d mut Destination<ReportFormat>)>);

impl Outputs<'_> {
    fn file(&mut self, out: &mut impl Write, checked: &Checked) -> io::Result<()> {
        for (writer, destination) in &mut self.0 {
            destination.write(out, |out| writer.file(out, checked))?;
        }
        out.flush()
    }

    fn unreadable(&mut self, out: &mut impl Write, file: &Unreadable) -> io::Result<()> {
        for (writer, destination) in &mut self.0 {
            destination.write(out, |out| writer.unreadable(out, file))?;
        }
        Ok(())
    }

    fn finish(self, out: &mut impl Write) -> io::Result<()> {
        let mut all = self.0.into_iter();
        all.try_for_each(|(mut writer, destination)| {
            destination.finish(out, |out| writer.finish(out))
        })
    }
}

impl Arguments {
    /// `--ids` takes all the paths that follow it, so in `--ids a.ids model.ifc` the model too.
    fn reclaim_models(&mut self) -> Result<(), CommandError> {
        let is_model = |path: &mut PathBuf| {
            input::is_model_name(path) || path.is_dir() || path.as_os_str() == input::STANDARD_INPUT
        };
        let after_first = 1.min(self.selection.ids.len())..;
        self.paths.extend(self.selection.ids.extract_if(after_first, is_model));
        if self.paths.is_empty() {
            return Err(CommandError::Other(
                "no model is named: write `ifclint check MODEL --ids FILE`".into(),
            ));
        }
        Ok(())
    }
}

/// Whether no file fails the run.
pub(super) fn run(
    mut arguments: Arguments,
    out: &mut StandardOutput,
) -> Result<bool, CommandError> {
    arguments.reclaim_models()?;
    let arguments = &arguments;
    let (spinner, timings) = (Spinner::start(), Timings::start());
    let config = Config::find()?;
    let baseline = arguments.baseline.open(&config)?;
    let inputs = arguments.paths.iter().chain(&arguments.selection.ids);
    let plan = arguments.destinations.plan(inputs.chain(baseline.iter().map(|open| &open.path)))?;
    let rules = arguments.sources.load_for(&arguments.selection, &config)?;
    let ids = arguments.selection.load_ids(&config)?;
    let selection = arguments.selection.resolve(&rules, &ids, &config)?;
    if !arguments.paths.iter().all(|path| ifclint_ids::is_ids_name(path)) {
        selection.refuse_void(&rules, &ids).map_err(|reason| CommandError::Other(reason.into()))?;
    }
    let checker = Checker { rules: &rules, ids: &ids, selection: &selection };
    let denies_warnings = arguments.deny_warnings || config.denies_warnings();
    let run = Run { arguments, checker, baseline, denies_warnings, spinner, timings };
    plan.carry_out(|destinations| run.check_all(destinations, out))
}

/// A check whose settings have been accepted.
struct Run<'a> {
    arguments: &'a Arguments,
    checker: Checker<'a>,
    baseline: Option<OpenBaseline>,
    denies_warnings: bool,
    spinner: Spinner,
    timings: Timings,
}

impl Run<'_> {
    fn check_all(
        mut self,
        destinations: &mut [Destination<ReportFormat>],
        out: &mut StandardOutput,
    ) -> Result<bool, CommandError> {
        let paths = self.arguments.paths.iter();
        let files = Vec::from_iter(paths.flat_map(|path| input::find_matching(path)));
        let writes_files = destinations.iter().any(|it| !it.is_standard_output())
            || self.baseline.as_ref().is_some_and(OpenBaseline::is_recording);
        let mut outputs = self.outputs(destinations, &files);
        let (count, mut unreadable, mut is_fine) = (files.len(), Vec::new(), true);
        for (file, number) in files.into_iter().zip(1..) {
            if out.get_ref().is_closed && !writes_files {
                return Err(CommandError::Unheard);
            }
            let (bytes, path) = match file.and_then(|path| Ok((input::read(&path)?, path))) {
                Ok(read) => read,
                Err(file) => {
                    outputs.unreadable(out, &file)?;
                    unreadable.push(file.name.clone());
                    if count == 1 {
                        outputs.finish(out)?;
                        return Err(file.into());
                    }
                    complain(&file.into());
                    continue;
                }
            };
            let checked = self.check(&path, bytes, &format!("{number} of {count}"))?;
            is_fine &= !checked.fails_run(self.denies_warnings);
            outputs.file(out, &checked)?;
            if number == count {
                // The process is about to end, which frees a large model faster.
                std::mem::forget(checked);
            }
        }
        outputs.finish(out)?;
        self.baseline.map(OpenBaseline::save).transpose()?;
        if self.arguments.timings {
            self.timings.write(&mut io::stderr())?;
        }
        if unreadable.is_empty() {
            return Ok(is_fine);
        }
        Err(CommandError::Other(format!(
            "not checked: {}",
            words::listed(unreadable.iter(), "and")
        )))
    }

    fn outputs<'d>(
        &self,
        destinations: &'d mut [Destination<ReportFormat>],
        files: &[Result<PathBuf, Unreadable>],
    ) -> Outputs<'d> {
        let names = SharedNames::of_found(files);
        let with_writer = |destination: &'d mut Destination<ReportFormat>| {
            let briefing = Briefing {
                files: files.len(),
                names: names.clone(),
                layers: self.checker.layers(),
                denies_warnings: self.denies_warnings,
                is_coloured: destination.is_coloured(),
                is_verbose: self.arguments.verbose,
                mentions_quality: destination.is_terminal() && self.checker.skips_quality(),
                is_standard_output: destination.is_standard_output(),
            };
            (destination.format.writer(briefing), destination)
        };
        Outputs(destinations.iter_mut().map(with_writer).collect())
    }

    fn check(
        &mut self,
        path: &Path,
        bytes: Vec<u8>,
        progress: &str,
    ) -> Result<Checked, CommandError> {
        let name = input::name(path);
        let message = format!("checking {name} ({progress})");
        let mut checked = match ifclint_ids::is_ids_name(path) {
            true => self.checker.audit(Ids::read(name, &bytes)),
            false => {
                self.spinner.during(&message, || self.timings.check(&self.checker, name, bytes))?
            }
        };
        if let Some(baseline) = &mut self.baseline {
            baseline.apply(path, &mut checked, &self.checker, self.arguments.paths == [path]);
        }
        Ok(checked)
    }
}
