//! The outline that a profile definition describes.

mod corners;
mod parameters;
mod plain;
mod rolled;
#[cfg(test)]
mod tests;

use glam::{DAffine2, DAffine3, DVec2};

use super::curve::{self, Curve, MAX_SEGMENTS, Offset};
use super::error::{Error, Fallible, invalid};
use super::read::{self, Read};
use super::{Contour, ContourKind, Dimension, Outline, Segment};
use crate::model::Instance;

/// How deep derived and composite profiles may nest. It also ends a cycle.
const MAX_DEPTH: usize = 256;

/// A profile as it is declared, even where that is impossible.
#[derive(Clone, Debug, Default)]
pub struct Sketch {
    pub outline: Outline,
    pub marks: Vec<Mark>,
    pub misfit: Option<Misfit>,
}

/// Where a drawing shows an attribute: across a thickness, along a radius, or on a sloping face.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    pub attribute: &'static str,
    pub ends: [DVec2; 2],
}

/// A dimension for which the others leave no room.
#[derive(Clone, Debug)]
pub struct Misfit {
    pub attribute: &'static str,
    /// The length, in metres, at which it would just fit, where that is known.
    pub limit: Option<f64>,
    pub error: Error,
}

impl Misfit {
    fn new(profile: Instance, attribute: &'static str, limit: Option<f64>) -> Self {
        let reason = format!("has no room for its {}", Dimension::name_of(attribute));
        Self { attribute, limit, error: invalid(profile, reason) }
    }
}

impl Outline {
    pub fn of_profile(profile: Instance) -> Fallible<Self> {
        let sketch = Sketch::of(profile)?;
        sketch.misfit.map_or(Ok(sketch.outline), |misfit| Err(misfit.error))
    }
}

impl Sketch {
    pub fn of(profile: Instance) -> Fallible<Self> {
        sketch(profile, 0, &mut 0)
    }

    fn transformed(mut self, by: &DAffine2) -> Self {
        for mark in &mut self.marks {
            mark.ends = mark.ends.map(|it| by.transform_point2(it));
        }
        Self { outline: self.outline.transformed(by), ..self }
    }
}

impl From<Vec<Contour>> for Sketch {
    fn from(contours: Vec<Contour>) -> Self {
        Self { outline: Outline { contours }, ..Self::default() }
    }
}

fn sketch(profile: Instance, depth: usize, work: &mut usize) -> Fallible<Sketch> {
    if depth > MAX_DEPTH {
        return Err(invalid(profile, "is made from itself, or is nested over 256 deep"));
    }
    let mut nested = |part| sketch(part, depth + 1, work);
    let sketch = match profile.entity().name {
        "IfcMirroredProfileDef" => {
            let mirror = DAffine2::from_scale(DVec2::new(-1.0, 1.0));
            nested(profile.part("ParentProfile")?)?.transformed(&mirror)
        }
        "IfcDerivedProfileDef" => {
            let operator = plane_operator(profile.part("Operator")?)?;
            nested(profile.part("ParentProfile")?)?.transformed(&operator)
        }
        "IfcCompositeProfileDef" => {
            let mut whole = Sketch::default();
            for member in profile.parts("Profiles")? {
                let member = nested(member)?;
                whole.outline.contours.extend(member.outline.contours);
                whole.misfit = whole.misfit.or(member.misfit);
            }
            whole
        }
        _ => simple(profile)?,
    };
    *work += 1 + sketch.outline.segments().count();
    if *work > MAX_SEGMENTS {
        return Err(invalid(profile, "takes a profile past 2,000,000 segments"));
    }
    if !sketch.outline.segments().all(|it| it.point(0.5).length_squared().is_finite()) {
        return Err(invalid(profile, "has no finite shape"));
    }
    Ok(sketch)
}

/// A profile that is not made from others.
fn simple(profile: Instance) -> Fallible<Sketch> {
    let bounded_by = |attribute, kind| contour(profile.part(attribute)?, kind);
    Ok(match profile.entity().name {
        "IfcCenterLineProfileDef" => centre_line(profile)?,
        "IfcOpenCrossProfileDef" => vec![open_cross(profile)?].into(),
        "IfcArbitraryOpenProfileDef" => vec![bounded_by("Curve", ContourKind::Open)?].into(),
        "IfcArbitraryClosedProfileDef" => {
            vec![bounded_by("OuterCurve", ContourKind::Outer)?].into()
        }
        "IfcArbitraryProfileDefWithVoids" => {
            let outer = bounded_by("OuterCurve", ContourKind::Outer);
            let holes = profile.parts("InnerCurves")?.into_iter();
            let holes = holes.map(|it| contour(it, ContourKind::Hole));
            [outer].into_iter().chain(holes).collect::<Fallible<Vec<_>>>()?.into()
        }
        _ => parameters::sketch(profile)?.transformed(&flat(read::position(profile)?)),
    })
}

/// The map of a 2D transformation operator.
pub fn plane_operator(operator: Instance) -> Fallible<DAffine2> {
    read::operator(operator).map(flat)
}

fn flat(frame: DAffine3) -> DAffine2 {
    let [x, y, origin] = [frame.x_axis, frame.y_axis, frame.translation].map(|it| it.truncate());
    DAffine2::from_cols(x, y, origin)
}

fn contour(curve: Instance, kind: ContourKind) -> Fallible<Contour> {
    let segments = Curve::read(curve)?.without_repeats().joined(kind != ContourKind::Open);
    if segments.is_empty() {
        return Err(invalid(curve, "has no length"));
    }
    Ok(Contour::new(kind, segments))
}

fn centre_line(profile: Instance) -> Fallible<Sketch> {
    let path = contour(profile.part("Curve")?, ContourKind::Open)?.segments;
    let half = profile.positive_metres("Thickness")? / 2.0;
    let sides = [path.clone(), curve::reversed(&path)].map(|it| curve::offset(&it, -half));
    let misfit = sides.iter().any(|it| !it.fits).then(|| Misfit::new(profile, "Thickness", None));
    let marks = path.first().map(|first| {
        let across = first.velocity(0.5).normalize().perp() * half;
        Mark { attribute: "Thickness", ends: [-across, across].map(|it| first.point(0.5) + it) }
    });
    let starts = [1, 0].map(|side| sides[side].segments.first().map(|it| it.point(0.0)));
    let mut boundary = Vec::new();
    for (Offset { segments, .. }, next) in sides.into_iter().zip(starts) {
        let cap = segments.last().zip(next);
        let cap = cap.map(|(last, to)| Segment::Line { from: last.point(1.0), to });
        boundary.extend(segments.into_iter().chain(cap));
    }
    let outline = Outline { contours: vec![Contour::new(ContourKind::Outer, boundary)] };
    Ok(Sketch { outline, marks: marks.into_iter().collect(), misfit })
}

fn open_cross(profile: Instance) -> Fallible<Contour> {
    let units = profile.model().units();
    let (widths, slopes) = (read::numbers(profile, "Widths")?, read::numbers(profile, "Slopes")?);
    if widths.len() != slopes.len() || widths.is_empty() {
        return Err(invalid(profile, "does not have one slope for each width"));
    }
    let is_horizontal = profile.boolean("HorizontalWidths") == Some(true);
    let start = profile.optional_part("OffsetPoint")?.map(read::point).transpose()?;
    let mut point = start.unwrap_or_default().truncate();
    let mut points = vec![point];
    for (width, slope) in widths.into_iter().zip(slopes) {
        let along = DVec2::from_angle(slope * units.angle.scale);
        let run = if is_horizontal { along.x.abs() } else { 1.0 };
        if run < 1e-6 {
            return Err(invalid(profile, "measures a vertical stretch by its horizontal width"));
        }
        point += along * (width * units.length.scale / run);
        points.push(point);
    }
    points.dedup();
    Ok(Contour::new(ContourKind::Open, curve::lines(&points).collect()))
}
