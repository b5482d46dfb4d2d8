//! The library gives what the command gives. Checks and comparisons are here.

mod corpora;
mod goldens;
mod settings;

use std::sync::{Arc, Mutex};

use ifclint::{
    Comparer, Comparison, Conformance, DiffFormat, Error, Input, Progress, Report, ReportFormat,
    Validator,
};
use rstest::rstest;

use crate::support::{FAULTY, FRAME, Folder};

const IDS: &str = include_str!("../../corpus/frame/frame.ids");
const RULE: &str = "- {id: house.name, for: IfcColumn, require: Name == 'C-1', message: misnamed, help: Rename it.}";

fn folder() -> Folder {
    let folder = Folder::with("frame.ifc", FRAME);
    folder.write("faulty.ifc", FAULTY);
    folder.write("frame.ids", IDS);
    folder.write("house/name.yaml", RULE);
    folder
}

fn written(write: impl FnOnce(&mut Vec<u8>) -> Result<(), Error>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn compare(comparer: &Comparer, new: &str) -> Comparison {
    comparer.compare(Input::bytes("frame.ifc", FRAME), Input::bytes("faulty.ifc", new)).unwrap()
}

#[rstest]
fn a_report_is_the_commands(
    #[values("text", "concise", "json", "junit", "sarif", "github", "html")] format: &str,
) {
    let validator = Validator::new().unwrap().with_ids_text("frame.ids", IDS).unwrap();
    let validator = validator.with_rules_text("house/name.yaml", RULE).unwrap();
    let reports = [("faulty.ifc", FAULTY), ("frame.ifc", FRAME)]
        .map(|(name, text)| validator.check(Input::bytes(name, text)).unwrap());
    let written = written(|out| Report::write_all(&reports, format.parse()?, out));

    let check = "check faulty.ifc frame.ifc --ids frame.ids --rules house";
    let printed = folder().run(&format!("{check} --format {format}")).out;
    assert_eq!(written, printed);
    assert_eq!(reports[1].standard(), Conformance::Conforms);
    assert_eq!(reports[1].requirements(), Conformance::DoesNotConform);
}

#[rstest]
fn a_comparison_is_the_commands(#[values("text", "json", "svg", "html")] format: &str) {
    let comparison = compare(&Comparer::default().with("all").unwrap(), FAULTY);
    let written = written(|out| comparison.write(format.parse()?, out));

    let printed = folder().run(&format!("diff frame.ifc faulty.ifc --with all --format {format}"));
    assert_eq!(written, printed.out);
    assert!(!comparison.passes());
}

#[test]
fn an_accepted_change_is_listed_and_passes() {
    let comparer = Comparer::default().accept("renamed").unwrap();
    let comparison = compare(&comparer, &FRAME.replace("'C-1'", "'C-9'"));
    assert_eq!(Vec::from_iter(comparison.differences().map(|it| it.change())), ["renamed"]);
    assert!(comparison.passes());
}

#[test]
fn a_damaged_model_is_a_difference() {
    assert!(!compare(&Comparer::default(), &FRAME[..FRAME.len() / 2]).passes());
}

#[rstest]
#[case(Comparer::default().with("colour"), "colours")]
#[case(Comparer::default().accept("damaged"), "renamed")]
#[case(Comparer::default().tolerance(f64::NAN), "tolerance")]
fn a_bad_setting_says_what_would_do(
    #[case] comparer: Result<Comparer, Error>,
    #[case] words: &str,
) {
    let error = comparer.unwrap_err().to_string();
    assert!(error.contains(words), "{error}");
}

#[test]
fn progress_starts_with_reading_and_ends_with_all_done() {
    let steps = Arc::new(Mutex::new(Vec::new()));
    let told = Arc::clone(&steps);
    let input =
        Input::bytes("frame.ifc", FRAME).on_progress(move |step| told.lock().unwrap().push(step));
    Validator::new().unwrap().check(input).unwrap();
    let steps = steps.lock().unwrap();
    assert_eq!(steps[..2], [Progress::Reading, Progress::Checking(0.0)]);
    assert!(steps.contains(&Progress::Checking(1.0)), "{steps:?}");
}

#[test]
fn a_selection_without_rules_is_refused() {
    let validator = Validator::new().unwrap().select("where").unwrap().ignore("where").unwrap();
    let refusal = validator.check(Input::bytes("faulty.ifc", FAULTY));
    assert!(matches!(refusal, Err(Error::EmptySelection(_))));
}

#[test]
fn a_report_on_no_model_is_refused() {
    assert!(Report::write_all(&[], ReportFormat::Json, &mut Vec::new()).is_err());
}

#[test]
fn saving_goes_by_the_extension_and_spares_a_model() {
    let folder = folder();
    let comparison = compare(&Comparer::default(), FAULTY);
    comparison.save(folder.path("changes.html"), None).unwrap();
    assert!(folder.read("changes.html").starts_with("<!DOCTYPE html>"));
    assert!(comparison.save(folder.path("frame.ifc"), Some(DiffFormat::Json)).is_err());
    assert_eq!(folder.read("frame.ifc"), FRAME);
}

#[test]
fn saving_spares_an_input_even_if_it_is_an_earlier_report() {
    let (folder, validator) = (folder(), Validator::new().unwrap());
    let path = folder.path("report.json");
    validator.check_bytes(FRAME).unwrap().save(&path, None).unwrap();
    let refusal = validator.check_path(&path).unwrap().save(&path, None).unwrap_err();
    assert!(matches!(refusal, Error::Overwrite(words) if words.contains("an input")));
}

#[test]
fn bytes_may_be_zipped() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("frame.ifc", zip::write::SimpleFileOptions::default()).unwrap();
    std::io::Write::write_all(&mut archive, FRAME.as_bytes()).unwrap();
    let bytes = archive.finish().unwrap().into_inner();
    assert!(Validator::new().unwrap().check_bytes(bytes).unwrap().conforms());
}
