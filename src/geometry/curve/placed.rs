//! An IfcCurveSegment: a stretch of a parent curve, moved so that it starts at a placement.

use std::f64::consts::TAU;

use glam::{DVec2, DVec3};

use super::calculus::solve;
use super::fit;
use super::parent::Stretch;
use super::path::{Leg, Path};
use super::reader::CurveReader;
use crate::geometry::error::{Error, Fallible, invalid};
use crate::geometry::read::{self, ReadAttributes};
use crate::geometry::segment::CurvePiece;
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
        Self::read(segment, &mut CurveReader::default())
    }

    pub(super) fn read(segment: Instance, reader: &mut CurveReader) -> Fallible<Self> {
        let frame = read::frame(segment.part("Placement")?)?;
        let tangent = frame.x_axis.truncate().try_normalize();
        let tangent = tangent.ok_or_else(|| invalid(segment, "does not start in its plane"))?;
        let start = Pose { point: frame.translation.truncate(), tangent };
        Self::placed(Stretch::of(segment, reader)?, start)
            .ok_or_else(|| invalid(segment, "cannot be followed along its parent curve"))
    }

    pub fn all_of(curve: Instance) -> Fallible<Vec<Self>> {
        curve.parts("Segments")?.into_iter().map(Self::of).collect()
    }

    fn placed(stretch: Stretch, start: Pose) -> Option<Self> {
        let own = stretch.parent.velocity(stretch.start)?.try_normalize()? * stretch.sense();
        let rotation = start.tangent.rotate(DVec2::new(own.x, -own.y));
        let mut segment = Self { stretch, rotation, start, end: start };
        segment.end = segment.after(segment.length())?;
        Some(segment)
    }

    /// In the plane of its placement, with the length of arc as its parameter.
    pub(super) fn path(&self, segment: Instance) -> Fallible<Path> {
        let length = self.length();
        // Rotating by this takes the tangent at the start to the x axis.
        let back = DVec2::new(1.0, -1.0) * self.start.tangent;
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
                let local = |share| back.rotate(point(share) - self.start.point).extend(0.0);
                fit::halves(local, length, fit::TOLERANCE * length)
            }
        };
        let frame = read::frame(segment.part("Placement")?)?;
        Ok(legs.into_iter().map(|leg| Leg { piece: leg.piece.placed(&frame), ..leg }).collect())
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
