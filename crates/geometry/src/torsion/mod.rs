//! The section properties that need a numerical solution: torsion, warping and shear.
//!
//! The outline becomes a polygon, its [`boundary`], which is filled with a [`mesh`]. On that,
//! Laplace's operator gives one sparse [`matrix`], which is solved for the warping under twist, and
//! for the stress under a shear force along each axis. Poisson's ratio is taken as zero. A cubic
//! [`triangle`] holds both exactly in a thin wall, so one across the wall is enough.

mod boundary;
mod matrix;
mod mesh;
#[cfg(test)]
mod tests;
mod triangle;

use glam::{DMat2, DVec2};
use ifclint_model::{Message, message};

use super::{Outline, Section};
use matrix::Factors;
use mesh::SectionMesh;
use triangle::QuadraturePoint;

const MAX_SEGMENTS: usize = 5_000;

#[derive(Clone, Copy, Debug)]
pub struct Torsion {
    pub constant: f64,
    /// About the shear centre.
    pub warping_constant: f64,
    pub shear_centre: DVec2,
    /// For a force along x, and for one along y.
    pub shear_areas: [f64; 2],
}

/// Why an outline has no [`Torsion`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unsolved {
    NoArea,
    Pieces,
    Tangled,
    TooManySegments,
    TooFine,
}

impl Unsolved {
    pub fn message(self) -> Message {
        match self {
            Self::NoArea => message!("it encloses no area"),
            Self::Pieces => message!("it is in several pieces"),
            Self::Tangled => {
                message!("its outline crosses or touches itself, or its members overlap")
            }
            Self::TooManySegments => {
                message!("it has more than {limit} segments", limit = MAX_SEGMENTS as u32)
            }
            Self::TooFine => message!("it is too slender or too intricate for the mesh"),
        }
    }

    /// Whether the properties exist, and only a limit kept them from being found.
    pub fn is_limit(self) -> bool {
        matches!(self, Self::TooManySegments | Self::TooFine)
    }
}

impl Torsion {
    pub fn of(outline: &Outline) -> Result<Self, Unsolved> {
        let section = Section::of(outline).ok_or(Unsolved::NoArea)?;
        if outline.segments().count() > MAX_SEGMENTS {
            return Err(Unsolved::TooManySegments);
        }
        // The work is done on a section whose radius of gyration is one.
        let unit = ((section.ixx + section.iyy) / section.area).sqrt();
        if !unit.is_normal() {
            return Err(Unsolved::Tangled);
        }
        let mesh =
            SectionMesh::of(boundary::of(outline, &section, unit)?, section.area / unit.powi(2))?;
        let scaled = solve(&mesh)?;
        Ok(Self {
            constant: scaled.constant * unit.powi(4),
            warping_constant: scaled.warping_constant * unit.powi(6),
            shear_centre: section.centroid + scaled.shear_centre * unit,
            shear_areas: scaled.shear_areas.map(|area| area * unit.powi(2)),
        })
    }
}

fn solve(mesh: &SectionMesh) -> Result<Torsion, Unsolved> {
    // The mesh's own moments, so that the loads are in balance on it.
    let area = mesh.integral(|_| 1.0);
    let centroid = mesh.integral(|at| at.point) / area;
    let arm = |at: &QuadraturePoint| at.point - centroid;
    let moments = DMat2::from_cols(
        mesh.integral(|at| arm(at) * arm(at).x),
        mesh.integral(|at| arm(at) * arm(at).y),
    );
    let flexibility = moments.inverse();
    let stiffness = Factors::of(&mesh.triangles, mesh.node_count)?;

    // Under twist, the stress is the gradient of the warping plus the turn of the section.
    let warping = stiffness
        .solve(mesh.load(|at| at.gradients().map(|gradient| -gradient.dot(arm(at).perp()))));
    let constant = mesh.integral(|at| (at.gradient(&warping) + arm(at).perp()).length_squared());

    // Moving the pole tilts the warping. About the shear centre, it has no tilt left.
    let mean = mesh.integral(|at| at.value(&warping)) / area;
    let tilt = flexibility * mesh.integral(|at| arm(at) * at.value(&warping));
    let warping_constant =
        mesh.integral(|at| (at.value(&warping) - mean - tilt.dot(arm(at))).powi(2));

    // A force of one is in balance with the growth of the bending stress along the beam.
    let shear_areas = [DVec2::X, DVec2::Y].map(|force| {
        let growth = flexibility * force;
        let potential =
            stiffness.solve(mesh.load(|at| at.shapes().map(|shape| shape * growth.dot(arm(at)))));
        mesh.integral(|at| at.gradient(&potential).length_squared()).recip()
    });
    Ok(Torsion { constant, warping_constant, shear_centre: centroid + tilt.perp(), shear_areas })
}
