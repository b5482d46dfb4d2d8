//! The items of a product's body, each where its mapped items put it, and how they combine.
//!
//! The [`Unfolder`] flattens the tree of mapped items and booleans into a [`Body`]: a list of
//! [`Use`]s, which are its leaves, and a list of [`BodyStep`]s, which is the tree in postfix order.
//! `csg` carries out the steps.

use glam::{DAffine3, DMat3};
use ifclint_model::Instance;
use rustc_hash::FxHashSet;

use crate::error::{Error, Fallible, invalid, lacks};
use crate::mesh::boolean::BooleanOperator;
use crate::read::{self, ReadAttributes};

/// Maps of maps can describe more items than any memory holds, so their uses are limited.
const MAX_MAPPED_PER_ELEMENT: usize = 100_000;
const MAX_MAPPED_PER_MODEL: usize = 5_000_000;
fn too_many_items(instance: Instance) -> Error {
    invalid!(instance, "{it} unfolds to over 100,000 items, or the model to over 5,000,000")
}

/// What a part does for its body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    Whole,
    /// An operand of a boolean that is not subtracted.
    Uncut,
    /// It is subtracted, or goes into what is.
    Cut,
}

impl Role {
    pub const ALL: [Self; 3] = [Self::Whole, Self::Uncut, Self::Cut];

    pub fn name(self) -> &'static str {
        match self {
            Self::Whole => "part",
            Self::Uncut => "uncut",
            Self::Cut => "cut",
        }
    }
}

/// One occurrence of an item in a body. Through mapped items, an item may have many.
#[derive(Clone, Copy)]
pub struct Use<'m> {
    pub item: Instance<'m>,
    /// Within a body, it is in the body's coordinates.
    pub place: DAffine3,
    pub role: Role,
}

/// A body is worked out on a stack, and its items are what is left there.
#[derive(Clone, Copy)]
pub(super) enum BodyStep<'m> {
    /// Takes the next use.
    Take,
    /// Combines the last two.
    Combine(BooleanOperator, Instance<'m>),
}

#[derive(Clone)]
pub(super) struct Body<'m> {
    /// All bodies that have the same one share a solid. Where the product only maps one
    /// representation, it is that one, and where it has several, the definition that lists them.
    /// With projections, it is the product itself.
    pub representation: Instance<'m>,
    /// From the body's coordinates to the project's. It keeps all lengths.
    pub place: DAffine3,
    pub uses: Vec<Use<'m>>,
    pub steps: Vec<BodyStep<'m>>,
}

impl<'m> Body<'m> {
    /// Takes in the items of another, which stay where they are in the project.
    pub fn add(&mut self, other: &Self) {
        let into = self.place.inverse() * other.place;
        self.uses.extend(other.uses.iter().map(|used| Use { place: into * used.place, ..*used }));
        self.steps.extend(&other.steps);
    }

    /// `by` is what a fault is blamed on.
    pub fn subtract(&mut self, mut other: Self, by: Instance<'m>) {
        if !self.uses.is_empty() && !other.uses.is_empty() {
            self.make_operand(Role::Uncut, by);
            other.make_operand(Role::Cut, by);
            self.add(&other);
            self.steps.push(BodyStep::Combine(BooleanOperator::Difference, by));
        }
    }

    /// Joins its items into one.
    fn make_operand(&mut self, role: Role, by: Instance<'m>) {
        // Each step that takes no use leaves one item fewer.
        let items = (2 * self.uses.len()).saturating_sub(self.steps.len());
        self.steps.extend((1..items).map(|_| BodyStep::Combine(BooleanOperator::Union, by)));
        self.uses.iter_mut().for_each(|used| used.role = used.role.max(role));
    }
}

/// What is still to be done while a body is unfolded. An item is left after all that is in it.
enum UnfoldTask<'m> {
    Enter(Use<'m>),
    Leave(Instance<'m>, Option<BooleanOperator>),
}

/// Counts the uses within mapped items over a whole model.
#[derive(Default)]
pub(super) struct Unfolder {
    mapped: usize,
}

impl Unfolder {
    /// Counts a body that is copied into another.
    pub fn count(&mut self, body: &Body) -> Fallible<()> {
        self.mapped += 1 + body.uses.len();
        if self.mapped > MAX_MAPPED_PER_MODEL {
            return Err(too_many_items(body.representation));
        }
        Ok(())
    }

    /// Of all `shapes` together. `representation` is the only one, or else what lists them.
    pub fn body<'m>(
        &mut self,
        representation: Instance<'m>,
        shapes: &[Instance<'m>],
        place: DAffine3,
    ) -> Fallible<Body<'m>> {
        let (representation, place) = peeled(representation, place);
        let items = match shapes {
            [_] => vec![representation.parts("Items")?],
            _ => shapes.iter().map(|shape| shape.parts("Items")).collect::<Fallible<_>>()?,
        };
        let limit = MAX_MAPPED_PER_MODEL.min(self.mapped + MAX_MAPPED_PER_ELEMENT);
        let whole = |item| UnfoldTask::Enter(Use::whole(item));
        let mut open: Vec<_> = items.into_iter().flatten().rev().map(whole).collect();
        let mut body = Body { representation, place, uses: Vec::new(), steps: Vec::new() };
        let mut within = FxHashSet::default();
        while let Some(visit) = open.pop() {
            let this = match visit {
                UnfoldTask::Enter(this) => this,
                UnfoldTask::Leave(item, operator) => {
                    within.remove(&item);
                    body.steps.extend(operator.map(|operator| BodyStep::Combine(operator, item)));
                    continue;
                }
            };
            // The schema lets no mapped item be an operand.
            let is_allowed = |_: &_| this.role == Role::Whole || !this.item.is("IfcMappedItem");
            // An item that cannot be unfolded is taken as it is, and fails again with its reason.
            let Some((operator, inner)) = this.contents().ok().flatten().filter(is_allowed) else {
                body.uses.push(this);
                body.steps.push(BodyStep::Take);
                continue;
            };
            if !within.insert(this.item) {
                return Err(invalid!(this.item, "{it} contains itself"));
            }
            self.mapped += inner.len();
            if self.mapped > limit {
                return Err(too_many_items(representation));
            }
            open.push(UnfoldTask::Leave(this.item, operator));
            open.extend(inner.into_iter().rev().map(UnfoldTask::Enter));
        }
        // Most bodies have one item, where a list that has grown has room for four.
        body.uses.shrink_to_fit();
        body.steps.shrink_to_fit();
        Ok(body)
    }
}

/// Looks through a representation that is one mapped item which keeps all lengths.
fn peeled(representation: Instance<'_>, place: DAffine3) -> (Instance<'_>, DAffine3) {
    let is_rigid = |axes: DMat3| (axes * axes.transpose()).abs_diff_eq(DMat3::IDENTITY, 1e-12);
    match representation.instances("Items").as_deref() {
        Some(&[item]) if item.is("IfcMappedItem") => match read::mapping(item) {
            Ok((inner, by)) if is_rigid(by.matrix3) && inner.parts("Items").is_ok() => {
                (inner, place * by)
            }
            _ => (representation, place),
        },
        _ => (representation, place),
    }
}

impl<'m> Use<'m> {
    /// An item of a representation, where it is defined.
    pub fn whole(item: Instance<'m>) -> Self {
        Self { item, place: DAffine3::IDENTITY, role: Role::Whole }
    }

    /// What a mapped item or a boolean is made of; `None` for any other item.
    pub fn contents(self) -> Fallible<Option<(Option<BooleanOperator>, Vec<Self>)>> {
        let item = self.item;
        Ok(Some(match item.entity().name {
            "IfcMappedItem" => {
                let (inner, by) = read::mapping(item)?;
                let used = |item| Use { item, place: self.place * by, ..self };
                (None, inner.parts("Items")?.into_iter().map(used).collect())
            }
            "IfcCsgSolid" => (None, vec![Use { item: item.part("TreeRootExpression")?, ..self }]),
            "IfcBooleanResult" | "IfcBooleanClippingResult" => {
                let kept = self.role.max(Role::Uncut);
                let (operator, second) = match item.enumeration("Operator").as_deref() {
                    Some("UNION") => (BooleanOperator::Union, kept),
                    Some("INTERSECTION") => (BooleanOperator::Intersection, kept),
                    Some("DIFFERENCE") => (BooleanOperator::Difference, Role::Cut),
                    _ => return Err(lacks(item, "Operator")),
                };
                let operand = |name, role| Ok(Use { item: item.part(name)?, role, ..self });
                (
                    Some(operator),
                    vec![operand("FirstOperand", kept)?, operand("SecondOperand", second)?],
                )
            }
            _ => return Ok(None),
        }))
    }
}
