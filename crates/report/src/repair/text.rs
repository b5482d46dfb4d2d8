//! A repair for a person: what is done, what could be, and what is left.

use std::io::{self, Write};

use ifclint_check::fix::{Safety, Tally};
use ifclint_check::rules::Severity;
use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, message};

use super::RepairReport;
use crate::check::verdict_lines;
use crate::say_printably;

const NOT_THE_MODEL: Message = message!(
    "This repairs the file, not the model in its own program: the next export will have the same faults."
);

pub(super) fn write(report: &RepairReport, out: &mut dyn Write) -> io::Result<()> {
    let RepairReport { repair, copy } = *report;
    let (after, untried) = (repair.after(), repair.untried());
    let heading = if copy.is_some() { message!("Repaired:") } else { message!("Would repair:") };
    list(out, heading, repair.repaired.iter().map(entry))?;
    list(out, message!("With --unsafe, which guesses, it would try:"), untried.iter().map(entry))?;
    let withheld = repair
        .withheld
        .iter()
        .map(|it| message!("{fix}, since {reason}", fix = entry(&it.tally), reason = &it.reason));
    list(out, message!("Withheld:"), withheld)?;

    let causes = after.causes();
    let errors = causes.iter().filter(|cause| cause.first.severity == Severity::Error);
    let left =
        errors.map(|cause| line(cause.findings.len(), &cause.first.headline, cause.rule_ids()));
    let undecided = after.doubts.iter().filter(|doubt| doubt.fails_run(false));
    let undecided =
        undecided.map(|it| message!("undecided: {doubt}", doubt = it.entry(&after.model)));
    list(
        out,
        message!("Errors that are left (`ifclint check` shows each):"),
        left.chain(undecided),
    )?;

    let name = &*repair.before.name;
    let is_guess = repair.repaired.iter().any(|tally| !tally.offer.is_safe());
    let outcome = match (repair.bytes(), copy) {
        (None, None) => message!("There is nothing to repair."),
        (None, Some(copy)) => message!("Nothing was repaired, so {copy} is a plain copy.", copy),
        (Some(_), None) => message!("Nothing was written. --output FILE writes the repaired copy."),
        (Some(_), Some(copy)) if is_guess => message!(
            "Some repairs are guesses. See what they change with `ifclint diff {name} {copy}`.",
            name,
            copy
        ),
        (Some(_), Some(_)) if repair.safety == Safety::Unsafe => message!("No repair was a guess."),
        (Some(_), Some(_)) => {
            message!("The copy was compared with the original: no shape and no value has changed.")
        }
    };
    writeln!(out, "{}", say_printably(&outcome))?;
    if repair.bytes().is_some() {
        writeln!(out, "{}", say_printably(&NOT_THE_MODEL))?;
    }
    let subject = match (copy, repair.bytes()) {
        (Some(copy), _) => Message::verbatim(copy),
        (None, Some(_)) => message!("The repaired copy"),
        (None, None) => Message::verbatim(name),
    };
    verdict_lines(after).try_for_each(|line| writeln!(out, "{} {line}", say_printably(&subject)))
}

fn entry(tally: &Tally) -> Message {
    let rules = Value::joined(tally.findings.keys().map(|rule| &**rule), Joint::Comma);
    line(tally.count(), &tally.offer.title, rules)
}

fn line(count: usize, what: &Message, rules: impl Into<Value>) -> Message {
    message!("{count} × {what} ({rules})", count, what, rules = rules.into())
}

fn list(
    out: &mut dyn Write,
    heading: Message,
    lines: impl Iterator<Item = Message>,
) -> io::Result<()> {
    let mut lines = lines.peekable();
    if lines.peek().is_none() {
        return Ok(());
    }
    writeln!(out, "{}", say_printably(&heading))?;
    lines.try_for_each(|line| writeln!(out, "  {}", say_printably(&line)))?;
    writeln!(out)
}
