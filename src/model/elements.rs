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

/// The elements that use some instances.
pub struct Users<'m> {
    /// Products, and types or other objects where no product uses the instances; nearest first.
    pub elements: Vec<Instance<'m>>,
    /// False if the search stopped at its limit.
    pub is_complete: bool,
}

#[derive(Default)]
pub(super) struct Search<'m> {
    seen: FxHashSet<RecordId>,
    pub open: VecDeque<Instance<'m>>,
}

impl<'m> Search<'m> {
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
            return !(instance.is("IfcTypeObject") && self.add_users(instance));
        }
        if instance.is("IfcRelationship") {
            self.add_related(instance, "Relat");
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

    /// Adds the objects that a relationship names in attributes that start with `prefix`.
    fn add_related(&mut self, relationship: Instance<'m>, prefix: &str) {
        let values = relationship.entity().attributes.iter().zip(relationship.values().iter());
        for (_, value) in values.filter(|(attribute, _)| attribute.name.starts_with(prefix)) {
            value.for_each_reference(&mut |id| {
                let object = relationship.model().instance(id);
                object
                    .filter(|it| it.is("IfcObjectDefinition"))
                    .into_iter()
                    .for_each(|it| self.add(it));
            });
        }
    }

    /// Adds whatever uses `instance`, and says whether there was any.
    fn add_users(&mut self, instance: Instance<'m>) -> bool {
        let is_type = instance.is("IfcTypeObject");
        let mut is_used = false;
        for (user, attribute) in instance.users() {
            let attribute = user.entity().attributes.get(attribute).map_or("", |it| it.name);
            if is_type && attribute != "RelatingType" || attribute.starts_with("Related") {
                continue;
            }
            is_used = true;
            if !user.is("IfcRelationship") {
                self.add(user);
            } else if self.seen.insert(user.id()) {
                let is_source = attribute.starts_with("Relating");
                self.add_related(user, if is_source { "Related" } else { "Relat" });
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
        let mut search = Search::default();
        instances.into_iter().for_each(|id| search.add_record(self, id));
        let (mut products, mut others) = (Vec::new(), Vec::new());
        while products.len() < limit
            && let Some(instance) = search.open.pop_front()
        {
            if search.visit(instance) {
                if instance.is("IfcProduct") { &mut products } else { &mut others }.push(instance);
            }
        }
        products.append(&mut others);
        let is_complete = search.open.is_empty() && products.len() <= limit;
        products.truncate(limit);
        Users { elements: products, is_complete }
    }
}
