//! The products that have a body, placed and unfolded.

use glam::DAffine3;
use ifclint_model::{Instance, Model};

use super::body::{Body, Unfolder, Use};
use super::{projections, representations};
use crate::error::Fallible;
use crate::placement::Placements;

/// A product, as far as it can be placed and unfolded.
pub struct Product<'m> {
    pub instance: Instance<'m>,
    /// That of its body, or where that has several, the definition that lists them.
    pub(super) representation: Instance<'m>,
    pub(super) place: Option<DAffine3>,
    pub(super) body: Fallible<Body<'m>>,
    /// It is a projection, and the body of its host holds its items too.
    pub(super) is_in_host: bool,
}

/// In file order.
pub fn products(model: &Model) -> Vec<Product<'_>> {
    products_with(model, model.instances_of("IfcProduct"), Openings::WithBodies)
}

/// Which openings have a solid, and so cut their hosts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Openings {
    WithBodies,
    AlsoWithReferences,
}

pub(super) fn products_with<'m>(
    model: &'m Model,
    instances: Vec<Instance<'m>>,
    openings: Openings,
) -> Vec<Product<'m>> {
    let (mut placements, mut unfolder) = (Placements::default(), Unfolder::default());
    let products = instances.into_iter().filter_map(|instance| {
        let definition = instance.instance("Representation")?;
        let mut shapes = representations::of_body(definition);
        if shapes.is_empty()
            && openings == Openings::AlsoWithReferences
            && instance.is("IfcOpeningElement")
        {
            shapes = representations::of_reference(definition);
        }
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
    /// The items that its own representations list, in project coordinates and not unfolded.
    /// `None` if its body cannot be placed or unfolded.
    pub fn listed_items(&self) -> Option<Vec<Use<'m>>> {
        let place = self.place.filter(|_| self.body.is_ok())?;
        let shapes = representations::of_body(self.instance.instance("Representation")?);
        let items = shapes.into_iter().filter_map(|shape| shape.instances("Items")).flatten();
        Some(items.map(|item| Use { place, ..Use::whole(item) }).collect())
    }

    /// In project coordinates.
    pub(super) fn uses(&self) -> impl Iterator<Item = Use<'m>> {
        let (uses, place) =
            self.body.as_ref().map(|body| (&body.uses[..], body.place)).unwrap_or_default();
        uses.iter().map(move |used| Use { place: place * used.place, ..*used })
    }
}
