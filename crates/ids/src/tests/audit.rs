use rstest::rstest;

use super::{WALL, document, property, restriction, specification};
use crate::specification::Cardinality;
use crate::{Gravity, Ids, IdsSet, Topic};

fn flaws(ids: &Ids) -> Vec<(Gravity, String)> {
    ids.flaws
        .iter()
        .map(|flaw| {
            (flaw.gravity, format!("{} {}", flaw.message.in_english(), flaw.help.in_english()))
        })
        .collect()
}

#[rstest]
#[case::misspelt_entity(
    "<entity><name>{IFCWAL}</name></entity>",
    "",
    Gravity::Open,
    "Did you mean IFCWALL?"
)]
#[case::entity_in_mixed_case(
    "<entity><name>{IfcWall}</name></entity>",
    "",
    Gravity::Clear,
    "Write IFCWALL."
)]
#[case::abstract_entity(
    "<entity><name>{IFCELEMENT}</name></entity>",
    "",
    Gravity::Advice,
    "abstract"
)]
#[case::no_facet("", "<material/>", Gravity::Open, "selects nothing")]
#[case::misspelt_facet(WALL, "<materail/>", Gravity::Open, "Did you mean material?")]
#[case::misspelt_cardinality(
    WALL,
    r#"<material cardinalty="prohibited"/>"#,
    Gravity::Open,
    "cardinality?"
)]
#[case::misspelt_remark(WALL, r#"<material instruction="x"/>"#, Gravity::Clear, "instructions?")]
#[case::unknown_attribute(
    WALL,
    "<attribute><name>{Nmae}</name></attribute>",
    Gravity::Open,
    "Did you mean Name?"
)]
#[case::impossible(
    WALL,
    "<attribute><name>{OverallHeight}</name></attribute>",
    Gravity::Clear,
    "no IfcWall can"
)]
#[case::two_values(
    WALL,
    "<material><value>{a}{b}</value></material>",
    Gravity::Open,
    "second value"
)]
#[case::standard_property(WALL, &property("", "Pset_WallCommon", "FireRatng", ""), Gravity::Clear, "FireRating?")]
#[case::standard_type(WALL, &property(r#"dataType="IFCTEXT""#, "Pset_WallCommon", "FireRating", ""), Gravity::Clear, "IFCLABEL")]
#[case::set_of_another_class(WALL, &property("", "Pset_DoorCommon", "FireRating", ""), Gravity::Clear, "no IfcWall can")]
#[case::decimal_comma(WALL, &property(r#"dataType="IFCREAL""#, "A", "B", "{1,5}"), Gravity::Open, "xs:double")]
#[case::boolean_in_capitals(WALL, &property(r#"dataType="IFCBOOLEAN""#, "A", "B", "{TRUE}"), Gravity::Clear, "xs:boolean")]
#[case::unsupported(WALL, &property(r#"dataType="IFCREAL""#, "A", "B", &restriction("double", "totalDigits", "2")), Gravity::Open, "totalDigits")]
#[case::anchors(WALL, &format!("<material><value>{}</value></material>", restriction("string", "pattern", "^(?:a|b)$")), Gravity::Advice, "anchors")]
fn one_flaw_is_told_once(
    #[case] applicability: &str,
    #[case] requirements: &str,
    #[case] gravity: Gravity,
    #[case] words: &str,
) {
    let ids = specification(applicability, requirements);
    let flaws = flaws(&ids);
    let [(found_gravity, told)] = &flaws[..] else { panic!("not one flaw: {flaws:?}") };
    assert_eq!(*found_gravity, gravity, "{told}");
    assert!(told.contains(words), "{told}");
    assert_eq!(ids.specifications[0].unclear.is_some(), gravity == Gravity::Open);
}

#[test]
fn a_flaw_spoils_only_its_own_specification() {
    let one = |name| {
        format!(
            r#"<specification name="S" ifcVersion="IFC4"><applicability><entity><name>{{{name}}}</name></entity></applicability></specification>"#
        )
    };
    let mut set = IdsSet::default();
    set.add(Ids::read(
        String::new(),
        document(&["IFCWALL", "WALL", "IFCSLAB"].map(one).concat()).as_bytes(),
    ))
    .unwrap();
    let unclear = set.files()[0].specifications.iter().map(|it| it.unclear.is_some());
    assert_eq!(Vec::from_iter(unclear), [false, true, false]);
    assert_eq!(Vec::from_iter(set.rule_ids()), ["ids.s", "ids.s-2", "ids.s-3"]);
}

#[rstest]
#[case::claimed(r#"xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:x ids_09.xsd" "#, Gravity::Advice)]
#[case::unclaimed("", Gravity::Clear)]
fn a_draft_is_read_as_it_was_meant(#[case] claim: &str, #[case] gravity: Gravity) {
    let text = document(&format!(
        r#"<specification name="S" ifcVersion="IFC4X3" minOccurs="0" maxOccurs="unbounded">
        <applicability>{WALL}</applicability><requirements>
        <property measure="IfcLabel" minOccurs="0" maxOccurs="0"><propertySet>{{A}}</propertySet><name>{{B}}</name></property>
        <partOf relation="IfcRelAggregates" entity="IfcElementAssembly"/></requirements></specification>"#
    ));
    let ids =
        Ids::read(String::new(), text.replacen("xmlns=", &format!("{claim}xmlns="), 1).as_bytes());
    assert!(ids.flaws.iter().all(|flaw| flaw.gravity == gravity), "{:?}", flaws(&ids));
    let read = &ids.specifications[0];
    assert_eq!(read.cardinality, Cardinality::Optional);
    assert_eq!(
        Vec::from_iter(read.requirements.iter().map(|it| it.demand().in_english())),
        ["A.B must not be an IfcLabel", "it must be aggregated in an IfcElementAssembly"]
    );
}

const FRAME: &str = include_str!("../../../../corpus/frame/frame.ids");

#[rstest]
#[case::utf8_mark(|text: &str| format!("\u{feff}{text}").into_bytes())]
#[case::blank_line_first(|text: &str| format!("\r\n {text}").into_bytes())]
#[case::utf16(|text: &str| "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect())]
#[case::utf16_without_a_mark(|text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect())]
#[case::falsely_declared(|text: &str| text.replace("UTF-8", "utf-16").into_bytes())]
#[case::latin1(|text: &str| text.replace("UTF-8", "ISO-8859-1").chars().map(|it| it as u8).collect())]
fn it_is_read_however_it_was_saved(#[case] save: fn(&str) -> Vec<u8>) {
    let ids = Ids::read(String::new(), &save(&FRAME.replace("Steel grade", "Stahlgüte")));
    assert_eq!(flaws(&ids), []);
    assert_eq!(ids.specifications[0].name, "Stahlgüte");
}

#[rstest]
#[case::empty("", "empty")]
#[case::model("ISO-10303-21;", "an IFC model")]
#[case::other_xml("<html/>", "<html>")]
#[case::cut_off(&FRAME[..FRAME.len() / 2], "not well formed")]
#[case::no_specification(&document(""), "no specification")]
#[case::entity(r#"<!DOCTYPE ids [<!ENTITY a SYSTEM "other.txt">]><ids>&a;</ids>"#, "never loaded")]
#[case::deep(&"<a>".repeat(100_000), "deeper than")]
fn what_is_no_ids_is_refused(#[case] text: &str, #[case] words: &str) {
    let ids = Ids::read(String::new(), text.as_bytes());
    assert_eq!(ids.flaws[0].topic, Topic::Xml);
    let error = IdsSet::default().add(ids).unwrap_err();
    assert!(error.message.contains(words), "{}", error.message);
}
