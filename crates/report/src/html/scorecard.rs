//! The page of `ifclint scorecard`, which is made to be sent and printed.

use std::io::{self, Write};

use ifclint_check::scorecard::{
    ExporterCard, ExporterFault, FunctionalPart, PartOutcome, Scorecard, Verdicts,
};
use ifclint_model::words::printable;
use minijinja::{Value, context};

use super::page::{self, Room};
use crate::{say, say_printably, scorecard as wording};

pub fn scorecard(out: &mut dyn Write, scorecard: &Scorecard) -> io::Result<()> {
    let mut room = Room::default();
    let verdicts = scorecard.verdicts();
    let cards = scorecard.exporters.iter().map(|it| card(it, &mut room));
    let unreadable = scorecard.unreadable.iter().map(|file| {
        context! { path => printable(&file.path), reason => say_printably(&file.reason) }
    });
    let title = match &scorecard.exporters[..] {
        [only] => say_printably(&only.exporter.title()),
        _ => "Exporter scorecard".into(),
    };
    let values = context! {
        title,
        tone => if scorecard.unreadable.is_empty() { tone(verdicts) } else { "bad" },
        standing => wording::standing(verdicts, scorecard.unreadable.len()),
        cards => Value::from_iter(cards),
        unreadable => Value::from_iter(unreadable),
        parts_note => wording::PARTS_NOTE,
        disclaimer => Scorecard::DISCLAIMER,
    };
    page::write(out, "scorecard.html", page::CARDS_SCRIPT, values)
}

fn tone(verdicts: Verdicts) -> &'static str {
    match verdicts.do_not_conform {
        _ if verdicts.all_conform() => "good",
        0 => "warn",
        _ => "bad",
    }
}

fn card(card: &ExporterCard, room: &mut Room) -> Value {
    let [errors, warnings] = wording::fault_counts(card);
    let faults = card.faults.iter().map_while(|found| room.take_card().then(|| fault(found, card)));
    let other_parts = wording::other_parts(card).map(|(heading, list)| context! { heading, list });
    context! {
        title => say_printably(&card.exporter.title()),
        schema => say_printably(&card.exporter.schema()),
        tone => tone(card.verdicts),
        files => card.verdicts.files,
        conform => card.verdicts.conform,
        standing => wording::standing(card.verdicts, 0),
        file_names => printable(&wording::file_names(card)),
        errors,
        warnings,
        faults => Value::from_iter(faults),
        modelling_note => wording::modelling_note(card),
        parts => Value::from_iter(wording::judged_parts(card).into_iter().map(part)),
        other_parts => Value::from_iter(other_parts),
    }
}

fn fault(fault: &ExporterFault, card: &ExporterCard) -> Value {
    context! {
        rule => &fault.rule,
        severity => fault.severity.to_string(),
        title => say_printably(&fault.title),
        findings => fault.findings,
        reach => wording::files_affected(fault, card),
        place => printable(&wording::place(fault)),
        message => say_printably(&fault.example.message),
        help => page::one_paragraph(&say(&fault.example.help)),
        extract => fault.extract.as_ref().map(|extract| context! {
            path => printable(&extract.path),
            address => crate::ci::sarif::uri(&extract.path),
            note => wording::revealed_note(extract).map(|note| printable(&note).into_owned()),
        }),
    }
}

fn part(part: &FunctionalPart) -> Value {
    let tone = match part.outcome() {
        Some(PartOutcome::Passed) => "good",
        Some(PartOutcome::Warned | PartOutcome::Undecided) => "warn",
        Some(PartOutcome::Failed) => "bad",
        Some(PartOutcome::Unjudged) | None => "idle",
    };
    let (result, rules) = (wording::result(part), wording::culprits(part));
    context! { title => &part.title, files => part.files, tone, result, rules }
}
