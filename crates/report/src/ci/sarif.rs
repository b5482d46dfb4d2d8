//! SARIF 2.1.0.

use std::io::{self, Write};

use ifclint_model::words::{self, counted};
use indexmap::{IndexMap, IndexSet};
use serde_json::{Value, json};

use super::history::HISTORY;
use super::{Annotation, AnnotationLevel, Region, TestStatus, TestedFile};

/// GitHub refuses a run with more.
const MAX_RESULTS: usize = 25_000;
/// In characters. GitHub takes 1,024.
const MAX_DESCRIPTION: usize = 1000;

pub(super) fn write(out: &mut dyn Write, files: &[TestedFile]) -> io::Result<()> {
    let (notes, annotations): (Vec<_>, Vec<_>) = super::ranked_annotations(files)
        .into_iter()
        .partition(|(_, annotation)| annotation.level == AnnotationLevel::Note);
    let (listed, left_out) = annotations.split_at(annotations.len().min(MAX_RESULTS));
    let mut rules = IndexMap::new();
    let mut results = Vec::new();
    for (path, annotation) in listed {
        let entry = rules.entry(&annotation.rule);
        results.push(result(path, annotation, entry.index()));
        entry.or_insert_with(|| rule(annotation));
    }
    let notes = notes.iter().map(|(path, annotation)| {
        let joint = if annotation.rule == HISTORY { ":" } else { " is" };
        let text = format!("{path}: {}{joint} {}", annotation.rule, annotation.message);
        let mut note = notification(AnnotationLevel::Note, &text);
        if let Some(status) = annotation.status {
            note["properties"] = json!({"status": status});
        }
        note
    });
    let mut tests = files.iter().flat_map(|file| &file.tests);
    let judged = files.iter().filter(|file| !file.verdicts.is_empty());
    let log = json!({
        "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {"name": "ifclint", "version": env!("CARGO_PKG_VERSION"), "rules": Vec::from_iter(rules.into_values())}},
            "invocations": [{
                "executionSuccessful": !tests.any(|test| matches!(test.status, TestStatus::Broken)),
                "toolExecutionNotifications": Vec::from_iter(omission(left_out).into_iter().chain(notes)),
            }],
            // The schema forbids repeats, and a file may be named twice.
            "artifacts": Vec::from_iter(IndexSet::<_>::from_iter(judged.map(artifact))),
            "columnKind": "unicodeCodePoints",
            "results": results,
        }],
    });
    writeln!(out, "{log:#}")
}

fn rule(annotation: &Annotation) -> Value {
    let summary =
        if annotation.summary.is_empty() { &annotation.rule } else { &annotation.summary };
    let why = if annotation.why.is_empty() { summary } else { &annotation.why };
    json!({
        "id": annotation.rule,
        "shortDescription": {"text": words::clip_to(summary, MAX_DESCRIPTION)},
        "fullDescription": {"text": words::clip_to(why, MAX_DESCRIPTION)},
        "help": {"text": why},
    })
}

fn result(path: &str, annotation: &Annotation, rule_index: usize) -> Value {
    // GitHub needs a region even for what concerns the whole file.
    let Region { start, end } = annotation.region.unwrap_or(Region::start_of_line(1));
    let region = json!({
        "startLine": start.line, "startColumn": start.column,
        "endLine": end.line, "endColumn": end.column,
    });
    let mut result = json!({
        "ruleId": annotation.rule,
        "ruleIndex": rule_index,
        "level": annotation.level.name(),
        "message": message(&format!("{}\n{}", annotation.message, annotation.detail)),
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri(path)}, "region": region}}],
    });
    if let Some([with_measures, without]) = &annotation.fingerprints {
        result["partialFingerprints"] = json!({"ifclint/v1": with_measures, "ifclint/v2": without});
    }
    if let Some(status) = annotation.status {
        result["baselineState"] = status.into();
    }
    if let Some(basis) = annotation.basis {
        result["properties"] = json!({"basis": basis.name()});
    }
    result
}

fn artifact(file: &TestedFile) -> Value {
    let verdicts =
        file.verdicts.iter().map(|verdict| (verdict.basis.name(), verdict.conformance.name()));
    json!({
        "location": {"uri": uri(&file.path)},
        "description": message(&Vec::from_iter(file.verdict_lines()).join("\n")),
        "properties": Value::from_iter(verdicts),
    })
}

fn notification(level: AnnotationLevel, text: &str) -> Value {
    json!({"level": level.name(), "message": message(text)})
}

fn omission(left_out: &[(&str, &Annotation)]) -> Option<Value> {
    let rules = IndexSet::<_>::from_iter(left_out.iter().map(|(_, annotation)| &annotation.rule));
    let text = format!(
        "Left out to stay within {} results: {} of {}. `--format json` lists every finding.",
        words::thousands(MAX_RESULTS),
        counted(left_out.len(), "more result"),
        words::listed(rules.iter(), "and"),
    );
    (!left_out.is_empty()).then(|| notification(AnnotationLevel::Warning, &text))
}

/// Even in SARIF's plain text, brackets make links and braces make placeholders.
fn message(text: &str) -> Value {
    let plain = text.trim_end().replace("](", "] (").replace('{', "{{").replace('}', "}}");
    json!({"text": plain})
}

pub(crate) fn uri(path: &str) -> String {
    let encode = |byte: u8| match byte {
        b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'/' | b'.' | b'-' | b'_' => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    let encoded: String = path.trim_start_matches("./").bytes().map(encode).collect();
    match std::path::Path::new(path).is_absolute() {
        true => format!("file:///{}", encoded.trim_start_matches('/')),
        false => encoded,
    }
}
