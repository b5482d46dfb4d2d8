//! Makes a mesh again from the parts in a golden, where those are only prisms and half spaces.

use std::sync::Arc;

use glam::DAffine3;

use super::body::Role;
use super::half_space::HalfSpace;
use super::net::{self, Net, Surface};
use super::part::{Form, Part};
use crate::mesh::{Box3, Corners, Fineness, Mesh, boolean};

impl Net {
    /// Itself with a mesh. A golden does not say how parts are combined, so this is `None` unless
    /// subtracting the cuts and the openings gives the measures that it has.
    pub fn remade<'p>(
        &self,
        parts: &[Part],
        openings: impl Iterator<Item = &'p [Part]>,
        tolerance: f64,
    ) -> Option<Self> {
        let bounds = self.bounds.filter(|_| self.volume.is_some())?;
        let place = DAffine3::from_translation(bounds.centre());
        let holes = openings.map(|parts| body(parts, &place.inverse())).collect::<Option<_>>()?;
        let mesh = boolean::difference(body(parts, &place.inverse())?, holes).ok()?;
        let made = Self {
            bounds: Some(net::bounds(&mesh, &place)?),
            volume: Some(mesh.signed_volume()),
            corners: Corners::of_closed(&mesh).fingerprint(&place, bounds),
            sag: mesh.sag,
            ..self.clone()
        };
        let surface = Some(Surface { mesh: Arc::new(mesh), place });
        self.has_like_measures(&made, tolerance).then(|| Self { surface, ..self.clone() })
    }
}

fn body(parts: &[Part], into: &DAffine3) -> Option<Mesh> {
    let (cuts, material): (Vec<_>, Vec<_>) = parts.iter().partition(|part| part.role == Role::Cut);
    let lumps = |parts: Vec<&Part>, region| {
        let meshes = parts.into_iter().map(|part| meshes(part, into, region));
        Some(meshes.collect::<Option<Vec<_>>>()?.concat())
    };
    let solid = boolean::union(lumps(material, None)?).ok()?;
    let cutters = lumps(cuts, solid.bounds())?;
    boolean::difference(solid, cutters).ok()
}

/// A half space needs the region that it is to cut.
fn meshes(part: &Part, into: &DAffine3, region: Option<Box3>) -> Option<Vec<Mesh>> {
    if part.form == Form::HalfSpace {
        let half_space = HalfSpace { plane: part.base(), boundary: part.sections.first().cloned() };
        return Some(vec![half_space.placed(into).within(region?).ok()?]);
    }
    let lumps = part.as_sweep()?.lumps(Fineness::Fine)?.into_iter();
    lumps.map(|lump| lump.is_closed.then(|| lump.mesh.placed(into))).collect()
}
