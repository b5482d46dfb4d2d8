//! A facet's parameter: one value, or a restriction. What it admits, and how that is said.

use std::ops::RangeInclusive;
use std::sync::Arc;

use ifclint_model::data::{Content, Datum};
use ifclint_model::message::{Joint, Value};
use ifclint_model::schema::{Definition, Type};
use ifclint_model::step::Span;
use ifclint_model::{message, words};

use super::literal::{self, BaseType};
use super::pattern::XsdPattern;

/// The standard's tolerance for equal reals, both relative and absolute.
const TOLERANCE: f64 = 1e-6;

/// Text with its place in the file.
#[derive(Clone, Debug, Default)]
pub(super) struct SpannedText {
    pub text: String,
    pub span: Span,
}

/// A value must meet each part that is given: one of the options, one of the patterns, all limits.
#[derive(Debug, Default)]
pub(super) struct Constraint {
    pub span: Span,
    pub base: Option<(BaseType, Span)>,
    pub options: Vec<SpannedText>,
    pub patterns: Vec<Arc<XsdPattern>>,
    pub limits: Vec<(Limit, SpannedText)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Limit {
    AtLeast,
    Above,
    AtMost,
    Below,
    Length,
    MinLength,
    MaxLength,
}

impl Limit {
    pub const TAGS: [(&str, Self); 7] = [
        ("minInclusive", Self::AtLeast),
        ("minExclusive", Self::Above),
        ("maxInclusive", Self::AtMost),
        ("maxExclusive", Self::Below),
        ("length", Self::Length),
        ("minLength", Self::MinLength),
        ("maxLength", Self::MaxLength),
    ];

    pub fn is_of_length(self) -> bool {
        matches!(self, Self::Length | Self::MinLength | Self::MaxLength)
    }

    pub fn is_lower(self) -> bool {
        matches!(self, Self::AtLeast | Self::Above | Self::MinLength)
    }

    pub fn is_upper(self) -> bool {
        matches!(self, Self::AtMost | Self::Below | Self::MaxLength)
    }

    /// No tolerance applies to a range.
    pub fn holds(self, value: f64, limit: f64) -> bool {
        match self {
            Self::AtLeast | Self::MinLength => value >= limit,
            Self::Above => value > limit,
            Self::AtMost | Self::MaxLength => value <= limit,
            Self::Below => value < limit,
            Self::Length => value == limit,
        }
    }
}

impl Constraint {
    pub fn is_empty(&self) -> bool {
        self.options.is_empty() && self.patterns.is_empty() && self.limits.is_empty()
    }

    pub fn is_only_options(&self) -> bool {
        self.patterns.is_empty() && self.limits.is_empty()
    }

    /// The one text that it admits.
    pub fn only(&self) -> Option<&str> {
        match &self.options[..] {
            [option] if self.is_only_options() => Some(&option.text),
            _ => None,
        }
    }

    pub fn admits_text(&self, text: &str) -> bool {
        self.has_option(|option| option == text) && self.admits_form(text)
    }

    /// Whether the text meets the patterns and the limits.
    pub fn admits_form(&self, text: &str) -> bool {
        let within = |(limit, bound): &(Limit, SpannedText)| {
            let measure = match limit.is_of_length() {
                true => Some((BaseType::Real, text.chars().count() as f64)),
                false => literal::rank(text),
            };
            measure.is_some_and(|measure| is_within(*limit, measure, &bound.text))
        };
        (self.patterns.is_empty() || self.patterns.iter().any(|pattern| pattern.is_match(text)))
            && self.limits.iter().all(within)
    }

    pub fn admits(&self, datum: &Datum) -> bool {
        match datum.content {
            Content::Text(ref text) => self.admits_text(text),
            Content::Boolean(truth) => {
                self.has_option(|option| literal::boolean(option) == Some(truth))
                    && self.admits_form(if truth { "true" } else { "false" })
            }
            // A whole number in a real's place is a real all the same.
            Content::Integer(integer) if !is_real(datum) => {
                self.admits_number(integer as f64, |a, b| a == b)
            }
            _ => datum.content.number().is_some_and(|real| self.admits_number(real, is_near)),
        }
    }

    /// Its minima and maxima, without those of a text's length.
    pub fn bounds(&self) -> impl Iterator<Item = &(Limit, SpannedText)> {
        self.limits.iter().filter(|(limit, _)| !limit.is_of_length())
    }

    pub fn bounds_admit(&self, datum: &Datum) -> bool {
        let measure = match &datum.content {
            Content::Text(text) => literal::rank(text),
            other => other.number().map(|number| (BaseType::Real, number)),
        };
        self.bounds()
            .all(|(limit, bound)| measure.is_some_and(|it| is_within(*limit, it, &bound.text)))
    }

    /// Whether it only lists values, and one of them is a number in the range.
    pub fn has_option_in(&self, range: RangeInclusive<f64>) -> bool {
        let mut numbers = self.option_texts().filter_map(literal::number);
        self.is_only_options() && numbers.any(|number| range.contains(&number))
    }

    /// Patterns and lengths are for text, so no number meets them.
    fn admits_number(&self, number: f64, is_equal: fn(f64, f64) -> bool) -> bool {
        let within = |(limit, bound): &(Limit, SpannedText)| {
            !limit.is_of_length() && is_within(*limit, (BaseType::Real, number), &bound.text)
        };
        self.has_option(|option| {
            literal::number(option).is_some_and(|wanted| is_equal(number, wanted))
        }) && self.patterns.is_empty()
            && self.limits.iter().all(within)
    }

    fn has_option(&self, is_met: impl Fn(&str) -> bool) -> bool {
        self.options.is_empty() || self.options.iter().any(|option| is_met(&option.text))
    }

    pub fn option_texts(&self) -> impl ExactSizeIterator<Item = &str> {
        self.options.iter().map(|option| &*option.text)
    }

    /// See [`super::specification::Requirement::key`].
    pub fn key(&self) -> String {
        let patterns = self.patterns.iter().map(|pattern| format!("~{}", pattern.source));
        let limits =
            self.limits.iter().map(|(limit, bound)| format!("{}{}", *limit as u8, bound.text));
        let options = self.option_texts().map(|option| format!("={option}"));
        let mut parts = Vec::from_iter(options.chain(patterns).chain(limits));
        parts.sort();
        parts.join("\n")
    }

    /// The values that it admits: `"EI30" or "EI60"`, `at least 0.2 m and below 0.5 m`.
    pub fn described(&self, unit: Option<&str>) -> Value {
        let is_text = unit.is_none() && self.base.is_some_and(|(base, _)| base == BaseType::Text);
        let quantity = |number: &str| match unit {
            Some(unit) => message!("{number} {unit}", number = words::clip(number), unit).into(),
            None => Value::clipped(number),
        };
        let option = |text: &str| match text {
            "true" | "false" => text.into(),
            _ if !is_text && literal::number(text).is_some() => quantity(text),
            _ => Value::quoted(text),
        };
        let limits = self.limits.iter().map(|(limit, bound)| {
            let (bound, count) = (quantity(bound.text.trim()), words::clip(bound.text.trim()));
            Value::from(match limit {
                Limit::AtLeast => message!("at least {bound}", bound),
                Limit::Above => message!("above {bound}", bound),
                Limit::AtMost => message!("at most {bound}", bound),
                Limit::Below => message!("below {bound}", bound),
                Limit::Length => message!("{count} characters long", count),
                Limit::MinLength => message!("at least {count} characters long", count),
                Limit::MaxLength => message!("at most {count} characters long", count),
            })
        });
        let options =
            (!self.options.is_empty()).then(|| Value::any_of(self.option_texts().map(option)));
        let patterns = (!self.patterns.is_empty()).then(|| {
            let patterns = Value::any_of(self.patterns.iter().map(|it| Value::quoted(&it.source)));
            message!("of the form {patterns}", patterns).into()
        });
        Value::joined(options.into_iter().chain(patterns).chain(limits), Joint::Conjunction)
    }
}

/// As a name: `FireRating`, or `(any of the form "Fire.*")`.
impl From<&Constraint> for Value {
    fn from(name: &Constraint) -> Self {
        match (name.only(), name.options.is_empty()) {
            (Some(only), _) => Self::clipped(only),
            (_, true) => message!("(any {names})", names = name.described(None)).into(),
            (_, false) => message!("({names})", names = name.described(None)).into(),
        }
    }
}

/// Whether its data type is one of real numbers, however the value is written.
fn is_real(datum: &Datum) -> bool {
    let Some(data_type) = datum.data_type else { return false };
    let is_whole = matches!(data_type.definition, Definition::Alias(Type::Integer | Type::Number));
    data_type.name == "IfcReal" || (data_type.name.ends_with("Measure") && !is_whole)
}

fn is_within(limit: Limit, (kind, value): (BaseType, f64), bound: &str) -> bool {
    let is_dated = |base| matches!(base, BaseType::Date | BaseType::DateTime);
    literal::rank(bound).is_some_and(|(bound_kind, bound)| {
        let is_comparable = kind == bound_kind || (is_dated(kind) && is_dated(bound_kind));
        is_comparable && limit.holds(value, bound)
    })
}

/// A value on the very boundary passes, as in the standard's cases, whatever binary rounding does.
fn is_near(actual: f64, wanted: f64) -> bool {
    let allowed = (wanted.abs() + 1.0) * TOLERANCE;
    let rounding = 4.0 * f64::EPSILON * actual.abs().max(allowed);
    wanted.is_finite() && (actual - wanted).abs() <= allowed + rounding
}
