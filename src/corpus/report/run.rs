//! The results of `ifclint test`, as text and as JSON.

use std::io::{self, Write};

use ifclint_model::words::{self, printable};
use indexmap::IndexMap;
use serde::Serialize;

use crate::corpus::{ProblemKind, Run, Test, TestKind};

const FORMAT_VERSION: u32 = 1;
/// The text lists this many problems of each kind for one test, and counts the rest.
const MAX_PROBLEMS: usize = 20;

pub fn text(out: &mut dyn Write, run: &Run) -> io::Result<()> {
    run.tests.iter().filter(|test| !test.passed()).try_for_each(|test| failure(out, test))?;
    run.tests.iter().try_for_each(|test| accepted_changes(out, test))?;
    notes(out, run)?;
    let mut blessed = run.tests.iter().flat_map(|test| &test.blessed).peekable();
    if blessed.peek().is_some() {
        blessed.try_for_each(|path| writeln!(out, "wrote {}", printable(path)))?;
        writeln!(out, "Read these files before you commit them.\n")?;
    }
    writeln!(out, "Rule coverage   rules  applied in a case  failed in a case")?;
    for row in &run.coverage {
        let [rules, applied, failed] = [row.rules, row.applied, row.failed].map(words::thousands);
        writeln!(out, "  {:<12} {rules:>6} {applied:>18} {failed:>17}", row.layer)?;
    }
    writeln!(out, "\n{}", summary(run))
}

fn failure(out: &mut dyn Write, test: &Test) -> io::Result<()> {
    let lead = if test.kind == TestKind::Examples { "the examples of " } else { "" };
    writeln!(out, "FAILED {lead}{}", printable(&test.name))?;
    test.about.iter().try_for_each(|about| writeln!(out, "  {}", printable(about)))?;
    for kind in ProblemKind::ALL {
        let mut problems = test.problems.iter().filter(|problem| problem.kind == kind);
        for problem in problems.by_ref().take(MAX_PROBLEMS) {
            let line = problem.line.map(|line| format!(", line {line}")).unwrap_or_default();
            writeln!(out, "  {}{line}: {}", kind.name(test.kind), printable(&problem.message))?;
            let mut diff = problem.shape.iter().flat_map(|shape| shape.diff.lines());
            diff.try_for_each(|line| writeln!(out, "    {}", printable(line)))?;
        }
        if let rest @ 1.. = problems.count() {
            writeln!(out, "  and {}", kind.counted(test.kind, rest, "more "))?;
        }
    }
    writeln!(out)
}

fn accepted_changes(out: &mut dyn Write, test: &Test) -> io::Result<()> {
    if test.accepted.is_empty() {
        return Ok(());
    }
    writeln!(out, "ACCEPTED in {}", printable(&test.name))?;
    let mut changes = test.accepted.iter();
    for change in changes.by_ref().take(MAX_PROBLEMS) {
        writeln!(out, "  {}", printable(change))?;
    }
    if let rest @ 1.. = changes.count() {
        writeln!(out, "  and {}", words::counted(rest, "more change"))?;
    }
    writeln!(out)
}

/// Each note once, with the cases that have it.
fn notes(out: &mut dyn Write, run: &Run) -> io::Result<()> {
    let mut cases = IndexMap::<_, Vec<_>>::new();
    for test in &run.tests {
        test.notes.iter().for_each(|note| cases.entry(note).or_default().push(&test.name));
    }
    cases.into_iter().try_for_each(|(note, names)| {
        let names = words::listed(names.into_iter(), "and");
        writeln!(out, "NOTE on {}\n  {}\n", printable(&names), printable(note))
    })
}

/// `Failed: 2 new findings. 56 of 57 cases and the examples of 9 of 9 rules passed.`
pub fn summary(run: &Run) -> String {
    let tally = |kind, noun| {
        let (all, passed) =
            (run.tests_of(kind).count(), run.tests_of(kind).filter(|it| it.passed()));
        format!("{} of {}", words::thousands(passed.count()), words::counted(all, noun))
    };
    let counts = run.counts().into_iter().filter(|&(.., count)| count > 0);
    let kinds = Vec::from_iter(counts.map(|(kind, test, count)| kind.counted(test, count, "")));
    let verdict =
        if run.passed() { "Passed".into() } else { format!("Failed: {}", kinds.join(", ")) };
    let examples = run.tests_of(TestKind::Examples).next();
    let examples =
        examples.map(|_| format!(" and the examples of {}", tally(TestKind::Examples, "rule")));
    let shard = run.shard.map(|shard| format!(" in shard {shard}"));
    let [examples, shard] = [examples, shard].map(Option::unwrap_or_default);
    let partial = match run.partial_cases() {
        0 => String::new(),
        count => {
            format!(" Not all was compared in {}: see the notes.", words::counted(count, "case"))
        }
    };
    format!("{verdict}. {}{examples} passed{shard}.{partial}", tally(TestKind::Case, "case"))
}

pub fn json(out: &mut dyn Write, run: &Run) -> io::Result<()> {
    #[derive(Serialize)]
    struct RunJson<'r> {
        format_version: u32,
        passed: bool,
        #[serde(flatten)]
        run: &'r Run,
    }
    let report = RunJson { format_version: FORMAT_VERSION, passed: run.passed(), run };
    serde_json::to_writer_pretty(&mut *out, &report)?;
    writeln!(out)
}
