//! Whether values are of the types that their attributes declare.

use rustc_hash::FxHashMap;

use super::{Health, Instance};
use crate::schema::{
    Aggregate, Attribute, Bounds, Definition, Entity, EntityId, Schema, Type, TypeId,
};
use crate::step::{Kind, List, RecordId, Value};

/// A value that its attribute does not admit.
#[derive(Clone, Copy, Debug)]
pub struct ValueFlaw<'m> {
    pub kind: ValueFlawKind<'m>,
    pub attribute: &'static Attribute,
    /// The offending value, which may be an item deep in the attribute's.
    pub value: Value<'m>,
}

#[derive(Clone, Copy, Debug, strum::IntoStaticStr)]
pub enum ValueFlawKind<'m> {
    /// `$` for a mandatory attribute.
    Missing,
    /// Anything but `*` for a derived attribute.
    NotDerived,
    /// `*` for one that is not.
    Derived,
    WrongType {
        expected: Type,
    },
    UnknownItem {
        enumeration: TypeId,
    },
    Dangling,
    Count {
        bounds: Bounds,
        actual: usize,
    },
    Width {
        bounds: Bounds,
        actual: usize,
    },
    Repeat {
        first: Value<'m>,
    },
}

impl<'m> Instance<'m> {
    /// Calls `report` with the first flaw of each attribute.
    pub fn for_each_flaw(self, mut report: impl FnMut(ValueFlaw<'m>)) {
        let typing = self.typing();
        for (attribute, value) in self.entity().attributes.iter().zip(self.values().iter()) {
            if let Err((kind, value)) = typing.attribute(attribute, value) {
                report(ValueFlaw { kind, attribute, value });
            }
        }
    }

    /// Whether an attribute is missing or is not what it should be, so that nothing follows from it.
    pub fn is_unreliable(self, index: usize) -> bool {
        let Some((attribute, value)) =
            self.entity().attributes.get(index).zip(self.values().get(index))
        else {
            return true;
        };
        match self.typing().attribute(attribute, value) {
            // An integer where a real belongs still says how much.
            Err((ValueFlawKind::WrongType { .. }, item)) if item.kind() == Kind::Integer => false,
            Err((kind, _)) => !matches!(
                kind,
                ValueFlawKind::Count { .. }
                    | ValueFlawKind::Width { .. }
                    | ValueFlawKind::Repeat { .. }
            ),
            Ok(()) => false,
        }
    }

    fn typing(self) -> Typing<'m, impl Fn(RecordId) -> Option<EntityId>> {
        let model = self.model();
        let entity_of = move |id: RecordId| {
            model.classes[id.index()].entity().filter(|_| model.health(id) != Health::Damaged)
        };
        Typing { schema: model.schema(), entity_of }
    }
}

/// Whether the values of a record with too few or too many still suit the places they stand in.
pub(super) fn values_fit_places(schema: &Schema, entity: &Entity, values: List) -> bool {
    let typing = Typing { schema, entity_of: |_| None };
    entity.attributes.iter().zip(values.iter()).all(|(attribute, value)| {
        use ValueFlawKind::{Derived, NotDerived, UnknownItem, WrongType};
        let flaw = typing.attribute(attribute, value);
        !matches!(flaw, Err((WrongType { .. } | UnknownItem { .. } | Derived | NotDerived, _)))
    })
}

struct Typing<'s, F> {
    schema: &'s Schema,
    /// The entity of a record, where it can be relied on.
    entity_of: F,
}

type Fit<'m> = Result<(), (ValueFlawKind<'m>, Value<'m>)>;

impl<F: Fn(RecordId) -> Option<EntityId>> Typing<'_, F> {
    #[inline]
    fn attribute<'m>(&self, attribute: &Attribute, value: Value<'m>) -> Fit<'m> {
        match (value.kind(), attribute.derived) {
            (Kind::Derived, true) | (Kind::Broken, _) => Ok(()),
            (_, true) => Err((ValueFlawKind::NotDerived, value)),
            (Kind::Derived, false) => Err((ValueFlawKind::Derived, value)),
            (Kind::Unset, _) if attribute.optional => Ok(()),
            (Kind::Unset, _) => Err((ValueFlawKind::Missing, value)),
            _ if self.plainly_fits(attribute.ty, value) => Ok(()),
            _ => self.value(attribute.ty, attribute.ty, value),
        }
    }

    /// A quick yes for what most values are: a reference to the right entity, or a real number.
    #[inline]
    fn plainly_fits(&self, ty: Type, value: Value) -> bool {
        match (ty, value.reference()) {
            (Type::Entity(wanted), Some(id)) => {
                (self.entity_of)(id).is_none_or(|found| self.schema.entity(wanted).includes(found))
            }
            (Type::Real, _) => value.kind() == Kind::Real,
            _ => false,
        }
    }

    /// `declared` is the type that a message names; `ty` is what it has been resolved to so far.
    fn value<'m>(&self, declared: Type, ty: Type, value: Value<'m>) -> Fit<'m> {
        let refers_to = |admits: &dyn Fn(EntityId) -> bool| {
            value.reference().is_some_and(|id| (self.entity_of)(id).is_none_or(admits))
        };
        let fits = match (ty, value.kind()) {
            (_, Kind::Broken)
            | (Type::Integer | Type::Number, Kind::Integer)
            | (Type::Real | Type::Number, Kind::Real) => true,
            (_, Kind::Dangling) => return Err((ValueFlawKind::Dangling, value)),
            (Type::Boolean, _) => value.boolean().is_some(),
            (Type::Logical, _) => matches!(value.enumeration().as_deref(), Some("T" | "F" | "U")),
            (Type::Text { width }, Kind::Text) => return text_width(width, value),
            (Type::Binary { width }, Kind::Binary) => {
                return within(width, value.bit_count().unwrap_or(0), value);
            }
            (Type::Entity(id), _) => refers_to(&|it| self.schema.entity(id).includes(it)),
            (Type::Aggregate(aggregate), _) => match value.list() {
                Some(items) => return self.aggregate(aggregate, value, items),
                None => false,
            },
            (Type::Named(id), _) => match &self.schema.named_type(id).definition {
                Definition::Alias(inner) => return self.value(declared, *inner, value),
                Definition::Enumeration(items) => match value.enumeration() {
                    Some(item) if !items.contains(&&*item) => {
                        return Err((ValueFlawKind::UnknownItem { enumeration: id }, value));
                    }
                    item => item.is_some(),
                },
                Definition::Select(select) => match value.typed() {
                    Some((keyword, content)) => match self.schema.find_type(keyword) {
                        Some(id) if select.types.binary_search(&id).is_ok() => {
                            return self.value(Type::Named(id), Type::Named(id), content);
                        }
                        _ => false,
                    },
                    None => refers_to(&|it| select.entities.contains(it.index())),
                },
            },
            _ => false,
        };
        if fits { Ok(()) } else { Err((ValueFlawKind::WrongType { expected: declared }, value)) }
    }

    fn aggregate<'m>(&self, ty: &Aggregate, value: Value<'m>, items: List<'m>) -> Fit<'m> {
        let underlying = self.schema.underlying(ty.item);
        for item in items.iter().filter(|&item| !self.plainly_fits(underlying, item)) {
            self.value(ty.item, ty.item, item)?;
        }
        if !ty.bounds.admit(items.len()) {
            return Err((ValueFlawKind::Count { bounds: ty.bounds, actual: items.len() }, value));
        }
        if ty.unique && items.len() > 1 { no_repeats(items) } else { Ok(()) }
    }
}

fn text_width(width: Bounds, value: Value) -> Fit {
    // Escapes only shrink a string, so one that is short as written need not be decoded.
    if width.min == 0 && width.admit(value.span().range().len() - "''".len()) {
        return Ok(());
    }
    within(width, value.text().map_or(0, |text| text.chars().count()), value)
}

fn within(bounds: Bounds, actual: usize, value: Value) -> Fit {
    if bounds.admit(actual) {
        Ok(())
    } else {
        Err((ValueFlawKind::Width { bounds, actual }, value))
    }
}

/// A value as far as equality goes, whatever its spelling.
#[derive(PartialEq, Eq, Hash)]
pub enum Identity<'m> {
    Instance(RecordId),
    Number(u64),
    Text(std::borrow::Cow<'m, str>),
    Typed(String, Box<Self>),
    List(Vec<Self>),
}

impl<'m> Identity<'m> {
    /// `None` for what is unset or unreadable, which equals nothing.
    pub fn of(value: Value<'m>) -> Option<Self> {
        Some(match value.kind() {
            Kind::Reference => Self::Instance(value.reference()?),
            // Adding zero turns -0 into 0.
            Kind::Integer | Kind::Real => Self::Number((value.number()? + 0.0).to_bits()),
            Kind::Text => Self::Text(value.text()?),
            Kind::Enumeration => Self::Text(value.enumeration()?),
            Kind::Binary => Self::Text(value.written().into()),
            Kind::List => Self::List(value.list()?.iter().map(Self::of).collect::<Option<_>>()?),
            Kind::Typed => {
                let (keyword, content) = value.typed()?;
                Self::Typed(keyword.to_ascii_uppercase(), Box::new(Self::of(content)?))
            }
            Kind::Unset | Kind::Derived | Kind::Dangling | Kind::Broken => return None,
        })
    }
}

fn no_repeats(items: List) -> Fit {
    /// Up to this many references are compared pairwise, which is faster than hashing them.
    const FEW: usize = 16;
    let references = || items.iter().map(Value::reference);
    let differs_from_earlier = |(index, id): (usize, Option<RecordId>)| {
        id.is_some() && !references().take(index).any(|earlier| earlier == id)
    };
    if items.len() <= FEW && references().enumerate().all(differs_from_earlier) {
        return Ok(());
    }
    let mut seen = FxHashMap::with_capacity_and_hasher(items.len(), Default::default());
    for item in items.iter() {
        if let Some(first) = Identity::of(item).and_then(|identity| seen.insert(identity, item)) {
            return Err((ValueFlawKind::Repeat { first }, item));
        }
    }
    Ok(())
}
