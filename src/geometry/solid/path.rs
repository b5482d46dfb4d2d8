//! Curves in space that are made of lines and circular arcs.

use std::f64::consts::TAU;
use std::ops::Range;

use glam::{DAffine3, DQuat, DVec3};

/// A piece shorter than this, in metres, has no direction to speak of.
pub(super) const MIN_LENGTH: f64 = 1e-8;

#[derive(Clone, Copy, Debug)]
pub enum Piece {
    Line { from: DVec3, to: DVec3 },
    Arc { from: DVec3, turn: Turn },
}

/// A rotation about an axis, by a positive angle.
#[derive(Clone, Copy, Debug)]
pub struct Turn {
    pub pivot: DVec3,
    pub axis: DVec3,
    pub angle: f64,
}

impl Turn {
    /// The motion after this share of the angle.
    pub fn motion(&self, share: f64) -> DAffine3 {
        let rotation = DQuat::from_axis_angle(self.axis, share * self.angle);
        DAffine3::from_rotation_translation(rotation, self.pivot - rotation * self.pivot)
    }
}

impl Piece {
    /// The arc through three points, or the line if they lie on one.
    pub fn through(from: DVec3, via: DVec3, to: DVec3) -> Self {
        let (first, second) = (via - from, to - from);
        let normal = first.cross(second);
        if normal.length() <= MIN_LENGTH * second.length() {
            return Self::Line { from, to };
        }
        let bisector = second * first.length_squared() - first * second.length_squared();
        let pivot = from + bisector.cross(normal) / (2.0 * normal.length_squared());
        let (axis, start, end) = (normal.normalize(), from - pivot, to - pivot);
        let angle = axis.dot(start.cross(end)).atan2(start.dot(end)).rem_euclid(TAU);
        Self::Arc { from, turn: Turn { pivot, axis, angle } }
    }

    pub fn point(&self, share: f64) -> DVec3 {
        match *self {
            Self::Line { from, to } => from.lerp(to, share),
            Self::Arc { from, turn } => turn.motion(share).transform_point3(from),
        }
    }

    pub fn tangent(&self, share: f64) -> DVec3 {
        match *self {
            Self::Line { from, to } => to - from,
            Self::Arc { turn, .. } => turn.axis.cross(self.point(share) - turn.pivot),
        }
        .normalize_or_zero()
    }

    pub fn length(&self) -> f64 {
        match *self {
            Self::Line { from, to } => from.distance(to),
            Self::Arc { from, turn } => from.distance(turn.pivot) * turn.angle,
        }
    }

    /// The stretch between two shares, which runs backwards if `end` is the smaller.
    pub fn between(&self, start: f64, end: f64) -> Self {
        let from = self.point(start);
        match *self {
            Self::Line { .. } => Self::Line { from, to: self.point(end) },
            Self::Arc { turn, .. } => {
                let angle = turn.angle * (end - start);
                let turn = Turn { axis: turn.axis * angle.signum(), angle: angle.abs(), ..turn };
                Self::Arc { from, turn }
            }
        }
    }
}

/// How far along a curve something lies.
#[derive(Clone, Copy, Debug)]
pub enum Along {
    Parameter(f64),
    Metres(f64),
}

/// Pieces, each with the range of the curve's parameter that it takes up.
#[derive(Clone, Debug, Default)]
pub struct Path(pub Vec<(Piece, f64)>);

impl Path {
    pub fn pieces(&self) -> impl DoubleEndedIterator<Item = Piece> {
        self.0.iter().map(|&(piece, _)| piece).filter(|piece| piece.length() > MIN_LENGTH)
    }

    pub fn reversed(&self) -> Self {
        Self(self.0.iter().rev().map(|&(piece, range)| (piece.between(1.0, 0.0), range)).collect())
    }

    /// The distance from the start. Beyond either end, the curve stops.
    pub fn metres(&self, along: Along) -> f64 {
        let mut rest = match along {
            Along::Metres(metres) => return metres,
            Along::Parameter(parameter) => parameter,
        };
        let covered = |&(piece, range): &(Piece, f64)| {
            let share = if range > 0.0 { (rest / range).clamp(0.0, 1.0) } else { 0.0 };
            rest -= range;
            share * piece.length()
        };
        self.0.iter().map(covered).sum()
    }

    /// The stretch between two distances from the start.
    pub fn between(&self, start: f64, end: f64) -> Self {
        if start > end {
            return self.between(end, start).reversed();
        }
        let mut passed = 0.0;
        let stretch = |&(piece, range): &(Piece, f64)| {
            let length = piece.length();
            let [from, to] = [start, end].map(|it| ((it - passed) / length).clamp(0.0, 1.0));
            passed += length;
            (to > from).then(|| (piece.between(from, to), range * (to - from)))
        };
        Self(self.0.iter().filter_map(stretch).collect())
    }

    /// Rounds each corner between two lines, where the radius fits.
    pub fn filleted(&self, radius: f64) -> Self {
        let mut pieces: Vec<(Piece, f64)> = Vec::new();
        for mut next in self.pieces() {
            if let Some((last, _)) = pieces.last_mut() {
                let (before, after) = (last.tangent(1.0), next.tangent(0.0));
                let (normal, angle) = (before.cross(after), before.angle_between(after));
                let setback = radius * (angle / 2.0).tan();
                let room = last.length().min(next.length()) + MIN_LENGTH;
                if normal.length() > MIN_LENGTH && (MIN_LENGTH..room).contains(&setback) {
                    *last = last.between(0.0, 1.0 - setback / last.length());
                    next = next.between(setback / next.length(), 1.0);
                    let (from, axis) = (last.point(1.0), normal.normalize());
                    let turn = Turn { pivot: from + axis.cross(before) * radius, axis, angle };
                    pieces.push((Piece::Arc { from, turn }, 0.0));
                }
            }
            pieces.push((next, 1.0));
        }
        Self(pieces)
    }
}

/// A path on which many places are looked up: each piece, with the metres and the parameter at
/// which it starts and ends.
pub struct Route(Vec<(Piece, [Range<f64>; 2])>);

impl Route {
    pub fn of(path: &Path) -> Self {
        let (mut metres, mut parameter) = (0.0..0.0, 0.0..0.0);
        let legs = path.0.iter().map(|&(piece, range)| {
            metres = metres.end..metres.end + piece.length();
            parameter = parameter.end..parameter.end + range;
            (piece, [metres.clone(), parameter.clone()])
        });
        Self(legs.filter(|(piece, _)| piece.length() > MIN_LENGTH).collect())
    }

    /// The point and the tangent. At a corner, the piece before it governs.
    pub fn locate(&self, along: Along) -> Option<(DVec3, DVec3)> {
        /// Stations are often written to fewer digits than the curve.
        const SLACK: f64 = 1.3e-6;
        let (scale, at) = match along {
            Along::Metres(metres) => (0, metres),
            Along::Parameter(parameter) => (1, parameter),
        };
        let index = self.0.partition_point(|(_, ranges)| ranges[scale].end + SLACK < at);
        let (piece, ranges) = self.0.get(index).filter(|_| at > -SLACK)?;
        let Range { start, end } = ranges[scale];
        let share = (at - start) / (end - start);
        share.is_finite().then(|| (piece.point(share), piece.tangent(share)))
    }
}
