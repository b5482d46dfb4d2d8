//! Declared section properties against the shape, and `geometry --torsion`.

use rstest::rstest;

use crate::support::Folder;

const IPE_300: &str = "IFCISHAPEPROFILEDEF(.AREA.,'IPE 300',$,150.,300.,7.1,10.7,15.,$,$)";
const UPE_200: &str = "IFCUSHAPEPROFILEDEF(.AREA.,'UPE 200',$,200.,80.,6.,11.,13.,$,$)";
const ANGLE: &str = "IFCLSHAPEPROFILEDEF(.AREA.,'L 100x10',$,100.,100.,10.,12.,6.,$)";
const TUBE: &str = "IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,'RHS',$,100.,200.,5.,5.,7.5)";
const PIPE: &str = "IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,'CHS',$,50.,4.)";
const TWO_BARS: &str = "IFCCOMPOSITEPROFILEDEF(.AREA.,'Pair',(#8,#9),$);
#8=IFCCIRCLEPROFILEDEF(.AREA.,$,$,10.);#9=IFCCIRCLEPROFILEDEF(.AREA.,$,#7,10.);
#7=IFCAXIS2PLACEMENT2D(#6,$);#6=IFCCARTESIANPOINT((50.,0.))";

/// Lengths are millimetres, and no other unit is stated.
fn model(schema: &str, records: &str) -> Folder {
    let text = format!(
        "ISO-10303-21;HEADER;FILE_SCHEMA(('{schema}'));ENDSEC;DATA;
#100=IFCPROJECT('0Project______________',$,'P',$,$,$,$,$,#101);
#101=IFCUNITASSIGNMENT((#102));#102=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
{records}
ENDSEC;END-ISO-10303-21;"
    );
    Folder::with("m.ifc", text)
}

/// The messages of the rule, which must have been decided.
fn complaints(folder: &Folder) -> Vec<String> {
    let report = folder.run("check m.ifc --select profile.declared-section --format json").json();
    let file = &report["files"][0];
    assert_eq!(file["undecided"], serde_json::json!([]));
    assert!(file["rules"]["profile.declared-section"].is_string());
    let findings = file["findings"].as_array().unwrap().iter();
    findings.map(|finding| finding["message"].as_str().unwrap().into()).collect()
}

fn declared(profile: &str, name: &str, value: f64) -> Vec<String> {
    complaints(&model(
        "IFC4",
        &format!(
            "#1={profile};
#2=IFCPROFILEPROPERTIES('Pset_ProfileMechanical',$,(#3),#1);
#3=IFCPROPERTYSINGLEVALUE('{name}',$,IFCREAL({value:.3}),$);
#20=IFCMATERIALPROFILE($,$,#21,#1,$,$);#21=IFCMATERIAL('S355',$,$);
#22=IFCMATERIALPROPERTIES('Pset_MaterialCommon',$,(#23),#21);
#23=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(7850.),$);"
        ),
    ))
}

#[rstest]
#[case(IPE_300, "TorsionalConstantX", &[20.1e4, 15.6e4], &[10e4, 26e4, 0.0])]
#[case(IPE_300, "WarpingConstant", &[125.9e9], &[0.0, 90e9, 160e9])]
#[case(IPE_300, "ShearCentreY", &[0.0], &[30.0])]
#[case(IPE_300, "ShearDeformationAreaZ", &[1978.0, 2130.0, 2568.0, 0.0], &[1000.0, 3210.0])]
#[case(IPE_300, "ShearDeformationAreaY", &[2675.0, 3210.0], &[2000.0, 5381.0])]
#[case(IPE_300, "ShearAreaZ", &[0.0, 2568.0, 5381.0], &[-1.0, 6000.0])]
#[case(IPE_300, "TorsionalSectionModulus", &[11.2e3, 18.8e3], &[1e6])]
#[case(IPE_300, "MinimumPlateThickness", &[7.1], &[10.7, 7.5])]
#[case(IPE_300, "MaximumPlateThickness", &[10.7], &[7.1, 12.0])]
#[case(IPE_300, "MassPerLength", &[42.2], &[36.1, 422.0])]
#[case(UPE_200, "ShearCentreY", &[54.1, -54.1, 52.4], &[0.0, 25.0])]
#[case(UPE_200, "ShearCentreZ", &[0.0], &[54.1])]
#[case(UPE_200, "TorsionalConstantX", &[8.89e4], &[4e4, 17e4])]
#[case(UPE_200, "WarpingConstant", &[11.0e9], &[22e9])]
#[case(UPE_200, "ShearDeformationAreaY", &[1467.0, 1760.0], &[2900.0])]
#[case(ANGLE, "WarpingConstant", &[0.0, 47.6e6], &[1e9])]
#[case(ANGLE, "TorsionalConstantX", &[6.33e4], &[12e4])]
#[case(TUBE, "TorsionalConstantX", &[1204e4], &[2.4e4, 2000e4])]
#[case(TUBE, "WarpingConstant", &[0.0], &[1e11])]
#[case(PIPE, "TorsionalSectionModulus", &[55.7e3, 57.9e3], &[70e3])]
#[case(PIPE, "MaximumPlateThickness", &[4.0], &[5.0])]
fn catalogue_values_agree_and_wrong_ones_do_not(
    #[case] profile: &str,
    #[case] name: &str,
    #[case] right: &[f64],
    #[case] wrong: &[f64],
) {
    for &value in right {
        assert_eq!(declared(profile, name, value), [""; 0]);
    }
    for &value in wrong {
        assert_eq!(declared(profile, name, value).len(), 1, "{value}");
    }
}

#[rstest]
#[case(
    "IFCISHAPEPROFILEDEF(.AREA.,'HE 300 AA',$,300.,283.,7.5,10.5,$,$,$)",
    "TorsionalConstantX",
    49.4e4
)]
#[case(
    "IFCISHAPEPROFILEDEF(.AREA.,'IPN 200',$,90.,200.,7.5,11.3,7.5,4.5,0.139)",
    "MaximumPlateThickness",
    14.2
)]
#[case(TWO_BARS, "TorsionalConstantX", 1.0)]
fn what_the_shape_does_not_decide_passes(
    #[case] profile: &str,
    #[case] name: &str,
    #[case] value: f64,
) {
    assert_eq!(declared(profile, name, value), [""; 0]);
}

#[test]
fn a_bound_is_called_one() {
    let [message] = &declared(IPE_300, "ShearAreaY", 9000.0)[..] else { panic!() };
    assert!(message.ends_with("gives at most 5381"), "{message}");
}

#[rstest]
#[case("42.2", "2.01E5", &[])]
#[case("52.2", "2.01E5", &["PhysicalWeight"])]
#[case("42.2", "4.01E5", &["TorsionalConstantX"])]
fn ifc2x3_has_them_as_attributes(
    #[case] mass: &str,
    #[case] constant: &str,
    #[case] wrong: &[&str],
) {
    let records = format!(
        "#1=IFCISHAPEPROFILEDEF(.AREA.,$,#2,150.,300.,7.1,10.7,15.);
#2=IFCAXIS2PLACEMENT2D(#3,$);#3=IFCCARTESIANPOINT((0.,0.));
#4=IFCSTRUCTURALPROFILEPROPERTIES($,#1,{mass},$,7.1,10.7,$,{constant},$,$,$,1.259E11,0.,0.,$,$,$,$,$,$,$,$,$);
#5=IFCBEAM('0Beam_________________',$,$,$,$,$,$,$);
#6=IFCRELASSOCIATESPROFILEPROPERTIES('0Profile______________',$,$,$,(#5),#4,$,$);
#7=IFCRELASSOCIATESMATERIAL('0Material_____________',$,$,$,(#5),#8);#8=IFCMATERIAL('S355');
#9=IFCGENERALMATERIALPROPERTIES(#8,$,$,7850.);"
    );
    let messages = complaints(&model("IFC2X3", &records));
    assert_eq!(Vec::from_iter(messages.iter().filter_map(|it| it.split(' ').next())), wrong);
}

#[test]
fn only_a_declared_value_is_solved_for_and_a_limit_is_no_pass() {
    let verdict = |name: &str, value: &str| {
        let records = format!(
            "#1=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.E6,1.);
#2=IFCPROFILEPROPERTIES('Pset_ProfileMechanical',$,(#3),#1);
#3=IFCPROPERTYSINGLEVALUE('{name}',$,IFCREAL({value}),$);"
        );
        let report = model("IFC4", &records).run("check m.ifc --format json").json();
        report["files"][0]["rules"]["profile.declared-section"].clone()
    };
    assert_eq!(verdict("CrossSectionArea", "1."), "pass");
    assert_eq!(verdict("TorsionalConstantX", "333333."), "undecided");
}

#[test]
fn the_manual_has_a_row_for_each_property() {
    let sets: serde_json::Value =
        serde_json::from_str(include_str!("../crates/model/facts/IFC4X3_ADD2/property-sets.json"))
            .unwrap();
    let names = sets["Pset_ProfileMechanical"]["members"].as_object().unwrap();
    assert_eq!(names.len(), 25);
    for name in names.keys() {
        assert!(
            include_str!("../docs/mechanical.md").contains(&format!("\n| `{name}` |")),
            "{name}"
        );
        assert!(
            include_str!("../rules/profile/sections.yaml").contains(&format!(" {name}: {{")),
            "{name}"
        );
    }
}

#[test]
fn torsion_is_given_only_on_request_and_says_why_it_is_missing() {
    let folder = model("IFC4", &format!("#1={IPE_300};#2={TWO_BARS};"));
    let plain = folder.run("geometry m.ifc --format json").json();
    assert_eq!(plain["profiles"][0].get("torsion_constant"), None);

    let solved = folder.run("geometry m.ifc --torsion --format json").json();
    let constant = solved["profiles"][0]["torsion_constant"].as_f64().unwrap();
    assert!((19.5e-8..20.2e-8).contains(&constant), "{constant}");
    assert_eq!(solved["profiles"][1]["not_solved"], "it is in several pieces");
    assert_eq!(folder.run("geometry m.ifc --torsion --format svg").status, 2);
}

#[test]
fn the_table_is_as_in_the_manual_and_never_goes_into_a_golden() {
    let folder = model("IFC4", &format!("#1={IPE_300};#2={UPE_200};"));
    let table = folder.run("geometry m.ifc --torsion --output m.golden").out;
    assert!(include_str!("../docs/mechanical.md").contains(&table), "{table}");
    assert_eq!(folder.run("diff m.golden m.ifc").status, 0);
}
