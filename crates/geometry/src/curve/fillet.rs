//! Rounds the corners of a path of lines.

use ifclint_model::Instance;

use super::path::{Leg, MIN_LENGTH, Path};
use super::reader::CurveReader;
use crate::error::Fallible;
use crate::segment::{CurvePiece, around};

/// The largest radius with which all corners of a curve can be rounded, in metres; infinite if it
/// has no corner.
pub fn widest_fillet(curve: Instance) -> Fallible<f64> {
    let path = CurveReader::default().bounded(curve)?;
    let pieces: Vec<_> = path.pieces().collect();
    let setbacks = path.setbacks(&pieces, 1.0);
    let rooms = around(&setbacks).zip(around(&pieces));
    let radii = rooms.map(|([start, end], [_, piece])| piece.length() / (start + end));
    Ok(radii.fold(f64::INFINITY, f64::min))
}

/// Decides which corners of a path stay sharp. It gets the length of each piece, and how far from the
/// corner at its end a fillet would start, and sets that to zero where there is to be none.
pub type Sharpen = fn(lengths: &[f64], setbacks: &mut [f64]);

/// A piece with too little room loses its wider fillet, so the result is the same from any start.
pub fn sharpen_widest(lengths: &[f64], setbacks: &mut [f64]) {
    let mut crowded = Vec::new();
    for (end, &length) in lengths.iter().enumerate() {
        let start = (end + lengths.len() - 1) % lengths.len();
        let is_tight = setbacks[start] + setbacks[end] > length + MIN_LENGTH;
        for (own, other) in [(start, end), (end, start)].into_iter().filter(|_| is_tight) {
            let is_wider = setbacks[own] >= setbacks[other].min(length) - MIN_LENGTH;
            crowded.extend(is_wider.then_some(own));
        }
    }
    crowded.into_iter().for_each(|corner| setbacks[corner] = 0.0);
}

impl Path {
    /// Rounds each corner that `sharpen` leaves, and on a ring the closing one too.
    pub fn filleted(&self, radius: f64, sharpen: Sharpen) -> Self {
        let pieces: Vec<_> = self.pieces().collect();
        let mut setbacks = self.setbacks(&pieces, radius);
        sharpen(&Vec::from_iter(pieces.iter().map(|piece| piece.length())), &mut setbacks);
        rounded(&pieces, &setbacks, radius)
    }

    /// One for the corner at the end of each of its pieces.
    fn setbacks(&self, pieces: &[CurvePiece], radius: f64) -> Vec<f64> {
        let mut setbacks: Vec<_> = around(pieces).map(|pair| setback(pair, radius)).collect();
        if let Some(closing) = setbacks.last_mut()
            && !self.is_ring()
        {
            *closing = 0.0;
        }
        setbacks
    }
}

/// How far from a corner its fillet starts.
fn setback([before, after]: [CurvePiece; 2], radius: f64) -> f64 {
    let (ahead, next) = (before.tangent(1.0), after.tangent(0.0));
    let setback = radius * (ahead.angle_between(next) / 2.0).tan();
    if ahead.cross(next).length() > MIN_LENGTH && setback >= MIN_LENGTH { setback } else { 0.0 }
}

/// `setbacks` has one for the corner at the end of each piece.
fn rounded(pieces: &[CurvePiece], setbacks: &[f64], radius: f64) -> Path {
    let mut rounded = Vec::new();
    let mut start = setbacks.last().copied().unwrap_or(0.0);
    for ([piece, next], &end) in around(pieces).zip(setbacks) {
        let rest = piece.between(start / piece.length(), 1.0 - end / piece.length());
        rounded.push(rest);
        if end > 0.0 {
            let (ahead, next) = (piece.tangent(1.0), next.tangent(0.0));
            let u = ahead.cross(ahead.cross(next).normalize()) * radius;
            let (centre, sweep) = (rest.point(1.0) - u, ahead.angle_between(next));
            rounded.push(CurvePiece::Arc { centre, u, v: ahead * radius, sweep });
        }
        start = end;
    }
    rounded.into_iter().map(Leg::unit).collect()
}
