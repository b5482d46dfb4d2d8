//! A workbook of two sheets: a summary with notes and causes, and a row for each element. That of a
//! delivery has a third.
//!
//! Every text is written as a string cell, so a name such as `=1+1` is never taken for a formula.

use std::io::{self, Write};

use ifclint_model::words::{self, printable};
use rust_xlsxwriter::{
    DocProperties, ExcelDateTime, Format, FormatAlign, Workbook, Worksheet, XlsxError,
};

/// A sheet takes a million rows, but spreadsheets crawl long before.
pub(crate) const MAX_ROWS: usize = 200_000;
/// In characters. A cell takes 32,767.
const MAX_TEXT: usize = 2000;
/// They are left out if all their cells are absent.
const OPTIONAL_COLUMNS: [&str; 2] = ["Status", "Waived"];
const HEADING_BACKGROUND: u32 = 0xE8_EC_F1;

pub(crate) enum SheetCell {
    Text(String),
    Count(usize),
    Number(f64),
    Absent,
}

pub(crate) fn text(text: impl AsRef<str>) -> SheetCell {
    SheetCell::Text(printable(&words::clip_to(text.as_ref(), MAX_TEXT)).into())
}

/// Each column's heading and width.
pub(crate) type Columns<const N: usize> = [(&'static str, u8); N];

/// A table with a sheet of its own.
pub(crate) struct Sheet<const N: usize> {
    name: &'static str,
    columns: Columns<N>,
    rows: Vec<[SheetCell; N]>,
    unlisted: usize,
}

impl<const N: usize> Sheet<N> {
    pub fn new(name: &'static str, columns: Columns<N>) -> Self {
        Self { name, columns, rows: Vec::new(), unlisted: 0 }
    }

    /// Those that it has no room for are only counted.
    pub fn add(&mut self, rows: impl ExactSizeIterator<Item = [SheetCell; N]>) {
        let room = MAX_ROWS - self.rows.len();
        self.unlisted += rows.len().saturating_sub(room);
        self.rows.extend(rows.take(room));
    }

    fn overflow(&self) -> Option<String> {
        let (name, rows) = (self.name, words::counted(self.unlisted, "row"));
        (self.unlisted > 0).then(|| format!("The sheet {name} is full, and lacks {rows}."))
    }

    fn write(&self, workbook: &mut Workbook) -> Result<(), XlsxError> {
        let sheet = workbook.add_worksheet().set_name(self.name)?.set_freeze_panes(1, 0)?;
        table(sheet, 0, self.columns, &self.rows, &Format::new())
    }
}

pub(crate) struct Sheets<const CAUSE: usize, const ELEMENT: usize> {
    cause_columns: Columns<CAUSE>,
    /// Verdicts, and whatever was not looked at.
    pub notes: Vec<String>,
    causes: Vec<[SheetCell; CAUSE]>,
    elements: Sheet<ELEMENT>,
}

impl<const CAUSE: usize, const ELEMENT: usize> Sheets<CAUSE, ELEMENT> {
    pub fn new(cause_columns: Columns<CAUSE>, element_columns: Columns<ELEMENT>) -> Self {
        let elements = Sheet::new("Elements", element_columns);
        Self { cause_columns, notes: Vec::new(), causes: Vec::new(), elements }
    }

    /// Those that the sheet has no room for are left to the other sheet.
    pub fn add_causes(&mut self, rows: impl IntoIterator<Item = [SheetCell; CAUSE]>) {
        let room = MAX_ROWS - self.causes.len();
        self.causes.extend(rows.into_iter().take(room));
    }

    pub fn add_elements(&mut self, rows: impl ExactSizeIterator<Item = [SheetCell; ELEMENT]>) {
        self.elements.add(rows);
    }

    /// Puts the rows of `later` below its own.
    pub fn append(&mut self, later: &mut Self) {
        self.add_causes(later.causes.drain(..));
        self.add_elements(later.elements.rows.drain(..));
        self.elements.unlisted += std::mem::take(&mut later.elements.unlisted);
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        self.write_with::<0>(out, None)
    }

    /// The further sheet comes right after the summary.
    pub fn write_with<const N: usize>(
        &self,
        out: &mut dyn Write,
        further: Option<&Sheet<N>>,
    ) -> io::Result<()> {
        out.write_all(&self.to_bytes(further).map_err(io::Error::other)?)
    }

    fn to_bytes<const N: usize>(&self, further: Option<&Sheet<N>>) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        // Today's date would make each run differ.
        let date = ExcelDateTime::from_ymd(1980, 1, 1)?;
        workbook.set_properties(&DocProperties::new().set_creation_datetime(&date));

        let summary = workbook.add_worksheet().set_name("Summary")?;
        let overflows = [further.and_then(Sheet::overflow), self.elements.overflow()];
        let notes = Vec::from_iter(self.notes.iter().chain(overflows.iter().flatten()));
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
        table(summary, notes.len() as u32 + 1, self.cause_columns, &self.causes, &wrapped)?;

        further.map_or(Ok(()), |sheet| sheet.write(&mut workbook))?;
        self.elements.write(&mut workbook)?;
        workbook.save_to_buffer()
    }
}

fn table<const N: usize>(
    sheet: &mut Worksheet,
    top: u32,
    columns: Columns<N>,
    rows: &[[SheetCell; N]],
    format: &Format,
) -> Result<(), XlsxError> {
    let heading_format = Format::new().set_bold().set_background_color(HEADING_BACKGROUND);
    let is_used = |&at: &usize| rows.iter().any(|cells| !matches!(cells[at], SheetCell::Absent));
    let shown = Vec::from_iter(
        (0..N).filter(|at| !OPTIONAL_COLUMNS.contains(&columns[*at].0) || is_used(at)),
    );
    for (column, &at) in (0..).zip(&shown) {
        let (heading, width) = columns[at];
        sheet.set_column_width(column, width)?;
        sheet.write_string_with_format(top, column, heading, &heading_format)?;
    }
    for (row, cells) in (top + 1..).zip(rows) {
        for (column, &at) in (0..).zip(&shown) {
            match &cells[at] {
                SheetCell::Text(text) => {
                    sheet.write_string_with_format(row, column, text, format)?
                }
                SheetCell::Count(count) => {
                    sheet.write_number_with_format(row, column, *count as f64, format)?
                }
                SheetCell::Number(number) => {
                    sheet.write_number_with_format(row, column, *number, format)?
                }
                SheetCell::Absent => continue,
            };
        }
    }
    sheet.autofilter(top, 0, top + rows.len() as u32, shown.len() as u16 - 1).map(drop)
}
