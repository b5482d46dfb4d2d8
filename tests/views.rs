//! The layer `view`.

use rstest::rstest;
use serde_json::json;

use crate::support::{FRAME, Folder};

fn frame_in(views: &str) -> Folder {
    Folder::with("a.ifc", FRAME.replace("DesignTransferView", views))
}

#[rstest]
#[case("ReferenceView_V1.2", "", json!([{"name": "ReferenceView_V1.2", "status": "breached"}]))]
#[case("IFC4Precast", "", json!([{"name": "IFC4Precast", "status": "not-checked"}]))]
#[case("ReferenceView", " --ignore view.scope", json!([{"name": "ReferenceView", "status": "undecided"}]))]
#[case("ReferenceView", " --ignore view", json!([]))]
#[case(" IFC4Precast , referenceview", "", json!([
    {"name": "IFC4Precast", "status": "not-checked"},
    {"name": "referenceview", "status": "breached"},
]))]
fn each_named_view_has_a_status(
    #[case] views: &str,
    #[case] flags: &str,
    #[case] expected: serde_json::Value,
) {
    let run = frame_in(views).run(&format!("check a.ifc --format json{flags}"));
    assert_eq!((run.status, &run.json()["files"][0]["views"]), (0, &expected));
}

#[rstest]
#[case::whole("", "kept")]
#[case::with_a_lost_record("#2=IFCWAL(;\n", "undecided")]
fn only_a_whole_file_keeps_to_its_view(#[case] more: &str, #[case] status: &str) {
    let (header, _) = FRAME.split_once("DATA;").unwrap();
    let header = header.replace("DesignTransferView", "ReferenceView_V1.2");
    let data = format!("DATA;\n#1=IFCCARTESIANPOINT((0.,0.));\n{more}ENDSEC;\nEND-ISO-10303-21;\n");
    let run = Folder::with("a.ifc", header + &data).run("check a.ifc --format json");
    assert_eq!(run.json()["files"][0]["views"][0]["status"], status);
}

#[test]
fn a_view_without_rules_is_said_not_to_be_checked() {
    let run = frame_in("IFC4Precast").run("check a.ifc");
    assert!(run.out.contains("note: the view IFC4Precast is not checked"), "{}", run.out);
}

#[test]
fn each_class_is_one_cause_with_its_own_remedy() {
    let run = frame_in("ReferenceView_V1.2").run("check a.ifc --select view");
    for class in ["IfcRoundedRectangleProfileDef", "IfcTrapeziumProfileDef"] {
        let headline = format!("warning view.scope: {class} is outside the Reference View\n");
        assert_eq!(run.out.matches(&headline).count(), 1, "{}", run.out);
    }
    assert!(run.out.contains("Export the outline as an IfcArbitraryClosedProfileDef"));
}

#[test]
fn a_baseline_excuses_only_the_classes_that_it_knows() {
    let folder = frame_in("ReferenceView_V1.2");
    folder.run("check a.ifc --select view --write-baseline known.json");
    let with_vertex = folder.read("a.ifc").replacen("DATA;", "DATA;\n#9000=IFCVERTEX();", 1);
    folder.write("a.ifc", with_vertex);
    let run = folder.run("check a.ifc --select view --baseline known.json --format concise");
    assert_eq!(run.out.matches("warning view.scope").count(), 1, "{}", run.out);
    assert!(run.out.contains("IfcVertex is outside"), "{}", run.out);

    folder.write("a.ifc", folder.read("a.ifc").replace("ReferenceView_V1.2", "OtherView"));
    let run = folder.run("check a.ifc --select view --baseline known.json");
    assert!(run.out.contains("is not checked") && !run.out.contains("fixed"), "{}", run.out);
}

#[test]
fn a_users_rule_checks_a_view_of_its_own() {
    let folder = frame_in("IFC4Precast");
    let rule =
        "- {id: precast, views: [IFC4Precast], for: IfcBeam, require: 'false', message: steel}";
    folder.write("house/view/precast.yaml", rule);
    let run = folder.run("check a.ifc --rules house --format json");
    assert_eq!(
        (run.status, &run.json()["files"][0]["views"][0]["status"]),
        (1, &json!("breached"))
    );
    folder.write("a.ifc", FRAME);
    assert_eq!(folder.run("check a.ifc --rules house").status, 0);
}

#[test]
fn an_older_case_file_leaves_it_out_until_it_is_blessed() {
    let folder = frame_in("ReferenceView_V1.2");
    folder.write("a.case.yaml", "format_version: 4\ngolden: false\n");
    let run = folder.run("test a.ifc");
    assert_eq!(run.status, 0, "{}", run.out);
    assert!(run.out.contains("the layer `view` is left out"), "{}", run.out);

    folder.run("test a.ifc --bless");
    assert!(folder.read("a.case.yaml").contains("IfcTrapeziumProfileDef is outside"));
    let run = folder.run("test a.ifc");
    assert_eq!((run.status, run.out.contains("`view` is left out")), (0, false));

    folder.write("a.case.yaml", "format_version: 5\ngolden: false\n");
    assert_eq!(folder.run("test a.ifc").status, 1);
}
