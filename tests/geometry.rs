//! `ifclint geometry` and `ifclint diff`, run as a user runs them.
#![cfg(test)]

use std::process::Command;

use rstest::{fixture, rstest};
use serde_json::{Value, json};
use tempfile::TempDir;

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

struct Folder(TempDir);

impl Folder {
    fn write(&self, name: &str, text: &str) {
        std::fs::write(self.0.path().join(name), text).unwrap();
    }

    /// The exit status, standard output and standard error.
    fn run(&self, line: &str) -> (i32, String, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ifclint"));
        let output = command.args(line.split(' ')).current_dir(&self.0).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        (output.status.code().unwrap(), out, err)
    }

    fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.run(&format!("{line} --format json")).1).unwrap()
    }
}

#[fixture]
fn folder() -> Folder {
    let folder = Folder(TempDir::new().unwrap());
    folder.write("old.ifc", COLUMN);
    folder.write("new.ifc", &COLUMN.replace("100.,20.", "100.,25."));
    folder.write("cut.ifc", &COLUMN[..COLUMN.find("#9=").unwrap()]);
    folder.write("future.golden", "ifclint geometry 7\n");
    folder
}

#[rstest]
fn json_gives_metres(folder: Folder) {
    let json = folder.json("geometry old.ifc");
    let (profile, element) = (&json["profiles"][0], &json["elements"][0]);
    let area = 0.02 - (4.0 - std::f64::consts::PI) * 0.0004;
    assert!((profile["area"].as_f64().unwrap() - area).abs() < 1e-12);
    assert!((element["volume"].as_f64().unwrap() - 3.0 * area).abs() < 1e-12);
    assert_eq!((&element["instance"], &element["bbox"][5]), (&json!(9), &json!(3.0)));
}

#[rstest]
fn a_stored_golden_passes_its_model_and_fails_a_changed_one(folder: Folder) {
    folder.write("column.golden", &folder.run("geometry old.ifc").1);
    let same = folder.run("diff column.golden old.ifc");
    assert_eq!(same, (0, "No differences. 1 element compared.\n".into(), String::new()));

    let (status, out, _) = folder.run("diff column.golden new.ifc");
    assert_eq!(status, 1);
    assert!(out.starts_with("column C-12: corner radius 20 -> 25 mm"), "{out}");
    assert!(out.contains("-  length \"corner radius\" 20\n"), "{out}");
    assert_eq!(folder.run("diff column.golden new.ifc --tolerance 0.01").0, 0);
}

#[rstest]
fn a_difference_is_given_as_data(folder: Folder) {
    let json = folder.json("diff old.ifc new.ifc");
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
    let (_, svg, _) = folder.run(line);
    assert!(svg.starts_with("<svg") && !svg.contains("<b>"));
    assert_eq!(svg.matches("fill-rule").count(), outlines);
}

#[rstest]
fn a_damaged_model_is_never_passed(folder: Folder) {
    let (status, golden, err) = folder.run("geometry cut.ifc");
    assert!(status == 1 && err.contains("cut off"), "{err}");
    folder.write("cut.golden", &golden);
    let (status, out, _) = folder.run("diff cut.golden cut.ifc");
    assert!(status == 1 && out.contains("the old model: damaged"), "{out}");
}

#[rstest]
#[case("diff absent.ifc old.ifc", "absent.ifc")]
#[case("diff future.golden old.ifc", "format 7")]
#[case("diff old.ifc new.ifc --tolerance NaN", "expected a number of metres")]
fn what_cannot_be_done_exits_with_2(folder: Folder, #[case] line: &str, #[case] cause: &str) {
    let (status, out, err) = folder.run(line);
    assert!(status == 2 && out.is_empty() && err.contains(cause), "{err}");
}
