//! How one element or profile differs from its counterpart.

use glam::{DAffine3, DMat3, DVec3};
use indexmap::IndexSet;

use super::coincide::{self, Shifted};
use super::pairing::{Pairing, rank};
use super::{Change, Element, outline, wording};
use crate::geometry::solid::{Part, Profile, Role};
use crate::words;

/// A difference gives this many details and counts the rest.
const MAX_DETAILS: usize = 8;
/// This many parts of equal size are tried as the image of one part under a turn.
const MAX_TURNS: usize = 8;

/// `None` if there is no difference.
pub(super) type Verdict = Option<(Change, Vec<String>)>;

/// How far apart the ranks of two things may be that are the same within the tolerance.
pub(super) fn reach(tolerance: f64) -> f64 {
    20.0 * tolerance
}

pub(super) fn elements(old: &Element, new: &Element, tolerance: f64) -> Verdict {
    let mut verdicts = vec![bodies(old, new, tolerance)];
    let mut note = |change, words| verdicts.push(Some((change, vec![words])));
    if old.openings != new.openings {
        note(Change::Reshaped, format!("openings {} -> {}", old.openings, new.openings));
    }
    if old.entity != new.entity {
        note(Change::Renamed, format!("class {} -> {}", old.entity, new.entity));
    }
    if old.name != new.name {
        note(Change::Renamed, format!("renamed to \"{}\"", words::clip(&new.name)));
    }
    let change = verdicts.iter().flatten().map(|(change, _)| *change).max()?;
    let details: IndexSet<_> = verdicts.into_iter().flatten().flat_map(|(_, it)| it).collect();
    let more = details.len().saturating_sub(MAX_DETAILS);
    let more = (more > 0).then(|| format!("and {} more", words::thousands(more)));
    Some((change, details.into_iter().take(MAX_DETAILS).chain(more).collect()))
}

fn bodies(old: &Element, new: &Element, tolerance: f64) -> Verdict {
    let mut pairing = Pairing::new(&old.parts, &new.parts);
    let is_same = |old: &_, new: &_| {
        wording::rewriting(old, new, tolerance).is_empty()
            && coincide::parts(old, new, false, tolerance)
    };
    pair_parts(&mut pairing, tolerance, is_same);
    pairing.pairs.clear();
    pair_parts(&mut pairing, tolerance, |old, new| coincide::parts(old, new, false, tolerance));
    let rewritten =
        pairing.pairs.drain(..).flat_map(|(old, new)| wording::rewriting(old, new, tolerance));
    let mut rewritten: Vec<_> = rewritten.collect();
    if is_regrouped(&pairing, tolerance) {
        let [old, new] = [old, new].map(|it| words::counted(it.parts.len(), "part"));
        rewritten.push(format!("{old} -> {new}"));
    } else if !pairing.old.is_empty() || !pairing.new.is_empty() {
        return moved(old, new, tolerance).or_else(|| reshaped(old, new, pairing, tolerance));
    }
    (!rewritten.is_empty()).then_some((Change::Rewritten, rewritten))
}

fn pair_parts(
    pairing: &mut Pairing<Part>,
    tolerance: f64,
    is_alike: impl Fn(&Part, &Part) -> bool,
) {
    // Parts that are not evaluated often share one frame, and only their fingerprints differ.
    let rank = |part: &Part| match (part.measures, part.fingerprint) {
        (None, Some(print)) => rank(part.place()) + print.sums[5].x,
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

/// Whether one shift or turn takes every old part to a new one.
fn moved(old: &Element, new: &Element, tolerance: f64) -> Verdict {
    let shift = DAffine3::from_translation(new.place() - old.place());
    let size = |part: &Part| part.measures.map_or(0.0, |it| it.area.sqrt());
    let largest = old.parts.iter().max_by(|a, b| size(a).total_cmp(&size(b)))?;
    let images = new.parts.iter().filter(|it| (size(it) - size(largest)).abs() <= reach(tolerance));
    let turns = images.take(MAX_TURNS).map(|image| image.base() * largest.base().inverse());
    let is_rigid = |motion: &DAffine3| {
        let squared = motion.matrix3 * motion.matrix3.transpose();
        squared.abs_diff_eq(DMat3::IDENTITY, tolerance) && motion.matrix3.determinant() > 0.0
    };
    let turns = turns
        .filter(|it| is_rigid(it) && !it.matrix3.abs_diff_eq(DMat3::IDENTITY, tolerance / 100.0));
    let motion = [shift].into_iter().chain(turns).find(|motion| {
        let shifted: Vec<_> = old.parts.iter().map(|part| Shifted::new(part, motion)).collect();
        let is_turned = shifted.iter().any(|it| it.is_turned);
        let mut pairing = Pairing::new(shifted.iter().map(|it| &it.part), &new.parts);
        pair_parts(&mut pairing, tolerance, |old, new| {
            coincide::parts(old, new, is_turned, tolerance)
        });
        pairing.old.is_empty() && pairing.new.is_empty()
    })?;
    Some((Change::Moved, wording::motion(&motion, old.place(), tolerance)))
}

fn reshaped(old: &Element, new: &Element, mut left: Pairing<Part>, tolerance: f64) -> Verdict {
    let nearest = |group: &mut Pairing<Part>| group.nearest(Part::place, f64::INFINITY);
    left.within(|part| (part.role, &part.entity), nearest);
    left.within(|part| part.role == Role::Cut, nearest);
    let mut details = Vec::new();
    for &(before, after) in &left.pairs {
        let shift = DAffine3::from_translation(after.place() - before.place());
        let is_moved = before.role == after.role
            && coincide::parts(&Shifted::new(before, &shift).part, after, false, tolerance);
        if is_moved {
            details.push(format!(
                "{} moved by {}",
                wording::part(before),
                wording::vector(shift.translation)
            ));
        } else if !coincide::parts(before, after, false, tolerance) || before.role == after.role {
            let prefix = if before.role == Role::Cut { "in a cut, " } else { "" };
            details.extend(
                wording::reshaping(before, after, tolerance)
                    .iter()
                    .map(|it| format!("{prefix}{it}")),
            );
        }
    }
    details.extend(wording::tally("loses", &left.old));
    details.extend(wording::tally("gains", &left.new));
    if let (Some(before), Some(after)) = (old.volume(), new.volume()) {
        details.extend(wording::amount("volume", before, after, "m³"));
    }
    if details.is_empty() {
        details.push("its parts are combined in another way".into());
    }
    Some((Change::Reshaped, details))
}

/// The middle of a profile's box, with its size as the height, to tell centred profiles apart.
pub(super) fn profile_place(profile: &Profile) -> DVec3 {
    match (outline::bounds(&profile.outline), profile.definition) {
        (Some(bounds), _) => bounds.centre().with_z(rank(bounds.size())),
        (None, print) => print.unwrap_or_default().sums[5].extend(0.0),
    }
}

pub(super) fn profiles(old: &Profile, new: &Profile, tolerance: f64) -> Verdict {
    if outline::same_shape(old, new, tolerance) {
        let details = wording::profile_rewriting(old, new, tolerance);
        return (!details.is_empty()).then_some((Change::Rewritten, details));
    }
    Some((Change::Reshaped, wording::profile_reshaping(old, new, tolerance)))
}
