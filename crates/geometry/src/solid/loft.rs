//! Reads the items whose sections follow a curve by its stations: sectioned solids, surfaces and
//! spines, and sweeps along an alignment.

use std::sync::Arc;

use glam::{DAffine3, DVec3};
use ifclint_model::Instance;

use super::branching;
use super::carriage::{Carriage, SAG, along_spine, follow, rings, share_corners};
use super::lump::too_many_triangles;
use super::section::Placed;
use super::shape::Shape;
use super::tube::{Ends, Tube};
use crate::Outline;
use crate::alignment::Course;
use crate::curve::{Along, Path};
use crate::error::{Fallible, invalid};
use crate::mesh::Fineness;
use crate::placement::{Courses, linear_frame};
use crate::profile::{Profile, Profiles, paired_outlines};
use crate::read::{self, ReadAttributes};

pub(super) fn sectioned<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<Shape> {
    let positions = item.parts("CrossSectionPositions")?;
    let sections = sections(item, &positions, profiles)?;
    let spans = match item.optional_part("SpineCurve")? {
        Some(spine) => along_spine(&Path::read(spine)?, &sections),
        None => {
            let course = Course::of(item.part("Directrix")?)?;
            let stations =
                positions.iter().map(|position| course.station(position.part("Location")?));
            let stations = stations.collect::<Fallible<Vec<_>>>()?;
            let reach = sections.iter().map(|it| reach(&it.profile)).fold(0.0, f64::max);
            let frame = |station| course.frame(station).as_ref().map(across);
            let spans = stations.array_windows().map(|&range| follow(&course, range, reach, frame));
            let spans: Option<Vec<_>> = spans.collect();
            spans.and_then(|mut it| share_corners(&mut it, &sections, frame).map(|()| it))
        }
    };
    let problem = || {
        invalid!(
            item,
            "{it} has sections that are out of order or off its curve, or a curve that doubles back"
        )
    };
    let spans = spans.filter(|it: &Vec<_>| !it.is_empty()).ok_or_else(problem)?;
    let rings = rings(&sections, &spans).ok_or_else(problem)?;

    let is_area =
        |profile: &Instance| profile.enumeration("ProfileType").as_deref() != Some("CURVE");
    let definitions = item.parts("CrossSections")?;
    let is_solid = !item.is("IfcSectionedSurface") && definitions.iter().all(is_area);
    let outlines = sections.iter().map(|section| &section.profile.outline);
    let outlines = paired_outlines(&Vec::from_iter(definitions.iter().copied().zip(outlines)))
        .filter(|_| !branching::has_other_tags(&definitions));
    let too_large = || too_many_triangles(item);
    let lumps = if let Some(outlines) = outlines {
        let is_solid = is_solid && outlines[0].is_closed();
        let mut stations = rings.concat();
        // A span starts with the ring that ended the one before.
        stations.dedup_by(|next, _| next.blend == 0.0);
        let ends = if is_solid { Ends::Capped } else { Ends::Open };
        tube(&Vec::from_iter(&outlines), &spans).lumps(&stations, ends).ok_or_else(too_large)?
    } else {
        branching::lumps(item, &sections, &rings)?
    };
    Ok(Shape::meshed(lumps, sections))
}

/// `side` gives the x axis of the profile from the alignment's frame, which has x ahead.
pub(super) fn swept(
    item: Instance,
    profile: Arc<Profile>,
    side: impl Fn(&Course, &DAffine3) -> Option<DVec3>,
) -> Fallible<Shape> {
    let course = Course::of(item.part("Directrix")?)?;
    // An alignment's parameter is its station.
    let station = |name| match Along::read(item, name)? {
        Along::Metres(metres) => Some(metres),
        Along::Parameter(parameter) => Some(parameter * item.model().units().length.scale),
    };
    let range =
        [station("StartParam").unwrap_or(0.0), station("EndParam").unwrap_or(course.length())];
    let frame = |station| {
        let own = course.frame(station)?;
        let x = side(&course, &own)?;
        Some(DAffine3::from_cols(x, own.x_axis.cross(x), own.x_axis, own.translation))
    };
    let problem = || {
        invalid!(
            item,
            "{it} has a directrix that is empty, doubles back or runs along its reference"
        )
    };
    let span = follow(&course, range, reach(&profile), frame).ok_or_else(problem)?;
    let position = read::position(item)?;
    let ends = [span.first(), span.last()].into_iter().flatten();
    let sections: Vec<_> = ends.map(|end| Placed::new(profile.clone(), end.frame)).collect();
    let spans = [span];
    let stations = rings(&sections, &spans).ok_or_else(problem)?.concat();
    let lumps = tube(&[&profile.outline; 2], &spans).lumps(&stations, Ends::Capped);
    let lumps = lumps.ok_or_else(|| too_many_triangles(item))?;
    let sections = sections.iter().map(|section| section.placed(&position)).collect();
    Ok(Shape::meshed(lumps.into_iter().map(|lump| lump.placed(&position)).collect(), sections))
}

pub(super) fn sections<'m>(
    item: Instance<'m>,
    positions: &[Instance<'m>],
    profiles: &Profiles<'m>,
) -> Fallible<Vec<Placed>> {
    let sections = item.parts("CrossSections")?;
    if sections.len() != positions.len() {
        return Err(invalid!(item, "{it} does not have a position for each section"));
    }
    let mut courses = Courses::default();
    let placed = sections.into_iter().zip(positions).map(|(profile, &position)| {
        let frame = if position.is("IfcAxis2PlacementLinear") {
            across(&linear_frame(position, &mut courses)?)
        } else {
            read::frame(position)?
        };
        Ok(Placed::new(profiles.built(profile)?, frame))
    });
    placed.collect()
}

/// The frame of a section that stands upright across a curve, from one that has x ahead.
fn across(frame: &DAffine3) -> DAffine3 {
    DAffine3::from_cols(frame.y_axis, frame.z_axis, frame.x_axis, frame.translation)
}

fn reach(profile: &Profile) -> f64 {
    let [low, high] = profile.outline.bounds().unwrap_or_default();
    low.abs().max(high.abs()).length()
}

fn tube(outlines: &[&Outline], spans: &[Vec<Carriage>]) -> Tube {
    let mut tube = Tube::through(outlines, Fineness::Fine);
    let turns = |[a, b]: &[Carriage; 2]| {
        a.metres < b.metres && !a.frame.z_axis.abs_diff_eq(b.frame.z_axis, 1e-9)
    };
    if spans.iter().any(|span| span.array_windows().any(turns)) {
        tube.sag = tube.sag.max(SAG);
    }
    tube
}
