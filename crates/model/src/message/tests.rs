use rstest::rstest;

use super::{Joint, Message, Value, escaped, has_placeholders};
use crate::message;

#[rstest]
#[case(message!("{n:# wall|# walls} {n:is|are} gone", n = 1), "1 wall is gone")]
#[case(message!("{n:# wall|# walls} {n:is|are} gone", n = 1200), "1,200 walls are gone")]
#[case(message!("{a} -> {b}, not {a}", a = 0.1 + 0.2, b = 1.5e-9), "0.3 -> 1.5e-9, not 0.3")]
#[case(Value::decimal(-0.0004, 3).into(), "0")]
#[case(Value::all_of(1..2001).into(), "1, 2, 3, 4, 5 and 1,995 more")]
#[case(Value::any_of(["a", "b"].map(Value::quoted)).into(), "\"a\" or \"b\"")]
#[case(Value::joined(1..8, Joint::Semicolon).into(), "1; 2; 3; 4; 5; 6; 7")]
#[case(Value::things(2, ["IfcWall", "IfcWallStandardCase"]).into(), "2 walls")]
#[case(Value::things(2, ["IfcWall", "IfcDoor"]).into(), "2 elements")]
#[case(message!("{{{inner}}}", inner = message!("ä {x}", x = "{y} # |")), "{ä {y} # |}")]
#[case(Message::of_template(&escaped("{é}} {")), "{é}} {")]
fn a_template_is_filled_in(#[case] message: Message, #[case] expected: &str) {
    assert_eq!(message.in_english(), expected);
}

#[test]
fn noise_does_not_tell_messages_apart() {
    let moved = |by: f64| message!("moved by {by}", by);
    assert_eq!(moved(0.1 + 0.2), moved(0.3));
    assert_ne!(moved(0.3), moved(0.31));
}

#[rstest]
#[case("{a} {b:x|y} {a} {{c}}", &["a", "b"], true)]
#[case("{b} {a}", &["a", "b"], false)]
#[case("{a}", &["a", "b"], false)]
#[case("{ab}", &["a"], false)]
fn values_must_match(#[case] template: &str, #[case] names: &[&str], #[case] fits: bool) {
    assert_eq!(has_placeholders(template, names), fits);
}

/// A model may have a million findings, each with a few values.
#[test]
fn a_value_is_three_words() {
    assert!(size_of::<Value>() <= 24);
}
