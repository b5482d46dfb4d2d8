//! Fills a template, and puts the styles and scripts into the page.

use std::io::{self, Write};

use ifclint_model::{Message, words};
use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, Value, context};

/// How many bytes of findings, differences and drawings a page lists. The rest is only counted.
pub(super) const ROOM: usize = 8_000_000;
/// Estimates of what markup adds: the tags of a card, the tags around a text, and one escape.
const CARD_BYTES: usize = 1500;
const ELEMENT_BYTES: usize = 16;
const EXTRA_BYTES_PER_ESCAPE: usize = 5;

/// What is left of [`ROOM`] on a page whose cards are written out.
pub struct Room {
    bytes: usize,
}

impl Default for Room {
    fn default() -> Self {
        Self::of(ROOM)
    }
}

impl Room {
    pub fn of(bytes: usize) -> Self {
        Self { bytes }
    }

    /// Takes the room of a card's own tags, and says whether there was any.
    pub fn take_card(&mut self) -> bool {
        self.take_some(CARD_BYTES)
    }

    /// Says whether there was room for these bytes.
    pub fn take_some(&mut self, bytes: usize) -> bool {
        self.take(bytes);
        self.bytes > 0
    }

    /// Counts the text as escaped and in an element of its own.
    pub fn take_text(&mut self, text: &str) {
        let escapes = text.matches(['<', '>', '&', '"', '\'', '/']).count();
        self.take(text.len() + EXTRA_BYTES_PER_ESCAPE * escapes + ELEMENT_BYTES);
    }

    pub fn take(&mut self, bytes: usize) {
        self.bytes = self.bytes.saturating_sub(bytes);
    }
}

macro_rules! templates {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("templates/", $name)))),*] };
}

macro_rules! assets {
    ($($name:literal),*) => { concat!($(include_str!(concat!("assets/", $name))),*) };
}

const TEMPLATES: &[(&str, &str)] = &templates![
    "acceptance.html",
    "page.html",
    "parts.html",
    "print-choice.html",
    "diff.html",
    "failure.html",
    "view.html",
    "still.html",
    "check.html",
    "check-verdicts.html",
    "check-omissions.html",
    "check-appendix.html",
    "check-files.html",
    "check-delivery.html",
    "check-statuses.html",
    "check-card.html",
    "check-findings.html",
    "check-ids.html",
    "run.html",
    "scorecard.html",
    "certificate.html",
    "tasks.html"
];
const STYLE: &str = assets![
    "page.css",
    "cards.css",
    "certificate.css",
    "delivery.css",
    "ids.css",
    "scorecard.css",
    "print.css",
    "acceptance.css"
];
/// For a page whose cards are all written out.
pub const CARDS_SCRIPT: &str = assets!["page.js", "search.js", "print.js", "cards.js"];
pub(super) const DIFF_SCRIPT: &str =
    assets!["page.js", "search.js", "print.js", "entries.js", "cards.js"];
pub(super) const CHECK_SCRIPT: &str = assets![
    "page.js",
    "search.js",
    "print.js",
    "findings.js",
    "entries.js",
    "filters.js",
    "tallies.js",
    "problems.js",
    "one-file.js",
    "check.js",
    "ids.js"
];
pub(super) const VIEW_STYLE: &str = assets!["view/view.css"];
/// Followed by one of the two below, it is a module, which runs after the page's own script.
pub(super) const VIEW_SCRIPT: &str = assets![
    "view/vectors.js",
    "view/shapes.js",
    "view/scene.js",
    "view/highlights.js",
    "view/picking.js",
    "view/cutaway.js",
    "view/orbit.js",
    "view/gestures.js",
    "view/painter.js",
    "view/marks.js",
    "view/stage.js",
    "view/panel.js",
    "view/controls.js",
    "view/models.js",
    "view/links.js",
    "view/narrowing.js",
    "view/viewer.js"
];
pub(super) const CHECK_VIEW_SCRIPT: &str = assets!["view/of-check.js"];
pub(super) const DIFF_VIEW_SCRIPT: &str = assets!["view/of-diff.js"];

pub fn write(out: &mut dyn Write, template: &str, script: &str, values: Value) -> io::Result<()> {
    let [style, script] = [STYLE, script].map(|it| Value::from_safe_string(it.into()));
    let values = context! { style, script, version => env!("CARGO_PKG_VERSION"), ..values };
    writeln!(out, "{}", render(template, &values)?)
}

pub(super) fn render(template: &str, values: &Value) -> io::Result<String> {
    let markup = environment().and_then(|all| all.get_template(template)?.render(values.clone()));
    markup.map_err(io::Error::other)
}

fn environment() -> Result<Environment<'static>, minijinja::Error> {
    let mut environment = Environment::new();
    environment.set_syntax(SyntaxConfig::builder().trim_blocks(true).build()?);
    environment.add_filter("counted", |count: usize, noun: &str| words::counted(count, noun));
    environment.add_filter("thousands", words::thousands);
    for (name, source) in TEMPLATES {
        environment.add_template(name, source)?;
    }
    Ok(environment)
}

/// A drawing to put in a page as it is, unless it would take the room of hundreds of others.
pub fn affordable(svg: String) -> Option<String> {
    (svg.len() <= ROOM / 16).then_some(svg)
}

/// A rule's help or reason as one paragraph.
pub fn one_paragraph(text: &str) -> String {
    words::printable(&text.trim().replace('\n', " ")).into()
}

/// With a capital and a full stop.
pub(super) fn sentence(message: &Message) -> String {
    format!("{}.", words::capitalised(crate::say_printably(message).trim_end_matches('.')))
}
