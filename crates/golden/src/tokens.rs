//! The words, numbers and quoted texts of a golden, written and read.

use std::fmt::Write;

use ifclint_model::words;

/// Lengths are written in millimetres with this many decimals.
pub(super) const LENGTH_DECIMALS: usize = 4;
/// Moves the rounding boundaries off the round numbers that models are full of, where the last
/// bit of a unit conversion would decide the side.
const ROUNDING_OFFSET: f64 = 0.001_37;
/// No number in a golden is larger, so that sums and squares of them stay finite.
const MAX_NUMBER: f64 = 1e60;

pub(super) fn decimal(value: f64, decimals: usize) -> String {
    self::decimals([value], decimals)
}

pub(super) fn decimals(values: impl IntoIterator<Item = f64>, decimals: usize) -> String {
    let mut text = String::new();
    for value in values {
        text.extend((!text.is_empty()).then_some(' '));
        push_decimal(&mut text, value, decimals);
    }
    text
}

/// Without trailing zeros, and without a sign on zero.
fn push_decimal(text: &mut String, value: f64, decimals: usize) {
    /// Below this, a product keeps the digits that decide its rounding. Whole numbers are written
    /// ten times as fast as fractions.
    const MAX_EXACT: f64 = 1e12;
    let unit = 10_f64.powi(decimals as i32);
    let steps = (value * unit + ROUNDING_OFFSET).round();
    // Writing to a string cannot fail.
    if steps.abs() < MAX_EXACT {
        let (sign, unit) = (if steps < 0.0 { "-" } else { "" }, unit as u64);
        let (whole, fraction) = (steps.abs() as u64 / unit, steps.abs() as u64 % unit);
        _ = write!(text, "{sign}{whole}");
        if fraction == 0 {
            return;
        }
        _ = write!(text, ".{fraction:0decimals$}");
    } else {
        _ = write!(text, "{:.decimals$}", value + ROUNDING_OFFSET / unit);
    }
    if decimals > 0 {
        text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
    }
}

pub(super) fn millimetres(metres: impl IntoIterator<Item = f64>) -> String {
    decimals(metres.into_iter().map(|metres| metres * 1e3), LENGTH_DECIMALS)
}

/// A length as it is written, to sort by.
pub(super) fn grid_step(metres: f64) -> i64 {
    (metres * 1e3 * 10_f64.powi(LENGTH_DECIMALS as i32) + ROUNDING_OFFSET).round() as i64
}

/// As a JSON string, with whatever could steer a terminal escaped.
pub(super) fn quoted(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~') && !matches!(byte, b'"' | b'\\')) {
        return format!("\"{text}\"");
    }
    let mut quoted = String::from('"');
    for character in text.chars() {
        let mut buffer = [0; 4];
        let plain = &*character.encode_utf8(&mut buffer);
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            _ if words::printable(plain) == plain => quoted.push(character),
            _ => _ = write!(quoted, "\\u{:04x}", u32::from(character)),
        }
    }
    quoted + "\""
}

/// What is left of one line. An error says what was expected, and what stands there.
#[derive(Clone, Copy)]
pub(super) struct Tokens<'t>(pub &'t str);

pub(super) type Parsed<T> = Result<T, String>;

impl<'t> Tokens<'t> {
    pub fn peek(self) -> &'t str {
        self.0.split_whitespace().next().unwrap_or_default()
    }

    pub fn unexpected(self, expected: &str) -> String {
        match self.peek() {
            "" => format!("expected {expected}, but the line ends"),
            found => format!("expected {expected}, found {}", quoted(&words::clip(found))),
        }
    }

    /// Takes the next word if `read` makes something of it.
    pub fn take<T>(
        &mut self,
        expected: &str,
        read: impl FnOnce(&'t str) -> Option<T>,
    ) -> Parsed<T> {
        let word = self.peek();
        let value = Some(word).filter(|it| !it.is_empty()).and_then(read);
        let value = value.ok_or_else(|| self.unexpected(expected))?;
        self.0 = &self.0.trim_start()[word.len()..];
        Ok(value)
    }

    pub fn accept(&mut self, keyword: &str) -> bool {
        self.peek() == keyword && self.take(keyword, Some).is_ok()
    }

    pub fn expect(&mut self, keyword: &str) -> Parsed<&mut Self> {
        if self.accept(keyword) { Ok(self) } else { Err(self.unexpected(&quoted(keyword))) }
    }

    pub fn entity(&mut self) -> Parsed<String> {
        let is_name = |word: &str| {
            word.starts_with("Ifc") && word.bytes().all(|byte| byte.is_ascii_alphanumeric())
        };
        self.take("an entity's name", |word| is_name(word).then(|| word.into()))
    }

    pub fn number(&mut self) -> Parsed<f64> {
        self.take("a number", |word| word.parse().ok().filter(|it: &f64| it.abs() <= MAX_NUMBER))
    }

    pub fn numbers<const N: usize>(&mut self) -> Parsed<[f64; N]> {
        let mut numbers = [0.0; N];
        for number in &mut numbers {
            *number = self.number()?;
        }
        Ok(numbers)
    }

    pub fn metres<const N: usize>(&mut self) -> Parsed<[f64; N]> {
        Ok(self.numbers()?.map(|millimetres| millimetres / 1e3))
    }

    pub fn text(&mut self) -> Parsed<String> {
        let mut texts = serde_json::Deserializer::from_str(self.0).into_iter();
        let text = texts.next().and_then(Result::ok);
        let text = text.ok_or_else(|| self.unexpected("a text in double quotes"))?;
        self.0 = &self.0[texts.byte_offset()..];
        Ok(text)
    }

    pub fn end(self) -> Parsed<()> {
        if self.peek().is_empty() { Ok(()) } else { Err(self.unexpected("the end of the line")) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn noise_does_not_decide_how_a_half_is_rounded() {
        let [below, above] = [-1e-18, 1e-18].map(|noise| millimetres([0.000_100_05 + noise]));
        assert_eq!([below, above], ["0.1001", "0.1001"]);
        assert_eq!(millimetres([-1e-12, 3.0]), "0 3000");
    }

    #[test]
    fn any_text_survives_and_is_safe_to_print() {
        let text = "a \"b\" \\ \n\x1b[31m\u{202e}柱";
        let written = quoted(text);
        assert_eq!(words::printable(&written), written);
        assert_eq!(Tokens(&written).text().unwrap(), text);
    }
}
