//! Steel sections, each centred on its bounding box. `x` and `y` are half its width and depth.

use super::corners::{Corner, Radius, round, sharp, with_left_half};
use super::parameters::{Loops, Parameters};
use crate::geometry::error::Fallible;
use crate::schema::Release;

/// The attributes of one flange of an I.
#[derive(Clone, Copy)]
struct Flange {
    width: &'static str,
    thickness: &'static str,
    fillet: &'static str,
    edge: &'static str,
    slope: &'static str,
}

const EITHER: Flange = Flange {
    width: "OverallWidth",
    thickness: "FlangeThickness",
    fillet: "FilletRadius",
    edge: "FlangeEdgeRadius",
    slope: "FlangeSlope",
};
const BOTTOM: Flange = Flange {
    width: "BottomFlangeWidth",
    thickness: "BottomFlangeThickness",
    fillet: "BottomFlangeFilletRadius",
    edge: "BottomFlangeEdgeRadius",
    slope: "BottomFlangeSlope",
};
const TOP: Flange = Flange {
    width: "TopFlangeWidth",
    thickness: "TopFlangeThickness",
    fillet: "TopFlangeFilletRadius",
    edge: "TopFlangeEdgeRadius",
    slope: "TopFlangeSlope",
};

pub(super) fn i_shape(it: &mut Parameters) -> Fallible<Loops> {
    let (bottom, mut top) = match it.profile.model().release() {
        _ if it.profile.entity().name == "IfcIShapeProfileDef" => (EITHER, EITHER),
        Release::Ifc2x3 => (EITHER, TOP),
        _ => (BOTTOM, TOP),
    };
    if it.profile.get(top.thickness).is_none() {
        top.thickness = bottom.thickness;
    }
    let (y, web) = (it.half("OverallDepth")?, it.half("WebThickness")?);
    let (lower, upper) = (it.length(bottom.thickness)?, it.length(top.thickness)?);
    let room = if top.thickness == bottom.thickness { y } else { 2.0 * y - lower };
    it.below(top.thickness, upper, room);
    it.mark_upright("OverallDepth", 0.0, y);
    it.mark_across("WebThickness", web, 0.0);

    // From the outer face to the web. The thickness holds halfway from the axis to the tip.
    let mut flange = |names: Flange, side: f64| -> Fallible<[Corner; 3]> {
        let (x, slope) = (it.half(names.width)?, it.slope(names.slope)?);
        let inner = y - it.length(names.thickness)?;
        let face = |at: f64| (inner + (at - x / 2.0) * slope) * side;
        it.below("WebThickness", 2.0 * web, 2.0 * x);
        it.mark_across(names.width, x, y * side);
        it.mark(names.thickness, (x / 2.0, y * side), (x / 2.0, inner * side));
        it.mark(names.slope, (web, face(web)), (x, face(x)));
        let (edge, fillet) = (it.radius(names.edge)?, it.radius(names.fillet)?);
        Ok([sharp(x, y * side), round(x, face(x), edge), round(web, face(web), fillet)])
    };
    let (lower, mut upper) = (flange(bottom, -1.0)?, flange(top, 1.0)?);
    upper.reverse();
    Ok(vec![with_left_half(&[lower, upper].concat())])
}

/// The thickness holds at the tip of each leg.
pub(super) fn l_shape(it: &mut Parameters) -> Fallible<Loops> {
    let (y, thickness) = (it.half("Depth")?, it.length("Thickness")?);
    let (x, slope) = (it.length_or("Width", 2.0 * y)? / 2.0, it.slope("LegSlope")?);
    let (fillet, edge) = (it.radius("FilletRadius")?, it.radius("EdgeRadius")?);
    let (upright, flat) = (thickness - x, thickness - y);
    let root_x = (upright + slope * (y - flat - slope * x)) / (1.0 - slope * slope);
    let root_y = flat + slope * (x - root_x);
    it.below("Thickness", thickness, 2.0 * x.min(y));
    it.mark_upright("Depth", -x, y);
    it.mark_across("Width", x, -y);
    it.mark("Thickness", (-x, 0.0), (upright, 0.0));
    it.mark("LegSlope", (root_x, root_y), (upright, y));
    Ok(vec![vec![
        sharp(-x, -y),
        sharp(x, -y),
        round(x, flat, edge),
        round(root_x, root_y, fillet),
        round(upright, y, edge),
        sharp(-x, y),
    ]])
}

/// The flange's thickness holds halfway from the axis to its tip, the web's at half the depth.
pub(super) fn t_shape(it: &mut Parameters) -> Fallible<Loops> {
    let (x, y) = (it.half("FlangeWidth")?, it.half("Depth")?);
    let (web, flange) = (it.half("WebThickness")?, it.length("FlangeThickness")?);
    let (web_slope, flange_slope) = (it.slope("WebSlope")?, it.slope("FlangeSlope")?);
    let underside = |at: f64| y - flange + (at - x / 2.0) * flange_slope;
    let root_y = underside(web) / (1.0 - web_slope * flange_slope);
    let (root_x, foot) = (web + root_y * web_slope, web - y * web_slope);
    it.below("FlangeThickness", flange, 2.0 * y);
    it.below("WebThickness", 2.0 * web, 2.0 * x);
    it.mark_upright("Depth", 0.0, y);
    it.mark_across("FlangeWidth", x, y);
    it.mark_across("WebThickness", web, 0.0);
    it.mark("FlangeThickness", (x / 2.0, y), (x / 2.0, y - flange));
    it.mark("WebSlope", (foot, -y), (root_x, root_y));
    it.mark("FlangeSlope", (root_x, root_y), (x, underside(x)));
    Ok(vec![with_left_half(&[
        round(foot, -y, it.radius("WebEdgeRadius")?),
        round(root_x, root_y, it.radius("FilletRadius")?),
        round(x, underside(x), it.radius("FlangeEdgeRadius")?),
        sharp(x, y),
    ])])
}

/// The lower half of a shape, from its back to its inside, followed by its mirror image.
fn with_upper_half(lower: &[Corner]) -> Vec<Corner> {
    lower.iter().copied().chain(lower.iter().rev().map(|it| it.scaled(1.0, -1.0))).collect()
}

/// The flange's thickness holds at half the width.
pub(super) fn u_shape(it: &mut Parameters) -> Fallible<Loops> {
    let (x, y) = (it.half("FlangeWidth")?, it.half("Depth")?);
    let (web, flange) = (it.length("WebThickness")?, it.length("FlangeThickness")?);
    let slope = it.slope("FlangeSlope")?;
    let face = |at: f64| flange - y - at * slope;
    it.below("FlangeThickness", flange, y);
    it.below("WebThickness", web, 2.0 * x);
    it.mark_upright("Depth", -x, y);
    it.mark_across("FlangeWidth", x, -y);
    it.mark("WebThickness", (-x, 0.0), (web - x, 0.0));
    it.mark("FlangeThickness", (0.0, -y), (0.0, flange - y));
    it.mark("FlangeSlope", (web - x, face(web - x)), (x, face(x)));
    Ok(vec![with_upper_half(&[
        sharp(-x, -y),
        sharp(x, -y),
        round(x, face(x), it.radius("EdgeRadius")?),
        round(web - x, face(web - x), it.radius("FilletRadius")?),
    ])])
}

/// The wall keeps its thickness round a bend; without a radius, both sides are sharp.
pub(super) fn c_shape(it: &mut Parameters) -> Fallible<Loops> {
    let (x, y) = (it.half("Width")?, it.half("Depth")?);
    let (wall, girth) = (it.length("WallThickness")?, it.length("Girth")?);
    let inner = it.radius("InternalFilletRadius")?;
    let outer = Radius { extra: if inner.metres > 0.0 { wall } else { 0.0 }, ..inner };
    it.below("WallThickness", wall, x.min(y));
    it.below("Girth", girth, y);
    it.require(girth >= wall, "Girth", wall);
    it.mark_upright("Depth", -x, y);
    it.mark_across("Width", x, -y);
    it.mark("WallThickness", (-x, 0.0), (wall - x, 0.0));
    it.mark("Girth", (x, -y), (x, girth - y));
    Ok(vec![with_upper_half(&[
        round(-x, -y, outer),
        round(x, -y, outer),
        sharp(x, girth - y),
        sharp(x - wall, girth - y),
        round(x - wall, wall - y, inner),
        round(wall - x, wall - y, inner),
    ])])
}

/// A flange's width reaches from its tip to the far face of the web.
pub(super) fn z_shape(it: &mut Parameters) -> Fallible<Loops> {
    let (width, y) = (it.length("FlangeWidth")?, it.half("Depth")?);
    let (web, flange) = (it.half("WebThickness")?, it.length("FlangeThickness")?);
    let x = width - web;
    it.below("FlangeThickness", flange, y);
    it.below("WebThickness", 2.0 * web, width);
    it.mark_upright("Depth", 0.0, y);
    it.mark_across("WebThickness", web, 0.0);
    it.mark("FlangeWidth", (-web, -y), (x, -y));
    it.mark("FlangeThickness", (x / 2.0, -y), (x / 2.0, flange - y));
    let lower = [
        sharp(-web, -y),
        sharp(x, -y),
        round(x, flange - y, it.radius("EdgeRadius")?),
        round(web, flange - y, it.radius("FilletRadius")?),
    ];
    Ok(vec![[lower, lower.map(|it| it.scaled(-1.0, -1.0))].concat()])
}

/// An A rail has a wide base with a kink in it; the base of an F rail is as wide as its head.
pub(super) fn crane_rail(it: &mut Parameters) -> Fallible<Loops> {
    let (head, y, web) =
        (it.half("HeadWidth")?, it.half("OverallHeight")?, it.half("WebThickness")?);
    let x = it.length_or("BaseWidth2", 2.0 * head)? / 2.0;
    let (toe, base) = (it.length("BaseDepth1")?, it.length("BaseDepth2")?);
    let (neck, cheek) = (it.length("HeadDepth2")?, it.length("HeadDepth3")?);
    it.below("WebThickness", 2.0 * web, 2.0 * head.min(x));
    it.below("HeadDepth2", neck, 2.0 * y - base);
    it.below("HeadDepth3", cheek, 2.0 * y - toe);
    it.mark_upright("OverallHeight", 0.0, y);
    it.mark_across("HeadWidth", head, y);
    it.mark_across("BaseWidth2", x, -y);
    it.mark_across("WebThickness", web, (base - neck) / 2.0);
    it.mark("BaseDepth1", (x, -y), (x, toe - y));
    it.mark("BaseDepth2", (web, -y), (web, base - y));
    it.mark("HeadDepth2", (web, y), (web, y - neck));
    it.mark("HeadDepth3", (head, y), (head, y - cheek));
    let mut right = vec![sharp(x, -y), sharp(x, toe - y)];
    if it.profile.is("IfcCraneRailAShapeProfileDef") {
        let (kink, depth) = (it.half("BaseWidth4")?, it.length("BaseDepth3")?);
        it.require(kink <= x, "BaseWidth4", 2.0 * x);
        it.require(kink >= web, "BaseWidth4", 2.0 * web);
        it.mark_across("BaseWidth4", kink, depth - y);
        it.mark("BaseDepth3", (kink, -y), (kink, depth - y));
        right.push(sharp(kink, depth - y));
    }
    right.extend([sharp(web, base - y), sharp(web, y - neck), sharp(head, y - cheek)]);
    right.push(round(head, y, it.radius("Radius")?));
    Ok(vec![with_left_half(&right)])
}
