//! Makes messages of values, and finds them in the source. Runs only when a check has failed.

use std::fmt;

use ifclint_model::message::{Joint, Value as Shown};
use ifclint_model::step::{self, Span};
use ifclint_model::{Message, Model, Quantity, message, words};

use super::{Evaluator, paths};
use crate::rules::program::{Expr, Place, Sentence, Wording};
use crate::rules::syntax::Format;
use crate::rules::value::Value;

/// A label on a list marks this many of its instances.
const MAX_MARKED: usize = 3;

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
    /// A condition that cannot be evaluated does not hold.
    pub fn choose(&mut self, wording: &'m Wording<'m>) -> Option<&'m Sentence<'m>> {
        wording.iter().find(|it| {
            it.when.as_ref().is_none_or(|when| matches!(self.truth(when), Ok(Some(true))))
        })
    }

    pub fn say(&mut self, wording: &'m Wording<'m>) -> Message {
        self.choose(wording).map(|it| self.fill(&it.template, it)).unwrap_or_default()
    }

    pub fn fill(&mut self, template: &Message, sentence: &'m Sentence<'m>) -> Message {
        let values = sentence.values.iter().map(|(expr, format)| {
            let value = self.value(expr).unwrap_or(Value::Text("?"));
            shown(&value, *format, ShownUnit::of(*format, self.model))
        });
        template.with(values)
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
        value
            .items()
            .filter_map(instance)
            .filter(|&it| !self.is_foreign(it))
            .take(MAX_MARKED)
            .collect()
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

fn shown(value: &Value, format: Format, unit: ShownUnit) -> Shown {
    let with_unit = |number: Shown| match unit.symbol {
        "" => number,
        "°" => message!("{number}°", number).into(),
        unit => message!("{number} {unit}", number, unit).into(),
    };
    match value.plain() {
        Value::Unset => message!("unset").into(),
        Value::Unknown => message!("unknown").into(),
        Value::Bool(true) => message!("true").into(),
        Value::Bool(false) => message!("false").into(),
        Value::Number(count)
            if format == Format::Count && count.fract() == 0.0 && *count >= 0.0 =>
        {
            Shown::Count(*count as u64)
        }
        Value::Number(measure) => with_unit((measure * unit.factor).into()),
        Value::Instance(instance) => (*instance).into(),
        Value::Table(rows) => Shown::all_of(rows.keys()),
        Value::Record(fields) => Shown::all_of(
            fields
                .iter()
                .map(|(name, value)| message!("{name} {value}", name, value = value.shown())),
        ),
        Value::New(record) => message!("a new {entity}", entity = record.entity).into(),
        Value::Said(words) => (&**words).into(),
        Value::Pattern(pattern) => pattern.as_str().into(),
        other => match (other.as_text(), other.list_len()) {
            (Some(text), _) if format == Format::Quoted => Shown::quoted(text),
            (Some(name), _) if format == Format::Words => Shown::Term(words::clip(name).into()),
            (Some(text), _) => Shown::clipped(text),
            // A few numbers are the coordinates of a point or a direction.
            (_, Some(2..=4))
                if !matches!(format, Format::Alternatives | Format::Count)
                    && let Ok(numbers) = other.numbers() =>
            {
                let numbers =
                    Shown::joined(numbers.iter().map(|it| it * unit.factor), Joint::Comma);
                with_unit(message!("({numbers})", numbers).into())
            }
            _ => {
                let items =
                    other.items().map(|it| shown(&it.unwrap_or(Value::Text("?")), format, unit));
                Shown::shortened(
                    items,
                    if format == Format::Alternatives { Joint::Or } else { Joint::And },
                )
            }
        },
    }
}

impl Value<'_> {
    pub(in crate::rules) fn shown(&self) -> Shown {
        shown(self, Format::Plain, ShownUnit::NONE)
    }

    pub(in crate::rules) fn quoted(&self) -> Shown {
        shown(self, Format::Quoted, ShownUnit::NONE)
    }
}

impl fmt::Debug for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.quoted().fmt(formatter)
    }
}
