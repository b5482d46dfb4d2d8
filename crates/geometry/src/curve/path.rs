//! A curve in space as lines and arcs, with the parameter that runs along them.

use glam::DVec3;
use ifclint_model::Instance;

use crate::segment::{CurvePiece, lines};

/// A piece shorter than this, in metres, has no direction to speak of.
pub const MIN_LENGTH: f64 = 1e-8;
/// Curves that share their parts can describe more segments than the file has bytes.
pub const MAX_SEGMENTS: usize = 2_000_000;

/// How far along a curve something lies.
#[derive(Clone, Copy, Debug)]
pub enum Along {
    Parameter(f64),
    Metres(f64),
}

impl Along {
    pub fn read(owner: Instance, attribute: &str) -> Option<Self> {
        let number = owner.number(attribute)?;
        let keyword = owner.get(attribute)?.typed().map(|(word, _)| word.to_ascii_uppercase());
        Some(if keyword.is_some_and(|it| it.ends_with("LENGTHMEASURE")) {
            Self::Metres(number * owner.model().units().length.scale)
        } else {
            Self::Parameter(number)
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Leg {
    pub piece: CurvePiece,
    /// How much of the curve's parameter the piece takes up.
    pub range: f64,
}

impl Leg {
    pub fn unit(piece: CurvePiece) -> Self {
        Self { piece, range: 1.0 }
    }
}

/// Its parameter starts at zero.
#[derive(Clone, Debug, Default)]
pub struct Path {
    pub legs: Vec<Leg>,
}

impl FromIterator<Leg> for Path {
    fn from_iter<I: IntoIterator<Item = Leg>>(legs: I) -> Self {
        Self { legs: legs.into_iter().collect() }
    }
}

impl Path {
    pub fn through(corners: &[DVec3]) -> Self {
        lines(corners).map(Leg::unit).collect()
    }

    /// Its pieces, without those that have no length.
    pub fn pieces(&self) -> impl DoubleEndedIterator<Item = CurvePiece> {
        self.legs.iter().map(|leg| leg.piece).filter(|piece| piece.length() > MIN_LENGTH)
    }

    pub fn length(&self) -> f64 {
        self.pieces().map(|piece| piece.length()).sum()
    }

    pub fn range(&self) -> f64 {
        self.legs.iter().map(|leg| leg.range).sum()
    }

    /// Whether it ends where it began.
    pub fn is_ring(&self) -> bool {
        let ends = self.pieces().next().zip(self.pieces().next_back());
        ends.is_some_and(|(first, last)| {
            first.point(0.0).distance(last.point(1.0)) < 100.0 * MIN_LENGTH
        })
    }

    pub fn reversed(&self) -> Self {
        self.legs.iter().rev().map(|leg| Leg { piece: leg.piece.reversed(), ..*leg }).collect()
    }

    /// The distance from the start. Beyond either end, the curve stops.
    pub fn metres(&self, along: Along) -> f64 {
        let mut rest = match along {
            Along::Metres(metres) => return metres,
            Along::Parameter(parameter) => parameter,
        };
        let covered = |&Leg { piece, range }: &Leg| {
            let share = if range > 0.0 { (rest / range).clamp(0.0, 1.0) } else { 0.0 };
            rest -= range;
            share * piece.length()
        };
        self.legs.iter().map(covered).sum()
    }

    /// The parameter of the nearest point.
    pub fn parameter_at(&self, point: DVec3) -> f64 {
        let mut passed = 0.0;
        let feet = self.legs.iter().map(|&Leg { piece, range }| {
            let parameter = passed + piece.nearest_share(point) * range;
            passed += range;
            (piece.distance_to(point), parameter)
        });
        feet.min_by(|(distance, _), (other, _)| distance.total_cmp(other))
            .map_or(0.0, |(_, parameter)| parameter)
    }

    /// The stretch between two distances from the start.
    pub fn between_metres(&self, start: f64, end: f64) -> Self {
        self.stretch(start, end, |leg| leg.piece.length())
    }

    pub fn between_parameters(&self, start: f64, end: f64) -> Self {
        self.stretch(start, end, |leg| leg.range)
    }

    fn stretch(&self, start: f64, end: f64, extent: fn(&Leg) -> f64) -> Self {
        if start > end {
            return self.stretch(end, start, extent).reversed();
        }
        let mut passed = 0.0;
        let within = |leg: &Leg| {
            let [from, to] =
                [start, end].map(|limit| ((limit - passed) / extent(leg)).clamp(0.0, 1.0));
            passed += extent(leg);
            let range = leg.range * (to - from);
            (to > from).then(|| Leg { piece: leg.piece.between(from, to), range })
        };
        self.legs.iter().filter_map(within).collect()
    }
}
