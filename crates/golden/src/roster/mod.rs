//! Which objects a model has and where they are: enough to find them again in its next revision.
//!
//! A [`Roster`] needs no mesh and is small enough to be stored with a baseline. `likeness` pairs the
//! members of two.

mod likeness;

use glam::DVec3;
use ifclint_geometry::solid::{Box3, ModelWithSolids};
use ifclint_model::Instance;
use ifclint_model::content::hash;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

pub use likeness::Likeness;

use crate::data::whole_millimetres;

/// No assembly is nested deeper, and one that holds itself ends here.
const MAX_NESTING: usize = 16;

/// In an order that does not depend on the file's.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Roster(Vec<Member>);

/// An object or a type.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Member {
    pub entity: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// The lowest and the highest corner of its body, or of its parts, in millimetres.
    #[serde(default, rename = "box", skip_serializing_if = "Option::is_none")]
    corners: Option<[i64; 6]>,
    /// A hash of its other texts and enumerations, which tells namesakes apart.
    texts: u32,
    pub global_id: String,
    /// It is a product, and no site, building or storey, of which any model has some.
    #[serde(default, rename = "element", skip_serializing_if = "std::ops::Not::not")]
    is_element: bool,
    /// The GlobalId of what it is a part of.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    whole: Option<String>,
    /// That of what it is cut from, or whose opening it fills.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    host: Option<String>,
    #[serde(default, rename = "type", skip_serializing_if = "Option::is_none")]
    type_object: Option<String>,
}

impl Roster {
    pub fn of(model: &ModelWithSolids) -> Self {
        let boxes = boxes_in(model);
        let objects = model.instances_of("IfcObjectDefinition");
        Self::sorted(objects.par_iter().map(|it| Member::of(*it, boxes.get(it))).collect())
    }

    /// For a model of which nothing else need be found again.
    pub fn of_project(model: &ModelWithSolids) -> Self {
        let projects = model.instances_of("IfcProject").into_iter();
        Self::sorted(projects.map(|project| Member::of(project, None)).collect())
    }

    fn sorted(mut members: Vec<Member>) -> Self {
        members.par_sort_unstable();
        Self(members)
    }

    pub fn members(&self) -> &[Member] {
        &self.0
    }
}

fn is_element(object: Instance) -> bool {
    let is_spatial = object.is("IfcSpatialStructureElement") || object.is("IfcSpatialElement");
    object.is("IfcProduct") && (!is_spatial || object.is("IfcSpace"))
}

/// An assembly without a body has the box of its parts.
fn boxes_in(model: &ModelWithSolids) -> FxHashMap<Instance<'_>, Box3> {
    let bodies = model.solids().rough_boxes();
    let mut boxes = FxHashMap::from_iter(bodies.filter(|(_, it)| it.size().is_finite()));
    let mut assemblies = FxHashMap::default();
    for (part, &bounds) in &boxes {
        let wholes = std::iter::successors(part.data().whole(), |whole| whole.data().whole());
        let wholes = wholes.take(MAX_NESTING).take_while(|&whole| is_element(whole));
        for whole in wholes.filter(|whole| !boxes.contains_key(whole)) {
            let all: &mut Box3 = assemblies.entry(whole).or_insert(bounds);
            *all = all.union(bounds);
        }
    }
    boxes.extend(assemblies);
    boxes
}

impl Member {
    fn of(object: Instance, bounds: Option<&Box3>) -> Self {
        let global_id = |it: Instance| it.text("GlobalId").map(String::from);
        let values = object.entity().attributes.iter().zip(object.values().iter());
        let values = values.filter(|(attribute, _)| attribute.name != "GlobalId");
        let texts = Vec::from_iter(values.filter_map(|(_, it)| it.text().or(it.enumeration())));
        let digest = hash(&Vec::from_iter(texts.iter().map(|text| text.as_bytes())));
        let data = object.data();
        Self {
            entity: object.entity().name.into(),
            name: object.name().unwrap_or_default().into(),
            corners: bounds.map(|it| it.to_array().map(whole_millimetres)),
            texts: u32::from_le_bytes(std::array::from_fn(|at| digest[at])),
            global_id: global_id(object).unwrap_or_default(),
            is_element: is_element(object),
            whole: data.whole().and_then(global_id),
            host: data.host().and_then(global_id),
            type_object: data.type_object().and_then(global_id),
        }
    }

    /// In metres.
    fn bounds(&self) -> Option<Box3> {
        let corners = self.corners?.map(|millimetres| millimetres as f64 / 1e3);
        Some(Box3 { min: DVec3::from_slice(&corners), max: DVec3::from_slice(&corners[3..]) })
    }
}
