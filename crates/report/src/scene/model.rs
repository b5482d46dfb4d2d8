//! The scene of a checked model, and the highlight of each cause.

use glam::{DAffine3, DVec3};
use ifclint_check::rules::Severity;
use ifclint_check::{Cause, Checked};
use ifclint_geometry::solid::{self, Box3, Look, ModelWithSolids};
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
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
    pub cast: Cast,
}

/// The actors of one model in a scene.
pub struct Cast {
    /// Where each product is among the actors.
    places: FxHashMap<RecordId, usize>,
    /// From the project's coordinates to the scene's.
    frame: DAffine3,
}

impl ModelScene {
    pub fn of(model: &ModelWithSolids) -> Self {
        let mut actors = Vec::new();
        let cast = Cast::enter(&mut actors, model, DAffine3::IDENTITY, |_| true);
        Self { scene: Scene::new(actors, cast.storeys(model).collect()), cast }
    }
}

impl Cast {
    /// Adds the products that are wanted to the `actors`.
    pub(super) fn enter(
        actors: &mut Vec<Actor>,
        model: &ModelWithSolids,
        frame: DAffine3,
        is_wanted: impl Fn(Instance) -> bool,
    ) -> Self {
        let looks = Vec::from_iter(model.solids().looks().filter(|(it, _)| is_wanted(*it)));
        let own = looks
            .into_par_iter()
            .filter_map(|(product, look)| Some((product.id(), actor(product, look, frame)?)));
        let (records, own): (Vec<_>, Vec<_>) = own.unzip();
        let places = records.into_iter().zip(actors.len()..).collect();
        actors.extend(own);
        Self { places, frame }
    }

    /// The name and height of each, from the lowest up.
    pub(super) fn storeys(&self, model: &Model) -> impl Iterator<Item = (String, f64)> {
        let lifted = |height| self.frame.transform_point3(DVec3::Z * height).z;
        solid::storey_heights(model)
            .into_iter()
            .map(move |(it, height)| (label(it), lifted(height)))
    }

    /// `elements` are those of the cause that are to be in colour.
    pub fn highlight(&self, checked: &Checked, cause: &Cause, elements: &[Instance]) -> Highlight {
        let markers = self.markers(checked, cause);
        let marked = markers.iter().map(|marker| marker.actor);
        let actors: IndexSet<_> = marked.chain(self.actors_of(elements)).collect();
        let tint = Tint::of(cause.first.severity);
        let actors = actors.into_iter().map(|actor| (actor, tint)).collect();
        Highlight { actors, markers, pairs: Vec::new() }
    }

    fn markers(&self, checked: &Checked, cause: &Cause) -> Vec<Marker> {
        let spots =
            cause.findings.iter().take(MAX_MARKERS).flat_map(|finding| checked.spots(finding));
        let markers = spots.filter_map(|spot| {
            let points = spot.points.iter().map(|&point| self.frame.transform_point3(point));
            Some(Marker { actor: *self.places.get(&spot.element)?, points: points.collect() })
        });
        markers.take(MAX_MARKERS).collect()
    }

    /// A stair or a curtain wall has no body but its parts.
    pub(super) fn actors_of(&self, elements: &[Instance]) -> Vec<usize> {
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

fn actor(product: Instance, look: &Look, frame: DAffine3) -> Option<Actor> {
    let (identity, place) = (identity(product), frame * look.place);
    let mut actor = match look.mesh.clone() {
        Some(mesh) if look.is_in_host => Actor::new(identity, Presence::Highlighted, mesh, place),
        Some(mesh) => Actor::new(identity, Presence::of(product.entity().name), mesh, place),
        None => Actor::stand_in(identity, Presence::Highlighted, Box3::at(place.translation)),
    }?;
    actor.is_stand_in |= look.has_stand_in;
    actor.wholes = wholes(product);
    Some(actor)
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

pub(super) fn label(storey: Instance) -> String {
    storey.name().map_or_else(|| crate::mention(storey), Into::into)
}
