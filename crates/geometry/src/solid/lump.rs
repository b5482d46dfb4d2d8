//! One connected stretch of an item, as a mesh.

use glam::DAffine3;
use ifclint_model::Instance;

use crate::error::{Error, invalid};
use crate::mesh::Mesh;

/// For one element, before anything is cut.
pub(super) const MAX_TRIANGLES: usize = 2_000_000;
pub(super) fn too_many_triangles(instance: Instance) -> Error {
    invalid!(instance, "{it} takes its element past 2,000,000 triangles")
}

/// The lumps of an item may overlap.
#[derive(Clone)]
pub(super) struct Lump {
    pub mesh: Mesh,
    /// Whether it encloses a volume. Each edge then lies between faces, and they face outwards.
    pub is_closed: bool,
    /// If the mesh passes through itself, the pieces of which it is the union.
    pub strands: Strands,
}

#[derive(Clone, Default)]
pub(super) struct Strands {
    pub meshes: Vec<Mesh>,
    /// The most hinges that follow each other, where a tube bends more tightly than it is wide.
    pub hinges: usize,
}

impl Lump {
    pub fn closed(mesh: Mesh) -> Self {
        Self { mesh, is_closed: true, strands: Strands::default() }
    }

    pub fn open(mesh: Mesh) -> Self {
        Self { mesh, is_closed: false, strands: Strands::default() }
    }

    pub fn placed(self, place: &DAffine3) -> Self {
        let meshes = self.strands.meshes.into_iter().map(|strand| strand.placed(place)).collect();
        Self { mesh: self.mesh.placed(place), strands: Strands { meshes, ..self.strands }, ..self }
    }

    pub fn weld(&mut self) {
        self.strands.meshes.iter_mut().chain([&mut self.mesh]).for_each(Mesh::weld);
    }

    /// Meshes whose union it is, and of which none passes through itself.
    pub fn untangled(self) -> Vec<Mesh> {
        if self.strands.meshes.is_empty() { vec![self.mesh] } else { self.strands.meshes }
    }
}
