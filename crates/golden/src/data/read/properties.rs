//! An object's type, attributes, properties and quantities.

use std::sync::Arc;

use ifclint_model::Instance;
use ifclint_model::data::{Content as Stated, Data, Datum, MEMBER_LISTS, Property};
use ifclint_model::step::Value;
use rustc_hash::FxHashSet;

use super::draft::TopicDraft;
use super::records::Taken;
use super::{ObjectReader, georeferencing};
use crate::Aspect;
use crate::data::{DataTopic, FactKind, FactValue, OF_A_PROFILE, TYPE};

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

impl ObjectReader<'_> {
    pub(super) fn properties<'m>(&self, data: &Data<'m>) -> Vec<Arc<DataTopic>> {
        let is_read_elsewhere = |name: &str| {
            self.scope.aspects.contains(Aspect::Georeferencing) && georeferencing::is_map_set(name)
        };
        let sets = data.set_sources().filter(|(name, _)| !is_read_elsewhere(name));
        let sets = sets.map(|(name, sources)| match sources[..] {
            [source] => {
                let read =
                    |data: &Data<'m>| self.set(data, name, &sources, data.members_of(source));
                self.sets.with(data, source, read, Arc::clone)
            }
            _ => self.set(data, name, &sources, data.properties(|other| other == name, |_| true)),
        });
        let mut topics = Vec::from_iter(std::iter::once(self.attributes(data)).chain(sets));
        if self.scope.has_details && super::details::holds_resources(data.instance) {
            topics.extend(self.profile_properties(data));
        }
        topics
    }

    fn attributes(&self, data: &Data) -> Arc<DataTopic> {
        let mut draft = TopicDraft::new(self, data);
        draft.links(TYPE, data.type_object());
        let predefined = data.predefined_type().filter(|found| found.item != "NOTDEFINED");
        let words = predefined.into_iter().flat_map(|found| [Some(found.item), found.custom]);
        draft.values("PredefinedType", words.flatten().map(FactValue::text));
        let read_elsewhere =
            ["Name", "PredefinedType", "RefLatitude", "RefLongitude", "RefElevation"];
        draft.attributes("", data.instance, &read_elsewhere);
        if let Some(type_object) = data.type_object().filter(|_| draft.has_details()) {
            draft.beside_its_type(type_object);
        }
        draft.finish(Aspect::Properties, "")
    }

    fn set<'m>(
        &self,
        data: &Data<'m>,
        name: &str,
        sources: &[Instance<'m>],
        members: Vec<Property<'m>>,
    ) -> Arc<DataTopic> {
        let mut draft = TopicDraft::new(self, data);
        draft.facts.reserve(members.len());
        for member in &members {
            let read = |data: &Data<'m>| {
                let mut own = TopicDraft::new(self, data);
                own.property("", member);
                own.facts
            };
            self.properties
                .with(data, member.instance, read, |all| draft.facts.extend_from_slice(all));
        }
        sources.iter().for_each(|&source| draft.rest_of_set("", source));
        // The empty name is that of the attributes.
        draft.finish_sorted(Aspect::Properties, if name.is_empty() { "(no name)" } else { name })
    }

    /// Many objects share a profile, so its sets stand once, under the project.
    fn profile_properties(&self, data: &Data) -> Vec<Arc<DataTopic>> {
        let sets = data.instance.model().instances_of("IfcProfileProperties").into_iter();
        let topics = sets.map(|set| {
            let profile = set.instance("ProfileDefinition").and_then(Instance::name);
            let name = set.text("Name").unwrap_or(set.entity().name.into());
            let name = format!("{OF_A_PROFILE}{}: {name}", profile.unwrap_or_default());
            let mut members = data.members_of(set);
            members.retain(|member| member.name != "ProfileDefinition");
            self.set(data, &name, &[set], members)
        });
        topics.collect()
    }
}

impl<'m> TopicDraft<'_, 'm> {
    /// What an occurrence states although its type does too, which the merged data does not show.
    fn beside_its_type(&mut self, type_object: Instance<'m>) {
        let data = self.data;
        let stated = |owner: Instance<'m>| {
            owner.enumeration("PredefinedType").filter(|it| it != "NOTDEFINED")
        };
        if let Some(own) = stated(type_object).and(stated(data.instance)) {
            self.push(FactKind::Echo, "own PredefinedType", [FactValue::text(own)]);
        }
        let [own, inherited] = [data.instance, type_object].map(|owner| data.definitions(owner));
        let names = |sets: &[Instance<'m>], others: &[Instance<'m>]| {
            let others = FxHashSet::from_iter(others.iter().map(|other| other.text("Name")));
            let namesakes = sets.iter().filter(|set| others.contains(&set.text("Name")));
            FxHashSet::from_iter(
                namesakes.flat_map(|&set| data.members_of(set)).map(|it| (it.set, it.name)),
            )
        };
        let restated = &names(&own, &inherited) & &names(&inherited, &own);
        let restated = restated.iter().map(|(set, name)| FactValue::text(format!("{set}.{name}")));
        self.echo("override", restated.collect());
    }

    /// What a set says besides its name and its members.
    pub fn rest_of_set(&mut self, lead: &str, set: Instance<'m>) {
        // All else in a set without a list of members is one of its properties.
        let has_list = MEMBER_LISTS.iter().any(|list| set.entity().attribute_index(list).is_some());
        let is_taken = |name: &str, _: Value| match has_list {
            true => {
                MEMBER_LISTS.contains(&name)
                    || matches!(name, "Name" | "Material" | "ProfileDefinition")
            }
            false => name != "Description",
        };
        self.rest(lead, set, Taken::Where(&is_taken));
    }

    /// `lead` starts the names of the facts.
    pub fn property(&mut self, lead: &str, property: &Property<'m>) {
        self.nested_property(&[lead, &property.name].concat(), property, 0);
    }

    fn nested_property(&mut self, name: &str, property: &Property<'m>, depth: usize) {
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
                    self.nested_property(&format!("{name}.{}", member.name), &member, depth + 1);
                }
            }
            FactKind::Bounded | FactKind::Table if !stated.is_empty() => {
                for column in stated.chunk_by(|(attribute, _), (next, _)| attribute == next) {
                    let values =
                        Vec::from_iter(column.iter().flat_map(|(_, it)| self.converted(it)));
                    let (attribute, _) = column[0];
                    self.push(kind, &format!("{name}.{attribute}"), values);
                }
                return self.rest_of_property(name, property, &stated);
            }
            _ => values.extend(stated.iter().flat_map(|(_, datum)| self.converted(datum))),
        }
        if kind == FactKind::Enumerated {
            values.sort_by_cached_key(ToString::to_string);
        }
        self.push(kind, name, values);
        self.rest_of_property(name, property, &stated);
    }

    /// What it says besides its name and its values, and what lies behind those that are references.
    fn rest_of_property(
        &mut self,
        name: &str,
        property: &Property<'m>,
        stated: &[(&str, Datum<'m>)],
    ) {
        let lead = format!("{name}.");
        if !property.is_attribute {
            let is_taken = |attribute: &str, _: Value| {
                attribute == "Name"
                    || attribute.ends_with("Unit")
                    || stated.iter().any(|(taken, _)| *taken == attribute)
                    || MEMBER_LISTS.contains(&attribute)
            };
            self.rest(&lead, property.instance, Taken::Where(&is_taken));
        }
        for &(attribute, ref datum) in stated {
            match datum.content {
                Stated::Instance(target) => self.rest(&lead, target, Taken::PlainAnd(&[])),
                Stated::List(_) => {
                    let data = self.data;
                    self.echo_of(name, || data.follow(property.instance, attribute));
                }
                _ => {}
            }
        }
    }
}
