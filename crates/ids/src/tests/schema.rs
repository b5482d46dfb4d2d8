//! What `ids.xsd` refuses, though its meaning is clear.

use rstest::rstest;

use super::{WALL, document, restriction};
use crate::{Gravity, Ids};

fn valid() -> String {
    let value = restriction("string", "enumeration", "Oak");
    document(&format!(
        r#"<specification name="S" ifcVersion="IFC4"><applicability>{WALL}</applicability><requirements>
        <partOf><entity ><name>{{IFCBUILDING}}</name></entity></partOf>
        <material uri="urn:oak" instructions="Ask"><value>{value}</value></material>
        </requirements></specification>"#
    ))
}

fn flaws(old: &str, new: &str) -> Vec<(Gravity, String)> {
    assert!(valid().contains(old), "{old}");
    let ids = Ids::read(String::new(), valid().replace(old, new).as_bytes());
    ids.flaws.into_iter().map(|flaw| (flaw.gravity, flaw.message.in_english())).collect()
}

#[rstest]
#[case("</title>", "</title><author>a@b.c</author><date>2026-01-01-14:00</date>")]
#[case("<xs:enumeration", "<xs:annotation><xs:documentation/></xs:annotation><xs:enumeration")]
#[case("<xs:enumeration", r#"<xs:enumeration xml:lang="en""#)]
fn these_are_valid(#[case] old: &str, #[case] new: &str) {
    assert_eq!(flaws(old, new), []);
}

#[rstest]
#[case("</title>", "</title><title>U</title>", "a second <title>")]
#[case("</title>", "</title><version>1</version><version>2</version>", "a second <version>")]
#[case("</info>", "</info><info><title>U</title></info>", "a second <info>")]
#[case("</specifications>", "</specifications><specifications/>", "a second <specifications>")]
#[case("</title>", "<b/></title>", "<title> cannot hold <b>")]
#[case("</title>", "</title><author>a@b.</author>", "not an e-mail address")]
#[case("</title>", "</title><date>2026-01-01+14:30</date>", "not a date")]
#[case("<specifications>", r#"<specifications name="A">"#, "has no attribute name")]
#[case("<specifications>", "<specifications>Walls", "cannot hold text")]
#[case("<requirements>", "<requirements>\u{A0}", "cannot hold text")]
#[case("<title>", r#"<title xml:lang="en">"#, "has no attribute xml:lang")]
#[case("<info>", r#"<info xmlns="">"#, "<info> is not in the namespace of IDS")]
#[case("xs:restriction", "restriction", "not in the namespace of XML Schema")]
#[case("xs:string", "xsd:string", "is not declared")]
#[case("<entity>", r#"<entity instructions="Ask">"#, "cannot have the attribute instructions")]
#[case("<partOf>", r#"<partOf uri="urn:a">"#, "cannot have the attribute uri")]
#[case("<entity >", r#"<entity cardinality="required">"#, "has no cardinality")]
#[case("</name></entity></partOf>", "</name><predefinedType/></entity></partOf>", "is empty")]
#[case("</xs:restriction>", "<xs:annotation/></xs:restriction>", "must come first")]
#[case("<xs:enumeration", r#"<xs:enumeration fixed="true""#, "cannot have fixed")]
#[case("<xs:enumeration", r#"<xs:enumeration id="1st""#, "is no name of XML")]
#[case(
    "<info>",
    r#"<info xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true">"#,
    "i:nil"
)]
fn these_are_one_clear_flaw(#[case] old: &str, #[case] new: &str, #[case] words: &str) {
    let flaws = flaws(old, new);
    let [(Gravity::Clear, message)] = &flaws[..] else { panic!("not one clear flaw: {flaws:?}") };
    assert!(message.contains(words), "{message}");
}
