//! How the openings of an element differ from those of its counterpart.

use glam::DMat3;
use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, message};

use super::change::{Change, Changed};
use super::motion::Motion;
use super::pairing::{Pairing, rank};
use super::{GoldenElement, compare, judge, scaling, wording};

/// How the openings differ, other than by going along with a body that was shifted.
pub(super) fn compare(
    old: &GoldenElement,
    new: &GoldenElement,
    body: Option<&Changed>,
    tolerance: f64,
) -> Option<Changed> {
    let in_place = paired(&old.openings, &new.openings, tolerance);
    match body.and_then(|body| body.motion).filter(|_| !old.openings.is_empty()) {
        Some(_) if in_place.is_none() => Some(Changed::new(
            Change::Reshaped,
            vec![message!("its openings stayed where they were")],
        )),
        Some(motion) if motion.matrix3 == DMat3::IDENTITY => {
            let along = old
                .openings
                .iter()
                .map(|opening| scaling::element(opening, 1.0, motion.translation));
            paired(&Vec::from_iter(along), &new.openings, tolerance)
        }
        _ => in_place,
    }
}

/// Finds each opening again, and says how it has changed or that it is on one side only.
fn paired(old: &[GoldenElement], new: &[GoldenElement], tolerance: f64) -> Option<Changed> {
    let is_alike = |old: &GoldenElement, new: &GoldenElement| {
        compare::bodies(&old.parts, &new.parts, tolerance).is_none()
    };
    let alike = |group: &mut Pairing<GoldenElement>| {
        group.alike(|opening| rank(opening.place()), compare::reach(tolerance), is_alike);
    };
    let nearest =
        |group: &mut Pairing<GoldenElement>| group.nearest(GoldenElement::place, f64::INFINITY);
    let mut pairing = Pairing::new(old, new);
    pairing.within(|opening| &opening.name, alike);
    // Those have not changed, so there is nothing to say of them.
    pairing.pairs.clear();
    pairing.within(|opening| (&opening.global_id, &opening.name), nearest);
    alike(&mut pairing);
    pairing.within(|opening| &opening.name, nearest);
    pairing.within(|opening| &opening.global_id, nearest);

    let changed = pairing.pairs.iter().filter_map(|&(old, new)| {
        let body = compare::bodies(&old.parts, &new.parts, tolerance).map(Changed::shortened);
        let changed = judge::with_names(body, old, new)?;
        let change = if changed.change.keeps_shape() { changed.change } else { Change::Reshaped };
        Some(Changed::new(change, vec![detail(old, changed, tolerance)]))
    });
    let lost = pairing.old.iter().map(|opening| wording::loses(subject(opening)));
    let gained = pairing.new.iter().map(|opening| wording::gains(subject(opening)));
    let lone = lost.chain(gained).map(|detail| Changed::new(Change::Reshaped, vec![detail]));
    changed.chain(lone).reduce(Changed::merged)
}

fn subject(opening: &GoldenElement) -> Message {
    match &*opening.name {
        "" => message!("an opening"),
        name => message!("opening {name}", name = Value::clipped(name)),
    }
}

/// `opening Door hole moved 300 mm`
fn detail(old: &GoldenElement, changed: Changed, tolerance: f64) -> Message {
    let (opening, details) = (subject(old), changed.details.into_iter());
    let moved = match changed.motion {
        None => {
            let details = Value::joined(details, Joint::Comma);
            return message!("{opening}: {details}", opening, details);
        }
        Some(shift) if shift.matrix3 == DMat3::IDENTITY => {
            let distance = wording::length(shift.translation.length());
            message!("{opening} moved {distance} mm", opening, distance)
        }
        Some(turn) => Motion::at(old.place(), &turn, tolerance).without_shift().of(opening),
    };
    Value::joined([moved].into_iter().chain(details.skip(1)), Joint::Comma).into()
}
