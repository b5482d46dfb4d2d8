//! An object as a modeller knows it: its place, its type, its data and its box.

use std::borrow::Cow;

use ifclint_geometry::solid::{Box3, ModelWithSolids};
use ifclint_model::data::{Assembly, Classification, Data, Property};
use ifclint_model::{Instance, Message};
use rustc_hash::FxHashSet;

use super::values::Field;

pub struct Element<'m> {
    pub storey: Option<Instance<'m>>,
    pub container: Option<Instance<'m>>,
    pub whole: Option<Instance<'m>>,
    pub host: Option<Instance<'m>>,
    pub type_object: Option<Instance<'m>>,
    pub predefined_type: Option<Cow<'m, str>>,
    pub properties: Vec<Member<'m>>,
    pub quantities: Vec<Member<'m>>,
    pub materials: Vec<Assembly<'m>>,
    pub classifications: Vec<Classification<'m>>,
    /// Some of these may lie in records that cannot be read.
    pub is_incomplete: bool,
    /// In metres, with its openings left in. Nothing if it has no body.
    pub bounds: Result<Option<Box3>, Message>,
}

/// A property or a quantity. The parts of a complex one follow it, with its name as their set.
pub struct Member<'m> {
    pub property: Property<'m>,
    pub values: Vec<Field<'m>>,
}

impl<'m> Element<'m> {
    pub fn of(model: &'m ModelWithSolids, instance: Instance<'m>) -> Option<Self> {
        let data = instance.is("IfcObjectDefinition").then(|| instance.data())?;
        let is_quantity = |member: &Member| member.property.instance.is("IfcPhysicalQuantity");
        let (quantities, properties) = members(&data).into_iter().partition(is_quantity);
        Some(Self {
            storey: data.storey(),
            container: data.container(),
            whole: data.whole(),
            host: data.host(),
            type_object: data.type_object(),
            predefined_type: data.predefined_type().map(|it| it.name()),
            properties,
            quantities,
            materials: data.materials(),
            classifications: data.classifications(),
            is_incomplete: data.is_incomplete(),
            bounds: bounds(model, instance).map_err(|error| error.message().clone()),
        })
    }
}

pub fn is_complex(member: Instance) -> bool {
    member.is("IfcComplexProperty") || member.is("IfcPhysicalComplexQuantity")
}

fn members<'m>(data: &Data<'m>) -> Vec<Member<'m>> {
    let mut open = data.properties(|_| true, |_| true);
    open.reverse();
    // A complex property may hold itself.
    let (mut members, mut opened) = (Vec::new(), FxHashSet::default());
    while let Some(property) = open.pop() {
        let Property { instance, is_inherited, .. } = property;
        if is_complex(instance) && opened.insert(instance.id()) {
            let parts = data.members_of(instance).into_iter().rev();
            open.extend(parts.map(|part| Property { is_inherited, ..part }));
        }
        let values = data.named_values(&property);
        let values = values.iter().map(|(name, datum)| Field::of_datum(name, datum)).collect();
        members.push(Member { property, values });
    }
    members
}

fn bounds<'m>(
    model: &'m ModelWithSolids,
    instance: Instance<'m>,
) -> Result<Option<Box3>, ifclint_geometry::Error> {
    // Asking reads all the model's solids.
    if instance.get("Representation").is_none() {
        return Ok(None);
    }
    model.solids().get(instance)?.map_or(Ok(None), |surveyed| surveyed.bounds())
}
