//! One item of a body, where it stands in the project.

use glam::{DAffine3, DVec3};
use ifclint_model::step::RecordId;

use super::body::Role;
use super::half_space;
use super::section::Placed;
use super::sweep::Sweep;
use crate::mesh::{Box3, Measures};
use crate::{ContourKind, Dimension, Fingerprint};

/// What a part is known by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Its first section and the way to the second, which define it fully.
    Prism,
    /// Its measures, and a fingerprint of its vertices or its path.
    Measured,
    /// Its plane, which is the frame; a section is the polygon that bounds it.
    HalfSpace,
    /// A fingerprint of the values that define it, since its measures depend on its chords.
    Defined,
    /// The same, since it has no measures.
    NotEvaluated,
}

#[derive(Clone, Debug)]
pub struct Part {
    pub entity: String,
    /// The item that it was read from. A stored golden does not know it.
    pub item: Option<RecordId>,
    pub role: Role,
    pub form: Form,
    /// The item's coordinates. `None` for a sweep, which its sections place.
    pub frame: Option<DAffine3>,
    /// The first and the last of a sweep, or each one of a sectioned item.
    pub sections: Vec<Placed>,
    pub dimensions: Vec<Dimension>,
    pub measures: Option<Measures>,
    pub fingerprint: Option<Fingerprint>,
    /// Its faces enclose a volume, and face into it.
    pub is_inside_out: bool,
    /// Half of them face each way, so their order has decided on the above.
    pub is_side_in_doubt: bool,
}

impl Part {
    pub fn new(entity: &str, role: Role, form: Form) -> Self {
        Self {
            entity: entity.into(),
            item: None,
            role,
            form,
            frame: None,
            sections: Vec::new(),
            dimensions: Vec::new(),
            measures: None,
            fingerprint: None,
            is_inside_out: false,
            is_side_in_doubt: false,
        }
    }

    /// A section carried along a vector: a surface if the entity is one, and else a solid.
    pub fn prism(entity: &str, role: Role, start: Placed, by: DVec3) -> Self {
        let end = Placed { frame: DAffine3::from_translation(by) * start.frame, ..start.clone() };
        let mut part = Self::new(entity, role, Form::Prism);
        part.sections = vec![start, end];
        part.dimensions = vec![Dimension::length("extrusion depth", by.length())];
        part.measures = part.as_sweep().and_then(|sweep| sweep.measures(&DAffine3::IDENTITY));
        part
    }

    /// All on the side of a plane that its normal points to.
    pub fn half_space(entity: &str, role: Role, origin: DVec3, normal: DVec3) -> Self {
        let frame = Some(half_space::facing(origin, normal));
        Self { frame, ..Self::new(entity, role, Form::HalfSpace) }
    }

    /// Of a prism.
    pub(super) fn as_sweep(&self) -> Option<Sweep> {
        let (Form::Prism, [start, end]) = (self.form, &self.sections[..]) else { return None };
        let by = end.frame.translation - start.frame.translation;
        let is_solid = self.entity != "IfcSurfaceOfLinearExtrusion";
        Some(Sweep { is_solid, ..Sweep::prism(start, by) })
    }

    pub fn is_prism(&self) -> bool {
        self.form == Form::Prism
    }

    /// Whether a body is one prism of one piece, so that nothing in it can overlap.
    pub fn is_lone_prism(parts: &[Self]) -> bool {
        let [part] = parts else { return false };
        let contours = part.sections.iter().take(1).flat_map(|it| &it.profile.outline.contours);
        part.is_prism()
            && part.role == Role::Whole
            && contours.filter(|contour| contour.kind != ContourKind::Hole).count() == 1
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
    pub fn rough_bounds(&self) -> Box3 {
        self.measures.map_or(Box3::at(self.place()), |measures| measures.bounds)
    }

    /// The fingerprint of its vertices, if all its faces are plane.
    pub fn corners(&self) -> Option<Fingerprint> {
        let Some(first) = self.sections.first() else { return self.fingerprint };
        let is_polyhedron =
            self.is_prism() && first.profile.outline.segments().all(|it| it.sweep() == 0.0);
        let corners = self.sections.iter().flat_map(|section| {
            section.profile.outline.segments().map(|segment| section.point(segment.point(0.0)))
        });
        is_polyhedron.then(|| Fingerprint::of_points(&corners.collect::<Vec<_>>()))
    }

    /// A box around what is known of a body, before anything is subtracted.
    pub fn rough_bounds_of(parts: &[Self]) -> Option<Box3> {
        let material =
            parts.iter().filter(|part| part.role != Role::Cut && part.form != Form::HalfSpace);
        material.map(Self::rough_bounds).reduce(Box3::union)
    }

    /// The sum of a body's volumes, unless it has booleans. Where parts overlap, each counts.
    pub fn volume_of(parts: &[Self]) -> Option<f64> {
        let volumes =
            parts.iter().map(|part| part.measures.filter(|_| part.role == Role::Whole)?.volume);
        volumes.reduce(|all, next| Some(all? + next?))?
    }
}
