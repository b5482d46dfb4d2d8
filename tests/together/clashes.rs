//! What clashes, how it is grouped, and what the settings change.

use rstest::rstest;

use super::*;

#[test]
fn a_clash_has_its_elements_depth_volume_place_and_storey() {
    let run = wall_and_duct().together(".");
    let report = run.json();
    let clash = &report["together"]["clashes"][0];
    assert_eq!((run.status, run.clashes()), (1, vec!["Duct Wall".to_owned()]));
    assert_eq!(report["together"]["coordination"], "does-not-conform");
    assert_eq!((&clash["depth"], &clash["volume"]), (&0.3.into(), &0.048.into()));
    assert_eq!(clash["point"], serde_json::json!([3.2, 0.15, 2.2]));
    let wall = &clash["elements"][1];
    assert_eq!([&wall["file"], &wall["storey"]], ["./a.ifc", "Level 0"]);
    assert_eq!(wall["global_id"], models::global_id(1, 2));
    assert_eq!(report["files"][1]["findings"][0]["with"]["global_id"], wall["global_id"]);
    assert_eq!(
        report["files"][0]["rules"]["coordination.clash"],
        Value::Null,
        "the wall has not passed"
    );
}

#[test]
fn a_copy_is_a_duplicate_and_is_listed_too() {
    let copy = Model { is_in_millimetres: true, ..Model::of(2, &[WALL.named("Copy")]) };
    let run = delivery(&[("a.ifc", Model::of(1, &[WALL])), ("b.ifc", copy)]).together(".");
    assert_eq!((run.status, run.clashes()), (0, vec!["Copy Wall".to_owned()]));
    assert_eq!(run.problems(), ["duplicate new 1"]);
}

#[test]
fn many_clashes_are_few_problems_and_the_deepest_comes_first() {
    let post = |x, y| block("IfcColumn", "Post", [x, y, -0.05], [0.1, 0.1, 1.0]);
    let posts =
        (0..100).map(|n| post(0.5 + f64::from(n % 10) * 0.7, 1.0 + f64::from(n / 10) * 0.7));
    let others = Model::of(2, &Vec::from_iter(posts.chain([DUCT])));
    let folder = delivery(&[("a.ifc", Model::of(1, &[WALL, FLOOR])), ("b.ifc", others)]);
    assert_eq!(folder.together(".").problems(), ["clash new 1", "clash new 100"]);
    let text = folder.run(&format!("{CHECK} .")).out;
    assert!(
        text.contains(
            r#"(100 times): Elements clash: IfcSlab "Floor" (#300) in a.ifc, against b.ifc"#
        ),
        "{text}"
    );
}

#[test]
fn a_misplaced_model_comes_first_and_its_clashes_follow_from_it() {
    let walls = [WALL, WALL.moved([0.0, 7.7, 0.0])];
    let slabs = [FLOOR, FLOOR.moved([0.0, 0.0, 3.2])].map(|it| it.moved([3.0, 4.0, 0.0]));
    let post = block("IfcColumn", "Post", [3.0, 7.6, 0.0], [0.4, 0.4, 3.0]);
    let structure = Model::of(2, &[slabs[0], slabs[1], post, post.moved([2.0, 0.0, 0.0])]);
    let roof = block("IfcRoof", "Roof", [0.1, 0.1, 4.0], [7.8, 7.8, 0.2]);
    let folder = delivery(&[
        ("a.ifc", Model::of(1, &walls)),
        ("b.ifc", structure),
        ("c.ifc", Model::of(3, &[roof])),
    ]);
    assert_eq!(folder.together(".").problems(), ["origin new 1", "clash new 2"]);
    let text = folder.run(&format!("{CHECK} .")).out;
    assert!(text.contains("lies (3, 4) m in x and y from where it fits a.ifc"), "{text}");
    assert!(text.contains("Elements seem to clash: b.ifc is misplaced"), "{text}");
}

#[test]
fn an_element_that_cannot_be_built_is_named_and_fails_the_run() {
    let folder = wall_and_duct();
    folder.write("b.ifc", folder.read("b.ifc").replace("#207,#5,#7,0.4000", "#207,#5,#7,$"));
    let run = folder.run(&format!("{CHECK} . --format concise"));
    assert_eq!(run.status, 1);
    assert!(
        run.out.contains(r#"IfcFlowSegment "Duct" (#200) is not tested, since"#),
        "{}",
        run.out
    );
}

#[rstest]
#[case::usual("{}", &["Duct Wall"], "more than 10 mm between two models")]
#[case::tolerance("{ tolerance: 2.5 m }", &[], "more than 2500 mm")]
#[case::classes("{ pairs: [{ between: [IfcWall, ifcdistributionelement], ignore: true }] }", &[], "Left out")]
#[case::files("{ pairs: [{ between: [B.IFC, a*], ignore: true }] }", &[], "Left out")]
#[case::other_class("{ pairs: [{ between: [IfcSlab in a.ifc, '*'], ignore: true }] }", &["Duct Wall"], "Left out")]
#[case::other_file("{ pairs: [{ between: [c.ifc, '*'], ignore: true }] }", &["Duct Wall"], "No element fits \"c.ifc\"")]
#[case::last_wins(
    "{ pairs: [{ between: ['*', '*'], ignore: true }, { between: [IfcWall, b.ifc], tolerance: 1 cm }] }",
    &["Duct Wall"],
    "may overlap by 10 mm"
)]
fn the_settings_say_what_counts_and_are_named(
    #[case] settings: &str,
    #[case] clashes: &[&str],
    #[case] note: &str,
) {
    let folder = wall_and_duct();
    folder.write("ifclint.yaml", format!("clashes: {settings}"));
    assert_eq!(folder.together(".").clashes(), clashes);
    let text = folder.run(&format!("{CHECK} .")).out;
    assert!(text.contains(note), "{text}");
}

#[test]
fn a_pair_can_be_held_to_a_clearance() {
    let folder = delivery(&[("a.ifc", Model::of(1, &[FLOOR])), ("b.ifc", Model::of(2, &[DUCT]))]);
    let run = |clearance| {
        folder.write("ifclint.yaml", format!("clashes:\n  pairs:\n    - between: [IfcSlab, IfcFlowSegment]\n      clearance: {clearance}"));
        folder.run(&format!("{CHECK} . --format concise"))
    };
    assert_eq!(run("2 m").status, 0);
    let short = run("2100 mm");
    assert!(
        short.out.contains(r#"is 2 m from IfcSlab "Floor" (#200) of a.ifc, and must keep 2.1 m"#),
        "{}",
        short.out
    );
}

#[test]
fn clashes_within_one_model_count_only_if_asked_for() {
    let folder =
        delivery(&[("a.ifc", Model::of(1, &[WALL, DUCT])), ("b.ifc", Model::of(2, &[FLOOR]))]);
    assert!(folder.together(".").clashes().is_empty());
    folder.write("ifclint.yaml", "clashes: { within-models: true }");
    assert_eq!(folder.together(".").clashes(), ["Duct Wall"]);
    assert_eq!(folder.together("a.ifc").status, 1);
}

#[rstest]
#[case("tolerance: 10", "write it with a unit")]
#[case("tolerance: 0.01", "write it with a unit")]
#[case("pairs: [{ between: [IfcWal, '*'], ignore: true }]", "did you mean `IfcWall`?")]
#[case("pairs: [{ between: [IfcWall, IfcSlab] }]", "give the pair `ignore: true`")]
#[case("tolerence: 1 mm", "tolerence")]
fn a_mistake_in_the_settings_is_refused(#[case] setting: &str, #[case] message: &str) {
    let folder = wall_and_duct();
    folder.write("ifclint.yaml", format!("clashes:\n  {setting}\n"));
    let run = folder.together(".");
    assert!(run.status == 2 && run.err.contains(message), "{}", run.err);
}

#[test]
fn an_element_that_many_models_have_is_one_problem() {
    let names = ["a.ifc", "b.ifc", "c.ifc", "d.ifc"];
    let models =
        Vec::from_iter(names.into_iter().zip(1..).map(|(it, n)| (it, Model::of(n, &[WALL]))));
    assert_eq!(delivery(&models).together(".").problems(), ["duplicate new 6"]);
}

#[test]
fn where_every_element_is_in_many_clashes_none_is_singled_out() {
    let beams = (0..60).map(|n| block("IfcBeam", "Beam", [0.0, n.into(), 0.0], [60.0, 0.2, 0.3]));
    let ducts =
        (0..60).map(|n| block("IfcFlowSegment", "Duct", [n.into(), 0.0, 0.2], [0.1, 60.0, 0.3]));
    let models = [
        ("a.ifc", Model::of(1, &Vec::from_iter(beams))),
        ("b.ifc", Model::of(2, &Vec::from_iter(ducts))),
    ];
    assert_eq!(delivery(&models).together(".").problems(), ["clash new 3600"]);
}
