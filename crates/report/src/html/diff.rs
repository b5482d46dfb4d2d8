//! The page of `ifclint diff`.

use std::io::{self, Write};

use ifclint_golden::{Change, Diff, Difference, Golden};
use ifclint_model::input::SharedNames;
use ifclint_model::words::{self, printable};
use minijinja::{Value, context};

use super::page::{self, Room};
use super::shape;
use super::view::{SceneFile, View};
use crate::diff::{notes, summary};
use crate::say_printably;
use crate::scene::DiffScene;

/// The key of the still that shows all differences.
const ALL: usize = usize::MAX;
/// The view can single out this many differences. It shows the rest only with all the others.
const MAX_SINGLE: usize = 5000;

/// `names` are those of the old and the new file, and `tolerance` is in metres.
pub fn diff(
    out: &mut dyn Write,
    diff: &Diff,
    new: &Golden,
    accepted: &[Change],
    names: &[String; 2],
    tolerance: f64,
) -> io::Result<()> {
    let kinds = diff.differences.chunk_by(|a, b| a.change == b.change).map(|all| {
        context! { name => all[0].change.name(), tone => tone(all[0].change), count => all.len() }
    });
    let view = view(diff, new)?;
    let mut room = Room::default();
    room.take(view.size());
    let cards = diff.unexplained().zip(diff.causes.len()..).map_while(|(difference, key)| {
        let still = view.still(key);
        room.take_card().then(|| context! { key, still, ..card(difference, &mut room) })
    });
    let causes = diff.causes.iter().enumerate();
    let causes = causes.map(|(key, cause)| {
        context! { key, message => say_printably(&cause.message), still => view.still(key) }
    });
    let shared = SharedNames::of(names.iter().map(String::as_str));
    let values = context! {
        title => printable(&names.each_ref().map(|name| shared.get(name)).join(" → ")),
        summary => summary(diff, accepted),
        has_data => !diff.aspects.is_empty(),
        passes => diff.passes(accepted),
        causes => Value::from_iter(causes),
        unexplained => diff.unexplained().count(),
        view => view.value(page::DIFF_VIEW_SCRIPT),
        still => view.still(ALL),
        total => diff.differences.len(),
        kinds => Value::from_iter(kinds),
        differences => Value::from_iter(cards),
        tolerance => words::number(tolerance * 1000.0),
    };
    page::write(out, "diff.html", page::DIFF_SCRIPT, values)
}

/// The keys of its highlights number the common causes first, and then the other differences.
fn view(diff: &Diff, new: &Golden) -> io::Result<View> {
    let mut view = View::default();
    if diff.is_empty() {
        return Ok(view);
    }
    let sides = DiffScene::of(diff, new);
    view.add_still(ALL, &sides.scene, sides.highlight(&diff.differences))?;
    let causes = (0..diff.causes.len()).map(|cause| sides.highlight(diff.effects_of(cause)));
    let singles = diff.unexplained().take(MAX_SINGLE).map(|it| sides.highlight([it]));
    let rest = sides.highlight(diff.unexplained().skip(MAX_SINGLE));
    let highlights = causes.chain(singles).chain([rest]).enumerate().collect();
    view.add(&SceneFile::ONLY, &sides.scene, highlights)?;
    Ok(view)
}

fn tone(change: Change) -> &'static str {
    if change.keeps_shape() { "warn" } else { "bad" }
}

fn card(difference: &Difference, room: &mut Room) -> Value {
    let details = notes(difference);
    let sides = [difference.old, difference.new].into_iter().filter_map(|it| it?.global_id());
    let mut global_ids: Vec<_> = sides.map(words::clip).collect();
    global_ids.retain(|id| !id.is_empty());
    global_ids.dedup();
    // The template shows the first detail twice.
    details.iter().chain(details.first()).for_each(|detail| room.take_text(detail));
    context! {
        change => difference.change.name(),
        tone => tone(difference.change),
        subject => say_printably(&difference.subject),
        details => Value::from_iter(details),
        global_ids => Value::from_iter(global_ids.iter().map(|id| printable(id))),
        shape => shape::shown(&difference.unified(), difference.outlines(), ["old", "new"], room),
    }
}
