//! The curves from which segments are cut. A segment is moved into place, so only their shape
//! is read, not their position.

use std::f64::consts::PI;

use glam::DVec2;
use ifclint_model::Instance;

use super::calculus::{Polynomial, integrate, solve};
use super::path::Along;
use super::reader::CurveReader;
use super::route::Route;
use super::spiral::Spiral;
use crate::DEFAULT_PRECISION;
use crate::error::{Error, Fallible, invalid, lacks, unsupported};
use crate::read::{self, ReadAttributes};
use crate::segment::CurvePiece;

/// Beyond this many radians in one segment, the integration would lose its accuracy.
const MAX_TURN: f64 = 8.0 * PI;
/// Transition curves are of the third degree, and seldom of the ninth.
const MAX_COEFFICIENTS: usize = 32;
fn not_level(instance: Instance) -> Error {
    invalid!(instance, "{it} leaves its xy plane, and no segment of such a curve is evaluated")
}

/// The parameter is the arc length, except on a polynomial.
pub(super) enum Parent {
    Spiral(Spiral),
    Polynomial([Polynomial; 2]),
    Pieces(Route),
}

/// The part of a parent that a segment uses.
pub(super) struct Stretch {
    pub parent: Parent,
    /// The parameter at its start.
    pub start: f64,
    /// In metres; negative against the parent's sense.
    pub length: f64,
}

impl Stretch {
    pub fn of(segment: Instance, reader: &mut CurveReader) -> Fallible<Self> {
        let curve = segment.part("ParentCurve")?;
        let along = |name| Along::read(segment, name).ok_or_else(|| lacks(segment, name));
        let (start, length) = (along("SegmentStart")?, along("SegmentLength")?);
        if curve.is("IfcPolynomialCurve") {
            let parent = polynomial(curve)?;
            let start = match start {
                Along::Parameter(parameter) => Some(parameter),
                Along::Metres(metres) => parent.advance(0.0, metres),
            };
            let start = start.ok_or_else(|| lacks(segment, "SegmentStart"))?;
            let length = match length {
                Along::Parameter(range) => parent.arc_length(start, start + range),
                Along::Metres(metres) => metres,
            };
            return Ok(Self { parent, start, length });
        }
        let metres = |along| match along {
            Along::Parameter(0.0) => Ok(0.0),
            Along::Parameter(parameter) => Ok(parameter * metres_per_parameter(curve)?),
            Along::Metres(metres) => Ok(metres),
        };
        let (start, length) = (metres(start)?, metres(length)?);
        let parent = match curve.entity().name {
            "IfcLine" => Parent::Spiral(Spiral::default()),
            "IfcCircle" => Parent::Spiral(Spiral::circle(curve.positive_metres("Radius")?)),
            _ if curve.is("IfcSpiral") => Parent::Spiral(Spiral::of(curve, length)?),
            _ => pieces(curve, reader)?,
        };
        if integrate(start, start + length, |s| parent.curvature(s).abs()).abs() > MAX_TURN {
            return Err(invalid!(segment, "{it} winds more than four times"));
        }
        Ok(Self { parent, start, length })
    }

    pub fn sense(&self) -> f64 {
        if self.length < 0.0 { -1.0 } else { 1.0 }
    }
}

impl Parent {
    /// The derivative of the point by the parameter.
    pub fn velocity(&self, at: f64) -> Option<DVec2> {
        match self {
            Self::Spiral(spiral) => Some(DVec2::from_angle(spiral.heading(at))),
            Self::Polynomial([x, y]) => Some(DVec2::new(x.slope(at), y.slope(at))),
            Self::Pieces(route) => {
                route.locate(Along::Metres(at)).map(|(_, tangent)| tangent.truncate())
            }
        }
    }

    /// The vector between the points at two parameters.
    pub fn chord(&self, from: f64, to: f64) -> Option<DVec2> {
        match self {
            Self::Spiral(spiral) => {
                Some(integrate(from, to, |s| DVec2::from_angle(spiral.heading(s))))
            }
            Self::Polynomial([x, y]) => {
                Some(DVec2::new(x.at(to) - x.at(from), y.at(to) - y.at(from)))
            }
            Self::Pieces(route) => {
                let point = |at| route.locate(Along::Metres(at)).map(|(point, _)| point.truncate());
                Some(point(to)? - point(from)?)
            }
        }
    }

    /// Of a spiral; zero for the rest.
    pub fn curvature(&self, at: f64) -> f64 {
        if let Self::Spiral(spiral) = self { spiral.curvature(at) } else { 0.0 }
    }

    /// The parameter that lies so many metres of arc beyond another.
    pub fn advance(&self, from: f64, metres: f64) -> Option<f64> {
        match self {
            Self::Polynomial(_) => {
                solve(from, |to| (self.arc_length(from, to) - metres, self.speed(to)))
            }
            _ => Some(from + metres),
        }
    }

    fn arc_length(&self, from: f64, to: f64) -> f64 {
        integrate(from, to, |at| self.speed(at))
    }

    fn speed(&self, at: f64) -> f64 {
        self.velocity(at).map_or(f64::NAN, DVec2::length)
    }
}

fn pieces(curve: Instance, reader: &mut CurveReader) -> Fallible<Parent> {
    let path = reader.lines_and_circles(curve)?;
    let climbs = |piece: CurvePiece| {
        let rise = |share| piece.point(share).z - piece.point(0.0).z;
        [0.25, 0.5, 1.0].into_iter().any(|share| rise(share).abs() > DEFAULT_PRECISION)
    };
    if path.pieces().any(climbs) {
        return Err(not_level(curve));
    }
    Ok(Parent::Pieces(Route::of(&path)))
}

fn polynomial(curve: Instance) -> Fallible<Parent> {
    let heights = read::numbers(curve, "CoefficientsZ").unwrap_or_default();
    if heights.iter().skip(1).any(|&coefficient| coefficient != 0.0) {
        return Err(not_level(curve));
    }
    let scale = curve.model().units().length.scale;
    let coordinate = |name| {
        let coefficients = read::numbers(curve, name)?;
        if coefficients.len() > MAX_COEFFICIENTS {
            return Err(invalid!(
                curve,
                "{it} has over {limit} coefficients",
                limit = MAX_COEFFICIENTS
            ));
        }
        Ok(Polynomial(coefficients.into_iter().map(|it| it * scale).collect()))
    };
    Ok(Parent::Polynomial([coordinate("CoefficientsX")?, coordinate("CoefficientsY")?]))
}

fn metres_per_parameter(curve: Instance) -> Fallible<f64> {
    match curve.entity().name {
        "IfcLine" => curve.part("Dir")?.metres("Magnitude"),
        "IfcCircle" => Ok(curve.metres("Radius")? * curve.model().units().angle.scale),
        "IfcClothoid" => Ok(curve.metres("ClothoidConstant")?.abs() * PI.sqrt()),
        _ => Err(unsupported(curve)),
    }
}
