//! What is known of a member: first its box, and its mesh once an answer needs that.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use glam::DAffine3;
use rustc_hash::FxHashMap;

use super::Member;
use super::figure::Figure;
use super::hull::Hull;
use crate::error::{Error, Fallible, invalid};
use crate::mesh::Box3;
use crate::solid::{Net, Surveyed};

/// In metres. Further out, coordinates are too coarse to tell a touch from a clash.
const MAX_COORDINATE: f64 = 1e10;

/// Its hull is built by whichever member needs it first, and is `None` if it is empty.
type SharedHull = Arc<OnceLock<Option<Hull>>>;

/// By the address of their mesh, which the store of solids keeps alive.
#[derive(Default)]
pub(super) struct Hulls(Mutex<FxHashMap<usize, SharedHull>>);

pub(super) struct Standing<'m> {
    pub solid: Fallible<Surveyed<'m, 'm>>,
    pub frame: DAffine3,
    /// Sure to hold it, in shared coordinates. `None` if it could be anywhere.
    pub outer_box: Option<Box3>,
    hull: OnceLock<SharedHull>,
}

impl<'m> Standing<'m> {
    /// `None` if it has no body, or nothing is left of that.
    pub fn of(&Member { element, solids, frame, .. }: &Member<'m>) -> Option<Self> {
        let solid = solids.get(element).transpose()?;
        let own_box = match (solids.outer_box(element), &solid) {
            (Some(bounds), _) => Ok(bounds),
            (None, Ok(solid)) => solid.bounds().transpose()?,
            (None, Err(error)) => Err(error.clone()),
        };
        let outer_box = own_box.and_then(|own| {
            let bounds = own.placed(&frame);
            let is_in_range = bounds.to_array().iter().all(|side| side.abs() < MAX_COORDINATE);
            let is_placed = is_in_range && frame.inverse().is_finite();
            is_placed
                .then_some(bounds)
                .ok_or_else(|| invalid!(element, "{it} is too far from the origin"))
        });
        let solid = solid.and_then(|solid| outer_box.clone().map(|_| solid));
        Some(Self { solid, frame, outer_box: outer_box.ok(), hull: OnceLock::new() })
    }

    pub fn gross(&self) -> Fallible<&'m Net> {
        self.solid.clone()?.gross()
    }

    pub fn net(&self) -> Fallible<&'m Net> {
        self.solid.clone()?.net()
    }

    /// Why it cannot be built, as far as that is known without a mesh.
    pub fn fault(&self) -> Option<&Error> {
        self.solid.as_ref().err()
    }

    /// Its net solid in shared coordinates. `None` if nothing is left of it.
    pub fn figure(&self, hulls: &Hulls) -> Fallible<Option<Figure<'_>>> {
        let net = self.net()?;
        let Some(surface) = &net.surface else { return Ok(None) };
        let shared = self.hull.get_or_init(|| {
            let mut hulls = hulls.0.lock().unwrap_or_else(PoisonError::into_inner);
            hulls.entry(Arc::as_ptr(&surface.mesh).addr()).or_default().clone()
        });
        let hull = shared.get_or_init(|| Hull::of(surface.mesh.clone(), net.volume.is_some()));
        Ok(hull.as_ref().map(|hull| Figure::new(hull, self.frame * surface.place)))
    }
}
