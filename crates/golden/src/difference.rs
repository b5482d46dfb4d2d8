//! One difference, and what a report can show of it.

use ifclint_geometry::Outline;
use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, message};
use similar::{Algorithm, udiff};

use super::data::{self, DataTopic};
use super::{Change, GoldenEntry, wording, write};

const CONTEXT_LINES: usize = 3;

#[derive(Clone, Debug)]
pub struct Difference<'g> {
    pub change: Change,
    /// Neither side is given for damage.
    pub old: Option<GoldenEntry<'g>>,
    pub new: Option<GoldenEntry<'g>>,
    /// `column C-12`
    pub subject: Message,
    /// `corner radius 20 -> 25 mm`, and so on.
    pub details: Vec<Message>,
    /// The index of the diff's cause that explains it in full.
    pub cause: Option<usize>,
    /// For a change of data, the topics of each side that it is about.
    pub(super) topics: [Vec<&'g DataTopic>; 2],
}

impl<'g> Difference<'g> {
    pub(super) fn new(
        change: Change,
        sides: [Option<GoldenEntry<'g>>; 2],
        details: Vec<Message>,
    ) -> Self {
        let [old, new] = sides;
        let subject = old.or(new).map(wording::subject).unwrap_or_default();
        Self { change, old, new, subject, details, cause: None, topics: Default::default() }
    }

    /// `column C-12: corner radius 20 -> 25 mm`
    pub fn message(&self) -> Message {
        let (subject, details) = (&self.subject, Value::joined(&self.details, Joint::Semicolon));
        match self.change {
            Change::Rewritten => {
                message!("{subject}: same shape, written another way: {details}", subject, details)
            }
            _ => message!("{subject}: {details}", subject, details),
        }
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
        // Patience stays fast on long outlines that share few lines. A deadline would let the
        // machine decide the text, and there is no clock in a browser.
        udiff::unified_diff(Algorithm::Patience, &old, &new, CONTEXT_LINES, None)
    }
}
