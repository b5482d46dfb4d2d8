//! Data and `--with`, as a user runs them in `geometry`, `diff` and `test`.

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
#[case("", 1, "Data of 12 objects compared.\n")]
#[case(" --with none", 0, "Only shapes were compared, and no data.\n")]
#[case(" --with colours,tasks", 0, "Of the data, all but colours and tasks was left out.\n")]
fn all_is_compared_or_else_named(
    folder: Folder,
    #[case] flags: &str,
    #[case] status: i32,
    #[case] end: &str,
) {
    folder.run("geometry cabin.ifc --output cabin.golden");
    for old in ["cabin.ifc", "cabin.golden"] {
        let run = folder.run(&format!("diff {old} new.ifc{flags}"));
        assert!(run.status == status && run.out.ends_with(end), "{}", run.out);
    }
}

#[rstest]
fn two_goldens_are_compared_on_what_both_hold(folder: Folder) {
    folder.run("geometry cabin.ifc --with structure --output some.golden");
    folder.run("geometry new.ifc --output all.golden");
    let json = folder.run("diff some.golden all.golden --format json").json();
    assert_eq!(
        (&json["aspects"], &json["not_compared"][0]),
        (&json!(["structure"]), &json!("properties"))
    );
    assert_eq!(json["differences"].as_array().unwrap().len(), 1);
}

#[rstest]
#[case::as_it_was("")]
#[case::with_all("with: [all]\n")]
fn an_older_golden_says_what_it_lacks_until_it_is_blessed(folder: Folder, #[case] key: &str) {
    folder.write("cabin.case.yaml", format!("format_version: 3\nselect: [syntax]\n{key}"));
    folder.write("cabin.golden", include_str!("stored/cabin-3.golden"));
    let run = folder.run("test cabin.ifc");
    assert!(
        run.status == 0 && run.out.contains("Not compared, since the golden is from an earlier"),
        "{}",
        run.out
    );
    assert!(run.out.contains("Not all was compared in 1 case"), "{}", run.out);
    assert!(folder.run("diff cabin.golden new.ifc").out.contains(MOVED));

    folder.run("geometry cabin.ifc --output new.golden");
    assert_eq!(folder.run("diff cabin.golden new.golden").status, 0);
    assert_eq!(folder.run("test cabin.ifc --bless").status, 0);
    assert_eq!(folder.read("cabin.golden"), folder.read("new.golden"));
    assert!(!folder.run("test cabin.ifc").out.contains("NOTE"));
}

#[rstest]
#[case::unsaid("", true)]
#[case::declined("golden: false\n", false)]
fn a_case_without_a_golden_says_so(folder: Folder, #[case] key: &str, #[case] is_written: bool) {
    folder.write("cabin.case.yaml", format!("format_version: 3\nselect: [syntax]\n{key}"));
    let run = folder.run("test cabin.ifc");
    assert!(
        run.status == 0
            && run.out.contains(
                "NOTE on cabin.ifc
  There is no golden"
            ),
        "{}",
        run.out
    );
    folder.run("test cabin.ifc --bless");
    assert_eq!(folder.path("cabin.golden").exists(), is_written);
}

#[rstest]
fn a_narrowed_run_gives_a_new_case_its_aspects(folder: Folder) {
    folder.run("test cabin.ifc --bless --with none");
    assert!(folder.read("cabin.case.yaml").contains("with: [none]\n"));
    folder.write("cabin.ifc", CABIN.replace("REI 90", "REI 30"));
    let run = folder.run("test cabin.ifc");
    assert!(run.status == 0 && run.out.contains("Only shapes were compared"), "{}", run.out);
}

#[rstest]
fn broken_data_does_not_cost_a_new_case_its_shapes(folder: Folder) {
    folder.write("bad.ifc", CABIN.replace("'Rooms',(#71)", "'Rooms',(#72)"));
    let run = folder.run("test bad.ifc --bless");
    assert!(run.status == 0 && run.out.contains("The golden leaves out data"), "{}", run.out);
    assert_eq!(folder.read("bad.golden"), folder.run("geometry bad.ifc --with none").out);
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
#[case("diff cabin.ifc some.golden --with materials", "some.golden was written without materials")]
#[case(
    "diff some.golden shapes.golden --with structure",
    "shapes.golden was written without structure"
)]
#[case("diff cabin.ifc cabin.ifc --with color", "colours")]
fn an_aspect_that_is_not_there_is_an_error(
    folder: Folder,
    #[case] arguments: &str,
    #[case] cause: &str,
) {
    folder.run("geometry cabin.ifc --with none --output shapes.golden");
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
fn a_test_compares_the_data_and_blessing_completes_it(folder: Folder, #[case] litter: &str) {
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
    assert_eq!(folder.read("cabin.golden"), folder.run("geometry new.ifc").out);
}

#[rstest]
fn the_manual_shows_what_the_command_prints(folder: Folder) {
    let run = folder.run("diff cabin.ifc new.ifc");
    assert!(include_str!("../docs/data.md").contains(&run.out), "it should show:\n{}", run.out);
}

#[rstest]
fn a_case_file_asks_for_aspects_and_accepts_their_changes(folder: Folder) {
    let case = |keys: &str| {
        folder.write("cabin.case.yaml", format!("format_version: 2\nselect: [syntax]\n{keys}"));
        folder.run("test cabin.ifc")
    };
    assert!(case("with: [structure]").out.contains("cabin.golden is missing"));
    folder.run("geometry cabin.ifc --with none --output cabin.golden");
    assert!(case("with: [structure]").out.contains("was written without structure"));
    assert_eq!(folder.run("test cabin.ifc --bless").status, 0);
    assert_eq!(case("with: [structure]").status, 0);

    folder.write("cabin.ifc", changed());
    let run = case("with: [structure]");
    assert!(run.out.contains("data change: wall Back: Level 0 -> Level 1"), "{}", run.out);
    assert_eq!(run.status, 1);
    assert_eq!(case("with: [structure]\naccept: [structure]").status, 0);
}
