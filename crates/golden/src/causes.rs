//! Finds the one cause of many differences: a slip of units, or a move that elements share.
//!
//! [`find`] tries one scale for the whole model, and else groups the [`ChangedPair`]s by their
//! motion. A pair that a [`CommonCause`] explains in full gets its index. A pair that it explains
//! in part is judged again, and keeps only what differs besides.

use glam::{DAffine3, DMat3, DVec3};
use ifclint_geometry::solid::Box3;
use ifclint_model::message::Value;
use ifclint_model::{Message, message};
use indexmap::IndexMap;
use rayon::prelude::*;

use super::change::{Change, Changed};
use super::motion::Motion;
use super::{GoldenEntry, compare, judge, outline, scaling, wording};

/// Fewer elements than this are better named one by one, unless they are all there are.
const MIN_GROUP: usize = 3;
/// How many of one common length unit go into another.
const UNIT_RATIOS: [f64; 9] =
    [2.54, 10.0, 12.0, 25.4, 100.0, 304.8, 1000.0, 1.0 / 0.3048, 1.0 / 0.0254];
/// Two scales are the same if they differ by less than this share.
const SCALE_NOISE: f64 = 1e-3;
/// A smaller factor is not taken for a change of scale.
const MIN_FACTOR: f64 = 1.01;

#[derive(Clone, Debug)]
pub struct CommonCause {
    pub change: Change,
    /// `all 487 elements moved by (1000, 0, 0) mm`
    pub message: Message,
    /// By what factor all lengths have grown.
    pub(super) scale: f64,
}

impl CommonCause {
    pub(super) fn new(change: Change, message: Message) -> Self {
        Self { change, message, scale: 1.0 }
    }
}

pub(super) struct ChangedPair<'g> {
    pub sides: [GoldenEntry<'g>; 2],
    pub changed: Changed,
    /// The index of the cause that explains it in full.
    pub cause: Option<usize>,
}

/// The ratio of two length units that a factor above one is, if it is one.
pub fn unit_ratio(factor: f64) -> Option<f64> {
    UNIT_RATIOS.into_iter().find(|ratio| (factor / ratio - 1.0).abs() < SCALE_NOISE)
}

/// `matched` counts the elements that are on both sides, changed or not.
pub(super) fn find(pairs: &mut [ChangedPair], matched: usize, tolerance: f64) -> Vec<CommonCause> {
    let mut causes = Vec::from_iter(common_scale(pairs, matched, tolerance));
    if !causes.is_empty() {
        return causes;
    }
    for (motion, members) in common_motions(pairs, tolerance) {
        if members.len() < MIN_GROUP.min(matched.max(2)) {
            break;
        }
        members.iter().for_each(|&member| pairs[member].cause = Some(causes.len()));
        let mut count = members.len();
        let is_shift_of_most = motion.matrix3 == DMat3::IDENTITY && 2 * count > matched;
        if is_shift_of_most {
            count += explain_by(pairs, 1.0, motion.translation, causes.len(), tolerance);
        }
        let message = Motion::at(DVec3::ZERO, &motion, tolerance).of(how_many(count, matched));
        causes.push(CommonCause::new(Change::Moved, message));
    }
    causes
}

fn how_many(count: usize, matched: usize) -> Message {
    match count == matched {
        true => message!("all {matched:# element|# elements}", matched),
        false => message!("{count} of {matched:# element|# elements}", count, matched),
    }
}

/// The pairs that each rigid motion takes from old to new, the most first.
fn common_motions(pairs: &[ChangedPair], tolerance: f64) -> Vec<(DAffine3, Vec<usize>)> {
    let mut groups = IndexMap::<_, (DAffine3, Vec<usize>)>::new();
    for (index, pair) in pairs.iter().enumerate() {
        let (Some(motion), Some(old)) = (pair.changed.motion, pair.sides[0].element()) else {
            continue;
        };
        let (first, members) = groups.entry(grid_cell(&motion)).or_insert((motion, Vec::new()));
        let [own, shared] = [motion, *first].map(|it| it.transform_point3(old.place()));
        if pair.changed.is_only_moved
            && own.abs_diff_eq(shared, 2.0 * tolerance)
            && motion.matrix3.abs_diff_eq(first.matrix3, tolerance)
        {
            members.push(index);
        }
    }
    let mut groups: Vec<_> = groups.into_values().collect();
    groups.sort_by_key(|(_, members)| std::cmp::Reverse(members.len()));
    groups
}

/// A key that nearly equal motions share. The borders of the cells lie off round numbers, where
/// noise would decide the side.
fn grid_cell(motion: &DAffine3) -> [i64; 12] {
    const CELLS_PER_UNIT: f64 = 97.0;
    const OFFSET: f64 = 0.381_966;
    motion.to_cols_array().map(|number| (number * CELLS_PER_UNIT + OFFSET).floor() as i64)
}

/// How the box of one pair has grown, and where it went.
struct Growth {
    scale: f64,
    old_centre: DVec3,
    new_centre: DVec3,
}

impl Growth {
    fn of(pair: &ChangedPair, matched: usize) -> Option<Self> {
        let [old, new] = pair.sides.map(|side| match side {
            GoldenEntry::Element(element) => element.rough_bounds(),
            // A library has only profiles to go by.
            GoldenEntry::Profile(profile) => {
                outline::bounds(&profile.outline).filter(|_| matched == 0)
            }
            GoldenEntry::Object(_) => None,
        });
        let (old, new) = (old?, new?);
        // The box of what is only turned changes its size too.
        let is_reshaped = pair.changed.change == Change::Reshaped;
        let scale = if is_reshaped { new.size().length() / old.size().length() } else { 1.0 };
        scale.is_normal().then(|| Self {
            scale,
            old_centre: old.centre(),
            new_centre: new.centre(),
        })
    }

    /// The move that is left once a scaling about the origin is taken out.
    fn shift_after(&self, scale: f64) -> DVec3 {
        self.new_centre - self.old_centre * scale
    }
}

fn common_scale(pairs: &mut [ChangedPair], matched: usize, tolerance: f64) -> Option<CommonCause> {
    let growths: Vec<_> = pairs.iter().filter_map(|pair| Growth::of(pair, matched)).collect();
    let scale = median(growths.iter().map(|growth| growth.scale))?;
    let factor = scale.max(scale.recip());
    let unit = unit_ratio(factor);
    let scale = unit.map_or(scale, |ratio| if scale > 1.0 { ratio } else { ratio.recip() });
    let agrees = |growth: &&Growth| (growth.scale / scale - 1.0).abs() < SCALE_NOISE;
    let agreeing = growths.iter().filter(agrees).count();
    let is_majority = 2 * agreeing > matched.max(growths.len());
    let may_be_chance = unit.is_none() && agreeing < MIN_GROUP;
    if factor < MIN_FACTOR || !is_majority || may_be_chance {
        return None;
    }
    // The smaller side has lost the digits that the tolerance would ask of the larger.
    let tolerance = tolerance * scale.max(1.0);
    let shifts = |axis: usize| growths.iter().map(move |growth| growth.shift_after(scale)[axis]);
    let shift = DVec3::new(median(shifts(0))?, median(shifts(1))?, median(shifts(2))?);
    let shift = if shift.length() > tolerance { shift } else { DVec3::ZERO };
    let count = explain_by(pairs, scale, shift, 0, tolerance);
    if count == 0 && matched > 0 {
        return None;
    }
    let some = (count != matched).then(|| how_many(count, matched));
    let mut message = scaled(some, unit.unwrap_or(factor), scale > 1.0, shift);
    if unit.is_some() {
        message = message!("{scaling}: check the length unit", scaling = message);
    }
    Some(CommonCause { change: Change::Reshaped, message, scale })
}

/// Without `some` elements, it is said of everything.
fn scaled(some: Option<Message>, factor: f64, is_larger: bool, shift: DVec3) -> Message {
    let times = Value::significant(factor, 5);
    match (some, is_larger, (shift != DVec3::ZERO).then(|| wording::vector(shift))) {
        (None, true, None) => message!("everything is {times} times larger", times),
        (None, false, None) => message!("everything is {times} times smaller", times),
        (Some(some), true, None) => message!("{some} are {times} times larger", some, times),
        (Some(some), false, None) => message!("{some} are {times} times smaller", some, times),
        (None, true, Some(shift)) => {
            message!("everything is {times} times larger and moved by {shift}", times, shift)
        }
        (None, false, Some(shift)) => {
            message!("everything is {times} times smaller and moved by {shift}", times, shift)
        }
        (Some(some), true, Some(shift)) => {
            message!("{some} are {times} times larger and moved by {shift}", some, times, shift)
        }
        (Some(some), false, Some(shift)) => {
            message!("{some} are {times} times smaller and moved by {shift}", some, times, shift)
        }
    }
}

fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

/// Judges again, as if the old side had been scaled and shifted, each pair that this brings
/// nearer. Returns how many elements those are.
fn explain_by(
    pairs: &mut [ChangedPair],
    scale: f64,
    shift: DVec3,
    cause: usize,
    tolerance: f64,
) -> usize {
    let unexplained = pairs.par_iter_mut().filter(|pair| pair.cause.is_none());
    let judged = unexplained.filter_map(|pair| {
        let rest = match pair.sides {
            [GoldenEntry::Element(old), GoldenEntry::Element(new)] => {
                let expected = scaling::element(old, scale, shift);
                let actual = new.rough_bounds()?;
                let gap = |bounds: Box3| {
                    bounds.min.distance(actual.min) + bounds.max.distance(actual.max)
                };
                if gap(expected.rough_bounds()?) >= gap(old.rough_bounds()?) {
                    return None;
                }
                let is_only_scaled = scale != 1.0
                    && compare::are_roughly_alike(expected.all_parts(), new.all_parts(), tolerance);
                let rest = (!is_only_scaled).then(|| judge::shapes(&expected, new, tolerance));
                judge::with_names(rest.flatten(), old, new)
            }
            _ => return None,
        };
        match rest {
            None => pair.cause = Some(cause),
            Some(Changed { mut details, .. }) => {
                if let Some(first) = details.first_mut() {
                    *first = message!("besides that, {detail}", detail = &*first);
                }
                pair.changed = Changed::new(pair.changed.change, details);
            }
        }
        Some(())
    });
    judged.count()
}
