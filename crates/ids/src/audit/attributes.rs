//! The names and values in attribute facets.

use std::collections::BTreeSet;
use std::sync::OnceLock;

use ifclint_model::message;
use ifclint_model::message::Value;
use ifclint_model::schema::{Release, Type};

use super::Audit;
use crate::constraint::{Constraint, SpannedText};
use crate::flaw::{Gravity, Topic, suggestion};
use crate::literal::BaseType;

type Names = BTreeSet<&'static str>;

fn names(release: Release) -> &'static Names {
    static NAMES: [OnceLock<Names>; Release::ALL.len()] = [const { OnceLock::new() }; _];
    let entities = release.schema().entities().iter();
    NAMES[release as usize].get_or_init(|| {
        entities.flat_map(|entity| &entity.attributes).map(|attribute| attribute.name).collect()
    })
}

pub(super) fn names_matching(name: &Constraint, release: Release) -> Names {
    names(release).iter().copied().filter(|candidate| name.admits_text(candidate)).collect()
}

impl Audit<'_> {
    pub(super) fn attribute(&mut self, name: &Constraint, value: Option<&Constraint>) {
        self.text(name);
        for SpannedText { text, span } in &name.options {
            if let Some(gravity) =
                self.gravity_of_absence(|release| names(release).contains(&**text))
            {
                let known = self.releases.iter().flat_map(|&release| names(release)).copied();
                let help = suggestion(
                    text,
                    known,
                    message!("Inverse and derived attributes cannot be checked. Is it a property?"),
                );
                let (releases, name) = (self.who_lacks(gravity), Value::quoted(text));
                let message = message!("{releases} has no attribute {name}", releases, name);
                self.flaws.add((Topic::Name, gravity), *span, message, help);
            }
        }
        if name.options.is_empty()
            && let Some(gravity) =
                self.gravity_of_absence(|release| !names_matching(name, release).is_empty())
        {
            let releases = self.who_lacks(gravity);
            let message = message!(
                "{releases} has no attribute {name}",
                releases,
                name = name.described(None)
            );
            let help = message!("A pattern stands for the whole name.");
            self.flaws.add((Topic::Name, gravity), name.span, message, help);
        }
        if let Some(value) = value {
            self.attribute_value(name, value);
        }
    }

    /// How grave it is that the specification's schemas lack a name; nothing if one has it.
    pub(super) fn gravity_of_absence(&self, has: impl Fn(Release) -> bool) -> Option<Gravity> {
        let gravity =
            || if Release::ALL.into_iter().any(&has) { Gravity::Clear } else { Gravity::Open };
        (!self.releases.iter().copied().any(&has)).then(gravity)
    }

    /// The subject of "… has no attribute", for the gravity that `gravity_of_absence` gave.
    pub(super) fn who_lacks(&self, gravity: Gravity) -> Value {
        if gravity == Gravity::Open { "IFC".into() } else { self.release_names() }
    }

    fn attribute_value(&mut self, name: &Constraint, value: &Constraint) {
        let (mut bases, mut has_list, mut has_any) = (Vec::new(), false, false);
        for &release in self.releases {
            let (schema, names) = (release.schema(), names_matching(name, release));
            let entities =
                self.subjects[release as usize].ones().map(|index| &schema.entities()[index]);
            for attribute in entities
                .flat_map(|entity| &entity.attributes)
                .filter(|attribute| names.contains(attribute.name))
            {
                has_any = true;
                has_list |= matches!(attribute.ty, Type::Aggregate(_));
                bases.extend(
                    BaseType::of(schema, attribute.ty).filter(|base| !bases.contains(base)),
                );
            }
        }
        if has_any && bases.is_empty() {
            let (gravity, message) = match has_list {
                true => {
                    (Gravity::Advice, message!("{name} holds a list, which no value matches", name))
                }
                false => (
                    Gravity::Clear,
                    message!(
                        "{name} holds an object or a choice of types, which no value matches",
                        name
                    ),
                ),
            };
            let help = message!("Leave out the value, to ask only that it is set.");
            self.flaws.add((Topic::Combination, gravity), value.span, message, help);
        }
        self.value(value, &bases);
    }
}
