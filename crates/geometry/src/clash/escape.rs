//! How short a straight move is known to part two figures.

use glam::DVec3;

use super::figure::Figure;
use crate::mesh::{Box3, FLUSH, extent, gap};

/// Of a mesh with more vertices, the box is measured.
const MAX_VERTICES: usize = 512;
/// Of a thing that is inside another, chords may take the rest outside.
pub(super) const MOSTLY: f64 = 0.9;

pub(super) struct Escape {
    pub length: f64,
    /// No shorter move parts them, since both are convex.
    pub is_shortest: bool,
}

impl Escape {
    /// `None` if a move shows that they do not clash.
    pub fn of(pair: [Figure; 2], tolerance: f64) -> Option<Self> {
        let [one, other] = pair;
        let along_faces = [(one, other), (other, one)].into_iter().flat_map(|(own, other)| {
            own.hull.spans.iter().map(move |&(normal, span)| {
                let direction = own.place.transform_vector3(normal).normalize_or_zero();
                let shift = direction.dot(own.place.translation);
                let scale = direction.dot(own.place.transform_vector3(normal));
                [span.map(|end| scale * end + shift), span_of(&other, direction)]
            })
        });
        let edges = one.hull.convex_edges.as_ref().zip(other.hull.convex_edges.as_ref());
        let crosses = edges.into_iter().flat_map(|(own, others)| {
            let own = own.iter().map(|&edge| one.place.transform_vector3(edge));
            own.flat_map(move |edge| {
                others.iter().map(move |&it| edge.cross(other.place.transform_vector3(it)))
            })
        });
        let across_edges = crosses.filter_map(DVec3::try_normalize);
        let across_edges = across_edges.map(|way| pair.each_ref().map(|it| span_of(it, way)));
        let mut shortest = f64::INFINITY;
        for spans in along_faces.chain(across_edges) {
            if are_parted(spans, tolerance) {
                return None;
            }
            shortest = shortest.min(-gap(spans));
        }
        Some(Self { length: shortest, is_shortest: edges.is_some() })
    }
}

/// Whether two boxes alone show that what is in them does not clash.
pub(super) fn boxes_are_parted(boxes: [Box3; 2], tolerance: f64) -> bool {
    (0..3).any(|axis| are_parted(boxes.map(|it| [it.min[axis], it.max[axis]]), tolerance))
}

/// A thin thing that is inside another clashes with it, however short its way out.
fn are_parted(spans: [[f64; 2]; 2], tolerance: f64) -> bool {
    let overlap = -gap(spans);
    let may_be_inside = |&[low, high]: &[f64; 2]| overlap + FLUSH >= MOSTLY * (high - low);
    overlap <= tolerance && !spans.iter().any(may_be_inside)
}

fn span_of(figure: &Figure, direction: DVec3) -> [f64; 2] {
    let (hull, own) = (figure.hull, figure.place.matrix3.transpose() * direction);
    let span = if hull.mesh.vertices.len() <= MAX_VERTICES {
        extent(&hull.mesh.vertices, own)
    } else {
        extent(&[0, 1, 2, 3, 4, 5, 6, 7].map(|bits| hull.bounds.corner(bits)), own)
    };
    span.map(|end| end + direction.dot(figure.place.translation))
}
