//! What a golden looks like as text, and which texts and models are refused.

use ifclint_model::Model;
use rstest::rstest;

use super::differences;
use super::sample::edited;
use crate::{Aspects, Golden};

#[test]
fn an_extrusion_reads_as_its_profile_and_two_lines() {
    let text = edited(&[]).to_string();
    let column = "element \"C-12\" IfcColumn \"id-column\"
  part IfcExtrudedAreaSolid
    section \"RR\" at 12000 5000 300 x 1 0 0 y 0 1 0
    by 0 0 3000
";
    let corner =
        "  outer -100 -30\n    arc -80 -50 via -94.1421 -44.1421 turning 90\n    line 80 -50\n";
    assert!(text.contains(column), "{text}");
    assert!(text.contains(corner), "{text}");
}

#[test]
fn reading_and_writing_again_changes_nothing() {
    let text = edited(&[("'C-12'", r"'\X2\67F1000A\X0\ ''#1'''")]).to_string();
    let from_windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    assert!(Golden::recognises(from_windows.as_bytes()));
    assert_eq!(Golden::parse(from_windows.as_bytes()).unwrap().to_string(), text);
}

#[test]
fn a_golden_of_version_2_passes_and_is_written_as_version_3() {
    let model = Model::parse(include_str!("../../../../tests/stored/solids-1.ifc").into());
    let stored = Golden::parse(include_bytes!("../../../../tests/stored/solids-2.golden")).unwrap();
    assert_eq!(differences(&stored, &stored.like(&model, Aspects::ALL)), [""; 0]);
    assert!(stored.to_string().starts_with("ifclint geometry 3\n"));
}

#[test]
fn a_corner_in_a_straight_edge_is_left_out() {
    let split = edited(&[(
        "(#30,#31,#32,#33,#30));",
        "(#99,#31,#32,#33,#30,#99));#99=IFCCARTESIANPOINT((<150>,<5>));",
    )]);
    assert_eq!(differences(&edited(&[]), &split), [""; 0]);
}

#[rstest]
#[case(
    "geometry 4",
    "geometry 5",
    "line 1: the golden is in format 5, but this ifclint reads only up to 4"
)]
#[case("ifclint geometry 4", "hello", "line 1: not a golden")]
#[case("\nend\n", "", "the golden is cut off")]
#[case("by 0 0 3000", "by 0 0 inf", "expected a number, found \"inf\"")]
#[case("by 0 0 3000", "by 0 0", "expected a number, but the line ends")]
#[case("by 0 0 3000", "by 0 0 3000\n<<<<<<< HEAD", "found \"<<<<<<<\"")]
#[case("section \"RR\"", "section \"R\"", "no profile \"R\" is defined")]
#[case("profile \"Tube\"", "profile \"RR\"", "profile \"RR\" is defined twice")]
fn a_bad_golden_is_refused_with_the_cause(
    #[case] from: &str,
    #[case] to: &str,
    #[case] cause: &str,
) {
    let error = Golden::parse(edited(&[]).to_string().replace(from, to).as_bytes()).unwrap_err();
    assert!(error.to_string().contains(cause), "{error}");
}

#[rstest]
#[case(
    "#31=IFCCARTESIANPOINT((<300>,<10>));",
    "",
    "#34 refers to an instance that is not in the file"
)]
#[case("'C-12',$,$,#17", "'C-12',$ $,#17", "#24 cannot be parsed")]
#[case("IFCCOLUMN", "IFCPILLAR", "#24 is of an entity that the schema does not have")]
#[case("#24=IFCCOLUMN", "#24 IFCCOLUMN", "line ")]
#[case("#24=IFCCOLUMN", "24=IFCCOLUMN", "line ")]
#[case("#24=", "/* #24=", "a comment is never closed")]
fn a_damaged_model_does_not_even_equal_itself(
    #[case] from: &str,
    #[case] to: &str,
    #[case] cause: &str,
) {
    let damaged = edited(&[(from, to)]);
    let differences = differences(&damaged, &damaged);
    assert!(differences[0].contains("damaged"), "{differences:?}");
    assert!(differences[0].contains(cause), "{differences:?}");
}

#[test]
fn a_broken_property_is_no_damage_to_shapes() {
    assert_eq!(edited(&[("#90=", "#91=IFCPROPERTYSINGLEVALUE('a' 'b');#90=")]).damage, [""; 0]);
}
