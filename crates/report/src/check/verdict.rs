//! The two verdicts, and the outcome for quality, in words, as every format gives them.

use std::sync::Arc;

use ifclint_check::rules::Severity;
use ifclint_check::{Basis, Checked, Finding, Fixed, SpecificationResult, Standing, ViewStatus};
use ifclint_model::Verdict;
use ifclint_model::words::{clip, counted, listed, thousands};

use super::history_notes;

/// `does not conform to IFC4`, to follow the file's name. Nothing where there are no requirements.
pub fn verdict_phrase(checked: &Checked, basis: Basis) -> Option<String> {
    let release = checked.model.release();
    Some(match (basis, checked.standing(basis)) {
        (Basis::Standard | Basis::Quality, _) if checked.is_audit() => return None,
        (_, Standing::Met) if checked.is_audit() => "is a valid IDS".into(),
        (_, Standing::Failed) if checked.is_audit() => "is not a valid IDS".into(),
        (_, _) if checked.is_audit() => "passes the selected rules of IDS".into(),
        (Basis::Standard, standing) => match standing {
            Standing::Met => format!("conforms to {release}"),
            Standing::Failed => format!("does not conform to {release}"),
            Standing::Doubtful => format!("could not be fully checked against {release}"),
            Standing::PartlySelected => format!("passes the selected rules of {release}"),
            Standing::NotSelected => format!("was not checked against {release}"),
            Standing::NotIfc => "cannot be checked as IFC".into(),
        },
        (Basis::Quality, Standing::Met) => "passes the quality checks".into(),
        (Basis::Quality, Standing::Failed) => "does not pass the quality checks".into(),
        (Basis::Quality, Standing::Doubtful) => "could not be fully checked for quality".into(),
        (Basis::Quality, Standing::PartlySelected) => "passes the selected quality checks".into(),
        (_, Standing::Met) => "meets your requirements".into(),
        (_, Standing::Failed) => "does not meet your requirements".into(),
        (_, Standing::Doubtful) => "could not be fully checked against your requirements".into(),
        (_, Standing::PartlySelected) => "passes the selected rules of your requirements".into(),
        (_, Standing::NotSelected | Standing::NotIfc) => return None,
    })
}

/// `does not conform to IFC4: 2 errors, 1 warning`.
pub fn verdict_line(checked: &Checked, basis: Basis) -> Option<String> {
    let phrase = verdict_phrase(checked, basis)?;
    Some(match checked.standing(basis) {
        Standing::NotSelected | Standing::NotIfc => phrase,
        _ => format!("{phrase}: {}", counts(checked, basis).join(", ")),
    })
}

/// The line for the standard, and those for the requirements and for quality if they were checked.
pub fn verdict_lines(checked: &Checked) -> impl Iterator<Item = String> {
    Basis::ALL.into_iter().filter_map(|basis| verdict_line(checked, basis))
}

fn counts(checked: &Checked, basis: Basis) -> Vec<String> {
    let is_counted = |finding: &&Finding| finding.counts_for(basis);
    let findings = || checked.findings.iter().filter(is_counted);
    let known = checked.known.findings.iter().filter(is_counted).count();
    let waived = checked.waived_findings().filter(is_counted).count();
    let new = if known + waived == 0 { "" } else { "new " };
    let [errors, mut warnings] = [Severity::Error, Severity::Warning].map(|severity| {
        let count = findings().filter(|finding| finding.severity == severity).count();
        counted(count, &format!("{new}{severity}"))
    });
    let lowered = findings().filter(|finding| finding.is_lowered).count();
    if lowered > 0 {
        warnings += &format!(" ({} lowered from error)", thousands(lowered));
    }
    let fixed = fixed_count(checked, basis);
    let doubts = || checked.doubts.iter().filter(|doubt| doubt.counts_for(basis));
    let known_doubts = doubts().filter(|doubt| doubt.is_known).count();
    let others = [
        (known, "known finding"),
        (waived, "waived finding"),
        (fixed, "fixed finding"),
        (doubts().count() - known_doubts, "undecided rule"),
        (known_doubts, "known undecided rule"),
    ];
    let others = others.into_iter().filter(|(count, _)| *count > 0);
    let others = others.map(|(count, noun)| counted(count, noun));
    let specifications =
        Vec::from_iter(checked.specifications.iter().filter(|_| basis == Basis::Requirements));
    let specifications = (!specifications.is_empty()).then(|| tally(&specifications));
    let unrun = [
        (checked.own_rules.of_other_schemas.len(), "not"),
        (checked.own_rules.absent_classes.len(), "only partly"),
    ];
    let unrun = unrun.into_iter().filter(|(count, _)| basis == Basis::Requirements && *count > 0);
    let unrun = unrun.map(|(count, extent)| {
        format!("{} {extent} for {}", counted(count, "rule"), checked.model.release())
    });
    specifications.into_iter().chain([errors, warnings]).chain(others).chain(unrun).collect()
}

/// An older baseline does not say which verdict an entry was for, so that counts for the first.
fn fixed_count(checked: &Checked, basis: Basis) -> usize {
    let first = Basis::ALL.into_iter().find(|it| checked.standing(*it) != Standing::NotSelected);
    let counts =
        |it: &&Fixed| it.cause.as_ref().map(|(_, cause)| cause.basis).or(first) == Some(basis);
    checked.known.fixed.iter().filter(counts).map(Fixed::count).fold(0, usize::saturating_add)
}

/// `2 of 5 specifications fail`
pub fn tally(specifications: &[&SpecificationResult]) -> String {
    let count = |verdict| specifications.iter().filter(|it| it.outcome.verdict == verdict).count();
    let (count, verb) = match (count(Verdict::Fail), count(Verdict::Pass)) {
        (0, 1) => (1, "passes"),
        (0, passed) => (passed, "pass"),
        (1, _) => (1, "fails"),
        (failed, _) => (failed, "fail"),
    };
    format!("{} of {} {verb}", thousands(count), counted(specifications.len(), "specification"))
}

/// What a reader should know beside the verdicts.
pub fn notes(checked: &Checked) -> impl Iterator<Item = String> {
    let unrun = &checked.own_rules.of_other_schemas;
    let unrun = (!unrun.is_empty()).then(|| {
        let (rules, release) = (listed(unrun.iter(), "and"), checked.model.release());
        format!("{rules} did not run, since `schemas` leaves out {release}")
    });
    let partial = checked.own_rules.absent_classes.iter().map(|(rule, classes)| {
        let (classes, release) = (listed(classes.iter(), "or"), checked.model.release());
        format!("{rule} found no {classes}, since {release} has no such class")
    });
    [
        checked.schema_note().as_ref().map(crate::say),
        view_note(checked),
        unrun,
        idle_note(checked),
        crate::repair::offers::note(checked).as_ref().map(crate::say),
    ]
    .into_iter()
    .flatten()
    .chain(partial)
    .chain(history_notes(checked).map(|note| crate::say(&note)))
}

/// The user's own rules that applied to nothing. A specification says so itself.
fn idle_note(checked: &Checked) -> Option<String> {
    let is_rule = |id: &&Arc<str>| checked.specifications.iter().all(|it| it.rule != **id);
    let rules = Vec::from_iter(checked.own_rules.idle.iter().filter(is_rule));
    (!rules.is_empty())
        .then(|| format!("{} applied to nothing in this model", listed(rules.iter(), "and")))
}

fn view_note(checked: &Checked) -> Option<String> {
    let views = checked.views.iter().filter(|view| view.status == ViewStatus::NotChecked);
    let names = Vec::from_iter(views.map(|view| clip(&view.name)));
    let (list, release) = (listed(names.iter(), "and"), checked.model.release());
    match names.len() {
        0 => None,
        1 => Some(format!(
            "the view {list} is not checked, since there are no rules for it in {release}"
        )),
        _ => Some(format!(
            "the views {list} are not checked, since there are no rules for them in {release}"
        )),
    }
}
