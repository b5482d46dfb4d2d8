//! What a rule says.

use rstest::rstest;

use super::{load, run};

const RULE: &str = "- id: t\n  for: IfcCartesianPoint\n  require: false\n  message: ";

#[rstest]
#[case("'{count(Coordinates):# value|# values}'", "2 values")]
#[case("'{1:# value|# values}, {1200:# value|# values}'", "1 value, 1,200 values")]
#[case("'{Coordinates:# is|# are} given'", "1 and 2 are given")]
#[case("\"{'WebThickness':words}, {'SQUARE_METRE':words}\"", "web thickness, square metre")]
#[case("'{{a}} # | {Coordinates}'", "{a} # | (1, 2)")]
#[case("{ 'Coordinates[1] == 2': first, 'Coordinates[2] == 2': second, else: last }", "second")]
#[case("{ 'Coordinates[3] == 2': first, else: last }", "last")]
fn a_message_is_filled_in(#[case] message: &str, #[case] expected: &str) {
    let (_, said) = run(&format!("{RULE}{message}"), "#1=IFCCARTESIANPOINT((1.,2.));");
    assert_eq!(said, [expected]);
}

#[rstest]
#[case("{ 'true': first }", "end in `else`")]
#[case("{ Coordinates: first, else: last }", "expected true or false")]
fn a_choice_of_sentences_is_checked(#[case] message: &str, #[case] expected: &str) {
    let error = load(&format!("{RULE}{message}")).unwrap_err();
    assert!(error.contains(expected), "{error}");
}
