//! Tells the reader of a check what `ifclint fix` can do.

use ifclint_check::fix::Offer;
use ifclint_check::{Cause, Checked};
use ifclint_model::{Message, message};

/// The safest that any of its findings has, and how many have one that is as safe.
fn offer_of<'c>(cause: &Cause<'c>) -> Option<(&'c Offer, usize)> {
    let offers = || cause.findings.iter().filter_map(|finding| finding.offer.as_ref());
    let safest = offers().min_by_key(|offer| offer.safety)?;
    Some((safest, offers().filter(|offer| offer.safety == safest.safety).count()))
}

fn command(offer: &Offer) -> &'static str {
    if offer.is_safe() { "ifclint fix" } else { "ifclint fix --unsafe" }
}

/// To follow a cause's headline.
pub fn mark(cause: &Cause) -> Option<Message> {
    let (offer, count) = offer_of(cause)?;
    Some(match (offer.is_safe(), count == cause.findings.len()) {
        (true, true) => message!("fixable"),
        (false, true) => message!("fixable by a guess"),
        (true, false) => message!("{count} fixable", count),
        (false, false) => message!("{count} fixable by a guess", count),
    })
}

/// `Derive new GlobalIds (ifclint fix --unsafe)`
pub fn remedy(cause: &Cause) -> Option<Message> {
    let (offer, _) = offer_of(cause)?;
    Some(message!("{title} ({command})", title = &offer.title, command = command(offer)))
}

pub fn note(checked: &Checked) -> Option<Message> {
    let offers = || checked.findings.iter().filter_map(|finding| finding.offer.as_ref());
    let safe = offers().filter(|offer| offer.is_safe()).count();
    Some(match (safe, offers().count() - safe) {
        (0, 0) => return None,
        (_, 0) => message!(
            "`ifclint fix MODEL --output COPY` has a fix for {safe:# finding|# findings}",
            safe
        ),
        (0, guessed) => message!(
            "`ifclint fix MODEL --output COPY --unsafe` has a fix for {guessed:# finding|# findings}, by a guess",
            guessed
        ),
        (_, guessed) => message!(
            "`ifclint fix MODEL --output COPY` has a fix for {safe:# finding|# findings}, and {guessed} more with --unsafe",
            safe,
            guessed
        ),
    })
}
