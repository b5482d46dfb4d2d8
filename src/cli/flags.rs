//! The flags that become [`Settings`], and the search for `ifclint.yaml`.

use std::path::PathBuf;

use ifclint_check::Selector;
use ifclint_check::rules::RuleSet;
use ifclint_model::input;

use crate::{Error, Input, Settings};

const CONFIG_NAMES: [&str; 2] = ["ifclint.yaml", "ifclint.yml"];

/// The nearest one in the working folder or above it.
fn find_config() -> Option<PathBuf> {
    let here = std::env::current_dir().unwrap_or_default();
    let mut candidates = here.ancestors().flat_map(|folder| CONFIG_NAMES.map(|it| folder.join(it)));
    candidates.find(|path| path.is_file())
}

#[derive(clap::Args)]
pub(super) struct RuleFlags {
    /// Add the YAML rules in this folder; may be repeated
    #[arg(long = "rules", value_name = "DIR")]
    folders: Vec<PathBuf>,
    /// Leave out the built-in YAML rules
    #[arg(long)]
    no_default_rules: bool,
}

impl RuleFlags {
    pub fn settings(&self) -> Settings {
        Settings {
            config: find_config(),
            rules: self.folders.iter().map(Input::path).collect(),
            no_default_rules: self.no_default_rules,
            ..Settings::default()
        }
    }

    /// For a command that only shows rules.
    pub fn load(&self) -> Result<RuleSet, Error> {
        let settings = self.settings();
        settings.load_rules(&settings.read_config()?).inspect(super::warn_of)
    }
}

#[derive(clap::Args)]
pub(super) struct SelectionFlags {
    /// Run only these layers, rule ids or globs
    #[arg(long, value_name = "S", value_delimiter = ',')]
    select: Vec<Selector>,
    /// Run these too, such as the `quality` layer, which is off by default
    #[arg(long, value_name = "S", value_delimiter = ',')]
    extend_select: Vec<Selector>,
    /// Do not run these layers, rule ids or globs
    #[arg(long, value_name = "S", value_delimiter = ',')]
    ignore: Vec<Selector>,
    #[command(flatten)]
    rules: RuleFlags,
}

impl SelectionFlags {
    pub fn settings(&self) -> Settings {
        let texts = |patterns: &[Selector]| patterns.iter().map(|it| it.text().into()).collect();
        Settings {
            select: texts(&self.select),
            extend_select: texts(&self.extend_select),
            ignore: texts(&self.ignore),
            ..self.rules.settings()
        }
    }
}

#[derive(clap::Args)]
pub(super) struct CheckFlags {
    #[command(flatten)]
    selection: SelectionFlags,
    /// Check the models against these IDS files too; may be repeated
    #[arg(long, value_name = "FILE", num_args = 1..)]
    pub ids: Vec<PathBuf>,
    /// Fail only on findings that this baseline, or this earlier JSON or HTML report, does not list
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Record the findings in this file, and do not fail on them
    #[arg(long, value_name = "FILE", conflicts_with = "baseline")]
    pub write_baseline: Option<PathBuf>,
    /// Do not fail on the findings that this YAML file accepts
    #[arg(long, value_name = "FILE")]
    waivers: Option<PathBuf>,
    /// Exit with 1 on warnings too, and on undecided rules that could only warn
    #[arg(long)]
    deny_warnings: bool,
}

impl CheckFlags {
    pub fn settings(&self) -> Result<Settings, Error> {
        Ok(Settings {
            ids: expand(&self.ids)?.into_iter().map(Input::path).collect(),
            baseline: self.baseline.clone(),
            write_baseline: self.write_baseline.clone(),
            waivers: self.waivers.clone(),
            deny_warnings: self.deny_warnings,
            ..self.selection.settings()
        })
    }
}

/// Some shells leave wildcards to the program.
pub(super) fn expand(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Error> {
    let matches: Result<Vec<_>, _> = paths.iter().map(|path| input::expand(path)).collect();
    Ok(matches?.concat())
}
