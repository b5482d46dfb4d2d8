//! The supported releases of IFC.

use std::fmt;
use std::str::FromStr;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::{Schema, facts};

/// A release of IFC that ifclint checks against.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub enum Release {
    #[serde(rename = "IFC2X3")]
    Ifc2x3,
    #[default]
    #[serde(rename = "IFC4")]
    Ifc4,
    #[serde(rename = "IFC4X3_ADD2", alias = "IFC4X3")]
    Ifc4x3,
}

/// It is not derived, which would leave out the alias.
impl schemars::JsonSchema for Release {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Release".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({
            "description": "A release of IFC. `IFC4X3` is short for `IFC4X3_ADD2`.",
            "type": "string",
            "enum": ["IFC2X3", "IFC4", "IFC4X3_ADD2", "IFC4X3"],
        })
    }
}

impl Release {
    pub const ALL: [Self; 3] = [Self::Ifc2x3, Self::Ifc4, Self::Ifc4x3];

    /// The identifier that stands in `FILE_SCHEMA`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ifc2x3 => "IFC2X3",
            Self::Ifc4 => "IFC4",
            Self::Ifc4x3 => "IFC4X3_ADD2",
        }
    }

    /// Those that may stand in for a schema of any name, the likeliest first. A release that lies
    /// between two supported ones goes to whichever the records fit better.
    pub fn nearest(identifier: &str) -> &'static [Self] {
        use Release::*;
        let upper = identifier.to_ascii_uppercase();
        let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| upper.starts_with(prefix));
        match () {
            () if starts(&["IFC4X1"]) => &[Ifc4, Ifc4x3],
            () if starts(&["IFC4X2"]) => &[Ifc4x3, Ifc4],
            () if starts(&["IFC4X", "IFC4.3", "IFC5"]) => &[Ifc4x3],
            () if starts(&["IFC4", "IFC2X4"]) => &[Ifc4],
            () if starts(&["IFC2", "IFC1"]) => &[Ifc2x3],
            () => &[Ifc4, Ifc4x3, Ifc2x3],
        }
    }

    pub fn schema(self) -> &'static Schema {
        static SCHEMAS: [OnceLock<Schema>; 3] = [const { OnceLock::new() }; 3];
        let facts = match self {
            Self::Ifc2x3 => include_str!("../../facts/IFC2X3/schema.txt"),
            Self::Ifc4 => include_str!("../../facts/IFC4/schema.txt"),
            Self::Ifc4x3 => include_str!("../../facts/IFC4X3_ADD2/schema.txt"),
        };
        // The tables are embedded, and a test shows that each is read whole.
        SCHEMAS[self as usize].get_or_init(|| facts::read(self, facts).unwrap_or_default())
    }
}

impl fmt::Display for Release {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Release {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        match name.to_ascii_uppercase().as_str() {
            "IFC2X3" => Ok(Self::Ifc2x3),
            "IFC4" => Ok(Self::Ifc4),
            "IFC4X3" | "IFC4X3_ADD2" => Ok(Self::Ifc4x3),
            _ => Err("the supported schemas are IFC2X3, IFC4 and IFC4X3_ADD2".into()),
        }
    }
}
