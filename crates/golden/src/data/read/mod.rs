//! Makes the objects of a golden from the model's view of its data.
//!
//! Each aspect fills a [`TopicDraft`] for each of its topics. Objects are read in parallel, and what
//! they share, a property set or a set of layers, is read by the first that comes to it.

mod damage;
mod draft;
mod georeferencing;
mod materials;
mod properties;

use std::sync::{Arc, OnceLock};

use ifclint_model::data::{Colour, Data, Link};
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{CONTAINER, DataTopic, FactValue, Inventory, Nameplate, Object, matching};
use crate::{Aspect, Aspects, Golden};
use draft::TopicDraft;

impl Golden {
    /// Adds the data of the model that the golden was made from.
    pub fn with_data(mut self, model: &Model, aspects: Aspects) -> Self {
        if aspects.is_empty() {
            return self;
        }
        let reader = ObjectReader::new(model, aspects);
        let instances = model.instances_of("IfcObjectDefinition");
        let (mut objects, gaps): (Vec<_>, Vec<_>) =
            instances.par_iter().map(|&instance| reader.object(instance)).unzip();
        let incomplete = instances
            .into_iter()
            .zip(gaps)
            .filter_map(|(instance, has_gap)| has_gap.then_some(instance));
        if self.damage.is_empty() {
            self.damage = Self::shortened_damage(damage::find(model, aspects, incomplete));
        }
        // Namesakes stand in the order of their shapes, which renewed GlobalIds do not disturb.
        let places = matching::places(&self);
        objects.par_sort_by(|a, b| {
            let [own, others] = [a, b].map(|object| &object.nameplate);
            let place = |nameplate: &Nameplate| places.get(&*nameplate.global_id);
            ((&own.entity, &own.name).cmp(&(&others.entity, &others.name)))
                .then_with(|| (place(own), own).cmp(&(place(others), others)))
                .then_with(|| a.to_string().cmp(&b.to_string()))
        });
        self.data = Inventory { aspects, objects };
        self
    }
}

struct ObjectReader {
    aspects: Aspects,
    /// A slot for each instance that objects can share.
    shared: FxHashMap<(Aspect, RecordId), OnceLock<SharedTopic>>,
}

struct SharedTopic {
    topic: Arc<DataTopic>,
    is_incomplete: bool,
}

impl ObjectReader {
    fn new(model: &Model, aspects: Aspects) -> Self {
        let sharable = [
            (Aspect::Properties, "IfcPropertySetDefinition"),
            (Aspect::Materials, "IfcMaterial"),
            (Aspect::Materials, "IfcMaterialLayerSet"),
            (Aspect::Materials, "IfcMaterialProfileSet"),
            (Aspect::Materials, "IfcMaterialConstituentSet"),
            (Aspect::Materials, "IfcMaterialList"),
        ];
        let slots = sharable.into_iter().flat_map(|(aspect, entity)| {
            let instances = model.instances_of(entity).into_iter();
            instances.map(move |instance| ((aspect, instance.id()), OnceLock::new()))
        });
        Self { aspects, shared: slots.collect() }
    }

    /// Also says whether some of its data could not be read.
    fn object(&self, instance: Instance) -> (Object, bool) {
        let data = instance.data();
        let topics = self.aspects.iter().flat_map(|aspect| match aspect {
            Aspect::Properties => self.properties(&data),
            Aspect::Materials => self.materials(&data),
            Aspect::Classifications => vec![classifications(&data)],
            Aspect::Structure => vec![structure(&data)],
            Aspect::Georeferencing => georeferencing::topics(&data),
            Aspect::Colours => vec![colours(&data)],
        });
        let is_telling = |topic: &Arc<DataTopic>| !topic.facts.is_empty() || !topic.name.is_empty();
        let topics = topics.filter(is_telling).collect();
        (Object { nameplate: nameplate(instance), topics }, data.is_incomplete())
    }

    /// What `read` makes of `source`, which must depend on nothing else.
    fn shared<'m>(
        &self,
        data: &Data<'m>,
        aspect: Aspect,
        source: Instance<'m>,
        read: impl FnOnce(&Data<'m>) -> Arc<DataTopic>,
    ) -> Arc<DataTopic> {
        let Some(slot) = self.shared.get(&(aspect, source.id())) else {
            return data.about(source, read);
        };
        let SharedTopic { topic, is_incomplete } = slot.get_or_init(|| {
            let own = source.data();
            SharedTopic { topic: read(&own), is_incomplete: own.is_incomplete() }
        });
        if *is_incomplete {
            data.note_gap();
        }
        topic.clone()
    }
}

fn nameplate(instance: Instance) -> Nameplate {
    Nameplate {
        entity: instance.entity().name.into(),
        name: instance.name().unwrap_or_default().into(),
        global_id: instance.text("GlobalId").unwrap_or_default().into(),
    }
}

fn classifications(data: &Data) -> Arc<DataTopic> {
    let mut draft = TopicDraft::new(data);
    draft.classifications("");
    draft.finish(Aspect::Classifications, "")
}

fn structure(data: &Data) -> Arc<DataTopic> {
    let mut draft = TopicDraft::new(data);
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

fn colours(data: &Data) -> Arc<DataTopic> {
    let mut draft = TopicDraft::new(data);
    let surfaces = data.surface_colours();
    let described = |(colour, count): (&Option<Colour>, &usize)| {
        let colour = colour.map_or("none".into(), |colour| colour.to_string());
        // How a body of one colour is divided does not matter.
        FactValue::text(if surfaces.len() == 1 { colour } else { format!("{count} × {colour}") })
    };
    if surfaces.keys().any(Option::is_some) {
        draft.values("colour", surfaces.iter().map(described));
    }
    let of_materials = data.material_colours();
    draft.values("material colour", of_materials.iter().map(|it| FactValue::text(it.to_string())));
    draft.finish(Aspect::Colours, "")
}
