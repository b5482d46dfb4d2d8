//! The names and predefined types in entity facets.

use ifclint_model::data::Link;
use ifclint_model::message;
use ifclint_model::message::Value;
use ifclint_model::schema::{Definition, Entity, Release, Type};

use super::{Audit, in_releases, reach};
use crate::classes::Class;
use crate::constraint::{Constraint, SpannedText};
use crate::flaw::{Gravity, Topic, suggestion};
use crate::specification::EntityFacet;
use crate::wording::{Mood, relation};

const CLEAR: (Topic, Gravity) = (Topic::Name, Gravity::Clear);
const OPEN: (Topic, Gravity) = (Topic::Name, Gravity::Open);

impl Audit<'_> {
    pub(super) fn entity(&mut self, facet: &EntityFacet) {
        let EntityFacet { name, classes, predefined_type } = facet;
        let mut are_all_known = true;
        for option in &name.options {
            are_all_known &= self.check_entity_name(option);
        }
        let lacking = Vec::from_iter(
            self.releases.iter().copied().filter(|&release| classes.of(release).is_empty()),
        );
        if classes.needs_capitals && !self.is_legacy {
            let message = message!("a pattern for entities must be in capitals");
            let help = message!("Write IFCWALL.* for IfcWall.*.");
            self.flaws.add(CLEAR, name.span, message, help);
        }
        if are_all_known && classes.names().is_empty() {
            let message = message!("no entity of IFC is {wanted}", wanted = name.described(None));
            let help = message!("Entities are named in capitals, such as IFCWALL.");
            self.flaws.add(OPEN, name.span, message, help);
        } else if are_all_known && !lacking.is_empty() {
            let releases = Value::all_of(lacking);
            let message = message!("{releases} has no entity {name}", releases, name);
            let help =
                message!("Take that out of the ifcVersion, or add the entity that serves there.");
            self.flaws.add(CLEAR, name.span, message, help);
        }
        let all = || self.releases.iter().flat_map(|&release| classes.of(release));
        if all().next().is_some()
            && all().all(|class| class.entity.is_abstract && class.typed_by.is_none())
        {
            let message = message!("{name} is abstract, and IDS does not match subtypes", name);
            let help = message!("List the subtypes that are meant.");
            self.flaws.add((Topic::Name, Gravity::Advice), name.span, message, help);
        }
        if let Some(predefined_type) = predefined_type {
            self.predefined_type(facet, predefined_type);
        }
    }

    /// Reports what is wrong with the name, and says whether one of the specification's schemas has
    /// it.
    fn check_entity_name(&mut self, SpannedText { text, span }: &SpannedText) -> bool {
        let having = Vec::from_iter(
            Release::ALL.into_iter().filter(|&release| Class::find(release, text.trim()).is_some()),
        );
        let capitals = text.trim().to_ascii_uppercase();
        let is_known = having.iter().any(|release| self.releases.contains(release));
        if having.is_empty() {
            let names = self
                .releases
                .iter()
                .flat_map(|&release| Class::all(release))
                .map(|class| class.name.to_ascii_uppercase());
            let names = Vec::from_iter(names);
            let help = suggestion(
                text,
                names.iter().map(String::as_str),
                message!("Name an entity such as IFCWALL."),
            );
            let message = message!("IFC has no entity {name}", name = Value::quoted(text));
            self.flaws.add(OPEN, *span, message, help);
        } else if !is_known {
            let message = message!(
                "{capitals} is not in {releases}",
                capitals,
                releases = self.release_names()
            );
            let help = message!("It is in {releases}.", releases = Value::all_of(having));
            self.flaws.add(CLEAR, *span, message, help);
        } else if *text != capitals && !self.is_legacy {
            let message =
                message!("the entity {name} must be in capitals", name = Value::quoted(text));
            let help = message!("Write {capitals}.", capitals);
            self.flaws.add(CLEAR, *span, message, help);
        }
        is_known
    }

    fn predefined_type(&mut self, facet: &EntityFacet, wanted: &Constraint) {
        self.text(wanted);
        let classes = self.releases.iter().flat_map(|&release| {
            facet.classes.of(release).iter().map(move |class| (release, class))
        });
        let classes = Vec::from_iter(classes);
        let items = indexmap::IndexSet::<_>::from_iter(
            classes.iter().flat_map(|&(release, class)| predefined_types(release, class)),
        );
        let (name, listed) =
            (&facet.name, message!("Use {items}.", items = Value::any_of(items.iter())));
        if classes.is_empty() {
            return;
        }
        if items.is_empty() {
            let releases = self.release_names();
            let message = message!("{name} has no predefined type in {releases}", name, releases);
            let help = message!("Ask for the attribute ObjectType instead.");
            return self.flaws.add(CLEAR, wanted.span, message, help);
        }
        let is_extensible = items.contains("USERDEFINED");
        for SpannedText { text, span } in
            wanted.options.iter().filter(|option| !items.contains(&*option.text))
        {
            let capitals = text.to_ascii_uppercase();
            if !is_extensible {
                let help = suggestion(text, items.iter().copied(), listed.clone());
                let text = Value::quoted(text);
                let message = message!("{name} has no predefined type {text}", name, text);
                self.flaws.add(OPEN, *span, message, help);
            } else if items.contains(&*capitals) {
                let text = Value::quoted(text);
                let message = message!("{text} is read as a user's own predefined type", text);
                let help = message!("The standard's is {capitals}.", capitals);
                self.flaws.add((Topic::Name, Gravity::Advice), *span, message, help);
            }
        }
        if !is_extensible
            && wanted.options.is_empty()
            && !items.iter().any(|item| wanted.admits_text(item))
        {
            let message = message!(
                "no predefined type of {name} is {wanted}",
                name,
                wanted = wanted.described(None)
            );
            self.flaws.add(OPEN, wanted.span, message, listed);
        }
    }

    pub(super) fn whole(&mut self, whole: &EntityFacet, links: &[Link]) {
        self.entity(whole);
        let is_impossible = |&release: &Release| {
            let named = whole.classes.entities(release);
            !named.is_clear() && named.is_disjoint(&reach::wholes(release, links))
        };
        let releases = Vec::from_iter(self.releases.iter().copied().filter(is_impossible));
        if !releases.is_empty() {
            let clause = relation(links, Mood::Can(message!("nothing")), whole.described());
            let message = in_releases(releases, clause);
            let help = message!("Change the entity or the relation.");
            self.flaws.add((Topic::Combination, Gravity::Clear), whole.name.span, message, help);
        }
    }
}

/// The predefined types of a class, and of its type, from which it takes them in IFC2X3.
fn predefined_types(release: Release, class: &Class) -> impl Iterator<Item = &'static str> + use<> {
    let schema = release.schema();
    let type_name = format!("{}Type", class.name.trim_end_matches("StandardCase"));
    let of = move |entity: &Entity| {
        let Type::Named(id) = entity.attributes[entity.attribute_index("PredefinedType")?].ty
        else {
            return None;
        };
        let Definition::Enumeration(items) = &schema.named_type(id).definition else { return None };
        Some(items)
    };
    let types = schema.find_entity(&type_name).map_or(&[][..], |entity| schema.subtypes(entity));
    std::iter::once(class.entity).chain(types).filter_map(of).flatten().copied()
}
