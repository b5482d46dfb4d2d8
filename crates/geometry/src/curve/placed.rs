//! An IfcCurveSegment: a stretch of a parent curve, moved so that it starts at a placement.

use std::f64::consts::TAU;

use glam::{DAffine3, DVec2, DVec3};
use ifclint_model::Instance;

use super::calculus::solve;
use super::fit;
use super::parent::Stretch;
use super::path::{Leg, Path};
use super::reader::CurveReader;
use crate::error::{Error, Fallible, invalid};
use crate::read::{self, ReadAttributes};
use crate::segment::CurvePiece;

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
    /// Its placement, which poses show as if it lay level.
    frame: DAffine3,
    pub start: Pose,
    pub end: Pose,
}

impl CurveSegment {
    /// For its poses, which one that starts straight up does not have.
    pub fn of(segment: Instance) -> Result<Self, Error> {
        let read = Self::in_space(segment)?;
        if read.frame.x_axis.truncate().try_normalize().is_none() {
            return Err(invalid!(segment, "{it} does not start in its plane"));
        }
        Ok(read)
    }

    /// For [`Self::locate`], however it is placed.
    pub(crate) fn in_space(segment: Instance) -> Fallible<Self> {
        Self::read(segment, &mut CurveReader::default())
    }

    pub(super) fn read(segment: Instance, reader: &mut CurveReader) -> Fallible<Self> {
        let frame = read::frame(segment.part("Placement")?)?;
        Self::placed(Stretch::of(segment, reader)?, frame)
            .ok_or_else(|| invalid!(segment, "{it} cannot be followed along its parent curve"))
    }

    fn placed(stretch: Stretch, frame: DAffine3) -> Option<Self> {
        let tangent = frame.x_axis.truncate().normalize_or(DVec2::X);
        let start = Pose { point: frame.translation.truncate(), tangent };
        let own = stretch.parent.velocity(stretch.start)?.try_normalize()? * stretch.sense();
        let rotation = start.tangent.rotate(DVec2::new(own.x, -own.y));
        let mut segment = Self { stretch, rotation, frame, start, end: start };
        segment.end = segment.after(segment.length())?;
        Some(segment)
    }

    /// In the plane of its placement, with the length of arc as its parameter.
    pub(super) fn path(&self, segment: Instance) -> Fallible<Path> {
        let length = self.length();
        let radius = (self.stretch.parent.curvature(0.0) * self.stretch.sense()).recip();
        let legs = match segment.part("ParentCurve")?.entity().name {
            "IfcLine" => {
                let piece = CurvePiece::Line { from: DVec3::ZERO, to: DVec3::X * length };
                vec![Leg { piece, range: length }]
            }
            "IfcCircle" => {
                let (centre, v) = (DVec3::Y * radius, DVec3::X * radius.abs());
                let sweep = (length / radius.abs()).min(TAU);
                vec![Leg { piece: CurvePiece::Arc { centre, u: -centre, v, sweep }, range: length }]
            }
            _ => {
                let point = |share| self.after(share * length).map_or(DVec2::NAN, |it| it.point);
                let local = |share| self.in_own_axes(point(share) - self.start.point);
                fit::halves(local, length, fit::TOLERANCE * length)
            }
        };
        Ok(legs
            .into_iter()
            .map(|leg| Leg { piece: leg.piece.placed(&self.frame), ..leg })
            .collect())
    }

    /// The point and the tangent in space, after so many metres of arc.
    pub(crate) fn locate(&self, metres: f64) -> Option<(DVec3, DVec3)> {
        let Pose { point, tangent } = self.after(metres)?;
        let [point, tangent] = [point - self.start.point, tangent].map(|it| self.in_own_axes(it));
        Some((self.frame.transform_point3(point), self.frame.transform_vector3(tangent)))
    }

    /// A vector among its poses, along the axes of its placement.
    fn in_own_axes(&self, vector: DVec2) -> DVec3 {
        (DVec2::new(1.0, -1.0) * self.start.tangent).rotate(vector).extend(0.0)
    }

    /// In metres of arc.
    pub fn length(&self) -> f64 {
        self.stretch.length.abs()
    }

    /// The pose after so many metres of arc. Beyond its ends, the segment goes straight on.
    pub fn after(&self, metres: f64) -> Option<Pose> {
        let within = metres.max(0.0).min(self.length());
        let pose = self.at(self.parameter(within)?)?;
        Some(Pose { point: pose.point + pose.tangent * (metres - within), ..pose })
    }

    /// The pose with the given first coordinate, as in a long section.
    pub fn above(&self, x: f64) -> Option<Pose> {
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
        let turned_x = |vector: Option<DVec2>| {
            vector.map_or(f64::NAN, |vector| self.rotation.rotate(vector).x)
        };
        let ahead = x - self.start.point.x;
        self.at(solve(*start, |at| {
            (turned_x(parent.chord(*start, at)) - ahead, turned_x(parent.velocity(at)))
        })?)
    }

    /// How much of the segment's whole change in curvature lies within so many metres; none if
    /// its curvature is the same at both ends.
    pub fn share_of_transition(&self, metres: f64) -> f64 {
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
