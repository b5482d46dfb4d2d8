use rstest::rstest;

use super::{Joint, Message, Value, has_placeholders};
use crate::schema::Release;
use crate::{message, testing};

#[rstest]
#[case(message!("{n:# wall|# walls} {n:is|are} gone", n = 1_usize), "1 wall is gone")]
#[case(message!("{n:# wall|# walls} {n:is|are} gone", n = 1200_usize), "1,200 walls are gone")]
#[case(message!("{a} -> {b}, not {a}", a = 0.1 + 0.2, b = 1.5e-9), "0.3 -> 1.5e-9, not 0.3")]
#[case(Value::decimal(-0.0004, 3).into(), "0")]
#[case(Value::all_of(1..2001_usize).into(), "1, 2, 3, 4, 5 and 1,995 more")]
#[case(Value::any_of(["a", "b"].map(Value::quoted)).into(), "\"a\" or \"b\"")]
#[case(Value::joined(1..8_usize, Joint::Semicolon).into(), "1; 2; 3; 4; 5; 6; 7")]
#[case(Value::things(2, ["IfcWall", "IfcWallStandardCase"]).into(), "2 walls")]
#[case(Value::things(2, ["IfcWall", "IfcDoor"]).into(), "2 elements")]
#[case(message!("{{{inner}}}", inner = message!("ä {x}", x = "{y} # |")), "{ä {y} # |}")]
#[case(Message::of_text("{é}} {"), "{é}} {")]
fn a_template_is_filled_in(#[case] message: Message, #[case] expected: &str) {
    assert_eq!(message.in_english(), expected);
}

#[test]
fn instance_numbers_can_be_left_out() {
    let model =
        testing::model(Release::Ifc4, "#1=IFCMATERIAL('No #7',$,$);#2=IFCMATERIAL('',$,$);");
    let both = Value::all_of([1, 2].map(|name| testing::instance(&model, name)));
    let message = message!("{both} hold {written}", both, written = "(#12,#x)");
    assert_eq!(message.in_english(), "IfcMaterial \"No #7\" (#1) and IfcMaterial #2 hold (#12,#x)");
    let lasting = message.without_instance_numbers().in_english();
    assert_eq!(lasting, "IfcMaterial \"No #7\" and IfcMaterial hold (#…,#x)");
}

#[test]
fn a_blank_is_filled_wherever_it_stands() {
    let inner = message!("the string {written}", written = Value::Blank);
    let message = message!("{name} holds {inner}", name = "XDim", inner);
    assert_eq!(message.filled(&"'x'".into()).in_english(), "XDim holds the string 'x'");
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
