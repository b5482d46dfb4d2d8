//! The eight bytes in which a value is stored.
//!
//! The items of a list are [`Cell`]s that stand side by side in an arena. The list's own cell, or
//! its record, holds a [`ListPlace`] that says where.

use super::RecordId;

/// What a value is, as far as its spelling tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `$`
    Unset,
    /// `*`
    Derived,
    Integer,
    Real,
    Text,
    Binary,
    Enumeration,
    /// `#12`, where the file has such a record.
    Reference,
    /// `#12`, where it has none.
    Dangling,
    List,
    /// `KEYWORD(value)`
    Typed,
    /// Something unreadable, for which a fault was raised.
    Broken,
}

/// A cell's tag is its kind's number, or one of these, which say more.
const PLAIN_TEXT: u32 = Kind::Broken as u32 + 1;
const SHORT_LIST: u32 = PLAIN_TEXT + 1;
const SHORT_TYPED: u32 = SHORT_LIST + 1;

const KIND_OF_TAG: [Kind; 1 << TAG_BITS] = {
    use Kind::*;
    let [plain_text, short_list, short_typed, unused] = [Text, List, Typed, Broken];
    [
        Unset,
        Derived,
        Integer,
        Real,
        Text,
        Binary,
        Enumeration,
        Reference,
        Dangling,
        List,
        Typed,
        Broken,
        plain_text,
        short_list,
        short_typed,
        unused,
    ]
};

const TAG_BITS: u32 = 4;
const PAYLOAD_BITS: u32 = u32::BITS - TAG_BITS;
pub(super) const MAX_PAYLOAD: usize = (1 << PAYLOAD_BITS) - 1;

/// An offset into the source, a kind, and a payload whose meaning depends on the kind:
///
/// | Kind | Payload |
/// |---|---|
/// | `Reference` | the record's index |
/// | `Dangling` | the instance name, or [`MAX_PAYLOAD`] when it is larger |
/// | `List`, `Typed` | a [`ListPlace`] |
/// | any other | the token's length |
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub offset: u32,
    packed: u32,
}

impl Cell {
    #[inline]
    pub fn new(kind: Kind, offset: u32, payload: usize) -> Self {
        Self::tagged(kind as u32, offset, payload)
    }

    #[inline]
    fn tagged(tag: u32, offset: u32, payload: usize) -> Self {
        Self { offset, packed: (payload.min(MAX_PAYLOAD) as u32) << TAG_BITS | tag }
    }

    /// A string that means what it says, since it has no escape and no line end.
    #[inline]
    pub fn plain_text(offset: u32, length: usize) -> Self {
        Self::tagged(PLAIN_TEXT, offset, length)
    }

    /// A reference, which dangles until the names of all records are known.
    #[inline]
    pub fn unresolved(offset: u32, name: u64) -> Self {
        Self::new(Kind::Dangling, offset, name.try_into().unwrap_or(MAX_PAYLOAD))
    }

    /// `kind` is `List` or `Typed`.
    #[inline]
    pub fn nesting(kind: Kind, offset: u32, items: ListPlace) -> Self {
        let tag = match (items.is_short(), kind) {
            (false, _) => kind as u32,
            (true, Kind::Typed) => SHORT_TYPED,
            (true, _) => SHORT_LIST,
        };
        Self::tagged(tag, offset, items.payload())
    }

    #[inline]
    fn tag(self) -> u32 {
        self.packed & ((1 << TAG_BITS) - 1)
    }

    #[inline]
    pub fn kind(self) -> Kind {
        KIND_OF_TAG[self.tag() as usize]
    }

    #[inline]
    pub fn payload(self) -> usize {
        (self.packed >> TAG_BITS) as usize
    }

    /// The record that it refers to.
    #[inline]
    pub fn reference(self) -> Option<RecordId> {
        (self.tag() == Kind::Reference as u32).then(|| RecordId(self.payload() as u32))
    }

    /// Whether it is a `List` or a `Typed`.
    #[inline]
    pub fn has_items(self) -> bool {
        const TAGS: u32 =
            1 << Kind::List as u32 | 1 << Kind::Typed as u32 | 1 << SHORT_LIST | 1 << SHORT_TYPED;
        TAGS >> self.tag() & 1 != 0
    }

    /// Calls `visit` with each record that it refers to, at any depth. Nearly all references are
    /// the cell itself or one of its items, and those take no call.
    #[inline(always)]
    pub fn for_each_reference(self, arena: &[Cell], visit: &mut impl FnMut(RecordId)) {
        if let Some(record) = self.reference() {
            visit(record);
        } else if self.has_items() {
            for item in self.items().cells(arena) {
                if let Some(record) = item.reference() {
                    visit(record);
                } else if item.has_items() {
                    item.for_each_deep_reference(arena, visit);
                }
            }
        }
    }

    #[inline(never)]
    fn for_each_deep_reference(self, arena: &[Cell], visit: &mut impl FnMut(RecordId)) {
        self.for_each_reference(arena, visit);
    }

    #[inline]
    pub fn is_plain_text(self) -> bool {
        self.tag() == PLAIN_TEXT
    }

    /// Of a `List` or a `Typed`.
    #[inline]
    pub fn items(self) -> ListPlace {
        let flag = if self.tag() >= SHORT_LIST { ListPlace::SHORT } else { 0 };
        ListPlace(self.payload() as u32 | flag)
    }
}

/// Where the items of a list stand in their arena.
///
/// In general it is the index of a head: a cell before the items, whose offset is the list's end
/// and whose payload is their count. Heads would be a third of all cells, so a short list has none.
/// Its place holds the index and the count of its items, and its end is found from the last.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ListPlace(u32);

impl ListPlace {
    const SHORT: u32 = 1 << PAYLOAD_BITS;
    const COUNT_BITS: u32 = 6;
    const MAX_SHORT_COUNT: usize = (1 << Self::COUNT_BITS) - 1;
    const MAX_SHORT_INDEX: usize = MAX_PAYLOAD >> Self::COUNT_BITS;

    /// Stores the items of a list in which only blanks stand between the last and the `)`.
    #[inline]
    pub fn store(arena: &mut Vec<Cell>, items: &[Cell], end: u32) -> Self {
        let first = arena.len();
        if !(1..=Self::MAX_SHORT_COUNT).contains(&items.len()) || first > Self::MAX_SHORT_INDEX {
            return Self::store_with_head(arena, items, end);
        }
        arena.extend_from_slice(items);
        Self(Self::SHORT | (first << Self::COUNT_BITS | items.len()) as u32)
    }

    pub fn store_with_head(arena: &mut Vec<Cell>, items: &[Cell], end: u32) -> Self {
        let head = arena.len().min(MAX_PAYLOAD);
        arena.push(Cell::new(Kind::Unset, end, items.len()));
        arena.extend_from_slice(items);
        Self(head as u32)
    }

    #[inline]
    fn is_short(self) -> bool {
        self.0 & Self::SHORT != 0
    }

    #[inline]
    fn payload(self) -> usize {
        self.0 as usize & MAX_PAYLOAD
    }

    /// The count of a short list, which takes no look into the arena.
    #[inline]
    pub fn short_count(self) -> Option<usize> {
        self.is_short().then_some(self.payload() & Self::MAX_SHORT_COUNT)
    }

    #[inline]
    pub fn cells(self, arena: &[Cell]) -> &[Cell] {
        let (first, count) = match self.short_count() {
            Some(count) => (self.payload() >> Self::COUNT_BITS, count),
            None => (self.payload() + 1, arena[self.payload()].payload()),
        };
        &arena[first..first + count]
    }

    /// The offset after the list, if it has a head.
    pub fn stated_end(self, arena: &[Cell]) -> Option<u32> {
        (!self.is_short()).then(|| arena[self.payload()].offset)
    }
}
