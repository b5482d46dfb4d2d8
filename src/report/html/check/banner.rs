//! One of the two verdicts at the top of the page, over all files.

use minijinja::{Value, context};

use crate::check::{Basis, Checked, Standing};
use crate::report::check::verdict_phrase;
use crate::rules::{Mender, Severity};
use crate::words::{counted, thousands};

#[derive(Clone, Copy, Default)]
pub(super) struct Counts {
    errors: usize,
    warnings: usize,
    /// Findings that a baseline excuses.
    pub known: usize,
}

impl Counts {
    pub fn add(&mut self, severity: Severity) {
        *(if severity == Severity::Error { &mut self.errors } else { &mut self.warnings }) += 1;
    }

    pub fn value(self) -> Value {
        context! { errors => self.errors, warnings => self.warnings, known => self.known }
    }
}

pub(super) struct Banner {
    basis: Basis,
    /// Each file's standing, and the words for it.
    files: Vec<(Standing, Option<String>)>,
    for_modeller: Counts,
    for_exporter: Counts,
    known: usize,
    undecided: usize,
}

/// The style sheet's class.
pub(super) fn tone(standing: Standing) -> &'static str {
    match standing {
        Standing::Met | Standing::PartlySelected => "good",
        Standing::Doubtful | Standing::NotSelected => "warn",
        Standing::Failed | Standing::NotIfc => "bad",
    }
}

impl Banner {
    pub fn new(basis: Basis) -> Self {
        let (files, for_modeller, for_exporter) = Default::default();
        Self { basis, files, for_modeller, for_exporter, known: 0, undecided: 0 }
    }

    pub fn add(&mut self, checked: &Checked) {
        let basis = self.basis;
        for finding in checked.findings.iter().filter(|finding| finding.basis == basis) {
            match finding.mended_by {
                Mender::Modeller => self.for_modeller.add(finding.severity),
                Mender::Exporter => self.for_exporter.add(finding.severity),
            }
        }
        self.known += checked.known.iter().filter(|finding| finding.basis == basis).count();
        self.undecided += checked.doubts.iter().filter(|doubt| doubt.basis == basis).count();
        self.files.push((checked.standing(basis), verdict_phrase(checked, basis)));
    }

    pub fn add_unreadable(&mut self) {
        let phrase = (self.basis == Basis::Standard).then(|| "cannot be read".into());
        self.files.push((Standing::NotIfc, phrase));
    }

    /// Nothing if no file has this verdict.
    pub fn value(&self) -> Option<Value> {
        self.files.iter().find(|(_, phrase)| phrase.is_some())?;
        let (standing, headline) = match &*self.files {
            [(standing, phrase)] => (*standing, phrase.clone()?),
            _ => self.worst_of_several()?,
        };
        Some(context! {
            headline,
            tone => tone(standing),
            is_met => standing == Standing::Met,
            modeller => self.for_modeller.value(),
            exporter => self.for_exporter.value(),
            known => self.known,
            undecided => self.undecided,
        })
    }

    fn worst_of_several(&self) -> Option<(Standing, String)> {
        use Standing::*;
        let count = |wanted| self.files.iter().filter(|(standing, _)| *standing == wanted).count();
        let mut worst_first =
            [Failed, NotIfc, Doubtful, NotSelected, PartlySelected, Met].into_iter();
        let worst = worst_first.find(|&standing| count(standing) > 0)?;
        let (keep_to, subject) = match self.basis {
            Basis::Standard => ("conform to", "the standard"),
            Basis::Requirements => ("meet", "your requirements"),
        };
        let files = counted(self.files.len(), "file");
        let some = format!("{} of {files}", thousands(count(worst)));
        let headline = match worst {
            Failed if count(worst) == 1 => format!("{some} does not {keep_to} {subject}"),
            Failed => format!("{some} do not {keep_to} {subject}"),
            NotIfc => format!("{some} could not be checked against {subject}"),
            Doubtful => format!("{some} could not be fully checked against {subject}"),
            NotSelected => format!("{some} not checked against {subject}"),
            PartlySelected => format!("all {files} pass the selected rules of {subject}"),
            Met => format!("all {files} {keep_to} {subject}"),
        };
        Some((worst, headline))
    }
}
