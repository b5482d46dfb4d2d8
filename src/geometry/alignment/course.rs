//! A curve along which things are placed: a plan, with gradient, cant and offsets laid over it.

use glam::{DAffine3, DMat3, DVec2, DVec3};

use crate::geometry::curve::{Along, CurveSegment, Path, Route};
use crate::geometry::error::{Error, Fallible, invalid, unsupported};
use crate::geometry::read::{self, ReadAttributes};
use crate::model::Instance;

/// A real curve has a gradient, a cant and a few offsets at most; this ends a cycle.
const MAX_OVERLAYS: usize = 16;

pub struct Course {
    base: CourseBase,
    /// The outermost first.
    overlays: Vec<Overlay>,
}

enum CourseBase {
    /// Each segment with the station of its start.
    Plan(Vec<(f64, CurveSegment)>),
    Pieces(Route),
}

/// Each is a function of the station on the base.
enum Overlay {
    Gradient(Vec<CurveSegment>),
    Cant(Vec<CantSegment>),
    /// Stations, each with the offsets to the left and upwards.
    Offsets(Vec<(f64, DVec2)>),
}

struct CantSegment {
    segment: CurveSegment,
    /// About the direction of travel at its start, in radians.
    roll: f64,
}

impl CantSegment {
    fn station(&self) -> f64 {
        self.segment.start.point.x
    }

    fn lift_and_roll(&self) -> DVec2 {
        DVec2::new(self.segment.start.point.y, self.roll)
    }
}

impl Course {
    pub fn of(mut curve: Instance) -> Result<Self, Error> {
        let mut overlays = Vec::new();
        while let Some((overlay, beneath)) = Overlay::of(curve)? {
            if overlays.len() == MAX_OVERLAYS {
                return Err(invalid(curve, "is based on itself"));
            }
            overlays.push(overlay);
            curve = beneath;
        }
        Ok(Self { base: CourseBase::of(curve)?, overlays })
    }

    /// The frame at an IfcPointByDistanceExpression on this curve: x runs along it, y points to the
    /// left and z up. An alignment goes straight on beyond its ends; other curves give `None` there.
    pub fn locate(&self, point: Instance) -> Result<Option<DAffine3>, Error> {
        let station = self.station(point)?;
        if self.base.locate(station).is_none() {
            return Ok(None);
        }
        let frame = self
            .frame(station)
            .ok_or_else(|| invalid(point, "lies where its curve is vertical"))?;
        let offsets = ["OffsetLongitudinal", "OffsetLateral", "OffsetVertical"];
        let offset = DVec3::from_array(offsets.map(|name| point.metres(name).unwrap_or(0.0)));
        Ok(Some(frame * DAffine3::from_translation(offset)))
    }

    /// Whether a curve is a gradient, a cant or offsets, laid over another.
    pub fn is_overlaid(curve: Instance) -> bool {
        curve.get("BaseCurve").is_some() || curve.get("OffsetValues").is_some()
    }

    /// How many metres along the base an IfcPointByDistanceExpression lies.
    pub fn station(&self, point: Instance) -> Result<f64, Error> {
        match (Along::read(point, "DistanceAlong").ok_or_else(|| unsupported(point))?, &self.base) {
            (Along::Metres(metres), _) => Some(metres),
            (Along::Parameter(at), CourseBase::Pieces(route)) if self.overlays.is_empty() => {
                route.metres(at)
            }
            _ => None,
        }
        .ok_or_else(|| invalid(point, "gives its distance as a parameter, not as a length"))
    }

    /// With the axes of [`Self::locate`].
    pub fn frame(&self, station: f64) -> Option<DAffine3> {
        let (origin, tangent) = self.base.locate(station)?;
        let base = upright(origin, tangent)?;
        self.overlays.iter().try_rfold(base, |frame, overlay| overlay.apply(frame, station))
    }

    pub fn length(&self) -> f64 {
        match &self.base {
            CourseBase::Plan(segments) => {
                segments.last().map_or(0.0, |(start, last)| start + last.length())
            }
            CourseBase::Pieces(route) => route.ends().last().unwrap_or(0.0),
        }
    }

    /// The stations, in order, between which it is smooth.
    pub fn joints(&self) -> Vec<f64> {
        /// In metres. The layers of an alignment often change at one station, but for rounding.
        const SAME_STATION: f64 = 1e-4;
        let mut joints: Vec<_> = match &self.base {
            CourseBase::Plan(segments) => segments.iter().map(|(start, _)| *start).collect(),
            CourseBase::Pieces(route) => route.ends().collect(),
        };
        for overlay in &self.overlays {
            match overlay {
                Overlay::Gradient(segments) => {
                    joints.extend(segments.iter().map(|it| it.start.point.x))
                }
                Overlay::Cant(segments) => joints.extend(segments.iter().map(CantSegment::station)),
                Overlay::Offsets(offsets) => {
                    joints.extend(offsets.iter().map(|(station, _)| station))
                }
            }
        }
        joints.sort_by(f64::total_cmp);
        joints.dedup_by(|next, last| *next - *last < SAME_STATION);
        joints
    }
}

impl CourseBase {
    fn of(curve: Instance) -> Fallible<Self> {
        let segments = curve.instances("Segments").unwrap_or_default();
        if !segments.first().is_some_and(|it| it.is("IfcCurveSegment")) {
            return Ok(Self::Pieces(Route::of(&Path::read(curve)?)));
        }
        let mut end = 0.0;
        let stationed = CurveSegment::all_of(curve)?.into_iter().map(|segment| {
            let start = end;
            end += segment.length();
            (start, segment)
        });
        Ok(Self::Plan(stationed.collect()))
    }

    fn locate(&self, station: f64) -> Option<(DVec3, DVec3)> {
        match self {
            Self::Pieces(route) => route.locate(Along::Metres(station)),
            Self::Plan(segments) => {
                let (start, segment) =
                    segments.get(governing(segments, station, |&(start, _)| start))?;
                let pose = segment.after(station - start)?;
                Some((pose.point.extend(0.0), pose.tangent.extend(0.0)))
            }
        }
    }
}

impl Overlay {
    /// The overlay that a curve is, and the curve beneath it.
    fn of(curve: Instance<'_>) -> Fallible<Option<(Self, Instance<'_>)>> {
        let (overlay, beneath) = match curve.entity().name {
            "IfcGradientCurve" => (Self::Gradient(CurveSegment::all_of(curve)?), "BaseCurve"),
            "IfcSegmentedReferenceCurve" => (Self::Cant(cant(curve)?), "BaseCurve"),
            "IfcOffsetCurveByDistances" => (Self::Offsets(offsets(curve)?), "BasisCurve"),
            _ => return Ok(None),
        };
        Ok(Some((overlay, curve.part(beneath)?)))
    }

    fn apply(&self, frame: DAffine3, station: f64) -> Option<DAffine3> {
        match self {
            Self::Gradient(segments) => {
                let segment = segments.get(governing(segments, station, |it| it.start.point.x))?;
                let pose = segment.above(station)?;
                let ahead = frame.x_axis.truncate().try_normalize()? * pose.tangent.x;
                upright(frame.translation.with_z(pose.point.y), ahead.extend(pose.tangent.y))
            }
            Self::Cant(segments) => {
                let index = governing(segments, station, CantSegment::station);
                let this = segments.get(index)?;
                let share = this.segment.share_of_transition((station - this.station()).max(0.0));
                let next = segments.get(index + 1).unwrap_or(this);
                let [lift, roll] =
                    this.lift_and_roll().lerp(next.lift_and_roll(), share).to_array();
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

fn cant(curve: Instance) -> Fallible<Vec<CantSegment>> {
    let with_roll = |segment: Instance| {
        let up = read::frame(segment.part("Placement")?)?.z_axis;
        Ok(CantSegment { segment: CurveSegment::of(segment)?, roll: (-up.y).atan2(up.z) })
    };
    curve.parts("Segments")?.into_iter().map(with_roll).collect()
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
fn governing<T>(items: &[T], station: f64, start: impl Fn(&T) -> f64) -> usize {
    items.partition_point(|it| start(it) < station).saturating_sub(1)
}

/// The frame with x along the tangent and y level to its left. `None` if the tangent is vertical.
fn upright(origin: DVec3, tangent: DVec3) -> Option<DAffine3> {
    let left = DVec3::Z.cross(tangent).try_normalize()?;
    Some(DAffine3::from_cols(tangent, left, tangent.cross(left), origin))
}
