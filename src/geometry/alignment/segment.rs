//! An IfcCurveSegment: a stretch of a parent curve, moved so that it starts at a placement.

use glam::DVec2;

use super::parent::Stretch;
use super::solve;
use crate::geometry::error::{Error, Fallible, invalid};
use crate::geometry::read::{self, Read};
use crate::model::Instance;

/// A point in the plane of a segment, and the direction of travel there.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    pub point: DVec2,
    /// Of length one.
    pub tangent: DVec2,
}

pub struct CurveSegment {
    stretch: Stretch,
    /// Turns the parent's directions into the segment's.
    rotation: DVec2,
    pub start: Pose,
    pub end: Pose,
}

impl CurveSegment {
    pub fn of(segment: Instance) -> Result<Self, Error> {
        let frame = read::frame(segment.part("Placement")?)?;
        let tangent = frame.x_axis.truncate().try_normalize();
        let tangent = tangent.ok_or_else(|| invalid(segment, "does not start in its plane"))?;
        let start = Pose { point: frame.translation.truncate(), tangent };
        Self::placed(Stretch::of(segment)?, start)
            .ok_or_else(|| invalid(segment, "cannot be followed along its parent curve"))
    }

    pub(super) fn all_of(curve: Instance) -> Fallible<Vec<Self>> {
        curve.parts("Segments")?.into_iter().map(Self::of).collect()
    }

    fn placed(stretch: Stretch, start: Pose) -> Option<Self> {
        let own = stretch.parent.velocity(stretch.start)?.try_normalize()? * stretch.sense();
        let rotation = start.tangent.rotate(DVec2::new(own.x, -own.y));
        let mut segment = Self { stretch, rotation, start, end: start };
        segment.end = segment.after(segment.length())?;
        Some(segment)
    }

    /// In metres of arc.
    pub(super) fn length(&self) -> f64 {
        self.stretch.length.abs()
    }

    /// The pose after so many metres of arc. Beyond its ends, the segment goes straight on.
    pub(super) fn after(&self, metres: f64) -> Option<Pose> {
        let within = metres.max(0.0).min(self.length());
        let pose = self.at(self.parameter(within)?)?;
        Some(Pose { point: pose.point + pose.tangent * (metres - within), ..pose })
    }

    /// The pose with the given first coordinate, as in a long section.
    pub(super) fn above(&self, x: f64) -> Option<Pose> {
        let straight = |from: Pose| {
            let point = from.point + from.tangent * (x - from.point.x) / from.tangent.x;
            point.is_finite().then_some(Pose { point, ..from })
        };
        if x <= self.start.point.x {
            return straight(self.start);
        }
        if x >= self.end.point.x {
            return straight(self.end);
        }
        let Stretch { parent, start, .. } = &self.stretch;
        let turned_x = |it: Option<DVec2>| it.map_or(f64::NAN, |it| self.rotation.rotate(it).x);
        let ahead = x - self.start.point.x;
        self.at(solve(*start, |at| {
            (turned_x(parent.chord(*start, at)) - ahead, turned_x(parent.velocity(at)))
        })?)
    }

    /// How much of the segment's whole change in curvature lies within so many metres; none if
    /// its curvature is the same at both ends.
    pub(super) fn share_of_transition(&self, metres: f64) -> f64 {
        let curvature = |metres| Some(self.stretch.parent.curvature(self.parameter(metres)?));
        let change = |metres| Some(curvature(metres)? - curvature(0.0)?);
        let share = change(metres.min(self.length())).zip(change(self.length()));
        share.map(|(part, whole)| part / whole).filter(|it| it.is_finite()).unwrap_or(0.0)
    }

    fn parameter(&self, metres: f64) -> Option<f64> {
        self.stretch.parent.advance(self.stretch.start, metres * self.stretch.sense())
    }

    fn at(&self, parameter: f64) -> Option<Pose> {
        let Stretch { parent, start, .. } = &self.stretch;
        let point = self.start.point + self.rotation.rotate(parent.chord(*start, parameter)?);
        let tangent = self.rotation.rotate(parent.velocity(parameter)?).try_normalize()?;
        point.is_finite().then_some(Pose { point, tangent: tangent * self.stretch.sense() })
    }
}
