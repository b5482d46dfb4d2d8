//! Sectioned surfaces whose sections have different points.

use glam::DVec2;
use ifclint_model::Instance;

use super::carriage::SAG;
use super::lump::{Lump, too_many_triangles};
use super::section::Placed;
use super::tube::{Ends, Rim, Station, StationSide, Tube};
use crate::ContourKind;
use crate::error::{Fallible, invalid, lacks};
use crate::read::{self, ReadAttributes};

/// A point of a section, with the tag that says which point of the next section it is joined to.
type TaggedPoint = (String, DVec2);

/// Whether all profiles have tags, and not the same ones, so that their order says nothing.
pub(super) fn has_other_tags(profiles: &[Instance]) -> bool {
    let tags = profiles.iter().map(|profile| {
        profile.list("Tags")?.iter().map(|tag| tag.text()).collect::<Option<Vec<_>>>()
    });
    let tags: Option<Vec<_>> = tags.collect();
    tags.is_some_and(|tags| tags.array_windows().any(|[one, next]| one != next))
}

/// Points with the same tag are joined.
pub(super) fn lumps(
    item: Instance,
    sections: &[Placed],
    rings: &[Vec<Station>],
) -> Fallible<Vec<Lump>> {
    let profiles = item.parts("CrossSections")?.into_iter().zip(sections);
    let tagged = profiles.map(|(profile, section)| tagged_points(item, profile, section));
    let tagged = tagged.collect::<Fallible<Vec<_>>>()?;
    let mut lumps = Vec::new();
    for ([one, next], stations) in tagged.array_windows().zip(rings) {
        let rim = Rim { kind: ContourKind::Open, polygons: paired(one, next).into() };
        // Each span is a tube of its own, with only two outlines.
        let relative = |station: &Station| Station {
            sides: [0, 1].map(|outline| StationSide { outline, ..station.sides[outline] }),
            ..*station
        };
        let stations: Vec<_> = stations.iter().map(relative).collect();
        let span = Tube { rims: vec![rim], sag: SAG }.lumps(&stations, Ends::Open);
        lumps.extend(span.ok_or_else(|| too_many_triangles(item))?);
    }
    Ok(lumps)
}

fn tagged_points(
    item: Instance,
    profile: Instance,
    section: &Placed,
) -> Fallible<Vec<TaggedPoint>> {
    let unpaired = || invalid!(item, "{it} has sections whose edges do not pair up");
    let tags = profile.list("Tags").ok_or_else(unpaired)?;
    let mut segments = section.profile.outline.segments().peekable();
    let start = segments.peek().map(|first| first.point(0.0));
    let points: Vec<_> = start.into_iter().chain(segments.map(|it| it.point(1.0))).collect();
    // A stretch without width has a tag of its own, and no segment.
    let widths = read::numbers(profile, "Widths")?;
    let places = widths.iter().scan(0, |place, &width| {
        *place += usize::from(width != 0.0);
        Some(*place)
    });
    let tagged = tags
        .iter()
        .zip([0].into_iter().chain(places))
        .map(|(tag, place)| Some((tag.text()?.into_owned(), *points.get(place)?)));
    tagged
        .collect::<Option<Vec<_>>>()
        .filter(|tagged| tagged.len() > 1)
        .ok_or_else(|| lacks(profile, "Tags"))
}

/// Two rows of equal length. A point whose tag the other row lacks is paired with the point that
/// the other row has reached.
fn paired(one: &[TaggedPoint], other: &[TaggedPoint]) -> [Vec<DVec2>; 2] {
    const BOTH_ADVANCE: [usize; 2] = [1, 1];
    const ONE_ADVANCES: [usize; 2] = [1, 0];
    const OTHER_ADVANCES: [usize; 2] = [0, 1];
    let (rows, mut places, mut paired) = ([one, other], [0, 0], [Vec::new(), Vec::new()]);
    loop {
        for (side, points) in paired.iter_mut().enumerate() {
            let (_, point) = rows[side][places[side]];
            points.push(point);
        }
        let next = [0, 1].map(|side| rows[side].get(places[side] + 1).map(|(tag, _)| tag));
        let comes_in = |side: usize, tag: &String| {
            rows[side][places[side] + 1..].iter().any(|(later, _)| later == tag)
        };
        let (comes_in_one, comes_in_other) = (|tag| comes_in(0, tag), |tag| comes_in(1, tag));
        let steps = match next {
            [None, None] => return paired,
            [Some(a), Some(b)] if a == b => BOTH_ADVANCE,
            [Some(a), Some(_)] if comes_in_other(a) => OTHER_ADVANCES,
            [Some(_), Some(b)] if !comes_in_one(b) => BOTH_ADVANCE,
            [Some(_), _] => ONE_ADVANCES,
            [None, _] => OTHER_ADVANCES,
        };
        places = [places[0] + steps[0], places[1] + steps[1]];
    }
}
