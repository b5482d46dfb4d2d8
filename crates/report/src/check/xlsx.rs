//! Findings as a workbook: a summary, and a row for each element and cause.

use std::io::{self, Write};

use ifclint_check::rules::Mender;
use ifclint_check::{Cause, Checked, Finding};
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::{Instance, Usage};
use rustc_hash::FxHashSet;

use super::summary::place;
use super::verdict::{notes, verdict_lines};
use super::{Affected, ReportWriter};
use crate::say;
use crate::workbook::{Columns, MAX_ROWS, SheetCell, Sheets, text};

const CAUSE_COLUMNS: Columns<8> = [
    ("File", 24),
    ("Who fixes it", 18),
    ("Severity", 10),
    ("Cause", 50),
    ("Elements", 11),
    ("Findings", 11),
    ("Remedy", 70),
    ("Rule", 30),
];
const ELEMENT_COLUMNS: Columns<12> = [
    ("Storey", 16),
    ("Class", 22),
    ("Name", 36),
    ("GlobalId", 26),
    ("Cause", 50),
    ("Who fixes it", 18),
    ("Severity", 10),
    ("Remedy", 60),
    ("Detail", 60),
    ("Project coordinates", 28),
    ("Rule", 24),
    ("File", 24),
];

pub struct Xlsx {
    names: SharedNames,
    sheets: Sheets<{ CAUSE_COLUMNS.len() }, { ELEMENT_COLUMNS.len() }>,
}

impl Xlsx {
    pub fn new(names: SharedNames) -> Self {
        Self { names, sheets: Sheets::new(CAUSE_COLUMNS, ELEMENT_COLUMNS) }
    }

    /// A workbook that says nothing but this.
    pub fn of_note(note: &str) -> Self {
        let mut workbook = Self::new(SharedNames::default());
        workbook.sheets.notes.push(note.into());
        workbook
    }

    fn add_cause(&mut self, checked: &Checked, cause: &Cause, usage: &Usage) {
        let name_of_file = self.names.get(&checked.name);
        let rows = worst_by_element(cause, usage);
        let (first, rules) = (cause.first, cause.rule_ids());
        self.sheets.add_causes([[
            text(name_of_file),
            text(mender(first)),
            text(first.severity.to_string()),
            text(say(&first.headline)),
            SheetCell::Count(rows.iter().filter(|(element, _)| element.is_some()).count()),
            SheetCell::Count(cause.findings.len()),
            text(say(&first.help())),
            text(&rules),
        ]]);
        self.sheets.add_elements(rows.into_iter().map(|(element, finding)| {
            let mut spots = checked.spots(finding).into_iter();
            let spot = spots.find(|spot| Some(spot.element) == element.map(Instance::id));
            let [storey, class, name, global_id] =
                element.map(identifying_columns).unwrap_or_default();
            [
                text(storey),
                text(class),
                text(name),
                text(global_id),
                text(say(&finding.headline)),
                text(mender(finding)),
                text(finding.severity.to_string()),
                text(say(&finding.help())),
                text(say(&finding.message())),
                text(spot.map(|spot| place(checked, &spot)).unwrap_or_default()),
                text(&rules),
                text(name_of_file),
            ]
        }));
    }
}

/// Each element of a cause once, with its worst finding. Findings that touch none share one row.
fn worst_by_element<'a>(
    cause: &Cause<'a>,
    usage: &Usage<'a>,
) -> Vec<(Option<Instance<'a>>, &'a Finding)> {
    let (mut groups, mut seen, mut rows) = (FxHashSet::default(), FxHashSet::default(), Vec::new());
    for &finding in &cause.findings {
        let (group, users) = usage.group(finding.instance);
        if !groups.insert(group) {
            continue;
        }
        let elements = users.elements.iter().copied().map(Some);
        let elements = elements.chain(users.elements.is_empty().then_some(None));
        rows.extend(elements.filter(|&it| seen.insert(it)).map(|element| (element, finding)));
    }
    rows
}

fn identifying_columns(element: Instance) -> [String; 4] {
    let Affected { class, name, global_id, storey, .. } = Affected::of(element);
    [storey, Some(class.into()), name, global_id].map(Option::unwrap_or_default)
}

fn mender(finding: &Finding) -> &'static str {
    match finding.mended_by {
        Mender::Modeller => "Modeller",
        Mender::Exporter => "Exporting program",
        Mender::Author => "Author of the IDS",
    }
}

impl ReportWriter for Xlsx {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let name = self.names.get(&checked.name);
        self.sheets.notes.extend(verdict_lines(checked).map(|line| format!("{name} {line}")));
        self.sheets.notes.extend(
            checked
                .doubts
                .iter()
                .map(|doubt| format!("{name}: undecided {}", say(&doubt.entry(&checked.model)))),
        );
        self.sheets.notes.extend(notes(checked).map(|note| format!("{name}: {note}")));
        let instances = checked.findings.iter().filter_map(|finding| finding.instance);
        let usage = Usage::of(&checked.model, instances, MAX_ROWS);
        checked.causes().iter().for_each(|cause| self.add_cause(checked, cause, &usage));
        Ok(())
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.sheets.notes.push(file.renamed(self.names.get(&file.name)).to_string());
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        self.sheets.write(out)
    }
}
