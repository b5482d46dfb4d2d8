//! What `explain` says about a name of the standard: what the schemas, the tables and the rules hold.
//!
//! A [`Topic`] is such a name, and hands it to `entity`, `named_type` or `standard_set`. Each looks
//! it up in every schema, and has `versions` tell once what they agree on. `deprecation` reads the
//! tables of what must no longer be written.

mod deprecation;
mod entity;
mod named_type;
mod standard_set;
mod versions;

use std::io::{self, Write};

use ifclint_check::rules::RuleSet;
use ifclint_model::schema::{Release, Schema, Type, standard_sets};
use ifclint_model::{Message, message, words};

use crate::rules::section;
use crate::say;

/// A name of the standard, in the standard's spelling.
#[derive(Clone, Copy)]
pub struct Topic {
    pub name: &'static str,
    kind: TopicKind,
}

#[derive(Clone, Copy, PartialEq)]
enum TopicKind {
    Entity,
    NamedType,
    StandardSet,
}

impl Topic {
    fn all() -> impl Iterator<Item = Self> {
        Release::ALL.into_iter().flat_map(|release| {
            let schema = release.schema();
            let entities = schema.entities().iter().map(|it| (it.name, TopicKind::Entity));
            let types = schema.types().iter().map(|it| (it.name, TopicKind::NamedType));
            let sets = standard_sets::of(release).keys().map(|it| (&**it, TopicKind::StandardSet));
            entities.chain(types).chain(sets).map(|(name, kind)| Self { name, kind })
        })
    }

    /// Whatever its case. There are several where one schema has an entity and another a type of
    /// that name.
    pub fn named(name: &str) -> Vec<Self> {
        let mut found = Vec::<Self>::new();
        for topic in Self::all().filter(|topic| topic.name.eq_ignore_ascii_case(name)) {
            if found.iter().all(|known| known.kind != topic.kind) {
                found.push(topic);
            }
        }
        found
    }

    /// The one that a name is most likely a misspelling of.
    pub fn nearest(name: &str) -> Option<Self> {
        let nearest = words::nearest(name, Self::all().map(|topic| topic.name))?;
        Self::all().find(|topic| topic.name == nearest)
    }

    pub fn suggestion(self) -> Message {
        let name = self.name;
        match self.kind {
            TopicKind::Entity => message!("did you mean the entity `{name}`?", name),
            TopicKind::NamedType => message!("did you mean the type `{name}`?", name),
            TopicKind::StandardSet => message!("did you mean the set `{name}`?", name),
        }
    }

    pub fn explain(self, out: &mut impl Write, rules: &RuleSet) -> io::Result<()> {
        match self.kind {
            TopicKind::Entity => entity::explain(out, self.name, rules),
            TopicKind::NamedType => named_type::explain(out, self.name, rules),
            TopicKind::StandardSet => standard_set::explain(out, self.name, rules),
        }
    }
}

/// A section, which is left out if it has no lines.
fn list(out: &mut impl Write, heading: &Message, lines: &[String]) -> io::Result<()> {
    section(out, &say(heading), &lines.join("\n"))
}

fn or_else(lines: Vec<String>, none: &Message) -> Vec<String> {
    if lines.is_empty() { vec![say(none)] } else { lines }
}

fn type_name(schema: &Schema, ty: Type) -> String {
    match ty {
        Type::Entity(id) => schema.entity(id).name.into(),
        Type::Named(id) => schema.named_type(id).name.into(),
        Type::Aggregate(list) => {
            let kind = if list.ordered { "list" } else { "set" };
            format!("{kind} of {} × {}", say(&list.bounds.into()), type_name(schema, list.item))
        }
        Type::Integer => "integer".into(),
        Type::Real => "real".into(),
        Type::Number => "number".into(),
        Type::Boolean => "boolean".into(),
        Type::Logical => "logical".into(),
        Type::Text { .. } => "string".into(),
        Type::Binary { .. } => "binary".into(),
    }
}
