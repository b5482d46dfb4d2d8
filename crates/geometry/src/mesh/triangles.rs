//! The mesh itself.

use glam::{DAffine3, DVec3};
use rustc_hash::FxHashMap;

use super::measures::{Box3, Integral, Measures};
use super::triangle::Triangle;

#[derive(Clone, Debug, Default)]
pub struct Mesh {
    pub vertices: Vec<DVec3>,
    /// Anticlockwise, as seen from outside.
    pub triangles: Vec<[u32; 3]>,
    /// How far its chords may stray from the curved faces that they stand for, in metres.
    pub sag: f64,
}

impl Mesh {
    /// By the numbers that [`Box3::corner`] takes.
    pub(crate) const BLOCK_SIDES: [[u32; 4]; 6] =
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

    /// The block between two corners.
    pub fn block(bounds: Box3) -> Self {
        let vertices = (0..8).map(|bits| bounds.corner(bits)).collect();
        let sides = Self::BLOCK_SIDES.into_iter();
        let triangles = sides.flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]]).collect();
        Self { vertices, triangles, sag: 0.0 }
    }

    /// Without spare room, for one that is kept.
    pub(crate) fn compact(mut self) -> Self {
        self.vertices.shrink_to_fit();
        self.triangles.shrink_to_fit();
        self
    }

    pub(crate) fn triangle(&self, corners: [u32; 3]) -> Triangle {
        Triangle { corners: corners.map(|index| self.vertices[index as usize]) }
    }

    pub(crate) fn faces(&self) -> impl Iterator<Item = Triangle> {
        self.triangles.iter().map(|&corners| self.triangle(corners))
    }

    pub fn bounds(&self) -> Option<Box3> {
        Box3::around(self.vertices.iter().copied())
    }

    pub fn area(&self) -> f64 {
        self.faces().map(|face| face.vector_area().length()).sum()
    }

    /// Of a closed mesh: the area of the faces that are turned towards x, y and z, as seen from there.
    pub fn projected_areas(&self) -> DVec3 {
        self.faces().map(|face| face.vector_area().abs()).sum::<DVec3>() / 2.0
    }

    /// Of the faces that lie at that level of an axis.
    pub fn flush_area(&self, axis: usize, level: f64) -> f64 {
        /// In metres. Exporters round their corners.
        const ROUNDING: f64 = 1e-4;
        let is_flush =
            |face: &Triangle| face.corners.iter().all(|it| (it[axis] - level).abs() <= ROUNDING);
        self.faces().filter(is_flush).map(|face| face.vector_area()[axis].abs()).sum()
    }

    /// Negative if it is closed and faces inwards.
    pub fn signed_volume(&self) -> f64 {
        let apex = self.vertices.first().copied().unwrap_or_default();
        self.faces().map(|face| face.vector_area().dot(face.corners[0] - apex) / 3.0).sum()
    }

    pub fn measures(&self, is_closed: bool) -> Option<Measures> {
        let mut integral = Integral::within(self.bounds()?);
        for face in self.faces() {
            integral.add_triangle(face.corners, face.normal());
        }
        Some(integral.measures(is_closed)).filter(Measures::is_finite)
    }

    /// Of a closed mesh: by the solid angle that its faces fill, which is a whole sphere from inside.
    pub fn encloses(&self, point: DVec3) -> bool {
        let solid_angle = |face: Triangle| {
            let [a, b, c] = face.corners.map(|corner| (corner - point).normalize_or_zero());
            2.0 * a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
        };
        self.faces().map(solid_angle).sum::<f64>() > std::f64::consts::TAU
    }

    /// A mirror image still faces outwards.
    pub fn placed(mut self, place: &DAffine3) -> Self {
        self.vertices.iter_mut().for_each(|vertex| *vertex = place.transform_point3(*vertex));
        if place.matrix3.determinant() < 0.0 {
            self.flip();
        }
        let axes = [place.x_axis, place.y_axis, place.z_axis];
        self.sag *= axes.into_iter().map(DVec3::length).fold(0.0, f64::max);
        self
    }

    pub fn flip(&mut self) {
        self.triangles.iter_mut().for_each(|corners| corners.swap(1, 2));
    }

    /// Of a closed mesh. Gives -1 if it faced inwards, and else 1.
    pub fn turn_outwards(&mut self) -> f64 {
        let faced_inwards = self.signed_volume() < 0.0;
        if faced_inwards {
            self.flip();
        }
        if faced_inwards { -1.0 } else { 1.0 }
    }

    /// Cuts each triangle into four, at the middles of its edges.
    pub fn quarter(&mut self) {
        let mut middles = FxHashMap::default();
        for [a, b, c] in std::mem::take(&mut self.triangles) {
            let [ab, bc, ca] = [[a, b], [b, c], [c, a]].map(|[from, to]| {
                let middle = self.vertices[from as usize].midpoint(self.vertices[to as usize]);
                *middles.entry((from.min(to), from.max(to))).or_insert_with(|| self.push(middle))
            });
            self.triangles.extend([[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]]);
        }
    }

    pub fn append(&mut self, other: &Self) {
        let first = self.vertices.len() as u32;
        self.vertices.extend(&other.vertices);
        self.triangles
            .extend(other.triangles.iter().map(|corners| corners.map(|index| first + index)));
        self.sag = self.sag.max(other.sag);
    }

    /// Several meshes side by side as one.
    pub fn gathered(meshes: impl IntoIterator<Item = Self>) -> Self {
        let mut meshes = meshes.into_iter();
        let mut whole = meshes.next().unwrap_or_default();
        meshes.for_each(|mesh| whole.append(&mesh));
        whole
    }

    /// Adds a convex polygon, with vertices of its own.
    pub(crate) fn push_convex(&mut self, corners: &[DVec3]) {
        let first = self.vertices.len() as u32;
        self.vertices.extend(corners);
        let lasts = first + 2..self.vertices.len() as u32;
        self.triangles.extend(lasts.map(|last| [first, last - 1, last]));
    }

    /// Adds a vertex, and gives its index.
    pub fn push(&mut self, vertex: DVec3) -> u32 {
        self.vertices.push(vertex);
        self.vertices.len() as u32 - 1
    }
}
