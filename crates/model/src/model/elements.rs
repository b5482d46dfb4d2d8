//! From any instance to the things that a modeller knows: the elements.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::{Instance, Model};
use crate::step::RecordId;

/// Instances that describe another by pointing at it, so that their elements lie forwards.
const DESCRIBERS: [(&str, &str); 5] = [
    ("IfcStyledItem", "Item"),
    ("IfcProfileProperties", "ProfileDefinition"),
    ("IfcMaterialProperties", "Material"),
    ("IfcMaterialDefinitionRepresentation", "RepresentedMaterial"),
    ("IfcShapeAspect", "PartOfProductDefinitionShape"),
];

/// The attributes by which a relationship names its ends. The schemas call the one source
/// `Relating...`, and its targets `Related...`.
#[derive(Clone, Copy)]
enum RelationshipEnd {
    Source,
    Target,
    Either,
}

impl RelationshipEnd {
    fn includes(self, attribute: &str) -> bool {
        match self {
            Self::Source => attribute.starts_with("Relating"),
            Self::Target => attribute.starts_with("Related"),
            Self::Either => Self::Source.includes(attribute) || Self::Target.includes(attribute),
        }
    }
}

/// The elements that use some instances.
pub struct Users<'m> {
    /// Products, and types or other objects where no product uses the instances; nearest first.
    pub elements: Vec<Instance<'m>>,
    /// False if the search stopped at its limit.
    pub is_complete: bool,
}

#[derive(Default)]
pub(super) struct ElementSearch<'m> {
    seen: FxHashSet<RecordId>,
    pub open: VecDeque<Instance<'m>>,
}

impl<'m> ElementSearch<'m> {
    /// Adds a record's instance, or its users if it cannot be read.
    pub fn add_record(&mut self, model: &'m Model, id: RecordId) {
        match model.instance(id) {
            Some(instance) => self.add(instance),
            None => model.users_of(id).for_each(|(user, _)| self.add(user)),
        }
    }

    /// Says whether the search ends at `instance`, and otherwise adds what lies beyond it.
    pub fn visit(&mut self, instance: Instance<'m>) -> bool {
        if instance.is("IfcObjectDefinition") {
            let has_occurrences = instance.is("IfcTypeObject") && self.add_users(instance);
            return !has_occurrences;
        }
        if instance.is("IfcRelationship") {
            self.add_objects_at(instance, RelationshipEnd::Either);
        } else {
            self.add_users(instance);
            let describers = DESCRIBERS.iter().filter(|(entity, _)| instance.is(entity));
            let described = describers.filter_map(|(_, attribute)| instance.instance(attribute));
            described.for_each(|described| self.add(described));
        }
        false
    }

    fn add(&mut self, instance: Instance<'m>) {
        if self.seen.insert(instance.id()) {
            self.open.push_back(instance);
        }
    }

    fn add_objects_at(&mut self, relationship: Instance<'m>, end: RelationshipEnd) {
        let values = relationship.entity().attributes.iter().zip(relationship.values().iter());
        for (_, value) in values.filter(|(attribute, _)| end.includes(attribute.name)) {
            value.for_each_reference(&mut |id| {
                if let Some(object) = relationship.model().instance(id)
                    && object.is("IfcObjectDefinition")
                {
                    self.add(object);
                }
            });
        }
    }

    /// Adds whatever uses `instance`, and says whether there was any.
    fn add_users(&mut self, instance: Instance<'m>) -> bool {
        let is_type = instance.is("IfcTypeObject");
        let mut is_used = false;
        for (user, attribute) in instance.users() {
            let attribute = user.entity().attributes.get(attribute).map_or("", |it| it.name);
            // A type leads only to its occurrences, and a target is not used by its relationship.
            if (is_type && attribute != "RelatingType")
                || RelationshipEnd::Target.includes(attribute)
            {
                continue;
            }
            is_used = true;
            if !user.is("IfcRelationship") {
                self.add(user);
            } else if self.seen.insert(user.id()) {
                let far_end = match RelationshipEnd::Source.includes(attribute) {
                    true => RelationshipEnd::Target,
                    false => RelationshipEnd::Either,
                };
                self.add_objects_at(user, far_end);
            }
        }
        is_used
    }
}

impl Model {
    /// The elements that use any of the instances, up to `limit` of them.
    pub fn elements_using(
        &self,
        instances: impl IntoIterator<Item = RecordId>,
        limit: usize,
    ) -> Users<'_> {
        let mut search = ElementSearch::default();
        instances.into_iter().for_each(|id| search.add_record(self, id));
        let (mut products, mut others) = (Vec::new(), Vec::new());
        while products.len() < limit
            && let Some(instance) = search.open.pop_front()
        {
            if search.visit(instance) {
                let found = if instance.is("IfcProduct") { &mut products } else { &mut others };
                found.push(instance);
            }
        }
        products.append(&mut others);
        let is_complete = search.open.is_empty() && products.len() <= limit;
        products.truncate(limit);
        Users { elements: products, is_complete }
    }
}
