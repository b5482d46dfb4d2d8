//! The products that have a body, placed and unfolded.

use glam::DAffine3;
use ifclint_model::{Instance, Model};

use super::body::{Body, Unfolder, Use};
use super::item::{self, Items};
use super::part::Part;
use super::{projections, representations};
use crate::error::{Fallible, invalid};
use crate::placement::Placements;

/// A product, as far as it can be placed and unfolded.
pub(super) struct Product<'m> {
    pub instance: Instance<'m>,
    /// That of its body, or where that has several, the definition that lists them.
    pub representation: Instance<'m>,
    pub place: Option<DAffine3>,
    pub body: Fallible<Body<'m>>,
    /// It is a projection, and the body of its host holds its items too.
    pub is_in_host: bool,
}

pub(super) fn products(model: &Model, mut unfolder: Unfolder) -> Vec<Product<'_>> {
    let mut placements = Placements::default();
    let products = model.instances_of("IfcProduct").into_iter().filter_map(|instance| {
        let definition = instance.instance("Representation")?;
        let shapes = representations::of_body(definition);
        let representation = if shapes.len() > 1 { definition } else { *shapes.first()? };
        let place = placements.of_product(instance);
        let body = place.clone().and_then(|place| unfolder.body(representation, &shapes, place));
        Some(Product { instance, representation, place: place.ok(), body, is_in_host: false })
    });
    let mut products: Vec<_> = products.collect();
    if !model.instances_of("IfcRelProjectsElement").is_empty() {
        projections::add_to_hosts(&mut products, &mut unfolder);
    }
    products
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
