//! All that lies on one side of a plane, or as much of it as is inside a polygon's prism.

use std::sync::Arc;

use glam::{DAffine3, DVec3};
use ifclint_model::Instance;

use super::section::Placed;
use super::sweep::Sweep;
use crate::error::{Fallible, invalid};
use crate::mesh::boolean::{self, BooleanFailure};
use crate::mesh::{Box3, Fineness, Mesh};
use crate::profile::{Profile, contour};
use crate::read::{self, ReadAttributes};
use crate::{ContourKind, Outline};

#[derive(Clone)]
pub(super) struct HalfSpace {
    /// Its z axis points into the half space.
    pub plane: DAffine3,
    pub boundary: Option<Placed>,
}

impl HalfSpace {
    /// The box of an `IfcBoxedHalfSpace` is a hint that changes no result, and is not read.
    pub fn read(item: Instance) -> Fallible<Self> {
        let surface = item.part("BaseSurface")?;
        if !surface.is("IfcPlane") {
            return Err(invalid!(
                item,
                "{it} is bounded by a curved surface, which is not evaluated"
            ));
        }
        let plane = read::position(surface)?;
        let side = if item.boolean("AgreementFlag") == Some(true) { -1.0 } else { 1.0 };
        let boundary = item.optional_part("PolygonalBoundary")?.map(|curve| {
            let outline = Outline { contours: vec![contour(curve, ContourKind::Outer)?] };
            let profile =
                Profile { entity: item.entity().name.into(), outline, ..Profile::default() };
            Ok(Placed::new(Arc::new(profile), read::position(item)?))
        });
        Ok(Self {
            plane: facing(plane.translation, plane.z_axis * side),
            boundary: boundary.transpose()?,
        })
    }

    /// The plane's origin is put nearest to that of `place`, so that sliding it changes nothing.
    pub fn placed(&self, place: &DAffine3) -> Self {
        let normal =
            (place.matrix3.inverse().transpose() * self.plane.z_axis).normalize_or(DVec3::Z);
        let height =
            (place.transform_point3(self.plane.translation) - place.translation).dot(normal);
        Self {
            plane: facing(place.translation + normal * height, normal),
            boundary: self.boundary.as_ref().map(|boundary| cross_section(boundary, place)),
        }
    }

    /// A solid that is the same as the half space within a region, and ends well outside it.
    pub fn within(&self, region: Box3) -> Result<Mesh, BooleanFailure> {
        /// In metres. Even a region that is a point needs a block with a volume.
        const MIN_RADIUS: f64 = 1e-3;
        let radius = region.size().length().max(MIN_RADIUS);
        let centre = self.plane.inverse().transform_point3(region.centre());
        let (min, max) = (centre - radius, centre + radius);
        if max.z <= 0.0 {
            return Ok(Mesh::default());
        }
        let block = Mesh::block(Box3 { min: min.with_z(min.z.max(0.0)), max }).placed(&self.plane);
        let Some(boundary) = &self.boundary else { return Ok(block) };
        // The prism reaches both ways, as exporters expect.
        let height = (region.centre() - boundary.frame.translation).dot(boundary.normal());
        let start = boundary
            .placed(&DAffine3::from_translation(boundary.normal() * (height - 2.0 * radius)));
        let prism = Sweep::prism(&start, boundary.normal() * 4.0 * radius).lumps(Fineness::Fine);
        let prism =
            Mesh::gathered(prism.ok_or(BooleanFailure::TooMuchWork)?.into_iter().map(|it| it.mesh));
        boolean::intersection(block, prism)
    }
}

/// The section square to the prism over a boundary, once that is placed. An uneven scale tilts a
/// slanting prism against its base.
fn cross_section(boundary: &Placed, place: &DAffine3) -> Placed {
    let frame = *place * boundary.frame;
    let [x, y] = [frame.x_axis, frame.y_axis].map(|axis| axis.reject_from(frame.z_axis));
    Placed::new(
        boundary.profile.clone(),
        DAffine3::from_cols(x, y, frame.z_axis, frame.translation),
    )
}

pub(super) fn facing(origin: DVec3, normal: DVec3) -> DAffine3 {
    let x = normal.any_orthonormal_vector();
    DAffine3::from_cols(x, normal.cross(x), normal, origin)
}
