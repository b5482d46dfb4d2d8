//! Decides what kind of change an element has.
//!
//! The parts and openings are compared first, and what differs there is kept as [`Evidence`].
//! Different parts may leave the same solid, so the net solids have the last word where both are
//! known: the element is rewritten, moved or reshaped. The evidence then supplies the words.

use std::borrow::Cow;

use glam::{DAffine3, DMat3};
use ifclint_geometry::solid::{Net, Part, Role};
use ifclint_model::words;
use indexmap::IndexSet;

use super::change::{Change, Changed};
use super::pairing::{Pairing, rank};
use super::solids::{
    bears_out, is_meshed_alike, is_same_union, motion, places_differ, sizes_differ, volumes_differ,
};
use super::{GoldenElement, compare, cut_words, scaling, wording};

/// A difference gives this many details and counts the rest.
const MAX_DETAILS: usize = 8;

/// `None` if there is no difference.
pub(super) fn elements(
    old: &GoldenElement,
    new: &GoldenElement,
    tolerance: f64,
) -> Option<Changed> {
    with_names(shapes(old, new, tolerance), old, new)
}

/// Adds a change of class or name to the change of shape, if there is either.
pub(super) fn with_names(
    shapes: Option<Changed>,
    old: &GoldenElement,
    new: &GoldenElement,
) -> Option<Changed> {
    let class =
        (old.entity != new.entity).then(|| format!("class {} -> {}", old.entity, new.entity));
    let name = (old.name != new.name).then(|| format!("renamed to \"{}\"", words::clip(&new.name)));
    let mut changed = shapes.unwrap_or(Changed::new(Change::Renamed, Vec::new()));
    changed.details.extend(class.into_iter().chain(name));
    (!changed.details.is_empty()).then_some(changed)
}

/// How the shapes differ, whatever the elements are called. `None` if they do not.
pub(super) fn shapes(old: &GoldenElement, new: &GoldenElement, tolerance: f64) -> Option<Changed> {
    let body = compare::bodies(&old.parts, &new.parts, tolerance);
    let written =
        body.clone().into_iter().chain(openings(old, new, body.as_ref(), tolerance)).reduce(merged);
    if let Some(words) = cut_words::turned_inside_out(&old.parts, &new.parts) {
        let turned = Changed::new(Change::Reshaped, vec![words]);
        return Some(shortened([turned].into_iter().chain(written).reduce(merged)?));
    }
    let evidence = Evidence { old, new, body, written, tolerance };
    if evidence.is_written_alike() && old.is_lone_prism() {
        return evidence.written;
    }
    match (old.solid(), new.solid()) {
        (Some(before), Some(after)) => evidence.judge_with_solids(before, after),
        _ => evidence.judge_without_solids(),
    }
}

/// Two elements, and how they differ in the way they are written.
struct Evidence<'e> {
    old: &'e GoldenElement,
    new: &'e GoldenElement,
    /// How their parts differ.
    body: Option<Changed>,
    /// How their parts and their openings differ.
    written: Option<Changed>,
    tolerance: f64,
}

impl Evidence<'_> {
    /// Whether nothing differs but the names of openings.
    fn is_written_alike(&self) -> bool {
        self.written.as_ref().is_none_or(|written| written.change == Change::Renamed)
    }

    /// Whether every part and opening still fills the same space.
    fn parts_keep_shape(&self) -> bool {
        self.written.as_ref().is_none_or(|written| written.change.keeps_shape())
    }

    fn judge_without_solids(self) -> Option<Changed> {
        let Self { old, new, tolerance, .. } = self;
        let hidden = unevaluated(old, new, self.is_written_alike(), tolerance);
        let changed = self.written.into_iter().chain(hidden).reduce(merged)?;
        let volumes = Part::volume_of(&old.parts).zip(Part::volume_of(&new.parts));
        Some(with_volume(shortened(changed), volumes))
    }

    fn judge_with_solids(self, before: Cow<Net>, after: Cow<Net>) -> Option<Changed> {
        let Self { old, new, tolerance, .. } = self;
        if self.is_written_alike() && is_same_union(old, [&before, &after], tolerance) {
            return self.written;
        }
        let has_other_numbers = !self.parts_keep_shape() && is_meshed_alike(old, new);
        let is_uncut =
            || old.openings.is_empty() && old.parts.iter().all(|part| part.role == Role::Whole);
        // What a golden keeps of a solid can miss a small change that its parts show exactly.
        if has_other_numbers && !have_meshes(&before, &after) && is_uncut() {
            return Some(with_volume(shortened(self.written?), before.volume.zip(after.volume)));
        }
        let amounts_differ = sizes_differ(old, new, tolerance)
            || volumes_differ([(old, &before), (new, &after)], tolerance);
        // Solids that are meshed alike have the same chords, so chords excuse no gap.
        let [before, after] = match has_other_numbers {
            true => [before.without_chords(), after.without_chords()].map(Cow::Owned),
            false => [before, after],
        };
        if self.is_only_noise(&before, &after)
            || !amounts_differ && self.is_same_solid(&before, &after)
        {
            return self.into_rewritten(&before, &after);
        }
        if !amounts_differ && let Some(motion) = self.rigid_motion(&before, &after) {
            let details = wording::motion(&motion, old.place(), tolerance);
            return Some(Changed { change: Change::Moved, details, motion: Some(motion) });
        }
        Some(self.into_reshaped(&before, &after))
    }

    /// A place, a size and an opening may each be off by the tolerance, which adds up in the solid.
    fn is_only_noise(&self, before: &Net, after: &Net) -> bool {
        self.is_written_alike() && before.has_like_measures(after, 3.0 * self.tolerance)
    }

    fn is_same_solid(&self, before: &Net, after: &Net) -> bool {
        !places_differ(self.old, self.new, self.tolerance)
            && before.is_like(after, self.tolerance)
            && (self.parts_keep_shape() || self.is_confirmed(&DAffine3::IDENTITY, before, after))
    }

    fn rigid_motion(&self, before: &Net, after: &Net) -> Option<DAffine3> {
        let is_only_moved = self.written.as_ref().is_some_and(|it| it.change == Change::Moved);
        motion(before, after, self.body.as_ref(), self.tolerance)
            .filter(|motion| is_only_moved || self.is_confirmed(motion, before, after))
    }

    /// Solids that matched by their meshes need no more proof. Those that matched by measures do.
    fn is_confirmed(&self, motion: &DAffine3, before: &Net, after: &Net) -> bool {
        have_meshes(before, after) || bears_out(self.old, self.new, motion, self.tolerance)
    }

    /// The solid is the same, so whatever differs is no graver than a rewriting.
    fn into_rewritten(self, before: &Net, after: &Net) -> Option<Changed> {
        let parts_keep_shape = self.parts_keep_shape();
        let mut same = shortened(self.written?);
        same.details.extend(cut_words::foreign_chords(before, after).filter(|_| !parts_keep_shape));
        Some(Changed::new(same.change.min(Change::Rewritten), same.details))
    }

    fn into_reshaped(self, before: &Net, after: &Net) -> Changed {
        let parts_keep_shape = self.parts_keep_shape();
        let [old_kinds, new_kinds] =
            [self.old, self.new].map(|element| element.parts.iter().map(|part| &part.entity));
        let is_of_other_kinds = !old_kinds.eq(new_kinds);
        let mut details = self.written.map(|it| shortened(it).details).unwrap_or_default();
        let amount = cut_words::net_change(before, after).filter(|words| !details.contains(words));
        if amount.is_none() && (parts_keep_shape || is_of_other_kinds) {
            details.push(cut_words::surface_change(before, after, self.tolerance));
        } else if details.is_empty() {
            details.push("its parts leave another solid".into());
        }
        details.extend(amount);
        Changed::new(Change::Reshaped, details)
    }
}

fn have_meshes(before: &Net, after: &Net) -> bool {
    before.surface.is_some() && after.surface.is_some()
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
    old: &GoldenElement,
    new: &GoldenElement,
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
    old: &GoldenElement,
    new: &GoldenElement,
    body: Option<&Changed>,
    tolerance: f64,
) -> Option<Changed> {
    let in_place = paired_openings(&old.openings, &new.openings, tolerance);
    match body.and_then(|body| body.motion).filter(|_| !old.openings.is_empty()) {
        Some(_) if in_place.is_none() => {
            Some(Changed::new(Change::Reshaped, vec!["its openings stayed where they were".into()]))
        }
        Some(motion) if motion.matrix3 == DMat3::IDENTITY => {
            let along = old
                .openings
                .iter()
                .map(|opening| scaling::element(opening, 1.0, motion.translation));
            paired_openings(&Vec::from_iter(along), &new.openings, tolerance)
        }
        _ => in_place,
    }
}

/// Finds each opening again, and says how it has changed or that it is on one side only.
fn paired_openings(
    old: &[GoldenElement],
    new: &[GoldenElement],
    tolerance: f64,
) -> Option<Changed> {
    let is_alike = |old: &GoldenElement, new: &GoldenElement| {
        compare::bodies(&old.parts, &new.parts, tolerance).is_none()
    };
    let alike = |group: &mut Pairing<GoldenElement>| {
        group.alike(|opening| rank(opening.place()), compare::reach(tolerance), is_alike);
    };
    let nearest =
        |group: &mut Pairing<GoldenElement>| group.nearest(GoldenElement::place, f64::INFINITY);
    let mut pairing = Pairing::new(old, new);
    pairing.within(|opening| &opening.name, alike);
    // Those have not changed, so there is nothing to say of them.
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
        move |opening: &&GoldenElement| {
            Changed::new(Change::Reshaped, vec![format!("{verb} {}", cut_words::opening(opening))])
        }
    };
    changed
        .chain(pairing.old.iter().map(lone("loses")))
        .chain(pairing.new.iter().map(lone("gains")))
        .reduce(merged)
}
