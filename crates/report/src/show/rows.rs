//! How the text is laid out: sections of rows, each a label and what stands beside it.

use std::io::{self, Write};

use ifclint_model::{Message, message};

use crate::say_printably;

/// A longer label pushes its own value aside, and not all the others.
const LABEL_WIDTH: usize = 48;

/// A label, which may be empty, and what stands beside it.
pub type Row = (Message, Message);

pub fn unlabelled(message: Message) -> Row {
    (Message::default(), message)
}

/// Gives the first of the rows a label.
pub fn under(label: Message, mut rows: Vec<Row>) -> Vec<Row> {
    if let Some((first, _)) = rows.first_mut() {
        *first = label;
    }
    rows
}

pub fn or_none(rows: Vec<Row>) -> Vec<Row> {
    if rows.is_empty() { vec![unlabelled(message!("None"))] } else { rows }
}

/// The rows of the first items, and one that counts the rest.
pub fn cut<T>(
    items: impl ExactSizeIterator<Item = T>,
    limit: usize,
    row: impl Fn(T) -> Row,
) -> Vec<Row> {
    let shown = if items.len() > limit + 1 { limit } else { items.len() };
    let more = and_more(items.len() - shown);
    items.take(shown).map(row).chain(more).collect()
}

pub fn and_more(more: usize) -> Option<Row> {
    (more > 0).then(|| unlabelled(message!("and {more} more", more)))
}

pub fn line(out: &mut dyn Write, message: &Message) -> io::Result<()> {
    writeln!(out, "{}", say_printably(message))
}

/// It is left out if it has no rows.
pub fn section(out: &mut dyn Write, heading: &Message, rows: Vec<Row>) -> io::Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    writeln!(out, "{}:", say_printably(heading))?;
    let rows = Vec::from_iter(rows.iter().map(|(label, it)| [label, it].map(say_printably)));
    let widths = rows.iter().map(|[label, _]| label.chars().count());
    let width = widths.max().unwrap_or(0).min(LABEL_WIDTH);
    for [label, value] in rows {
        let gap = if width > 0 { "  " } else { "" };
        writeln!(out, "{}", format!("  {label:width$}{gap}{value}").trim_end())?;
    }
    writeln!(out)
}
