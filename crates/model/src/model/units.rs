//! The project's units, and their sizes in SI.

use super::unit_faults::is_listed;
use super::{Instance, Model};

/// Units are defined by other units. One that takes more of them than this is defined in a cycle.
const MAX_PARTS: usize = 256;
/// How many degrees Fahrenheit lie between absolute zero and that scale's own.
pub(super) const FAHRENHEIT_OFFSET: f64 = 459.67;
/// In kelvins.
pub(super) const DEGREE_FAHRENHEIT: f64 = 1.0 / 1.8;

/// What a number measures, among the things that geometry and messages deal in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Length,
    Area,
    Volume,
    Angle,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    /// How many metres, radians and so on one of this unit is.
    pub scale: f64,
    /// What follows a number: `mm`, `ft`, `°`. Empty where the file declares no unit.
    pub symbol: String,
}

/// Where a file declares no unit for a quantity, the SI one applies.
#[derive(Clone, Debug)]
pub struct Units {
    pub length: Unit,
    pub area: Unit,
    pub volume: Unit,
    pub angle: Unit,
}

impl Units {
    pub(super) fn of(model: &Model) -> Self {
        let unit = |unit_type| {
            let declared = model
                .project_unit(unit_type)
                .and_then(|unit| Some(Unit { scale: unit.unit_scale()?, symbol: symbol(unit)? }));
            declared.unwrap_or(Unit { scale: 1.0, symbol: String::new() })
        };
        Self {
            length: unit("LENGTHUNIT"),
            area: unit("AREAUNIT"),
            volume: unit("VOLUMEUNIT"),
            angle: unit("PLANEANGLEUNIT"),
        }
    }

    pub fn get(&self, quantity: Quantity) -> &Unit {
        match quantity {
            Quantity::Length => &self.length,
            Quantity::Area => &self.area,
            Quantity::Volume => &self.volume,
            Quantity::Angle => &self.angle,
        }
    }
}

impl Model {
    /// The named or derived unit that the project assigns to a type such as `LENGTHUNIT`.
    pub fn project_unit(&self, unit_type: &str) -> Option<Instance<'_>> {
        let projects = ["IfcProject", "IfcContext"].into_iter().map(|it| self.instances_of(it));
        let mut assignments = projects.map(|contexts| {
            Vec::from_iter(
                contexts
                    .iter()
                    .filter_map(|context| context.instance("UnitsInContext")?.list("Units")),
            )
        });
        let assignments = assignments.find(|lists| !lists.is_empty())?;
        let units =
            assignments.iter().flat_map(|list| list.iter()).filter_map(|it| self.resolve(it));
        // Two of one type are a fault, and their order must not decide what else is found.
        let scale = |unit: &Instance| unit.unit_scale().unwrap_or(f64::INFINITY);
        let units = units.filter(|unit| unit.enumeration("UnitType").as_deref() == Some(unit_type));
        units.min_by(|a, b| scale(a).total_cmp(&scale(b)))
    }
}

impl Instance<'_> {
    /// The size of a unit in SI base units (so a gram is 0.001), if it is positive and finite.
    pub fn unit_scale(self) -> Option<f64> {
        scale(self, &mut { MAX_PARTS }).filter(|scale| scale.is_normal() && *scale > 0.0)
    }

    /// Files give the factor of this unit as 1.8 or as its inverse, and the offset either sign.
    pub(super) fn is_fahrenheit(self) -> bool {
        self.number("ConversionOffset").is_some_and(|it| (it.abs() - FAHRENHEIT_OFFSET).abs() < 0.5)
            || self.enumeration("UnitType").is_some_and(|it| it == "THERMODYNAMICTEMPERATUREUNIT")
                && self.text("Name").is_some_and(|name| name.to_lowercase().contains("fahrenheit"))
    }
}

fn scale(unit: Instance, parts_left: &mut usize) -> Option<f64> {
    *parts_left = parts_left.checked_sub(1)?;
    if let Some(factor) = unit.instance("ConversionFactor") {
        let base = scale(factor.instance("UnitComponent")?, parts_left)?;
        return Some(factor.number("ValueComponent")? * base);
    }
    if let Some(elements) = unit.instances("Elements") {
        let power = |element: Instance| {
            let part = element.instance("Unit")?;
            let base =
                if part.is_fahrenheit() { DEGREE_FAHRENHEIT } else { scale(part, parts_left)? };
            Some(base.powf(element.number("Exponent")?))
        };
        return elements.into_iter().map(power).product();
    }
    let (prefix, _) = prefix(unit).filter(|_| is_listed(unit, "Name"))?;
    Some(10f64.powi(match &*unit.enumeration("Name")? {
        "SQUARE_METRE" => 2 * prefix,
        "CUBIC_METRE" => 3 * prefix,
        "GRAM" => prefix - 3,
        _ => prefix,
    }))
}

/// The power of ten and the symbol of an SI unit's prefix.
fn prefix(unit: Instance) -> Option<(i32, &'static str)> {
    Some(match unit.enumeration("Prefix").as_deref() {
        None if unit.get("Prefix").is_none() => (0, ""),
        Some("EXA") => (18, "E"),
        Some("PETA") => (15, "P"),
        Some("TERA") => (12, "T"),
        Some("GIGA") => (9, "G"),
        Some("MEGA") => (6, "M"),
        Some("KILO") => (3, "k"),
        Some("HECTO") => (2, "h"),
        Some("DECA") => (1, "da"),
        Some("DECI") => (-1, "d"),
        Some("CENTI") => (-2, "c"),
        Some("MILLI") => (-3, "m"),
        Some("MICRO") => (-6, "µ"),
        Some("NANO") => (-9, "n"),
        Some("PICO") => (-12, "p"),
        Some("FEMTO") => (-15, "f"),
        Some("ATTO") => (-18, "a"),
        _ => return None,
    })
}

pub(super) fn symbol(unit: Instance) -> Option<String> {
    let name = unit.enumeration("Name").or_else(|| unit.text("Name"))?;
    let name = name.to_lowercase().replace('_', " ");
    let symbol = match name.as_str() {
        "metre" => "m",
        "square metre" => "m²",
        "cubic metre" => "m³",
        "gram" => "g",
        "degree celsius" => "°C",
        "watt" => "W",
        "newton" => "N",
        "pascal" => "Pa",
        "radian" => "rad",
        "degree" | "degrees" => "°",
        "foot" | "feet" => "ft",
        "square foot" => "ft²",
        "cubic foot" => "ft³",
        "inch" => "in",
        "square inch" => "in²",
        "cubic inch" => "in³",
        other => &crate::words::clip(other),
    };
    Some(format!("{}{symbol}", prefix(unit)?.1))
}
