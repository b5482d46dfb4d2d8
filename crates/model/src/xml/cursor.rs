//! Walks the elements of a text once, from start to end, and goes on past what is not well formed.
//!
//! The [`Cursor`] is always one tag ahead of its user, who enters each element with `child` and
//! leaves it by reading its `text`, by taking all its children, or with `leave`. After a broken tag
//! it starts a new `quick_xml` reader further on. It loads no DTD and expands no entity.

use quick_xml::Reader;
use quick_xml::events::Event;

use super::element::XmlElement;
use super::fault::{FaultKind, Malformation, XmlFlaw};
use crate::step::Span;

/// Writers that nest each instance where it is first used reach some dozens of levels.
pub const MAX_DEPTH: usize = 10_000;
/// Reading stops after this many, since each may cost a search to the end of the file.
pub const MAX_MALFORMATIONS: usize = 100;
/// How alike two names must be for one to be taken as a misspelling of the other.
const MISSPELT: f64 = 0.8;

enum Tag<'t> {
    Start(XmlElement<'t>),
    End(&'t str),
    /// The text ends, or no more of it is read.
    Last,
}

/// What stands before an end tag.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Holding {
    Text,
    Elements,
}

pub(super) struct Cursor<'t> {
    text: &'t str,
    reader: Reader<&'t [u8]>,
    /// Where the reader's input starts in the text.
    base: usize,
    /// The next tag.
    ahead: Tag<'t>,
    /// All that stands between the previous tag and the next.
    run: &'t str,
    /// The first text in the run that is not blank.
    words: Option<&'t str>,
    /// The qualified names of the open elements.
    open: Vec<&'t str>,
    malformations: usize,
    pub is_cut_off: bool,
    pub flaws: Vec<XmlFlaw<'t>>,
}

fn reader_of(text: &str) -> Reader<&[u8]> {
    let mut reader = Reader::from_str(text);
    let config = reader.config_mut();
    // These are reported by this module, which can go on after them.
    config.check_end_names = false;
    config.allow_unmatched_ends = true;
    config.allow_dangling_amp = true;
    reader
}

impl<'t> Cursor<'t> {
    pub fn new(text: &'t str) -> Self {
        let mut cursor = Self {
            text,
            reader: reader_of(text),
            base: 0,
            ahead: Tag::Last,
            run: &text[..0],
            words: None,
            open: Vec::new(),
            malformations: 0,
            is_cut_off: false,
            flaws: Vec::new(),
        };
        cursor.advance();
        cursor
    }

    /// Where the text that has been walked ends.
    pub fn offset(&self) -> u32 {
        if self.is_cut_off { u32::MAX } else { Span::of_part(self.text, self.run).start }
    }

    /// The name of the next child, which is not entered.
    pub fn peek(&self, parent: &XmlElement) -> Option<&'t str> {
        match &self.ahead {
            Tag::Start(child) if self.is_inside(parent) => Some(child.name),
            _ => None,
        }
    }

    /// Whether text other than blanks comes next in the element.
    pub fn has_words(&self, element: &XmlElement) -> bool {
        self.is_inside(element) && self.words.is_some()
    }

    /// The content as written, and then the element is left. Nothing if it has children.
    pub fn text(&mut self, element: &XmlElement<'t>) -> Option<&'t str> {
        if !self.is_inside(element) {
            // Even an empty text must lie in the file, to have a place.
            return Some(&element.name[..0]);
        }
        if let Tag::Start(_) = self.ahead {
            return None;
        }
        let content = self.run;
        self.words = None;
        self.close(Holding::Text);
        Some(content)
    }

    /// Enters the next child, which must be left before this is called again. After the last, the
    /// parent is left.
    pub fn child(&mut self, parent: &XmlElement) -> Option<XmlElement<'t>> {
        while self.is_inside(parent) {
            self.flaws.extend(self.words.take().map(|words| (FaultKind::StrayText, words)));
            match self.ahead {
                Tag::Start(_) => return self.enter(),
                _ => self.close(Holding::Elements),
            }
        }
        None
    }

    /// Passes over the rest of an element.
    pub fn leave(&mut self, element: &XmlElement) {
        while self.is_inside(element) {
            match self.ahead {
                Tag::Start(_) => drop(self.enter()),
                _ if self.words.is_some() => self.close(Holding::Text),
                _ => self.close(Holding::Elements),
            }
        }
    }

    /// Enters the root element.
    pub fn root(&mut self) -> Option<XmlElement<'t>> {
        if let Some(words) = self.words.take() {
            self.malformed(Malformation::OutsideRoot, words);
        }
        self.enter()
    }

    /// Reports what follows the root element.
    pub fn finish(&mut self) {
        let tag = match &self.ahead {
            Tag::Start(element) => Some(element.qualified_name),
            Tag::End(name) => Some(*name),
            Tag::Last => None,
        };
        if let Some(rest) = self.words.or(tag).filter(|_| !self.is_cut_off) {
            self.malformed(Malformation::OutsideRoot, rest);
        }
    }

    fn is_inside(&self, element: &XmlElement) -> bool {
        !element.is_empty && self.open.len() >= element.depth
    }

    fn enter(&mut self) -> Option<XmlElement<'t>> {
        let Tag::Start(mut element) = std::mem::replace(&mut self.ahead, Tag::Last) else {
            return None;
        };
        if self.open.len() >= MAX_DEPTH {
            self.stop(FaultKind::TooDeep, element.name);
            return None;
        }
        if !element.is_empty {
            self.open.push(element.qualified_name);
        }
        element.depth = self.open.len();
        self.advance();
        Some(element)
    }

    /// Takes an end tag, which may be missing, misspelt or one too many.
    fn close(&mut self, holding: Holding) {
        let (&Tag::End(name), Some(&innermost)) = (&self.ahead, self.open.last()) else {
            let text = self.text.trim_end();
            let last_character = &text[text.floor_char_boundary(text.len().saturating_sub(1))..];
            return self.stop(FaultKind::CutOff, last_character);
        };
        if name == innermost {
            self.open.pop();
        } else if let Some(outer) = self.open.iter().rposition(|open| *open == name) {
            self.open.truncate(outer + 1);
            return self.malformed(Malformation::UnclosedElement, innermost);
        } else {
            let [one, other] =
                [name, innermost].map(|name| crate::words::clip(name).to_lowercase());
            // After text, or with a like name, it is meant for the innermost element.
            if holding == Holding::Text || strsim::jaro(&one, &other) > MISSPELT {
                self.open.pop();
            }
            self.malformed(Malformation::StrayEnd, name);
        }
        self.advance();
    }

    fn malformed(&mut self, malformation: Malformation, part: &'t str) {
        self.count_malformation(part);
        self.flaws.extend((!self.is_cut_off).then_some((FaultKind::Malformed(malformation), part)));
    }

    fn count_malformation(&mut self, part: &'t str) {
        self.malformations += 1;
        if self.malformations > MAX_MALFORMATIONS {
            self.stop(FaultKind::TooManyMalformations, part);
        }
    }

    fn stop(&mut self, cause: FaultKind, part: &'t str) {
        if !self.is_cut_off {
            self.flaws.push((cause, part));
        }
        (self.is_cut_off, self.ahead, self.words) = (true, Tag::Last, None);
        self.open.clear();
    }

    fn position(&self) -> usize {
        self.text.floor_char_boundary(self.base + self.reader.buffer_position() as usize)
    }

    fn seek(&mut self, offset: usize) {
        (self.base, self.reader) = (offset, reader_of(&self.text[offset..]));
    }

    /// Reads up to the next tag, and that tag.
    fn advance(&mut self) {
        let run_start = self.position();
        let mut run_end = run_start;
        let mut tag = None;
        self.words = None;
        while tag.is_none() && !self.is_cut_off {
            run_end = self.position();
            tag = self.read_event(run_start, run_end);
        }
        self.run = &self.text[run_start..run_end];
        self.ahead = tag.filter(|_| !self.is_cut_off).unwrap_or(Tag::Last);
    }

    /// Reads the tag, text or comment at `start`. All but a tag only adds to the run.
    fn read_event(&mut self, run_start: usize, start: usize) -> Option<Tag<'t>> {
        let event = self.reader.read_event();
        let written = &self.text[start..self.position()];
        let is_empty = matches!(event, Ok(Event::Empty(_)));
        let closing = if is_empty { "/>" } else { ">" };
        let inner = written.strip_prefix('<').and_then(|rest| rest.strip_suffix(closing));
        match (event, inner) {
            (Ok(Event::Start(_) | Event::Empty(_)), Some(inner)) => {
                self.start_tag(start, inner, is_empty)
            }
            (Ok(Event::End(_)), Some(inner)) if !inner.contains('<') => {
                Some(Tag::End(inner["/".len()..].trim_ascii_end()))
            }
            (Ok(Event::Text(_)), _) => self.note(written, written.matches("]]>").next()),
            (Ok(Event::GeneralRef(_) | Event::CData(_)), _) => self.note(written, None),
            (Ok(Event::Comment(_)), _) => {
                let content = written.get("<!--".len()..written.len().saturating_sub("-->".len()));
                self.note("", content.and_then(|content| content.matches("--").next()))
            }
            // A declaration must be the very first thing, and a DOCTYPE must precede the first tag.
            (Ok(Event::Decl(_)), _) => self.note("", (start > 0).then_some(written)),
            (Ok(Event::DocType(_)), _) => self.note("", (run_start > 0).then_some(written)),
            (Ok(Event::PI(_)), _) => None,
            (Ok(Event::Eof), _) => Some(Tag::Last),
            _ => self.broken_tag(start),
        }
    }

    /// Takes note of what stands between two tags, and of a part that may not stand there.
    fn note(&mut self, text: &'t str, misplaced: Option<&'t str>) -> Option<Tag<'t>> {
        self.words = self.words.or(Some(text.trim_ascii()).filter(|words| !words.is_empty()));
        misplaced.into_iter().for_each(|part| self.malformed(Malformation::Misplaced, part));
        None
    }

    fn start_tag(&mut self, start: usize, inner: &'t str, is_empty: bool) -> Option<Tag<'t>> {
        match XmlElement::parse(inner, is_empty) {
            (element, None) if starts_name(inner) => Some(Tag::Start(element)),
            _ => self.broken_tag(start),
        }
    }

    /// Makes what it can of the text from `start` to the next `<`. A lost quote or bracket would
    /// otherwise swallow the elements that follow.
    fn broken_tag(&mut self, start: usize) -> Option<Tag<'t>> {
        let inside = self.text.ceil_char_boundary(start + 1);
        let rest = &self.text[inside..];
        let is_endless = ["!--", "![CDATA["].iter().any(|opening| rest.starts_with(opening));
        let Some((tag, _)) = rest.split_once('<').filter(|_| !is_endless) else {
            self.seek(self.text.len());
            return Some(Tag::Last);
        };
        if !starts_name(tag.trim_start_matches('/')) {
            // It is text, and is reported by whoever reads that.
            self.words = self.words.or(Some(&self.text[start..inside]));
            self.count_malformation(&self.text[start..inside]);
            self.seek(inside);
            return None;
        }
        let inner = tag.rfind('>').map_or(tag.trim_ascii_end(), |end| &tag[..end]);
        self.seek(inside + tag.len().min(inner.len() + 1));
        let (element, culprit) = XmlElement::parse(inner.trim_matches('/'), inner.ends_with('/'));
        self.malformed(Malformation::Markup, culprit.unwrap_or(element.qualified_name));
        Some(if inner.starts_with('/') {
            Tag::End(element.qualified_name)
        } else {
            Tag::Start(element)
        })
    }
}

fn starts_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
}
