//! Sorts meshes into layers in which no two meet, so that one boolean serves a whole layer.

use std::cell::OnceCell;

use glam::DVec3;

use super::flush::FLUSH;
use super::measures::Box3;
use super::triangle::BoxIndex;
use super::triangles::Mesh;

/// Meshes that are further apart than this, in metres, do not meet.
const CLEAR: f64 = 2.0 * FLUSH;
/// Past this many neighbours, boxes alone decide.
const MAX_CLOSE_LOOKS: usize = 64;

/// The meshes that meet no other, and the rest gathered into layers.
pub(super) fn layers(mut meshes: Vec<Mesh>) -> (Vec<Mesh>, Vec<Mesh>) {
    meshes.retain(|mesh| !mesh.triangles.is_empty());
    if meshes.len() < 2 {
        return (meshes, Vec::new());
    }
    let boxes: Vec<Box3> = meshes.iter().filter_map(Mesh::bounds).collect();
    let index = BoxIndex::of(boxes.iter().copied());
    let normals = vec![OnceCell::new(); meshes.len()];
    // The boxes of two rails that climb side by side meet, and the rails do not.
    let are_apart = |pair: [usize; 2]| {
        let mut normals = pair
            .iter()
            .flat_map(|&place| normals[place].get_or_init(|| main_normals(&meshes[place])));
        normals.any(|&normal| gap(pair.map(|it| extent(&meshes[it].vertices, normal))) > CLEAR)
    };
    let (mut layer_of, mut is_alone) = (Vec::<usize>::new(), vec![true; meshes.len()]);
    let mut count = 0;
    for (place, own) in boxes.iter().enumerate() {
        let mut is_taken = vec![false; count];
        for (looks, other) in index.meeting(own.grown(CLEAR)).filter(|&it| it < place).enumerate() {
            if looks >= MAX_CLOSE_LOOKS || !are_apart([place, other]) {
                is_alone[place] = false;
                is_alone[other] = false;
                is_taken[layer_of[other]] = true;
            }
        }
        let layer = is_taken.iter().position(|taken| !taken).unwrap_or(count);
        count = count.max(layer + 1);
        layer_of.push(layer);
    }
    let (mut apart, mut layers) = (Vec::new(), vec![Mesh::default(); count]);
    for ((mesh, layer), is_alone) in meshes.into_iter().zip(layer_of).zip(is_alone) {
        if is_alone { apart.push(mesh) } else { layers[layer].append(&mesh) }
    }
    layers.retain(|layer| !layer.triangles.is_empty());
    (apart, layers)
}

/// The normals of its largest faces that look in clearly different directions.
pub fn main_normals(mesh: &Mesh) -> Vec<DVec3> {
    const COUNT: usize = 3;
    const MAX_COSINE: f64 = 0.8;
    let areas: Vec<_> = mesh.faces().map(|face| face.vector_area()).collect();
    let mut normals: Vec<DVec3> = Vec::new();
    for _ in 0..COUNT {
        let is_new = |area: &&DVec3| {
            normals.iter().all(|normal| normal.dot(**area).abs() < MAX_COSINE * area.length())
        };
        let largest = areas
            .iter()
            .filter(is_new)
            .max_by(|a, b| a.length_squared().total_cmp(&b.length_squared()));
        normals.extend(largest.and_then(|area| area.try_normalize()));
    }
    normals
}

/// The least and the greatest height of some points along a direction.
pub fn extent(points: &[DVec3], direction: DVec3) -> [f64; 2] {
    let heights = points.iter().map(|point| point.dot(direction));
    heights.fold([f64::MAX, f64::MIN], |[low, high], height| [low.min(height), high.max(height)])
}

/// The space between two extents, which is negative where they overlap.
pub fn gap([[low, high], [other_low, other_high]]: [[f64; 2]; 2]) -> f64 {
    (other_low - high).max(low - other_high)
}
