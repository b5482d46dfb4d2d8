//! Turns whatever bytes were saved into UTF-8, and remembers enough to turn them back.

use std::ops::Range;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Fault, FaultKind, Span};

const MARK: &str = "\u{feff}";

#[derive(Debug, Default)]
pub(super) struct Encoding {
    has_mark: bool,
    utf16: Option<&'static encoding_rs::Encoding>,
    /// The characters that were saved as Latin-1: where each is in the text, and its byte.
    single_bytes: Vec<(u32, u8)>,
}

pub(super) struct Decoded {
    pub text: String,
    pub encoding: Encoding,
}

pub(super) fn decode(mut bytes: Vec<u8>) -> Decoded {
    let utf16 = match bytes.as_slice() {
        [0xFF, 0xFE, ..] | [1..=127, 0, 1..=127, 0, ..] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, 1..=127, 0, 1..=127, ..] => Some(UTF_16BE),
        _ => None,
    };
    let mark = encoding_rs::Encoding::for_bom(&bytes).map(|(_, length)| length);
    let mut encoding = Encoding { has_mark: mark.is_some(), utf16, single_bytes: Vec::new() };
    if let Some(length) = mark {
        bytes.drain(..length);
    }
    let text = match utf16 {
        Some(utf16) => utf16.decode_without_bom_handling(&bytes).0.into_owned(),
        None => String::from_utf8(bytes)
            .unwrap_or_else(|error| decode_mixed(error.as_bytes(), &mut encoding.single_bytes)),
    };
    Decoded { text, encoding }
}

/// Keeps what is UTF-8 and reads the rest as Latin-1, since edited files often hold both.
fn decode_mixed(bytes: &[u8], single_bytes: &mut Vec<(u32, u8)>) -> String {
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 64);
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        for &byte in chunk.invalid() {
            single_bytes.push((text.len() as u32, byte));
            text.push_str(&WINDOWS_1252.decode_without_bom_handling(&[byte]).0);
        }
    }
    text
}

/// Puts a file together from parts of its decoded text, and new text.
pub(super) struct Encoder<'a> {
    encoding: &'a Encoding,
    text: &'a str,
    utf16: Option<&'static encoding_rs::Encoding>,
    bytes: Vec<u8>,
}

impl Encoding {
    /// Western words have few accents in a row. Whole words of such bytes are of another script, and
    /// nothing says which.
    pub fn is_in_doubt(&self, text: &str) -> bool {
        const MOST_IN_A_ROW: usize = 2;
        let is_long_run = |&(at, _): &(u32, u8)| {
            let (before, after) = text.split_at_checked(at as usize).unwrap_or_default();
            let run = |side: &mut dyn Iterator<Item = char>| {
                side.take_while(|it| !it.is_ascii()).take(MOST_IN_A_ROW + 1).count()
            };
            run(&mut before.chars().rev()) + run(&mut after.chars()) > MOST_IN_A_ROW
        };
        self.single_bytes.iter().any(is_long_run)
    }

    /// `is_plain` drops the byte-order mark, and has UTF-8 in place of UTF-16.
    pub fn encoder<'a>(&'a self, text: &'a str, is_plain: bool) -> Encoder<'a> {
        let utf16 = self.utf16.filter(|_| !is_plain);
        let mut encoder = Encoder { encoding: self, text, utf16, bytes: Vec::new() };
        if self.has_mark && !is_plain {
            encoder.push(MARK);
        }
        encoder
    }
}

impl Encoder<'_> {
    pub fn push(&mut self, text: &str) {
        match self.utf16 {
            None => self.bytes.extend(text.as_bytes()),
            Some(order) => {
                let bytes = if order == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
                self.bytes.extend(text.encode_utf16().flat_map(bytes));
            }
        }
    }

    /// Adds a part of the text as it was saved.
    pub fn copy(&mut self, Range { mut start, end }: Range<usize>) {
        let Self { encoding: Encoding { single_bytes, .. }, text, .. } = *self;
        let before = |offset| single_bytes.partition_point(|&(at, _)| (at as usize) < offset);
        for &(at, byte) in single_bytes.get(before(start)..before(end)).unwrap_or_default() {
            self.push(text.get(start..at as usize).unwrap_or_default());
            self.bytes.push(byte);
            start = text.ceil_char_boundary(at as usize + 1);
        }
        self.push(text.get(start..end).unwrap_or_default());
    }

    pub fn finish(self) -> Vec<u8> {
        self.bytes
    }
}

/// Names the true cause of raw text, which the lexer has only seen as UTF-8.
pub(super) fn attribute_faults(faults: &mut Vec<Fault>, encoding: &Encoding) {
    if !encoding.single_bytes.is_empty() {
        let raw = faults.iter_mut().filter(|fault| fault.kind == FaultKind::RawUtf8);
        raw.for_each(|fault| fault.kind = FaultKind::RawLatin1);
    }
    if encoding.utf16.is_some() {
        faults.insert(0, Fault::new(FaultKind::Utf16, Span::default()));
    } else if encoding.has_mark {
        faults.insert(0, Fault::new(FaultKind::ByteOrderMark, Span::default()));
    }
}
