//! The wording of a delivery that all formats share.

use ifclint_check::rules::{Layer, Severity};
use ifclint_check::{Delivery, Entry, Finding, Fixed, Standing, Status};
use ifclint_model::message::{Joint, Value};
use ifclint_model::{Message, message};

/// `The 3 models do not fit together: 12 errors and 1 warning in 4 problems`
pub fn delivery_verdict(delivery: &Delivery) -> Message {
    let count = delivery.models.len() + delivery.coordination.unreadable;
    let is_confined = delivery.own_models().count() < delivery.models.len();
    let phrase = match (delivery.standing(), is_confined) {
        (Standing::NotSelected | Standing::NotIfc, _) => {
            return message!("Nothing was checked between models");
        }
        (Standing::Met, _) if delivery.entries().next().is_some() => {
            message!("No error was found between the models")
        }
        (Standing::Met, false) if count == 1 => message!("The model has no clash within itself"),
        (Standing::Met, false) => message!("The {count} models fit together", count),
        (Standing::Met, true) => message!("Your models fit the others"),
        (Standing::Failed, false) if count == 1 => message!("The model has clashes within itself"),
        (Standing::Failed, false) => message!("The {count} models do not fit together", count),
        (Standing::Failed, true) => message!("Your models and the others do not fit together"),
        (Standing::Doubtful, _) => message!("The models could not be fully checked together"),
        (Standing::PartlySelected, _) => {
            message!("The models pass the selected rules of coordination")
        }
    };
    message!("{phrase}: {counts}", phrase, counts = Value::joined(counts(delivery), Joint::Comma))
}

fn counts(delivery: &Delivery) -> impl Iterator<Item = Message> {
    let [mut errors, mut warnings, mut known, mut waived] = [0_usize; 4];
    for (status, entry) in delivery.entries() {
        *match (status, entry.finding.severity) {
            (Status::New, Severity::Error) => &mut errors,
            (Status::New, Severity::Warning) => &mut warnings,
            (Status::Known, _) => &mut known,
            (Status::Waived(_), _) => &mut waived,
        } += 1;
    }
    let open = match known + waived {
        0 => {
            message!("{errors:# error|# errors}, {warnings:# warning|# warnings}", errors, warnings)
        }
        _ => message!(
            "{errors:# new error|# new errors}, {warnings:# new warning|# new warnings}",
            errors,
            warnings
        ),
    };
    let fixed = fixed_between(delivery).map(|(_, it)| it.count()).fold(0, usize::saturating_add);
    let (doubts, unreadable) = (delivery.doubts().count(), delivery.coordination.unreadable);
    let damaged = delivery.models.iter().filter(|it| !it.is_whole()).count();
    let others = [
        (known, message!("{known:# known finding|# known findings}", known)),
        (waived, message!("{waived:# waived finding|# waived findings}", waived)),
        (fixed, message!("{fixed:# fixed finding|# fixed findings}", fixed)),
        (doubts, message!("{doubts:# undecided rule|# undecided rules}", doubts)),
        (damaged, message!("{damaged:# incomplete model|# incomplete models}", damaged)),
        (unreadable, message!("{unreadable:# unreadable file|# unreadable files}", unreadable)),
    ];
    let others = others.into_iter().filter(|(count, _)| *count > 0).map(|(_, text)| text);
    [open].into_iter().chain(others)
}

/// What lies between models is shown as a problem, and not once more under the model that holds it.
pub(crate) fn is_of_one_model(finding: &&Finding) -> bool {
    finding.layer != Layer::Coordination
}

/// What is fixed between the models, each with the model that held it.
pub(super) fn fixed_between<'d>(
    delivery: &Delivery<'d>,
) -> impl Iterator<Item = (&'d str, &'d Fixed)> {
    let all =
        delivery.own_models().flat_map(|it| it.known.fixed.iter().map(|fixed| (&*it.name, fixed)));
    all.filter(|(_, fixed)| fixed.layer == Layer::Coordination)
}

/// That of the element that the finding is about, or else that of the other.
pub fn entry_storey(delivery: &Delivery, entry: &Entry) -> Option<String> {
    let mut parties =
        entry.own().into_iter().chain(entry.other).filter_map(|it| delivery.instance(it));
    parties.find_map(|it| Some(it.data().storey()?.name()?.into()))
}

/// `at (3.2, 0.15, 2.35) m on Level 0`
pub(super) fn entry_place(delivery: &Delivery, entry: &Entry) -> Option<Message> {
    let point = entry.point?.to_array().map(|metres| Value::decimal(metres, 2));
    let point = Value::joined(point, Joint::Comma);
    Some(match entry_storey(delivery, entry).as_deref().map(Value::quoted) {
        Some(storey) => message!("at ({point}) m on {storey}", point, storey),
        None => message!("at ({point}) m", point),
    })
}

/// `300 mm deep, 0.0377 m³, at (3.2, 0.15, 2.35) m on "Level 0"`. Empty if it has no place.
pub fn entry_facts(delivery: &Delivery, entry: &Entry) -> Message {
    let depth = entry
        .overlap
        .map(|it| message!("{depth} mm deep", depth = Value::decimal(it.depth * 1e3, 0)));
    let volume = entry.overlap.and_then(|it| it.volume);
    let volume = volume.map(|it| message!("{volume} m³", volume = Value::significant(it, 3)));
    Value::joined([depth, volume, entry_place(delivery, entry)].into_iter().flatten(), Joint::Comma)
        .into()
}
