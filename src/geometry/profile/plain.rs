//! Rectangles, circles, ellipses and the trapezium, each centred on its bounding box.

use std::f64::consts::SQRT_2;

use glam::DVec2;

use super::corners::{Corner, Radius, round, sharp, with_left_half};
use super::parameters::{Loops, Parameters};
use crate::geometry::Outline;
use crate::geometry::error::Fallible;
use crate::geometry::read::Read;

pub(super) fn oval(it: &mut Parameters) -> Fallible<Outline> {
    let is_circle = it.profile.is("IfcCircleProfileDef");
    let [first, second] = if is_circle { ["Radius"; 2] } else { ["SemiAxis1", "SemiAxis2"] };
    let (x, y) = (it.length(first)?, it.length(second)?);
    it.mark(first, (0.0, 0.0), (x, 0.0));
    it.mark(second, (0.0, 0.0), (0.0, y));
    let outline = Outline::ellipse(DVec2::new(x, y));
    if !it.profile.is("IfcCircleHollowProfileDef") {
        return Ok(outline);
    }
    let wall = it.length("WallThickness")?;
    it.below("WallThickness", wall, x);
    it.mark("WallThickness", (x - wall, 0.0), (x, 0.0));
    Ok(outline.with_hole(Outline::ellipse(DVec2::splat(x - wall))))
}

fn rounded_box(x: f64, y: f64, radius: Radius) -> Vec<Corner> {
    with_left_half(&[round(x, -y, radius), round(x, y, radius)])
}

fn half_sides(it: &mut Parameters) -> Fallible<(f64, f64)> {
    let (x, y) = (it.half("XDim")?, it.half("YDim")?);
    it.mark_across("XDim", x, -y / 2.0);
    it.mark_upright("YDim", -x / 2.0, y);
    Ok((x, y))
}

pub(super) fn rectangle(it: &mut Parameters) -> Fallible<Loops> {
    let (x, y) = half_sides(it)?;
    Ok(vec![rounded_box(x, y, it.radius("RoundingRadius")?)])
}

pub(super) fn hollow_rectangle(it: &mut Parameters) -> Fallible<Loops> {
    let ((x, y), wall) = (half_sides(it)?, it.length("WallThickness")?);
    let (outer, inner) = (it.radius("OuterFilletRadius")?, it.radius("InnerFilletRadius")?);
    it.below("WallThickness", wall, x.min(y));
    // At this radius, the outside of a corner reaches the inside.
    it.below(outer.attribute, outer.metres, inner.metres + wall * (2.0 + SQRT_2));
    it.mark("WallThickness", (x - wall, 0.0), (x, 0.0));
    Ok(vec![rounded_box(x, y, outer), rounded_box(x - wall, y - wall, inner)])
}

pub(super) fn trapezium(it: &mut Parameters) -> Fallible<Loops> {
    let (bottom, top, y) = (it.length("BottomXDim")?, it.length("TopXDim")?, it.half("YDim")?);
    let offset = it.profile.metres("TopXOffset")?;
    let left = -offset.min(0.0).midpoint(bottom.max(offset + top));
    let top_left = left + offset;
    it.mark("BottomXDim", (left, -y), (left + bottom, -y));
    it.mark("TopXDim", (top_left, y), (top_left + top, y));
    it.mark("TopXOffset", (left, y), (top_left, y));
    it.mark_upright("YDim", 0.0, y);
    let bottom = [sharp(left, -y), sharp(left + bottom, -y)];
    Ok(vec![[bottom, [sharp(top_left + top, y), sharp(top_left, y)]].concat()])
}
