//! The one frame that all models are laid in.
//!
//! It is the project coordinates of one model, so that places read as its modellers know them, and
//! numbers stay small. The others get there through their world coordinate systems and the map.
//!
//! Two things are open to doubt: which way a world coordinate system shifts a model, on which
//! programs disagree, and whether a model without a map conversion is drawn on the map itself. Of
//! such [`Reading`]s, the one counts that brings the model nearest to the rest.

use std::cmp::Reverse;

use glam::{DAffine3, DVec3};
use ifclint_model::message::Value;
use ifclint_model::{Message, message};

use super::georeference::Georeference;

/// In metres, and for the entries of a rotation. Frames that differ by less are one.
const NOISE: f64 = 1e-7;

pub struct Frame {
    transforms: Vec<DAffine3>,
    description: Vec<Message>,
}

/// A model, as far as its place goes.
pub(super) struct Candidate<'a> {
    pub name: &'a str,
    pub rank: usize,
    pub georeference: &'a Georeference,
    /// Of its elements, in its project coordinates.
    pub middle: Option<DVec3>,
}

#[derive(Clone, Copy, Default)]
struct Reading {
    is_world_reversed: bool,
    is_drawn_on_map: bool,
}

impl Reading {
    /// The usual one first.
    fn all() -> impl Iterator<Item = Self> {
        let all = [(false, false), (true, false), (false, true), (true, true)].into_iter();
        all.map(|(is_world_reversed, is_drawn_on_map)| Self { is_world_reversed, is_drawn_on_map })
    }
}

impl Candidate<'_> {
    fn has_own_world(&self) -> bool {
        !self.georeference.world.abs_diff_eq(DAffine3::IDENTITY, NOISE)
    }

    /// Without a map conversion of its own, it shares the `usual` one.
    fn onto_map(&self, reading: Reading, usual: DAffine3) -> DAffine3 {
        let Georeference { world, map, .. } = *self.georeference;
        let implied = if reading.is_drawn_on_map { DAffine3::IDENTITY } else { usual };
        map.unwrap_or(implied) * if reading.is_world_reversed { world.inverse() } else { world }
    }

    fn agrees_with(&self, other: &Self) -> bool {
        let [own, other] =
            [self, other].map(|it| it.onto_map(Reading::default(), DAffine3::IDENTITY));
        own.abs_diff_eq(other, NOISE)
    }
}

impl Frame {
    pub(super) fn new(models: &[Candidate]) -> Self {
        let merit = |model: &&Candidate| {
            let allies = models.iter().filter(|other| other.agrees_with(model)).count();
            let is_on_map = model.georeference.map.is_some();
            (is_on_map, model.middle.is_some(), !model.has_own_world(), allies, Reverse(model.rank))
        };
        let Some(host) = models.iter().max_by_key(merit) else {
            return Self { transforms: Vec::new(), description: Vec::new() };
        };
        let usual = host.georeference.map.unwrap_or_default();
        let from_map = host.onto_map(Reading::default(), usual).inverse();
        let transform = |model: &Candidate, reading| {
            let transform = from_map * model.onto_map(reading, usual);
            // Faces that are flush in the files must stay so.
            let is_none =
                model.agrees_with(host) && transform.abs_diff_eq(DAffine3::IDENTITY, 1e-5);
            if is_none || transform.abs_diff_eq(DAffine3::IDENTITY, NOISE) {
                DAffine3::IDENTITY
            } else {
                transform
            }
        };
        let readings = Vec::from_iter(models.iter().map(|model| {
            let distance = |reading: &Reading| {
                let middles = model.middle.zip(host.middle).filter(|_| !model.agrees_with(host));
                let moved = |own| transform(model, *reading).transform_point3(own);
                middles.map_or(0.0, |(own, host)| moved(own).distance(host))
            };
            let nearest = Reading::all().min_by(|a, b| distance(a).total_cmp(&distance(b)));
            nearest.unwrap_or_default()
        }));
        let transforms =
            Vec::from_iter(models.iter().zip(&readings).map(|(it, at)| transform(it, *at)));
        Self { description: describe(models, host, &readings, &transforms), transforms }
    }

    /// From a model's project coordinates, in metres.
    pub fn of(&self, model: usize) -> DAffine3 {
        self.transforms.get(model).copied().unwrap_or_default()
    }

    /// Which frame it is, and how each model came into it.
    pub fn description(&self) -> &[Message] {
        &self.description
    }
}

fn describe(
    models: &[Candidate],
    host: &Candidate,
    readings: &[Reading],
    transforms: &[DAffine3],
) -> Vec<Message> {
    let those = |test: &dyn Fn(usize) -> bool| {
        let names = Vec::from_iter(
            (0..models.len())
                .filter(|&at| models[at].middle.is_some() && test(at))
                .map(|at| models[at].name),
        );
        (!names.is_empty()).then(|| Value::all_of(names))
    };
    let is_moved = |at: usize| transforms[at] != DAffine3::IDENTITY;
    let is_on_map = |at: usize| models[at].georeference.map.is_some();
    let (name, system) = (host.name, host.georeference.system.as_deref().map(Value::clipped));
    let opening = match (those(&is_moved), host.georeference.map, system) {
        (None, None, _) => message!(
            "Places are in project coordinates, taken as they stand, since no model has a map conversion."
        ),
        (None, Some(_), None) => {
            message!("Places are in project coordinates, which the models share.")
        }
        (None, Some(_), Some(system)) => {
            message!(
                "Places are in project coordinates, which the models share, on {system}.",
                system
            )
        }
        (Some(_), Some(_), Some(system)) => {
            message!("Places are in the project coordinates of {name}, on {system}.", name, system)
        }
        (Some(_), ..) => message!("Places are in the project coordinates of {name}.", name),
    };
    let has_other_map = |at: usize| {
        let maps = models[at].georeference.map.zip(host.georeference.map);
        maps.is_some_and(|(own, host)| !own.abs_diff_eq(host, NOISE))
    };
    let remarks = [
        those(&|at| is_moved(at) && has_other_map(at))
            .map(|files| message!("Moved there by map conversion: {files}.", files)),
        those(&|at| is_moved(at) && models[at].has_own_world() && !readings[at].is_world_reversed)
            .map(|files| message!("Moved there by world coordinate system: {files}.", files)),
        those(&|at| readings[at].is_world_reversed).map(|files| {
            message!("Moved there by world coordinate system, read in reverse as some programs write it: {files}.", files)
        }),
        those(&|at| readings[at].is_drawn_on_map)
            .map(|files| message!("Taken to be drawn in map coordinates: {files}.", files)),
        those(&|at| host.georeference.map.is_some() && !is_on_map(at) && !readings[at].is_drawn_on_map)
            .map(|files| message!("Taken to share them, for lack of a map conversion: {files}.", files)),
    ];
    [opening].into_iter().chain(remarks.into_iter().flatten()).collect()
}
