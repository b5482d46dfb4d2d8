//! `--with`, as a user runs it in `geometry` and `diff`, and goldens with data in `test`.

use rstest::{fixture, rstest};
use serde_json::json;

use crate::support::Folder;

const CABIN: &str = include_str!("models/cabin.ifc");
const MOVED: &str = "wall Back: Level 0 -> Level 1";

fn changed() -> String {
    CABIN.replace("(#29),#14", "(#29),#15").replace("$,$,(#62)", "$,$,$")
}

#[fixture]
fn folder() -> Folder {
    let folder = Folder::with("cabin.ifc", CABIN);
    folder.write("new.ifc", changed());
    folder
}

#[rstest]
fn without_an_aspect_the_summary_says_what_was_left_out(folder: Folder) {
    let run = folder.run("diff cabin.ifc new.ifc");
    assert_eq!(run.status, 0);
    assert!(run.out.contains("Only shapes were compared"), "{}", run.out);
}

#[rstest]
fn a_golden_is_compared_on_what_it_holds(folder: Folder) {
    folder.run("geometry cabin.ifc --with structure --output cabin.golden");
    let run = folder.run("diff cabin.golden new.ifc");
    assert_eq!(run.status, 1);
    assert!(run.out.starts_with(MOVED), "{}", run.out);
    assert!(!run.out.contains("Pset_WallCommon"), "{}", run.out);
}

#[rstest]
#[case("diff shapes.golden cabin.ifc --with colours", "shapes.golden was written without colours")]
#[case("diff cabin.ifc some.golden --with materials", "--with materials,structure`")]
#[case("diff some.golden shapes.golden", "shapes.golden was written without structure")]
#[case("diff cabin.ifc cabin.ifc --with color", "colours")]
fn an_aspect_that_is_not_there_is_an_error(
    folder: Folder,
    #[case] arguments: &str,
    #[case] cause: &str,
) {
    folder.run("geometry cabin.ifc --output shapes.golden");
    folder.run("geometry cabin.ifc --with structure --output some.golden");
    let run = folder.run(arguments);
    assert_eq!(run.status, 2);
    assert!(run.err.contains(cause), "{}", run.err);
}

#[rstest]
#[case("structure", 1)]
#[case("structure,properties", 0)]
fn changes_of_data_can_be_accepted(folder: Folder, #[case] accepted: &str, #[case] status: i32) {
    let run = folder.run(&format!("diff cabin.ifc new.ifc --with all --accept {accepted}"));
    assert_eq!(run.status, status);
    assert!(run.out.contains("1 in structure (accepted)"), "{}", run.out);
}

#[rstest]
fn json_lists_each_object_under_its_cause(folder: Folder) {
    let json = folder.run("diff cabin.ifc new.ifc --with properties --format json").json();
    let first = &json["differences"][0];
    assert_eq!(json["aspects"], json!(["properties"]));
    assert_eq!(first["change"], "properties");
    assert_eq!(first["message"], "wall Back: lost Pset_WallCommon");
    assert_eq!(first["cause"], 0);
    assert_eq!(first["old"]["global_id"], "0cabin0000000000000029");
}

#[rstest]
fn the_page_shows_data_as_text(folder: Folder) {
    folder.write("new.ifc", changed().replace("the lake", "<script>x"));
    let page = folder.run("diff cabin.ifc new.ifc --with all --format html").out;
    assert!(page.contains("Level 0 -&gt; Level 1"));
    assert!(page.contains("2 walls and 1 wall type lost Pset_WallCommon"));
    assert!(!page.contains("<script>x"));
}

#[rstest]
fn geometry_gives_the_data_as_json(folder: Folder) {
    let json = folder.run("geometry cabin.ifc --with properties --format json").json();
    let back = json["objects"].as_array().unwrap().iter().find(|it| it["name"] == "Back").unwrap();
    let length = back["facts"].as_array().unwrap().iter().find(|it| it["set"] == "Qto").unwrap();
    assert_eq!(
        length["values"],
        json!([{ "value": 4.0, "unit": "m", "type": "IfcLengthMeasure" }])
    );
}

#[rstest]
fn no_golden_is_written_of_data_that_cannot_be_read(folder: Folder) {
    folder.write("bad.ifc", CABIN.replace("'FireRating',$", "'FireRating' $"));
    let run = folder.run("geometry bad.ifc --with properties --output bad.golden");
    assert_eq!(run.status, 1);
    assert!(run.err.contains("cannot be read"), "{}", run.err);
    assert!(!folder.path("bad.golden").exists());
}

#[rstest]
#[case::sound("")]
#[case::spoilt_by_a_merge("<<<<<<< HEAD\n")]
fn a_test_compares_the_data_and_blessing_keeps_it(folder: Folder, #[case] litter: &str) {
    let golden = |model| folder.run(&format!("geometry {model} --with structure")).out;
    folder.write("cabin.case.yaml", "format_version: 1\nselect: [syntax]\ngolden: true\n");
    folder.write("cabin.golden", golden("cabin.ifc"));
    assert_eq!(folder.run("test cabin.ifc").status, 0);

    folder.write("cabin.ifc", changed());
    let run = folder.run("test cabin.ifc");
    assert_eq!(run.status, 1);
    assert!(run.out.contains(MOVED), "{}", run.out);

    folder.write("cabin.golden", folder.read("cabin.golden") + litter);
    assert_eq!(folder.run("test cabin.ifc --bless").status, 0);
    assert_eq!(folder.read("cabin.golden"), golden("new.ifc"));
}

#[rstest]
fn the_manual_shows_what_the_command_prints(folder: Folder) {
    let run = folder.run("diff cabin.ifc new.ifc --with properties,structure");
    assert!(include_str!("../docs/data.md").contains(&run.out), "it should show:\n{}", run.out);
}

#[rstest]
fn a_case_file_asks_for_aspects_and_accepts_their_changes(folder: Folder) {
    let case = |keys: &str| {
        folder.write("cabin.case.yaml", format!("format_version: 2\nselect: [syntax]\n{keys}"));
        folder.run("test cabin.ifc")
    };
    assert!(case("with: [structure]").out.contains("cabin.golden is missing"));
    folder.run("geometry cabin.ifc --output cabin.golden");
    assert!(case("with: [structure]").out.contains("was written without structure"));
    assert_eq!(folder.run("test cabin.ifc --bless").status, 0);
    assert_eq!(case("with: [structure]").status, 0);

    folder.write("cabin.ifc", changed());
    let run = case("with: [structure]");
    assert!(run.out.contains("data change: wall Back: Level 0 -> Level 1"), "{}", run.out);
    assert_eq!(run.status, 1);
    assert_eq!(case("with: [structure]\naccept: [structure]").status, 0);
}
