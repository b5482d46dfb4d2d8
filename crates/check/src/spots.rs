//! Where in the building a finding's point or edge lies.

use glam::DVec3;
use ifclint_model::step::RecordId;

use super::{Checked, Finding};

/// A shared shape is marked in this many of its elements.
const MAX_SPOTS: usize = 100;

/// A point, or the two ends of an edge, in project coordinates and metres.
pub struct Spot {
    pub element: RecordId,
    pub points: Vec<DVec3>,
}

impl Checked {
    /// One for each place where an element shows the part at fault. None if the rule names no point.
    pub fn spots(&self, finding: &Finding) -> Vec<Spot> {
        let part = finding.instance.and_then(|id| self.model.instance(id));
        let Some(part) = part.filter(|_| !finding.spot().is_empty() && finding.tie().is_none())
        else {
            return Vec::new();
        };
        let metres = self.model.units().length.scale;
        let spots = ifclint_geometry::appearances(part).map(|(element, frame)| Spot {
            element: element.id(),
            points: finding.spot().iter().map(|&at| frame.transform_point3(at * metres)).collect(),
        });
        spots.filter(|spot| spot.points.iter().all(|at| at.is_finite())).take(MAX_SPOTS).collect()
    }
}
