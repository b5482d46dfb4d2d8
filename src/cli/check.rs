//! `ifclint check`
//!
//! It settles the rules and the selection, and then takes one file at a time: reads it, checks it,
//! applies the baseline, and hands the result to the writer of each format.

use std::io::{self, Write};
use std::path::PathBuf;

use super::baseline::BaselineFlags;
use super::config::Config;
use super::destinations::{Destination, Destinations};
use super::settings::{RuleSources, SelectionFlags};
use super::spinner::Spinner;
use super::timings::Timings;
use super::{CommandError, complain};
use crate::check::{Checked, Checker};
use crate::ids::{self, Ids};
use crate::input::Unreadable;
use crate::report::check::{Briefing, ReportFormat, ReportWriter};
use crate::{input, words};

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
struct Outputs(Vec<(Box<dyn ReportWriter>, Destination<ReportFormat>)>);

impl Outputs {
    fn file(&mut self, out: &mut impl Write, checked: &Checked) -> io::Result<()> {
        for (writer, destination) in &mut self.0 {
            writer.file(&mut destination.stream(out), checked)?;
        }
        out.flush()
    }

    fn unreadable(&mut self, out: &mut impl Write, file: &Unreadable) -> io::Result<()> {
        for (writer, destination) in &mut self.0 {
            writer.unreadable(&mut destination.stream(out), file)?;
        }
        Ok(())
    }

    fn finish(self, out: &mut impl Write) -> io::Result<()> {
        self.0.into_iter().try_for_each(|(mut writer, mut destination)| {
            writer.finish(&mut destination.stream(out))?;
            destination.commit()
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

/// Whether no file has a finding that fails the run.
pub(super) fn run(mut arguments: Arguments, out: &mut impl Write) -> Result<bool, CommandError> {
    arguments.reclaim_models()?;
    let arguments = &arguments;
    let spinner = Spinner::start();
    let mut timings = Timings::start();
    let destinations = arguments.destinations.open()?.into_iter();
    let config = Config::find()?;
    let denies_warnings = arguments.deny_warnings || config.denies_warnings();
    let mut baseline = arguments.baseline.open(&config)?;
    if baseline.as_ref().is_some_and(|open| arguments.destinations.includes(&open.path)) {
        return Err(CommandError::Other("--output would write a report over the baseline".into()));
    }
    let rules = arguments.sources.load_for(&arguments.selection, &config)?;
    let ids = arguments.selection.load_ids(&config)?;
    let selection = arguments.selection.resolve(&rules, &ids, &config)?;
    let checker = Checker { rules: &rules, ids: &ids, selection: &selection };
    if !arguments.paths.iter().all(|path| ids::is_ids_name(path)) {
        selection.refuse_void(&rules, &ids).map_err(|reason| CommandError::Other(reason.into()))?;
    }

    let files: Vec<_> =
        arguments.paths.iter().flat_map(|path| input::find_matching(path)).collect();
    let (count, mut unreadable, mut is_fine) = (files.len(), Vec::new(), true);
    let briefing = |destination: &Destination<_>| Briefing {
        files: count,
        layers: checker.layers(),
        denies_warnings,
        is_coloured: destination.is_coloured(),
        is_verbose: arguments.verbose,
        mentions_quality: destination.is_terminal() && checker.skips_quality(),
    };
    let with_writer = |destination: Destination<ReportFormat>| {
        (destination.format.writer(briefing(&destination)), destination)
    };
    let mut outputs = Outputs(destinations.map(with_writer).collect());
    for (file, number) in files.into_iter().zip(1..) {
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
        let name = input::name(&path);
        let message = format!("checking {name} ({number} of {count})");
        let mut checked = match ids::is_ids_name(&path) {
            true => checker.audit(Ids::read(name, &bytes)),
            false => spinner.during(&message, || timings.check(&checker, name, bytes))?,
        };
        if let Some(baseline) = &mut baseline {
            baseline.apply(&path, &mut checked, &checker);
        }
        is_fine &= !checked.fails_run(denies_warnings);
        outputs.file(out, &checked)?;
        if number == count {
            // The process is about to end, which frees a large model faster.
            std::mem::forget(checked);
        }
    }
    outputs.finish(out)?;
    baseline.map(|baseline| baseline.save()).transpose()?;
    if arguments.timings {
        timings.write(&mut io::stderr())?;
    }
    if unreadable.is_empty() {
        return Ok(is_fine);
    }
    Err(CommandError::Other(format!("not checked: {}", words::listed(unreadable.iter(), "and"))))
}
