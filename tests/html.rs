//! The HTML reports, as far as they can be judged without a browser.

use rstest::rstest;
use serde_json::Value;

use crate::support::{FRAME, Folder, Run, ifclint};

const NAMES: &str = include_str!("models/names.ifc");
const SELECT: &str = "--select IfcRoundedRectangleProfileDef.*,SWE001,profile";

fn page(model: &str, flags: &str) -> String {
    Folder::with("a.ifc", model).run(format!("check a.ifc --format html {flags}").trim()).out
}

fn data(page: &str) -> Value {
    let (_, rest) = page.split_once(r#"id="data">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn stills(page: &str) -> usize {
    page.matches(r#"<img src="data:image/png;base64,"#).count()
}

#[rstest]
#[case("'20100326_1700'", "'Revit'", Some("Written by Revit 2011"))]
#[case("''", "''", None)]
fn the_page_names_the_program_and_not_its_build(
    #[case] system: &str,
    #[case] application: &str,
    #[case] expected: Option<&str>,
) {
    let records = format!(
        "DATA;\n#900=IFCAPPLICATION(#901,'2011',{application},'R');\n\
         #901=IFCORGANIZATION($,'',$,$,$);\n"
    );
    let model = NAMES.replace("'ifclint','ifclint - tests - 1'", &format!("'',{system}"));
    let page = page(&model.replace("DATA;\n", &records), SELECT);
    assert_eq!(page.split(" · ").find(|part| part.starts_with("Written by")), expected);
}

#[test]
fn names_stay_text() {
    let page = page(&NAMES.replace("'Names'", "'<img src=project>'"), SELECT);
    assert_eq!(page.matches("<img").count(), stills(&page));
    assert_eq!(page.matches("</script>").count(), 3);
    let texts = data(&page)["texts"].as_array().unwrap().clone();
    let markup = "</script><img src=x onerror=alert(1)>";
    for name in [markup, "Stütze Süd, groß", "Poteau d'entrée", "柱子"] {
        assert!(texts.contains(&name.into()), "{name}");
    }
    let drawings = texts.iter().filter_map(Value::as_str).filter(|it| it.starts_with("<svg"));
    assert_eq!(drawings.filter(|it| !it.contains("<img")).count(), 3);
}

#[rstest]
#[case::a_radius_that_does_not_fit(NAMES.into(), ">corner radius 60 mm<")]
#[case::a_crossing(NAMES.into(), "<circle")]
#[case::a_labelled_dimension(NAMES.into(), ">top offset 80 mm<")]
#[case::no_shape(NAMES.replace("200.,100.,60.", "-200.,100.,60."), "No drawing: ")]
fn a_profile_finding_is_drawn(#[case] model: String, #[case] expected: &str) {
    assert!(data(&page(&model, SELECT)).to_string().contains(expected));
}

#[rstest]
#[case::sound(FRAME, "", "<strong>Conforms to IFC4")]
#[case::partly_checked(FRAME, "--select syntax", ">not checked<")]
#[case::faulty(NAMES, SELECT, "<strong>Does not conform to IFC4</strong>")]
#[case::empty("", "", "<strong>Cannot be checked as IFC")]
fn the_verdict_claims_no_more_than_was_checked(
    #[case] model: &str,
    #[case] flags: &str,
    #[case] expected: &str,
) {
    assert!(page(model, flags).contains(expected));
}

#[test]
fn files_share_their_causes_and_an_unreadable_one_fails() {
    let folder = Folder::with("a.ifc", NAMES);
    folder.write("b.ifc", NAMES);
    let page = folder.run(&format!("check a.ifc lost.ifc b.ifc --format html {SELECT}")).out;
    assert!(page.contains("2 of 3 files do not conform"));
    assert!(page.contains("cannot read lost.ifc"));
    assert_eq!(page.matches(r#"<span class="count">2 findings<"#).count(), 3);
}

#[test]
fn one_diff_writes_its_summary_and_several_files() {
    let folder = Folder::with("old.ifc", NAMES);
    folder.write("new.ifc", NAMES.replace("20000.,8000.", "20100.,8000."));
    let run = folder.run("diff old.ifc new.ifc --output diff.html --output diff.json");
    assert_eq!(run.status, 1);
    assert!(run.out.contains("1 moved"));
    assert!(folder.read("diff.json").contains("\"moved\""));
    let page = folder.read("diff.html");
    assert!(page.contains(r#"<g class="old""#));
    assert!(page.contains(r#"<g class="new""#));
    assert!(page.contains("&lt;img"));
    assert_eq!(page.matches("<img").count(), stills(&page));
}

#[test]
fn each_cause_has_a_still_and_the_page_is_the_same_every_time() {
    let first = page(NAMES, SELECT);
    assert_eq!(stills(&first), 3);
    assert!(first == page(NAMES, SELECT));
}

#[test]
fn a_page_with_nothing_to_show_has_no_view() {
    assert!(!page(FRAME, "").contains("<canvas"));
}

#[test]
fn a_certificate_shows_an_exporters_name_as_text() {
    let suite = concat!(env!("CARGO_MANIFEST_DIR"), "/corpus/certification/profiles");
    let folder =
        Folder::with("exports/circle.ifc", NAMES.replace("ifclint - tests", "<img src=x>"));
    let mut command = ifclint(&folder.path(""), "certify --format html");
    let page = Run::of(command.args([suite, "exports"])).out;
    assert!(page.contains("<h1>&lt;img src=x&gt; 1, via ifclint</h1>"));
    assert!(!page.contains("<img"));
    assert!(page.contains("<strong>Not passed"));
}
