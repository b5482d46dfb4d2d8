//! What expressions mean.

use ifclint_model::Verdict;
use rstest::rstest;

use super::run;

const MODEL: &str = "
    #1=IFCCARTESIANPOINT((0.,0.)); #2=IFCCARTESIANPOINT((3.,4.)); #3=IFCPOLYLINE((#1,#2,#1));
    #4=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#3);
    #5=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #6=IFCUNITASSIGNMENT((#5));
    #7=IFCPROJECT('g',$,'P',$,$,$,$,$,#6);";

#[rstest]
#[case("1 + 2 * 3 - -4 / 2", "9")]
#[case("1 / 0", "unset")]
#[case("0.05 <= 0.3 / 2 - 0.1", "true")]
#[case("0.0500001 <= 0.05", "false")]
#[case("1 < 2 < 2", "false")]
#[case("ProfileName == 'x'", "unknown")]
#[case("not ProfileName == 'x' or true", "true")]
#[case("ProfileName == 'x' and false", "false")]
#[case("false implies unknown", "true")]
#[case("true xor unknown", "unknown")]
#[case("ProfileName ?? 'none'", "none")]
#[case("ProfileType in [.CURVE., .AREA.]", "true")]
#[case("OuterCurve is IfcConic | IfcBoundedCurve", "true")]
#[case("OuterCurve is exactly IfcBoundedCurve or OuterCurve is IfcClothoid", "false")]
#[case("OuterCurve.Points[-2].Coordinates:length", "(3, 4) mm")]
#[case("OuterCurve.Points[4]", "unset")]
#[case("count(OuterCurve.Points.Coordinates)", "6")]
#[case("duplicates(OuterCurve.Points)", "IfcCartesianPoint #1")]
#[case(
    "sum(distance(p[1].Coordinates, p[2].Coordinates) for p in pairs(OuterCurve.Points)):length",
    "10 mm"
)]
#[case("[y for x in range(1, 5) let y = x * x if y % 2 == 1]", "(1, 9, 25)")]
#[case("count([[x for x in [1, 2, 3]]])", "1")]
#[case("all([true, unknown])", "unknown")]
#[case("any(x > 1 for x in unset)", "false")]
#[case("match OuterCurve { IfcLine => 1, IfcCurve => 2, _ => 3 }", "2")]
#[case("if schema == 'IFC2X3' then 0 else count(HasProperties)", "0")]
#[case("referrers(OuterCurve.Points[1], IfcPolyline.Points)", "IfcPolyline #3")]
#[case("instances(IfcProject).Name:quoted", "\"P\"")]
#[case("captures('a1 b2', '(\\w)(\\d)')[2][1]", "b")]
fn an_expression_has_its_value(#[case] expression: &str, #[case] value: &str) {
    let yaml = format!(
        "- id: t\n  for: IfcArbitraryClosedProfileDef\n  require: false\n  message: |\n    {{{expression}}}"
    );
    assert_eq!(run(&yaml, MODEL).1, [value]);
}

#[rstest]
#[case::holds("5.", Verdict::Pass)]
#[case::fails("50.", Verdict::Fail)]
#[case::unknown_is_no_violation("$", Verdict::Pass)]
#[case::unreadable("nan", Verdict::Undecided)]
#[case::wrong_type("'5'", Verdict::Undecided)]
fn in_the_logic_of_express_only_false_is_a_violation(
    #[case] radius: &str,
    #[case] verdict: Verdict,
) {
    let yaml =
        "- { id: t, logic: express, for: IfcCircleProfileDef, require: Radius < 10, message: m }";
    assert_eq!(
        run(yaml, &format!("#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,{radius});")).0,
        Some(verdict)
    );
}

#[test]
fn what_follows_from_a_schema_fault_is_not_reported_again() {
    let yaml = "- { id: t, for: IfcProfileDef, require: ProfileType == .AREA., message: no area }";
    assert_eq!(run(yaml, "#1=IFCCIRCLEPROFILEDEF(.AERA.,$,$,1.);").0, Some(Verdict::Undecided));
}

#[test]
fn each_item_has_its_own_named_values() {
    let yaml = "
- id: t
  for: IfcPolyline
  each: point in Points
  let: { x: 'point.Coordinates[1]' }
  require: x > 0
  message: x is {x:plain}";
    assert_eq!(run(yaml, MODEL).1, ["x is 0", "x is 0"]);
}

#[rstest]
#[case::long_chain(20_000, "$", Verdict::Pass)]
#[case::cycle(50, "#1", Verdict::Undecided)]
fn recursion_ends(#[case] length: u32, #[case] last: &str, #[case] verdict: Verdict) {
    let yaml = "
- derive: Depth
  for: IfcLocalPlacement
  value: 1 + (PlacementRelTo.Depth ?? 0)
- id: t
  for: model
  require: instances(IfcLocalPlacement)[1].Depth == count(instances(IfcLocalPlacement))
  message: wrong";
    let links = (1..length).map(|name| format!("#{name}=IFCLOCALPLACEMENT(#{},$);", name + 1));
    let records = format!("{}#{length}=IFCLOCALPLACEMENT({last},$);", links.collect::<String>());
    assert_eq!(run(yaml, &records).0, Some(verdict));
}

/// A rule of two checks that both fail, under the rule's condition `when`.
#[rstest]
#[case::holds_for_some("Coordinates[1] > 0", Some(Verdict::Fail), &["first 3", "second 3"])]
#[case::holds_for_none("Coordinates[1] > 5", None, &[])]
#[case::cannot_be_evaluated("range(1, 1e99)[1] > 0", Some(Verdict::Undecided), &[])]
#[case::differs_by_check("Coordinates[1] == x", Some(Verdict::Fail), &["first 3", "second 0"])]
fn the_condition_of_a_rule_governs_each_of_its_checks(
    #[case] when: &str,
    #[case] verdict: Option<Verdict>,
    #[case] messages: &[&str],
) {
    let yaml = format!(
        "- id: t\n  for: IfcCartesianPoint\n  when: {when}\n  require: false\n  checks:
    - {{ let: {{ x: 3 }}, message: 'first {{Coordinates[1]:plain}}' }}
    - {{ let: {{ x: 0 }}, message: 'second {{Coordinates[1]:plain}}' }}"
    );
    let (found_verdict, found_messages) = run(&yaml, MODEL);
    assert_eq!(found_verdict, verdict);
    assert_eq!(found_messages, messages);
}
