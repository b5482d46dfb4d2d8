//! Curves that are defined by their heading at each arc length.

use std::f64::consts::{PI, TAU};

use ifclint_model::Instance;

use super::calculus::Polynomial;
use crate::error::{Fallible, unsupported};
use crate::read::ReadAttributes;

/// The attributes that give the powers of the arc length in the curvature, from the zeroth.
const TERMS: [&str; 8] = [
    "ConstantTerm",
    "LinearTerm",
    "QuadraticTerm",
    "CubicTerm",
    "QuarticTerm",
    "QuinticTerm",
    "SexticTerm",
    "SepticTerm",
];

/// Its curvature is a polynomial plus a wave. The default is a straight line.
#[derive(Default)]
pub(super) struct Spiral {
    heading: Polynomial,
    wave: Option<Wave>,
}

/// A curvature of `amplitude * cos(frequency * s - phase)`.
#[derive(Clone, Copy)]
struct Wave {
    amplitude: f64,
    frequency: f64,
    phase: f64,
}

impl Spiral {
    pub fn circle(radius: f64) -> Self {
        Self { heading: Polynomial(vec![0.0, radius.recip()]), wave: None }
    }

    /// A sine or cosine spiral takes its wavelength from the `length` of the segment that uses it.
    pub fn of(spiral: Instance, length: f64) -> Fallible<Self> {
        // A term A of power n - 1 adds ±s^(n - 1) / |A|^n to the curvature. Zero means "none".
        let term = |name, n: i32| {
            let size = spiral.get(name).map(|_| spiral.metres(name)).transpose()?;
            Ok(size.filter(|&it| it != 0.0).map_or(0.0, |size| size.signum() / size.abs().powi(n)))
        };
        let wave = |name, angle: f64, phase| -> Fallible<_> {
            let wave = Wave { amplitude: term(name, 1)?, frequency: angle / length.abs(), phase };
            Ok(wave.frequency.is_finite().then_some(wave))
        };
        let wave = match spiral.entity().name {
            "IfcClothoid" => {
                let heading = Polynomial(vec![0.0, 0.0, term("ClothoidConstant", 2)? / 2.0]);
                return Ok(Self { heading, wave: None });
            }
            "IfcCosineSpiral" => wave("CosineTerm", PI, 0.0)?,
            "IfcSineSpiral" => wave("SineTerm", TAU, PI / 2.0)?,
            name if name.ends_with("PolynomialSpiral") => None,
            _ => return Err(unsupported(spiral)),
        };
        let integrated =
            TERMS.into_iter().zip(1..).map(|(name, n)| Ok(term(name, n)? / f64::from(n)));
        let heading = [Ok(0.0)].into_iter().chain(integrated).collect::<Fallible<_>>()?;
        Ok(Self { heading: Polynomial(heading), wave })
    }

    /// In radians, from a direction of no significance.
    pub fn heading(&self, s: f64) -> f64 {
        let wave =
            |wave: Wave| wave.amplitude / wave.frequency * (wave.frequency * s - wave.phase).sin();
        self.heading.at(s) + self.wave.map_or(0.0, wave)
    }

    pub fn curvature(&self, s: f64) -> f64 {
        let wave = |wave: Wave| wave.amplitude * (wave.frequency * s - wave.phase).cos();
        self.heading.slope(s) + self.wave.map_or(0.0, wave)
    }
}
