//! ISO 10303-21 bytes to records with spans. Knows nothing of IFC.
//!
//! Reading never fails: whatever is wrong becomes a [`Fault`], and parsing goes on at the next
//! record. Values are eight-byte cells that point into the source, decoded when they are asked for.
//!
//! [`File::parse`] takes these steps. `encoding` makes UTF-8 of the bytes, and `foreign` turns away
//! what is no exchange file. `chunks` cuts the text into pieces, which `parser` and `lexer` read in
//! parallel; where they stumble, `recovery` finds the next record and `causes` names the slip. If a
//! token was split over lines, `wrapping` fixes the text and it is parsed again. Last, `sections`
//! checks the frame around the records, and `names` points each reference at its record.
//!
//! `shown`, `lines` and `transcript` lead from a [`Span`] back to the file as its user has it.
//! A [`Patch`] writes the file again, with [`Literal`]s in place of some of its text, and
//! `respelling` finds the tokens that only need another spelling.

mod blanks;
mod causes;
mod cell;
mod chunks;
mod encoding;
mod fault;
mod foreign;
mod lexer;
mod lines;
mod literal;
mod names;
mod parser;
mod patch;
mod recovery;
mod regional;
mod respelling;
mod sections;
mod shown;
#[cfg(test)]
mod tests;
mod text;
mod transcript;
mod value;
mod wrapping;

pub use cell::Kind;
pub use fault::{Expectation, Fault, FaultKind};
pub use foreign::Foreign;
pub use lines::{Lines, Position};
pub use literal::Literal;
pub use patch::Patch;
pub use regional::{RegionalStyle, is_grouped};
pub use transcript::{Mark, Transcript};
pub use value::{List, Value};

use std::sync::OnceLock;

/// Offsets are 32 bits wide, and a decoded source must stay within them.
pub const MAX_SOURCE_BYTES: usize = 4_000_000_000;
/// How deep lists may nest. IFC needs three levels.
pub const MAX_NESTING: usize = 64;
/// The most bytes in one string, values in one record, or records in one file.
pub const MAX_ITEMS: usize = cell::MAX_PAYLOAD;

/// A range of bytes in the text of the records.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    /// Where `part`, which is a slice of `text`, lies in it.
    pub fn of_part(text: &str, part: &str) -> Self {
        let start = part.as_ptr().addr().wrapping_sub(text.as_ptr().addr());
        let end = start.checked_add(part.len()).filter(|&end| end <= text.len());
        end.map_or_else(Self::default, |end| Self::new(start, end))
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A record's place in [`File::records`], which is its order in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RecordId(pub u32);

impl RecordId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One statement: `#12=KEYWORD(parameters);`, or the same without a name in the header.
#[derive(Clone, Copy, Debug, Default)]
pub struct Record {
    start: u32,
    parameters: cell::ListPlace,
    arena: u16,
    keyword_len: u8,
    /// The parameters could not be parsed. They then hold only the references that were found.
    pub damaged: bool,
}

impl Record {
    fn first_byte(&self) -> Span {
        Span { start: self.start, end: self.start + 1 }
    }

    /// Empty, at the record's start, if it has no keyword. It is found again rather than stored,
    /// which would make a record a third larger.
    #[inline]
    fn keyword_span(&self, source: &str) -> Span {
        let mut start = self.start as usize;
        if self.keyword_len > 0 && source.as_bytes()[start] == b'#' {
            let after_name = start + "#".len() + recovery::name_digits(source, start).len();
            let from_equals = blanks::skip(&source.as_bytes()[after_name..]);
            start = source.len() - blanks::skip(&from_equals["=".len()..]).len();
        }
        Span::new(start, start + usize::from(self.keyword_len))
    }
}

/// A parsed exchange file.
#[derive(Debug, Default)]
pub struct File {
    source: String,
    /// One arena per piece of the source, so that pieces are parsed in parallel and never copied.
    arenas: Vec<Vec<cell::Cell>>,
    header: Vec<Record>,
    records: Vec<Record>,
    faults: Vec<Fault>,
    encoding: encoding::Encoding,
    /// Only where line ends had to be moved out of tokens.
    original: Option<wrapping::Original>,
    /// Only where the records were made of another notation.
    transcript: Option<Transcript>,
    lines: OnceLock<Lines>,
}

impl File {
    pub fn parse(bytes: Vec<u8>) -> Self {
        Self::parse_in_pieces(bytes, chunks::PIECE_BYTES)
    }

    fn parse_in_pieces(bytes: Vec<u8>, piece_bytes: usize) -> Self {
        let mut decoded = encoding::decode(bytes);
        if let Some(foreign) = foreign::identify(&decoded.text) {
            return Self::refused(FaultKind::Foreign(foreign));
        }
        if decoded.text.len() > MAX_SOURCE_BYTES {
            return Self::refused(FaultKind::FileTooLarge);
        }
        let mut parsed = chunks::parse(&decoded.text, piece_bytes);
        let trouble = parsed.first_trouble();
        let original = trouble.and_then(|from| wrapping::join_tokens(&mut decoded.text, from));
        if original.is_some() {
            drop(parsed);
            parsed = chunks::parse(&decoded.text, piece_bytes);
        }
        if parsed.records.len() > MAX_ITEMS {
            return Self::refused(FaultKind::FileTooLarge);
        }
        let mut file = Self {
            source: decoded.text,
            arenas: parsed.arenas,
            records: parsed.records,
            faults: parsed.faults,
            encoding: decoded.encoding,
            original,
            ..Self::default()
        };
        sections::arrange(&mut file, &parsed.statements);
        names::resolve(&mut file, &parsed.names);
        encoding::attribute_faults(&mut file.faults, &file.encoding);
        fault::tidy(&mut file.faults);
        file
    }

    /// Records that were made of another notation, whose reader reports that file's faults.
    pub fn transcribed(records: String, transcript: Transcript) -> Self {
        let mut file = Self::parse(records.into_bytes());
        file.faults
            .retain(|fault| matches!(fault.kind, FaultKind::FileTooLarge | FaultKind::TooLong));
        for id in &transcript.damaged {
            if let Some(record) = file.records.get_mut(id.index()) {
                record.damaged = true;
            }
        }
        Self { transcript: Some(transcript), ..file }
    }

    /// Text of another kind, in which findings can be placed. It has no records.
    pub fn of_plain_text(source: String) -> Self {
        Self { source, ..Self::default() }
    }

    /// A file of which nothing is read.
    pub fn refused(reason: FaultKind) -> Self {
        Self { faults: vec![Fault::new(reason, Span::default())], ..Self::default() }
    }

    /// The text of the file as UTF-8, without a byte-order mark, and with no line end in a token.
    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn text(&self, span: Span) -> &str {
        self.source.get(span.range()).unwrap_or_default()
    }

    /// Up to the end of the file.
    pub fn text_from(&self, offset: u32) -> &str {
        self.source.get(offset as usize..).unwrap_or_default()
    }

    pub fn is_after_header(&self, span: Span) -> bool {
        self.header.last().is_none_or(|last| self.span(last).end < span.start)
    }

    pub fn header(&self) -> &[Record] {
        &self.header
    }

    pub fn records(&self) -> &[Record] {
        &self.records
    }

    /// Everything that breaks ISO 10303-21, in file order.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// The number that a value makes with the integer before it, if the comma is a decimal one.
    pub fn number_with_comma(&self, fraction: Value) -> Option<Span> {
        regional::number_with_comma(&self.source, fraction.span().start as usize)
    }

    /// The number that a value makes with those after it, if it has thousands separators.
    pub fn grouped_number(&self, first: Value, may_be_whole: bool) -> Option<Span> {
        regional::grouped_number(&self.source, first.span().start as usize, may_be_whole)
    }

    /// Whether the parser has met a number that is written in the computer's language.
    pub fn has_regional_numbers(&self) -> bool {
        self.faults.iter().any(|fault| match fault.kind {
            FaultKind::BadNumber => is_grouped(self.text(fault.span)),
            kind => kind == FaultKind::RegionalNumber,
        })
    }

    /// Adds those that only a schema reveals, in file order, and blames them for what they explain.
    pub fn add_regional_numbers(&mut self, numbers: Vec<Span>) {
        let is_within_one = |part: Span| {
            let next = numbers.get(numbers.partition_point(|number| number.end < part.end));
            next.is_some_and(|number| number.start <= part.start)
        };
        self.faults.retain_mut(|fault| {
            let number = match fault.kind {
                // In `1,5E-05` the second half lacks a point, and in `1.000.000,5` the first has two.
                FaultKind::LooseReal | FaultKind::BadNumber if is_within_one(fault.span) => {
                    return false;
                }
                FaultKind::BadNumber => Some(fault.span)
                    .filter(|it| self.source.get(it.range()).is_some_and(is_grouped)),
                FaultKind::EmptyParameter => {
                    regional::whole_part_before(&self.source, fault.span.range().start)
                }
                _ => None,
            };
            if let Some(number) = number {
                *fault = Fault::new(FaultKind::RegionalNumber, number);
            }
            true
        });
        self.faults.extend(numbers.into_iter().map(|it| Fault::new(FaultKind::RegionalNumber, it)));
        fault::tidy(&mut self.faults);
    }

    /// Whether the file was turned away whole, as too large or of another kind.
    pub fn is_refused(&self) -> bool {
        self.source.is_empty()
    }

    /// Whether the file stops inside a section, so that records may be missing.
    pub fn is_cut_off(&self) -> bool {
        self.faults.iter().any(|fault| fault.kind == FaultKind::CutOff)
            || self.transcript.as_ref().is_some_and(|transcript| transcript.is_cut_off)
    }

    /// The number after `#`; zero in the header.
    pub fn name(&self, record: &Record) -> u64 {
        let is_named = self.source.as_bytes().get(record.start as usize) == Some(&b'#');
        let digits = is_named.then(|| recovery::name_digits(&self.source, record.start as usize));
        digits.and_then(lexer::decimal).unwrap_or(0)
    }

    /// A record's keyword as written; empty for a complex instance.
    pub fn keyword(&self, record: &Record) -> &str {
        self.text(self.keyword_span(record))
    }

    pub fn keyword_span(&self, record: &Record) -> Span {
        record.keyword_span(&self.source)
    }

    #[inline]
    pub fn parameters(&self, record: &Record) -> List<'_> {
        List::new(self, record.arena.into(), record.parameters)
    }

    /// Calls `visit` with each record that a record refers to.
    #[inline]
    pub fn for_each_reference(&self, record: RecordId, mut visit: impl FnMut(RecordId)) {
        self.parameters(&self.records[record.index()]).for_each_reference(|used, _| visit(used));
    }

    /// From the `#` to the closing parenthesis.
    pub fn span(&self, record: &Record) -> Span {
        Span { start: record.start, end: self.parameters(record).end() }
    }

    /// The record whose text holds `offset`.
    pub fn record_at(&self, offset: u32) -> Option<RecordId> {
        let index = self.records.partition_point(|record| record.start <= offset).checked_sub(1)?;
        (offset <= self.span(&self.records[index]).end).then_some(RecordId(index as u32))
    }
}
