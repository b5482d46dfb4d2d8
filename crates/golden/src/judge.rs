//! Decides what kind of change an element has.
//!
//! The parts and openings are compared first, and what differs there is kept as [`Evidence`].
//! Different parts may leave the same solid, so the net solids have the last word where both are
//! known: the element is rewritten, moved or reshaped. The evidence then supplies the details.

use glam::DAffine3;
use ifclint_geometry::solid::{Net, Part, Role};
use ifclint_model::{Message, message};

use super::change::{Change, Changed};
use super::solids::{
    are_combined_alike, bears_out, is_meshed_alike, motion, places_differ, sizes_differ,
    volumes_differ,
};
use super::{GoldenElement, compare, cut_words, openings, wording};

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
    let class = wording::reclassed(&old.entity, &new.entity);
    let names = class.into_iter().chain(wording::renamed(&old.name, &new.name));
    let changed = shapes.into_iter().chain([Changed::new(Change::Renamed, names.collect())]);
    changed.reduce(Changed::merged).filter(|changed| !changed.details.is_empty())
}

/// How the shapes differ, whatever the elements are called. `None` if they do not.
pub(super) fn shapes(old: &GoldenElement, new: &GoldenElement, tolerance: f64) -> Option<Changed> {
    let evidence = Evidence::gather(old, new, tolerance);
    if let Some(turned) = cut_words::turned_inside_out(&old.parts, &new.parts) {
        return evidence.into_inside_out(turned);
    }
    // Equal parts give an equal solid, whatever the last bit makes of their meshes.
    if evidence.is_written_alike() && are_combined_alike(old, new, tolerance) {
        return evidence.written;
    }
    match (old.solid(), new.solid()) {
        (Some(before), Some(after)) => evidence.judge_with_solids(&before, &after),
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

impl<'e> Evidence<'e> {
    fn gather(old: &'e GoldenElement, new: &'e GoldenElement, tolerance: f64) -> Self {
        let body = compare::bodies(&old.parts, &new.parts, tolerance);
        let openings = openings::compare(old, new, body.as_ref(), tolerance);
        let written = body.clone().into_iter().chain(openings).reduce(Changed::merged);
        Self { old, new, body, written, tolerance }
    }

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
        let changed = self.written.into_iter().chain(hidden).reduce(Changed::merged)?;
        let volumes = Part::volume_of(&old.parts).zip(Part::volume_of(&new.parts));
        Some(with_volume(changed.shortened(), volumes))
    }

    fn judge_with_solids(self, before: &Net, after: &Net) -> Option<Changed> {
        let Self { old, new, .. } = self;
        let has_other_numbers = !self.parts_keep_shape() && is_meshed_alike(old, new);
        if !has_other_numbers {
            return self.judge_by_solids([before, after], [before, after]);
        }
        // What a golden keeps of a solid can miss a small change that its parts show exactly.
        if !have_meshes(before, after) && is_uncut(old) {
            return Some(with_volume(self.written?.shortened(), before.volume.zip(after.volume)));
        }
        // Solids that are meshed alike have the same chords, so chords excuse no gap.
        self.judge_by_solids([before, after], [&before.without_chords(), &after.without_chords()])
    }

    /// The volumes of the `measured` solids are compared, and the faces of the other two.
    fn judge_by_solids(self, measured: [&Net; 2], [before, after]: [&Net; 2]) -> Option<Changed> {
        let has_like_amounts = self.has_like_amounts(measured);
        if self.is_only_noise(before, after)
            || has_like_amounts && self.is_same_solid(before, after)
        {
            return self.into_rewritten(before, after);
        }
        if has_like_amounts && let Some(motion) = self.rigid_motion(before, after) {
            return Some(Changed::moved(self.old.place(), motion, self.tolerance));
        }
        Some(self.into_reshaped(before, after))
    }

    fn has_like_amounts(&self, [before, after]: [&Net; 2]) -> bool {
        let &Self { old, new, tolerance, .. } = self;
        !sizes_differ(old, new, tolerance)
            && !volumes_differ([(old, before), (new, after)], tolerance)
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

    /// No solid shows which way its faces look, so none is asked.
    fn into_inside_out(self, turned: Message) -> Option<Changed> {
        let turned = Changed::new(Change::Reshaped, vec![turned]);
        [turned].into_iter().chain(self.written).reduce(Changed::merged).map(Changed::shortened)
    }

    /// The solid is the same, so whatever differs is no graver than a rewriting.
    fn into_rewritten(self, before: &Net, after: &Net) -> Option<Changed> {
        let parts_keep_shape = self.parts_keep_shape();
        let mut same = self.written?.shortened();
        same.details.extend(cut_words::foreign_chords(before, after).filter(|_| !parts_keep_shape));
        Some(Changed::new(same.change.min(Change::Rewritten), same.details))
    }

    fn into_reshaped(self, before: &Net, after: &Net) -> Changed {
        let parts_keep_shape = self.parts_keep_shape();
        let [old_kinds, new_kinds] =
            [self.old, self.new].map(|element| element.parts.iter().map(|part| &part.entity));
        let is_of_other_kinds = !old_kinds.eq(new_kinds);
        let mut details = self.written.map(|it| it.shortened().details).unwrap_or_default();
        let amount =
            cut_words::net_change(before, after).filter(|amount| !details.contains(amount));
        if amount.is_none() && (parts_keep_shape || is_of_other_kinds) {
            details.push(cut_words::surface_change(before, after, self.tolerance));
        } else if details.is_empty() {
            details.push(message!("its parts leave another solid"));
        }
        details.extend(amount);
        Changed::new(Change::Reshaped, details)
    }
}

fn is_uncut(element: &GoldenElement) -> bool {
    element.openings.is_empty() && element.parts.iter().all(|part| part.role == Role::Whole)
}

fn have_meshes(before: &Net, after: &Net) -> bool {
    before.surface.is_some() && after.surface.is_some()
}

fn with_volume(mut changed: Changed, volumes: Option<(f64, f64)>) -> Changed {
    if changed.change == Change::Reshaped {
        changed.motion = None;
        changed.details.extend(volumes.and_then(|(old, new)| wording::volume(old, new)));
        if changed.details.is_empty() {
            changed.details.push(message!("its parts are combined in another way"));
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
    let detail = match (&old.definition, &new.definition) {
        _ if old.unsubtracted != new.unsubtracted => {
            message!("openings {old} -> {new}", old = old.unsubtracted, new = new.unsubtracted)
        }
        _ if !is_written_alike => return None,
        (Some(before), Some(after)) if has_booleans && !before.matches(after, tolerance) => {
            message!("its parts are combined in another way (not evaluated)")
        }
        (None, Some(_)) => message!("its net solid is no longer evaluated"),
        (Some(_), None) => message!("its net solid is now evaluated"),
        _ => return None,
    };
    Some(Changed::new(Change::Reshaped, vec![detail]))
}
