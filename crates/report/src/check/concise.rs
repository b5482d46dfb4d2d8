//! One line for each finding, as compilers write them.

use std::io::{self, Write};

use ifclint_check::{Checked, SpecificationResult};
use ifclint_model::input::Unreadable;
use ifclint_model::words::printable;

use super::ReportWriter;
use super::summary::Totals;
use super::verdict::{notes, verdict_lines};
use crate::{say, say_printably};

pub struct Concise {
    totals: Totals,
}

impl Concise {
    pub fn listing_unreadable(lists_unreadable: bool) -> Self {
        Self { totals: Totals::listing_unreadable(lists_unreadable) }
    }
}

impl ReportWriter for Concise {
    fn file(&mut self, out: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        self.totals.add(checked);
        let name = printable(&checked.name);
        for finding in &checked.findings {
            let place = checked.position(finding).map(|at| format!(":{}:{}", at.line, at.column));
            let (place, message) = (place.unwrap_or_default(), say(&finding.message()));
            writeln!(
                out,
                "{name}{place}: {} {}: {}",
                finding.severity,
                printable(&finding.rule),
                printable(&message)
            )?;
        }
        for doubt in &checked.doubts {
            writeln!(out, "{name}: undecided {}", say_printably(&doubt.entry(&checked.model)))?;
        }
        for SpecificationResult { name: title, outcome, .. } in &checked.specifications {
            let remarks: String =
                outcome.notes.iter().map(|note| format!("; {}", say(note))).collect();
            let line = format!("{title}: {}{remarks}", say(&outcome.summary));
            writeln!(
                out,
                "{name}: specification {}: {}",
                outcome.verdict.name(),
                printable(&line)
            )?;
        }
        for note in notes(checked) {
            writeln!(out, "{name}: note: {}", printable(&note))?;
        }
        verdict_lines(checked).try_for_each(|line| writeln!(out, "{name} {line}"))
    }

    fn unreadable(&mut self, out: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.totals.add_unreadable(out, file)
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.totals.line().map_or(Ok(()), |line| writeln!(out, "{line}"))
    }
}
