//! What a model says about where it lies.

use glam::{DAffine3, DQuat, DVec3};
use ifclint_model::data::{Content, MAP_SETS, MapPosition};
use ifclint_model::{Instance, Model};

/// A map shrinks the ground by less than this. More is a slip of units, which `GRF005` reports.
const MAX_DISTORTION: f64 = 0.01;

#[derive(Default)]
pub(crate) struct Georeference {
    /// The `WorldCoordinateSystem` of its model context.
    pub world: DAffine3,
    /// From the world coordinate system to the map, in metres.
    pub map: Option<DAffine3>,
    pub system: Option<String>,
    pub vertical_datum: Option<String>,
}

impl Georeference {
    pub fn of(model: &Model) -> Self {
        let context = model_context(model);
        let world = context.and_then(|it| ifclint_geometry::bearings(it).ok());
        let world = world.map(|(world, _)| world).filter(DAffine3::is_finite).unwrap_or_default();
        let stated = by_operation(model, context).or_else(|| by_sets(model)).unwrap_or_default();
        Self { world, map: stated.map.filter(DAffine3::is_finite), ..stated }
    }
}

fn model_context(model: &Model) -> Option<Instance<'_>> {
    let contexts = model.instances_of("IfcGeometricRepresentationContext").into_iter();
    let mains = contexts.filter(|it| !it.is("IfcGeometricRepresentationSubContext"));
    mains.min_by_key(|context| {
        let is_model =
            context.text("ContextType").is_some_and(|it| it.eq_ignore_ascii_case("Model"));
        (!is_model, context.number("CoordinateSpaceDimension") != Some(3.0))
    })
}

fn by_operation<'m>(model: &'m Model, context: Option<Instance<'m>>) -> Option<Georeference> {
    let operations = model.instances_of("IfcCoordinateOperation").into_iter();
    let operation = operations.min_by_key(|it| it.instance("SourceCRS") != context)?;
    let target = operation.instance("TargetCRS");
    let text = |name| Some(target?.text(name)?.trim().to_owned()).filter(|it| !it.is_empty());
    let map = match operation.is("IfcMapConversion") {
        true => Some(onto_map(operation.data().map_position(operation), model)),
        false => rigid_shift(operation).map(DAffine3::from_translation),
    };
    let (system, vertical_datum) = (text("Name"), text("VerticalDatum"));
    Some(Georeference { map, system, vertical_datum, ..Georeference::default() })
}

/// Nothing for a shift by angles, which leads onto no map.
fn rigid_shift(operation: Instance) -> Option<DVec3> {
    let target = operation.instance("TargetCRS").filter(|it| it.is("IfcProjectedCRS"))?;
    let unit = target.instance("MapUnit").and_then(Instance::unit_scale);
    let shift = ["FirstCoordinate", "SecondCoordinate", "Height"].map(|it| operation.number(it));
    let shift = DVec3::from(shift.map(Option::unwrap_or_default));
    Some(shift * unit.unwrap_or(operation.model().units().length.scale))
}

fn by_sets(model: &Model) -> Option<Georeference> {
    let holders = ["IfcProject", "IfcSite"].into_iter().flat_map(|it| model.instances_of(it));
    holders.map(Instance::data).find_map(|data| {
        let map = Some(onto_map(data.map_position_in_sets()?, model));
        let [_, set] = MAP_SETS;
        let text = |name: &str| {
            let found = data.properties(|own| own.eq_ignore_ascii_case(set), |own| own == name);
            match data.values(found.first()?).into_iter().next()?.content {
                Content::Text(text) => Some(text.trim().to_owned()).filter(|it| !it.is_empty()),
                _ => None,
            }
        };
        let (system, vertical_datum) = (text("Name"), text("VerticalDatum"));
        Some(Georeference { map, system, vertical_datum, ..Georeference::default() })
    })
}

fn onto_map(MapPosition { origin, rotation, scale }: MapPosition, model: &Model) -> DAffine3 {
    let unit = model.units().length.scale;
    // A map without a unit was read in the model's, but a scale such as 0.001 says it is in metres.
    let is_in_metres = (scale / unit - 1.0).abs() <= MAX_DISTORTION;
    let (scale, map_unit) = if is_in_metres { (scale / unit, 1.0 / unit) } else { (scale, 1.0) };
    DAffine3::from_scale_rotation_translation(
        DVec3::splat(if (scale - 1.0).abs() <= MAX_DISTORTION { scale } else { 1.0 }),
        DQuat::from_rotation_z(rotation),
        DVec3::from(origin.map(Option::unwrap_or_default)) * map_unit,
    )
}
