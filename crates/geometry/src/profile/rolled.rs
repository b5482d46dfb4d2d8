//! Steel sections, each centred on its bounding box. `x` and `y` are half its width and depth.

use ifclint_model::schema::Release;

use super::corners::{ProfileCorner, Radius, round, sharp, with_left_half};
use super::parameters::{Loops, Parameters};
use crate::error::Fallible;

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

pub(super) fn i_shape(parameters: &mut Parameters) -> Fallible<Loops> {
    let (bottom, mut top) = match parameters.profile.model().release() {
        _ if parameters.profile.entity().name == "IfcIShapeProfileDef" => (EITHER, EITHER),
        Release::Ifc2x3 => (EITHER, TOP),
        _ => (BOTTOM, TOP),
    };
    if parameters.profile.get(top.thickness).is_none() {
        top.thickness = bottom.thickness;
    }
    let (y, web) = (parameters.half("OverallDepth")?, parameters.half("WebThickness")?);
    let (lower, upper) = (parameters.length(bottom.thickness)?, parameters.length(top.thickness)?);
    let room = if top.thickness == bottom.thickness { y } else { 2.0 * y - lower };
    parameters.require_below(top.thickness, upper, room);
    parameters.mark_upright("OverallDepth", 0.0, y);
    parameters.mark_across("WebThickness", web, 0.0);

    // From the outer face to the web. The thickness holds halfway from the axis to the tip.
    let mut flange = |names: Flange, side: f64| -> Fallible<[ProfileCorner; 3]> {
        let (x, slope) = (parameters.half(names.width)?, parameters.slope(names.slope)?);
        let inner = y - parameters.length(names.thickness)?;
        let face = |at: f64| (inner + (at - x / 2.0) * slope) * side;
        parameters.require_below("WebThickness", 2.0 * web, 2.0 * x);
        parameters.mark_across(names.width, x, y * side);
        parameters.mark(names.thickness, (x / 2.0, y * side), (x / 2.0, inner * side));
        parameters.mark(names.slope, (web, face(web)), (x, face(x)));
        let (edge, fillet) = (parameters.radius(names.edge)?, parameters.radius(names.fillet)?);
        Ok([sharp(x, y * side), round(x, face(x), edge), round(web, face(web), fillet)])
    };
    let (lower, mut upper) = (flange(bottom, -1.0)?, flange(top, 1.0)?);
    upper.reverse();
    Ok(vec![with_left_half(&[lower, upper].concat())])
}

/// The thickness holds at the tip of each leg.
pub(super) fn l_shape(parameters: &mut Parameters) -> Fallible<Loops> {
    let (y, thickness) = (parameters.half("Depth")?, parameters.length("Thickness")?);
    let (x, slope) = (parameters.length_or("Width", 2.0 * y)? / 2.0, parameters.slope("LegSlope")?);
    let (fillet, edge) = (parameters.radius("FilletRadius")?, parameters.radius("EdgeRadius")?);
    let (upright, flat) = (thickness - x, thickness - y);
    let root_x = (upright + slope * (y - flat - slope * x)) / (1.0 - slope * slope);
    let root_y = flat + slope * (x - root_x);
    parameters.require_below("Thickness", thickness, 2.0 * x.min(y));
    parameters.mark_upright("Depth", -x, y);
    parameters.mark_across("Width", x, -y);
    parameters.mark("Thickness", (-x, 0.0), (upright, 0.0));
    parameters.mark("LegSlope", (root_x, root_y), (upright, y));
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
pub(super) fn t_shape(parameters: &mut Parameters) -> Fallible<Loops> {
    let (x, y) = (parameters.half("FlangeWidth")?, parameters.half("Depth")?);
    let (web, flange) = (parameters.half("WebThickness")?, parameters.length("FlangeThickness")?);
    let (web_slope, flange_slope) =
        (parameters.slope("WebSlope")?, parameters.slope("FlangeSlope")?);
    let underside = |at: f64| y - flange + (at - x / 2.0) * flange_slope;
    let root_y = underside(web) / (1.0 - web_slope * flange_slope);
    let (root_x, foot) = (web + root_y * web_slope, web - y * web_slope);
    parameters.require_below("FlangeThickness", flange, 2.0 * y);
    parameters.require_below("WebThickness", 2.0 * web, 2.0 * x);
    parameters.mark_upright("Depth", 0.0, y);
    parameters.mark_across("FlangeWidth", x, y);
    parameters.mark_across("WebThickness", web, 0.0);
    parameters.mark("FlangeThickness", (x / 2.0, y), (x / 2.0, y - flange));
    parameters.mark("WebSlope", (foot, -y), (root_x, root_y));
    parameters.mark("FlangeSlope", (root_x, root_y), (x, underside(x)));
    Ok(vec![with_left_half(&[
        round(foot, -y, parameters.radius("WebEdgeRadius")?),
        round(root_x, root_y, parameters.radius("FilletRadius")?),
        round(x, underside(x), parameters.radius("FlangeEdgeRadius")?),
        sharp(x, y),
    ])])
}

/// The lower half of a shape, from its back to its inside, followed by its mirror image.
fn with_upper_half(lower: &[ProfileCorner]) -> Vec<ProfileCorner> {
    lower.iter().copied().chain(lower.iter().rev().map(|corner| corner.scaled(1.0, -1.0))).collect()
}

/// The flange's thickness holds at half the width.
pub(super) fn u_shape(parameters: &mut Parameters) -> Fallible<Loops> {
    let (x, y) = (parameters.half("FlangeWidth")?, parameters.half("Depth")?);
    let (web, flange) = (parameters.length("WebThickness")?, parameters.length("FlangeThickness")?);
    let slope = parameters.slope("FlangeSlope")?;
    let face = |at: f64| flange - y - at * slope;
    parameters.require_below("FlangeThickness", flange, y);
    parameters.require_below("WebThickness", web, 2.0 * x);
    parameters.mark_upright("Depth", -x, y);
    parameters.mark_across("FlangeWidth", x, -y);
    parameters.mark("WebThickness", (-x, 0.0), (web - x, 0.0));
    parameters.mark("FlangeThickness", (0.0, -y), (0.0, flange - y));
    parameters.mark("FlangeSlope", (web - x, face(web - x)), (x, face(x)));
    Ok(vec![with_upper_half(&[
        sharp(-x, -y),
        sharp(x, -y),
        round(x, face(x), parameters.radius("EdgeRadius")?),
        round(web - x, face(web - x), parameters.radius("FilletRadius")?),
    ])])
}

/// The wall keeps its thickness round a bend; without a radius, both sides are sharp.
pub(super) fn c_shape(parameters: &mut Parameters) -> Fallible<Loops> {
    let (x, y) = (parameters.half("Width")?, parameters.half("Depth")?);
    let (wall, girth) = (parameters.length("WallThickness")?, parameters.length("Girth")?);
    let inner = parameters.radius("InternalFilletRadius")?;
    let outer = Radius { extra: if inner.metres > 0.0 { wall } else { 0.0 }, ..inner };
    parameters.require_below("WallThickness", wall, x.min(y));
    parameters.require_below("Girth", girth, y);
    parameters.require(girth >= wall, "Girth", wall);
    parameters.mark_upright("Depth", -x, y);
    parameters.mark_across("Width", x, -y);
    parameters.mark("WallThickness", (-x, 0.0), (wall - x, 0.0));
    parameters.mark("Girth", (x, -y), (x, girth - y));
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
pub(super) fn z_shape(parameters: &mut Parameters) -> Fallible<Loops> {
    let (width, y) = (parameters.length("FlangeWidth")?, parameters.half("Depth")?);
    let (web, flange) = (parameters.half("WebThickness")?, parameters.length("FlangeThickness")?);
    let x = width - web;
    parameters.require_below("FlangeThickness", flange, y);
    parameters.require_below("WebThickness", 2.0 * web, width);
    parameters.mark_upright("Depth", 0.0, y);
    parameters.mark_across("WebThickness", web, 0.0);
    parameters.mark("FlangeWidth", (-web, -y), (x, -y));
    parameters.mark("FlangeThickness", (x / 2.0, -y), (x / 2.0, flange - y));
    let lower = [
        sharp(-web, -y),
        sharp(x, -y),
        round(x, flange - y, parameters.radius("EdgeRadius")?),
        round(web, flange - y, parameters.radius("FilletRadius")?),
    ];
    Ok(vec![[lower, lower.map(|corner| corner.scaled(-1.0, -1.0))].concat()])
}

/// An A rail has a wide base with a kink in it; the base of an F rail is as wide as its head.
pub(super) fn crane_rail(parameters: &mut Parameters) -> Fallible<Loops> {
    let (head, y, web) = (
        parameters.half("HeadWidth")?,
        parameters.half("OverallHeight")?,
        parameters.half("WebThickness")?,
    );
    let x = parameters.length_or("BaseWidth2", 2.0 * head)? / 2.0;
    let (toe, base) = (parameters.length("BaseDepth1")?, parameters.length("BaseDepth2")?);
    let (neck, cheek) = (parameters.length("HeadDepth2")?, parameters.length("HeadDepth3")?);
    parameters.require_below("WebThickness", 2.0 * web, 2.0 * head.min(x));
    parameters.require_below("HeadDepth2", neck, 2.0 * y - base);
    parameters.require_below("HeadDepth3", cheek, 2.0 * y - toe);
    parameters.mark_upright("OverallHeight", 0.0, y);
    parameters.mark_across("HeadWidth", head, y);
    parameters.mark_across("BaseWidth2", x, -y);
    parameters.mark_across("WebThickness", web, (base - neck) / 2.0);
    parameters.mark("BaseDepth1", (x, -y), (x, toe - y));
    parameters.mark("BaseDepth2", (web, -y), (web, base - y));
    parameters.mark("HeadDepth2", (web, y), (web, y - neck));
    parameters.mark("HeadDepth3", (head, y), (head, y - cheek));
    let mut right = vec![sharp(x, -y), sharp(x, toe - y)];
    if parameters.profile.is("IfcCraneRailAShapeProfileDef") {
        let (kink, depth) = (parameters.half("BaseWidth4")?, parameters.length("BaseDepth3")?);
        parameters.require(kink <= x, "BaseWidth4", 2.0 * x);
        parameters.require(kink >= web, "BaseWidth4", 2.0 * web);
        parameters.mark_across("BaseWidth4", kink, depth - y);
        parameters.mark("BaseDepth3", (kink, -y), (kink, depth - y));
        right.push(sharp(kink, depth - y));
    }
    right.extend([sharp(web, base - y), sharp(web, y - neck), sharp(head, y - cheek)]);
    right.push(round(head, y, parameters.radius("Radius")?));
    Ok(vec![with_left_half(&right)])
}
