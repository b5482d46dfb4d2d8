//! Takes from a model's shapes all that depends on how its file happens to be written.

use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::sync::Arc;

use glam::DVec2;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Element, Golden, tokens, write};
use crate::geometry::solid::{Part, Profile, Shapes};
use crate::geometry::{self, Contour, ContourKind, Outline, Segment};
use crate::model::{Instance, Model};
use crate::words;

/// Points this many metres apart are one, as far as joining segments goes.
const SAME_POINT: f64 = 3.7e-8;
/// A longer arc is halved, since its ends and its middle would fix it badly. Just over 270°.
const MAX_SWEEP: f64 = 4.72;
/// A golden lists this much damage, and counts the rest.
const MAX_DAMAGE: usize = 20;

impl Golden {
    pub fn of(model: &Model) -> Self {
        let shapes = Shapes::of(model);
        let mut table = Table::default();
        let elements = shapes.elements.into_iter().map(|element| {
            let mut parts = element.parts;
            let sections = parts.iter_mut().flat_map(|part| &mut part.sections);
            sections.for_each(|section| section.profile = table.add(&section.profile));
            Element {
                entity: element.instance.entity().name.into(),
                name: element.instance.name().unwrap_or_default().into(),
                global_id: element.instance.text("GlobalId").unwrap_or_default().into(),
                openings: element.openings,
                parts,
            }
        });
        let mut elements: Vec<_> = elements.collect();
        for (_, profile, _) in shapes.profiles.iter().filter(|it| !is_only_ingredient(it.0)) {
            table.add(profile);
        }
        elements.par_iter_mut().for_each(sort_parts);
        elements.sort_by_cached_key(|it| {
            let place = it.place().to_array().map(tokens::grid_step);
            (it.entity.clone(), it.name.clone(), place, it.global_id.clone())
        });

        let mut damage = geometry::damage(model);
        if damage.len() > MAX_DAMAGE {
            let more = damage.split_off(MAX_DAMAGE).len();
            damage.push(format!("{} more", words::thousands(more)));
        }
        Self { damage, profiles: table.by_text.into_values().collect(), elements }
    }
}

/// Whether a profile only goes into derived and composite ones, which then show its changes.
fn is_only_ingredient(profile: Instance) -> bool {
    let is_profile = |user: Instance| user.is("IfcProfileDef") && user != profile;
    profile.users().next().is_some() && profile.users().all(|(user, _)| is_profile(user))
}

fn sort_parts(element: &mut Element) {
    if element.parts.len() > 1 {
        element.parts.sort_by_cached_key(|part: &Part| (part.role, write::part_key(part)));
    }
}

/// Each distinct profile once, in canonical form.
#[derive(Default)]
struct Table {
    by_text: BTreeMap<(String, String), Arc<Profile>>,
    /// The original is kept so that its address is not used again.
    by_address: FxHashMap<*const Profile, [Arc<Profile>; 2]>,
}

impl Table {
    fn add(&mut self, original: &Arc<Profile>) -> Arc<Profile> {
        let [_, canonical] = self.by_address.entry(Arc::as_ptr(original)).or_insert_with(|| {
            let profile =
                Profile { outline: outline(&original.outline), ..Profile::clone(original) };
            let key = (profile.name.clone(), write::profile_body(&profile));
            [original.clone(), self.by_text.entry(key).or_insert(Arc::new(profile)).clone()]
        });
        canonical.clone()
    }
}

fn order(point: DVec2) -> [i64; 2] {
    point.to_array().map(tokens::grid_step)
}

fn outline(outline: &Outline) -> Outline {
    let mut contours: Vec<_> =
        outline.contours.iter().map(contour).filter(|it| !it.segments.is_empty()).collect();
    contours.sort_by_cached_key(|it| {
        (it.kind, it.segments.iter().map(|it| order(it.point(0.0))).collect::<Vec<_>>())
    });
    Outline { contours }
}

/// Joins what continues in a line or an arc, and starts from the leftmost, lowest corner.
fn contour(original: &Contour) -> Contour {
    let ends = original.segments.first().zip(original.segments.last());
    let is_closed = original.kind != ContourKind::Open;
    let is_backwards =
        ends.is_some_and(|(first, last)| order(last.point(1.0)) < order(first.point(0.0)));
    let original = if is_backwards && !is_closed { &original.reversed() } else { original };

    let mut segments: Vec<Segment> = Vec::new();
    for next in original.segments.iter().filter_map(simplified) {
        match segments.last_mut().and_then(|last| Some((joined(last, &next)?, last))) {
            Some((both, last)) => *last = both,
            None => segments.push(next),
        }
    }
    if is_closed {
        if let [first, .., last] = &mut segments[..]
            && let Some(both) = joined(last, first)
        {
            *first = both;
            segments.pop();
        }
        if let [whole @ Segment::Arc { u, v, sweep, .. }] = segments[..] {
            let leftmost = (-v.x).atan2(-u.x) / sweep;
            segments = vec![whole.between(leftmost, leftmost + TAU / sweep)];
        }
        let key = |index: &usize| [0.0, 0.5].map(|share| order(segments[*index].point(share)));
        let start = (0..segments.len()).min_by_key(key).unwrap_or(0);
        segments.rotate_left(start);
    }
    let halved = |it: Segment| {
        if it.sweep() > MAX_SWEEP {
            vec![it.between(0.0, 0.5), it.between(0.5, 1.0)]
        } else {
            vec![it]
        }
    };
    Contour { kind: original.kind, segments: segments.into_iter().flat_map(halved).collect() }
}

/// Nothing for a segment without length, and a line for an arc without a bulge.
fn simplified(segment: &Segment) -> Option<Segment> {
    let [from, via, to] = [0.0, 0.5, 1.0].map(|share| segment.point(share));
    if via.distance(from.midpoint(to)) > SAME_POINT {
        return Some(*segment);
    }
    (from.distance(to) > SAME_POINT).then_some(Segment::Line { from, to })
}

fn joined(first: &Segment, second: &Segment) -> Option<Segment> {
    match (*first, *second) {
        (Segment::Line { from, to: via }, Segment::Line { to, .. }) => {
            let is_straight =
                (via - from).perp_dot(to - from).abs() <= SAME_POINT * from.distance(to);
            (is_straight && (via - from).dot(to - via) > 0.0).then_some(Segment::Line { from, to })
        }
        (Segment::Arc { sweep, .. }, Segment::Arc { sweep: more, .. }) => {
            let further = |share: f64| first.point(1.0 + share * more / sweep);
            let continues = [0.0, 0.3, 0.6, 1.0]
                .into_iter()
                .all(|it| further(it).distance(second.point(it)) <= SAME_POINT);
            (continues && sweep + more < TAU + 1e-6).then(|| first.between(0.0, 1.0 + more / sweep))
        }
        _ => None,
    }
}
