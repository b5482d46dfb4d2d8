//! The eight bytes in which a value is stored.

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

const KINDS: [Kind; 16] = {
    use Kind::*;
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
        Broken,
        Broken,
        Broken,
        Broken,
    ]
};

const KIND_BITS: u32 = 4;
pub(super) const MAX_PAYLOAD: usize = (1 << (32 - KIND_BITS)) - 1;

/// An offset into the source, a kind, and a payload whose meaning depends on the kind:
///
/// | Kind | Payload |
/// |---|---|
/// | `Reference` | the record's index |
/// | `Dangling` | the instance name, or [`MAX_PAYLOAD`] when it is larger |
/// | `List`, `Typed` | how many cells before this one the list's head lies |
/// | any other | the token's length |
///
/// A list's items follow its head, whose offset is the list's end and whose payload is their count.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub offset: u32,
    packed: u32,
}

impl Cell {
    #[inline]
    pub fn new(kind: Kind, offset: u32, payload: usize) -> Self {
        Self { offset, packed: (payload.min(MAX_PAYLOAD) as u32) << KIND_BITS | kind as u32 }
    }

    /// A reference, which dangles until the names of all records are known.
    #[inline]
    pub fn unresolved(offset: u32, name: u64) -> Self {
        Self::new(Kind::Dangling, offset, name.try_into().unwrap_or(MAX_PAYLOAD))
    }

    pub fn head(end: u32, count: usize) -> Self {
        Self::new(Kind::Unset, end, count)
    }

    #[inline]
    pub fn kind(self) -> Kind {
        KINDS[(self.packed & ((1 << KIND_BITS) - 1)) as usize]
    }

    #[inline]
    pub fn payload(self) -> usize {
        (self.packed >> KIND_BITS) as usize
    }
}
