//! A mesh, with what speeds up questions about it. All elements that have the mesh share this.

use std::sync::{Arc, OnceLock};

use glam::DVec3;

use super::convex::IN_PLANE;
use super::holes::Holes;
use crate::mesh::{Box3, BoxIndex, FLUSH, Mesh, Triangle, extent, main_normals};

/// Up to this many triangles, to try them all is as fast as an index.
const FEW_TRIANGLES: usize = 48;

/// Triangles that follow each other lie close, and sharing an entry of the index saves memory.
const TRIANGLES_PER_ENTRY: usize = 4;

pub(super) struct Hull {
    pub mesh: Arc<Mesh>,
    pub bounds: Box3,
    pub area: f64,
    /// `None` if some of its faces enclose nothing.
    pub volume: Option<f64>,
    /// It is closed, or goes most of the way around something and faces away from that.
    pub has_inside: bool,
    /// The normals of its main faces, or of all if it is convex, each with its extent that way.
    pub spans: Vec<(DVec3, [f64; 2])>,
    /// The directions of its edges, if it is convex and has few.
    pub convex_edges: Option<Vec<DVec3>>,
    /// Those pieces of an open mesh that do enclose a volume.
    pub core: Option<Box<Hull>>,
    index: OnceLock<BoxIndex>,
    holes: OnceLock<Holes>,
}

impl Hull {
    /// `None` if the mesh is empty.
    pub fn of(mesh: Arc<Mesh>, is_closed: bool) -> Option<Self> {
        let bounds = Box3::around(mesh.faces().flat_map(|face| face.corners))?;
        let convex = is_closed.then(|| convex_directions(&mesh)).flatten();
        let (normals, convex_edges) = convex.unzip();
        let normals = normals.unwrap_or_else(|| main_normals(&mesh));
        let spans = normals.into_iter().map(|it| (it, extent(&mesh.vertices, it))).collect();
        let volume = is_closed.then(|| mesh.signed_volume().abs());
        let has_inside = is_closed || surrounds(&mesh, bounds.centre());
        let core = (!is_closed).then(|| Self::of(Arc::new(closed_pieces(&mesh)), true)).flatten();
        let (area, core, (index, holes)) = (mesh.area(), core.map(Box::new), Default::default());
        Some(Self {
            mesh,
            bounds,
            area,
            volume,
            has_inside,
            spans,
            convex_edges,
            core,
            index,
            holes,
        })
    }

    pub fn holes(&self) -> &Holes {
        self.holes.get_or_init(|| Holes::of(&self.mesh))
    }

    /// The triangles whose boxes meet this one.
    pub fn meeting(&self, region: Box3) -> impl Iterator<Item = Triangle> {
        let runs = || self.mesh.triangles.chunks(TRIANGLES_PER_ENTRY);
        let around = |run: &[[u32; 3]]| {
            Box3::around(run.iter().flat_map(|&it| self.mesh.triangle(it).corners))
        };
        let index = (self.mesh.triangles.len() > FEW_TRIANGLES)
            .then(|| self.index.get_or_init(|| BoxIndex::of(runs().filter_map(around))));
        let near = index.into_iter().flat_map(move |index| index.meeting(region));
        let near = near.filter_map(move |place| runs().nth(place));
        let all = index.is_none().then_some(&self.mesh.triangles[..]);
        let tried = near.chain(all).flatten().map(|&corners| self.mesh.triangle(corners));
        tried.filter(move |face| face.bounds().meets(region))
    }

    /// By the faces that a ray passes on the shortest way out, so that far ones cost nothing.
    pub fn encloses(&self, point: DVec3) -> bool {
        /// Keeps the ray off the edges and diagonals of faces that are square to the axes.
        const SKEW: DVec3 = DVec3::new(0.013_719, 0.029_173, 0.021_347);
        if self.volume.is_none() || !self.bounds.holds(Box3::at(point)) {
            return false;
        }
        let (back, ahead) = (point - self.bounds.min, self.bounds.max - point);
        let axis = back.min(ahead).min_position();
        let length = if back[axis] < ahead[axis] { -back[axis] } else { ahead[axis] };
        let ray = (DVec3::AXES[axis] + SKEW) * (length + IN_PLANE.copysign(length));
        let passed = self.meeting(Box3::at(point).union(Box3::at(point + ray)));
        passed.map(|face| exits(face, point, ray)).sum::<i32>() != 0
    }
}

fn surrounds(mesh: &Mesh, centre: DVec3) -> bool {
    /// The share of its area that its gaps may have.
    const MAX_LEAK: f64 = 0.5;
    let leak = mesh.faces().map(|face| face.vector_area()).sum::<DVec3>().length();
    leak < MAX_LEAK * mesh.area() && mesh.encloses(centre)
}

fn closed_pieces(mesh: &Mesh) -> Mesh {
    let closed = mesh.pieces().into_iter().filter(|piece| piece.open_edges().is_empty());
    Mesh { sag: mesh.sag, ..Mesh::gathered(closed.filter(|it| it.thickness().abs() > FLUSH)) }
}

/// One if the ray leaves through the face, minus one if it enters there, and else zero.
fn exits(face: Triangle, start: DVec3, ray: DVec3) -> i32 {
    let [a, b, c] = face.corners.map(|corner| corner - start);
    let turns = [ray.dot(a.cross(b)), ray.dot(b.cross(c)), ray.dot(c.cross(a)), a.dot(b.cross(c))];
    i32::from(turns.iter().all(|&it| it > 0.0)) - i32::from(turns.iter().all(|&it| it < 0.0))
}

/// Of the normals, and of the edges.
fn convex_directions(mesh: &Mesh) -> Option<(Vec<DVec3>, Vec<DVec3>)> {
    /// A coarse cylinder has 92.
    const MAX_TRIANGLES: usize = 100;
    let faces = || mesh.faces().filter(|face| !face.is_sliver());
    let is_outermost = |face: Triangle| {
        let normal = face.normal();
        mesh.vertices.iter().all(|&vertex| normal.dot(vertex - face.corners[0]) <= IN_PLANE)
    };
    if mesh.triangles.len() > MAX_TRIANGLES || !faces().all(is_outermost) {
        return None;
    }
    let normals = directions(faces().map(|face| face.normal()))?;
    let edges = normals.iter().flat_map(|one| normals.iter().map(|other| one.cross(*other)));
    let edges = directions(edges.filter(|it| it.length() > IN_PLANE).map(DVec3::normalize))?;
    Some((normals, edges))
}

/// One of each set that is parallel. `None` if there are many.
fn directions(all: impl Iterator<Item = DVec3>) -> Option<Vec<DVec3>> {
    /// A coarse cylinder has 13.
    const MAX_DIRECTIONS: usize = 16;
    let mut kept = Vec::<DVec3>::new();
    for direction in all {
        if kept.iter().all(|other| other.cross(direction).length() > IN_PLANE) {
            kept.push(direction);
        }
        if kept.len() > MAX_DIRECTIONS {
            return None;
        }
    }
    Some(kept)
}
