//! A curve along which things are placed: a plan, with gradient, cant and offsets laid over it.

use glam::{DAffine3, DMat3, DVec3};
use ifclint_model::Instance;

use super::overlay::{Overlay, governing, upright};
use crate::curve::{Along, CurveSegment, Path, Route};
use crate::error::{Error, Fallible, invalid, unsupported};
use crate::read::ReadAttributes;

/// A real curve has a gradient, a cant and a few offsets at most; this ends a cycle.
const MAX_OVERLAYS: usize = 16;
/// Each offset looks at the curve beneath it four times, and loses digits to find its tangent.
const MAX_OFFSETS: usize = 3;
/// In metres. The layers of an alignment often change at one station, but for rounding.
const SAME_STATION: f64 = 1e-4;

pub struct Course {
    base: CourseBase,
    /// The outermost first.
    overlays: Vec<Overlay>,
    joints: Vec<f64>,
}

enum CourseBase {
    /// Each segment with the station of its start.
    Plan(Vec<(f64, CurveSegment)>),
    Pieces(Route),
}

impl Course {
    pub fn of(mut curve: Instance) -> Result<Self, Error> {
        let mut overlays = Vec::new();
        while let Some((overlay, beneath)) = Overlay::of(curve)? {
            if overlays.len() == MAX_OVERLAYS {
                return Err(invalid!(curve, "{it} is based on itself"));
            }
            overlays.push(overlay);
            curve = beneath;
        }
        if overlays.iter().filter(|overlay| overlay.is_offset()).count() > MAX_OFFSETS {
            return Err(invalid!(curve, "{it} lies under more than three offset curves"));
        }
        let base = CourseBase::of(curve)?;
        let mut joints = base.joints();
        overlays.iter().for_each(|overlay| joints.extend(overlay.joints()));
        joints.sort_by(f64::total_cmp);
        joints.dedup_by(|next, last| *next - *last < SAME_STATION);
        Ok(Self { base, overlays, joints })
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
            .ok_or_else(|| invalid!(point, "{it} lies where its curve is vertical"))?;
        let offsets = ["OffsetLongitudinal", "OffsetLateral", "OffsetVertical"];
        let offset = DVec3::from_array(offsets.map(|name| point.metres(name).unwrap_or(0.0)));
        Ok(Some(frame * DAffine3::from_translation(offset)))
    }

    /// Whether a curve is a gradient, a cant or offsets, laid over another.
    pub fn is_overlaid(curve: Instance) -> bool {
        curve.get("BaseCurve").is_some() || curve.get("OffsetValues").is_some()
    }

    /// Whether it is overlaid, or made of the segments that only an alignment has.
    pub(crate) fn is_alignment(curve: Instance) -> bool {
        Self::is_overlaid(curve) || plan_segments(curve).is_some()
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
        .ok_or_else(|| invalid!(point, "{it} gives its distance as a parameter, not as a length"))
    }

    /// With the axes of [`Self::locate`].
    pub fn frame(&self, station: f64) -> Option<DAffine3> {
        self.frame_under(&self.overlays, station)
    }

    pub fn length(&self) -> f64 {
        self.base.length()
    }

    /// The stations, in order, between which it is smooth.
    pub fn joints(&self) -> &[f64] {
        &self.joints
    }

    /// With only these of its overlays.
    fn frame_under(&self, overlays: &[Overlay], station: f64) -> Option<DAffine3> {
        let Some((outermost, beneath)) = overlays.split_first() else {
            let (origin, tangent) = self.base.locate(station)?;
            return upright(origin, tangent);
        };
        let frame_at = |station| outermost.apply(self.frame_under(beneath, station)?, station);
        let frame = frame_at(station)?;
        if !outermost.is_offset() {
            return Some(frame);
        }
        headed(frame, self.tangent(station, |station| Some(frame_at(station)?.translation))?)
    }

    /// That of a parabola through three points nearby, none of them beyond a joint. An offset curve
    /// heads its own way where its offsets vary, and where the curve beneath it climbs in a bend.
    fn tangent(&self, station: f64, point: impl Fn(f64) -> Option<DVec3>) -> Option<DVec3> {
        /// In metres. A shorter one would lose too many digits far from the origin.
        const MAX_STEP: f64 = 5e-3;
        let [from, to] = self.smooth_stretch(station);
        let step = MAX_STEP.min((to - from) / 4.0);
        let middle = station.max(from + 2.0 * step).min(to - 2.0 * step);
        let centre = point(middle)?;
        let (ahead, behind) = (point(middle + step)? - centre, centre - point(middle - step)?);
        (ahead.midpoint(behind) + (ahead - behind) * (station - middle) / step).try_normalize()
    }

    /// The joints on either side. Both ends of the curve belong to the curve.
    fn smooth_stretch(&self, station: f64) -> [f64; 2] {
        let inner = station.min(self.length() - SAME_STATION).max(SAME_STATION);
        let station = if (inner - station).abs() <= 2.0 * SAME_STATION { inner } else { station };
        let next = self.joints.partition_point(|&joint| joint < station);
        let from = next.checked_sub(1).map_or(f64::NEG_INFINITY, |last| self.joints[last]);
        [from, self.joints.get(next).copied().unwrap_or(f64::INFINITY)]
    }
}

/// Turned to look along a tangent, with the roll that it has.
fn headed(frame: DAffine3, tangent: DVec3) -> Option<DAffine3> {
    /// The frame's own axis is the more exact.
    const ROUNDING: f64 = 1e-6;
    if frame.x_axis.abs_diff_eq(tangent, ROUNDING) {
        return Some(frame);
    }
    let roll = DMat3::from_rotation_x(frame.y_axis.z.atan2(frame.z_axis.z));
    Some(upright(frame.translation, tangent)? * DAffine3::from_mat3(roll))
}

fn plan_segments(curve: Instance<'_>) -> Option<Vec<Instance<'_>>> {
    let segments = curve.instances("Segments")?;
    segments.first()?.is("IfcCurveSegment").then_some(segments)
}

impl CourseBase {
    fn of(curve: Instance) -> Fallible<Self> {
        let Some(segments) = plan_segments(curve) else {
            return Ok(Self::Pieces(Route::of(&Path::read(curve)?)));
        };
        let mut end = 0.0;
        let stationed = segments.into_iter().map(|segment| {
            let (start, segment) = (end, CurveSegment::in_space(segment)?);
            end += segment.length();
            Ok((start, segment))
        });
        stationed.collect::<Fallible<_>>().map(Self::Plan)
    }

    fn length(&self) -> f64 {
        match self {
            Self::Plan(segments) => segments.last().map_or(0.0, |(start, it)| start + it.length()),
            Self::Pieces(route) => route.ends().next_back().unwrap_or(0.0),
        }
    }

    /// With both its ends.
    fn joints(&self) -> Vec<f64> {
        match self {
            Self::Plan(segments) => {
                segments.iter().map(|(start, _)| *start).chain([self.length()]).collect()
            }
            Self::Pieces(route) => [0.0].into_iter().chain(route.ends()).collect(),
        }
    }

    fn locate(&self, station: f64) -> Option<(DVec3, DVec3)> {
        match self {
            Self::Pieces(route) => route.locate(Along::Metres(station)),
            Self::Plan(segments) => {
                let (start, segment) =
                    segments.get(governing(segments, station, |&(start, _)| start))?;
                segment.locate(station - start)
            }
        }
    }
}
