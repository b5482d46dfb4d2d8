//! How well a model fits the others, by the corners that they share.
//!
//! Trades build on each other, so corners of one model lie on corners of another. Each pair of
//! corners at one height votes for the shift that would bring them together, and the shifts with the
//! most votes are then tried on all corners.

use std::cmp::Reverse;
use std::sync::{Mutex, PoisonError};

use glam::{DVec2, DVec3, Vec3Swizzles};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Federation;

/// In metres. Corners in one cell of this size coincide.
const CELL: f64 = 0.02;
/// Round measures must not lie on the border of two cells.
const OFFSET: f64 = 0.0037;
/// The corners of a round or ornate element meet nothing.
const MAX_CORNERS_OF_ELEMENT: usize = 256;
/// Of the largest elements of one model. These two bound the cost, whatever its size.
const MAX_CORNERS: usize = 30_000;
const MAX_PAIRS: usize = 500_000;
const TRIED_SHIFTS: usize = 8;

/// Its height comes first, and then x.
type Cell = [i64; 3];

/// A model, and the bits of a range of shifts.
type Question = (usize, [[u64; 3]; 2]);

struct Corner {
    at: DVec3,
    cell: Cell,
    model: usize,
    class: &'static str,
}

pub(super) struct Corners {
    /// By their cells. A model has at most one in each.
    all: Vec<Corner>,
    /// The rules of every model ask about the same few.
    known: Mutex<FxHashMap<Question, Fit>>,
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

fn cell(point: DVec3) -> Cell {
    let steps = ((point + OFFSET) / CELL).round().clamp(DVec3::splat(-1e15), DVec3::splat(1e15));
    steps.zxy().as_i64vec3().to_array()
}

/// Orders lengths without regard to noise.
fn steps_along(way: DVec3) -> i64 {
    cell(way.abs()).iter().sum()
}

impl Corners {
    fn of(&self, model: usize) -> impl Iterator<Item = &Corner> + Clone {
        self.all.iter().filter(move |corner| corner.model == model)
    }

    fn between(&self, first: Cell, last: Cell) -> &[Corner] {
        let rest = &self.all[self.all.partition_point(|it| it.cell < first)..];
        &rest[..rest.partition_point(|it| it.cell <= last)]
    }

    fn remembered(&self, model: usize, range: [DVec3; 2], work: impl FnOnce() -> Fit) -> Fit {
        let known = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (model, range.map(|shift| shift.to_array().map(f64::to_bits)));
        let earlier = known().get(&key).copied();
        earlier.unwrap_or_else(|| {
            let fit = work();
            *known().entry(key).or_insert(fit)
        })
    }

    /// For each cell, the number and the sum of the shifts in it.
    fn votes(&self, model: usize, [least, most]: [DVec3; 2]) -> FxHashMap<Cell, (usize, DVec3)> {
        let within_reach = |own: &Corner| self.between(cell(own.at + least), cell(own.at + most));
        let pairs: usize = self.of(model).map(|it| within_reach(it).len()).sum();
        let mut votes = FxHashMap::<_, (usize, DVec3)>::default();
        for own in self.of(model).step_by(pairs.div_ceil(MAX_PAIRS).max(1)) {
            let others = within_reach(own).iter().filter(|other| other.model != model);
            let shifts = others.map(|other| (other.at - own.at).with_z(0.0));
            for shift in shifts.filter(|shift| (least.y..=most.y).contains(&shift.y)) {
                let (count, sum) = votes.entry(cell(shift)).or_default();
                (*count, *sum) = (*count + 1, *sum + shift);
            }
        }
        votes
    }
}

impl Federation<'_> {
    fn corners(&self) -> &Corners {
        // The cell is not locked meanwhile, since the work is shared between threads.
        self.corners.get().unwrap_or_else(|| {
            let models = (0..self.participants.len()).into_par_iter();
            let mut all: Vec<_> = models.flat_map_iter(|model| self.corners_of(model)).collect();
            all.sort_unstable_by_key(|it| (it.cell, self.rank(it.model)));
            self.corners.get_or_init(|| Corners { all, known: Mutex::default() })
        })
    }

    /// The order of the records has no say in them.
    fn corners_of(&self, model: usize) -> Vec<Corner> {
        let boxed = self.members_of(model).filter_map(|at| Some((at, self.crowd.bounds(at)?)));
        let mut boxed = Vec::from_iter(boxed);
        boxed.sort_by_cached_key(|(_, it)| (Reverse(steps_along(it.size())), cell(it.min)));
        let corners = boxed.into_iter().flat_map(|(member, _)| {
            let class = self.crowd.members()[member].element.entity().name;
            let class = class.trim_end_matches("StandardCase");
            let own =
                Some(self.crowd.corners(member)).filter(|it| it.len() <= MAX_CORNERS_OF_ELEMENT);
            own.into_iter().flatten().map(move |at| Corner { at, cell: cell(at), model, class })
        });
        let mut corners = Vec::from_iter(corners.take(MAX_CORNERS));
        corners.sort_by_key(|it| (it.cell, it.class));
        corners.dedup_by_key(|it| it.cell);
        corners
    }

    pub fn fit(&self, model: usize, shift: DVec3) -> Fit {
        let corners = self.corners();
        corners.remembered(model, [shift, DVec3::INFINITY], || {
            let mut fit = Fit { shift, ..Fit::default() };
            let mut tally = vec![0_usize; self.participants.len()];
            for own in corners.of(model) {
                let there = cell(own.at + shift);
                let mut met = corners.between(there, there).iter().filter(|it| it.model != model);
                met.clone().for_each(|other| tally[other.model] += 1);
                fit.corners += 1;
                fit.matches += usize::from(met.clone().next().is_some());
                fit.repeats += usize::from(met.any(|other| other.class == own.class));
            }
            let met = (0..tally.len()).filter(|&other| tally[other] > 0);
            Fit { partner: met.max_by_key(|&it| (tally[it], Reverse(self.rank(it)))), ..fit }
        })
    }

    /// The shift in plan, between those two, that makes most corners meet. Of equals, the shortest.
    pub fn best_fit(&self, model: usize, range: [DVec2; 2]) -> Fit {
        let (corners, range) = (self.corners(), range.map(|shift| shift.extend(0.0)));
        corners.remembered(model, range, || {
            let votes =
                corners.votes(model, range).into_iter().filter(|(_, (count, _))| *count > 1);
            let mut votes =
                Vec::from_iter(votes.map(|(at, (count, sum))| (count, at, sum / count as f64)));
            votes
                .sort_by_cached_key(|&(count, at, shift)| (Reverse(count), steps_along(shift), at));
            let shifts = votes.into_iter().take(TRIED_SHIFTS).map(|(.., shift)| shift);
            let fits = shifts.chain([DVec3::ZERO]).map(|shift| self.fit(model, shift));
            fits.min_by_key(|fit| (Reverse(fit.matches), steps_along(fit.shift)))
                .unwrap_or_default()
        })
    }
}
