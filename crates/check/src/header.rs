//! `header.structure`: the entities, counts and types in the header.

use ifclint_model::step::{FaultKind, File, Kind, Record, Value};
use ifclint_model::{HEADER_ENTITIES, Model, words};
use rustc_hash::FxHashSet;

use super::{Finding, native};
use crate::rules::Layer;

/// What ISO 10303-21 allows after the three mandatory entities, beside user-defined ones.
const OPTIONAL: [&str; 4] =
    ["FILE_POPULATION", "SECTION_LANGUAGE", "SECTION_CONTEXT", "SCHEMA_POPULATION"];

#[derive(Clone, Copy, Hash)]
enum HeaderFlaw {
    Order,
    StrayEntity,
    MissingEntity,
    SecondSchema,
    FieldCount,
    NoList,
    NoString,
}

fn finding(message: String, flaw: HeaderFlaw) -> Finding {
    let help = match flaw {
        HeaderFlaw::Order => {
            "The exporter must write FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA once each, in that order."
        }
        HeaderFlaw::StrayEntity => "The exporter must leave it out, or put it in a comment.",
        HeaderFlaw::MissingEntity => "The exporter must write all three entities of the header.",
        HeaderFlaw::SecondSchema => "The exporter must name only the model's release of IFC.",
        HeaderFlaw::FieldCount => "The exporter must write each field once.",
        HeaderFlaw::NoList => {
            "The exporter must write a list of one or more strings; ('') if there is nothing to say."
        }
        HeaderFlaw::NoString => "The exporter must write a string; '' if there is nothing to say.",
    };
    native::HEADER.finding(message, help).variant(flaw)
}

pub(super) fn findings(model: &Model) -> Vec<Finding> {
    let file = model.file();
    let mut findings = Vec::new();
    let mut seen = Vec::new();
    for record in file.header() {
        let keyword = file.keyword(record).to_ascii_uppercase();
        let here =
            |finding: Finding| finding.topic(&keyword).label(file.keyword_span(record), "here");
        match HEADER_ENTITIES.iter().position(|(name, _)| *name == keyword) {
            Some(index) => {
                if seen.iter().any(|&earlier| earlier >= index) {
                    let message = format!("{keyword} is repeated or out of order");
                    findings.push(here(finding(message, HeaderFlaw::Order)));
                }
                if !seen.contains(&index) {
                    seen.push(index);
                    check_fields(file, record, HEADER_ENTITIES[index], &mut findings);
                }
            }
            None if record.damaged || keyword.starts_with('!') || OPTIONAL.contains(&&*keyword) => {
            }
            None => {
                let message = format!("{keyword} is not an entity of the header");
                findings.push(here(finding(message, HeaderFlaw::StrayEntity)));
            }
        }
    }
    findings.extend(second_schema(model));
    let is_explained =
        |kind| matches!(kind, FaultKind::Missing("ISO-10303-21;" | "HEADER;") | FaultKind::CutOff);
    let missing = HEADER_ENTITIES.iter().enumerate().filter(|(index, _)| !seen.contains(index));
    let missing: Vec<_> = missing.map(|(_, (name, _))| name).collect();
    if !missing.is_empty() && !file.faults().iter().any(|fault| is_explained(fault.kind)) {
        let message = format!("the header lacks {}", words::listed(missing.iter(), "and"));
        findings.push(finding(message, HeaderFlaw::MissingEntity).topic("HEADER"));
    }
    findings
}

/// ISO 10303-21 allows several, but only one can be the schema that the records are checked against.
fn second_schema(model: &Model) -> Option<Finding> {
    let identifiers = model.header_field("schema_identifiers")?.list()?;
    let second = identifiers.get(1)?;
    let names: Option<Vec<_>> = identifiers.iter().map(Value::text).collect();
    let names = names?.into_iter().map(|name| format!("\"{}\"", words::clip(&name)));
    let message = format!(
        "FILE_SCHEMA names {}, but an IFC model has one schema",
        words::listed(names, "and")
    );
    Some(
        finding(message, HeaderFlaw::SecondSchema)
            .topic("schema_identifiers")
            .label(second.span(), "a second"),
    )
}

/// The header policy has nothing to add about a field that is malformed.
pub(super) fn drop_consequences(findings: &mut Vec<Finding>) {
    let is_structural = |finding: &Finding| &*finding.rule == native::HEADER.id;
    let structural = findings.iter().filter(|finding| is_structural(finding));
    let malformed =
        FxHashSet::from_iter(structural.filter_map(|finding| Some(finding.span?.start)));
    findings.retain(|finding| {
        finding.layer != Layer::Header
            || is_structural(finding)
            || finding.span.is_none_or(|span| !malformed.contains(&span.start))
    });
}

fn check_fields(
    file: &File,
    record: &Record,
    (keyword, fields): (&str, &[(&str, bool)]),
    findings: &mut Vec<Finding>,
) {
    let values = file.parameters(record);
    if record.damaged {
        return;
    }
    if values.len() != fields.len() {
        let message = format!(
            "{keyword} has {}, but takes {}",
            words::counted(values.len(), "field"),
            fields.len()
        );
        let names: Vec<_> = fields.iter().map(|(name, _)| *name).collect();
        let label = format!("takes {}", names.join(", "));
        return findings.push(
            finding(message, HeaderFlaw::FieldCount)
                .topic(keyword)
                .label(file.keyword_span(record), label),
        );
    }
    let is_text = |value: Value| matches!(value.kind(), Kind::Text | Kind::Broken);
    for (&(name, is_list), value) in fields.iter().zip(values.iter()) {
        let is_text_list =
            || value.list().is_some_and(|items| !items.is_empty() && items.iter().all(is_text));
        let written = words::clip(value.written());
        let (message, flaw, label) = match is_list {
            true if !is_text_list() => (
                format!(
                    "{name} in {keyword} must be a list of one or more strings, but is {written}"
                ),
                HeaderFlaw::NoList,
                "expected a list of one or more strings",
            ),
            false if !is_text(value) => (
                format!("{name} in {keyword} must be a string, but is {written}"),
                HeaderFlaw::NoString,
                "expected a string",
            ),
            _ => continue,
        };
        findings.push(finding(message, flaw).topic(name).label(value.span(), label));
    }
}
