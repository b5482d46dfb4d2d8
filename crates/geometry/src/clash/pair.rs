//! Two figures, and whether they clash.

use std::sync::Arc;

use glam::{DAffine3, DVec3};

use super::depth::Lump;
use super::escape::{Escape, MOSTLY};
use super::figure::Figure;
use super::patch::{self, Patch};
use super::skin::Skin;
use super::{Gap, Overlap, carve, gap, holes};
use crate::mesh::{Box3, FLUSH};

pub(super) struct Pair<'h> {
    /// In the axes of the first, which has more triangles, so that turning both changes nothing.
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
        self.overlap_as_given(tolerance).or_else(|| {
            Some(Overlap { volume: None, ..self.cores()?.overlap_as_given(tolerance)? })
        })
    }

    /// `None` if they are further apart than the limit.
    pub fn gap(&self, limit: f64) -> Option<Gap> {
        let gap = gap::within(self.figures, limit)?;
        Some(Gap { point: self.shared(gap.point), ..gap })
    }

    /// Faces alone would not show what is inside the closed pieces of an open figure.
    fn cores(&self) -> Option<Self> {
        let figures = self.figures.map(|figure| figure.core().unwrap_or(figure));
        self.figures.iter().any(|it| it.core().is_some()).then_some(Self { figures, ..*self })
    }

    fn overlap_as_given(&self, tolerance: f64) -> Option<Overlap> {
        let [host, guest] = self.figures;
        let tolerance = tolerance + self.stray();
        let escape = Escape::of(self.figures, tolerance)?;
        let has_solid = host.is_closed() || guest.is_closed();
        let carved = has_solid.then(|| carve::common_patches(self.figures)).flatten();
        let is_carved = carved.is_some();
        let patches = carved.unwrap_or_else(|| carve::crossings(self.figures));
        let corners = patches.iter().flat_map(|patch| &patch.corners);
        let bounds = Box3::around(corners.map(|&corner| self.shared(corner)))?;

        let size = patches.iter().map(|patch| patch.size).sum();
        let is_inside = is_carved && self.is_one_inside(size);
        if escape.length <= tolerance && !is_inside {
            return None;
        }
        let tolerance = tolerance + holes::sag_around(self.figures, tolerance);
        let skin = Skin { pair: self.figures, tolerance };
        let is_sure = is_inside || escape.is_shortest;
        let breach =
            |patch: &Patch| if is_sure { Some(patch.middle()) } else { skin.breach(patch) };
        let lumps = Lump::all(&patches);
        let depths = lumps.iter().filter_map(|it| it.deepest(&self.figures, tolerance, breach));
        let (depth, point) = depths.max_by(|one, other| one.0.total_cmp(&other.0))?;
        Some(Overlap {
            depth: depth.min(escape.length),
            volume: (is_carved && host.is_closed() && guest.is_closed()).then_some(size),
            point: self.shared(point),
            bounds,
            shape: patch::mesh_of(&patches).map(|mesh| Arc::new(mesh.placed(&self.frame))),
            is_same: false,
        })
    }

    /// How far rounding and chords may put the two out.
    fn stray(&self) -> f64 {
        FLUSH + self.figures.iter().map(|figure| figure.hull.mesh.sag).sum::<f64>()
    }

    /// Whether a common volume or area is all that one of the two has, but for its chords.
    fn is_one_inside(&self, common: f64) -> bool {
        const NEARLY_ALL: f64 = 0.9999;
        let [host, guest] = self.figures.map(|figure| figure.hull);
        [(host, guest), (guest, host)].into_iter().any(|(inner, outer)| match inner.volume {
            _ if outer.volume.is_none() => false,
            Some(own) => common >= (own - self.stray() * inner.area).max(MOSTLY * own),
            None => common >= NEARLY_ALL * inner.area,
        })
    }

    fn shared(&self, point: DVec3) -> DVec3 {
        self.frame.transform_point3(point)
    }
}
