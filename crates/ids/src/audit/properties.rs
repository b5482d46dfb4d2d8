//! The data types in property facets, and what the standard says of its own sets.

use ifclint_model::message::Value;
use ifclint_model::schema::standard_sets::{self, StandardProperty, StandardSet};
use ifclint_model::schema::{Definition, NamedType, Release};
use ifclint_model::step::Span;
use ifclint_model::{Message, message, words};

use super::Audit;
use crate::constraint::{Constraint, SpannedText};
use crate::flaw::{Gravity, Topic, suggestion};
use crate::literal::BaseType;
use crate::specification::PropertyFacet;

fn data_type(release: Release, name: &str) -> Option<&'static NamedType> {
    let schema = release.schema();
    Some(schema.named_type(schema.find_type(name)?))
        .filter(|named| !matches!(named.definition, Definition::Select(_)))
}

impl Audit<'_> {
    pub(super) fn property(&mut self, facet: &PropertyFacet, span: Span) {
        self.text(&facet.set);
        self.text(&facet.name);
        let bases =
            facet.data_type.as_ref().map_or_else(Vec::new, |written| self.data_type(written));
        if let Some(value) = &facet.value {
            self.value(value, &bases);
            if facet.data_type.is_none() && !self.is_legacy {
                let help = message!("Add one, such as dataType=\"IFCLABEL\".");
                let message = message!("a property with a value needs a dataType");
                self.flaws.add((Topic::Combination, Gravity::Clear), span, message, help);
            }
        }
        facet.set.options.iter().for_each(|set| self.standard_set(set, facet));
    }

    /// Gives the bases that its values have.
    fn data_type(&mut self, SpannedText { text, span }: &SpannedText) -> Vec<BaseType> {
        if let Some(gravity) = self.gravity_of_absence(|release| data_type(release, text).is_some())
        {
            let types = self.releases.iter().flat_map(|release| release.schema().types());
            let names = Vec::from_iter(types.map(|it| it.name.to_ascii_uppercase()));
            let help = suggestion(
                text,
                names.iter().map(String::as_str),
                message!("Name one such as IFCLABEL or IFCLENGTHMEASURE."),
            );
            let (releases, name) = (self.who_lacks(gravity), Value::quoted(text));
            let message = message!("{releases} has no data type {name}", releases, name);
            self.flaws.add((Topic::Name, gravity), *span, message, help);
        }
        let base =
            |release: Release| BaseType::of_named(release.schema(), data_type(release, text)?);
        self.releases.iter().copied().chain(Release::ALL).find_map(base).into_iter().collect()
    }

    fn standard_set(&mut self, set: &SpannedText, facet: &PropertyFacet) {
        // No rule of the standard holds a model to its quantity sets, and IFC2X3 has none.
        let gravity = match set.text.split_once('_') {
            Some(("Pset", _)) => Gravity::Clear,
            Some(("Qto", _)) if self.releases != [Release::Ifc2x3] => Gravity::Advice,
            _ => return,
        };
        let kind = (Topic::StandardSet, gravity);
        let tables = self.releases.iter().map(|&release| standard_sets::of(release));
        let versions: Vec<&StandardSet> =
            tables.clone().filter_map(|table| table.get(&*set.text)).collect();
        if versions.is_empty() {
            let help = message!(
                "Pset_ and Qto_ are reserved for the standard's sets, so give your own another prefix."
            );
            let help = suggestion(
                &set.text,
                tables.flat_map(|table| table.keys().map(String::as_str)),
                help,
            );
            let releases = self.release_names();
            let message = message!(
                "{releases} has no standard set {set}",
                releases,
                set = Value::quoted(&set.text)
            );
            return self.flaws.add(kind, set.span, message, help);
        }
        let all = || versions.iter().flat_map(|version| &version.members);
        let members = Vec::from_iter(
            all().filter(|(name, _)| facet.name.admits_text(name)).map(|(_, member)| member),
        );
        // Where several sets or names are allowed, each set need have only one of the names.
        if members.is_empty() {
            let help = message!("Put a property of your own into a set of your own.");
            let help = suggestion(
                facet.name.only().unwrap_or_default(),
                all().map(|(name, _)| &**name),
                help,
            );
            let message =
                message!("{set} has no property {name}", set = &set.text, name = &facet.name);
            return self.flaws.add(kind, facet.name.span, message, help);
        }
        let property = message!("{set}.{name}", set = &set.text, name = &facet.name);
        if let Some(written) = &facet.data_type {
            self.standard_type(kind, &property, written, &members);
        }
        if let Some(value) = &facet.value {
            self.standard_values(kind, &property, value, &members);
        }
    }

    fn standard_type(
        &mut self,
        kind: (Topic, Gravity),
        property: &Message,
        written: &SpannedText,
        members: &[&StandardProperty],
    ) {
        let types: Option<indexmap::IndexSet<_>> =
            members.iter().map(|member| Some(member.data_type()?.to_ascii_uppercase())).collect();
        if let Some(types) = types.filter(|types| !types.contains(&written.text)) {
            let types = Value::any_of(types.iter());
            let message = message!(
                "{property} is {types} in the standard, not {written}",
                property,
                types = &types,
                written = Value::clipped(&written.text)
            );
            let help = message!("Write {types}, or models that keep to the standard fail.", types);
            self.flaws.add(kind, written.span, message, help);
        }
    }

    fn standard_values(
        &mut self,
        kind: (Topic, Gravity),
        property: &Message,
        value: &Constraint,
        members: &[&StandardProperty],
    ) {
        if members.iter().any(|member| member.values.is_empty()) {
            return;
        }
        let allowed = indexmap::IndexSet::<_>::from_iter(
            members.iter().flat_map(|it| &it.values).map(String::as_str),
        );
        // The standard's own lists differ in case and hyphens, as in CUT-OFF and CUTOFF.
        let is_allowed =
            |text: &str| allowed.iter().any(|item| words::bare(item) == words::bare(text));
        for SpannedText { text, span } in
            value.options.iter().filter(|option| !is_allowed(&option.text))
        {
            let help = suggestion(
                text,
                allowed.iter().copied(),
                message!("Use {items}.", items = Value::any_of(allowed.iter())),
            );
            let value = Value::quoted(text);
            let message =
                message!("the standard has no value {value} for {property}", value, property);
            self.flaws.add(kind, *span, message, help);
        }
    }
}
