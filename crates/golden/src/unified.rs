//! The hunks of a unified diff.
//!
//! `similar` has a writer for them, but it comes with every algorithm for every kind of token, which
//! is a megabyte of code to compile. This names the one algorithm that is used.

use std::ops::Range;

use similar::algorithms::{Capture, Compact, Replace, patience};
use similar::{DiffOp, DiffTag};

const CONTEXT_LINES: usize = 3;

pub(super) fn hunks(old: &str, new: &str) -> String {
    let [old, new] = [old, new].map(|text| Vec::from_iter(text.lines()));
    let mut hook = Compact::new(Replace::new(Capture::new()), &old, &new);
    // Patience stays fast on long outlines that share few lines.
    let Ok(()) = patience::diff(&mut hook, &old, 0..old.len(), &new, 0..new.len());
    let groups = hook.into_inner().into_inner().into_grouped_ops(CONTEXT_LINES);
    groups.iter().filter_map(|group| hunk(group, &old, &new)).collect()
}

fn hunk(group: &[DiffOp], old: &[&str], new: &[&str]) -> Option<String> {
    let (first, last) = (group.first()?, group.last()?);
    let old_extent = extent(first.old_range().start..last.old_range().end);
    let new_extent = extent(first.new_range().start..last.new_range().end);
    let mut text = format!("@@ -{old_extent} +{new_extent} @@\n");
    let mut add =
        |sign, lines: &[&str]| text.extend(lines.iter().flat_map(|&line| [sign, line, "\n"]));
    for operation in group {
        if operation.tag() == DiffTag::Equal {
            add(" ", &old[operation.old_range()]);
        } else {
            add("-", &old[operation.old_range()]);
            add("+", &new[operation.new_range()]);
        }
    }
    Some(text)
}

/// Lines count from one, and an empty range is named by the line before it.
fn extent(lines: Range<usize>) -> String {
    match lines.len() {
        0 => format!("{},0", lines.start),
        1 => (lines.start + 1).to_string(),
        count => format!("{},{count}", lines.start + 1),
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    #[rstest]
    #[case::same("a b", "a b", "")]
    #[case::added("", "a", "@@ -0,0 +1 @@|+a")]
    #[case::removed("a b", "", "@@ -1,2 +0,0 @@|-a|-b")]
    #[case::in_context("a b c d e f", "a b c d E f", "@@ -2,5 +2,5 @@| b| c| d|-e|+E| f")]
    #[case::far_apart(
        "a b c d e f g h i",
        "A b c d e f g h I",
        "@@ -1,4 +1,4 @@|-a|+A| b| c| d|@@ -6,4 +6,4 @@| f| g| h|-i|+I"
    )]
    fn hunks_are_written_as_diff_writes_them(
        #[case] old: &str,
        #[case] new: &str,
        #[case] expected: &str,
    ) {
        let hunks = super::hunks(&old.replace(' ', "\n"), &new.replace(' ', "\n"));
        assert_eq!(Vec::from_iter(hunks.lines()).join("|"), expected);
    }
}
