//! What stands around the instances: the root, the header and the name of the schema.

use super::cursor::Cursor;
use super::element::XmlElement;

/// The root of IFC4's binding. That of the older one is `iso_10303_28`, around a `uos`.
pub(super) const IFC4_ROOT: &str = "ifcXML";
const ROOTS: [&str; 3] = [IFC4_ROOT, "iso_10303_28", "uos"];

/// The children of the header, in the order of `FILE_NAME`, and then the description.
pub(super) const HEADER_FIELDS: [&str; 8] = [
    "name",
    "time_stamp",
    "author",
    "organization",
    "preprocessor_version",
    "originating_system",
    "authorization",
    "documentation",
];

/// Each identifier with the ways in which namespaces spell it. The first that occurs counts.
const SPELLINGS: [(&str, &[&str]); 7] = [
    ("IFC4X3_ADD2", &["IFC4/3/ADD2", "IFC4X3_ADD2", "IFC4X3/ADD2", "IFC4_3/ADD2"]),
    ("IFC4X3", &["IFC4X3", "IFC4/3", "IFC4_3", "IFC4.3"]),
    ("IFC4X2", &["IFC4X2", "IFC4_2"]),
    ("IFC4X1", &["IFC4X1", "IFC4_1"]),
    ("IFC2X3", &["IFC2X3"]),
    ("IFC4", &["IFC4", "IFCXML4", "IFC2X4"]),
    ("IFC2X2", &["IFC2X2"]),
];

pub(super) enum FramePart {
    Header,
    /// It names the schema.
    Express,
    /// It says nothing that matters here.
    Population,
    /// It holds instances.
    Unit,
    Instance,
}

impl FramePart {
    pub fn of(element: &XmlElement) -> Self {
        match element.name {
            "header" | "iso_10303_28_header" => Self::Header,
            "express" => Self::Express,
            "schema_population" => Self::Population,
            "uos" | IFC4_ROOT => Self::Unit,
            _ => Self::Instance,
        }
    }
}

pub(super) fn has_root(text: &str) -> bool {
    let root = Cursor::new(text).root();
    root.is_some_and(|root| ROOTS.iter().any(|name| root.name.eq_ignore_ascii_case(name)))
}

/// The schema as `FILE_SCHEMA` would name it. Revit's namespace is that of IFC2x2 whatever it
/// writes, so `express` is believed before any namespace.
pub(super) fn schema_identifier(text: &str) -> Option<String> {
    let mut cursor = Cursor::new(text);
    let root = cursor.root()?;
    let mut tags = root.tag.to_ascii_uppercase();
    while let Some(child) = cursor.child(&root) {
        let schema_name = child.values.iter().find(|(key, _)| *key == "schema_name");
        match (FramePart::of(&child), schema_name) {
            (FramePart::Express, Some((_, name))) if !name.trim().is_empty() => {
                return Some(name.trim().into());
            }
            (FramePart::Unit, _) => {
                tags += &child.tag.to_ascii_uppercase();
                break;
            }
            (FramePart::Instance, _) => break,
            _ => cursor.leave(&child),
        }
    }
    let occurs = |spellings: &[&str]| spellings.iter().any(|spelling| tags.contains(spelling));
    SPELLINGS.iter().find(|(_, spellings)| occurs(spellings)).map(|(name, _)| name.to_string())
}
