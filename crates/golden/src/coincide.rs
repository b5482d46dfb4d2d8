//! Whether two parts fill the same space, however each is written.
//!
//! [`parts`] decides. It compares the measures first, and then the most exact thing that both parts
//! have: their sections, a fingerprint of their points, or only their moments.

use glam::{DAffine3, DMat3, DVec3};
use ifclint_geometry::solid::{Form, Measures, Part, Placed};

use super::outline;

/// Sections whose planes are this many radians apart cut a body differently, not wrongly.
const ASKEW: f64 = 0.02;

/// A part after a rigid motion.
pub(super) struct Shifted {
    pub part: Part,
    /// Its box, spread and corners were measured along axes that no longer apply.
    pub is_turned: bool,
}

impl Shifted {
    pub fn new(part: &Part, motion: &DAffine3) -> Self {
        let mut part = part.clone();
        part.frame = part.frame.map(|frame| *motion * frame);
        part.sections.iter_mut().for_each(|section| section.frame = *motion * section.frame);
        if let Some(measures) = &mut part.measures {
            measures.centroid = motion.transform_point3(measures.centroid);
            measures.bounds.min += motion.translation;
            measures.bounds.max += motion.translation;
        }
        Self { part, is_turned: motion.matrix3 != DMat3::IDENTITY }
    }
}

pub(super) fn parts(old: &Part, new: &Part, tolerance: f64) -> bool {
    moved_parts(old, new, false, tolerance)
}

/// `old` is the part of a [`Shifted`], and `is_turned` is what that says of it.
pub(super) fn moved_parts(old: &Part, new: &Part, is_turned: bool, tolerance: f64) -> bool {
    if [old.form, new.form] == [Form::HalfSpace; 2] {
        let (before, after) = (old.base(), new.base());
        return before.z_axis.abs_diff_eq(after.z_axis, tolerance)
            && (after.translation - before.translation).dot(before.z_axis).abs() <= tolerance
            && sections(old.sections.iter(), &new.sections, tolerance);
    }
    let (Some(before), Some(after)) = (&old.measures, &new.measures) else {
        let prints = old.fingerprint.zip(new.fingerprint);
        return old.form == new.form
            && old.entity == new.entity
            && prints.is_some_and(|(old, new)| old.matches(&new, tolerance))
            && frames(&old.base(), &new.base(), tolerance)
            && sections(old.sections.iter(), &new.sections, tolerance);
    };
    let has_other_box = !is_turned && !boxes(before, after, tolerance);
    if has_other_box || !amounts(before, after, tolerance) {
        return false;
    }
    let has_like_sections = are_cut_alike(old, new);
    if has_like_sections
        && !sections(old.sections.iter(), &new.sections, tolerance)
        && !sections(old.sections.iter().rev(), &new.sections, tolerance)
    {
        return false;
    }
    if has_like_sections && old.is_prism() && new.is_prism() {
        return true;
    }
    if is_turned {
        let structure = |part: &Part| part.fingerprint.map(|it| it.structure);
        let is_like =
            has_like_sections || old.sections.is_empty() && structure(old) == structure(new);
        return is_like && before.centroid.distance(after.centroid) <= leeway(before, tolerance);
    }
    // Where both have the same points to show, those decide, and the moments only back them up.
    let prints = if has_like_sections {
        old.fingerprint.zip(new.fingerprint)
    } else {
        old.corners().zip(new.corners())
    };
    match prints.filter(|(old, new)| old.structure == new.structure) {
        Some((old, new)) => {
            old.matches(&new, tolerance) && moments(before, after, leeway(before, tolerance))
        }
        None => area_matches(before, after, tolerance) && moments(before, after, 2.0 * tolerance),
    }
}

fn are_cut_alike(old: &Part, new: &Part) -> bool {
    let Some(first) = old.sections.first() else { return false };
    let is_parallel = |other: &Placed| first.normal().cross(other.normal()).length() < ASKEW;
    new.sections.iter().any(is_parallel)
}

fn sections<'a>(
    old: impl ExactSizeIterator<Item = &'a Placed>,
    new: &[Placed],
    tolerance: f64,
) -> bool {
    old.len() == new.len() && old.zip(new).all(|(old, new)| outline::coincide(old, new, tolerance))
}

/// Axes are compared by where they point at one metre.
pub(super) fn frames(old: &DAffine3, new: &DAffine3, tolerance: f64) -> bool {
    old.abs_diff_eq(*new, tolerance)
}

pub(super) fn boxes(old: &Measures, new: &Measures, tolerance: f64) -> bool {
    old.bounds.is_near(new.bounds, tolerance)
}

/// A skin one tolerance thick is as much as a volume may gain or lose.
pub(super) fn volumes(old: &Measures, new: &Measures, tolerance: f64) -> bool {
    match (old.volume, new.volume) {
        (Some(before), Some(after)) => (before - after).abs() <= tolerance * old.area.max(new.area),
        (before, after) => before == after,
    }
}

pub(super) fn amounts(old: &Measures, new: &Measures, tolerance: f64) -> bool {
    volumes(old, new, tolerance) && area_matches(old, new, leeway(old, tolerance))
}

/// An area changes by a strip along each edge.
pub(super) fn area_matches(old: &Measures, new: &Measures, tolerance: f64) -> bool {
    /// As many as a box has, each with a face on either side.
    const EDGES: f64 = 24.0;
    let size = old.bounds.size().length();
    (old.area - new.area).abs() <= tolerance * EDGES * size.max(old.area / size)
}

pub(super) fn moments(old: &Measures, new: &Measures, allowed: f64) -> bool {
    let mut spreads = old.spread.iter().zip(new.spread);
    old.centroid.abs_diff_eq(new.centroid, allowed)
        && spreads.all(|(old, new)| (old - new).abs() <= allowed)
}

/// How far the centroid may move when no point moves by more than the tolerance. Thin walls gain
/// or lose a large share of their mass that way.
pub(super) fn leeway(measures: &Measures, tolerance: f64) -> f64 {
    let size = measures.bounds.size().length();
    let slenderness = match measures.volume {
        Some(volume) => measures.area * size / volume,
        None => size * size / measures.area,
    };
    tolerance * slenderness.max(2.0)
}

/// The measures of several bodies as one; `None` unless each has a volume.
pub(super) fn total(parts: &[&Part]) -> Option<Measures> {
    let with_volume = |part: &&Part| part.measures.and_then(|body| Some((body.volume?, body)));
    let all: Vec<_> = parts.iter().map(with_volume).collect::<Option<_>>()?;
    let volume: f64 = all.iter().map(|(volume, _)| volume).sum();
    let centroid = all.iter().map(|(own, body)| body.centroid * (own / volume)).sum::<DVec3>();
    let spread = std::array::from_fn(|index| {
        let offset =
            |body: &Measures| (body.centroid - centroid).dot(Measures::SPREAD_DIRECTIONS[index]);
        let moments =
            all.iter().map(|(own, body)| own * (body.spread[index].powi(2) + offset(body).powi(2)));
        (moments.sum::<f64>() / volume).sqrt()
    });
    let bounds = all.iter().map(|(_, body)| body.bounds).reduce(|a, b| a.union(b))?;
    let area = all.iter().map(|(_, body)| body.area).sum();
    Some(Measures { bounds, area, volume: Some(volume), centroid, spread })
}
