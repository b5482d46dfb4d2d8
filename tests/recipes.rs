//! The recipes that open the manual's page on rules do what it says.

use rstest::rstest;

use crate::support::{FRAME, Folder};

fn folder(model: &str) -> Folder {
    let page = include_str!("../docs/rule-language.md");
    let recipes = page.split("```").nth(1).and_then(|block| block.strip_prefix("yaml"));
    let folder = Folder::with("house/data.yaml", recipes.unwrap_or_default());
    folder.write("model.ifc", model);
    folder
}

const CHECK: &str = "check model.ifc --rules house --select custom";

#[test]
fn the_frame_lacks_only_classifications_and_has_no_wall() {
    let folder = folder(FRAME);
    assert_eq!(folder.run(&format!("{CHECK} --format json")).errors(), ["house.classified"; 7]);
    let run = folder.run(CHECK);
    assert!(
        run.out.contains("note: house.fire-rating applied to nothing in this model"),
        "{}",
        run.out
    );
}

#[rstest]
#[case(
    "IFCFOOTING('1wW9X1WyrhGMAlXmKDozqn',$,'F-1',$,$,#42,#45,$,.PAD_FOOTING.",
    "IFCWALL('1wW9X1WyrhGMAlXmKDozqn',$,'F-1',$,$,#42,#45,$,$",
    "house.fire-rating"
)]
#[case("$,$,6200.,$", "$,$,13700.,$", "house.beam-length")]
#[case("'S355'", "'S275'", "house.steel-grade")]
#[case("(#46,#56,#66,", "(#46,#56,", "house.on-a-storey")]
fn each_recipe_finds_its_fault(#[case] old: &str, #[case] new: &str, #[case] rule: &str) {
    let errors = folder(&FRAME.replace(old, new)).run(&format!("{CHECK} --format json")).errors();
    assert!(errors.iter().any(|error| error == rule), "{errors:?}");
}

#[test]
fn a_users_definition_wins() {
    let folder = folder(FRAME);
    folder.write("house/own.yaml", "- {define: classification(system), value: system}");
    assert_eq!(folder.run(CHECK).status, 0);
}
