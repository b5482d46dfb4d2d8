//! What an IDS says, whichever version it was written in.

use std::sync::Arc;

use ifclint_model::data::Link;
use ifclint_model::schema::Release;
use ifclint_model::step::Span;

use super::IdsFlaw;
use super::classes::Classes;
use super::constraint::{Constraint, SpannedText};

#[derive(Debug, Default)]
pub struct Specification {
    /// `ids.` and its name, made unique in an [`super::IdsSet`].
    pub rule: Arc<str>,
    pub name: String,
    pub identifier: Option<String>,
    pub description: Option<String>,
    pub instructions: Option<String>,
    pub requirements: Vec<Requirement>,
    /// The first flaw that leaves its meaning open.
    pub unclear: Option<IdsFlaw>,
    /// Those in its `ifcVersion`. A model of another release is checked all the same.
    pub(super) releases: Vec<Release>,
    pub(super) cardinality: Cardinality,
    pub(super) applicability: Vec<Facet>,
    /// It is of a version before 1.0, which asked less of an author.
    pub(super) is_legacy: bool,
    pub(super) span: Span,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Cardinality {
    #[default]
    Required,
    Optional,
    Prohibited,
}

#[derive(Debug)]
pub struct Requirement {
    pub instructions: Option<String>,
    pub(super) cardinality: Cardinality,
    pub(super) facet: Facet,
}

#[derive(Debug)]
pub(super) struct Facet {
    pub kind: FacetKind,
    /// Of its tag.
    pub span: Span,
}

#[derive(Debug)]
pub(super) enum FacetKind {
    Entity(EntityFacet),
    Attribute { name: Constraint, value: Option<Constraint> },
    Property(PropertyFacet),
    Classification { system: Option<Constraint>, code: Option<Constraint> },
    Material { name: Option<Constraint> },
    PartOf { whole: EntityFacet, links: &'static [Link] },
}

#[derive(Debug)]
pub(super) struct EntityFacet {
    pub name: Constraint,
    /// What `name` stands for.
    pub classes: Classes,
    pub predefined_type: Option<Constraint>,
}

#[derive(Debug)]
pub(super) struct PropertyFacet {
    pub set: Constraint,
    pub name: Constraint,
    pub data_type: Option<SpannedText>,
    pub value: Option<Constraint>,
}

impl Specification {
    /// Whether it passes a model in which it applies to nothing, and says nothing of it.
    pub fn is_optional(&self) -> bool {
        self.cardinality == Cardinality::Optional
    }
}

impl Requirement {
    /// Tells it from the other requirements of its specification, in any order and any release of
    /// ifclint. Stored baselines depend on every detail here.
    pub fn key(&self) -> String {
        let entity = |facet: &EntityFacet| {
            [Some(facet.name.key()), facet.predefined_type.as_ref().map(Constraint::key)]
        };
        let (tag, parameters) = match &self.facet.kind {
            FacetKind::Entity(facet) => ("entity", entity(facet).to_vec()),
            FacetKind::PartOf { whole, links } => {
                let relationships =
                    links.iter().map(|link| Some(link.relationship().entity.into()));
                ("partOf", entity(whole).into_iter().chain(relationships).collect())
            }
            FacetKind::Attribute { name, value } => {
                ("attribute", keys([Some(name), value.as_ref()]))
            }
            FacetKind::Classification { system, code } => {
                ("classification", keys([system.as_ref(), code.as_ref()]))
            }
            FacetKind::Material { name } => ("material", keys([name.as_ref()])),
            FacetKind::Property(PropertyFacet { set, name, data_type, value }) => {
                let mut parameters = keys([Some(set), Some(name), value.as_ref()]);
                parameters
                    .push(data_type.as_ref().map(|written| written.text.to_ascii_uppercase()));
                ("property", parameters)
            }
        };
        let parameters = Vec::from_iter(parameters.into_iter().map(Option::unwrap_or_default));
        format!("{tag}\0{}\0{}", self.cardinality as u8, parameters.join("\0"))
    }
}

fn keys<const N: usize>(constraints: [Option<&Constraint>; N]) -> Vec<Option<String>> {
    constraints.map(|constraint| constraint.map(Constraint::key)).into()
}
