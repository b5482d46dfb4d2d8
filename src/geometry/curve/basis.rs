//! The curves that have a parameter, and so can be trimmed.

use std::f64::consts::TAU;

use glam::{DAffine2, DVec2};

use super::spline::Spline;
use super::{lines, points, reversed};
use crate::geometry::Segment;
use crate::geometry::crossing::nearest_share;
use crate::geometry::error::{Fallible, invalid, unsupported};
use crate::geometry::read::{self, Read};
use crate::model::Instance;

pub(super) enum Basis {
    /// The stretch that one unit of the parameter spans.
    Line(Segment),
    /// The arc that one radian of the parameter spans.
    Conic {
        centre: DVec2,
        u: DVec2,
        v: DVec2,
    },
    Polyline(Vec<DVec2>),
    Spline(Spline),
}

pub(super) fn trimmed(curve: Instance) -> Fallible<Vec<Segment>> {
    let basis = Basis::of(curve.part("BasisCurve")?)?;
    let prefers_points = curve.enumeration("MasterRepresentation").as_deref() == Some("CARTESIAN");
    let is_angle = matches!(basis, Basis::Conic { .. });
    let unit = if is_angle { curve.model().units().angle.scale } else { 1.0 };
    let trim = |name| {
        let choices = || curve.list(name).into_iter().flat_map(|list| list.iter());
        let point = choices().find_map(|it| curve.model().resolve(it));
        match (point, choices().find_map(|it| it.untyped().number())) {
            (Some(point), number) if prefers_points || number.is_none() => {
                Ok(basis.parameter_at(read::point(point)?.truncate()))
            }
            (_, number) => number.map(|it| it * unit).ok_or_else(|| read::lacks(curve, name)),
        }
    };
    let (start, end) = (trim("Trim1")?, trim("Trim2")?);
    if !(start - end).is_finite() {
        return Err(invalid(curve, "is trimmed at no finite place"));
    }
    Ok(basis.between(start, end, curve.boolean("SenseAgreement") != Some(false)))
}

/// A stretch of a line or a circle, moved to start at a placement and to leave along its x axis.
pub(super) fn placed(segment: Instance) -> Fallible<Option<Segment>> {
    let (parent, units) = (segment.part("ParentCurve")?, segment.model().units());
    let (step, parameter_unit) = match Basis::of(parent)? {
        Basis::Line(line) => (line, 1.0),
        Basis::Conic { centre, u, v } if parent.is("IfcCircle") => {
            (Segment::Arc { centre, u, v, sweep: 1.0 }, units.angle.scale)
        }
        _ => return Err(unsupported(segment)),
    };
    let (keyword, _) = (segment.get("SegmentLength").and_then(|it| it.typed()))
        .ok_or_else(|| read::lacks(segment, "SegmentLength"))?;
    let steps = if keyword.eq_ignore_ascii_case("IfcParameterValue") {
        segment.number("SegmentLength").unwrap_or(0.0) * parameter_unit
    } else {
        segment.metres("SegmentLength")? / step.velocity(0.0).length()
    };
    // Lines and circles are alike everywhere, so where the stretch starts makes no difference.
    let stretch =
        step.between(0.0, if step.sweep() > 0.0 { steps.clamp(-TAU, TAU) } else { steps });
    let frame = |origin, x: DVec2| DAffine2::from_cols(x, x.perp(), origin);
    let target = read::frame(segment.part("Placement")?)?;
    let target = frame(target.translation.truncate(), target.x_axis.truncate());
    let own = stretch.velocity(0.0).try_normalize().map(|along| frame(stretch.point(0.0), along));
    Ok(own.map(|own| stretch.transformed(&(target * own.inverse()))))
}

impl Basis {
    pub fn of(curve: Instance) -> Fallible<Self> {
        let conic = |first, second| {
            let frame = read::position(curve)?;
            Ok(Self::Conic {
                centre: frame.translation.truncate(),
                u: frame.x_axis.truncate() * curve.positive_metres(first)?,
                v: frame.y_axis.truncate() * curve.positive_metres(second)?,
            })
        };
        match curve.entity().name {
            "IfcPolyline" => Ok(Self::Polyline(points(curve, "Points")?)),
            "IfcCircle" => conic("Radius", "Radius"),
            "IfcEllipse" => conic("SemiAxis1", "SemiAxis2"),
            "IfcLine" => {
                let (from, vector) = (read::point(curve.part("Pnt")?)?, curve.part("Dir")?);
                let along = read::direction(vector.part("Orientation")?)?;
                let to = from + along * vector.positive_metres("Magnitude")?;
                Ok(Self::Line(Segment::Line { from: from.truncate(), to: to.truncate() }))
            }
            _ if curve.is("IfcBSplineCurve") => Spline::read(curve).map(Self::Spline),
            _ => Err(unsupported(curve)),
        }
    }

    /// `None` if it has no ends.
    pub fn whole(&self) -> Option<Vec<Segment>> {
        match self {
            Self::Line(_) => None,
            Self::Conic { .. } => Some(self.between(0.0, TAU, true)),
            Self::Polyline(points) => Some(lines(points).collect()),
            Self::Spline(spline) => Some(spline.between(f64::NEG_INFINITY, f64::INFINITY)),
        }
    }

    fn parameter_at(&self, point: DVec2) -> f64 {
        match self {
            Self::Line(line) => {
                let step = line.velocity(0.0);
                (point - line.point(0.0)).dot(step) / step.length_squared()
            }
            Self::Conic { centre, u, v } => {
                let [x, y] = [u, v].map(|axis| (point - centre).dot(*axis) / axis.length_squared());
                y.atan2(x)
            }
            Self::Polyline(points) => {
                let feet = points.array_windows().zip(0..).map(|(&[from, to], index)| {
                    let share = nearest_share([from, to], point);
                    (from.lerp(to, share).distance(point), f64::from(index) + share)
                });
                feet.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.0, |it| it.1)
            }
            Self::Spline(spline) => spline.parameter_at(point),
        }
    }

    fn between(&self, start: f64, end: f64, is_forwards: bool) -> Vec<Segment> {
        match *self {
            Self::Conic { centre, u, v } => {
                let sign = if is_forwards { 1.0 } else { -1.0 };
                let sweep = (sign * (end - start)).rem_euclid(TAU);
                // A degree is often declared to a few digits only, so 360 of them may overshoot.
                let is_whole = sweep < 1e-12 || sweep < 1e-4 && (end - start).abs() > TAU;
                let end = start + sign * if is_whole { TAU } else { sweep };
                vec![Segment::Arc { centre, u, v, sweep: 1.0 }.between(start, end)]
            }
            // On an open curve, exporters say "backwards" by the sense or by the order of the trims.
            _ if start > end || !is_forwards => {
                reversed(&self.between(start.min(end), start.max(end), true))
            }
            Self::Line(line) => vec![line.between(start, end)],
            Self::Polyline(ref points) => {
                let stretches = lines(points).zip(0..).filter_map(|(line, index)| {
                    let [from, to] = [start, end].map(|it| (it - f64::from(index)).clamp(0.0, 1.0));
                    (from < to).then(|| line.between(from, to))
                });
                stretches.collect()
            }
            Self::Spline(ref spline) => spline.between(start, end),
        }
    }
}
