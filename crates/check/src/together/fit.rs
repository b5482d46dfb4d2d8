//! How well a model fits the others, by the corners that they share.
//!
//! Trades build on each other, so corners of one model lie on corners of another. Each pair of
//! corners at one height votes for the shift that would bring them together, and the shifts with the
//! most votes are then tried on all corners.

use std::cmp::Reverse;

use glam::{DVec3, I64Vec2, I64Vec3, Vec3Swizzles};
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
const MAX_VOTERS: usize = 400;
const MAX_VOTES_OF_VOTER: usize = 2000;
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

/// At most so many, spread evenly.
fn sample<T>(all: impl ExactSizeIterator<Item = T>, most: usize) -> impl Iterator<Item = T> {
    let step = all.len().div_ceil(most).max(1);
    all.step_by(step)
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
            self.corners.get_or_init(|| Corners { by_model, by_cell })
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
        let Corners { by_model, by_cell } = self.corners();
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

    /// The shift in plan that makes most corners meet. Of equals, the shortest.
    pub fn best_fit(&self, model: usize) -> Fit {
        let by_model = &self.corners().by_model;
        let mut others = Vec::from_iter((0..by_model.len()).filter(|&other| other != model));
        others.sort_by_key(|&other| self.rank(other));
        let mut levels = FxHashMap::<_, Vec<_>>::default();
        for corner in others.into_iter().flat_map(|other| &by_model[other]) {
            levels.entry(cell(corner.at).z).or_default().push(corner.at);
        }
        let mut votes = FxHashMap::<I64Vec2, (usize, DVec3)>::default();
        for own in sample(by_model[model].iter(), MAX_VOTERS) {
            let level = levels.get(&cell(own.at).z).map_or(&[][..], Vec::as_slice);
            for other in sample(level.iter(), MAX_VOTES_OF_VOTER) {
                let shift = (other - own.at).with_z(0.0);
                let (count, sum) = votes.entry(cell(shift).xy()).or_default();
                (*count, *sum) = (*count + 1, *sum + shift);
            }
        }
        let mut votes = Vec::from_iter(votes.into_iter().filter(|(_, (count, _))| *count > 1));
        votes.sort_unstable_by_key(|(at, (count, _))| {
            (Reverse(*count), at.abs().element_sum(), at.to_array())
        });
        let shifts =
            votes.into_iter().take(TRIED_SHIFTS).map(|(_, (count, sum))| sum / count as f64);
        let fits = shifts.chain([DVec3::ZERO]).map(|shift| self.fit(model, shift));
        let best =
            fits.min_by_key(|fit| (Reverse(fit.matches), cell(fit.shift).abs().element_sum()));
        best.unwrap_or_default()
    }
}
