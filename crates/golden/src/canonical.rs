//! Takes from a model's shapes all that depends on how its file happens to be written.
//!
//! Elements and parts are sorted, openings go under the element that they cut, and equal profiles
//! become one in [`DistinctProfiles`]. Each contour is redrawn from a fixed corner with the fewest
//! segments.

use std::collections::BTreeMap;
use std::f64::consts::TAU;
use std::sync::Arc;

use glam::DVec2;
use ifclint_geometry::solid::{Detail, Form, Part, Profile, Shapes};
use ifclint_geometry::{Contour, ContourKind, Outline, Segment};
use ifclint_model::{Instance, Model, words};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Golden, GoldenElement, tokens, write};

/// Points this many metres apart are one, as far as joining segments goes.
const SAME_POINT: f64 = 3.7e-8;
/// A longer arc is halved, since its ends and its middle would fix it badly. Just over 270°.
const MAX_SWEEP: f64 = 4.72;
/// A golden lists this much damage, and counts the rest.
const MAX_DAMAGE: usize = 20;

impl Golden {
    pub fn of(model: &Model) -> Self {
        Self::in_detail(model, Detail::Corners)
    }

    /// Keeps the meshes, so that a comparison can hold solids against each other directly.
    pub fn with_meshes(model: &Model) -> Self {
        Self::in_detail(model, Detail::Meshes)
    }

    /// Enough to read the data, and too little to be stored or compared.
    pub fn without_nets(model: &Model) -> Self {
        Self::in_detail(model, Detail::Parts)
    }

    fn in_detail(model: &Model, detail: Detail) -> Self {
        Self::of_own_shapes(model, Shapes::of(model, detail))
    }

    pub(super) fn of_own_shapes(model: &Model, mut shapes: Shapes) -> Self {
        for part in shapes.elements.iter_mut().flat_map(|element| &mut element.parts) {
            part.is_inside_out &= !part.is_side_in_doubt;
        }
        Self::of_shapes(model, shapes, |_| 0)
    }

    /// `unsubtracted` counts the openings of an element that `shapes` has left in it.
    pub(super) fn of_shapes(
        model: &Model,
        shapes: Shapes,
        unsubtracted: fn(Instance) -> usize,
    ) -> Self {
        let mut table = DistinctProfiles::default();
        let elements = shapes.elements.into_iter().map(|element| {
            let mut parts = element.parts;
            for part in &mut parts {
                part.measures.take_if(|_| part.form == Form::Defined);
                part.sections
                    .iter_mut()
                    .for_each(|section| section.profile = table.add(&section.profile));
            }
            let is_lone_prism = element.openings.is_empty() && Part::is_lone_prism(&parts);
            let own = GoldenElement {
                entity: element.instance.entity().name.into(),
                name: element.instance.name().unwrap_or_default().into(),
                global_id: element.instance.text("GlobalId").unwrap_or_default().into(),
                record: Some(element.instance.id()),
                parts,
                recipe: element.recipe,
                openings: Vec::new(),
                unsubtracted: unsubtracted(element.instance),
                net: element.net.filter(|_| !is_lone_prism).map(Box::new),
                definition: element.definition.map(Box::new),
            };
            (own, element.openings)
        });
        let (mut elements, openings): (Vec<_>, Vec<_>) = elements.unzip();
        for (instance, profile, _) in shapes.profiles.iter() {
            if !is_only_ingredient(instance) {
                table.add(profile);
            }
        }
        elements.par_iter_mut().for_each(sort_parts);
        let mut elements = with_openings_inside(elements, &openings);
        sort_elements(&mut elements);

        Self {
            damage: Self::shortened_damage(ifclint_geometry::damage(model)),
            profiles: table.by_text.into_values().collect(),
            elements,
            project: model.project_identity(),
            ..Self::default()
        }
    }

    pub(super) fn shortened_damage(mut damage: Vec<String>) -> Vec<String> {
        if damage.len() > MAX_DAMAGE {
            let more = damage.split_off(MAX_DAMAGE).len();
            damage.push(format!("{} more", words::thousands(more)));
        }
        damage
    }
}

/// An opening that is subtracted is judged by what it does, and so stands under what it cuts.
/// `openings` has, for each element, the indices of its openings in `elements`.
fn with_openings_inside(
    mut elements: Vec<GoldenElement>,
    openings: &[Vec<usize>],
) -> Vec<GoldenElement> {
    let mut is_inside = vec![false; elements.len()];
    for (host, places) in openings.iter().enumerate() {
        let bare = |&place: &usize| GoldenElement {
            openings: Vec::new(),
            net: None,
            definition: None,
            ..elements[place].clone()
        };
        elements[host].openings = places.iter().map(bare).collect();
        sort_elements(&mut elements[host].openings);
        // One that has openings of its own stays, or those would be lost.
        places.iter().for_each(|&place| is_inside[place] = openings[place].is_empty());
    }
    elements
        .into_iter()
        .zip(is_inside)
        .filter_map(|(element, is_inside)| (!is_inside).then_some(element))
        .collect()
}

fn sort_elements(elements: &mut [GoldenElement]) {
    elements.sort_by_cached_key(|element| {
        let place = element.place().to_array().map(tokens::grid_step);
        (element.entity.clone(), element.name.clone(), place, element.global_id.clone())
    });
}

/// Whether a profile only goes into derived and composite ones, which then show its changes.
fn is_only_ingredient(profile: Instance) -> bool {
    let is_profile = |user: Instance| user.is("IfcProfileDef") && user != profile;
    profile.users().next().is_some() && profile.users().all(|(user, _)| is_profile(user))
}

fn sort_parts(element: &mut GoldenElement) {
    if element.parts.len() > 1 {
        element.parts.sort_by_cached_key(|part: &Part| (part.role, write::part_key(part)));
    }
}

/// Each distinct profile once, in canonical form.
#[derive(Default)]
struct DistinctProfiles {
    by_text: BTreeMap<(String, String), Arc<Profile>>,
    /// The original is kept so that its address is not used again.
    by_address: FxHashMap<*const Profile, [Arc<Profile>; 2]>,
}

impl DistinctProfiles {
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

fn sort_key(point: DVec2) -> [i64; 2] {
    point.to_array().map(tokens::grid_step)
}

fn outline(outline: &Outline) -> Outline {
    let mut contours: Vec<_> =
        outline.contours.iter().map(contour).filter(|it| !it.segments.is_empty()).collect();
    contours.sort_by_cached_key(|contour| {
        let starts = contour.segments.iter().map(|segment| sort_key(segment.point(0.0)));
        (contour.kind, starts.collect::<Vec<_>>())
    });
    Outline { contours }
}

/// Joins what continues in a line or an arc, and starts from the leftmost, lowest corner.
fn contour(original: &Contour) -> Contour {
    let ends = original.segments.first().zip(original.segments.last());
    let is_closed = original.kind != ContourKind::Open;
    let is_backwards =
        ends.is_some_and(|(first, last)| sort_key(last.point(1.0)) < sort_key(first.point(0.0)));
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
        // A whole circle or ellipse has no corner, and starts at its leftmost point.
        if let [whole @ Segment::Arc { u, v, sweep, .. }] = segments[..] {
            let leftmost = (-v.x).atan2(-u.x) / sweep;
            segments = vec![whole.between(leftmost, leftmost + TAU / sweep)];
        }
        let key = |index: &usize| [0.0, 0.5].map(|share| sort_key(segments[*index].point(share)));
        let start = (0..segments.len()).min_by_key(key).unwrap_or(0);
        segments.rotate_left(start);
    }
    let halved = |segment: Segment| {
        if segment.sweep() > MAX_SWEEP {
            vec![segment.between(0.0, 0.5), segment.between(0.5, 1.0)]
        } else {
            vec![segment]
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
                .all(|share| further(share).distance(second.point(share)) <= SAME_POINT);
            (continues && sweep + more < TAU + 1e-6).then(|| first.between(0.0, 1.0 + more / sweep))
        }
        _ => None,
    }
}
