//! The outline that a profile definition describes.

use glam::{DAffine2, DAffine3, DVec2};

use super::error::{Fallible, invalid, unsupported};
use super::read::{self, Read};
use super::solid::directrix;
use super::solid::path::Piece;
use super::{Contour, ContourKind, Outline, Segment};
use crate::model::Instance;

/// Derived and composite profiles may be made of this many others. It also ends a cycle.
const MAX_NESTED: usize = 256;

impl Outline {
    pub fn of_profile(profile: Instance) -> Fallible<Self> {
        outline(profile, &mut 0)
    }
}

fn outline(profile: Instance, nested: &mut usize) -> Fallible<Outline> {
    *nested += 1;
    if *nested > MAX_NESTED {
        return Err(invalid(profile, "is made of itself, or of over 256 profiles"));
    }
    let contours = match profile.entity().name {
        "IfcMirroredProfileDef" => {
            let mirror = DAffine2::from_scale(DVec2::new(-1.0, 1.0));
            return Ok(outline(profile.part("ParentProfile")?, nested)?.transformed(&mirror));
        }
        "IfcDerivedProfileDef" => {
            let operator = flat(read::operator(profile.part("Operator")?)?);
            return Ok(outline(profile.part("ParentProfile")?, nested)?.transformed(&operator));
        }
        "IfcCompositeProfileDef" => {
            let members =
                profile.parts("Profiles")?.into_iter().map(|it| Ok(outline(it, nested)?.contours));
            members.collect::<Fallible<Vec<_>>>()?.concat()
        }
        "IfcArbitraryOpenProfileDef" => vec![contour(profile.part("Curve")?, ContourKind::Open)?],
        "IfcArbitraryClosedProfileDef" => {
            vec![contour(profile.part("OuterCurve")?, ContourKind::Outer)?]
        }
        "IfcArbitraryProfileDefWithVoids" => {
            let holes =
                profile.parts("InnerCurves")?.into_iter().map(|it| contour(it, ContourKind::Hole));
            let outer = contour(profile.part("OuterCurve")?, ContourKind::Outer);
            [outer].into_iter().chain(holes).collect::<Fallible<_>>()?
        }
        _ => return Ok(parameterized(profile)?.transformed(&flat(read::position(profile)?))),
    };
    Ok(Outline { contours })
}

fn flat(frame: DAffine3) -> DAffine2 {
    DAffine2::from_cols(
        frame.x_axis.truncate(),
        frame.y_axis.truncate(),
        frame.translation.truncate(),
    )
}

fn parameterized(profile: Instance) -> Fallible<Outline> {
    let length = |name| profile.positive_metres(name);
    let wall = || profile.get("WallThickness").map(|_| length("WallThickness")).transpose();
    let rounded = |half: DVec2, radius| {
        let radius = profile.metres(radius).unwrap_or(0.0);
        if half.min_element() <= 0.0 || radius < 0.0 || radius > half.min_element() * (1.0 + 1e-12)
        {
            return Err(invalid(profile, "has a wall or a radius that does not fit"));
        }
        Ok(Outline::rectangle(-half, half, radius))
    };
    if profile.is("IfcRectangleProfileDef") {
        let half = DVec2::new(length("XDim")?, length("YDim")?) / 2.0;
        let Some(wall) = wall()? else { return rounded(half, "RoundingRadius") };
        Ok(rounded(half, "OuterFilletRadius")?
            .with_hole(rounded(half - wall, "InnerFilletRadius")?))
    } else if profile.is("IfcCircleProfileDef") {
        let radii = DVec2::splat(length("Radius")?);
        match wall()? {
            None => Ok(Outline::ellipse(radii)),
            Some(wall) if wall < radii.x => {
                Ok(Outline::ellipse(radii).with_hole(Outline::ellipse(radii - wall)))
            }
            Some(_) => Err(invalid(profile, "has a wall that does not fit")),
        }
    } else if profile.is("IfcEllipseProfileDef") {
        Ok(Outline::ellipse(DVec2::new(length("SemiAxis1")?, length("SemiAxis2")?)))
    } else {
        Err(unsupported(profile))
    }
}

/// Gaps between the pieces of a curve are bridged by lines.
fn contour(curve: Instance, kind: ContourKind) -> Fallible<Contour> {
    const MAX_GAP: f64 = 1.3e-6;
    let mut segments: Vec<Segment> = Vec::new();
    let bridge = |segments: &mut Vec<Segment>, to: DVec2| {
        let from = segments.last().map(|it| it.point(1.0)).filter(|it| it.distance(to) > MAX_GAP);
        segments.extend(from.map(|from| Segment::Line { from, to }));
    };
    for piece in directrix::path(curve)?.pieces() {
        bridge(&mut segments, piece.point(0.0).truncate());
        segments.push(match piece {
            Piece::Line { from, to } => Segment::Line { from: from.truncate(), to: to.truncate() },
            Piece::Arc { from, turn } => {
                let (centre, u) = (turn.pivot.truncate(), (from - turn.pivot).truncate());
                Segment::Arc { centre, u, v: u.perp() * turn.axis.z, sweep: turn.angle }
            }
        });
    }
    let start = segments.first().ok_or_else(|| invalid(curve, "has no length"))?.point(0.0);
    if kind != ContourKind::Open {
        bridge(&mut segments, start);
    }
    Ok(Contour::new(kind, segments))
}
