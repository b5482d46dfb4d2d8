//! Reads the curves along which things are swept and placed.

use std::f64::consts::TAU;

use glam::DVec3;

use super::path::{Along, MIN_LENGTH, Path, Piece, Turn};
use crate::geometry::error::{Fallible, invalid, unsupported};
use crate::geometry::read::{self, Read};
use crate::model::Instance;
use crate::step::Value;

/// Composite curves are seldom nested at all; this ends a cycle.
const MAX_DEPTH: usize = 32;
/// Curves that share their segments can describe more pieces than the file has bytes.
const MAX_PIECES: usize = 1_000_000;

pub fn path(curve: Instance) -> Fallible<Path> {
    let mut path = Path::default();
    append(curve, 0, &mut path, &mut 0)?;
    Ok(path)
}

/// The directrix of a sweep, from `StartParam` to `EndParam`.
pub(super) fn swept_path(sweep: Instance) -> Fallible<Path> {
    let curve = sweep.part("Directrix")?;
    let limits = ["StartParam", "EndParam"].map(|name| along(sweep, name));
    if let (Some(basis), [Some(start), Some(end)]) = (Basis::of(curve)?, limits) {
        let [start, end] = [start, end].map(|it| basis.parameter(it));
        return Ok(Path(vec![basis.trimmed(start, end, true)]));
    }
    if curve.is("IfcLine") {
        return Err(invalid(sweep, "is swept along a line without ends"));
    }
    let path = path(curve)?;
    // Some exporters repeat a trimmed curve's trims here, rather than count from its start.
    let trims = ["Trim1", "Trim2"].map(|name| trim_parameter(curve, name));
    if trims == ["StartParam", "EndParam"].map(|name| sweep.number(name)) {
        return Ok(path);
    }
    let [start, end] = limits.map(|limit| limit.map(|it| path.metres(it)));
    Ok(path.between(start.unwrap_or(0.0), end.unwrap_or(f64::INFINITY)))
}

pub fn along(owner: Instance, attribute: &str) -> Option<Along> {
    let number = owner.number(attribute)?;
    let keyword = owner.get(attribute)?.typed().map(|(keyword, _)| keyword.to_ascii_uppercase());
    Some(if keyword.is_some_and(|it| it.ends_with("LENGTHMEASURE")) {
        Along::Metres(number * owner.model().units().length.scale)
    } else {
        Along::Parameter(number)
    })
}

fn append(curve: Instance, depth: usize, path: &mut Path, work: &mut usize) -> Fallible<()> {
    if depth > MAX_DEPTH || *work > MAX_PIECES {
        return Err(invalid(curve, "contains itself, or has over 1,000,000 pieces"));
    }
    let before = path.0.len();
    if let Some(basis) = Basis::of(curve)? {
        path.0.push(basis.trimmed(0.0, basis.period().unwrap_or(1.0), true));
    } else if curve.is("IfcPolyline") {
        let points = curve.parts("Points")?.into_iter().map(read::point);
        path.0.extend(lines(&points.collect::<Fallible<Vec<_>>>()?));
    } else if curve.is("IfcIndexedPolyCurve") {
        append_indexed(curve, path)?;
    } else if curve.is("IfcTrimmedCurve") {
        path.0.push(trimmed(curve)?);
    } else if curve.entity().name == "IfcCompositeCurve" {
        for segment in curve.parts("Segments")? {
            if !segment.is("IfcCompositeCurveSegment") {
                return Err(unsupported(segment));
            }
            let mut parent = Path::default();
            append(segment.part("ParentCurve")?, depth + 1, &mut parent, work)?;
            if segment.boolean("SameSense") == Some(false) {
                parent = parent.reversed();
            }
            let range: f64 = parent.0.iter().map(|(_, range)| range).sum();
            let scale = segment.number("ParamLength").map_or(1.0, |length| length / range);
            path.0.extend(parent.0.into_iter().map(|(piece, range)| (piece, range * scale)));
        }
    } else {
        return Err(unsupported(curve));
    }
    *work += 1 + path.0.len() - before;
    Ok(())
}

fn lines(points: &[DVec3]) -> impl Iterator<Item = (Piece, f64)> {
    points.array_windows().map(|&[from, to]| (Piece::Line { from, to }, 1.0))
}

fn append_indexed(curve: Instance, path: &mut Path) -> Fallible<()> {
    let points = read::point_list(curve.part("Points")?)?;
    let Some(segments) = curve.list("Segments") else {
        path.0.extend(lines(&points));
        return Ok(());
    };
    for segment in segments.iter() {
        let is_arc = segment.typed().is_some_and(|it| it.0.eq_ignore_ascii_case("IfcArcIndex"));
        match read::indexed(curve, segment.untyped(), &points)?[..] {
            [from, via, to] if is_arc => path.0.push((Piece::through(from, via, to), 1.0)),
            ref corners => path.0.extend(lines(corners)),
        }
    }
    Ok(())
}

fn trimmed(curve: Instance) -> Fallible<(Piece, f64)> {
    let parent = curve.part("BasisCurve")?;
    let basis = Basis::of(parent)?.ok_or_else(|| unsupported(parent))?;
    let prefers_points = curve.enumeration("MasterRepresentation").as_deref() == Some("CARTESIAN");
    let trim = |name| {
        let point =
            curve.list(name).and_then(|it| it.iter().find_map(|it| curve.model().resolve(it)));
        match (point, trim_parameter(curve, name)) {
            (Some(point), parameter) if prefers_points || parameter.is_none() => {
                Ok(basis.project(read::point(point)?))
            }
            (_, parameter) => parameter.ok_or_else(|| invalid(curve, "lacks a trim")),
        }
    };
    Ok(basis.trimmed(
        trim("Trim1")?,
        trim("Trim2")?,
        curve.boolean("SenseAgreement") != Some(false),
    ))
}

fn trim_parameter(curve: Instance, attribute: &str) -> Option<f64> {
    curve.list(attribute)?.iter().map(Value::untyped).find_map(Value::number)
}

/// A line or a circle, as the piece that one unit of its parameter spans.
#[derive(Clone, Copy)]
struct Basis(Piece);

impl Basis {
    fn of(curve: Instance) -> Fallible<Option<Self>> {
        let piece = if curve.is("IfcLine") {
            let (from, vector) = (read::point(curve.part("Pnt")?)?, curve.part("Dir")?);
            let step =
                read::direction(vector.part("Orientation")?)? * vector.metres("Magnitude")?;
            Piece::Line { from, to: from + step }
        } else if curve.is("IfcCircle") {
            let frame = read::frame(curve.part("Position")?)?;
            let from = frame.transform_point3(DVec3::X * curve.metres("Radius")?);
            let angle = curve.model().units().angle.scale;
            Piece::Arc { from, turn: Turn { pivot: frame.translation, axis: frame.z_axis, angle } }
        } else {
            return Ok(None);
        };
        Ok(Some(Self(piece)))
    }

    fn period(self) -> Option<f64> {
        match self.0 {
            Piece::Line { .. } => None,
            Piece::Arc { turn, .. } => Some(TAU / turn.angle),
        }
    }

    fn parameter(self, along: Along) -> f64 {
        match along {
            Along::Parameter(parameter) => parameter,
            Along::Metres(metres) => metres / self.0.length(),
        }
    }

    fn project(self, point: DVec3) -> f64 {
        match self.0 {
            Piece::Line { from, to } => (point - from).dot(to - from) / from.distance_squared(to),
            Piece::Arc { from, turn } => {
                let (start, end) = (from - turn.pivot, point - turn.pivot);
                turn.axis.dot(start.cross(end)).atan2(start.dot(end)) / turn.angle
            }
        }
    }

    fn trimmed(self, start: f64, end: f64, is_forwards: bool) -> (Piece, f64) {
        let sign = if is_forwards { 1.0 } else { -1.0 };
        let range = self.period().map_or(end - start, |period| {
            // A degree is often declared to a few digits only, so 360 of them may overshoot.
            let range = (sign * (end - start)).rem_euclid(period);
            let is_whole = range * self.0.length() < MIN_LENGTH
                || range < 1e-5 * period && (end - start).abs() > period / 2.0;
            sign * if is_whole { period } else { range }
        });
        (self.0.between(start, start + range), range.abs())
    }
}
