//! Values as XML Schema spells them.

use std::sync::LazyLock;

use ifclint_model::schema::{Definition, NamedType, Schema, Type};
use regex_lite::Regex;

const DAY: f64 = 86_400.0;
const FURTHEST_ZONE: f64 = 14.0 * 3600.0;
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

/// A date, a time or both, in seconds.
fn moment(text: &str) -> Option<(BaseType, f64)> {
    static FORM: LazyLock<Option<Regex>> = LazyLock::new(|| {
        let (date, time) = (r"(\d{4})-(\d\d)-(\d\d)", r"(\d\d):(\d\d):(\d\d(?:\.\d+)?)");
        Regex::new(&format!(r"^(?:{date})?(T)?(?:{time})?(?:Z|([+-]\d\d):(\d\d))?$")).ok()
    });
    let parts = FORM.as_ref()?.captures(text)?;
    let [year, month, day, separator, hours, minutes, seconds, zone_hours, zone_minutes] =
        std::array::from_fn(|index| parts.get(index + 1).map(|group| group.as_str()));
    let base = match (year, separator, hours) {
        (Some(_), None, None) => BaseType::Date,
        (Some(_), Some(_), Some(_)) => BaseType::DateTime,
        (None, None, Some(_)) => BaseType::Time,
        _ => return None,
    };
    let value = |group: Option<&str>| group?.parse::<f64>().ok();
    let [hours, minutes, seconds, zone_hours, zone_minutes] =
        [hours, minutes, seconds, zone_hours, zone_minutes]
            .map(|group| value(group).unwrap_or(0.0));
    let days = match base {
        BaseType::Time => 0.0,
        _ => day_number(value(year)? as u32, value(month)? as u32, value(day)? as u32)?.into(),
    };
    let zone = zone_hours * 3600.0 + (zone_minutes * 60.0).copysign(zone_hours);
    let clock = hours * 3600.0 + minutes * 60.0 + seconds;
    let is_zone = zone_minutes < 60.0 && zone.abs() <= FURTHEST_ZONE;
    let is_clock = minutes < 60.0 && seconds < 60.0 && clock <= DAY;
    (is_zone && is_clock && year != Some("0000")).then_some((base, days * DAY + clock - zone))
}

/// The days since the start of the year 0, if the calendar has that date.
fn day_number(year: u32, month: u32, day: u32) -> Option<u32> {
    let leap_days_before = |year: u32| year.div_ceil(4) - year.div_ceil(100) + year.div_ceil(400);
    let february = 28 + leap_days_before(year + 1) - leap_days_before(year);
    let lengths = [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let (length, earlier) = lengths.get(..month as usize)?.split_last()?;
    let in_year = earlier.iter().sum::<u32>() + day;
    (1..=*length).contains(&day).then_some(365 * year + leap_days_before(year) + in_year)
}

/// In seconds.
fn duration(text: &str) -> Option<(BaseType, f64)> {
    /// In a year, a month, a day, an hour, a minute and a second.
    const SECONDS: [f64; 6] = [MEAN_YEAR, MEAN_YEAR / 12.0, DAY, 3600.0, 60.0, 1.0];
    static FORM: LazyLock<Option<Regex>> = LazyLock::new(|| {
        Regex::new(
            r"^[+-]?P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$",
        )
        .ok()
    });
    let parts = FORM.as_ref()?.captures(text).filter(|_| !text.ends_with(['P', 'T']))?;
    let counts = parts.iter().skip(1).map(|part| part.map_or(Some(0.0), |it| number(it.as_str())));
    let length: Option<f64> = counts.zip(SECONDS).map(|(count, size)| Some(count? * size)).sum();
    Some((BaseType::Duration, if text.starts_with('-') { -length? } else { length? }))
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
