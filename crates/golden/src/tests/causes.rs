//! One cause is said once, and then only what differs otherwise.

use rstest::rstest;

use super::sample::{SAMPLE, of_records, records};
use crate::{Diff, Golden, Options};

const PLACE: &str = "(<12000>,<5000>,<300>)";
const SHIFTED: &str = "(<13000>,<5000>,<300>)";

/// Without the member, which is only points and so has no size to compare. `unit` is what the file
/// declares for its millimetres.
fn sample(edits: &[(&str, &str)], unit: &str) -> Golden {
    let template = edits
        .iter()
        .fold(SAMPLE.replace("#17,#85", "#17,$"), |text, (from, to)| text.replace(from, to));
    let declared = format!("IFCLENGTHMEASURE({:.15E})", 1e-3);
    of_records(
        &records(&template, 1e-3, 1.0).replace(&declared, &format!("IFCLENGTHMEASURE({unit})")),
    )
}

#[rstest]
#[case(&[], "1.", &["everything is 1000 times larger: check the length unit"])]
#[case(&[], "0.0001", &["everything is 10 times smaller: check the length unit"])]
#[case(&[], "0.3048", &["everything is 304.8 times larger: check the length unit"])]
#[case(&[("'B-1'", "'B-2'")], "1.", &["everything is 1000 times larger", "beam B-1: besides that, renamed"])]
#[case(&[(PLACE, SHIFTED)], "0.001", &["all 4 elements moved by (1000, 0, 0) mm"])]
#[case(&[("(#15,$,$)", "(#15,$,#13)")], "0.001", &["all 4 elements turned by 90° about (0, 0, 1)"])]
#[case(&[("(#15,$,$)", "(#15,$,#14)")], "0.001", &["all 4 elements turned by 36.8699"])]
#[case(&[(PLACE, SHIFTED), ("<3000>", "<3200>")], "0.001",
    &["all 4 elements moved by (1000, 0, 0) mm", "column C-12: besides that, extrusion depth 3000 -> 3200 mm"])]
#[case(&[(PLACE, SHIFTED), ("#17,#23", "#18,#23"), ("#20=", "#18=IFCLOCALPLACEMENT($,#19);\
    #19=IFCAXIS2PLACEMENT3D(#9,$,$);#9=IFCCARTESIANPOINT((12000.,5000.,300.));#20=")], "0.001",
    &["3 of 4 elements moved by (1000, 0, 0) mm"])]
fn a_cause_is_said_once(
    #[case] edits: &[(&str, &str)],
    #[case] unit: &str,
    #[case] expected: &[&str],
) {
    let old = Golden::parse(sample(&[], "0.001").to_string().as_bytes()).unwrap();
    let new = sample(edits, unit);
    let said = super::told(&Diff::between(&old, &new, Options::default()));
    assert_eq!(said.len(), expected.len(), "{said:?}");
    assert!(said.iter().zip(expected).all(|(said, start)| said.starts_with(start)), "{said:?}");
}
