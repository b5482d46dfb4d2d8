//! The standard's lists of property sets and quantity sets, which rules and the IDS audit share.

use serde::Deserialize;

use super::Release;

#[derive(Clone, Copy, Debug, Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum StandardTable {
    PropertySets,
    QuantitySets,
}

impl StandardTable {
    pub const ALL: [Self; 2] = [Self::PropertySets, Self::QuantitySets];

    /// A JSON map from the name of each set to its facts. IFC2X3 has no list of quantities.
    pub fn json(self, release: Release) -> Option<&'static str> {
        macro_rules! table {
            ($path:literal) => {
                Some(include_str!(concat!("../../facts/", $path)))
            };
        }
        match (self, release) {
            (Self::PropertySets, Release::Ifc2x3) => table!("IFC2X3/property-sets.json"),
            (Self::PropertySets, Release::Ifc4) => table!("IFC4/property-sets.json"),
            (Self::PropertySets, Release::Ifc4x3) => table!("IFC4X3_ADD2/property-sets.json"),
            (Self::QuantitySets, Release::Ifc2x3) => None,
            (Self::QuantitySets, Release::Ifc4) => table!("IFC4/quantity-sets.json"),
            (Self::QuantitySets, Release::Ifc4x3) => table!("IFC4X3_ADD2/quantity-sets.json"),
        }
    }
}
