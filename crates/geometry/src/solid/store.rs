//! The one store of a model's solids.
//!
//! [`Solids`] reads the profiles, products and items once. From those it works out the rest when it
//! is first asked for, and remembers it: what all products are made of, the gross and the net solid
//! of each, and how all look. [`ModelWithSolids`] keeps a store with its model, so that the rules
//! and each writer of a report share it.

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashMap;

use super::body::Body;
use super::item::Items;
use super::looks::{self, Look};
use super::makeup::{Definer, Makeup};
use super::net::{Net, SharedSolid};
use super::openings;
use super::part::Part;
use super::product::{Openings, Product, products_with};
use super::survey::TurnedBox;
use crate::definition::Definitions;
use crate::error::{Error, Fallible, invalid};
use crate::profile::Profiles;

/// A model, which it dereferences to, and its solids, which are read when they are first asked for.
pub struct ModelWithSolids {
    model: Arc<Model>,
    openings: Openings,
    solids: OnceLock<OwnedSolids>,
}

self_cell::self_cell! {
    struct OwnedSolids {
        owner: Arc<Model>,
        #[covariant]
        dependent: Solids,
    }
}

impl ModelWithSolids {
    pub fn solids(&self) -> &Solids<'_> {
        let read = || {
            OwnedSolids::new(self.model.clone(), |model| {
                Solids::read(Definitions::new(model), self.openings)
            })
        };
        shared_work(&self.solids, read).borrow_dependent()
    }

    /// The same model, in which the `Reference` shape of an opening counts as its body. That shows
    /// whether its host was really cut already.
    pub fn with_reference_openings(&self) -> Self {
        let openings = Openings::AlsoWithReferences;
        Self { model: self.model.clone(), openings, solids: OnceLock::new() }
    }

    pub fn has_read_solids(&self) -> bool {
        self.solids.get().is_some()
    }

    /// Frees the parts and the gross and net solids, which no picture needs.
    pub fn forget_measures(&mut self) {
        if let Some(solids) = self.solids.get_mut() {
            solids.with_dependent_mut(|_, solids| solids.measured = OnceLock::new());
        }
    }
}

impl From<Model> for ModelWithSolids {
    fn from(model: Model) -> Self {
        Self { model: Arc::new(model), openings: Openings::WithBodies, solids: OnceLock::new() }
    }
}

impl Deref for ModelWithSolids {
    type Target = Model;

    fn deref(&self) -> &Model {
        &self.model
    }
}

/// What is remembered holds no instance, so that a store can be lent for any shorter lifetime.
pub struct Solids<'m> {
    pub(super) profiles: Profiles<'m>,
    /// As they were after the profiles.
    pub(super) definitions: Definitions<'m>,
    /// In file order.
    pub(super) products: Vec<Product<'m>>,
    pub(super) items: Items,
    measured: OnceLock<Measured>,
    /// One for each product.
    looks: OnceLock<Vec<Option<Look>>>,
}

/// What measures come from. Each list has one entry for each product.
pub(super) struct Measured {
    pub makeups: Vec<Makeup>,
    pub meshed: Vec<Meshed>,
    /// Where each product is in the lists.
    pub places: FxHashMap<RecordId, usize>,
    /// Before openings, by representation.
    shared: FxHashMap<RecordId, Lazy<SharedSolid>>,
}

#[derive(Default)]
pub(super) struct Meshed {
    gross: Lazy<Net>,
    net: Lazy<Net>,
    pub turned_box: Lazy<Option<TurnedBox>>,
}

/// Most are never filled, and should take little room until they are.
type Lazy<T> = OnceLock<Fallible<Box<T>>>;

impl<'m> Solids<'m> {
    pub fn of(model: &'m Model) -> Self {
        Self::known_by(Definitions::new(model))
    }

    pub(super) fn known_by(definitions: Definitions<'m>) -> Self {
        Self::read(definitions, Openings::WithBodies)
    }

    fn read(definitions: Definitions<'m>, openings: Openings) -> Self {
        let products = definitions.model.instances_of("IfcProduct");
        Self::of_products(definitions, products, openings)
    }

    pub(super) fn of_products(
        mut definitions: Definitions<'m>,
        products: Vec<Instance<'m>>,
        openings: Openings,
    ) -> Self {
        let model = definitions.model;
        let profiles = Profiles::of(model, &mut definitions);
        let products = products_with(model, products, openings);
        let items = Items::read(products.iter().flat_map(Product::uses), &profiles);
        let (measured, looks) = Default::default();
        Self { profiles, definitions, products, items, measured, looks }
    }

    /// Each product that has a place, in file order. A picture shows them all, so all are meshed.
    pub fn looks(&self) -> impl Iterator<Item = (Instance<'m>, &Look)> {
        let looks = shared_work(&self.looks, || looks::of(&self.products, &self.items));
        let looks = self.products.iter().zip(looks);
        looks.filter_map(|(product, look)| Some((product.instance, look.as_ref()?)))
    }

    /// Works out the parts now, on all threads. Threads that all asked at once would each do so.
    pub fn with_parts(&self) -> &Self {
        self.measured();
        self
    }

    pub(super) fn measured(&self) -> &Measured {
        shared_work(&self.measured, || {
            let definitions = &mut self.definitions.clone();
            let mut definer = Definer { profiles: &self.profiles, definitions };
            let mut makeups = definer.makeups(&self.products, &self.items);
            openings::assign(&mut makeups, &self.products);
            let bodies = self.products.iter().filter_map(|product| product.body.as_ref().ok());
            Measured {
                makeups,
                meshed: self.products.iter().map(|_| Meshed::default()).collect(),
                places: self.products.iter().map(|it| it.instance.id()).zip(0..).collect(),
                shared: bodies.map(|body| (body.representation.id(), Lazy::new())).collect(),
            }
        })
    }

    pub(super) fn body(&self, place: usize) -> Fallible<&Body<'m>> {
        self.products[place].body.as_ref().map_err(Error::clone)
    }

    /// After its booleans, and with its openings left in.
    pub(super) fn gross(&self, place: usize) -> Fallible<&Net> {
        let Measured { makeups, meshed, shared, .. } = self.measured();
        remembered(&meshed[place].gross, || {
            let (body, parts) = (self.body(place)?, &makeups[place].parts);
            let key = body.representation;
            let cell = shared.get(&key.id()).ok_or_else(|| invalid!(key, "{it} was not read"))?;
            let build =
                || SharedSolid::of(key, body, parts, &[], &self.items).map(SharedSolid::net_alone);
            Ok(remembered(cell, build)?.net(&body.place, parts))
        })
    }

    pub(super) fn net(&self, place: usize) -> Fallible<&Net> {
        let Measured { makeups, meshed, .. } = self.measured();
        let makeup = &makeups[place];
        if makeup.openings.is_empty() {
            return self.gross(place);
        }
        remembered(&meshed[place].net, || {
            let cut = self.cut(place, &makeup.parts, &makeup.openings)?;
            Ok(cut.net(&self.body(place)?.place, &makeup.parts))
        })
    }

    /// The body of a product less those of its openings. It is not remembered.
    pub(super) fn cut(
        &self,
        place: usize,
        parts: &[Part],
        openings: &[usize],
    ) -> Fallible<SharedSolid> {
        let openings = openings.iter().map(|&it| Ok((self.products[it].instance, self.body(it)?)));
        let openings = openings.collect::<Fallible<Vec<_>>>()?;
        let product = self.products[place].instance;
        SharedSolid::of(product, self.body(place)?, parts, &openings, &self.items)
    }
}

pub(super) fn remembered<T>(cell: &Lazy<T>, build: impl FnOnce() -> Fallible<T>) -> Fallible<&T> {
    cell.get_or_init(|| build().map(Box::new)).as_deref().map_err(Error::clone)
}

/// For work on all threads. The cell is not locked meanwhile: a thread that waits for the others
/// takes up another job, which might ask for the same cell and never get it.
fn shared_work<T>(cell: &OnceLock<T>, build: impl FnOnce() -> T) -> &T {
    cell.get().unwrap_or_else(|| {
        let built = build();
        cell.get_or_init(|| built)
    })
}
