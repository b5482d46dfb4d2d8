//! What the targets in `fuzz/` call. Each must return on any bytes.

use std::io::sink;
use std::path::Path;
use std::sync::LazyLock;

use ifclint_check::rules::{Program, RuleSet, examples};
use ifclint_check::{Checker, Selection};
use ifclint_golden::{Aspects, Diff, Golden, Options};
use ifclint_ids::{Ids, IdsSet};
use ifclint_model::Model;
use ifclint_model::document::Document;
use ifclint_model::schema::Release;
use ifclint_model::step::File;
use ifclint_report::check::{Json, ReportWriter, TextWriter};

/// Parses, decodes each value and locates each fault.
pub fn step(bytes: &[u8]) {
    let file = File::parse(bytes.into());
    for record in file.header().iter().chain(file.records()) {
        for value in file.parameters(record).iter() {
            std::hint::black_box((value.written(), value.text(), value.number(), value.typed()));
        }
    }
    for fault in file.faults() {
        std::hint::black_box((&file.source()[fault.span.range()], file.position(fault.span)));
    }
}

/// Reads ifcXML, and locates each fault and each value in it.
pub fn xml(bytes: &[u8]) {
    let (file, reading) = ifclint_model::xml::read(bytes.into());
    let faults = reading.iter().flat_map(|reading| &reading.faults).map(|fault| fault.span);
    let values = file.records().iter().flat_map(|record| file.parameters(record).iter());
    for span in faults.chain(values.map(|value| value.span())) {
        std::hint::black_box((
            &file.shown_source()[file.shown_span(span).range()],
            file.position(span),
        ));
    }
    // Whatever the XML holds, the text that is made of it must parse.
    for record in file.records() {
        assert!(file.text(file.span(record)).ends_with(')'));
    }
    assert!(file.is_refused() || file.header().iter().all(|record| !record.damaged));
}

/// Runs every layer, the geometry and two reports.
pub fn check(bytes: &[u8]) {
    static RULES: LazyLock<RuleSet> =
        LazyLock::new(|| crate::built_in::rules().unwrap_or_default());
    static EVERY_LAYER: LazyLock<Selection> = LazyLock::new(|| Selection {
        extend: Vec::from_iter("quality".parse()),
        ..Selection::default()
    });
    static CHECKER: LazyLock<Checker> =
        LazyLock::new(|| Checker { selection: &EVERY_LAYER, ..Checker::of(&RULES) });
    // Compiling the rules takes longer than running them on a small model.
    static PROGRAMS: LazyLock<[Program; Release::ALL.len()]> = LazyLock::new(|| {
        Release::ALL.map(|release| {
            let rules = CHECKER.selected_rules().filter(|rule| rule.is_in(release));
            let program = Program::compile_all(&RULES, rules, release);
            assert!(program.is_ok());
            program.unwrap_or_default()
        })
    });
    let model = Model::parse(bytes.into());
    let program = &PROGRAMS[model.release() as usize];
    let checked = CHECKER.check_with(program, String::new(), model, &|_| {});
    let golden = Golden::of(&checked.model).with_data(&checked.model, Aspects::ALL);
    std::hint::black_box(golden.to_string());
    assert!(TextWriter::new(false, true).file(&mut sink(), &checked).is_ok());
    assert!(Json::default().file(&mut sink(), &checked).is_ok());
}

/// Loads a rule file, and runs its examples or renders its mistake.
pub fn rules(bytes: &[u8]) {
    let mut set = RuleSet::default();
    let document = Document { name: String::new(), text: String::from_utf8_lossy(bytes).into() };
    match set.add_document(document, Path::new("")) {
        Ok(()) => set.rules().iter().take(3).for_each(|rule| drop(examples::try_rule(&set, rule))),
        Err(error) => drop(
            ifclint_report::check::diagnostics(false).render_report(&mut String::new(), &*error),
        ),
    }
}

/// Reads a golden, writes it again and compares it with itself.
pub fn golden(bytes: &[u8]) {
    if let Ok(golden) = Golden::parse(bytes) {
        std::hint::black_box((
            golden.to_string(),
            Diff::between(&golden, &golden, Options::default()),
        ));
    }
}

/// Audits an IDS, shows its flaws, and checks the demo frame against it.
pub fn ids(bytes: &[u8]) {
    let (rules, mut ids) = (RuleSet::default(), IdsSet::default());
    let audit = Checker::of(&rules).audit(Ids::read(String::new(), bytes));
    assert!(TextWriter::new(false, true).file(&mut sink(), &audit).is_ok());
    if ids.add(Ids::read(String::new(), bytes)).is_ok() {
        let model = Model::parse(include_bytes!("../corpus/frame/frame.ifc").into());
        let checked = Checker { ids: &ids, ..Checker::of(&rules) }.check(String::new(), model);
        assert!(
            checked.is_ok_and(|it| TextWriter::new(false, true).file(&mut sink(), &it).is_ok())
        );
    }
}
