//! How well a model fits the others, by the corners that they share.
//!
//! Trades build on each other, so corners of one model lie on corners of another. Each pair of
//! corners at one height votes for the shift that would bring them together, and the shifts with the
//! most votes are then tried on all corners.

use std::cmp::Reverse;
use std::sync::{Mutex, PoisonError};

use glam::{DVec2, DVec3, I64Vec2, I64Vec3, Vec3Swizzles};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Federation;

/// In metres. Corners in one cell of this size coincide.
const CELL: f64 = 0.02;
/// Round measures must not lie on the border of two cells.
const OFFSET: f64 = 0.0037;
/// The corners of a round or ornate element meet nothing.
const MAX_CORNERS_OF_ELEMENT: usize = 256;
/// Of one model. These bound the cost, whatever its size.
const MAX_ELEMENTS: usize = 5000;
const MAX_PAIRS: usize = 500_000;
const TRIED_SHIFTS: usize = 8;

#[derive(Clone, Copy)]
struct Corner {
    at: DVec3,
    model: usize,
    class: &'static str,
}

pub(super) struct Corners {
    /// One for each cell.
    by_model: Vec<Vec<Corner>>,
    by_cell: FxHashMap<I64Vec3, Vec<Corner>>,
    /// By the cell of their height, each from left to right.
    by_level: FxHashMap<i64, Vec<Corner>>,
    /// The rules of every model ask about the same few.
    best_fits: Mutex<FxHashMap<(usize, [I64Vec3; 2]), Fit>>,
}

/// What a model would meet if it were moved.
#[derive(Clone, Copy, Default)]
pub(crate) struct Fit {
    pub shift: DVec3,
    pub corners: usize,
    /// How many of them would lie on a corner of another model.
    pub matches: usize,
    /// How many of those on one of their own class, as where a flat is repeated.
    pub repeats: usize,
    /// The model that it would meet most.
    pub partner: Option<usize>,
}

fn cell(point: DVec3) -> I64Vec3 {
    ((point + OFFSET) / CELL).round().clamp(DVec3::splat(-1e15), DVec3::splat(1e15)).as_i64vec3()
}

impl Federation<'_> {
    fn corners(&self) -> &Corners {
        self.corners.get().unwrap_or_else(|| {
            let models = (0..self.participants.len()).into_par_iter();
            let by_model: Vec<_> = models.map(|model| self.corners_of(model)).collect();
            let mut by_cell = FxHashMap::<_, Vec<_>>::default();
            by_model
                .iter()
                .flatten()
                .for_each(|it| by_cell.entry(cell(it.at)).or_default().push(*it));
            let mut by_level = FxHashMap::<_, Vec<Corner>>::default();
            by_model
                .iter()
                .flatten()
                .for_each(|it| by_level.entry(cell(it.at).z).or_default().push(*it));
            by_level.values_mut().for_each(|level| level.sort_by(|a, b| a.at.x.total_cmp(&b.at.x)));
            self.corners.get_or_init(|| Corners {
                by_model,
                by_cell,
                by_level,
                best_fits: Mutex::default(),
            })
        })
    }

    /// In an order that the order of the records has no say in.
    fn corners_of(&self, model: usize) -> Vec<Corner> {
        let boxed = self.members_of(model).filter_map(|at| Some((at, self.crowd.bounds(at)?)));
        let mut boxed = Vec::from_iter(boxed);
        boxed.sort_by_key(|(_, it)| {
            (Reverse(cell(it.size()).element_sum()), cell(it.min).to_array())
        });
        let corners = boxed.into_iter().take(MAX_ELEMENTS).flat_map(|(member, _)| {
            let class = self.crowd.members()[member].element.entity().name;
            let class = class.trim_end_matches("StandardCase");
            let own =
                Some(self.crowd.corners(member)).filter(|it| it.len() <= MAX_CORNERS_OF_ELEMENT);
            own.into_iter().flatten().map(move |at| Corner { at, model, class })
        });
        let mut corners = Vec::from_iter(corners);
        corners.sort_by_cached_key(|it| (cell(it.at).to_array(), it.class));
        corners.dedup_by_key(|it| cell(it.at));
        corners
    }

    pub fn fit(&self, model: usize, shift: DVec3) -> Fit {
        let Corners { by_model, by_cell, .. } = self.corners();
        let mut fit = Fit { shift, corners: by_model[model].len(), ..Fit::default() };
        let mut tally = vec![0_usize; by_model.len()];
        for own in &by_model[model] {
            let there = by_cell.get(&cell(own.at + shift)).into_iter().flatten();
            let mut met = there.filter(|other| other.model != model);
            met.clone().for_each(|other| tally[other.model] += 1);
            fit.matches += usize::from(met.clone().next().is_some());
            fit.repeats += usize::from(met.any(|other| other.class == own.class));
        }
        let met = (0..tally.len()).filter(|&other| tally[other] > 0);
        Fit { partner: met.max_by_key(|&other| (tally[other], Reverse(self.rank(other)))), ..fit }
    }

    /// The shift in plan, between those two, that makes most corners meet. Of equals, the shortest.
    pub fn best_fit(&self, model: usize, range @ [least, most]: [DVec2; 2]) -> Fit {
        let key = (model, range.map(|shift| cell(shift.extend(0.0))));
        let known = || self.corners().best_fits.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&fit) = known().get(&key) {
            return fit;
        }
        let mut votes = Vec::from_iter(self.votes(model, least, most));
        votes.retain(|(_, (count, _))| *count > 1);
        votes.sort_unstable_by_key(|(at, (count, _))| {
            (Reverse(*count), at.abs().element_sum(), at.to_array())
        });
        let shifts =
            votes.into_iter().take(TRIED_SHIFTS).map(|(_, (count, sum))| sum / count as f64);
        let fits = shifts.chain([DVec3::ZERO]).map(|shift| self.fit(model, shift));
        let best =
            fits.min_by_key(|fit| (Reverse(fit.matches), cell(fit.shift).abs().element_sum()));
        *known().entry(key).or_insert(best.unwrap_or_default())
    }

    /// For each cell, the number and the sum of the shifts in it.
    fn votes(&self, model: usize, least: DVec2, most: DVec2) -> FxHashMap<I64Vec2, (usize, DVec3)> {
        let Corners { by_model, by_level, .. } = self.corners();
        let within_reach = |own: &Corner| {
            let level = by_level.get(&cell(own.at).z).map_or(&[][..], Vec::as_slice);
            let [start, end] =
                [least, most].map(|it| level.partition_point(|other| other.at.x < own.at.x + it.x));
            &level[start..end.max(start)]
        };
        let own = &by_model[model];
        let pairs: usize = own.iter().map(|it| within_reach(it).len()).sum();
        let mut votes = FxHashMap::<_, (usize, DVec3)>::default();
        for own in own.iter().step_by(pairs.div_ceil(MAX_PAIRS).max(1)) {
            let others = within_reach(own).iter().filter(|other| other.model != model);
            let shifts = others.map(|other| (other.at - own.at).with_z(0.0));
            for shift in shifts.filter(|shift| (least.y..=most.y).contains(&shift.y)) {
                let (count, sum) = votes.entry(cell(shift).xy()).or_default();
                (*count, *sum) = (*count + 1, *sum + shift);
            }
        }
        votes
    }
}
