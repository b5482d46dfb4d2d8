//! `ifclint show`

use std::io::Write;

use rstest::rstest;
use serde_json::{Value, json};

use crate::support::{FAULTY, FRAME, Folder, RADIUS_RULE, Run};

const XML: &str = include_str!("../corpus/rounded-rectangle/IFC4/xml-faulty.ifcxml");
const COLUMN: &str = "0Ten5eumkTBmKnyOOwiA79";

fn show(model: &str, arguments: &str) -> Run {
    Folder::with("m.ifc", model).run(&format!("show m.ifc {arguments}"))
}

/// With each run of spaces as one, so that a test does not depend on the columns' widths.
fn text(model: &str, arguments: &str) -> String {
    let run = show(model, arguments);
    assert_eq!(run.status, 0, "{}", run.err);
    let lines = run.out.lines().map(|it| Vec::from_iter(it.split_whitespace()).join(" "));
    Vec::from_iter(lines).join("\n")
}

fn document(model: &str, arguments: &str) -> Value {
    show(model, &format!("{arguments} --format json")).json()
}

fn numbers(list: &Value) -> Vec<u64> {
    list.as_array().unwrap().iter().map(|it| it["instance"].as_u64().unwrap()).collect()
}

fn with(records: &str) -> String {
    FAULTY.replace("ENDSEC;\nEND-ISO", &format!("{records}\nENDSEC;\nEND-ISO"))
}

#[test]
fn the_manual_shows_a_profile() {
    let out = Folder::with("frame.ifc", FAULTY).run("show frame.ifc 30").out;
    assert!(include_str!("../docs/show.md").contains(&out), "{out}");
}

#[rstest]
fn a_column_is_found(#[values("#66", "66", COLUMN, "C-1", "c-1")] query: &str) {
    assert_eq!(numbers(&document(FAULTY, query)["instances"]), [66]);
}

#[rstest]
#[case("40", "Coordinates (0, -450, -200) mm")]
#[case("34", "Operator derived")]
#[case("120", "NominalValue \"R30\" (IfcLabel)")]
#[case("14", "Eastings 500000 m")]
#[case("66", "Description unset")]
#[case("66", "RelatedObjects of IfcRelAssociatesMaterial #112, with IfcMaterial \"S355\" (#111)")]
#[case("66", "Storey IfcBuildingStorey \"Ground floor\" (#25)")]
#[case("66", "Box (-100, -50, 0) to (100, 50, 3500) mm, size (200, 100, 3500) mm")]
#[case("66", "Properties:\nPset_ColumnCommon.FireRating \"R30\"")]
#[case("86", "Quantities:\nQto_BeamBaseQuantities.Length 6200 mm")]
#[case("66", "Materials:\nIfcMaterial \"S355\" (#111)")]
fn it_says(#[case] query: &str, #[case] words: &str) {
    let said = text(FRAME, query);
    assert!(said.contains(words), "{said}");
}

#[test]
fn an_element_has_the_data_of_its_type() {
    let model = with(
        "#200=IFCCOLUMNTYPE('0Ten5eumkTBmKnyOOwiA70',$,'St\\X2\\00FC\\X0\\tze',$,$,(#203),$,$,$,.COLUMN.);
        #201=IFCRELDEFINESBYTYPE('0Ten5eumkTBmKnyOOwiA71',$,$,$,(#66),#200);
        #202=IFCPROPERTYSINGLEVALUE('Cover',$,IFCLENGTHMEASURE(0.03),#12);
        #203=IFCPROPERTYSET('0Ten5eumkTBmKnyOOwiA72',$,'Own',$,(#207));
        #204=IFCCLASSIFICATION($,$,$,'Uniclass',$,$,$);
        #205=IFCCLASSIFICATIONREFERENCE($,'EF_20','Frames',#204,$,$);
        #206=IFCRELASSOCIATESCLASSIFICATION('0Ten5eumkTBmKnyOOwiA73',$,$,$,(#200),#205);
        #207=IFCCOMPLEXPROPERTY('Bars',$,'use',(#202,#207));",
    );
    let said = text(&model, "66");
    for words in [
        "Type IfcColumnType \"Stütze\" (#200)",
        "Bars.Cover 0.03 m (from the type)",
        "Uniclass EF_20, \"Frames\"",
    ] {
        assert!(said.contains(words), "{said}");
    }
}

#[rstest]
#[case::its_own("30", true)]
#[case::of_its_profile("66", true)]
#[case::of_what_a_solid_uses("63", true)]
#[case::of_another_element("86", false)]
#[case::of_its_users("7", false)]
fn the_findings_are_those_of_what_it_uses(#[case] query: &str, #[case] is_at_fault: bool) {
    assert_eq!(text(FAULTY, query).contains(RADIUS_RULE), is_at_fault);
}

#[test]
fn an_element_has_the_findings_of_its_properties() {
    let model = FAULTY.replace("'Pset_ColumnCommon'", "'Pset_ColumnCommom'");
    assert!(numbers(&document(&model, "66")["instances"][0]["findings"]).contains(&121));
}

#[test]
fn the_rules_are_those_that_check_would_run() {
    let folder = Folder::with("m.ifc", FAULTY);
    let rule = "- {id: house.tag, for: IfcElement, require: exists(Tag), message: it has no tag, help: Tag it.}";
    folder.write("house/tag.yaml", rule);
    folder.write("ifclint.yaml", "ignore: [where]");
    let out = folder.run("show m.ifc 66 --rules house").out;
    assert_eq!(out.matches("it has no tag").count(), 1, "{out}");
    assert!(!out.contains(RADIUS_RULE), "{out}");
}

#[test]
fn json_has_values_units_users_and_the_box() {
    let profile = document(FAULTY, "30");
    assert_eq!(profile["format_version"], 1);
    let profile = &profile["instances"][0];
    assert_eq!(profile["attributes"]["XDim"], 200.0);
    assert_eq!(profile["units"]["XDim"], "mm");
    assert_eq!(numbers(&profile["used_by"]), [63, 73]);
    let column = &document(FRAME, "66")["instances"][0];
    assert_eq!(numbers(&column["used_by"][0]["other_side"]), [25]);
    assert_eq!(column["element"]["bbox"][5], 3.5);
    assert_eq!(column["element"]["properties"][0]["values"][0]["value"], "R30");
}

#[rstest]
#[case(0, &[])]
#[case(1, &[30, 7, 64])]
#[case(2, &[30, 7, 64, 65])]
fn the_walk_goes_to_its_depth_and_does_not_turn_round(#[case] depth: u8, #[case] reached: &[u64]) {
    assert_eq!(numbers(&document(FAULTY, &format!("63 --depth {depth}"))["related"]), reached);
}

#[test]
fn an_instance_is_shown_once_however_many_ways_lead_to_it() {
    let doubling = (200..260).map(|it| {
        format!("#{it}=IFCBOOLEANRESULT(.UNION.,#{0},#{0});\n", 200 + (it + 1 - 200) % 60)
    });
    let mut reached =
        numbers(&document(&with(&String::from_iter(doubling)), "200 --depth 999999")["related"]);
    reached.sort();
    assert_eq!(reached, Vec::from_iter(201..260));
}

#[test]
fn long_lists_are_cut_and_counted() {
    let users = (1000..21000).map(|it| format!("#{it}=IFCVERTEXPOINT(#200);\n"));
    let model = with(&format!(
        "#200=IFCCARTESIANPOINT((0.,0.,0.));#201=IFCCARTESIANPOINTLIST3D(({}));{}",
        vec!["(1.,2.,3.)"; 5000].join(","),
        String::from_iter(users)
    ));
    let said = text(&model, "200 --depth 1");
    assert!(said.contains("and 19,990 more") && said.contains("19,800 more instances"), "{said}");
    assert!(text(&model, "201").contains("(1, 2, 3), and 4,994 more) mm"));
    assert_eq!(document(&model, "200")["instances"][0]["more_used_by"], 19_000);
}

#[test]
fn all_that_share_a_global_id_or_a_name_are_shown_or_listed() {
    let twins = FAULTY.replace("3o9pyeLY80yeWvQspDFIEa", COLUMN);
    assert_eq!(numbers(&document(&twins, COLUMN)["instances"]), [66, 76]);
    let many = (1000..1150).map(|it| format!("#{it}=IFCMATERIAL('Oak',$,$);\n"));
    let said = text(&with(&String::from_iter(many)), "Oak");
    assert!(said.starts_with("150 instances match") && said.contains("and 50 more"), "{said}");
}

#[test]
fn a_number_that_is_also_a_name_leads_to_both() {
    let found = document(&with("#200=IFCMATERIAL('66',$,$);"), "66");
    assert_eq!([numbers(&found["instances"]), numbers(&found["namesakes"])], [[66], [200]]);
}

#[rstest]
#[case("#999", "m.ifc has no instance #999")]
#[case("Canpoy", "did you mean \"Canopy\"?")]
#[case::without_its_hyphen("P2", "did you mean \"P-2\"?")]
#[case::in_other_capitals("0ten5eumktbmknyoowia79", "did you mean \"0Ten5eumkTBmKnyOOwiA79\"?")]
fn no_match_is_an_error(#[case] query: &str, #[case] words: &str) {
    let run = show(FAULTY, query);
    assert_eq!((run.status, &*run.out), (2, ""));
    assert!(run.err.contains(words), "{}", run.err);
}

#[test]
fn a_file_that_is_not_ifc_is_an_error() {
    let run = show("", "1");
    assert_eq!(run.status, 2);
    assert!(run.err.contains("m.ifc cannot be read as IFC"), "{}", run.err);
}

#[rstest]
#[case::unknown("#200=IFCGADGET(#111,'x')", "IFC4 has no entity IFCGADGET")]
#[case::damaged("#200=IFCMATERIALLIST((#111) 'x')", "it cannot be read")]
#[case::too_long("#200=IFCMATERIALLIST((#111),$)", "it has 2 values, but IfcMaterialList has 1")]
fn a_broken_record_is_shown_as_written(#[case] record: &str, #[case] reason: &str) {
    let model = with(&format!("{record};"));
    let said = text(&model, "200");
    assert!(said.contains(record) && said.contains(reason), "{said}");
    assert_eq!(numbers(&document(&model, "111")["instances"][0]["used_by"]), [112, 200]);
}

#[test]
fn a_models_text_steers_no_terminal_and_no_log() {
    let said = text(&with("#200=IFCMATERIAL('\\X\\1B[2J\\X\\0A::error::x ##[error]',$,$);"), "200");
    assert!(said.contains("\"␛[2J␊::error::x ## [error]\""), "{said}");
}

#[test]
fn ifcxml_goes_by_its_own_ids_and_lines() {
    let folder = Folder::with("m.ifcxml", XML);
    let found = folder.run("show m.ifcxml i10 --format json").json();
    let profile = &found["instances"][0];
    assert_eq!([&profile["id"], &profile["line"]], [&json!("i10"), &json!(9)]);
    assert!(folder.run("show m.ifcxml Post").out.starts_with("IfcColumn \"Post\" (i20), line 10"));
}

#[test]
fn it_reads_an_archive() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("m.ifc", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(FAULTY.as_bytes()).unwrap();
    let folder = Folder::with("m.ifczip", archive.finish().unwrap().into_inner());
    assert!(folder.run("show m.ifczip 30").out.contains("RoundingRadius"));
}

#[rstest]
fn an_output_replaces_only_a_report(#[values("out.txt", "out.json")] name: &str) {
    let folder = Folder::with("m.ifc", FAULTY);
    for query in ["30", "C-2"] {
        assert_eq!(folder.run(&format!("show m.ifc {query} --output {name}")).status, 0);
    }
    assert!(folder.read(name).contains("C-2"));
    assert_eq!(folder.run("show m.ifc 30 --format text --output m.ifc").status, 2);
    assert_eq!(folder.read("m.ifc"), FAULTY);
}

#[test]
fn the_library_writes_what_the_command_does() {
    let input = ifclint::Input::bytes("m.ifc", FAULTY);
    let report = ifclint::Validator::new().unwrap().check(input).unwrap();
    let (inspection, mut out) = (report.show("C-1").unwrap().depth(1), Vec::new());
    assert_eq!(Vec::from_iter(inspection.instances()), [66]);
    inspection.write(ifclint::ShowFormat::Text, &mut out).unwrap();
    assert_eq!(String::from_utf8(out).unwrap(), show(FAULTY, "C-1 --depth 1").out);
}
