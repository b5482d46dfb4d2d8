//! A verdict at the top of the page, over all files.

use std::collections::HashSet;
use std::sync::Arc;

use ifclint_check::rules::{Mender, Severity};
use ifclint_check::{Basis, Cause, Checked, Standing, Variant};
use ifclint_model::words::{counted, thousands};
use minijinja::{Value, context};

use crate::check::verdict_phrase;

#[derive(Clone, Copy, Default)]
pub(super) struct Counts {
    errors: usize,
    warnings: usize,
    /// Findings that a baseline excuses.
    pub known: usize,
    pub waived: usize,
    /// Rules, once for each file.
    pub undecided: usize,
}

impl Counts {
    pub fn add(&mut self, severity: Severity) {
        *(if severity == Severity::Error { &mut self.errors } else { &mut self.warnings }) += 1;
    }

    pub fn value(self) -> Value {
        context! { errors => self.errors, warnings => self.warnings, known => self.known, waived => self.waived, undecided => self.undecided }
    }
}

pub(super) struct Banner {
    basis: Basis,
    /// Each file's standing, and the words for it.
    files: Vec<(Standing, Option<String>)>,
    /// The mender, rule, variant and severity of each. A cause that several files have counts once.
    causes: HashSet<(Mender, Arc<str>, Variant, Severity)>,
    /// How many elements have a fault that the modeller can fix.
    elements: usize,
    may_affect_more: bool,
    known: usize,
    waived: usize,
    undecided: usize,
    /// Rules whose `schemas` leave out the model's.
    unrun: usize,
}

/// The style sheet's class.
pub(super) fn tone(basis: Basis, standing: Standing) -> &'static str {
    match standing {
        Standing::Failed if basis == Basis::Quality => "warn",
        Standing::Met | Standing::PartlySelected => "good",
        Standing::Doubtful | Standing::NotSelected => "warn",
        Standing::Failed | Standing::NotIfc => "bad",
    }
}

impl Banner {
    pub fn new(basis: Basis) -> Self {
        let (files, causes, elements, may_affect_more, known, waived, undecided, unrun) =
            Default::default();
        Self { basis, files, causes, elements, may_affect_more, known, waived, undecided, unrun }
    }

    pub fn add(&mut self, checked: &Checked, causes: &[&Cause]) {
        let basis = self.basis;
        let causes = causes.iter().copied().filter(|cause| cause.first.basis == basis);
        self.causes.extend(causes.clone().map(|&Cause { first, .. }| {
            (first.mended_by, first.rule.clone(), first.variant.clone(), first.severity)
        }));
        let users =
            checked.elements_of(causes.filter(|cause| cause.first.mended_by == Mender::Modeller));
        self.elements += users.elements.len();
        self.may_affect_more |= !users.is_complete;
        self.known +=
            checked.known.findings.iter().filter(|finding| finding.basis == basis).count();
        self.waived += checked.waived_findings().filter(|finding| finding.basis == basis).count();
        self.undecided += checked.doubts.iter().filter(|doubt| doubt.counts_for(basis)).count();
        if basis == Basis::Requirements {
            self.unrun += checked.own_rules.of_other_schemas.len();
        }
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
            tone => tone(self.basis, standing),
            is_met => standing == Standing::Met,
            modeller => self.causes_for(Mender::Modeller),
            exporter => self.causes_for(Mender::Exporter),
            author => self.causes_for(Mender::Author),
            elements => self.elements,
            may_affect_more => self.may_affect_more,
            known => self.known,
            waived => self.waived,
            undecided => self.undecided,
            unrun => self.unrun,
        })
    }

    fn worst_of_several(&self) -> Option<(Standing, String)> {
        use Basis::{Quality, Standard};
        use Standing::*;
        let count = |wanted| self.files.iter().filter(|(standing, _)| *standing == wanted).count();
        let mut worst_first =
            [Failed, NotIfc, Doubtful, NotSelected, PartlySelected, Met].into_iter();
        let worst = worst_first.find(|&standing| count(standing) > 0)?;
        let (some, files) = (thousands(count(worst)), counted(self.files.len(), "file"));
        let is_one = count(worst) == 1;
        let headline = match (self.basis, worst) {
            (Standard, Failed) if is_one => {
                format!("1 of {files} does not conform to the standard")
            }
            (Standard, Failed) => format!("{some} of {files} do not conform to the standard"),
            (Standard, NotIfc) => {
                format!("{some} of {files} could not be checked against the standard")
            }
            (Standard, Doubtful) => {
                format!("{some} of {files} could not be fully checked against the standard")
            }
            (Standard, NotSelected) => {
                format!("{some} of {files} not checked against the standard")
            }
            (Standard, PartlySelected) => {
                format!("all {files} pass the selected rules of the standard")
            }
            (Standard, Met) => format!("all {files} conform to the standard"),
            (Quality, Failed) if is_one => format!("1 of {files} does not pass the quality checks"),
            (Quality, Failed) => format!("{some} of {files} do not pass the quality checks"),
            (Quality, NotIfc | Doubtful | NotSelected) => {
                format!("{some} of {files} could not be fully checked for quality")
            }
            (Quality, PartlySelected) => format!("all {files} pass the selected quality checks"),
            (Quality, Met) => format!("all {files} pass the quality checks"),
            (_, Failed) if is_one => format!("1 of {files} does not meet your requirements"),
            (_, Failed) => format!("{some} of {files} do not meet your requirements"),
            (_, NotIfc) => {
                format!("{some} of {files} could not be checked against your requirements")
            }
            (_, Doubtful) => {
                format!("{some} of {files} could not be fully checked against your requirements")
            }
            (_, NotSelected) => format!("{some} of {files} not checked against your requirements"),
            (_, PartlySelected) => {
                format!("all {files} pass the selected rules of your requirements")
            }
            (_, Met) => format!("all {files} meet your requirements"),
        };
        Some((worst, headline))
    }

    fn causes_for(&self, mender: Mender) -> usize {
        self.causes.iter().filter(|(mended_by, ..)| *mended_by == mender).count()
    }
}
