//! Reads the items that are made by moving a profile.

use std::f64::consts::TAU;
use std::sync::Arc;

use glam::{DAffine3, DVec2};

use super::body::Use;
use super::guide::Guide;
use super::shape::Shape;
use super::sweep::{Motion, Sweep};
use super::turn::Turn;
use super::{Placed, Profile, Profiles, directrix};
use crate::geometry::curve::Path;
use crate::geometry::error::{Fallible, invalid, lacks, unsupported};
use crate::geometry::placement;
use crate::geometry::read::{self, Read};
use crate::geometry::{Contour, ContourKind, Dimension, Outline, Segment};
use crate::model::Instance;

/// How far, in metres or radians, an axis may stray from where it must lie.
const AXIS_SLACK: f64 = 1.3e-5;

pub(super) fn shape<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<Shape> {
    match item.entity().name {
        "IfcExtrudedAreaSolid" | "IfcExtrudedAreaSolidTapered" | "IfcSurfaceOfLinearExtrusion" => {
            extrusion(item, ends(item, profiles)?)
        }
        "IfcRevolvedAreaSolid" | "IfcRevolvedAreaSolidTapered" | "IfcSurfaceOfRevolution" => {
            revolution(item, ends(item, profiles)?)
        }
        // The two differ only along a curve with cant, which is not read as a directrix.
        "IfcFixedReferenceSweptAreaSolid" | "IfcDirectrixDerivedReferenceSweptAreaSolid" => {
            let guide = Guide::Fixed(read::direction(item.part("FixedReference")?)?);
            along(item, ends(item, profiles)?, &directrix::swept_path(item)?, guide)
        }
        "IfcSurfaceCurveSweptAreaSolid" => {
            let path = directrix::swept_path(item)?;
            let guide = Guide::of_surface(item.part("ReferenceSurface")?, &path)?;
            along(item, ends(item, profiles)?, &path, guide)
        }
        "IfcSweptDiskSolid" | "IfcSweptDiskSolidPolygonal" => {
            let (disk, path) = (Arc::new(disk(item)?), directrix::swept_path(item)?);
            let path = item.metres("FilletRadius").map(|it| path.filleted(it)).unwrap_or(path);
            along(item, [disk.clone(), disk], &path, Guide::Free)
        }
        "IfcSectionedSpine" | "IfcSectionedSolidHorizontal" | "IfcSectionedSurface" => {
            sections(item, profiles)
        }
        "IfcRightCircularCylinder" | "IfcRightCircularCone" | "IfcSphere" => round_primitive(item),
        _ => Err(unsupported(item)),
    }
}

/// Where an extrusion or a revolution starts, even if its profile cannot be built. With that, a
/// diff can name the dimension that broke it.
pub(super) fn first_section<'m>(used: &Use<'m>, profiles: &Profiles<'m>) -> Option<Placed> {
    let item = Some(used.item).filter(|it| it.get("Directrix").is_none())?;
    let profile = item.instance("SweptArea").or_else(|| item.instance("SweptCurve"))?;
    let frame = Some(used.place * read::position(item).ok()?).filter(DAffine3::is_finite)?;
    Some(Placed::new(profiles.get(profile)?, frame))
}

/// The first and the last profile, which are one unless the item tapers.
fn ends<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<[Arc<Profile>; 2]> {
    let is_solid = item.is("IfcSweptAreaSolid");
    let start = item.part(if is_solid { "SweptArea" } else { "SweptCurve" })?;
    let end = item.optional_part("EndSweptArea")?.unwrap_or(start);
    let (start, end) = (profiles.built(start)?, profiles.built(end)?);
    let layout = |it: &Profile| {
        it.outline.contours.iter().map(|it| (it.kind, it.segments.len())).collect::<Vec<_>>()
    };
    if is_solid && !start.outline.is_closed() {
        Err(invalid(item, "is a solid, but its profile is open"))
    } else if layout(&start) != layout(&end) {
        Err(invalid(item, "tapers between profiles whose edges do not pair up"))
    } else {
        Ok([start, end])
    }
}

fn extrusion(item: Instance, ends: [Arc<Profile>; 2]) -> Fallible<Shape> {
    let (position, depth) = (read::position(item)?, item.metres("Depth")?);
    let by = position.transform_vector3(read::direction(item.part("ExtrudedDirection")?)?) * depth;
    if item.get("EndSweptArea").is_none() {
        let [profile, _] = ends;
        return Ok(Shape::Prism(Placed::new(profile, position), by));
    }
    let motions = vec![Motion::Straight([position, DAffine3::from_translation(by) * position])];
    let sweep = Sweep { ends, motions, is_solid: true, is_ring: false };
    Ok(Shape::Sweep(sweep, vec![Dimension::length("extrusion depth", depth)]))
}

fn revolution(item: Instance, ends: [Arc<Profile>; 2]) -> Fallible<Shape> {
    let is_solid = item.is("IfcSweptAreaSolid");
    let axis = read::frame(item.part(if is_solid { "Axis" } else { "AxisPosition" })?)?;
    let (pivot, direction) = (axis.translation, axis.z_axis);
    if pivot.z.abs().max(direction.z.abs()) > AXIS_SLACK {
        return Err(invalid(item, "turns about an axis outside the plane of its profile"));
    }
    let across = direction.truncate().perp();
    let distances = ends.iter().filter_map(|it| it.outline.extent(across)).flatten();
    let distances: Vec<_> = distances.map(|it| it - pivot.truncate().dot(across)).collect();
    if is_solid && [-1.0, 1.0].iter().all(|side| distances.iter().any(|it| it * side > AXIS_SLACK))
    {
        return Err(invalid(item, "turns about an axis that crosses its profile"));
    }
    let angle = item.number("Angle").map(|it| it * item.model().units().angle.scale);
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
    let sweep = Sweep { ends, motions: vec![Motion::Turn(position, turn)], is_solid, is_ring };
    Ok(Shape::Sweep(sweep, vec![Dimension::angle("angle of revolution", turn.angle)]))
}

fn along(item: Instance, ends: [Arc<Profile>; 2], path: &Path, guide: Guide) -> Fallible<Shape> {
    let problem =
        || invalid(item, "has a directrix that is empty, doubles back or runs along its reference");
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
    let sweep =
        Sweep { ends, motions: motions.into_iter().map(placed).collect(), is_solid: true, is_ring };
    let length = path.length();
    Ok(Shape::Sweep(sweep, vec![Dimension::length("path length", length)]))
}

fn disk(item: Instance) -> Fallible<Profile> {
    let radius = item.positive_metres("Radius")?;
    let mut outline = Outline::ellipse(DVec2::splat(radius));
    let mut dimensions = vec![Dimension::length("radius", radius)];
    match item.positive_metres("InnerRadius") {
        Ok(inner) if inner >= radius => {
            return Err(invalid(item, "has a hole as wide as its disk"));
        }
        Ok(inner) => {
            outline = outline.with_hole(Outline::ellipse(DVec2::splat(inner)));
            dimensions.push(Dimension::length("inner radius", inner));
        }
        Err(_) => {}
    }
    Ok(Profile { entity: "IfcSweptDiskSolid".into(), dimensions, outline, ..Profile::default() })
}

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
            return Ok(Shape::Prism(disk, position.z_axis * height));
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
        Sweep { ends: [half.clone(), half], motions, is_solid: true, is_ring: true },
        dimensions,
    ))
}

fn sections<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<Shape> {
    let (sections, positions) =
        (item.parts("CrossSections")?, item.parts("CrossSectionPositions")?);
    if sections.len() != positions.len() {
        return Err(invalid(item, "does not have a position for each section"));
    }
    let mut routes = placement::Routes::default();
    let placed = sections.into_iter().zip(positions).map(|(profile, position)| {
        let frame = if position.is("IfcAxis2PlacementLinear") {
            // The section stands upright, across the curve.
            let it = placement::linear_frame(position, &mut routes)?;
            DAffine3::from_cols(it.y_axis, it.z_axis, it.x_axis, it.translation)
        } else {
            read::frame(position)?
        };
        Ok(Placed::new(profiles.built(profile)?, frame))
    });
    Ok(Shape::Sections(placed.collect::<Fallible<_>>()?))
}
