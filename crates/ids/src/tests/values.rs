//! Properties with several values, or with none.

use ifclint_model::schema::Release;
use ifclint_model::testing::model;
use rstest::rstest;

use super::{WALL, property, specification};

const REAL: &str = r#"dataType="IFCREAL""#;
const PROHIBITED: &str = r#"cardinality="prohibited""#;
const ABOVE_2: &str = r#"<xs:minExclusive value="2"/>"#;
const ABOVE_2_TO_5: &str = r#"<xs:minExclusive value="2"/><xs:maxInclusive value="5"/>"#;
const IS_3: &str = r#"<xs:enumeration value="3"/>"#;

/// What a wall with that property has in place of what is asked; empty if it passes.
/// `<3>` stands for a real.
fn objection(kind: &str, values: &str, requirement: &str) -> String {
    let values = values.replace('<', "IFCREAL(").replace('>', ".)");
    let records = format!(
        "#1=IFCWALL('w',$,'',$,$,$,$,$,$);#2=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#3);
        #3=IFCPROPERTYSET('s',$,'Set',$,(#4));#4=IFCPROPERTY{kind}VALUE('P',$,{values});"
    );
    let ids = specification(WALL, requirement);
    let outcome = ids.specifications[0].evaluate(&model(Release::Ifc4, &records));
    let found = outcome.failures.iter().map(|it| it.message.in_english());
    found.map(|told| told.split_once(", but ").unwrap().1.to_owned()).collect()
}

#[rstest]
#[case("LIST", "(<3>,<5>),$", ABOVE_2_TO_5, "")]
#[case("LIST", "(<3>,<6>,<2>),$", ABOVE_2_TO_5, "it includes 6 and 2")]
#[case("LIST", "(<3>,<6>),$", IS_3, "")]
#[case("ENUMERATED", "(<3>,<1>),$", ABOVE_2, "it includes 1")]
#[case("TABLE", "(<3>,<4>),(<5>,<6>),$,$,$,$", ABOVE_2_TO_5, "it includes 6")]
#[case("TABLE", "(IFCLABEL('a')),(<5>),$,$,$,$", ABOVE_2_TO_5, "")]
// A range gives its upper end first.
#[case("BOUNDED", "<5>,<3>,$,$", ABOVE_2_TO_5, "")]
#[case("BOUNDED", "<3>,<2>,$,$", ABOVE_2_TO_5, "it includes 2")]
#[case("BOUNDED", "<6>,<3>,$,<4>", ABOVE_2_TO_5, "it includes 6")]
#[case("BOUNDED", "<4>,$,$,$", ABOVE_2_TO_5, "it is a range without a lower bound")]
#[case("BOUNDED", "$,<3>,$,$", ABOVE_2_TO_5, "it is a range without an upper bound")]
#[case("BOUNDED", "$,$,$,<3>", ABOVE_2, "it is a range without a lower bound")]
#[case("BOUNDED", "$,<3>,$,$", ABOVE_2, "")]
#[case("BOUNDED", "<4>,<2>,$,$", IS_3, "")]
#[case("BOUNDED", "<4>,$,$,$", IS_3, "")]
#[case("BOUNDED", "<2>,$,$,$", IS_3, "it is 2")]
#[case("BOUNDED", "<5>,<2>,$,<4>", IS_3, "it is 2, 4 and 5")]
#[case("BOUNDED", "$,$,$,$", IS_3, "it is without a value")]
fn a_bound_holds_for_all_values_and_an_option_for_one(
    #[case] kind: &str,
    #[case] values: &str,
    #[case] restriction: &str,
    #[case] found: &str,
) {
    let value = format!(r#"<xs:restriction base="xs:double">{restriction}</xs:restriction>"#);
    assert_eq!(objection(kind, values, &property(REAL, "Set", "P", &value)), found);
}

#[rstest]
#[case("IFCLABEL(''),$", &property(PROHIBITED, "Set", "P", ""), "it is empty")]
#[case("$,$", &property(PROHIBITED, "Set", "P", ""), "it is without a value")]
#[case("IFCLOGICAL(.U.),$", &property(PROHIBITED, "Set", "P", ""), "it is unknown")]
#[case("$,$", &property(PROHIBITED, "Set", "Other", ""), "")]
#[case("$,$", &format!("<attribute {PROHIBITED}><name>{{Name}}</name></attribute>"), "it is empty")]
#[case("$,$", &format!("<attribute {PROHIBITED}><name>{{Tag}}</name></attribute>"), "")]
fn what_is_prohibited_may_not_be_there_even_empty(
    #[case] values: &str,
    #[case] requirement: &str,
    #[case] found: &str,
) {
    assert_eq!(objection("SINGLE", values, requirement), found);
}
