//! The only file that names the `manifold-rust` library, whose results are not taken on trust.

use std::panic::{AssertUnwindSafe, catch_unwind};

use glam::{DVec2, DVec3};
use manifold_rust::impl_mesh::ManifoldImpl;
use manifold_rust::linalg::{IVec3, Vec2, Vec3};
use manifold_rust::manifold::Manifold;
use manifold_rust::types::{BooleanEngine, Error, MeshGL64, OpType, WindingRule};
use manifold_rust::{edge_op, face_op, polygon};

use super::triangles::Mesh;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BooleanOperator {
    Union,
    Difference,
    Intersection,
}

#[derive(Clone, Copy)]
pub(super) struct KernelEngine(BooleanEngine);

impl KernelEngine {
    /// The second copes with faces that pass through each other, but takes a hundred times as long.
    pub const FASTEST_FIRST: [Self; 2] = [Self(BooleanEngine::Exact), Self(BooleanEngine::Robust)];
}

/// A closed mesh in the library's form, counted from an origin near it.
pub(super) struct KernelSolid {
    solid: Manifold,
    origin: DVec3,
    sag: f64,
}

impl KernelSolid {
    pub fn new(mesh: &Mesh, origin: DVec3) -> Option<Self> {
        let solid = guarded(|| paired(mesh, origin).unwrap_or_else(|| loose(mesh, origin)))?;
        (solid.status() == Error::NoError).then_some(Self { solid, origin, sag: mesh.sag })
    }

    /// Both must have the same origin.
    pub fn combined(
        &self,
        operator: BooleanOperator,
        other: &Self,
        KernelEngine(engine): KernelEngine,
    ) -> Option<Mesh> {
        let operation = match operator {
            BooleanOperator::Union => OpType::Add,
            BooleanOperator::Difference => OpType::Subtract,
            BooleanOperator::Intersection => OpType::Intersect,
        };
        let result = guarded(|| self.solid.boolean_with_engine(&other.solid, operation, engine))?;
        let mesh = Mesh { sag: self.sag.max(other.sag), ..self.mesh_of(&result)? };
        keeps_planes(&mesh, &result.as_impl().face_normal).then_some(mesh)
    }

    /// The boundary of what it encloses, however often it does so.
    pub fn rebuilt(&self) -> Option<Mesh> {
        self.mesh_of(&guarded(|| self.solid.rebuild_solid(WindingRule::Nonzero))?)
    }

    fn mesh_of(&self, solid: &Manifold) -> Option<Mesh> {
        let inner = Some(solid.as_impl()).filter(|inner| inner.status == Error::NoError)?;
        let vertices =
            inner.vert_pos.iter().map(|point| DVec3::new(point.x, point.y, point.z) + self.origin);
        let (triangles, _) = inner.halfedge.as_chunks::<3>();
        let triangles =
            triangles.iter().map(|sides| [0, 1, 2].map(|side| sides[side].start_vert as u32));
        let mesh =
            Mesh { vertices: vertices.collect(), triangles: triangles.collect(), sag: self.sag };
        let is_whole =
            mesh.triangles.iter().flatten().all(|&index| (index as usize) < mesh.vertices.len());
        (is_whole && mesh.vertices.iter().all(|vertex| vertex.is_finite())).then_some(mesh)
    }
}

/// The library's own import also swaps the edges of slivers, which can fold a face over its
/// neighbour and so change the solid. These are its other steps.
fn paired(mesh: &Mesh, origin: DVec3) -> Option<Manifold> {
    let mut inner = ManifoldImpl::new();
    inner.vert_pos = mesh
        .vertices
        .iter()
        .map(|vertex| *vertex - origin)
        .map(|point| Vec3::new(point.x, point.y, point.z))
        .collect();
    let triangles =
        mesh.triangles.iter().map(|&[a, b, c]| IVec3::new(a as i32, b as i32, c as i32));
    inner.create_halfedges(&Vec::from_iter(triangles), &[]);
    if mesh.triangles.len() < 4 || !inner.is_manifold() {
        return None;
    }
    inner.calculate_bbox();
    inner.set_epsilon(0.0, false);
    inner.initialize_original();
    inner.set_normals_and_coplanar();
    edge_op::cleanup_topology(&mut inner);
    edge_op::collapse_short_edges(&mut inner, 0);
    face_op::calculate_vert_normals(&mut inner);
    inner.remove_unreferenced_verts();
    inner.sort_geometry();
    Some(Manifold::from_impl(inner))
}

/// For a mesh that is empty, or whose edges do not pair up.
fn loose(mesh: &Mesh, origin: DVec3) -> Manifold {
    Manifold::from_mesh_gl64_robust(&MeshGL64 {
        num_prop: 3,
        vert_properties: mesh
            .vertices
            .iter()
            .flat_map(|vertex| (*vertex - origin).to_array())
            .collect(),
        tri_verts: mesh.triangles.iter().flatten().map(|&index| index.into()).collect(),
        ..MeshGL64::default()
    })
}

/// Whether each triangle still lies in the plane of the face that it came from. The library swaps
/// the edges of slivers in its results too, which can fold a face.
fn keeps_planes(mesh: &Mesh, normals: &[Vec3]) -> bool {
    const MAX_SHARE_ASKEW: f64 = 1e-6;
    let askew = mesh.faces().zip(normals).map(|(face, normal)| {
        face.vector_area().cross(DVec3::new(normal.x, normal.y, normal.z)).length()
    });
    askew.sum::<f64>() <= MAX_SHARE_ASKEW * mesh.area() + 1e-9
}

/// Outer loops run anticlockwise and holes clockwise. Corners are counted through all loops.
pub(super) fn triangulate(loops: &[Vec<DVec2>]) -> Vec<[u32; 3]> {
    /// Asks for a tolerance that suits the polygon's size.
    const BY_SIZE: f64 = -1.0;
    let origin = loops.iter().flatten().next().copied().unwrap_or_default();
    let shifted = |corner: &DVec2| Vec2::new(corner.x - origin.x, corner.y - origin.y);
    let polygons = loops.iter().map(|corners| corners.iter().map(shifted).collect()).collect();
    let triangles = guarded(|| polygon::triangulate(&polygons, BY_SIZE, true));
    triangles
        .into_iter()
        .flatten()
        .map(|corners| [corners.x, corners.y, corners.z].map(|index| index as u32))
        .collect()
}

/// A fault in the library must cost one element, not the run.
fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}
