//! Two figures, and whether they clash.

use std::sync::Arc;

use glam::{DAffine3, DVec3};

use super::depth::Lump;
use super::escape::Escape;
use super::figure::Figure;
use super::patch::{self, Patch};
use super::skin::Skin;
use super::{Gap, Overlap, carve, gap};
use crate::mesh::{Box3, FLUSH};

pub(super) struct Pair<'h> {
    /// In the coordinates of the first, which has more triangles. Turning both changes nothing there.
    figures: [Figure<'h>; 2],
    /// From those coordinates to the shared ones.
    frame: DAffine3,
}

impl<'h> Pair<'h> {
    pub fn new(mut figures: [Figure<'h>; 2]) -> Self {
        let bulk = |it: &Figure| (it.hull.mesh.triangles.len(), it.hull.bounds.size().length());
        if bulk(&figures[0]) < bulk(&figures[1]) {
            figures.reverse();
        }
        let [host, guest] = figures;
        // Counted from the guest, so that a site far from the origin keeps its digits.
        let near = guest.place.transform_point3(guest.hull.bounds.centre());
        let frame = DAffine3 { translation: near, ..host.place };
        let placed = |figure: Figure<'h>| {
            let shifted = DAffine3::from_translation(-near) * figure.place;
            Figure::new(figure.hull, DAffine3::from_mat3(host.back.matrix3) * shifted)
        };
        Self { figures: figures.map(placed), frame }
    }

    /// `None` unless they clash. It is left to the caller to say whether they are the same.
    pub fn overlap(&self, tolerance: f64) -> Option<Overlap> {
        let [host, guest] = self.figures;
        let tolerance = tolerance + FLUSH + host.hull.mesh.sag + guest.hull.mesh.sag;
        let (escape, is_exact) = match Escape::of(self.figures, tolerance) {
            Escape::Short => return None,
            Escape::Exactly(length) => (length, true),
            Escape::AtMost(length) => (length, false),
        };
        let has_solid = host.is_closed() || guest.is_closed();
        let carved = has_solid.then(|| carve::common_patches(self.figures)).flatten();
        let is_carved = carved.is_some();
        let patches = carved.unwrap_or_else(|| carve::crossings(self.figures));
        let size = patches.iter().map(|patch| patch.size).sum();

        let is_inside = is_carved && self.is_one_inside(size);
        if escape <= tolerance && !is_inside {
            return None;
        }
        let skin = Skin { pair: self.figures, tolerance };
        let breach = |patch: &Patch| {
            if is_exact || is_inside { Some(patch.middle()) } else { skin.breach(patch) }
        };
        let lumps = Lump::all(&patches);
        let depths = lumps.iter().filter_map(|it| it.deepest(&self.figures, tolerance, breach));
        let (depth, point) = depths.max_by(|one, other| one.0.total_cmp(&other.0))?;

        let corners = patches.iter().flat_map(|patch| &patch.corners);
        Some(Overlap {
            depth: depth.min(escape),
            volume: (is_carved && host.is_closed() && guest.is_closed()).then_some(size),
            point: self.shared(point),
            bounds: Box3::around(corners.map(|&corner| self.shared(corner)))?,
            shape: patch::mesh_of(&patches).map(|mesh| Arc::new(mesh.placed(&self.frame))),
            is_same: false,
        })
    }

    /// `None` if they are further apart than the limit.
    pub fn gap(&self, limit: f64) -> Option<Gap> {
        let gap = gap::within(self.figures, limit)?;
        Some(Gap { point: self.shared(gap.point), ..gap })
    }

    /// Whether a common volume or area is all that one of the two has, but for its chords.
    fn is_one_inside(&self, common: f64) -> bool {
        const MOSTLY: f64 = 0.9;
        const NEARLY_ALL: f64 = 0.9999;
        let [host, guest] = self.figures.map(|figure| figure.hull);
        let stray = FLUSH + host.mesh.sag + guest.mesh.sag;
        [(host, guest), (guest, host)].into_iter().any(|(inner, outer)| match inner.volume {
            _ if outer.volume.is_none() => false,
            Some(own) => common >= (own - stray * inner.area).max(MOSTLY * own),
            None => common >= NEARLY_ALL * inner.area,
        })
    }

    fn shared(&self, point: DVec3) -> DVec3 {
        self.frame.transform_point3(point)
    }
}
