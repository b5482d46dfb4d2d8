//! The classes that the name in an entity facet stands for, in each schema.

use ifclint_model::data::Data;
use ifclint_model::schema::{Entity, EntitySet, Release, Schema};

use super::constraint::Constraint;

/// IFC2X3 has no `IfcPump`, but an `IfcFlowMovingDevice` whose type is an `IfcPumpType`. IDS calls
/// that by the later name. Each row has an entity of IFC2X3, and those later names without `Ifc`.
const TYPED_IN_IFC2X3: [(&str, &str); 11] = [
    ("IfcFurnishingElement", "Furniture SystemFurnitureElement"),
    ("IfcDistributionControlElement", "Actuator Alarm Controller FlowInstrument Sensor"),
    (
        "IfcEnergyConversionDevice",
        "AirToAirHeatRecovery Boiler Chiller Coil Condenser CooledBeam CoolingTower \
         ElectricGenerator ElectricMotor EvaporativeCooler Evaporator HeatExchanger Humidifier \
         MotorConnection SpaceHeater Transformer TubeBundle UnitaryEquipment",
    ),
    (
        "IfcFlowController",
        "AirTerminalBox Damper ElectricTimeControl FlowMeter ProtectiveDevice SwitchingDevice Valve",
    ),
    ("IfcFlowFitting", "CableCarrierFitting DuctFitting JunctionBox PipeFitting"),
    ("IfcFlowMovingDevice", "Compressor Fan Pump"),
    ("IfcFlowSegment", "CableCarrierSegment CableSegment DuctSegment PipeSegment"),
    ("IfcFlowStorageDevice", "ElectricFlowStorageDevice Tank"),
    (
        "IfcFlowTerminal",
        "AirTerminal ElectricAppliance FireSuppressionTerminal Lamp LightFixture Outlet \
         SanitaryTerminal StackTerminal WasteTerminal",
    ),
    ("IfcFlowTreatmentDevice", "DuctSilencer Filter"),
    ("IfcEquipmentElement", "VibrationIsolator"),
];

/// An entity, or in IFC2X3 an occurrence with a certain type.
#[derive(Clone, Copy, Debug)]
pub(super) struct Class {
    pub name: &'static str,
    pub entity: &'static Entity,
    pub typed_by: Option<&'static Entity>,
}

impl Class {
    pub fn all(release: Release) -> impl Iterator<Item = Self> {
        let schema = release.schema();
        let plain = schema.entities().iter().map(Self::plain);
        let rows = TYPED_IN_IFC2X3.iter().filter(move |_| release == Release::Ifc2x3);
        let typed = rows.flat_map(|(occurrence, names)| {
            names.split(' ').filter_map(|name| Self::typed(schema, occurrence, name))
        });
        plain.chain(typed)
    }

    /// By its name in any case.
    pub fn find(release: Release, name: &str) -> Option<Self> {
        let schema = release.schema();
        schema.find_entity(name).map(Self::plain).or_else(|| {
            let short = name.get("Ifc".len()..).filter(|_| release == Release::Ifc2x3)?;
            let is_named = |names: &str| names.split(' ').any(|it| it.eq_ignore_ascii_case(short));
            let (occurrence, _) = TYPED_IN_IFC2X3.iter().find(|(_, names)| is_named(names))?;
            Self::typed(schema, occurrence, short)
                .filter(|class| class.name.eq_ignore_ascii_case(name))
        })
    }

    fn plain(entity: &'static Entity) -> Self {
        Self { name: entity.name, entity, typed_by: None }
    }

    fn typed(schema: &'static Schema, occurrence: &str, short: &str) -> Option<Self> {
        let typed_by = schema.find_entity(&format!("Ifc{short}Type"))?;
        let name = typed_by.name.strip_suffix("Type")?;
        Some(Self { name, entity: schema.find_entity(occurrence)?, typed_by: Some(typed_by) })
    }

    /// The indices of the entities that its instances may be of.
    pub fn entities(self) -> std::ops::Range<usize> {
        let index = self.entity.id.index();
        if self.typed_by.is_some() { self.entity.family() } else { index..index + 1 }
    }

    pub fn holds(self, data: &Data) -> bool {
        let has_type = |wanted: &Entity| {
            data.type_object().is_some_and(|found| found.entity_id() == wanted.id)
        };
        self.entities().contains(&data.instance.entity_id().index())
            && self.typed_by.is_none_or(has_type)
    }
}

#[derive(Debug, Default)]
pub(super) struct Classes {
    by_release: [Vec<Class>; Release::ALL.len()],
    /// Its pattern matches names as the schema spells them, but none in capitals as IDS asks.
    pub needs_capitals: bool,
}

impl Classes {
    pub fn named(name: &Constraint) -> Self {
        let candidates = |release| match name.options.is_empty() {
            true => Vec::from_iter(Class::all(release)),
            false => name
                .options
                .iter()
                .filter_map(|option| Class::find(release, option.text.trim()))
                .collect(),
        };
        let matching = |spell: fn(&str) -> String| {
            Release::ALL.map(|release| {
                let mut classes = candidates(release);
                classes
                    .retain(|class| name.is_only_options() || name.admits_form(&spell(class.name)));
                classes
            })
        };
        let by_release = matching(str::to_ascii_uppercase);
        if by_release.iter().any(|classes| !classes.is_empty()) {
            return Self { by_release, needs_capitals: false };
        }
        let by_release = matching(str::to_owned);
        Self { needs_capitals: by_release.iter().any(|classes| !classes.is_empty()), by_release }
    }

    pub fn of(&self, release: Release) -> &[Class] {
        &self.by_release[release as usize]
    }

    pub fn entities(&self, release: Release) -> EntitySet {
        self.of(release).iter().flat_map(|class| class.entities()).collect()
    }

    /// Each name once, whichever schemas have it.
    pub fn names(&self) -> indexmap::IndexSet<&'static str> {
        self.by_release.iter().rev().flatten().map(|class| class.name).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_of_the_table_is_in_the_schema() {
        let typed = Vec::from_iter(Class::all(Release::Ifc2x3).filter(|it| it.typed_by.is_some()));
        assert_eq!(typed.len(), 57);
        for class in typed {
            assert!(Release::Ifc4.schema().find_entity(class.name).is_some(), "{}", class.name);
        }
    }
}
