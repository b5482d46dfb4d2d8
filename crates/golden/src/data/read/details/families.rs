//! Which aspect the details of a class go by, and what a relationship is called.

use ifclint_model::Instance;
use ifclint_model::schema::{EntitySet, Schema};

use crate::Aspect::{self, *};

const OBJECTS: [(Aspect, &[&str]); 6] = [
    (Alignments, &["IfcLinearPositioningElement", "IfcLinearElement", "IfcReferent"]),
    (
        Analysis,
        &[
            "IfcStructuralItem",
            "IfcStructuralActivity",
            "IfcStructuralAnalysisModel",
            "IfcStructuralLoadGroup",
            "IfcStructuralResultGroup",
        ],
    ),
    (
        Tasks,
        &[
            "IfcProcess",
            "IfcTypeProcess",
            "IfcWorkControl",
            "IfcWorkCalendar",
            "IfcScheduleTimeControl",
        ],
    ),
    (Grids, &["IfcGrid"]),
    (Connections, &["IfcPort"]),
    (Annotations, &["IfcAnnotation"]),
];

/// Each with the name of its fact, as seen from the object that it stands under.
const RELATIONSHIPS: [(&str, Aspect, &str); 16] = [
    ("IfcRelSpaceBoundary", SpaceBoundaries, "space boundary"),
    ("IfcRelConnectsPorts", Connections, "connected port"),
    ("IfcRelConnectsPortToElement", Connections, "element"),
    ("IfcRelConnectsElements", Connections, "connection"),
    ("IfcRelInterferesElements", Connections, "interference"),
    ("IfcRelFlowControlElements", Connections, "controlled element"),
    ("IfcRelConnectsStructuralMember", Analysis, "structural connection"),
    ("IfcRelConnectsStructuralActivity", Analysis, "load or reaction"),
    ("IfcRelSequence", Tasks, "successor"),
    ("IfcRelAssignsToProcess", Tasks, "process"),
    ("IfcRelPositions", Alignments, "positioning element"),
    ("IfcRelReferencedInSpatialStructure", Structure, "referencing container"),
    ("IfcRelServicesBuildings", Structure, "serving system"),
    ("IfcRelDeclares", Structure, "declaring context"),
    ("IfcRelAssignsToGroup", Structure, "assignment to a group"),
    ("IfcRelAssociatesDocument", Other, "document"),
];

/// The [`OBJECTS`] of one schema.
pub(super) struct Families([(Aspect, EntitySet); OBJECTS.len()]);

impl Families {
    pub fn new(schema: &Schema) -> Self {
        Self(OBJECTS.map(|(aspect, entities)| (aspect, schema.families(entities))))
    }

    pub fn of(&self, object: Instance) -> Option<Aspect> {
        self.0.iter().find(|(_, entities)| object.is_in(entities)).map(|&(aspect, _)| aspect)
    }
}

pub(super) struct RelationshipKind {
    pub aspect: Option<Aspect>,
    pub name: &'static str,
    /// The name leaves no doubt about the class.
    pub names_class: bool,
}

pub(super) fn of_relationship(relationship: Instance) -> RelationshipKind {
    let class = relationship.entity().name;
    match RELATIONSHIPS.iter().find(|(entity, ..)| relationship.is(entity)) {
        Some(&(entity, aspect, name)) => {
            RelationshipKind { aspect: Some(aspect), name, names_class: entity == class }
        }
        None => RelationshipKind { aspect: None, name: class, names_class: true },
    }
}

/// For a representation of a product that is not its body.
pub(super) fn of_representation(identifier: &str) -> Aspect {
    match &*identifier.to_ascii_lowercase() {
        "axis" => Axes,
        "footprint" => Footprints,
        "annotation" | "plan" => Annotations,
        _ => Representations,
    }
}
