//! The rules on a profile's dimensions are YAML, and its outline is built in Rust. Both must agree
//! on what fits, or a profile could be left without a shape and without a finding.

use std::collections::BTreeMap;

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rstest::rstest;

use crate::support::Folder;

const UNBUILT: &str = "- {id: own.unbuilt, for: IfcProfileDef, require: not exists(misfit(self)), \
    message: '{misfit(self).name} ', help: None.}";

/// A letter for each attribute after `Position`: a size, a thickness, a radius, a slope, or unset.
/// A capital is mandatory.
fn values(kinds: &str, random: &mut TestRng) -> String {
    let mut value = |kind: char| {
        let share = f64::from(random.next_u32()) / f64::from(u32::MAX);
        let is_unset = kind.is_lowercase() && random.next_u32() % 5 < 2;
        match kind.to_ascii_lowercase() {
            'd' if !is_unset => format!("{:.5}", 40.0 + 160.0 * share),
            't' if !is_unset => format!("{:.5}", 1.0 + 70.0 * share.powi(2)),
            'r' if !is_unset => format!("{:.5}", 0.1 + 50.0 * share.powi(3)),
            's' if !is_unset => format!("{:.3}", 15.0 * (share - 0.45).powi(3)),
            _ => "$".into(),
        }
    };
    Vec::from_iter(kinds.chars().map(&mut value)).join(",")
}

#[rstest]
#[case("IFC4", "IFCRECTANGLEHOLLOWPROFILEDEF", "DDTrr")]
#[case("IFC4", "IFCISHAPEPROFILEDEF", "DDTTrrs")]
#[case("IFC4", "IFCASYMMETRICISHAPEPROFILEDEF", "DDTTrDtrrsrs")]
#[case("IFC4", "IFCLSHAPEPROFILEDEF", "DdTrrs")]
#[case("IFC4", "IFCTSHAPEPROFILEDEF", "DDTTrrrss")]
#[case("IFC4", "IFCUSHAPEPROFILEDEF", "DDTTrrs")]
#[case("IFC4", "IFCCSHAPEPROFILEDEF", "DDTTr")]
#[case("IFC4", "IFCZSHAPEPROFILEDEF", "DDTTrr")]
#[case("IFC2X3", "IFCASYMMETRICISHAPEPROFILEDEF", "DDTTrDtr-")]
#[case("IFC2X3", "IFCCRANERAILASHAPEPROFILEDEF", "DDrDTTTDTTT-")]
#[case("IFC2X3", "IFCCRANERAILFSHAPEPROFILEDEF", "DDrTTTTT-")]
fn each_profile_that_cannot_be_built_has_its_finding(
    #[case] schema: &str,
    #[case] entity: &str,
    #[case] kinds: &str,
) {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let profile =
        |number| format!("#{number}={entity}(.AREA.,$,#1,{});\n", values(kinds, &mut random));
    let profiles = String::from_iter((10..1000).map(profile));
    let folder = Folder::with("own/unbuilt.yaml", UNBUILT);
    folder.write(
        "m.ifc",
        format!(
            "ISO-10303-21;HEADER;FILE_SCHEMA(('{schema}'));ENDSEC;DATA;
#1=IFCAXIS2PLACEMENT2D(#2,$);#2=IFCCARTESIANPOINT((0.,0.));\n{profiles}ENDSEC;END-ISO-10303-21;"
        ),
    );
    let report =
        folder.run("check m.ifc --rules own --select custom,profile,where --format json").json();
    assert_eq!(report["files"][0]["undecided"], serde_json::json!([]));

    let mut messages = BTreeMap::<_, [Vec<&str>; 3]>::new();
    for finding in report["files"][0]["findings"].as_array().unwrap() {
        let layer =
            ["custom", "profile", "where"].iter().position(|layer| finding["layer"] == *layer);
        let of_instance = messages.entry(finding["instance"].as_u64()).or_default();
        of_instance[layer.unwrap()].push(finding["message"].as_str().unwrap());
    }
    let mut agreements = 0;
    for (instance, [unbuilt, ours, schemas]) in &messages {
        match (&unbuilt[..], &ours[..]) {
            ([dimension], [message]) if message.starts_with(dimension) => agreements += 1,
            (_, []) if !schemas.is_empty() => {}
            _ => panic!("{instance:?}: {unbuilt:?} {ours:?}"),
        }
    }
    assert!(agreements > 20, "{agreements}");
}
