//! The page of `ifclint certify`, which is made to be printed.

use std::collections::BTreeMap;
use std::io::{self, Write};

use ifclint_check::rules::Severity;
use ifclint_model::words::{self, printable};
use ifclint_report::html::page::{self, Room};
use ifclint_report::html::shape;
use minijinja::{Value, context};

use crate::corpus::{CaseResult, Certificate, Grade, Provenance};

pub fn certificate(out: &mut dyn Write, certificate: &Certificate) -> io::Result<()> {
    let grades = Grade::ALL.map(|grade| {
        context! { name => grade.name(), tone => tone(grade), count => certificate.count(grade) }
    });
    let mut room = Room::default();
    let cases = certificate.cases.iter().map(|it| case(it, &mut room));
    let coverage = certificate
        .coverage
        .iter()
        .map(|part| context! { title => &part.title, files => part.files });
    let unjudged =
        certificate.unjudged.iter().map(|file| format!("{}: {}", file.path, file.reason));
    let exporters = match &*certificate.exporters {
        [] => "Unnamed exporter".into(),
        names => words::listed(names.iter(), "and"),
    };
    let values = context! {
        title => printable(&exporters),
        passed => certificate.passed(),
        verdict => certificate.verdict(),
        tool => &certificate.tool,
        rule_set => identity(&certificate.rule_set),
        suite => identity(&certificate.suite),
        tolerance => words::number(certificate.tolerance * 1000.0),
        schemas => texts(certificate.schemas.iter().map(ToString::to_string)),
        grades => Value::from_iter(grades),
        cases => Value::from_iter(cases),
        exercised => texts(certificate.topics.iter().chain(&certificate.exercised)),
        not_exercised => texts(&certificate.not_exercised),
        coverage => Value::from_iter(coverage),
        warnings => warnings(&certificate.cases),
        unjudged => texts(unjudged),
        disclaimer => Certificate::DISCLAIMER,
    };
    page::write(out, "certificate.html", page::CARDS_SCRIPT, values)
}

fn tone(grade: Grade) -> &'static str {
    match grade {
        Grade::Passed => "good",
        Grade::NotParametric => "warn",
        Grade::WrongData | Grade::WrongShape | Grade::Invalid | Grade::Missing => "bad",
    }
}

fn texts(texts: impl IntoIterator<Item: AsRef<str>>) -> Value {
    Value::from_iter(texts.into_iter().map(|text| printable(text.as_ref()).into_owned()))
}

fn identity(Provenance { name, version, sha256 }: &Provenance) -> Value {
    context! { name => printable(name), version => printable(version), sha256 }
}

/// An exporter repeats its habits in every file, so each rule is told once.
fn warnings(cases: &[CaseResult]) -> Value {
    let mut rules = BTreeMap::new();
    let findings = cases.iter().flat_map(|case| &case.findings);
    for warning in findings.filter(|it| it.severity != Severity::Error) {
        let (files, _) = rules.entry(&warning.rule).or_insert((0_usize, &warning.message));
        *files += 1;
    }
    Value::from_iter(rules.into_iter().map(|(rule, (files, message))| {
        context! { rule => printable(rule), files, message => printable(message) }
    }))
}

fn case(case: &CaseResult, room: &mut Room) -> Value {
    let errors = case.findings.iter().filter(|it| it.severity == Severity::Error).map(|fault| {
        let (rule, message) = (printable(&fault.rule), printable(&fault.message));
        context! { rule, message, count => fault.count }
    });
    let shapes = case.shapes.iter().map_while(|difference| {
        let shape = room.take_card().then(|| {
            shape::shown(
                &difference.diff,
                difference.outlines.clone(),
                ["asked for", "exported"],
                room,
            )
        })?;
        Some(context! { message => printable(&difference.message), shape })
    });
    context! {
        id => printable(&case.id),
        title => printable(&case.title),
        schema => case.schema.map(|schema| schema.to_string()),
        grade => case.grade.name(),
        passed => case.grade == Grade::Passed,
        tone => tone(case.grade),
        path => case.file.as_ref().map(|file| printable(&file.path)),
        sha256 => case.file.as_ref().map(|file| &file.sha256),
        reasons => texts(&case.reasons),
        errors => Value::from_iter(errors),
        total_shapes => case.shapes.len(),
        shapes => Value::from_iter(shapes),
    }
}
