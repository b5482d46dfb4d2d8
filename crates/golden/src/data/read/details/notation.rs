//! What the items of a body say of themselves, besides what shapes their solid.

use std::collections::BTreeSet;

use ifclint_model::Instance;
use rustc_hash::FxHashSet;

use super::DetailDraft;
use crate::Aspect;
use crate::data::{FactKind, FactValue};

const WORDS: [&str; 6] =
    ["ProfileType", "Label", "Transition", "SelfIntersect", "MasterRepresentation", "Closed"];
/// These have none of the words, and would take long to go through.
const WORDLESS: [&str; 4] =
    ["IfcTopologicalRepresentationItem", "IfcPolyline", "IfcPlacement", "IfcDirection"];

/// Each that occurs in the records or within them, such as `ProfileType AREA`.
pub fn notation_of(records: &[Instance]) -> Vec<FactValue> {
    let (mut open, mut seen, mut words) = (records.to_vec(), FxHashSet::default(), BTreeSet::new());
    while let Some(record) = open.pop() {
        if !seen.insert(record) || WORDLESS.iter().any(|entity| record.is(entity)) {
            continue;
        }
        for (attribute, value) in record.entity().attributes.iter().zip(record.values().iter()) {
            match attribute.name {
                "Normals" => words.extend(value.list().map(|_| ("Normals", "given".into()))),
                name if WORDS.contains(&name) => {
                    let word = value.text().or_else(|| value.enumeration());
                    words.extend(word.filter(|word| !word.is_empty()).map(|word| (name, word)));
                }
                "CoordIndex" | "Coordinates" | "CoordList" | "Faces" => {}
                _ => value.for_each_reference(&mut |id| open.extend(record.model().instance(id))),
            }
        }
    }
    Vec::from_iter(words.into_iter().map(|(name, word)| FactValue::text(format!("{name} {word}"))))
}

impl<'m> DetailDraft<'_, 'm> {
    pub(super) fn notation(&mut self, items: &[Instance<'m>]) {
        if self.aspects.contains(Aspect::Representations) {
            for word in notation_of(items) {
                self.add(Aspect::Representations, FactKind::Echo, "notation", |_| word);
            }
        }
    }
}
