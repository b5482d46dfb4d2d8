//! What a product is made of: its parts, and what stands in for those that cannot be evaluated.

use ifclint_model::Instance;
use rayon::prelude::*;

use super::body::{Body, Role, Use};
use super::item::{self, Items};
use super::part::{Form, Part};
use super::product::Product;
use super::section::Placed;
use super::{loft, swept};
use crate::Fingerprint;
use crate::definition::Definitions;
use crate::error::{Error, Fallible, invalid};
use crate::mesh::Box3;
use crate::profile::Profiles;
use crate::read::ReadAttributes;

/// All that is known of a product without a mesh.
#[derive(Default)]
pub(super) struct Makeup {
    pub parts: Vec<Part>,
    /// The places, among the products, of the openings that are subtracted from it.
    pub openings: Vec<usize>,
    /// `None` if it has booleans, or a part without measures.
    pub bounds: Option<Box3>,
    pub not_evaluated: Vec<Error>,
}

pub(super) fn has_faces(parts: &[Part]) -> bool {
    parts.iter().any(|part| part.form != Form::NotEvaluated)
}

/// An item without which there is no solid. Drawn lines take nothing from one.
pub(super) fn first_unbuilt<'m>(parts: &[Part], body: &Body<'m>) -> Option<Instance<'m>> {
    let unbuilt = parts.iter().zip(&body.uses).filter(|(part, _)| part.form == Form::NotEvaluated);
    unbuilt.map(|(_, used)| used.item).find(|&item| !item::is_drawing(item))
}

/// Gives a fingerprint of its definition to each part that has nothing better to be known by.
pub struct Definer<'a, 'm> {
    pub profiles: &'a Profiles<'m>,
    pub definitions: &'a mut Definitions<'m>,
}

impl<'m> Definer<'_, 'm> {
    /// One for each product, still without its openings.
    pub(super) fn makeups(&mut self, products: &[Product<'m>], items: &Items) -> Vec<Makeup> {
        let parts = |product: &Product| {
            product.uses().map(|used| items.get(used.item)?.part(&used)).collect()
        };
        let parts: Vec<_> = products.par_iter().map(parts).collect();
        products.iter().zip(parts).map(|(product, parts)| self.makeup(product, parts)).collect()
    }

    fn makeup(&mut self, product: &Product<'m>, parts: Vec<Fallible<Part>>) -> Makeup {
        let mut not_evaluated = Vec::new();
        let parts: Vec<_> = match &product.body {
            Ok(_) => {
                let parts = product.uses().zip(parts).map(|(used, part)| {
                    not_evaluated.extend(reason(&used, &part));
                    self.part(&used, part.ok())
                });
                let mut all = Vec::with_capacity(parts.size_hint().1.unwrap_or_default());
                all.extend(parts);
                all
            }
            Err(error) => {
                not_evaluated.push(error.clone());
                vec![self.stand_in(product)]
            }
        };
        if parts.is_empty() {
            not_evaluated.push(invalid!(product.representation, "{it} has no items"));
        }
        let boxes = parts
            .iter()
            .map(|part| Some(part.measures.filter(|_| part.role == Role::Whole)?.bounds));
        let bounds = boxes.reduce(|all, next| Some(all?.union(next?))).flatten();
        Makeup { parts, openings: Vec::new(), bounds, not_evaluated }
    }

    /// For a use that is in project coordinates, whether or not its item could be `evaluated`.
    pub fn part(&mut self, used: &Use<'m>, evaluated: Option<Part>) -> Part {
        let part = evaluated.unwrap_or_else(|| Part {
            sections: self.sections(used),
            ..Part::new(used.item.entity().name, used.role, Form::NotEvaluated)
        });
        let part = Part { item: Some(used.item.id()), ..part };
        if !matches!(part.form, Form::Defined | Form::NotEvaluated) {
            return part;
        }
        Part { fingerprint: Some(self.fingerprint(used)), frame: Some(used.place), ..part }
    }

    /// A part holds its sections, so where it has any, only their curve is fingerprinted.
    pub fn fingerprint(&mut self, used: &Use<'m>) -> Fingerprint {
        let spine = ["SpineCurve", "Directrix"].iter().find_map(|name| used.item.instance(name));
        let defining = spine.filter(|_| !self.sections(used).is_empty()).unwrap_or(used.item);
        self.definitions.fingerprint(defining)
    }

    /// The sections that can be placed even if the item cannot be built.
    fn sections(&self, used: &Use<'m>) -> Vec<Placed> {
        let positions = used.item.parts("CrossSectionPositions");
        let sections =
            positions.and_then(|positions| loft::sections(used.item, &positions, self.profiles));
        let sections = sections
            .unwrap_or_else(|_| Vec::from_iter(swept::first_section(used.item, self.profiles)));
        let placed = sections.iter().map(|section| section.placed(&used.place));
        placed.filter(|section| section.frame.is_finite()).collect()
    }

    /// Stands in for a body that cannot be placed or unfolded.
    pub fn stand_in(&mut self, product: &Product<'m>) -> Part {
        let placement =
            product.instance.instance("ObjectPlacement").filter(|_| product.place.is_none());
        let defining = placement.into_iter().chain([product.representation]);
        Part {
            frame: Some(product.place.unwrap_or_default()),
            fingerprint: Some(Fingerprint::of_list(
                defining.map(|instance| self.definitions.fingerprint(instance)),
            )),
            ..Part::new(product.representation.entity().name, Role::Whole, Form::NotEvaluated)
        }
    }
}

/// Why a part has no volume, if it has none.
fn reason(used: &Use, part: &Fallible<Part>) -> Option<Error> {
    match part {
        Ok(Part { measures: Some(measures), .. }) if measures.volume.is_none() => {
            Some(invalid!(used.item, "{it} is open: its faces enclose no volume"))
        }
        part => part.as_ref().err().cloned(),
    }
}
