//! Most tests edit the text of a small model, and compare the result with the original.
//!
//! `sample` has the model that several files share. The helpers that compare do so twice, directly
//! and by way of the golden's text, and assert that both agree.

mod causes;
mod data;
mod details;
mod first_version;
mod near_misses;
mod properties;
mod sample;
mod sharing;
mod solids;
mod text;
mod words;

use super::{Diff, Difference, Golden, Options};

/// What differs, in words. A stored golden must give the same verdicts as its model.
fn differences(old: &Golden, new: &Golden) -> Vec<String> {
    let stored = Golden::parse(old.to_string().as_bytes()).unwrap();
    let [direct, indirect] = [old, &stored].map(|old| Diff::between(old, new, Options::default()));
    let verdicts = |diff: &Diff| {
        diff.differences
            .iter()
            .map(|difference| (difference.change, difference.subject.clone()))
            .collect::<Vec<_>>()
    };
    assert_eq!(verdicts(&direct), verdicts(&indirect));
    direct.differences.iter().map(|difference| difference.message().in_english()).collect()
}

/// The causes, and then the differences that they leave.
fn told(diff: &Diff) -> Vec<String> {
    let causes = diff.causes.iter().map(|cause| cause.message.clone());
    causes.chain(diff.unexplained().map(Difference::message)).map(|it| it.in_english()).collect()
}
