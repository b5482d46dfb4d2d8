//! How findings are put to a modeller: headlines, who fixes them, the worst first, and where.

use std::fs;
use std::io::{Cursor, Read};

use serde_json::{Value, json};

use crate::support::Folder;

/// A wall that is on no storey, stands at (10, 20, 0) m, and is turned a quarter. Its shape is
/// mapped 1 m up, and has faces whose third corner is lifted by each of the given millimetres.
fn model(lifts: &[f64]) -> String {
    let face = |(index, lift): (usize, &f64)| {
        let n = 100 + 10 * index;
        format!(
            "#{}=IFCCARTESIANPOINT((1000.,1000.,{lift:?}));#{}=IFCPOLYLOOP((#20,#21,#{},#22));
             #{}=IFCFACEOUTERBOUND(#{},.T.);#{n}=IFCFACE((#{}));",
            n + 1,
            n + 2,
            n + 1,
            n + 3,
            n + 2,
            n + 3
        )
    };
    let faces = String::from_iter(lifts.iter().enumerate().map(face));
    let names = Vec::from_iter((0..lifts.len()).map(|index| format!("#{}", 100 + 10 * index)));
    format!(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
         FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
         #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#4),#2);#2=IFCUNITASSIGNMENT((#3));
         #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
         #4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#5,$);#5=IFCAXIS2PLACEMENT3D(#20,$,$);
         #6=IFCWALL('0000000000000000000002',$,'=1+1',$,$,#7,#12,$,$);#7=IFCLOCALPLACEMENT($,#8);
         #8=IFCAXIS2PLACEMENT3D(#9,#10,#11);#9=IFCCARTESIANPOINT((10000.,20000.,0.));
         #10=IFCDIRECTION((0.,0.,1.));#11=IFCDIRECTION((0.,1.,0.));
         #12=IFCPRODUCTDEFINITIONSHAPE($,$,(#13));#13=IFCSHAPEREPRESENTATION(#4,'Body','MappedRepresentation',(#14));
         #14=IFCMAPPEDITEM(#15,#16);#15=IFCREPRESENTATIONMAP(#5,#18);
         #16=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#17,$,$);#17=IFCCARTESIANPOINT((0.,0.,1000.));
         #18=IFCSHAPEREPRESENTATION(#4,'Body','SurfaceModel',(#19));#19=IFCSHELLBASEDSURFACEMODEL((#23));
         #20=IFCCARTESIANPOINT((0.,0.,0.));#21=IFCCARTESIANPOINT((1000.,0.,0.));
         #22=IFCCARTESIANPOINT((0.,1000.,0.));#23=IFCOPENSHELL(({}));{faces}
         ENDSEC;END-ISO-10303-21;",
        names.join(",")
    )
}

fn folder(model: &str) -> Folder {
    Folder::with("m.ifc", model)
}

fn check(folder: &Folder, arguments: &str) -> String {
    folder.run(&format!("check m.ifc {arguments}")).out
}

fn file(folder: &Folder, arguments: &str) -> Value {
    folder.run(&format!("check m.ifc --format json {arguments}")).json()["files"][0].clone()
}

#[test]
fn the_values_decide_who_fixes_and_the_modeller_comes_first() {
    let text = check(&folder(&model(&[0.001, 4.0, 40.0, 0.002])), "--select BRP003");
    let headings = text.lines().filter(|line| line.starts_with(char::is_alphabetic));
    assert_eq!(
        Vec::from_iter(headings.take(4)),
        [
            "For you to fix: 1 cause, in 1 element",
            "error BRP003 (2 times): Faces are not flat [fixable by a guess]",
            "To send to the maker of the exporting program: 1 cause",
            "error BRP003 (2 times): Faces are not quite flat, by less than 0.1 mm [fixable by a guess]",
        ]
    );
}

#[test]
fn the_worst_finding_stands_for_its_cause() {
    let text = check(&folder(&model(&[4.0, 40.0, 8.0])), "--select BRP003");
    assert!(text.contains("× IfcFace #110 is not plane"), "{text}");
}

#[test]
fn a_point_is_given_in_project_coordinates() {
    let pinched = model(&[0.0]).replace("(#20,#21,#101,#22)", "(#20,#21,#101,#21,#22)");
    let text = check(&folder(&pinched), "--select GEM111");
    assert!(text.contains("(1000, 0, 0) mm in the shape's own"), "{text}");
    assert!(text.contains("at:      (10000, 21000, 1000) mm in project coordinates"), "{text}");
}

#[test]
fn two_rules_that_report_one_fault_share_an_entry_but_keep_their_findings() {
    let folder = folder(&model(&[0.0]));
    let text = check(&folder, "--select SPS005,SPS007");
    assert!(text.contains("error SPS005, SPS007: Elements belong to no storey"), "{text}");
    assert!(text.contains("2 errors"), "{text}");
    let junit = check(&folder, "--select SPS005,SPS007 --format junit");
    assert_eq!(junit.matches("<failure").count(), 2, "{junit}");
}

#[test]
fn json_names_each_findings_headline_and_elements() {
    let file = file(&folder(&model(&[4.0])), "--select BRP003");
    assert_eq!(file["findings"][0]["headline"], "Faces are not flat");
    assert_eq!(file["findings"][0]["elements"], json!(["0000000000000000000002"]));
    assert_eq!(
        file["elements"],
        json!({"0000000000000000000002": {"entity": "IfcWall", "name": "=1+1", "storey": null}})
    );
}

#[test]
fn json_counts_the_elements_beyond_its_cap() {
    let wall = |n| format!("#{n}=IFCWALL('{n:022}',$,$,$,$,#7,#12,$,$);");
    let walls = String::from_iter((1000..1120).map(wall));
    let model = model(&[4.0]).replace("DATA;", &format!("DATA;{walls}"));
    let finding = &file(&folder(&model), "--select BRP003")["findings"][0];
    assert_eq!(finding["elements"].as_array().unwrap().len(), 100);
    assert_eq!(finding["more_elements"], 21);
}

#[test]
fn a_users_rule_without_a_headline_gets_one() {
    let folder = folder(&model(&[0.0]));
    let rules = "
- { id: a, for: IfcWall, require: exists(Tag), message: the wall has no tag }
- { id: b, for: IfcWall, require: exists(Tag), message: '{self} has none', title: A wall has a tag }
- { id: c, for: IfcWall, require: exists(Tag), message: '{self} has none' }";
    folder.write("house/tags.yaml", rules);
    let file = file(&folder, "--rules house --select custom");
    let headlines = file["findings"].as_array().unwrap().iter().map(|it| &it["headline"]);
    assert_eq!(
        Vec::from_iter(headlines),
        ["The wall has no tag", "Not met: A wall has a tag", "Not met: c"]
    );
}

#[test]
fn a_workbook_has_a_row_for_each_element_and_cause_and_no_formula() {
    let folder = folder(&model(&[4.0, 40.0, 0.001]));
    check(&folder, "--select BRP003 --output m.xlsx");
    let bytes = fs::read(folder.path("m.xlsx")).unwrap();
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut part = |name| {
        let mut text = String::new();
        archive.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    };
    let elements = part("xl/worksheets/sheet2.xml");
    assert!(elements.contains(r#"<autoFilter ref="A1:L3""#), "{elements}");
    assert!(!elements.contains("<f>"), "{elements}");
    assert!(part("xl/sharedStrings.xml").contains("<t>=1+1</t>"));
}
