//! Draws outlines as a sheet of SVG cards, each to a scale of its own.

use std::io::{self, Write};

use glam::DVec2;
use quick_xml::escape::escape;

use crate::geometry::{ContourKind, Outline};
use crate::words;

const CARD: DVec2 = DVec2::new(320.0, 330.0);
/// The part of a card that the outlines may fill, and where its middle is.
const FIGURE: DVec2 = DVec2::new(260.0, 190.0);
const MIDDLE: DVec2 = DVec2::new(160.0, 140.0);
const COLUMNS: usize = 3;
const HEADING_HEIGHT: f64 = 44.0;
const LINE_CHARACTERS: usize = 46;
const MAX_NOTE_LINES: usize = 4;

const STYLE: &str = "text{font:12px sans-serif;fill:#333}.title{font-weight:bold;font-size:13px}\
    .card{fill:none;stroke:#ddd}path{fill-rule:evenodd;stroke-width:1.2;stroke-linejoin:round}\
    .plain{fill:#dde6ee;stroke:#234}.new{fill:#0072b2;fill-opacity:.15;stroke:#0072b2}\
    .old{fill:#d55e00;fill-opacity:.15;stroke:#d55e00;stroke-dasharray:5 3}.open{fill:none}";

pub struct Card {
    pub title: String,
    pub notes: Vec<String>,
    /// Each with its style: `plain`, `old` or `new`.
    pub outlines: Vec<(Outline, &'static str)>,
}

pub fn sheet(out: &mut impl Write, heading: &str, cards: &[Card]) -> io::Result<()> {
    let width = CARD.x * COLUMNS as f64;
    let height = HEADING_HEIGHT + CARD.y * cards.len().div_ceil(COLUMNS) as f64;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}">"#
    )?;
    writeln!(out, r##"<style>{STYLE}</style><rect width="100%" height="100%" fill="#fff"/>"##)?;
    writeln!(out, r#"<text class="title" x="14" y="26">{}</text>"#, text(heading))?;
    for (index, card) in cards.iter().enumerate() {
        let corner = DVec2::new((index % COLUMNS) as f64, (index / COLUMNS) as f64) * CARD;
        writeln!(out, r#"<g transform="translate({} {})">"#, corner.x, corner.y + HEADING_HEIGHT)?;
        write_card(out, card)?;
        writeln!(out, "</g>")?;
    }
    writeln!(out, "</svg>")
}

fn text(text: &str) -> String {
    // XML has no way to hold the last two characters of the first plane.
    escape(words::printable(text).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")).into_owned()
}

fn write_card(out: &mut impl Write, card: &Card) -> io::Result<()> {
    writeln!(
        out,
        r#"<rect class="card" x="4" y="4" width="{}" height="{}"/>"#,
        CARD.x - 8.0,
        CARD.y - 8.0
    )?;
    writeln!(
        out,
        "<title>{}</title>",
        text(&format!("{}: {}", card.title, card.notes.join("; ")))
    )?;
    let title: String = card.title.chars().take(LINE_CHARACTERS - 8).collect();
    writeln!(out, r#"<text class="title" x="14" y="24">{}</text>"#, text(&title))?;
    let boxes = card.outlines.iter().filter_map(|(outline, _)| outline.bounds());
    if let Some([low, high]) = boxes.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]) {
        let scale = (FIGURE / (high - low).max(DVec2::splat(1e-9))).min_element();
        let on_card =
            |point: DVec2| MIDDLE + (point - low.midpoint(high)) * DVec2::new(scale, -scale);
        for (outline, style) in &card.outlines {
            write!(
                out,
                r#"<path class="{style}{}" d=""#,
                if outline.is_closed() { "" } else { " open" }
            )?;
            for contour in &outline.contours {
                let points =
                    contour.segments.iter().flat_map(|it| it.flattened(0.05 / scale)).map(on_card);
                for (index, point) in points.enumerate() {
                    write!(
                        out,
                        "{}{:.2} {:.2}",
                        if index == 0 { 'M' } else { 'L' },
                        point.x,
                        point.y
                    )?;
                }
                write!(out, "{}", if contour.kind == ContourKind::Open { "" } else { "Z" })?;
            }
            writeln!(out, r#""/>"#)?;
        }
    }
    let lines = card.notes.iter().flat_map(|note| wrapped(note)).take(MAX_NOTE_LINES);
    lines
        .zip((264..).step_by(16))
        .try_for_each(|(line, y)| writeln!(out, r#"<text x="14" y="{y}">{}</text>"#, text(&line)))
}

fn wrapped(note: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in note.split(' ') {
        match lines
            .last_mut()
            .filter(|it| it.chars().count() + word.chars().count() < LINE_CHARACTERS)
        {
            Some(line) => line.extend([" ", word]),
            None => lines.push(word.into()),
        }
    }
    lines
}
