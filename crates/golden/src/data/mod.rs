//! The data in a golden: what each object is known to be, besides its shape.
//!
//! All aspects have one form. An [`Object`] has [`DataTopic`]s, such as a property set; a topic has
//! named [`Fact`]s, and a fact has [`FactValue`]s. Most facts are in a modeller's terms. The others
//! are *details*, which hold records as the schema has them, so that nothing goes unseen.
//!
//! `read` makes all these of a model, and `text` stores them. To compare two sides, `matching` finds
//! each object again, `compare` makes a `remark` of each change, for details through `tree_diff`,
//! and `causes` says once what many objects share.

mod causes;
mod compare;
mod diff;
mod digest;
mod matching;
mod pool;
mod read;
mod remark;
mod text;
mod tree_diff;
mod value;
mod value_words;

use std::sync::Arc;

use smol_str::SmolStr;
use strum::{IntoStaticStr, VariantArray};

pub(super) use diff::add_differences;
pub(super) use matching::{Counterparts, ShapeHints, whole_millimetres};
pub(super) use pool::Pool;
pub(super) use read::Scope;
pub(super) use text::{excerpt, write_objects};
pub use value::{Content, FactValue, Record};

use super::{Aspect, Aspects};

#[derive(Clone, Debug, Default)]
pub struct Inventory {
    pub aspects: Aspects,
    /// Every object and type of the model, with or without a shape; none without an aspect.
    pub objects: Vec<Object>,
    /// That of a stored golden, for the model that it is to be compared with.
    pub(super) pool: Arc<Pool>,
}

impl Inventory {
    /// Drops all other aspects.
    pub(super) fn narrow(&mut self, aspects: Aspects) {
        if (self.aspects - aspects).is_empty() {
            return;
        }
        self.aspects = self.aspects & aspects;
        if self.aspects.is_empty() {
            self.objects.clear();
        }
        for object in &mut self.objects {
            object.topics.retain(|topic| aspects.contains(topic.aspect));
        }
    }
}

#[derive(Clone, Debug)]
pub struct Object {
    pub nameplate: Nameplate,
    /// Each key once, and sorted by it. Objects share the topics that are equal.
    pub topics: Vec<Arc<DataTopic>>,
}

/// What an object is known by.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Nameplate {
    pub entity: SmolStr,
    /// Empty if it has none.
    pub name: SmolStr,
    pub global_id: SmolStr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct DataTopic {
    pub aspect: Aspect,
    /// Such as a property set's; empty for the facts that stand directly under the aspect.
    pub name: SmolStr,
    /// Each key once. Sets that share a property share its fact.
    pub facts: Box<[Arc<Fact>]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    pub kind: FactKind,
    pub name: SmolStr,
    /// A detail has exactly one.
    pub values: Box<[FactValue]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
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
    Detail,
    /// A detail that changes along with the object's shape, or with other facts of its aspect. So
    /// its change is reported only where theirs is not.
    Echo,
}

impl FactKind {
    pub fn keyword(self) -> &'static str {
        self.into()
    }

    pub(super) fn is_detail(self) -> bool {
        self >= Self::Detail
    }
}

/// The link from an element to the storey or space that holds it.
const CONTAINER: &str = "container";
/// The link from an occurrence to its type.
const TYPE: &str = "type";
/// Starts the name of a profile's property set.
const OF_A_PROFILE: &str = "(profile) ";
/// The detail that says where a product stands.
const PLACEMENT: &str = "placement";

impl Object {
    /// The facts that are in no property set, among which are all that lead to other objects.
    fn direct_facts(&self) -> impl Iterator<Item = &Fact> {
        self.topics
            .iter()
            .filter(|topic| topic.name.is_empty())
            .flat_map(|topic| &topic.facts)
            .map(Arc::as_ref)
    }

    /// Objects of one class and type have most of their data in common.
    fn kind(&self) -> (&str, &str) {
        let link = self.direct_facts().find(|it| it.kind == FactKind::Link && it.name == TYPE);
        let targets = link.map(Fact::targets).unwrap_or_default();
        (&self.nameplate.entity, targets.first().map_or("", |target| &target.name))
    }
}

impl DataTopic {
    pub(super) fn is_of_a_profile(&self) -> bool {
        self.name.starts_with(OF_A_PROFILE)
    }

    fn key(&self) -> (Aspect, &str) {
        (self.aspect, &self.name)
    }
}

impl Fact {
    /// A property may have the name of one of its set's details.
    fn key(&self) -> (bool, &str) {
        (self.kind.is_detail(), &self.name)
    }

    /// The objects that it leads to, at any depth.
    fn targets(&self) -> Vec<&Nameplate> {
        fn gather<'v>(value: &'v FactValue, found: &mut Vec<&'v Nameplate>) {
            match &value.content {
                Content::Object(target) => found.push(target),
                _ => value.inner().for_each(|inner| gather(inner, found)),
            }
        }
        let mut found = Vec::new();
        self.values.iter().for_each(|value| gather(value, &mut found));
        found
    }
}
