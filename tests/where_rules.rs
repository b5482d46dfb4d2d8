//! What the examples of the WHERE rules cannot show: cyclic data, deep chains, and errata.

use std::process::Command;

use rstest::rstest;
use serde_json::{Value, json};

/// An extrusion (#9) and a half space (#4) to clip it with.
const SOLIDS: &str = "#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCPLANE(#2);
#4=IFCHALFSPACESOLID(#3,.T.);
#5=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);
#6=IFCDIRECTION((0.,0.,1.));
#9=IFCEXTRUDEDAREASOLID(#5,$,#6,1.);
";
const DEPTH: usize = 5_000;

fn report(records: &str) -> Value {
    let source = format!(
        "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;
         DATA;\n{SOLIDS}{records}\nENDSEC;END-ISO-10303-21;"
    );
    let model = tempfile::NamedTempFile::with_suffix(".ifc").unwrap();
    std::fs::write(&model, source).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_ifclint"));
    command.args(["check", "--select", "where", "--format", "json"]).arg(model.path());
    let mut report: Value = serde_json::from_slice(&command.output().unwrap().stdout).unwrap();
    report["files"][0].take()
}

/// Records from #10 on, each of which `link` makes from the number of the one before.
fn chain(link: impl Fn(usize) -> String) -> String {
    (10..10 + DEPTH).map(|number| format!("#{number}={};\n", link(number - 1))).collect()
}

#[rstest]
#[case::first_operand(
    "IfcBooleanResult.SameDim",
    "#10=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#11,#4);
     #11=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#10,#4);"
)]
#[case::second_operand("IfcBooleanResult.SameDim", "#10=IFCBOOLEANRESULT(.UNION.,#9,#10);")]
#[case::composite_curve(
    "IfcArbitraryClosedProfileDef.WR1",
    "#10=IFCCOMPOSITECURVE((#11),.F.);
     #11=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#10);
     #12=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#10);"
)]
#[case::boundary_curve(
    "IfcCompositeCurveOnSurface.SameSurface",
    "#10=IFCBOUNDARYCURVE((#11),.F.);
     #11=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#10);"
)]
#[case::oriented_edge(
    "IfcEdgeLoop.IsClosed",
    "#10=IFCORIENTEDEDGE(*,*,#10,.T.);
     #11=IFCEDGELOOP((#10));"
)]
#[case::subcontext(
    "IfcRepresentationContextSameWCS",
    "#10=IFCGEOMETRICREPRESENTATIONSUBCONTEXT($,$,*,*,*,*,#10,$,.MODEL_VIEW.,$);"
)]
fn a_rule_that_meets_a_cycle_is_undecided(#[case] rule: &str, #[case] records: &str) {
    assert_eq!(report(records)["rules"][rule], "undecided");
}

#[test]
fn thousands_of_nested_clippings_are_evaluated() {
    let report =
        report(&chain(|inner| format!("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#{inner},#4)")));
    assert_eq!(report["findings"], json!([]));
    assert_eq!(report["rules"]["IfcBooleanResult.SameDim"], "pass");
    assert_eq!(report["rules"]["IfcBooleanClippingResult.FirstOperandType"], "pass");
}

#[test]
fn a_dimension_is_found_at_the_end_of_a_deep_chain() {
    let curves = chain(|inner| match inner {
        9 => "IFCPOLYLINE((#1,#1))".into(),
        _ if inner % 2 == 0 => format!("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#{inner})"),
        _ => format!("IFCCOMPOSITECURVE((#{inner}),.F.)"),
    });
    let outermost = 8 + DEPTH;
    let report =
        report(&format!("{curves}#7=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#{outermost});"));
    let findings = report["findings"].as_array().unwrap();
    let rules: Vec<_> = findings.iter().map(|finding| &finding["rule"]).collect();
    assert_eq!(rules, ["IfcArbitraryClosedProfileDef.WR1"]);
}

#[rstest]
#[case::clipped_disk(
    "IfcBooleanClippingResult.FirstOperandType",
    "#10=IFCPOLYLINE((#1,#1));
     #11=IFCSWEPTDISKSOLID(#10,1.,$,$,$);
     #12=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#11,#4);"
)]
#[case::advanced_void(
    "IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces",
    "#10=IFCVERTEX();
     #11=IFCVERTEXLOOP(#10);
     #12=IFCFACEBOUND(#11,.T.);
     #13=IFCADVANCEDFACE((#12),#3,.T.);
     #14=IFCCLOSEDSHELL((#13));
     #15=IFCADVANCEDBREPWITHVOIDS(#14,(#14));"
)]
#[case::flat_surface(
    "IfcShapeRepresentation.CorrectItemsForType",
    "#10=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#2,$);
     #11=IFCSHAPEREPRESENTATION(#10,'FootPrint','Surface2D',(#3));
     #12=IFCREPRESENTATIONMAP(#2,#11);"
)]
fn an_erratum_is_one_warning_that_explains_itself(#[case] rule: &str, #[case] records: &str) {
    let report = report(records);
    let [finding] = &report["findings"].as_array().unwrap()[..] else { panic!("{report:#}") };
    assert_eq!([&finding["rule"], &finding["severity"]], [rule, "warning"]);
    assert!(finding["help"].as_str().unwrap().contains("Erratum: "));
}
