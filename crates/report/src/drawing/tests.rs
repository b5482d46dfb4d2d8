use ifclint_geometry::Outline;
use ifclint_model::schema::Release;
use ifclint_model::testing::{instance, model};

use super::*;

fn drawn(records: &str, offending: Option<&str>) -> String {
    let model = model(Release::Ifc4, records);
    Figure::of_profile(instance(&model, 1), offending).unwrap().svg("")
}

#[test]
fn marks_the_named_dimension_or_the_one_that_does_not_fit() {
    let sound = "#1=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,200.,100.,20.);";
    assert!(!drawn(sound, None).contains("fault"));
    assert!(drawn(sound, Some("XDim")).contains(">width 200<"));
    assert!(drawn(&sound.replace("20.", "60."), None).contains(">corner radius 60<"));
}

#[test]
fn rings_the_crossing_of_a_bow_tie() {
    let records = "#1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);#2=IFCINDEXEDPOLYCURVE(#3,$,$);
        #3=IFCCARTESIANPOINTLIST2D(((0.,0.),(2.,2.),(2.,0.),(0.,2.),(0.,0.)));";
    assert!(drawn(records, None).contains(r#"<circle cx="143.0" cy="116.0""#));
}

#[test]
fn an_overlay_gives_both_sizes() {
    let [old, new] = [0.1, 0.125].map(|it| Some(Outline::ellipse(DVec2::splat(it))));
    let svg = Figure::overlay(old, new).svg("");
    assert!(svg.contains(">200 mm<"));
    assert!(svg.contains(">250 mm<"));
}

#[test]
fn names_stay_text() {
    let name = "</svg><script>\u{1}";
    let card = FigureCard {
        title: name.into(),
        notes: vec![name.into()],
        figure: Figure::of(Outline::default()),
    };
    let mut out = Vec::new();
    sheet(&mut out, name, &[card]).unwrap();
    let svg = String::from_utf8(out).unwrap();
    assert_eq!(svg.matches("&lt;/svg&gt;&lt;script&gt;␁").count(), 5);
    assert!(!svg.contains("<script"));
}
