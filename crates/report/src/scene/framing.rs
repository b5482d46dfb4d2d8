//! What a picture takes in.

use glam::DVec3;
use ifclint_geometry::solid::Box3;

use super::{Actor, Highlight, Presence, Scene, Tint};

/// A stray lies this many times as far from the middle as nine in ten actors do.
const STRAY: f64 = 6.0;
/// In metres. A smaller thing is shown with some room around it.
const MIN_FRAME: f64 = 0.6;
/// An actor can be made out in a frame of up to this many times its extent.
const MAX_FRAME_PER_ACTOR: f64 = 20.0;
/// And a marker on it, in one of up to this many.
const MAX_FRAME_PER_MARKED: f64 = 4.0;
/// In metres. Boxes that overlap by less only touch.
const TOUCHING: f64 = 0.01;
/// The surroundings of a close-up have at most this many triangles.
const MAX_SURROUNDINGS: usize = 60_000;
/// The share of the core's diagonal from which a frame spans most of the scene.
const WIDE: f64 = 0.6;
/// The share of its diagonal by which a highlight may stick out of the core and still be within it.
const CORE_SLACK: f64 = 0.02;
/// The share of a frame's diagonal that is left free around it, up to `MAX_MARGIN` metres.
const MARGIN: f64 = 0.08;
const MAX_MARGIN: f64 = 1.0;
/// In metres. So much of two elements is shown around their overlap.
pub(super) const AROUND_OVERLAP: f64 = 0.8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Frame {
    /// The scene's core. All such pictures share one drawing of the context.
    Whole,
    /// All of the highlight, from nearer.
    All(Box3),
    /// Its first element, since all together would be specks.
    First(Box3),
    /// Where its first pair meets, however far the two elements run on.
    Overlap(Box3),
}

impl Frame {
    pub fn of(scene: &Scene, highlight: &Highlight) -> Self {
        let actors = || highlight.actors.iter().map(|&(actor, _)| &scene.actors[actor]);
        let all = actors().map(|actor| actor.bounds).reduce(Box3::union);
        let Some((first, all)) = actors().next().zip(all) else { return Self::Whole };
        let extent = all.size().length();
        // Overlaps show by their own colour.
        let is_unmarked = highlight.markers.is_empty() || !highlight.pairs.is_empty();
        let (subject, max_frame) = match is_unmarked {
            true => (actors().map(Actor::extent).fold(0.0, f64::max), MAX_FRAME_PER_ACTOR),
            false => (first.extent(), MAX_FRAME_PER_MARKED),
        };
        let is_within = |core: Box3| core.grown(CORE_SLACK * core.size().length()).holds(all);
        let is_speck = extent > subject.max(MIN_FRAME) * max_frame;
        let overlap = highlight.first().iter().find(|(_, tint)| *tint == Tint::Overlap);
        if let Some(&(overlap, _)) = overlap.filter(|_| is_speck || highlight.pairs.len() == 1) {
            Self::Overlap(scene.actors[overlap].bounds.grown(AROUND_OVERLAP))
        } else if is_speck {
            let sides = highlight.first().iter().map(|&(actor, _)| scene.actors[actor].bounds);
            Self::First(sides.fold(first.bounds, Box3::union))
        } else if is_wide(scene, all) && scene.core.is_some_and(is_within) {
            Self::Whole
        } else {
            Self::All(all)
        }
    }
}

/// Whether a frame spans most of the scene.
fn is_wide(scene: &Scene, frame: Box3) -> bool {
    scene.core.is_some_and(|core| frame.size().length() > WIDE * core.size().length())
}

/// What a camera is to take in of each actor, so that there is some room around the frame.
pub(super) fn roomy(bounds: Box3, frame: Box3) -> Box3 {
    let extent = frame.size().length();
    bounds.grown((MARGIN * extent).min(MAX_MARGIN) + (MIN_FRAME - extent).max(0.0) / 2.0)
}

/// Grown until no side is shorter than `side`.
pub(super) fn at_least(bounds: Box3, side: f64) -> Box3 {
    bounds.union(Box3::at(bounds.centre()).grown(side / 2.0))
}

/// The box around the actors, without strays. Terrain and spaces count only if nothing else does.
pub(super) fn core(actors: &[Actor]) -> Option<Box3> {
    let is_terrain =
        |actor: &Actor| matches!(&*actor.identity.entity, "IfcSite" | "IfcGeographicElement");
    // By its class, so that what a diff has removed counts too.
    let rank = |actor: &Actor| (Presence::of(&actor.identity.entity), is_terrain(actor));
    let best = actors.iter().map(rank).min()?;
    let boxes = actors.iter().filter(|actor| rank(actor) == best).map(|actor| actor.bounds);
    let boxes: Vec<_> = boxes.collect();
    let median = |axis| quantile(boxes.iter().map(|bounds| bounds.centre()[axis]), 0.5);
    let middle = DVec3::new(median(0)?, median(1)?, median(2)?);
    let reach = |bounds: &Box3| bounds.centre().distance(middle) + bounds.size().length() / 2.0;
    let limit = STRAY * quantile(boxes.iter().map(reach), 0.9)?;
    boxes.iter().copied().filter(|bounds| gap(*bounds, middle) <= limit).reduce(Box3::union)
}

fn quantile(values: impl Iterator<Item = f64>, share: f64) -> Option<f64> {
    let mut values: Vec<_> = values.collect();
    values.sort_unstable_by(f64::total_cmp);
    values.get((values.len() as f64 * share) as usize).copied()
}

fn gap(bounds: Box3, point: DVec3) -> f64 {
    point.distance(point.max(bounds.min).min(bounds.max))
}

/// The context of a close-up, nearest first. What would stand between the frame and the camera,
/// which is above it and to its south-west, is cut away.
pub(super) fn surroundings(scene: &Scene, frame: Box3) -> Vec<&Actor> {
    let (centre, reach) = (frame.centre(), frame.grown(1.5 * frame.size().length().max(2.0)));
    let is_in_front = |other: Box3| {
        let is_above = other.min.z > centre.z && other.centre().z > frame.max.z;
        let is_before =
            other.max.x < frame.min.x + TOUCHING || other.max.y < frame.min.y + TOUCHING;
        !is_wide(scene, frame) && (is_above || (is_before && other.max.z > centre.z))
    };
    let mut near: Vec<_> = scene
        .actors
        .iter()
        .filter(|actor| actor.presence == Presence::Always)
        .filter(|actor| actor.bounds.meets(reach) && !is_in_front(actor.bounds))
        .collect();
    near.sort_by(|a, b| gap(a.bounds, centre).total_cmp(&gap(b.bounds, centre)));
    let mut left = MAX_SURROUNDINGS;
    near.retain(|actor| {
        let rest = left.checked_sub(actor.mesh.triangles.len());
        left = rest.unwrap_or(left);
        rest.is_some()
    });
    near
}
