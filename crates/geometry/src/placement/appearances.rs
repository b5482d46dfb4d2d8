//! From a face, a curve or a profile up to the products that show it.

use glam::{DAffine3, DVec3};
use ifclint_model::Instance;

use super::Placements;
use crate::read;

/// Ends the search in a cycle, and where maps of maps multiply.
const MAX_STEPS: usize = 10_000;

/// These hold their parts in their own coordinates.
const HOLDERS: [&str; 18] = [
    "IfcTopologicalRepresentationItem",
    "IfcManifoldSolidBrep",
    "IfcShellBasedSurfaceModel",
    "IfcFaceBasedSurfaceModel",
    "IfcTessellatedFaceSet",
    "IfcBooleanResult",
    "IfcCsgSolid",
    "IfcGeometricSet",
    "IfcCompositeCurve",
    "IfcCompositeCurveSegment",
    "IfcTrimmedCurve",
    "IfcSweptDiskSolid",
    "IfcArbitraryClosedProfileDef",
    "IfcArbitraryOpenProfileDef",
    "IfcCompositeProfileDef",
    "IfcShapeModel",
    "IfcProductRepresentation",
    "IfcRepresentationMap",
];

/// Each product that shows `part`, with the frame that takes the part's coordinates to the project's.
/// A way that leads through anything else, such as a sweep along a curve, is not followed.
pub fn appearances(part: Instance<'_>) -> impl Iterator<Item = (Instance<'_>, DAffine3)> {
    let mut placements = Placements::default();
    let mut open = vec![(part, DAffine3::IDENTITY)];
    let mut steps = 0;
    std::iter::from_fn(move || {
        while let Some((instance, frame)) = open.pop() {
            if instance.is("IfcProduct") {
                match placements.of_product(instance) {
                    Ok(place) => return Some((instance, place * frame)),
                    Err(_) => continue,
                }
            }
            for (user, attribute) in instance.users().take(MAX_STEPS - steps) {
                steps += 1;
                open.extend(within(user, attribute).map(|inner| (user, inner * frame)));
            }
        }
        None
    })
}

/// From the coordinates of what an attribute refers to, to those of its owner.
fn within(owner: Instance, attribute: usize) -> Option<DAffine3> {
    let is_plain_sweep = || owner.is("IfcExtrudedAreaSolid") || owner.is("IfcRevolvedAreaSolid");
    match owner.entity().attributes.get(attribute)?.name {
        "Representation" if owner.is("IfcProduct") => Some(DAffine3::IDENTITY),
        "MappingSource" => read::mapping(owner).ok().map(|(_, frame)| frame),
        "SweptArea" if is_plain_sweep() => read::position(owner).ok(),
        "PolygonalBoundary" => read::position(owner).ok(),
        "ParentProfile" if owner.is("IfcMirroredProfileDef") => {
            Some(DAffine3::from_scale(DVec3::new(-1.0, 1.0, 1.0)))
        }
        "ParentProfile" => read::operator(owner.instance("Operator")?).ok(),
        _ => HOLDERS.iter().any(|holder| owner.is(holder)).then_some(DAffine3::IDENTITY),
    }
}
