//! Reads each kind of surface as a function of two parameters.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use glam::{DAffine3, DQuat, DVec2, DVec3};
use ifclint_model::Instance;

use crate::Outline;
use crate::curve::{Path, SplineSurface};
use crate::error::{Fallible, invalid, lacks, unsupported};
use crate::read::{self, ReadAttributes};
use crate::segment::CurvePiece;

/// Its normal is the cross product of the derivatives by the first and the second parameter.
pub struct ParametricSurface {
    pub(super) point: Box<dyn Fn(DVec2) -> DVec3>,
    /// For each parameter, ascending values between which the surface is smooth.
    pub(super) breaks: [Vec<f64>; 2],
}

impl ParametricSurface {
    /// A surface without ends reaches as far as the points that bound a face on it.
    pub fn read(surface: Instance, rim: &[DVec3]) -> Fallible<Self> {
        if surface.is("IfcBSplineSurface") {
            let spline = SplineSurface::read(surface)?;
            return Ok(Self {
                breaks: spline.breaks(),
                point: Box::new(move |at| spline.point(at)),
            });
        }
        let position = read::position(surface)?;
        let to_own = position.inverse();
        let reach = |measure: &dyn Fn(DVec3) -> f64| {
            let values = rim.iter().map(|&point| measure(to_own.transform_point3(point)));
            let [low, high] = values
                .fold([f64::MAX, f64::MIN], |[low, high], value| [low.min(value), high.max(value)]);
            (low < high)
                .then(|| vec![low, high])
                .ok_or_else(|| invalid!(surface, "{it} has no bounds"))
        };
        let meridian = |radius: f64, at: f64| DVec3::new(at.cos(), 0.0, at.sin()) * radius;
        let own = match surface.entity().name {
            "IfcPlane" => Self {
                point: Box::new(|at| at.extend(0.0)),
                breaks: [reach(&|point| point.x)?, reach(&|point| point.y)?],
            },
            "IfcCylindricalSurface" => {
                let radius = surface.positive_metres("Radius")?;
                Self::revolved(DVec3::Z, move |z| DVec3::new(radius, 0.0, z), reach(&|it| it.z)?)
            }
            "IfcSphericalSurface" => {
                let radius = surface.positive_metres("Radius")?;
                Self::revolved(
                    DVec3::Z,
                    move |at| meridian(radius, at),
                    vec![-FRAC_PI_2, FRAC_PI_2],
                )
            }
            "IfcToroidalSurface" => {
                let centre = DVec3::X * surface.positive_metres("MajorRadius")?;
                let radius = surface.positive_metres("MinorRadius")?;
                Self::revolved(
                    DVec3::Z,
                    move |at| centre + meridian(radius, at),
                    vec![0.0, PI, TAU],
                )
            }
            "IfcSurfaceOfRevolution" => {
                let axis = read::frame(surface.part("AxisPosition")?)?;
                let (curve, breaks) = swept_curve(surface)?;
                let centred = move |at| curve(at) - axis.translation;
                let shift = DAffine3::from_translation(axis.translation);
                Self::revolved(axis.z_axis, centred, breaks).placed(shift)
            }
            "IfcSurfaceOfLinearExtrusion" => {
                let rise = read::direction(surface.part("ExtrudedDirection")?)?;
                let (curve, breaks) = swept_curve(surface)?;
                // The curve may leave its plane, so heights are taken from its highest and lowest.
                let heights = breaks.iter().map(|&at| curve(at).z / rise.z);
                let slack = heights.fold(0.0, |most: f64, height| most.max(height.abs()));
                let along = reach(&|point| point.z / rise.z)?;
                let along = vec![along[0] - slack, along[1] + slack];
                Self {
                    point: Box::new(move |at| curve(at.x) + rise * at.y),
                    breaks: [breaks, along],
                }
            }
            _ => return Err(unsupported(surface)),
        };
        Ok(own.placed(position))
    }

    /// An `IfcRectangularTrimmedSurface` on an elementary or a B-spline surface.
    pub fn trimmed(trimmed: Instance) -> Fallible<Self> {
        let (basis, units) = (trimmed.part("BasisSurface")?, trimmed.model().units());
        // An angle has no scale here, which marks it as one that may wrap round.
        let (length, angle) = (Some(units.length.scale), None);
        let scales = match basis.entity().name {
            "IfcPlane" => [length, length],
            "IfcCylindricalSurface" => [angle, length],
            "IfcSphericalSurface" | "IfcToroidalSurface" => [angle, angle],
            _ if basis.is("IfcBSplineSurface") => [Some(1.0); 2],
            _ => {
                return Err(invalid!(
                    trimmed,
                    "{it} trims a kind of surface that is not evaluated so"
                ));
            }
        };
        let range = |[first, last, sense]: [&str; 3], scale: Option<f64>| {
            let value = |name| trimmed.number(name).ok_or_else(|| lacks(trimmed, name));
            let mut ends =
                [value(first)?, value(last)?].map(|end| end * scale.unwrap_or(units.angle.scale));
            if trimmed.boolean(sense) == Some(false) {
                ends.reverse();
            }
            let [start, end] = ends;
            let wraps = scale.is_none() && end < start;
            Ok(if wraps { [start, end + TAU] } else { [start.min(end), start.max(end)] })
        };
        let ranges =
            [range(["U1", "U2", "Usense"], scales[0])?, range(["V1", "V2", "Vsense"], scales[1])?];
        // The breaks of a surface without ends are replaced, so any bounds will do.
        let any_rim = [DVec3::ZERO, DVec3::ONE]
            .map(|point| read::position(basis).unwrap_or_default().transform_point3(point));
        let Self { point, breaks } = Self::read(basis, &any_rim)?;
        let breaks = [0, 1].map(|axis| {
            let [low, high] = ranges[axis];
            let inner = breaks[axis].iter().copied().filter(|&at| low < at && at < high);
            [low].into_iter().chain(inner).chain([high]).collect()
        });
        Ok(Self { point, breaks })
    }

    fn revolved(axis: DVec3, curve: impl Fn(f64) -> DVec3 + 'static, breaks: Vec<f64>) -> Self {
        let point = move |at: DVec2| DQuat::from_axis_angle(axis, at.x) * curve(at.y);
        Self { point: Box::new(point), breaks: [vec![0.0, PI, TAU], breaks] }
    }

    fn placed(self, place: DAffine3) -> Self {
        let Self { point, breaks } = self;
        Self { point: Box::new(move |at| place.transform_point3(point(at))), breaks }
    }
}

/// Each piece takes up one unit of the parameter.
fn swept_curve(surface: Instance) -> Fallible<(impl Fn(f64) -> DVec3 + use<>, Vec<f64>)> {
    let profile = surface.part("SweptCurve")?;
    let pieces: Vec<CurvePiece> = match profile.instance("Curve").or(profile.instance("OuterCurve"))
    {
        Some(curve) => Path::read(curve)?.pieces().collect(),
        None => Outline::of_profile(profile)?.segments().map(|it| it.lifted(0.0)).collect(),
    };
    let last =
        pieces.len().checked_sub(1).ok_or_else(|| invalid!(profile, "{it} has no length"))?;
    let breaks = (0..=pieces.len()).map(|index| index as f64).collect();
    let point = move |at: f64| {
        let index = (at as usize).min(last);
        pieces[index].point(at - index as f64)
    };
    Ok((point, breaks))
}
