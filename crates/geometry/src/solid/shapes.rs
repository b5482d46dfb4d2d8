//! Every profile of a model, and every product that has a body.

use glam::DAffine3;
use ifclint_model::Model;
use indexmap::IndexMap;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::body::{Unfolder, Version};
use super::element::{Definer, Element, Unevaluated};
use super::item::Items;
use super::net::{Net, SharedSolid};
use super::openings;
use super::part::{Form, Part};
use super::product::{Product, products};
use crate::DEFAULT_PRECISION;
use crate::definition::Definitions;
use crate::profile::Profiles;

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

impl<'m> Shapes<'m> {
    pub fn of(model: &'m Model, detail: Detail) -> Self {
        Self::evaluate(model, detail, None)
    }

    /// As version 1 of the golden has them, which evaluates less.
    pub fn of_first_version(model: &'m Model, unevaluated: Unevaluated) -> Self {
        Self::evaluate(model, Detail::Parts, Some(unevaluated))
    }

    fn evaluate(model: &'m Model, detail: Detail, unevaluated: Option<Unevaluated>) -> Self {
        let mut definitions = Definitions::new(model);
        let mut profiles = Profiles::of(model, &mut definitions);
        if let Some(unevaluated) = unevaluated {
            profiles.mark_unevaluated(&mut definitions, unevaluated);
        }
        let version = if unevaluated.is_some() { Version::First } else { Version::Current };
        let products = products(model, Unfolder::new(version));
        let items = Items::read(products.iter().flat_map(Product::uses), &profiles, version);
        let mut definer = Definer { profiles: &profiles, definitions, unevaluated };
        let mut elements = definer.elements(&products, &items);
        if detail > Detail::Parts {
            find_openings(&mut elements);
            add_nets(&mut elements, &products, &items, detail);
            for (element, product) in
                elements.iter_mut().zip(&products).filter(|(element, _)| element.net.is_none())
            {
                element.definition = Some(definer.definitions.fingerprint(product.representation));
            }
        }
        Self { elements, profiles }
    }
}

/// Only an opening with a body is an element, and so only such a one is subtracted. An opening of
/// a whole cuts those of its parts that it comes near.
pub(super) fn find_openings(elements: &mut [Element]) {
    let places: FxHashMap<_, _> =
        elements.iter().map(|element| element.instance).zip(0..).collect();
    let of = |host| -> Vec<usize> {
        openings::own(host).iter().filter_map(|opening| places.get(opening).copied()).collect()
    };
    let reach = |element: &Element| {
        let is_known = element.parts.iter().all(|part| part.form != Form::NotEvaluated);
        Part::rough_bounds_of(&element.parts).filter(|_| is_known)
    };
    let reaches: Vec<_> = elements.iter().map(reach).collect();
    let mut of_wholes = FxHashMap::default();
    for (place, element) in elements.iter_mut().enumerate() {
        let comes_near = |opening: &usize| match (reaches[place], reaches[*opening]) {
            (Some(own), Some(hole)) => own.grown(-DEFAULT_PRECISION).meets(hole),
            _ => true,
        };
        element.openings = of(element.instance);
        for whole in openings::wholes(element.instance) {
            let inherited = of_wholes.entry(whole).or_insert_with(|| of(whole));
            element
                .openings
                .extend(inherited.iter().copied().filter(|&it| it != place).filter(comes_near));
        }
    }
}

fn add_nets<'m>(
    elements: &mut [Element<'m>],
    products: &[Product<'m>],
    items: &Items,
    detail: Detail,
) {
    // Elements that have one body and no openings share one solid.
    let mut groups = IndexMap::<_, Vec<_>, FxBuildHasher>::default();
    for (element, product) in elements.iter_mut().zip(products) {
        let Ok(body) = &product.body else { continue };
        if element.openings.is_empty() && Part::is_lone_prism(&element.parts) {
            element.net = Net::measured(&element.parts[0]);
        } else if element.has_faces() && element.first_unbuilt(body).is_none() {
            let key =
                if element.openings.is_empty() { body.representation } else { product.instance };
            groups.entry(key.id()).or_default().push((element, body));
        }
    }
    let groups: Vec<_> = groups.into_values().collect();
    groups.into_par_iter().with_max_len(1).for_each(|group| {
        let Some((first, body)) = group.first() else { return };
        let openings = first.opening_bodies(products);
        let shared = openings.and_then(|openings| {
            SharedSolid::of(first.instance, body, &first.parts, &openings, items)
        });
        let shared = shared
            .map(|shared| if detail >= Detail::Corners { shared.with_corners() } else { shared });
        for (element, body) in group {
            match &shared {
                Ok(shared) => element.add_net(shared, &body.place, detail),
                Err(error) => element.not_evaluated.push(error.clone()),
            }
        }
    });
}

impl Element<'_> {
    fn add_net(&mut self, shared: &SharedSolid, place: &DAffine3, detail: Detail) {
        let net = shared.net(place, &self.parts);
        self.net = Some(Net { surface: net.surface.filter(|_| detail == Detail::Meshes), ..net });
        if let Some(gross) = shared.gross(place) {
            (self.bounds, self.volume) = (gross.bounds, gross.volume);
        }
    }
}
