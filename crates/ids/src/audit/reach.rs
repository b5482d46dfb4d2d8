//! The entities whose instances could meet a facet.

use ifclint_model::data::{Link, Relationship};
use ifclint_model::schema::standard_sets;
use ifclint_model::schema::{Declaration, EntitySet, Release, Type};

use crate::constraint::Constraint;
use crate::specification::{Facet, FacetKind};

/// In a model that keeps to the standard's property sets.
pub(super) fn of(facet: &Facet, release: Release) -> EntitySet {
    let targets = match &facet.kind {
        FacetKind::Property(property) => standard_targets(&property.set, release),
        _ => None,
    };
    targets.unwrap_or_else(|| widest(facet, release))
}

/// In any model.
pub(crate) fn widest(facet: &Facet, release: Release) -> EntitySet {
    match &facet.kind {
        FacetKind::Entity(entity) => entity.classes.entities(release),
        FacetKind::Attribute { name, .. } => {
            let entities = release.schema().entities().iter();
            let names = super::attributes::names_matching(name, release);
            let having = entities.filter(|entity| {
                entity.attributes.iter().any(|attribute| names.contains(attribute.name))
            });
            having.map(|entity| entity.id.index()).collect()
        }
        FacetKind::Property(_) => families(
            release,
            &["IfcObjectDefinition", "IfcMaterial", "IfcMaterialDefinition", "IfcProfileDef"],
        ),
        FacetKind::Classification { .. } => families(
            release,
            &[
                "IfcObjectDefinition",
                "IfcPropertyDefinition",
                "IfcMaterial",
                "IfcResourceObjectSelect",
            ],
        ),
        FacetKind::Material { .. } => families(release, &["IfcObjectDefinition"]),
        FacetKind::PartOf { links, .. } => ends(release, links, |relationship| relationship.part),
    }
}

/// What may be the whole in any of the links.
pub(super) fn wholes(release: Release, links: &[Link]) -> EntitySet {
    ends(release, links, |relationship| relationship.whole)
}

/// What may stand at one end of any of the links. `attribute` picks that end.
fn ends(
    release: Release,
    links: &[Link],
    attribute: fn(Relationship) -> &'static str,
) -> EntitySet {
    let schema = release.schema();
    let declared = links.iter().filter_map(|link| {
        let relationship = schema.find_entity(link.relationship().entity)?;
        let index = relationship.attribute_index(attribute(link.relationship()))?;
        declaration(relationship.attributes[index].ty)
    });
    declared.flat_map(|declared| schema.entities_in(declared).into_ones()).collect()
}

fn declaration(ty: Type) -> Option<Declaration> {
    match ty {
        Type::Entity(id) => Some(Declaration::Entity(id)),
        Type::Named(id) => Some(Declaration::Type(id)),
        Type::Aggregate(aggregate) => declaration(aggregate.item),
        _ => None,
    }
}

fn families(release: Release, names: &[impl AsRef<str>]) -> EntitySet {
    let schema = release.schema();
    let declared = names.iter().filter_map(|name| schema.find(name.as_ref()));
    declared.flat_map(|declared| schema.entities_in(declared).into_ones()).collect()
}

/// Nothing unless each set is a standard one. A set serves both a class and its type.
fn standard_targets(set: &Constraint, release: Release) -> Option<EntitySet> {
    let sets: Option<Vec<_>> =
        set.option_texts().map(|name| standard_sets::of(release).get(name)).collect();
    let mut names = Vec::new();
    for target in sets.filter(|sets| !sets.is_empty())?.into_iter().flat_map(|set| &set.targets) {
        let class = target.entity.trim_end_matches("Type").trim_end_matches("StandardCase");
        names.extend([
            target.entity.clone(),
            class.into(),
            format!("{class}Type"),
            format!("{class}Style"),
        ]);
        let mapped = crate::classes::Class::find(release, class);
        names.extend(mapped.map(|class| class.entity.name.to_owned()));
    }
    Some(families(release, &names)).filter(|entities| !entities.is_clear())
}
