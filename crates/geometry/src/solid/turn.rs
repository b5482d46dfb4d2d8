//! A rotation about an axis.

use glam::{DAffine3, DQuat, DVec3};

use crate::segment::CurvePiece;

#[derive(Clone, Copy, Debug)]
pub(super) struct Turn {
    pub pivot: DVec3,
    pub axis: DVec3,
    /// Positive, in radians.
    pub angle: f64,
}

impl Turn {
    /// The turn that takes the start of a circular arc to its end.
    pub fn along(piece: &CurvePiece) -> Option<Self> {
        let CurvePiece::Arc { centre, u, v, sweep } = *piece else { return None };
        Some(Self { pivot: centre, axis: u.cross(v).try_normalize()?, angle: sweep })
    }

    /// The motion after this share of the angle.
    pub fn motion(&self, share: f64) -> DAffine3 {
        let rotation = DQuat::from_axis_angle(self.axis, share * self.angle);
        DAffine3::from_rotation_translation(rotation, self.pivot - rotation * self.pivot)
    }
}
