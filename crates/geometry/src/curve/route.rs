//! A path on which many places are looked up.

use std::ops::Range;

use glam::DVec3;

use super::path::{Along, Leg, MIN_LENGTH, Path};
use crate::segment::CurvePiece;

pub struct Route(Vec<Stage>);

struct Stage {
    piece: CurvePiece,
    metres: Range<f64>,
    parameter: Range<f64>,
}

impl Route {
    pub fn of(path: &Path) -> Self {
        let (mut metres, mut parameter) = (0.0..0.0, 0.0..0.0);
        let stages = path.legs.iter().map(|&Leg { piece, range }| {
            metres = metres.end..metres.end + piece.length();
            parameter = parameter.end..parameter.end + range;
            Stage { piece, metres: metres.clone(), parameter: parameter.clone() }
        });
        Self(stages.filter(|stage| stage.piece.length() > MIN_LENGTH).collect())
    }

    /// The distance from the start at which each piece ends.
    pub fn ends(&self) -> impl DoubleEndedIterator<Item = f64> {
        self.0.iter().map(|stage| stage.metres.end)
    }

    pub fn metres(&self, parameter: f64) -> Option<f64> {
        let index = self.0.partition_point(|stage| stage.parameter.end < parameter);
        let Stage { piece, metres, parameter: range } = self.0.get(index).or(self.0.last())?;
        Some(metres.start + piece.length() * (parameter - range.start) / (range.end - range.start))
    }

    /// The point and the tangent. At a corner, the piece before it governs.
    pub fn locate(&self, along: Along) -> Option<(DVec3, DVec3)> {
        /// Stations are often written to fewer digits than the curve.
        const SLACK: f64 = 1.3e-6;
        let (at, span): (_, fn(&Stage) -> &Range<f64>) = match along {
            Along::Metres(metres) => (metres, |stage| &stage.metres),
            Along::Parameter(parameter) => (parameter, |stage| &stage.parameter),
        };
        let index = self.0.partition_point(|stage| span(stage).end + SLACK < at);
        let stage = self.0.get(index).filter(|_| at > -SLACK)?;
        let Range { start, end } = span(stage);
        let share = (at - start) / (end - start);
        share.is_finite().then(|| (stage.piece.point(share), stage.piece.tangent(share)))
    }
}
