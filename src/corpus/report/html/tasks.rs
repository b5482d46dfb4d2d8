//! A suite's task sheet, with a picture of each task and a drawing of each section that counts.

use std::io::{self, Write};

use ifclint_model::words::printable;
use ifclint_report::drawing::Figure;
use ifclint_report::html::page;
use minijinja::{Value, context};
use rayon::prelude::*;

use super::task_picture;
use crate::corpus::report::tasks::{agreements, delivery, demands, instructions, label, title};
use crate::corpus::{ShapeComparison, Suite, Task};

pub fn tasks(out: &mut dyn Write, suite: &Suite) -> io::Result<()> {
    let values = context! {
        title => printable(&title(suite)),
        instructions => paragraphs(&instructions(suite)),
        may_vary => paragraphs(&suite.may_vary),
        agreements => paragraphs(&agreements(suite)),
        has_sections => suite.comparison == ShapeComparison::Profiles,
        tasks => Value::from(suite.tasks.par_iter().map(|it| task(suite, it)).collect::<io::Result<Vec<_>>>()?),
    };
    page::write(out, "tasks.html", page::CARDS_SCRIPT, values)
}

fn paragraphs(texts: &[String]) -> Value {
    Value::from_iter(texts.iter().map(|text| page::one_paragraph(text)))
}

fn task(suite: &Suite, task: &Task) -> io::Result<Value> {
    let elements = task.elements.iter().map(|(name, shape)| {
        let element = task.golden.elements.iter().filter(|element| element.name == *name);
        let profiles = element.flat_map(|element| element.profiles());
        let profiles = profiles.filter(|_| task.comparison == ShapeComparison::Profiles);
        let mut drawings: Vec<_> =
            profiles.map(|profile| Figure::of(profile.outline.clone()).svg(name)).collect();
        drawings.dedup();
        let drawings = Value::from_iter(drawings.into_iter().map(Value::from_safe_string));
        context! { name => printable(&label(suite, task, name)), shape => page::one_paragraph(shape), drawings }
    });
    Ok(context! {
        picture => task_picture::of(task)?,
        demands => paragraphs(&demands(task)),
        may_vary => paragraphs(&task.may_vary),
        title => printable(&task.title),
        delivery => printable(&delivery(task)),
        task => page::one_paragraph(&task.task),
        rules => printable(&task.rules.join(", ")),
        elements => Value::from_iter(elements),
    })
}
