//! `ifclint geometry` and `ifclint diff`, run as a user runs them.

use rstest::{fixture, rstest};
use serde_json::json;

use crate::support::{FAULTY, FRAME, Folder, Run};

const COLUMN: &str = "ISO-10303-21;
HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;
DATA;
#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#2=IFCUNITASSIGNMENT((#1));
#3=IFCPROJECT('0YvctVUKr0kugbFTf53O9L',$,'Hall',$,$,$,$,$,#2);
#4=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,'<b>&',$,200.,100.,20.);
#5=IFCDIRECTION((0.,0.,1.));
#6=IFCEXTRUDEDAREASOLID(#4,$,#5,3000.);
#7=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#6));
#8=IFCPRODUCTDEFINITIONSHAPE($,$,(#7));
#9=IFCCOLUMN('2O2Fr$t4X7Zf8NOew3FLOH',$,'C-12',$,$,$,#8,$,$);
ENDSEC;
END-ISO-10303-21;
";

#[fixture]
fn folder() -> Folder {
    let folder = Folder::with("old.ifc", COLUMN);
    folder.write("new.ifc", COLUMN.replace("100.,20.", "100.,25."));
    folder.write("cut.ifc", &COLUMN[..COLUMN.find("#9=").unwrap()]);
    folder.write("future.golden", "ifclint geometry 7\n");
    folder
}

#[rstest]
fn json_gives_metres(folder: Folder) {
    let json = folder.run("geometry old.ifc --format json").json();
    let (profile, element) = (&json["profiles"][0], &json["elements"][0]);
    let area = 0.02 - (4.0 - std::f64::consts::PI) * 0.0004;
    assert!((profile["area"].as_f64().unwrap() - area).abs() < 1e-12);
    assert!((element["volume"].as_f64().unwrap() - 3.0 * area).abs() < 1e-12);
    assert_eq!((&element["instance"], &element["bbox"][5]), (&json!(9), &json!(3.0)));
}

#[rstest]
fn a_stored_golden_passes_its_model_and_fails_a_changed_one(folder: Folder) {
    folder.write("column.golden", folder.run("geometry old.ifc").out);
    let same = folder.run("diff column.golden old.ifc");
    assert_eq!(
        (same.status, &*same.out, &*same.err),
        (0, "No differences. 1 element compared. Data of 2 objects compared.\n", "")
    );

    let Run { status, out, .. } = folder.run("diff column.golden new.ifc");
    assert_eq!(status, 1);
    assert!(out.starts_with("column C-12: corner radius 20 -> 25 mm"), "{out}");
    assert!(out.contains("-  length \"corner radius\" 20\n"), "{out}");
    assert_eq!(folder.run("diff column.golden new.ifc --tolerance 0.01").status, 0);
}

#[rstest]
fn a_difference_is_given_as_data(folder: Folder) {
    let json = folder.run("diff old.ifc new.ifc --format json").json();
    assert_eq!(
        (&json["same"], &json["differences"][0]["change"]),
        (&json!(false), &json!("reshaped"))
    );
    assert_eq!(json["differences"][0]["new"]["global_id"], "2O2Fr$t4X7Zf8NOew3FLOH");
}

#[rstest]
#[case("geometry old.ifc --format svg", 1)]
#[case("diff old.ifc new.ifc --format svg", 2)]
fn drawings_have_their_outlines_and_keep_names_as_text(
    folder: Folder,
    #[case] line: &str,
    #[case] outlines: usize,
) {
    let svg = folder.run(line).out;
    assert!(svg.starts_with("<svg"));
    assert!(!svg.contains("<b>"));
    assert_eq!(svg.matches("fill-rule").count(), outlines);
}

#[rstest]
fn a_damaged_model_is_never_passed(folder: Folder) {
    let Run { status, out: golden, err } = folder.run("geometry cut.ifc");
    assert_eq!(status, 1, "{err}");
    assert!(err.contains("cut off"), "{err}");
    folder.write("cut.golden", &golden);
    let Run { status, out, .. } = folder.run("diff cut.golden cut.ifc");
    assert_eq!(status, 1, "{out}");
    assert!(out.contains("the old model: damaged"), "{out}");
}

#[rstest]
#[case("diff absent.ifc old.ifc", "absent.ifc")]
#[case("diff future.golden old.ifc", "format 7")]
#[case("diff old.ifc new.ifc --tolerance NaN", "expected a number of metres")]
fn what_cannot_be_done_exits_with_2(folder: Folder, #[case] line: &str, #[case] cause: &str) {
    let Run { status, out, err } = folder.run(line);
    assert_eq!(status, 2, "{err}");
    assert!(out.is_empty(), "{err}");
    assert!(err.contains(cause), "{err}");
}

#[test]
fn a_diff_names_the_dimension_that_breaks_a_profile() {
    let folder = Folder::with("old.ifc", FRAME);
    folder.write("new.ifc", FAULTY);
    folder.write("new.golden", folder.run("geometry new.ifc").out);
    assert_eq!(folder.run("diff new.golden new.ifc").status, 0);
    let out = folder.run("diff old.ifc new.golden").out;
    let words = "column C-1: corner radius 20 -> 60 mm; the outline can no longer be built\n";
    assert!(out.contains(words), "{out}");
    assert!(!out.contains("added"), "{out}");
}

#[rstest]
fn a_golden_that_powershell_redirected_is_read(folder: Folder) {
    let text = format!("\u{FEFF}{}", folder.run("geometry old.ifc").out.replace('\n', "\r\n"));
    folder.write("g.golden", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_eq!(folder.run("diff g.golden old.ifc").status, 0);
    assert!(folder.run("diff g.golden new.ifc").out.contains("corner radius 20 -> 25 mm"));
}

#[rstest]
fn a_damaged_model_does_not_replace_a_golden(folder: Folder) {
    let golden = folder.run("geometry old.ifc --output g.golden").out;
    assert_eq!(folder.read("g.golden"), golden);
    let Run { status, err, .. } = folder.run("geometry cut.ifc --output g.golden");
    assert_eq!(status, 1, "{err}");
    assert!(err.contains("no --output was written"), "{err}");
    assert_eq!(folder.read("g.golden"), golden);
}

#[rstest]
fn an_unreadable_unit_is_not_taken_for_metres(folder: Folder) {
    folder.write("slip.ifc", COLUMN.replace(".MILLI.", ".MILI."));
    let Run { status, err, .. } = folder.run("geometry slip.ifc --output g.golden");
    assert_eq!(status, 1);
    assert!(err.contains("#1 is a unit whose size cannot be read"), "{err}");
    assert!(!folder.path("g.golden").exists());
}
