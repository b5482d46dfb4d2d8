//! What a solid measures along its own axes, however it is turned in the project.

use glam::{DAffine3, DMat3, DVec3};

use super::Surveyed;
use crate::ContourKind;
use crate::error::Fallible;
use crate::mesh::{Box3, Mesh};
use crate::solid::net::{self, Net};
use crate::solid::part::Part;
use crate::solid::section::Placed;
use crate::solid::store::remembered;

/// One of a solid's own three axes.
pub struct Axis {
    /// In project coordinates.
    pub direction: DVec3,
    pub size: f64,
    /// The area of the faces that are seen along it. Where one hides another, both count.
    pub view: f64,
    /// The area of the faces that lie flush with either end of its size.
    pub ends: [f64; 2],
}

/// The one extrusion that a body is, or is cut from.
pub struct Extrusion {
    pub depth: f64,
    pub direction: DVec3,
    pub volume: f64,
    pub has_holes: bool,
}

/// A box that need not lie along the project's axes.
pub struct TurnedBox {
    /// From its own coordinates to the project's.
    frame: DAffine3,
    bounds: Box3,
}

impl TurnedBox {
    fn gap_along_own_axes(&self, other: &Self) -> f64 {
        let into_own = self.frame.inverse() * other.frame;
        let seen = net::bounds(&Mesh::block(other.bounds), &into_own);
        self.bounds.gap_to(seen.unwrap_or(self.bounds))
    }
}

impl<'s> Surveyed<'s, '_> {
    /// Of its gross or its net solid, from the shortest to the longest. None if nothing is left.
    pub fn axes(self, solid: &Net) -> Fallible<Vec<Axis>> {
        let (Some(own), Some(surface)) = (self.turned_box()?, &solid.surface) else {
            return Ok(Vec::new());
        };
        let mesh = surface.mesh_in(&own.frame);
        let Some(bounds) = net::bounds(&mesh, &DAffine3::IDENTITY) else { return Ok(Vec::new()) };
        let (sizes, views) = (bounds.size(), mesh.projected_areas());
        let mut axes = Vec::from_iter((0..3).map(|axis| Axis {
            direction: own.frame.matrix3.col(axis),
            size: sizes[axis],
            view: views[axis],
            ends: [bounds.min, bounds.max].map(|end| mesh.flush_area(axis, end[axis])),
        }));
        axes.sort_by(|one, other| one.size.total_cmp(&other.size));
        Ok(axes)
    }

    pub fn extrusion(self) -> Option<Extrusion> {
        let prism = self.lone_prism()?;
        let [start, end] = &prism.sections[..] else { return None };
        let (direction, depth) =
            (end.frame.translation - start.frame.translation).normalize_and_length();
        let has_holes =
            start.profile.outline.contours.iter().any(|contour| contour.kind == ContourKind::Hole);
        Some(Extrusion { depth, direction, volume: prism.measures?.volume?, has_holes })
    }

    /// Of the one sweep that its body is or is cut from: its volume over its mean section, which is
    /// the length of the path that the section's centroid takes.
    pub fn swept_length(self) -> Option<f64> {
        let sweep = self.lone_part().filter(|part| !part.is_prism())?;
        let area = |section: &Placed| {
            let metre_long =
                Part::prism(&sweep.entity, sweep.role, section.clone(), section.frame.z_axis);
            metre_long.measures?.volume
        };
        let areas: Option<f64> = sweep.sections.iter().map(area).sum();
        let mean_area = areas? / sweep.sections.len() as f64;
        Some(sweep.measures?.volume? / mean_area).filter(|length| length.is_finite())
    }

    /// The widest space between the boxes of the two gross solids, each along its own axes. It is
    /// negative where they overlap, and the solids are never nearer than this.
    pub fn gap_to(self, other: Self) -> Fallible<Option<f64>> {
        let boxes = self.turned_box()?.zip(other.turned_box()?);
        Ok(boxes.map(|(a, b)| a.gap_along_own_axes(b).max(b.gap_along_own_axes(a))))
    }

    fn lone_part(self) -> Option<&'s Part> {
        let mut material = self.material();
        material.next().filter(|_| material.next().is_none())
    }

    fn lone_prism(self) -> Option<&'s Part> {
        self.lone_part().filter(|part| part.is_prism())
    }

    fn turned_box(self) -> Fallible<Option<&'s TurnedBox>> {
        let cell = &self.solids.measured().meshed[self.place].turned_box;
        Ok(remembered(cell, || self.tightest_box())?.as_ref())
    }

    /// Exporters turn either the placement or the extrusion, so the tighter of the two is taken.
    fn tightest_box(self) -> Fallible<Option<TurnedBox>> {
        /// The placement keeps its axes unless the box is smaller by more than rounding.
        const TIGHTER: f64 = 0.999;
        let Some(surface) = &self.gross()?.surface else { return Ok(None) };
        let along = |frame: DAffine3| {
            let bounds = net::bounds(&surface.mesh, &(frame.inverse() * surface.place))?;
            Some(TurnedBox { frame, bounds })
        };
        let of_extrusion = self.lone_prism().and_then(|prism| {
            let DMat3 { x_axis, z_axis, .. } = prism.base().matrix3;
            let (x, z) = (x_axis.try_normalize()?, z_axis.try_normalize()?);
            along(DAffine3::from_cols(x, z.cross(x), z, surface.place.translation))
        });
        let volume = |turned: &TurnedBox| turned.bounds.size().element_product();
        Ok(along(surface.place).map(|placed| {
            of_extrusion
                .filter(|turned| volume(turned) < TIGHTER * volume(&placed))
                .unwrap_or(placed)
        }))
    }
}
