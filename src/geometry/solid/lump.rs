//! One connected stretch of an item, as a mesh.

use glam::DAffine3;

use crate::geometry::mesh::Mesh;

/// For one element, before anything is cut.
pub(super) const MAX_TRIANGLES: usize = 2_000_000;
pub(super) const TOO_MANY_TRIANGLES: &str = "takes its element past 2,000,000 triangles";

/// The lumps of an item may overlap.
#[derive(Clone)]
pub(super) struct Lump {
    pub mesh: Mesh,
    /// Whether it encloses a volume. Each edge then lies between faces, and they face outwards.
    pub is_closed: bool,
}

impl Lump {
    pub fn closed(mesh: Mesh) -> Self {
        Self { mesh, is_closed: true }
    }

    pub fn open(mesh: Mesh) -> Self {
        Self { mesh, is_closed: false }
    }

    pub fn placed(self, place: &DAffine3) -> Self {
        Self { mesh: self.mesh.placed(place), ..self }
    }
}
