//! How the parts of a body, or a profile, differ from their counterparts.
//!
//! [`bodies`] pairs off the parts that have not changed, and then those that are only written
//! another way. If some are left, the body was regrouped, moved as a whole, or reshaped.
//! `coincide` says whether two parts are the same, and `wording` says how they are not.

use glam::{DAffine3, DMat3, DVec3};
use ifclint_geometry::Fingerprint;
use ifclint_geometry::solid::{Box3, Form, Part, Profile, Role};
use ifclint_model::message;

use super::change::{Change, Changed};
use super::coincide::{self, Shifted};
use super::pairing::{Pairing, rank};
use super::{cut_words, outline, wording};

/// This many parts of equal size are tried as the image of one part under a turn.
const MAX_TURNS: usize = 8;

/// How far apart the ranks of two things may be that are the same within the tolerance.
pub(super) fn reach(tolerance: f64) -> f64 {
    20.0 * tolerance
}

/// `None` if there is no difference.
pub(super) fn bodies(old: &[Part], new: &[Part], tolerance: f64) -> Option<Changed> {
    let mut pairing = Pairing::new(old, new);
    let is_same = |old: &_, new: &_| {
        wording::rewriting(old, new, tolerance).is_empty() && coincide::parts(old, new, tolerance)
    };
    pair_parts(&mut pairing, tolerance, is_same);
    // Those have not changed, so there is nothing to say of them.
    pairing.pairs.clear();
    pair_parts(&mut pairing, tolerance, |old, new| coincide::parts(old, new, tolerance));
    let rewritten =
        pairing.pairs.drain(..).flat_map(|(old, new)| wording::rewriting(old, new, tolerance));
    let mut rewritten: Vec<_> = rewritten.collect();
    if is_regrouped(&pairing, tolerance) {
        let [old, new] = [old, new].map(|it| message!("{count:# part|# parts}", count = it.len()));
        rewritten.push(wording::replaced(old, new));
    } else if !pairing.old.is_empty() || !pairing.new.is_empty() {
        return moved(old, new, tolerance).or_else(|| Some(reshaped(pairing, tolerance)));
    }
    (!rewritten.is_empty()).then(|| Changed::new(Change::Rewritten, rewritten))
}

/// Whether each part has a counterpart of its kind in its place. This is all that can be asked
/// after scaling, which loses fingerprints, and changes what is welded and what lies flush.
pub(super) fn are_roughly_alike<'p>(
    old: impl Iterator<Item = &'p Part>,
    new: impl Iterator<Item = &'p Part>,
    tolerance: f64,
) -> bool {
    let is_alike = |old: &Part, new: &Part| match old.form {
        Form::Prism | Form::HalfSpace => coincide::parts(old, new, tolerance),
        _ => old.rough_bounds().is_near(new.rough_bounds(), tolerance),
    };
    let mut pairing = Pairing::new(old, new);
    pairing.within(
        |part| (part.role, &part.entity),
        |group| group.alike(|part| rank(part.rough_bounds().centre()), reach(tolerance), is_alike),
    );
    pairing.old.is_empty() && pairing.new.is_empty()
}

fn pair_parts(
    pairing: &mut Pairing<Part>,
    tolerance: f64,
    is_alike: impl Fn(&Part, &Part) -> bool,
) {
    // Parts that are not evaluated often share one frame, and only their fingerprints differ.
    let rank = |part: &Part| match (part.measures, part.fingerprint) {
        (None, Some(print)) => rank(part.place()) + print.rank(),
        _ => rank(part.place()),
    };
    pairing.within(
        |part| part.role,
        |group| {
            let is_single = group.old.len() == 1 && group.new.len() == 1;
            group.alike(
                rank,
                if is_single { f64::INFINITY } else { 10.0 * reach(tolerance) },
                &is_alike,
            );
        },
    );
}

/// Whether what is left is one body that was split up, or several that were joined.
fn is_regrouped(left: &Pairing<Part>, tolerance: f64) -> bool {
    let is_whole = left.old.iter().chain(&left.new).all(|part| part.role == Role::Whole);
    let totals = || coincide::total(&left.old).zip(coincide::total(&left.new));
    is_whole
        && left.old.len() != left.new.len()
        && totals().is_some_and(|(old, new)| {
            coincide::boxes(&old, &new, tolerance)
                && coincide::volumes(&old, &new, tolerance)
                && coincide::moments(&old, &new, 2.0 * tolerance)
        })
}

/// The move, if one shift or turn takes every old part to a new one.
fn moved(old: &[Part], new: &[Part], tolerance: f64) -> Option<Changed> {
    let place = |parts| Part::rough_bounds_of(parts).map(Box3::centre).unwrap_or_default();
    let shift = DAffine3::from_translation(place(new) - place(old));
    let turns = likely_turns(old, new, tolerance)?;
    let motion = [shift].into_iter().chain(turns).find(|motion| {
        let shifted: Vec<_> = old.iter().map(|part| Shifted::new(part, motion)).collect();
        let is_turned = shifted.iter().any(|it| it.is_turned);
        let mut pairing = Pairing::new(shifted.iter().map(|it| &it.part), new);
        pair_parts(&mut pairing, tolerance, |old, new| {
            coincide::moved_parts(old, new, is_turned, tolerance)
        });
        pairing.old.is_empty() && pairing.new.is_empty()
    })?;
    Some(Changed::moved(place(old), motion, tolerance))
}

/// The turns that take the largest old part to a new one of its size, the likeliest first.
/// `None` if the old parts are all half spaces.
fn likely_turns(
    old: &[Part],
    new: &[Part],
    tolerance: f64,
) -> Option<impl Iterator<Item = DAffine3>> {
    let size = |part: &Part| part.measures.map_or(0.0, |it| it.area.sqrt());
    let largest = old
        .iter()
        .filter(|part| part.form != Form::HalfSpace)
        .max_by(|a, b| size(a).total_cmp(&size(b)))?;
    let images = new.iter().filter(|part| (size(part) - size(largest)).abs() <= reach(tolerance));
    // Among a stair's equal treads, the right one is as far from the middle as it was.
    let (radius, new_middle) = (largest.place().distance(middle(old)), middle(new));
    let misfit = |image: &Part| (image.place().distance(new_middle) - radius).abs();
    let mut images: Vec<_> = images.collect();
    images.sort_by(|a, b| misfit(a).total_cmp(&misfit(b)));
    let motions =
        images.into_iter().take(MAX_TURNS).map(|image| image.base() * largest.base().inverse());
    Some(motions.filter(move |motion| is_turn(motion.matrix3, tolerance)))
}

/// Whether a matrix rotates by a noticeable angle, and neither stretches nor mirrors.
fn is_turn(matrix: DMat3, tolerance: f64) -> bool {
    (matrix * matrix.transpose()).abs_diff_eq(DMat3::IDENTITY, tolerance)
        && matrix.determinant() > 0.0
        && !matrix.abs_diff_eq(DMat3::IDENTITY, tolerance / 100.0)
}

/// The mean place of the parts. Unlike the centre of their box, it turns with them.
fn middle(parts: &[Part]) -> DVec3 {
    let places = || parts.iter().filter(|part| part.form != Form::HalfSpace).map(Part::place);
    places().sum::<DVec3>() / places().count().max(1) as f64
}

fn reshaped(mut left: Pairing<Part>, tolerance: f64) -> Changed {
    let nearest = |group: &mut Pairing<Part>| group.nearest(Part::place, f64::INFINITY);
    left.within(|part| (part.role, &part.entity), nearest);
    left.within(|part| part.role == Role::Cut, nearest);
    let mut details = Vec::new();
    for &(before, after) in &left.pairs {
        let shift = DAffine3::from_translation(after.place() - before.place());
        let is_moved = before.role == after.role
            && coincide::parts(&Shifted::new(before, &shift).part, after, tolerance);
        if [before.form, after.form] == [Form::HalfSpace; 2] {
            details.extend(cut_words::clipping(before, after, tolerance));
        } else if is_moved {
            let (part, shift) = (wording::part(before), wording::vector(shift.translation));
            details.push(message!("{part} moved by {shift}", part, shift));
        } else if !coincide::parts(before, after, tolerance) || before.role == after.role {
            let own = wording::reshaping(before, after, tolerance).into_iter();
            details.extend(own.map(|detail| match before.role {
                Role::Cut => message!("in a cut, {detail}", detail),
                Role::Whole | Role::Uncut => detail,
            }));
        }
    }
    details.extend(wording::tally(&left.old).map(wording::loses));
    details.extend(wording::tally(&left.new).map(wording::gains));
    Changed::new(Change::Reshaped, details)
}

/// The middle of a profile's box, with its size as the height, to tell centred profiles apart.
pub(super) fn profile_place(profile: &Profile) -> DVec3 {
    match (outline::bounds(&profile.outline), profile.definition) {
        (Some(bounds), _) => bounds.centre().with_z(rank(bounds.size())),
        (None, print) => fingerprint_place(print.unwrap_or_default()),
    }
}

/// A point to stand for a profile that has no outline: the sum of the longest wave, which follows
/// large changes best.
fn fingerprint_place(print: Fingerprint) -> DVec3 {
    let [.., longest_wave] = print.sums;
    longest_wave.extend(0.0)
}

pub(super) fn profiles(old: &Profile, new: &Profile, tolerance: f64) -> Option<Changed> {
    if outline::same_shape(old, new, tolerance) {
        let details = wording::profile_rewriting(old, new, tolerance);
        return (!details.is_empty()).then(|| Changed::new(Change::Rewritten, details));
    }
    Some(Changed::new(Change::Reshaped, wording::profile_reshaping(old, new, tolerance)))
}
