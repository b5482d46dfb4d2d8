//! Baselines and waivers on clashes.

use rstest::rstest;

use super::models::global_id;
use super::*;

const PIPE: Block = DUCT.moved([2.0, 0.0, 0.0]).named("Pipe");

fn recorded() -> Folder {
    let folder = wall_and_duct();
    assert_eq!(folder.together(". --write-baseline known.json").status, 0);
    folder
}

fn fixed(run: &Run) -> usize {
    let files = run.json()["files"].take();
    files.as_array().unwrap().iter().map(|file| file["mended"].as_array().unwrap().len()).sum()
}

#[test]
fn a_clash_is_known_and_another_with_the_same_element_is_new() {
    let folder = recorded();
    let again = folder.together(". --baseline known.json");
    assert_eq!((again.status, again.problems()), (0, vec!["clash known 1".to_owned()]));
    assert_eq!(again.json()["together"]["coordination"], "does-not-conform");

    folder.write("a.ifc", Model::of(1, &[WALL, FLOOR, WALL.moved([0.0, 2.0, 0.0])]).text());
    let more = folder.together(". --baseline known.json");
    assert_eq!(
        (more.status, more.problems()),
        (1, vec!["clash new 1".to_owned(), "clash known 1".to_owned()])
    );
}

#[test]
fn a_clash_that_moves_to_another_element_is_new_and_the_old_one_is_fixed() {
    let folder = recorded();
    let blocks = [
        WALL.moved([0.0, 6.0, 0.0]),
        FLOOR,
        block("IfcBeam", "Beam", [0.0, 1.0, 2.1], [8.0, 0.2, 0.5]),
    ];
    folder.write("a.ifc", Model::of(1, &blocks).text());
    let run = folder.together(". --baseline known.json");
    assert_eq!((run.problems(), fixed(&run)), (vec!["clash new 1".to_owned()], 1));
}

#[test]
fn it_stays_known_through_new_names_and_new_global_ids() {
    let walls =
        |export| Model::of(export, &[WALL, FLOOR, WALL.moved([0.0, 7.0, 0.0]).named("Back")]);
    let others = |export| {
        let crossing = block("IfcWall", "Cross", [3.0, -1.0, 0.0], [0.2, 3.0, 3.0]);
        Model::of(export, &[crossing, PIPE.moved([0.0, 2.0, 0.0]), DUCT.moved([-2.0, 2.0, 0.0])])
    };
    let folder = delivery(&[("a.ifc", walls(1)), ("b.ifc", others(2))]);
    folder.together("a.ifc b.ifc --write-baseline known.json");
    folder.write("z-new.ifc", walls(3).text());
    folder.write("b.ifc", others(4).text());
    let run = folder.together("z-new.ifc b.ifc --baseline known.json");
    assert_eq!((run.problems(), fixed(&run)), (vec!["clash known 1".to_owned()], 0));
}

#[rstest]
#[case::other_model_left_out("check --together --select coordination b.ifc c.ifc")]
#[case::other_model_cut_off("check --together --select coordination b.ifc cut/a.ifc")]
#[case::checked_alone("check a.ifc b.ifc")]
fn a_clash_that_was_not_looked_for_is_not_fixed(#[case] command: &str) {
    let folder = recorded();
    folder.write("c.ifc", Model::of(3, &[FLOOR.moved([0.0, 0.0, 5.0])]).text());
    folder.write("cut/a.ifc", &folder.read("a.ifc")[..700]);
    assert_eq!(fixed(&folder.run(&format!("{command} --baseline known.json --format json"))), 0);
}

#[test]
fn a_report_serves_as_the_baseline() {
    let folder = wall_and_duct();
    folder.write("last.json", folder.together(".").out);
    assert_eq!(folder.together(". --baseline last.json").problems(), ["clash known 1"]);
}

#[rstest]
#[case::both_elements(&[(1, 2), (2, 2)], "", &["clash new 1", "clash waived 1"])]
#[case::either_file(&[(2, 2), (1, 2)], "file: a.ifc,", &["clash new 1", "clash waived 1"])]
#[case::another_file(&[(2, 2), (1, 2)], "file: c.ifc,", &["clash new 2"])]
#[case::the_duct_alone(&[(2, 2)], "", &["clash new 2"])]
#[case::the_wall_alone(&[(1, 2)], "", &["clash new 2"])]
#[case::all_of_a_file(&[], "file: a.ifc,", &["clash waived 2"])]
fn a_waiver_names_both_elements(
    #[case] elements: &[(u8, usize)],
    #[case] file: &str,
    #[case] problems: &[&str],
) {
    let folder = delivery(&[
        ("a.ifc", Model::of(1, &[WALL, FLOOR])),
        ("b.ifc", Model::of(2, &[DUCT, PIPE])),
    ]);
    let ids = Vec::from_iter(elements.iter().map(|&(export, number)| global_id(export, number)));
    let elements =
        if ids.is_empty() { String::new() } else { format!("elements: [{}],", ids.join(", ")) };
    let waiver = format!(
        "{{ rule: coordination.clash, {file} {elements} reason: Drilled on site, author: Client }}"
    );
    folder.write("waivers.yaml", format!("waivers:\n  - {waiver}"));
    assert_eq!(folder.together(". --waivers waivers.yaml").problems(), problems);
}

#[test]
fn a_baseline_of_single_models_says_why_all_clashes_are_new() {
    let folder = wall_and_duct();
    folder.run("check . --write-baseline known.json");
    let text = folder.run(&format!("{CHECK} . --baseline known.json")).out;
    assert!(text.contains("the baseline was made without --together"), "{text}");
}

#[rstest]
#[case::shape_is_broken("b.ifc", |text: &str| text.replace("#207,#5,#7,0.4000", "#207,#5,#7,$"))]
#[case::others_shape_is_broken("a.ifc", |text: &str| text.replace("#207,#5,#7,3.0000", "#207,#5,#7,$"))]
#[case::body_is_gone("b.ifc", |text: &str| text.replace("'Body','SweptSolid'", "'Clearance','SweptSolid'"))]
#[case::misplaced("b.ifc", |_: &str| Model::of(2, &[DUCT.moved([500.0, 0.0, 0.0])]).text())]
#[case::now_a_duplicate("b.ifc", |_: &str| Model::of(2, &[WALL]).text())]
#[case::ignored("ifclint.yaml", |_: &str| "clashes: { pairs: [{ between: [IfcWall, '*'], ignore: true }] }".into())]
fn a_clash_that_is_only_out_of_sight_is_not_fixed(
    #[case] file: &str,
    #[case] change: fn(&str) -> String,
) {
    let folder = recorded();
    folder.write("ifclint.yaml", "ignore: []");
    folder.write(file, change(&folder.read(file)));
    let run = folder.together(". --baseline known.json");
    assert!(
        fixed(&run) == 0 && !run.problems().contains(&"clash known 1".into()),
        "{:?}",
        run.problems()
    );
}

#[test]
fn a_baseline_keeps_the_clashes_with_a_model_that_is_left_out() {
    let folder = recorded();
    folder.write("more/c.ifc", Model::of(3, &[FLOOR.moved([0.0, 0.0, 3.2])]).text());
    folder.together("b.ifc more --write-baseline known.json");
    assert_eq!(folder.together("a.ifc b.ifc --baseline known.json").problems(), ["clash known 1"]);
}

#[test]
fn another_misplacement_is_new() {
    let folder = wall_and_duct();
    let place = |x| folder.write("b.ifc", Model::of(2, &[DUCT.moved([x, 0.0, 0.0])]).text());
    place(200.0);
    folder.together(". --write-baseline known.json");
    assert_eq!(folder.together(". --baseline known.json").problems(), ["origin known 1"]);
    place(900.0);
    let run = folder.together(". --baseline known.json");
    assert_eq!((run.problems(), fixed(&run)), (vec!["origin new 1".to_owned()], 0));
}

#[test]
fn a_waived_clash_does_not_excuse_an_untested_element() {
    let folder = wall_and_duct();
    folder.write("b.ifc", folder.read("b.ifc").replace("#207,#5,#7,0.4000", "#207,#5,#7,$"));
    let ids = [global_id(1, 2), global_id(2, 2)].join(", ");
    folder.write(
        "w.yaml",
        format!(
            "waivers: [{{ rule: coordination.clash, element: [{ids}], reason: r, author: a }}]"
        ),
    );
    assert_eq!(folder.together(". --waivers w.yaml").status, 1);
}
