//! Whether an overlap is only skin deep at a point.
//!
//! That the overlap is thin does not tell, since a thin bar may run right through a wall. Nor does
//! a move of the whole, since none frees a pipe from a hole that is a little too tight. So only
//! what is around the point is looked at.

use glam::DVec3;

use super::convex::{Plane, Side};
use super::figure::{Face, Figure};
use super::patch::Patch;
use crate::mesh::Box3;

/// How far around a point is looked, in tolerances.
const VIEW: f64 = 5.0;

#[derive(Clone, Copy)]
pub(super) struct Skin<'h> {
    pub pair: [Figure<'h>; 2],
    pub tolerance: f64,
}

impl Skin<'_> {
    /// A point of the patch at which the overlap is deeper than the tolerance.
    pub fn breach(&self, patch: &Patch) -> Option<DVec3> {
        patch.probes(VIEW * self.tolerance).find(|&point| !self.holds(point))
    }

    fn holds(&self, point: DVec3) -> bool {
        let [one, other] = &self.pair;
        self.barely_enters(one, other, point)
            || self.barely_enters(other, one, point)
            || self.is_between_faces(point) && !self.pair.iter().any(|it| self.is_flat(it, point))
    }

    fn view(&self, point: DVec3) -> Box3 {
        Box3::at(point).grown(VIEW * self.tolerance)
    }

    /// Whether all its faces in view lie in one plane.
    fn is_flat(&self, figure: &Figure, point: DVec3) -> bool {
        let mut faces = figure.faces_in(self.view(point));
        let Some(first) = faces.next() else { return true };
        faces.all(|face| first.plane().side_of(&face.triangle.corners) == Side::Neither)
    }

    /// Whether two thick solids have their faces just past each other here. It is an estimate, for
    /// where edges or notches cross, so that no one plane parts them.
    fn is_between_faces(&self, point: DVec3) -> bool {
        let way_out = |figure: &Figure| {
            let way = figure.nearest(point, self.tolerance)? - point;
            figure.encloses(point - way.try_normalize()? * self.tolerance).then_some(way)
        };
        let [one, other] = &self.pair;
        way_out(one).and_then(|own| Some((own, way_out(other)?))).is_some_and(|(own, others)| {
            // Where edges cross, the way out is longer than the ways to their faces.
            let opposition = -own.normalize().dot(others.normalize());
            own.length() + others.length() <= self.tolerance * opposition.sqrt()
        })
    }

    /// Whether the guest stays within the tolerance of the plane of a face of the host.
    fn barely_enters(&self, guest: &Figure, host: &Figure, point: DVec3) -> bool {
        /// In the corner of a recess, a point is this much further from a face than from its plane.
        const CORNER: f64 = 1.75;
        let reach = CORNER * self.tolerance;
        let is_near = |face: &Face| face.triangle.distance_to(point) <= reach;
        let is_way_out = |plane: Plane| {
            (-self.tolerance..=0.0).contains(&plane.height(point))
                && !self.reaches_behind(guest, plane, point)
        };
        host.faces_in(Box3::at(point).grown(reach)).filter(is_near).any(|face| {
            is_way_out(face.plane()) || !host.hull.has_inside && is_way_out(face.plane().flipped())
        })
    }

    /// By more than the tolerance, and in view of the point.
    fn reaches_behind(&self, figure: &Figure, plane: Plane, point: DVec3) -> bool {
        let (limit, view) = (plane.lowered(self.tolerance), self.view(point));
        let is_behind = |face: Face| {
            let corners = face.triangle.corners;
            let clip = |corners, by: Plane| by.keep_behind(corners);
            matches!(limit.side_of(&corners), Side::Behind | Side::Both)
                && Plane::around(view).try_fold(limit.clip(&corners), clip).is_some()
        };
        figure.encloses(point - 2.0 * self.tolerance * plane.normal)
            || figure.faces_in(view).any(is_behind)
    }
}
