//! How many chords stand for an arc.

use std::f64::consts::TAU;

/// In metres. Wide arcs get more chords than their angle alone would ask for.
const MAX_SAG: f64 = 5e-4;
const MAX_CHORDS_PER_TURN: f64 = 2048.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fineness {
    /// For a shape that is measured by its closed form.
    Coarse,
    /// For one that is measured by its mesh. A disk loses 0.04% of its area.
    Fine,
}

impl Fineness {
    /// At least one.
    pub fn chords(self, radius: f64, angle: f64) -> u32 {
        /// A quarter turn must not gain a chord by rounding.
        const ROUNDING: f64 = 1e-4;
        let per_turn = match self {
            Self::Coarse => 24.0,
            Self::Fine => 128.0,
        };
        let step =
            (8.0 * MAX_SAG / radius).sqrt().max(TAU / MAX_CHORDS_PER_TURN).min(TAU / per_turn);
        ((angle.min(4.0 * TAU) / step - ROUNDING).ceil() as u32).max(1)
    }

    /// How far those chords stray.
    pub fn sag(self, radius: f64, angle: f64) -> f64 {
        radius * (1.0 - (angle / f64::from(2 * self.chords(radius, angle))).cos())
    }
}
