//! What an element is made of.

use std::borrow::Cow;

use super::Data;
use crate::model::Instance;

/// The attribute in which each kind of material set lists its members.
const MEMBER_LISTS: [&str; 4] =
    ["MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials"];

/// One material, or a set of layers, profiles or constituents.
#[derive(Debug)]
pub struct Assembly<'m> {
    /// The set, or the material itself; never a usage.
    pub definition: Instance<'m>,
    /// How the layers or profiles lie in the element, if that is said.
    pub usage: Option<Instance<'m>>,
    /// It is the set of profiles at the far end of a member that tapers.
    pub is_end: bool,
    pub ingredients: Vec<Ingredient<'m>>,
}

#[derive(Debug)]
pub struct Ingredient<'m> {
    /// The layer, profile or constituent, if the material stands in one.
    pub role: Option<Instance<'m>>,
    pub material: Option<Instance<'m>>,
}

impl<'m> Assembly<'m> {
    /// The name of a set; nothing for a single material.
    pub fn name(&self) -> Option<Cow<'m, str>> {
        let is_set =
            self.ingredients.iter().all(|ingredient| ingredient.material != Some(self.definition));
        let name = || self.definition.text("LayerSetName").or_else(|| self.definition.text("Name"));
        is_set.then(name).flatten()
    }

    /// Every name and category that it goes by, from the set's down to the materials'.
    pub fn labels(&self) -> impl Iterator<Item = Cow<'m, str>> {
        let parts = self
            .ingredients
            .iter()
            .flat_map(|ingredient| [ingredient.role, ingredient.material])
            .flatten();
        let labels = parts.flat_map(|part| [part.text("Name"), part.text("Category")]).flatten();
        self.name().into_iter().chain(labels)
    }
}

impl<'m> Data<'m> {
    /// Its own, or if it has none those of its type. A sound model gives at most one, or one for
    /// each end of a taper.
    pub fn materials(&self) -> Vec<Assembly<'m>> {
        let associated = |owner| self.associated_materials(owner);
        let mut definitions = associated(self.instance);
        if definitions.is_empty() {
            definitions.extend(self.type_object().into_iter().flat_map(associated));
        }
        definitions.into_iter().flat_map(|definition| self.assemblies(definition)).collect()
    }

    /// The materials, sets or usages that the owner itself is tied to.
    pub fn associated_materials(&self, owner: Instance<'m>) -> Vec<Instance<'m>> {
        self.across(owner, "IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial")
    }

    fn assemblies(&self, associated: Instance<'m>) -> impl Iterator<Item = Assembly<'m>> {
        let used = ["ForLayerSet", "ForProfileSet"]
            .iter()
            .find_map(|attribute| self.follow_one(associated, attribute));
        let start = Assembly {
            usage: used.map(|_| associated),
            ..self.assembly(used.unwrap_or(associated))
        };
        let end = self.follow_one(associated, "ForProfileEndSet");
        std::iter::once(start).chain(end.map(|set| Assembly { is_end: true, ..self.assembly(set) }))
    }

    fn assembly(&self, definition: Instance<'m>) -> Assembly<'m> {
        let list =
            MEMBER_LISTS.iter().find(|list| definition.entity().attribute_index(list).is_some());
        let members = list.map_or(vec![definition], |list| self.follow(definition, list));
        let ingredient = |member: Instance<'m>| match member.is("IfcMaterial") {
            true => Ingredient { role: None, material: Some(member) },
            false => {
                Ingredient { role: Some(member), material: self.follow_one(member, "Material") }
            }
        };
        let ingredients = members.into_iter().map(ingredient).collect();
        Assembly { definition, usage: None, is_end: false, ingredients }
    }
}
