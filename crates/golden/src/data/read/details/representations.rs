//! The representations of a product or a type.
//!
//! The items of a body are among the golden's shapes, so only its labels are read here. That goes
//! for the body of a type too, while its occurrences show it.

use ifclint_geometry::solid::body_representations;
use ifclint_model::Instance;
use rustc_hash::FxHashSet;

use super::marks::Shown;
use super::{DetailDraft, families};
use crate::Aspect;
use crate::data::read::records::Taken;
use crate::data::{FactKind, FactValue};

const IDENTIFIER: &str = "RepresentationIdentifier";

pub(super) fn name_of(representation: Instance) -> String {
    let identifier = representation.text(IDENTIFIER).filter(|it| !it.is_empty());
    identifier.map_or("representation".into(), Into::into)
}

impl<'m> DetailDraft<'_, 'm> {
    pub(super) fn representations(&mut self) {
        let has_marks = |aspect| (Aspect::Colours..=Aspect::PresentationLayers).contains(&aspect);
        if !self
            .aspects
            .iter()
            .any(|it| it.holds_drawings() || has_marks(it) || Some(it) == self.family)
        {
            return;
        }
        let (data, mut shown) = (self.data, Vec::new());
        for definition in data.follow(data.instance, "Representation") {
            shown.extend(self.of_product(definition));
        }
        let maps = data.follow(data.instance, "RepresentationMaps");
        let in_bodies = if maps.is_empty() { FxHashSet::default() } else { self.maps_in_bodies() };
        for map in maps {
            shown.extend(self.of_type(map, in_bodies.contains(&map)));
        }
        self.marks(&shown);
    }

    fn of_product(&mut self, definition: Instance<'m>) -> Vec<Shown<'m>> {
        let rest = Taken::Named(&["Representations"]);
        self.add_fields(
            Aspect::Representations,
            FactKind::Detail,
            "Representation.",
            definition,
            rest,
        );
        let body =
            if self.shape().is_some() { body_representations(definition) } else { Vec::new() };
        let shown =
            self.data.follow(definition, "Representations").into_iter().map(|representation| {
                let (name, is_body) = (name_of(representation), body.contains(&representation));
                let (aspect, kind, taken) = match is_body {
                    true => (Aspect::Representations, FactKind::Echo, &[IDENTIFIER, "Items"][..]),
                    false => (
                        self.family.unwrap_or(families::of_representation(&name)),
                        FactKind::Detail,
                        &[IDENTIFIER][..],
                    ),
                };
                // Its body may be among namesakes that are not.
                let name = if is_body { format!("declaration of {name}") } else { name };
                self.add(aspect, kind, &name, |it| {
                    it.records.record(it.data, representation, Taken::Named(taken))
                });
                Shown { owner: definition, representation, is_body }
            });
        shown.collect()
    }

    /// Nothing is shown for a map that is in a body, where its marks are found.
    fn of_type(&mut self, map: Instance<'m>, is_in_a_body: bool) -> Option<Shown<'m>> {
        let representation = self.data.follow(map, "MappedRepresentation").pop()?;
        self.add(Aspect::TypeShapes, FactKind::Detail, &name_of(representation), |it| {
            let taken = [IDENTIFIER, if is_in_a_body { "Items" } else { "" }];
            let mut fields = it.records.fields(it.data, representation, Taken::Named(&taken));
            match is_in_a_body {
                true => fields.push(("Items".into(), FactValue::text("as in its occurrences"))),
                false => fields.extend(it.records.fields(
                    it.data,
                    map,
                    Taken::Named(&["MappedRepresentation"]),
                )),
            }
            FactValue::record(representation.entity().name, fields)
        });
        (!is_in_a_body).then_some(Shown { owner: map, representation, is_body: false })
    }

    /// Those that the bodies of a type's occurrences list.
    fn maps_in_bodies(&self) -> FxHashSet<Instance<'m>> {
        let data = self.data;
        let occurrences =
            data.across(data.instance, "IfcRelDefinesByType", "RelatingType", "RelatedObjects");
        let shaped =
            occurrences.into_iter().filter(|it| self.surroundings.shapes.contains_key(&it.id()));
        let bodies =
            shaped.filter_map(|it| it.instance("Representation")).flat_map(body_representations);
        let items = bodies.flat_map(|body| data.follow(body, "Items"));
        items.filter_map(|item| item.instance("MappingSource")).collect()
    }
}
