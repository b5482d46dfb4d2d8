//! One convex part of an overlap.

use glam::DVec3;

use super::convex::{Cell, Plane, distinct};
use crate::mesh::{Box3, Mesh, polygon};

/// An overlap with more triangles is not kept for pictures.
pub(super) const MAX_PICTURED: usize = 500;

pub(super) enum Form {
    /// Inside two solids.
    Cell(Cell),
    /// Of an open figure, inside a solid.
    Polygon,
    /// Where two faces meet.
    Line,
}

pub(super) struct Patch {
    pub form: Form,
    pub corners: Vec<DVec3>,
    pub bounds: Box3,
    /// Its volume, area or length.
    pub size: f64,
}

impl Patch {
    pub fn cell(cell: Cell) -> Option<Self> {
        let (corners, size) = (distinct(cell.corners().copied()), cell.volume());
        Self::new(Form::Cell(cell), corners, size)
    }

    pub fn polygon(corners: Vec<DVec3>) -> Option<Self> {
        let size = polygon::vector_area(&corners).length();
        Self::new(Form::Polygon, corners, size)
    }

    pub fn line([from, to]: [DVec3; 2]) -> Option<Self> {
        Self::new(Form::Line, vec![from, to], from.distance(to))
    }

    fn new(form: Form, corners: Vec<DVec3>, size: f64) -> Option<Self> {
        let bounds = Box3::around(corners.iter().copied())?;
        (size > 0.0).then_some(Self { form, corners, bounds, size })
    }

    pub fn dimensions(&self) -> usize {
        match self.form {
            Form::Cell(_) => 3,
            Form::Polygon => 2,
            Form::Line => 1,
        }
    }

    pub fn middle(&self) -> DVec3 {
        polygon::middle(self.corners.iter().copied())
    }

    /// Its middle, and then that of what is within reach of each corner, where a wedge is thickest.
    pub fn probes(&self, reach: f64) -> impl Iterator<Item = DVec3> {
        let is_large = self.bounds.size().max_element() > reach;
        let near_corners =
            self.corners.iter().filter(move |_| is_large).filter_map(move |&corner| {
                let mut fence = Plane::around(Box3::at(corner).grown(reach));
                match &self.form {
                    Form::Cell(cell) => Some(fence.try_fold(cell.clone(), Cell::behind)?.middle()),
                    Form::Polygon => {
                        let near =
                            fence.try_fold(self.corners.clone(), |it, by| by.keep_behind(it))?;
                        Some(polygon::middle(near.into_iter()))
                    }
                    Form::Line => Some(corner.move_towards(self.middle(), reach)),
                }
            });
        [self.middle()].into_iter().chain(near_corners)
    }

    fn polygons(&self) -> &[Vec<DVec3>] {
        match &self.form {
            Form::Cell(cell) => &cell.sides,
            Form::Polygon => std::slice::from_ref(&self.corners),
            Form::Line => &[],
        }
    }
}

/// `None` if they have no faces, or more than a picture needs.
pub(super) fn mesh_of(patches: &[Patch]) -> Option<Mesh> {
    let polygons = || patches.iter().flat_map(Patch::polygons);
    let count = polygons().map(|corners| corners.len().saturating_sub(2)).sum::<usize>();
    (1..=MAX_PICTURED).contains(&count).then(|| {
        let mut mesh = Mesh::default();
        polygons().for_each(|corners| mesh.push_convex(corners));
        mesh.weld();
        mesh.compact()
    })
}
