//! From bytes to a tree of XML, within limits, and without ever loading a DTD.

use ifclint_model::step::Span;
use ifclint_model::{Message, message, xml};
use quick_xml::events::Event;

use super::flaw::{Flaws, Gravity, Topic};

/// The largest real files have a few hundred kilobytes.
pub(super) const MAX_BYTES: usize = 32_000_000;
/// An IDS is eleven elements deep.
const MAX_DEPTH: usize = 64;
const NO_IDS: (Topic, Gravity) = (Topic::Xml, Gravity::Open);

pub(super) fn decode(bytes: &[u8], flaws: &mut Flaws) -> String {
    if bytes.len() > MAX_BYTES {
        let limit = MAX_BYTES / 1_000_000;
        let message = message!("the file is larger than the limit of {limit} MB for an IDS", limit);
        flaws.add(NO_IDS, Span::default(), message, message!("Split it into several files."));
        return String::new();
    }
    let (text, encoding, is_malformed) = xml::encoding_of(bytes).decode(bytes);
    // XML allows no blanks before the declaration. They are moved behind it, not removed, so that
    // every later offset stays the same.
    let mut text = text.into_owned();
    if let Some(blanks) =
        text.find("<?xml").filter(|&at| at > 0 && text[..at].trim_ascii().is_empty())
        && let Some(end) = text.find("?>").map(|at| at + "?>".len())
    {
        text = [&text[blanks..end], &text[..blanks], &text[end..]].concat();
    }
    if !text.trim_start().starts_with('<') {
        let (what, help) = match text.trim_start() {
            "" => (message!("the file is empty"), message!("Get the file again.")),
            step if step.starts_with("ISO-10303") => (
                message!("this is an IFC model, not an IDS"),
                message!("Name the model first: ifclint check MODEL --ids FILE."),
            ),
            _ => (
                message!("this is not XML, so it is no IDS"),
                message!("Export it from an IDS editor."),
            ),
        };
        flaws.add(NO_IDS, Span::default(), what, help);
    } else if let Some(at) = text.find(char::REPLACEMENT_CHARACTER).filter(|_| is_malformed) {
        let span = Span::new(at, at + char::REPLACEMENT_CHARACTER.len_utf8());
        let encoding = encoding.name();
        let message = message!("the file is not {encoding}, as XML takes it to be", encoding);
        flaws.add(NO_IDS, span, message, message!("Save it as UTF-8."));
    }
    text
}

pub(super) fn parse<'t>(text: &'t str, flaws: &mut Flaws) -> Option<roxmltree::Document<'t>> {
    let character_at = |at: usize| {
        let start = text.floor_char_boundary(at.min(text.len().saturating_sub(1)));
        Span::new(start, text.ceil_char_boundary(start + 1))
    };
    if let Some(at) = first_too_deep(text) {
        let message =
            message!("elements are nested deeper than the limit of {limit}", limit = MAX_DEPTH);
        flaws.add(NO_IDS, character_at(at), message, message!("No IDS needs that many levels."));
        return None;
    }
    let error = match roxmltree::Document::parse(text) {
        Ok(tree) => return Some(tree),
        Err(error) => error,
    };
    if error == roxmltree::Error::DtdDetected {
        let span = character_at(text.find("<!DOCTYPE").unwrap_or(0));
        let message = message!("the file has a DTD, which is never loaded");
        let help = message!("Remove the DOCTYPE.");
        flaws.add(NO_IDS, span, message, help);
        return None;
    }
    let place = error.pos();
    let is_at_end = matches!(
        error,
        roxmltree::Error::UnexpectedEndOfStream | roxmltree::Error::UnclosedRootNode
    );
    let at = if is_at_end { text.trim_end().len().saturating_sub(1) } else { offset(text, place) };
    let cause = cause(error);
    let help = message!(
        "Every element must be closed, and `&` and `<` in text are written `&amp;` and `&lt;`."
    );
    let message = message!("the XML is not well formed: {cause}", cause);
    flaws.add(NO_IDS, character_at(at), message, help);
    None
}

fn cause(error: roxmltree::Error) -> Message {
    use roxmltree::Error::*;
    match error {
        UnexpectedCloseTag(open, closed, _) => {
            message!("expected '{open}' tag, not '{closed}'", open, closed)
        }
        UnknownNamespace(prefix, _) => message!("an unknown namespace prefix '{prefix}'", prefix),
        UnknownEntityReference(name, _) => message!("unknown entity reference '{name}'", name),
        MalformedEntityReference(_) => message!("malformed entity reference"),
        DuplicatedAttribute(name, _) => message!("attribute '{name}' is already defined", name),
        UnclosedRootNode => message!("the root node was opened but never closed"),
        UnexpectedEndOfStream => message!("unexpected end of stream"),
        // The rest stay in the parser's words, less the place, which the span gives.
        _ => Message::verbatim(&error.to_string().replace(&format!(" at {}", error.pos()), "")),
    }
}

fn offset(text: &str, place: roxmltree::TextPos) -> usize {
    let lines_before = text.split_inclusive('\n').take((place.row as usize).saturating_sub(1));
    let line_start: usize = lines_before.map(str::len).sum();
    let columns = text[line_start..].chars().take((place.col as usize).saturating_sub(1));
    line_start + columns.map(char::len_utf8).sum::<usize>()
}

/// The tree's parser recurses, so the depth is measured first by one that does not.
fn first_too_deep(text: &str) -> Option<usize> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(text), 0usize);
    while depth <= MAX_DEPTH {
        match reader.read_event().ok()? {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth = depth.saturating_sub(1),
            Event::Eof => return None,
            _ => {}
        }
    }
    Some((reader.buffer_position() as usize).saturating_sub(1))
}
