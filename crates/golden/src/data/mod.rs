//! The data in a golden: what each object is known to be, besides its shape.
//!
//! All aspects have one form. An [`Object`] has [`DataTopic`]s, such as a property set; a topic has
//! named [`Fact`]s, and a fact has [`FactValue`]s. `read` makes these of the model's view of its data,
//! and `text` and `parse` store them. To compare two sides, `matching` finds each object again,
//! `compare` makes a `remark` of each change, and `causes` says once what many objects share.

mod causes;
mod compare;
mod diff;
mod matching;
mod parse;
mod read;
mod remark;
mod text;
mod value;

use std::sync::Arc;

pub(super) use diff::add_differences;
pub(super) use text::excerpt;
pub use value::{FactValue, Scalar};

use super::{Aspect, Aspects};

#[derive(Clone, Debug, Default)]
pub struct Inventory {
    pub aspects: Aspects,
    /// Every object and type of the model, with or without a shape; none without an aspect.
    pub objects: Vec<Object>,
}

#[derive(Clone, Debug)]
pub struct Object {
    pub nameplate: Nameplate,
    /// Each aspect and name once. Objects that share a property set share its topic.
    pub topics: Vec<Arc<DataTopic>>,
}

/// What an object is known by.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Nameplate {
    pub entity: String,
    /// Empty if it has none.
    pub name: String,
    pub global_id: String,
}

#[derive(Clone, Debug)]
pub struct DataTopic {
    pub aspect: Aspect,
    /// Such as a property set's; empty for the facts that stand directly under the aspect.
    pub name: String,
    /// Each name once.
    pub facts: Vec<Fact>,
}

#[derive(Clone, Debug)]
pub struct Fact {
    pub kind: FactKind,
    pub name: String,
    pub values: Vec<FactValue>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum FactKind {
    Value,
    Quantity,
    Enumerated,
    List,
    Bounded,
    Table,
    Reference,
    Complex,
    /// Its first value names a material.
    Material,
    /// Its values are other objects, in no order.
    Link,
}

impl FactKind {
    const ALL: [Self; 10] = {
        use FactKind::*;
        [Value, Quantity, Enumerated, List, Bounded, Table, Reference, Complex, Material, Link]
    };

    pub fn keyword(self) -> &'static str {
        match self {
            Self::Value => "value",
            Self::Quantity => "quantity",
            Self::Enumerated => "enumerated",
            Self::List => "list",
            Self::Bounded => "bounded",
            Self::Table => "table",
            Self::Reference => "reference",
            Self::Complex => "complex",
            Self::Material => "material",
            Self::Link => "link",
        }
    }
}

/// The link from an element to the storey or space that holds it.
const CONTAINER: &str = "container";

impl Object {
    /// Each object that it is linked to, with the name of the link.
    fn links(&self) -> impl Iterator<Item = (&str, &Nameplate)> {
        let unnamed = self.topics.iter().filter(|topic| topic.name.is_empty());
        let facts = unnamed.flat_map(|topic| &topic.facts);
        facts.flat_map(|fact| fact.targets().map(|target| (&*fact.name, target)))
    }
}

impl Fact {
    fn targets(&self) -> impl Iterator<Item = &Nameplate> {
        self.values.iter().filter_map(|value| match &value.scalar {
            Scalar::Object(target) => Some(&**target),
            _ => None,
        })
    }
}
