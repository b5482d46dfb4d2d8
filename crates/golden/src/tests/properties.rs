//! Property tests: what must never show in a diff, and what always must.

use std::f64::consts::PI;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use regex::{Captures, Regex};

use super::differences;
use super::sample::{DIMENSION, SAMPLE, of_records, records};
use crate::{Diff, Difference, Golden, Options};

const TOLERANCE: f64 = Options::DEFAULT_TOLERANCE;

/// The sample with its dimensions changed, in metres or radians, by a function of their index.
fn nudged(template: &str, mut by: impl FnMut(usize) -> f64) -> String {
    let mut indices = 0..;
    let nudge = |found: &Captures| {
        let by = by(indices.next().unwrap());
        match found.get(1) {
            Some(length) => format!("<{}>", length.as_str().parse::<f64>().unwrap() + by * 1e3),
            None => format!("[{}]", found[2].parse::<f64>().unwrap() + by.to_degrees()),
        }
    };
    DIMENSION.replace_all(template, nudge).into()
}

fn dimension_count() -> usize {
    DIMENSION.find_iter(SAMPLE).count()
}

/// Up to 2 mm off in steps of half the last digit of a golden, so that many lie on a boundary.
fn variants() -> impl Strategy<Value = String> {
    let steps = prop::collection::vec(-40_000..40_000, dimension_count());
    steps.prop_map(|steps| nudged(SAMPLE, |index| f64::from(steps[index]) * 5e-8))
}

fn golden(template: &str) -> Golden {
    of_records(&records(template, 1e-3, 1.0))
}

pub(super) fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..Default::default()
    }
}

proptest! {
    #![proptest_config(config(32))]

    #[test]
    fn numbers_order_and_units_do_not_matter(
        template in variants(),
        metres in select(&[1.0, 0.01, 0.0254, 0.3048]),
        radians in select(&[1.0, PI / 180.0, PI / 200.0]),
        order in Just((0..100).collect::<Vec<usize>>()).prop_shuffle(),
    ) {
        let reordered = template.replace("(#51,#54)", "(#54,#51)").replace("(#81,#82)", "(#82,#81)");
        let reordered = reordered.replace("#30,#31,#32,#33,#30", "#32,#31,#30,#33,#32");
        let renumber = |found: &Captures| format!("#{}", 1 + order[found[1].parse::<usize>().unwrap()]);
        let text = records(&reordered, metres, radians);
        let text = Regex::new(r"#(\d+)").unwrap().replace_all(&text, renumber);
        let mut lines: Vec<_> = text.lines().collect();
        lines.sort_unstable();

        let (old, new) = (golden(&template), of_records(&lines.join("\n")));
        prop_assert_eq!(differences(&old, &new), [""; 0]);
        prop_assert_eq!(old.to_string(), new.to_string());
    }

    #[test]
    fn noise_well_within_the_tolerance_does_not_matter(
        template in variants(),
        noise in prop::collection::vec(-0.1..0.1, dimension_count()),
    ) {
        let noisy = nudged(&template, |index| noise[index] * TOLERANCE);
        prop_assert_eq!(differences(&golden(&template), &golden(&noisy)), [""; 0]);
    }
}

proptest! {
    #![proptest_config(config(4))]

    #[test]
    fn any_dimension_changed_by_ten_tolerances_shows(template in variants(), sign in select(&[-1.0, 1.0])) {
        let stored = Golden::parse(golden(&template).to_string().as_bytes()).unwrap();
        // The tube that is subtracted from the wall lies outside it, and so leaves its shape alone.
        let before = |record| DIMENSION.find_iter(SAMPLE.split(record).next().unwrap()).count();
        let idle_tube = before("#70=")..before("#73=");
        for changed in 0..dimension_count() {
            let new = golden(&nudged(&template, |index| if index == changed { sign * 10.0 * TOLERANCE } else { 0.0 }));
            let diff = Diff::between(&stored, &new, Options::default());
            let shows = |difference: &Difference| !difference.change.keeps_shape() || idle_tube.contains(&changed);
            prop_assert!(diff.differences.iter().any(shows), "dimension {changed}: {:?}", differences(&stored, &new));
        }
    }
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn a_spoilt_golden_never_panics(
        edits in prop::collection::vec((any::<Index>(), select(&["0", "-1e60", "1e-300", "NaN", "\"", "\n", "é", "", "359.99", "arc"])), 1..4),
    ) {
        let original = golden(SAMPLE);
        let text = original.to_string();
        let mut words: Vec<_> = text.split(' ').collect();
        edits.iter().for_each(|(index, word)| *index.get_mut(&mut words) = word);
        match Golden::parse(words.join(" ").as_bytes()) {
            Ok(spoilt) => {
                for difference in Diff::between(&spoilt, &original, Options::default()).differences {
                    prop_assert!(!difference.details.is_empty());
                    drop((difference.unified(), difference.outlines()));
                }
            }
            Err(error) => prop_assert!(error.line <= text.lines().count() + edits.len()),
        }
    }
}
