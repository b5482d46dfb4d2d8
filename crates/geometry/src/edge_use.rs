//! The edges of faces, packed so that sorting them is enough to pair them up.

/// One time that a face runs along an edge. From the highest bit down: the lesser vertex, the
/// greater one, and whether it runs from the greater. So the uses of an edge sort side by side.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct EdgeUse(u64);

impl EdgeUse {
    pub fn new([from, to]: [u32; 2]) -> Self {
        Self(u64::from(from.min(to)) << 33 | u64::from(from.max(to)) << 1 | u64::from(from > to))
    }

    /// The lesser vertex first.
    pub fn ends(self) -> [u32; 2] {
        [(self.0 >> 33) as u32, (self.0 >> 1) as u32]
    }

    /// Whether it runs from the greater vertex to the lesser.
    pub fn runs_downwards(self) -> bool {
        self.0 & 1 == 1
    }

    pub fn is_of_same_edge(&self, other: &Self) -> bool {
        self.0 >> 1 == other.0 >> 1
    }
}
