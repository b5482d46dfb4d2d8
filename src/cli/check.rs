//! `ifclint check`
//!
//! It makes a validator of the flags, and then takes one file at a time: has it checked, and hands
//! the report to the writer of each format. With `--together` it takes all files at once.

use std::io;
use std::path::PathBuf;

use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::{input, words};
use ifclint_report::check::{Briefing, ReportFormat};
use ifclint_report::html::{self, Terms};

use super::destinations::{Destination, Destinations};
use super::flags::CheckFlags;
use super::outputs::{Output, Outputs};
use super::packages::{self, Package};
use super::spinner::Spinner;
use super::timings::Timings;
use super::{StandardOutput, acceptance, complain, print_diagnostic, warn_of};
use crate::corpus::sha256;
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
    /// Check the models against each other too, for clashes and misplacement. It adds `quality`
    #[arg(long)]
    together: bool,
    /// Write a report, BCF topics and a workbook for each author into this folder
    #[arg(long, value_name = "DIR")]
    packages: Option<PathBuf>,
    /// Put these files, named or globbed, into one package; may be repeated [default: one for each file]
    #[arg(long, value_name = "NAME=FILES", value_parser = packages::claim, requires = "packages")]
    author: Vec<(String, String)>,
    /// Write a record of acceptance: one HTML page with hashes, requirements, verdicts and waivers
    #[arg(long, value_name = "FILE")]
    acceptance: Option<PathBuf>,
    /// Show every cause in full, with all its elements
    #[arg(long, short)]
    verbose: bool,
    /// Print the time that each layer and the slowest rules took, on standard error
    #[arg(long)]
    timings: bool,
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

    fn packages(&self, validator: &Validator, files: &[Found]) -> Result<Vec<Package>, Error> {
        let Some(root) = &self.packages else { return Ok(Vec::new()) };
        let claims = self.author.iter().map(|(name, pattern)| (&**name, &**pattern));
        let names = Vec::from_iter(files.iter().map(input::name_of_found));
        packages::plan(root, validator.config().authors().chain(claims), &names)
    }
}

/// Whether no file fails the run.
pub(super) fn run(mut arguments: Arguments, out: &mut StandardOutput) -> Result<bool, Error> {
    arguments.reclaim_models()?;
    let arguments = &arguments;
    let (spinner, timings) = (Spinner::start(), Timings::start());
    let validator = Validator::from_settings(arguments.flags.settings()?)?;
    let validator = if arguments.together { validator.for_delivery()? } else { validator };
    let files = Vec::from_iter(arguments.paths.iter().flat_map(|path| input::find_matching(path)));
    let validator = validator.expecting(files.iter().flatten().map(Input::path));
    let inputs = Vec::from_iter(validator.inputs().chain(arguments.paths.clone()));
    let mut plan = arguments.destinations.plan(&inputs)?;
    let mut audiences = Vec::from_iter(plan.formats().map(|_| Audience::Anyone));
    if let Some(path) = &arguments.acceptance {
        if !path
            .extension()
            .is_some_and(|it| it.eq_ignore_ascii_case("html") || it.eq_ignore_ascii_case("htm"))
        {
            return Err(Error::Argument(
                "a record of acceptance is a web page: name it .html".into(),
            ));
        }
        plan.add(ReportFormat::Html, path.clone(), &inputs)?;
        audiences.push(Audience::Client(acceptance::terms(&validator)?));
    }
    let packages = arguments.packages(&validator, &files)?;
    for package in &packages {
        for (format, path) in package.contents() {
            plan.add(format, path, &inputs)?;
            audiences.push(Audience::Author(package.files.clone()));
        }
    }
    warn_of(validator.checker().rules);
    validator.refuse_empty_selection(&arguments.paths)?;
    packages.iter().try_for_each(|package| std::fs::create_dir_all(&package.folder))?;
    let run = Run { arguments, validator, spinner, timings };
    plan.carry_out(|destinations| run.check_all(files, destinations, audiences, out))
}

type Found = Result<PathBuf, Unreadable>;

/// Whom a destination is for.
enum Audience {
    Anyone,
    /// It is the record of acceptance.
    Client(Terms),
    /// It tells of these files alone.
    Author(Vec<String>),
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
        files: Vec<Found>,
        destinations: &mut [Destination<ReportFormat>],
        audiences: Vec<Audience>,
        out: &mut StandardOutput,
    ) -> Result<bool, Error> {
        if self.arguments.together {
            let outputs = self.outputs(destinations, audiences, &files);
            return self.check_together(files, outputs, out);
        }
        let writes_files = destinations.iter().any(|it| !it.is_standard_output())
            || self.arguments.flags.write_baseline.is_some();
        let mut outputs = self.outputs(destinations, audiences, &files);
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
        self.finish(outputs, out, is_fine, &unreadable)
    }

    fn check_together(
        mut self,
        files: Vec<Found>,
        mut outputs: Outputs,
        out: &mut StandardOutput,
    ) -> Result<bool, Error> {
        let (mut loaded, mut digests, mut unreadable) = (Vec::new(), Vec::new(), Vec::new());
        for file in files {
            match file.and_then(|path| self.load(path)) {
                Ok((input, bytes, sha256)) => {
                    loaded.push((input, bytes));
                    digests.push(sha256);
                }
                Err(file) => unreadable.push(file),
            }
        }
        let message = format!("checking {} together", words::counted(loaded.len(), "model"));
        let mut delivery = self
            .spinner
            .during(&message, || self.validator.check_loaded_together(loaded, unreadable))?;
        delivery.reports.iter_mut().zip(digests).for_each(|(it, sha256)| self.note(it, sha256));
        for file in &delivery.unreadable {
            outputs.unreadable(out, file)?;
            complain(&file.renamed(&file.name).into());
        }
        outputs.delivery(out, &delivery.view())?;
        let unreadable = Vec::from_iter(delivery.unreadable.iter().map(|file| file.name.clone()));
        let is_fine = delivery.passes();
        // The process is about to end, which frees the models faster.
        std::mem::forget(delivery);
        self.finish(outputs, out, is_fine, &unreadable)
    }

    fn finish(
        self,
        outputs: Outputs,
        out: &mut StandardOutput,
        is_fine: bool,
        unreadable: &[String],
    ) -> Result<bool, Error> {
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
        audiences: Vec<Audience>,
        files: &[Found],
    ) -> Outputs<'d> {
        let (names, checker) = (SharedNames::of_found(files), self.validator.checker());
        let output = |(destination, audience): (&'d mut Destination<ReportFormat>, _)| {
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
            let (writer, only) = match audience {
                Audience::Anyone => (destination.format.writer(briefing), None),
                Audience::Client(terms) => (html::acceptance(terms, briefing), None),
                // A waiver that this author has no use for may be another's.
                Audience::Author(own) => {
                    let briefing = Briefing { files: own.len(), waivers: Vec::new(), ..briefing };
                    (destination.format.writer(briefing), Some(own))
                }
            };
            Output { writer, destination, only }
        };
        Outputs(destinations.iter_mut().zip(audiences).map(output).collect())
    }

    /// With its content, and its hash if that is wanted. It is read before the spinner starts, since
    /// a program that is piped in may still be writing to the terminal.
    fn load(&self, path: PathBuf) -> Result<(Input, Vec<u8>, Option<String>), Unreadable> {
        let is_alone = self.arguments.paths == [&*path];
        let mut input = Input::path(path).alone(is_alone);
        let packed = input.take_packed_content()?;
        let sha256 = self.arguments.acceptance.is_some().then(|| sha256(&packed));
        let bytes = input.unpack(packed)?;
        Ok((input, bytes, sha256))
    }

    fn check(&mut self, path: PathBuf, progress: &str) -> Result<Report, Error> {
        let (input, bytes, sha256) = self.load(path)?;
        let message = format!("checking {} ({progress})", input.name());
        let mut report =
            self.spinner.during(&message, || self.validator.check_content(&input, bytes))?;
        self.note(&mut report, sha256);
        Ok(report)
    }

    fn note(&mut self, report: &mut Report, sha256: Option<String>) {
        report.checked.receipt =
            sha256.map(|it| self.validator.checker().receipt(&report.checked, it));
        self.timings.add(report);
        if let Some(warning) = report.baseline_warning() {
            let help = "if that is meant, write the baseline for this file alone";
            print_diagnostic("warning", &miette::diagnostic!(help = help, "{warning}"));
        }
    }
}
