//! A model's solids, for rules to ask about.
//!
//! A [`Survey`] places every body at once, and makes a mesh only when an answer needs it. It hands
//! out a [`Surveyed`] product, whose `dimensions` are measured in its own axes. `twins` and
//! `clusters` compare many products without trying all pairs.

mod clusters;
mod dimensions;
mod twins;

use std::sync::OnceLock;

use glam::DVec3;
use ifclint_model::{Instance, Model};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

pub use dimensions::Axis;

use super::body::{Body, Role, Unfolder, Version};
use super::element::{Definer, Element};
use super::faceted;
use super::item::{self, Items};
use super::net::{Net, SharedSolid};
use super::part::Part;
use super::product::{Product, products};
use super::shapes::find_openings;
use crate::DEFAULT_PRECISION;
use crate::definition::Definitions;
use crate::error::{Error, Fallible, invalid};
use crate::mesh::Box3;
use crate::profile::Profiles;

type Lazy<T> = OnceLock<Fallible<T>>;

pub struct Survey<'m> {
    items: Items,
    products: Vec<Product<'m>>,
    /// One for each product, as are `solids`.
    elements: Vec<Element<'m>>,
    solids: Vec<Solids>,
    places: FxHashMap<Instance<'m>, usize>,
    /// Before openings, by representation.
    shared: FxHashMap<Instance<'m>, Lazy<SharedSolid>>,
}

#[derive(Default)]
struct Solids {
    gross: Lazy<Net>,
    net: Lazy<Net>,
    turned_box: Lazy<Option<dimensions::TurnedBox>>,
}

/// A product whose body has faces, and whose items can all be built.
#[derive(Clone, Copy)]
pub struct Surveyed<'s, 'm> {
    survey: &'s Survey<'m>,
    element: &'s Element<'m>,
    body: &'s Body<'m>,
    solids: &'s Solids,
}

impl<'m> Survey<'m> {
    pub fn of(model: &'m Model) -> Self {
        let mut definitions = Definitions::new(model);
        let profiles = Profiles::of(model, &mut definitions);
        let products = products(model, Unfolder::new(Version::Current));
        let uses = products.iter().flat_map(Product::uses);
        let items = Items::read(uses, &profiles, Version::Current);
        let mut definer = Definer { profiles: &profiles, definitions, unevaluated: None };
        let mut elements = definer.elements(&products, &items);
        find_openings(&mut elements);
        let bodies = products.iter().filter_map(|product| product.body.as_ref().ok());
        Self {
            shared: bodies.map(|body| (body.representation, Lazy::new())).collect(),
            solids: products.iter().map(|_| Solids::default()).collect(),
            places: products.iter().map(|product| product.instance).zip(0..).collect(),
            items,
            products,
            elements,
        }
    }

    /// `None` if it has no body, or one without faces.
    pub fn get(&self, product: Instance<'m>) -> Fallible<Option<Surveyed<'_, 'm>>> {
        let Some(&place) = self.places.get(&product) else { return Ok(None) };
        let body = self.products[place].body.as_ref().map_err(Error::clone)?;
        let (element, solids) = (&self.elements[place], &self.solids[place]);
        if let Some(item) = element.first_unbuilt(body) {
            self.items.shape(item)?;
            return Err(invalid(item, item::UNMEASURABLE));
        }
        Ok(element.has_faces().then_some(Surveyed { survey: self, element, body, solids }))
    }

    /// Whether the faces of an item enclose a volume and face into it. No body need use the item.
    pub fn is_inside_out(&self, item: Instance) -> Fallible<bool> {
        match self.items.shape(item) {
            Ok(shape) => Ok(shape.is_inside_out()),
            Err(_) => {
                Ok(faceted::shape(item, Version::Current)?.is_some_and(|it| it.is_inside_out()))
            }
        }
    }

    /// Those that have a gross solid, each with its box.
    fn boxed(&self, products: &[Instance<'m>]) -> Vec<(Surveyed<'_, 'm>, Box3)> {
        /// In metres. Beyond this, the arithmetic of an index would overflow.
        const WORLD: Box3 = Box3 { min: DVec3::splat(-1e30), max: DVec3::splat(1e30) };
        let boxed = products.par_iter().filter_map(|&product| {
            let surveyed = self.get(product).ok()??;
            Some((surveyed, surveyed.bounds().ok()?.filter(|&bounds| WORLD.holds(bounds))?))
        });
        boxed.collect()
    }
}

impl<'s, 'm> Surveyed<'s, 'm> {
    pub fn instance(self) -> Instance<'m> {
        self.element.instance
    }

    /// After its booleans, and with its openings left in.
    pub fn gross(self) -> Fallible<&'s Net> {
        let Self { survey, element, body, solids } = self;
        remembered(&solids.gross, || {
            let key = body.representation;
            let cell = survey.shared.get(&key).ok_or_else(|| invalid(key, "was not read"))?;
            let build = || SharedSolid::of(key, body, &element.parts, &[], &survey.items);
            Ok(remembered(cell, build)?.net(&body.place, &element.parts))
        })
    }

    pub fn net(self) -> Fallible<&'s Net> {
        let Self { survey, element, body, solids } = self;
        if element.openings.is_empty() {
            return self.gross();
        }
        remembered(&solids.net, || {
            let openings = element.opening_bodies(&survey.products)?;
            let cut =
                SharedSolid::of(element.instance, body, &element.parts, &openings, &survey.items)?;
            Ok(cut.net(&body.place, &element.parts))
        })
    }

    /// Of its gross solid, in project coordinates. `None` if its booleans leave nothing.
    pub fn bounds(self) -> Fallible<Option<Box3>> {
        self.element.bounds.map_or_else(|| Ok(self.gross()?.bounds), |bounds| Ok(Some(bounds)))
    }

    /// Whether its booleans and openings leave nothing of it.
    pub fn is_cut_away(self) -> Fallible<bool> {
        let Some(bounds) = self.bounds()? else { return Ok(true) };
        // Nearly always the openings lie within the box, which spares the cuts.
        let openings: Option<Vec<_>> = self.opening_boxes().collect();
        let is_covered = openings.is_none_or(|boxes| {
            let reach = boxes.into_iter().reduce(Box3::union);
            reach.is_some_and(|reach| reach.grown(DEFAULT_PRECISION).holds(bounds))
        });
        Ok(is_covered && self.net()?.bounds.is_none())
    }

    /// Whether the gross solids of the two are at most that far apart.
    pub fn comes_within(self, other: Self, distance: f64) -> Fallible<bool> {
        let (Some(own), Some(others)) = (&self.gross()?.surface, &other.gross()?.surface) else {
            return Ok(false);
        };
        // One slab may have thousands of openings, so the smaller mesh is the one to copy.
        let is_larger = own.mesh.vertices.len() >= others.mesh.vertices.len();
        let (own, others) = if is_larger { (own, others) } else { (others, own) };
        let beside = others.mesh_in(&own.place);
        Ok(own.mesh.comes_within(&beside, distance + own.mesh.sag + others.mesh.sag))
    }

    fn opening_boxes(self) -> impl Iterator<Item = Option<Box3>> {
        self.element.openings.iter().map(|&place| self.survey.elements[place].bounds)
    }

    /// The items that it is made of, rather than cut by.
    fn material(self) -> impl Iterator<Item = &'s Part> {
        self.element.parts.iter().filter(|part| part.role != Role::Cut && part.measures.is_some())
    }
}

fn remembered<T>(cell: &Lazy<T>, build: impl FnOnce() -> Fallible<T>) -> Fallible<&T> {
    cell.get_or_init(build).as_ref().map_err(Error::clone)
}
