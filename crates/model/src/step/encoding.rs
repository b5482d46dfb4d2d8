//! Turns whatever bytes were saved into UTF-8, and remembers how they were saved.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Fault, FaultKind, Span};

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

#[derive(Clone, Copy, Default)]
pub(super) struct Encoding {
    utf8_mark: bool,
    utf16: bool,
    single_byte: bool,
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
    if let Some(utf16) = utf16 {
        let text = utf16.decode_with_bom_removal(&bytes).0.into_owned();
        return Decoded { text, encoding: Encoding { utf16: true, ..Encoding::default() } };
    }
    let mut encoding = Encoding { utf8_mark: bytes.starts_with(UTF8_MARK), ..Encoding::default() };
    if encoding.utf8_mark {
        bytes.drain(..UTF8_MARK.len());
    }
    let text = String::from_utf8(bytes).unwrap_or_else(|error| {
        encoding.single_byte = true;
        decode_mixed(error.as_bytes())
    });
    Decoded { text, encoding }
}

/// Keeps what is UTF-8 and reads the rest as Latin-1, since edited files often hold both.
fn decode_mixed(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 64);
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

/// Names the true cause of raw text, which the lexer has only seen as UTF-8.
pub(super) fn attribute_faults(faults: &mut Vec<Fault>, encoding: Encoding) {
    if encoding.single_byte {
        let raw = faults.iter_mut().filter(|fault| fault.kind == FaultKind::RawUtf8);
        raw.for_each(|fault| fault.kind = FaultKind::RawLatin1);
    }
    if encoding.utf16 {
        faults.insert(0, Fault::new(FaultKind::Utf16, Span::default()));
    }
    if encoding.utf8_mark {
        faults.insert(0, Fault::new(FaultKind::ByteOrderMark, Span::default()));
    }
}
