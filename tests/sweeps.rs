//! Each limit of the corpus's profiles in each kind of sweep.
//!
//! The `limits` cases extrude their profiles. Here other sweeps take the place of the extrusions;
//! the profiles must get the same findings, and the bodies the size that their sections predict.

use std::f64::consts::FRAC_PI_2;
use std::path::PathBuf;

use rstest::rstest;
use serde_json::Value;

use crate::support::Folder;

/// In metres: the length of each straight sweep, and how far the axis lies to the profile's left.
const LENGTH: f64 = 3.0;
const AXIS_DISTANCE: f64 = 2.0;

const PATHS: &str = "#50=IFCCARTESIANPOINT((-2000.,0.,0.));#51=IFCDIRECTION((0.,1.,0.));
    #52=IFCAXIS1PLACEMENT(#50,#51);#53=IFCCARTESIANPOINT((0.,3000.,0.));#54=IFCPOLYLINE((#7,#53));
    #55=IFCPLANE(#8);#56=IFCCARTESIANPOINT((0.,0.,3000.));#57=IFCPOLYLINE((#7,#56));
    #58=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#57);#59=IFCCOMPOSITECURVE((#58),.F.);
    #60=IFCAXIS2PLACEMENT3D(#56,$,$);";
const LINEAR_PLACEMENTS: &str = "#62=IFCAXIS2PLACEMENTLINEAR(#61,$,$);
    #61=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(0.),$,$,$,#54);
    #64=IFCAXIS2PLACEMENTLINEAR(#63,$,$);
    #63=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(3000.),$,$,$,#54);";

enum Size {
    Prism,
    /// A quarter turn, whose volume follows from Pappus's theorem.
    Revolved,
    /// Only the sections are placed.
    Sections,
}

/// The first schema that has a sweep, its record with `@` for the profile, and its size.
const SWEEPS: &[(&str, &str, Size)] = &[
    ("IFC4", "IFCEXTRUDEDAREASOLIDTAPERED(@,#8,#9,3000.,@)", Size::Prism),
    ("IFC2X3", "IFCREVOLVEDAREASOLID(@,#8,#52,1.5707963267949)", Size::Revolved),
    ("IFC4", "IFCREVOLVEDAREASOLIDTAPERED(@,#8,#52,1.5707963267949,@)", Size::Revolved),
    ("IFC2X3", "IFCSURFACECURVESWEPTAREASOLID(@,#8,#54,$,$,#55)", Size::Prism),
    ("IFC4", "IFCFIXEDREFERENCESWEPTAREASOLID(@,#8,#57,$,$,#51)", Size::Prism),
    ("IFC4X3", "IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID(@,#8,#54,$,$,#9)", Size::Prism),
    ("IFC2X3", "IFCSECTIONEDSPINE(#59,(@,@),(#8,#60))", Size::Sections),
    ("IFC4X3", "IFCSECTIONEDSOLIDHORIZONTAL(#54,(@,@),(#62,#64))", Size::Sections),
    ("IFC2X3", "IFCSURFACEOFLINEAREXTRUSION(@,#8,#9,3000.)", Size::Sections),
    ("IFC2X3", "IFCSURFACEOFREVOLUTION(@,#8,#52)", Size::Sections),
];

#[rstest]
fn limits_hold_in_every_sweep(#[files("corpus/*/*/limits.ifc")] path: PathBuf) {
    let extruded = std::fs::read_to_string(&path).unwrap();
    let schema = path.parent().and_then(|it| it.file_name()?.to_str()).unwrap();
    let (findings, parts) = judge(&extruded);
    assert!(!findings.is_empty());
    assert!(parts.iter().any(|part| part["volume"].is_f64()));

    for (_, sweep, size) in SWEEPS.iter().filter(|(first, ..)| *first <= schema) {
        let (own_findings, own_parts) = judge(&swept(&extruded, sweep, schema));
        assert_eq!(own_findings, findings, "{sweep}");
        assert_eq!(own_parts.len(), parts.len(), "{sweep}");
        let pairs = own_parts.iter().zip(&parts);
        for (part, prism) in pairs.filter(|(_, it)| it["entity"] == "IfcExtrudedAreaSolid") {
            assert!(sweep.starts_with(&part["entity"].as_str().unwrap().to_uppercase()));
            assert!(has_size(part, prism, size), "{part}\nfrom {prism}");
        }
    }
}

fn swept(extruded: &str, sweep: &str, schema: &str) -> String {
    let linear = if schema > "IFC4" { LINEAR_PLACEMENTS } else { "" };
    // IFC2X3 demands the two parameters at which a directrix starts and ends.
    let sweep = &sweep.replace("$,$", if schema == "IFC2X3" { "0.,1." } else { "$,$" });
    let mut model = String::new();
    for line in extruded.lines() {
        model += &match line.split_once("IFCEXTRUDEDAREASOLID(") {
            Some((name, values)) => {
                format!("{name}{};\n", sweep.replace('@', values.split(',').next().unwrap()))
            }
            None if line == "DATA;" => format!("{line}{PATHS}{linear}\n"),
            None => format!("{line}\n"),
        };
    }
    if sweep.starts_with("IFCSURFACEOF") {
        // A surface sweeps a curve, so the two profile types change places.
        let pieces = model.split(".AREA.").map(|piece| piece.replace(".CURVE.", ".AREA."));
        model = pieces.collect::<Vec<_>>().join(".CURVE.");
    }
    model
}

/// The findings on profiles and their operators, and the parts of all elements.
fn judge(model: &str) -> (Vec<String>, Vec<Value>) {
    let folder = Folder::with("m.ifc", model);
    let list = |value: &Value| value.as_array().unwrap().clone();
    let report = folder.run("check m.ifc --format json").json();
    let is_judged = |finding: &&Value| {
        let entity = finding["entity"].as_str().unwrap_or_default();
        entity.ends_with("ProfileDef")
            || entity.contains("Operator")
            || finding["layer"] == "schema"
    };
    let findings = list(&report["files"][0]["findings"]);
    let findings = findings.iter().filter(is_judged);
    let elements = list(&folder.run("geometry m.ifc --format json").json()["elements"]);
    (
        findings.map(|it| format!("{} #{}", it["rule"], it["instance"])).collect(),
        elements.iter().flat_map(|element| list(&element["parts"])).collect(),
    )
}

fn has_size(part: &Value, prism: &Value, size: &Size) -> bool {
    let Some(volume) = prism["volume"].as_f64() else { return part["volume"].is_null() };
    let x = |point: &Value| point[0].as_f64().unwrap();
    let path = match size {
        Size::Prism => LENGTH,
        Size::Revolved => {
            FRAC_PI_2 * (AXIS_DISTANCE + x(&prism["centroid"]) - x(&prism["sections"][0]["origin"]))
        }
        Size::Sections => return part["sections"][0]["bbox"].is_array(),
    };
    part["volume"].as_f64().is_some_and(|own| (own / (volume / LENGTH * path) - 1.0).abs() < 1e-9)
}
