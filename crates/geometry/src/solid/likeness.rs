//! Whether two net solids are the same: whether the space between them is thinner than the
//! tolerance, allowing for the chords of curved faces.

use glam::{DAffine3, DMat3, DVec3};

use super::net::{Net, Surface};
use crate::mesh::{Mesh, SAG_MARGIN};

/// Another program's chords may span 30°, and so sag this many times as far as the finest here.
const FOREIGN_CHORDS: f64 = 128.0;

/// The first waves of a fingerprint of corners are long enough to pass over chords.
const LONG_WAVES: usize = 3;

impl Net {
    /// By their meshes if both have one, and else by what a golden keeps of them.
    pub fn is_like(&self, other: &Self, tolerance: f64) -> bool {
        let (Some(own), Some(others)) = (&self.surface, &other.surface) else {
            return self.has_like_measures(other, tolerance);
        };
        if self.volume.is_some() != other.volume.is_some() || !self.has_like_box(other, tolerance) {
            return false;
        }
        let (own, others) = (&*own.mesh, &others.mesh_in(&own.place));
        // The allowance for chords would also take in a polygon that is too large or too small.
        let stands_for = |flat: &Mesh, curved: &Mesh| {
            flat.sag > 0.0 || curved.sag == 0.0 || flat.has_corners_on(curved, tolerance)
        };
        own.lies_on(others, tolerance, self.chord_allowance(other))
            && stands_for(own, others)
            && stands_for(others, own)
    }

    /// By box, volume and corners.
    pub fn has_like_measures(&self, other: &Self, tolerance: f64) -> bool {
        let chords = self.chord_allowance(other);
        let area = self.area.max(other.area);
        let has_like_amount = match (self.volume, other.volume) {
            (Some(own), Some(others)) => (own - others).abs() <= area * (tolerance + chords),
            (None, None) => {
                /// As many as a box has, each with a face on either side.
                const EDGES: f64 = 24.0;
                let size = self.bounds.map_or(0.0, |bounds| bounds.size().length());
                (self.area - other.area).abs()
                    <= EDGES * size.max(area / size) * (tolerance + chords)
            }
            _ => false,
        };
        has_like_amount
            && self.has_like_box(other, tolerance)
            && self.has_like_corners(other, tolerance)
    }

    fn has_like_corners(&self, other: &Self, tolerance: f64) -> bool {
        let chords = self.chord_allowance(other);
        // Errors at many corners add up as a random walk does. Meshes that are made alike have
        // the same chords, and so nearly the same error.
        let corners = self.corners.structure.max(other.corners.structure).max(1) as f64;
        let is_meshed_alike = (self.sag - other.sag).abs() <= 1e-3 * self.sag + 1e-7;
        let for_chords = if is_meshed_alike { 4.0 * chords } else { 5.0 * corners.sqrt() * chords };
        let allowed = 2.0 * corners.sqrt() * tolerance + for_chords;
        let waves = if chords > 0.0 { LONG_WAVES } else { self.corners.sums.len() };
        let mut sums = self.corners.sums.iter().zip(other.corners.sums).take(waves);
        sums.all(|(own, others)| own.distance(others) <= allowed)
    }

    fn has_like_box(&self, other: &Self, tolerance: f64) -> bool {
        let allowed = tolerance + SAG_MARGIN * self.chord_allowance(other);
        match (self.bounds, other.bounds) {
            (Some(own), Some(others)) => own.is_near(others, allowed),
            (own, others) => own == others,
        }
    }

    /// How far chords may put the two apart. Plane faces count as chords only beside curved ones.
    pub fn chord_allowance(&self, other: &Self) -> f64 {
        let sag = self.sag.max(other.sag);
        sag.max(self.apparent_sag.max(other.apparent_sag).min(FOREIGN_CHORDS * sag))
    }

    /// As if its mesh were the solid itself.
    pub fn without_chords(&self) -> Self {
        Self { sag: 0.0, apparent_sag: 0.0, ..self.clone() }
    }

    /// After it is scaled about the origin, and then shifted.
    pub fn scaled(&self, scale: f64, shift: DVec3) -> Self {
        let mut corners = self.corners;
        corners.sums = corners.sums.map(|sum| sum * scale);
        let surface = self.surface.as_ref().map(|Surface { mesh, place }| Surface {
            mesh: match scale {
                1.0 => mesh.clone(),
                _ => Mesh::clone(mesh).placed(&DAffine3::from_scale(DVec3::splat(scale))).into(),
            },
            place: DAffine3 { translation: place.translation * scale + shift, ..*place },
        });
        Self {
            bounds: self.bounds.map(|bounds| bounds.scaled(scale, shift)),
            area: self.area * scale.powi(2),
            volume: self.volume.map(|volume| volume * scale.powi(3)),
            sag: self.sag * scale,
            apparent_sag: self.apparent_sag * scale,
            corners,
            surface,
        }
    }

    /// Whether a rigid motion takes it to the other. What a golden keeps is measured along the
    /// axes, so after a turn only the amounts are left to compare.
    pub fn becomes(&self, motion: &DAffine3, other: &Self, tolerance: f64) -> bool {
        if motion.matrix3 == DMat3::IDENTITY {
            return self.scaled(1.0, motion.translation).is_like(other, tolerance);
        }
        let surface = self.surface.clone().map(|own| Surface { place: *motion * own.place, ..own });
        Self { surface, bounds: other.bounds, corners: other.corners, ..*self }
            .is_like(other, tolerance)
    }
}
