//! Values as XML Schema spells them.

use ifclint_model::schema::{Definition, NamedType, Schema, Type};
use oxsdatatypes::{Date, DateTime, Double, Duration, TimezoneOffset};

const DAY: f64 = 86_400.0;
/// Only to put durations in order.
const MEAN_YEAR: f64 = 365.2425 * DAY;

/// The type that a restriction is based on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BaseType {
    Text,
    Boolean,
    Integer,
    Real,
    Date,
    DateTime,
    Time,
    Duration,
}

impl BaseType {
    /// By its name without a prefix.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "string" | "normalizedString" | "token" | "anyURI" => Self::Text,
            "boolean" => Self::Boolean,
            "integer" | "int" | "long" | "positiveInteger" | "nonNegativeInteger" => Self::Integer,
            "double" | "decimal" | "float" => Self::Real,
            "date" => Self::Date,
            "dateTime" => Self::DateTime,
            "time" => Self::Time,
            "duration" => Self::Duration,
            _ => return None,
        })
    }

    pub fn name(self) -> &'static str {
        let (name, _) = self.name_and_example();
        name
    }

    /// Its name, and a value of it.
    pub fn name_and_example(self) -> (&'static str, &'static str) {
        match self {
            Self::Text => ("xs:string", "EI30"),
            Self::Boolean => ("xs:boolean", "true"),
            Self::Integer => ("xs:integer", "42"),
            Self::Real => ("xs:double", "1234.5"),
            Self::Date => ("xs:date", "2026-12-31"),
            Self::DateTime => ("xs:dateTime", "2026-12-31T18:30:00"),
            Self::Time => ("xs:time", "18:30:00"),
            Self::Duration => ("xs:duration", "P1DT2H"),
        }
    }

    /// Nothing for a type whose values no IDS can spell, such as a list or an entity.
    pub fn of(schema: &Schema, ty: Type) -> Option<Self> {
        match ty {
            Type::Integer => Some(Self::Integer),
            Type::Real | Type::Number => Some(Self::Real),
            Type::Boolean => Some(Self::Boolean),
            Type::Logical | Type::Text { .. } | Type::Binary { .. } => Some(Self::Text),
            Type::Entity(_) | Type::Aggregate(_) => None,
            Type::Named(id) => Self::of_named(schema, schema.named_type(id)),
        }
    }

    pub fn of_named(schema: &Schema, named: &NamedType) -> Option<Self> {
        match (named.name, &named.definition) {
            ("IfcDate", _) => Some(Self::Date),
            ("IfcDateTime", _) => Some(Self::DateTime),
            ("IfcTime", _) => Some(Self::Time),
            ("IfcDuration", _) => Some(Self::Duration),
            ("IfcCountMeasure", _) => Some(Self::Integer),
            (_, Definition::Alias(inner)) => Self::of(schema, *inner),
            (_, Definition::Enumeration(_)) => Some(Self::Text),
            (_, Definition::Select(_)) => None,
        }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Integer | Self::Real)
    }

    /// Whether the text is a value of it, to the letter.
    pub fn admits(self, text: &str) -> bool {
        let text = text.trim();
        match self {
            Self::Text => true,
            Self::Boolean => matches!(text, "true" | "false" | "1" | "0"),
            Self::Integer => text.parse::<i128>().is_ok(),
            Self::Real => number(text).is_some() || text == "NaN",
            _ => rank(text).is_some_and(|(base, _)| base == self),
        }
    }
}

pub(super) fn number(text: &str) -> Option<f64> {
    match text.trim() {
        "INF" | "+INF" => Some(f64::INFINITY),
        "-INF" => Some(f64::NEG_INFINITY),
        text => text.parse().ok().filter(|number: &f64| number.is_finite()),
    }
}

/// In any case, since `TRUE` can mean nothing else.
pub(super) fn boolean(text: &str) -> Option<bool> {
    match &*text.trim().to_ascii_lowercase() {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

/// What kind of ordered value a text is, and its place in that order.
pub(super) fn rank(text: &str) -> Option<(BaseType, f64)> {
    let text = text.trim();
    number(text).map(|it| (BaseType::Real, it)).or_else(|| moment(text)).or_else(|| duration(text))
}

/// A date, a time or both, in seconds. Without a zone it counts as UTC, so that any two compare.
fn moment(text: &str) -> Option<(BaseType, f64)> {
    let (base, moment) = match (text.parse::<DateTime>(), text.parse::<Date>()) {
        (Ok(moment), _) => (BaseType::DateTime, moment),
        (_, Ok(date)) => (BaseType::Date, date.try_into().ok()?),
        // On some day, so that 24:00:00 is its end.
        _ => (BaseType::Time, format!("2000-01-01T{text}").parse().ok()?),
    };
    let origin: DateTime = "2000-01-01T00:00:00Z".parse().ok()?;
    let since = moment.adjust(Some(TimezoneOffset::UTC))?.checked_sub(origin)?;
    // IDS is of XML Schema 1.0, which has no year 0.
    (!text.starts_with("0000")).then(|| (base, Double::from(since.as_seconds()).into()))
}

/// In seconds.
fn duration(text: &str) -> Option<(BaseType, f64)> {
    // The parser lets a `T` without a time pass.
    let length = text.parse::<Duration>().ok().filter(|_| !text.ends_with('T'))?;
    let counts = [length.years(), length.months(), length.days(), length.hours(), length.minutes()];
    let sizes = [MEAN_YEAR, MEAN_YEAR / 12.0, DAY, 3600.0, 60.0];
    let whole: f64 = counts.into_iter().zip(sizes).map(|(count, size)| count as f64 * size).sum();
    Some((BaseType::Duration, whole + f64::from(Double::from(length.seconds()))))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case("2024-02-29", "2024-03-01")]
    #[case("2023-12-31T23:59:59", "2024-01-01T00:00:00")]
    #[case("12:00:00+01:30", "11:00:00Z")]
    #[case("12:00:00Z", "11:45:00-00:30")]
    #[case("23:59:59.5", "24:00:00")]
    #[case("2024-01-01+01:00", "2024-01-01T00:00:00")]
    #[case("9999-12-31", "12026-01-01")]
    #[case("P30D", "P1M")]
    #[case("PT23H", "P1D")]
    #[case("-P1D", "PT0S")]
    fn the_first_comes_before_the_second(#[case] early: &str, #[case] late: &str) {
        let [(_, early), (_, late)] = [early, late].map(|text| rank(text).unwrap());
        assert!(early < late);
    }

    #[rstest]
    fn these_have_no_order(
        #[values(
            "2024-01-01+14:01",
            "12:00:00-02:60",
            "0000-01-01",
            "2023-02-29",
            "9223372036854775807-12-31",
            "-9223372036854775807-01-01T24:00:00",
            "P9223372036854775807Y",
            "2024-00-01",
            "7:35 PM",
            "25:00:00",
            "P",
            "P1DT",
            "1,5",
            "inf",
            ""
        )]
        text: &str,
    ) {
        assert_eq!(rank(text), None);
    }
}
