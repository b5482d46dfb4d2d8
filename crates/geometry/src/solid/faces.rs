//! Plane faces by the indices of their vertices: their measures, their triangles, and their repair.

use glam::DVec3;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::fingerprint::mix;
use crate::mesh::polygon::{self, vector_area};
use crate::mesh::{Box3, Integral, Mesh};
use crate::segment::around;

/// Loops of vertex indices: the outer one, then holes that run the other way.
pub(super) type IndexedFace = Vec<Vec<u32>>;

pub(super) fn integrate<'f>(
    vertices: &[DVec3],
    faces: impl IntoIterator<Item = &'f IndexedFace> + Clone,
) -> Option<Integral> {
    let point = |index: u32| vertices[index as usize];
    let used = faces.clone().into_iter().flatten().flatten().map(|&index| point(index));
    let mut integral = Integral::within(Box3::around(used)?);
    let mut triangles = Vec::new();
    for face in faces {
        for corners in face {
            if let [a, b, c] = corners[..] {
                triangles.push([a, b, c].map(point));
                continue;
            }
            // A fan about the middle is the same wherever the loop starts, even if it is warped.
            let hub = polygon::middle(corners.iter().map(|&it| point(it)));
            triangles.extend(around(corners).map(|[from, to]| [hub, point(from), point(to)]));
        }
        let side = triangles.iter().map(|it| vector_area(it)).sum::<DVec3>().normalize_or_zero();
        triangles.drain(..).for_each(|triangle| integral.add_triangle(triangle, side));
    }
    Some(integral)
}

/// With only the vertices that the faces use.
pub(super) fn triangulated(vertices: &[DVec3], faces: &[IndexedFace]) -> Mesh {
    let (mut mesh, mut new_indices) = (Mesh::default(), FxHashMap::default());
    for face in faces {
        let mut new_index =
            |old: u32| *new_indices.entry(old).or_insert_with(|| mesh.push(vertices[old as usize]));
        if let [corners] = &face[..]
            && let [a, b, c] = corners[..]
        {
            let corners = [a, b, c].map(new_index);
            mesh.triangles.push(corners);
            continue;
        }
        let mut loops = face.clone();
        for corners in &mut loops {
            corners.dedup();
            if corners.first() == corners.last() {
                corners.pop();
            }
        }
        loops.retain(|corners| corners.len() > 2);
        let indices: Vec<_> = loops.iter().flatten().map(|&old| new_index(old)).collect();
        let points =
            loops.iter().map(|corners| corners.iter().map(|&it| vertices[it as usize]).collect());
        let points: Vec<Vec<_>> = points.collect();
        if let [corners] = &points[..]
            && let Some(hub) = hub_if_warped(corners)
        {
            let hub = mesh.push(hub);
            mesh.triangles.extend(around(&indices).map(|[from, to]| [hub, from, to]));
            continue;
        }
        let triangles = polygon::fill_face(&points);
        mesh.triangles.extend(
            triangles.into_iter().map(|triangle| triangle.map(|place| indices[place as usize])),
        );
    }
    mesh.triangles.retain(polygon::has_three_corners);
    mesh
}

/// The middle of a face that is not plane, if a fan from there covers it. Any other triangles would
/// enclose something else than is measured.
fn hub_if_warped(corners: &[DVec3]) -> Option<DVec3> {
    const FLAT: f64 = 5e-6;
    let hub = polygon::middle(corners.iter().copied());
    let normal = vector_area(corners).try_normalize()?;
    let is_warped = corners.iter().any(|&corner| (corner - hub).dot(normal).abs() > FLAT);
    let is_seen = |[from, to]: [DVec3; 2]| (from - hub).cross(to - hub).dot(normal) > 0.0;
    (is_warped && around(corners).all(is_seen)).then_some(hub)
}

pub(super) fn sealed(vertices: &[DVec3], faces: &[IndexedFace]) -> Mesh {
    let mut mesh = triangulated(vertices, faces);
    mesh.seal();
    mesh
}

pub(super) fn flip(face: &mut IndexedFace) {
    face.iter_mut().for_each(|corners| corners.reverse());
}

/// The same for a face wherever its loops start, and not for its reverse.
pub(super) fn key(face: &IndexedFace) -> u64 {
    let edges = face.iter().flat_map(|corners| around(corners)).filter(|[from, to]| from != to);
    edges.map(|[from, to]| mix(from.into(), to.into())).fold(0, u64::wrapping_add)
}

/// `None` if no face is repeated.
pub(super) fn without_repeats(faces: &[IndexedFace]) -> Option<Vec<IndexedFace>> {
    let mut seen = FxHashSet::default();
    let is_first: Vec<_> = faces.iter().map(|face| seen.insert(key(face))).collect();
    let unique = faces.iter().zip(is_first).filter(|(_, is_first)| *is_first);
    (seen.len() < faces.len()).then(|| unique.map(|(face, _)| face.clone()).collect())
}

/// Whether so many edges are run along twice the same way that the faces must be there twice,
/// divided differently. A two-sided sheet has that too, but is no solid either way.
pub(super) fn is_covered_twice(faces: &[IndexedFace]) -> bool {
    let (repeated, all) = repeated_edges(faces);
    4 * repeated > all
}

pub(super) fn has_repeated_edge(faces: &[IndexedFace]) -> bool {
    let (repeated, _) = repeated_edges(faces);
    repeated > 0
}

/// How many edges run the same way as an earlier one, and how many there are.
fn repeated_edges(faces: &[IndexedFace]) -> (usize, usize) {
    let mut edges: Vec<_> = faces.iter().flatten().flat_map(|corners| around(corners)).collect();
    edges.retain(|[from, to]| from != to);
    let count = edges.len();
    edges.sort_unstable();
    edges.dedup();
    (count - edges.len(), count)
}

/// Flips the faces that run against the majority of those they are joined to. Says whether as many
/// ran one way as the other somewhere, so that their order had to decide.
pub(super) fn turn_like_neighbours(faces: &mut [IndexedFace]) -> bool {
    // For each edge, the faces that have it, and which way each runs along it.
    let mut sharers = FxHashMap::<_, Vec<(usize, bool)>>::default();
    for (index, face) in faces.iter().enumerate() {
        for [from, to] in face.iter().flat_map(|it| around(it)).filter(|[from, to]| from != to) {
            sharers.entry((from.min(to), from.max(to))).or_default().push((index, from < to));
        }
    }
    // Two faces disagree if they run the same way along their edge.
    let mut neighbours = vec![Vec::new(); faces.len()];
    for sharers in sharers.values() {
        if let [(one, forwards), (other, also_forwards)] = sharers[..] {
            neighbours[one].push((other, forwards == also_forwards));
            neighbours[other].push((one, forwards == also_forwards));
        }
    }
    let (mut is_seen, mut has_tie) = (vec![false; faces.len()], false);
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
        has_tie |= !sides[0].is_empty() && sides[0].len() == sides[1].len();
        let minority = sides.into_iter().min_by_key(Vec::len).unwrap_or_default();
        minority.into_iter().for_each(|face| flip(&mut faces[face]));
    }
    has_tie
}
