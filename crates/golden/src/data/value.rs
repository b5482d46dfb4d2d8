//! One value of a fact, and when two plain ones are the same.

use std::sync::Arc;

use glam::{DAffine3, DVec3};
use ifclint_geometry::Fingerprint;
use ifclint_model::message::Value;
use ifclint_model::words;
use smol_str::SmolStr;

use super::Nameplate;
use crate::tokens::decimal;
use crate::wording;

pub(super) const MILLIMETRES: &str = "mm";
/// For places on the map. All other lengths are in millimetres.
pub(super) const METRES: &str = "m";
pub(super) const DEGREES: &str = "°";
pub(super) const DEGREES_NORTH: &str = "°N";
pub(super) const DEGREES_EAST: &str = "°E";
/// For a `Precision`, which lies below the tolerance of other lengths.
pub(super) const MICROMETRES: &str = "µm";
/// The data type of a place on a curve or a surface, which is in metres or radians.
pub(super) const PARAMETER: &str = "IfcParameterValue";

const METRES_PER_DEGREE: f64 = 111e3;
/// A latitude is written to millionths of a second, and its last digit may be rounded either way.
const LATITUDE_STEP: f64 = 4e-10;
/// The share by which a measure may change with its unit, whose factor files give to few digits.
const CONVERSION_NOISE: f64 = 1e-6;
/// The share by which any other number may, from being written in decimals.
const WRITING_NOISE: f64 = 1e-9;
/// An area, a volume or a plain number below this is the noise of a subtraction.
const NOTHING: f64 = 1e-12;
/// Measures that no unit converts.
const PLAIN_MEASURES: [&str; 3] = ["IfcCountMeasure", "IfcMonetaryMeasure", "IfcNumericMeasure"];

#[derive(Clone, Debug, PartialEq)]
pub struct FactValue {
    /// Such as `IfcLabel`; empty where the schema leaves no choice.
    pub data_type: SmolStr,
    pub content: Content,
}

/// All after `Object` occur only in details.
#[derive(Clone, Debug, PartialEq, strum::IntoStaticStr)]
pub enum Content {
    Text(SmolStr),
    /// `None` is unknown.
    Truth(Option<bool>),
    /// Finite. The unit is one word, or empty.
    Number(f64, SmolStr),
    Object(Arc<Nameplate>),
    /// In metres.
    Point(DVec3),
    /// Of length one.
    Direction(DVec3),
    Frame(Arc<DAffine3>),
    Record(Arc<Record>),
    List(Arc<[FactValue]>),
    /// In no order.
    Set(Arc<[FactValue]>),
    /// Stands for what is too long to be read by anybody.
    Digest(Arc<Fingerprint>),
}

/// An instance that is no object, with the attributes that are set.
#[derive(Debug, PartialEq)]
pub struct Record {
    pub entity: SmolStr,
    pub fields: Box<[(SmolStr, FactValue)]>,
}

impl Record {
    pub(super) fn get(&self, attribute: &str) -> Option<&FactValue> {
        self.fields.iter().find(|(name, _)| name == attribute).map(|(_, value)| value)
    }
}

impl From<Content> for FactValue {
    fn from(content: Content) -> Self {
        Self { data_type: SmolStr::default(), content }
    }
}

impl FactValue {
    pub(super) fn text(text: impl AsRef<str>) -> Self {
        Content::Text(SmolStr::new(text)).into()
    }

    pub(super) fn number(number: f64, unit: &str) -> Self {
        match number.is_finite() {
            true => Content::Number(number, unit.into()).into(),
            false => Self::text(number.to_string()),
        }
    }

    pub(super) fn record(entity: &str, fields: impl IntoIterator<Item = (SmolStr, Self)>) -> Self {
        let record = Record { entity: entity.into(), fields: fields.into_iter().collect() };
        Content::Record(record.into()).into()
    }

    /// Sorted, so that its text does not depend on the order of the members.
    pub(super) fn set(mut members: Vec<Self>) -> Self {
        members.sort_by(Self::order);
        Content::Set(members.into()).into()
    }

    pub(super) fn digest(fingerprint: Fingerprint) -> Self {
        Content::Digest(fingerprint.finite().into()).into()
    }

    pub(super) fn of_type(self, data_type: &'static str) -> Self {
        Self { data_type: SmolStr::new_static(data_type), ..self }
    }

    /// The values directly within it.
    pub(super) fn inner(&self) -> impl Iterator<Item = &Self> {
        let (fields, members) = match &self.content {
            Content::Record(record) => (&record.fields[..], &[][..]),
            Content::List(members) | Content::Set(members) => (&[][..], &members[..]),
            _ => Default::default(),
        };
        fields.iter().map(|(_, value)| value).chain(members)
    }

    /// For values with none within them. `tolerance` is in metres.
    pub(super) fn matches(&self, other: &Self, tolerance: f64) -> bool {
        self.data_type == other.data_type && self.has_content_of(other, tolerance)
    }

    pub(super) fn has_content_of(&self, other: &Self, tolerance: f64) -> bool {
        use Content::*;
        match (&self.content, &other.content) {
            (Number(own, unit), Number(others, other_unit)) => {
                unit == other_unit
                    && (own - others).abs() <= self.leeway([*own, *others], unit, tolerance)
            }
            (Point(own), Point(others)) | (Direction(own), Direction(others)) => {
                own.abs_diff_eq(*others, tolerance)
            }
            (Frame(own), Frame(others)) => own.abs_diff_eq(**others, tolerance),
            (Digest(own), Digest(others)) => own.matches(others, tolerance),
            (own, others) => own == others,
        }
    }

    /// How far apart two numbers of its type may be.
    fn leeway(&self, [own, others]: [f64; 2], unit: &str, tolerance: f64) -> f64 {
        let size = own.abs().max(others.abs());
        match unit {
            MILLIMETRES => tolerance * 1e3,
            METRES => tolerance,
            DEGREES => tolerance.to_degrees(),
            DEGREES_NORTH | DEGREES_EAST => LATITUDE_STEP.max(tolerance / METRES_PER_DEGREE),
            "m²" | "m³" => NOTHING.max(size * CONVERSION_NOISE),
            _ if self.data_type == PARAMETER => tolerance,
            _ if self.is_convertible() => size * CONVERSION_NOISE,
            _ if own.fract() == 0.0 && others.fract() == 0.0 => 0.0,
            _ => NOTHING.max(size * WRITING_NOISE),
        }
    }

    pub(super) fn is_convertible(&self) -> bool {
        let has_unit = matches!(&self.content, Content::Number(_, unit) if !unit.is_empty());
        (has_unit || self.data_type.ends_with("Measure"))
            && !PLAIN_MEASURES.contains(&&*self.data_type)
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
