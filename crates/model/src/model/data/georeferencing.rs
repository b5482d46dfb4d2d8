//! Where a model lies on the map, whichever way its schema says so.

use super::{Content, Data};
use crate::model::Instance;
use crate::words;

/// IFC2X3 has no entities for the conversion and the reference system, and uses these property sets.
pub const MAP_SETS: [&str; 2] = ["ePSet_MapConversion", "ePSet_ProjectedCRS"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapPosition {
    /// Eastings, northings and height, in metres.
    pub origin: [Option<f64>; 3],
    /// From east to the model's x axis, anticlockwise, in radians.
    pub rotation: f64,
    /// Metres on the map for each metre of the model, so the same in any units.
    pub scale: f64,
}

impl MapPosition {
    /// What it is made from, starting with the origin.
    pub const ATTRIBUTES: [&str; 6] =
        ["Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate", "Scale"];

    /// `unit_ratio` is the size of the map's unit over that of the project's.
    fn new([east, north, height, x, y, scale]: [Option<f64>; 6], unit_ratio: f64) -> Self {
        // An axis that is not given points east. If one of its parts is given, the other is zero.
        let x = x.unwrap_or(if y.is_some() { 0.0 } else { 1.0 });
        Self {
            origin: [east, north, height],
            rotation: y.unwrap_or(0.0).atan2(x),
            scale: scale.unwrap_or(1.0) * unit_ratio,
        }
    }
}

impl<'m> Data<'m> {
    /// That of an `IfcMapConversion`.
    pub fn map_position(&self, conversion: Instance<'m>) -> MapPosition {
        let number = |name| self.noting_gap(self.attribute_of(conversion, name)?.content.number());
        let system = self.follow_one(conversion, "TargetCRS");
        let map_unit = system.and_then(|system| self.follow_one(system, "MapUnit")?.unit_scale());
        MapPosition::new(MapPosition::ATTRIBUTES.map(number), self.unit_ratio(map_unit))
    }

    /// That in its own [`MAP_SETS`], which stand on the project or on a site.
    pub fn map_position_in_sets(&self) -> Option<MapPosition> {
        let datum = |set: &str, name: &str| {
            let found = self.properties(|own| own.eq_ignore_ascii_case(set), |own| own == name);
            self.values(found.first()?).into_iter().next()
        };
        let [conversion, system] = MAP_SETS;
        self.set_sources().find(|(name, _)| name.eq_ignore_ascii_case(conversion))?;
        let map_unit = datum(system, "MapUnit").and_then(|unit| match unit.content {
            Content::Text(name) => metres_in(&name),
            _ => None,
        });
        let numbers = MapPosition::ATTRIBUTES.map(|name| {
            let datum = datum(conversion, name)?;
            let is_length = matches!(name, "Eastings" | "Northings" | "OrthogonalHeight");
            self.noting_gap(match (map_unit.filter(|_| is_length), &datum.content) {
                (metres, Content::Text(text)) => {
                    text.trim().parse().ok().map(|number: f64| number * metres.unwrap_or(1.0))
                }
                (Some(metres), _) => datum.written.number().map(|number| number * metres),
                (None, content) => content.number(),
            })
        });
        Some(MapPosition::new(numbers, self.unit_ratio(map_unit)))
    }

    /// Without a unit of its own, the map has the project's.
    fn unit_ratio(&self, map_unit: Option<f64>) -> f64 {
        map_unit.map_or(1.0, |metres| metres / self.instance.model().units().length.scale)
    }

    /// An attribute in degrees, minutes, seconds and millionths, such as `RefLatitude`.
    pub fn degrees(&self, attribute: &str) -> Option<f64> {
        let parts = self.noting_gap(self.instance.get(attribute)?.untyped().list())?;
        let parts: Vec<_> = self.noting_gap(parts.iter().map(|part| part.number()).collect())?;
        let shares = parts.iter().zip([1.0, 60.0, 3600.0, 3600e6]);
        let size: f64 = shares.map(|(part, per_degree)| part.abs() / per_degree).sum();
        // Some programs give the sign to the first part only.
        Some(if parts.iter().any(|&part| part < 0.0) { -size } else { size })
    }
}

fn metres_in(unit: &str) -> Option<f64> {
    Some(match &*words::bare(unit) {
        "m" | "metre" | "meter" | "metres" | "meters" => 1.0,
        "mm" | "millimetre" | "millimeter" => 1e-3,
        "ft" | "foot" | "feet" => 0.3048,
        "ussurveyfoot" => 1200.0 / 3937.0,
        _ => return None,
    })
}
