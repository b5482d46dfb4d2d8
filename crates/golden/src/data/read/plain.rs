//! Turns a text, a truth value or a number of the model into a golden's.

use ifclint_model::data::{Content as Stated, Datum};
use ifclint_model::words;

use crate::data::value::{DEGREES, MILLIMETRES};
use crate::data::{Content, FactValue};

/// An integer beyond this would lose digits as a real.
const MAX_EXACT_INTEGER: u64 = 1 << f64::MANTISSA_DIGITS;

/// `content` is the datum's, or an item of it. An instance or a list is not plain.
pub(super) fn value(content: &Stated, datum: &Datum) -> Option<FactValue> {
    Some(match *content {
        Stated::Text(ref text) => FactValue::text(text),
        Stated::Boolean(truth) => Content::Truth(Some(truth)).into(),
        Stated::Unknown => Content::Truth(None).into(),
        Stated::Integer(large) if large.unsigned_abs() > MAX_EXACT_INTEGER => {
            FactValue::text(large.to_string())
        }
        Stated::Integer(integer) => number(integer as f64, datum),
        Stated::Real(real) => number(real, datum),
        Stated::Unreadable => FactValue::text("unreadable"),
        Stated::Instance(_) | Stated::List(_) => return None,
    })
}

/// An attribute that is as good as unset.
pub(super) fn says_nothing(content: &Stated) -> bool {
    content.is_empty() || matches!(content, Stated::Text(item) if item == "NOTDEFINED")
}

fn number(in_si: f64, datum: &Datum) -> FactValue {
    match datum.si_symbol() {
        Some("m") => FactValue::number(in_si * 1e3, MILLIMETRES),
        Some("rad") => FactValue::number(in_si.to_degrees(), DEGREES),
        Some(symbol) => FactValue::number(in_si, symbol),
        None => {
            FactValue::number(in_si, &datum.unit_name.as_deref().map(one_word).unwrap_or_default())
        }
    }
}

/// Nothing in it can be taken for a separator or a closing bracket.
fn one_word(unit: &str) -> String {
    match words::printable(unit.trim()) {
        bracket if matches!(&*bracket, ")" | "]" | "}") => format!("_{bracket}"),
        word => word.replace(|character: char| character.is_whitespace() || character == '|', "_"),
    }
}
