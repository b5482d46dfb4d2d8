//! A profile in space.

use std::sync::Arc;

use glam::{DAffine3, DVec2, DVec3};

use crate::Outline;
use crate::mesh::Box3;
use crate::profile::Profile;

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

    pub fn placed(&self, by: &DAffine3) -> Self {
        Self::new(self.profile.clone(), *by * self.frame)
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
