//! Convex polygons and solids, and how a plane divides them.

use glam::DVec3;

use crate::mesh::{Box3, Mesh, polygon};

/// A point this near a plane, in metres, lies in it.
pub(super) const IN_PLANE: f64 = 1e-6;

#[derive(Clone, Copy)]
pub(super) struct Plane {
    pub origin: DVec3,
    /// Of length one. It points to the front.
    pub normal: DVec3,
}

impl Plane {
    /// The box is behind each.
    pub fn around(Box3 { min, max }: Box3) -> impl Iterator<Item = Self> {
        DVec3::AXES.into_iter().flat_map(move |axis| {
            [Self { origin: min, normal: -axis }, Self { origin: max, normal: axis }]
        })
    }

    /// Zero for a point that lies in it.
    pub fn height(self, point: DVec3) -> f64 {
        let height = (point - self.origin).dot(self.normal);
        if height.abs() > IN_PLANE { height } else { 0.0 }
    }

    pub fn flipped(self) -> Self {
        Self { normal: -self.normal, ..self }
    }

    pub fn lowered(self, by: f64) -> Self {
        Self { origin: self.origin - self.normal * by, ..self }
    }

    pub fn side_of<'a>(self, points: impl IntoIterator<Item = &'a DVec3>) -> Side {
        let heights = points.into_iter().map(|&point| self.height(point));
        match heights
            .fold((false, false), |(back, front), it| (back | (it < 0.0), front | (it > 0.0)))
        {
            (false, false) => Side::Neither,
            (true, false) => Side::Behind,
            (false, true) => Side::InFront,
            (true, true) => Side::Both,
        }
    }

    pub fn clip(self, corners: &[DVec3]) -> Vec<DVec3> {
        polygon::below(corners, |corner| self.height(corner))
    }

    /// What lies behind it of a polygon. Nothing does of one that lies in it.
    pub fn keep_behind(self, corners: Vec<DVec3>) -> Option<Vec<DVec3>> {
        match self.side_of(&corners) {
            Side::Behind => Some(corners),
            Side::Both => Some(self.clip(&corners)),
            Side::InFront | Side::Neither => None,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Behind,
    InFront,
    Both,
    Neither,
}

/// A convex solid.
#[derive(Clone)]
pub(super) struct Cell {
    /// Anticlockwise, as seen from outside.
    pub sides: Vec<Vec<DVec3>>,
}

impl Cell {
    pub fn block(bounds: Box3) -> Self {
        let sides = Mesh::BLOCK_SIDES.map(|side| side.map(|it| bounds.corner(it)).to_vec());
        Self { sides: sides.into() }
    }

    /// Each comes once for every side that it is on.
    pub fn corners(&self) -> impl Iterator<Item = &DVec3> {
        self.sides.iter().flatten()
    }

    /// Well inside it, though not its centroid.
    pub fn middle(&self) -> DVec3 {
        let middles = self.sides.iter().map(|side| polygon::middle(side.iter().copied()));
        polygon::middle(middles)
    }

    pub fn volume(&self) -> f64 {
        let apex = self.middle();
        self.sides.iter().map(|side| polygon::vector_area(side).dot(side[0] - apex) / 3.0).sum()
    }

    pub fn behind(self, plane: Plane) -> Option<Self> {
        match plane.side_of(self.corners()) {
            Side::Behind => return Some(self),
            Side::InFront | Side::Neither => return None,
            Side::Both => {}
        }
        let mut sides = Vec::with_capacity(self.sides.len() + 1);
        sides.extend(self.sides.into_iter().filter_map(|side| plane.keep_behind(side)));
        let rim = sides.iter().flatten().copied().filter(|&corner| plane.height(corner) == 0.0);
        sides.extend(lid(distinct(rim), plane.normal));
        Some(Self { sides })
    }
}

pub(super) fn distinct(points: impl IntoIterator<Item = DVec3>) -> Vec<DVec3> {
    let mut kept = Vec::<DVec3>::with_capacity(8);
    for point in points {
        if !kept.iter().any(|other| other.abs_diff_eq(point, IN_PLANE)) {
            kept.push(point);
        }
    }
    kept
}

/// The corners of a convex polygon, put in order around its normal.
fn lid(mut rim: Vec<DVec3>, normal: DVec3) -> Option<Vec<DVec3>> {
    let (middle, (x, y)) = (polygon::middle(rim.iter().copied()), normal.any_orthonormal_pair());
    // It rises with the angle, and costs much less.
    let bearing = |corner: &DVec3| {
        let [along, across] = [x, y].map(|axis| axis.dot(*corner - middle));
        (1.0 - along / (along.abs() + across.abs())).copysign(across)
    };
    rim.sort_unstable_by(|one, other| bearing(one).total_cmp(&bearing(other)));
    (rim.len() >= 3).then_some(rim)
}
