//! How the products of a model look: coarse meshes for pictures, never for measures.
//!
//! A picture is wanted most of what is faulty, so nothing here fails. A block stands in for an
//! extrusion that cannot be built, another such item is left out, and a cut that fails is not made.

use std::sync::Arc;

use glam::{DAffine3, DVec2, DVec3};
use ifclint_model::{Instance, Model};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::body::{Body, Role};
use super::csg::{self, Budget, Solid};
use super::item::Items;
use super::lump::MAX_TRIANGLES;
use super::openings;
use super::product::Product;
use crate::error::Fallible;
use crate::mesh::{Box3, Fineness, Mesh};
use crate::placement::Placements;
use crate::read::{self, ReadAttributes};
use crate::{DEFAULT_PRECISION, Sketch};

/// A product that has a body and a place.
pub struct Look {
    /// Others may share it. `None` if no face of the body can be built.
    pub mesh: Option<Arc<Mesh>>,
    /// From the mesh's coordinates to the project's.
    pub place: DAffine3,
    /// In the mesh, a block stands for an item.
    pub has_stand_in: bool,
    /// It is a projection, which the mesh of its host shows too.
    pub is_in_host: bool,
}

/// One for each product, unless it has no place.
pub(super) fn of(products: &[Product], items: &Items) -> Vec<Option<Look>> {
    let bodies: FxHashMap<_, _> = products
        .iter()
        .filter_map(|product| Some((product.instance, product.body.as_ref().ok()?)))
        .collect();
    let distinct: FxHashMap<_, _> =
        bodies.values().map(|&body| (body.representation, body)).collect();
    let uncut = distinct.into_par_iter().map(|(key, body)| (key, Uncut::of(body, items)));
    let mesher = Mesher { uncut: uncut.collect(), bodies, items };
    products.par_iter().with_max_len(8).map(|product| mesher.look(product)).collect()
}

/// Each storey with the height of its placement in the project, from the lowest up.
pub fn storey_heights(model: &Model) -> Vec<(Instance<'_>, f64)> {
    let mut placements = Placements::default();
    let storeys = model.instances_of("IfcBuildingStorey").into_iter();
    let mut heights: Vec<_> = storeys
        .filter_map(|storey| Some((storey, placements.of_product(storey).ok()?.translation.z)))
        .filter(|(_, height)| height.is_finite())
        .collect();
    heights.sort_by(|(_, height), (_, other)| height.total_cmp(other));
    heights
}

struct Mesher<'a, 'm> {
    /// By product.
    bodies: FxHashMap<Instance<'m>, &'a Body<'m>>,
    /// By representation.
    uncut: FxHashMap<Instance<'m>, Uncut>,
    items: &'a Items,
}

impl<'m> Mesher<'_, 'm> {
    fn look(&self, product: &Product<'m>) -> Option<Look> {
        let Product { instance, is_in_host, .. } = *product;
        let body = product.body.as_ref().ok();
        let drawable = body.and_then(|body| Some((body, self.uncut.get(&body.representation)?)));
        let Some((body, uncut)) = drawable.filter(|(_, uncut)| !uncut.mesh.triangles.is_empty())
        else {
            return Some(Look {
                mesh: None,
                place: product.place?,
                has_stand_in: false,
                is_in_host,
            });
        };
        let holes = self.holes(instance, body);
        let cut = if holes.is_empty() { None } else { self.cut(instance, body, &holes).ok() };
        let cut = cut.filter(|mesh| !mesh.triangles.is_empty());
        let mesh = Some(cut.map_or_else(|| uncut.mesh.clone(), Arc::new));
        Some(Look { mesh, place: body.place, has_stand_in: uncut.has_stand_in, is_in_host })
    }

    /// The bodies of its openings, and of those of its wholes, that reach into it.
    fn holes(&self, host: Instance<'m>, body: &Body<'m>) -> Vec<&Body<'m>> {
        let hosts = [host].into_iter().chain(openings::wholes(host));
        let openings = hosts.flat_map(openings::own).filter(|&opening| opening != host);
        let mut holes: Vec<_> =
            openings.filter_map(|opening| self.bodies.get(&opening).copied()).collect();
        if !holes.is_empty() {
            let reach = self.bounds(body).map(|own| own.grown(-DEFAULT_PRECISION));
            holes.retain(|hole| reach.zip(self.bounds(hole)).is_some_and(|(a, b)| a.meets(b)));
        }
        holes
    }

    fn bounds(&self, body: &Body<'m>) -> Option<Box3> {
        let vertices = &self.uncut.get(&body.representation)?.mesh.vertices;
        Box3::around(vertices.iter().map(|&vertex| body.place.transform_point3(vertex)))
    }

    /// Items are cut one by one, since a picture does not need them joined.
    fn cut(&self, host: Instance, body: &Body, holes: &[&Body]) -> Fallible<Mesh> {
        let mut budget = Budget::default();
        let mut items_of = |other: &Body, into: DAffine3| {
            csg::items(other, &into, self.items, Fineness::Coarse, &mut budget)
        };
        let own = items_of(body, DAffine3::IDENTITY)?;
        let mut cutters = Vec::new();
        for hole in holes {
            cutters.extend(items_of(hole, body.place.inverse() * hole.place).unwrap_or_default());
        }
        let cutters = Solid::of_items(cutters);
        let meshes = own.into_iter().map(|mut item| {
            item.subtract(cutters.clone(), host)?;
            Ok(item.resolved(host)?.into_mesh())
        });
        meshes.collect::<Fallible<Vec<_>>>().map(Mesh::gathered)
    }
}

/// A body with its openings left in.
struct Uncut {
    mesh: Arc<Mesh>,
    has_stand_in: bool,
}

impl Uncut {
    fn of(body: &Body, items: &Items) -> Self {
        let budget = &mut Budget::default();
        match csg::items(body, &DAffine3::IDENTITY, items, Fineness::Coarse, budget) {
            Ok(all) => Self { mesh: Solid::of_items(all).into_mesh().into(), has_stand_in: false },
            Err(_) => Self::without_booleans(body, items),
        }
    }

    fn without_booleans(body: &Body, items: &Items) -> Self {
        let (mut mesh, mut has_stand_in) = (Mesh::default(), false);
        for used in body.uses.iter().filter(|used| used.role != Role::Cut) {
            let lumps = items.shape(used.item).ok().and_then(|shape| shape.lumps(Fineness::Coarse));
            if let Some(lumps) = lumps {
                lumps.into_iter().for_each(|lump| mesh.append(&lump.mesh.placed(&used.place)));
            } else if let Ok(block) = block_for_extrusion(used.item) {
                mesh.append(&block.placed(&used.place));
                has_stand_in = true;
            }
            if mesh.triangles.len() > MAX_TRIANGLES {
                break;
            }
        }
        Self { mesh: mesh.into(), has_stand_in }
    }
}

/// Around the profile as it is declared, or a thin bar where even that gives no outline.
fn block_for_extrusion(item: Instance) -> Fallible<Mesh> {
    /// In metres.
    const BAR: [DVec2; 2] = [DVec2::splat(-0.05), DVec2::splat(0.05)];
    let by = read::direction(item.part("ExtrudedDirection")?)? * item.metres("Depth")?;
    let sketch = item.part("SweptArea").and_then(Sketch::of).ok();
    let [low, high] = sketch.and_then(|sketch| sketch.outline.bounds()).unwrap_or(BAR);
    let block = Mesh::block(Box3 { min: low.extend(0.0), max: high.extend(1.0) });
    let along = DAffine3::from_cols(DVec3::X, DVec3::Y, by, DVec3::ZERO);
    Ok(block.placed(&(read::position(item)? * along)))
}
