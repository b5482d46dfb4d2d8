//! `ifclint test`

use std::io::Write;
use std::path::PathBuf;

use super::destinations::{Destinations, deliver};
use super::flags::{self, RuleFlags};
use crate::{Error, Runner, Shard, TestFormat};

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
    rules: RuleFlags,
}

/// Whether every test passed.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let plan = arguments.destinations.plan(&arguments.paths)?;
    let runner = Runner::new(&arguments.rules.settings())?;
    let runner = runner.bless(arguments.bless).shard(arguments.shard);
    super::warn_of(&runner.rules);
    plan.carry_out(|destinations| {
        let run = runner.run(&flags::expand(&arguments.paths)?)?;
        deliver(destinations, out, |format, out| run.render(format, out))?;
        Ok(run.passed())
    })
}
