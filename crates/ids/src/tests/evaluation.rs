use ifclint_model::Verdict;
use ifclint_model::schema::Release;
use ifclint_model::testing::damaged_model;
use rstest::rstest;

use super::{WALL, property, restriction, specification};
use crate::SpecificationOutcome;

const MODEL: &str = "
    #1=IFCWALL('w',$,'W-1 ',$,$,$,$,$,.SHEAR.);
    #2=IFCPROPERTYSET('s',$,'Acme',$,(#4,#5,#6,#7,#8));#3=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#2);
    #4=IFCPROPERTYSINGLEVALUE('Rating',$,IFCLABEL('EI 30'),$);
    #5=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(700.),$);
    #6=IFCPROPERTYSINGLEVALUE('Stamp',$,IFCTIMESTAMP(1700000000),$);
    #7=IFCPROPERTYSINGLEVALUE('Due',$,IFCDATE('2026-03-01'),$);
    #8=IFCPROPERTYSINGLEVALUE('Blank',$,$,$);
    #10=IFCPROJECT('p',$,$,$,$,$,$,$,#11);#11=IFCUNITASSIGNMENT((#12));#12=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
    #20=IFCELEMENTASSEMBLY('a',$,'A',$,$,$,$,$,$,$);#21=IFCRELAGGREGATES('b',$,$,$,#20,(#1));
    #22=IFCBUILDINGSTOREY('c',$,'L',$,$,$,$,$,$,$);#23=IFCRELCONTAINEDINSPATIALSTRUCTURE('d',$,$,$,(#20),#22);";

const LENGTH: &str = r#"dataType="IFCLENGTHMEASURE""#;
const LABEL: &str = r#"dataType="IFCLABEL""#;
const STOREY: &str = "<entity><name>{IFCBUILDINGSTOREY}</name></entity>";

fn outcome(
    release: Release,
    records: &str,
    applicability: &str,
    requirements: &str,
) -> SpecificationOutcome {
    specification(applicability, requirements).specifications[0]
        .evaluate(&damaged_model(release, records))
}

#[rstest]
#[case::bound_after_conversion(&property(LENGTH, "Acme", "Width", &restriction("double", "maxInclusive", "0.7")))]
#[case::on_the_edge_of_the_tolerance(&property(LENGTH, "Acme", "Width", "{0.7000017000017}"))]
#[case::date(&property(r#"dataType="IFCDATE""#, "Acme", "Due", &restriction("date", "maxExclusive", "2026-03-02")))]
#[case::optional_and_absent(&property(r#"dataType="IFCLABEL" cardinality="optional""#, "Acme", "Other", "{x}"))]
#[case::prohibited_and_absent(r#"<material cardinality="prohibited"/>"#)]
#[case::any_relations(&format!("<partOf>{STOREY}</partOf>"))]
fn these_are_met(#[case] requirement: &str) {
    let outcome = outcome(Release::Ifc4, MODEL, WALL, requirement);
    assert_eq!(outcome.verdict, Verdict::Pass, "{:?}", outcome.failures);
    assert_eq!(outcome.summary.in_english(), "1 of 1 wall passes");
}

#[rstest]
#[case(&property("", "ACME", "Rating", ""), r#"ACME.Rating must be set, but Rating is in "Acme", not "ACME""#)]
#[case(&property("", "Acme", "Ratings", ""), r#"but "Acme" has "Rating", not "Ratings""#)]
#[case(&property("", "Acmee", "Colour", ""), r#"but there is no set "Acmee", only "Acme""#)]
#[case(&property("", "Acme", "Blank", ""), "but it is without a value")]
#[case(&property(r#"dataType="IFCTEXT""#, "Acme", "Rating", ""), r#"must be an IfcText, but it is the IfcLabel "EI 30""#)]
#[case(&property(LABEL, "Acme", "Rating", "{EI30}"), r#"but it is "EI 30", which is not spelt like "EI30""#)]
#[case(&property(LENGTH, "Acme", "Width", "{700}"), "but it is 0.7 m (700 mm); an IDS gives its values in SI units")]
#[case(&property(LENGTH, "Acme", "Width", "{0.700002}"), "but it is 0.7 m (700 mm)")]
#[case(&property(r#"dataType="IFCTIMESTAMP""#, "Acme", "Stamp", "{1700000001}"), "but it is 1700000000")]
#[case(&property(r#"cardinality="prohibited""#, "Acme", "Rating", ""), r#"must not be set, but it is "EI 30""#)]
#[case(
    "<attribute><name>{Name}</name><value>{W-1}</value></attribute>",
    "with a blank at its start or end"
)]
#[case(
    "<entity><name>{IFCWALL}</name><predefinedType>{PARAPET}</predefinedType></entity>",
    r#"predefined type "SHEAR""#
)]
#[case(&format!(r#"<partOf relation="IFCRELCONTAINEDINSPATIALSTRUCTURE">{STOREY}</partOf>"#), "only by other relations")]
#[case(
    "<classification><system>{Uniclass}</system></classification>",
    "but it has no classification"
)]
fn a_failure_says_what_was_asked_and_found(#[case] requirement: &str, #[case] ending: &str) {
    let outcome = outcome(Release::Ifc4, MODEL, WALL, requirement);
    assert_eq!(outcome.failed, [1]);
    let told = outcome.failures[0].message.in_english();
    assert!(told.ends_with(ending), "{told}");
}

#[test]
fn subtypes_are_passed_over_and_mentioned() {
    let outcome = outcome(Release::Ifc4, "#1=IFCWALLSTANDARDCASE('w',$,$,$,$,$,$,$,$);", WALL, "");
    assert_eq!(outcome.verdict, Verdict::Fail);
    assert_eq!(
        Vec::from_iter(outcome.notes.iter().map(|note| note.in_english())),
        [
            "the model has no IfcWall",
            "IDS does not count subtypes, so it passes over 1 IfcWallStandardCase"
        ]
    );
}

#[test]
fn an_occurrence_of_ifc2x3_is_known_by_its_type() {
    let records = "#1=IFCFLOWMOVINGDEVICE('a',$,$,$,$,$,$,$);#2=IFCFLOWMOVINGDEVICE('b',$,$,$,$,$,$,$);
        #3=IFCPUMPTYPE('c',$,$,$,$,$,$,$,$,.CIRCULATOR.);#4=IFCRELDEFINESBYTYPE('d',$,$,$,(#2),#3);";
    let pump =
        "<entity><name>{IFCPUMP}</name><predefinedType>{CIRCULATOR}</predefinedType></entity>";
    let outcome = outcome(Release::Ifc2x3, records, pump, "<material/>");
    assert_eq!(outcome.summary.in_english(), "1 of 1 pump fails");
    assert_eq!(outcome.failed, [2]);
}

#[rstest]
#[case("IFCSPACEHEATER", "IFCENERGYCONVERSIONDEVICE")]
#[case("IFCVIBRATIONISOLATOR", "IFCEQUIPMENTELEMENT")]
fn some_occurrences_had_another_parent_in_ifc2x3(#[case] name: &str, #[case] occurrence: &str) {
    let records = format!(
        "#1={occurrence}('a',$,$,$,$,$,$,$);#2=IFCRELDEFINESBYTYPE('d',$,$,$,(#1),#3);
        #3={name}TYPE('c',$,$,$,$,$,$,$,$,.NOTDEFINED.);"
    );
    let entity = format!("<entity><name>{{{name}}}</name></entity>");
    assert_eq!(outcome(Release::Ifc2x3, &records, &entity, "<material/>").failed, [1]);
}

#[rstest]
#[case::lost_element("#30=IFCWALL('v',$,(,$,$,$,$,$,$);")]
#[case::lost_relationship(
    "#30=IFCRELASSOCIATESMATERIAL('v',$,(,$,(#1),#31);#31=IFCMATERIAL('m',$,$);"
)]
fn a_broken_record_that_might_fail_it_is_no_pass(#[case] records: &str) {
    let prohibited = r#"<material cardinality="prohibited"/>"#;
    assert_eq!(
        outcome(Release::Ifc4, &format!("{MODEL}{records}"), WALL, prohibited).verdict,
        Verdict::Undecided
    );
}
