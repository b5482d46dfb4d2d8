//! Cut solids in `diff`, `test` and `certify`, run as a user runs them.

use rstest::{fixture, rstest};
use serde_json::json;

use crate::support::{FRAME, Folder};

const HOLE_PLACE: &str = "((1000.,0.,500.))";
const SUITE: &str = "format_version: 1
name: Walls
version: '1'
golden: wall.golden
cases: [{ id: wall, title: Wall, task: Model it., schemas: [IFC4], elements: { Front: With a hatch. } }]
";

/// The frame, and a wall of 4000 × 200 × 3000 with a hatch of 600 × 600 through it.
fn model() -> String {
    let context = FRAME.lines().find(|line| line.contains("SUBCONTEXT('Body'")).unwrap();
    let storey = FRAME.lines().find(|line| line.contains("=IFCBUILDINGSTOREY(")).unwrap();
    let [context, storey] = [context, storey].map(|line| line.split_once('=').unwrap().0);
    let wall = format!(
        "#900=IFCCARTESIANPOINT((0.,0.,0.));#901=IFCAXIS2PLACEMENT3D(#900,$,$);#902=IFCLOCALPLACEMENT($,#901);
#903=IFCDIRECTION((0.,0.,1.));#904=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4000.,200.);
#905=IFCEXTRUDEDAREASOLID(#904,$,#903,3000.);#906=IFCSHAPEREPRESENTATION({context},'Body','SweptSolid',(#905));
#907=IFCPRODUCTDEFINITIONSHAPE($,$,(#906));#908=IFCWALL('1O2Fr$t4X7Zf8NOew3FLO1',$,'Front',$,$,#902,#907,$,$);
#910=IFCCARTESIANPOINT{HOLE_PLACE};#911=IFCAXIS2PLACEMENT3D(#910,$,$);#912=IFCLOCALPLACEMENT(#902,#911);
#914=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,600.,400.);
#915=IFCEXTRUDEDAREASOLID(#914,$,#903,600.);#916=IFCSHAPEREPRESENTATION({context},'Body','SweptSolid',(#915));
#917=IFCPRODUCTDEFINITIONSHAPE($,$,(#916));#918=IFCOPENINGELEMENT('1O2Fr$t4X7Zf8NOew3FLO2',$,'Hatch',$,$,#912,#917,$,$);
#920=IFCRELVOIDSELEMENT('1O2Fr$t4X7Zf8NOew3FLO3',$,$,$,#908,#918);
#921=IFCRELCONTAINEDINSPATIALSTRUCTURE('1O2Fr$t4X7Zf8NOew3FLO4',$,$,$,(#908),{storey});
"
    );
    let (records, end) = FRAME.rsplit_once("ENDSEC;").unwrap();
    format!("{records}{wall}ENDSEC;{end}")
}

#[fixture]
fn folder() -> Folder {
    let folder = Folder::with("wall.ifc", model());
    folder.write("outside.ifc", model().replace(HOLE_PLACE, "((11000.,0.,500.))"));
    let corbel = model().replace("IFCOPENINGELEMENT", "IFCPROJECTIONELEMENT");
    folder.write("corbel.ifc", corbel.replace("IFCRELVOIDSELEMENT", "IFCRELPROJECTSELEMENT"));
    folder.write("deeper.ifc", model().replace("600.,400.", "600.,900."));
    folder
}

#[rstest]
fn json_gives_the_wall_with_its_opening_and_without(folder: Folder) {
    let json = folder.run("geometry wall.ifc --format json").json();
    let wall =
        json["elements"].as_array().unwrap().iter().find(|it| it["name"] == "Front").unwrap();
    assert!((wall["volume"].as_f64().unwrap() - 2.4).abs() < 1e-9, "{wall}");
    assert!((wall["net"]["volume"].as_f64().unwrap() - 2.328).abs() < 1e-9, "{wall}");
}

#[rstest]
fn an_accepted_change_is_shown_and_does_not_fail(folder: Folder) {
    assert_eq!(folder.run("diff wall.ifc deeper.ifc").status, 1);
    let run = folder.run("diff wall.ifc deeper.ifc --accept rewritten --format json");
    let json = run.json();
    assert_eq!((run.status, &json["same"], &json["passed"]), (0, &json!(false), &json!(true)));
    assert_eq!(json["differences"][0]["accepted"], true);
    assert_eq!(folder.run("diff wall.ifc outside.ifc --accept rewritten,moved").status, 1);
}

#[rstest]
#[case::as_asked("wall.ifc", "passed")]
#[case::opening_out_of_the_wall("outside.ifc", "wrong-shape")]
fn a_certificate_judges_the_net_solid(folder: Folder, #[case] export: &str, #[case] grade: &str) {
    folder.write("suite/suite.yaml", SUITE);
    folder.write("suite/wall.golden", folder.run("geometry wall.ifc").out);
    folder.write("exports/wall.ifc", folder.read(export));
    let report = folder.run("certify suite exports --format json").json();
    assert_eq!(report["cases"][0]["grade"], grade, "{:#}", report["cases"][0]);
}

#[test]
fn a_golden_of_version_1_passes_until_it_is_blessed_and_after() {
    let first = include_str!("stored/solids-1.golden");
    let folder = Folder::with("corpus/solids.ifc", include_str!("stored/solids-1.ifc"));
    folder.write("corpus/solids.golden", first);
    folder.write("corpus/solids.case.yaml", "format_version: 1\nselect: [syntax]\ngolden: true\n");
    let test = |flags| folder.run(&format!("test corpus/solids.ifc{flags}")).status;
    assert_eq!((test(""), folder.read("corpus/solids.golden")), (0, first.into()));
    assert_eq!((test(" --bless"), test("")), (0, 0));
    assert!(folder.read("corpus/solids.golden").starts_with("ifclint geometry 4\n"));
}

#[rstest]
fn a_golden_holds_a_wall_with_its_projection(folder: Folder) {
    let golden = folder.run("geometry corbel.ifc").out;
    // The corbel stands out by 100 on either side.
    assert!(golden.contains("volume 2472000000 "), "{golden}");
    folder.write("corbel.golden", golden);
    assert_eq!(folder.run("diff corbel.golden corbel.ifc").status, 0);
    folder.write("corbel.ifc", folder.read("corbel.ifc").replace("600.,400.", "600.,900."));
    let json = folder.run("diff corbel.golden corbel.ifc --format json").json();
    let differences = json["differences"].as_array().unwrap();
    let wall = differences.iter().find(|it| it["new"]["name"] == "Front").unwrap();
    assert_eq!(wall["change"], "reshaped");
}

#[rstest]
fn a_glb_file_names_each_element_and_leaves_openings_and_projections_out(
    folder: Folder,
    #[values("wall.ifc", "corbel.ifc")] model: &str,
) {
    assert_eq!(folder.run(&format!("geometry {model} --output wall.glb")).status, 0);
    let bytes = std::fs::read(folder.path("wall.glb")).unwrap();
    let word = |at: usize| u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap()) as usize;
    assert_eq!((&bytes[..4], word(8)), (&b"glTF"[..], bytes.len()));
    let scene: serde_json::Value = serde_json::from_slice(&bytes[20..20 + word(12)]).unwrap();
    let node = |name: &str| scene["nodes"].as_array().unwrap().iter().find(|it| it["name"] == name);
    assert_eq!(node("Front").unwrap()["extras"]["global_id"], "1O2Fr$t4X7Zf8NOew3FLO1");
    assert_eq!(node("Hatch"), None);
}

#[rstest]
#[case::on_the_circle(12, 75.0, true)]
#[case::finer(48, 75.0, true)]
#[case::around_it(12, 77.0, false)]
#[case::just_inside(24, 74.5, false)]
fn a_polygon_stands_for_a_circle_only_with_its_corners_on_it(
    #[case] corners: u32,
    #[case] radius: f64,
    #[case] is_same: bool,
) {
    let round = include_str!("../corpus/certification/profiles/references/circle.IFC4.spf");
    let points = (0..=corners).map(|corner| {
        let (y, x) =
            (std::f64::consts::TAU * f64::from(corner % corners) / f64::from(corners)).sin_cos();
        format!("({:.6},{:.6})", radius * x, radius * y)
    });
    let polygon = format!(
        "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#900);#900=IFCINDEXEDPOLYCURVE(#901,$,$);\
         #901=IFCCARTESIANPOINTLIST2D(({}));",
        Vec::from_iter(points).join(",")
    );
    let folder = Folder::with("round.ifc", round);
    folder.write("flat.ifc", round.replace("IFCCIRCLEPROFILEDEF(.AREA.,$,$,75.);", &polygon));
    let report = folder.run("diff round.ifc flat.ifc --format json").json();
    let change = if is_same { "rewritten" } else { "reshaped" };
    assert_eq!(report["differences"][0]["change"], change, "{report:#}");
}
