//! The page, the BCF archive, the workbook and the record of a delivery. `.ci/reports` also opens
//! them with other programs.

use std::collections::BTreeMap;
use std::io::Read;

use base64::prelude::{BASE64_STANDARD, Engine};
use rstest::rstest;

use super::models::{Block, Model, block, global_id};
use super::{FLOOR, WALL};
use crate::support::Folder;

const CHECK: &str = "check --together shell.ifc pipes.ifc ducts.ifc";
const MARKUP: &str = "</script><img src=x>";
const ROOF: Block = FLOOR.moved([0.0, 0.0, 3.2]).named("Roof");
/// It reaches into the floor.
const RISER: Block = block("IfcDuctSegment", "Riser", [3.0, 3.5, -0.08], [0.6, 0.6, 2.0]);
const SHELL: u8 = 1;
const PIPES: u8 = 2;

/// With its storey in a building, so that it conforms.
fn model(export: u8, blocks: &[Block]) -> String {
    let [building, of_project, of_building] = [901, 902, 903].map(|it| global_id(export, it));
    let records = format!(
        "DATA;#20=IFCBUILDING('{building}',$,'Hall',$,$,$,$,$,$,$,$,$);
        #21=IFCRELAGGREGATES('{of_project}',$,$,$,#1,(#20));
        #22=IFCRELAGGREGATES('{of_building}',$,$,$,#20,(#10));"
    );
    Model::of(export, blocks).text().replace("DATA;", &records)
}

/// Of eight, the first so many reach into the wall, and the rest stop short.
fn pipes(clashing: u8) -> String {
    let pipe = |place: u8| {
        let length = if place < clashing { 1.1 } else { 0.95 };
        block(
            "IfcPipeSegment",
            "Pipe",
            [0.5 + 0.8 * f64::from(place), -1.0, 1.0],
            [0.4, length, 0.4],
        )
    };
    model(PIPES, &Vec::from_iter((0..8).map(pipe)))
}

fn delivery() -> Folder {
    let folder = Folder::with("shell.ifc", model(SHELL, &[WALL.named(MARKUP), FLOOR, ROOF]));
    folder.write("pipes.ifc", pipes(8));
    folder.write("ducts.ifc", model(3, &[RISER]));
    folder
}

/// The markup of each topic, by its id.
fn topics(folder: &Folder, archive: &str) -> BTreeMap<String, String> {
    let files = folder.unzip(archive).into_iter();
    files
        .filter_map(|(path, text)| Some((path.strip_suffix("/markup.bcf")?.into(), text)))
        .collect()
}

/// The scenes of a page, unpacked.
fn scenes(page: &str) -> Vec<String> {
    let packed = page.split("data-scene=\"").skip(1).filter_map(|rest| rest.split('"').next());
    Vec::from_iter(packed.map(|packed| {
        let (bytes, mut json) = (BASE64_STANDARD.decode(packed).unwrap(), String::new());
        flate2::read::ZlibDecoder::new(&bytes[..]).read_to_string(&mut json).unwrap();
        json
    }))
}

#[test]
fn the_page_has_a_card_for_each_problem_and_one_scene_for_all_models() {
    let folder = delivery();
    folder.run(&format!("{CHECK} --output a.html"));
    let page = folder.read("a.html");
    let order = ["do not fit together", "<dt>Frame</dt>", "8 clashes", "<h2>Each model by itself"];
    assert!(order.map(|words| page.find(words).unwrap()).is_sorted());
    assert_eq!(page.matches("data-rule=\"coordination.clash\"").count(), 2);
    assert!(!page.contains(MARKUP));
    let [scene] = &scenes(&page)[..] else { panic!("not one scene") };
    assert!(["Roof", "Pipe", "Riser"].iter().all(|name| scene.contains(name)));
}

#[test]
fn the_scene_puts_each_model_into_the_shared_frame() {
    let core = |east: f64| {
        let on_map = |export, blocks: &[Block], east: f64| {
            Model { map: Some([1e3 + east, 2e3, 1.0, 0.0]), ..Model::of(export, blocks) }.text()
        };
        let folder = Folder::with("shell.ifc", on_map(SHELL, &[WALL, FLOOR], 0.0));
        folder.write("ducts.ifc", on_map(3, &[RISER.moved([-east, 0.0, 0.0])], east));
        folder.run("check --together shell.ifc ducts.ifc --output a.html");
        let scene: serde_json::Value =
            serde_json::from_str(&scenes(&folder.read("a.html"))[0]).unwrap();
        scene["core"].clone()
    };
    assert_eq!(core(12.0), core(0.0));
}

#[test]
fn a_misplaced_model_is_said_before_the_frame() {
    let folder = delivery();
    folder.write("ducts.ifc", model(3, &[RISER.moved([5000.0, 0.0, 0.0])]));
    folder.run(&format!("{CHECK} --output a.html"));
    let page = folder.read("a.html");
    let (opening, _) = page.split_once("<dt>Frame</dt>").unwrap();
    assert!(opening.split_once("notice bad misplaced").unwrap().1.contains("ducts.ifc"));
}

#[test]
fn a_package_has_of_other_models_only_what_clashes_with_its_own() {
    let folder = delivery();
    folder.run(&format!("{CHECK} --packages out --author Plumber=pipes.ifc"));
    let page = folder.read("out/Plumber/report.html");
    let archives = ["issues.bcf", "findings.xlsx"]
        .map(|name| String::from_iter(folder.unzip(&format!("out/Plumber/{name}")).into_values()));
    for text in [&page, &scenes(&page).concat()].into_iter().chain(&archives) {
        assert!(text.contains(&global_id(SHELL, 2)));
        for foreign in [&*global_id(SHELL, 3), &global_id(SHELL, 4), "Riser", "ducts.ifc"] {
            assert!(!text.contains(foreign), "{foreign}");
        }
    }
}

#[test]
fn a_topic_has_viewpoints_up_to_a_limit_and_lists_all_its_clashes() {
    let folder = delivery();
    folder.run(&format!("{CHECK} --select coordination --output a.bcf"));
    let topics = topics(&folder, "a.bcf");
    assert_eq!(topics.len(), 2);
    let markup = topics.values().find(|it| it.contains("<Filename>pipes.ifc")).unwrap();
    assert!(markup.contains("<Filename>shell.ifc") && !markup.contains(MARKUP));
    assert_eq!(markup.matches("<Viewpoints ").count(), 6);
    assert!(markup.contains("Of its 8 findings, the first 6 have"));
    assert!((2..10).all(|pipe| markup.contains(&global_id(PIPES, pipe))));
}

#[test]
fn a_topic_keeps_its_id_until_it_is_closed() {
    let folder = delivery();
    let check = format!("{CHECK} --select coordination --output a.bcf");
    folder.run(&format!("{check} --output 8.html"));
    let first = topics(&folder, "a.bcf");
    let (id, _) = first.iter().find(|(_, it)| it.contains("pipes.ifc")).unwrap();
    for (before, clashing, status) in [(8, 5, "Open"), (5, 0, "Closed")] {
        folder.write("pipes.ifc", pipes(clashing));
        folder.run(&format!("{check} --baseline {before}.html --output {clashing}.html"));
        let later = topics(&folder, "a.bcf");
        assert!(later.keys().eq(first.keys()));
        assert!(later[id].contains(&format!("TopicStatus=\"{status}\"")), "{}", later[id]);
        assert!(later[id].contains(&format!("{} fixed findings", before - clashing)));
    }
}

#[rstest]
#[case::clashes(8, "", "Open errors between the models")]
#[case::known_clashes(8, " --baseline last.html", "Open errors between the models")]
#[case::waived_clashes(8, " --waivers waivers.yaml", "Every error is waived")]
#[case::a_rule_left_out(8, " --ignore coordination.clash", "Not everything was checked")]
#[case::an_unreadable_model(0, " broken.ifczip", "Not everything was checked")]
#[case::no_clash(0, "", "No errors in 2 files")]
fn the_record_is_headed_by_how_the_delivery_fares(
    #[case] clashing: u8,
    #[case] flags: &str,
    #[case] heading: &str,
) {
    let folder = delivery();
    folder.write("pipes.ifc", pipes(clashing));
    folder.write("broken.ifczip", "PK\u{3}\u{4}");
    folder
        .write("waivers.yaml", "waivers: [{rule: coordination.clash, reason: Drilled, author: A}]");
    let check = "check --together shell.ifc pipes.ifc";
    folder.run(&format!("{check} --output last.html"));
    folder.run(&format!("{check}{flags} --acceptance record.html"));
    let record = folder.read("record.html");
    assert!(record.contains(&format!("<strong>{heading}</strong>")), "{record}");
    assert!(record.contains("Verdict and frame"));
}

#[test]
fn without_the_flag_the_page_says_nothing_of_a_delivery() {
    let folder = delivery();
    folder.run("check shell.ifc pipes.ifc --output a.html");
    let page = folder.read("a.html");
    assert!(!page.contains("<b>coordination</b>") && !page.contains("<dt>Frame</dt>"));
}
