//! Comparison and arithmetic.

use super::Truth;
use crate::rules::syntax::{Arithmetic, Comparison};
use crate::rules::value::{Evaluated, Value};

/// `<=` and `>=` forgive the last eight bits, so that a limit which is met in decimal is met:
/// 0.05 <= 0.3 / 2 - 0.1, although binary arithmetic makes the right side a little smaller.
const FORGIVEN: f64 = 256.0 * f64::EPSILON;

#[inline]
pub(super) fn compare<'m>(how: Comparison, left: &Value<'m>, right: &Value<'m>) -> Truth {
    if let (Comparison::Equal, Value::Number(left), Value::Number(right)) = (how, left, right) {
        return Ok(Some(left == right));
    }
    if left.is_indeterminate() || right.is_indeterminate() {
        return Ok(None);
    }
    let at_most = |low: f64, high: f64| low - high <= FORGIVEN * low.abs().max(high.abs());
    Ok(Some(match how {
        Comparison::Equal => left == right,
        Comparison::NotEqual => left != right,
        Comparison::Less => left.number()? < right.number()?,
        Comparison::Greater => left.number()? > right.number()?,
        Comparison::AtMost => at_most(left.number()?, right.number()?),
        Comparison::AtLeast => at_most(right.number()?, left.number()?),
    }))
}

pub(super) fn contains<'m>(items: impl Iterator<Item = Evaluated<'m>>, value: &Value<'m>) -> Truth {
    let mut outcome = Ok(Some(false));
    for item in items {
        match item {
            Ok(item) if item == *value => return Ok(Some(true)),
            Ok(_) => {}
            Err(undecided) => outcome = Err(undecided),
        }
    }
    outcome
}

pub(super) fn calculate<'m>(how: Arithmetic, left: &Value<'m>, right: &Value<'m>) -> Evaluated<'m> {
    if how == Arithmetic::Add && (left.list_len().is_some() || right.list_len().is_some()) {
        return left.items().chain(right.items()).collect();
    }
    if left.is_indeterminate() || right.is_indeterminate() {
        return Ok(Value::Unset);
    }
    if let (Arithmetic::Add, Some(left), Some(right)) = (how, left.as_text(), right.as_text()) {
        return Ok([left, right].concat().into());
    }
    let (left, right) = (left.number()?, right.number()?);
    Ok(Value::from(match how {
        Arithmetic::Add => left + right,
        Arithmetic::Subtract => left - right,
        Arithmetic::Multiply => left * right,
        Arithmetic::Divide => left / right,
        Arithmetic::Remainder => left.rem_euclid(right),
    }))
}
