//! Writes a file back with some of its text changed. All else keeps its bytes.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::fmt::Display;

use super::{File, Literal, RecordId, Span, Value, blanks, recovery};

/// Changes to a file. Of two that overlap, the first counts.
pub struct Patch<'f> {
    file: &'f File,
    /// By where it starts: where the replaced text ends, and what stands there instead.
    splices: BTreeMap<u32, (u32, String)>,
    added: Vec<String>,
    /// Finding it takes a pass over the text, which most patches have no need of.
    highest_name: OnceCell<u64>,
    is_recoded: bool,
}

impl<'f> Patch<'f> {
    pub fn new(file: &'f File) -> Self {
        let (splices, added, highest_name) = Default::default();
        Self { file, splices, added, highest_name, is_recoded: false }
    }

    /// Whether no part of the span is changed so far.
    fn is_free(&self, span: Span) -> bool {
        let last = self.splices.range(..span.end.max(span.start + 1)).next_back();
        last.is_none_or(|(&start, &(end, _))| end <= span.start && start < span.start)
    }

    pub fn replace(&mut self, span: Span, text: impl Display) {
        if self.is_free(span) {
            self.splices.insert(span.start, (span.end, text.to_string()));
        }
    }

    /// Leaves only the wanted items in a list.
    pub fn retain(&mut self, list: Value, is_wanted: impl Fn(Value) -> bool) {
        let items = Vec::from_iter(list.list().iter().flat_map(|items| items.iter()));
        let kept = Vec::from_iter(items.iter().copied().filter(|&item| is_wanted(item)));
        if kept.len() < items.len() {
            self.replace(list.span(), Literal::List(kept.into_iter().map(Into::into).collect()));
        }
    }

    /// Takes its line with it, if it has one to itself.
    pub fn remove(&mut self, record: RecordId) {
        let Span { mut start, end } = self.file.statement_span(record);
        let is_space = [' ', '\t'];
        let before = self.file.source[..start as usize].trim_end_matches(is_space);
        let mut after = self.file.text_from(end);
        let from_line_end = after.trim_start_matches(is_space);
        let next_line = ["\r\n", "\n", "\r"].iter().find_map(|it| from_line_end.strip_prefix(it));
        if let Some(next_line) = next_line.filter(|_| before.ends_with(['\n', '\r'])) {
            (start, after) = (before.len() as u32, next_line);
        }
        self.replace(Span::new(start as usize, self.file.source.len() - after.len()), "");
    }

    /// The number that the next new record gets.
    pub fn next_name(&self) -> u64 {
        let highest_name = self.highest_name.get_or_init(|| {
            // A reference that dangles must not come to mean a new record.
            let names = recovery::names(&self.file.source, 0..self.file.source.len());
            names.map(|(_, name)| name).filter(|&name| name < u64::MAX / 2).max().unwrap_or(0)
        });
        highest_name + 1 + self.added.len() as u64
    }

    /// Puts a record after the last one. Gives its number.
    pub fn add(&mut self, entity: &str, values: Vec<Literal>) -> u64 {
        let name = self.next_name();
        let (keyword, values) = (entity.to_ascii_uppercase(), Literal::List(values));
        self.added.push(format!("#{name}={keyword}{values};"));
        name
    }

    /// Has the file written with one byte for an ASCII character, and without a byte-order mark.
    pub fn recode(&mut self) {
        self.is_recoded = true;
    }

    pub fn bytes(&self) -> Vec<u8> {
        let (File { original, encoding, .. }, saved) = (self.file, self.file.saved_text());
        let saved_range = |start: u32, end: u32| {
            let offset = |at| original.as_ref().map_or(at, |it| it.offset(at)) as usize;
            offset(start)..if start < end { offset(end - 1) + 1 } else { offset(start) }
        };
        let splices =
            self.splices.iter().map(|(&at, (end, text))| (saved_range(at, *end), &**text));
        let mut splices = Vec::from_iter(splices);
        let (place, added) = self.addition();
        let place = saved_range(place - 1, place).end;
        let later = splices.partition_point(|(range, _)| range.start < place);
        splices.insert(later, (place..place, &added));

        let mut out = encoding.encoder(saved, self.is_recoded);
        let mut copied = 0;
        for (range, text) in splices {
            out.copy(copied..range.start.max(copied));
            out.push(text);
            copied = range.end.max(copied);
        }
        out.copy(copied..saved.len());
        out.finish()
    }

    /// The offset at which the new records go, which is not zero, and their lines.
    fn addition(&self) -> (u32, String) {
        let source = &self.file.source;
        let last = self.file.records.len().checked_sub(1).map(|index| RecordId(index as u32));
        let end = last.map_or(source.len(), |last| self.file.statement_span(last).end as usize);
        let from_line_end = source[end..].trim_start_matches([' ', '\t']);
        let line_end = ["\r\n", "\r", "\n"].into_iter().find(|it| from_line_end.starts_with(it));
        let place = line_end.map_or(end, |it| source.len() - from_line_end.len() + it.len());
        let lines = self.added.iter().flat_map(|record| [record, line_end.unwrap_or_default()]);
        (place.max(1) as u32, lines.collect())
    }
}

impl File {
    /// From a record's `#` to its `;`, or as far as it goes if it has none.
    pub fn statement_span(&self, record: RecordId) -> Span {
        let span = self.span(&self.records[record.index()]);
        let rest = blanks::skip(self.text_from(span.end).as_bytes());
        let end = rest.strip_prefix(b";").map(|rest| (self.source.len() - rest.len()) as u32);
        Span { end: end.unwrap_or(span.end), ..span }
    }
}
