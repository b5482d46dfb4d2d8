//! The items of a product's body, each where its mapped items put it.

use glam::DAffine3;
use rustc_hash::FxHashSet;

use super::Role;
use crate::geometry::error::{Fallible, invalid};
use crate::geometry::read::{self, Read};
use crate::model::Instance;

/// Maps of maps can describe more items than any memory holds, so their uses are limited.
const MAX_MAPPED_PER_ELEMENT: usize = 100_000;
const MAX_MAPPED_PER_MODEL: usize = 5_000_000;

/// What stands in for a body that is missing, best first. Old files leave the identifier unset.
const IDENTIFIERS: [&str; 5] = ["Body", "Body-FallBack", "Facetation", "Surface", ""];

pub(super) fn representation(product: Instance<'_>) -> Option<Instance<'_>> {
    let listed = product.instance("Representation")?.list("Representations")?;
    let shapes = listed.iter().filter_map(|it| product.model().resolve(it));
    let ranked = shapes.filter(|it| it.is("IfcShapeRepresentation")).filter_map(|shape| {
        let identifier = shape.text("RepresentationIdentifier").unwrap_or_default();
        let rank = IDENTIFIERS.iter().position(|it| it.eq_ignore_ascii_case(&identifier))?;
        let view = shape.instance("ContextOfItems").and_then(|it| it.enumeration("TargetView"));
        Some(((rank, view.is_some_and(|view| view != "MODEL_VIEW")), shape))
    });
    ranked.min_by_key(|&(rank, _)| rank).map(|(_, shape)| shape)
}

#[derive(Clone, Copy)]
pub(super) struct Use<'m> {
    pub item: Instance<'m>,
    pub place: DAffine3,
    pub role: Role,
}

enum Step<'m> {
    Enter(Use<'m>),
    Leave(Instance<'m>),
}

/// Counts the uses within mapped items over a whole model.
#[derive(Default)]
pub(super) struct Unfolder {
    mapped: usize,
}

impl Unfolder {
    pub fn items<'m>(&mut self, body: Instance<'m>, place: DAffine3) -> Fallible<Vec<Use<'m>>> {
        let limit = MAX_MAPPED_PER_MODEL.min(self.mapped + MAX_MAPPED_PER_ELEMENT);
        let enter = |item, place, role| Step::Enter(Use { item, place, role });
        let items = body.parts("Items")?.into_iter().rev();
        let mut open: Vec<_> = items.map(|item| enter(item, place, Role::Whole)).collect();
        let (mut found, mut within) = (Vec::new(), FxHashSet::default());
        while let Some(step) = open.pop() {
            let this = match step {
                Step::Enter(this) => this,
                Step::Leave(item) => {
                    within.remove(&item);
                    continue;
                }
            };
            // An item that cannot be unfolded is found as it is, and fails again with its reason.
            let Ok(Some(inner)) = contents(this) else {
                found.push(this);
                continue;
            };
            if !within.insert(this.item) {
                return Err(invalid(this.item, "contains itself"));
            }
            self.mapped += inner.len();
            if self.mapped > limit {
                let reason = "unfolds to over 100,000 items, or the model to over 5,000,000";
                return Err(invalid(body, reason));
            }
            open.push(Step::Leave(this.item));
            open.extend(inner.into_iter().rev().map(Step::Enter));
        }
        Ok(found)
    }
}

/// What a mapped item or a subtraction is made of; `None` for any other item.
pub(super) fn contents(this: Use<'_>) -> Fallible<Option<Vec<Use<'_>>>> {
    let item = this.item;
    let is_difference = item.enumeration("Operator").as_deref() == Some("DIFFERENCE");
    Ok(Some(if item.is("IfcMappedItem") {
        let map = item.part("MappingSource")?;
        let origin = read::frame(map.part("MappingOrigin")?)?;
        let place = this.place * read::operator(item.part("MappingTarget")?)? * origin;
        let items = map.part("MappedRepresentation")?.parts("Items")?;
        items.into_iter().map(|item| Use { item, place, ..this }).collect()
    } else if item.is("IfcCsgSolid") {
        vec![Use { item: item.part("TreeRootExpression")?, ..this }]
    } else if is_difference && this.role != Role::Cut {
        vec![
            Use { item: item.part("FirstOperand")?, role: Role::Uncut, ..this },
            Use { item: item.part("SecondOperand")?, role: Role::Cut, ..this },
        ]
    } else {
        return Ok(None);
    }))
}
