//! What is laid over a curve, as a function of the station on it: a gradient, a cant or offsets.

use glam::{DAffine3, DMat3, DVec2, DVec3};
use ifclint_model::Instance;

use crate::curve::CurveSegment;
use crate::error::{Fallible, invalid};
use crate::read::{self, ReadAttributes};

pub(super) enum Overlay {
    /// Its segments fix every height, so its `EndPoint` adds nothing.
    Gradient(Vec<CurveSegment>),
    Cant(Vec<Cant>),
    /// Stations, each with the offsets to the left and upwards.
    Offsets(Vec<(f64, DVec2)>),
}

/// The cant at the start of a segment, or at the end of the last.
pub(super) struct Cant {
    station: f64,
    /// The roll is about the direction of travel, in radians.
    lift_and_roll: DVec2,
    /// How it passes into the next.
    transition: Option<CurveSegment>,
}

impl Cant {
    /// A placement in the long section, where x is the station and y the lift.
    fn at(placement: Instance, transition: Option<CurveSegment>) -> Fallible<Self> {
        let location = placement.part("Location")?;
        let point = match location.metres("DistanceAlong") {
            Ok(station) => DVec2::new(station, location.metres("OffsetVertical").unwrap_or(0.0)),
            Err(_) => read::point(location)?.truncate(),
        };
        let up = read::axes(placement, DVec3::ZERO)?.z_axis;
        let lift_and_roll = DVec2::new(point.y, (-up.y).atan2(up.z));
        Ok(Self { station: point.x, lift_and_roll, transition })
    }

    fn share_of_transition(&self, station: f64) -> f64 {
        let metres = (station - self.station).max(0.0);
        self.transition.as_ref().map_or(0.0, |segment| segment.share_of_transition(metres))
    }
}

impl Overlay {
    /// The overlay that a curve is, and the curve beneath it.
    pub fn of(curve: Instance<'_>) -> Fallible<Option<(Self, Instance<'_>)>> {
        let (overlay, beneath) = match curve.entity().name {
            "IfcGradientCurve" => {
                let segments = curve.parts("Segments")?.into_iter().map(CurveSegment::of);
                (Self::Gradient(segments.collect::<Fallible<_>>()?), "BaseCurve")
            }
            "IfcSegmentedReferenceCurve" => (Self::Cant(cants(curve)?), "BaseCurve"),
            "IfcOffsetCurveByDistances" => (Self::Offsets(offsets(curve)?), "BasisCurve"),
            _ => return Ok(None),
        };
        Ok(Some((overlay, curve.part(beneath)?)))
    }

    pub fn is_offset(&self) -> bool {
        matches!(self, Self::Offsets(_))
    }

    /// The stations between which it is smooth.
    pub fn joints(&self) -> Vec<f64> {
        match self {
            Self::Gradient(segments) => segments.iter().map(|it| it.start.point.x).collect(),
            Self::Cant(cants) => cants.iter().map(|cant| cant.station).collect(),
            Self::Offsets(offsets) => offsets.iter().map(|&(station, _)| station).collect(),
        }
    }

    /// Offsets shift the frame, and leave it to the course to turn it.
    pub fn apply(&self, frame: DAffine3, station: f64) -> Option<DAffine3> {
        match self {
            Self::Gradient(segments) => {
                let segment = segments.get(governing(segments, station, |it| it.start.point.x))?;
                let pose = segment.above(station)?;
                let ahead = frame.x_axis.truncate().try_normalize()? * pose.tangent.x;
                upright(frame.translation.with_z(pose.point.y), ahead.extend(pose.tangent.y))
            }
            Self::Cant(cants) => {
                let index = governing(cants, station, |cant| cant.station);
                let this = cants.get(index)?;
                let next = cants.get(index + 1).unwrap_or(this);
                let share = this.share_of_transition(station);
                let [lift, roll] = this.lift_and_roll.lerp(next.lift_and_roll, share).to_array();
                let axes = frame.matrix3 * DMat3::from_rotation_x(roll);
                Some(DAffine3::from_mat3_translation(axes, frame.translation + DVec3::Z * lift))
            }
            Self::Offsets(offsets) => {
                let index = governing(offsets, station, |&(start, _)| start);
                let &(from, first) = offsets.get(index)?;
                let offset = match offsets.get(index + 1) {
                    Some(&(to, second)) if from < station => {
                        first.lerp(second, (station - from) / (to - from))
                    }
                    _ => first,
                };
                Some(frame * DAffine3::from_translation(DVec3::new(0.0, offset.x, offset.y)))
            }
        }
    }
}

fn cants(curve: Instance) -> Fallible<Vec<Cant>> {
    let cant =
        |segment: Instance| Cant::at(segment.part("Placement")?, Some(CurveSegment::of(segment)?));
    let mut cants = curve.parts("Segments")?.into_iter().map(cant).collect::<Fallible<Vec<_>>>()?;
    if let (Some(last), Some(end_point)) = (cants.last(), curve.instance("EndPoint")) {
        cants.extend(closing(last, end_point)?);
    }
    Ok(cants)
}

/// The cant that the last segment leads to, if that segment is a transition.
fn closing(last: &Cant, end_point: Instance) -> Fallible<Option<Cant>> {
    /// The share of the segment's length by which the end may be off its station.
    const SLACK: f64 = 0.01;
    let length = last.transition.as_ref().map_or(0.0, CurveSegment::length);
    if last.share_of_transition(last.station + length) == 0.0 {
        return Ok(None);
    }
    let end = Cant::at(end_point, None)?;
    if (end.station - last.station - length).abs() > SLACK * length {
        return Err(invalid!(end_point, "{it} does not lie at the station where its cant ends"));
    }
    Ok(Some(end))
}

fn offsets(curve: Instance) -> Fallible<Vec<(f64, DVec2)>> {
    let stationed = |point: Instance| {
        let offset =
            ["OffsetLateral", "OffsetVertical"].map(|name| point.metres(name).unwrap_or(0.0));
        Ok((point.metres("DistanceAlong")?, DVec2::from_array(offset)))
    };
    curve.parts("OffsetValues")?.into_iter().map(stationed).collect()
}

/// The index of the item that covers a station. At a joint, the one before it governs.
pub(super) fn governing<T>(items: &[T], station: f64, start: impl Fn(&T) -> f64) -> usize {
    items.partition_point(|it| start(it) < station).saturating_sub(1)
}

/// The frame with x along the tangent and y level to its left. `None` if the tangent is vertical.
pub(super) fn upright(origin: DVec3, tangent: DVec3) -> Option<DAffine3> {
    let left = DVec3::Z.cross(tangent).try_normalize()?;
    Some(DAffine3::from_cols(tangent, left, tangent.cross(left), origin))
}
