//! The words for what is known, waived or fixed, as every format gives them.

use ifclint_check::{
    AppliedWaiver, Basis, Checked, Effect, Fixed, FixedElement, Predecessor, Waiver,
};
use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, input, message};
use indexmap::IndexSet;

/// `by A. Client, until 2027-03-31: the slab is cast already`
pub fn waiver_terms(waiver: &Waiver) -> Message {
    let (author, reason) = (&*waiver.author, &*waiver.reason);
    match waiver.until.as_ref().map(ToString::to_string) {
        Some(day) => message!("by {author}, until {day}: {reason}", author, day, reason),
        None => message!("by {author}: {reason}", author, reason),
    }
}

/// `the waiver of SPS007 at waivers.yaml:12`
fn waiver_name(Waiver { rule, place: (file, line), .. }: &Waiver) -> Message {
    message!("the waiver of {rule} at {place}", rule, place = format!("{file}:{line}"))
}

pub fn unused_waiver(waiver: &Waiver) -> Message {
    message!("{waiver} is unused: it accepts no finding of this run", waiver = waiver_name(waiver))
}

/// Why a waiver does not accept the findings that it is about, if it does not.
pub fn lapse(AppliedWaiver { waiver, effect }: &AppliedWaiver) -> Option<Message> {
    let day = waiver.until.as_ref().map(ToString::to_string).unwrap_or_default();
    let waiver = waiver_name(waiver);
    match effect {
        Effect::Accepts(_) => None,
        Effect::Expired(count) => Some(message!(
            "{waiver} has expired: its last day was {day}, so {count:# finding counts|# findings count} as new",
            waiver,
            day,
            count = *count
        )),
        Effect::Ambiguous(causes) => {
            let choice = |(id, headline): &(String, Message)| {
                message!("`cause: {id}` for \"{headline}\"", id, headline)
            };
            Some(message!(
                "{waiver} accepts nothing, since it fits several causes; add {choices}",
                waiver,
                choices = Value::joined(causes.iter().map(choice), Joint::Or)
            ))
        }
    }
}

/// What a reader should know of the baseline and the waivers.
pub fn history_notes(checked: &Checked) -> impl Iterator<Item = Message> {
    let lineage = checked.known.predecessor.as_ref().and_then(|predecessor| match predecessor {
        Predecessor::Namesake => None,
        Predecessor::Renamed(name) => {
            Some(message!("the baseline knows this model as {name}", name = input::shareable(name)))
        }
        Predecessor::OtherModel => Some(message!(
            "the baseline has another model under this name, so all findings count as new"
        )),
        Predecessor::Unlisted => (!checked.findings.is_empty()).then_some(message!(
            "the baseline does not know this model, so all findings count as new"
        )),
    });
    let vague = (checked.known.vague > 0).then(|| {
        message!(
            "an older baseline knows {count:# finding|# findings} by rule and place alone, and would excuse another fault there; write it again",
            count = checked.known.vague
        )
    });
    let has_findings = |basis: &&Basis| checked.findings.iter().any(|it| it.basis == **basis);
    let unchecked = checked.known.unchecked.iter().filter(has_findings).map(|basis| match basis {
        Basis::Standard => message!("the baseline was made without the standard's rules, so all that they find counts as new"),
        Basis::Requirements => message!("the baseline was made without your requirements, so all that they find counts as new"),
        Basis::Coordination => message!("the baseline was made without --together, so all that it finds counts as new"),
        Basis::Quality => message!("the baseline was made without the quality checks, so all that they find counts as new"),
    });
    lineage
        .into_iter()
        .chain(vague)
        .chain(unchecked)
        .chain(checked.waivers.iter().filter_map(lapse))
}

/// `3 × SPS007: Elements are in no storey`
pub fn fixed_title(fixed: &Fixed) -> Message {
    let (count, rule, headline) = (fixed.count(), &fixed.rule, fixed.headline());
    message!("{count} × {rule}: {headline}", count, rule, headline)
}

/// Each once.
pub fn fixed_elements(fixed: &Fixed) -> IndexSet<&FixedElement> {
    fixed.findings.iter().flat_map(|finding| &finding.elements).collect()
}

/// `IfcWall "W-1" (2O2Fr$t4X7Zf8NOew3FLOH), no longer in the model`
pub fn fixed_element(FixedElement { entity, name, global_id, is_gone }: &FixedElement) -> Message {
    let (entity, id) = (Value::clipped(entity), Value::clipped(global_id));
    let element = match name.is_empty() {
        true => message!("{entity} ({id})", entity, id),
        false => message!("{entity} {name} ({id})", entity, name = Value::quoted(name), id),
    };
    if *is_gone { message!("{element}, no longer in the model", element) } else { element }
}
