//! `ifclint extract`, and the extracts of a scorecard.

use std::collections::BTreeSet;

use ifclint::{Extraction, Input, Validator};
use regex::Regex;
use rstest::rstest;

use crate::support::{FAULTY, Folder, RADIUS_RULE};

const WALL: &str = "1Xwc4CNdxbT7UyTJ8kjTg1";
const OTHER_WALL: &str = "1Xwc4CNdxbT7UyTJ8kjTg2";
const STAIR: &str = "1Xwc4CNdxbT7UyTJ8kjTg4";

/// Two walls of one type and style, one with an opening, and a stair of one flight.
const HOUSE: &str = r"ISO-10303-21;
HEADER;
/* Exported for Zebedee */
FILE_DESCRIPTION(('ViewDefinition [ReferenceView_V1.2]','Comment [Zebedee tender]'),'2;1');
FILE_NAME('D:\\Zebedee\\villa.ifc','2026-03-14T09:26:53',('Ada Zebedee'),('Zebedee Ltd'),'Zebedee kit','Zebedee - Modeller - 7.1','Zebedee');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#2=IFCUNITASSIGNMENT((#1));
#3=IFCCARTESIANPOINT((0.,0.,0.));
#4=IFCAXIS2PLACEMENT3D(#3,$,$);
#5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#4,$);
#6=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#5,$,.MODEL_VIEW.,$);
#7=IFCPROJECTEDCRS('EPSG:25832','Zebedee grid',$,$,$,$,#1);
#8=IFCMAPCONVERSION(#5,#7,691234.5,5334567.5,519.25,0.6,0.8,1.);
#9=IFCPROJECT('2wO2o5auD5PEY3Zwda3a3D',$,'Villa Zebedee',$,$,$,$,(#5),#2);
#10=IFCPOSTALADDRESS($,$,$,$,('Zebedee Lane 4'),$,'Zebedeeton',$,'80331',$);
#11=IFCCARTESIANPOINT((691234.5,5334567.5,519.25));
#12=IFCAXIS2PLACEMENT3D(#11,$,$);
#13=IFCLOCALPLACEMENT($,#12);
#14=IFCSITE('1H87JoBadNX33CgQJaSInh',$,'Zebedee plot',$,$,#13,$,$,.ELEMENT.,(48,8,13,771234),(11,34,31,882345),519.25,$,#10);
#15=IFCLOCALPLACEMENT(#13,#4);
#16=IFCBUILDING('15IULRb4VALvQx4YmoLLUn',$,'Zebedee house', /* Zebedee */ $,$,#15,$,$,.ELEMENT.,$,$,$);
#17=IFCRELAGGREGATES('34RYsorHPMsx9AEEUaG0PM',$,$,$,#9,(#14));
#18=IFCRELAGGREGATES('2xgVcf3tmsnOO6d34CAL30',$,$,$,#14,(#16));
#19=IFCRELCONTAINEDINSPATIALSTRUCTURE('2xgVcf3tmsnOO6d34CAL31',$,$,$,(#35,#45,#60),#16);
#20=IFCDIRECTION((0.,0.,1.));
#21=IFCRECTANGLEPROFILEDEF(.AREA.,'Zebedee section',$,4.,0.25);
#22=IFCWALLTYPE('2xgVcf3tmsnOO6d34CAL32',$,'Zebedee type',$,$,$,$,$,$,.SOLIDWALL.);
#23=IFCRELDEFINESBYTYPE('2xgVcf3tmsnOO6d34CAL33',$,$,$,(#35,#45),#22);
#24=IFCCOLOURRGB($,1.,0.,0.);
#25=IFCSURFACESTYLESHADING(#24,$);
#26=IFCSURFACESTYLE('Zebedee red',.BOTH.,(#25));
#27=IFCPRESENTATIONLAYERASSIGNMENT('Zebedee layer',$,(#33,#43),$);
#30=IFCLOCALPLACEMENT(#15,#4);
#31=IFCEXTRUDEDAREASOLID(#21,$,#20,3.);
#32=IFCSTYLEDITEM(#31,(#26),$);
#33=IFCSHAPEREPRESENTATION(#6,'Body','SweptSolid',(#31));
#34=IFCPRODUCTDEFINITIONSHAPE($,$,(#33));
#35=IFCWALL('1Xwc4CNdxbT7UyTJ8kjTg1',$,'Zebedee north',$,$,#30,#34,$,$);
#40=IFCLOCALPLACEMENT(#15,#4);
#41=IFCEXTRUDEDAREASOLID(#21,$,#20,2.);
#42=IFCSTYLEDITEM(#41,(#26),$);
#43=IFCSHAPEREPRESENTATION(#6,'Body','SweptSolid',(#41));
#44=IFCPRODUCTDEFINITIONSHAPE($,$,(#43));
#45=IFCWALL('1Xwc4CNdxbT7UyTJ8kjTg2',$,'Zebedee south',$,$,#40,#44,$,$);
#50=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);
#51=IFCEXTRUDEDAREASOLID(#50,$,#20,2.);
#52=IFCSHAPEREPRESENTATION(#6,'Body','SweptSolid',(#51));
#53=IFCPRODUCTDEFINITIONSHAPE($,$,(#52));
#54=IFCLOCALPLACEMENT(#30,#4);
#55=IFCOPENINGELEMENT('1Xwc4CNdxbT7UyTJ8kjTg3',$,$,$,$,#54,#53,$,.OPENING.);
#56=IFCRELVOIDSELEMENT('2xgVcf3tmsnOO6d34CAL34',$,$,$,#35,#55);
#60=IFCSTAIR('1Xwc4CNdxbT7UyTJ8kjTg4',$,'Zebedee stair',$,$,#64,$,$,$);
#61=IFCSTAIRFLIGHT('1Xwc4CNdxbT7UyTJ8kjTg5',$,'Zebedee flight',$,$,#63,$,$,$,$,$,$,$);
#62=IFCRELAGGREGATES('2xgVcf3tmsnOO6d34CAL35',$,$,$,#60,(#61));
#63=IFCLOCALPLACEMENT(#64,#4);
#64=IFCLOCALPLACEMENT(#15,#4);
#70=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('Zebedee 90'),$);
#71=IFCPROPERTYSET('2xgVcf3tmsnOO6d34CAL36',$,'Pset_WallCommon',$,(#70));
#72=IFCRELDEFINESBYPROPERTIES('2xgVcf3tmsnOO6d34CAL37',$,$,$,(#35,#45),#71);
#73=IFCPROPERTYSINGLEVALUE('Zebedee X',$,IFCREAL(691234.5),$);
#74=IFCPROPERTYSET('2xgVcf3tmsnOO6d34CAL38',$,'Zebedee survey',$,(#73));
#75=IFCRELDEFINESBYPROPERTIES('2xgVcf3tmsnOO6d34CAL39',$,$,$,(#35),#74);
#76=IFCMATERIAL('Zebedee brick',$,$);
#77=IFCRELASSOCIATESMATERIAL('2xgVcf3tmsnOO6d34CAL3A',$,$,$,(#22),#76);
ENDSEC;
END-ISO-10303-21;
";

fn house_with(old: &str, new: &str) -> Folder {
    assert!(HOUSE.contains(old), "{old}");
    Folder::with("house.ifc", HOUSE.replacen(old, new, 1))
}

/// Gives the extract, and what the command said.
fn extract(folder: &Folder, flags: &str) -> (String, String) {
    let run = folder.run(&format!("extract house.ifc --output small.ifc {flags}"));
    assert_eq!(run.status, 0, "{}", run.err);
    (folder.read("small.ifc"), run.out)
}

fn errors(folder: &Folder, name: &str) -> BTreeSet<String> {
    folder.run(&format!("check {name} --format json")).errors().into_iter().collect()
}

fn has_record(model: &str, number: u32) -> bool {
    model.contains(&format!("\n#{number}="))
}

fn strings(model: &str) -> BTreeSet<&str> {
    Regex::new("'[^']*'")
        .unwrap()
        .find_iter(model)
        .map(|it| it.as_str().trim_matches('\''))
        .collect()
}

fn volume(folder: &Folder, name: &str) -> f64 {
    let report = folder.run(&format!("geometry {name} --format json")).json();
    let walls =
        report["elements"].as_array().unwrap().iter().filter(|it| it["entity"] == "IfcWall");
    walls.map(|it| it["net"]["volume"].as_f64().unwrap()).next().unwrap()
}

#[test]
fn an_element_comes_with_what_it_needs_and_without_its_siblings() {
    let folder = Folder::with("house.ifc", HOUSE);
    let (small, said) = extract(&folder, &format!("--element {WALL}"));
    for needed in [6, 8, 14, 16, 22, 26, 27, 55, 70, 73, 76] {
        assert!(has_record(&small, needed), "#{needed}");
    }
    assert!(![42, 45, 60].into_iter().any(|other| has_record(&small, other)), "{small}");
    let changed = small.lines().filter(|line| !HOUSE.lines().any(|own| own == *line));
    assert_eq!(Vec::from_iter(changed.map(|line| &line[..3])), ["#19", "#23", "#27", "#72"]);
    assert_eq!(errors(&folder, "small.ifc"), BTreeSet::new());
    assert_eq!(volume(&folder, "small.ifc"), volume(&folder, "house.ifc"));
    assert!(said.contains("48 of 59 records, 1 element"), "{said}");
}

#[test]
fn several_elements_come_with_their_parts() {
    let folder = Folder::with("house.ifc", HOUSE);
    let (small, _) = extract(&folder, &format!("--element {OTHER_WALL},{STAIR}"));
    assert_eq!([35, 45, 60, 61].map(|it| has_record(&small, it)), [false, true, true, true]);
}

#[test]
fn a_big_shape_of_the_site_is_left_out() {
    let points = Vec::from_iter((0..2000).map(|it| format!("({it}.,0.)"))).join(",");
    let shape = format!(
        "#90=IFCCARTESIANPOINTLIST2D(({points}));\n#91=IFCINDEXEDPOLYCURVE(#90,$,$);\n\
         #92=IFCSHAPEREPRESENTATION(#5,'FootPrint','Curve2D',(#91));\n\
         #93=IFCPRODUCTDEFINITIONSHAPE($,$,(#92));\n\
         #14=IFCSITE('1H87JoBadNX33CgQJaSInh',$,'Zebedee plot',$,$,#13,#93"
    );
    let folder =
        house_with("#14=IFCSITE('1H87JoBadNX33CgQJaSInh',$,'Zebedee plot',$,$,#13,$", &shape);
    let (small, _) = extract(&folder, &format!("--element {WALL}"));
    assert!(has_record(&small, 14) && !small.contains("#93"), "{small}");
    assert!(has_record(&extract(&folder, "--element 1H87JoBadNX33CgQJaSInh").0, 90));
}

#[rstest]
#[case::header("('Ada Zebedee')", "$", 0)]
#[case::cut_off("ENDSEC;\nEND-ISO-10303-21;", "", 0)]
#[case::stray_text("#41=", "Zebedee was here;\n#41=", 0)]
#[case::geometry("#20,2.);\n#42", "#20,-2.);\n#42", 1)]
#[case::repeated_global_id(OTHER_WALL, WALL, 2)]
#[case::malformed_global_id(OTHER_WALL, "Zebedee-7", 1)]
#[case::repeated_number("#61=", "#45=IFCMATERIAL('Zebedee',$,$);\n#61=", 1)]
#[case::damaged("'Zebedee south'", "'Zebedee's south'", 1)]
#[case::unclosed_string("'Zebedee south'", "'Zebedee south", 1)]
#[case::bad_escape("'Zebedee south'", r"'C:\Zebedee\south'", 1)]
#[case::raw_text("'Zebedee south'", "'Zebedee Süd'", 1)]
#[case::other_script("'Zebedee south'", "'王'", 1)]
#[case::unknown_item("$,.OPENING.", "$,.Zebedee.", 1)]
#[case::unknown_class("#45=IFCWALL", "#45=IFCWAL", 1)]
#[case::shifted_site(".ELEMENT.,(48", "(48", 0)]
#[case::dangling("(#35,#45),#22", "(#35,#45,#99),#22", 1)]
#[case::two_owners("#40,#44,$,$", "#40,#34,$,$", 2)]
#[case::two_containers(
    "(#35,#45,#60),#16);",
    "(#35,#45,#60),#16);\n#99=IFCRELCONTAINEDINSPATIALSTRUCTURE('0xgVcf3tmsnOO6d34CAL31',$,$,$,(#45),#14);",
    1
)]
#[case::unknown_map("EPSG:25832", "EPSG:258321", 0)]
#[case::damaged_placement("#13=IFCLOCALPLACEMENT($,", "#13=IFCLOCALPLACEMENT($ ", 0)]
#[case::bad_latitude("(48,8,13", "(48,68,13", 0)]
fn each_fault_survives_and_tells_nothing(
    #[case] old: &str,
    #[case] new: &str,
    #[case] walls: usize,
) {
    let folder = house_with(old, new);
    let before = errors(&folder, "house.ifc");
    assert!(!before.is_empty());
    for (rule, flag) in before.iter().flat_map(|rule| [(rule, ""), (rule, " --anonymise")]) {
        let (small, _) = extract(&folder, &format!("--rule {rule}{flag}"));
        let after = errors(&folder, "small.ifc");
        assert!(after.contains(rule) && after.is_subset(&before), "{rule}{flag}: {after:?}");
        assert!(small.matches("IFCWALL(").count() <= walls && !has_record(&small, 60), "{small}");
        for secret in ["ebedee", "691234", "5334567", "519.25", "771234", "25832", "1Xwc4CN", "王"]
        {
            assert!(flag.is_empty() || !small.contains(secret), "{secret} in {small}");
        }
    }
}

#[test]
fn only_the_standard_s_names_are_left_and_the_shape_is_the_same() {
    let folder = Folder::with("house.ifc", HOUSE);
    let (small, said) = extract(&folder, &format!("--element {WALL} --anonymize"));
    let left = Vec::from_iter(strings(&small).intersection(&strings(HOUSE)).copied());
    let view = "ViewDefinition [ReferenceView_V1.2]";
    assert_eq!(
        left,
        ["2;1", "Body", "FireRating", "IFC4", "Model", "Pset_WallCommon", "SweptSolid", view]
    );
    for secret in ["ebedee", "/*", "691234", "5334567", "519.25", "(48,", "882345", "0.6,0.8"] {
        assert!(!small.contains(secret), "{secret} in {small}");
    }
    assert!(said.contains("No text of the original is left"), "{said}");
    assert_eq!(errors(&folder, "small.ifc"), BTreeSet::new());
    assert!((volume(&folder, "small.ifc") - volume(&folder, "house.ifc")).abs() < 1e-9);
}

#[rstest]
#[case::a_standard_name_in_a_custom_set("'Zebedee X'", "'Width'", "691234")]
#[case::a_cost("IFCLABEL('Zebedee 90')", "IFCMONETARYMEASURE(98765.)", "98765")]
#[case::a_second_offset(
    "#15=IFCLOCALPLACEMENT(#13,#4);",
    "#15=IFCLOCALPLACEMENT(#13,#91);#90=IFCCARTESIANPOINT((4512.25,5412.75,0.));#91=IFCAXIS2PLACEMENT3D(#90,$,$);",
    "5412"
)]
fn a_telling_number_is_hidden(#[case] old: &str, #[case] new: &str, #[case] secret: &str) {
    let (small, _) = extract(&house_with(old, new), &format!("--element {WALL} --anonymise"));
    assert!(!small.contains(secret), "{small}");
}

#[test]
fn an_opening_moves_with_its_host() {
    let placed = |number: u32, x: f64| {
        let (point, axes) = (number + 100, number + 200);
        format!(
            "#{number}=IFCLOCALPLACEMENT($,#{axes});#{point}=IFCCARTESIANPOINT(({x:.1},0.,0.));\
             #{axes}=IFCAXIS2PLACEMENT3D(#{point},$,$);"
        )
    };
    for x in [99.5, 1499.5, 4499.5] {
        let model = HOUSE.replace("#30=IFCLOCALPLACEMENT(#15,#4);", &placed(30, x));
        let model = model.replace("#54=IFCLOCALPLACEMENT(#30,#4);", &placed(54, x + 1.0));
        let folder = Folder::with("house.ifc", model);
        extract(&folder, &format!("--element {WALL} --anonymise"));
        assert!((volume(&folder, "small.ifc") - 2.5).abs() < 1e-9);
    }
}

#[test]
fn a_text_that_a_user_s_rule_needs_is_kept_and_listed() {
    let folder = Folder::with("house.ifc", HOUSE);
    folder.write(
        "rules/own.yaml",
        "
- id: no-south
  title: No wall faces south
  for: IfcWall
  require: Name != 'Zebedee south'
  message: the wall faces south
  help: Turn it.
",
    );
    let (small, said) = extract(&folder, "--rule no-south --rules rules --anonymise");
    assert_eq!(small.matches("Zebedee").count(), 1, "{small}");
    assert!(
        small.contains("'Zebedee south'") && said.ends_with(":\n  'Zebedee south'\n"),
        "{said}"
    );
}

#[test]
fn the_cut_widens_to_what_a_finding_does_not_point_at() {
    let folder = Folder::with("house.ifc", HOUSE);
    folder.write(
        "rules/own.yaml",
        "
- id: one-wall-each
  title: A type has one wall
  for: IfcWallType
  schemas: [IFC4]
  require: all(count(it.RelatedObjects) < 2 for it in Types)
  message: the type has several walls
  help: Copy it.
",
    );
    let (small, _) = extract(&folder, "--rule one-wall-each --rules rules");
    assert_eq!([35, 45, 60].map(|it| has_record(&small, it)), [true, true, false]);
}

#[rstest]
#[case("--rule OJT01 --output small.ifc", "did you mean `OJT001`?")]
#[case("--rule OJT001 --output small.ifc", "house.ifc has no finding of OJT001")]
#[case("--element nobody --output small.ifc", "has the GlobalId \"nobody\"")]
#[case("--element 1Xwc4CNdxbT7UyTJ8kjTg1 --output ./house.ifc", "an input")]
#[case("--element 1Xwc4CNdxbT7UyTJ8kjTg1 --output small.ifcxml", "written as STEP")]
#[case("--element 1Xwc4CNdxbT7UyTJ8kjTg1 --output ifclint.yaml", "written as STEP")]
#[case("--output small.ifc", "--rule")]
fn a_refusal_says_why_and_writes_nothing(#[case] flags: &str, #[case] reason: &str) {
    let folder = Folder::with("house.ifc", HOUSE);
    let run = folder.run(&format!("extract house.ifc {flags}"));
    assert!(run.status == 2 && run.err.contains(reason), "{}", run.err);
    assert_eq!(
        (folder.names(), folder.read("house.ifc")),
        (vec!["house.ifc".into()], HOUSE.into())
    );
}

#[test]
fn a_damaged_element_is_found_by_its_global_id() {
    let folder = house_with("'Zebedee south'", "'Zebedee's south'");
    let (small, _) = extract(&folder, &format!("--element {OTHER_WALL}"));
    assert_eq!([35, 41, 45].map(|it| has_record(&small, it)), [false, true, true]);
}

#[test]
fn xml_gives_step_unless_the_fault_is_in_the_xml() {
    let xml = format!(
        r#"<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2">
        <IfcWall id="i1" GlobalId="{WALL}" Name="Süd"/><IfcWall id="i2" GlobalId="{OTHER_WALL}" Colour="red"/>
        </ifcXML>"#
    );
    let folder = Folder::with("house.ifc", xml);
    let (small, _) = extract(&folder, &format!("--element {WALL}"));
    assert!(
        small.starts_with("ISO-10303-21;") && small.contains(WALL) && !small.contains(OTHER_WALL)
    );
    let run = folder.run("extract house.ifc --rule schema.unknown-attribute --output none.ifc");
    assert!(run.status == 2 && run.err.contains("cannot hold this fault"), "{}", run.err);
    assert!(!folder.path("none.ifc").exists());
}

#[test]
fn archives_are_written_and_read() {
    let folder = Folder::with("house.ifc", HOUSE);
    let (plain, _) = extract(&folder, &format!("--element {WALL}"));
    folder.run(&format!("extract house.ifc --element {WALL},{STAIR} --output two.ifczip"));
    assert!(std::fs::read(folder.path("two.ifczip")).unwrap().starts_with(b"PK"));
    folder.write("small.ifc", "anything");
    folder.run(&format!("extract two.ifczip --element {WALL} --output small.ifc"));
    assert_eq!(folder.read("small.ifc"), plain);
}

#[test]
fn the_library_keeps_one_of_the_elements_at_fault() {
    let validator = Validator::new().unwrap();
    let extract =
        validator.extract(Input::bytes("frame", FAULTY), &Extraction::rule(RADIUS_RULE)).unwrap();
    assert_eq!(extract.elements(), 1);
    let report = validator.check_bytes(extract.bytes()).unwrap();
    assert!(report.findings().any(|it| it.rule() == RADIUS_RULE && it.instance() == Some(30)));
}

#[test]
fn a_scorecard_links_an_extract_for_each_fault() {
    let folder = house_with(OTHER_WALL, "Zebedee-7");
    let flags = "-o out/card.json -o out/card.html -o out/card.md --extracts out/small --anonymise";
    assert_eq!(folder.run(&format!("scorecard house.ifc {flags}")).status, 1);
    let card: serde_json::Value = serde_json::from_str(&folder.read("out/card.json")).unwrap();
    let fault = &card["exporters"][0]["faults"][0];
    let path = fault["extract"]["path"].as_str().unwrap();
    assert!(errors(&folder, &format!("out/{path}")).contains(fault["rule"].as_str().unwrap()));
    assert!(!folder.read(&format!("out/{path}")).contains("Zebedee"));
    assert!(folder.read("out/card.md").contains(&format!("]({path})")));
    assert!(folder.read("out/card.html").contains("Extract: <a href=\"small"));
    let again = folder.run("scorecard out --extracts out/small");
    assert!(again.status == 2 && again.err.contains("the folder of the input"), "{}", again.err);
}
