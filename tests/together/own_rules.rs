//! A user's rules that see other models, whatever their schema.

use rstest::rstest;

use super::*;

fn run(rule: &str) -> Run {
    let building =
        Model { schema: "IFC2X3", is_in_millimetres: true, ..Model::of(1, &[WALL, FLOOR]) };
    let services = Model { schema: "IFC4X3_ADD2", ..Model::of(2, &[DUCT]) };
    let folder = delivery(&[("a.ifc", building), ("b.ifc", services)]);
    folder.write(
        "own.yaml",
        format!("- id: own\n  for: IfcFlowSegment\n  {}", rule.replace('\n', "\n  ")),
    );
    folder.run("check --together . --rules own.yaml --select own --format concise")
}

#[rstest]
#[case::class("[it is IfcBuiltElement and it is not IfcSlab for it in walls]", "true")]
#[case::attribute("walls.Name", "Wall")]
#[case::inverse("walls.ContainedInStructure.RelatingStructure.Name", "Level 0")]
#[case::referrers(
    "count(referrers(walls[1], IfcRelContainedInSpatialStructure.RelatedElements))",
    "1"
)]
#[case::derived("walls.ObjectPlacement.RelativePlacement.Location.Dim", "3")]
#[case::data("storey(walls[1]).Name", "Level 0")]
#[case::solid("round(net_solid(walls[1]).volume, 3)", "7.2")]
#[case::frame("shared_extent(walls[1]).max", "(8, 0.3, 3)")]
#[case::file("model_of(walls[1]).file", "a.ifc")]
#[case::neighbours("[it.other.Name for it in neighbours(1)]", "Wall")]
#[case::further_neighbours("[it.other.Name for it in neighbours(2.5)]", "Wall and Floor")]
fn an_instance_of_another_model_is_read_as_any_other(#[case] value: &str, #[case] shown: &str) {
    let run = run(&format!(
        "layer: coordination\nlet: {{ walls: elsewhere('IfcWall') }}\nrequire: 'false'\nwith: walls[1]\nmessage: '<{{{value}}}>'"
    ));
    assert!(run.out.contains(&format!("error own: <{shown}>")), "{}{}", run.out, run.err);
}

#[rstest]
#[case::outside_the_layer(
    "require: is_empty(clashes())",
    "only a rule of the `coordination` layer"
)]
#[case::mixed_frames(
    "layer: coordination\nrequire: box_gap(self, elsewhere('IfcWall')[1]) > 0",
    "`box_gap` cannot take instances of several models"
)]
fn what_cannot_be_answered_is_undecided(#[case] keys: &str, #[case] reason: &str) {
    let run = run(&format!("{keys}\nmessage: m"));
    assert!(run.status == 1 && run.out.contains(reason), "{}{}", run.out, run.err);
}

#[test]
fn with_needs_the_layer() {
    let run = run("require: 'false'\nwith: self\nmessage: m");
    assert!(run.status == 2 && run.err.contains("add `layer: coordination`"), "{}", run.err);
}

#[test]
fn a_folder_named_after_the_layer_still_holds_rules_for_any_check() {
    let folder = wall_and_duct();
    folder.write(
        "own/coordination/a.yaml",
        "- { id: own, for: IfcWall, require: 'false', message: m }",
    );
    assert_eq!(folder.run("check a.ifc --rules own --select custom").status, 1);
}
