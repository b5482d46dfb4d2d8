//! Goldens that version 1 wrote go on passing against the models that they were made from.

use ifclint_model::Model;
use rstest::rstest;

use super::differences;
use crate::{Aspects, Golden};

/// It has what version 1 did not evaluate, and what it evaluated otherwise.
const MODEL: &str = include_str!("../../../../tests/stored/solids-1.ifc");
const STORED: &[u8] = include_bytes!("../../../../tests/stored/solids-1.golden");

fn against(model: &str) -> Vec<String> {
    let stored = Golden::parse(STORED).unwrap();
    differences(&stored, &stored.like(&Model::parse(model.into()), Aspects::ALL))
}

#[test]
fn its_own_model_is_no_change() {
    assert_eq!(against(MODEL), [""; 0]);
}

#[test]
fn a_change_to_what_it_did_not_evaluate_still_shows() {
    let [difference] = &against(&MODEL.replace("3.5", "3.3"))[..] else { panic!() };
    assert!(difference.starts_with("wall Gable: in a cut, the values"), "{difference}");
}

#[rstest]
#[case::an_operator("(.UNION.", "(.INTERSECTION.", "Union")]
#[case::a_fillet("$,0.04)", "$,0.05)", "Stirrup")]
#[case::a_corner("(0.,0.,3.)))", "(0.,0.,3.01)))", "Twice")]
#[case::a_face("(2,3,4),(3,1,4)),$)", "(2,3,4)),$)", "Twice")]
#[case::an_item_that_is_evaluated_now("(#2,2.,1.)", "(#2,2.,1.1)", "Oval")]
#[case::a_profile_that_is_evaluated_now("VALUE(3.)", "VALUE(2.5)", "Offset")]
#[case::an_opening("#26=IFCRELVOIDSELEMENT('v',$,$,$,#13,#25);", "", "Front")]
fn a_change_to_what_it_read_otherwise_shows(
    #[case] old: &str,
    #[case] new: &str,
    #[case] element: &str,
) {
    let differences = against(&MODEL.replace(old, new));
    assert!(differences.iter().any(|it| it.contains(element)), "{differences:?}");
}

#[test]
fn a_projection_is_not_added_to_its_host() {
    let projects = "#27=IFCRELPROJECTSELEMENT('p',$,$,$,#13,#65);#30=";
    assert_eq!(against(&MODEL.replace("#30=", projects)), [""; 0]);
}

#[test]
fn a_mapped_operand_that_contains_itself_ends() {
    let cycle = "#37=IFCBOOLEANRESULT(.DIFFERENCE.,#32,#41);#41=IFCMAPPEDITEM(#42,#43);\
        #42=IFCREPRESENTATIONMAP(#2,#38);#43=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#1,$,$);";
    let model = MODEL.replace("#37=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#32,#36);", cycle);
    let [difference] = &against(&model)[..] else { panic!() };
    assert!(difference.starts_with("wall Gable"), "{difference}");
}
