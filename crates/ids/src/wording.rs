//! What a facet asks for, in words.

use ifclint_model::data::{self, Link};
use ifclint_model::schema::Release;
use ifclint_model::words;

use super::constraint::Constraint;
use super::specification::{
    Cardinality, EntityFacet, Facet, FacetKind, PropertyFacet, Requirement, Specification,
};

/// To follow "must be".
pub(super) fn relation(links: &[Link]) -> &'static str {
    match links {
        [Link::Aggregation] => "aggregated in",
        [Link::Containment] => "contained in",
        [Link::Nesting] => "nested in",
        [Link::Grouping] => "assigned to",
        [Link::Voiding, ..] | [Link::Filling] => "set in",
        _ => "part of",
    }
}

impl EntityFacet {
    /// `an IfcWall of the predefined type "SHEAR"`
    pub fn described(&self) -> String {
        let names = self.classes.names();
        let class = match (names.len(), self.name.options.is_empty()) {
            (1, _) | (2.., false) => format!("an {}", words::listed(names.iter(), "or")),
            _ => format!("an entity {}", self.name.described(None)),
        };
        match &self.predefined_type {
            Some(wanted) => format!("{class} with the predefined type {}", wanted.described(None)),
            None => class,
        }
    }
}

impl PropertyFacet {
    pub fn path(&self) -> String {
        format!("{}.{}", self.set, self.name)
    }

    /// `IfcLabel`, as the schemas spell it.
    pub fn type_name(&self) -> Option<&str> {
        let written = &self.data_type.as_ref()?.text;
        let spelt = |release: Release| {
            Some(release.schema().named_type(release.schema().find_type(written)?).name)
        };
        Some(Release::ALL.into_iter().find_map(spelt).unwrap_or(written))
    }

    /// `at least 0.2 m (IfcLengthMeasure)`, or `an IfcLabel`.
    fn wanted(&self) -> Option<String> {
        let data_type = self.type_name();
        let value =
            self.value.as_ref().map(|value| value.described(data_type.and_then(data::si_symbol)));
        match (value, data_type) {
            (Some(value), Some(data_type)) => Some(format!("{value} ({data_type})")),
            (value, data_type) => value.or(data_type.map(|name| format!("an {name}"))),
        }
    }
}

fn described(constraint: &Option<Constraint>) -> Option<String> {
    constraint.as_ref().map(|constraint| constraint.described(None))
}

impl Facet {
    /// The attribute or property, and what it must be.
    fn field(&self) -> Option<(String, Option<String>)> {
        match &self.kind {
            FacetKind::Attribute { name, value } => Some((name.to_string(), described(value))),
            FacetKind::Property(property) => Some((property.path(), property.wanted())),
            _ => None,
        }
    }

    /// To follow "must" or "can": `have the material "Steel"`.
    pub fn predicate(&self) -> String {
        match &self.kind {
            FacetKind::Entity(entity) => format!("be {}", entity.described()),
            FacetKind::PartOf { whole, links } => {
                format!("be {} {}", relation(links), whole.described())
            }
            FacetKind::Attribute { name, .. } => format!("have the attribute {name}"),
            FacetKind::Property(property) => format!("have {}", property.path()),
            FacetKind::Material { name: None } => "have a material".into(),
            FacetKind::Material { name: Some(name) } => {
                format!("have a material that is {}", name.described(None))
            }
            FacetKind::Classification { system, code } => {
                let system = system.as_ref().map(|system| match system.options.is_empty() {
                    true => format!(" in a system {}", system.described(None)),
                    false => format!(" in {}", system.described(None)),
                });
                let code = described(code).map(|code| format!(" with a code that is {code}"));
                format!("be classified{}{}", system.unwrap_or_default(), code.unwrap_or_default())
            }
        }
    }

    /// As a condition on an element: `Name is "W-1"`, `it has a material`.
    pub fn condition(&self) -> String {
        if let Some((field, wanted)) = self.field() {
            return format!("{field} is {}", wanted.as_deref().unwrap_or("set"));
        }
        let predicate = self.predicate();
        match predicate.split_once(' ') {
            Some(("have", rest)) => format!("it has {rest}"),
            Some((_, rest)) => format!("it is {rest}"),
            None => predicate,
        }
    }
}

impl Requirement {
    /// The attribute or the property that it is about, if it is about one.
    pub fn topic(&self) -> Option<String> {
        self.facet.field().map(|(field, _)| field)
    }

    /// `Pset_WallCommon.FireRating must be "EI30" or "EI60" (IfcLabel)`
    pub fn demand(&self) -> String {
        use Cardinality::*;
        match (self.facet.field(), self.cardinality) {
            (Some((field, None)), Required) => format!("{field} must be set"),
            (Some((field, None)), Optional) => {
                format!("{field} must not be empty where it is present")
            }
            (Some((field, None)), Prohibited) => format!("{field} must not be set"),
            (Some((field, Some(wanted))), Required) => format!("{field} must be {wanted}"),
            (Some((field, Some(wanted))), Optional) => {
                format!("{field} must be {wanted} where it is present")
            }
            (Some((field, Some(wanted))), Prohibited) => format!("{field} must not be {wanted}"),
            (None, Required) => format!("it must {}", self.facet.predicate()),
            (None, Optional) => format!("it must {}, if it has any", self.facet.predicate()),
            (None, Prohibited) => format!("it must not {}", self.facet.predicate()),
        }
    }
}

impl Specification {
    /// `an IfcWall where Pset_WallCommon.IsExternal is true`
    pub fn scope(&self) -> String {
        let (mut class, mut conditions) = ("anything".to_owned(), Vec::new());
        for facet in &self.applicability {
            match &facet.kind {
                FacetKind::Entity(entity) => class = entity.described(),
                _ => conditions.push(facet.condition()),
            }
        }
        if conditions.is_empty() {
            class
        } else {
            format!("{class} where {}", conditions.join(" and "))
        }
    }
}
