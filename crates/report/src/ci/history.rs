//! What is known, waived or fixed, as one note for each cause.
//!
//! They are notes and not results, since GitHub opens an alert for every result, whatever its state.

use ifclint_check::{Cause, Checked, Status};
use ifclint_model::{Message, message};

use super::check::annotation;
use super::{Annotation, AnnotationLevel};
use crate::check::{fixed_title, history_notes, waiver_terms};
use crate::say;

pub(super) const FIXED: &str = "fixed";
/// Stands for a rule in the notes on the baseline and the waivers themselves.
pub(super) const HISTORY: &str = "history";

/// Each with its rule.
pub(super) fn notes<'c>(
    checked: &'c Checked,
    unused_waivers: &[Message],
) -> Vec<(&'c str, Annotation)> {
    let note = |rule: &'c str, status, message: &Message| {
        let level = AnnotationLevel::Note;
        (rule, Annotation { level, status, ..annotation(checked, rule, say(message)) })
    };
    let mut notes = Vec::new();
    for (status, findings) in checked.by_status().filter(|(it, _)| !matches!(it, Status::New)) {
        for Cause { first, findings, .. } in Cause::by_rule(findings) {
            let what = message!(
                "{count} × {headline}",
                count = findings.len(),
                headline = &first.headline
            );
            let message = match status {
                Status::Waived(waiver) => {
                    message!("waived: {what}; {terms}", what, terms = waiver_terms(waiver))
                }
                _ => message!("known: {what}", what),
            };
            notes.push(note(&first.rule, Some(status.name()), &message));
        }
    }
    for fixed in &checked.known.fixed {
        notes.push(note(
            &fixed.rule,
            Some(FIXED),
            &message!("fixed: {what}", what = fixed_title(fixed)),
        ));
    }
    let general = history_notes(checked).chain(unused_waivers.iter().cloned());
    notes.extend(general.map(|message| note(HISTORY, None, &message)));
    notes
}
