//! The scene of a comparison: the new model, and of the old one what has changed its shape or gone.

use std::ptr;

use ifclint_golden::{Change, Diff, Difference, Golden, GoldenElement, GoldenEntry, Options};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Actor, ActorIdentity, Highlight, Presence, Scene, Tint};

pub struct DiffScene {
    pub scene: Scene,
    /// Where each element is among the actors. A GlobalId would not do, since both sides have it.
    places: FxHashMap<*const GoldenElement, usize>,
    /// The first actor with each GlobalId, for a difference that is not about a shape.
    namesakes: FxHashMap<String, usize>,
}

impl DiffScene {
    pub fn of(diff: &Diff, new: &Golden) -> Self {
        let present = new.elements.iter().map(|element| (element, Presence::of(&element.entity)));
        let past = diff.differences.iter().flat_map(tinted);
        let past = past.filter(|(_, tint)| matches!(tint, Tint::Old | Tint::Removed));
        let past = past.filter_map(|(side, _)| Some((side.element()?, Presence::Highlighted)));
        let (elements, actors): (Vec<_>, Vec<_>) = Vec::from_iter(present.chain(past))
            .into_par_iter()
            .filter_map(|(element, presence)| Some((element, actor(element, presence)?)))
            .unzip();
        let places = || elements.iter().copied().enumerate();
        Self {
            scene: Scene::new(actors, Vec::new()),
            places: places().map(|(place, element)| (ptr::from_ref(element), place)).collect(),
            namesakes: places()
                .rev()
                .map(|(place, element)| (element.global_id.clone(), place))
                .collect(),
        }
    }

    pub fn highlight<'d>(
        &self,
        differences: impl IntoIterator<Item = &'d Difference<'d>>,
    ) -> Highlight {
        let sides = differences.into_iter().flat_map(tinted);
        let actors = sides.filter_map(|(side, tint)| Some((self.place_of(side)?, tint)));
        Highlight { actors: actors.collect(), ..Highlight::default() }
    }

    fn place_of(&self, side: GoldenEntry) -> Option<usize> {
        match side.element() {
            Some(element) => self.places.get(&ptr::from_ref(element)).copied(),
            None => self.namesakes.get(side.global_id().filter(|id| !id.is_empty())?).copied(),
        }
    }
}

impl Tint {
    /// The tint of the new element, or of the old one if the change removes it.
    pub fn of_change(change: Change) -> Self {
        match change {
            Change::Added => Self::Added,
            Change::Removed => Self::Removed,
            Change::Moved | Change::Reshaped => Self::New,
            _ => Self::OtherChange,
        }
    }
}

/// The sides of a difference that are worth showing.
fn tinted<'g>(
    difference: &Difference<'g>,
) -> impl Iterator<Item = (GoldenEntry<'g>, Tint)> + use<'g> {
    let (old, new) = (difference.old, difference.new);
    let tint = Tint::of_change(difference.change);
    let sides = [(new.or(old), tint), (old.filter(|_| tint == Tint::New), Tint::Old)];
    sides.into_iter().filter_map(|(side, tint)| Some((side?, tint)))
}

/// A stored golden has no meshes, and where its parts give none, a box stands in.
fn actor(element: &GoldenElement, presence: Presence) -> Option<Actor> {
    let identity = ActorIdentity {
        entity: element.entity.clone(),
        name: element.name.clone(),
        global_id: element.global_id.clone(),
        storey: String::new(),
    };
    match element.meshed_solid(Options::DEFAULT_TOLERANCE).and_then(|net| net.surface.clone()) {
        Some(surface) => Actor::new(identity, presence, surface.mesh, surface.place),
        None => Actor::stand_in(identity, presence, element.rough_bounds()?),
    }
}
