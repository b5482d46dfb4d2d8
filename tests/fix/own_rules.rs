//! Fixes in a user's rules, and what keeps a bad one from doing harm.

use rstest::rstest;

use super::support::{Fixed, frame};
use crate::support::{FRAME, Folder};

fn with_rule(rule: &str) -> Folder {
    let folder = Folder::with("m.ifc", FRAME);
    folder.write("house/rule.yaml", rule);
    folder
}

fn rule(subject: &str, require: &str, fix: &str) -> String {
    format!(
        "- {{id: house.rule, for: {subject}, require: \"{require}\", message: no, fix: {{title: Fix it, {fix}}}}}"
    )
}

fn fixed(subject: &str, require: &str, fix: &str, flags: &str) -> Fixed {
    Fixed::in_folder(with_rule(&rule(subject, require, fix)), &format!("--rules house {flags}"))
}

#[test]
fn the_manuals_rule_does_what_it_says() {
    let page = include_str!("../../docs/fix.md");
    let folder =
        with_rule(page.split("```yaml").nth(1).and_then(|it| it.split("```").next()).unwrap());
    assert_eq!(folder.run("explain house.tag --rules house --examples").status, 0);
    assert!(folder.run("explain house.tag --rules house").out.contains("Fix:\n  Copy"));
    let fixed = Fixed::in_folder(folder, "--rules house --unsafe");
    assert_eq!(fixed.copy(), frame(&[("$,.BEAM.", "'B-1',.BEAM.")], ""));
}

#[rstest]
#[case::text("IfcBeam", "exists(Tag)", r#"{set: Tag, to: "'ü\\' + Name"}"#, ("$,.BEAM.", r"'\X2\00FC\X0\\\B-1',.BEAM."))]
#[case::real("IfcQuantityLength", "LengthValue > 7000", "{set: LengthValue, to: 7001}", ("$,6200.,$", "$,7001.,$"))]
#[case::typed("IfcPropertySingleValue", "NominalValue == 'R60'", r#"{set: NominalValue, to: "'R60'"}"#, ("R30", "R60"))]
#[case::header("model", "header.name == 'x'", r#"{set: header.name, to: "'x'"}"#, ("'frame.ifc'", "'x'"))]
#[case::items(
    "IfcColumn",
    "is_empty(HasAssociations)",
    r#"{replace: self, with: "[]", in: HasAssociations}"#,
    ("(#66,#76,#86,#96,#106),#111", "(#86,#96,#106),#111")
)]
fn an_edit_is_spelt_for_its_place(
    #[case] subject: &str,
    #[case] require: &str,
    #[case] edit: &str,
    #[case] change: (&str, &str),
) {
    let fixed = fixed(subject, require, &format!("edits: [{edit}]"), "--unsafe");
    assert_eq!((fixed.copy(), fixed.status), (frame(&[change], ""), 0), "{}", fixed.account);
}

#[rstest]
#[case::a_name("IfcBeam", "Name == 'B'", r#"{set: Name, to: "'B'"}"#)]
#[case::a_profiles_name(
    "IfcIShapeProfileDef",
    "ProfileName == 'B'",
    r#"{set: ProfileName, to: "'B'"}"#
)]
#[case::a_relationships_name("IfcRelAggregates", "exists(Name)", r#"{set: Name, to: "'B'"}"#)]
#[case::the_header("model", "header.name == 'x'", r#"{set: header.name, to: "'x'"}"#)]
#[case::another_profile(
    "IfcExtrudedAreaSolid",
    "SweptArea is not IfcIShapeProfileDef",
    r#"{set: SweptArea, to: "instances(IfcUShapeProfileDef)[1]"}"#
)]
#[case::a_changed_copy(
    "IfcAxis2Placement3D",
    "Location.Coordinates[3] != 3650",
    r#"{set: Location, to: "changed(Location, 'Coordinates', [-100, 0, 3651])"}"#
)]
#[case::a_new_solid(
    "IfcExtrudedAreaSolid",
    "Depth != 6200",
    r#"{replace: self, with: "changed(self, 'Depth', 6200.1)"}"#
)]
#[case::a_property("IfcQuantityLength", "LengthValue > 7000", "{set: LengthValue, to: 7001}")]
#[case::a_solid("IfcExtrudedAreaSolid", "Depth != 6200", "{set: Depth, to: 6200.1}")]
#[case::a_profile("IfcIShapeProfileDef", "WebThickness > 8", "{set: WebThickness, to: 9}")]
#[case::a_placement(
    "IfcCartesianPoint",
    "Coordinates[3] != 3650",
    r#"{set: "Coordinates[3]", to: 3651}"#
)]
#[case::a_unit("IfcSIUnit", "not exists(Prefix)", "{set: Prefix, to: unset}")]
#[case::a_global_id(
    "IfcBeam",
    "starts_with(GlobalId, '1')",
    r#"{set: GlobalId, to: "'1Xp3jtfoWps89Vsmbm98c7'"}"#
)]
#[case::a_relationship(
    "IfcBeam",
    "is_empty(HasAssociations)",
    r#"{replace: self, with: "[]", in: HasAssociations}"#
)]
fn a_fix_that_only_claims_to_be_safe_is_withheld(
    #[case] subject: &str,
    #[case] require: &str,
    #[case] edit: &str,
) {
    let fixed = fixed(subject, require, &format!("safe: true, edits: [{edit}]"), "");
    assert!(fixed.reasons().starts_with("it would change"), "{}", fixed.account);
    assert_eq!((&*fixed.copy(), fixed.status), (FRAME, 1));
}

#[rstest]
#[case::a_new_error("{set: Tag, to: Name}, {set: GlobalId, to: Name}", "it would break")]
#[case::a_lost_record("{remove: self}", "it would break schema.reference")]
#[case::no_effect("{set: Description, to: Name}", "the fault would still be there")]
#[case::no_edit("{when: false, set: Tag, to: Name}", "it finds nothing to change")]
#[case::twice("{set: Tag, to: Name}, {set: Tag, to: GlobalId}", "two of its edits overlap")]
#[case::a_wrong_type("{set: Tag, to: 3}", "3 is not text")]
#[case::no_such_item(
    "{set: \"ContainedInStructure[1].RelatingStructure.CompositionType\", to: Name}",
    "is not an item of the enumeration"
)]
#[case::an_inverse("{set: HasOpenings, to: unset}", "not written in the file")]
fn a_harmful_fix_is_withheld(
    #[case] edits: &str,
    #[case] reason: &str,
    #[values("", "--select custom")] selection: &str,
) {
    let fixed = fixed(
        "IfcBeam",
        "exists(Tag)",
        &format!("edits: [{edits}]"),
        &format!("--unsafe {selection}"),
    );
    assert!(fixed.reasons().contains(reason), "{}", fixed.account);
    assert_eq!(fixed.copy(), FRAME);
}

#[test]
fn only_the_harmful_one_of_a_kind_is_withheld() {
    let edits = r#"edits: [{set: Tag, to: "'T'"}, {when: "Name == 'C-2'", set: ObjectPlacement, to: unset}]"#;
    let fixed = fixed("IfcColumn", "exists(Tag)", edits, "--unsafe");
    assert_eq!(fixed.copy(), frame(&[("#65,$,", "#65,'T',")], ""));
    assert_eq!(fixed.account["withheld"][0]["instances"]["house.rule"][0], 76);
}

#[rstest]
#[case("edits: [{set: Tga, to: Name}]", "did you mean `Tag`")]
#[case("edits: [{set: Tag}]", "an edit does one thing")]
#[case("edits: [{set: upper(Tag), to: Name}]", "`set` takes an attribute")]
#[case("edits: []", "the fix has no edits")]
#[case(r#"edits: [{add: "new('IfcWal', [])"}]"#, "IfcWall")]
fn a_mistake_is_shown_when_the_rule_is_loaded(#[case] fix: &str, #[case] words: &str) {
    let run = with_rule(&rule("IfcBeam", "exists(Tag)", fix)).run("check m.ifc --rules house");
    assert!(run.status == 2 && run.err.contains(words), "{}", run.err);
}

#[rstest]
#[case("", "has no example")]
#[case(
    r#", example: {before: "IfcBeam(Name='a')", after: "IfcBeam(Name='a', Tag='b')"}"#,
    "it gives"
)]
#[case(
    r#", example: {before: "IfcBeam(Name='a')", after: "IfcBeam(Name='a')"}"#,
    "`after` still has the fault"
)]
#[case(
    r#", example: {before: "IfcBeam(Tag='a')", after: "IfcBeam(Tag='a')"}"#,
    "`before` has no finding"
)]
fn a_fix_is_held_to_its_example(#[case] example: &str, #[case] words: &str) {
    let folder = with_rule(&rule(
        "IfcBeam",
        "exists(Tag)",
        &format!("edits: [{{set: Tag, to: Name}}]{example}"),
    ));
    let run = folder.run("explain house.rule --rules house --examples");
    assert!(run.out.contains(words), "{}", run.out);
}
