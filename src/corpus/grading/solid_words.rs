//! Says how an exported solid differs from the one that was asked for.
//!
//! A diff speaks of parts and openings. Here those are the exporter's own choice, so to list how
//! they differ would blame what is allowed.

use ifclint_geometry::solid::{Box3, Net};
use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, message};

/// `volume 2.8 m³, and should be 2.4; material is spare from (…) to (…)`
pub(super) fn mismatch(expected: &Net, actual: &Net, tolerance: f64) -> Message {
    let mut details = Vec::from_iter(amount(expected, actual));
    details.extend(place(expected, actual, tolerance));
    match details.is_empty() {
        true => message!("its faces lie elsewhere"),
        false => Value::joined(details, Joint::Semicolon).into(),
    }
}

fn amount(expected: &Net, actual: &Net) -> Option<Message> {
    let Some(volume) = actual.volume else { return Some(message!("it encloses no volume")) };
    let [wanted, found] = [expected.volume?, volume].map(|volume| Value::significant(volume, 6));
    (wanted != found)
        .then(|| message!("its volume is {found} m³, and should be {wanted}", found, wanted))
}

fn place(expected: &Net, actual: &Net, tolerance: f64) -> Vec<Message> {
    let Some((wanted, found)) = expected.bounds.zip(actual.bounds) else { return Vec::new() };
    let allowed = tolerance + expected.chord_allowance(actual);
    if !wanted.is_near(found, allowed) {
        return vec![reach(wanted, found)];
    }
    let [missing, spare] = [(expected, actual), (actual, expected)]
        .map(|(solid, other)| solid.thickest_piece_outside(other, allowed).map(extent));
    let missing = missing.map(|extent| message!("material is missing {extent}", extent));
    let spare = spare.map(|extent| message!("material is spare {extent}", extent));
    missing.into_iter().chain(spare).collect()
}

pub(super) fn reach(wanted: Box3, found: Box3) -> Message {
    let [wanted, found] = [wanted, found].map(extent);
    message!("it reaches {found}, and should reach {wanted}", found, wanted)
}

/// `from (0, 0, 0) to (900, 200, 2100) mm`
fn extent(bounds: Box3) -> Message {
    let millimetres = |metres: f64| (metres * 1e4).round() / 10.0;
    let [low, high] = [bounds.min, bounds.max]
        .map(|corner| Value::joined(corner.to_array().map(millimetres), Joint::Comma));
    message!("from ({low}) to ({high}) mm", low, high)
}
