//! What runs, and what a delivery needs in order to pass.

use ifclint::{Conformance, Input, ReportFormat, Validator};
use rstest::rstest;

use super::*;

fn sound() -> Folder {
    delivery(&[("a.ifc", Model::of(1, &[WALL])), ("b.ifc", Model::of(2, &[FLOOR]))])
}

#[test]
fn it_adds_quality_and_coordination_to_what_runs() {
    let rules = |arguments: &str| {
        let report = sound().run(&format!("check . --format json{arguments}")).json();
        ["quality.duplicate", "coordination.clash", "IfcProject.HasName"]
            .map(|it| report["files"][0]["rules"].get(it).is_some())
    };
    assert_eq!(rules(""), [false, false, true]);
    assert_eq!(rules(" --together"), [true, true, true]);
    assert_eq!(rules(" --together --select where"), [false, true, true]);
    assert_eq!(rules(" --together --ignore quality"), [false, true, true]);
}

#[rstest]
#[case::sound("a.ifc b.ifc", 0, "conforms")]
#[case::one_model("a.ifc", 0, "not-checked")]
#[case::rule_left_out("a.ifc b.ifc --ignore coordination.clash", 0, "undecided")]
#[case::missing("a.ifc b.ifc c.ifc", 2, "undecided")]
#[case::not_ifc("a.ifc b.ifc notes.txt", 1, "undecided")]
fn the_verdict_is_earned(#[case] arguments: &str, #[case] status: i32, #[case] verdict: &str) {
    let run = sound().together(arguments);
    assert_eq!(
        (run.status, run.json()["together"]["coordination"].as_str()),
        (status, Some(verdict))
    );
}

#[test]
fn the_rest_are_checked_where_one_cannot_be_read() {
    let run = wall_and_duct().together("a.ifc lost.ifc b.ifc");
    assert_eq!(
        (run.clashes().len(), &run.json()["unreadable"][0]["path"]),
        (1, &"lost.ifc".into())
    );
}

#[rstest]
#[case("check . --select coordination", "add --together")]
#[case("check . --select coordination.clash,where", "add --together")]
#[case("check . --extend-select coordination", "add --together")]
#[case("check --together a.ifc ./a.ifc", "named twice")]
#[case("check --together a.ifc walls.ids", "give an IDS with --ids")]
fn what_would_check_nothing_is_refused(#[case] command: &str, #[case] message: &str) {
    let folder = sound();
    folder.write("walls.ids", ids("IFCWALL"));
    let run = folder.run(command);
    assert!(run.status == 2 && run.err.contains(message), "{}", run.err);
}

fn ids(class: &str) -> String {
    format!(
        r#"<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Brief</title></info><specifications>
        <specification name="Named" ifcVersion="IFC4"><applicability minOccurs="1" maxOccurs="unbounded">
        <entity><name><simpleValue>{class}</simpleValue></name></entity></applicability><requirements>
        <attribute><name><simpleValue>Name</simpleValue></name><value><simpleValue>Wall</simpleValue></value></attribute>
        </requirements></specification></specifications></ids>"#
    )
}

#[rstest]
#[case::alone("IFCWALL", "", ["conforms", "does-not-conform"])]
#[case::together("IFCWALL", " --together", ["conforms", "conforms"])]
#[case::failed_where_it_applies("IFCSLAB", " --together", ["conforms", "does-not-conform"])]
#[case::nowhere("IFCDOOR", " --together", ["does-not-conform", "does-not-conform"])]
fn a_required_specification_must_apply_in_some_model(
    #[case] class: &str,
    #[case] flag: &str,
    #[case] verdicts: [&str; 2],
) {
    let folder = sound();
    folder.write("brief.ids", ids(class));
    let report = folder
        .run(&format!("check a.ifc b.ifc --select ids --format json{flag} --ids brief.ids"))
        .json();
    assert_eq!([0, 1].map(|file| &report["files"][file]["requirements"]), verdicts);
}

#[test]
fn the_library_gives_what_the_command_does() {
    let folder = wall_and_duct();
    let validator = Validator::new().unwrap().select("coordination").unwrap();
    let inputs = ["a.ifc", "b.ifc"].map(|name| Input::bytes(name, folder.read(name)));
    let delivery = validator.check_together(inputs).unwrap();
    assert_eq!((delivery.passes(), delivery.coordination()), (false, Conformance::DoesNotConform));
    let clashes = delivery.clashes().unwrap();
    assert_eq!(
        clashes[0].elements.each_ref().map(|it| (&*it.file, it.instance)),
        [("b.ifc", 200), ("a.ifc", 200)]
    );
    let mut written = Vec::new();
    delivery.write(ReportFormat::Json, &mut written).unwrap();
    assert_eq!(String::from_utf8(written).unwrap(), folder.together("a.ifc b.ifc").out);

    let lacking =
        validator.check_together([Input::path(folder.path("a.ifc")), Input::path("lost.ifc")]);
    assert!(lacking.is_ok_and(|it| !it.passes() && it.unreadable().len() == 1));
}
