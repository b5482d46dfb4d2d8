//! The types of attributes.

use super::{Declaration, EntityId, EntitySet};
use crate::{Message, message};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(pub(super) u16);

impl TypeId {
    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Type {
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    /// Bounded in characters.
    Text {
        width: Bounds,
    },
    /// Bounded in bits.
    Binary {
        width: Bounds,
    },
    Entity(EntityId),
    Named(TypeId),
    Aggregate(&'static Aggregate),
}

/// A list, a set or an array.
#[derive(Debug)]
pub struct Aggregate {
    pub bounds: Bounds,
    /// No item may repeat, as in every set.
    pub unique: bool,
    /// False for a set.
    pub ordered: bool,
    pub item: Type,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bounds {
    pub min: u16,
    pub max: Option<u16>,
}

impl Bounds {
    /// The one count that they admit, if there is only one.
    pub fn exact(self) -> Option<usize> {
        self.max.filter(|&max| max == self.min).map(usize::from)
    }

    #[inline]
    pub fn admit(self, count: usize) -> bool {
        count >= self.min.into() && self.max.is_none_or(|max| count <= max.into())
    }
}

#[derive(Debug)]
pub struct NamedType {
    pub id: TypeId,
    pub name: &'static str,
    pub definition: Definition,
}

#[derive(Debug)]
pub enum Definition {
    Alias(Type),
    Enumeration(Vec<&'static str>),
    Select(Select),
}

#[derive(Debug, Default)]
pub struct Select {
    /// As the standard lists them.
    pub members: Vec<Declaration>,
    /// The entities that it admits, through subtypes and nested selects.
    pub entities: EntitySet,
    /// The defined types and enumerations that it admits, through nested selects; sorted.
    pub types: Vec<TypeId>,
}

/// `at least 1`
impl From<Bounds> for Message {
    fn from(bounds: Bounds) -> Self {
        match (u32::from(bounds.min), bounds.max.map(u32::from)) {
            (min, None) => message!("at least {min}", min),
            (min, Some(max)) if min == max => message!("exactly {min}", min),
            (0, Some(max)) => message!("at most {max}", max),
            (min, Some(max)) => message!("{min} to {max}", min, max),
        }
    }
}
