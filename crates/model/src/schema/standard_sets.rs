//! The standard's property and quantity sets, from the tables that the normative rules use too.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use serde::Deserialize;

use super::{Release, StandardTable};

pub type StandardSets = BTreeMap<String, StandardSet>;

#[derive(Deserialize)]
pub struct StandardSet {
    pub targets: Vec<ApplicableClass>,
    /// A type object must not have it.
    #[serde(default)]
    pub occurrences_only: bool,
    pub members: BTreeMap<String, StandardProperty>,
}

#[derive(Deserialize)]
pub struct ApplicableClass {
    pub entity: String,
    pub predefined: Option<String>,
}

#[derive(Deserialize)]
pub struct StandardProperty {
    /// Empty in a few rows of IFC2X3.
    #[serde(default)]
    pub entity: String,
    #[serde(rename = "type")]
    single_type: Option<String>,
    /// Of an enumerated property.
    #[serde(default)]
    pub values: Vec<String>,
}

impl StandardProperty {
    /// Nothing where the tables leave it open, as for lists and bounds.
    pub fn data_type(&self) -> Option<&str> {
        self.single_type.as_deref().or(match &*self.entity {
            "IfcPropertyEnumeratedValue" => Some("IfcLabel"),
            "IfcQuantityLength" => Some("IfcLengthMeasure"),
            "IfcQuantityArea" => Some("IfcAreaMeasure"),
            "IfcQuantityVolume" => Some("IfcVolumeMeasure"),
            "IfcQuantityWeight" => Some("IfcMassMeasure"),
            "IfcQuantityCount" => Some("IfcCountMeasure"),
            "IfcQuantityTime" => Some("IfcTimeMeasure"),
            _ => None,
        })
    }
}

pub fn of(release: Release) -> &'static StandardSets {
    static TABLES: [OnceLock<StandardSets>; Release::ALL.len()] = [const { OnceLock::new() }; _];
    TABLES[release as usize].get_or_init(|| {
        let texts = StandardTable::ALL.into_iter().filter_map(|table| table.json(release));
        texts
            .flat_map(|text| serde_json::from_str::<StandardSets>(text).unwrap_or_default())
            .collect()
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_table_is_read() {
        for release in Release::ALL {
            assert_eq!(
                of(release)["Pset_WallCommon"].members["IsExternal"].data_type(),
                Some("IfcBoolean")
            );
            assert_eq!(
                of(release).contains_key("Qto_WallBaseQuantities"),
                release != Release::Ifc2x3
            );
        }
    }
}
