//! The data of a golden as text. `values` writes one value, `layout` and `common` say once what
//! objects share, and `parse` and `parse_values` read all of it back.

mod common;
mod layout;
mod parse;
mod parse_values;
mod values;

use std::fmt;

pub use layout::write_objects;

use super::{DataTopic, Fact, FactValue, Object};
use crate::tokens::quoted;

impl fmt::Display for Object {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "object {}", self.nameplate)?;
        self.topics.iter().try_for_each(|topic| topic.fmt(out))
    }
}

impl DataTopic {
    fn heading(&self) -> String {
        match &*self.name {
            "" => self.aspect.name().into(),
            name => format!("{} {}", self.aspect.name(), quoted(name)),
        }
    }
}

impl fmt::Display for DataTopic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "  {}", self.heading())?;
        self.facts.iter().try_for_each(|fact| fact.fmt(out))
    }
}

impl fmt::Display for Fact {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        FactLine { fact: self, indent: 4, is_short: false }.fmt(out)
    }
}

/// The line of a fact, and any that continue it.
struct FactLine<'g> {
    fact: &'g Fact,
    indent: usize,
    /// Without its kind and its data types.
    is_short: bool,
}

impl fmt::Display for FactLine<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let &Self { fact, indent, is_short } = self;
        match is_short {
            true => write!(out, "{:indent$}{}", "", quoted(&fact.name))?,
            false => write!(out, "{:indent$}{} {}", "", fact.kind.keyword(), quoted(&fact.name))?,
        }
        let separators = std::iter::once(" ").chain(std::iter::repeat(" | "));
        for (lead, value) in separators.zip(&fact.values) {
            out.write_str(lead)?;
            match is_short {
                true => FactValue::from(value.content.clone()).write_in_lines(out, indent)?,
                false => value.write_in_lines(out, indent)?,
            }
        }
        writeln!(out)
    }
}

/// An object's text with only some of its topics.
pub fn excerpt(object: &Object, topics: &[&DataTopic]) -> String {
    let topics: String = topics.iter().map(ToString::to_string).collect();
    format!("object {}\n{topics}", object.nameplate)
}
