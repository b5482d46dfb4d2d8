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
/// An estimate of the tags of a difference that is listed under its common change.
const ROW_BYTES: usize = 400;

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
    let cards = Vec::from_iter(cards);
    let effects = effects(diff, &mut room);
    let listed = cards.len() + effects.iter().map(|it| it.rows.len()).sum::<usize>();
    let common_changes = diff.causes.iter().zip(effects).enumerate();
    let common_changes = common_changes.map(|(key, (change, Effects { count, rows }))| {
        let message = say_printably(&change.message);
        context! { key, message, still => view.still(key), count, rows }
    });
    let shared = SharedNames::of(names.iter().map(String::as_str));
    let values = context! {
        title => printable(&names.each_ref().map(|name| shared.get(name)).join(" → ")),
        summary => summary(diff, accepted),
        has_data => !diff.aspects.is_empty(),
        passes => diff.passes(accepted),
        common_changes => Value::from_iter(common_changes),
        unlisted => diff.differences.len() - listed,
        view => view.value(page::DIFF_VIEW_SCRIPT),
        still => view.still(ALL),
        total => diff.differences.len(),
        kinds => Value::from_iter(kinds),
        differences => cards,
        tolerance => words::number(tolerance * 1000.0),
    };
    page::write(out, "diff.html", page::DIFF_SCRIPT, values)
}

/// The keys of its highlights number the common changes first, and then the other differences.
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

/// The differences that one common change explains.
#[derive(Clone, Default)]
struct Effects {
    count: usize,
    /// Of those that there is room for.
    rows: Vec<Value>,
}

fn effects(diff: &Diff, room: &mut Room) -> Vec<Effects> {
    let mut all = vec![Effects::default(); diff.causes.len()];
    for difference in &diff.differences {
        let Some(effects) = difference.cause.and_then(|index| all.get_mut(index)) else { continue };
        effects.count += 1;
        if room.take_some(ROW_BYTES) {
            effects.rows.push(in_words(difference, room));
        }
    }
    all
}

fn tone(change: Change) -> &'static str {
    if change.keeps_shape() { "warn" } else { "bad" }
}

fn card(difference: &Difference, room: &mut Room) -> Value {
    let words = in_words(difference, room);
    let shape = shape::shown(&difference.unified(), difference.outlines(), ["old", "new"], room);
    context! { shape, ..words }
}

fn in_words(difference: &Difference, room: &mut Room) -> Value {
    let (subject, details) = (say_printably(&difference.subject), notes(difference));
    let sides = [difference.old, difference.new].into_iter().filter_map(|it| it?.global_id());
    let mut global_ids: Vec<_> = sides.map(words::clip).collect();
    global_ids.retain(|id| !id.is_empty());
    global_ids.dedup();
    // A card has the first detail twice, and a row the last GlobalId.
    details.iter().chain(details.first()).chain([&subject]).for_each(|text| room.take_text(text));
    global_ids.iter().chain(global_ids.last()).for_each(|id| room.take_text(id));
    context! {
        change => difference.change.name(),
        tone => tone(difference.change),
        subject,
        details => Value::from_iter(details),
        global_ids => Value::from_iter(global_ids.iter().map(|id| printable(id))),
    }
}
