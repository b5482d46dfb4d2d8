//! Reads the items that are made by moving a profile.

use std::f64::consts::TAU;
use std::sync::Arc;

use glam::{DAffine3, DQuat, DVec2};
use ifclint_model::Instance;

use super::guide::Guide;
use super::section::Placed;
use super::shape::Shape;
use super::sweep::{Motion, Sweep};
use super::turn::Turn;
use super::{directrix, loft};
use crate::alignment::Course;
use crate::curve::{Path, Sharpen, sharpen_widest};
use crate::error::{Fallible, invalid, lacks};
use crate::profile::{Profile, Profiles, paired_outlines};
use crate::read::{self, ReadAttributes};
use crate::{Contour, ContourKind, Dimension, Outline, Segment};

/// How far, in metres or radians, an axis may stray from where it must lie.
const AXIS_SLACK: f64 = 1.3e-5;

/// `None` for an item of another kind.
pub(super) fn shape<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<Option<Shape>> {
    let shape = match item.entity().name {
        "IfcExtrudedAreaSolid" | "IfcExtrudedAreaSolidTapered" | "IfcSurfaceOfLinearExtrusion" => {
            extrusion(item, ends(item, profiles)?)
        }
        "IfcRevolvedAreaSolid" | "IfcRevolvedAreaSolidTapered" | "IfcSurfaceOfRevolution" => {
            revolution(item, ends(item, profiles)?)
        }
        "IfcFixedReferenceSweptAreaSolid" | "IfcDirectrixDerivedReferenceSweptAreaSolid" => {
            by_reference(item, ends(item, profiles)?)
        }
        "IfcSurfaceCurveSweptAreaSolid" => {
            let path = directrix::swept_path(item)?;
            let guide = Guide::of_surface(item.part("ReferenceSurface")?, &path)?;
            along(item, ends(item, profiles)?, &path, guide)
        }
        "IfcSweptDiskSolid" | "IfcSweptDiskSolidPolygonal" => tube(item, sharpen_widest),
        "IfcRightCircularCylinder" | "IfcRightCircularCone" | "IfcSphere" => round_primitive(item),
        _ => return Ok(None),
    };
    shape.map(Some)
}

/// Where an extrusion or a revolution starts, even if its profile cannot be built. With that, a
/// diff can name the dimension that broke it.
pub(super) fn first_section<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Option<Placed> {
    let item = Some(item).filter(|it| it.get("Directrix").is_none())?;
    let profile = item.instance("SweptArea").or_else(|| item.instance("SweptCurve"))?;
    Some(Placed::new(profiles.get(profile)?, read::position(item).ok()?))
}

fn by_reference(item: Instance, ends: [Arc<Profile>; 2]) -> Fallible<Shape> {
    let reference = read::direction(item.part("FixedReference")?)?;
    if !Course::is_overlaid(item.part("Directrix")?) {
        return along(item, ends, &directrix::swept_path(item)?, Guide::Fixed(reference));
    }
    // A derived reference rolls with the cant, counted from the start of the alignment.
    let rolls = item.is("IfcDirectrixDerivedReferenceSweptAreaSolid");
    let roll = |frame: &DAffine3| frame.y_axis.z.atan2(frame.z_axis.z);
    let [profile, _] = ends;
    loft::swept(item, profile, |course, frame| {
        let gained = if rolls { roll(frame) - roll(&course.frame(0.0)?) } else { 0.0 };
        let side = read::first_axis(frame.x_axis, Some(reference))?;
        Some(DQuat::from_axis_angle(frame.x_axis, gained) * side)
    })
}

pub(super) fn tube(item: Instance, sharpen: Sharpen) -> Fallible<Shape> {
    let disk = Arc::new(disk(item)?);
    if Course::is_overlaid(item.part("Directrix")?) {
        return loft::swept(item, disk, |_, frame| Some(frame.y_axis));
    }
    let path = directrix::swept_path(item)?;
    let path = item.metres("FilletRadius").map(|it| path.filleted(it, sharpen)).unwrap_or(path);
    along(item, [disk.clone(), disk], &path, Guide::Free)
}

/// The first and the last profile, which are one unless the item tapers.
fn ends<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<[Arc<Profile>; 2]> {
    let is_solid = item.is("IfcSweptAreaSolid");
    let start = item.part(if is_solid { "SweptArea" } else { "SweptCurve" })?;
    let end = item.optional_part("EndSweptArea")?.unwrap_or(start);
    let mut ends = [profiles.built(start)?, profiles.built(end)?];
    if is_solid && !ends[0].outline.is_closed() {
        return Err(invalid!(item, "{it} is a solid, but its profile is open"));
    }
    if start != end {
        let outlines = paired_outlines(&[(start, &ends[0].outline), (end, &ends[1].outline)])
            .ok_or_else(|| {
                invalid!(item, "{it} tapers between profiles whose edges do not pair up")
            })?;
        for (profile, outline) in ends.iter_mut().zip(outlines) {
            Arc::make_mut(profile).outline = outline;
        }
    }
    Ok(ends)
}

fn extrusion(item: Instance, ends: [Arc<Profile>; 2]) -> Fallible<Shape> {
    let (position, depth) = (read::position(item)?, item.metres("Depth")?);
    let by = position.transform_vector3(read::direction(item.part("ExtrudedDirection")?)?) * depth;
    if item.get("EndSweptArea").is_none() {
        let [profile, _] = ends;
        return Ok(Shape::Prism {
            start: Placed::new(profile, position),
            by,
            is_solid: item.is("IfcSweptAreaSolid"),
        });
    }
    let motions = vec![Motion::Straight([position, DAffine3::from_translation(by) * position])];
    let sweep = Sweep::new(ends, motions);
    Ok(Shape::Sweep(sweep, vec![Dimension::length("extrusion depth", depth)]))
}

fn revolution(item: Instance, ends: [Arc<Profile>; 2]) -> Fallible<Shape> {
    let is_solid = item.is("IfcSweptAreaSolid");
    let axis = read::frame(item.part(if is_solid { "Axis" } else { "AxisPosition" })?)?;
    let (pivot, direction) = (axis.translation, axis.z_axis);
    if pivot.z.abs().max(direction.z.abs()) > AXIS_SLACK {
        return Err(invalid!(item, "{it} turns about an axis outside the plane of its profile"));
    }
    let across = direction.truncate().perp();
    let distances = ends.iter().filter_map(|end| end.outline.extent(across)).flatten();
    let distances: Vec<_> = distances.map(|reach| reach - pivot.truncate().dot(across)).collect();
    let reaches = |side: f64| distances.iter().any(|distance| distance * side > AXIS_SLACK);
    if is_solid && reaches(-1.0) && reaches(1.0) {
        return Err(invalid!(item, "{it} turns about an axis that crosses its profile"));
    }
    let angle = item.number("Angle").map(|angle| angle * item.model().units().angle.scale);
    let angle = if is_solid { angle.filter(|it| it.is_normal()) } else { Some(TAU) };
    let angle = angle.ok_or_else(|| lacks(item, "Angle"))?;
    let is_whole = angle.abs() > TAU - AXIS_SLACK;

    let position = read::position(item)?;
    let turn = Turn {
        pivot: position.transform_point3(pivot),
        axis: position.transform_vector3(direction) * angle.signum(),
        angle: if is_whole { TAU } else { angle.abs() },
    };
    let is_ring = is_whole && ends[0].outline == ends[1].outline;
    let sweep = Sweep { is_solid, is_ring, ..Sweep::new(ends, vec![Motion::Turn(position, turn)]) };
    Ok(Shape::Sweep(sweep, vec![Dimension::angle("angle of revolution", turn.angle)]))
}

fn along(item: Instance, ends: [Arc<Profile>; 2], path: &Path, guide: Guide) -> Fallible<Shape> {
    let problem = || {
        invalid!(
            item,
            "{it} has a directrix that is empty, doubles back or runs along its reference"
        )
    };
    let (motions, is_ring) = guide.motions(path).ok_or_else(problem)?;
    let position = read::position(item)?;
    let placed = |motion| match motion {
        Motion::Straight(frames) => Motion::Straight(frames.map(|it| position * it)),
        Motion::Turn(frame, turn) => {
            let (pivot, axis) =
                (position.transform_point3(turn.pivot), position.transform_vector3(turn.axis));
            Motion::Turn(position * frame, Turn { pivot, axis, ..turn })
        }
    };
    let (motions, is_round) =
        (motions.into_iter().map(placed).collect(), matches!(guide, Guide::Free));
    let sweep = Sweep { is_ring, is_round, ..Sweep::new(ends, motions) };
    let length = path.length();
    Ok(Shape::Sweep(sweep, vec![Dimension::length("path length", length)]))
}

fn disk(item: Instance) -> Fallible<Profile> {
    let radius = item.positive_metres("Radius")?;
    let mut outline = Outline::ellipse(DVec2::splat(radius));
    let mut dimensions = vec![Dimension::length("radius", radius)];
    match item.positive_metres("InnerRadius") {
        Ok(inner) if inner >= radius => {
            return Err(invalid!(item, "{it} has a hole as wide as its disk"));
        }
        Ok(inner) => {
            outline = outline.with_hole(Outline::ellipse(DVec2::splat(inner)));
            dimensions.push(Dimension::length("inner radius", inner));
        }
        Err(_) => {}
    }
    Ok(Profile { entity: "IfcSweptDiskSolid".into(), dimensions, outline, ..Profile::default() })
}

/// A cylinder is a prism. A cone or a sphere is half its section, turned about its axis.
fn round_primitive(item: Instance) -> Fallible<Shape> {
    let (position, is_cone) = (read::position(item)?, item.is("IfcRightCircularCone"));
    let radius = item.positive_metres(if is_cone { "BottomRadius" } else { "Radius" })?;
    let profile = |outline| {
        let dimensions = vec![Dimension::length("radius", radius)];
        Arc::new(Profile {
            entity: item.entity().name.into(),
            dimensions,
            outline,
            ..Profile::default()
        })
    };
    let (base, top) = (DVec2::X * radius, DVec2::Y * radius);
    let line = |from, to| Segment::Line { from, to };
    let (half, dimensions) = if item.is("IfcSphere") {
        (
            vec![
                Segment::Arc { centre: DVec2::ZERO, u: -top, v: base, sweep: TAU / 2.0 },
                line(top, -top),
            ],
            Vec::new(),
        )
    } else {
        let height = item.positive_metres("Height")?;
        if !is_cone {
            let disk = Placed::new(profile(Outline::ellipse(DVec2::splat(radius))), position);
            return Ok(Shape::Prism { start: disk, by: position.z_axis * height, is_solid: true });
        }
        let apex = DVec2::Y * height;
        (
            vec![line(DVec2::ZERO, base), line(base, apex), line(apex, DVec2::ZERO)],
            vec![Dimension::length("height", height)],
        )
    };
    let half = profile(Outline { contours: vec![Contour::new(ContourKind::Outer, half)] });
    let (pivot, axis) = (position.translation, position.z_axis);
    let upright = DAffine3::from_cols(position.x_axis, axis, -position.y_axis, pivot);
    let motions = vec![Motion::Turn(upright, Turn { pivot, axis, angle: TAU })];
    Ok(Shape::Sweep(
        Sweep { is_ring: true, ..Sweep::new([half.clone(), half], motions) },
        dimensions,
    ))
}
