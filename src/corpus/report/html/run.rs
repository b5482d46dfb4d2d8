//! The page of `ifclint test`.

use std::io::{self, Write};

use ifclint_model::input::{self, SharedNames};
use ifclint_model::words::printable;
use ifclint_report::html::page::{self, Room};
use ifclint_report::html::shape;
use minijinja::{Value, context};

use crate::corpus::{Problem, Run, Test, TestKind};

pub fn run(out: &mut dyn Write, run: &Run) -> io::Result<()> {
    let kinds = run
        .counts()
        .into_iter()
        .map(|(kind, test, count)| context! { name => kind.name(test), count });
    let (passed, failed): (Vec<_>, Vec<_>) = run.tests.iter().partition(|test| test.passed());
    // The examples of a thousand rules that pass would bury the cases.
    let passed_cases = passed.into_iter().filter(|test| test.kind == TestKind::Case);
    let shown: Vec<_> = failed.iter().copied().chain(passed_cases).collect();
    let names = SharedNames::of(shown.iter().map(|test| &*test.name));
    let mut room = Room::default();
    let cards =
        shown.iter().map_while(|test| room.take_card().then(|| card(test, &names, &mut room)));
    let coverage = run.coverage.iter().map(|row| {
        let idle = Value::from_iter(row.idle.iter().map(|id| printable(id)));
        context! { layer => row.layer.name(), rules => row.rules, applied => row.applied, failed => row.failed, idle }
    });
    let values = context! {
        title => printable(&Vec::from_iter(run.path.split(", ").map(|it| input::shareable(it.trim_end_matches('/')))).join(", ")),
        shard => run.shard.map(|shard| shard.to_string()),
        passed => run.passed(),
        failed => failed.len(),
        cases => run.tests_of(TestKind::Case).count(),
        partial => run.partial_cases(),
        examples => run.tests_of(TestKind::Examples).count(),
        problems => Value::from_iter(kinds),
        total => shown.len(),
        tests => Value::from_iter(cards),
        coverage => Value::from_iter(coverage),
    };
    page::write(out, "run.html", page::CARDS_SCRIPT, values)
}

fn card(test: &Test, names: &SharedNames, room: &mut Room) -> Value {
    test.about.iter().chain([&test.name]).chain(&test.notes).for_each(|text| room.take_text(text));
    let problems = test
        .problems
        .iter()
        .map_while(|found| room.take_card().then(|| problem(found, test, room)));
    context! {
        name => printable(names.get(&test.name)),
        about => test.about.as_deref().map(page::one_paragraph),
        total => test.problems.len(),
        problems => Value::from_iter(problems),
        notes => Value::from_iter(test.notes.iter().map(|note| printable(note))),
        accepted => test.accepted.len(),
        blessed => Value::from_iter(test.blessed.iter().map(|path| printable(input::shareable(path)))),
    }
}

fn problem(problem: &Problem, test: &Test, room: &mut Room) -> Value {
    room.take_text(&problem.message);
    context! {
        kind => problem.kind.name(test.kind),
        message => printable(&input::without_folder_of(&test.name, &problem.message)),
        line => problem.line,
        shape => problem.shape.as_ref().map(|change| shape::shown(&change.diff, change.outlines.clone(), ["golden", "model"], room)),
    }
}
