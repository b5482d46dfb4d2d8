//! What belongs to no one object, and so stands once under the project: the contexts, and whatever
//! describes or links resources such as materials, documents and templates.

use ifclint_model::Instance;

use super::DetailDraft;
use super::relationships::{holder, member_list};
use crate::Aspect;
use crate::data::read::records::{Taken, context_name};
use crate::data::value::MICROMETRES;
use crate::data::{Content, FactKind, FactValue};

/// It is a project, or a library in a file without one.
pub fn holds_resources(object: Instance) -> bool {
    object.is("IfcProject")
        || object.is("IfcContext") && object.model().instances_of("IfcProject").is_empty()
}

impl<'m> DetailDraft<'_, 'm> {
    pub(super) fn resources(&mut self) {
        let model = self.data.instance.model();
        for context in model.instances_of("IfcRepresentationContext") {
            self.add(Aspect::Representations, FactKind::Detail, "context", |it| {
                it.context(context)
            });
        }
        let classes = model.schema().entities().iter().filter(|entity| entity.is_relationship());
        let links = classes
            .flat_map(|entity| model.ids_of_exactly(entity))
            .filter_map(|&id| model.instance(id));
        links.for_each(|link| self.link_of_resources(link));

        // IFC2X3 points from these to what they describe.
        let describers =
            ["IfcClassificationItem", "IfcDocumentInformation", "IfcLibraryInformation"];
        let describers = describers.into_iter().flat_map(|entity| model.instances_of(entity));
        let of_materials = [
            ("IfcMaterialProperties", "Material"),
            ("IfcMaterialDefinitionRepresentation", "RepresentedMaterial"),
        ];
        let of_materials = of_materials.into_iter().flat_map(|(entity, subject)| {
            let is_wanted =
                move |it: &Instance| it.instance(subject).is_some_and(is_more_than_ingredient);
            model.instances_of(entity).into_iter().filter(is_wanted)
        });
        for describer in describers.filter(|it| it.users().next().is_none()).chain(of_materials) {
            self.add(Aspect::Other, FactKind::Detail, describer.entity().name, |it| {
                it.records.value(it.data, describer)
            });
        }
    }

    fn context(&self, context: Instance<'m>) -> FactValue {
        // The last two are among the facts of `georeferencing`.
        const TAKEN: [&str; 6] = [
            "ContextType",
            "ContextIdentifier",
            "TargetView",
            "Precision",
            "WorldCoordinateSystem",
            "TrueNorth",
        ];
        let metres =
            context.number("Precision").map(|it| it * context.model().units().length.scale);
        let precision =
            metres.map(|it| ("Precision".into(), FactValue::number(it * 1e6, MICROMETRES)));
        let name = ("Name".into(), FactValue::text(context_name(context)));
        let is_listed = context.users().any(|(user, _)| user.is("IfcObjectDefinition"));
        let listed =
            is_listed.then(|| ("ListedByProject".into(), Content::Truth(Some(true)).into()));
        let rest = self.records.fields(self.data, context, Taken::Named(&TAKEN));
        FactValue::record(
            context.entity().name,
            [name].into_iter().chain(listed).chain(precision).chain(rest),
        )
    }

    /// As much of a relationship as stands under no object.
    fn link_of_resources(&mut self, link: Instance<'m>) {
        let (class, is_rooted) = (link.entity().name, link.is("IfcRelationship"));
        let list =
            member_list(link).filter(|_| is_rooted).map(|it| link.entity().attributes[it].name);
        let members = list.map(|list| link.data().follow(link, list)).unwrap_or_default();
        let leads_to_resource = || {
            let mut ends =
                link.entity().attributes.iter().filter(|it| it.name.starts_with("Relating"));
            ends.any(|end| link.instance(end.name).is_some_and(|it| !it.is("IfcObjectDefinition")))
        };
        let stands_nowhere = match list {
            Some(_) => members.is_empty() && leads_to_resource(),
            None => !is_rooted || holder(link).is_none(),
        };
        if stands_nowhere {
            self.add(Aspect::Other, FactKind::Detail, class, |it| {
                it.records.record(it.data, link, Taken::Named(&[]))
            });
        }
        let Some(list) = list else { return };
        for member in members.into_iter().filter(|member| !member.is("IfcObjectDefinition")) {
            self.add(Aspect::Other, FactKind::Detail, class, |it| {
                let rest = it.records.fields(it.data, link, Taken::Named(&[list]));
                let member = (list.into(), it.records.value(it.data, member));
                FactValue::record(class, [member].into_iter().chain(rest))
            });
        }
    }
}

/// An object's `materials` describe only the materials that it is made of, and no layer or set.
fn is_more_than_ingredient(material: Instance) -> bool {
    let refers =
        |user: Instance| user.is("IfcMaterialRelationship") || user.is("IfcPropertyReferenceValue");
    !material.is("IfcMaterial") || material.users().any(|(user, _)| refers(user))
}
