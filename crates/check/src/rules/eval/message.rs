//! Puts values into words, and finds them in the source. Runs only when a check has failed.

use std::fmt;
use std::sync::Arc;

use ifclint_model::step::{self, Span};
use ifclint_model::{Model, Quantity, words};

use super::{Evaluator, paths};
use crate::rules::program::{Expr, Place, Template};
use crate::rules::syntax::{Format, TemplatePiece};
use crate::rules::value::Value;

/// A label on a list marks this many of its instances.
const MAX_MARKED: usize = 3;

/// A remark on a part of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    pub span: Span,
    pub text: Arc<str>,
}

/// The unit in which a number is shown.
#[derive(Clone, Copy)]
struct ShownUnit<'m> {
    /// What the number is multiplied by.
    factor: f64,
    symbol: &'m str,
}

impl<'m> ShownUnit<'m> {
    const NONE: Self = Self { factor: 1.0, symbol: "" };

    fn of(format: Format, model: &'m Model) -> Self {
        match format {
            Format::Measure(quantity) => {
                Self { factor: 1.0, symbol: &model.units().get(quantity).symbol }
            }
            Format::Converted { quantity, lengths } => {
                let (length, unit) = (&model.units().length, model.units().get(quantity));
                let symbol = match (&*unit.symbol, quantity) {
                    ("", Quantity::Length) => "m",
                    ("", Quantity::Area) => "m²",
                    ("", Quantity::Volume) => "m³",
                    ("", Quantity::Angle) => "rad",
                    (declared, _) => declared,
                };
                Self { factor: length.scale.powi(lengths) / unit.scale, symbol }
            }
            _ => Self::NONE,
        }
    }
}

impl<'m> Evaluator<'_, 'm> {
    /// Appends the template's text, with its values filled in.
    pub fn render(&mut self, template: &'m Template<'m>, text: &mut String) {
        for segment in template {
            match segment {
                TemplatePiece::Text(literal) => text.push_str(literal),
                TemplatePiece::Value(expr, format) => {
                    let unit = ShownUnit::of(*format, self.model);
                    let value = self.value(expr).unwrap_or(Value::Text("?"));
                    match value.as_text() {
                        Some(content) => push_text(text, content, *format),
                        None => text.push_str(&describe(&value, *format, unit)),
                    }
                }
            }
        }
    }

    /// Where an expression's value is written; or else the records of the instances that it gives.
    pub fn locate(&mut self, expr: &'m Expr<'m>) -> Vec<Span> {
        let written = self.written(expr);
        if !written.is_empty() {
            return written.into_iter().map(step::Value::span).collect();
        }
        self.instances_in(expr).into_iter().map(|instance| instance.span()).collect()
    }

    fn instances_in(&mut self, expr: &'m Expr<'m>) -> Vec<ifclint_model::Instance<'m>> {
        let value = self.value(expr).unwrap_or_default();
        let instance = |item| if let Ok(Value::Instance(it)) = item { Some(it) } else { None };
        value.items().filter_map(instance).take(MAX_MARKED).collect()
    }

    fn written(&mut self, expr: &'m Expr<'m>) -> Vec<step::Value<'m>> {
        match expr {
            Expr::HeaderField(name) => self.model.header_field(name).into_iter().collect(),
            Expr::Member(owner, member) => {
                let owners = self.instances_in(owner).into_iter();
                let written = owners.filter_map(|owner| match self.place(owner, *member) {
                    Place::Explicit(index) => owner.values().get(index as usize),
                    _ => None,
                });
                written.collect()
            }
            Expr::Index(operands) => {
                let key = self.value(&operands[1]).unwrap_or_default();
                if let Some(name) = key.as_text() {
                    let owners = self.instances_in(&operands[0]).into_iter();
                    return owners.filter_map(|owner| owner.get(name)).collect();
                }
                match (&self.written(&operands[0])[..], key.number()) {
                    ([list], Ok(position)) => {
                        let item =
                            |list: step::List<'m>| list.get(paths::offset(position, list.len())?);
                        list.untyped().list().and_then(item).into_iter().collect()
                    }
                    _ => Vec::new(),
                }
            }
            _ => Vec::new(),
        }
    }
}

fn push_text(text: &mut String, content: &str, format: Format) {
    let quote = if format == Format::Quoted { "\"" } else { "" };
    text.extend([quote, &words::clip(content), quote]);
}

fn describe(value: &Value, format: Format, unit: ShownUnit) -> String {
    let number = |number: f64| words::number(number * unit.factor);
    let with_unit = |text: String| match unit.symbol {
        symbol @ ("" | "°") => text + symbol,
        symbol => format!("{text} {symbol}"),
    };
    match value.plain() {
        Value::Unset => "unset".into(),
        Value::Unknown => "unknown".into(),
        Value::Bool(truth) => truth.to_string(),
        Value::Number(measure) => with_unit(number(*measure)),
        Value::Instance(instance) => instance.to_string(),
        Value::Table(rows) => words::listed(rows.keys(), "and"),
        Value::Record(fields) => {
            words::listed(fields.iter().map(|(name, it)| format!("{name} {it}")), "and")
        }
        Value::Pattern(pattern) => pattern.as_str().into(),
        other => match (other.as_text(), other.list_len()) {
            (Some(content), _) => {
                let mut text = String::new();
                push_text(&mut text, content, format);
                text
            }
            // A few numbers are the coordinates of a point or a direction.
            (_, Some(2..=4))
                if format != Format::Alternatives
                    && let Ok(numbers) = other.numbers() =>
            {
                let numbers = Vec::from_iter(numbers.into_iter().map(number));
                with_unit(format!("({})", numbers.join(", ")))
            }
            _ => {
                let item =
                    |it: Result<Value, _>| describe(&it.unwrap_or(Value::Text("?")), format, unit);
                words::listed(
                    other.items().map(item),
                    if format == Format::Alternatives { "or" } else { "and" },
                )
            }
        },
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&describe(self, Format::Plain, ShownUnit::NONE))
    }
}

impl fmt::Debug for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&describe(self, Format::Quoted, ShownUnit::NONE))
    }
}
