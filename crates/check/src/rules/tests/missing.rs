//! A condition that is not true is not met, and the message names the value that it lacks.

use ifclint_model::Verdict;
use rstest::rstest;

use super::run;

const WALL: &str = "
    #1=IFCWALL('w',$,'W',$,$,$,$,$,$); #2=IFCBUILDINGSTOREY('s',$,'Roof',$,$,$,$,$,$,$);
    #3=IFCRELCONTAINEDINSPATIALSTRUCTURE('r',$,$,$,(#1),#2);";

fn judge(require: &str) -> (Option<Verdict>, Vec<String>) {
    let yaml = format!(
        "
- {{ table: grades, rows: {{ S235: {{ strength: 235 }} }} }}
- {{ define: is_tagged(it), value: it.Tag == 'A' }}
- id: t
  for: IfcWall
  let: {{ gap: \"property('Own', 'Gap')\" }}
  message: it is wrong.
  require: |
    {require}"
    );
    run(&yaml, WALL)
}

#[rstest]
#[case(
    "property('Pset_WallCommon', 'FireRating') == 'EI 90'",
    "property Pset_WallCommon.FireRating is"
)]
#[case("Tag != 'A'", "Tag is")]
#[case("not starts_with(lower(Tag), 'a')", "Tag is")]
#[case("self['Tag'] in ['A']", "Tag is")]
#[case("0 < gap * 2 < 1", "property Own.Gap is")]
#[case("max(1, gap) < 5", "property Own.Gap is")]
#[case("Name == 'W' implies Tag == 'A' and gap < 1", "Tag and property Own.Gap are")]
#[case(
    "all(property('Own', it) > 0 for it in ['A', 'B'])",
    "property Own.A and property Own.B are"
)]
#[case("any(property('Own', it) > 0 for it in ['A'])", "property Own.A is")]
#[case("element_type().Name == 'A'", "element type is")]
#[case("storey().Elevation > 0", "Elevation of IfcBuildingStorey \"Roof\" (#2) is")]
#[case("grades[Name].strength > 0", "row \"W\" of grades is")]
#[case("is_tagged(self)", "Tag is")]
#[case("1 / 0 > 0", "a value that the rule needs is")]
fn an_unknown_condition_fails_and_names_what_is_missing(#[case] require: &str, #[case] what: &str) {
    assert_eq!(judge(require), (Some(Verdict::Fail), vec![format!("it is wrong: {what} missing")]));
}

#[rstest]
#[case("exists(gap) and gap < 1")]
#[case("(gap < 1) ?? false")]
fn a_false_condition_keeps_its_message(#[case] require: &str) {
    assert_eq!(judge(require).1, ["it is wrong."]);
}

#[rstest]
#[case("exists(gap) implies gap < 1")]
#[case("(gap < 1) ?? true")]
#[case("gap < 1 or Name == 'W'")]
fn a_condition_that_allows_for_the_absence_passes(#[case] require: &str) {
    assert_eq!(judge(require).0, Some(Verdict::Pass));
}
