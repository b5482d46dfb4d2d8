//! One value of a fact: how it is written, and when two are the same.

use std::borrow::Cow;
use std::fmt;

use ifclint_model::message::Value;
use ifclint_model::words;

use super::Nameplate;
use crate::tokens::{decimal, quoted};
use crate::wording;

pub(super) const MILLIMETRES: &str = "mm";
/// For places on the map. All other lengths are in millimetres.
pub(super) const METRES: &str = "m";
pub(super) const DEGREES: &str = "°";
pub(super) const DEGREES_NORTH: &str = "°N";
pub(super) const DEGREES_EAST: &str = "°E";

const METRES_PER_DEGREE: f64 = 111e3;
/// A latitude is written to millionths of a second, and its last digit may be rounded either way.
const LATITUDE_STEP: f64 = 4e-10;
/// The share by which a measure may change with its unit, whose factor files give to few digits.
const CONVERSION_NOISE: f64 = 1e-6;
/// The share by which any other number may, from being written in decimals.
const WRITING_NOISE: f64 = 1e-9;
/// An area or a volume below this is the noise of a subtraction.
const NOTHING: f64 = 1e-12;
/// Measures that no unit converts.
const PLAIN_MEASURES: [&str; 3] = ["IfcCountMeasure", "IfcMonetaryMeasure", "IfcNumericMeasure"];

#[derive(Clone, Debug)]
pub struct FactValue {
    /// Such as `IfcLabel`; empty where the schema leaves no choice.
    pub data_type: Cow<'static, str>,
    pub scalar: Scalar,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Scalar {
    Text(String),
    /// `None` is unknown.
    Truth(Option<bool>),
    /// Finite. The unit is one word, or empty.
    Number(f64, Cow<'static, str>),
    Object(Box<Nameplate>),
}

impl From<Scalar> for FactValue {
    fn from(scalar: Scalar) -> Self {
        Self { data_type: "".into(), scalar }
    }
}

impl FactValue {
    pub(super) fn text(text: impl Into<String>) -> Self {
        Scalar::Text(text.into()).into()
    }

    pub(super) fn number(number: f64, unit: impl Into<Cow<'static, str>>) -> Self {
        match number.is_finite() {
            true => Scalar::Number(number, unit.into()).into(),
            false => Self::text(number.to_string()),
        }
    }

    /// `tolerance` is in metres.
    pub(super) fn matches(&self, other: &Self, tolerance: f64) -> bool {
        self.data_type == other.data_type && self.has_scalar_of(other, tolerance)
    }

    pub(super) fn has_scalar_of(&self, other: &Self, tolerance: f64) -> bool {
        let (Scalar::Number(own, unit), Scalar::Number(others, other_unit)) =
            (&self.scalar, &other.scalar)
        else {
            return self.scalar == other.scalar;
        };
        let size = own.abs().max(others.abs());
        let allowed = match &**unit {
            MILLIMETRES => tolerance * 1e3,
            METRES => tolerance,
            DEGREES => tolerance.to_degrees(),
            DEGREES_NORTH | DEGREES_EAST => LATITUDE_STEP.max(tolerance / METRES_PER_DEGREE),
            "m²" | "m³" => NOTHING.max(size * CONVERSION_NOISE),
            _ if self.is_convertible() => size * CONVERSION_NOISE,
            _ if own.fract() == 0.0 && others.fract() == 0.0 => 0.0,
            _ => size * WRITING_NOISE,
        };
        unit == other_unit && (own - others).abs() <= allowed
    }

    fn is_convertible(&self) -> bool {
        let has_unit = matches!(&self.scalar, Scalar::Number(_, unit) if !unit.is_empty());
        (has_unit || self.data_type.ends_with("Measure"))
            && !PLAIN_MEASURES.contains(&&*self.data_type)
    }
}

impl fmt::Display for FactValue {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.data_type.is_empty() {
            write!(out, "{} ", self.data_type)?;
        }
        self.scalar.fmt(out)
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => out.write_str(&quoted(text)),
            Self::Truth(Some(truth)) => truth.fmt(out),
            Self::Truth(None) => out.write_str("unknown"),
            Self::Number(number, unit) if unit.is_empty() => out.write_str(&digits(*number, unit)),
            Self::Number(number, unit) => write!(out, "{} {unit}", digits(*number, unit)),
            Self::Object(target) => target.fmt(out),
        }
    }
}

impl fmt::Display for Nameplate {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {} {}", quoted(&self.name), self.entity, quoted(&self.global_id))
    }
}

/// Enough digits to keep every difference that counts, and too few to show the noise of a conversion.
enum Precision {
    Places(usize),
    Significant(usize),
}

fn precision(number: f64, unit: &str) -> Precision {
    match unit {
        MILLIMETRES => Precision::Places(4),
        METRES | DEGREES => Precision::Places(7),
        DEGREES_NORTH | DEGREES_EAST => Precision::Places(10),
        _ if number.fract() == 0.0 => Precision::Significant(17),
        "m²" | "m³" => Precision::Significant(9),
        _ => Precision::Significant(11),
    }
}

/// A number as a golden stores it.
pub(super) fn digits(number: f64, unit: &str) -> String {
    match precision(number, unit) {
        Precision::Places(places) => decimal(number, places),
        Precision::Significant(digits) => words::rounded(number, digits),
    }
}

/// The same for a message.
pub(super) fn rounded(number: f64, unit: &str) -> Value {
    match precision(number, unit) {
        Precision::Places(places) => wording::decimal(number, places),
        Precision::Significant(digits) => Value::significant(number, digits),
    }
}
