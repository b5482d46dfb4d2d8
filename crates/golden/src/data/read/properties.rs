//! An object's type, attributes, properties and quantities.

use std::sync::Arc;

use ifclint_model::data::{Data, Property};

use super::draft::TopicDraft;
use super::{ObjectReader, georeferencing};
use crate::Aspect;
use crate::data::{DataTopic, Fact, FactKind, FactValue};

/// These end complex properties that contain themselves, or that multiply without bound.
const MAX_DEPTH: usize = 16;
const MAX_FACTS: usize = 100_000;

const KINDS: [(&str, FactKind); 8] = [
    ("IfcPropertyEnumeratedValue", FactKind::Enumerated),
    ("IfcPropertyListValue", FactKind::List),
    ("IfcPropertyBoundedValue", FactKind::Bounded),
    ("IfcPropertyTableValue", FactKind::Table),
    ("IfcPropertyReferenceValue", FactKind::Reference),
    ("IfcComplexProperty", FactKind::Complex),
    ("IfcPhysicalComplexQuantity", FactKind::Complex),
    ("IfcPhysicalSimpleQuantity", FactKind::Quantity),
];

impl ObjectReader {
    pub(super) fn properties(&self, data: &Data) -> Vec<Arc<DataTopic>> {
        let is_read_elsewhere = |name: &str| {
            self.aspects.contains(Aspect::Georeferencing) && georeferencing::is_map_set(name)
        };
        let sets = data.set_sources().filter(|(name, _)| !is_read_elsewhere(name));
        let sets = sets.map(|(name, only_source)| match only_source {
            Some(source) => self.shared(data, Aspect::Properties, source, |source| {
                set(source, name, source.members_of(source.instance))
            }),
            None => set(data, name, data.properties(|other| other == name, |_| true)),
        });
        std::iter::once(attributes(data)).chain(sets).collect()
    }
}

fn attributes(data: &Data) -> Arc<DataTopic> {
    let mut draft = TopicDraft::new(data);
    draft.links("type", data.type_object());
    let predefined = data.predefined_type().filter(|found| found.item != "NOTDEFINED");
    let words = predefined.into_iter().flat_map(|found| [Some(found.item), found.custom]);
    draft.values("PredefinedType", words.flatten().map(FactValue::text));
    let read_elsewhere = ["Name", "PredefinedType", "RefLatitude", "RefLongitude", "RefElevation"];
    draft.attributes("", data.instance, &read_elsewhere);
    draft.finish(Aspect::Properties, "")
}

fn set<'m>(data: &Data<'m>, name: &str, members: Vec<Property<'m>>) -> Arc<DataTopic> {
    let mut draft = TopicDraft::new(data);
    members.iter().for_each(|member| draft.property("", member));
    // The empty name is that of the attributes.
    draft.finish_sorted(Aspect::Properties, if name.is_empty() { "(no name)" } else { name })
}

impl<'m> TopicDraft<'_, 'm> {
    /// `lead` starts the names of the facts.
    pub fn property(&mut self, lead: &str, property: &Property<'m>) {
        self.nested_property([lead, &property.name].concat(), property, 0);
    }

    fn nested_property(&mut self, name: String, property: &Property<'m>, depth: usize) {
        let instance = property.instance;
        let kind = match instance.entity().name {
            "IfcPropertySingleValue" => None,
            _ => KINDS.iter().find(|(entity, _)| instance.is(entity)),
        };
        let kind = kind.map_or(FactKind::Value, |&(_, kind)| kind);
        let stated = self.data.named_values(property);
        let mut values = Vec::new();
        match kind {
            FactKind::Complex if depth > MAX_DEPTH || self.facts.len() > MAX_FACTS => {
                self.data.note_gap();
            }
            FactKind::Complex => {
                for member in self.data.members_of(instance) {
                    self.nested_property(format!("{name}.{}", member.name), &member, depth + 1);
                }
            }
            FactKind::Bounded | FactKind::Table if !stated.is_empty() => {
                for column in stated.chunk_by(|(attribute, _), (next, _)| attribute == next) {
                    let values = column.iter().flat_map(|(_, datum)| self.converted(datum));
                    let (attribute, _) = column[0];
                    let name = format!("{name}.{attribute}");
                    self.facts.push(Fact { kind, name, values: values.collect() });
                }
                return;
            }
            _ => values.extend(stated.iter().flat_map(|(_, datum)| self.converted(datum))),
        }
        if kind == FactKind::Enumerated {
            values.sort_by_cached_key(ToString::to_string);
        }
        self.facts.push(Fact { kind, name, values });
    }
}
