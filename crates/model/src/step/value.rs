//! Views of stored values, which decode them on demand.

use std::borrow::Cow;
use std::fmt;

use super::cell::{Cell, ListPlace};
use super::{File, Kind, RecordId, Span, blanks, lexer, recovery, text};

/// One parameter of a record, or one item of a list.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    file: &'a File,
    arena: u32,
    cell: Cell,
}

impl<'a> Value<'a> {
    #[inline]
    pub fn kind(self) -> Kind {
        self.cell.kind()
    }

    pub fn span(self) -> Span {
        let cell = self.cell;
        let start = cell.offset as usize;
        let length = match cell.kind() {
            Kind::List | Kind::Typed => self.children().end() as usize - start,
            Kind::Reference | Kind::Dangling => {
                1 + recovery::name_digits(&self.file.source, start).len()
            }
            _ => cell.payload(),
        };
        Span::new(start, start + length)
    }

    /// The value as the file spells it.
    pub fn written(self) -> &'a str {
        self.file.text(self.span())
    }

    /// The value as a message quotes it, which differs where the file has another notation.
    pub fn shown(self) -> &'a str {
        self.file.shown_text(self.span())
    }

    /// The text of a literal of this kind, less `trim` bytes at each end.
    #[inline]
    fn literal(self, kind: Kind, trim: usize) -> Option<&'a str> {
        let cell = self.cell;
        let start = cell.offset as usize;
        (cell.kind() == kind)
            .then(|| &self.file.source[start + trim..start + cell.payload() - trim])
    }

    /// `None` also for an integer that needs more than 64 bits.
    #[inline]
    pub fn integer(self) -> Option<i64> {
        self.literal(Kind::Integer, 0)?.parse().ok()
    }

    /// A real or an integer. Always finite.
    #[inline]
    pub fn number(self) -> Option<f64> {
        let written = self.literal(Kind::Real, 0).or_else(|| self.literal(Kind::Integer, 0))?;
        fast_float2::parse(written).ok()
    }

    #[inline]
    pub fn text(self) -> Option<Cow<'a, str>> {
        let written = self.literal(Kind::Text, 1)?;
        Some(if self.cell.is_plain_text() { Cow::Borrowed(written) } else { text::decode(written) })
    }

    /// The item without its dots, in capitals.
    pub fn enumeration(self) -> Option<Cow<'a, str>> {
        let item = self.literal(Kind::Enumeration, 1)?;
        let is_lower = item.bytes().any(|byte| byte.is_ascii_lowercase());
        Some(if is_lower { Cow::Owned(item.to_ascii_uppercase()) } else { Cow::Borrowed(item) })
    }

    pub fn boolean(self) -> Option<bool> {
        match self.literal(Kind::Enumeration, 1)? {
            "T" | "t" => Some(true),
            "F" | "f" => Some(false),
            _ => None,
        }
    }

    /// How many bits a binary holds.
    pub fn bit_count(self) -> Option<usize> {
        let mut digits = self.literal(Kind::Binary, 1)?.chars().filter_map(|c| c.to_digit(16));
        let unused = digits.next()? as usize;
        Some((digits.count() * 4).saturating_sub(unused))
    }

    #[inline]
    pub fn reference(self) -> Option<RecordId> {
        self.cell.reference()
    }

    #[inline]
    pub fn list(self) -> Option<List<'a>> {
        let cell = self.cell;
        (cell.kind() == Kind::List).then(|| self.children())
    }

    /// The keyword and the content of `KEYWORD(value)`.
    pub fn typed(self) -> Option<(&'a str, Value<'a>)> {
        let cell = self.cell;
        if cell.kind() != Kind::Typed {
            return None;
        }
        let from = &self.file.source[cell.offset as usize..];
        let length = 1 + from.bytes().skip(1).take_while(|&b| lexer::is_keyword_byte(b)).count();
        Some((&from[..length], self.children().get(0)?))
    }

    /// The content of a typed value, or else the value itself.
    #[inline]
    pub fn untyped(self) -> Self {
        let cell = self.cell;
        if cell.kind() == Kind::Typed { self.children().get(0).unwrap_or(self) } else { self }
    }

    #[inline]
    fn children(self) -> List<'a> {
        List::new(self.file, self.arena, self.cell.items())
    }

    /// Calls `visit` with each record that the value refers to, at any depth.
    #[inline]
    pub fn for_each_reference(self, visit: &mut impl FnMut(RecordId)) {
        self.cell.for_each_reference(&self.file.arenas[self.arena as usize], visit);
    }
}

impl fmt::Debug for Value<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.written())
    }
}

/// A list, or the parameters of a record.
#[derive(Clone, Copy)]
pub struct List<'a> {
    file: &'a File,
    arena: u32,
    place: ListPlace,
}

impl<'a> List<'a> {
    #[inline]
    pub(super) fn new(file: &'a File, arena: u32, place: ListPlace) -> Self {
        Self { file, arena, place }
    }

    #[inline]
    fn cells(self) -> &'a [Cell] {
        self.place.cells(&self.file.arenas[self.arena as usize])
    }

    #[inline]
    fn value(self, cell: Cell) -> Value<'a> {
        Value { file: self.file, arena: self.arena, cell }
    }

    #[inline]
    pub fn len(self) -> usize {
        self.place.short_count().unwrap_or_else(|| self.cells().len())
    }

    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn get(self, index: usize) -> Option<Value<'a>> {
        self.cells().get(index).map(|&cell| self.value(cell))
    }

    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = Value<'a>> + ExactSizeIterator + Clone {
        self.cells().iter().map(move |&cell| self.value(cell))
    }

    /// Calls `visit` with each record that an item refers to, and the index of that item.
    #[inline]
    pub fn for_each_reference(self, mut visit: impl FnMut(RecordId, usize)) {
        let arena = &self.file.arenas[self.arena as usize];
        for (index, item) in self.place.cells(arena).iter().enumerate() {
            item.for_each_reference(arena, &mut |record| visit(record, index));
        }
    }

    /// The offset after the closing parenthesis.
    pub(super) fn end(self) -> u32 {
        self.place.stated_end(&self.file.arenas[self.arena as usize]).unwrap_or_else(|| {
            let source = self.file.source.as_bytes();
            let last_end = self.iter().next_back().map_or(0, |last| last.span().end);
            let from_parenthesis = blanks::skip(&source[last_end as usize..]);
            (source.len() - from_parenthesis.len() + ")".len()) as u32
        })
    }
}

impl fmt::Debug for List<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}
