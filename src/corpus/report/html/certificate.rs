//! The page of `ifclint certify`, which is made to be printed.

use std::io::{self, Write};

use ifclint_model::words::{self, printable};
use ifclint_report::html::page::{self, Room};
use ifclint_report::html::shape;
use minijinja::{Value, context};

use crate::corpus::report::certificate::{complaints, harmless_warnings, method, views};
use crate::corpus::{CaseResult, Certificate, Criterion, Grade, Provenance};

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
        scope => certificate.scope.as_ref().map(|scope| printable(&scope.in_words()).into_owned()),
        outside_scope => texts(&certificate.outside_scope),
        method => words::capitalised(method(certificate)),
        views => printable(&views(certificate)),
        criteria => texts(Criterion::ALL.map(Criterion::title)),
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
        warnings => warnings(certificate),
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

fn warnings(certificate: &Certificate) -> Value {
    Value::from_iter(harmless_warnings(certificate).into_iter().map(|(rule, (message, files))| {
        context! { rule => printable(rule), files, message => printable(message) }
    }))
}

fn case(case: &CaseResult, room: &mut Room) -> Value {
    let criteria = Criterion::ALL.map(|criterion| {
        let (title, outcome) = (criterion.title(), case.outcome(criterion).name());
        context! { title, outcome, complaints => texts(complaints(case, criterion)) }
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
        criteria => Value::from_iter(criteria),
        total_shapes => case.shapes.len(),
        shapes => Value::from_iter(shapes),
    }
}
