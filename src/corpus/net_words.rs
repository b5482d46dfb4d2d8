//! Says how an exported solid differs from the one that was asked for.
//!
//! A diff speaks of parts and openings. Here those are the exporter's own choice, so to list how
//! they differ would blame what is allowed.

use ifclint_geometry::solid::{Box3, Net};
use ifclint_model::words;

/// `volume 2.8 m³, and should be 2.4; material is spare from (…) to (…)`
pub(super) fn mismatch(expected: &Net, actual: &Net, tolerance: f64) -> String {
    let details = amount(expected, actual).into_iter().chain(place(expected, actual, tolerance));
    let details = Vec::from_iter(details);
    if details.is_empty() { "its faces lie elsewhere".into() } else { details.join("; ") }
}

fn amount(expected: &Net, actual: &Net) -> Option<String> {
    let Some(volume) = actual.volume else { return Some("it encloses no volume".into()) };
    let [wanted, found] = [expected.volume?, volume].map(|volume| words::rounded(volume, 6));
    (wanted != found).then(|| format!("its volume is {found} m³, and should be {wanted}"))
}

fn place(expected: &Net, actual: &Net, tolerance: f64) -> Option<String> {
    let (wanted, found) = expected.bounds.zip(actual.bounds)?;
    let allowed = tolerance + expected.chord_allowance(actual);
    if !wanted.is_near(found, allowed) {
        return Some(format!("it {}", reach(wanted, found)));
    }
    let faults = [("missing", expected, actual), ("spare", actual, expected)];
    let faults = faults.into_iter().filter_map(|(word, solid, other)| {
        let bounds = solid.thickest_piece_outside(other, allowed)?;
        Some(format!("material is {word} {}", extent(bounds)))
    });
    faults.reduce(|first, second| format!("{first}; {second}"))
}

pub(super) fn reach(wanted: Box3, found: Box3) -> String {
    format!("reaches {}, and should reach {}", extent(found), extent(wanted))
}

/// `from (0, 0, 0) to (900, 200, 2100) mm`
fn extent(bounds: Box3) -> String {
    // Adding zero turns -0 into 0.
    let millimetres = |metres: f64| words::number((metres * 1e4).round() / 10.0 + 0.0);
    let [low, high] =
        [bounds.min, bounds.max].map(|corner| corner.to_array().map(millimetres).join(", "));
    format!("from ({low}) to ({high}) mm")
}
