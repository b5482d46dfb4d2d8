//! Decides what kind of change an element has. Its net solid decides, and its parts and openings
//! give the words.

use std::borrow::Cow;

use glam::{DAffine3, DMat3};
use indexmap::IndexSet;

use super::change::{Change, Changed};
use super::pairing::{Pairing, rank};
use super::solids::{
    bears_out, is_meshed_alike, is_same_union, motion, places_differ, sizes_differ, volumes_differ,
};
use super::{Element, compare, cut_words, scaling, wording};
use crate::geometry::solid::{Part, Role};
use crate::words;

/// A difference gives this many details and counts the rest.
const MAX_DETAILS: usize = 8;

/// `None` if there is no difference.
pub(super) fn elements(old: &Element, new: &Element, tolerance: f64) -> Option<Changed> {
    with_names(shapes(old, new, tolerance), old, new)
}

pub(super) fn with_names(shapes: Option<Changed>, old: &Element, new: &Element) -> Option<Changed> {
    let class =
        (old.entity != new.entity).then(|| format!("class {} -> {}", old.entity, new.entity));
    let name = (old.name != new.name).then(|| format!("renamed to \"{}\"", words::clip(&new.name)));
    let mut changed = shapes.unwrap_or(Changed::new(Change::Renamed, Vec::new()));
    changed.details.extend(class.into_iter().chain(name));
    (!changed.details.is_empty()).then_some(changed)
}

pub(super) fn shapes(old: &Element, new: &Element, tolerance: f64) -> Option<Changed> {
    let body = compare::bodies(&old.parts, &new.parts, tolerance);
    let mut written =
        body.clone().into_iter().chain(openings(old, new, body.as_ref(), tolerance)).reduce(merged);
    if let Some(words) = cut_words::turned_inside_out(&old.parts, &new.parts) {
        let turned = Changed::new(Change::Reshaped, vec![words]);
        return Some(shortened([turned].into_iter().chain(written).reduce(merged)?));
    }
    let is_written_alike = written.as_ref().is_none_or(|it| it.change == Change::Renamed);
    let keeps_shape = written.as_ref().is_none_or(|it| it.change.keeps_shape());
    if is_written_alike && old.is_lone_prism() {
        return written;
    }
    let (Some(before), Some(after)) = (old.solid(), new.solid()) else {
        written = written
            .into_iter()
            .chain(unevaluated(old, new, is_written_alike, tolerance))
            .reduce(merged);
        let volumes = Part::volume_of(&old.parts).zip(Part::volume_of(&new.parts));
        return Some(with_volume(shortened(written?), volumes));
    };

    if is_written_alike && is_same_union(old, [&before, &after], tolerance) {
        return written;
    }
    let has_other_numbers = !keeps_shape && is_meshed_alike(old, new);
    // What a golden keeps of a solid can miss a small change that its parts show exactly.
    let parts_decide = has_other_numbers
        && (before.surface.is_none() || after.surface.is_none())
        && old.openings.is_empty()
        && old.parts.iter().all(|part| part.role == Role::Whole);
    if parts_decide {
        return Some(with_volume(shortened(written?), before.volume.zip(after.volume)));
    }
    let amounts_differ = sizes_differ(old, new, tolerance)
        || volumes_differ([(old, &before), (new, &after)], tolerance);
    let [before, after] = match has_other_numbers {
        true => [before.without_chords(), after.without_chords()].map(Cow::Owned),
        false => [before, after],
    };
    let has_meshes = before.surface.is_some() && after.surface.is_some();
    let is_borne_out = |motion: &DAffine3| has_meshes || bears_out(old, new, motion, tolerance);
    // Changes within the tolerance to a place, a size and an opening add up in the solid.
    let is_same = is_written_alike && before.has_like_measures(&after, 3.0 * tolerance)
        || !amounts_differ
            && !places_differ(old, new, tolerance)
            && before.is_like(&after, tolerance)
            && (keeps_shape || is_borne_out(&DAffine3::IDENTITY));
    if is_same {
        let mut same = shortened(written?);
        same.details.extend(cut_words::foreign_chords(&before, &after).filter(|_| !keeps_shape));
        return Some(Changed::new(same.change.min(Change::Rewritten), same.details));
    }
    let is_only_moved = written.as_ref().is_some_and(|it| it.change == Change::Moved);
    if !amounts_differ
        && let Some(motion) = motion(&before, &after, body.as_ref(), tolerance)
        && (is_only_moved || is_borne_out(&motion))
    {
        let details = wording::motion(&motion, old.place(), tolerance);
        return Some(Changed { change: Change::Moved, details, motion: Some(motion) });
    }
    let mut details = written.map(|it| shortened(it).details).unwrap_or_default();
    let amount = cut_words::net_change(&before, &after).filter(|words| !details.contains(words));
    let is_of_other_kinds =
        !old.parts.iter().map(|it| &it.entity).eq(new.parts.iter().map(|it| &it.entity));
    if amount.is_none() && (keeps_shape || is_of_other_kinds) {
        details.push(cut_words::surface_change(&before, &after, tolerance));
    } else if details.is_empty() {
        details.push("its parts leave another solid".into());
    }
    details.extend(amount);
    Some(Changed::new(Change::Reshaped, details))
}

fn merged(mut first: Changed, mut second: Changed) -> Changed {
    first.details.append(&mut second.details);
    Changed { change: first.change.max(second.change), ..first }
}

fn shortened(changed: Changed) -> Changed {
    let details = IndexSet::<String>::from_iter(changed.details);
    let more = details.len().saturating_sub(MAX_DETAILS);
    let more = (more > 0).then(|| format!("and {} more", words::thousands(more)));
    Changed { details: details.into_iter().take(MAX_DETAILS).chain(more).collect(), ..changed }
}

fn with_volume(mut changed: Changed, volumes: Option<(f64, f64)>) -> Changed {
    if changed.change == Change::Reshaped {
        changed.motion = None;
        changed
            .details
            .extend(volumes.and_then(|(old, new)| wording::amount("volume", old, new, "m³")));
        if changed.details.is_empty() {
            changed.details.push("its parts are combined in another way".into());
        }
    }
    changed
}

/// What the parts do not show of two elements that have no net solids to compare.
fn unevaluated(
    old: &Element,
    new: &Element,
    is_written_alike: bool,
    tolerance: f64,
) -> Option<Changed> {
    let has_booleans = old.parts.iter().any(|part| part.role != Role::Whole);
    let words = match (old.definition, new.definition) {
        _ if old.unsubtracted != new.unsubtracted => {
            format!("openings {} -> {}", old.unsubtracted, new.unsubtracted)
        }
        _ if !is_written_alike => return None,
        (Some(before), Some(after)) if has_booleans && !before.matches(&after, tolerance) => {
            "its parts are combined in another way (not evaluated)".into()
        }
        (None, Some(_)) => "its net solid is no longer evaluated".into(),
        (Some(_), None) => "its net solid is now evaluated".into(),
        _ => return None,
    };
    Some(Changed::new(Change::Reshaped, vec![words]))
}

/// How the openings differ, other than by going along with a body that was shifted.
fn openings(
    old: &Element,
    new: &Element,
    body: Option<&Changed>,
    tolerance: f64,
) -> Option<Changed> {
    let in_place = holes(&old.openings, &new.openings, tolerance);
    match body.and_then(|body| body.motion).filter(|_| !old.openings.is_empty()) {
        Some(_) if in_place.is_none() => {
            Some(Changed::new(Change::Reshaped, vec!["its openings stayed where they were".into()]))
        }
        Some(motion) if motion.matrix3 == DMat3::IDENTITY => {
            let along = old.openings.iter().map(|it| scaling::element(it, 1.0, motion.translation));
            holes(&Vec::from_iter(along), &new.openings, tolerance)
        }
        _ => in_place,
    }
}

fn holes(old: &[Element], new: &[Element], tolerance: f64) -> Option<Changed> {
    let is_alike =
        |old: &Element, new: &Element| compare::bodies(&old.parts, &new.parts, tolerance).is_none();
    let alike = |group: &mut Pairing<Element>| {
        group.alike(|opening| rank(opening.place()), compare::reach(tolerance), is_alike);
    };
    let nearest = |group: &mut Pairing<Element>| group.nearest(Element::place, f64::INFINITY);
    let mut pairing = Pairing::new(old, new);
    pairing.within(|opening| &opening.name, alike);
    pairing.pairs.clear();
    pairing.within(|opening| (&opening.global_id, &opening.name), nearest);
    alike(&mut pairing);
    pairing.within(|opening| &opening.name, nearest);
    pairing.within(|opening| &opening.global_id, nearest);

    let changed = pairing.pairs.iter().filter_map(|&(old, new)| {
        let changed = with_names(
            compare::bodies(&old.parts, &new.parts, tolerance).map(shortened),
            old,
            new,
        )?;
        let change = if changed.change.keeps_shape() { changed.change } else { Change::Reshaped };
        Some(Changed::new(change, vec![cut_words::opening_change(old, &changed)]))
    });
    let lone = |verb: &'static str| {
        move |opening: &&Element| {
            Changed::new(Change::Reshaped, vec![format!("{verb} {}", cut_words::opening(opening))])
        }
    };
    changed
        .chain(pairing.old.iter().map(lone("loses")))
        .chain(pairing.new.iter().map(lone("gains")))
        .reduce(merged)
}
