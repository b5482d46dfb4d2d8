//! Differences as a workbook: a summary of causes, and a row for each difference.

use std::io::{self, Write};

use ifclint_golden::{Change, Diff, Difference, GoldenEntry};
use ifclint_model::Message;
use ifclint_model::message::{Joint, Value};

use super::summary;
use crate::say;
use crate::workbook::{Columns, SheetCell, Sheets, text};

const CAUSE_COLUMNS: Columns<5> =
    [("File", 24), ("Change", 20), ("What has changed", 110), ("Elements", 11), ("Accepted", 11)];
const ELEMENT_COLUMNS: Columns<9> = [
    ("Change", 20),
    ("Class", 26),
    ("Name", 36),
    ("Old GlobalId", 26),
    ("New GlobalId", 26),
    ("What has changed", 80),
    ("Common change", 50),
    ("Accepted", 11),
    ("File", 24),
];

pub(super) struct DiffSheets(Sheets<{ CAUSE_COLUMNS.len() }, { ELEMENT_COLUMNS.len() }>);

impl Default for DiffSheets {
    fn default() -> Self {
        Self(Sheets::new(CAUSE_COLUMNS, ELEMENT_COLUMNS))
    }
}

impl DiffSheets {
    /// The summary has each cause once, and each difference that none explains.
    pub fn add(&mut self, file: &str, diff: &Diff, accepted: &[Change]) {
        let is_accepted = |change| text(if accepted.contains(&change) { "yes" } else { "no" });
        self.note(format!("{file}: {}", summary(diff, accepted)));
        self.0.notes.extend(diff.note_on_renewals().map(|note| format!("{file}: {}", say(&note))));

        let mut counts = vec![0; diff.causes.len()];
        diff.differences.iter().filter_map(|it| it.cause).for_each(|cause| counts[cause] += 1);
        let shared = diff
            .causes
            .iter()
            .zip(counts)
            .map(|(it, count)| (it.change, it.message.clone(), count));
        let single = diff.unexplained().map(|it| (it.change, it.message(), 1));
        self.0.add_causes(shared.chain(single).map(|(change, message, count)| {
            [
                text(file),
                text(change.name()),
                text(say(&message)),
                SheetCell::Count(count),
                is_accepted(change),
            ]
        }));

        self.0.add_elements(diff.differences.iter().map(|difference| {
            let &Difference { change, old, new, cause, .. } = difference;
            let [class, name] =
                [GoldenEntry::entity, GoldenEntry::name].map(|part| new.or(old).map_or("", part));
            let [old, new] =
                [old, new].map(|side| side.and_then(GoldenEntry::global_id).unwrap_or_default());
            let details = Message::from(Value::joined(&difference.details, Joint::Semicolon));
            let details = if class.is_empty() { difference.message() } else { details };
            let cause = cause.map(|cause| say(&diff.causes[cause].message)).unwrap_or_default();
            [
                text(change.name()),
                text(class),
                text(name),
                text(old),
                text(new),
                text(say(&details)),
                text(cause),
                is_accepted(change),
                text(file),
            ]
        }));
    }

    pub fn note(&mut self, note: String) {
        self.0.notes.push(note);
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        self.0.write(out)
    }
}
