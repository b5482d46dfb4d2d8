//! An element, made of its parts and of what stands in for those that cannot be evaluated.

use ifclint_model::Instance;
use rayon::prelude::*;

use super::body::{Body, Role, Use};
use super::item::{self, Items};
use super::net::Net;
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

/// A product and its body.
pub struct Element<'m> {
    pub instance: Instance<'m>,
    pub parts: Vec<Part>,
    /// The places, among the elements, of the openings that are subtracted from it.
    pub openings: Vec<usize>,
    /// It is a projection, and its parts are among those of its host too.
    pub is_in_host: bool,
    /// The box and the sum of its items' volumes, with its openings left in.
    pub bounds: Option<Box3>,
    pub volume: Option<f64>,
    /// `None` if it was not asked for, or could not be evaluated.
    pub net: Option<Net>,
    /// Of the values that define its body, if its net solid could not be evaluated.
    pub definition: Option<Fingerprint>,
    /// Why any measure is missing.
    pub not_evaluated: Vec<Error>,
}

impl<'m> Element<'m> {
    pub(super) fn has_faces(&self) -> bool {
        self.parts.iter().any(|part| part.form != Form::NotEvaluated)
    }

    /// An item without which there is no solid. Drawn lines take nothing from one.
    pub(super) fn first_unbuilt(&self, body: &Body<'m>) -> Option<Instance<'m>> {
        let uses = self.parts.iter().zip(&body.uses);
        let unbuilt = uses.filter(|(part, _)| part.form == Form::NotEvaluated);
        unbuilt.map(|(_, used)| used.item).find(|&item| !item::is_drawing(item))
    }

    pub(super) fn opening_bodies<'p>(
        &self,
        products: &'p [Product<'m>],
    ) -> Fallible<Vec<(Instance<'m>, &'p Body<'m>)>> {
        let openings = self.openings.iter().map(|&place| &products[place]);
        openings
            .map(|opening| Ok((opening.instance, opening.body.as_ref().map_err(Error::clone)?)))
            .collect()
    }
}

/// Says, by the fingerprint of its definition, which profile or item is to count as not evaluated.
pub type Unevaluated<'a> = &'a dyn Fn(&Fingerprint) -> bool;

/// Gives a fingerprint of its definition to each part that has nothing better to be known by.
pub(super) struct Definer<'a, 'm> {
    pub profiles: &'a Profiles<'m>,
    pub definitions: Definitions<'m>,
    pub unevaluated: Option<Unevaluated<'a>>,
}

impl<'m> Definer<'_, 'm> {
    /// One for each product.
    pub fn elements(&mut self, products: &[Product<'m>], items: &Items) -> Vec<Element<'m>> {
        let parts: Vec<_> = products.par_iter().map(|product| product.parts(items)).collect();
        products.iter().zip(parts).map(|(product, parts)| self.element(product, parts)).collect()
    }

    fn element(&mut self, product: &Product<'m>, parts: Vec<Fallible<Part>>) -> Element<'m> {
        let mut not_evaluated = Vec::new();
        let parts: Vec<_> = match &product.body {
            Ok(body) => {
                let parts = body.uses.iter().zip(parts).map(|(used, part)| {
                    let used = Use { place: body.place * used.place, ..*used };
                    not_evaluated.extend(reason(&used, &part));
                    self.part(&used, part.ok())
                });
                parts.collect()
            }
            Err(error) => {
                not_evaluated.push(error.clone());
                vec![self.stand_in(product)]
            }
        };
        if parts.is_empty() {
            not_evaluated.push(invalid(product.representation, "has no items"));
        }
        let boxes = parts
            .iter()
            .map(|part| Some(part.measures.filter(|_| part.role == Role::Whole)?.bounds));
        Element {
            instance: product.instance,
            bounds: boxes.reduce(|all, next| Some(all?.union(next?))).flatten(),
            volume: Part::volume_of(&parts),
            parts,
            openings: Vec::new(),
            is_in_host: product.is_in_host,
            net: None,
            definition: None,
            not_evaluated,
        }
    }

    fn part(&mut self, used: &Use<'m>, evaluated: Option<Part>) -> Part {
        let item = used.item;
        let part = match evaluated {
            Some(part) if !self.is_unevaluated(used, part.form) => part,
            _ => Part {
                sections: self.sections(used),
                ..Part::new(item.entity().name, used.role, Form::NotEvaluated)
            },
        };
        if !matches!(part.form, Form::Defined | Form::NotEvaluated) {
            return part;
        }
        Part { fingerprint: Some(self.fingerprint(used)), frame: Some(used.place), ..part }
    }

    fn is_unevaluated(&mut self, used: &Use<'m>, form: Form) -> bool {
        self.unevaluated.is_some_and(|unevaluated| {
            matches!(form, Form::HalfSpace | Form::Defined) || unevaluated(&self.fingerprint(used))
        })
    }

    /// A part holds its sections, so where it has any, only their curve is fingerprinted.
    fn fingerprint(&mut self, used: &Use<'m>) -> Fingerprint {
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
    fn stand_in(&mut self, product: &Product<'m>) -> Part {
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
            Some(invalid(used.item, "is open: its faces enclose no volume"))
        }
        part => part.as_ref().err().cloned(),
    }
}
