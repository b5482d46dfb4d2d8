//! A suite's task sheet, with a drawing of each section.

use std::io::{self, Write};

use minijinja::{Value, context};

use super::page;
use crate::corpus::{Suite, Task};
use crate::report::drawing::Figure;
use crate::report::tasks::{delivery, instructions, title};
use crate::words::printable;

pub fn tasks(out: &mut dyn Write, suite: &Suite) -> io::Result<()> {
    let values = context! {
        title => printable(&title(suite)),
        instructions => Value::from_iter(instructions(suite).iter().map(|it| page::prose(it))),
        tasks => Value::from_iter(suite.tasks.iter().map(task)),
    };
    page::write(out, "tasks.html", page::CARDS_SCRIPT, values)
}

fn task(task: &Task) -> Value {
    let elements = task.elements.iter().map(|(name, shape)| {
        let element = task.golden.elements.iter().filter(|element| element.name == *name);
        let profiles = element.flat_map(|element| element.profiles());
        let mut drawings: Vec<_> =
            profiles.map(|it| Figure::of(it.outline.clone()).svg(name)).collect();
        drawings.dedup();
        let drawings = Value::from_iter(drawings.into_iter().map(Value::from_safe_string));
        context! { name => printable(name), shape => page::prose(shape), drawings }
    });
    context! {
        title => printable(&task.title),
        delivery => printable(&delivery(task)),
        task => page::prose(&task.task),
        rules => printable(&task.rules.join(", ")),
        elements => Value::from_iter(elements),
    }
}
