//! Every format shows the statuses apart, the new first.

use std::collections::BTreeMap;

use rstest::{fixture, rstest};

use super::{CHECK, ROW, Wall, global_id, model, recorded, wall};
use crate::support::Folder;

/// `described` is new for D, known for A and waived for B. `thick` is fixed.
#[fixture]
fn revised() -> Folder {
    let [a, b, c] = ROW;
    let folder = recorded(&model(1, &[a, b, c.described().thin()]));
    folder.write("m.ifc", model(2, &[a, b, c.described(), wall("D", 9000)]));
    let element = global_id(2, 2);
    let waiver =
        format!("{{rule: described, element: {element}, reason: To be razed, author: Client}}");
    folder.write("w.yaml", format!("waivers: [{waiver}]"));
    folder
}

fn report(folder: &Folder, flags: &str) -> String {
    let run = folder.run(&format!("{CHECK} m.ifc --baseline k.json --waivers w.yaml {flags}"));
    assert_eq!(run.status, 1, "{}", run.err);
    run.out
}

fn assert_in_order(text: &str, parts: &[&str]) {
    let mut rest = text;
    for part in parts {
        rest =
            rest.split_once(part).unwrap_or_else(|| panic!("no {part:?} in its place in {text}")).1;
    }
}

#[rstest]
#[case("text", &["New since the baseline: 1 finding", "\"D\"", "Known from", "Waived:", "To be razed", "Fixed since", "1 × thick"])]
#[case("concise", &["error described: IfcWall \"D\"", "known described: IfcWall \"A\"", "waived described: IfcWall \"B\"", "fixed 1 × thick"])]
#[case("json", &[r#""status": "new""#, r#""status": "known""#, r#""status": "waived""#, "To be razed", r#""rule": "thick""#])]
#[case("junit", &["<failure", "known: 1 ×", "waived: 1 ×", "To be razed", "fixed: 1 × thick"])]
#[case("github", &["::error ", "::notice ", "known: 1 ×", "fixed: 1 × thick"])]
#[case("sarif", &[r#""status": "known""#, r#""status": "fixed""#, r#""baselineState": "new""#])]
#[case("html", &["New since the baseline", "Known from the baseline", "Waived", "To be razed", "Fixed since the baseline", "Walls are thin"])]
fn the_new_come_first(revised: Folder, #[case] format: &str, #[case] parts: &[&str]) {
    assert_in_order(&report(&revised, &format!("--format {format}")), parts);
}

#[rstest]
fn the_verdict_counts_each_status(revised: Folder) {
    let counts = "1 new error, 0 new warnings, 1 known finding, 1 waived finding, 1 fixed finding";
    assert!(report(&revised, "--format concise").trim_end().ends_with(counts));
}

#[rstest]
fn only_what_is_new_opens_an_alert(revised: Folder) {
    let sarif: serde_json::Value =
        serde_json::from_str(&report(&revised, "--format sarif")).unwrap();
    assert_eq!(sarif["runs"][0]["results"].as_array().unwrap().len(), 1);
}

#[test]
fn a_rule_with_known_findings_alone_is_skipped_and_not_passed() {
    let run = recorded(&model(1, &ROW)).check(
        "m.ifc",
        &model(2, &ROW),
        "--baseline k.json --format junit",
    );
    assert!(
        run.out.contains(r#"<skipped message="known: 3 × Walls are not described""#),
        "{}",
        run.out
    );
}

/// The markup of each, by its id.
fn topics(
    folder: &Folder,
    name: &str,
    export: u8,
    walls: &[Wall],
    flags: &str,
) -> BTreeMap<String, String> {
    folder.check(name, &model(export, walls), format!("-o a.bcf {flags}").trim_end());
    folder.unzip("a.bcf").into_iter().filter(|(path, _)| path.ends_with("markup.bcf")).collect()
}

#[test]
fn a_topic_keeps_its_id_from_week_to_week_and_is_closed_once_it_is_fixed() {
    let [a, b, c] = ROW;
    let folder = recorded(&model(1, &[a.thin(), b, c]));
    let first = topics(&folder, "m.ifc", 1, &[a.thin(), b, c], "");
    let second = topics(&folder, "m-2.ifc", 2, &[a.thin(), b, c], "--baseline k.json -o 2.json");
    let third = topics(&folder, "m-3.ifc", 3, &[a, b, c.described()], "--baseline 2.json");
    assert_eq!(first.len(), 2);
    assert!(first.keys().eq(second.keys()) && first.keys().eq(third.keys()));
    assert!(
        second.values().all(|it| it.contains(r#"TopicStatus="Open""#) && it.contains(">known<"))
    );

    let topic = |title| third.values().find(|it| it.contains(title)).unwrap();
    assert_in_order(topic("are thin"), &[r#"TopicStatus="Closed""#, "<ModifiedDate>2027-01-03"]);
    let parts = [r#"TopicStatus="Open""#, "2 known findings", "1 fixed finding", &global_id(3, 3)];
    assert_in_order(topic("are not described"), &parts);
}

#[test]
fn a_topic_whose_rule_did_not_run_is_not_closed() {
    let walls = ROW.map(Wall::thin);
    let all = topics(
        &recorded(&model(1, &walls)),
        "m.ifc",
        2,
        &walls,
        "--baseline k.json --ignore thick",
    );
    assert!(all.len() == 1 && all.values().all(|it| !it.contains("Closed")));
}

#[test]
fn namesakes_in_two_folders_do_not_close_each_others_topics() {
    let folder = recorded(&model(1, &ROW));
    folder.write("a/m.ifc", model(1, &ROW));
    folder.check("b/m.ifc", &model(1, &ROW), "a -o 1.json");
    let of_a = topics(&folder, "a/m.ifc", 1, &ROW, "--baseline 1.json");
    let of_b = topics(&folder, "b/m.ifc", 1, &ROW.map(Wall::described), "--baseline 1.json");
    assert!(of_b.len() == 1 && of_b.values().all(|it| it.contains("Closed")));
    assert!(of_a.len() == 1 && of_a.keys().ne(of_b.keys()));
}
