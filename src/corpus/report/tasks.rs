//! A suite as the sheet that tells an exporter's developer what to model.

use std::io::{self, Write};

use ifclint_model::words;
use ifclint_report::{Markup, Prose, say};

use crate::corpus::{DeclaredScope, ShapeComparison, Suite, Task, class_of};

pub fn prose(out: &mut dyn Write, markup: Markup, suite: &Suite) -> io::Result<()> {
    let mut page = Prose::titled(out, markup, &title(suite))?;
    instructions(suite).iter().try_for_each(|paragraph| page.paragraph(paragraph))?;
    listed(&mut page, "In every task, these may vary:", &suite.may_vary)?;
    listed(
        &mut page,
        "Whatever else an export holds must agree with the rest:",
        &agreements(suite),
    )?;
    for task in &suite.tasks {
        page.heading(2, &task.title)?;
        page.paragraph(&format!("{} {}", delivery(task), task.task))?;
        let elements = task.elements.iter();
        page.bullets(
            elements.map(|(name, shape)| format!("{}: {shape}", label(suite, task, name))),
        )?;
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
pub(super) fn label(suite: &Suite, task: &Task, name: &str) -> String {
    let element = task.golden.elements.iter().find(|element| element.name == name);
    let counts = task.comparison == ShapeComparison::Solids || suite.grades_whole_exports();
    match element.filter(|_| counts) {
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
    let objects =
        Vec::from_iter(task.objects.iter().map(|(class, count)| format!("{count} {class}")));
    let objects = (!objects.is_empty()).then(|| format!("The file has {}.", objects.join(", ")));
    objects.into_iter().chain(specifications).chain(rules).collect()
}

/// The rules of agreement, and then those of quality that a task does not waive, in one line.
pub(super) fn agreements(suite: &Suite) -> Vec<String> {
    let Some(agreement) = &suite.agreement else { return Vec::new() };
    let rules = agreement.rules().iter();
    let rules = rules.filter(|rule| !suite.tasks.iter().all(|task| task.waives(&rule.spec.id)));
    let quality = "No rule of the layer quality may find a fault; `ifclint rules` lists them.";
    rules.map(|rule| format!("{}.", rule.summary())).chain([quality.into()]).collect()
}

pub(super) fn title(suite: &Suite) -> String {
    format!("Tasks: {}, version {}", suite.identity.name, suite.identity.version)
}

/// What `certify` asks of any exports, and then the suite's own words.
pub(super) fn instructions(suite: &Suite) -> Vec<String> {
    let finding = match (suite.comparison, suite.grades_whole_exports()) {
        (ShapeComparison::Profiles, false) => {
            "Give each element exactly the name that is listed; other elements are not compared."
        }
        (ShapeComparison::Profiles, true) => {
            "Give each element exactly the name and the class that are listed, and add no other object."
        }
        (ShapeComparison::Solids, false) => {
            "Elements are found by their class and place. Add no other element of a class that the \
             task lists; other classes are not compared."
        }
        (ShapeComparison::Solids, true) => {
            "Elements are found by their class and place. Add no other object of any class."
        }
    };
    let general = format!(
        "Export one file for each task, under the name that it gives, with a folder for each \
         schema. {finding} Shapes must be right to within {} mm, and no file may have an error.",
        words::number(suite.tolerance * 1e3)
    );
    let whole = suite.grades_whole_exports().then(|| {
        "Each file must keep to the model view that its header names. Everything in it counts, \
         unless this sheet says that it may vary. Further types, properties, materials and \
         relationships may be added if they agree with the rest."
            .into()
    });
    let round_trip = suite.is_round_trip.then(|| {
        "This is a round trip: import the reference model of each task instead of modelling it. \
         Its GlobalIds, classes, names and data must then be kept, whatever else may vary."
            .into()
    });
    let scope = (suite.scope != DeclaredScope::default())
        .then(|| format!("The declared scope is: {}.", suite.scope.in_words()));
    let own = [Some(general), whole, round_trip, scope].into_iter().flatten();
    own.chain(suite.instructions.iter().cloned()).collect()
}

/// `Export circle.ifc in IFC2X3 or IFC4.`
pub(super) fn delivery(task: &Task) -> String {
    let file = format!("Export {}.ifc in {}.", task.id, words::listed(task.schemas.iter(), "or"));
    match &task.shows[..] {
        [] => file,
        topics => format!("{file} It shows: {}.", topics.join(", ")),
    }
}
