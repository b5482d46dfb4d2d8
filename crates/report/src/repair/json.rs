//! A repair for other programs.

use std::io::{self, Write};

use ifclint_check::Cause;
use ifclint_check::fix::{Safety, Tally};
use serde_json::{Value, json};

use super::RepairReport;

pub(super) fn write(report: &RepairReport, out: &mut dyn Write) -> io::Result<()> {
    let RepairReport { repair, copy } = *report;
    let withheld = repair.withheld.iter().map(|it| {
        let mut entry = tally(&it.tally);
        entry["reason"] = json!(it.reason);
        entry
    });
    let left = Cause::by_rule(&repair.after().findings).into_iter().map(|cause| {
        let instances = cause.findings.iter().map(|finding| repair.after().step_name(finding));
        json!({
            "rule": *cause.first.rule,
            "severity": cause.first.severity,
            "headline": cause.first.headline,
            "instances": Vec::from_iter(instances),
        })
    });
    let whole = json!({
        "format_version": 1,
        "path": repair.before.name,
        "output": copy,
        "changed": repair.bytes().is_some(),
        "proved": repair.safety == Safety::Safe,
        "conforms": repair.after().conforms(),
        "repaired": Vec::from_iter(repair.repaired.iter().map(tally)),
        "unsafe": Vec::from_iter(repair.untried().iter().map(tally)),
        "withheld": Vec::from_iter(withheld),
        "left": Vec::from_iter(left),
        "undecided": Vec::from_iter(repair.after().doubts.iter().map(|doubt| &*doubt.rule)),
    });
    serde_json::to_writer_pretty(&mut *out, &whole)?;
    writeln!(out)
}

fn tally(tally: &Tally) -> Value {
    let rules = tally.findings.iter().map(|(rule, instances)| (rule.to_string(), json!(instances)));
    json!({
        "title": tally.offer.title,
        "safe": tally.offer.is_safe(),
        "count": tally.count(),
        "instances": serde_json::Map::from_iter(rules),
    })
}
