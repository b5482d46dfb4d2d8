//! The part of the text format that tells what is wrong between the models of a delivery.

use std::io::{self, Write};

use ifclint_check::{Delivery, Entry, Problem, Status};
use ifclint_model::words::{clip, counted, printable, thousands};
use indexmap::IndexMap;
use textwrap::WordSplitter::NoHyphenation;

use super::delivery::{entry_place, fixed_between};
use super::{fixed_title, waiver_terms};
use crate::{say, say_printably};

/// Problems shown with their worst finding. `--verbose` lifts this limit and the next.
const DETAILED: usize = 10;
/// Lines in any list.
const LISTED: usize = 20;
const WIDTH: usize = 100;

pub(super) fn write(out: &mut dyn Write, delivery: &Delivery, is_verbose: bool) -> io::Result<()> {
    let limit = |usual| if is_verbose { usize::MAX } else { usual };
    let problems = delivery.problems();
    let (new, others) =
        problems.split_at(problems.partition_point(|it| matches!(it.status, Status::New)));
    if !new.is_empty() {
        writeln!(out, "Between the models: {}\n", counted(new.len(), "problem"))?;
    }
    let (detailed, brief) = new.split_at(new.len().min(limit(DETAILED)));
    let mut explained = Vec::new();
    for problem in detailed {
        writeln!(out, "{}", printable(&title(problem)))?;
        let (shown, hidden) = problem.entries.split_at(problem.entries.len().min(limit(1)));
        shown.iter().try_for_each(|it| entry(out, delivery, it))?;
        if !hidden.is_empty() {
            writeln!(out, "  and {} more", thousands(hidden.len()))?;
        }
        let help = problem.entries[0].finding.help();
        if !help.is_empty() && !explained.contains(&help) {
            wrapped(out, "  help: ", &say_printably(&help))?;
            explained.push(help);
        }
        writeln!(out)?;
    }
    let mut list = |heading, lines: Vec<String>| {
        super::text::list(out, heading, lines.into_iter(), limit(LISTED))
    };
    list("Further problems (--verbose shows each in full):", brief.iter().map(title).collect())?;
    list("Clashes by pair of models:", pairs(delivery, new))?;
    let doubts = delivery.doubts().map(|(model, doubt)| {
        format!("{}: {}", delivery.name(model), say(&doubt.entry(&delivery.models[model].model)))
    });
    list("Undecided between the models:", doubts.collect())?;
    let excused = others.iter().map(|problem| match problem.status {
        Status::Waived(waiver) => {
            format!("{}; waived {}", title(problem), say(&waiver_terms(waiver)))
        }
        _ => format!("{}; known", title(problem)),
    });
    list("Known or waived between the models:", excused.collect())?;
    let fixed = fixed_between(delivery).flat_map(|(file, fixed)| {
        let findings = fixed.findings.iter().take(limit(1)).map(|it| format!("  {}", it.message));
        [format!("{} ({file})", say(&fixed_title(fixed)))].into_iter().chain(findings)
    });
    list("Fixed between the models:", fixed.collect())
}

fn title(problem: &Problem) -> String {
    let (first, title) = (problem.entries[0].finding, say(&problem.title));
    match problem.entries.len() {
        1 => format!("{} {}: {title}", first.severity, first.rule),
        count => format!("{} {} ({} times): {title}", first.severity, first.rule, thousands(count)),
    }
}

fn entry(out: &mut dyn Write, delivery: &Delivery, entry: &Entry) -> io::Result<()> {
    let place =
        entry_place(delivery, entry).map(|it| format!(", {}", say(&it))).unwrap_or_default();
    wrapped(out, "  × ", &printable(&format!("{}{place}", say(&entry.finding.message()))))?;
    for party in entry.own().into_iter().chain(entry.other) {
        if let Some(element) = delivery.instance(party).filter(|it| it.is("IfcElement")) {
            let id = element.text("GlobalId").unwrap_or_default();
            let line = format!("{} in {}", clip(&id), delivery.name(party.model));
            writeln!(out, "      {}", printable(&line))?;
        }
    }
    Ok(())
}

fn wrapped(out: &mut dyn Write, lead: &str, text: &str) -> io::Result<()> {
    let indent = " ".repeat(lead.chars().count());
    let options = textwrap::Options::new(WIDTH).initial_indent(lead).subsequent_indent(&indent);
    writeln!(
        out,
        "{}",
        textwrap::fill(text, options.break_words(false).word_splitter(NoHyphenation))
    )
}

/// The pairs with most first. Those that follow from a misplaced model say nothing of the trades.
fn pairs(delivery: &Delivery, problems: &[Problem]) -> Vec<String> {
    let mut counts = IndexMap::<_, usize>::new();
    for entry in problems.iter().filter(|it| !it.is_consequence).flat_map(|it| &it.entries) {
        if let Some(other) = entry.other.filter(|_| entry.overlap.is_some_and(|it| !it.is_same)) {
            let [one, other] = [entry.model, other.model].map(|model| delivery.name(model));
            *counts.entry((one.min(other), one.max(other))).or_default() += 1;
        }
    }
    counts.sort_by(|_, one, _, other| other.cmp(one));
    let is_worth_a_list = counts.len() > 1;
    let lines = counts.into_iter().filter(|_| is_worth_a_list);
    lines
        .map(|((one, other), count)| format!("{:>6}  {one} and {other}", thousands(count)))
        .collect()
}
