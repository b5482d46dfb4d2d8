//! The differences between two folders. Each pair of files is written down as it is compared, so
//! that only one is in memory at a time.

use std::io::{self, Write};

use ifclint_golden::{Change, Diff};
use ifclint_model::words::{self, printable};
use serde_json::{Value, json};

use super::xlsx::DiffSheets;
use super::{DiffFormat, FORMAT_VERSION};

/// Why a file was not compared.
pub enum Pairless {
    Added,
    Removed,
    /// With the reason.
    Unreadable(String),
}

/// How one file came out, from the best to the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Same,
    Changed,
    Added,
    Removed,
    Unreadable,
}

impl Outcome {
    fn name(self) -> &'static str {
        match self {
            Self::Same => "same",
            Self::Changed => "changed",
            Self::Added => "added",
            Self::Removed => "removed",
            Self::Unreadable => "unreadable",
        }
    }
}

pub struct FolderReport {
    accepted: Vec<Change>,
    outcomes: Vec<Outcome>,
    passes: bool,
    /// Each is there if its format is wanted.
    text: Option<Vec<u8>>,
    json: Option<Vec<Value>>,
    sheets: Option<DiffSheets>,
}

impl FolderReport {
    pub const FORMATS: [DiffFormat; 3] = [DiffFormat::Text, DiffFormat::Json, DiffFormat::Xlsx];

    pub fn new(formats: &[DiffFormat], accepted: &[Change]) -> Self {
        let [text, json, xlsx] = Self::FORMATS.map(|format| formats.contains(&format));
        Self {
            accepted: accepted.into(),
            outcomes: Vec::new(),
            passes: true,
            text: text.then(Vec::new),
            json: json.then(Vec::new),
            sheets: xlsx.then(DiffSheets::default),
        }
    }

    pub fn passes(&self) -> bool {
        self.passes
    }

    /// `file` is its path within the folders.
    pub fn add(&mut self, file: &str, diff: &Diff) -> io::Result<()> {
        let outcome = if diff.is_empty() { Outcome::Same } else { Outcome::Changed };
        self.outcomes.push(outcome);
        self.passes &= diff.passes(&self.accepted);
        let has_news = !diff.is_empty() || !diff.renewals.is_empty() || diff.omissions().is_some();
        if let Some(text) = self.text.as_mut().filter(|_| has_news) {
            writeln!(text, "== {}\n", printable(file))?;
            super::text(text, diff, &self.accepted)?;
            writeln!(text)?;
        }
        if let Some(files) = &mut self.json {
            let diff = serde_json::to_value(super::document(diff, &self.accepted))?;
            files.push(
                json!({ "path": file, "status": outcome.name(), "reason": null, "diff": diff }),
            );
        }
        self.sheets.iter_mut().for_each(|sheets| sheets.add(file, diff, &self.accepted));
        Ok(())
    }

    pub fn add_pairless(&mut self, file: &str, why: Pairless) -> io::Result<()> {
        let (outcome, change, reason) = match why {
            Pairless::Added => (Outcome::Added, Change::Added, "only in the new folder".into()),
            Pairless::Removed => {
                (Outcome::Removed, Change::Removed, "only in the old folder".into())
            }
            Pairless::Unreadable(reason) => (Outcome::Unreadable, Change::Damaged, reason),
        };
        self.outcomes.push(outcome);
        self.passes &= self.accepted.contains(&change);
        if let Some(text) = &mut self.text {
            writeln!(text, "== {}: {}\n", printable(file), printable(&reason))?;
        }
        self.sheets.iter_mut().for_each(|sheets| sheets.note(format!("{file}: {reason}")));
        if let Some(files) = &mut self.json {
            files.push(
                json!({ "path": file, "status": outcome.name(), "reason": reason, "diff": null }),
            );
        }
        Ok(())
    }

    /// `Failed. 12 files: 9 same, 2 changed, 1 removed.`
    pub fn summary(&self) -> String {
        let mut outcomes = self.outcomes.clone();
        outcomes.sort();
        let counts = outcomes
            .chunk_by(PartialEq::eq)
            .map(|all| format!("{} {}", words::thousands(all.len()), all[0].name()));
        let verdict = if self.passes { "Passed" } else { "Failed" };
        format!(
            "{verdict}. {}: {}.",
            words::counted(outcomes.len(), "file"),
            Vec::from_iter(counts).join(", ")
        )
    }

    /// The format must be one of those that it was made for.
    pub fn write(&self, format: DiffFormat, out: &mut dyn Write) -> io::Result<()> {
        match (format, &self.text, &self.json, &self.sheets) {
            (DiffFormat::Text, Some(text), ..) => {
                out.write_all(text).and_then(|()| writeln!(out, "{}", self.summary()))
            }
            (DiffFormat::Json, _, Some(files), _) => {
                let same = self.outcomes.iter().all(|&outcome| outcome == Outcome::Same);
                writeln!(
                    out,
                    "{:#}",
                    json!({ "format_version": FORMAT_VERSION, "same": same, "passed": self.passes, "files": files })
                )
            }
            (DiffFormat::Xlsx, .., Some(sheets)) => sheets.write(out),
            _ => Err(io::Error::other("this format was not prepared")),
        }
    }
}
