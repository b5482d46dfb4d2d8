//! Bytes to characters, and the content of a tag or an attribute to the text that it means.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use quick_xml::events::Event;

use super::fault::{FaultKind, Malformation, XmlFlaw};

/// A byte-order mark wins over this, as `Encoding::decode` has it.
pub fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [1..=127, 0, ..] => UTF_16LE,
        [0, 1..=127, ..] => UTF_16BE,
        // Programs often declare one encoding and write another, so valid UTF-8 counts as such.
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => declared_encoding(bytes).unwrap_or(UTF_8),
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let Ok(Event::Decl(declaration)) = quick_xml::Reader::from_reader(bytes).read_event() else {
        return None;
    };
    let label = declaration.encoding()?.ok()?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
}

/// The text, and whether some bytes were no characters. Plain UTF-8 is not copied.
pub(super) fn decode(mut bytes: Vec<u8>) -> (String, bool) {
    if let Some((_, mark)) = Encoding::for_bom(&bytes).filter(|(encoding, _)| *encoding == UTF_8) {
        bytes.drain(..mark);
    }
    let is_utf16 = bytes.iter().take(2).any(|&byte| byte == 0);
    let utf8 = match is_utf16 {
        true => Err(bytes),
        false => String::from_utf8(bytes).map_err(|error| error.into_bytes()),
    };
    utf8.map(|text| (text, false)).unwrap_or_else(|bytes| {
        let (text, _, is_garbled) = encoding_of(&bytes).decode(&bytes);
        (text.into_owned(), is_garbled)
    })
}

/// XML allows no control characters other than tabs and line ends.
pub(super) fn first_control_character(text: &str) -> Option<&str> {
    const BLOCK_BYTES: usize = 64;
    let is_control = |&byte: &u8| byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r');
    // Without an early exit, a block is searched in vector registers.
    let has_one = |block: &[u8]| block.iter().fold(false, |found, byte| found | is_control(byte));
    let from = text.as_bytes().chunks(BLOCK_BYTES).position(has_one)? * BLOCK_BYTES;
    let at = from + text.as_bytes()[from..].iter().position(is_control)?;
    text.get(at..=at)
}

/// Where a text stands, which decides what becomes of its line ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum TextContext {
    Attribute,
    Content,
}

/// Resolves references, CDATA sections and comments, and normalises line ends.
pub(super) fn unescape(written: &str, place: TextContext) -> Result<Cow<'_, str>, XmlFlaw<'_>> {
    let is_special = |byte: u8| matches!(byte, b'\t' | b'\n' | b'\r' | b'&' | b'<');
    let mut rest = written;
    let mut text = String::new();
    while let Some(at) = rest.bytes().position(is_special) {
        text.push_str(&rest[..at]);
        rest = &rest[at..];
        let taken = push_special(&mut text, rest, place)?;
        rest = &rest[taken..];
    }
    Ok(if rest.len() == written.len() { written.into() } else { (text + rest).into() })
}

/// Appends what the start of `rest` means, and says how many bytes that took.
fn push_special<'t>(
    text: &mut String,
    rest: &'t str,
    place: TextContext,
) -> Result<usize, XmlFlaw<'t>> {
    const RAW_CHARACTER: FaultKind = FaultKind::Malformed(Malformation::RawCharacter);
    let raw = (RAW_CHARACTER, &rest[..1]);
    let enclosed = |opening: &str, closing: &str| {
        let (inner, _) = rest.strip_prefix(opening)?.split_once(closing)?;
        Some((inner, opening.len() + inner.len() + closing.len()))
    };
    match (rest.as_bytes()[0], place) {
        (b'\r', _) if rest[1..].starts_with('\n') => {}
        (b'\t' | b'\n' | b'\r', TextContext::Attribute) => text.push(' '),
        (b'\t', _) => text.push('\t'),
        (b'\n' | b'\r', _) => text.push('\n'),
        (b'&', _) => {
            let name = rest[1..].split(|c: char| c != '#' && !c.is_alphanumeric()).next();
            let reference = rest.get(..name.map_or(0, str::len) + "&;".len());
            let reference = reference.filter(|it| it.ends_with(';')).ok_or(raw)?;
            let unknown = (FaultKind::Malformed(Malformation::UnknownEntity), reference);
            let meant = quick_xml::escape::unescape(reference).map_err(|_| unknown)?;
            if first_control_character(&meant).is_some() {
                return Err((RAW_CHARACTER, reference));
            }
            text.push_str(&meant);
            return Ok(reference.len());
        }
        (b'<', TextContext::Content) => {
            let data = enclosed("<![CDATA[", "]]>");
            text.extend(data.map(|(inner, _)| inner.replace("\r\n", "\n")));
            let markup = data.or_else(|| enclosed("<!--", "-->")).or_else(|| enclosed("<?", "?>"));
            return markup.map(|(_, length)| length).ok_or(raw);
        }
        _ => return Err(raw),
    }
    Ok(1)
}
