//! Findings as a workbook: a summary, and a row for each element and cause.
//!
//! Every text is written as a string cell, so a name such as `=1+1` is never taken for a formula.

use std::io::{self, Write};

use ifclint_check::rules::Mender;
use ifclint_check::{Cause, Checked, Finding};
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::words::{self, printable};
use ifclint_model::{Instance, Usage};
use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError,
};
use rustc_hash::FxHashSet;

use super::summary::place;
use super::verdict::{notes, verdict_lines};
use super::{Affected, ReportWriter};
use crate::say;

/// A sheet takes a million rows, but spreadsheets crawl long before.
const MAX_ROWS: usize = 200_000;
/// In characters. A cell takes 32,767.
const MAX_TEXT: usize = 2000;
const HEADING_BACKGROUND: u32 = 0xE8_EC_F1;

/// Each column's heading and width.
const CAUSE_COLUMNS: [(&str, u8); 8] = [
    ("File", 24),
    ("Who mends it", 18),
    ("Severity", 10),
    ("Cause", 50),
    ("Elements", 11),
    ("Findings", 11),
    ("Remedy", 70),
    ("Rule", 30),
];
const ELEMENT_COLUMNS: [(&str, u8); 12] = [
    ("Storey", 16),
    ("Class", 22),
    ("Name", 36),
    ("GlobalId", 26),
    ("Cause", 50),
    ("Who mends it", 18),
    ("Severity", 10),
    ("Remedy", 60),
    ("Detail", 60),
    ("Project coordinates", 28),
    ("Rule", 24),
    ("File", 24),
];

enum SheetCell {
    Text(String),
    Count(usize),
}

fn text(text: impl AsRef<str>) -> SheetCell {
    SheetCell::Text(printable(&words::clip_to(text.as_ref(), MAX_TEXT)).into())
}

#[derive(Default)]
pub struct Xlsx {
    names: SharedNames,
    /// Verdicts, and whatever was not checked.
    notes: Vec<String>,
    causes: Vec<[SheetCell; CAUSE_COLUMNS.len()]>,
    elements: Vec<[SheetCell; ELEMENT_COLUMNS.len()]>,
    unlisted: usize,
}

impl Xlsx {
    pub fn new(names: SharedNames) -> Self {
        Self { names, ..Self::default() }
    }

    /// A workbook that says nothing but this.
    pub fn of_note(note: &str) -> Self {
        Self { notes: vec![note.into()], ..Self::default() }
    }

    fn add_cause(&mut self, checked: &Checked, cause: &Cause, usage: &Usage) {
        let name_of_file = self.names.get(&checked.name);
        let rows = worst_by_element(cause, usage);
        let (first, rules) = (cause.first, cause.rule_ids());
        self.causes.push([
            text(name_of_file),
            text(mender(first)),
            text(first.severity.to_string()),
            text(say(&first.headline)),
            SheetCell::Count(rows.iter().filter(|(element, _)| element.is_some()).count()),
            SheetCell::Count(cause.findings.len()),
            text(say(&first.help())),
            text(&rules),
        ]);
        let room = MAX_ROWS - self.elements.len();
        self.unlisted += rows.len().saturating_sub(room);
        for (element, finding) in rows.into_iter().take(room) {
            let mut spots = checked.spots(finding).into_iter();
            let spot = spots.find(|spot| Some(spot.element) == element.map(Instance::id));
            let [storey, class, name, global_id] =
                element.map(identifying_columns).unwrap_or_default();
            self.elements.push([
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
            ]);
        }
    }

    fn workbook(&self) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        // Today's date would make each run differ.
        let date = ExcelDateTime::from_ymd(1980, 1, 1)?;
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&date));

        let summary = workbook.add_worksheet().set_name("Summary")?;
        let unlisted = (self.unlisted > 0).then(|| {
            format!(
                "The sheet Elements is full, and lacks {}.",
                words::counted(self.unlisted, "row")
            )
        });
        let notes = Vec::from_iter(self.notes.iter().chain(&unlisted));
        for (row, note) in (0..).zip(&notes) {
            let note = words::clip_to(note, MAX_TEXT);
            summary.write_string_with_format(
                row,
                0,
                printable(&note),
                &Format::new().set_bold(),
            )?;
        }
        let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
        table(summary, notes.len() as u32 + 1, CAUSE_COLUMNS, &self.causes, &wrapped)?;

        let elements = workbook.add_worksheet().set_name("Elements")?.set_freeze_panes(1, 0)?;
        table(elements, 0, ELEMENT_COLUMNS, &self.elements, &Format::new())?;
        workbook.save_to_buffer()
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

fn table<const N: usize>(
    sheet: &mut Worksheet,
    top: u32,
    columns: [(&str, u8); N],
    rows: &[[SheetCell; N]],
    format: &Format,
) -> Result<(), XlsxError> {
    let heading_format = Format::new().set_bold().set_background_color(HEADING_BACKGROUND);
    for (column, (heading, width)) in (0..).zip(columns) {
        sheet.set_column_width(column, width)?;
        sheet.write_string_with_format(top, column, heading, &heading_format)?;
    }
    for (row, cells) in (top + 1..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                SheetCell::Text(text) => {
                    sheet.write_string_with_format(row, column, text, format)?
                }
                SheetCell::Count(count) => {
                    sheet.write_number_with_format(row, column, *count as f64, format)?
                }
            };
        }
    }
    sheet.autofilter(top, 0, top + rows.len() as u32, N as u16 - 1).map(drop)
}

impl ReportWriter for Xlsx {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let name = self.names.get(&checked.name);
        self.notes.extend(verdict_lines(checked).map(|line| format!("{name} {line}")));
        self.notes.extend(
            checked
                .doubts
                .iter()
                .map(|doubt| format!("{name}: undecided {}", say(&doubt.entry(&checked.model)))),
        );
        self.notes.extend(notes(checked).map(|note| format!("{name}: {note}")));
        let instances = checked.findings.iter().filter_map(|finding| finding.instance);
        let usage = Usage::of(&checked.model, instances, MAX_ROWS);
        checked.causes().iter().for_each(|cause| self.add_cause(checked, cause, &usage));
        Ok(())
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.notes.push(file.renamed(self.names.get(&file.name)).to_string());
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&self.workbook().map_err(io::Error::other)?)
    }
}
