//! Bodies and surfaces of plane faces.

use glam::{DAffine3, DVec3};
use rustc_hash::FxHashMap;

use super::measures::{Box3, Integral, Measures};

/// Vertices in one cell of a grid this fine, in metres, are one vertex.
const WELD: f64 = 1e-6;
/// Keeps the walls of those cells away from round numbers, where noise would decide the side.
const WELD_OFFSET: f64 = 0.381_966;

/// Loops of vertex indices: the outer one, then holes that run the other way.
type Face = Vec<Vec<usize>>;

#[derive(Default)]
pub(super) struct Mesh {
    vertices: Vec<DVec3>,
    faces: Vec<Face>,
    is_closed: bool,
}

#[derive(Default)]
pub(super) struct MeshBuilder {
    mesh: Mesh,
    welded: FxHashMap<[i64; 3], usize>,
    shell: Vec<Face>,
}

impl MeshBuilder {
    /// Adds a face to the current shell. The largest loop is the outer one, and gives the side.
    pub fn add_face(&mut self, loops: Vec<Vec<DVec3>>) {
        let mut loops: Vec<_> = loops.into_iter().map(|it| (vector_area(&it), it)).collect();
        loops.sort_by(|a, b| b.0.length_squared().total_cmp(&a.0.length_squared()));
        let Some(&(outer, _)) = loops.first() else { return };
        for (_, hole) in loops.iter_mut().skip(1).filter(|(normal, _)| normal.dot(outer) > 0.0) {
            hole.reverse();
        }
        let indices =
            |(_, points): (_, Vec<_>)| points.into_iter().map(|it| self.weld(it)).collect();
        let face = loops.into_iter().map(indices).collect();
        self.shell.push(face);
    }

    fn weld(&mut self, point: DVec3) -> usize {
        let cell = (point / WELD + WELD_OFFSET).floor().to_array().map(|it| it as i64);
        let vertices = &mut self.mesh.vertices;
        let index = *self.welded.entry(cell).or_insert(vertices.len());
        match vertices.get_mut(index) {
            // Whichever comes first, the same position stands for both.
            Some(vertex) => *vertex = vertex.min(point),
            None => vertices.push(point),
        }
        index
    }

    /// Ends the current shell. If it is closed, it is turned to face away from the material.
    pub fn end_shell(&mut self, is_void: bool) {
        let mut faces = std::mem::take(&mut self.shell);
        let vertices = &self.mesh.vertices;
        let mut integral = integrate(vertices, &faces);
        if !integral.as_ref().is_some_and(Integral::is_closed) {
            turn_like_neighbours(&mut faces);
            integral = integrate(vertices, &faces);
        }
        if integral.is_some_and(|it| it.is_closed() && (it.signed_volume() < 0.0) != is_void) {
            faces.iter_mut().for_each(flip);
        }
        self.mesh.faces.append(&mut faces);
    }

    pub fn finish(self) -> Mesh {
        let integral = integrate(&self.mesh.vertices, &self.mesh.faces);
        Mesh { is_closed: integral.is_some_and(|it| it.is_closed()), ..self.mesh }
    }
}

impl Mesh {
    pub fn vertices(&self, place: &DAffine3) -> Vec<DVec3> {
        self.vertices.iter().map(|&vertex| place.transform_point3(vertex)).collect()
    }

    /// `vertices` are the mesh's own, placed.
    pub fn measures(&self, vertices: &[DVec3]) -> Option<Measures> {
        Some(integrate(vertices, &self.faces)?.measures(self.is_closed))
    }
}

fn edges<T: Copy>(corners: &[T]) -> impl Iterator<Item = (T, T)> {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

fn vector_area(points: &[DVec3]) -> DVec3 {
    let first = points.first().copied().unwrap_or_default();
    edges(points).map(|(from, to)| (from - first).cross(to - first) / 2.0).sum()
}

fn flip(face: &mut Face) {
    face.iter_mut().for_each(|corners| corners.reverse());
}

fn integrate(vertices: &[DVec3], faces: &[Face]) -> Option<Integral> {
    let used = faces.iter().flatten().flatten().map(|&index| vertices[index]);
    let mut integral = Integral::within(Box3::around(used)?);
    let mut triangles = Vec::new();
    for face in faces {
        for corners in face {
            if let [a, b, c] = corners[..] {
                triangles.push([a, b, c].map(|index| vertices[index]));
                continue;
            }
            // A fan about the middle is the same wherever the loop starts, even if it is warped.
            let hub = corners.iter().map(|&it| vertices[it]).sum::<DVec3>() / corners.len() as f64;
            triangles.extend(edges(corners).map(|(from, to)| [hub, vertices[from], vertices[to]]));
        }
        let side = triangles.iter().map(|it| vector_area(it)).sum::<DVec3>().normalize_or_zero();
        for triangle in triangles.drain(..) {
            // The middles of its edges integrate a quadratic over a triangle exactly.
            let third = vector_area(&triangle) / 3.0;
            for (from, to) in edges(&triangle) {
                integral.add(from.midpoint(to), third, third.dot(side));
            }
        }
    }
    Some(integral)
}

/// Flips the faces that run against the majority of those they are joined to.
fn turn_like_neighbours(faces: &mut [Face]) {
    let mut sharers = FxHashMap::<_, Vec<(usize, bool)>>::default();
    for (index, face) in faces.iter().enumerate() {
        for (from, to) in face.iter().flat_map(|it| edges(it)).filter(|(from, to)| from != to) {
            sharers.entry((from.min(to), from.max(to))).or_default().push((index, from < to));
        }
    }
    let mut neighbours = vec![Vec::new(); faces.len()];
    for sharers in sharers.values() {
        if let [(one, forwards), (other, also_forwards)] = sharers[..] {
            neighbours[one].push((other, forwards == also_forwards));
            neighbours[other].push((one, forwards == also_forwards));
        }
    }
    let mut is_seen = vec![false; faces.len()];
    for seed in 0..faces.len() {
        let (mut open, mut sides) = (vec![(seed, false)], [Vec::new(), Vec::new()]);
        while let Some((face, is_against)) = open.pop() {
            if !std::mem::replace(&mut is_seen[face], true) {
                sides[usize::from(is_against)].push(face);
                open.extend(
                    neighbours[face].iter().map(|&(next, turns)| (next, is_against != turns)),
                );
            }
        }
        let minority = sides.into_iter().min_by_key(Vec::len).unwrap_or_default();
        minority.into_iter().for_each(|face| flip(&mut faces[face]));
    }
}
