//! Which unit a value is in, and what takes it to SI.

use std::borrow::Cow;

use crate::model::units::{DEGREE_FAHRENHEIT, FAHRENHEIT_OFFSET};
use crate::model::{Instance, Model};
use crate::schema::{NamedType, TypeId};
use crate::step::RecordId;

const ZERO_CELSIUS: f64 = 273.15;

/// A value times `factor`, plus `offset`, is in SI.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Scale {
    factor: f64,
    offset: f64,
}

impl Scale {
    pub const SI: Self = Self { factor: 1.0, offset: 0.0 };
    const FAHRENHEIT: Self =
        Self { factor: DEGREE_FAHRENHEIT, offset: FAHRENHEIT_OFFSET * DEGREE_FAHRENHEIT };

    fn of(unit: Instance) -> Option<Self> {
        if unit.is_fahrenheit() {
            return Some(Self::FAHRENHEIT);
        }
        let factor = unit.unit_scale()?;
        let own_zero = unit.number("ConversionOffset").unwrap_or(0.0);
        let base =
            unit.instance("ConversionFactor").and_then(|factor| factor.instance("UnitComponent"));
        let is_celsius =
            base.unwrap_or(unit).enumeration("Name").as_deref() == Some("DEGREE_CELSIUS");
        let base_zero = if is_celsius { ZERO_CELSIUS } else { 0.0 };
        Some(Self { factor, offset: base_zero - own_zero * factor })
    }

    /// Rounded to 15 digits, so that 700 mm is 0.7 m and not just beyond a bound of that size.
    pub fn apply(self, value: f64) -> f64 {
        let converted = value * self.factor + self.offset;
        format!("{converted:.14e}").parse().unwrap_or(converted)
    }
}

pub(in crate::model) struct ProjectScales {
    /// For each type of the schema, the unit that the project assigns to it, and its scale if known.
    by_type: Vec<Option<(RecordId, Option<Scale>)>>,
    currency: Option<RecordId>,
}

impl ProjectScales {
    fn of(model: &Model) -> Self {
        let schema = model.schema();
        let by_type = Vec::from_iter(schema.types().iter().map(|named| {
            let mut names = schema.alias_chain(named.id).map(|id| schema.named_type(id).name);
            let unit = names.find_map(|name| model.project_unit(&unit_type(name)?))?;
            Some((unit.id(), Scale::of(unit)))
        }));
        let projects = model.instances_of("IfcProject").into_iter();
        let units =
            projects.filter_map(|project| project.instance("UnitsInContext")?.list("Units"));
        let units = units.flat_map(|list| list.iter()).filter_map(|unit| model.resolve(unit));
        let currencies =
            units.filter_map(|unit| Some((unit.get("Currency")?.written(), unit.id())));
        Self { by_type, currency: currencies.min().map(|(_, id)| id) }
    }
}

/// The unit type of a measure: `LENGTHUNIT` for `IfcLengthMeasure`, and so on with a few
/// exceptions.
fn unit_type(measure: &str) -> Option<String> {
    Some(match measure.strip_prefix("Ifc")?.strip_suffix("Measure")? {
        "ThermalConductivity" => "THERMALCONDUCTANCEUNIT".into(),
        "SectionalAreaIntegral" => "SECTIONAREAINTEGRALUNIT".into(),
        // Decibels and pH are logarithms, which no factor converts.
        "PH" => return None,
        quantity if quantity.starts_with("Sound") => return None,
        quantity => format!("{}UNIT", quantity.to_ascii_uppercase()),
    })
}

impl Model {
    /// The unit of a value, and its scale if that is known. Nothing where no unit applies, which
    /// leaves the value as it is.
    pub(super) fn unit_of<'m>(
        &'m self,
        data_type: Option<TypeId>,
        own: Option<Instance<'m>>,
    ) -> Option<(Instance<'m>, Option<Scale>)> {
        match own {
            // Money and counted things such as "pieces" have no SI unit.
            Some(unit) if unit.is("IfcMonetaryUnit") => None,
            Some(unit) if unit.is("IfcContextDependentUnit") => {
                let is_physical =
                    unit.enumeration("UnitType").is_some_and(|it| it != "USERDEFINED");
                is_physical.then_some((unit, None))
            }
            Some(unit) => Some((unit, Scale::of(unit))),
            None => {
                let scales = self.scales.get_or_init(|| ProjectScales::of(self));
                let (unit, scale) = scales.by_type[data_type?.index()]?;
                Some((self.instance(unit)?, scale))
            }
        }
    }

    /// What a number counts, where neither SI nor its data type says so.
    pub(super) fn unit_name<'m>(
        &'m self,
        data_type: Option<&NamedType>,
        own: Option<Instance<'m>>,
    ) -> Option<Cow<'m, str>> {
        let data_type = data_type.map_or("", |named| named.name);
        let currency = || {
            let scales = self.scales.get_or_init(|| ProjectScales::of(self));
            self.instance(scales.currency?)
        };
        let unit = own.or_else(|| (data_type == "IfcMonetaryMeasure").then(currency).flatten())?;
        let word = |attribute| unit.text(attribute).or_else(|| unit.enumeration(attribute));
        match unit.entity().name {
            "IfcMonetaryUnit" => word("Currency"),
            "IfcContextDependentUnit" => word("Name"),
            _ if data_type.ends_with("Measure") => None,
            _ => word("UserDefinedType").or_else(|| word("UnitType")),
        }
    }
}

/// The SI unit of the measures that are common in buildings, by the measure's name in any case.
pub fn symbol(measure: &str) -> Option<&'static str> {
    let measure = measure.to_ascii_uppercase();
    Some(match measure.strip_prefix("IFC")?.strip_suffix("MEASURE")? {
        "LENGTH" | "POSITIVELENGTH" | "NONNEGATIVELENGTH" => "m",
        "AREA" => "m²",
        "VOLUME" => "m³",
        "PLANEANGLE" | "POSITIVEPLANEANGLE" => "rad",
        "MASS" => "kg",
        "MASSDENSITY" => "kg/m³",
        "MASSPERLENGTH" => "kg/m",
        "TIME" => "s",
        "THERMODYNAMICTEMPERATURE" => "K",
        "THERMALTRANSMITTANCE" => "W/(m²·K)",
        "THERMALCONDUCTIVITY" => "W/(m·K)",
        "POWER" => "W",
        "ENERGY" => "J",
        "FORCE" => "N",
        "PRESSURE" | "PLANARFORCE" | "MODULUSOFELASTICITY" => "Pa",
        "LINEARVELOCITY" => "m/s",
        "VOLUMETRICFLOWRATE" => "m³/s",
        "ELECTRICCURRENT" => "A",
        "ELECTRICVOLTAGE" => "V",
        "FREQUENCY" => "Hz",
        "ILLUMINANCE" => "lx",
        _ => return None,
    })
}
