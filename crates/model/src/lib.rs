//! From bytes to a model that can be asked questions.
//!
//! [`input`] finds a file and unpacks it. [`step`] parses ISO 10303-21 to records with spans, and
//! [`xml`] first turns ifcXML into that notation. [`Model::bind`] gives each record its entity in a
//! [`schema`]. A readable record is then an [`Instance`], whose attributes lead forwards and whose
//! inverses lead back through a graph. [`data`] is the one view of an element's properties,
//! materials and place.
//!
//! Files that people write, such as rules, are [`document`]s. Whatever any crate has to say is a
//! [`Message`].

#![forbid(unsafe_code)]
#![cfg_attr(test, allow(clippy::disallowed_methods, reason = "tests read what is said"))]

pub mod document;
pub mod input;
mod location;
pub mod message;
mod model;
pub mod schema;
pub mod stack;
pub mod step;
pub mod time;
pub mod words;
pub mod xml;
pub mod yaml;

pub use location::{Location, Source};
pub use message::Message;
pub use model::{
    Binding, Clue, Clues, HEADER_ENTITIES, Health, Identity, Instance, Model, Quantity, Records,
    Unit, Units, Usage, Users, ValueFlaw, ValueFlawKind, Verdict, content, data, global_ids,
    testing, triple,
};
