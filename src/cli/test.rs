//! `ifclint test`

use std::io::Write;
use std::path::PathBuf;

use ifclint_model::input;
use ifclint_report::ci::CiFormat;
use ifclint_report::format::OutputFormat;

use super::CommandError;
use super::destinations::Destinations;
use super::settings::RuleSources;
use crate::corpus::{self, Runner, Shard};

/// Run a corpus of models against their expected findings and goldens
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Folders of cases, or single models. With a folder, the rules' examples run too
    #[arg(default_value = "corpus", value_name = "DIR")]
    paths: Vec<PathBuf>,
    /// Write what is found now as the expected findings and goldens
    #[arg(long)]
    bless: bool,
    /// Run only the Kth of N parts
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    #[command(flatten)]
    destinations: Destinations<TestFormat>,
    #[command(flatten)]
    sources: RuleSources,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum TestFormat {
    #[default]
    Text,
    Json,
    Html,
    Junit,
    Sarif,
    Github,
}

impl OutputFormat for TestFormat {
    const ALL: &[(Self, &str, &[&str])] = &[
        (Self::Text, "text", &["txt", "log"]),
        (Self::Json, "json", &["json"]),
        (Self::Html, "html", &["html", "htm"]),
        (Self::Junit, "junit", &["xml"]),
        (Self::Sarif, "sarif", &["sarif"]),
        (Self::Github, "github", &[]),
    ];

    fn is_for_log(self) -> bool {
        matches!(self, Self::Github)
    }
}

/// Whether every test passed.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, CommandError> {
    let plan = arguments.destinations.plan(&arguments.paths)?;
    let rules = arguments.sources.load()?;
    let runner = Runner { rules: &rules, blesses: arguments.bless, shard: arguments.shard };
    plan.carry_out(|destinations| {
        let paths: Result<Vec<_>, _> =
            arguments.paths.iter().map(|path| input::expand(path)).collect();
        let run = runner.run(&paths?.concat())?;
        for destination in destinations {
            let format = destination.format;
            destination.finish(out, |out| match format {
                TestFormat::Text => corpus::report::run::text(out, &run),
                TestFormat::Json => corpus::report::run::json(out, &run),
                TestFormat::Html => corpus::report::html::run(out, &run),
                TestFormat::Junit => corpus::report::ci::write_run(out, CiFormat::Junit, &run),
                TestFormat::Sarif => corpus::report::ci::write_run(out, CiFormat::Sarif, &run),
                TestFormat::Github => corpus::report::ci::write_run(out, CiFormat::Github, &run),
            })?;
        }
        Ok(run.passed())
    })
}
