//! A listing of every profile of a model, and of every product that has a body.
//!
//! It uses up a store, and drops each mesh once it is measured unless meshes are asked for.

use glam::DAffine3;
use ifclint_model::{Instance, Model};
use indexmap::IndexMap;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::makeup::{Definer, Makeup, first_unbuilt, has_faces};
use super::net::{Net, SharedSolid};
use super::part::Part;
use super::product::{Openings, Product};
use super::store::Solids;
use super::{openings, recipe};
use crate::mesh::Box3;
use crate::profile::Profiles;
use crate::{Definitions, Error, Fingerprint};

/// How much is worked out. Each costs more than the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// No mesh is made that a part does not need for its measures.
    Parts,
    /// The box, area and volume of each net solid.
    Net,
    /// And its corners, unless it is a lone prism.
    Corners,
    /// And its mesh, on the same terms.
    Meshes,
}

pub struct Shapes<'m> {
    pub profiles: Profiles<'m>,
    /// In file order.
    pub elements: Vec<Element<'m>>,
}

/// A product and its body.
pub struct Element<'m> {
    pub instance: Instance<'m>,
    pub parts: Vec<Part>,
    /// How its booleans combine the parts, if it has any.
    pub recipe: Option<Box<Fingerprint>>,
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

impl<'m> Shapes<'m> {
    pub fn of(model: &'m Model, detail: Detail) -> Self {
        Self::known_by(Definitions::new(model), detail)
    }

    /// Of the model of `definitions`, which fingerprint what cannot be evaluated.
    pub fn known_by(definitions: Definitions<'m>, detail: Detail) -> Self {
        Self::of_solids(Solids::known_by(definitions), detail)
    }

    /// Only of the products whose solids depend on one that `is_wanted`, and of their openings.
    pub fn depending_on(
        model: &'m Model,
        detail: Detail,
        is_wanted: impl Fn(Instance) -> bool,
    ) -> Self {
        let mut products = model.instances_of("IfcProduct");
        if model.instances_of("IfcRelProjectsElement").is_empty() {
            let mut kept = FxHashSet::default();
            for &product in &products {
                let hosts = openings::wholes(product).into_iter().chain([product]);
                let group = Vec::from_iter(hosts.flat_map(openings::own).chain([product]));
                if group.iter().any(|&member| is_wanted(member)) {
                    kept.extend(group);
                }
            }
            products.retain(|product| kept.contains(product));
        }
        let solids = Solids::of_products(Definitions::new(model), products, Openings::WithBodies);
        Self::of_solids(solids, detail)
    }

    fn of_solids(mut solids: Solids<'m>, detail: Detail) -> Self {
        let Solids { profiles, definitions, products, items, .. } = &mut solids;
        let mut makeups = Definer { profiles, definitions }.makeups(products, items);
        if detail > Detail::Parts {
            openings::assign(&mut makeups, products);
        }
        let elements = makeups.into_iter().zip(&*products);
        let mut elements: Vec<_> =
            elements.map(|(it, product)| Element::new(product, it)).collect();
        if detail > Detail::Parts {
            add_nets(&mut elements, &solids, detail);
            let all = elements.iter_mut().zip(&solids.products);
            for (element, product) in all.filter(|(element, _)| element.net.is_none()) {
                element.definition = Some(solids.definitions.fingerprint(product.representation));
            }
        }
        Self { elements, profiles: solids.profiles }
    }
}

fn add_nets(elements: &mut [Element], solids: &Solids, detail: Detail) {
    // Elements that have one body and no openings share one solid.
    let mut groups = IndexMap::<_, Vec<_>, FxBuildHasher>::default();
    for (place, element) in elements.iter_mut().enumerate() {
        let Ok(body) = &solids.products[place].body else { continue };
        let (parts, is_uncut) = (&element.parts, element.openings.is_empty());
        if is_uncut && Part::is_lone_prism(parts) {
            element.net = Net::measured(&parts[0]);
        } else if has_faces(parts) && first_unbuilt(parts, body).is_none() {
            let key = if is_uncut { body.representation.id() } else { element.instance.id() };
            groups.entry(key).or_default().push((place, element, body));
        }
    }
    let groups: Vec<_> = groups.into_values().collect();
    groups.into_par_iter().with_max_len(1).for_each(|group| {
        let Some((place, first, _)) = group.first() else { return };
        let shared = solids
            .cut(*place, &first.parts, &first.openings)
            .map(|shared| if detail >= Detail::Corners { shared.with_corners() } else { shared });
        for (_, element, body) in group {
            match &shared {
                Ok(shared) => element.add_net(shared, &body.place, detail),
                Err(error) => element.not_evaluated.push(error.clone()),
            }
        }
    });
}

impl<'m> Element<'m> {
    fn new(
        product: &Product<'m>,
        Makeup { parts, openings, bounds, not_evaluated }: Makeup,
    ) -> Self {
        let Product { instance, is_in_host, .. } = *product;
        let (volume, net, definition) = (Part::volume_of(&parts), None, None);
        Self {
            instance,
            recipe: product
                .body
                .as_ref()
                .ok()
                .and_then(|body| recipe::of(&body.steps, &parts))
                .map(Box::new),
            parts,
            openings,
            is_in_host,
            bounds,
            volume,
            net,
            definition,
            not_evaluated,
        }
    }

    /// With nothing subtracted or measured.
    pub fn of_parts(product: &Product<'m>, parts: Vec<Part>) -> Self {
        Self { recipe: None, ..Self::new(product, Makeup { parts, ..Makeup::default() }) }
    }

    fn add_net(&mut self, shared: &SharedSolid, place: &DAffine3, detail: Detail) {
        let net = shared.net(place, &self.parts);
        self.net = Some(Net { surface: net.surface.filter(|_| detail == Detail::Meshes), ..net });
        if let Some(gross) = shared.gross(place) {
            (self.bounds, self.volume) = (gross.bounds, gross.volume);
        }
    }
}
