//! What a facet asks for, as messages.
//!
//! A facet becomes a whole clause in one of four [`Mood`]s. Each has a template of its own, since
//! other languages do not build them from the same parts. Only noun phrases and values are put in.

use ifclint_model::data::{self, Link};
use ifclint_model::message::{Joint, Value};
use ifclint_model::schema::Release;
use ifclint_model::{Message, message};

use super::constraint::Constraint;
use super::specification::{
    Cardinality, EntityFacet, Facet, FacetKind, PropertyFacet, Requirement, Specification,
};
use Mood::*;

pub(super) enum Mood {
    Is,
    Must,
    MustNot,
    /// With a subject that denies it: `nothing`, `no IfcWall`.
    Can(Message),
}

impl Specification {
    /// `an IfcWall where Pset_WallCommon.IsExternal is true`
    pub fn scope(&self) -> Message {
        let (mut class, mut conditions) = (message!("anything"), Vec::new());
        for facet in &self.applicability {
            match &facet.kind {
                FacetKind::Entity(entity) => class = entity.described(),
                _ => conditions.push(facet.clause(Is)),
            }
        }
        if conditions.is_empty() {
            return class;
        }
        let conditions = Value::joined(conditions, Joint::Conjunction);
        message!("{class} where {conditions}", class, conditions)
    }
}

impl Requirement {
    /// The attribute or the property that it is about, if it is about one.
    pub fn topic(&self) -> Option<Message> {
        self.facet.field().map(|(field, _)| field.into())
    }

    /// `Pset_WallCommon.FireRating must be "EI30" or "EI60" (IfcLabel)`
    pub fn demand(&self) -> Message {
        match (self.cardinality, self.facet.field()) {
            (Cardinality::Required, _) => self.facet.clause(Must),
            (Cardinality::Prohibited, _) => self.facet.clause(MustNot),
            (_, None) => message!("{demand}, if it has any", demand = self.facet.clause(Must)),
            (_, Some((field, None))) => {
                message!("{field} must not be empty where it is present", field)
            }
            (_, Some((field, Some(value)))) => {
                message!("{field} must be {value} where it is present", field, value)
            }
        }
    }
}

impl Facet {
    /// The attribute or property, and what it must be.
    fn field(&self) -> Option<(Value, Option<Value>)> {
        match &self.kind {
            FacetKind::Attribute { name, value } => Some((name.into(), described(value))),
            FacetKind::Property(property) => Some((property.path(), property.wanted())),
            _ => None,
        }
    }

    /// `Name is "W-1"`, `it must have a material`
    pub fn clause(&self, mood: Mood) -> Message {
        match (&self.kind, mood) {
            (FacetKind::Entity(entity), mood) => being(entity.described(), mood),
            (FacetKind::PartOf { whole, links }, mood) => relation(links, mood, whole.described()),
            (FacetKind::Material { name }, mood) => material(described(name), mood),
            (FacetKind::Classification { system, code }, mood) => {
                classification(system, code, mood)
            }
            (FacetKind::Attribute { name, .. }, Can(nobody)) => {
                message!("{nobody} can have the attribute {name}", nobody, name)
            }
            (FacetKind::Attribute { name, value }, mood) => {
                field(name.into(), described(value), mood)
            }
            (FacetKind::Property(property), mood) => {
                field(property.path(), property.wanted(), mood)
            }
        }
    }
}

fn being(what: Message, mood: Mood) -> Message {
    match mood {
        Is => message!("it is {what}", what),
        Must => message!("it must be {what}", what),
        MustNot => message!("it must not be {what}", what),
        Can(nobody) => message!("{nobody} can be {what}", nobody, what),
    }
}

fn field(field: Value, value: Option<Value>, mood: Mood) -> Message {
    match (value, mood) {
        (None, Is) => message!("{field} is set", field),
        (None, Must) => message!("{field} must be set", field),
        (None, MustNot) => message!("{field} must not be set", field),
        (Some(value), Is) => message!("{field} is {value}", field, value),
        (Some(value), Must) => message!("{field} must be {value}", field, value),
        (Some(value), MustNot) => message!("{field} must not be {value}", field, value),
        (_, Can(nobody)) => message!("{nobody} can have {field}", nobody, field),
    }
}

pub(super) fn relation(links: &[Link], mood: Mood, whole: Message) -> Message {
    use Link::*;
    match (links, mood) {
        ([Aggregation], Is) => message!("it is aggregated in {whole}", whole),
        ([Aggregation], Must) => message!("it must be aggregated in {whole}", whole),
        ([Aggregation], MustNot) => message!("it must not be aggregated in {whole}", whole),
        ([Aggregation], Can(nobody)) => {
            message!("{nobody} can be aggregated in {whole}", nobody, whole)
        }
        ([Containment], Is) => message!("it is contained in {whole}", whole),
        ([Containment], Must) => message!("it must be contained in {whole}", whole),
        ([Containment], MustNot) => message!("it must not be contained in {whole}", whole),
        ([Containment], Can(nobody)) => {
            message!("{nobody} can be contained in {whole}", nobody, whole)
        }
        ([Nesting], Is) => message!("it is nested in {whole}", whole),
        ([Nesting], Must) => message!("it must be nested in {whole}", whole),
        ([Nesting], MustNot) => message!("it must not be nested in {whole}", whole),
        ([Nesting], Can(nobody)) => message!("{nobody} can be nested in {whole}", nobody, whole),
        ([Grouping], Is) => message!("it is assigned to {whole}", whole),
        ([Grouping], Must) => message!("it must be assigned to {whole}", whole),
        ([Grouping], MustNot) => message!("it must not be assigned to {whole}", whole),
        ([Grouping], Can(nobody)) => message!("{nobody} can be assigned to {whole}", nobody, whole),
        ([Voiding, ..] | [Filling], Is) => message!("it is set in {whole}", whole),
        ([Voiding, ..] | [Filling], Must) => message!("it must be set in {whole}", whole),
        ([Voiding, ..] | [Filling], MustNot) => message!("it must not be set in {whole}", whole),
        ([Voiding, ..] | [Filling], Can(nobody)) => {
            message!("{nobody} can be set in {whole}", nobody, whole)
        }
        (_, Is) => message!("it is part of {whole}", whole),
        (_, Must) => message!("it must be part of {whole}", whole),
        (_, MustNot) => message!("it must not be part of {whole}", whole),
        (_, Can(nobody)) => message!("{nobody} can be part of {whole}", nobody, whole),
    }
}

fn material(name: Option<Value>, mood: Mood) -> Message {
    match (name, mood) {
        (None, Is) => message!("it has a material"),
        (None, Must) => message!("it must have a material"),
        (None, MustNot) => message!("it must not have a material"),
        (None, Can(nobody)) => message!("{nobody} can have a material", nobody),
        (Some(name), Is) => message!("it has a material that is {name}", name),
        (Some(name), Must) => message!("it must have a material that is {name}", name),
        (Some(name), MustNot) => message!("it must not have a material that is {name}", name),
        (Some(name), Can(nobody)) => {
            message!("{nobody} can have a material that is {name}", nobody, name)
        }
    }
}

fn classification(system: &Option<Constraint>, code: &Option<Constraint>, mood: Mood) -> Message {
    let system = system.as_ref().map(|system| match system.options.is_empty() {
        true => message!("a system {names}", names = system.described(None)).into(),
        false => system.described(None),
    });
    match (system, described(code), mood) {
        (None, None, Is) => message!("it is classified"),
        (None, None, Must) => message!("it must be classified"),
        (None, None, MustNot) => message!("it must not be classified"),
        (None, None, Can(nobody)) => message!("{nobody} can be classified", nobody),
        (Some(system), None, Is) => message!("it is classified in {system}", system),
        (Some(system), None, Must) => message!("it must be classified in {system}", system),
        (Some(system), None, MustNot) => message!("it must not be classified in {system}", system),
        (Some(system), None, Can(nobody)) => {
            message!("{nobody} can be classified in {system}", nobody, system)
        }
        (None, Some(code), Is) => message!("it is classified with a code that is {code}", code),
        (None, Some(code), Must) => {
            message!("it must be classified with a code that is {code}", code)
        }
        (None, Some(code), MustNot) => {
            message!("it must not be classified with a code that is {code}", code)
        }
        (None, Some(code), Can(nobody)) => {
            message!("{nobody} can be classified with a code that is {code}", nobody, code)
        }
        (Some(system), Some(code), Is) => {
            message!("it is classified in {system} with a code that is {code}", system, code)
        }
        (Some(system), Some(code), Must) => {
            message!("it must be classified in {system} with a code that is {code}", system, code)
        }
        (Some(system), Some(code), MustNot) => message!(
            "it must not be classified in {system} with a code that is {code}",
            system,
            code
        ),
        (Some(system), Some(code), Can(nobody)) => message!(
            "{nobody} can be classified in {system} with a code that is {code}",
            nobody,
            system,
            code
        ),
    }
}

impl EntityFacet {
    /// `an IfcWall with the predefined type "SHEAR"`
    pub fn described(&self) -> Message {
        let names = self.classes.names();
        let class = match (names.len(), self.name.options.is_empty()) {
            (1, _) | (2.., false) => message!("an {entity}", entity = Value::any_of(names)),
            _ => message!("an entity {names}", names = self.name.described(None)),
        };
        match described(&self.predefined_type) {
            Some(name) => message!("{class} with the predefined type {name}", class, name),
            None => class,
        }
    }
}

impl PropertyFacet {
    fn path(&self) -> Value {
        message!("{set}.{name}", set = &self.set, name = &self.name).into()
    }

    /// `IfcLabel`, as the schemas spell it.
    fn type_name(&self) -> Option<&str> {
        let written = &self.data_type.as_ref()?.text;
        let spelt = |release: Release| {
            Some(release.schema().named_type(release.schema().find_type(written)?).name)
        };
        Some(Release::ALL.into_iter().find_map(spelt).unwrap_or(written))
    }

    /// `at least 0.2 m (IfcLengthMeasure)`, or `an IfcLabel`.
    fn wanted(&self) -> Option<Value> {
        let Some(data_type) = self.type_name() else { return described(&self.value) };
        let value = self.value.as_ref().map(|value| value.described(data::si_symbol(data_type)));
        Some(match value {
            Some(value) => message!("{value} ({data_type})", value, data_type).into(),
            None => message!("an {data_type}", data_type).into(),
        })
    }
}

fn described(constraint: &Option<Constraint>) -> Option<Value> {
    constraint.as_ref().map(|constraint| constraint.described(None))
}
