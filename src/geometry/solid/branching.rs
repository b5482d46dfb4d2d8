//! Sectioned surfaces whose sections have different points.

use glam::DVec2;

use super::carriage::SAG;
use super::lump::{Lump, TOO_MANY_TRIANGLES};
use super::section::Placed;
use super::tube::{Ends, Rim, Station, Tube};
use crate::geometry::ContourKind;
use crate::geometry::error::{Fallible, invalid, lacks};
use crate::geometry::read::{self, Read};
use crate::model::Instance;

/// Points with the same tag are joined.
pub(super) fn lumps(
    item: Instance,
    sections: &[Placed],
    rings: &[Vec<Station>],
) -> Fallible<Vec<Lump>> {
    let tagged = |(profile, section): (Instance, &Placed)| {
        let unpaired = || invalid(item, "has sections whose edges do not pair up");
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
            .filter(|it| it.len() > 1)
            .ok_or_else(|| lacks(profile, "Tags"))
    };
    let tagged = item.parts("CrossSections")?.into_iter().zip(sections).map(tagged);
    let tagged = tagged.collect::<Fallible<Vec<_>>>()?;
    let mut lumps = Vec::new();
    for ([one, next], stations) in tagged.array_windows().zip(rings) {
        let rim = Rim { kind: ContourKind::Open, polygons: paired(one, next).into() };
        let relative =
            |it: &Station| Station { sides: [0, 1].map(|side| (side, it.sides[side].1)), ..*it };
        let stations: Vec<_> = stations.iter().map(relative).collect();
        let span = Tube { rims: vec![rim], sag: SAG }.lumps(&stations, Ends::Open);
        lumps.extend(span.ok_or_else(|| invalid(item, TOO_MANY_TRIANGLES))?);
    }
    Ok(lumps)
}

/// Two rows of points, where one whose tag the other row lacks goes to that row's latest point.
fn paired(one: &[(String, DVec2)], other: &[(String, DVec2)]) -> [Vec<DVec2>; 2] {
    let (rows, mut places, mut paired) = ([one, other], [0, 0], [Vec::new(), Vec::new()]);
    loop {
        (0..2).for_each(|side| paired[side].push(rows[side][places[side]].1));
        let next = [0, 1].map(|side| rows[side].get(places[side] + 1).map(|(tag, _)| tag));
        let comes_in =
            |side: usize, tag| rows[side][places[side] + 1..].iter().any(|it| &it.0 == tag);
        let steps = match next {
            [None, None] => return paired,
            [Some(a), Some(b)] if a == b || !comes_in(1, a) && !comes_in(0, b) => [1, 1],
            [Some(a), Some(_)] if comes_in(1, a) => [0, 1],
            [Some(_), _] => [1, 0],
            [None, _] => [0, 1],
        };
        places = [places[0] + steps[0], places[1] + steps[1]];
    }
}
