//! A baseline excuses the faults that it knows, and no others in their place.

use rstest::rstest;

use crate::support::{FAULTY, Folder, ifclint};

/// Two walls with these values from `Name` on, and other records.
fn walls(first: &str, second: &str, others: &str) -> String {
    format!(
        "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
         #1=IFCWALL('{:0<22}',$,{first},$,$,$,$);\n#2=IFCWALL('{:0<22}',$,{second},$,$,$,$);
         {others}\nENDSEC;END-ISO-10303-21;",
        1, 2
    )
}

const WHOLE: &str = "'a','b','c'";
const LACKING: &str = "it for it in ['Name', 'Description'] if not exists(self[it])";
const CHECK: &str = "check m.ifc --rules r.yaml --select own";

/// The exit status and the output for `after`, by a baseline of `before`.
fn recheck(keys: &str, before: &str, after: &str) -> (i32, String) {
    let folder = Folder::with("r.yaml", format!("- {{ id: own, message: m, {keys} }}"));
    folder.write("m.ifc", before);
    assert_eq!(folder.run(CHECK).status, 1);
    assert_eq!(folder.run(&format!("{CHECK} --write-baseline k.json")).status, 0);
    let known = |model: &str| {
        folder.write("m.ifc", model);
        folder.run(&format!("{CHECK} --baseline k.json"))
    };
    let renumbered = known(&before.replace('#', "#7"));
    assert_eq!(renumbered.status, 0, "{}", renumbered.out);
    let run = known(after);
    (run.status, run.out)
}

#[rstest]
#[case::each(r#"each: "it in ['Name', 'Description']", require: "exists(self[it])""#)]
#[case::checks("checks: [require: exists(Name), require: exists(Description)]")]
#[case::and("require: exists(Name) and exists(Description)")]
#[case::all(r#"require: "all(exists(self[it]) for it in ['Name', 'Description'])""#)]
#[case::list(r#"require: "all([exists(Name), exists(Description)])""#)]
#[case::not_or("require: not (not exists(Name) or not exists(Description))")]
#[case::not_any(r#"require: "not any(not exists(self[it]) for it in ['Name', 'Description'])""#)]
#[case::branch("require: if exists(Name) then exists(Description) else false")]
#[case::arm(r#"require: "match self { IfcWall => exists(Name) and exists(Description) }""#)]
#[case::default(r#"require: "(Name == 'a' and Description == 'b') ?? false""#)]
#[case::is_empty(&format!(r#"let: {{ lacking: "[{LACKING}]" }}, require: is_empty(lacking)"#))]
#[case::count(&format!(r#"require: "count({LACKING}) == 0""#))]
#[case::count_of_a_list(&format!(r#"require: "1 > count(distinct([{LACKING}]))""#))]
#[case::first(&format!(r#"require: "not exists(first({LACKING}))""#))]
#[case::unknown("require: length(Name + Description) > 0")]
fn another_missing_value_on_the_same_wall_is_new(#[case] keys: &str) {
    let [before, after] = ["$,'b','c'", "'a',$,'c'"].map(|it| walls(it, WHOLE, ""));
    let (status, out) = recheck(&format!("for: IfcWall, {keys}"), &before, &after);
    assert_eq!(status, 1, "{out}");
    assert!(out.contains("1 fixed finding"), "{out}");
}

#[rstest]
#[case::partly_fixed("$,'b','c'", 0)]
#[case::worse("$,$,$", 1)]
fn a_fault_of_several_parts_is_new_only_with_one_more(#[case] after: &str, #[case] expected: i32) {
    let keys = "for: IfcWall, require: exists(Name) and exists(Description) and exists(ObjectType)";
    let (status, out) = recheck(keys, &walls("$,$,'c'", WHOLE, ""), &walls(after, WHOLE, ""));
    assert_eq!(status, expected, "{out}");
    assert!(!out.contains("fixed"), "{out}");
}

#[rstest]
#[case::too_many_elsewhere("== 0", [WHOLE, "$,'b','c'"], 1)]
#[case::too_few_elsewhere(">= 3", [WHOLE, "$,'b','c'"], 0)]
#[case::too_few_but_more("> 2", ["$,'b','c'"; 2], 0)]
fn only_a_count_that_is_too_high_is_known_by_its_items(
    #[case] limit: &str,
    #[case] after: [&str; 2],
    #[case] expected: i32,
) {
    let count = "count(it for it in instances(IfcWall) if not exists(it.Name))";
    let keys = format!("for: model, require: {count} {limit}");
    let before = walls("$,'b','c'", WHOLE, "");
    let (status, out) = recheck(&keys, &before, &walls(after[0], after[1], ""));
    assert_eq!(status, expected, "{out}");
}

#[rstest]
#[case::another_wrong_value("'y','b','c'", 0)]
#[case::another_attribute("'ok','x','c'", 1)]
#[case::no_value("$,$,'c'", 1)]
fn a_requirement_of_an_ids_is_known_by_what_fails_it(#[case] after: &str, #[case] expected: i32) {
    let ids = r#"<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <info><title>t</title></info><specifications><specification name="s" ifcVersion="IFC4">
        <applicability><entity><name><simpleValue>IFCWALL</simpleValue></name></entity></applicability>
        <requirements><attribute>
          <name><xs:restriction base="xs:string"><xs:pattern value="Name|Description"/></xs:restriction></name>
          <value><xs:restriction base="xs:string"><xs:pattern value="ok|b"/></xs:restriction></value>
        </attribute></requirements></specification></specifications></ids>"#;
    let folder = Folder::with("a.ids", ids);
    let check = |first: &str, flag: &str| {
        folder.write("m.ifc", walls(first, "'ok','b','c'", ""));
        folder.run(&format!("check m.ifc --select ids --ids a.ids {flag} k.json"))
    };
    assert!(check("'x','b','c'", "--write-baseline").out.contains("1 known finding"));
    let run = check(after, "--baseline");
    assert_eq!(run.status, expected, "{}", run.out);
}

#[rstest]
#[case::object(walls("'a' 'b'", WHOLE, ""), walls(WHOLE, "'a' 'b'", ""))]
#[case::unknown_class(walls(WHOLE, WHOLE, "#3=IFCX(1);"), walls(WHOLE, WHOLE, "#3=IFCX(2);"))]
#[case::by_its_references(
    walls(WHOLE, WHOLE, "#3=IFCPOLYLINE(#1 #1);"),
    walls(WHOLE, WHOLE, "#3=IFCPOLYLINE(#2 #2);")
)]
#[case::without_a_number(walls(WHOLE, WHOLE, "IFCBEAM();"), walls(WHOLE, WHOLE, "IFCSLAB();"))]
fn another_broken_record_is_new(#[case] before: String, #[case] after: String) {
    let (status, out) = recheck("for: IfcWall, require: true", &before, &after);
    assert_eq!(status, 1, "{out}");
}

#[rstest]
#[case::same("5,'b','c'", WHOLE, 0)]
#[case::elsewhere(WHOLE, "5,'b','c'", 1)]
#[case::one_more("5,'b','c'", "5,'b','c'", 1)]
fn an_undecided_rule_is_known_for_its_subjects(
    #[case] first: &str,
    #[case] second: &str,
    #[case] expected: i32,
) {
    let keys = "for: IfcWall, require: length(Name) > 0";
    let (status, out) = recheck(keys, &walls("5,'b','c'", WHOLE, ""), &walls(first, second, ""));
    assert_eq!(status, expected, "{out}");
    assert!(out.contains("could not be fully checked"), "{out}");
}

#[test]
fn an_entry_of_version_1_fits_any_fault_in_its_place_and_says_so() {
    let rule = "- { id: own, for: IfcWall, require: exists(Name), message: m }";
    let folder = Folder::with("r.yaml", rule);
    folder.write("m.ifc", walls("$,'b','c'", WHOLE, ""));
    let entry = r#"{"rule": "own", "layer": "custom", "fingerprint": "dec16ad4bdc5a88102a7", "count": 1, "message": "m"}"#;
    folder.write("k.json", format!(r#"{{"format_version": 1, "files": {{"m.ifc": [{entry}]}}}}"#));
    let run = folder.run(&format!("{CHECK} --baseline k.json"));
    assert_eq!(run.status, 0, "{}", run.out);
    assert!(run.out.contains("an older baseline knows 1 finding"), "{}", run.out);

    folder.run(&format!("{CHECK} --write-baseline k.json"));
    // A change to this breaks the baselines that users have stored.
    assert!(folder.read("k.json").contains("\"d5b82247db9b\""), "{}", folder.read("k.json"));
    assert!(!folder.run(&format!("{CHECK} --baseline k.json")).out.contains("older"));
}

const BAR: &str = "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
    #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCUNITASSIGNMENT((#1));
    #3=IFCPROJECT('p',$,$,$,$,$,$,$,#2);#4=IFCCIRCLEPROFILEDEF(.AREA.,$,#5,30.);
    #5=IFCAXIS2PLACEMENT2D(#6,$);#6=IFCCARTESIANPOINT((0.,0.));#7=IFCDIRECTION((1.,0.));
    ENDSEC;END-ISO-10303-21;";
const NAMED_PROFILES: &str = "for: IfcCircleProfileDef, require: exists(ProfileName)";

#[rstest]
#[case::in_metres(BAR.replace(".MILLI.", "$").replace("30.", "0.03"), 0)]
#[case::with_noise(BAR.replace("30.", "29.9999999"), 0)]
#[case::with_its_default_axis(BAR.replace("(#6,$)", "(#6,#7)"), 0)]
#[case::thicker(BAR.replace("30.", "31."), 1)]
#[case::turned(BAR.replace("(#6,$)", "(#6,#7)").replace("(1.,0.)", "(0.,1.)"), 1)]
#[case::the_same_digits_in_metres(BAR.replace(".MILLI.", "$"), 1)]
fn a_finding_is_known_by_its_measures_however_they_are_written(
    #[case] after: String,
    #[case] expected: i32,
) {
    let (status, out) = recheck(NAMED_PROFILES, BAR, &after);
    assert_eq!(status, expected, "{out}");
}

/// A change to these breaks the baselines that users have stored.
#[rstest]
#[case(2, r#""fingerprint": "8ea8e4f94b8517e85fe1""#)]
#[case(3, r#""fingerprint": "88c837037b5c28682de0", "values": 4364"#)]
fn a_stored_entry_with_measures_excuses_just_its_finding(#[case] version: u8, #[case] keys: &str) {
    let folder = Folder::with("r.yaml", format!("- {{ id: own, message: m, {NAMED_PROFILES} }}"));
    let entry = format!(
        r#"{{"rule": "own", "layer": "custom", {keys}, "fault": ["d5b82247db9b"], "count": 1, "message": "m"}}"#
    );
    let files = format!(r#"{{"m.ifc": [{entry}]}}"#);
    folder.write("k.json", format!(r#"{{"format_version": {version}, "files": {files}}}"#));
    for (radius, status) in [("30.", 0), ("31.", 1)] {
        folder.write("m.ifc", BAR.replace("30.", radius));
        assert_eq!(folder.run(&format!("{CHECK} --baseline k.json")).status, status);
    }
}

#[rstest]
#[case::without_the_rule("check m.ifc", FAULTY)]
#[case::after_an_empty_export("check m.ifc --rules r.yaml", "")]
fn what_was_not_looked_for_is_neither_fixed_nor_dropped(#[case] check: &str, #[case] model: &str) {
    let folder = Folder::with("r.yaml", "- { id: own, for: IfcBeam, require: false, message: m }");
    folder.write("m.ifc", FAULTY);
    folder.run("check m.ifc --rules r.yaml --write-baseline k.json");
    folder.write("m.ifc", model);
    assert!(!folder.run(&format!("{check} --baseline k.json")).out.contains("fixed"));
    folder.run(&format!("{check} --write-baseline k.json"));
    folder.write("m.ifc", FAULTY);
    assert_eq!(folder.run("check m.ifc --rules r.yaml --baseline k.json").status, 0);
}

#[test]
fn an_export_that_has_failed_is_recorded_only_if_it_is_named_alone() {
    let folder = Folder::with("m.ifc", FAULTY);
    folder.run("check . --write-baseline k.json");
    let before = folder.read("k.json");
    folder.write("m.ifc", "");
    let run = folder.run("check . --write-baseline k.json");
    assert_eq!((run.status, folder.read("k.json")), (1, before));
    assert!(run.err.contains("is not recorded, since the file is empty"), "{}", run.err);
    assert_eq!(folder.run("check m.ifc --write-baseline k.json").status, 0);
}

#[test]
fn runs_that_write_at_once_all_keep_their_entries() {
    let folder = Folder::with("0.ifc", FAULTY);
    let runs = [0, 1, 2, 3, 4, 5].map(|number| {
        folder.write(&format!("{number}.ifc"), FAULTY);
        let arguments = format!("check {number}.ifc --write-baseline k.json");
        ifclint(&folder.path(""), &arguments).stdout(std::process::Stdio::null()).spawn().unwrap()
    });
    assert_eq!(runs.map(|mut run| run.wait().unwrap().code()), [Some(0); 6]);
    assert_eq!(folder.run("check . --baseline k.json").status, 0);
    assert_eq!(folder.names().len(), 7);
}
