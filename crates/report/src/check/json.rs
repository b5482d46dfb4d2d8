//! Every finding as JSON, written as it is made so that a million need no memory.

use std::borrow::Cow;
use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::{Layer, Mender, Severity};
use ifclint_check::{
    AppliedWaiver, Basis, Checked, Delivery, Effect, Finding, Fixed, FixedFinding, Predecessor,
    SpecificationResult, Status, Waiver,
};
use ifclint_model::input::Unreadable;
use ifclint_model::{Instance, Message, Usage};
use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use serde::{Serialize, Serializer};
use serde_json::json;

use super::json_delivery::DeliveryJson;
use super::{Affected, ReportWriter, lapse};
use crate::{carried, say};

/// A finding lists this many of its elements.
const LISTED_ELEMENTS: usize = 100;
/// The search for a finding's elements stops here, and so does `more_elements`.
const COUNTED_ELEMENTS: usize = 10_000;

const OPENING: &str = "{\"format_version\": 1, \"files\": [\n";

#[derive(Default)]
pub struct Json {
    files: usize,
    unreadable: Vec<serde_json::Value>,
    unused_waivers: Vec<serde_json::Value>,
    /// The value of `together`, where the models were checked so.
    together: Option<Vec<u8>>,
}

#[derive(Serialize)]
struct FileJson<'c> {
    path: &'c str,
    schema: Option<&'static str>,
    instances: usize,
    conforms: bool,
    standard: &'static str,
    requirements: &'static str,
    all_rules: bool,
    findings: &'c Findings<'c>,
    elements: IndexMap<Cow<'c, str>, ElementJson>,
    #[serde(flatten)]
    rest: serde_json::Value,
}

#[derive(Serialize)]
struct FindingJson<'c> {
    rule: &'c str,
    cause: String,
    layer: Layer,
    severity: Severity,
    basis: &'static str,
    instance: Option<u64>,
    entity: Option<&'c str>,
    line: Option<u32>,
    column: Option<u32>,
    headline: &'c Message,
    message: Message,
    help: Message,
    mended_by: Mender,
    #[serde(skip_serializing_if = "Option::is_none")]
    fix: Option<serde_json::Value>,
    elements: Vec<Cow<'c, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    more_elements: Option<usize>,
    /// The other party to a finding between models.
    #[serde(skip_serializing_if = "Option::is_none")]
    with: Option<serde_json::Value>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    known: bool,
    /// Only where a baseline or a waiver has had a say.
    #[serde(skip_serializing_if = "Option::is_none")]
    status: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    waiver: Option<serde_json::Value>,
}

#[derive(Serialize)]
struct ElementJson {
    entity: &'static str,
    name: Option<String>,
    storey: Option<String>,
}

/// All findings, with the elements that they affect.
struct Findings<'c> {
    checked: &'c Checked,
    usage: Usage<'c>,
    has_statuses: bool,
}

impl<'c> Findings<'c> {
    fn of(checked: &'c Checked) -> Self {
        let instances = checked.all_findings().filter_map(|it| it.instance);
        Self {
            checked,
            usage: Usage::of(&checked.model, instances, COUNTED_ELEMENTS),
            has_statuses: checked.has_statuses(),
        }
    }

    fn listed_elements(&self, finding: &Finding) -> &[Instance<'c>] {
        let (_, users) = self.usage.group(finding.instance);
        &users.elements[..users.elements.len().min(LISTED_ELEMENTS)]
    }

    fn finding_json(&self, finding: &'c Finding, status: Status) -> FindingJson<'c> {
        let (checked, listed) = (self.checked, self.listed_elements(finding));
        let position = checked.position(finding);
        let (_, users) = self.usage.group(finding.instance);
        let other = finding.tie().and_then(|tie| tie.other.as_ref());
        let unlisted = users.elements.len() - listed.len();
        FindingJson {
            rule: &finding.rule,
            cause: finding.cause_id(checked),
            layer: finding.layer,
            severity: finding.severity,
            basis: finding.basis.name(),
            instance: checked.step_name(finding),
            entity: checked.entity_name(finding),
            line: position.map(|at| at.line),
            column: position.map(|at| at.column),
            headline: &finding.headline,
            message: finding.message(),
            help: finding.help(),
            mended_by: finding.mended_by,
            fix: finding.offer.as_ref().map(|it| json!({"title": it.title, "safe": it.is_safe()})),
            elements: listed.iter().filter_map(|element| element.text("GlobalId")).collect(),
            more_elements: (unlisted > 0).then_some(unlisted),
            with: other.map(|it| json!({"file": *it.file, "global_id": it.global_id})),
            known: matches!(status, Status::Known),
            status: self.has_statuses.then(|| status.name()),
            waiver: if let Status::Waived(it) = status { Some(waiver(it)) } else { None },
        }
    }

    /// Each element that some finding lists, by its GlobalId.
    fn elements(&self) -> IndexMap<Cow<'c, str>, ElementJson> {
        let mut groups = FxHashSet::default();
        let findings = self.checked.all_findings();
        let distinct = findings.filter(|finding| {
            let (group, _) = self.usage.group(finding.instance);
            groups.insert(group)
        });
        let mut elements = IndexMap::new();
        for &element in distinct.flat_map(|finding| self.listed_elements(finding)) {
            let Some(global_id) = element.text("GlobalId") else { continue };
            elements.entry(global_id).or_insert_with(|| {
                let Affected { class, name, storey, .. } = Affected::of(element);
                ElementJson { entity: class, name, storey }
            });
        }
        elements
    }
}

impl Serialize for Findings<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let groups = self.checked.by_status();
        serializer.collect_seq(groups.flat_map(|(status, findings)| {
            findings.iter().map(move |finding| self.finding_json(finding, status))
        }))
    }
}

fn waiver(waiver: &Waiver) -> serde_json::Value {
    let Waiver { place: (file, line), rule, reason, author, until, .. } = waiver;
    let until = until.as_ref().map(ToString::to_string);
    json!({"file": file, "line": line, "rule": rule, "reason": reason, "author": author, "until": until})
}

fn applied_waiver(applied: &AppliedWaiver) -> serde_json::Value {
    let (state, count) = match &applied.effect {
        Effect::Accepts(findings) => ("accepts", findings.len()),
        Effect::Expired(count) => ("expired", *count),
        Effect::Ambiguous(_) => ("ambiguous", 0),
    };
    json!({"waiver": waiver(&applied.waiver), "state": state, "count": count, "message": lapse(applied)})
}

fn fixed(cause: &Fixed) -> impl Iterator<Item = serde_json::Value> {
    cause.findings.iter().map(|FixedFinding { message, count, elements, .. }| {
        let elements = elements.iter().map(|it| {
            json!({"global_id": it.global_id, "entity": it.entity, "name": it.name, "gone": it.is_gone})
        });
        json!({
            "finding": format!("{}: {message}", cause.rule),
            "count": count,
            "rule": cause.rule,
            "headline": cause.headline(),
            "elements": Vec::from_iter(elements),
        })
    })
}

/// How the baseline knows the file, and under which other name.
fn predecessor(predecessor: &Predecessor) -> serde_json::Value {
    let (state, path) = match predecessor {
        Predecessor::Namesake => ("same-name", None),
        Predecessor::Renamed(path) => ("renamed", Some(path)),
        Predecessor::OtherModel => ("other-model", None),
        Predecessor::Unlisted => ("unlisted", None),
    };
    json!({"state": state, "path": path})
}

fn specification(result: &SpecificationResult) -> serde_json::Value {
    let requirements = result.requirements.iter().map(|requirement| {
        json!({"demand": requirement.demand, "instructions": requirement.instructions, "failed": requirement.failed})
    });
    let (ids_file, _) = &result.source;
    json!({
        "name": result.name,
        "rule": *result.rule,
        "ids": ids_file,
        "identifier": result.identifier,
        "description": result.description,
        "instructions": result.instructions,
        "applies_to": result.scope,
        "status": result.outcome.verdict,
        "summary": say(&result.outcome.summary),
        "notes": Vec::from_iter(result.outcome.notes.iter().map(say)),
        "applicable": result.outcome.applicable,
        "failed": result.outcome.failed,
        "requirements": Vec::from_iter(requirements),
    })
}

impl ReportWriter for Json {
    fn file(&mut self, out: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        out.write_all(if self.files == 0 { OPENING } else { ",\n" }.as_bytes())?;
        self.files += 1;
        let verdicts: serde_json::Map<_, _> =
            checked.verdicts.iter().map(|(id, verdict)| (id.to_string(), json!(verdict))).collect();
        let absent_classes = (checked.own_rules.absent_classes.iter())
            .map(|(id, classes)| (id.to_string(), json!(classes)));
        let doubts = checked.doubts.iter().map(|doubt| {
            json!({
                "rule": *doubt.rule,
                "count": doubt.subjects.len(),
                "reason": doubt.reason,
                "severity": doubt.severity,
                "known": doubt.is_known,
            })
        });
        let findings = Findings::of(checked);
        let file = FileJson {
            path: &checked.name,
            schema: checked.is_ifc().then(|| checked.model.release().name()),
            instances: checked.model.record_count(),
            conforms: checked.conforms(),
            standard: checked.standing(Basis::Standard).conformance().name(),
            requirements: checked.standing(Basis::Requirements).conformance().name(),
            all_rules: !checked.is_partial,
            findings: &findings,
            elements: findings.elements(),
            rest: json!({
                "rules": verdicts,
                "views": checked.views,
                "undecided": doubts.collect::<Vec<_>>(),
                "mended": Vec::from_iter(checked.known.fixed.iter().flat_map(fixed)),
                "predecessor": checked.known.predecessor.as_ref().map(predecessor),
                "waivers": Vec::from_iter(checked.waivers.iter().map(applied_waiver)),
                "not_applied": Vec::from_iter(checked.own_rules.idle.iter().map(|id| &**id)),
                "absent_classes": serde_json::Map::from_iter(absent_classes),
                "not_for_schema": Vec::from_iter(checked.own_rules.of_other_schemas.iter().map(|id| &**id)),
                "specifications": Vec::from_iter(checked.specifications.iter().map(specification)),
                "baseline": carried::pack(&checked.name, checked)?,
            }),
        };
        Ok(serde_json::to_writer_pretty(out, &file)?)
    }

    fn delivery(&mut self, out: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        self.together = Some(serde_json::to_vec_pretty(&DeliveryJson::of(delivery))?);
        delivery.own_models().try_for_each(|checked| self.file(out, checked))
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.unreadable.push(json!({"path": file.name, "reason": file.reason}));
        Ok(())
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.unused_waivers.extend(waivers.iter().map(|it| waiver(it)));
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let opening = if self.files == 0 { OPENING } else { "\n" };
        let (unreadable, unused) = (json!(self.unreadable), json!(self.unused_waivers));
        write!(out, "{opening}], ")?;
        if let Some(together) = &self.together {
            [&b"\"together\": "[..], together, b", "]
                .iter()
                .try_for_each(|part| out.write_all(part))?;
        }
        writeln!(out, "\"unreadable\": {unreadable}, \"unused_waivers\": {unused}}}")
    }
}
