//! Rectangles, circles, ellipses and the trapezium, each centred on its bounding box.

use std::f64::consts::SQRT_2;

use glam::DVec2;

use super::corners::{ProfileCorner, Radius, round, sharp, with_left_half};
use super::parameters::{Loops, Parameters};
use crate::Outline;
use crate::error::Fallible;
use crate::read::ReadAttributes;

pub(super) fn oval(parameters: &mut Parameters) -> Fallible<Outline> {
    let is_circle = parameters.profile.is("IfcCircleProfileDef");
    let [first, second] = if is_circle { ["Radius"; 2] } else { ["SemiAxis1", "SemiAxis2"] };
    let (x, y) = (parameters.length(first)?, parameters.length(second)?);
    parameters.mark(first, (0.0, 0.0), (x, 0.0));
    parameters.mark(second, (0.0, 0.0), (0.0, y));
    let outline = Outline::ellipse(DVec2::new(x, y));
    if !parameters.profile.is("IfcCircleHollowProfileDef") {
        return Ok(outline);
    }
    let wall = parameters.length("WallThickness")?;
    parameters.require_below("WallThickness", wall, x);
    parameters.mark("WallThickness", (x - wall, 0.0), (x, 0.0));
    Ok(outline.with_hole(Outline::ellipse(DVec2::splat(x - wall))))
}

fn rounded_box(x: f64, y: f64, radius: Radius) -> Vec<ProfileCorner> {
    with_left_half(&[round(x, -y, radius), round(x, y, radius)])
}

fn half_sides(parameters: &mut Parameters) -> Fallible<(f64, f64)> {
    let (x, y) = (parameters.half("XDim")?, parameters.half("YDim")?);
    parameters.mark_across("XDim", x, -y / 2.0);
    parameters.mark_upright("YDim", -x / 2.0, y);
    Ok((x, y))
}

pub(super) fn rectangle(parameters: &mut Parameters) -> Fallible<Loops> {
    let (x, y) = half_sides(parameters)?;
    Ok(vec![rounded_box(x, y, parameters.radius("RoundingRadius")?)])
}

pub(super) fn hollow_rectangle(parameters: &mut Parameters) -> Fallible<Loops> {
    let ((x, y), wall) = (half_sides(parameters)?, parameters.length("WallThickness")?);
    let (outer, inner) =
        (parameters.radius("OuterFilletRadius")?, parameters.radius("InnerFilletRadius")?);
    parameters.require_below("WallThickness", wall, x.min(y));
    // At this radius, the outside of a corner reaches the inside.
    parameters.require_below(outer.attribute, outer.metres, inner.metres + wall * (2.0 + SQRT_2));
    parameters.mark("WallThickness", (x - wall, 0.0), (x, 0.0));
    Ok(vec![rounded_box(x, y, outer), rounded_box(x - wall, y - wall, inner)])
}

pub(super) fn trapezium(parameters: &mut Parameters) -> Fallible<Loops> {
    let (bottom, top, y) =
        (parameters.length("BottomXDim")?, parameters.length("TopXDim")?, parameters.half("YDim")?);
    let offset = parameters.profile.metres("TopXOffset")?;
    let left = -offset.min(0.0).midpoint(bottom.max(offset + top));
    let top_left = left + offset;
    parameters.mark("BottomXDim", (left, -y), (left + bottom, -y));
    parameters.mark("TopXDim", (top_left, y), (top_left + top, y));
    parameters.mark("TopXOffset", (left, y), (top_left, y));
    parameters.mark_upright("YDim", 0.0, y);
    let bottom = [sharp(left, -y), sharp(left + bottom, -y)];
    Ok(vec![[bottom, [sharp(top_left + top, y), sharp(top_left, y)]].concat()])
}
