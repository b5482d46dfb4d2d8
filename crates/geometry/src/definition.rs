//! Fingerprints the values that define an instance, for shapes that are not evaluated.
//!
//! The schema says which numbers are lengths and angles and which lists are sets, so the result
//! does not depend on units, instance numbers, the order of records, or whether default axes are
//! written out.

use glam::DAffine3;
use ifclint_model::schema::{Definition, Type};
use ifclint_model::step::{Kind, RecordId, Value};
use ifclint_model::{Instance, Model};
use rustc_hash::{FxHashMap, FxHashSet};

use super::walk::Walk;
use super::{Fingerprint, read};

/// Attributes that say how a shape is named or shown, not what it is.
const IGNORED: [&str; 2] = ["ContextOfItems", "Normals"];

/// Remembers what it has seen, so shared and deeply nested definitions cost their size.
#[derive(Clone)]
pub struct Definitions<'m> {
    pub(crate) model: &'m Model,
    known: FxHashMap<RecordId, Fingerprint>,
    evaluates_axes: bool,
}

impl<'m> Definitions<'m> {
    pub fn new(model: &'m Model) -> Self {
        Self { model, known: FxHashMap::default(), evaluates_axes: true }
    }

    /// Takes a placement for its values, so that an axis that is unset differs from its default.
    pub fn with_axes_as_written(model: &'m Model) -> Self {
        Self { evaluates_axes: false, ..Self::new(model) }
    }

    pub fn fingerprint(&mut self, root: Instance<'m>) -> Fingerprint {
        let mut entered = FxHashSet::default();
        let mut open = vec![(root, Walk::Down)];
        while let Some((instance, walk)) = open.pop() {
            if walk == Walk::Up {
                self.known.insert(instance.id(), self.of_record(instance).finite());
            } else if !self.known.contains_key(&instance.id()) && entered.insert(instance.id()) {
                open.push((instance, Walk::Up));
                for (_, _, value) in defining_values(instance) {
                    value.for_each_reference(&mut |id| {
                        open.extend(self.model.instance(id).map(|part| (part, Walk::Down)));
                    });
                }
            }
        }
        self.of_known(root.id())
    }

    /// What is still unknown when it is needed is unreadable, or part of a cycle.
    fn of_known(&self, id: RecordId) -> Fingerprint {
        self.known.get(&id).copied().unwrap_or_default()
    }

    fn of_record(&self, instance: Instance) -> Fingerprint {
        if let Some(frame) = self.evaluates_axes.then(|| stated_frame(instance)).flatten() {
            return Fingerprint::of_frame(&frame);
        }
        let values = defining_values(instance).map(|(name, ty, value)| {
            let numbers =
                || value.list().into_iter().flat_map(|list| list.iter().flat_map(Value::number));
            match name {
                "DirectionRatios" => {
                    let length = numbers().fold(0.0, f64::hypot);
                    Fingerprint::of_measures(numbers().map(|ratio| ratio / length))
                }
                "CoefficientsX" | "CoefficientsY" | "CoefficientsZ" => {
                    Fingerprint::of_measures(coefficients(self.model, value))
                }
                "Position" if self.evaluates_axes && value.kind() == Kind::Unset => {
                    Fingerprint::of_frame(&DAffine3::IDENTITY)
                }
                // The magnitude only scales the line's parameters, and is counted in them.
                "Dir" => {
                    let vector = self.model.resolve(value);
                    let direction = vector.and_then(|it| it.instance("Orientation"));
                    direction.map(|direction| self.of_known(direction.id())).unwrap_or_default()
                }
                _ => self.of_value(ty, value, 1.0, &|| parameter_scale(instance, name)),
            }
        });
        Fingerprint::of_list(
            [Fingerprint::of_word(instance.entity().name)].into_iter().chain(values),
        )
    }

    /// `scale` takes a number to metres or radians; `parameter` gives the scale of a parameter.
    fn of_value(
        &self,
        ty: Type,
        value: Value,
        scale: f64,
        parameter: &dyn Fn() -> f64,
    ) -> Fingerprint {
        let (schema, units) = (self.model.schema(), self.model.units());
        if let Some(id) = value.reference() {
            return self.of_known(id);
        }
        if let Some((keyword, content)) = value.typed() {
            let ty = schema.find_type(keyword).map_or(Type::Real, Type::Named);
            let keyword = Fingerprint::of_word(&keyword.to_ascii_uppercase());
            return Fingerprint::of_list([keyword, self.of_value(ty, content, scale, parameter)]);
        }
        if let Type::Named(id) = ty
            && let Definition::Alias(inner) = schema.named_type(id).definition
        {
            let scale = match schema.named_type(id).name {
                "IfcLengthMeasure" => units.length.scale,
                "IfcPlaneAngleMeasure" => units.angle.scale,
                "IfcParameterValue" => parameter(),
                _ => scale,
            };
            return self.of_value(inner, value, scale, parameter);
        }
        match (ty, value.list(), value.number()) {
            (Type::Aggregate(aggregate), Some(items), _) => {
                let items =
                    items.iter().map(|item| self.of_value(aggregate.item, item, scale, parameter));
                if !aggregate.ordered && items.len() > 1 {
                    Fingerprint::of_set(items)
                } else {
                    Fingerprint::of_list(items)
                }
            }
            (Type::Integer, _, Some(count)) => Fingerprint::of_word(&count.to_string()),
            (_, _, Some(number)) => Fingerprint::of_measure(number * scale),
            _ if value.kind() == Kind::Enumeration => {
                Fingerprint::of_word(&value.enumeration().unwrap_or_default())
            }
            // Names do not shape anything, so one that is given counts like one that is not.
            _ => Fingerprint::default(),
        }
    }
}

fn defining_values(
    instance: Instance<'_>,
) -> impl Iterator<Item = (&'static str, Type, Value<'_>)> {
    let values = instance.entity().attributes.iter().zip(instance.values().iter());
    let values = values.filter(|(attribute, _)| !IGNORED.contains(&attribute.name));
    values.map(|(attribute, value)| (attribute.name, attribute.ty, value))
}

/// That of a placement or a transformation, unless it is faulty or hangs on a curve.
pub fn stated_frame(instance: Instance) -> Option<DAffine3> {
    let frame = match instance.entity().name {
        "IfcAxis1Placement" | "IfcAxis2Placement2D" | "IfcAxis2Placement3D" => {
            read::frame(instance)
        }
        name if name.starts_with("IfcCartesianTransformationOperator") => read::operator(instance),
        _ => return None,
    };
    frame.ok().filter(DAffine3::is_finite)
}

/// Those of a polynomial curve, for a parameter and coordinates in metres.
pub fn coefficients(model: &Model, list: Value) -> impl Iterator<Item = f64> {
    let metres = model.units().length.scale;
    let terms = list.list().into_iter().flat_map(|list| list.iter().flat_map(Value::number));
    terms.zip(0..).map(move |(term, power)| term * metres.powi(1 - power))
}

/// What one unit of a parameter is in metres or radians: that depends on the curve or surface
/// on which it lies.
pub fn parameter_scale(owner: Instance, attribute: &str) -> f64 {
    /// Trimmed curves are seldom trimmed again; this ends a cycle.
    const MAX_BASES: usize = 16;
    const BASES: [&str; 4] = ["BasisCurve", "BasisSurface", "Directrix", "ParentCurve"];
    let units = owner.model().units();
    let basis =
        |of: &Instance<'_>| BASES.iter().find_map(|name| of.instance(name)).map(|it| it.id());
    let bases =
        std::iter::successors(Some(owner), |derived| owner.model().instance(basis(derived)?));
    let Some(basis) = bases.take(MAX_BASES).last() else { return 1.0 };
    let is_along_u = attribute.starts_with('U') || attribute.ends_with('U');
    match basis.entity().name {
        "IfcLine" => {
            let magnitude = basis.instance("Dir").and_then(|it| it.number("Magnitude"));
            magnitude.unwrap_or(1.0) * units.length.scale
        }
        "IfcCircle" | "IfcEllipse" | "IfcSphericalSurface" | "IfcToroidalSurface" => {
            units.angle.scale
        }
        "IfcCylindricalSurface" | "IfcSurfaceOfRevolution" if is_along_u => units.angle.scale,
        "IfcCylindricalSurface" | "IfcPlane" => units.length.scale,
        _ => 1.0,
    }
}
