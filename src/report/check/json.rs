//! Every finding as JSON, written as it is made so that a million need no memory.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::json;

use super::Writer;
use crate::check::{Basis, Checked, Finding};
use crate::input::Unreadable;
use crate::rules::{Layer, Mender, Severity};

const OPENING: &str = "{\"format_version\": 1, \"files\": [\n";

#[derive(Default)]
pub struct Json {
    files: usize,
    unreadable: Vec<serde_json::Value>,
}

#[derive(Serialize)]
struct File<'c> {
    path: &'c str,
    schema: Option<&'static str>,
    instances: usize,
    conforms: bool,
    standard: &'static str,
    requirements: &'static str,
    all_rules: bool,
    #[serde(serialize_with = "findings")]
    findings: &'c Checked,
    #[serde(flatten)]
    rest: serde_json::Value,
}

#[derive(Serialize)]
struct Entry<'c> {
    rule: &'c str,
    layer: Layer,
    severity: Severity,
    basis: &'static str,
    instance: Option<u64>,
    entity: Option<&'c str>,
    line: Option<u32>,
    column: Option<u32>,
    message: &'c str,
    help: &'c str,
    mended_by: Mender,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    known: bool,
}

fn findings<'c, S: Serializer>(checked: &&'c Checked, serializer: S) -> Result<S::Ok, S::Error> {
    let entry = |finding: &'c Finding, known| {
        let position = checked.position(finding);
        Entry {
            rule: &finding.rule,
            layer: finding.layer,
            severity: finding.severity,
            basis: finding.basis.name(),
            instance: checked.step_name(finding),
            entity: checked.entity_name(finding),
            line: position.map(|at| at.line),
            column: position.map(|at| at.column),
            message: &finding.message,
            help: &finding.help,
            mended_by: finding.mended_by,
            known,
        }
    };
    let new = checked.findings.iter().map(|finding| entry(finding, false));
    serializer.collect_seq(new.chain(checked.known.iter().map(|finding| entry(finding, true))))
}

impl Writer for Json {
    fn file(&mut self, out: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        out.write_all(if self.files == 0 { OPENING } else { ",\n" }.as_bytes())?;
        self.files += 1;
        let verdicts: serde_json::Map<_, _> =
            checked.verdicts.iter().map(|(id, it)| (id.to_string(), json!(it))).collect();
        let doubts = checked
            .doubts
            .iter()
            .map(|it| json!({"rule": *it.rule, "count": it.count, "reason": it.reason}));
        let mended = checked
            .mended
            .iter()
            .map(|(finding, count)| json!({"finding": finding, "count": count}));
        let file = File {
            path: &checked.name,
            schema: checked.is_ifc().then(|| checked.model.release().name()),
            instances: checked.model.record_count(),
            conforms: checked.conforms(),
            standard: checked.standing(Basis::Standard).conformance().name(),
            requirements: checked.standing(Basis::Requirements).conformance().name(),
            all_rules: !checked.is_partial,
            findings: checked,
            rest: json!({
                "rules": verdicts,
                "undecided": doubts.collect::<Vec<_>>(),
                "mended": mended.collect::<Vec<_>>(),
            }),
        };
        Ok(serde_json::to_writer_pretty(out, &file)?)
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.unreadable.push(json!({"path": file.name, "reason": file.reason}));
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let opening = if self.files == 0 { OPENING } else { "\n" };
        writeln!(out, "{opening}], \"unreadable\": {}}}", json!(self.unreadable))
    }
}
