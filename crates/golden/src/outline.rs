//! How far two outlines are from each other, wherever each starts and however it is divided.
//!
//! Outlines whose segments pair up are compared segment by segment. Others are flattened into
//! chords, coarsely at first, and the points of each are measured against the chords of the other.

use glam::{DAffine3, DVec2, DVec3};
use ifclint_geometry::solid::{Box3, Placed, Profile};
use ifclint_geometry::{Outline, Segment};
use rstar::primitives::Line;
use rstar::{PointDistance, RTree};
use rustc_hash::FxHashSet;

use super::tokens;

/// The share of the tolerance that may be lost to taking chords for arcs.
const FINE: f64 = 0.125;

/// An outline, and the frame that it lies in.
type InSpace<'a> = (&'a Outline, &'a DAffine3);

pub(super) fn bounds(outline: &Outline) -> Option<Box3> {
    Box3::around(outline.bounds()?.map(|corner| corner.extend(0.0)))
}

pub(super) fn same_shape(old: &Profile, new: &Profile, tolerance: f64) -> bool {
    let flat = &DAffine3::IDENTITY;
    match (old.definition, new.definition) {
        (None, None) => are_near((&old.outline, flat), (&new.outline, flat), tolerance),
        (Some(old), Some(new)) => old.matches(&new, tolerance),
        _ => false,
    }
}

pub(super) fn coincide(old: &Placed, new: &Placed, tolerance: f64) -> bool {
    are_near((&old.profile.outline, &old.frame), (&new.profile.outline, &new.frame), tolerance)
}

pub(super) fn are_near(old: InSpace, new: InSpace, tolerance: f64) -> bool {
    let ((old_outline, old_frame), (new_outline, new_frame)) = (old, new);
    let is_near = |(before, after): (&Segment, &Segment)| {
        let gap = |share| {
            placed(old_frame, before.point(share)).distance(placed(new_frame, after.point(share)))
        };
        [0.0, 0.25, 0.5, 0.75, 1.0].into_iter().all(|share| gap(share) <= tolerance)
    };
    let kinds = |outline: &Outline| outline.contours.iter().map(|it| it.kind).collect::<Vec<_>>();
    let pair_up = old_outline.segments().count() == new_outline.segments().count()
        && old_outline.segments().zip(new_outline.segments()).all(is_near);
    let stays_near =
        |sag| gaps(old, new, sag).all(|gap| gap <= tolerance + 2.0 * (sag - tolerance * FINE));
    kinds(old_outline) == kinds(new_outline)
        && (pair_up || sags(old, new, tolerance).all(stays_near))
}

/// The furthest that a point of either is from the other, to about three digits.
pub(super) fn distance(old: InSpace, new: InSpace, tolerance: f64) -> f64 {
    let mut distance = 0.0;
    for sag in sags(old, new, tolerance) {
        distance = gaps(old, new, sag).fold(0.0, f64::max);
        if distance > 1000.0 * sag {
            break;
        }
    }
    distance
}

/// How far chords may stray from arcs, from coarse to fine: most differences show early.
fn sags(old: InSpace, new: InSpace, tolerance: f64) -> impl Iterator<Item = f64> {
    let size = |(outline, frame): InSpace| {
        bounds(outline).map_or(0.0, |it| it.size().length()) * scale(frame)
    };
    let (size, finest) = (size(old).max(size(new)), tolerance * FINE);
    let mut segments = [old, new].into_iter().flat_map(|(outline, _)| outline.segments());
    let has_arcs = segments.any(|segment| segment.sweep() > 0.0);
    [size * 1e-3, size * 1e-5]
        .into_iter()
        .filter(move |&sag| has_arcs && sag > finest)
        .chain([finest])
}

fn scale(frame: &DAffine3) -> f64 {
    frame.x_axis.length().max(frame.y_axis.length())
}

fn placed(frame: &DAffine3, point: DVec2) -> DVec3 {
    /// Keeps the tree's arithmetic finite.
    const FAR: DVec3 = DVec3::splat(1e11);
    frame.transform_point3(point.extend(0.0)).max(-FAR).min(FAR)
}

/// How far the ends and the middle of each chord are from the other outline, both ways.
fn gaps(old: InSpace, new: InSpace, sag: f64) -> impl Iterator<Item = f64> {
    let [old, new] = [old, new].map(|it| chords(it, sag));
    [(old.clone(), new.clone()), (new, old)].into_iter().flat_map(|(mut own, other)| {
        // Most of a long outline is usually untouched, and needs no search.
        let key = |chord: &[DVec3; 2]| chord.map(|end| end.to_array().map(tokens::grid_step));
        let shared: FxHashSet<_> = other.iter().map(key).collect();
        own.retain(|chord| !shared.contains(&key(chord)));
        let mut points: Vec<_> =
            own.iter().flat_map(|&[from, to]| [from, from.midpoint(to), to]).collect();
        points.dedup();

        let lines = other.iter().map(|[from, to]| Line::new(from.to_array(), to.to_array()));
        let tree = RTree::bulk_load(lines.collect());
        points.into_iter().map(|it| it.to_array()).map(move |point| {
            tree.nearest_neighbor(point).map_or(f64::INFINITY, |it| it.distance_2(&point).sqrt())
        })
    })
}

fn chords((outline, frame): InSpace, sag: f64) -> Vec<[DVec3; 2]> {
    let mut chords = Vec::new();
    for segment in outline.segments() {
        let points: Vec<_> =
            segment.flattened(sag / scale(frame)).map(|it| placed(frame, it)).collect();
        chords.extend(points.array_windows().filter(|[from, to]| from.distance_squared(*to) > 0.0));
    }
    chords
}
