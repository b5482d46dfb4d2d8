//! The `quality` layer: how it is selected, and shapes that its rules' own examples are too short for.

mod quantities;
mod site;

use ifclint::{Conformance, Layer, Validator};
use rstest::rstest;
use site::{Site, WALL};

use crate::support::{FRAME, Folder};

const TWICE: &str = "Elements are there twice";

/// It conforms, and one of its columns is there twice.
fn doubled_frame() -> String {
    let column = FRAME.lines().find(|line| line.contains("=IFCCOLUMN(")).unwrap();
    let (number, record) = column.split_once('=').unwrap();
    let (_, attributes) = record.split_once(',').unwrap();
    let copy = format!("{column}\n#9000=IFCCOLUMN('3000000000000000009000',{attributes}");
    let containment = FRAME.lines().find(|line| line.contains("=IFCRELCONTAINEDIN")).unwrap();
    let both = containment.replace(number, &format!("{number},#9000"));
    // An official view, so that the copy is its only fault.
    let frame = FRAME.replace("DesignTransferView", "IFC4Precast");
    frame.replace(column, &copy).replace(containment, &both)
}

#[rstest]
#[case::by_default("", "", false)]
#[case::added(" --extend-select quality", "", true)]
#[case::added_by_a_glob(" --extend-select *.dupl*", "", true)]
#[case::added_to_a_selection(" --select syntax --extend-select quality.duplicate", "", true)]
#[case::selected(" --select quality", "", true)]
#[case::by_its_id(" --select quality.duplicate", "", true)]
#[case::by_its_own_glob(" --select quality.*", "", true)]
#[case::not_by_a_wider_glob(" --select *", "", false)]
#[case::ignored(" --extend-select quality --ignore quality.duplicate", "", false)]
#[case::configured("", "extend-select: [quality]", true)]
#[case::replaced_by_the_flag(" --select syntax", "extend-select: [quality]", false)]
#[case::not_by_its_severity("", "severity: {quality: error}", false)]
fn it_runs_only_where_it_is_asked_for(
    #[case] flags: &str,
    #[case] config: &str,
    #[case] runs: bool,
) {
    let folder = Folder::with("a.ifc", doubled_frame());
    folder.write("ifclint.yaml", format!("{config}\ndeny-warnings: true"));
    let run = folder.run(&format!("check a.ifc{flags}"));
    assert_eq!(run.out.contains(TWICE), runs, "{}{}", run.out, run.err);
    assert_eq!(run.out.contains("a.ifc does not pass the quality checks"), runs);
    assert_eq!(run.status, i32::from(runs));
}

#[test]
fn it_has_no_part_in_the_verdicts_unless_it_is_made_a_requirement() {
    let folder = Folder::with("a.ifc", doubled_frame());
    let outcome = || {
        let run = folder.run("check a.ifc --extend-select quality --format json");
        let file = &run.json()["files"][0];
        let fields = [&file["standard"], &file["requirements"], &file["findings"][0]["basis"]];
        (run.status, fields.map(|field| field.as_str().unwrap()).join(" "))
    };
    assert_eq!(outcome(), (0, "conforms not-checked quality".into()));
    folder.write("ifclint.yaml", "severity: {quality.duplicate: error}");
    assert_eq!(outcome(), (1, "conforms does-not-conform requirements".into()));
}

#[test]
fn a_sound_model_passes_and_an_unbuilt_solid_does_not() {
    let mut site = Site::new();
    site.boxed("WALL", WALL, [0; 3]);
    let folder = Folder::with("a.ifc", site.text());
    let last_line =
        |flags| folder.run(&format!("check a.ifc {flags}")).out.lines().last().unwrap().to_owned();
    assert_eq!(
        last_line("--select quality"),
        "a.ifc passes the quality checks: 0 errors, 0 warnings"
    );
    assert!(last_line("--select quality.stray").contains("passes the selected quality checks"));
    site.boxed("WALL", [0, 200, 3000], [0; 3]);
    folder.write("a.ifc", site.text());
    assert!(last_line("--select quality").contains("could not be fully checked for quality"));
}

#[test]
fn a_rule_of_a_user_in_this_layer_runs_by_default_and_counts() {
    let folder = Folder::with("a.ifc", doubled_frame());
    let rule = "- {id: quality.mine, for: IfcProject, require: 'false', message: mine, help: x}";
    folder.write("house/quality/own.yaml", rule);
    for flags in ["", " --select *", " --select custom", " --select quality.mine"] {
        let run = folder.run(&format!("check a.ifc --rules house --format json{flags}"));
        assert_eq!((run.status, run.errors()), (1, vec!["quality.mine".into()]), "{flags}");
        let findings = run.json()["files"][0]["findings"].take();
        assert_eq!(findings.as_array().unwrap().len(), 1, "{flags}");
        assert_eq!(findings[0]["layer"], "quality");
    }
    assert_eq!(folder.run("check a.ifc --rules house --ignore quality").status, 0);

    folder.write("house/quality/own.yaml", rule.replace("quality.mine", "quality.no-shape"));
    let run = folder.run("check a.ifc --rules house");
    assert_eq!(run.status, 2);
    assert!(run.err.contains("already has a rule `quality.no-shape`"), "{}", run.err);
}

#[test]
fn a_case_and_the_library_can_ask_for_it() {
    let folder = Folder::with("a.ifc", doubled_frame());
    folder.write("a.case.yaml", "format_version: 2");
    assert_eq!(folder.run("test a.ifc").status, 0);
    folder.write("a.case.yaml", "format_version: 2\nextend_select: [quality]");
    assert!(folder.run("test a.ifc").out.contains("quality.duplicate"));

    let validator = Validator::new().unwrap().extend_select("quality").unwrap();
    let report = validator.check_bytes(doubled_frame()).unwrap();
    assert_eq!(Vec::from_iter(report.findings().map(|it| it.layer())), [Layer::Quality]);
    assert_eq!(report.standard(), Conformance::Conforms);
}

#[test]
fn a_copy_is_known_however_it_is_written() {
    let mut site = Site::new();
    let wall = site.boxed("WALL", WALL, [0; 3]);
    site.void(&wall, [1000, 400, 2000], [0; 3]);
    let turned = site.faceted_block([200, 6000, 3000]);
    site.element("COVERING", &turned, [0; 3], [0, 1]);
    assert_eq!(site.headlines(), [TWICE]);
}

#[test]
fn crossed_braces_and_pieces_of_one_blank_are_no_copies() {
    let mut site = Site::new();
    let brace = site.block([6000, 100, 100]);
    site.element("MEMBER", &brace, [0; 3], [1, 1]);
    site.element("MEMBER", &brace, [0; 3], [1, -1]);
    for side in [-1500, 1500] {
        let plate = site.boxed("PLATE", WALL, [0; 3]);
        site.void(&plate, [3000, 400, 3000], [side, 0, 0]);
    }
    assert_eq!(site.headlines(), [""; 0]);
}

#[test]
fn each_of_many_copies_is_reported_once() {
    let mut site = Site::new();
    let item = site.block(WALL);
    (0..3000).for_each(|_| drop(site.element("WALL", &item, [0; 3], [1, 0])));
    assert_eq!(site.headlines(), [TWICE; 2999]);
}

#[rstest]
#[case::a_wall_with_its_door(2, &["Elements lie far from all the others"; 2])]
#[case::a_second_building(11, &[])]
fn only_a_few_elements_are_strays(#[case] count: i32, #[case] expected: &[&str]) {
    let mut site = Site::new();
    let homes = (0..30).map(|row| [0, 1000 * row, 0]);
    for origin in homes.chain((0..count).map(|row| [0, 1000 * row, -900_000])) {
        site.boxed("WALL", WALL, origin);
    }
    assert_eq!(site.headlines(), expected);
}

#[rstest]
#[case::a_roof_slab("SLAB", [6000, 6000, 300], 3000, "#20", false)]
#[case::a_beam_under_its_floor("BEAM", [6000, 300, 600], 2200, "#21", false)]
#[case::a_wall_through_both("WALL", [6000, 200, 6000], 0, "#21", false)]
#[case::a_wall_under_the_lowest("WALL", WALL, -3000, "#20", false)]
#[case::a_table_downstairs("FURNITURE", [2000, 900, 750], 0, "#21", true)]
#[case::a_lamp_upstairs("LAMP", [300, 300, 100], 5500, "#20", true)]
fn a_storey_reaches_a_little_beyond_its_levels(
    #[case] entity: &str,
    #[case] size: [i32; 3],
    #[case] height: i32,
    #[case] storey: &str,
    #[case] is_outside: bool,
) {
    let mut site = Site::new();
    let element = site.boxed(entity, size, [0, 0, height]);
    site.rooted("RELCONTAINEDINSPATIALSTRUCTURE", &format!("$,$,({element}),{storey}"));
    assert_eq!(
        site.headlines(),
        Vec::from_iter(is_outside.then_some("Elements lie wholly outside their storey"))
    );
}

#[test]
fn a_high_wall_keeps_its_window() {
    let mut site = Site::new();
    let wall = site.boxed("WALL", [6000, 200, 6000], [0; 3]);
    let opening = site.void(&wall, [1000, 200, 1000], [0, 0, 4000]);
    let window = site.boxed("WINDOW", [1000, 80, 1000], [0, 0, 4000]);
    site.rooted("RELFILLSELEMENT", &format!("$,$,{opening},{window}"));
    site.rooted("RELCONTAINEDINSPATIALSTRUCTURE", &format!("$,$,({wall},{window}),#20"));
    assert_eq!(site.headlines(), [""; 0]);
}

#[test]
fn an_opening_may_lie_in_a_hole_that_the_shape_has_already() {
    let mut site = Site::new();
    let (whole, hole) = (site.block(WALL), site.block([1000, 400, 2000]));
    let cut = site.add(format!("BOOLEANRESULT(.DIFFERENCE.,{whole},{hole})"));
    let wall = site.element("WALL", &cut, [0; 3], [1, 0]);
    site.void(&wall, [1000, 400, 2000], [0; 3]);
    site.declare(&wall, "GrossVolume", 3.6);
    assert_eq!(site.headlines(), [""; 0]);
}

#[rstest]
#[case::at_its_joint(3150, false)]
#[case::well_past_its_end(3600, true)]
fn a_wall_may_keep_an_idle_cut_only_at_its_joint(#[case] along: i32, #[case] is_reported: bool) {
    let mut site = Site::new();
    let wall = site.boxed("WALL", WALL, [0; 3]);
    site.void(&wall, [200, 1000, 2000], [along, 0, 0]);
    let expected = is_reported.then_some("Openings miss the element that they belong to");
    assert_eq!(site.headlines(), Vec::from_iter(expected));
}

#[rstest]
#[case::a_stray_facet(1, false)]
#[case::a_doubled_part(5, true)]
fn faces_are_there_twice_only_if_enough_of_them_are(
    #[case] repeats: usize,
    #[case] is_reported: bool,
) {
    let mut site = Site::new();
    let points = Vec::from_iter((0..42).map(|n| format!("({n}.,{}.,0.)", n % 2)));
    let points = site.add(format!("CARTESIANPOINTLIST3D(({}))", points.join(",")));
    let strip = Vec::from_iter((1..=40).map(|n| format!("({n},{},{})", n + 1, n + 2)));
    let faces = [&strip[..], &strip[..repeats]].concat().join(",");
    site.add(format!("TRIANGULATEDFACESET({points},$,.F.,({faces}),$)"));
    assert_eq!(site.headlines(), Vec::from_iter(is_reported.then_some("Faces are there twice")));
}

#[rstest]
#[case::a_name_that_only_quality_knows("METER", 0.3048, "quality", &["quality.unit-name"])]
#[case::a_recommended_name("foot", 1.0, "quality --select PJS001", &["PJS001"])]
#[case::a_true_name("METER", 1.0, "quality", &[])]
fn a_wrong_factor_of_a_unit_is_reported_once(
    #[case] name: &str,
    #[case] metres: f64,
    #[case] selection: &str,
    #[case] expected: &[&str],
) {
    let mut site = Site::new();
    site.convert_length_unit(name, metres);
    let command = format!("check a.ifc --format json --select {selection}");
    let report = Folder::with("a.ifc", site.text()).run(&command).json();
    let findings = report["files"][0]["findings"].as_array().unwrap();
    assert_eq!(Vec::from_iter(findings.iter().map(|it| it["rule"].as_str().unwrap())), expected);
}
