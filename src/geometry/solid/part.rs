//! One item of a body, where it stands in the project.

use std::sync::Arc;

use glam::{DAffine3, DVec2, DVec3};

use super::sweep::{Motion, Sweep};
use super::{Box3, Measures, Profile};
use crate::geometry::{Dimension, Fingerprint, Outline};

/// What a part does for its body. Subtractions are not carried out, but their operands are kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Role {
    Whole,
    /// Something is subtracted from it.
    Uncut,
    /// It is subtracted.
    Cut,
}

impl Role {
    pub const ALL: [Self; 3] = [Self::Whole, Self::Uncut, Self::Cut];

    pub fn name(self) -> &'static str {
        match self {
            Self::Whole => "part",
            Self::Uncut => "uncut",
            Self::Cut => "cut",
        }
    }
}

/// A profile in space.
#[derive(Clone, Debug)]
pub struct Placed {
    pub profile: Arc<Profile>,
    /// Its x and y may be scaled or sheared; z is their unit normal.
    pub frame: DAffine3,
}

impl Placed {
    pub fn new(profile: Arc<Profile>, mut frame: DAffine3) -> Self {
        frame.z_axis = frame.x_axis.cross(frame.y_axis).normalize_or_zero();
        Self { profile, frame }
    }

    pub fn normal(&self) -> DVec3 {
        self.frame.z_axis
    }

    pub fn point(&self, point: DVec2) -> DVec3 {
        self.frame.transform_point3(point.extend(0.0))
    }

    pub fn bounds(&self) -> Option<Box3> {
        outline_bounds(&self.profile.outline, &self.frame)
    }
}

pub(super) fn outline_bounds(outline: &Outline, frame: &DAffine3) -> Option<Box3> {
    let extent = |axis: usize| outline.extent(DVec2::new(frame.x_axis[axis], frame.y_axis[axis]));
    let (x, y, z) = (extent(0)?, extent(1)?, extent(2)?);
    Box3::around([0, 1].map(|end| frame.translation + DVec3::new(x[end], y[end], z[end])))
}

#[derive(Clone, Debug)]
pub struct Part {
    pub entity: String,
    pub role: Role,
    /// The item's coordinates, unless it is a sweep, whose sections say all.
    pub frame: Option<DAffine3>,
    /// The first and the last of a sweep, or each one of a sectioned item.
    pub sections: Vec<Placed>,
    pub dimensions: Vec<Dimension>,
    /// `None` if it is not evaluated.
    pub measures: Option<Measures>,
    /// Of a mesh's vertices, of a sweep's path, or of the values that define what is not
    /// evaluated. A prism needs none.
    pub fingerprint: Option<Fingerprint>,
}

impl Part {
    pub fn new(entity: &str, role: Role) -> Self {
        let (sections, dimensions) = (Vec::new(), Vec::new());
        Self {
            entity: entity.into(),
            role,
            frame: None,
            sections,
            dimensions,
            measures: None,
            fingerprint: None,
        }
    }

    /// A section carried along a vector: a surface if the entity is one, and else a solid.
    pub fn prism(entity: &str, role: Role, start: Placed, by: DVec3) -> Self {
        let end = Placed { frame: DAffine3::from_translation(by) * start.frame, ..start.clone() };
        let sweep = Sweep {
            ends: [start.profile.clone(), start.profile.clone()],
            motions: vec![Motion::Straight([start.frame, end.frame])],
            is_solid: entity != "IfcSurfaceOfLinearExtrusion",
            is_ring: false,
        };
        Self {
            sections: vec![start, end],
            dimensions: vec![Dimension::length("extrusion depth", by.length())],
            measures: sweep.measures(&DAffine3::IDENTITY),
            ..Self::new(entity, role)
        }
    }

    pub fn is_prism(&self) -> bool {
        self.fingerprint.is_none()
    }

    /// The frame that moves with the part.
    pub fn base(&self) -> DAffine3 {
        self.frame.or(self.sections.first().map(|it| it.frame)).unwrap_or_default()
    }

    /// The centroid, or what stands in for it.
    pub fn place(&self) -> DVec3 {
        self.measures.map_or(self.base().translation, |it| it.centroid)
    }

    /// Its box, or where that is not known, its place.
    pub fn rough_bounds(&self) -> Option<Box3> {
        self.measures.map(|it| it.bounds).or(Box3::around([self.place()]))
    }

    /// The fingerprint of its vertices, if all its faces are plane.
    pub fn corners(&self) -> Option<Fingerprint> {
        let Some(first) = self.sections.first() else { return self.fingerprint };
        let is_polyhedron =
            self.is_prism() && first.profile.outline.segments().all(|it| it.sweep() == 0.0);
        let corners = self.sections.iter().flat_map(|section| {
            section.profile.outline.segments().map(|it| section.point(it.point(0.0)))
        });
        is_polyhedron.then(|| Fingerprint::of_points(&corners.collect::<Vec<_>>()))
    }

    /// The box around a body; `None` unless all of it is evaluated and nothing is subtracted.
    pub fn bounds_of(parts: &[Self]) -> Option<Box3> {
        let boxes = parts.iter().map(|it| Some(it.whole_measures()?.bounds));
        boxes.reduce(|all, next| Some(all?.union(next?)))?
    }

    /// The sum of a body's volumes, on the same terms. Where parts overlap, each counts.
    pub fn volume_of(parts: &[Self]) -> Option<f64> {
        parts.iter().map(|it| it.whole_measures()?.volume).reduce(|all, next| Some(all? + next?))?
    }

    fn whole_measures(&self) -> Option<Measures> {
        self.measures.filter(|_| self.role == Role::Whole)
    }
}
