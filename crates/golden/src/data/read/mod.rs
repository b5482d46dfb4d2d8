//! Makes the objects of a golden from a model.
//!
//! The first six aspects read the model's view of its data, each into a [`TopicDraft`], and add as
//! details what the view leaves of the records. `details` finds all else that an object leads to,
//! and `records` turns any record into a value. Objects are read in parallel, and what they share,
//! a property set or a set of layers, is read by the first that comes to it, into one of the `slots`.
//! The [`Pool`] then holds what is equal only once.

mod damage;
mod details;
mod draft;
mod georeferencing;
mod materials;
mod plain;
mod properties;
mod records;
mod slots;

use std::sync::Arc;

use ifclint_model::data::{Colour, Data, Link};
use ifclint_model::{Instance, Model};
use rayon::prelude::*;

use super::{CONTAINER, DataTopic, Fact, FactValue, Inventory, Object, Pool, matching};
use crate::{Aspect, Aspects, Golden};
use details::Surroundings;
use draft::TopicDraft;
use records::{Records, Wanted};
use slots::Slots;

/// How much of a model's data is read.
#[derive(Clone, Copy)]
pub struct Scope {
    pub aspects: Aspects,
    pub has_details: bool,
}

impl Golden {
    /// Adds the data of the model that the golden was made from.
    pub fn with_data(self, model: &Model, aspects: Aspects) -> Self {
        self.with_data_in(model, Scope { aspects, has_details: true }, &Pool::default())
    }

    pub(crate) fn with_data_in(self, model: &Model, scope: Scope, pool: &Pool) -> Self {
        self.with_data_of(model, scope, pool, &|_| true)
    }

    /// Geometry that is not wanted is known by its instance number alone.
    pub(crate) fn with_data_of(
        mut self,
        model: &Model,
        scope: Scope,
        pool: &Pool,
        is_wanted: Wanted,
    ) -> Self {
        if scope.aspects.is_empty() {
            return self;
        }
        let instances = model.instances_of("IfcObjectDefinition");
        let (mut objects, gaps) =
            ObjectReader::new(model, scope, pool, is_wanted).objects(model, &self, &instances);
        let incomplete = instances.into_iter().zip(gaps).filter_map(|(it, gap)| gap.then_some(it));
        if self.damage.is_empty() {
            self.damage = Self::shortened_damage(damage::find(model, scope.aspects, incomplete));
        }
        // Namesakes stand in the order of their shapes, which renewed GlobalIds do not disturb.
        let places = matching::places(&self);
        objects.par_sort_by_cached_key(|object| {
            let (own, (_, type_name)) = (object.nameplate.clone(), object.kind());
            let place = places.get(&*own.global_id).copied();
            (own.entity, smol_str::SmolStr::new(type_name), own.name, place, own.global_id)
        });
        for twins in objects.chunk_by_mut(|one, next| one.nameplate == next.nameplate) {
            twins.sort_by_cached_key(ToString::to_string);
        }
        self.data = Inventory { aspects: scope.aspects, objects, pool: Arc::default() };
        self
    }
}

struct ObjectReader<'p> {
    scope: Scope,
    pool: &'p Pool,
    records: Records<'p>,
    sets: Slots<Arc<DataTopic>>,
    properties: Slots<Vec<Arc<Fact>>>,
}

impl<'p> ObjectReader<'p> {
    fn new(model: &Model, scope: Scope, pool: &'p Pool, is_wanted: Wanted<'p>) -> Self {
        let (records, (sets, properties)) = rayon::join(
            || Records::new(model, is_wanted),
            || (Slots::of_sets(model), Slots::of_properties(model)),
        );
        Self { scope, pool, records, sets, properties }
    }

    /// Also says of each whether some of its data could not be read.
    fn objects(
        self,
        model: &Model,
        golden: &Golden,
        instances: &[Instance],
    ) -> (Vec<Object>, Vec<bool>) {
        let surroundings = self.scope.has_details.then(|| Surroundings::of(model, golden, &self));
        instances.par_iter().map(|&instance| self.object(instance, surroundings.as_ref())).unzip()
    }

    fn object(&self, instance: Instance, surroundings: Option<&Surroundings>) -> (Object, bool) {
        let data = instance.data();
        let topics = self.scope.aspects.iter().flat_map(|aspect| match aspect {
            Aspect::Properties => self.properties(&data),
            Aspect::Materials => self.materials(&data),
            Aspect::Classifications => vec![self.classifications(&data)],
            Aspect::Structure => vec![self.structure(&data)],
            Aspect::Georeferencing => self.georeferencing(&data),
            Aspect::Colours => vec![self.colours(&data)],
            _ => Vec::new(),
        });
        let is_telling = |topic: &Arc<DataTopic>| !topic.facts.is_empty() || !topic.name.is_empty();
        let mut topics = Vec::from_iter(topics.filter(is_telling));
        let details = surroundings.into_iter().flat_map(|it| it.details(self, &data));
        topics.extend(details.map(|(aspect, facts)| self.pool.topic(aspect, "", facts)));
        topics.sort_by(|one, other| one.key().cmp(&other.key()));
        self.join_namesakes(&mut topics);
        topics.shrink_to_fit();
        let nameplate = Arc::unwrap_or_clone(self.records.nameplate(instance));
        (Object { nameplate, topics }, data.is_incomplete())
    }

    /// Details go after the other facts of their aspect.
    fn join_namesakes(&self, sorted: &mut Vec<Arc<DataTopic>>) {
        sorted.dedup_by(|later, first| {
            let is_namesake = later.key() == first.key();
            if is_namesake {
                let facts = [&*first.facts, &*later.facts].concat();
                *first = self.pool.topic(first.aspect, &first.name, facts);
            }
            is_namesake
        });
    }

    fn classifications(&self, data: &Data) -> Arc<DataTopic> {
        let mut draft = TopicDraft::new(self, data);
        draft.classifications("");
        draft.echo_of("classification", || data.classifiers(data.instance));
        draft.finish(Aspect::Classifications, "")
    }

    fn structure(&self, data: &Data) -> Arc<DataTopic> {
        let mut draft = TopicDraft::new(self, data);
        for link in Link::ALL {
            let name = match link {
                Link::Containment => CONTAINER,
                Link::Aggregation => "whole",
                Link::Nesting => "nest",
                Link::Voiding => "host",
                Link::Filling => "opening",
                Link::Grouping => "group",
            };
            draft.links(name, data.parents(link));
        }
        draft.finish(Aspect::Structure, "")
    }

    fn colours(&self, data: &Data) -> Arc<DataTopic> {
        let mut draft = TopicDraft::new(self, data);
        let surfaces = data.surface_colours();
        let described = |(colour, count): (&Option<Colour>, &usize)| {
            let colour = colour.map_or("none".into(), |colour| colour.to_string());
            // How a body of one colour is divided does not matter.
            FactValue::text(if surfaces.len() == 1 {
                colour
            } else {
                format!("{count} × {colour}")
            })
        };
        if surfaces.keys().any(Option::is_some) {
            draft.values("colour", surfaces.iter().map(described));
        }
        let of_materials = data.material_colours();
        draft.values(
            "material colour",
            of_materials.iter().map(|it| FactValue::text(it.to_string())),
        );
        draft.finish(Aspect::Colours, "")
    }
}
