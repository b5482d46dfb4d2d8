//! One difference, and the ways to show it.

use std::fmt;

use ifclint_geometry::Outline;
use ifclint_model::words;

use super::data::{self, DataTopic};
use super::{Change, GoldenEntry, wording, write};

#[derive(Clone, Debug)]
pub struct Difference<'g> {
    pub change: Change,
    /// Neither side is given for damage.
    pub old: Option<GoldenEntry<'g>>,
    pub new: Option<GoldenEntry<'g>>,
    /// `column C-12`. Safe to print.
    pub subject: String,
    /// `corner radius 20 -> 25 mm`, and so on. Safe to print.
    pub details: Vec<String>,
    /// The index of the diff's cause that explains it in full.
    pub cause: Option<usize>,
    /// For a change of data, the topics of each side that it is about.
    pub(super) topics: [Vec<&'g DataTopic>; 2],
}

impl<'g> Difference<'g> {
    pub(super) fn new(
        change: Change,
        sides: [Option<GoldenEntry<'g>>; 2],
        details: Vec<String>,
    ) -> Self {
        let [old, new] = sides;
        let subject = old.or(new).map(wording::subject).unwrap_or_default();
        let details = details.iter().map(|it| words::printable(it).into_owned()).collect();
        Self { change, old, new, subject, details, cause: None, topics: Default::default() }
    }

    /// Whether both sides use the same kinds of profile. A rewritten element that does not has the
    /// right shape, but has lost its parameters.
    pub fn keeps_profile_entities(&self) -> bool {
        self.old.map(GoldenEntry::profile_entities) == self.new.map(GoldenEntry::profile_entities)
    }

    /// The old and the new outline to lay over each other, in metres: of the section that differs
    /// most, or where there is none, of the box as seen from above.
    pub fn outlines(&self) -> [Option<Outline>; 2] {
        super::overlay::outlines(self.old, self.new)
    }

    /// The hunks of a unified diff between the golden texts of the two sides.
    pub fn unified(&self) -> String {
        let is_whole = self.old.is_none() || self.new.is_none();
        let text = |side, topics: &[&DataTopic]| match side {
            Some(GoldenEntry::Object(object)) if !is_whole => data::excerpt(object, topics),
            _ => side.map(write::entry).unwrap_or_default(),
        };
        let (old, new) = (text(self.old, &self.topics[0]), text(self.new, &self.topics[1]));
        super::unified::hunks(&old, &new)
    }
}

/// `column C-12: corner radius 20 -> 25 mm`
impl fmt::Display for Difference<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lead = match self.change {
            Change::Rewritten => "same shape, written another way: ",
            _ => "",
        };
        write!(formatter, "{}: {lead}{}", self.subject, self.details.join("; "))
    }
}
