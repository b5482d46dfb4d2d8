//! The products that have a body, placed and unfolded.

use glam::DAffine3;

use super::body::{self, Body, Unfolder, Use};
use super::item::{self, Items};
use super::part::Part;
use crate::geometry::error::{Fallible, invalid};
use crate::geometry::placement::Placements;
use crate::model::{Instance, Model};

/// A product, as far as it can be placed and unfolded.
pub(super) struct Product<'m> {
    pub instance: Instance<'m>,
    pub representation: Instance<'m>,
    pub place: Option<DAffine3>,
    pub body: Fallible<Body<'m>>,
}

pub(super) fn products(model: &Model, mut unfolder: Unfolder) -> Vec<Product<'_>> {
    let mut placements = Placements::default();
    let products = model.instances_of("IfcProduct").into_iter().filter_map(|instance| {
        let (representation, place) =
            (body::representation(instance)?, placements.of_product(instance));
        let body = place.clone().and_then(|place| unfolder.body(representation, place));
        Some(Product { instance, representation, place: place.ok(), body })
    });
    products.collect()
}

impl<'m> Product<'m> {
    pub fn uses(&self) -> impl Iterator<Item = &Use<'m>> {
        self.body.iter().flat_map(|body| &body.uses)
    }

    pub fn parts(&self, items: &Items) -> Vec<Fallible<Part>> {
        let Ok(body) = &self.body else { return Vec::new() };
        let part = |&Use { item, place, role }: &Use| {
            let part = items.shape(item)?.part(item.entity().name, role, &(body.place * place));
            part.ok_or_else(|| invalid(item, item::UNMEASURABLE))
        };
        body.uses.iter().map(part).collect()
    }
}
