//! One line for each finding, as compilers write them.

use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::{Checked, Delivery, Finding, SpecificationResult, Status, Waiver};
use ifclint_model::input::Unreadable;
use ifclint_model::words::printable;

use super::delivery::entry_place;
use super::summary::Totals;
use super::verdict::{notes, verdict_lines};
use super::{ReportWriter, fixed_title, unused_waiver, waiver_terms};
use crate::{say, say_printably};

pub struct Concise {
    totals: Totals,
    unused_waivers: Vec<String>,
}

impl Concise {
    pub fn listing_unreadable(lists_unreadable: bool) -> Self {
        Self { totals: Totals::listing_unreadable(lists_unreadable), unused_waivers: Vec::new() }
    }
}

impl ReportWriter for Concise {
    fn file(&mut self, out: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        self.totals.add(checked);
        let name = printable(&checked.name);
        for (status, findings) in checked.by_status() {
            for finding in findings.iter().filter(|finding| finding.tie().is_none()) {
                line(out, checked, finding, status, say(&finding.message()))?;
            }
        }
        for fixed in &checked.known.fixed {
            writeln!(out, "{name}: fixed {}", say_printably(&fixed_title(fixed)))?;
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
        for note in notes(checked).chain(self.unused_waivers.drain(..)) {
            writeln!(out, "{name}: note: {}", printable(&note))?;
        }
        verdict_lines(checked).try_for_each(|line| writeln!(out, "{name} {line}"))
    }

    fn delivery(&mut self, out: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        let unused_waivers = std::mem::take(&mut self.unused_waivers);
        delivery.own_models().try_for_each(|checked| self.file(out, checked))?;
        for problem in delivery.problems() {
            for entry in &problem.entries {
                let message = [Some(entry.finding.message()), entry_place(delivery, entry)];
                let message = Vec::from_iter(message.iter().flatten().map(say)).join(", ");
                line(out, delivery.models[entry.model], entry.finding, problem.status, message)?;
            }
        }
        self.totals.add_delivery(out, delivery, unused_waivers)
    }

    fn unreadable(&mut self, out: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.totals.add_unreadable(out, file)
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.unused_waivers.extend(waivers.iter().map(|it| say(&unused_waiver(it))));
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.totals.line().map_or(Ok(()), |line| writeln!(out, "{line}"))
    }
}

fn line(
    out: &mut dyn Write,
    checked: &Checked,
    finding: &Finding,
    status: Status,
    message: String,
) -> io::Result<()> {
    let place = checked.position(finding).map(|at| format!(":{}:{}", at.line, at.column));
    // Only what is new says "error", which editors and scripts look for.
    let (kind, terms) = match status {
        Status::New => (finding.severity.to_string(), String::new()),
        Status::Known => (status.name().into(), String::new()),
        Status::Waived(it) => (status.name().into(), format!(" ({})", say(&waiver_terms(it)))),
    };
    let line = format!("{kind} {}: {message}{terms}", finding.rule);
    writeln!(out, "{}{}: {}", printable(&checked.name), place.unwrap_or_default(), printable(&line))
}
