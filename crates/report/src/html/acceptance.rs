//! The record of acceptance: one page that says which files were held to what, and how they fared.
//!
//! An error is open unless a waiver accepts it, even if a baseline knows it.

use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::Severity;
use ifclint_check::{Basis, Checked, Delivery, Finding, Standing, Status, Waiver};
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::time::Day;
use ifclint_model::words::{self, printable};
use indexmap::IndexMap;
use minijinja::{Value, context};

use super::page;
use crate::check::{
    Briefing, ReportWriter, delivery_verdict, is_of_one_model, lapse, unused_waiver, verdict_phrase,
};
use crate::say_printably;

/// What the files were held to.
pub struct Terms {
    pub documents: Vec<Term>,
    /// The settings that choose rules or change their severity.
    pub selection: Vec<String>,
}

pub struct Term {
    /// What it is to the check, such as `IDS`.
    pub role: &'static str,
    pub name: String,
    pub sha256: String,
}

struct Acceptance {
    terms: Terms,
    names: SharedNames,
    /// Whether the models fit each other, if they were checked together.
    delivery: Option<Value>,
    files: Vec<Value>,
    /// By their lines, which several may share, and their addresses.
    waivers: IndexMap<(usize, *const Waiver), WaiverUse>,
    notes: Vec<String>,
    unreadable: usize,
    /// Those that have an open error.
    failing: usize,
    /// Those on which a rule that can give an error was undecided, or was left out.
    unsure: usize,
    /// Those whose errors are all waived.
    excused: usize,
}

struct WaiverUse {
    waiver: Arc<Waiver>,
    headline: String,
    findings: usize,
    files: Vec<String>,
}

pub fn acceptance(terms: Terms, briefing: Briefing) -> Box<dyn ReportWriter> {
    briefing.tallying_waivers(|Briefing { names, .. }| {
        let (files, waivers, notes, unreadable, failing, unsure, excused) = Default::default();
        Box::new(Acceptance {
            terms,
            names,
            delivery: None,
            files,
            waivers,
            notes,
            unreadable,
            failing,
            unsure,
            excused,
        })
    })
}

/// An error of the standard still counts where the configuration makes it a warning.
fn is_error(finding: &&Finding) -> bool {
    finding.severity == Severity::Error || finding.is_lowered
}

fn verdict(checked: &Checked, basis: Basis) -> Value {
    context! { phrase => verdict_phrase(checked, basis), tone => tone(checked.standing(basis)) }
}

fn tone(standing: Standing) -> &'static str {
    match standing {
        Standing::Met => "good",
        Standing::Failed | Standing::NotIfc => "bad",
        Standing::Doubtful | Standing::PartlySelected | Standing::NotSelected => "warn",
    }
}

fn coordination(delivery: &Delivery) -> Value {
    let count = |is_waived: bool, of_errors: bool| {
        let entries = delivery
            .entries()
            .filter(|(status, _)| matches!(status, Status::Waived(_)) == is_waived);
        entries.filter(|(_, it)| is_error(&it.finding) == of_errors).count()
    };
    let coordination = delivery.coordination;
    let terms = coordination.frame.description().iter().chain(&coordination.terms);
    context! {
        verdict => page::sentence(&delivery_verdict(delivery)),
        tone => tone(delivery.standing()),
        terms => Value::from_iter(terms.map(page::sentence)),
        errors => count(false, true),
        warnings => count(false, false),
        waived => count(true, true) + count(true, false),
        is_excused => count(false, true) == 0 && count(true, true) > 0,
        is_unsure => delivery.standing_without_errors() != Standing::Met,
    }
}

impl Acceptance {
    fn add_waivers(&mut self, name: &str, checked: &Checked) {
        for applied in &checked.waivers {
            self.notes.extend(lapse(applied).map(|it| format!("{name}: {}", say_printably(&it))));
            let Some(first) = applied.accepted().first() else { continue };
            let (_, line) = applied.waiver.place;
            let used =
                self.waivers.entry((line, Arc::as_ptr(&applied.waiver))).or_insert_with(|| {
                    WaiverUse {
                        waiver: applied.waiver.clone(),
                        headline: say_printably(&first.headline),
                        findings: 0,
                        files: Vec::new(),
                    }
                });
            used.findings += applied.accepted().len();
            used.files.push(name.into());
        }
    }
}

impl WaiverUse {
    fn value(&self) -> Value {
        let Waiver { rule, elements, reason, author, until, .. } = &*self.waiver;
        context! {
            rule => printable(rule),
            headline => &self.headline,
            findings => self.findings,
            files => words::listed(self.files.iter(), "and"),
            elements => printable(&elements.join(", ")),
            reason => printable(reason),
            author => printable(author),
            until => until.as_ref().map(ToString::to_string),
        }
    }
}

impl ReportWriter for Acceptance {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let name = printable(self.names.get(&checked.name)).into_owned();
        let open =
            || checked.findings.iter().chain(&checked.known.findings).filter(is_of_one_model);
        let accepted = || checked.waived_findings().filter(is_of_one_model);
        let (errors, waived) = (open().filter(is_error).count(), accepted().count());
        let is_unsure = checked.export_failure().is_some()
            || checked.receipt.as_ref().is_none_or(|it| it.leaves_out_rules)
            || checked.all_findings().any(|it| it.is_loss || it.is_of_unclear_specification())
            || checked.doubts.iter().any(|doubt| doubt.severity == Severity::Error);
        self.failing += usize::from(errors > 0);
        self.unsure += usize::from(is_unsure);
        self.excused += usize::from(errors == 0 && accepted().any(|it| is_error(&it)));
        self.add_waivers(&name, checked);
        self.files.push(context! {
            name,
            sha256 => checked.receipt.as_ref().map(|it| &it.sha256),
            verdicts => Basis::VERDICTS.map(|basis| verdict(checked, basis)).to_vec(),
            errors,
            warnings => open().count() - errors,
            waived,
            undecided => checked.doubts.len(),
        });
        Ok(())
    }

    fn delivery(&mut self, out: &mut dyn Write, delivery: &Delivery) -> io::Result<()> {
        self.delivery = Some(coordination(delivery));
        delivery.own_models().try_for_each(|checked| self.file(out, checked))
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        let file = file.renamed(self.names.get(&file.name));
        self.unreadable += 1;
        self.files.push(
            context! { name => printable(&file.name), failure => printable(&file.to_string()) },
        );
        Ok(())
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.notes.extend(waivers.iter().map(|it| say_printably(&unused_waiver(it))));
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let documents = self.terms.documents.iter().map(|Term { role, name, sha256 }| {
            context! { role => *role, name => printable(name), sha256 }
        });
        self.waivers.sort_by_key(|(line, _), _| *line);
        let values = context! {
            title => "Record of acceptance",
            today => Day::today().to_string(),
            delivery => self.delivery.clone(),
            files => self.files.clone(),
            documents => Value::from_iter(documents),
            selection => printable(&self.terms.selection.join("; ")),
            waivers => Value::from_iter(self.waivers.values().map(WaiverUse::value)),
            notes => &self.notes,
            unreadable => self.unreadable,
            failing => self.failing,
            unsure => self.unsure,
            excused => self.excused,
        };
        page::write(out, "acceptance.html", "", values)
    }
}
