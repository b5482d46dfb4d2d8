//! The profiles that are not made from others.

use glam::{DAffine2, DAffine3, DVec2};
use ifclint_model::Instance;

use super::parameterized;
use super::sketch::{DimensionMark, Misfit, Sketch};
use crate::curve::{self, Curve, Offset};
use crate::error::{Fallible, invalid};
use crate::read::{self, ReadAttributes};
use crate::segment::{Edges, lines, reversed};
use crate::{Contour, ContourKind, Outline, Segment};

pub(super) fn sketch(profile: Instance, edges: Edges) -> Fallible<Sketch> {
    let bounded_by = |attribute, kind| contour_with(profile.part(attribute)?, kind, edges);
    Ok(match profile.entity().name {
        "IfcCenterLineProfileDef" => centre_line(profile)?,
        "IfcOpenCrossProfileDef" => vec![open_cross(profile, edges)?].into(),
        "IfcArbitraryOpenProfileDef" => vec![bounded_by("Curve", ContourKind::Open)?].into(),
        "IfcArbitraryClosedProfileDef" => {
            vec![bounded_by("OuterCurve", ContourKind::Outer)?].into()
        }
        "IfcArbitraryProfileDefWithVoids" => {
            let outer = bounded_by("OuterCurve", ContourKind::Outer);
            let holes = profile.parts("InnerCurves")?.into_iter();
            let holes = holes.map(|hole| contour_with(hole, ContourKind::Hole, edges));
            [outer].into_iter().chain(holes).collect::<Fallible<Vec<_>>>()?.into()
        }
        _ => parameterized::sketch(profile, edges)?.transformed(&flat(read::position(profile)?)),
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

pub fn contour(curve: Instance, kind: ContourKind) -> Fallible<Contour> {
    contour_with(curve, kind, Edges::WithLength)
}

fn contour_with(curve: Instance, kind: ContourKind, edges: Edges) -> Fallible<Contour> {
    let segments = Curve::with_edges(curve, edges)?.without_repeats().joined(kind);
    if segments.is_empty() {
        return Err(invalid!(curve, "{it} has no length"));
    }
    Ok(Contour::new(kind, segments))
}

fn both_sides(path: &[Segment], distance: f64) -> [Offset; 2] {
    [path, &reversed(path)].map(|side| curve::offset(side, -distance))
}

/// Whether a curve can be followed at a distance on both sides.
pub fn can_offset(curve: Instance, distance: f64) -> Fallible<bool> {
    let path = contour(curve, ContourKind::Open)?.segments;
    Ok(both_sides(&path, distance).iter().all(|side| side.fits))
}

fn centre_line(profile: Instance) -> Fallible<Sketch> {
    let path = contour(profile.part("Curve")?, ContourKind::Open)?.segments;
    let half = profile.positive_metres("Thickness")? / 2.0;
    let sides = both_sides(&path, half);
    let misfit = sides.iter().any(|it| !it.fits).then(|| Misfit::new(profile, "Thickness", None));
    let marks = path.first().map(|first| {
        let across = first.velocity(0.5).normalize().perp() * half;
        DimensionMark {
            attribute: "Thickness",
            ends: [-across, across].map(|it| first.point(0.5) + it),
        }
    });
    // A line across the end of each side leads to the start of the other.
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

fn open_cross(profile: Instance, edges: Edges) -> Fallible<Contour> {
    /// A slope whose cosine is less than this is vertical.
    const VERTICAL: f64 = 1e-6;
    let units = profile.model().units();
    let (widths, slopes) = (read::numbers(profile, "Widths")?, read::numbers(profile, "Slopes")?);
    if widths.len() != slopes.len() || widths.is_empty() {
        return Err(invalid!(profile, "{it} does not have one slope for each width"));
    }
    let is_horizontal = profile.boolean("HorizontalWidths") == Some(true);
    let start = profile.optional_part("OffsetPoint")?.map(read::point).transpose()?;
    let mut point = start.unwrap_or_default().truncate();
    let mut points = vec![point];
    for (width, slope) in widths.into_iter().zip(slopes) {
        let along = DVec2::from_angle(slope * units.angle.scale);
        let run = if is_horizontal { along.x.abs() } else { 1.0 };
        if run < VERTICAL {
            return Err(invalid!(
                profile,
                "{it} measures a vertical stretch by its horizontal width"
            ));
        }
        point += along * (width * units.length.scale / run);
        points.push(point);
    }
    if edges == Edges::WithLength {
        points.dedup();
    }
    Ok(Contour::new(ContourKind::Open, lines(&points).collect()))
}
