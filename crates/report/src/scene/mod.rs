//! What the 3D view and the still pictures show.
//!
//! A [`Scene`] holds each element as an [`Actor`] with a coarse mesh, and is made once: from a
//! `model`, from the models of a `delivery`, or from the two sides of a `diff`. A [`Highlight`] says
//! which actors one cause, problem or difference puts in colour. [`Stills`] draws highlights, from
//! where `framing` puts the camera.

mod delivery;
mod diff;
mod framing;
mod model;
mod stills;
#[cfg(test)]
pub(super) mod tests;

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::{DAffine3, DVec3};
use ifclint_geometry::Mesh;
use ifclint_geometry::solid::Box3;

pub use delivery::{DeliveryScene, sides};
pub use diff::DiffScene;
pub use model::{Cast, ModelScene};
pub use stills::{Still, Stills};

use super::picture::Rgb;

/// In metres. What lies farther out cannot be drawn with anything else.
const MAX_COORDINATE: f64 = 1e9;
/// In metres: the side of the cube that stands where a shape cannot be built.
const STAND_IN: f64 = 0.3;

#[derive(Default)]
pub struct Scene {
    pub actors: Vec<Actor>,
    /// The name and height of each, from the lowest up.
    pub storeys: Vec<(String, f64)>,
    /// What a picture of the whole shows. It leaves out the terrain, and strays far from the rest.
    pub core: Option<Box3>,
    /// The names of a delivery's models, by their places in it. Any other scene has none.
    pub models: BTreeMap<usize, String>,
}

/// An element where it stands in the project, in metres.
pub struct Actor {
    pub identity: ActorIdentity,
    /// Its model's place in a delivery.
    pub model: usize,
    /// The elements that it is a part of, the nearest first.
    pub wholes: Vec<ActorIdentity>,
    pub presence: Presence,
    /// Its shape cannot be built, and the mesh is a box in its place.
    pub is_stand_in: bool,
    pub mesh: Arc<Mesh>,
    pub place: DAffine3,
    pub bounds: Box3,
}

/// As the model has it, and so not safe to print.
#[derive(Clone, Default)]
pub struct ActorIdentity {
    pub entity: String,
    pub name: String,
    pub global_id: String,
    pub storey: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Presence {
    Always,
    /// A space, an opening or an old shape would hide the rest, and is shown only in colour.
    Highlighted,
}

/// What a colour means. Where an actor has several, the first of these counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tint {
    Error,
    Warning,
    Removed,
    Added,
    New,
    Old,
    OtherChange,
    /// The two sides of a problem between models, and the space that they share.
    One,
    Other,
    Overlap,
}

impl Tint {
    pub const ALL: [Self; 10] = {
        use Tint::*;
        [Error, Warning, Removed, Added, New, Old, OtherChange, One, Other, Overlap]
    };

    pub fn colour(self) -> Rgb {
        match self {
            Self::Error | Self::Removed => [226, 56, 62],
            Self::Warning => [245, 166, 20],
            Self::Added => [46, 170, 96],
            Self::New | Self::One => [56, 146, 226],
            Self::Old => [232, 120, 16],
            Self::OtherChange => [156, 108, 214],
            Self::Other => [240, 208, 60],
            Self::Overlap => [224, 24, 110],
        }
    }

    /// As the page's scripts know it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Removed => "removed",
            Self::Added => "added",
            Self::New => "new",
            Self::Old => "old",
            Self::OtherChange => "other-change",
            Self::One => "one",
            Self::Other => "other",
            Self::Overlap => "overlap",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Error => "Error",
            Self::Warning => "Warning",
            Self::Removed => "Removed",
            Self::Added => "Added",
            Self::New => "New shape",
            Self::Old => "Old shape",
            Self::OtherChange => "Other change",
            Self::One => "One element",
            Self::Other => "The other",
            Self::Overlap => "Overlap",
        }
    }
}

#[derive(Default)]
pub struct Highlight {
    /// Places among the actors. The first is the one to look at.
    pub actors: Vec<(usize, Tint)>,
    pub markers: Vec<Marker>,
    /// For each finding of a problem, the actors of its two elements and of their overlap.
    pub pairs: Vec<Vec<usize>>,
}

/// A faulty point of an actor, or the two ends of a faulty edge.
pub struct Marker {
    pub actor: usize,
    pub points: Vec<DVec3>,
}

impl Highlight {
    /// The actors of its first pair, or else the first actor and the old shape that may follow it.
    fn first(&self) -> &[(usize, Tint)] {
        if let Some(pair) = self.pairs.iter().find(|pair| !pair.is_empty()) {
            return self.actors.get(..pair.len()).unwrap_or_default();
        }
        let old = self.actors.iter().skip(1).take_while(|(_, tint)| *tint == Tint::Old);
        self.actors.get(..=old.count()).unwrap_or_default()
    }
}

impl Scene {
    fn new(actors: Vec<Actor>, storeys: Vec<(String, f64)>) -> Self {
        Self { core: framing::core(&actors), actors, storeys, models: BTreeMap::new() }
    }
}

impl Actor {
    fn new(
        identity: ActorIdentity,
        presence: Presence,
        mesh: Arc<Mesh>,
        place: DAffine3,
    ) -> Option<Self> {
        let placed = mesh.vertices.iter().map(|&vertex| place.transform_point3(vertex));
        let bounds = Box3::around(placed.map(|at| if at.is_nan() { DVec3::INFINITY } else { at }))?;
        let is_near = Box3::at(DVec3::ZERO).grown(MAX_COORDINATE).holds(bounds);
        let wholes = Vec::new();
        is_near.then_some(Self {
            identity,
            model: 0,
            wholes,
            presence,
            is_stand_in: false,
            mesh,
            place,
            bounds,
        })
    }

    fn stand_in(identity: ActorIdentity, presence: Presence, bounds: Box3) -> Option<Self> {
        let block = Arc::new(Mesh::block(framing::at_least(bounds, STAND_IN)));
        Some(Self {
            is_stand_in: true,
            ..Self::new(identity, presence, block, DAffine3::IDENTITY)?
        })
    }

    /// From corner to corner of its box.
    pub fn extent(&self) -> f64 {
        self.bounds.size().length()
    }
}

impl Presence {
    fn of(entity: &str) -> Self {
        const AIRY: [&str; 8] = [
            "IfcSpace",
            "IfcSpatialZone",
            "IfcExternalSpatialElement",
            "IfcBuildingStorey",
            "IfcOpeningElement",
            "IfcOpeningStandardCase",
            "IfcVoidingFeature",
            "IfcVirtualElement",
        ];
        if AIRY.contains(&entity) { Self::Highlighted } else { Self::Always }
    }
}
