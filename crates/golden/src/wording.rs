//! What is said of differences in parts and profiles. Lengths are in millimetres, as in a golden.

use glam::{DAffine3, DVec3};
use ifclint_geometry::Dimension;
use ifclint_geometry::solid::{Form, Measures, Part, Placed, Profile, Role};
use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, Quantity, message};
use indexmap::{IndexMap, IndexSet};

use super::{GoldenEntry, coincide, outline, tokens};

/// `column C-12`, or the GlobalId where there is no name.
pub(super) fn subject(entry: GoldenEntry) -> Message {
    let (entity, name) = (entry.entity(), Value::clipped(entry.label()));
    match entry {
        GoldenEntry::Profile(profile) if profile.name.is_empty() => {
            message!("unnamed {entity}", entity)
        }
        GoldenEntry::Profile(_) => message!("profile {name}", name),
        _ => {
            // Without quotation marks, a name of several words would run into the noun.
            let has_words = entry.label().contains(' ');
            let name = if has_words { Value::quoted(entry.label()) } else { name };
            message!("{noun} {name}", noun = Value::noun(entity), name)
        }
    }
}

/// Each detail once, and beyond `limit` only their count.
pub(super) fn first_distinct(
    details: impl IntoIterator<Item = Message>,
    limit: usize,
) -> Vec<Message> {
    let details = IndexSet::<Message>::from_iter(details);
    let more = details.len().saturating_sub(limit);
    let more = (more > 0).then(|| message!("and {more} more", more));
    details.into_iter().take(limit).chain(more).collect()
}

/// Rounded as in a golden, so that a message agrees with the unified diff below it.
pub(super) fn decimal(number: f64, places: usize) -> Value {
    Value::decimal(tokens::decimal(number, places).parse().unwrap_or(number), places)
}

pub(super) fn length(metres: f64) -> Value {
    decimal(metres * 1e3, 3)
}

pub(super) fn triple(vector: DVec3) -> Message {
    let numbers = Value::joined(vector.to_array().map(|it| decimal(it, 3)), Joint::Comma);
    message!("({numbers})", numbers)
}

pub(super) fn vector(metres: DVec3) -> Message {
    message!("{vector} mm", vector = triple(metres * 1e3))
}

pub(super) fn replaced(old: impl Into<Value>, new: impl Into<Value>) -> Message {
    message!("{old} -> {new}", old = old.into(), new = new.into())
}

pub(super) fn reclassed(old: &str, new: &str) -> Option<Message> {
    (old != new).then(|| message!("class {old} -> {new}", old, new))
}

pub(super) fn renamed(old: &str, new: &str) -> Option<Message> {
    (old != new).then(|| message!("renamed to {name}", name = Value::quoted(new)))
}

/// Unless they are the same in the digits that are shown.
fn amounts(old: f64, new: f64) -> Option<[Value; 2]> {
    Some([old, new].map(|it| Value::significant(it, 6))).filter(|[old, new]| old != new)
}

pub(super) fn volume(old: f64, new: f64) -> Option<Message> {
    amounts(old, new).map(|[old, new]| message!("volume {old} -> {new} m³", old, new))
}

pub(super) fn surface(old: f64, new: f64) -> Option<Message> {
    amounts(old, new).map(|[old, new]| message!("surface {old} -> {new} m²", old, new))
}

pub(super) fn enclosure(old: Option<f64>, new: Option<f64>) -> Option<Message> {
    match (old, new) {
        (Some(_), None) => Some(message!("no longer encloses a volume")),
        (None, Some(_)) => Some(message!("now encloses a volume")),
        _ => None,
    }
}

pub(super) fn part(part: &Part) -> Message {
    let entity = &part.entity;
    match part.role {
        Role::Cut if part.form == Form::HalfSpace => message!("a clipping plane"),
        Role::Cut => message!("a cut by an {entity}", entity),
        Role::Whole | Role::Uncut => message!("an {entity}", entity),
    }
}

pub(super) fn loses(thing: Message) -> Message {
    message!("loses {thing}", thing)
}

pub(super) fn gains(thing: Message) -> Message {
    message!("gains {thing}", thing)
}

/// `an IfcFacetedBrep (3 times)`, for each kind of part.
pub(super) fn tally(parts: &[&Part]) -> impl Iterator<Item = Message> {
    let mut counts = IndexMap::<_, usize>::new();
    parts.iter().for_each(|it| *counts.entry(part(it)).or_default() += 1);
    counts.into_iter().map(|(part, count)| match count {
        1 => part,
        _ => message!("{part} ({count:# time|# times})", part, count),
    })
}

fn dimensions(old: &[Dimension], new: &[Dimension], tolerance: f64) -> Vec<Message> {
    let shown = |dimension: &Dimension| match dimension.quantity {
        Some(Quantity::Length) => (decimal(dimension.value * 1e3, tokens::LENGTH_DECIMALS), " mm"),
        Some(Quantity::Angle) => (decimal(dimension.value.to_degrees(), 5), "°"),
        _ => (decimal(dimension.value, 7), ""),
    };
    let is_same = |(old, new): (&&Dimension, &&Dimension)| {
        old.quantity == new.quantity && (old.value - new.value).abs() <= tolerance
    };
    let [old, new] =
        [old, new].map(|all| all.iter().map(|it| (&it.name, it)).collect::<IndexMap<_, _>>());
    let added = new.keys().filter(|&name| !old.contains_key(name));
    let changes = old.keys().chain(added).filter_map(|name| {
        let (old, new) = (old.get(name), new.get(name));
        if old.zip(new).is_some_and(is_same) {
            return None;
        }
        let name = Value::clipped(name);
        Some(match [old, new].map(|side| side.copied().map(shown)) {
            [Some((old, _)), Some((new, unit))] => {
                message!("{name} {old} -> {new}{unit}", name, old, new, unit)
            }
            [Some((old, unit)), None] => message!("{name} {old}{unit} -> unset", name, old, unit),
            [None, Some((new, unit))] => message!("{name} unset -> {new}{unit}", name, new, unit),
            [None, None] => return None,
        })
    });
    changes.collect()
}

fn profile_kind_or_dimensions(old: &Profile, new: &Profile, tolerance: f64) -> Vec<Message> {
    if old.entity == new.entity {
        dimensions(&old.dimensions, &new.dimensions, tolerance)
    } else {
        vec![replaced(&old.entity, &new.entity)]
    }
}

/// How two profiles are written differently, whatever their shapes.
pub(super) fn profile_rewriting(old: &Profile, new: &Profile, tolerance: f64) -> Vec<Message> {
    let mut details = profile_kind_or_dimensions(old, new, tolerance);
    if old.name != new.name {
        let [old, new] = [old, new].map(|profile| Value::quoted(&profile.name));
        details.push(message!("profile {old} -> {new}", old, new));
    }
    details
}

pub(super) fn profile_reshaping(old: &Profile, new: &Profile, tolerance: f64) -> Vec<Message> {
    let mut details = profile_kind_or_dimensions(old, new, tolerance);
    let is_explained = old.entity == new.entity && !details.is_empty();
    match (old.definition, new.definition) {
        (None, Some(_)) => details.push(message!("the outline can no longer be built")),
        (Some(_), None) => details.push(message!("the outline can now be built")),
        _ if is_explained => {}
        (Some(_), Some(_)) => {
            details.push(message!("defining values changed (no outline can be built)"))
        }
        (None, None) => details.push(outline_change(old, new, tolerance)),
    }
    details
}

fn outline_change(old: &Profile, new: &Profile, tolerance: f64) -> Message {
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
    let gap = Value::significant(gap * 1e3, 3);
    if becomes(DVec3::ONE) {
        let [x, y] = (to - from).truncate().to_array().map(length);
        message!("profile shifted by ({x}, {y}) mm", x, y)
    } else if becomes(DVec3::new(-1.0, 1.0, 1.0)) || becomes(DVec3::new(1.0, -1.0, 1.0)) {
        message!("profile mirrored, so the outline differs by up to {gap} mm", gap)
    } else {
        message!("outline differs by up to {gap} mm", gap)
    }
}

/// How two parts are written differently. Empty if they are written alike.
pub(super) fn rewriting(old: &Part, new: &Part, tolerance: f64) -> Vec<Message> {
    if old.entity != new.entity {
        return vec![replaced(&old.entity, &new.entity)];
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
        details.push(message!("placed by other means"));
    }
    match old.fingerprint.zip(new.fingerprint).map(|(old, new)| (old.structure, new.structure)) {
        Some((before, after)) if before != after && old.measures.is_some() => {
            let [old_count, new_count] = [before, after].map(|count| Value::Integer(count as i64));
            details.push(match old.sections.is_empty() {
                true => message!("vertices {old_count} -> {new_count}", old_count, new_count),
                false => {
                    message!("points on the path {old_count} -> {new_count}", old_count, new_count)
                }
            });
        }
        _ => {}
    }
    details
}

/// How two parts that do not coincide differ.
pub(super) fn reshaping(old: &Part, new: &Part, tolerance: f64) -> Vec<Message> {
    let mut details = Vec::new();
    if old.entity != new.entity {
        details.push(replaced(&old.entity, &new.entity));
    }
    let Some((before, after)) = old.measures.zip(new.measures) else {
        details.extend(sections(old, new, tolerance));
        let is_unbuilt =
            |part: &Part| part.sections.iter().any(|it| it.profile.definition.is_some());
        let entity = &new.entity;
        match (old.form, new.form) {
            // The profile's own words have said so.
            _ if is_unbuilt(old) != is_unbuilt(new) && !details.is_empty() => {}
            (Form::NotEvaluated, Form::NotEvaluated) if details.is_empty() => details.push(
                message!("the values that define an {entity} changed (not evaluated)", entity),
            ),
            (Form::NotEvaluated, Form::NotEvaluated) => {}
            (_, Form::NotEvaluated) => {
                details.push(message!("the {entity} is no longer evaluated", entity))
            }
            (Form::NotEvaluated, _) => {
                details.push(message!("the {entity} is now evaluated", entity))
            }
            _ if details.is_empty() => {
                details.push(message!("the values that define an {entity} changed", entity))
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
        details.extend((handedness(old) * handedness(new) < 0.0).then(|| message!("mirrored")));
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

fn sections(old: &Part, new: &Part, tolerance: f64) -> Vec<Message> {
    let (before, after) = (old.sections.len(), new.sections.len());
    let are_alike = old.entity == new.entity && old.measures.is_some() == new.measures.is_some();
    if before != after && are_alike && before.min(after) > 0 {
        let [before, after] = [before, after].map(|count| Value::Integer(count as i64));
        return vec![message!("sections {before} -> {after}", before, after)];
    }
    let mut details = Vec::new();
    for (index, (from, to)) in old.sections.iter().zip(&new.sections).enumerate() {
        let is_constant = |part: &Part| {
            part.sections.iter().take(3).all(|section| section.profile == part.sections[0].profile)
        };
        let needs_no_number = before <= 2 && is_constant(old) && is_constant(new);
        let mut own = Vec::new();
        if !outline::same_shape(&from.profile, &to.profile, tolerance) {
            own = profile_reshaping(&from.profile, &to.profile, tolerance);
        }
        let shift = to.frame.translation - from.frame.translation;
        if (index == 0 || old.measures.is_none()) && shift.length() > tolerance {
            own.push(message!("origin moved by {shift}", shift = vector(shift)));
        }
        let number = &Value::Integer(index as i64 + 1);
        details.extend(own.into_iter().map(|detail| match needs_no_number {
            true => detail,
            false => message!("section {number}: {detail}", number, detail),
        }));
    }
    details
}

/// `box 6000 × 300 × 3000 -> 6000 × 300 × 1000 mm`
pub(super) fn resized(sizes: [DVec3; 2]) -> Message {
    let sizes = sizes.map(|size| size.to_array().map(length));
    let [old, new] = sizes.map(|[x, y, z]| message!("{x} × {y} × {z}", x, y, z));
    message!("box {old} -> {new} mm", old, new)
}

/// The most telling of the measures that differ.
fn measured_change(old: &Measures, new: &Measures, tolerance: f64) -> Message {
    let sizes = [old, new].map(|it| it.bounds.size());
    if let Some(enclosure) = enclosure(old.volume, new.volume) {
        enclosure
    } else if !sizes[0].abs_diff_eq(sizes[1], tolerance) {
        resized(sizes)
    } else if !old.centroid.abs_diff_eq(new.centroid, tolerance) {
        message!("centroid moved by {shift}", shift = vector(new.centroid - old.centroid))
    } else {
        surface(old.area, new.area).unwrap_or(message!("points moved within the same box"))
    }
}
