//! A scorecard as text, Markdown and JSON, and the words that its page shares with them.

use std::io::{self, Write};

use ifclint_check::rules::Severity;
use ifclint_check::scorecard::{
    Attachment, ExporterCard, ExporterFault, FunctionalPart, PartOutcome, Scorecard, Verdicts,
};
use ifclint_model::words::{self, counted, thousands};
use serde::Serialize;

use super::prose::{Markup, Prose};
use crate::say;

const FORMAT_VERSION: u32 = 1;
const TOOL: &str = concat!("ifclint ", env!("CARGO_PKG_VERSION"));
/// Text and Markdown list this many faults of an exporter, and count the rest.
const MAX_FAULTS: usize = 10;

pub(super) const PARTS_NOTE: &str = "A part of IFC is judged by buildingSMART's rules for that part \
    alone, so it can pass in a file that breaks the schema.";

pub fn prose(out: &mut dyn Write, markup: Markup, scorecard: &Scorecard) -> io::Result<()> {
    let mut page = Prose::titled(out, markup, "Exporter scorecard")?;
    page.paragraph(&format!("{}.", standing(scorecard.verdicts(), scorecard.unreadable.len())))?;
    let rows = scorecard.exporters.iter().map(|card| {
        let Verdicts { files, conform, .. } = card.verdicts;
        let [errors, warnings] = fault_counts(card).map(thousands);
        let conform = format!("{} of {}", thousands(conform), thousands(files));
        [say(&card.exporter.title()), say(&card.exporter.schema()), conform, errors, warnings]
    });
    if !scorecard.exporters.is_empty() {
        page.table(["Exporter", "Schema", "Conform", "Errors", "Warnings"], rows)?;
        page.paragraph(&format!(
            "Errors and warnings are kinds of fault that only the exporter can fix. {PARTS_NOTE} \
             {} Judged by {TOOL}.",
            Scorecard::DISCLAIMER
        ))?;
    }
    if !scorecard.unreadable.is_empty() {
        page.heading(2, "Files that could not be read")?;
    }
    page.bullets(
        scorecard.unreadable.iter().map(|file| format!("{}: {}", file.path, say(&file.reason))),
    )?;
    scorecard.exporters.iter().try_for_each(|card| section(&mut page, card))
}

fn section(page: &mut Prose, card: &ExporterCard) -> io::Result<()> {
    page.heading(
        2,
        &format!("{} ({})", say(&card.exporter.title()), say(&card.exporter.schema())),
    )?;
    page.paragraph(&format!("{}. From {}.", standing(card.verdicts, 0), file_names(card)))?;
    page.heading(3, "Faults that only the exporter can fix")?;
    if card.faults.is_empty() {
        page.paragraph("None was found.")?;
    }
    for (fault, number) in card.faults.iter().take(MAX_FAULTS).zip(1..) {
        let ExporterFault { rule, severity, title, example, .. } = fault;
        page.heading(4, &format!("{number}. {} ({rule})", say(title)))?;
        page.bullets([
            format!(
                "{} in {}",
                counted(fault.findings, &severity.to_string()),
                files_affected(fault, card)
            ),
            format!("{}: {}", place(fault), say(&example.message)),
        ])?;
        if let Some(extract) = &fault.extract {
            page.link_bullet("Extract", &extract.path)?;
            revealed_note(extract).iter().try_for_each(|note| page.paragraph(note))?;
        }
    }
    if let rest @ 1.. = card.faults.len().saturating_sub(MAX_FAULTS) {
        page.paragraph(&format!("HTML and JSON list {}.", counted(rest, "more fault")))?;
    }
    modelling_note(card).iter().try_for_each(|note| page.paragraph(note))?;
    page.heading(3, "Parts of IFC")?;
    let judged = judged_parts(card);
    if !judged.is_empty() {
        let row = |part: &&FunctionalPart| {
            [part.title.clone(), thousands(part.files), result(part), culprits(part)]
        };
        page.table(["Part", "Files", "Result", "Rules"], judged.iter().map(row))?;
    }
    page.bullets(other_parts(card).map(|(heading, parts)| format!("{heading}: {parts}")))
}

/// `3 files: 1 conforms, 2 do not conform`, or `3 files, which conform`.
pub(super) fn standing(verdicts: Verdicts, unreadable: usize) -> String {
    let groups = [
        (verdicts.conform, "conforms", "conform"),
        (verdicts.do_not_conform, "does not conform", "do not conform"),
        (verdicts.undecided, "is undecided", "are undecided"),
        (unreadable, "could not be read", "could not be read"),
    ];
    let files = verdicts.files + unreadable;
    let groups = groups.into_iter().filter(|(count, ..)| *count > 0).map(|(count, one, many)| {
        let subject = if count == files { "which".into() } else { thousands(count) };
        format!("{subject} {}", if count == 1 { one } else { many })
    });
    match &Vec::from_iter(groups)[..] {
        [only] => format!("{}, {only}", counted(files, "file")),
        several => format!("{}: {}", counted(files, "file"), several.join(", ")),
    }
}

/// How many of the faults are errors, and how many are warnings.
pub(super) fn fault_counts(card: &ExporterCard) -> [usize; 2] {
    [Severity::Error, Severity::Warning]
        .map(|severity| card.faults.iter().filter(|fault| fault.severity == severity).count())
}

pub(super) fn file_names(card: &ExporterCard) -> String {
    let rest = card.verdicts.files - card.first_files.len();
    let rest = (rest > 0).then(|| format!("{} more", thousands(rest)));
    words::listed(Vec::from_iter(card.first_files.iter().chain(&rest)).into_iter(), "and")
}

/// `2 of 3 files`
pub(super) fn files_affected(fault: &ExporterFault, card: &ExporterCard) -> String {
    format!("{} of {}", thousands(fault.files), counted(card.verdicts.files, "file"))
}

/// `house.ifc:57`
pub(super) fn place(fault: &ExporterFault) -> String {
    let line = fault.example.line.map(|line| format!(":{line}"));
    format!("{}{}", fault.example.file, line.unwrap_or_default())
}

pub(super) fn revealed_note(extract: &Attachment) -> Option<String> {
    (!extract.revealed.is_empty())
        .then(|| format!("The extract keeps from its original: {}.", extract.revealed.join(", ")))
}

pub(super) fn modelling_note(card: &ExporterCard) -> Option<String> {
    let errors = counted(card.modelling_errors.values().sum(), "error");
    let rules = words::listed(card.modelling_errors.keys(), "and");
    (!card.modelling_errors.is_empty())
        .then(|| format!("Not listed: {errors} that a modeller can fix, under {rules}."))
}

/// Those that a rule has judged in some file, the worst first.
pub(super) fn judged_parts(card: &ExporterCard) -> Vec<&FunctionalPart> {
    let is_judged = |part: &&FunctionalPart| part.outcome() > Some(PartOutcome::Unjudged);
    let mut parts = Vec::from_iter(card.parts.iter().filter(is_judged));
    parts.sort_by_key(|part| std::cmp::Reverse(part.outcome()));
    parts
}

/// The rest of the parts, as lists under their headings.
pub(super) fn other_parts(card: &ExporterCard) -> impl Iterator<Item = (&'static str, String)> {
    let headings =
        [("Used, with no rule to judge by", Some(PartOutcome::Unjudged)), ("Not used", None)];
    headings.into_iter().filter_map(|(heading, outcome)| {
        let parts = card.parts.iter().filter(|part| part.outcome() == outcome);
        let titles = parts.map(|part| match (part.files, card.verdicts.files) {
            (0, _) | (_, 1) => part.title.clone(),
            (files, _) => format!("{} ({})", part.title, thousands(files)),
        });
        Some((heading, Vec::from_iter(titles).join(", "))).filter(|(_, list)| !list.is_empty())
    })
}

/// `passed`, or `1 failed, 2 passed` where the files differ.
pub(super) fn result(part: &FunctionalPart) -> String {
    let outcomes = part.outcomes.iter().rev().map(|(&outcome, &files)| {
        let words = match outcome {
            PartOutcome::Unjudged => "not judged",
            PartOutcome::Passed => "passed",
            PartOutcome::Warned => "passed with warnings",
            PartOutcome::Undecided => "undecided",
            PartOutcome::Failed => "failed",
        };
        if files == part.files { words.into() } else { format!("{} {words}", thousands(files)) }
    });
    Vec::from_iter(outcomes).join(", ")
}

/// The rules that did not pass, the worst first.
pub(super) fn culprits(part: &FunctionalPart) -> String {
    let mut rules = Vec::from_iter(&part.rules);
    rules.sort_by_key(|&(_, outcome)| std::cmp::Reverse(outcome));
    Vec::from_iter(rules.into_iter().map(|(rule, _)| rule.as_str())).join(", ")
}

pub fn json(out: &mut dyn Write, scorecard: &Scorecard) -> io::Result<()> {
    #[derive(Serialize)]
    struct ScorecardJson<'s> {
        format_version: u32,
        tool: &'static str,
        passed: bool,
        disclaimer: &'static str,
        #[serde(flatten)]
        scorecard: &'s Scorecard,
    }
    let (passed, disclaimer) = (scorecard.passed(), Scorecard::DISCLAIMER);
    let report =
        ScorecardJson { format_version: FORMAT_VERSION, tool: TOOL, passed, disclaimer, scorecard };
    serde_json::to_writer_pretty(&mut *out, &report)?;
    writeln!(out)
}
