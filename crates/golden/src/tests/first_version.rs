//! Goldens that version 1 wrote go on passing against the models that they were made from.

use ifclint_model::Model;

use super::differences;
use crate::Golden;

/// It has what version 1 did not evaluate, and what it evaluated otherwise.
const MODEL: &str = include_str!("../../../../tests/stored/solids-1.ifc");
const STORED: &[u8] = include_bytes!("../../../../tests/stored/solids-1.golden");

fn against(model: &str) -> Vec<String> {
    let stored = Golden::parse(STORED).unwrap();
    differences(&stored, &Golden::to_compare(&Model::parse(model.into()), &stored))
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
