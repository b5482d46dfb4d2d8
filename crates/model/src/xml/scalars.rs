//! Spells numbers, texts and the like as ISO 10303-21 does.

use std::fmt::Write;

use super::fault::FaultKind;
use crate::schema::{Definition, Schema, Type};

/// No number of this many characters without an exponent is too large for a float.
const SAFE_DIGITS: usize = 300;

/// Appends a value of a type without aliases. A fault is the error if it leaves the value
/// unreadable, and comes in `Ok` if the value was written all the same.
pub(super) fn push(
    out: &mut String,
    schema: &Schema,
    ty: Type,
    text: &str,
) -> Result<Option<FaultKind>, FaultKind> {
    let word = text.trim_ascii();
    match ty {
        Type::Real => push_number(out, word, ".")?,
        Type::Integer | Type::Number => push_number(out, word, "")?,
        Type::Binary { .. } => push_binary(out, word)?,
        Type::Boolean | Type::Logical => {
            out.push_str(match &*word.to_ascii_lowercase() {
                "true" | "1" => ".T.",
                "false" | "0" => ".F.",
                "unknown" if matches!(ty, Type::Logical) => ".U.",
                _ => return Err(FaultKind::BadBoolean),
            });
            return Ok(case_fault(word));
        }
        Type::Named(id)
            if let Definition::Enumeration(items) = &schema.named_type(id).definition =>
        {
            let is_item = word.starts_with(|first: char| first.is_ascii_alphabetic())
                && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
            if !is_item {
                return Err(FaultKind::BadEnumeration);
            }
            let item = word.to_ascii_uppercase();
            out.extend([".", &item, "."]);
            // An item that the schema lacks is a finding of its own.
            return Ok(case_fault(word).filter(|_| items.contains(&&*item)));
        }
        _ => push_text(out, text),
    }
    Ok(None)
}

fn case_fault(word: &str) -> Option<FaultKind> {
    word.bytes().any(|byte| byte.is_ascii_uppercase()).then_some(FaultKind::UpperCase)
}

/// `after_whole` follows a number that has neither a point nor an exponent.
#[inline]
fn push_number(out: &mut String, word: &str, after_whole: &str) -> Result<(), FaultKind> {
    let digits = word.strip_prefix(['-', '+']).unwrap_or(word).as_bytes();
    let whole = digits.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let is_plain = match &digits[whole..] {
        [] => true,
        [b'.', fraction @ ..] => fraction.iter().all(u8::is_ascii_digit),
        _ => false,
    };
    if is_plain && (1..=SAFE_DIGITS).contains(&whole) {
        out.extend([word, if whole == digits.len() { after_whole } else { "" }]);
        return Ok(());
    }
    let finite = |word: &str| fast_float2::parse::<f64, _>(word).ok().filter(|it| it.is_finite());
    let Some(number) = finite(word) else {
        let has_comma = !word.contains('.') && finite(&word.replacen(',', ".", 1)).is_some();
        let is_regional = has_comma || crate::step::is_grouped(word);
        return Err(if is_regional { FaultKind::RegionalNumber } else { FaultKind::BadNumber });
    };
    let written = format!("{number:E}");
    out.push_str(&if written.contains('.') { written } else { written.replace('E', ".E") });
    Ok(())
}

fn push_binary(out: &mut String, word: &str) -> Result<(), FaultKind> {
    if !word.bytes().all(|byte| byte.is_ascii_hexdigit()) {
        return Err(FaultKind::BadBinary);
    }
    out.extend(["\"0", &word.to_ascii_uppercase(), "\""]);
    Ok(())
}

/// Characters beyond ASCII stay as they are, since `step` reads them all the same.
pub(super) fn push_text(out: &mut String, text: &str) {
    out.push('\'');
    for character in text.chars() {
        match character {
            '\'' | '\\' => out.extend([character; 2]),
            _ if character.is_ascii_control() => drop(write!(out, "\\X\\{:02X}", character as u8)),
            _ => out.push(character),
        }
    }
    out.push('\'');
}

/// Makes a valid keyword of a name that the schema lacks, whatever its characters.
pub(super) fn push_keyword(out: &mut String, name: &str) {
    const LONGEST: usize = 200;
    if !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        out.push('X');
    }
    out.extend(
        name.chars()
            .take(LONGEST)
            .map(|character| if character.is_ascii_alphanumeric() { character } else { '_' }),
    );
}
