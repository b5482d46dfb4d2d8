//! Finds the few of many items that a test depends on.

use std::collections::VecDeque;
use std::ops::Range;

use crate::Error;

/// What a test says of some of the items.
pub(super) enum Outcome {
    Enough,
    TooFew,
    /// The search is to stop where it is.
    OutOfTime,
}

/// All `items` together are enough. Leaves out halves, then quarters and so on, which takes about
/// `2 log n` tests for each item that is needed. The last subset that was enough is the result.
pub(super) fn minimise<T: Copy>(
    items: &[T],
    mut test: impl FnMut(&[T]) -> Result<Outcome, Error>,
) -> Result<Vec<T>, Error> {
    let mut is_kept = vec![true; items.len()];
    let kept_outside = |is_kept: &[bool], part: &Range<usize>| {
        let places = (0..items.len()).filter(|place| is_kept[*place] && !part.contains(place));
        Vec::from_iter(places.map(|place| items[place]))
    };
    let mut parts = VecDeque::from_iter((!items.is_empty()).then_some(0..items.len()));
    while let Some(part) = parts.pop_front() {
        match test(&kept_outside(&is_kept, &part))? {
            Outcome::Enough => is_kept[part].fill(false),
            Outcome::TooFew if part.len() > 1 => {
                let middle = part.start.midpoint(part.end);
                parts.extend([middle..part.end, part.start..middle]);
            }
            Outcome::TooFew => {}
            Outcome::OutOfTime => break,
        }
    }
    Ok(kept_outside(&is_kept, &(0..0)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_of_a_thousand_are_found_in_few_tests() {
        let mut tests = 0;
        let needed = minimise(&Vec::from_iter(0..1000), |items| {
            tests += 1;
            let is_enough = items.contains(&17) && items.contains(&803);
            Ok(if is_enough { Outcome::Enough } else { Outcome::TooFew })
        });
        assert_eq!(needed.unwrap(), [17, 803]);
        assert!(tests <= 41, "{tests}");
    }
}
