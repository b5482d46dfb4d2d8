//! Drawings of outlines as SVG: one [`Figure`] to put in a page, or a [`sheet`] of many.
//!
//! A [`Figure`] says what is drawn, in metres. It draws itself on a `canvas`, which scales that to
//! a fixed size and writes the SVG elements. A sheet is a grid of [`FigureCard`]s: figures with a
//! title and notes.

mod canvas;
mod figure;
#[cfg(test)]
mod tests;

pub use figure::Figure;

use std::io::{self, Write};

use glam::DVec2;
use ifclint_model::words;
use quick_xml::escape::escape;

use super::{prose, xml};

const COLUMNS: usize = 3;
const HEADING_HEIGHT: f64 = 44.0;
const TITLE_HEIGHT: f64 = 30.0;
const LINE_HEIGHT: f64 = 16.0;
const TITLE_CHARACTERS: usize = 38;
const LINE_CHARACTERS: usize = 46;
const MAX_NOTE_LINES: usize = 6;

const STYLE: &str = ".sheet{color:#1f2933}.sheet>.paper{fill:#fff}\
    @media(prefers-color-scheme:dark){.sheet{color:#e4e7eb}.sheet>.paper{fill:#15191e}}";

pub struct FigureCard {
    pub title: String,
    pub notes: Vec<String>,
    pub figure: Figure,
}

/// A whole SVG document, in which each card has a scale of its own.
pub fn sheet(out: &mut impl Write, heading: &str, cards: &[FigureCard]) -> io::Result<()> {
    let notes: Vec<_> = cards.iter().map(|card| note_lines(&card.notes)).collect();
    let lines = notes.iter().map(Vec::len).max().unwrap_or(0) as f64;
    let size = canvas::SIZE + DVec2::Y * (TITLE_HEIGHT + LINE_HEIGHT * (lines + 1.0));
    let width = size.x * COLUMNS as f64;
    let height = HEADING_HEIGHT + size.y * cards.len().div_ceil(COLUMNS) as f64;
    let [frame_width, frame_height] = (size - 8.0).to_array();
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" class="sheet" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12" fill="currentColor">
<style>{STYLE}</style><rect class="paper" width="100%" height="100%"/>
<text x="14" y="26" font-size="14" font-weight="bold">{}</text>"#,
        escaped(heading)
    )?;
    for (index, (card, notes)) in cards.iter().zip(notes).enumerate() {
        let cell = DVec2::new((index % COLUMNS) as f64, (index / COLUMNS) as f64);
        let [x, y] = (cell * size + DVec2::Y * HEADING_HEIGHT).to_array();
        let description = format!("{}: {}", card.title, card.notes.join("; "));
        writeln!(
            out,
            r#"<g transform="translate({x} {y})">
<rect x="4" y="4" width="{frame_width}" height="{frame_height}" rx="4" fill="none" stroke="currentColor" opacity=".2"/>
<text x="14" y="24" font-size="13" font-weight="bold">{}</text>
<g transform="translate(0 {TITLE_HEIGHT})">{}</g>"#,
            escaped(&words::clip_to(&card.title, TITLE_CHARACTERS)),
            card.figure.svg(&description)
        )?;
        for (line, row) in notes.iter().zip(1..) {
            let y = TITLE_HEIGHT + canvas::SIZE.y + LINE_HEIGHT * f64::from(row);
            writeln!(out, r#"<text x="14" y="{y}">{}</text>"#, escaped(line))?;
        }
        writeln!(out, "</g>")?;
    }
    writeln!(out, "</svg>")
}

fn escaped(text: &str) -> String {
    escape(xml::legal(text)).into_owned()
}

/// What is cut off here is still in the figure's tooltip.
fn note_lines(notes: &[String]) -> Vec<String> {
    let mut lines: Vec<_> = notes.iter().flat_map(|note| wrapped(note)).collect();
    if lines.len() > MAX_NOTE_LINES {
        lines.truncate(MAX_NOTE_LINES - 1);
        lines.push("…".into());
    }
    lines
}

fn wrapped(note: &str) -> Vec<String> {
    let clipped = Vec::from_iter(note.split(' ').map(|word| words::clip_to(word, LINE_CHARACTERS)));
    let options =
        prose::wrapping(LINE_CHARACTERS).wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
    textwrap::wrap(&clipped.join(" "), options).into_iter().map(String::from).collect()
}
