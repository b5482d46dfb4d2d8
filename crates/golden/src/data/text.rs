//! Writes the data of a golden. `parse` reads what this writes.

use std::fmt;

use super::{DataTopic, Fact, Object};
use crate::tokens::quoted;

impl fmt::Display for Object {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "object {}", self.nameplate)?;
        self.topics.iter().try_for_each(|topic| topic.fmt(out))
    }
}

impl fmt::Display for DataTopic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.name {
            "" => writeln!(out, "  {}", self.aspect.name())?,
            name => writeln!(out, "  {} {}", self.aspect.name(), quoted(name))?,
        }
        self.facts.iter().try_for_each(|fact| writeln!(out, "    {fact}"))
    }
}

impl fmt::Display for Fact {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.kind.keyword(), quoted(&self.name))?;
        let separators = std::iter::once(" ").chain(std::iter::repeat(" | "));
        separators.zip(&self.values).try_for_each(|(lead, value)| write!(out, "{lead}{value}"))
    }
}

/// An object's text with only some of its topics.
pub fn excerpt(object: &Object, topics: &[&DataTopic]) -> String {
    let topics: String = topics.iter().map(ToString::to_string).collect();
    format!("object {}\n{topics}", object.nameplate)
}
