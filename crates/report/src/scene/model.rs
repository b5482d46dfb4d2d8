//! The scene of a checked model, and the highlight of each cause.

use ifclint_check::rules::Severity;
use ifclint_check::{Cause, Checked};
use ifclint_geometry::solid::{self, Box3, Look, ModelWithSolids};
use ifclint_model::Instance;
use ifclint_model::step::RecordId;
use indexmap::IndexSet;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Actor, ActorIdentity, Highlight, Marker, Presence, Scene, Tint};

/// For one cause, whose worst findings come first.
const MAX_MARKERS: usize = 200;
/// For one part. Real assemblies are a few levels deep.
const MAX_WHOLES: usize = 8;

pub struct ModelScene {
    pub scene: Scene,
    /// Where each product is among the actors.
    places: FxHashMap<RecordId, usize>,
}

impl ModelScene {
    pub fn of(model: &ModelWithSolids) -> Self {
        let looks = Vec::from_iter(model.solids().looks());
        let actors = looks.into_par_iter().filter_map(|(instance, look)| {
            let Look { ref mesh, place, has_stand_in, is_in_host } = *look;
            let identity = identity(instance);
            let actor = match mesh.clone() {
                Some(mesh) if is_in_host => {
                    Actor::new(identity, Presence::Highlighted, mesh, place)
                }
                Some(mesh) => {
                    Actor::new(identity, Presence::of(instance.entity().name), mesh, place)
                }
                None => {
                    Actor::stand_in(identity, Presence::Highlighted, Box3::at(place.translation))
                }
            };
            let mut actor = actor?;
            actor.is_stand_in |= has_stand_in;
            actor.wholes = wholes(instance);
            Some((instance.id(), actor))
        });
        let (records, actors): (Vec<_>, Vec<_>) = actors.unzip();
        let storeys = solid::storey_heights(model).into_iter();
        let storeys = storeys.map(|(storey, height)| (label(storey), height)).collect();
        Self { scene: Scene::new(actors, storeys), places: records.into_iter().zip(0..).collect() }
    }

    /// `elements` are those of the cause that are to be in colour.
    pub fn highlight(&self, checked: &Checked, cause: &Cause, elements: &[Instance]) -> Highlight {
        let markers = self.markers(checked, cause);
        let marked = markers.iter().map(|marker| marker.actor);
        let actors: IndexSet<_> = marked.chain(self.actors_of(elements)).collect();
        let tint = Tint::of(cause.first.severity);
        Highlight { actors: actors.into_iter().map(|actor| (actor, tint)).collect(), markers }
    }

    fn markers(&self, checked: &Checked, cause: &Cause) -> Vec<Marker> {
        let spots =
            cause.findings.iter().take(MAX_MARKERS).flat_map(|finding| checked.spots(finding));
        let markers = spots.filter_map(|spot| {
            Some(Marker { actor: *self.places.get(&spot.element)?, points: spot.points })
        });
        markers.take(MAX_MARKERS).collect()
    }

    /// A stair or a curtain wall has no body but its parts.
    fn actors_of(&self, elements: &[Instance]) -> Vec<usize> {
        let mut known: IndexSet<_> = elements.iter().copied().collect();
        let (mut actors, mut next) = (Vec::new(), 0);
        while let Some(&element) = known.get_index(next) {
            next += 1;
            if let Some(&actor) = self.places.get(&element.id()) {
                actors.push(actor);
            } else if element.is("IfcElement") {
                let relations = element.inverse("IsDecomposedBy").into_iter();
                known.extend(
                    relations.filter_map(|relation| relation.instances("RelatedObjects")).flatten(),
                );
            }
        }
        actors
    }
}

impl Tint {
    pub fn of(severity: Severity) -> Self {
        if severity == Severity::Error { Self::Error } else { Self::Warning }
    }
}

fn identity(element: Instance) -> ActorIdentity {
    ActorIdentity {
        entity: element.entity().name.into(),
        name: element.name().unwrap_or_default().into(),
        global_id: element.text("GlobalId").unwrap_or_default().into(),
        storey: element.storey().map(label).unwrap_or_default(),
    }
}

fn wholes(part: Instance) -> Vec<ActorIdentity> {
    let (mut known, mut next) = (IndexSet::from([part]), 0);
    while let Some(&element) = known.get_index(next).filter(|_| known.len() <= MAX_WHOLES) {
        next += 1;
        let relations = element.inverse("Decomposes").into_iter();
        let wholes = relations.filter_map(|relation| relation.instance("RelatingObject"));
        known.extend(wholes.filter(|whole| whole.is("IfcElement")));
    }
    known.into_iter().skip(1).take(MAX_WHOLES).map(identity).collect()
}

fn label(storey: Instance) -> String {
    storey.name().map_or_else(|| crate::mention(storey), Into::into)
}
