//! Which references lead backwards to something that a record needs.
//!
//! A record needs all that it refers to, which takes no knowledge. It also needs some of the
//! records that refer to it, such as its style, and of those it must not take all other members.

use ifclint_model::schema::{Entity, EntitySet};
use ifclint_model::step::{RecordId, Value};
use ifclint_model::{Health, Model};
use rustc_hash::FxHashMap;

/// An instance of the entity comes along with whatever these attributes refer to.
const COMPANIONS: [(&str, &[&str]); 29] = [
    ("IfcRelContainedInSpatialStructure", &["RelatedElements"]),
    ("IfcRelDecomposes", &["RelatedObjects"]),
    ("IfcRelDeclares", &["RelatedDefinitions"]),
    ("IfcRelDefines", &["RelatedObjects", "RelatedPropertySets"]),
    ("IfcRelAssociates", &["RelatedObjects"]),
    ("IfcRelAssignsToGroup", &["RelatedObjects"]),
    ("IfcRelServicesBuildings", &["RelatingSystem"]),
    ("IfcRelVoidsElement", &["RelatingBuildingElement", "RelatedOpeningElement"]),
    ("IfcRelProjectsElement", &["RelatingElement", "RelatedFeatureElement"]),
    ("IfcRelAdheresToElement", &["RelatedSurfaceFeatures"]),
    ("IfcRelFillsElement", &["RelatedBuildingElement"]),
    ("IfcRelConnectsPortToElement", &["RelatingPort"]),
    ("IfcRelPositions", &["RelatedProducts"]),
    ("IfcExternalReferenceRelationship", &["RelatedResourceObjects"]),
    ("IfcMaterialClassificationRelationship", &["ClassifiedMaterial"]),
    ("IfcMaterialDefinitionRepresentation", &["RepresentedMaterial"]),
    ("IfcMaterialProperties", &["Material"]),
    ("IfcProfileProperties", &["ProfileDefinition"]),
    ("IfcShapeAspect", &["PartOfProductDefinitionShape"]),
    ("IfcPresentationLayerAssignment", &["AssignedItems"]),
    ("IfcStyledItem", &["Item"]),
    ("IfcIndexedColourMap", &["MappedTo"]),
    ("IfcIndexedTextureMap", &["MappedTo"]),
    ("IfcTextureMap", &["MappedTo"]),
    ("IfcTextureCoordinateIndices", &["TexCoordsOf"]),
    ("IfcGeometricRepresentationSubContext", &["ParentContext"]),
    ("IfcCoordinateOperation", &["SourceCRS"]),
    ("IfcWellKnownText", &["CoordinateReferenceSystem"]),
    ("IfcRelConnectsStructuralActivity", &["RelatedStructuralActivity"]),
];

/// A record that refers to another, and the index of its attribute if it can be read.
pub(super) type User = (RecordId, Option<usize>);

pub(super) struct Ties<'m> {
    pub model: &'m Model,
    /// For each entity, the indices of its attributes among the [`COMPANIONS`].
    companions: Vec<Vec<usize>>,
    /// For each entity, the indices of the lists that can do with fewer items.
    member_lists: Vec<Vec<usize>>,
    spatial: EntitySet,
    /// An instance knows its readable users. These are the references from and to other records.
    users_around_damage: FxHashMap<RecordId, Vec<User>>,
}

impl<'m> Ties<'m> {
    pub fn of(model: &'m Model) -> Self {
        let schema = model.schema();
        let mut companions = vec![Vec::new(); schema.entities().len()];
        for (name, attributes) in COMPANIONS {
            for entity in schema.find_entity(name).map_or(&[][..], |it| schema.subtypes(it)) {
                let indices = attributes.iter().filter_map(|it| entity.attribute_index(it));
                companions[entity.id.index()].extend(indices);
            }
        }
        Self {
            model,
            companions,
            member_lists: schema.entities().iter().map(member_lists).collect(),
            spatial: schema.families(["IfcSpatialElement", "IfcSpatialStructureElement"]),
            users_around_damage: users_around_damage(model),
        }
    }

    pub fn values(&self, id: RecordId) -> impl Iterator<Item = Value<'m>> + use<'m> {
        let file = self.model.file();
        file.parameters(&file.records()[id.index()]).iter()
    }

    /// Also of a record that cannot be read.
    pub fn is(&self, id: RecordId, entity: &str) -> bool {
        let family = self.model.schema().find_entity(entity);
        self.model.entity_of(id).zip(family).is_some_and(|(own, family)| family.includes(own.id))
    }

    pub fn is_spatial(&self, id: RecordId) -> bool {
        self.model.entity_of(id).is_some_and(|entity| self.spatial.contains(entity.id.index()))
    }

    /// Whether it is the attribute that gives a site, a storey or a space its own shape.
    pub fn is_container_body(&self, id: RecordId, attribute: usize) -> bool {
        let index = || self.model.instance(id)?.entity().attribute_index("Representation");
        self.is_spatial(id) && index() == Some(attribute)
    }

    pub fn is_member_list(&self, id: RecordId, attribute: usize, value: Value) -> bool {
        let Some(entity) = self.model.entity_of(id) else { return false };
        let lists = &self.member_lists[entity.id.index()];
        let is_listed = || match self.model.health(id) {
            Health::Sound | Health::Miscounted => lists.contains(&attribute),
            // Its values are not where the schema has them.
            _ => !lists.is_empty(),
        };
        value.list().is_some() && is_listed()
    }

    /// The records in each of its lists of members.
    pub fn members(&self, id: RecordId) -> impl Iterator<Item = impl Iterator<Item = RecordId>> {
        let values = self.values(id).enumerate();
        let lists = values.filter(move |&(index, value)| self.is_member_list(id, index, value));
        lists.filter_map(|(_, value)| Some(value.list()?.iter().filter_map(Value::reference)))
    }

    pub fn users(&self, id: RecordId) -> impl Iterator<Item = User> {
        let known = self.model.instance(id).into_iter().flat_map(|instance| instance.users());
        let others = self.users_around_damage.get(&id).into_iter().flatten().copied();
        known.map(|(user, attribute)| (user.id(), Some(attribute))).chain(others)
    }

    /// Whether the user describes or places what it refers to, and so comes along with it.
    pub fn is_companion(&self, (user, attribute): User) -> bool {
        let entity = self.model.entity_of(user).zip(attribute);
        entity.is_some_and(|(it, attribute)| self.companions[it.id.index()].contains(&attribute))
    }

    /// The records that a companion describes.
    pub fn described(&self, id: RecordId) -> Vec<RecordId> {
        let mut described = Vec::new();
        for (attribute, value) in self.values(id).enumerate() {
            if self.is_companion((id, Some(attribute))) {
                value.for_each_reference(&mut |it| described.push(it));
            }
        }
        described
    }
}

fn member_lists(entity: &Entity) -> Vec<usize> {
    let holds_members = |name: &str| {
        name == "AssignedItems"
            || entity.is_relationship()
                && name.starts_with("Related")
                && name != "RelatedPriorities"
    };
    let attributes = entity.attributes.iter().enumerate();
    attributes.filter(|(_, it)| holds_members(it.name)).map(|(index, _)| index).collect()
}

fn users_around_damage(model: &Model) -> FxHashMap<RecordId, Vec<User>> {
    let mut users: FxHashMap<_, Vec<_>> = FxHashMap::default();
    let is_readable = |id| model.health(id).is_readable();
    if model.record_ids().all(is_readable) {
        return users;
    }
    for (user, record) in model.record_ids().zip(model.file().records()) {
        model.file().parameters(record).for_each_reference(|used, attribute| {
            if !is_readable(user) || !is_readable(used) {
                users.entry(used).or_default().push((user, is_readable(user).then_some(attribute)));
            }
        });
    }
    users
}
