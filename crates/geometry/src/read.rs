//! Reads lengths, points, directions and placements, in metres. What is 2D gets a z of zero.

use glam::{DAffine3, DVec3};
use ifclint_model::Instance;
use ifclint_model::step::Value;

use super::error::{Fallible, invalid, lacks};
use super::points;

/// Beyond this many metres, a number is a mistake, and its powers would overflow.
const MAX_LENGTH: f64 = 1e12;
/// Directions closer than this many radians are parallel.
const PARALLEL: f64 = 1e-9;

/// Getters that say what is wrong where they give nothing.
pub(super) trait ReadAttributes<'m> {
    fn part(self, attribute: &str) -> Fallible<Instance<'m>>;
    fn optional_part(self, attribute: &str) -> Fallible<Option<Instance<'m>>>;
    fn parts(self, attribute: &str) -> Fallible<Vec<Instance<'m>>>;
    fn metres(self, attribute: &str) -> Fallible<f64>;
    fn positive_metres(self, attribute: &str) -> Fallible<f64>;
}

impl<'m> ReadAttributes<'m> for Instance<'m> {
    fn part(self, attribute: &str) -> Fallible<Self> {
        self.instance(attribute).ok_or_else(|| lacks(self, attribute))
    }

    fn optional_part(self, attribute: &str) -> Fallible<Option<Self>> {
        self.get(attribute).map(|_| self.part(attribute)).transpose()
    }

    fn parts(self, attribute: &str) -> Fallible<Vec<Self>> {
        self.instances(attribute).ok_or_else(|| lacks(self, attribute))
    }

    fn metres(self, attribute: &str) -> Fallible<f64> {
        self.get(attribute).and_then(|it| length(self, it)).ok_or_else(|| lacks(self, attribute))
    }

    fn positive_metres(self, attribute: &str) -> Fallible<f64> {
        let metres = Some(self.metres(attribute)?).filter(|&it| it > 0.0);
        metres.ok_or_else(|| invalid!(self, "{it} has no positive {attribute}", attribute))
    }
}

/// A list of numbers, in the file's units.
pub(super) fn numbers(owner: Instance, attribute: &str) -> Fallible<Vec<f64>> {
    let numbers = owner.list(attribute).and_then(|all| all.iter().map(Value::number).collect());
    numbers.ok_or_else(|| lacks(owner, attribute))
}

fn length(owner: Instance, value: Value) -> Option<f64> {
    let metres = value.untyped().number()? * owner.model().units().length.scale;
    (metres.abs() <= MAX_LENGTH).then_some(metres)
}

/// A point of `owner`, from the file's unit.
pub(super) fn in_metres(owner: Instance, point: DVec3) -> Fallible<DVec3> {
    let metres = point * owner.model().units().length.scale;
    let is_usable = metres.abs().max_element() <= MAX_LENGTH;
    is_usable.then_some(metres).ok_or_else(|| lacks(owner, "Coordinates"))
}

pub(super) fn all_in_metres(owner: Instance, points: Vec<DVec3>) -> Fallible<Vec<DVec3>> {
    points.into_iter().map(|point| in_metres(owner, point)).collect()
}

pub(super) fn point(point: Instance) -> Fallible<DVec3> {
    in_metres(point, points::point(point)?)
}

/// The points of a list attribute that refers to them.
pub(super) fn points(owner: Instance, attribute: &str) -> Fallible<Vec<DVec3>> {
    all_in_metres(owner, points::listed(owner, attribute)?)
}

pub(super) fn direction(direction: Instance) -> Fallible<DVec3> {
    direction.direction().ok_or_else(|| lacks(direction, "DirectionRatios"))
}

/// The x axis that goes with a z axis, as the schema's IfcFirstProjAxis finds it.
pub(super) fn first_axis(z: DVec3, wanted: Option<DVec3>) -> Option<DVec3> {
    let project = |wanted: DVec3| {
        let across = wanted.reject_from_normalized(z);
        (across.length() > PARALLEL * wanted.length()).then(|| across.normalize())
    };
    wanted.map_or_else(|| project(DVec3::X).or(Some(DVec3::Y)), project)
}

/// A placement's `Axis` and `RefDirection`, at the given origin.
pub(super) fn axes(placement: Instance, origin: DVec3) -> Fallible<DAffine3> {
    let axis = |name| placement.optional_part(name)?.map(direction).transpose();
    let z = axis("Axis")?.unwrap_or(DVec3::Z);
    let x = first_axis(z, axis("RefDirection")?)
        .ok_or_else(|| invalid!(placement, "{it} has parallel axes"))?;
    Ok(DAffine3::from_cols(x, z.cross(x), z, origin))
}

pub(super) fn frame(placement: Instance) -> Fallible<DAffine3> {
    axes(placement, point(placement.part("Location")?)?)
}

/// An item's `Position`, which is the identity where it is unset.
pub(super) fn position(item: Instance) -> Fallible<DAffine3> {
    item.optional_part("Position")?.map_or(Ok(DAffine3::IDENTITY), frame)
}

/// As the schema's IfcBaseAxis builds it. The second axis may mirror the other two.
pub(super) fn operator(operator: Instance) -> Fallible<DAffine3> {
    let axis = |name| operator.optional_part(name)?.map(direction).transpose();
    let (first, second) = (axis("Axis1")?, axis("Axis2")?);
    let z = axis("Axis3")?.unwrap_or(DVec3::Z);
    let first = if operator.is("IfcCartesianTransformationOperator2D") {
        first.or(second.map(|y| y.cross(z)))
    } else {
        first
    };
    let x = first_axis(z, first).ok_or_else(|| invalid!(operator, "{it} has parallel axes"))?;
    let is_mirror = second.is_some_and(|y| y.dot(z.cross(x)) < 0.0);
    let y = if is_mirror { x.cross(z) } else { z.cross(x) };

    let scale = operator.number("Scale").unwrap_or(1.0);
    let [scale_y, scale_z] =
        ["Scale2", "Scale3"].map(|name| operator.number(name).unwrap_or(scale));
    if scale * scale_y * scale_z == 0.0 {
        return Err(invalid!(operator, "{it} scales to nothing"));
    }
    let origin = point(operator.part("LocalOrigin")?)?;
    Ok(DAffine3::from_cols(x * scale, y * scale_y, z * scale_z, origin))
}

/// The representation that a mapped item shows, and where it puts it.
pub(super) fn mapping(item: Instance<'_>) -> Fallible<(Instance<'_>, DAffine3)> {
    let map = item.part("MappingSource")?;
    let origin = frame(map.part("MappingOrigin")?)?;
    Ok((map.part("MappedRepresentation")?, operator(item.part("MappingTarget")?)? * origin))
}
