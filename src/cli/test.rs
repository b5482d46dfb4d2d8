//! `ifclint test`

use std::io::Write;
use std::path::PathBuf;

use super::destinations::{Destinations, deliver};
use super::flags::{self, RuleFlags};
use super::geometry::AspectFlags;
use crate::{Error, Runner, Shard, TestFormat};

/// Run a corpus of models against their expected findings and goldens
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Folders of cases, or single models. With a folder, the examples of your own rules run too
    #[arg(default_value = "corpus", value_name = "DIR")]
    paths: Vec<PathBuf>,
    /// Write what is found now as the expected findings and goldens
    #[arg(long)]
    bless: bool,
    /// Take the models from this folder, or this one model, and only the case files and goldens from DIR
    #[arg(long, value_name = "PATH")]
    exports: Option<PathBuf>,
    /// Fail if an element or another object has a new GlobalId
    #[arg(long)]
    stable_ids: bool,
    #[command(flatten)]
    aspects: AspectFlags,
    /// Run only the Kth of N parts
    #[arg(long, value_name = "K/N")]
    shard: Option<Shard>,
    #[command(flatten)]
    destinations: Destinations<TestFormat>,
    #[command(flatten)]
    rules: RuleFlags,
}

/// Whether every test passed.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let plan = arguments.destinations.plan(arguments.paths.iter().chain(&arguments.exports))?;
    let runner = Runner::new(&arguments.rules.settings())?;
    let runner = runner.bless(arguments.bless).shard(arguments.shard);
    let runner = runner.exports(arguments.exports.clone()).stable_ids(arguments.stable_ids);
    let runner = arguments.aspects.with.iter().try_fold(runner, |it, name| it.with(name))?;
    super::warn_of(&runner.rules);
    plan.carry_out(|destinations| {
        let run = runner.run(&flags::expand(&arguments.paths)?)?;
        deliver(destinations, out, |format, out| run.render(format, out))?;
        Ok(run.passed())
    })
}
