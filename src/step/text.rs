//! The inside of strings: escapes, code pages and characters that may not stand there.

use std::borrow::Cow;

use encoding_rs::Encoding;
use winnow::combinator::{alt, delimited, preceded, repeat, terminated};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::token::{one_of, take_while};

type Parsed<T> = winnow::Result<T, EmptyError>;

/// What a backslash can introduce.
#[derive(Clone)]
pub(super) enum Escape {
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

/// ```text
/// escape = "\\" | "\S\" character | "\P" upper "\" | "\X\" hex2
///        | "\X2\" hex4+ "\X0\" | "\X4\" hex8+ "\X0\" | "\N\" | "\F\"
/// ```
pub(super) fn escape(input: &mut &[u8]) -> Parsed<Escape> {
    alt((
        br"\\".value(Escape::Backslash),
        preceded(br"\S\", one_of(b' '..=b'~')).map(Escape::Shifted),
        delimited(br"\P", one_of(b'A'..=b'I'), b'\\').map(Escape::Page),
        preceded(br"\X\", hex(2)).map(Escape::Latin1),
        preceded(br"\X2\", hex_run(4)).map(Escape::Utf16),
        preceded(br"\X4\", hex_run(8)).map(Escape::Utf32),
        alt((br"\N\", br"\F\")).value(Escape::PrintControl),
    ))
    .parse_next(input)
}

fn hex_run<'a>(digits: usize) -> impl Parser<&'a [u8], Vec<u32>, EmptyError> {
    terminated(repeat(1.., hex(digits)), br"\X0\")
}

fn hex<'a>(digits: usize) -> impl Parser<&'a [u8], u32, EmptyError> {
    take_while(digits, (b'0'..=b'9', b'A'..=b'F')).map(|digits: &[u8]| {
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
        Escape::Utf16(units) => text.extend(
            char::decode_utf16(units.into_iter().map(|unit| unit as u16))
                .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER)),
        ),
        Escape::Utf32(codes) => text.extend(codes.into_iter().map(character)),
        Escape::PrintControl => {}
    }
}
