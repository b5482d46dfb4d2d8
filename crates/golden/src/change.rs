//! The kinds of difference.

use glam::{DAffine3, DVec3};
use ifclint_model::{Message, words};

use super::motion::Motion;
use super::{Aspect, Aspects, wording};

/// A difference gives this many details and counts the rest.
const MAX_DETAILS: usize = 8;

/// From the mildest to the gravest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Change {
    /// It has another GlobalId, which counts only where [`Options`](super::Options) say so.
    Renewed,
    /// The same shape in the same place, under another name or class.
    Renamed,
    /// The same shape in the same place, written another way.
    Rewritten,
    /// The data of an object differs, whatever its shape does.
    Data(Aspect),
    Moved,
    Reshaped,
    Added,
    Removed,
    /// One side could not be read in full, so the comparison is not to be trusted.
    Damaged,
}

impl Change {
    /// A comparison that cannot be trusted is never accepted.
    pub fn all_acceptable() -> impl Iterator<Item = Self> {
        use Change::*;
        let of_data = Aspects::ALL.iter().map(Data);
        [Renamed, Rewritten, Moved, Reshaped, Added, Removed].into_iter().chain(of_data)
    }

    pub fn acceptable(name: &str) -> Result<Self, String> {
        Self::all_acceptable().find(|change| change.name() == name).ok_or_else(|| {
            let known = Vec::from_iter(Self::all_acceptable().map(Self::name)).join(", ");
            format!("{} cannot be accepted; expected one of {known}", words::quoted(name))
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Renewed => "renewed",
            Self::Renamed => "renamed",
            Self::Rewritten => "rewritten",
            Self::Data(aspect) => aspect.name(),
            Self::Moved => "moved",
            Self::Reshaped => "reshaped",
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Damaged => "damaged",
        }
    }

    pub fn aspect(self) -> Option<Aspect> {
        if let Self::Data(aspect) = self { Some(aspect) } else { None }
    }

    /// Whether it is one of the mild changes, which leave the solid as it was.
    pub fn keeps_shape(self) -> bool {
        self <= Self::Rewritten
    }
}

/// How one thing differs from its counterpart.
#[derive(Clone, Debug)]
pub(super) struct Changed {
    pub change: Change,
    pub details: Vec<Message>,
    /// What takes the old to the new, if it has moved. The first details then say so.
    pub motion: Option<DAffine3>,
    /// Whether the motion is all that there is to say.
    pub is_only_moved: bool,
}

impl Changed {
    pub fn new(change: Change, details: Vec<Message>) -> Self {
        Self { change, details, motion: None, is_only_moved: false }
    }

    pub fn moved(place: DVec3, motion: DAffine3, tolerance: f64) -> Self {
        let details = Motion::at(place, &motion, tolerance).details();
        Self { change: Change::Moved, details, motion: Some(motion), is_only_moved: true }
    }

    pub fn merged(mut self, mut other: Self) -> Self {
        self.is_only_moved &= other.details.is_empty();
        self.details.append(&mut other.details);
        Self { change: self.change.max(other.change), ..self }
    }

    pub fn shortened(self) -> Self {
        Self { details: wording::first_distinct(self.details, MAX_DETAILS), ..self }
    }
}
