//! A difference in geometry, as the `shape` macro shows it on any page.

use ifclint_geometry::Outline;
use ifclint_model::words;
use minijinja::{Value, context};

use super::page::{self, Room};
use crate::drawing::Figure;

/// Of the unified diff.
const MAX_LINES: usize = 60;
const MAX_LINE_CHARACTERS: usize = 400;

/// `sides` are what the legend calls the old and the new outline.
pub fn shown(
    unified: &str,
    [old, new]: [Option<Outline>; 2],
    sides: [&str; 2],
    room: &mut Room,
) -> Value {
    let mut all = unified
        .lines()
        .map(|line| words::printable(&words::clip_to(line, MAX_LINE_CHARACTERS)).into());
    let mut lines: Vec<String> = all.by_ref().take(MAX_LINES).collect();
    match all.count() {
        0 => {}
        rest => lines.push(format!("and {}", words::counted(rest, "more line"))),
    }
    let (has_old, has_new) = (old.is_some(), new.is_some());
    let drawing = (has_old || has_new).then(|| Figure::overlay(old, new).svg(&sides.join(" and ")));
    let drawing = drawing.and_then(page::affordable);
    lines.iter().for_each(|line| room.take_text(line));
    room.take(drawing.as_ref().map_or(0, String::len));
    let legend = |side, is_drawn| format!("{side}{}", if is_drawn { "" } else { " (no outline)" });
    context! {
        lines,
        drawing => drawing.map(Value::from_safe_string),
        old => legend(sides[0], has_old),
        new => legend(sides[1], has_new),
    }
}
