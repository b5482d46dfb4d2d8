//! The attributes that IFC4's binding leaves out. `tools/import_xml_nesting.py` writes the tables.

use crate::schema::{Entity, Release, Schema};

/// An `entity` has no `attribute` in XML. It stands under the `inverse` of the `owner` instead.
pub struct Nesting {
    pub entity: &'static str,
    pub attribute: &'static str,
    pub owner: &'static str,
    pub inverse: &'static str,
}

pub(super) fn table(release: Release) -> impl Iterator<Item = Nesting> {
    let lines = match release {
        Release::Ifc2x3 => "",
        Release::Ifc4 => include_str!("../../facts/IFC4/xml-nesting.txt"),
        Release::Ifc4x3 => include_str!("../../facts/IFC4X3_ADD2/xml-nesting.txt"),
    };
    lines.lines().filter_map(|line| {
        let [entity, attribute, owner, inverse] =
            Vec::from_iter(line.split(' ')).try_into().ok()?;
        Some(Nesting { entity, attribute, owner, inverse })
    })
}

/// Where an instance must stand to have this attribute.
pub fn nested_under(schema: &Schema, entity: &Entity, attribute: &str) -> Option<Nesting> {
    let applies = |name| schema.find_entity(name).is_some_and(|named| named.includes(entity.id));
    table(schema.release)
        .filter(|nesting| nesting.attribute == attribute && applies(nesting.entity))
        .last()
}
