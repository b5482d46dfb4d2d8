//! An element's codes in classification systems.

use std::borrow::Cow;

use super::Data;
use crate::model::Instance;

/// Systems have a handful of levels; this only ends a cycle.
const MAX_LEVELS: usize = 64;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Classification<'m> {
    pub system: Option<Cow<'m, str>>,
    /// Nothing where the element is tied to the system as a whole.
    pub code: Option<Cow<'m, str>>,
    pub name: Option<Cow<'m, str>>,
    /// The codes above it, nearest first.
    pub parents: Vec<Cow<'m, str>>,
    /// That of the system.
    pub edition: Option<Cow<'m, str>>,
}

impl Classification<'_> {
    /// Its own code, and then those above it.
    pub fn codes(&self) -> impl Iterator<Item = &str> {
        self.code.iter().chain(&self.parents).map(|code| &**code)
    }
}

fn code(reference: Instance<'_>) -> Option<Cow<'_, str>> {
    reference.text("Identification").or_else(|| reference.text("ItemReference"))
}

impl<'m> Data<'m> {
    /// Its own, and its type's in the systems that it does not use itself. Sorted.
    pub fn classifications(&self) -> Vec<Classification<'m>> {
        let mut found = self.classifications_of(self.instance);
        let mut inherited = self
            .type_object()
            .map_or_else(Vec::new, |type_object| self.classifications_of(type_object));
        inherited.retain(|candidate| found.iter().all(|own| own.system != candidate.system));
        found.append(&mut inherited);
        found.sort();
        found.dedup();
        found
    }

    fn classifications_of(&self, owner: Instance<'m>) -> Vec<Classification<'m>> {
        let targets = self.classifiers(owner).into_iter();
        targets.flat_map(|target| self.read_classification(target)).collect()
    }

    /// The references, notations and systems that the owner itself is tied to.
    pub fn classifiers(&self, owner: Instance<'m>) -> Vec<Instance<'m>> {
        /// Each relationship, its attribute for what is classified, and that for the
        /// classification.
        const WAYS: [[&str; 3]; 3] = [
            ["IfcRelAssociatesClassification", "RelatedObjects", "RelatingClassification"],
            ["IfcExternalReferenceRelationship", "RelatedResourceObjects", "RelatingReference"],
            [
                "IfcMaterialClassificationRelationship",
                "ClassifiedMaterial",
                "MaterialClassifications",
            ],
        ];
        WAYS.iter().flat_map(|[link, near, far]| self.across(owner, link, near, far)).collect()
    }

    fn read_classification(&self, target: Instance<'m>) -> Vec<Classification<'m>> {
        if target.is("IfcClassificationNotation") {
            let facets = self.follow(target, "NotationFacets");
            return facets.into_iter().map(|facet| self.notation(facet)).collect();
        }
        if !target.is("IfcClassificationReference") && !target.is("IfcClassification") {
            return Vec::new();
        }
        let above = |&level: &Instance<'m>| self.follow_one(level, "ReferencedSource");
        let levels = std::iter::successors(Some(target), above).take(MAX_LEVELS);
        let (systems, references): (Vec<_>, Vec<_>) =
            levels.partition(|it| it.is("IfcClassification"));
        vec![Classification {
            system: systems.first().and_then(|system| system.text("Name")),
            code: references.first().and_then(|&own| code(own)),
            name: references.first().and_then(|own| own.text("Name")),
            parents: references.into_iter().skip(1).filter_map(code).collect(),
            edition: systems.first().and_then(|system| system.text("Edition")),
        }]
    }

    /// IFC2X3's other way, in which an item of the system points at the code.
    fn notation(&self, facet: Instance<'m>) -> Classification<'m> {
        let item = self.referrers(facet, "IfcClassificationItem", "Notation").pop();
        let above = |&item: &Instance<'m>| {
            let link = "IfcClassificationItemRelationship";
            self.across(item, link, "RelatedItems", "RelatingItem").pop()
        };
        let items: Vec<_> = std::iter::successors(item, above).take(MAX_LEVELS).collect();
        let code = |item: &Instance<'m>| item.instance("Notation")?.text("NotationValue");
        Classification {
            system: items.iter().find_map(|item| item.instance("ItemOf")?.text("Name")),
            code: facet.text("NotationValue"),
            name: item.and_then(|item| item.text("Title")),
            parents: items.iter().skip(1).filter_map(code).collect(),
            edition: items.iter().find_map(|item| item.instance("ItemOf")?.text("Edition")),
        }
    }
}
