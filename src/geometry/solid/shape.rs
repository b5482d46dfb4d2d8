//! A representation item in its own coordinates, ready to be placed any number of times.

use glam::DVec3;

use super::body::{self, Use};
use super::mesh::Mesh;
use super::sweep::Sweep;
use super::{Measures, Part, Placed, Profiles, Role, faceted, swept};
use crate::geometry::error::{Fallible, invalid};
use crate::geometry::{Dimension, Fingerprint};
use crate::model::Instance;

pub(super) enum Shape {
    Prism(Placed, DVec3),
    Sweep(Sweep, Vec<Dimension>),
    /// The standard does not say what lies between them, or it is not evaluated.
    Sections(Vec<Placed>),
    Mesh(Mesh),
}

impl Shape {
    pub fn of<'m>(item: Instance<'m>, profiles: &Profiles<'m>) -> Fallible<Self> {
        // If a mapped item is still here, it could not be unfolded, and this gives the reason.
        body::contents(Use { item, place: Default::default(), role: Role::Whole })?;
        faceted::mesh(item)?
            .map_or_else(|| swept::shape(item, profiles), |mesh| Ok(Self::Mesh(mesh)))
    }

    pub fn part(&self, &Use { item, ref place, role }: &Use) -> Fallible<Part> {
        let placed =
            |section: &Placed| Placed::new(section.profile.clone(), *place * section.frame);
        let bare = Part::new(item.entity().name, role);
        let part = match self {
            Self::Sections(sections) => {
                return Ok(Part { sections: sections.iter().map(placed).collect(), ..bare });
            }
            Self::Prism(start, by) => {
                Part::prism(&bare.entity, role, placed(start), place.transform_vector3(*by))
            }
            Self::Sweep(sweep, dimensions) => Part {
                sections: sweep.end_sections(place),
                dimensions: dimensions.clone(),
                measures: sweep.measures(place),
                fingerprint: Some(sweep.track(place)),
                ..bare
            },
            Self::Mesh(mesh) => {
                let vertices = mesh.vertices(place);
                let measures = mesh.measures(&vertices).filter(Measures::is_finite);
                Part {
                    frame: Some(*place),
                    measures,
                    fingerprint: Some(Fingerprint::of_points(&vertices)),
                    ..bare
                }
            }
        };
        if part.measures.is_some() {
            Ok(part)
        } else {
            Err(invalid(item, "is empty, or too large to measure"))
        }
    }
}
