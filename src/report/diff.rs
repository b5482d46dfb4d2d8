//! The differences between two models: in words, as JSON, and as overlaid drawings.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::drawing::{self, Card, Figure};
use crate::golden::{Change, Diff, Difference, Entry};
use crate::words;

const FORMAT_VERSION: u32 = 1;

pub fn text(out: &mut impl Write, diff: &Diff) -> io::Result<()> {
    for difference in &diff.differences {
        writeln!(out, "{difference}")?;
        difference.unified().lines().try_for_each(|line| writeln!(out, "  {line}"))?;
        writeln!(out)?;
    }
    writeln!(out, "{}", summary(diff))
}

/// `2 differences: 1 reshaped, 1 moved. 40 elements compared.`
pub fn summary(diff: &Diff) -> String {
    let kinds = diff.differences.chunk_by(|a, b| a.change == b.change);
    let kinds =
        kinds.map(|all| format!("{} {}", words::thousands(all.len()), all[0].change.name()));
    let verdict = match diff.differences.len() {
        0 => "No differences".into(),
        count => format!(
            "{}: {}",
            words::counted(count, "difference"),
            kinds.collect::<Vec<_>>().join(", ")
        ),
    };
    let renewed = match diff.renewed {
        0 => String::new(),
        count => format!(", {} with a renewed GlobalId", words::thousands(count)),
    };
    format!("{verdict}. {} compared{renewed}.", words::counted(diff.matched, "element"))
}

pub fn json(out: &mut impl Write, diff: &Diff) -> io::Result<()> {
    let document = json!({
        "format_version": FORMAT_VERSION,
        "same": diff.is_empty(),
        "compared": diff.matched,
        "renewed": diff.renewed,
        "differences": Value::from_iter(diff.differences.iter().map(difference)),
    });
    serde_json::to_writer_pretty(&mut *out, &document)?;
    writeln!(out)
}

fn difference(difference: &Difference) -> Value {
    let side = |entry: Entry| {
        let name = Some(entry.name()).filter(|name| !name.is_empty());
        json!({ "entity": entry.entity(), "name": name, "global_id": entry.element().map(|it| &it.global_id) })
    };
    json!({
        "change": difference.change.name(),
        "message": difference.to_string(),
        "old": difference.old.map(side),
        "new": difference.new.map(side),
        "diff": difference.unified(),
    })
}

pub fn svg(out: &mut impl Write, diff: &Diff) -> io::Result<()> {
    let card = |difference: &Difference| {
        let [old, new] = difference.outlines();
        let lead = (difference.change == Change::Rewritten)
            .then(|| "same shape, written another way".into());
        Card {
            title: difference.subject.clone(),
            notes: lead.into_iter().chain(difference.details.iter().cloned()).collect(),
            figure: Figure::overlay(old, new),
        }
    };
    let cards: Vec<_> = diff.differences.iter().map(card).collect();
    let legend = if cards.is_empty() { "" } else { " Old is dashed orange, new is solid blue." };
    drawing::sheet(out, &format!("{}{legend}", summary(diff)), &cards)
}
