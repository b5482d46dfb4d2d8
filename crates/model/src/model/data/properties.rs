//! Properties and quantities of every kind: an element's own, and those of its type.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::{Data, Datum};
use crate::model::Instance;

/// The attributes that name a set such as `IfcDoorPanelProperties`. Its others are its properties.
const SET_LABELS: [&str; 4] = ["GlobalId", "OwnerHistory", "Name", "Description"];
/// Where the sets of objects, materials and profiles keep their members, and complex quantities.
pub const MEMBER_LISTS: [&str; 5] =
    ["HasProperties", "Quantities", "Properties", "ExtendedProperties", "HasQuantities"];
/// The attributes that hold a property's values, each with the attribute for its unit.
const VALUE_ATTRIBUTES: [(&str, &str); 9] = [
    ("NominalValue", "Unit"),
    ("EnumerationValues", "Unit"),
    ("ListValues", "Unit"),
    ("LowerBoundValue", "Unit"),
    ("SetPointValue", "Unit"),
    ("UpperBoundValue", "Unit"),
    ("DefiningValues", "DefiningUnit"),
    ("DefinedValues", "DefinedUnit"),
    ("PropertyReference", "Unit"),
];
/// The value of a simple quantity follows its name, its description and its unit.
const QUANTITY_VALUE_INDEX: usize = 3;

pub(super) struct Set<'m> {
    name: Cow<'m, str>,
    definition: Instance<'m>,
    is_inherited: bool,
}

impl<'m> Set<'m> {
    fn own(definition: Instance<'m>) -> Self {
        let name = definition.text("Name").unwrap_or(definition.entity().name.into());
        Self { name, definition, is_inherited: false }
    }

    fn inherited(definition: Instance<'m>) -> Self {
        Self { is_inherited: true, ..Self::own(definition) }
    }
}

#[derive(Clone, Debug)]
pub struct Property<'m> {
    pub set: Cow<'m, str>,
    pub name: Cow<'m, str>,
    /// The property or quantity; or a set such as `IfcDoorPanelProperties`, whose attribute it is.
    pub instance: Instance<'m>,
    /// It stands on the type.
    pub is_inherited: bool,
    /// It is an attribute of its set, and no record of its own.
    pub is_attribute: bool,
}

impl<'m> Data<'m> {
    /// Each name once, sorted.
    pub fn set_names(&self) -> Vec<Cow<'m, str>> {
        let mut names: Vec<_> = self.sets().iter().map(|set| set.name.clone()).collect();
        names.dedup();
        names
    }

    /// Each name once, sorted, with the sets that have it.
    pub fn set_sources(&self) -> impl Iterator<Item = (&str, Vec<Instance<'m>>)> {
        let namesakes = self.sets().chunk_by(|a, b| a.name == b.name);
        namesakes.map(|sets| (&*sets[0].name, sets.iter().map(|set| set.definition).collect()))
    }

    /// What one set holds, or one complex property or quantity.
    pub fn members_of(&self, definition: Instance<'m>) -> Vec<Property<'m>> {
        self.members(&Set::own(definition))
    }

    /// The wanted properties of the wanted sets. Sets of one name count as one, and a property of
    /// the occurrence hides its namesake on the type.
    pub fn properties(
        &self,
        is_wanted_set: impl Fn(&str) -> bool,
        is_wanted: impl Fn(&str) -> bool,
    ) -> Vec<Property<'m>> {
        let sets = self.sets().iter().filter(|set| is_wanted_set(&set.name));
        let mut found: Vec<_> = sets
            .flat_map(|set| self.members(set))
            .filter(|property| is_wanted(&property.name))
            .collect();
        if found.len() > 1 {
            let key = |property: &Property<'m>| (property.set.clone(), property.name.clone());
            let own: FxHashSet<_> = found.iter().filter(|it| !it.is_inherited).map(key).collect();
            found.retain(|property| !property.is_inherited || !own.contains(&key(property)));
        }
        found
    }

    /// One for a single value or a quantity; all the items, bounds or cells of the other kinds.
    pub fn values(&self, property: &Property<'m>) -> Vec<Datum<'m>> {
        self.named_values(property).into_iter().map(|(_, datum)| datum).collect()
    }

    /// Each value with the attribute that holds it, such as `UpperBoundValue`.
    pub fn named_values(&self, property: &Property<'m>) -> Vec<(&'static str, Datum<'m>)> {
        let instance = property.instance;
        let attributes = &instance.entity().attributes;
        let plain = match property.is_attribute {
            true => attributes.iter().find(|attribute| attribute.name == property.name),
            false => attributes
                .get(QUANTITY_VALUE_INDEX)
                .filter(|_| instance.is("IfcPhysicalSimpleQuantity")),
        };
        if let Some(attribute) = plain {
            let datum = self.attribute_of(instance, attribute.name);
            return Vec::from_iter(datum.map(|datum| (attribute.name, datum)));
        }
        let unit_owner = instance.instance("EnumerationReference").unwrap_or(instance);
        let mut values = Vec::new();
        for (attribute, unit) in VALUE_ATTRIBUTES {
            let Some(value) = instance.get(attribute) else { continue };
            let unit = self.follow_one(unit_owner, unit);
            let items = value.list().map_or(vec![value], |items| items.iter().collect());
            values.extend(items.into_iter().map(|item| (attribute, self.datum(item, None, unit))));
        }
        values
    }

    fn sets(&self) -> &[Set<'m>] {
        self.sets.get_or_init(|| {
            let own = self.definitions(self.instance).into_iter().map(Set::own);
            let of_type = self.type_object().into_iter().flat_map(|owner| self.definitions(owner));
            let mut sets = Vec::from_iter(own.chain(of_type.map(Set::inherited)));
            sets.sort_by(|a, b| (&a.name, a.definition.id()).cmp(&(&b.name, b.definition.id())));
            sets.dedup_by_key(|set| set.definition);
            sets
        })
    }

    /// The sets that stand on the owner itself.
    pub fn definitions(&self, owner: Instance<'m>) -> Vec<Instance<'m>> {
        if !owner.is("IfcObjectDefinition") {
            let of_material = self.referrers(owner, "IfcMaterialProperties", "Material");
            let of_profile = self.referrers(owner, "IfcProfileProperties", "ProfileDefinition");
            return [of_material, of_profile].concat();
        }
        let related = self.across(
            owner,
            "IfcRelDefinesByProperties",
            "RelatedObjects",
            "RelatingPropertyDefinition",
        );
        [related, self.follow(owner, "HasPropertySets")].concat()
    }

    fn members(&self, set: &Set<'m>) -> Vec<Property<'m>> {
        let Set { definition, is_inherited, .. } = *set;
        let property = |name, instance| Property {
            set: set.name.clone(),
            name,
            instance,
            is_inherited,
            is_attribute: false,
        };
        let entity = definition.entity();
        match MEMBER_LISTS.iter().find(|list| entity.attribute_index(list).is_some()) {
            Some(list) => (self.follow(definition, list).into_iter())
                .filter_map(|member| Some(property(member.text("Name")?, member)))
                .collect(),
            None => (entity.attributes.iter())
                .filter(|attribute| {
                    !SET_LABELS.contains(&attribute.name)
                        && definition.get(attribute.name).is_some()
                })
                .map(|attribute| Property {
                    is_attribute: true,
                    ..property(attribute.name.into(), definition)
                })
                .collect(),
        }
    }
}
