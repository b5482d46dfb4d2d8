//! A suite as the sheet that tells an exporter's developer what to model.

use std::io::{self, Write};

use super::prose::{Markup, Prose};
use crate::corpus::{Suite, Task};
use crate::words;

pub fn prose(out: &mut dyn Write, markup: Markup, suite: &Suite) -> io::Result<()> {
    let mut page = Prose::titled(out, markup, &title(suite))?;
    instructions(suite).iter().try_for_each(|paragraph| page.paragraph(paragraph))?;
    for task in &suite.tasks {
        page.heading(2, &task.title)?;
        page.paragraph(&format!("{} {}", delivery(task), task.task))?;
        page.bullets(task.elements.iter().map(|(name, shape)| format!("{name}: {shape}")))?;
        if !task.rules.is_empty() {
            page.paragraph(&format!("Must apply and pass: {}.", task.rules.join(", ")))?;
        }
    }
    Ok(())
}

pub(super) fn title(suite: &Suite) -> String {
    format!("Tasks: {}, version {}", suite.identity.name, suite.identity.version)
}

/// What `certify` asks of any exports, and then the suite's own words.
pub(super) fn instructions(suite: &Suite) -> Vec<String> {
    let general = format!(
        "Export one file for each task, under the name that it gives, with a folder for each \
         schema. Give each element exactly the name that is listed; other elements are not \
         compared. Shapes must be right to within {} mm, and no file may have an error.",
        words::number(suite.tolerance * 1e3)
    );
    [general].into_iter().chain(suite.instructions.iter().cloned()).collect()
}

/// `Export circle.ifc in IFC2X3 or IFC4.`
pub(super) fn delivery(task: &Task) -> String {
    format!("Export {}.ifc in {}.", task.id, words::listed(task.schemas.iter(), "or"))
}
