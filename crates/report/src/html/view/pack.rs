//! A scene as `assets/view/scene.js` reads it: JSON, deflated, in Base64.
//!
//! Lengths are counted from the middle of the scene, since WebGL has only single precision.
//!
//! [`within`] makes ever smaller plans until one fits. For each, a [`ScenePacker`] fills a
//! [`PackedScene`].

use std::io;
use std::sync::Arc;

use glam::{DAffine3, DVec3, I64Vec3};
use ifclint_geometry::Mesh;
use ifclint_geometry::solid::Box3;
use ifclint_model::words::{self, printable};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::Serialize;

use super::plan::{DetailPlan, Treatment};
use crate::deflated::deflated;
use crate::scene::{Actor, ActorIdentity, Highlight, Presence, Scene};

/// Few scenes take fewer bytes than this for a triangle.
const MIN_BYTES_PER_TRIANGLE: usize = 2;
/// In characters.
const MAX_NAME: usize = 200;
/// Positions are rounded to a tenth of a millimetre.
const STEPS_PER_METRE: f64 = 1e4;
/// The numbers of a matrix are rounded more finely, since they are multiplied by lengths.
const MATRIX_STEPS: f64 = 1e6;
/// In metres. A mesh whose box has a shorter diagonal is put on the fine grid.
const SMALL_MESH: f64 = 3.0;
const FINE_CELLS_PER_METRE: u32 = 10_000;
const COARSE_CELLS_PER_METRE: u32 = 2000;

/// `None` if not even a few boxes fit into `room` bytes.
pub(super) fn within(
    room: usize,
    scene: &Scene,
    highlights: &[(usize, Highlight)],
) -> io::Result<Option<String>> {
    let mut allowance = room / MIN_BYTES_PER_TRIANGLE;
    loop {
        let plan = DetailPlan::of(scene, highlights, allowance);
        if plan.cost == 0 {
            return Ok(None);
        }
        let json = serde_json::to_vec(&PackedScene::of(scene, highlights, &plan))?;
        let packed = deflated(|out| out.write_all(&json))?;
        if packed.len() <= room {
            return Ok(Some(packed));
        }
        // Tries again with fewer triangles, aiming a tenth below the room.
        allowance = (0.9 * plan.cost as f64 * room as f64 / packed.len() as f64) as usize;
    }
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct PackedScene {
    texts: IndexSet<String, FxBuildHasher>,
    shapes: IndexSet<GridMesh, FxBuildHasher>,
    actors: Vec<ActorRow>,
    /// That of each actor, in the scene of a delivery.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    files: Vec<usize>,
    highlights: Vec<HighlightRow>,
    storeys: Vec<(usize, f32)>,
    core: [[f32; 3]; 2],
    /// The height of the scene's middle, in project coordinates.
    base: f64,
    boxed: usize,
    left_out: usize,
}

/// The texts of entity, name, GlobalId and storey.
type IdentityRow = [usize; 4];
/// Its identity; whether it is context; whether it is a stand-in; its shape, or none for a unit
/// cube; its matrix; and its wholes.
type ActorRow = (IdentityRow, bool, bool, Option<usize>, [f32; 12], Vec<IdentityRow>);
/// Key, actors, markers and pairs.
type HighlightRow = (usize, Vec<(usize, &'static str)>, Vec<MarkerRow>, Vec<Vec<usize>>);
type MarkerRow = (usize, Vec<[f32; 3]>);

/// A mesh on a grid that starts at the corner of its box, so that equal meshes are equal shapes.
/// Each number is the step from the one before, which deflates better.
#[derive(PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "camelCase")]
struct GridMesh {
    cells_per_metre: u32,
    vertices: Vec<i64>,
    corners: Vec<i64>,
}

impl GridMesh {
    /// Vertices in one cell become one, so that the view can tell which faces meet.
    fn of(mesh: &Mesh, bounds: Box3) -> Self {
        let is_small = bounds.size().length() < SMALL_MESH;
        let cells_per_metre = if is_small { FINE_CELLS_PER_METRE } else { COARSE_CELLS_PER_METRE };
        let mut cells = IndexSet::<I64Vec3, FxBuildHasher>::default();
        let mut places = vec![None; mesh.vertices.len()];
        let (mut corners, mut last) = (Vec::new(), 0);
        for &corner in mesh.triangles.as_flattened() {
            let place = *places[corner as usize].get_or_insert_with(|| {
                let offset = mesh.vertices[corner as usize] - bounds.min;
                cells.insert_full((offset * f64::from(cells_per_metre)).round().as_i64vec3()).0
            });
            corners.push(place as i64 - std::mem::replace(&mut last, place as i64));
        }
        let before = [I64Vec3::ZERO].into_iter().chain(cells.iter().copied());
        let steps = cells.iter().zip(before).map(|(cell, before)| cell.saturating_sub(before));
        Self { cells_per_metre, vertices: steps.flat_map(|it| it.to_array()).collect(), corners }
    }
}

impl PackedScene {
    fn of(scene: &Scene, highlights: &[(usize, Highlight)], plan: &DetailPlan) -> Self {
        let core = scene.core.unwrap_or(Box3::at(DVec3::ZERO));
        let middle = core.centre().round();
        let point =
            |point: DVec3| (point - middle).to_array().map(|it| rounded(it, STEPS_PER_METRE));
        let mut packer = ScenePacker {
            packed: Self {
                core: [core.min, core.max].map(point),
                base: middle.z,
                boxed: plan.count(Treatment::Boxed),
                left_out: plan.count(Treatment::LeftOut),
                ..Self::default()
            },
            middle,
            boxes: FxHashMap::default(),
            shapes: FxHashMap::default(),
        };
        let actors = scene.actors.iter().zip(&plan.treatments);
        let rows: Vec<_> = actors.map(|(actor, &treatment)| packer.add(actor, treatment)).collect();
        let mut packed = packer.packed;
        if !scene.models.is_empty() {
            let kept = scene.actors.iter().zip(&rows).filter(|(_, row)| row.is_some());
            packed.files = kept.map(|(actor, _)| actor.model).collect();
        }
        for (key, Highlight { actors, markers, pairs }) in highlights {
            let actors =
                actors.iter().filter_map(|&(actor, tint)| Some((rows[actor]?, tint.name())));
            let markers = markers.iter().filter_map(|marker| {
                Some((rows[marker.actor]?, marker.points.iter().copied().map(point).collect()))
            });
            let pairs = pairs.iter().map(|pair| pair.iter().filter_map(|&it| rows[it]).collect());
            packed.highlights.push((*key, actors.collect(), markers.collect(), pairs.collect()));
        }
        for (name, height) in &scene.storeys {
            let storey = (packed.intern(name), rounded(height - middle.z, STEPS_PER_METRE));
            packed.storeys.push(storey);
        }
        packed
    }

    fn identity(&mut self, identity: &ActorIdentity) -> IdentityRow {
        let ActorIdentity { entity, name, global_id, storey } = identity;
        [entity, name, global_id, storey].map(|text| self.intern(text))
    }

    fn intern(&mut self, text: &str) -> usize {
        self.texts.insert_full(printable(&words::clip_to(text, MAX_NAME)).into()).0
    }
}

/// Remembers what it has worked out for each mesh.
struct ScenePacker {
    packed: PackedScene,
    middle: DVec3,
    boxes: FxHashMap<*const Mesh, Option<Box3>>,
    shapes: FxHashMap<*const Mesh, usize>,
}

impl ScenePacker {
    /// Gives the actor's row, if it gets one.
    fn add(&mut self, actor: &Actor, treatment: Treatment) -> Option<usize> {
        let (Actor { identity, mesh, .. }, packed) = (actor, &mut self.packed);
        let bounds = (*self.boxes.entry(Arc::as_ptr(mesh)).or_insert_with(|| mesh.bounds()))?;
        let (shape, scale) = match treatment {
            Treatment::Unneeded | Treatment::LeftOut => return None,
            Treatment::Boxed => (None, bounds.size()),
            Treatment::Meshed => {
                let add = || packed.shapes.insert_full(GridMesh::of(mesh, bounds)).0;
                (Some(*self.shapes.entry(Arc::as_ptr(mesh)).or_insert_with(add)), DVec3::ONE)
            }
        };
        let mut place =
            actor.place * DAffine3::from_translation(bounds.min) * DAffine3::from_scale(scale);
        place.translation =
            ((place.translation - self.middle) * STEPS_PER_METRE).round() / STEPS_PER_METRE;
        let identity = packed.identity(identity);
        let wholes = actor.wholes.iter().map(|whole| packed.identity(whole)).collect();
        let place = place.to_cols_array().map(|it| rounded(it, MATRIX_STEPS));
        let is_context = actor.presence == Presence::Always;
        packed.actors.push((identity, is_context, actor.is_stand_in, shape, place, wholes));
        Some(packed.actors.len() - 1)
    }
}

/// To a whole number of steps, and never minus zero.
fn rounded(value: f64, steps_per_unit: f64) -> f32 {
    ((value * steps_per_unit).round() / steps_per_unit) as f32 + 0.0
}
