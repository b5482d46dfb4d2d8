//! A representation item in its own coordinates, ready to be placed any number of times.

use glam::{DAffine3, DVec3};

use super::body::Role;
use super::half_space::HalfSpace;
use super::lump::Lump;
use super::part::{Form, Part};
use super::polyhedron::Polyhedron;
use super::section::Placed;
use super::sweep::Sweep;
use crate::mesh::{Fineness, Measures, Mesh};
use crate::{Dimension, Fingerprint};

pub(super) enum Shape {
    Prism {
        start: Placed,
        by: DVec3,
        is_solid: bool,
    },
    Sweep(Sweep, Vec<Dimension>),
    Polyhedron(Polyhedron),
    /// What has no closed form, and so is measured by its mesh.
    Meshed {
        lumps: Vec<Lump>,
        sections: Vec<Placed>,
        is_inside_out: bool,
    },
    HalfSpace(HalfSpace),
}

impl Shape {
    pub fn meshed(lumps: Vec<Lump>, sections: Vec<Placed>) -> Self {
        Self::Meshed { lumps, sections, is_inside_out: false }
    }

    /// Whether its faces enclose a volume, and face into it.
    pub fn is_inside_out(&self) -> bool {
        match self {
            Self::Polyhedron(polyhedron) => polyhedron.is_inside_out,
            Self::Meshed { is_inside_out, .. } => *is_inside_out,
            Self::Prism { .. } | Self::Sweep(..) | Self::HalfSpace(_) => false,
        }
    }

    /// `None` if it is empty, or too large to measure. A defined part still lacks its fingerprint.
    pub fn part(&self, entity: &str, role: Role, place: &DAffine3) -> Option<Part> {
        let bare = |form| Part::new(entity, role, form);
        let part = match self {
            Self::Prism { start, by, .. } => {
                Part::prism(entity, role, start.placed(place), place.transform_vector3(*by))
            }
            Self::Sweep(sweep, dimensions) => Part {
                sections: sweep.end_sections(place),
                dimensions: dimensions.clone(),
                measures: sweep.measures(place),
                fingerprint: Some(sweep.path_fingerprint(place)),
                ..bare(Form::Measured)
            },
            Self::Polyhedron(polyhedron) => {
                let vertices = polyhedron.vertices(place);
                Part {
                    frame: Some(*place),
                    measures: polyhedron.measures(&vertices).filter(Measures::is_finite),
                    fingerprint: Some(Fingerprint::of_points(&vertices)),
                    is_inside_out: polyhedron.is_inside_out,
                    is_side_in_doubt: polyhedron.is_side_in_doubt,
                    ..bare(Form::Measured)
                }
            }
            Self::Meshed { lumps, sections, is_inside_out } => {
                let mesh = Mesh::gathered(lumps.iter().map(|lump| lump.mesh.clone())).placed(place);
                Part {
                    sections: sections.iter().map(|section| section.placed(place)).collect(),
                    measures: mesh.measures(lumps.iter().all(|lump| lump.is_closed)),
                    is_inside_out: *is_inside_out,
                    ..bare(Form::Defined)
                }
            }
            Self::HalfSpace(half_space) => {
                let HalfSpace { plane, boundary } = half_space.placed(place);
                let sections = Vec::from_iter(boundary);
                let part = Part { frame: Some(plane), sections, ..bare(Form::HalfSpace) };
                return (plane.is_finite() && place.is_finite()).then_some(part);
            }
        };
        part.measures.is_some().then_some(part)
    }

    /// `None` if they would have too many triangles. A half space has none of its own.
    pub fn lumps(&self, fineness: Fineness) -> Option<Vec<Lump>> {
        match self {
            Self::Prism { start, by, is_solid } => {
                Sweep { is_solid: *is_solid, ..Sweep::prism(start, *by) }.lumps(fineness)
            }
            Self::Sweep(sweep, _) => sweep.lumps(fineness),
            Self::Polyhedron(polyhedron) => Some(polyhedron.lumps().to_vec()),
            Self::Meshed { lumps, .. } => Some(lumps.clone()),
            Self::HalfSpace(_) => Some(Vec::new()),
        }
    }
}
