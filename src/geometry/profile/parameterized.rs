//! Builds a parameterized profile about its own origin, and finds the dimension that does not fit.

use glam::DVec2;

use super::corners::Polygon;
use super::parameters::{Loops, Parameters};
use super::sketch::{Misfit, Sketch};
use super::{plain, rolled};
use crate::geometry::error::{Fallible, unsupported};
use crate::geometry::segment::{NOISE, around};
use crate::geometry::{Contour, ContourKind, Outline, self_intersection};
use crate::model::Instance;

type Drawing = fn(&mut Parameters) -> Fallible<Loops>;

pub(super) fn sketch(profile: Instance) -> Fallible<Sketch> {
    let shape: Drawing = match profile.entity().name {
        "IfcCircleProfileDef" | "IfcCircleHollowProfileDef" | "IfcEllipseProfileDef" => {
            let mut parameters = Parameters::new(profile, None);
            let outline = plain::oval(&mut parameters)?;
            return Ok(Sketch { outline, marks: parameters.marks, misfit: parameters.misfit });
        }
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
        _ => return Err(unsupported(profile)),
    };
    let mut parameters = Parameters::new(profile, None);
    let loops = shape(&mut parameters)?;
    let polygons: Vec<_> = loops.iter().map(|it| Polygon::new(it)).collect();
    let Parameters { slopes, mut marks, misfit, .. } = parameters;
    marks.extend(polygons.iter().flat_map(Polygon::marks));

    let too_steep = || Some(Misfit::new(profile, steep_slope(profile, shape, &slopes)?, None));
    let too_round = || {
        let overruns = polygons.iter().flat_map(Polygon::overruns);
        let (attribute, limit) = overruns.min_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(Misfit::new(profile, attribute, Some(limit)))
    };
    let misfit = misfit.or_else(too_steep).or_else(too_round);
    let kinds = [ContourKind::Outer, ContourKind::Hole].into_iter();
    let contours = kinds.zip(&polygons).map(|(kind, it)| Contour::new(kind, it.segments()));
    Ok(Sketch { outline: Outline { contours: contours.collect() }, marks, misfit })
}

/// The slope that turns an edge of the shape round, or drives one through another.
fn steep_slope(
    profile: Instance,
    shape: Drawing,
    slopes: &[(&'static str, f64)],
) -> Option<&'static str> {
    let &(first, _) = slopes.first()?;
    let corners = |only_slope| {
        let loops = shape(&mut Parameters::new(profile, only_slope)).unwrap_or_default();
        loops.iter().flatten().map(|it| it.point).collect::<Vec<_>>()
    };
    let edges =
        |corners: &[DVec2]| -> Vec<DVec2> { around(corners).map(|[from, to]| to - from).collect() };
    let level = edges(&corners(Some("")));
    let spoils = |only_slope| {
        let sloped = corners(only_slope);
        edges(&sloped).iter().zip(&level).any(|(a, b)| a.dot(b.normalize_or_zero()) < -NOISE)
            || self_intersection(&sloped, NOISE).is_some()
    };
    let upright = slopes.iter().find(|it| it.1.abs() >= std::f64::consts::FRAC_PI_2);
    upright.map(|it| it.0).or_else(|| {
        let alone = || slopes.iter().map(|it| it.0).find(|&it| spoils(Some(it)));
        spoils(None).then(|| alone().unwrap_or(first))
    })
}
