//! The tests that `judge` adds to the comparison of two net solids.
//!
//! That comparison allows for chords, and may have only the few measures of a stored golden. These
//! use what the parts and openings know more exactly, to catch what it would let through.

use glam::{DAffine3, DMat3};
use ifclint_geometry::Fingerprint;
use ifclint_geometry::solid::{Form, Measures, Net, Part, Placed, Role};

use super::change::Changed;
use super::{GoldenElement, coincide};

/// Whether the two differ in no more than their numbers. Their curved faces then have the same
/// chords, so that these are no excuse for a gap between them.
pub(super) fn is_meshed_alike(old: &GoldenElement, new: &GoldenElement) -> bool {
    /// In radians. A path that changes a little tilts its first section a little.
    const PARALLEL: f64 = 0.01;
    let starts_alike = |(old, new): (&Placed, &Placed)| {
        old.profile.entity == new.profile.entity
            && old.profile.outline.pairs_with(&new.profile.outline)
            && old.frame.matrix3.abs_diff_eq(new.frame.matrix3, PARALLEL)
    };
    let are_alike = |(old, new): (&Part, &Part)| {
        old.entity == new.entity
            && old.form != Form::Defined
            && old.sections.first().zip(new.sections.first()).is_none_or(starts_alike)
    };
    old.all_parts().count() == new.all_parts().count()
        && old.all_parts().zip(new.all_parts()).all(are_alike)
}

/// Whether it is known that both have the same booleans, and so do their openings.
pub(super) fn are_combined_alike(old: &GoldenElement, new: &GoldenElement, tolerance: f64) -> bool {
    let is_plain = |element: &GoldenElement| element.parts.iter().all(|it| it.role == Role::Whole);
    let have_one_recipe =
        |(old, new): (&GoldenElement, &GoldenElement)| match (&old.recipe, &new.recipe) {
            (Some(before), Some(after)) => before.matches(after, tolerance),
            _ => is_plain(old) && is_plain(new),
        };
    old.unsubtracted == new.unsubtracted
        && [(old, new)]
            .into_iter()
            .chain(old.openings.iter().zip(&new.openings))
            .all(have_one_recipe)
}

/// Two sweeps that nothing cuts have exact measures, which need no allowance for chords.
fn lone_sweeps<'e>(old: &'e GoldenElement, new: &'e GoldenElement) -> Option<[&'e Measures; 2]> {
    let measures = |element: &'e GoldenElement| match &element.parts[..] {
        [part] if element.openings.is_empty() && part.sections.iter().any(is_curved) => {
            part.measures.as_ref()
        }
        _ => None,
    };
    Some([measures(old)?, measures(new)?])
}

fn is_curved(section: &Placed) -> bool {
    section.profile.outline.segments().any(|segment| segment.sweep() > 0.0)
}

pub(super) fn places_differ(old: &GoldenElement, new: &GoldenElement, tolerance: f64) -> bool {
    lone_sweeps(old, new).is_some_and(|[old, new]| {
        !coincide::boxes(old, new, tolerance)
            || !coincide::moments(old, new, coincide::leeway(old, tolerance))
    })
}

pub(super) fn sizes_differ(old: &GoldenElement, new: &GoldenElement, tolerance: f64) -> bool {
    lone_sweeps(old, new).is_some_and(|[old, new]| !coincide::amounts(old, new, tolerance))
}

/// Where both have true curves, only the chords of what is cut can excuse a difference.
pub(super) fn volumes_differ(sides: [(&GoldenElement, &Net); 2], tolerance: f64) -> bool {
    let [old, new] = sides.map(|(element, net)| {
        let is_exact = |part: &Part| part.role == Role::Whole && part.form != Form::Defined;
        let has_closed_form =
            element.openings.is_empty() && matches!(&element.parts[..], [part] if is_exact(part));
        let error = net.area * (tolerance + if has_closed_form { 0.0 } else { net.sag });
        Some((net.volume.filter(|_| net.sag > 0.0)?, error))
    });
    old.zip(new).is_some_and(|((old_volume, old_error), (new_volume, new_error))| {
        (old_volume - new_volume).abs() > old_error + new_error
    })
}

/// Whether `motion` really takes one element to the other. The measures in a golden miss holes that
/// are turned about their common middle, and most of what happens under a turn. So this compares
/// meshes, or else where the openings went.
pub(super) fn bears_out(
    old: &GoldenElement,
    new: &GoldenElement,
    motion: &DAffine3,
    tolerance: f64,
) -> bool {
    let meshed =
        old.meshed_solid(tolerance).and_then(|before| Some((before, new.meshed_solid(tolerance)?)));
    if let Some((before, after)) = meshed {
        return before.becomes(motion, &after, tolerance);
    }
    let places = |element: &GoldenElement, motion: &DAffine3| {
        let parts = element.openings.iter().flat_map(|opening| &opening.parts);
        Fingerprint::of_points(&Vec::from_iter(parts.map(|it| motion.transform_point3(it.place()))))
    };
    motion.matrix3 == DMat3::IDENTITY
        || places(old, motion).matches(&places(new, &DAffine3::IDENTITY), tolerance)
}

/// The rigid motion that takes one solid to the other: that of its parts, or else that of its box.
pub(super) fn motion(
    old: &Net,
    new: &Net,
    body: Option<&Changed>,
    tolerance: f64,
) -> Option<DAffine3> {
    let shift = old.bounds.zip(new.bounds).map(|(old, new)| new.centre() - old.centre());
    let shift = shift.filter(|shift| shift.length() > tolerance).map(DAffine3::from_translation);
    let mut motions = body.and_then(|body| body.motion).into_iter().chain(shift);
    motions.find(|motion| old.becomes(motion, new, tolerance))
}
