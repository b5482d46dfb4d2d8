//! What rules ask about a model's solids.
//!
//! The store hands out a [`Surveyed`] product, whose `dimensions` are measured in its own axes.
//! `twins` and `clusters` compare many products without trying all pairs. A mesh is made only when
//! an answer needs it.

mod clusters;
mod dimensions;
mod reach;
mod twins;

use glam::DVec3;
use ifclint_model::Instance;
use rayon::prelude::*;

pub use dimensions::Axis;
pub(super) use dimensions::TurnedBox;

use super::body::Role;
use super::makeup::{Makeup, first_unbuilt, has_faces};
use super::net::Net;
use super::part::{Form, Part};
use super::store::Solids;
use super::{faceted, item};
use crate::DEFAULT_PRECISION;
use crate::error::Fallible;
use crate::mesh::Box3;

/// A product whose body has faces, and whose items can all be built.
#[derive(Clone, Copy)]
pub struct Surveyed<'s, 'm> {
    solids: &'s Solids<'m>,
    place: usize,
    makeup: &'s Makeup,
}

impl<'m> Solids<'m> {
    /// `None` if it has no body, or one without faces.
    pub fn get(&self, product: Instance<'m>) -> Fallible<Option<Surveyed<'_, 'm>>> {
        let measured = self.measured();
        let Some(&place) = measured.places.get(&product.id()) else { return Ok(None) };
        let makeup = &measured.makeups[place];
        if let Some(item) = first_unbuilt(&makeup.parts, self.body(place)?) {
            self.items.shape(item)?;
            return Err(item::unmeasurable(item));
        }
        Ok(has_faces(&makeup.parts).then_some(Surveyed { solids: self, place, makeup }))
    }

    /// Whether the faces of an item enclose a volume and face into it. No body need use the item.
    pub fn is_inside_out(&self, item: Instance) -> Fallible<bool> {
        match self.items.shape(item) {
            Ok(shape) => Ok(shape.is_inside_out()),
            Err(_) => Ok(faceted::shape(item)?.is_some_and(|it| it.is_inside_out())),
        }
    }

    /// Each product that has a body, with a box around it before anything is subtracted.
    pub fn rough_boxes(&self) -> impl Iterator<Item = (Instance<'m>, Box3)> {
        let all = self.products.iter().zip(&self.measured().makeups);
        all.filter_map(|(product, it)| Some((product.instance, Part::rough_bounds_of(&it.parts)?)))
    }

    /// A box that is sure to hold a product, even one that cannot be built. It costs no mesh.
    pub(crate) fn outer_box(&self, product: Instance<'m>) -> Option<Box3> {
        let measured = self.measured();
        let parts = &measured.makeups[*measured.places.get(&product.id())?].parts;
        let material = parts.iter().filter(|it| it.role != Role::Cut && it.form != Form::HalfSpace);
        let boxes = material.map(|part| Some(part.measures?.bounds));
        boxes.reduce(|all, next| Some(all?.union(next?)))?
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
        self.solids.products[self.place].instance
    }

    /// After its booleans, and with its openings left in.
    pub fn gross(self) -> Fallible<&'s Net> {
        self.solids.gross(self.place)
    }

    pub fn net(self) -> Fallible<&'s Net> {
        self.solids.net(self.place)
    }

    /// Of its gross solid, in project coordinates. `None` if its booleans leave nothing.
    pub fn bounds(self) -> Fallible<Option<Box3>> {
        self.makeup.bounds.map_or_else(|| Ok(self.gross()?.bounds), |bounds| Ok(Some(bounds)))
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
        self.makeup.openings.iter().map(|&place| self.solids.measured().makeups[place].bounds)
    }

    /// The items that it is made of, rather than cut by.
    fn material(self) -> impl Iterator<Item = &'s Part> {
        self.makeup.parts.iter().filter(|part| part.role != Role::Cut && part.measures.is_some())
    }
}
