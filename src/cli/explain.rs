//! `ifclint explain`

use std::io::Write;

use ifclint_check::rules::examples;
use ifclint_check::{Selector, native};
use ifclint_ids::IdsSet;
use ifclint_model::words::printable;
use ifclint_report::explain::Topic;
use ifclint_report::say;
use indexmap::IndexSet;

use super::flags::RuleFlags;
use crate::Error;

/// Say what a rule asks and why, with its examples; or what an entity, a type or a property set is
#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A rule id, a glob of ids, a layer, or a name of the standard such as IfcWall, IfcWallTypeEnum or Pset_WallCommon
    rule: Selector,
    /// Only run the examples: print what they are told, and what is wrong with them
    #[arg(long)]
    examples: bool,
    #[command(flatten)]
    rules: RuleFlags,
}

/// Whether the examples, if they were asked for, came out as they should.
pub(super) fn run(arguments: &Arguments, out: &mut impl Write) -> Result<bool, Error> {
    let (set, pattern) = (arguments.rules.load()?, &arguments.rule);
    if let Err(mut unknown) = pattern.verify(&set, &IdsSet::default()) {
        let name = pattern.text();
        let topics = if arguments.examples { Vec::new() } else { Topic::named(name) };
        if !topics.is_empty() {
            topics.iter().try_for_each(|topic| topic.explain(out, &set))?;
            return Ok(true);
        }
        if !arguments.examples
            && !name.contains('.')
            && let Some(topic) = Topic::nearest(name)
        {
            unknown.help = say(&topic.suggestion());
        }
        return Err(unknown.into());
    }
    if !arguments.examples {
        for rule in native::listed().filter(|rule| pattern.matches(rule.id, rule.layer)) {
            ifclint_report::rules::explain_native(out, rule)?;
        }
    }
    let mut is_fine = true;
    for rule in
        set.rules().iter().filter(|rule| rule.ids().any(|id| pattern.matches(&id, rule.layer)))
    {
        let trial = examples::try_rule(&set, rule);
        let messages = IndexSet::<_>::from_iter(trial.messages).into_iter();
        let messages = Vec::from_iter(messages.map(|told| {
            format!("{}: {}", say(&told.headline), ifclint_report::rules::details(&told))
        }));
        if !arguments.examples {
            ifclint_report::rules::explain(out, rule, &messages)?;
            continue;
        }
        let id = rule.fill(&rule.spec.id);
        let told = messages.iter().map(|message| format!("{id}: {message}"));
        let problems = trial
            .problems
            .iter()
            .map(|problem| format!("PROBLEM {id}: {}", say(&problem.description)));
        told.chain(problems).try_for_each(|line| writeln!(out, "{}", printable(&line)))?;
        is_fine &= trial.problems.is_empty();
    }
    Ok(is_fine)
}
