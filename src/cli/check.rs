//! `ifclint check`
//!
//! It makes a validator of the flags, and then takes one file at a time: has it checked, and hands
//! the report to the writer of each format.

use std::io::{self, Write};
use std::path::PathBuf;

use ifclint_check::Checked;
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::{input, words};
use ifclint_report::check::{Briefing, ReportFormat, ReportWriter};

use super::destinations::{Destination, Destinations};
use super::flags::CheckFlags;
use super::spinner::Spinner;
use super::timings::Timings;
use super::{StandardOutput, complain, print_diagnostic, warn_of};
use crate::{Error, Input, Report, Validator};

/// Say whether IFC files conform to the standard, where they do not, and how to fix them
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Models (.ifc, .ifczip, .ifcxml), folders, or - for standard input. An .ids file is audited itself
    #[arg(required_unless_present = "ids", value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    destinations: Destinations<ReportFormat>,
    #[command(flatten)]
    flags: CheckFlags,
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
    fn reclaim_models(&mut self) -> Result<(), Error> {
        let is_model = |path: &mut PathBuf| {
            input::is_model_name(path) || path.is_dir() || path.as_os_str() == input::STANDARD_INPUT
        };
        let after_first = 1.min(self.flags.ids.len())..;
        self.paths.extend(self.flags.ids.extract_if(after_first, is_model));
        if self.paths.is_empty() {
            return Err(Error::Argument(
                "no model is named: write `ifclint check MODEL --ids FILE`".into(),
            ));
        }
        Ok(())
    }
}

/// Whether no file fails the run.
pub(super) fn run(mut arguments: Arguments, out: &mut StandardOutput) -> Result<bool, Error> {
    arguments.reclaim_models()?;
    let arguments = &arguments;
    let (spinner, timings) = (Spinner::start(), Timings::start());
    let validator = Validator::from_settings(arguments.flags.settings()?)?;
    let plan = arguments.destinations.plan(validator.inputs().chain(arguments.paths.clone()))?;
    warn_of(validator.checker().rules);
    validator.refuse_empty_selection(&arguments.paths)?;
    let run = Run { arguments, validator, spinner, timings };
    plan.carry_out(|destinations| run.check_all(destinations, out))
}

/// A check whose settings have been accepted.
struct Run<'a> {
    arguments: &'a Arguments,
    validator: Validator,
    spinner: Spinner,
    timings: Timings,
}

impl Run<'_> {
    fn check_all(
        mut self,
        destinations: &mut [Destination<ReportFormat>],
        out: &mut StandardOutput,
    ) -> Result<bool, Error> {
        let paths = self.arguments.paths.iter();
        let files = Vec::from_iter(paths.flat_map(|path| input::find_matching(path)));
        self.validator.expect(files.iter().flatten());
        let writes_files = destinations.iter().any(|it| !it.is_standard_output())
            || self.arguments.flags.write_baseline.is_some();
        let mut outputs = self.outputs(destinations, &files);
        let (count, mut unreadable, mut is_fine) = (files.len(), Vec::new(), true);
        for (file, number) in files.into_iter().zip(1..) {
            if out.get_ref().is_closed && !writes_files {
                return Err(Error::Write(io::ErrorKind::BrokenPipe.into()));
            }
            let progress = format!("{number} of {count}");
            let report = match file.map_err(Error::from).and_then(|it| self.check(it, &progress)) {
                Ok(report) => report,
                Err(Error::Unreadable(file)) => {
                    outputs.unreadable(out, &file)?;
                    unreadable.push(file.name.clone());
                    if count == 1 {
                        outputs.finish(out)?;
                        return Err(file.into());
                    }
                    complain(&file.into());
                    continue;
                }
                Err(error) => return Err(error),
            };
            is_fine &= report.passes();
            outputs.file(out, &report.checked)?;
            if number == count {
                // The process is about to end, which frees a large model faster.
                std::mem::forget(report);
            }
        }
        outputs.finish(out)?;
        self.validator.save_baseline()?;
        if self.arguments.timings {
            self.timings.write(&mut io::stderr())?;
        }
        if unreadable.is_empty() {
            return Ok(is_fine);
        }
        Err(Error::Argument(format!("not checked: {}", words::listed(unreadable.iter(), "and"))))
    }

    fn outputs<'d>(
        &self,
        destinations: &'d mut [Destination<ReportFormat>],
        files: &[Result<PathBuf, Unreadable>],
    ) -> Outputs<'d> {
        let (names, checker) = (SharedNames::of_found(files), self.validator.checker());
        let with_writer = |destination: &'d mut Destination<ReportFormat>| {
            let briefing = Briefing {
                files: files.len(),
                names: names.clone(),
                layers: checker.layers(),
                denies_warnings: self.validator.denies_warnings(),
                waivers: self.validator.waivers().all().into(),
                is_coloured: destination.is_coloured(),
                is_verbose: self.arguments.verbose,
                mentions_quality: destination.is_terminal() && checker.skips_quality(),
                is_standard_output: destination.is_standard_output(),
            };
            (destination.format.writer(briefing), destination)
        };
        Outputs(destinations.iter_mut().map(with_writer).collect())
    }

    fn check(&mut self, path: PathBuf, progress: &str) -> Result<Report, Error> {
        let is_alone = self.arguments.paths == [&*path];
        let mut input = Input::path(path).alone(is_alone);
        // Read apart, since a program that is piped in may still be writing to the terminal.
        let bytes = input.take_content()?;
        let message = format!("checking {} ({progress})", input.name());
        let report =
            self.spinner.during(&message, || self.validator.check_content(&input, bytes))?;
        self.timings.add(&report);
        if let Some(warning) = report.baseline_warning() {
            let help = "if that is meant, write the baseline for this file alone";
            print_diagnostic("warning", &miette::diagnostic!(help = help, "{warning}"));
        }
        Ok(report)
    }
}
