//! The shortest way from one figure to another.

use glam::DVec3;

use super::Gap;
use super::figure::Figure;
use crate::mesh::FLUSH;

/// Zero if they touch, or if one is inside the other. `None` if it is over the limit.
pub(super) fn within([host, guest]: [Figure; 2], limit: f64) -> Option<Gap> {
    let touching = |point| Some(Gap { distance: 0.0, point });
    let (mut reach, mut nearest) = (limit + FLUSH, None);
    for face in guest.faces_in(host.bounds().grown(reach)) {
        let bounds = face.triangle.bounds();
        for other in host.faces_in(bounds.grown(reach)) {
            // Most faces that are left are no nearer than the best so far, but just as near.
            let useful = if nearest.is_some() { reach - FLUSH } else { reach };
            if bounds.gap_to(other.triangle.bounds()) > useful {
                continue;
            }
            for [from, to] in face.triangle.approaches(other.triangle) {
                if from.distance(to) < reach {
                    (reach, nearest) = (from.distance(to), Some(from.midpoint(to)));
                }
            }
            if let Some(point) = nearest.filter(|_| reach <= FLUSH) {
                return touching(point);
            }
        }
    }
    match corner_inside(&guest, &host).or_else(|| corner_inside(&host, &guest)) {
        Some(point) => touching(point),
        None => nearest.map(|point| Gap { distance: reach, point }),
    }
}

/// A figure may be in several pieces, so each face is tried.
fn corner_inside(inner: &Figure, outer: &Figure) -> Option<DVec3> {
    let mut corners = inner.faces_in(outer.bounds()).map(|face| face.triangle.corners[0]);
    corners.find(|&corner| outer.core().unwrap_or(*outer).encloses(corner))
}
