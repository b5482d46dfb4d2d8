//! The scene of a delivery: its models in their shared frame, and the highlight of each problem.

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::DAffine3;
use ifclint_check::{Delivery, Entry, Party, Problem};
use ifclint_geometry::Mesh;
use ifclint_geometry::solid::Box3;
use ifclint_model::Instance;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxHashSet;

use super::model::Cast;
use super::{Actor, ActorIdentity, Highlight, Marker, Presence, Scene, Tint};

/// In metres. The storeys of several models that lie this close are one choice for a cut.
const SAME_STOREY: f64 = 0.15;
/// In metres: the side of the cube that stands where two elements meet in no solid.
const MEETING_POINT: f64 = 0.02;

pub struct DeliveryScene {
    pub scene: Scene,
    /// By the place of their model in the delivery.
    casts: BTreeMap<usize, Cast>,
}

/// What a finding is about and what that is held against, each with its tint. All findings of a
/// problem give the same model the same tint.
pub fn sides(problem: &Problem, entry: &Entry) -> impl Iterator<Item = (Tint, Party)> + use<> {
    let misplaced = entry.finding.tie().and_then(|tie| tie.follows_from);
    let lead = misplaced.or(problem.entries.first().map(|first| first.model));
    let is_turned = lead != Some(entry.model) && lead == entry.other.map(|other| other.model);
    let parties = if is_turned { [entry.other, entry.own()] } else { [entry.own(), entry.other] };
    let sides = [Tint::One, Tint::Other].into_iter().zip(parties);
    sides.filter_map(|(tint, party)| Some((tint, party?)))
}

impl DeliveryScene {
    /// Of a model that is not the reader's own, it has only the elements that the `problems` name.
    pub fn of<'p>(delivery: &Delivery, problems: impl Iterator<Item = &'p Problem<'p>>) -> Self {
        let parties = problems.flat_map(|it| &it.entries).flat_map(|it| [it.own(), it.other]);
        let named = FxHashSet::from_iter(parties.flatten());
        let involved = FxHashSet::from_iter(named.iter().map(|party| party.model));
        let (mut actors, mut storeys, mut casts) = (Vec::new(), Vec::new(), BTreeMap::new());
        for (index, checked) in delivery.models.iter().enumerate() {
            let is_own = delivery.is_own(index);
            if !checked.is_ifc() || !is_own && !involved.contains(&index) {
                continue;
            }
            let (first, frame) = (actors.len(), delivery.coordination.frame.of(index));
            let is_wanted =
                |it: Instance| is_own || named.contains(&Party { model: index, record: it.id() });
            let cast = Cast::enter(&mut actors, &checked.model, frame, is_wanted);
            actors.iter_mut().skip(first).for_each(|actor| actor.model = index);
            if is_own {
                storeys.extend(cast.storeys(&checked.model));
            }
            casts.insert(index, cast);
        }
        storeys.sort_by(|(_, one), (_, other)| one.total_cmp(other));
        storeys.dedup_by(|(_, height), (_, below)| *height - *below < SAME_STOREY);
        let models = casts.keys().map(|&model| (model, delivery.name(model).into())).collect();
        Self { scene: Scene { models, ..Scene::new(actors, storeys) }, casts }
    }

    pub fn cast(&self, model: usize) -> Option<&Cast> {
        self.casts.get(&model)
    }

    /// Of some `entries` of a problem. Their overlaps join the scene.
    pub fn highlight(
        &mut self,
        delivery: &Delivery,
        problem: &Problem,
        entries: &[Entry],
    ) -> Highlight {
        let (mut tints, mut markers, mut pairs) = (IndexMap::new(), Vec::new(), Vec::new());
        for entry in entries {
            let mut pair = IndexSet::new();
            for (tint, party) in sides(problem, entry) {
                for actor in self.actors_of(delivery, party) {
                    tints.entry(actor).or_insert(tint);
                    pair.insert(actor);
                }
            }
            if let Some(overlap) = overlap(delivery, entry) {
                let actor = self.scene.actors.len();
                self.scene.actors.push(overlap);
                tints.insert(actor, Tint::Overlap);
                pair.insert(actor);
                markers.extend(entry.point.map(|point| Marker { actor, points: vec![point] }));
            }
            pairs.push(pair.into_iter().collect());
        }
        Highlight { actors: tints.into_iter().collect(), markers, pairs }
    }

    /// A storey is shown by what is on it, and whatever holds the storeys by all of its model.
    fn actors_of(&self, delivery: &Delivery, party: Party) -> Vec<usize> {
        let Some((cast, subject)) = self.cast(party.model).zip(delivery.instance(party)) else {
            return Vec::new();
        };
        let is_storey = subject.is("IfcBuildingStorey");
        if !is_storey && !["IfcProject", "IfcSite", "IfcBuilding"].iter().any(|it| subject.is(it)) {
            return cast.actors_of(&[subject]);
        }
        let storey = is_storey.then(|| super::model::label(subject));
        let is_within = |actor: &Actor| {
            (actor.model, actor.presence) == (party.model, Presence::Always)
                && storey.as_ref().is_none_or(|name| *name == actor.identity.storey)
        };
        let actors = self.scene.actors.iter().enumerate();
        actors.filter(|(_, actor)| is_within(actor)).map(|(place, _)| place).collect()
    }
}

/// Elements that only come too near, or that meet in no solid, get a speck in its place.
fn overlap(delivery: &Delivery, entry: &Entry) -> Option<Actor> {
    delivery.instance(entry.other?).filter(|other| other.is("IfcElement"))?;
    let speck = || Some(Arc::new(Mesh::block(Box3::at(entry.point?).grown(MEETING_POINT / 2.0))));
    let mesh = entry.overlap.and_then(|it| it.shape.clone()).or_else(speck)?;
    let actor =
        Actor::new(ActorIdentity::default(), Presence::Highlighted, mesh, DAffine3::IDENTITY)?;
    Some(Actor { model: entry.model, ..actor })
}
