//! The data of a golden as text. `values` writes one value, `common` says once what neighbouring
//! objects share, and `parse` and `parse_values` read all of it back.

mod common;
mod parse;
mod parse_values;
mod values;

use std::fmt;

pub use common::write_objects;

use super::{DataTopic, Fact, Object};
use crate::tokens::quoted;

/// How far the line of a fact is indented.
const FACT_INDENT: usize = 4;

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

/// Whole lines.
impl fmt::Display for Fact {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:FACT_INDENT$}{} {}", "", self.kind.keyword(), quoted(&self.name))?;
        let separators = std::iter::once(" ").chain(std::iter::repeat(" | "));
        for (lead, value) in separators.zip(&self.values) {
            out.write_str(lead)?;
            value.write_in_lines(out, FACT_INDENT)?;
        }
        writeln!(out)
    }
}

/// An object's text with only some of its topics.
pub fn excerpt(object: &Object, topics: &[&DataTopic]) -> String {
    let topics: String = topics.iter().map(ToString::to_string).collect();
    format!("object {}\n{topics}", object.nameplate)
}
