//! A suite as the sheet that tells an exporter's developer what to model.

use std::io::{self, Write};

use ifclint_model::words;
use ifclint_report::{Markup, Prose, say};

use crate::corpus::{ShapeComparison, Suite, Task, class_of};

pub fn prose(out: &mut dyn Write, markup: Markup, suite: &Suite) -> io::Result<()> {
    let mut page = Prose::titled(out, markup, &title(suite))?;
    instructions(suite).iter().try_for_each(|paragraph| page.paragraph(paragraph))?;
    listed(&mut page, "In every task, these may vary:", &suite.may_vary)?;
    for task in &suite.tasks {
        page.heading(2, &task.title)?;
        page.paragraph(&format!("{} {}", delivery(task), task.task))?;
        let elements = task.elements.iter();
        page.bullets(elements.map(|(name, shape)| format!("{}: {shape}", label(task, name))))?;
        listed(&mut page, "The data is checked for this:", &demands(task))?;
        listed(&mut page, "These may vary:", &task.may_vary)?;
        if !task.rules.is_empty() {
            page.paragraph(&format!("Must apply and pass: {}.", task.rules.join(", ")))?;
        }
    }
    Ok(())
}

fn listed(page: &mut Prose, lead: &str, items: &[String]) -> io::Result<()> {
    if !items.is_empty() {
        page.paragraph(lead)?;
    }
    page.bullets(items)
}

/// An element's name, with its class where that counts.
pub(super) fn label(task: &Task, name: &str) -> String {
    let element = task.golden.elements.iter().find(|element| element.name == name);
    match element.filter(|_| task.comparison == ShapeComparison::Solids) {
        Some(element) => format!("{name} ({})", class_of(element)),
        None => name.into(),
    }
}

/// Each specification of the task's IDS files, in its author's words if it has any, and then each
/// of its rules on data.
pub(super) fn demands(task: &Task) -> Vec<String> {
    let specifications = task.specifications().map(|specification| {
        let demands = Vec::from_iter(specification.requirements.iter().map(|it| say(&it.demand())));
        let (name, scope) = (specification.name.trim_end_matches('.'), say(&specification.scope()));
        match (&specification.description, &demands[..]) {
            (Some(description), _) => format!("{name}. {description}"),
            (None, []) => format!("{name}. This is about {scope}."),
            (None, _) => format!("{name}. For {scope}: {}.", demands.join("; ")),
        }
    });
    let rules = task.data_rules.rules().iter().map(|rule| rule.summary());
    let rules = rules.map(|summary| format!("{}.", summary.trim_end_matches('.')));
    specifications.chain(rules).collect()
}

pub(super) fn title(suite: &Suite) -> String {
    format!("Tasks: {}, version {}", suite.identity.name, suite.identity.version)
}

/// What `certify` asks of any exports, and then the suite's own words.
pub(super) fn instructions(suite: &Suite) -> Vec<String> {
    let finding = match suite.comparison {
        ShapeComparison::Profiles => {
            "Give each element exactly the name that is listed; other elements are not compared."
        }
        ShapeComparison::Solids => {
            "Elements are found by their class and place. Add no other element of a class that the \
             task lists; other classes are not compared."
        }
    };
    let general = format!(
        "Export one file for each task, under the name that it gives, with a folder for each \
         schema. {finding} Shapes must be right to within {} mm, and no file may have an error.",
        words::number(suite.tolerance * 1e3)
    );
    [general].into_iter().chain(suite.instructions.iter().cloned()).collect()
}

/// `Export circle.ifc in IFC2X3 or IFC4.`
pub(super) fn delivery(task: &Task) -> String {
    format!("Export {}.ifc in {}.", task.id, words::listed(task.schemas.iter(), "or"))
}
