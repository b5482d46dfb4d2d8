//! Puts into words what happened to openings, clipping planes and the solid that they leave.

use glam::DMat3;
use ifclint_geometry::solid::{Net, Part};
use ifclint_model::words;

use super::change::Changed;
use super::tokens::decimal;
use super::wording::{amount, length, resized};
use super::{GoldenElement, outline};

pub(super) fn opening(opening: &GoldenElement) -> String {
    match &*opening.name {
        "" => "an opening".into(),
        name => format!("opening {}", words::clip(name)),
    }
}

/// `opening Door hole moved 300 mm`
pub(super) fn opening_change(old: &GoldenElement, changed: &Changed) -> String {
    let mut details = changed.details.clone();
    if let Some(shift) = changed.motion.filter(|motion| motion.matrix3 == DMat3::IDENTITY) {
        details[0] = format!("moved {} mm", length(shift.translation.length()));
    }
    let link = if changed.motion.is_some() { " " } else { ": " };
    format!("{}{link}{}", opening(old), details.join(", "))
}

/// `clipping plane lowered 200 mm`, for two half spaces.
pub(super) fn clipping(old: &Part, new: &Part, tolerance: f64) -> Vec<String> {
    /// A plane whose normal rises by less than this is upright, and is not said to be lowered.
    const UPRIGHT: f64 = 0.1;
    let (before, after) = (old.base(), new.base());
    let is_reversed = before.z_axis.dot(after.z_axis) < 0.0;
    let tilt = before.z_axis.cross(after.z_axis).length().min(1.0).asin();
    let gap = (after.translation - before.translation).dot(before.z_axis);
    let mut changes = Vec::from_iter(is_reversed.then(|| "keeps its other side".to_owned()));
    if tilt > tolerance {
        changes.push(format!("tilted by {}°", decimal(tilt.to_degrees(), 3)));
    } else if gap.abs() > tolerance && before.z_axis.z.abs() < UPRIGHT {
        changes.push(format!("moved {} mm", length(gap.abs())));
    } else if gap.abs() > tolerance {
        let rise = gap / before.z_axis.z;
        changes.push(format!(
            "{} {} mm",
            if rise < 0.0 { "lowered" } else { "raised" },
            length(rise.abs())
        ));
    }
    match (old.sections.first(), new.sections.first()) {
        (Some(old), Some(new)) if outline::coincide(old, new, tolerance) => {}
        (Some(_), Some(_)) => changes.push("has another boundary".into()),
        (Some(_), None) => changes.push("loses its boundary".into()),
        (None, Some(_)) => changes.push("gains a boundary".into()),
        (None, None) => {}
    }
    changes.into_iter().map(|change| format!("clipping plane {change}")).collect()
}

pub(super) fn turned_inside_out(old: &[Part], new: &[Part]) -> Option<String> {
    let [before, after] =
        [old, new].map(|parts| parts.iter().filter(|it| it.is_inside_out).count());
    (before != after)
        .then(|| if before < after { "turned inside out" } else { "no longer inside out" }.into())
}

pub(super) fn net_change(old: &Net, new: &Net) -> Option<String> {
    match (old.volume, new.volume) {
        _ if new.bounds.is_none() => Some("nothing is left of it".into()),
        (Some(before), Some(after)) => amount("volume", before, after, "m³"),
        (Some(_), None) => Some("no longer encloses a volume".into()),
        (None, Some(_)) => Some("now encloses a volume".into()),
        (None, None) => amount("surface", old.area, new.area, "m²"),
    }
}

/// For two solids that differ although nothing else that was said shows how.
pub(super) fn surface_change(old: &Net, new: &Net, tolerance: f64) -> String {
    match old.bounds.zip(new.bounds).map(|(old, new)| [old.size(), new.size()]) {
        Some(sizes) if !sizes[0].abs_diff_eq(sizes[1], tolerance) => resized(sizes),
        _ => "its faces lie elsewhere".into(),
    }
}

/// Says how large a gap was excused, if plane faces were taken for the chords of curved ones.
pub(super) fn foreign_chords(old: &Net, new: &Net) -> Option<String> {
    /// In metres.
    const WORTH_SAYING: f64 = 1e-3;
    let sag = Some(old.chord_allowance(new))
        .filter(|&sag| sag > WORTH_SAYING.max(old.sag).max(new.sag))?;
    Some(format!("allowing for chords that sag by about {} mm", (sag * 1e3).round()))
}
