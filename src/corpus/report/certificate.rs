//! A certificate as text, Markdown and JSON.

use std::io::{self, Write};

use ifclint_check::ViewStatus;
use ifclint_model::words;
use ifclint_report::{Markup, Prose};
use indexmap::IndexMap;
use serde::Serialize;

use crate::corpus::{CaseResult, Certificate, Criterion, Grade, Provenance, RuleFindings};

const FORMAT_VERSION: u32 = 1;

pub fn prose(out: &mut dyn Write, markup: Markup, certificate: &Certificate) -> io::Result<()> {
    let mut page = Prose::titled(out, markup, "Exporter conformance report")?;
    if let Some(scope) = &certificate.scope {
        page.paragraph(&format!(
            "Declared scope: {}. Outside it, and not judged:",
            scope.in_words()
        ))?;
        let nothing = ["Nothing".to_owned()];
        let outside = &certificate.outside_scope[..];
        page.bullets(if outside.is_empty() { &nothing } else { outside })?;
    }
    page.paragraph(&format!("{}.", certificate.verdict()))?;
    page.bullets(basis(certificate))?;
    page.paragraph(Certificate::DISCLAIMER)?;
    page.heading(2, "Cases")?;
    let rows = certificate.cases.iter().map(|case| {
        let schema = case.schema.map_or("unknown", |it| it.name());
        let [validity, view, shape, data] = Criterion::ALL.map(|it| case.outcome(it).name());
        [&case.title, schema, case.grade.name(), validity, view, shape, data].map(String::from)
    });
    let [validity, view, shape, data] = Criterion::ALL.map(Criterion::title);
    page.table(["Case", "Schema", "Result", validity, view, shape, data], rows)?;
    failures(&mut page, certificate)?;
    warnings(&mut page, certificate)?;
    scope(&mut page, certificate)?;
    files(&mut page, certificate)?;
    page.paragraph(&format!("{}.", certificate.verdict()))
}

fn joined(items: impl IntoIterator<Item: ToString>) -> String {
    joined_by(", ", items)
}

fn joined_by(separator: &str, items: impl IntoIterator<Item: ToString>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    if items.is_empty() { "none".into() } else { items.join(separator) }
}

fn basis(certificate: &Certificate) -> [String; 7] {
    let identity = |Provenance { name, version, sha256 }: &Provenance| {
        format!("{name}, version {version}, SHA-256 {sha256}")
    };
    let (tool, tolerance) = (&certificate.tool, words::number(certificate.tolerance * 1e3));
    [
        format!("Exporter: {}", joined_by("; ", &certificate.exporters)),
        format!("Method: {}", method(certificate)),
        format!("Schemas: {}", joined(&certificate.schemas)),
        format!("Model views: {}", views(certificate)),
        format!("Suite: {}", identity(&certificate.suite)),
        format!("Rule set: {}", identity(&certificate.rule_set)),
        format!("Judged by {tool} to within {tolerance} mm; report format {FORMAT_VERSION}"),
    ]
}

pub(super) fn method(certificate: &Certificate) -> &'static str {
    match certificate.round_trip {
        true => "a round trip, in which the reference models are imported and exported again",
        false => "each task is modelled and exported",
    }
}

/// `ReferenceView is kept in 20 files; DesignTransferView is not checked in 2 files`
pub(super) fn views(certificate: &Certificate) -> String {
    let mut files = IndexMap::<_, usize>::new();
    for case in certificate.cases.iter().filter(|case| case.schema.is_some() && case.file.is_some())
    {
        let named = case.views.iter().map(|view| {
            let status = match view.status {
                ViewStatus::Kept => "kept",
                ViewStatus::Breached => "breached",
                ViewStatus::Undecided => "undecided",
                ViewStatus::NotChecked => "not checked",
            };
            format!("{} is {status}", words::clip(&view.name))
        });
        let unnamed = case.views.is_empty().then(|| "none is named".into());
        named.chain(unnamed).for_each(|words| *files.entry(words).or_default() += 1);
    }
    let files =
        files.iter().map(|(what, &count)| format!("{what} in {}", words::counted(count, "file")));
    joined_by("; ", files)
}

/// What is said against a case under one criterion, apart from its shapes.
pub(super) fn complaints(case: &CaseResult, criterion: Criterion) -> impl Iterator<Item = String> {
    let findings = case.findings.iter().filter(move |it| it.criterion == Some(criterion));
    let reasons = case.criteria.get(&criterion).into_iter().flat_map(|it| it.reasons.clone());
    findings.map(error).chain(reasons)
}

/// An exporter repeats its habits in every file, so each rule is told once: by its first message,
/// and with the number of files.
pub(super) fn harmless_warnings(certificate: &Certificate) -> IndexMap<&str, (&str, usize)> {
    let mut rules = IndexMap::new();
    for case in &certificate.cases {
        let mut warnings = Vec::from_iter(case.findings.iter().filter(|it| it.criterion.is_none()));
        warnings.dedup_by_key(|warning| &warning.rule);
        for RuleFindings { rule, message, .. } in warnings {
            let (_, files) = rules.entry(&**rule).or_insert((&**message, 0));
            *files += 1;
        }
    }
    rules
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
    page.bullets(Criterion::ALL.into_iter().flat_map(|criterion| {
        complaints(case, criterion).map(move |words| format!("{}: {words}", criterion.title()))
    }))?;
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

fn warnings(page: &mut Prose, certificate: &Certificate) -> io::Result<()> {
    let rules = harmless_warnings(certificate);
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
