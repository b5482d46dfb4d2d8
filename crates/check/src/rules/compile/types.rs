//! The static types of expressions.

use std::fmt;

use ifclint_model::Quantity;
use ifclint_model::schema::{Definition, EntitySet, Schema, Type};

use crate::rules::builtins::ValueType;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum Ty {
    /// Known only when the rule runs.
    #[default]
    Any,
    /// Always unset, as is whatever belongs to another schema.
    Nothing,
    Logical,
    Number(Option<Quantity>),
    Text,
    Enumeration {
        name: &'static str,
        items: &'static [&'static str],
    },
    Instance(EntitySet),
    List(Box<Ty>),
    Record(&'static [(&'static str, ValueType)]),
}

const MEASURES: [(&str, Quantity); 4] = [
    ("IfcLengthMeasure", Quantity::Length),
    ("IfcAreaMeasure", Quantity::Area),
    ("IfcVolumeMeasure", Quantity::Volume),
    ("IfcPlaneAngleMeasure", Quantity::Angle),
];

impl Ty {
    pub fn list(item: Self) -> Self {
        Self::List(Box::new(item))
    }

    pub fn of(schema: &'static Schema, ty: Type) -> Self {
        match ty {
            Type::Integer | Type::Real | Type::Number => Self::Number(None),
            Type::Boolean | Type::Logical => Self::Logical,
            Type::Text { .. } | Type::Binary { .. } => Self::Text,
            Type::Entity(id) => Self::Instance(schema.entity(id).family().collect()),
            Type::Aggregate(aggregate) => Self::list(Self::of(schema, aggregate.item)),
            Type::Named(id) => {
                let named = schema.named_type(id);
                if let Some(&(_, quantity)) = MEASURES.iter().find(|(name, _)| *name == named.name)
                {
                    return Self::Number(Some(quantity));
                }
                match &named.definition {
                    Definition::Alias(inner) => Self::of(schema, *inner),
                    Definition::Enumeration(items) => Self::Enumeration { name: named.name, items },
                    Definition::Select(select) if select.types.is_empty() => {
                        Self::Instance(select.entities.clone())
                    }
                    Definition::Select(_) => Self::Any,
                }
            }
        }
    }

    /// `first` is the type of a built-in function's first argument.
    pub fn of_declared(schema: &Schema, declared: &'static ValueType, first: &Self) -> Self {
        match declared {
            ValueType::Any => Self::Any,
            ValueType::Logical => Self::Logical,
            ValueType::Number => Self::Number(None),
            ValueType::Measure(quantity) => Self::Number(Some(*quantity)),
            ValueType::Scaled(_, inner) => Self::of_declared(schema, inner, first),
            ValueType::Text | ValueType::Pattern | ValueType::Name(_) => Self::Text,
            ValueType::KeysOfFirst => Self::list(Self::Text),
            ValueType::Instance | ValueType::Subject => {
                Self::Instance((0..schema.entities().len()).collect())
            }
            ValueType::List(item) => Self::list(Self::of_declared(schema, item, first)),
            ValueType::Record(fields) => Self::Record(fields),
            ValueType::LikeFirst => first.clone(),
            ValueType::ItemOfFirst => first.item(),
        }
    }

    /// The type of the items of a list. Any other value is its own only item.
    pub fn item(&self) -> Self {
        if let Self::List(item) = self { (**item).clone() } else { self.clone() }
    }

    /// A type that holds the values of both.
    pub fn join(self, other: Self) -> Self {
        match (self, other) {
            (Self::Nothing, only) | (only, Self::Nothing) => only,
            (Self::Instance(a), Self::Instance(b)) => Self::Instance(&a | &b),
            (Self::List(a), Self::List(b)) => Self::list(a.join(*b)),
            (Self::Number(Some(a)), Self::Number(Some(b))) if a != b => Self::Number(None),
            (Self::Number(a), Self::Number(b)) => Self::Number(a.or(b)),
            (a, b) if a == b => a,
            (Self::Text | Self::Enumeration { .. }, Self::Text | Self::Enumeration { .. }) => {
                Self::Text
            }
            _ => Self::Any,
        }
    }

    /// Whether a value of this type may turn out to be one of the other.
    pub fn may_be(&self, other: &Self) -> bool {
        use Ty::*;
        match (self, other) {
            (Any | Nothing, _) | (_, Any | Nothing) => true,
            (Text | Enumeration { .. }, Text | Enumeration { .. }) => true,
            (List(a), List(b)) => a.may_be(b),
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    /// What a number, or a list of numbers, measures.
    pub fn quantity(&self) -> Option<Quantity> {
        match self {
            Self::Number(quantity) => *quantity,
            Self::List(item) => item.quantity(),
            _ => None,
        }
    }
}

impl fmt::Display for Ty {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Any => "any value",
            Self::Nothing => "unset",
            Self::Logical => "true or false",
            Self::Number(_) => "a number",
            Self::Text => "text",
            Self::Enumeration { name, .. } => return write!(formatter, "an {name}"),
            Self::Instance(_) => "an instance",
            Self::List(item) if **item == Self::Any => "a list",
            Self::List(item) => return write!(formatter, "a list (each item {item})"),
            Self::Record(_) => "a record",
        })
    }
}
