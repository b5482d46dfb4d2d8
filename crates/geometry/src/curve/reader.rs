//! Turns each kind of curve into a basis or a path.

use glam::DVec3;
use ifclint_model::Instance;
use ifclint_model::step::Value;

use super::basis::{BasisCurve, Sense};
use super::fit;
use super::path::{Leg, MAX_SEGMENTS, Path};
use super::placed::CurveSegment;
use super::spline::Spline;
use crate::error::{Fallible, invalid, lacks, unsupported};
use crate::points;
use crate::read::{self, ReadAttributes};
use crate::segment::{CurvePiece, lines};

/// Curves are seldom nested more than three deep; this ends a cycle.
const MAX_DEPTH: usize = 32;

/// Reads one curve, and keeps count of how deep and how long it has become.
#[derive(Default)]
pub struct CurveReader {
    depth: usize,
    segments: usize,
}

impl Path {
    /// Of lines and circular arcs. An `IfcLine` gives its first unit.
    pub fn read(curve: Instance) -> Fallible<Self> {
        CurveReader::default().lines_and_circles(curve)
    }
}

impl CurveReader {
    pub(super) fn lines_and_circles(&mut self, curve: Instance) -> Fallible<Path> {
        let path = match self.basis(curve)? {
            BasisCurve::Line(step) => Path { legs: vec![Leg::unit(step)] },
            basis => basis.whole().unwrap_or_default(),
        };
        self.count_segments(curve, &path)?;
        Ok(path.without_ellipses())
    }

    /// From end to end.
    pub fn bounded(&mut self, curve: Instance) -> Fallible<Path> {
        let path = self.basis(curve)?.whole().ok_or_else(|| invalid!(curve, "{it} has no ends"))?;
        self.count_segments(curve, &path)?;
        Ok(path)
    }

    pub fn basis(&mut self, curve: Instance) -> Fallible<BasisCurve> {
        if self.depth > MAX_DEPTH {
            return Err(invalid!(curve, "{it} contains itself, or is nested over 32 deep"));
        }
        self.depth += 1;
        let basis = self.by_kind(curve);
        self.depth -= 1;
        basis
    }

    fn count_segments(&mut self, curve: Instance, path: &Path) -> Fallible<()> {
        self.segments += 1 + path.legs.len();
        if self.segments > MAX_SEGMENTS {
            return Err(invalid!(curve, "{it} takes a curve past 2,000,000 segments"));
        }
        Ok(())
    }

    fn by_kind(&mut self, curve: Instance) -> Fallible<BasisCurve> {
        Ok(BasisCurve::Path(match curve.entity().name {
            "IfcLine" => return line(curve),
            "IfcCircle" => return conic(curve, ["Radius"; 2]),
            "IfcEllipse" => return conic(curve, ["SemiAxis1", "SemiAxis2"]),
            "IfcOffsetCurve2D" => return self.offset(curve),
            "IfcPolyline" => Path::through(&read::points(curve, "Points")?),
            "IfcIndexedPolyCurve" => indexed(curve)?,
            "IfcTrimmedCurve" => self.trimmed(curve)?,
            "IfcOffsetCurve3D" => {
                let reference = read::direction(curve.part("RefDirection")?)?;
                let basis = self.bounded(curve.part("BasisCurve")?)?;
                basis.beside_in_space(reference, curve.metres("Distance")?)
            }
            _ if curve.is("IfcBSplineCurve") => return Spline::read(curve).map(BasisCurve::Spline),
            _ if curve.is("IfcSurfaceCurve") => return self.basis(curve.part("Curve3D")?),
            // A gradient or a cant is laid over another curve, and `Course` follows it.
            _ if curve.is("IfcCompositeCurve") && curve.get("BaseCurve").is_none() => {
                self.composite(curve)?
            }
            _ => return Err(unsupported(curve)),
        }))
    }

    fn trimmed(&mut self, curve: Instance) -> Fallible<Path> {
        let basis = self.basis(curve.part("BasisCurve")?)?;
        if let BasisCurve::Path(path) = &basis {
            self.count_segments(curve, path)?;
        }
        let prefers_points =
            curve.enumeration("MasterRepresentation").as_deref() == Some("CARTESIAN");
        let trim = |name| {
            let mut choices = curve.list(name).into_iter().flat_map(|list| list.iter());
            match (
                choices.find_map(|choice| curve.model().resolve(choice)),
                trim_parameter(curve, name),
            ) {
                (Some(point), parameter) if prefers_points || parameter.is_none() => {
                    Ok(basis.parameter_at(read::point(point)?))
                }
                (_, parameter) => parameter.ok_or_else(|| lacks(curve, name)),
            }
        };
        let (start, end) = (trim("Trim1")?, trim("Trim2")?);
        if !(start - end).is_finite() {
            return Err(invalid!(curve, "{it} is trimmed at no finite place"));
        }
        let sense = match curve.boolean("SenseAgreement") {
            Some(false) => Sense::Backwards,
            _ => Sense::Forwards,
        };
        Ok(basis.trimmed(start, end, sense))
    }

    /// It takes its parameter from the curve that it runs beside.
    fn offset(&mut self, curve: Instance) -> Fallible<BasisCurve> {
        let distance = curve.metres("Distance")?;
        let beside = |step| {
            let (path, _) = Path { legs: vec![Leg::unit(step)] }.beside(distance);
            path.pieces().next().ok_or_else(|| invalid!(curve, "{it} has no length"))
        };
        Ok(match self.basis(curve.part("BasisCurve")?)? {
            BasisCurve::Line(step) => BasisCurve::Line(beside(step)?),
            BasisCurve::Conic(step) if step.is_circular() => BasisCurve::Conic(beside(step)?),
            basis => {
                let path = basis.whole().unwrap_or_default();
                self.count_segments(curve, &path)?;
                let (beside, _) = path.beside(distance);
                BasisCurve::Path(beside)
            }
        })
    }

    fn composite(&mut self, curve: Instance) -> Fallible<Path> {
        let mut legs = Vec::new();
        for segment in curve.parts("Segments")? {
            let mut path = if segment.is("IfcCurveSegment") {
                let path = CurveSegment::read(segment, self)?.path(segment)?;
                self.count_segments(segment, &path)?;
                path
            } else {
                self.bounded(segment.part("ParentCurve")?)?
            };
            if segment.boolean("SameSense") == Some(false) {
                path = path.reversed();
            }
            let scale = segment.number("ParamLength").map_or(1.0, |length| length / path.range());
            legs.extend(path.legs.into_iter().map(|leg| Leg { range: leg.range * scale, ..leg }));
        }
        Ok(Path { legs })
    }
}

/// The number among the choices of `Trim1` or `Trim2`.
pub fn trim_parameter(curve: Instance, attribute: &str) -> Option<f64> {
    curve.list(attribute)?.iter().map(Value::untyped).find_map(Value::number)
}

fn line(curve: Instance) -> Fallible<BasisCurve> {
    let (from, vector) = (read::point(curve.part("Pnt")?)?, curve.part("Dir")?);
    let step =
        read::direction(vector.part("Orientation")?)? * vector.positive_metres("Magnitude")?;
    Ok(BasisCurve::Line(CurvePiece::Line { from, to: from + step }))
}

fn conic(curve: Instance, [first, second]: [&str; 2]) -> Fallible<BasisCurve> {
    let (u, v) =
        (DVec3::X * curve.positive_metres(first)?, DVec3::Y * curve.positive_metres(second)?);
    let step =
        CurvePiece::Arc { centre: DVec3::ZERO, u, v, sweep: curve.model().units().angle.scale };
    Ok(BasisCurve::Conic(step.placed(&read::position(curve)?)))
}

fn indexed(curve: Instance) -> Fallible<Path> {
    let mut pieces = Vec::new();
    for run in points::indexed_segments(curve)? {
        match read::all_in_metres(curve, run.points)?[..] {
            [from, via, to] if run.is_arc => pieces.push(fit::through(from, via, to)),
            ref corners => pieces.extend(lines(corners)),
        }
    }
    Ok(pieces.into_iter().map(Leg::unit).collect())
}
