//! The page of `ifclint diff`.

use std::io::{self, Write};

use minijinja::{Value, context};

use super::page::{self, Room};
use super::shape;
use crate::golden::{Change, Diff, Difference};
use crate::words::{self, printable};

/// `names` are those of the old and the new file, and `tolerance` is in metres.
pub fn diff(
    out: &mut dyn Write,
    diff: &Diff,
    accepted: &[Change],
    names: &[String; 2],
    tolerance: f64,
) -> io::Result<()> {
    let kinds = diff.differences.chunk_by(|a, b| a.change == b.change).map(|all| {
        context! { name => all[0].change.name(), tone => tone(all[0].change), count => all.len() }
    });
    let mut room = Room::default();
    let cards = diff.unexplained().map_while(|it| room.take_card().then(|| card(it, &mut room)));
    let values = context! {
        title => printable(&names.join(" → ")),
        summary => crate::report::diff::summary(diff, accepted),
        passes => diff.passes(accepted),
        causes => Value::from_iter(diff.causes.iter().map(|cause| &*cause.message)),
        unexplained => diff.unexplained().count(),
        total => diff.differences.len(),
        kinds => Value::from_iter(kinds),
        differences => Value::from_iter(cards),
        tolerance => words::number(tolerance * 1000.0),
    };
    page::write(out, "diff.html", page::CARDS_SCRIPT, values)
}

fn tone(change: Change) -> &'static str {
    if change.keeps_shape() { "warn" } else { "bad" }
}

fn card(difference: &Difference, room: &mut Room) -> Value {
    let lead =
        (difference.change == Change::Rewritten).then_some("same shape, written another way");
    let details: Vec<_> =
        lead.into_iter().chain(difference.details.iter().map(|it| &**it)).collect();
    let elements = [difference.old, difference.new].into_iter().filter_map(|it| it?.element());
    let mut global_ids: Vec<_> = elements.map(|it| words::clip(&it.global_id)).collect();
    global_ids.retain(|id| !id.is_empty());
    global_ids.dedup();
    details.iter().chain(details.first()).for_each(|detail| room.take_text(detail));
    context! {
        change => difference.change.name(),
        tone => tone(difference.change),
        subject => &difference.subject,
        details => Value::from_iter(details),
        global_ids => Value::from_iter(global_ids.iter().map(|id| printable(id))),
        shape => shape::shown(&difference.unified(), difference.outlines(), ["old", "new"], room),
    }
}
