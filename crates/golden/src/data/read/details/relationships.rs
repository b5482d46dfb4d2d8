//! The relationships of an object.
//!
//! One that has a list of members stands under each of them, so that it does not matter how an
//! exporter groups them. Any other stands under the object that it starts from.

use ifclint_model::data::Link;
use ifclint_model::schema::Type;
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashMap;

use super::{DetailDraft, families};
use crate::Aspect;
use crate::data::read::records::Taken;
use crate::data::{FactKind, FactValue};

/// Facts of their own say all that these do.
const TAKEN_WHOLLY: [&str; 4] = [
    "IfcRelDefinesByProperties",
    "IfcRelDefinesByType",
    "IfcRelAssociatesMaterial",
    "IfcRelAssociatesClassification",
];

/// The index of the attribute that lists the members.
pub(super) fn member_list(relationship: Instance) -> Option<usize> {
    let mut attributes = relationship.entity().attributes.iter();
    attributes.position(|attribute| {
        let lists_instances = match attribute.ty {
            Type::Aggregate(list) => {
                !matches!(relationship.model().schema().underlying(list.item), Type::Integer)
            }
            _ => false,
        };
        lists_instances && attribute.name.starts_with("Related")
    })
}

/// The index of the attribute that leads to the objects under which it stands.
pub(super) fn holder(relationship: Instance) -> Option<usize> {
    let object_at = |start: &str| {
        let mut values = relationship.entity().attributes.iter().zip(relationship.values().iter());
        values.position(|(attribute, value)| {
            attribute.name.starts_with(start)
                && relationship
                    .model()
                    .resolve(value)
                    .is_some_and(|it| it.is("IfcObjectDefinition"))
        })
    };
    member_list(relationship).or_else(|| object_at("Relating")).or_else(|| object_at("Related"))
}

/// IFC2X3 nests a set, which has no order.
pub(super) fn predecessors(model: &Model) -> FxHashMap<RecordId, Vec<RecordId>> {
    let mut found = FxHashMap::<_, Vec<_>>::default();
    for nest in model.instances_of("IfcRelNests") {
        let list = member_list(nest).map(|index| nest.entity().attributes[index].ty);
        if matches!(list, Some(Type::Aggregate(list)) if list.ordered) {
            for [before, after] in nest.data().follow(nest, "RelatedObjects").array_windows() {
                found.entry(after.id()).or_default().push(before.id());
            }
        }
    }
    found
}

impl<'m> DetailDraft<'_, 'm> {
    pub(super) fn relationships(&mut self) {
        let object = self.data.instance;
        for (user, attribute) in object.users() {
            let is_taken = TAKEN_WHOLLY.contains(&user.entity().name) && !self.is_second_type(user);
            if !is_taken && user.is("IfcRelationship") && holder(user) == Some(attribute) {
                self.relationship(user, user.entity().attributes[attribute].name);
            }
        }
        let before = self.surroundings.predecessors.get(&object.id()).into_iter().flatten();
        for before in before.filter_map(|&id| object.model().instance(id)) {
            self.add(Aspect::Structure, FactKind::Detail, "predecessor in its nest", |it| {
                it.records.value(it.data, before)
            });
        }
    }

    /// An object should have one type, and its facts name only that.
    fn is_second_type(&self, relationship: Instance<'m>) -> bool {
        let is_typed =
            |it: Instance<'m>| it != self.data.instance && Some(it) != self.data.type_object();
        relationship.instance("RelatingType").is_some_and(is_typed)
    }

    fn relationship(&mut self, relationship: Instance<'m>, own_end: &str) {
        let kind = families::of_relationship(relationship);
        let is_link = Link::ALL.iter().any(|link| relationship.is(link.relationship().entity));
        let aspect = if is_link {
            Aspect::Structure
        } else {
            kind.aspect.or(self.family).unwrap_or(Aspect::Other)
        };
        if !self.aspects.contains(aspect) {
            return;
        }
        let mut fields = self.records.fields(self.data, relationship, Taken::Named(&[own_end]));
        let value = match fields.len() {
            // A link says as much.
            0 | 1 if is_link => return,
            1 if kind.names_class => fields.remove(0).1,
            _ => FactValue::record(relationship.entity().name, fields),
        };
        self.add(
            aspect,
            if is_link { FactKind::Echo } else { FactKind::Detail },
            kind.name,
            |_| value,
        );
    }
}
