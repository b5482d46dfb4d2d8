//! A curve with its own parameter, which is what a trim refers to.

use std::f64::consts::TAU;

use glam::DVec3;

use super::path::{Along, Leg, MIN_LENGTH, Path};
use super::spline::Spline;
use crate::segment::CurvePiece;

pub enum BasisCurve {
    /// The stretch that one unit of the parameter spans.
    Line(CurvePiece),
    /// The arc that one unit of the parameter spans, in the file's unit of angle.
    Conic(CurvePiece),
    Spline(Spline),
    Path(Path),
}

/// Which way a trimmed curve runs along its basis.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Forwards,
    Backwards,
}

impl BasisCurve {
    /// `None` if it has no ends.
    pub fn whole(self) -> Option<Path> {
        match self {
            Self::Line(_) => None,
            Self::Conic(_) => Some(self.between(0.0, 0.0)),
            Self::Spline(spline) => Some(spline.between(f64::NEG_INFINITY, f64::INFINITY)),
            Self::Path(path) => Some(path),
        }
    }

    /// Of the nearest point.
    pub fn parameter_at(&self, point: DVec3) -> f64 {
        match self {
            Self::Line(step) | Self::Conic(step) => step.share_at(point),
            Self::Spline(spline) => spline.parameter_at(point),
            Self::Path(path) => path.parameter_at(point),
        }
    }

    /// `None` where a distance must be measured along the curve's path.
    pub fn parameter(&self, along: Along) -> Option<f64> {
        match (self, along) {
            (_, Along::Parameter(parameter)) => Some(parameter),
            (Self::Line(step), Along::Metres(metres)) => Some(metres / step.length()),
            (Self::Conic(step), Along::Metres(metres)) if step.is_circular() => {
                Some(metres / step.length())
            }
            _ => None,
        }
    }

    /// On a conic, equal parameters give a full turn.
    pub fn between(&self, start: f64, end: f64) -> Path {
        self.trimmed(start, end, Sense::Forwards)
    }

    pub fn trimmed(&self, start: f64, end: f64, sense: Sense) -> Path {
        /// In radians. A degree is often declared to a few digits only, so 360 may overshoot.
        const MAX_OVERSHOOT: f64 = 1e-4;
        let is_forwards = sense == Sense::Forwards;
        let stretch = |step: &CurvePiece, range: f64| Path {
            legs: vec![Leg { piece: step.between(start, start + range), range: range.abs() }],
        };
        match self {
            Self::Conic(step) => {
                let sign = if is_forwards { 1.0 } else { -1.0 };
                let apart = (end - start) * step.sweep();
                let sweep = (sign * apart).rem_euclid(TAU);
                let overshoots = sweep < MAX_OVERSHOOT && apart.abs() > TAU;
                let is_whole = sweep * step.radius() < MIN_LENGTH || overshoots;
                stretch(step, sign * if is_whole { TAU } else { sweep } / step.sweep())
            }
            // On an open curve, exporters say "backwards" by the sense or by the order of the trims.
            _ if start > end || !is_forwards => {
                self.between(start.min(end), start.max(end)).reversed()
            }
            Self::Line(step) => stretch(step, end - start),
            Self::Spline(spline) => spline.between(start, end),
            Self::Path(path) => path.between_parameters(start, end),
        }
    }
}
