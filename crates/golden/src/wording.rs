//! Puts differences into words. Lengths are in millimetres, as in a golden.

use glam::{DAffine3, DQuat, DVec3};
use ifclint_geometry::Dimension;
use ifclint_geometry::solid::{Form, Measures, Part, Placed, Profile, Role};
use ifclint_model::{Quantity, words};
use indexmap::IndexMap;

use super::tokens::{decimal, millimetres};
use super::{GoldenEntry, coincide, outline};

/// `column C-12`, or the GlobalId where there is no name.
pub(super) fn subject(entry: GoldenEntry) -> String {
    let name = words::clip(entry.name());
    let noun = words::noun(entry.entity());
    let subject = match entry.global_id() {
        Some(global_id) if name.is_empty() => format!("{noun} {}", words::clip(global_id)),
        Some(_) => format!("{noun} {name}"),
        None if name.is_empty() => format!("unnamed {}", entry.entity()),
        None => format!("profile {name}"),
    };
    words::printable(&subject).into_owned()
}

pub(super) fn whereabouts(entry: GoldenEntry) -> String {
    entry.element().map(|element| format!(" at {}", vector(element.place()))).unwrap_or_default()
}

pub(super) fn length(metres: f64) -> String {
    decimal(metres * 1e3, 3)
}

fn triple(vector: DVec3) -> String {
    format!("({})", vector.to_array().map(length).join(", "))
}

pub(super) fn vector(vector: DVec3) -> String {
    format!("{} mm", triple(vector))
}

/// `volume 0.06 -> 0.07 m³`, unless the two read the same.
pub(super) fn amount(name: &str, old: f64, new: f64, unit: &str) -> Option<String> {
    let [old, new] = [old, new].map(|it| words::rounded(it, 6));
    (old != new).then(|| format!("{name} {old} -> {new} {unit}"))
}

pub(super) fn part(part: &Part) -> String {
    match part.role {
        Role::Cut if part.form == Form::HalfSpace => "a clipping plane".into(),
        Role::Cut => format!("a cut by an {}", part.entity),
        Role::Whole | Role::Uncut => format!("an {}", part.entity),
    }
}

/// `gains an IfcFacetedBrep (3 times)`, for each kind of part.
pub(super) fn tally(verb: &str, parts: &[&Part]) -> Vec<String> {
    let mut counts = IndexMap::<_, usize>::new();
    parts.iter().for_each(|it| *counts.entry(part(it)).or_default() += 1);
    let words = |(part, count)| match count {
        1 => format!("{verb} {part}"),
        _ => format!("{verb} {part} ({})", words::counted(count, "time")),
    };
    counts.into_iter().map(words).collect()
}

/// A rigid motion, as it acts on something at `place`.
pub(super) fn motion(motion: &DAffine3, place: DVec3, tolerance: f64) -> Vec<String> {
    let rotation = DQuat::from_mat3(&motion.matrix3).normalize();
    let (axis, angle) = if rotation.w < 0.0 { -rotation } else { rotation }.to_axis_angle();
    let shift = motion.transform_point3(place) - place;
    let mut details = Vec::new();
    if angle > 0.0 {
        let axis = axis.to_array().map(|it| decimal(it, 3)).join(", ");
        details.push(format!("turned by {}° about ({axis})", decimal(angle.to_degrees(), 5)));
    }
    if details.is_empty() || shift.length() > tolerance {
        details.push(format!("moved by {}", vector(shift)));
    }
    details
}

fn dimensions(old: &[Dimension], new: &[Dimension], tolerance: f64) -> Vec<String> {
    let number = |dimension: &Dimension| match dimension.quantity {
        Some(Quantity::Length) => millimetres([dimension.value]),
        Some(Quantity::Angle) => decimal(dimension.value.to_degrees(), 5),
        _ => decimal(dimension.value, 7),
    };
    let unit = |dimension: &Dimension| match dimension.quantity {
        Some(Quantity::Length) => " mm",
        Some(Quantity::Angle) => "°",
        _ => "",
    };
    let [old, new] =
        [old, new].map(|all| all.iter().map(|it| (&it.name, it)).collect::<IndexMap<_, _>>());
    let added = new.keys().filter(|&name| !old.contains_key(name));
    let changes = old.keys().chain(added).filter_map(|name| {
        let change = match (old.get(name), new.get(name)) {
            (Some(old), Some(new))
                if old.quantity == new.quantity && (old.value - new.value).abs() <= tolerance =>
            {
                return None;
            }
            (Some(old), Some(new)) => format!("{} -> {}{}", number(old), number(new), unit(new)),
            (Some(old), None) => format!("{}{} -> unset", number(old), unit(old)),
            (None, new) => format!("unset -> {}{}", number(new?), unit(new?)),
        };
        Some(format!("{} {change}", words::clip(name)))
    });
    changes.collect()
}

fn profile_kind_or_dimensions(old: &Profile, new: &Profile, tolerance: f64) -> Vec<String> {
    if old.entity == new.entity {
        dimensions(&old.dimensions, &new.dimensions, tolerance)
    } else {
        vec![format!("{} -> {}", old.entity, new.entity)]
    }
}

/// How two profiles are written differently, whatever their shapes.
pub(super) fn profile_rewriting(old: &Profile, new: &Profile, tolerance: f64) -> Vec<String> {
    let mut details = profile_kind_or_dimensions(old, new, tolerance);
    if old.name != new.name {
        details.push(format!(
            "profile \"{}\" -> \"{}\"",
            words::clip(&old.name),
            words::clip(&new.name)
        ));
    }
    details
}

pub(super) fn profile_reshaping(old: &Profile, new: &Profile, tolerance: f64) -> Vec<String> {
    let mut details = profile_kind_or_dimensions(old, new, tolerance);
    let is_explained = old.entity == new.entity && !details.is_empty();
    match (old.definition, new.definition) {
        (None, Some(_)) => details.push("the outline can no longer be built".into()),
        (Some(_), None) => details.push("the outline can now be built".into()),
        _ if is_explained => {}
        (Some(_), Some(_)) => {
            details.push("defining values changed (no outline can be built)".into())
        }
        (None, None) => details.push(outline_change(old, new, tolerance)),
    }
    details
}

fn outline_change(old: &Profile, new: &Profile, tolerance: f64) -> String {
    let flat = DAffine3::IDENTITY;
    let centre = |profile: &Profile| {
        outline::bounds(&profile.outline).map(|it| it.centre()).unwrap_or_default()
    };
    let (from, to) = (centre(old), centre(new));
    let becomes = |scale: DVec3| {
        let frame = DAffine3::from_translation(to - from * scale) * DAffine3::from_scale(scale);
        outline::are_near((&old.outline, &frame), (&new.outline, &flat), tolerance)
    };
    let gap = outline::distance((&old.outline, &flat), (&new.outline, &flat), tolerance);
    let gap = words::rounded(gap * 1e3, 3);
    if becomes(DVec3::ONE) {
        format!("profile shifted by ({}, {}) mm", length(to.x - from.x), length(to.y - from.y))
    } else if becomes(DVec3::new(-1.0, 1.0, 1.0)) || becomes(DVec3::new(1.0, -1.0, 1.0)) {
        format!("profile mirrored, so the outline differs by up to {gap} mm")
    } else {
        format!("outline differs by up to {gap} mm")
    }
}

/// How two parts are written differently. Empty if they are written alike.
pub(super) fn rewriting(old: &Part, new: &Part, tolerance: f64) -> Vec<String> {
    if old.entity != new.entity {
        return vec![format!("{} -> {}", old.entity, new.entity)];
    }
    if old.form == Form::HalfSpace {
        return Vec::new();
    }
    let sections = || old.sections.iter().zip(&new.sections);
    let profiles =
        sections().flat_map(|(old, new)| profile_rewriting(&old.profile, &new.profile, tolerance));
    let mut details: Vec<_> =
        profiles.chain(dimensions(&old.dimensions, &new.dimensions, tolerance)).collect();
    let is_placed_alike =
        |(old, new): (&Placed, &Placed)| coincide::frames(&old.frame, &new.frame, tolerance);
    if !coincide::frames(&old.base(), &new.base(), tolerance) || !sections().all(is_placed_alike) {
        details.push("placed by other means".into());
    }
    match old.fingerprint.zip(new.fingerprint).map(|(old, new)| (old.structure, new.structure)) {
        Some((before, after)) if before != after && old.measures.is_some() => {
            let noun = if old.sections.is_empty() { "vertices" } else { "points on the path" };
            details.push(format!("{noun} {before} -> {after}"));
        }
        _ => {}
    }
    details
}

/// How two parts that do not coincide differ.
pub(super) fn reshaping(old: &Part, new: &Part, tolerance: f64) -> Vec<String> {
    let mut details = Vec::new();
    if old.entity != new.entity {
        details.push(format!("{} -> {}", old.entity, new.entity));
    }
    let Some((before, after)) = old.measures.zip(new.measures) else {
        details.extend(sections(old, new, tolerance));
        let is_unbuilt =
            |part: &Part| part.sections.iter().any(|it| it.profile.definition.is_some());
        match (old.form, new.form) {
            // The profile's own words have said so.
            _ if is_unbuilt(old) != is_unbuilt(new) && !details.is_empty() => {}
            (Form::NotEvaluated, Form::NotEvaluated) if details.is_empty() => details
                .push(format!("the values that define an {} changed (not evaluated)", new.entity)),
            (Form::NotEvaluated, Form::NotEvaluated) => {}
            (_, Form::NotEvaluated) => {
                details.push(format!("the {} is no longer evaluated", new.entity))
            }
            (Form::NotEvaluated, _) => details.push(format!("the {} is now evaluated", new.entity)),
            _ if details.is_empty() => {
                details.push(format!("the values that define an {} changed", new.entity))
            }
            _ => {}
        }
        return details;
    };
    // Of two kinds of item, one may be cut already and the other not, so the net solid must speak.
    if old.entity != new.entity {
        return details;
    }
    details.extend(sections(old, new, tolerance));
    details.extend(dimensions(&old.dimensions, &new.dimensions, tolerance));
    if details.is_empty() {
        details.extend((handedness(old) * handedness(new) < 0.0).then(|| "mirrored".into()));
        details.push(measured_change(&before, &after, tolerance));
    }
    details
}

/// Changes sign when a part is mirrored as a whole.
fn handedness(part: &Part) -> f64 {
    match (part.is_prism(), &part.sections[..]) {
        (true, [start, end]) => start.normal().dot(end.frame.translation - start.frame.translation),
        _ => part.base().matrix3.determinant(),
    }
}

fn sections(old: &Part, new: &Part, tolerance: f64) -> Vec<String> {
    let (before, after) = (old.sections.len(), new.sections.len());
    let are_alike = old.entity == new.entity && old.measures.is_some() == new.measures.is_some();
    if before != after && are_alike && before.min(after) > 0 {
        return vec![format!("sections {before} -> {after}")];
    }
    let mut details = Vec::new();
    for (index, (from, to)) in old.sections.iter().zip(&new.sections).enumerate() {
        let is_constant = |part: &Part| {
            part.sections.iter().take(3).all(|section| section.profile == part.sections[0].profile)
        };
        let needs_no_number = before <= 2 && is_constant(old) && is_constant(new);
        let prefix =
            if needs_no_number { String::new() } else { format!("section {}: ", index + 1) };
        let mut own = Vec::new();
        if !outline::same_shape(&from.profile, &to.profile, tolerance) {
            own = profile_reshaping(&from.profile, &to.profile, tolerance);
        }
        let shift = to.frame.translation - from.frame.translation;
        if (index == 0 || old.measures.is_none()) && shift.length() > tolerance {
            own.push(format!("origin moved by {}", vector(shift)));
        }
        details.extend(own.iter().map(|it| format!("{prefix}{it}")));
    }
    details
}

/// `box 6000 × 300 × 3000 -> 6000 × 300 × 1000 mm`
pub(super) fn resized(sizes: [DVec3; 2]) -> String {
    let [old, new] = sizes.map(|size| size.to_array().map(length).join(" × "));
    format!("box {old} -> {new} mm")
}

/// The most telling of the measures that differ.
fn measured_change(old: &Measures, new: &Measures, tolerance: f64) -> String {
    let sizes = [old, new].map(|it| it.bounds.size());
    if old.volume.is_some() != new.volume.is_some() {
        if new.volume.is_some() { "now encloses a volume" } else { "no longer encloses a volume" }
            .into()
    } else if !sizes[0].abs_diff_eq(sizes[1], tolerance) {
        resized(sizes)
    } else if !old.centroid.abs_diff_eq(new.centroid, tolerance) {
        format!("centroid moved by {}", vector(new.centroid - old.centroid))
    } else {
        let area = amount("surface", old.area, new.area, "m²");
        area.unwrap_or_else(|| "points moved within the same box".into())
    }
}
