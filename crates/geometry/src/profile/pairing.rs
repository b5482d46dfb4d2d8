//! Which edge of one profile turns into which of the next.

use ifclint_model::Instance;
use rustc_hash::FxHashMap;

use super::sketch::Sketch;
use crate::segment::Edges;
use crate::{Outline, Segment};

/// An outline for each profile, such that they pair up segment by segment. Each profile comes with
/// the outline that it has by itself.
///
/// Edges pair by their order, and one without length keeps its place in that order. Only if the
/// counts then differ is a repeated point taken for a slip, and passed over.
pub fn paired_outlines(profiles: &[(Instance, &Outline)]) -> Option<Vec<Outline>> {
    let plain = || {
        let do_pair = profiles.array_windows().all(|[(_, one), (_, next)]| one.pairs_with(next));
        do_pair.then(|| profiles.iter().map(|&(_, outline)| outline.clone()).collect())
    };
    with_all_edges(profiles).map(without_idle_edges).or_else(plain)
}

fn with_all_edges(profiles: &[(Instance, &Outline)]) -> Option<Vec<Outline>> {
    let mut known = FxHashMap::default();
    let outlines = profiles.iter().map(|&(profile, _)| {
        let read = || Sketch::with_edges(profile, Edges::All).and_then(Sketch::into_outline).ok();
        known.entry(profile).or_insert_with(read).clone()
    });
    let outlines: Vec<_> = outlines.collect::<Option<_>>()?;
    let do_pair = |[one, next]: &[Outline; 2]| {
        one.pairs_with(next)
            && one.segments().zip(next.segments()).all(|(a, b)| can_open(a, b) && can_open(b, a))
    };
    outlines.array_windows().all(do_pair).then_some(outlines)
}

/// A sharp corner of a parameterized profile may open into an arc, but is no straight edge.
fn can_open(from: &Segment, into: &Segment) -> bool {
    let is_sharp_corner = matches!(from, Segment::Arc { .. }) && !from.has_length();
    !(is_sharp_corner && matches!(into, Segment::Line { .. }) && into.has_length())
}

/// Drops the edges that have no length in any of the outlines.
fn without_idle_edges(mut outlines: Vec<Outline>) -> Vec<Outline> {
    let mut is_used = vec![false; outlines.first().map_or(0, |first| first.segments().count())];
    for outline in &outlines {
        is_used.iter_mut().zip(outline.segments()).for_each(|(used, it)| *used |= it.has_length());
    }
    for outline in &mut outlines {
        let mut is_used = is_used.iter();
        for contour in &mut outline.contours {
            contour.segments.retain(|_| is_used.next() == Some(&true));
        }
    }
    outlines
}
