//! Which findings of a revision are known, though all its GlobalIds are new.

use rstest::rstest;

use super::{CHECK, ROW, RULES, Wall, global_id, model, recorded, wall};
use crate::support::Folder;

const A: Wall = ROW[0];
const B: Wall = ROW[1];
const C: Wall = ROW[2];
const NAMESAKES: [Wall; 3] = [wall("W", 0), wall("W", 3000), wall("W", 6000)];

#[rstest]
#[case::the_same(&[A, B, C], "", "")]
#[case::in_another_order(&[C, A, B], "", "")]
#[case::one_fixed(&[A, B.described(), C], "", "B")]
#[case::one_added(&[A, B, C, wall("D", 9000)], "D", "")]
#[case::one_fixed_and_one_added(&[A, B, C.described(), wall("D", 9000)], "D", "C")]
#[case::one_replaced(&[A, B, wall("D", 9000)], "D", "C")]
#[case::one_moved(&[A, B, wall("C", 20000)], "", "")]
#[case::one_lengthened(&[A, B, Wall { x: 7000, length: 4000, ..C }], "", "")]
#[case::one_renamed(&[A, B, wall("Z", 6000)], "", "")]
#[case::its_name_reused(&[A, B, Wall { x: 20000, length: 900, ..C }], "C", "C")]
fn a_fault_stays_with_its_element(#[case] walls: &[Wall], #[case] new: &str, #[case] fixed: &str) {
    let folder = recorded(&model(1, &ROW));
    assert_eq!(folder.changes("m.ifc", &model(2, walls), "k.json"), [new, fixed]);
}

#[rstest]
#[case::nudged(6200, "")]
#[case::far_away(20000, "W")]
fn a_namesake_is_known_only_near_its_place(#[case] x: u32, #[case] changed: &str) {
    let [first, second, _] = NAMESAKES;
    let revision = model(2, &[first, second, wall("W", x)]);
    assert_eq!(recorded(&model(1, &NAMESAKES)).changes("m.ifc", &revision, "k.json"), [changed; 2]);
}

#[test]
fn the_parts_of_an_assembly_may_be_shared_out_anew() {
    let assembled = |export, walls: &[Wall]| {
        let whole = format!(
            "#8=IFCELEMENTASSEMBLY('{export:0<22}',$,'Core',$,$,$,$,$,$,$);
             #9=IFCRELAGGREGATES('1{export:0<21}',$,$,$,#8,(#100,#200,#300));ENDSEC;END-"
        );
        model(export, walls).replace("ENDSEC;END-", &whole)
    };
    let [first, second, _] = NAMESAKES;
    let revision = assembled(2, &[first, second, wall("W", 9000)]);
    assert_eq!(recorded(&assembled(1, &NAMESAKES)).changes("m.ifc", &revision, "k.json"), ["", ""]);
}

#[test]
fn a_part_of_a_new_assembly_is_new() {
    let assembled = |export, name, x| {
        let whole = format!(
            "#8=IFCELEMENTASSEMBLY('{export:0<22}',$,'{name}',$,$,$,$,$,$,$);
             #9=IFCRELAGGREGATES('1{export:0<21}',$,$,$,#8,(#400));ENDSEC;END-"
        );
        let [first, second, third] = NAMESAKES;
        model(export, &[first, second, third, wall("W", x)]).replace("ENDSEC;END-", &whole)
    };
    let folder = recorded(&assembled(1, "Core", 9000));
    assert_eq!(folder.changes("m.ifc", &assembled(2, "Shed", 90000), "k.json"), ["W", "W"]);
}

#[rstest]
#[case::another_severity("ifclint.yaml", "severity: {described: warning}")]
#[case::another_schema("r.yaml", &RULES.replace("id: described,", "id: described, schemas: [IFC2X3],"))]
fn a_change_of_the_rules_fixes_nothing(#[case] name: &str, #[case] text: &str) {
    let folder = recorded(&model(1, &ROW));
    folder.write(name, text);
    let run = folder.check("m.ifc", &model(2, &ROW), "--baseline k.json");
    assert!(run.status < 2 && !run.out.contains("fixed"), "{}{}", run.out, run.err);
}

#[rstest]
#[case::with_new_ids(2)]
#[case::with_the_same_ids(1)]
fn the_same_faulty_shape_on_another_element_is_new(#[case] export: u8) {
    let [a, b, c] = ROW.map(Wall::described);
    let folder = recorded(&model(1, &[a.thin(), b, c]));
    assert_eq!(folder.changes("m.ifc", &model(export, &[a.thin(), b, c]), "k.json"), ["", ""]);
    assert_eq!(folder.changes("m.ifc", &model(export, &[a, b.thin(), c]), "k.json"), ["B", "A"]);
    let shared = model(export, &[a.thin(), b, c]).replace("SOLID(#207", "SOLID(#107");
    assert_eq!(folder.changes("m.ifc", &shared, "k.json"), ["A", ""]);
}

#[test]
fn a_renamed_file_is_known_and_the_latest_of_its_revisions_counts() {
    let folder = recorded(&model(1, &ROW));
    let run = folder.check("m-2.ifc", &model(2, &ROW), "--baseline k.json");
    assert!(run.status == 0 && run.out.contains("knows this model as m.ifc"), "{}", run.out);
    folder.check("m-2.ifc", &model(2, &[A, B, C.described()]), "--write-baseline k.json");
    assert_eq!(folder.changes("later/m-3.ifc", &model(3, &ROW), "k.json"), ["C", ""]);
}

#[rstest]
#[case::elsewhere(model(2, &[wall("W", 20000), wall("W", 23000), wall("W", 26000)]), "W W W")]
#[case::another_project(model(2, &NAMESAKES).replace("Depot", "School"), "W W W")]
#[case::another_trade(model(2, &[wall("X", 20000)]).replace(&global_id(2, 0), &global_id(1, 0)), "X")]
#[case::one_wall_in_common(model(2, &[wall("W", 0), wall("X", 20000), wall("Y", 30000)]), "W X Y")]
fn another_model_is_no_revision(
    #[case] other: String,
    #[case] new: &str,
    #[values("m.ifc", "other.ifc")] name: &str,
) {
    assert_eq!(recorded(&model(1, &NAMESAKES)).changes(name, &other, "k.json"), [new, ""]);
}

#[rstest]
#[case("m.ifc", "")]
#[case("other.ifc", "A B C")]
fn other_names_in_the_same_places_are_a_revision_only_of_their_file(
    #[case] name: &str,
    #[case] new: &str,
) {
    assert_eq!(recorded(&model(1, &NAMESAKES)).changes(name, &model(2, &ROW), "k.json"), [new, ""]);
}

#[test]
fn a_file_is_no_revision_of_another_in_its_run_nor_of_one_of_two_equals() {
    let folder = recorded(&model(1, &ROW));
    folder.write("twin.ifc", model(2, &ROW));
    assert_eq!(folder.run(&format!("{CHECK} . --baseline k.json")).status, 1);
    folder.run(&format!("{CHECK} . --write-baseline k.json"));
    assert_eq!(folder.changes("third.ifc", &model(3, &ROW), "k.json"), ["A B C", ""]);
}

#[test]
fn the_entries_of_rules_that_did_not_run_outlast_new_ids() {
    let walls = [A.thin(), B, C];
    let folder = recorded(&model(1, &walls));
    for export in [2, 3] {
        folder.check("m.ifc", &model(export, &walls), "--ignore described --write-baseline k.json");
    }
    assert_eq!(folder.changes("m.ifc", &model(4, &walls), "k.json"), ["", ""]);
}

#[test]
fn writing_the_same_model_again_changes_nothing() {
    let folder = recorded(&model(1, &ROW));
    let before = folder.read("k.json");
    folder.check("m.ifc", &model(1, &ROW).replace('#', "#7"), "--write-baseline k.json");
    assert_eq!(folder.read("k.json").replace("#7", "#"), before);
}

#[rstest]
fn a_report_serves_as_the_next_baseline(#[values("json", "html")] format: &str) {
    let folder = recorded(&model(1, &ROW));
    folder.check("week1/m.ifc", &model(1, &ROW), &format!("-o 1.{format}"));
    let second = model(2, &[A, B, C.described(), wall("D", 9000)]);
    assert_eq!(folder.changes("week2/m.ifc", &second, &format!("1.{format}")), ["D", "C"]);
    folder.check("week2/m.ifc", &second, &format!("--baseline 1.{format} -o 2.{format}"));
    let third = model(3, &[A, B, C, wall("D", 9000)]);
    assert_eq!(folder.changes("m.ifc", &third, &format!("2.{format}")), ["C", ""]);
}

#[rstest]
#[case::an_older_report(r#"{"format_version": 1, "files": [{"path": "m.ifc"}]}"#, "too old")]
#[case::any_page("<!DOCTYPE html><p>Minutes</p>", "no report")]
#[case::damaged(r#"{"files": [{"baseline": "eF7t"}]}"#, "baseline")]
fn what_carries_no_baseline_is_refused(#[case] text: &str, #[case] reason: &str) {
    let folder = recorded(&model(1, &ROW));
    folder.write("k.json", text);
    let run = folder.check("m.ifc", &model(1, &ROW), "--baseline k.json");
    assert!(run.status == 2 && run.err.contains(reason), "{}", run.err);
}

#[test]
fn what_the_earlier_run_did_not_look_for_is_new_and_a_note_says_why() {
    let folder = Folder::with("r.yaml", RULES);
    folder.write("m.ifc", model(1, &ROW));
    folder.run("check m.ifc -o r.json");
    let run = folder.check("m.ifc", &model(2, &ROW), "--baseline r.json");
    assert!(run.status == 1 && run.out.contains("made without your requirements"), "{}", run.out);
}

#[test]
fn a_report_is_not_written_over_as_a_baseline() {
    let folder = recorded(&model(1, &ROW));
    folder.check("m.ifc", &model(1, &ROW), "-o r.json");
    assert_eq!(folder.check("m.ifc", &model(2, &ROW), "--write-baseline r.json").status, 2);
    assert_eq!(folder.check("m.ifc", &model(2, &ROW), "--baseline r.json -o r.json").status, 2);
}

/// A change that fails this breaks the baselines that users have stored.
#[test]
fn a_stored_baseline_of_version_4_still_applies() {
    let folder = recorded(&model(1, &ROW));
    folder.write("k.json", include_str!("../stored/baseline-4.json"));
    let revision = model(3, &[A.thin(), B, C.described()]);
    assert_eq!(folder.changes("renamed.ifc", &revision, "k.json"), ["", "C"]);
}
