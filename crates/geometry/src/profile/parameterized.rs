//! Builds a parameterized profile about its own origin, and finds the dimension that does not fit.

use ifclint_model::Instance;

use super::corners::Polygon;
use super::faces::Face;
use super::parameters::{Loops, Parameters};
use super::sketch::{Misfit, Sketch};
use super::{plain, rolled};
use crate::error::{Fallible, unsupported};
use crate::segment::Edges;
use crate::{Contour, ContourKind, Outline};

type DrawLoops = fn(&mut Parameters) -> Fallible<Loops>;

/// How to draw a profile that has corners.
pub(super) fn drawing(profile: Instance) -> Option<DrawLoops> {
    Some(match profile.entity().name {
        "IfcRectangleProfileDef" | "IfcRoundedRectangleProfileDef" => plain::rectangle,
        "IfcRectangleHollowProfileDef" => plain::hollow_rectangle,
        "IfcTrapeziumProfileDef" => plain::trapezium,
        "IfcIShapeProfileDef" | "IfcAsymmetricIShapeProfileDef" => rolled::i_shape,
        "IfcLShapeProfileDef" => rolled::l_shape,
        "IfcTShapeProfileDef" => rolled::t_shape,
        "IfcUShapeProfileDef" => rolled::u_shape,
        "IfcCShapeProfileDef" => rolled::c_shape,
        "IfcZShapeProfileDef" => rolled::z_shape,
        "IfcCraneRailAShapeProfileDef" | "IfcCraneRailFShapeProfileDef" => rolled::crane_rail,
        _ => return None,
    })
}

pub(super) fn sketch(profile: Instance, edges: Edges) -> Fallible<Sketch> {
    let mut parameters = Parameters::new(profile, None);
    if profile.is("IfcCircleProfileDef") || profile.is("IfcEllipseProfileDef") {
        let outline = plain::oval(&mut parameters)?;
        return Ok(Sketch { outline, marks: parameters.marks, misfit: parameters.misfit });
    }
    let shape = drawing(profile).ok_or_else(|| unsupported(profile))?;
    let loops = shape(&mut parameters)?;
    let polygons: Vec<_> = loops.iter().map(|it| Polygon::new(it)).collect();
    let Parameters { slopes, mut marks, misfit, .. } = parameters;
    marks.extend(polygons.iter().flat_map(Polygon::marks));

    let too_steep = || Some(Misfit::new(profile, steep_slope(profile, &slopes)?, None));
    let too_round = || {
        let overruns = polygons.iter().flat_map(Polygon::overruns);
        let (attribute, limit) =
            overruns.min_by(|(_, limit), (_, other)| limit.total_cmp(other))?;
        Some(Misfit::new(profile, attribute, Some(limit)))
    };
    let misfit = misfit.or_else(too_steep).or_else(too_round);
    let kinds = [ContourKind::Outer, ContourKind::Hole].into_iter();
    let contours =
        kinds.zip(&polygons).map(|(kind, polygon)| Contour::new(kind, polygon.segments(edges)));
    Ok(Sketch { outline: Outline { contours: contours.collect() }, marks, misfit })
}

/// The slope that turns an edge of the shape round, or drives one through another.
fn steep_slope(profile: Instance, slopes: &[(&'static str, f64)]) -> Option<&'static str> {
    let &(first, _) = slopes.first()?;
    let spoils = |only_slope| {
        let mut faces = Face::all_of(profile, only_slope).into_iter().flatten();
        faces.any(|face| face.length < 0.0 || face.is_crossed)
    };
    let upright = slopes.iter().find(|(_, radians)| radians.abs() >= std::f64::consts::FRAC_PI_2);
    upright.map(|&(attribute, _)| attribute).or_else(|| {
        let attributes = || slopes.iter().map(|&(attribute, _)| attribute);
        let alone = || attributes().find(|&attribute| spoils(Some(attribute)));
        spoils(None).then(|| alone().unwrap_or(first))
    })
}
