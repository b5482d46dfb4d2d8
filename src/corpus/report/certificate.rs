//! A certificate as text, Markdown and JSON.

use std::io::{self, Write};

use ifclint_check::rules::Severity;
use ifclint_model::words;
use ifclint_report::{Markup, Prose};
use indexmap::IndexMap;
use serde::Serialize;

use crate::corpus::{CaseResult, Certificate, Grade, Provenance, RuleFindings};

const FORMAT_VERSION: u32 = 1;

pub fn prose(out: &mut dyn Write, markup: Markup, certificate: &Certificate) -> io::Result<()> {
    let mut page = Prose::titled(out, markup, "Exporter conformance report")?;
    page.paragraph(&format!("{}.", certificate.verdict()))?;
    page.bullets(basis(certificate))?;
    page.paragraph(Certificate::DISCLAIMER)?;
    page.heading(2, "Cases")?;
    let rows = certificate.cases.iter().map(|case| {
        let schema = case.schema.map_or("unknown", |it| it.name());
        [&case.title, schema, case.grade.name()].map(String::from)
    });
    page.table(["Case", "Schema", "Result"], rows)?;
    failures(&mut page, certificate)?;
    warnings(&mut page, certificate)?;
    scope(&mut page, certificate)?;
    files(&mut page, certificate)?;
    page.paragraph(&format!("{}.", certificate.verdict()))
}

fn joined(items: impl IntoIterator<Item: ToString>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    if items.is_empty() { "none".into() } else { items.join(", ") }
}

fn basis(certificate: &Certificate) -> [String; 5] {
    let identity = |Provenance { name, version, sha256 }: &Provenance| {
        format!("{name}, version {version}, SHA-256 {sha256}")
    };
    let (tool, tolerance) = (&certificate.tool, words::number(certificate.tolerance * 1e3));
    [
        format!("Exporter: {}", joined(&certificate.exporters)),
        format!("Schemas: {}", joined(&certificate.schemas)),
        format!("Suite: {}", identity(&certificate.suite)),
        format!("Rule set: {}", identity(&certificate.rule_set)),
        format!("Judged by {tool} to within {tolerance} mm; report format {FORMAT_VERSION}"),
    ]
}

fn failures(page: &mut Prose, certificate: &Certificate) -> io::Result<()> {
    let failed = certificate.cases.iter().filter(|case| case.grade != Grade::Passed);
    let (judged, missing): (Vec<_>, Vec<_>) = failed.partition(|case| case.file.is_some());
    if !certificate.passed() {
        page.heading(2, "Why cases did not pass")?;
    }
    page.bullets(missing.iter().flat_map(|case| &case.reasons))?;
    judged.into_iter().try_for_each(|case| failure(page, case))
}

fn failure(page: &mut Prose, case: &CaseResult) -> io::Result<()> {
    let path = case.file.as_ref().map_or(&case.id, |file| &file.path);
    page.heading(3, &format!("{path}: {}", case.grade.name()))?;
    let errors = case.findings.iter().filter(|it| it.severity == Severity::Error).map(error);
    page.bullets(errors.chain(case.reasons.iter().cloned()))?;
    case.shapes.iter().try_for_each(|shape| {
        page.paragraph(&shape.message)?;
        page.diff(&shape.diff)
    })
}

fn error(fault: &RuleFindings) -> String {
    let place = fault.instance.map(|number| format!(" at #{number}")).unwrap_or_default();
    let more =
        (fault.count > 1).then(|| format!(" (and {} more)", words::thousands(fault.count - 1)));
    format!("{}{place}: {}{}", fault.rule, fault.message, more.unwrap_or_default())
}

/// An exporter tends to repeat a warning in every file, so each rule gets one line.
fn warnings(page: &mut Prose, certificate: &Certificate) -> io::Result<()> {
    let mut rules = IndexMap::new();
    let faults = certificate.cases.iter().flat_map(|case| &case.findings);
    for fault in faults.filter(|fault| fault.severity != Severity::Error) {
        let (_, files) = rules.entry(&fault.rule).or_insert((&fault.message, 0));
        *files += 1;
    }
    if !rules.is_empty() {
        page.heading(2, "Warnings, which do not change the verdict")?;
    }
    page.bullets(rules.iter().map(|(rule, (first, files))| {
        format!("{rule}, in {}; the first: {first}", words::counted(*files, "file"))
    }))
}

fn scope(page: &mut Prose, certificate: &Certificate) -> io::Result<()> {
    let rules = certificate.cases.iter().flat_map(|case| &case.rules_passed);
    let (used, unused): (Vec<_>, Vec<_>) = certificate.coverage.iter().partition(|it| it.files > 0);
    let used = used.iter().map(|part| {
        format!("{} ({}, {})", part.title, part.rule, words::counted(part.files, "file"))
    });
    page.heading(2, "Exercised")?;
    let lists = [("Topics", &certificate.topics), ("Profiles", &certificate.exercised)];
    let lists = lists.into_iter().filter(|(_, items)| !items.is_empty());
    let rule_count = std::collections::BTreeSet::from_iter(rules).len();
    page.bullets(
        lists
            .map(|(what, items)| format!("{what}: {}", joined(items)))
            .chain((rule_count > 0).then(|| format!("Required rules that passed: {rule_count}")))
            .chain([format!("Parts of IFC: {}", joined(used))]),
    )?;
    page.heading(2, "Not exercised")?;
    let unused = joined(unused.iter().map(|part| format!("{} ({})", part.title, part.rule)));
    page.bullets([&format!("Parts of IFC: {unused}")].into_iter().chain(&certificate.not_exercised))
}

fn files(page: &mut Prose, certificate: &Certificate) -> io::Result<()> {
    page.heading(2, "Files")?;
    let files = certificate.cases.iter().filter_map(|case| case.file.as_ref());
    page.table(["SHA-256", "File"], files.map(|file| [file.sha256.clone(), file.path.clone()]))?;
    let unjudged = certificate.unjudged.iter();
    page.bullets(unjudged.map(|file| format!("{} is not judged: {}", file.path, file.reason)))
}

pub fn json(out: &mut dyn Write, certificate: &Certificate) -> io::Result<()> {
    #[derive(Serialize)]
    struct CertificateJson<'c> {
        format_version: u32,
        passed: bool,
        disclaimer: &'static str,
        #[serde(flatten)]
        certificate: &'c Certificate,
    }
    let (passed, disclaimer) = (certificate.passed(), Certificate::DISCLAIMER);
    let report =
        CertificateJson { format_version: FORMAT_VERSION, passed, disclaimer, certificate };
    serde_json::to_writer_pretty(&mut *out, &report)?;
    writeln!(out)
}
