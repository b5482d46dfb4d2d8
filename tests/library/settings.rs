//! `Settings`: `ifclint.yaml` and baselines.

use ifclint::{Error, Input, ReportFormat, Settings, Validator};
use rstest::rstest;

use super::{folder, written};
use crate::support::{FAULTY, FRAME};

fn validator(change: impl FnOnce(&mut Settings)) -> Result<Validator, Error> {
    let mut settings = Settings::default();
    change(&mut settings);
    Validator::from_settings(settings)
}

#[rstest]
#[case("", |it| Ok(it))]
#[case(" --select where", |it: Validator| it.select("where"))]
#[case(" --ignore custom", |it: Validator| it.ignore("custom"))]
fn a_config_is_overridden_as_by_flags(
    #[case] flags: &str,
    #[case] change: fn(Validator) -> Result<Validator, Error>,
) {
    let folder = folder();
    let config = "rules: house\nignore: where\nseverity: {'*': warning}\ndeny-warnings: true";
    folder.write("ifclint.yaml", config);
    let validator = validator(|it| it.config = Some(folder.path("ifclint.yaml"))).and_then(change);
    let report = validator.unwrap().check(Input::bytes("faulty.ifc", FAULTY)).unwrap();

    let run = folder.run(&format!("check faulty.ifc --format junit{flags}"));
    assert_eq!(written(|out| report.write(ReportFormat::Junit, out)), run.out);
    assert_eq!((report.conforms(), report.passes(), run.status), (true, false, 1));
}

#[test]
fn a_selection_of_the_ids_layer_can_be_widened() {
    let validator = validator(|it| it.select = vec!["ids".into()]).unwrap();
    assert!(!validator.select("where").unwrap().check_bytes(FAULTY).unwrap().conforms());
}

#[test]
fn an_error_has_its_kind_and_says_where_or_what_would_do() {
    let unknown = Validator::new().unwrap().select("wehre").unwrap_err();
    assert_eq!(unknown.to_string(), "no layer or rule matches `wehre` (did you mean `where`?)");
    assert!(matches!(unknown, Error::UnknownRule(rule) if rule.pattern == "wehre"));

    let missing = Validator::new().unwrap().check_path("missing.ifc");
    assert!(matches!(missing, Err(Error::Unreadable(file)) if file.name == "missing.ifc"));

    let folder = folder();
    folder.write("ifclint.yaml", "ignore: where\nselct: schema");
    let mistake = validator(|it| it.config = Some(folder.path("ifclint.yaml"))).unwrap_err();
    assert!(matches!(mistake, Error::Mistake(_)));
    assert!(mistake.to_string().contains("ifclint.yaml:2: unknown key `selct`"), "{mistake}");
}

#[test]
fn a_baseline_is_the_commands() {
    let folder = folder();
    let writer = validator(|it| it.write_baseline = Some(folder.path("ours.json"))).unwrap();
    for model in ["faulty.ifc", "frame.ifc"] {
        assert!(writer.check_path(folder.path(model)).unwrap().passes());
    }
    writer.save_baseline().unwrap();
    folder.run("check faulty.ifc frame.ifc --write-baseline theirs.json");
    assert_eq!(folder.read("ours.json"), folder.read("theirs.json"));

    let user = validator(|it| it.baseline = Some(folder.path("ours.json"))).unwrap();
    let report = user.check(Input::bytes("faulty.ifc", FAULTY)).unwrap();
    assert_eq!((report.passes(), report.conforms()), (true, false));
    assert_eq!((report.findings().len(), report.known_findings().len()), (0, 3));
    assert!(!user.check(Input::bytes("frame.ifc", FAULTY)).unwrap().passes());
}

#[rstest]
fn a_failed_export_is_recorded_only_if_it_is_alone(#[values(false, true)] is_alone: bool) {
    let folder = folder();
    folder.run("check frame.ifc --write-baseline known.json");
    let before = folder.read("known.json");
    let writer = validator(|it| it.write_baseline = Some(folder.path("known.json"))).unwrap();
    let cut_off = Input::bytes("frame.ifc", &FRAME[..FRAME.len() / 2]);
    let report = writer.check(cut_off.alone(is_alone)).unwrap();
    writer.save_baseline().unwrap();
    assert_eq!((report.passes(), report.baseline_warning().is_none()), (is_alone, is_alone));
    assert_eq!(folder.read("known.json") != before, is_alone);
}

#[rstest]
fn a_baseline_replaces_no_other_file(#[values("frame.ifc", "frame.ids")] name: &str) {
    let folder = folder();
    let refusal = validator(|it| it.write_baseline = Some(folder.path(name))).unwrap_err();
    assert!(refusal.to_string().contains(name), "{refusal}");
}
