//! The shapes of an export, each with the product that has it.

use std::iter::successors;

use ifclint_geometry::solid::Net;
use ifclint_golden::{Aspects, Golden, GoldenElement};
use ifclint_model::schema::Release;
use ifclint_model::{Instance, Model};
use rustc_hash::FxHashMap;

use crate::corpus::{ShapeComparison, Task};

pub(super) struct Bodies<'m> {
    pub golden: Golden,
    pub release: Release,
    /// By GlobalId.
    products: FxHashMap<String, Instance<'m>>,
}

impl<'m> Bodies<'m> {
    pub fn of(model: &'m Model, task: &Task) -> Self {
        let golden = match task.comparison {
            ShapeComparison::Profiles => task.golden.like(model, Aspects::NONE),
            ShapeComparison::Solids => task.golden.solids_like(model),
        };
        let products = model.instances_of("IfcProduct").into_iter();
        let products = products.filter_map(|it| Some((it.text("GlobalId")?.into_owned(), it)));
        Self { golden, release: model.release(), products: products.collect() }
    }

    pub fn iter(&self) -> impl Iterator<Item = (&GoldenElement, Instance<'m>)> {
        let elements = self.golden.elements.iter();
        elements.filter_map(|element| Some((element, *self.products.get(&element.global_id)?)))
    }
}

/// The volume that pieces of `summed_volume` count twice, if the tolerance on the surface of their
/// `union` cannot account for it.
pub(super) fn overlap(summed_volume: f64, union: &Net, tolerance: f64) -> Option<f64> {
    let overlap = summed_volume - union.volume?;
    (overlap > union.area * (tolerance + union.sag)).then_some(overlap)
}

/// `IfcWall` for any kind of wall.
pub fn class_of(element: &GoldenElement) -> &str {
    element.entity.trim_end_matches("StandardCase").trim_end_matches("ElementedCase")
}

/// Its class or, in a schema that lacks it, the nearest supertype: IFC2X3 has no `IfcDuctSegment`.
pub(super) fn class_in(release: Release, element: &GoldenElement) -> &str {
    let class = class_of(element);
    let mut schemas = [release].into_iter().chain(Release::ALL).map(Release::schema);
    let known = schemas.find_map(|schema| {
        let line = successors(schema.find_entity(class), |it| Some(schema.entity(it.supertype?)));
        line.map(|entity| entity.name).find(|name| release.schema().find_entity(name).is_some())
    });
    known.unwrap_or(class)
}
