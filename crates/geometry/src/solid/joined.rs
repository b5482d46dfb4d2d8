//! Booleans of net solids: the layers of a wall as one, or what one wall has and another lacks.

use std::sync::Arc;

use glam::DAffine3;

use super::net::{Net, Surface};
use crate::mesh::{Box3, Corners, Mesh, boolean};

impl Net {
    /// `None` unless each has a mesh that encloses a volume.
    pub fn joined(nets: &[Self]) -> Option<Self> {
        let bounds = nets.iter().filter_map(|net| net.bounds).reduce(Box3::union)?;
        // Near the origin, small faces keep their digits.
        let place = DAffine3::from_translation(bounds.centre());
        let meshes = nets.iter().map(|net| net.closed_mesh(&place));
        let mesh = boolean::union(meshes.collect::<Option<_>>()?).ok()?;
        Some(Self {
            bounds: Some(bounds),
            area: mesh.area(),
            volume: Some(mesh.signed_volume()),
            sag: mesh.sag,
            apparent_sag: if mesh.sag == 0.0 { mesh.apparent_sag() } else { 0.0 },
            corners: Corners::of_closed(&mesh).fingerprint(&place, bounds),
            surface: Some(Surface { mesh: Arc::new(mesh), place }),
        })
    }

    /// The box around the thickest piece of it that the other lacks, unless that is a mere film.
    pub fn thickest_piece_outside(&self, other: &Self, film: f64) -> Option<Box3> {
        let place = DAffine3::from_translation(self.bounds?.centre());
        let rest = boolean::difference(self.closed_mesh(&place)?, vec![other.closed_mesh(&place)?]);
        let pieces = rest.ok()?.pieces().into_iter().filter(|piece| piece.thickness() > film);
        pieces.max_by(|a, b| a.thickness().total_cmp(&b.thickness()))?.placed(&place).bounds()
    }

    /// In the coordinates of `place`.
    fn closed_mesh(&self, place: &DAffine3) -> Option<Mesh> {
        let surface = self.surface.as_ref().filter(|_| self.volume.is_some())?;
        Some(surface.mesh_in(place))
    }
}
