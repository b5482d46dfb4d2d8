//! The kinds of difference.

/// From the mildest to the gravest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    /// The same shape in the same place, under another name or class.
    Renamed,
    /// The same shape in the same place, written another way.
    Rewritten,
    Moved,
    Reshaped,
    Added,
    Removed,
    /// One side could not be read in full, so the comparison is not to be trusted.
    Damaged,
}

impl Change {
    /// A comparison that cannot be trusted is never accepted.
    pub const ACCEPTABLE: [Self; 6] =
        [Self::Renamed, Self::Rewritten, Self::Moved, Self::Reshaped, Self::Added, Self::Removed];

    pub fn name(self) -> &'static str {
        match self {
            Self::Renamed => "renamed",
            Self::Rewritten => "rewritten",
            Self::Moved => "moved",
            Self::Reshaped => "reshaped",
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Damaged => "damaged",
        }
    }

    pub fn keeps_shape(self) -> bool {
        self <= Self::Rewritten
    }
}

/// How one thing differs from its counterpart.
#[derive(Clone, Debug)]
pub(super) struct Changed {
    pub change: Change,
    pub details: Vec<String>,
    /// What takes the old to the new, if it has moved.
    pub motion: Option<glam::DAffine3>,
}

impl Changed {
    pub fn new(change: Change, details: Vec<String>) -> Self {
        Self { change, details, motion: None }
    }
}
