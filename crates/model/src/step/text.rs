//! The inside of strings: escapes, code pages and characters that may not stand there.

use std::borrow::Cow;

use encoding_rs::Encoding;
use winnow::ascii::{Caseless, alphanumeric0};
use winnow::combinator::{alt, delimited, opt, preceded, repeat, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{any, one_of, take_while};

use super::FaultKind;
use super::literal::escape_raw;

type Parsed<T> = winnow::Result<T, EmptyError>;

/// What a backslash can introduce.
#[derive(Clone)]
enum Escape {
    Backslash,
    /// `\S\c`: the character 128 places above `c` in the current code page.
    Shifted(u8),
    /// `\PA\` to `\PI\`: ISO 8859-1 to 8859-9.
    Page(u8),
    /// `\X\hh`
    Latin1(u32),
    /// `\X2\hhhh...\X0\`
    Utf16(Vec<u32>),
    /// `\X4\hhhhhhhh...\X0\`
    Utf32(Vec<u32>),
    /// `\N\` and `\F\`, which only steer a printer.
    PrintControl,
}

/// Hexadecimal escapes are read in lower case too.
///
/// ```text
/// escape = "\\" | "\S\" character | "\P" upper "\" | "\X\" hex2
///        | "\X2\" hex4+ "\X0\" | "\X4\" hex8+ "\X0\" | "\N\" | "\F\"
/// ```
fn escape(input: &mut &[u8]) -> Parsed<Escape> {
    alt((
        br"\\".value(Escape::Backslash),
        preceded(br"\S\", one_of(b' '..=b'~')).map(Escape::Shifted),
        delimited(br"\P", one_of(b'A'..=b'I'), b'\\').map(Escape::Page),
        preceded(br"\X\", hex(2)).map(Escape::Latin1),
        preceded(Caseless(r"\X2\"), hex_run(4)).map(Escape::Utf16),
        preceded(Caseless(r"\X4\"), hex_run(8)).map(Escape::Utf32),
        alt((br"\N\", br"\F\")).value(Escape::PrintControl),
    ))
    .parse_next(input)
}

/// Reads what a backslash introduces, and says what is wrong with it.
pub(super) fn escape_fault(input: &mut &[u8]) -> Parsed<Option<FaultKind>> {
    alt((
        escape.with_taken().map(|(escape, written)| escape.fault(written)),
        broken_hex_run.map(Some),
        (br"\X\", take_while(0..=2, |byte: u8| byte.is_ascii_alphanumeric()))
            .value(Some(FaultKind::BadHexDigits(2))),
        any.value(Some(FaultKind::BadEscape)),
    ))
    .parse_next(input)
}

fn broken_hex_run(input: &mut &[u8]) -> Parsed<FaultKind> {
    let opening = alt((br"\X2\".value(4), br"\X4\".value(8)));
    let (group, _, end) = (opening, alphanumeric0, opt(Caseless(r"\X0\"))).parse_next(input)?;
    Ok(if end.is_some() { FaultKind::BadHexDigits(group) } else { FaultKind::UnclosedHexRun })
}

impl Escape {
    fn fault(&self, written: &[u8]) -> Option<FaultKind> {
        match self {
            Self::Utf16(units) if utf16(units).any(|character| character.is_none()) => {
                Some(FaultKind::LoneSurrogate)
            }
            Self::Utf32(codes) if codes.iter().any(|&code| code > char::MAX.into()) => {
                Some(FaultKind::BeyondUnicode)
            }
            Self::Utf32(codes) if codes.iter().any(|&code| char::from_u32(code).is_none()) => {
                Some(FaultKind::LoneSurrogate)
            }
            Self::Latin1(_) | Self::Utf16(_) | Self::Utf32(_) => {
                written.iter().any(u8::is_ascii_lowercase).then_some(FaultKind::LowerCaseHex)
            }
            _ => None,
        }
    }
}

/// `None` for half of a surrogate pair.
fn utf16(units: &[u32]) -> impl Iterator<Item = Option<char>> {
    char::decode_utf16(units.iter().map(|&unit| unit as u16)).map(Result::ok)
}

fn hex_run<'a>(digits: usize) -> impl Parser<&'a [u8], Vec<u32>, EmptyError> {
    terminated(repeat(1.., hex(digits)), Caseless(r"\X0\"))
}

fn hex<'a>(digits: usize) -> impl Parser<&'a [u8], u32, EmptyError> {
    take_while(digits, (b'0'..=b'9', b'A'..=b'F', b'a'..=b'f')).map(|digits: &[u8]| {
        let values = digits.iter().filter_map(|&digit| char::from(digit).to_digit(16));
        values.fold(0, |number, value| number << 4 | value)
    })
}

/// The text between a string's apostrophes, unescaped. A bad escape stands for itself.
pub(super) fn decode(written: &str) -> Cow<'_, str> {
    let is_special = |byte: u8| matches!(byte, b'\\' | b'\'' | b'\n' | b'\r');
    // Without an early exit, the compiler tests many bytes at once.
    if !written.bytes().fold(false, |found, byte| found | is_special(byte)) {
        return Cow::Borrowed(written);
    }
    let mut text = String::with_capacity(written.len());
    let mut page = b'A';
    let mut rest = written;
    while let Some(at) = rest.bytes().position(is_special) {
        text.push_str(&rest[..at]);
        let mut input = &rest.as_bytes()[at..];
        let length = match input {
            [b'\'', b'\'', ..] => {
                text.push('\'');
                2
            }
            // Writers wrap long lines anywhere, so a line end is no part of the text.
            [b'\n' | b'\r', ..] => 1,
            _ => match escape(&mut input) {
                Ok(escape) => {
                    push_escape(escape, &mut page, &mut text);
                    rest.len() - at - input.len()
                }
                Err(_) => {
                    text.push_str(&rest[at..=at]);
                    1
                }
            },
        };
        rest = &rest[at + length..];
    }
    text.push_str(rest);
    Cow::Owned(text)
}

fn push_escape(escape: Escape, page: &mut u8, text: &mut String) {
    let character = |code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
    match escape {
        Escape::Backslash => text.push('\\'),
        Escape::Shifted(low) => {
            let label = format!("iso-8859-{}", *page - b'A' + 1);
            let encoding = Encoding::for_label(label.as_bytes());
            let encoding = encoding.unwrap_or(encoding_rs::WINDOWS_1252);
            text.push_str(&encoding.decode_without_bom_handling(&[low + 128]).0);
        }
        Escape::Page(letter) => *page = letter,
        Escape::Latin1(code) => text.push(character(code)),
        Escape::Utf16(units) => {
            text.extend(utf16(&units).map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER)));
        }
        Escape::Utf32(codes) => text.extend(codes.into_iter().map(character)),
        Escape::PrintControl => {}
    }
}

/// A string with its raw characters escaped and its hexadecimal escapes in capitals.
pub(super) fn respelt(written: &str) -> String {
    let (mut right, mut rest) = (String::with_capacity(written.len()), written);
    while let Some(first) = rest.chars().next() {
        let mut input = rest.as_bytes();
        let escaped = escape(&mut input).ok().map(|it| (it, &rest[..rest.len() - input.len()]));
        let part = match escaped {
            Some((_, part)) => part,
            None if first.is_ascii() => &rest[..1],
            None => &rest[..rest.find(|it: char| it.is_ascii()).unwrap_or(rest.len())],
        };
        match escaped {
            Some((Escape::Latin1(_) | Escape::Utf16(_) | Escape::Utf32(_), _)) => {
                right += &part.to_ascii_uppercase()
            }
            _ if first.is_ascii() => right += part,
            _ => right += &escape_raw(part),
        }
        rest = &rest[part.len()..];
    }
    right
}
