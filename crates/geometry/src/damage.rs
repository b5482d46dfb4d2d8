//! Whether a file is so broken that shapes may be missing from it, or be wrong.

use ifclint_model::schema::EntitySet;
use ifclint_model::step::{FaultKind, Kind, RecordId, Span, Value};
use ifclint_model::{Binding, Health, Model, xml};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

/// The entities that shapes are read from. A broken property or owner history harms none.
const SHAPING: [&str; 15] = [
    "IfcProduct",
    "IfcProductDefinitionShape",
    "IfcShapeRepresentation",
    "IfcRepresentationMap",
    "IfcGeometricRepresentationItem",
    "IfcTopologicalRepresentationItem",
    "IfcMappedItem",
    "IfcObjectPlacement",
    "IfcGridAxis",
    "IfcVirtualGridIntersection",
    "IfcProfileDef",
    "IfcProject",
    "IfcUnitAssignment",
    "IfcNamedUnit",
    "IfcMeasureWithUnit",
];

/// Attributes of those entities that shapes do not depend on.
const HARMLESS: [&str; 4] =
    ["OwnerHistory", "ContextOfItems", "RepresentationContexts", "Dimensions"];

/// What is broken, in file order and in words. Empty if every shape could be read.
pub fn damage(model: &Model) -> Vec<String> {
    let file = model.file();
    if file.is_refused() || matches!(model.binding(), Binding::NotIfc(_)) {
        return vec!["the file is not an IFC model in the STEP or ifcXML format".into()];
    }
    let mut found: Vec<(Span, String)> = Vec::new();
    for fault in file.faults() {
        let words = match fault.kind {
            FaultKind::CutOff => "the file is cut off",
            FaultKind::UnclosedComment => "a comment is never closed",
            FaultKind::UnclosedString => "a string is never closed",
            FaultKind::DuplicateName { .. } => "an instance number is used twice",
            FaultKind::Missing(statement) if statement.starts_with("DATA") => {
                "the data section is missing"
            }
            FaultKind::Expected(_) | FaultKind::BadName
                if file.record_at(fault.span.start).is_none()
                    && file.is_after_header(fault.span) =>
            {
                "a record cannot be read"
            }
            _ => continue,
        };
        found.push((fault.span, words.into()));
    }
    let shaping = model.schema().families(SHAPING);
    found.extend(model.xml_faults().iter().filter_map(|fault| xml_damage(model, fault, &shaping)));
    found.extend(broken_records(model, &shaping));
    for (unit, reason) in model.doubtful_units() {
        found.push((unit.span(), format!("{} {reason}", model.subject(unit.record()))));
    }
    found.sort();
    found.dedup_by_key(|(span, _)| *span);
    let lines = found.into_iter().map(|(span, words)| (file.position(span).line, words));
    lines.map(|(line, words)| format!("line {line}: {words}")).collect()
}

/// Most faults of ifcXML leave a record damaged or a value broken, and are found as those.
fn xml_damage(model: &Model, fault: &xml::Fault, shaping: &EntitySet) -> Option<(Span, String)> {
    let may_shape = || {
        let entity = model.file().record_at(fault.span.start).and_then(|id| model.entity_of(id));
        entity.is_none_or(|entity| shaping.contains(entity.id.index()))
    };
    let words = match fault.kind {
        kind if kind.ends_reading() => "the file is not read to its end",
        kind if kind.breaks_structure() => "the XML is not well formed",
        kind if kind.loses_content() && may_shape() => "a part of the XML cannot be read",
        _ => return None,
    };
    Some((fault.span, words.into()))
}

fn is_shaping(model: &Model, shaping: &EntitySet, id: RecordId) -> bool {
    model.entity_of(id).is_some_and(|entity| shaping.contains(entity.id.index()))
}

/// A record of an unknown entity matters if a shape uses it, or if it has a shape.
fn unknowns_that_matter(model: &Model, shaping: &EntitySet) -> FxHashSet<RecordId> {
    let file = model.file();
    let mut needed = FxHashSet::default();
    let ids = (0..file.records().len()).into_par_iter().map(|index| RecordId(index as u32));
    if ids.all(|id| model.entity_of(id).is_some()) {
        return needed;
    }
    for (record, id) in file.records().iter().zip((0..).map(RecordId)) {
        let is_unknown = model.entity_of(id).is_none();
        let is_shaping = is_shaping(model, shaping, id);
        for value in file.parameters(record).iter().filter(|_| is_unknown || is_shaping) {
            value.for_each_reference(&mut |target| match model.entity_of(target) {
                None if is_shaping => needed.extend([target]),
                Some(entity) if is_unknown && entity.name == "IfcProductDefinitionShape" => {
                    needed.extend([id])
                }
                _ => {}
            });
        }
    }
    needed
}

fn broken_records(model: &Model, shaping: &EntitySet) -> Vec<(Span, String)> {
    let file = model.file();
    let needed = unknowns_that_matter(model, shaping);
    let records = file.records().par_iter().enumerate();
    let records = records.map(|(index, record)| (record, RecordId(index as u32)));
    let relevant =
        records.filter(|&(_, id)| is_shaping(model, shaping, id) || needed.contains(&id));
    let broken = relevant.filter_map(|(record, id)| {
        let words = match model.health(id) {
            Health::Damaged => "cannot be parsed",
            Health::Shifted => "has too few or too many values",
            Health::UnknownEntity => "is of an entity that the schema does not have",
            Health::Sound | Health::Miscounted => {
                let values =
                    model.entity_of(id)?.attributes.iter().zip(file.parameters(record).iter());
                let mut values =
                    values.filter(|(attribute, _)| !HARMLESS.contains(&attribute.name));
                values.find_map(|(_, value)| flaw(value))?
            }
        };
        Some((file.span(record), format!("{} {words}", model.subject(record))))
    });
    broken.collect()
}

fn flaw(value: Value) -> Option<&'static str> {
    match value.kind() {
        Kind::Dangling => Some("refers to an instance that is not in the file"),
        Kind::Broken => Some("has a value that cannot be read"),
        Kind::Typed => flaw(value.untyped()),
        _ => value.list()?.iter().find_map(flaw),
    }
}
