//! `header.structure`: the entities, counts and types in the header.

use ifclint_model::step::{FaultKind, File, Kind, Record, Value};
use ifclint_model::{HEADER_ENTITIES, Message, Model, message, words};
use rustc_hash::FxHashSet;

use super::catalogue as rule;
use super::fixes::NativeFix;
use crate::Finding;
use crate::rules::Layer;

/// What ISO 10303-21 allows after the three mandatory entities, beside user-defined ones.
const OPTIONAL: [&str; 4] =
    ["FILE_POPULATION", "SECTION_LANGUAGE", "SECTION_CONTEXT", "SCHEMA_POPULATION"];

#[derive(Clone, Copy, strum::IntoStaticStr)]
enum HeaderFlaw {
    Order,
    StrayEntity,
    MissingEntity,
    SecondSchema,
    FieldCount,
    NoList,
    NoString,
}

fn finding(message: Message, flaw: HeaderFlaw) -> Finding {
    let help = match flaw {
        HeaderFlaw::Order => {
            message!(
                "The exporter must write FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA once each, in that order."
            )
        }
        HeaderFlaw::StrayEntity => {
            message!("The exporter must leave it out, or put it in a comment.")
        }
        HeaderFlaw::MissingEntity => {
            message!("The exporter must write all three entities of the header.")
        }
        HeaderFlaw::SecondSchema => {
            message!("The exporter must name only the model's release of IFC.")
        }
        HeaderFlaw::FieldCount => message!("The exporter must write each field once."),
        HeaderFlaw::NoList => {
            message!(
                "The exporter must write a list of one or more strings; ('') if there is nothing to say."
            )
        }
        HeaderFlaw::NoString => {
            message!("The exporter must write a string; '' if there is nothing to say.")
        }
    };
    rule::HEADER.finding(message, help).variant(flaw, &[])
}

pub(super) fn findings(model: &Model) -> Vec<Finding> {
    let file = model.file();
    let mut findings = Vec::new();
    let mut seen = Vec::new();
    for record in file.header() {
        let keyword = file.keyword(record).to_ascii_uppercase();
        let here = |finding: Finding| {
            finding.topic(&keyword).label(file.keyword_span(record), message!("here"))
        };
        match HEADER_ENTITIES.iter().position(|(name, _)| *name == keyword) {
            Some(index) => {
                if seen.iter().any(|&earlier| earlier >= index) {
                    let message =
                        message!("{keyword} is repeated or out of order", keyword = &keyword);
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
                let message =
                    message!("{keyword} is not an entity of the header", keyword = &keyword);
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
        let message =
            message!("the header lacks {missing}", missing = message::Value::all_of(missing));
        findings.push(finding(message, HeaderFlaw::MissingEntity).topic("HEADER"));
    }
    findings
}

/// ISO 10303-21 allows several, but only one can be the schema that the records are checked against.
fn second_schema(model: &Model) -> Option<Finding> {
    let identifiers = model.header_field("schema_identifiers")?.list()?;
    let second = identifiers.get(1)?;
    let names: Option<Vec<_>> = identifiers.iter().map(Value::text).collect();
    let names = message::Value::all_of(names?.iter().map(|name| message::Value::quoted(name)));
    let message = message!("FILE_SCHEMA names {names}, but an IFC model has one schema", names);
    Some(
        finding(message, HeaderFlaw::SecondSchema)
            .topic("schema_identifiers")
            .label(second.span(), message!("a second")),
    )
}

/// The header policy has nothing to add about a field that is malformed.
pub fn drop_consequences(findings: &mut Vec<Finding>) {
    let is_structural = |finding: &Finding| &*finding.rule == rule::HEADER.id;
    let structural = findings.iter().filter(|finding| is_structural(finding));
    let malformed =
        FxHashSet::from_iter(structural.filter_map(|finding| Some(finding.span()?.start)));
    findings.retain(|finding| {
        finding.layer != Layer::Header
            || is_structural(finding)
            || finding.span().is_none_or(|span| !malformed.contains(&span.start))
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
        let (count, wanted) = (values.len(), fields.len());
        let message = message!(
            "{keyword} has {count:# field|# fields}, but takes {wanted}",
            keyword,
            count,
            wanted
        );
        let names =
            message::Value::joined(fields.iter().map(|(name, _)| name), message::Joint::Comma);
        let label = message!("takes {names}", names);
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
                message!(
                    "{name} in {keyword} must be a list of one or more strings, but is {written}",
                    name,
                    keyword,
                    written
                ),
                HeaderFlaw::NoList,
                message!("expected a list of one or more strings"),
            ),
            false if !is_text(value) => (
                message!(
                    "{name} in {keyword} must be a string, but is {written}",
                    name,
                    keyword,
                    written
                ),
                HeaderFlaw::NoString,
                message!("expected a string"),
            ),
            _ => continue,
        };
        let finding = finding(message, flaw).topic(name).label(value.span(), label);
        findings.push(finding.fixed_by(NativeFix::of_header_field(name, is_list, value)));
    }
}
