//! Builds a parameterized profile about its own origin, and finds the dimension that does not fit.

use glam::DVec2;

use super::corners::{Corner, Polygon, Radius};
use super::{Mark, Misfit, Sketch, plain, rolled};
use crate::geometry::curve::NOISE;
use crate::geometry::error::{Fallible, invalid, unsupported};
use crate::geometry::read::{Read, lacks};
use crate::geometry::{Contour, ContourKind, Outline, self_intersection};
use crate::model::Instance;

/// Reads a profile's dimensions for a shape, and collects what the shape says about them.
pub(super) struct Parameters<'m> {
    pub profile: Instance<'m>,
    /// The slopes that have been read and are not zero, in radians.
    slopes: Vec<(&'static str, f64)>,
    /// Any other slope is taken as zero, to see whether this one alone spoils the shape.
    only_slope: Option<&'static str>,
    marks: Vec<Mark>,
    misfit: Option<Misfit>,
}

/// The boundary and then any hole.
pub(super) type Loops = Vec<Vec<Corner>>;
type Shape = fn(&mut Parameters) -> Fallible<Loops>;

pub(super) fn sketch(profile: Instance) -> Fallible<Sketch> {
    let shape: Shape = match profile.entity().name {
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
    shape: Shape,
    slopes: &[(&'static str, f64)],
) -> Option<&'static str> {
    let &(first, _) = slopes.first()?;
    let corners = |only_slope| {
        let loops = shape(&mut Parameters::new(profile, only_slope)).unwrap_or_default();
        loops.iter().flatten().map(|it| it.point).collect::<Vec<_>>()
    };
    let edges = |corners: &[DVec2]| -> Vec<DVec2> {
        corners.iter().zip(corners.iter().cycle().skip(1)).map(|(from, to)| to - from).collect()
    };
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

impl<'m> Parameters<'m> {
    fn new(profile: Instance<'m>, only_slope: Option<&'static str>) -> Self {
        Self { profile, slopes: Vec::new(), only_slope, marks: Vec::new(), misfit: None }
    }

    pub fn length(&self, attribute: &str) -> Fallible<f64> {
        self.profile.positive_metres(attribute)
    }

    pub fn half(&self, attribute: &str) -> Fallible<f64> {
        Ok(self.length(attribute)? / 2.0)
    }

    pub fn length_or(&self, attribute: &str, unset: f64) -> Fallible<f64> {
        self.profile.get(attribute).map_or(Ok(unset), |_| self.length(attribute))
    }

    /// Zero where it is unset, or the entity has no such attribute.
    pub fn radius(&self, attribute: &'static str) -> Fallible<Radius> {
        let metres =
            self.profile.get(attribute).map_or(Ok(0.0), |_| self.profile.metres(attribute))?;
        if metres < 0.0 {
            return Err(invalid(self.profile, format!("has a negative {attribute}")));
        }
        Ok(Radius { attribute, metres, extra: 0.0 })
    }

    /// The rise for a run of one.
    pub fn slope(&mut self, attribute: &'static str) -> Fallible<f64> {
        let is_wanted = self.only_slope.is_none_or(|only| only == attribute);
        let Some(value) = self.profile.get(attribute).filter(|_| is_wanted) else { return Ok(0.0) };
        let angle = value.untyped().number().ok_or_else(|| lacks(self.profile, attribute))?;
        let radians = angle * self.profile.model().units().angle.scale;
        self.slopes.extend((radians != 0.0).then_some((attribute, radians)));
        Ok(radians.tan())
    }

    pub fn mark(&mut self, attribute: &'static str, from: (f64, f64), to: (f64, f64)) {
        self.marks.push(Mark { attribute, ends: [from.into(), to.into()] });
    }

    /// Marks a width that is centred on the y axis.
    pub fn mark_across(&mut self, attribute: &'static str, half: f64, y: f64) {
        self.mark(attribute, (-half, y), (half, y));
    }

    /// Marks a depth that is centred on the x axis.
    pub fn mark_upright(&mut self, attribute: &'static str, x: f64, half: f64) {
        self.mark(attribute, (x, -half), (x, half));
    }

    /// Records the first attribute that is beyond its limit.
    pub fn require(&mut self, fits: bool, attribute: &'static str, limit: f64) {
        if !fits && self.misfit.is_none() {
            self.misfit = Some(Misfit::new(self.profile, attribute, Some(limit)));
        }
    }

    pub fn below(&mut self, attribute: &'static str, value: f64, limit: f64) {
        self.require(value < limit, attribute, limit);
    }
}
