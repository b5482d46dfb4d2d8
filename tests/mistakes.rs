//! The command and the library tell of all mistakes in rule files and in `ifclint.yaml` at once.

use ifclint::{Settings, Validator};
use rstest::rstest;

use crate::support::{FRAME, Folder};

/// The `file:line:column` above each drawing.
fn places(folder: &Folder, arguments: &str) -> Vec<String> {
    let run = folder.run(arguments);
    assert_eq!(run.status, 2, "{}", run.err);
    let place = |line: &str| Some(line.split_once("[")?.1.strip_suffix(']')?.replace('\\', "/"));
    run.err.lines().filter(|line| line.contains(".yaml:")).filter_map(place).collect()
}

#[test]
fn those_of_a_folder_come_in_the_order_of_its_files() {
    let folder =
        Folder::with("house/a.yaml", "- {id: a, for: model, require: f(), message: '{x}'}");
    folder.write("house/b.yaml", "- define: f()\n  value: 'true");
    folder.write("house/c.yaml", "- id: a\n  for: model\n  requier: true\n  message: m");
    let expected =
        ["house/a.yaml:1:48", "house/b.yaml:2:15", "house/c.yaml:1:7", "house/c.yaml:3:3"];
    assert_eq!(places(&folder, "rules --rules house"), expected);

    let error = Validator::new().unwrap().with_rules(folder.path("house")).unwrap_err().to_string();
    assert_eq!(error.lines().count(), expected.len(), "{error}");
    for (line, start) in error.lines().zip(["a.yaml:1: ", "b.yaml:2: ", "c.yaml:1: ", "c.yaml:3: "])
    {
        assert!(line.contains(start), "{error}");
    }
}

#[rstest]
#[case::patterns(
    "# shema\nignore: 'syntax,shema'\nextend_select: [where, shema]\nseverity: {shema: error}",
    &["2:17", "3:24", "4:12"]
)]
#[case::keys_too("selct: [[a], shema]\nzzz: 1\nseverity: {where: fatal}", &["1:1", "1:9", "1:14", "2:1", "3:19"])]
#[case::not_for_lost_rules("rules: {a: b}\nselect: house.mine", &["1:8"])]
fn those_of_the_config_come_together(#[case] config: &str, #[case] expected: &[&str]) {
    let folder = Folder::with("ifclint.yaml", config);
    folder.write("a.ifc", FRAME);
    let found = places(&folder, "check a.ifc");
    let found = found.iter().filter_map(|place| Some(place.split_once(".yaml:")?.1));
    assert_eq!(Vec::from_iter(found), expected);

    let mut settings = Settings::default();
    settings.config = Some(folder.path("ifclint.yaml"));
    let error = Validator::from_settings(settings).unwrap_err().to_string();
    assert_eq!(error.lines().filter(|line| line.contains("ifclint.yaml:")).count(), expected.len());
}
