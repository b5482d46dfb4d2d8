//! Settles faces that are meant to lie in one surface, and that rounding has put a little apart.
//!
//! Left as they are, they would leave a skin over an opening, or a slit between two parts.
//!
//! [`settle`] finds such faces, notes a [`LeastHeight`] for each of their vertices, and then moves
//! the vertices just past the other face, in the [`Way`] that the boolean needs.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::triangle::{BoxIndex, Triangle};
use super::triangles::Mesh;

/// Faces up to this many metres apart are flush.
pub const FLUSH: f64 = 1e-5;
/// How far past the other face they are put: above rounding, and below what anything shows.
const NUDGE: f64 = 2e-9;
/// The sine of the angle by which the chords of two curved faces in one surface may differ.
const CHORD_TILT: f64 = 0.06;

/// A vertex must lie at least this far along a direction.
#[derive(Clone, Copy)]
struct LeastHeight {
    direction: DVec3,
    least: f64,
}

/// Where the flush faces of the second mesh go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Way {
    /// Just outside those of the first, for a cut.
    Clear,
    /// Just into the first where the two stand face to face, for a union.
    Join,
    /// Just through the first, whichever way that faces.
    Grow,
}

/// Moves the vertices of those faces of `second` that are flush with a face of `first`.
pub(super) fn settle(first: &Mesh, second: &mut Mesh, way: Way) {
    let Some(bounds) = second.bounds() else { return };
    let is_curved = first.sag > 0.0 && second.sag > 0.0 && way != Way::Join;
    let reach = FLUSH + if is_curved { first.sag + second.sag } else { 0.0 };
    let near =
        first.faces().filter(|face| face.bounds().grown(reach).meets(bounds) && !face.is_sliver());
    let near: Vec<_> = near.map(|face| (face, face.normal())).collect();
    let index = BoxIndex::of(near.iter().map(|(face, _)| face.bounds().grown(reach)));

    // A vertex belongs to several faces, so all demands are gathered before any vertex moves.
    let mut demands = FxHashMap::<u32, Vec<LeastHeight>>::default();
    for &corners in &second.triangles {
        let face = second.triangle(corners);
        let (own, mut beside_chords) = (face.normal(), false);
        let in_plane = index.meeting(face.bounds()).find_map(|place| {
            let (other, normal) = near[place];
            let tilt = own.cross(normal).length();
            if tilt > CHORD_TILT || face.is_sliver() {
                return None;
            }
            if face
                .corners
                .iter()
                .all(|&corner| (corner - other.corners[0]).dot(normal).abs() <= FLUSH)
            {
                return Some((other.corners[0], normal));
            }
            beside_chords |= is_curved && lies_on_chords(&face, &other, reach);
            None
        });
        for vertex in corners {
            let demand = match in_plane {
                Some((_, normal)) if way == Way::Join && own.dot(normal) > 0.0 => continue,
                Some((point, normal)) => {
                    let outwards =
                        if way == Way::Clear { normal } else { normal * own.dot(normal).signum() };
                    LeastHeight { direction: outwards, least: point.dot(outwards) + NUDGE }
                }
                None if beside_chords => {
                    let least = second.vertices[vertex as usize].dot(own) + 2.0 * reach;
                    LeastHeight { direction: own, least }
                }
                None => continue,
            };
            demands.entry(vertex).or_default().push(demand);
        }
    }
    for (vertex, demands) in demands {
        satisfy(&mut second.vertices[vertex as usize], &demands);
    }
}

/// Whether two triangles are different chords of one curved face.
fn lies_on_chords(face: &Triangle, other: &Triangle, reach: f64) -> bool {
    const PARALLEL: f64 = 1e-7;
    let (own, normal) = (face.normal(), other.normal());
    own.dot(normal) > 0.0
        && own.cross(normal).length() > PARALLEL
        && other.distance_to(face.centre()) <= reach
}

/// A corner lies in up to three planes, and meeting one demand may spoil another.
fn satisfy(vertex: &mut DVec3, demands: &[LeastHeight]) {
    const ROUNDS: usize = 8;
    for &LeastHeight { direction, least } in demands.iter().cycle().take(ROUNDS * demands.len()) {
        *vertex += direction * (least - vertex.dot(direction)).max(0.0);
    }
}
