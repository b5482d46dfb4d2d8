//! Whether data that a golden should hold may lie in a record that cannot be read.

use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model, global_ids};
use rayon::prelude::*;

use crate::{Aspect, Aspects};

/// The records that an aspect is found through. The view notices a broken record only where a
/// sound one leads to it, or where its references are still legible.
fn entry_points(aspect: Aspect) -> &'static [&'static str] {
    match aspect {
        Aspect::Properties => {
            &["IfcRelDefines", "IfcDerivedUnit", "IfcDerivedUnitElement", "IfcMonetaryUnit"]
        }
        Aspect::Materials => &[
            "IfcRelAssociatesMaterial",
            "IfcRelDefinesByType",
            "IfcMaterialProperties",
            "IfcDerivedUnit",
        ],
        Aspect::Classifications => &["IfcRelAssociatesClassification", "IfcRelDefinesByType"],
        Aspect::Structure => &[
            "IfcRelContainedInSpatialStructure",
            "IfcRelDecomposes",
            "IfcRelVoidsElement",
            "IfcRelFillsElement",
            "IfcRelAssignsToGroup",
        ],
        Aspect::Georeferencing => &[
            "IfcGeometricRepresentationContext",
            "IfcCoordinateOperation",
            "IfcCoordinateReferenceSystem",
            "IfcWellKnownText",
        ],
        Aspect::Colours => {
            &["IfcStyledItem", "IfcIndexedColourMap", "IfcMaterialDefinitionRepresentation"]
        }
        Aspect::Styles => {
            &["IfcStyledItem", "IfcTextureCoordinate", "IfcMaterialDefinitionRepresentation"]
        }
        Aspect::PresentationLayers => &["IfcPresentationLayerAssignment"],
        Aspect::Representations => &["IfcShapeAspect", "IfcRepresentationContext"],
        Aspect::Placements
        | Aspect::Axes
        | Aspect::Footprints
        | Aspect::Annotations
        | Aspect::TypeShapes
        | Aspect::Grids => &[],
        Aspect::SpaceBoundaries => &["IfcRelSpaceBoundary"],
        Aspect::Alignments | Aspect::Connections | Aspect::Analysis | Aspect::Tasks => {
            &["IfcRelConnects", "IfcRelAssigns"]
        }
        Aspect::Other => &["IfcMaterialProperties", "IfcProfileProperties"],
    }
}

/// What is broken, in words. `incomplete` are the objects in whose data the view met a gap.
#[expect(clippy::disallowed_methods, reason = "these lines are part of a golden's text")]
pub(super) fn find<'m>(
    model: &'m Model,
    aspects: Aspects,
    incomplete: impl Iterator<Item = Instance<'m>>,
) -> Vec<String> {
    let file = model.file();
    let names = aspects.iter().flat_map(entry_points).chain(&["IfcObjectDefinition"]);
    let needed = model.schema().families(names);
    let broken = file.records().par_iter().enumerate().filter_map(|(index, record)| {
        let id = RecordId(index as u32);
        if model.health(id).is_readable() {
            return None;
        }
        let is_needed = match model.entity_of(id) {
            Some(entity) => {
                needed.contains(entity.id.index())
                    || entity.is_relationship() && aspects.contains(Aspect::Other)
            }
            // With a GlobalId, it is an object or a relationship of some kind.
            None => file.parameters(record).get(0)?.text()?.len() == global_ids::LENGTH,
        };
        let line = file.position(file.span(record)).line;
        is_needed.then(|| format!("line {line}: {} cannot be read", model.subject(record)))
    });
    let mut damage: Vec<_> = broken.collect();
    damage.extend(incomplete.map(|object| {
        ifclint_model::message!("some data of {object} cannot be read", object).in_english()
    }));
    damage
}
