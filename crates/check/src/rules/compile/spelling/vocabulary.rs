//! Whether a text is a name that some schema has.

use std::ops::Range;

use ifclint_model::schema::{Definition, Release, Schema};

use crate::rules::builtins::Vocabulary;
use crate::rules::load::Mistake;

const UNIT_ENUMERATIONS: [&str; 2] = ["IfcUnitEnum", "IfcDerivedUnitEnum"];

impl Vocabulary {
    fn names_in(self, schema: &'static Schema) -> Vec<&'static str> {
        let (entities, types) = (schema.entities().iter(), schema.types().iter());
        match self {
            Self::Entity => entities.map(|entity| entity.name).collect(),
            Self::Class | Self::ExactClass => {
                entities.map(|entity| entity.name).chain(types.map(|ty| ty.name)).collect()
            }
            Self::Attribute => entities
                .flat_map(|entity| &entity.attributes)
                .map(|attribute| attribute.name)
                .collect(),
            Self::Inverse => {
                entities.flat_map(|entity| &entity.inverses).map(|inverse| inverse.name).collect()
            }
            Self::UnitType => (types.filter(|ty| UNIT_ENUMERATIONS.contains(&ty.name)))
                .flat_map(|ty| match &ty.definition {
                    Definition::Enumeration(items) => items.to_vec(),
                    _ => Vec::new(),
                })
                .collect(),
        }
    }

    fn has(self, text: &str) -> bool {
        Release::ALL.iter().map(|release| release.schema()).any(|schema| match self {
            Self::Entity => schema.find_entity(text).is_some(),
            Self::Class => schema.find(text).is_some(),
            _ => self.names_in(schema).contains(&text),
        })
    }

    pub(super) fn spell(self, text: &str, span: &Range<usize>) -> Result<(), Mistake> {
        if self.has(text) {
            return Ok(());
        }
        let kind = match self {
            Self::Entity => "an entity",
            Self::Class | Self::ExactClass => "an entity or a type",
            Self::Attribute => "an explicit attribute",
            Self::Inverse => "an inverse attribute",
            Self::UnitType => "a unit type",
        };
        let names = Release::ALL.iter().flat_map(|release| self.names_in(release.schema()));
        Err(Mistake::at(span, format!("no schema has {kind} `{text}`")).suggest(text, names))
    }
}
