//! What is left of a body after its booleans and openings, with overlapping items counted once.
//!
//! The costly work gives a [`SharedSolid`], in the body's own coordinates, which each element then
//! places to get its [`Net`]. Where nothing is cut, the mesh is coarse, and [`Chords`] adds back
//! what its volume and area lack of the parts' closed forms.

use std::sync::Arc;

use glam::{DAffine3, DVec2};
use ifclint_model::Instance;

use super::body::{Body, Role};
use super::csg::{self, Budget, Solid};
use super::item::Items;
use super::part::Part;
use crate::Fingerprint;
use crate::error::Fallible;
use crate::mesh::{Box3, Corners, Fineness, Mesh};

#[derive(Clone, Debug, Default)]
pub struct Net {
    /// `None` if nothing is left.
    pub bounds: Option<Box3>,
    pub area: f64,
    /// `None` if some of its faces enclose nothing.
    pub volume: Option<f64>,
    /// How far its mesh strays from its curved faces. Zero if all are plane.
    pub sag: f64,
    /// If all its faces are plane, how far they would stray from a curved face that they stood for.
    pub apparent_sag: f64,
    pub corners: Fingerprint,
    pub surface: Option<Surface>,
}

/// A mesh, which other elements may share, and where this one has it.
#[derive(Clone, Debug)]
pub struct Surface {
    pub mesh: Arc<Mesh>,
    /// It keeps all lengths, and may mirror.
    pub place: DAffine3,
}

impl Surface {
    /// A copy of its mesh in the coordinates of `frame`.
    pub(super) fn mesh_in(&self, frame: &DAffine3) -> Mesh {
        Mesh::clone(&self.mesh).placed(&(frame.inverse() * self.place))
    }
}

/// A body with booleans, before its openings. Where its items overlap, each counts.
#[derive(Clone, Copy, Default)]
pub(super) struct Gross {
    pub bounds: Option<Box3>,
    pub volume: Option<f64>,
}

/// A net solid in its body's coordinates, for all elements that have that body and no openings.
pub(super) struct SharedSolid {
    /// Still without its box, corners and surface.
    net: Net,
    mesh: Arc<Mesh>,
    corners: Option<Corners>,
    /// If there are booleans, the items after them.
    items: Option<Solid>,
    is_cut: bool,
}

impl SharedSolid {
    /// `parts` are those of any of these elements.
    pub fn of(
        product: Instance,
        body: &Body,
        parts: &[Part],
        openings: &[(Instance, &Body)],
        shapes: &Items,
    ) -> Fallible<Self> {
        let has_booleans = body.uses.iter().any(|used| used.role != Role::Whole);
        let is_cut = has_booleans || !openings.is_empty();
        let fineness = if is_cut { Fineness::Fine } else { Fineness::Coarse };
        let mut budget = Budget::default();
        let items = csg::items(body, &DAffine3::IDENTITY, shapes, fineness, &mut budget)?;
        let chords = (!is_cut).then(|| Chords::of(parts, &items));
        let mut solid = Solid::of_items(items);
        let items = has_booleans.then(|| solid.clone());
        for &(opening, hole) in openings {
            let into = body.place.inverse() * hole.place;
            solid.subtract(
                Solid::of_items(csg::items(hole, &into, shapes, fineness, &mut budget)?),
                opening,
            )?;
        }
        let solid = solid.resolved(product)?;
        let (volume, mesh) = (solid.volume(), solid.into_mesh());
        let meshed = DVec2::new(volume.unwrap_or(0.0), mesh.area());
        let whole = meshed + chords.map_or(DVec2::ZERO, |chords| chords.loss_from(meshed));
        // An empty sum is -0, and adding zero turns that into 0.
        let [enclosed, area] = whole.to_array().map(|amount| amount.max(0.0) + 0.0);
        let net = Net { area, volume: volume.map(|_| enclosed), sag: mesh.sag, ..Net::default() };
        Ok(Self { net, mesh: Arc::new(mesh.compact()), corners: None, items, is_cut })
    }

    /// For one that is kept, and never asked for [`Self::gross`].
    pub fn net_alone(self) -> Self {
        Self { items: None, ..self }
    }

    /// Adds what a comparison needs.
    pub fn with_corners(mut self) -> Self {
        self.corners = Some(match self.net.volume {
            Some(_) => Corners::of_closed(&self.mesh),
            None => Corners::of_open(&self.mesh),
        });
        if self.net.sag == 0.0 {
            self.net.apparent_sag = self.mesh.apparent_sag();
        }
        self
    }

    pub fn net(&self, place: &DAffine3, parts: &[Part]) -> Net {
        let bounds = if self.is_cut {
            bounds(&self.mesh, place)
        } else {
            parts.iter().filter_map(|part| Some(part.measures?.bounds)).reduce(Box3::union)
        };
        let corners =
            self.corners.as_ref().zip(bounds).map(|(corners, own)| corners.fingerprint(place, own));
        let surface = Some(Surface { mesh: self.mesh.clone(), place: *place });
        Net { bounds, corners: corners.unwrap_or_default(), surface, ..self.net }
    }

    /// `None` if the body has no booleans, so that its parts say it.
    pub fn gross(&self, place: &DAffine3) -> Option<Gross> {
        let items = self.items.as_ref()?;
        let bounds = items.meshes().filter_map(|mesh| bounds(mesh, place)).reduce(Box3::union);
        Some(Gross { bounds, volume: items.volume() })
    }
}

pub(crate) fn bounds(mesh: &Mesh, place: &DAffine3) -> Option<Box3> {
    let corners = mesh.triangles.iter().flatten().map(|&index| mesh.vertices[index as usize]);
    Box3::around(corners.map(|corner| place.transform_point3(corner)))
}

/// What the meshes of uncut parts lack of their closed forms. In each vector, x is a volume and y
/// an area.
#[derive(Default)]
struct Chords {
    lost: DVec2,
    /// Of the meshes of the curved parts.
    curved: DVec2,
    /// Of all meshes, each counted whole.
    all: DVec2,
}

impl Chords {
    /// `items` has a solid for each part.
    fn of(parts: &[Part], items: &[Solid]) -> Self {
        let mut chords = Self::default();
        for (part, item) in parts.iter().zip(items) {
            let own = DVec2::new(item.volume().unwrap_or(0.0), item.meshes().map(Mesh::area).sum());
            let is_curved = part.frame.is_none() && item.meshes().any(|mesh| mesh.sag > 0.0);
            if let Some(exact) = part.measures.filter(|_| is_curved) {
                // Neither the closed form nor the mesh has the area of a fold right.
                let area = if item.is_folded() { own.y } else { exact.area };
                chords.lost += DVec2::new(exact.volume.unwrap_or(0.0), area) - own;
                chords.curved += own;
            }
            chords.all += own;
        }
        chords
    }

    /// What the mesh of their union lacks. Chords that lie inside another part lose nothing, so the
    /// loss is scaled down as if all overlap were of curved parts.
    fn loss_from(&self, union: DVec2) -> DVec2 {
        let shown = (DVec2::ONE - (self.all - union) / self.curved).to_array();
        self.lost
            * DVec2::from(
                shown.map(|share| if share.is_finite() { share.clamp(0.0, 1.0) } else { 0.0 }),
            )
    }
}

impl Net {
    /// The closed form of a lone prism, without a mesh.
    pub(super) fn measured(part: &Part) -> Option<Self> {
        let measures = part.measures?;
        Some(Self {
            bounds: Some(measures.bounds),
            area: measures.area,
            volume: measures.volume,
            ..Self::default()
        })
    }

    /// All that there is to know of a lone prism, which is why a golden does not store it.
    pub fn of_prism(part: &Part) -> Option<Self> {
        // Near the origin, small faces keep their digits.
        let place = DAffine3::from_translation(part.base().translation);
        let lumps = part.as_sweep()?.lumps(Fineness::Coarse)?;
        let mesh = Mesh::gathered(lumps.into_iter().map(|lump| lump.mesh)).placed(&place.inverse());
        let net = Self { sag: mesh.sag, ..Self::measured(part)? };
        let shared =
            SharedSolid { net, mesh: Arc::new(mesh), corners: None, items: None, is_cut: false };
        Some(shared.with_corners().net(&place, std::slice::from_ref(part)))
    }
}
