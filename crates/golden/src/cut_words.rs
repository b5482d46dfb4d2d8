//! What is said of clipping planes, and of the solid that cuts leave.

use std::cmp::Ordering;

use ifclint_geometry::solid::{Net, Part};
use ifclint_model::message::Value;
use ifclint_model::{Message, message};

use super::outline;
use super::wording::{decimal, enclosure, length, resized, surface, volume};

/// `clipping plane lowered 200 mm`, for two half spaces.
pub(super) fn clipping(old: &Part, new: &Part, tolerance: f64) -> Vec<Message> {
    /// A plane whose normal rises by less than this is upright, and is not said to be lowered.
    const UPRIGHT: f64 = 0.1;
    let (before, after) = (old.base(), new.base());
    let is_reversed = before.z_axis.dot(after.z_axis) < 0.0;
    let tilt = before.z_axis.cross(after.z_axis).length().min(1.0).asin();
    let gap = (after.translation - before.translation).dot(before.z_axis);
    let mut changes =
        Vec::from_iter(is_reversed.then(|| message!("clipping plane keeps its other side")));
    if tilt > tolerance {
        changes.push(message!(
            "clipping plane tilted by {angle}°",
            angle = decimal(tilt.to_degrees(), 3)
        ));
    } else if gap.abs() > tolerance && before.z_axis.z.abs() < UPRIGHT {
        changes.push(message!("clipping plane moved {gap} mm", gap = length(gap.abs())));
    } else if gap.abs() > tolerance {
        let rise = gap / before.z_axis.z;
        let height = length(rise.abs());
        changes.push(match rise < 0.0 {
            true => message!("clipping plane lowered {height} mm", height),
            false => message!("clipping plane raised {height} mm", height),
        });
    }
    match (old.sections.first(), new.sections.first()) {
        (Some(old), Some(new)) if outline::coincide(old, new, tolerance) => {}
        (Some(_), Some(_)) => changes.push(message!("clipping plane has another boundary")),
        (Some(_), None) => changes.push(message!("clipping plane loses its boundary")),
        (None, Some(_)) => changes.push(message!("clipping plane gains a boundary")),
        (None, None) => {}
    }
    changes
}

pub(super) fn turned_inside_out(old: &[Part], new: &[Part]) -> Option<Message> {
    let [before, after] =
        [old, new].map(|parts| parts.iter().filter(|it| it.is_inside_out).count());
    match before.cmp(&after) {
        Ordering::Less => Some(message!("turned inside out")),
        Ordering::Equal => None,
        Ordering::Greater => Some(message!("no longer inside out")),
    }
}

pub(super) fn net_change(old: &Net, new: &Net) -> Option<Message> {
    match (old.volume, new.volume) {
        _ if new.bounds.is_none() => Some(message!("nothing is left of it")),
        (Some(before), Some(after)) => volume(before, after),
        (None, None) => surface(old.area, new.area),
        (before, after) => enclosure(before, after),
    }
}

/// For two solids that differ although nothing else that was said shows how.
pub(super) fn surface_change(old: &Net, new: &Net, tolerance: f64) -> Message {
    match old.bounds.zip(new.bounds).map(|(old, new)| [old.size(), new.size()]) {
        Some(sizes) if !sizes[0].abs_diff_eq(sizes[1], tolerance) => resized(sizes),
        _ => message!("its faces lie elsewhere"),
    }
}

/// Says how large a gap was excused, if plane faces were taken for the chords of curved ones.
pub(super) fn foreign_chords(old: &Net, new: &Net) -> Option<Message> {
    /// In metres.
    const WORTH_SAYING: f64 = 1e-3;
    let sag = Some(old.chord_allowance(new))
        .filter(|&sag| sag > WORTH_SAYING.max(old.sag).max(new.sag))?;
    Some(message!(
        "allowing for chords that sag by about {sag} mm",
        sag = Value::decimal(sag * 1e3, 0)
    ))
}
