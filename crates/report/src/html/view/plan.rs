//! Which actors a page can afford, and which of them only as boxes.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::scene::{Actor, Highlight, Presence, Scene};

/// An actor's name and place take about the room of this many triangles.
const ACTOR_COST: usize = 10;
/// What an office laptop still turns smoothly. A shared mesh counts each time that it is used.
const MAX_DRAWN: usize = 1_500_000;
const BOX_TRIANGLES: usize = 12;
/// The turn of an actor that is in no highlight, which comes after all others.
const NOT_IN_COLOUR: usize = usize::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Treatment {
    /// It is never shown.
    Unneeded,
    LeftOut,
    Boxed,
    Meshed,
}

pub(super) struct DetailPlan {
    /// For each actor.
    pub treatments: Vec<Treatment>,
    /// In triangles.
    pub cost: usize,
}

impl DetailPlan {
    /// What is in colour comes before the context. Within that order, the largest actors are kept,
    /// and those that show most for their triangles keep their mesh. `allowance` is in triangles.
    pub fn of(scene: &Scene, highlights: &[(usize, Highlight)], allowance: usize) -> Self {
        let actors = &scene.actors;
        let turns = turns(actors.len(), highlights);
        let is_needed = |&actor: &usize| {
            turns[actor] != NOT_IN_COLOUR || actors[actor].presence == Presence::Always
        };
        let mut needed: Vec<_> = (0..actors.len()).filter(is_needed).collect();
        let rank = |places: &mut [usize], worth: fn(&Actor) -> f64| {
            places.sort_by(|&a, &b| {
                turns[a].cmp(&turns[b]).then(worth(&actors[b]).total_cmp(&worth(&actors[a])))
            });
        };

        let mut treatments = vec![Treatment::Unneeded; actors.len()];
        rank(&mut needed, Actor::extent);
        // At least a quarter of the allowance is left for meshes.
        let affordable = allowance * 3 / 4 / ACTOR_COST;
        let kept = needed.len().min(affordable).min(MAX_DRAWN / BOX_TRIANGLES);
        needed.drain(kept..).for_each(|actor| treatments[actor] = Treatment::LeftOut);

        rank(&mut needed, |actor| actor.extent().powi(2) / actor.mesh.triangles.len() as f64);
        let (mut cost, mut drawn) = (kept * ACTOR_COST, 0);
        let mut paid = FxHashSet::default();
        for actor in needed {
            let mesh = &actors[actor].mesh;
            let triangles = mesh.triangles.len();
            let price = if paid.contains(&Arc::as_ptr(mesh)) { 0 } else { triangles };
            treatments[actor] = Treatment::Boxed;
            if cost + price <= allowance && drawn + triangles <= MAX_DRAWN {
                treatments[actor] = Treatment::Meshed;
                paid.insert(Arc::as_ptr(mesh));
                (cost, drawn) = (cost + price, drawn + triangles);
            }
        }
        Self { treatments, cost }
    }

    pub fn count(&self, treatment: Treatment) -> usize {
        self.treatments.iter().filter(|&&own| own == treatment).count()
    }
}

/// Each actor's priority, the lowest first. A highlight's actors are dealt into turns of growing
/// size, so that one with a flood of actors crowds out no other.
fn turns(actors: usize, highlights: &[(usize, Highlight)]) -> Vec<usize> {
    let mut turns = vec![NOT_IN_COLOUR; actors];
    for (_, highlight) in highlights {
        for (index, &(actor, _)) in highlight.actors.iter().enumerate() {
            turns[actor] = turns[actor].min(index.checked_ilog2().unwrap_or(0) as usize);
        }
    }
    turns
}
