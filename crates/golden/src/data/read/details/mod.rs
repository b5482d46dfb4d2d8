//! All that an object leads to, and that none of the first six aspects takes.
//!
//! A [`DetailDraft`] gathers it for one object: its attributes and its placement, then its
//! `relationships` and `representations`, the `marks` on their items and the `notation` of its body, and under the project the
//! `resources` that belong to no one object. `families` says which aspect each goes by.

mod families;
mod marks;
mod notation;
mod relationships;
mod representations;
mod resources;

use std::collections::BTreeMap;
use std::sync::Arc;

use glam::DAffine3;
use ifclint_model::data::Data;
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashMap;
use smol_str::SmolStr;

pub(super) use notation::notation_of;
pub(super) use resources::holds_resources;

use super::ObjectReader;
use super::records::{Records, Taken};
use crate::data::{Content, Fact, FactKind, FactValue, PLACEMENT};
use crate::{Aspect, Aspects, Golden, GoldenElement};
use families::Families;
use marks::Marks;

/// What is worked out once for all the objects of a model.
pub(super) struct Surroundings<'g> {
    /// Of each product that has a body.
    shapes: FxHashMap<RecordId, &'g GoldenElement>,
    frames: FxHashMap<RecordId, DAffine3>,
    /// For each nested object, the one before it in each of its nests.
    predecessors: FxHashMap<RecordId, Vec<RecordId>>,
    families: Families,
    marks: Marks,
}

impl<'g> Surroundings<'g> {
    pub fn of(model: &Model, golden: &'g Golden, reader: &ObjectReader) -> Self {
        let shapes =
            golden.elements.iter().chain(golden.elements.iter().flat_map(|it| &it.openings));
        Self {
            shapes: shapes.filter_map(|element| Some((element.record?, element))).collect(),
            frames: ifclint_geometry::product_frames(model)
                .map(|(it, frame)| (it.id(), frame))
                .collect(),
            predecessors: relationships::predecessors(model),
            families: Families::new(model.schema()),
            marks: Marks::of(model, reader),
        }
    }

    /// The details of the object that `data` is about, by aspect.
    pub fn details(
        &self,
        reader: &ObjectReader,
        data: &Data,
    ) -> impl Iterator<Item = (Aspect, Vec<Arc<Fact>>)> + use<> {
        let mut draft = DetailDraft {
            surroundings: self,
            records: &reader.records,
            aspects: reader.scope.aspects,
            data,
            family: self.families.of(data.instance),
            values: BTreeMap::new(),
        };
        draft.attributes();
        draft.placement();
        draft.relationships();
        draft.representations();
        if holds_resources(data.instance) {
            draft.resources();
        }
        let mut facts = BTreeMap::<_, Vec<_>>::new();
        for ((aspect, name, kind), values) in draft.values {
            facts.entry(aspect).or_default().extend(reader.pool.detail(kind, &name, values));
        }
        facts.into_iter()
    }
}

struct DetailDraft<'a, 'm> {
    surroundings: &'a Surroundings<'a>,
    records: &'a Records<'a>,
    aspects: Aspects,
    data: &'a Data<'m>,
    /// The aspect of the object's class, if it has one.
    family: Option<Aspect>,
    values: BTreeMap<(Aspect, SmolStr, FactKind), Vec<FactValue>>,
}

impl<'m> DetailDraft<'_, 'm> {
    /// Nothing is read for an aspect that is not wanted, so that its gaps do not count.
    fn add(
        &mut self,
        aspect: Aspect,
        kind: FactKind,
        name: &str,
        read: impl FnOnce(&Self) -> FactValue,
    ) {
        if self.aspects.contains(aspect) {
            let value = read(self);
            self.values.entry((aspect, name.into(), kind)).or_default().push(value);
        }
    }

    /// A detail for each attribute that is not taken.
    fn add_fields(
        &mut self,
        aspect: Aspect,
        kind: FactKind,
        lead: &str,
        owner: Instance<'m>,
        taken: Taken,
    ) {
        if self.aspects.contains(aspect) {
            for (name, value) in self.records.fields(self.data, owner, taken) {
                self.add(aspect, kind, &format!("{lead}{name}"), |_| value);
            }
        }
    }

    fn shape(&self) -> Option<&GoldenElement> {
        self.surroundings.shapes.get(&self.data.instance.id()).copied()
    }

    fn frame(&self) -> Option<DAffine3> {
        self.surroundings.frames.get(&self.data.instance.id()).copied().filter(DAffine3::is_finite)
    }

    fn attributes(&mut self) {
        const READ_ELSEWHERE: [&str; 6] = [
            "ObjectPlacement",
            "Representation",
            "RepresentationMaps",
            "HasPropertySets",
            "UnitsInContext",
            "RepresentationContexts",
        ];
        let (object, aspect) = (self.data.instance, self.family.unwrap_or(Aspect::Other));
        self.add_fields(aspect, FactKind::Detail, "", object, Taken::PlainAnd(&READ_ELSEWHERE));

        let data = self.data;
        let has_material = |owner| !data.associated_materials(owner).is_empty();
        if self.aspects.contains(Aspect::Materials)
            && data.type_object().is_some_and(has_material)
            && has_material(object)
        {
            self.add(Aspect::Materials, FactKind::Echo, "override", |_| {
                FactValue::text("material")
            });
        }
    }

    /// Where it stands in the project, however many placements lead there.
    fn placement(&mut self) {
        let aspect = self.family.unwrap_or(Aspect::Placements);
        let stated = self
            .aspects
            .contains(aspect)
            .then(|| self.data.follow(self.data.instance, "ObjectPlacement"));
        let Some(&[placement]) = stated.as_deref() else { return };
        let kind = if self.shape().is_some() { FactKind::Echo } else { FactKind::Detail };
        if let Some(frame) = self.frame() {
            self.add(aspect, kind, PLACEMENT, |_| Content::Frame(frame.into()).into());
        }
        if self.frame().is_none() || !placement.is("IfcLocalPlacement") {
            self.add(aspect, FactKind::Echo, "ObjectPlacement", |it| {
                it.records.record(it.data, placement, Taken::Named(&["PlacementRelTo"]))
            });
        }
    }
}
