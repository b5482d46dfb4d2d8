//! The lines that a repair changes, as a unified diff.

use std::io::{self, Write};

use ifclint_model::words::printable;
use similar::{Algorithm, udiff};

use super::RepairReport;

/// A record means nothing to its neighbours.
const CONTEXT_LINES: usize = 1;

pub(super) fn write(report: &RepairReport, out: &mut dyn Write) -> io::Result<()> {
    let [old, new] = [&report.repair.before, report.repair.after()];
    let names = (&*printable(&old.name), &*printable(report.copy.unwrap_or(&old.name)));
    let [old, new] = [old, new].map(|checked| checked.model.file().saved_text());
    // Nearly every line is unique, so patience takes little more than linear time.
    let diff = udiff::unified_diff(Algorithm::Patience, old, new, CONTEXT_LINES, Some(names));
    diff.split_inclusive('\n').try_for_each(|line| {
        let (text, end) = line.split_at(line.trim_end_matches(['\r', '\n']).len());
        write!(out, "{}{end}", Vec::from_iter(text.split('\t').map(printable)).join("\t"))
    })
}
