//! What a reader should know of a specification's reach in a model.

use ifclint_model::message::Value;
use ifclint_model::step::RecordId;
use ifclint_model::{Instance, Message, Model, message};

use super::explanation;
use crate::specification::{Cardinality, Specification};
use crate::wording::Mood;

/// A note names no more classes than this.
const MAX_NAMED_CLASSES: usize = 6;

/// Finds the first facet that leaves nothing, and says what one of the last candidates has instead.
pub(super) fn why_nothing_applies(
    specification: &Specification,
    model: &Model,
    candidates: &[RecordId],
) -> Message {
    let mut left = Vec::from_iter(candidates.iter().filter_map(|&id| model.instance(id)));
    if let Some(entity) = specification.entity_facet() {
        left.retain(|element| entity.class_of(&element.data()).is_some());
        let names = entity.classes.names();
        let classes = (names.len() <= MAX_NAMED_CLASSES).then(|| Value::any_of(names));
        let release = model.release();
        match (entity.classes.of(release).is_empty(), classes) {
            (true, Some(classes)) => {
                return message!("{release} has no {classes}", release, classes);
            }
            (true, None) => return message!("{release} has no such class", release),
            _ if !left.is_empty() => {}
            (_, Some(classes)) => return message!("the model has no {classes}", classes),
            (_, None) => return message!("the model has no such class"),
        }
    }
    for facet in &specification.applicability {
        let (passing, failing): (Vec<Instance>, Vec<_>) =
            left.iter().partition(|element| facet.holds(&element.data()));
        if let (None, Some(example)) =
            (passing.first(), failing.iter().min_by_key(|element| element.text("GlobalId")))
        {
            let elements =
                Value::things(failing.len(), failing.iter().map(|element| element.entity().name));
            let (found, _) = explanation::of_facet(facet, Cardinality::Required, &example.data());
            let entity_facets = usize::from(specification.entity_facet().is_some());
            let is_only_condition = specification.applicability.len() <= entity_facets + 1;
            return match is_only_condition {
                true => message!(
                    "of {elements}, none is chosen; for one of them, {found}",
                    elements,
                    found
                ),
                false => message!(
                    "of {elements}, none is chosen by the test that {test}; for one of them, {found}",
                    elements,
                    test = facet.clause(Mood::Is),
                    found
                ),
            };
        }
        left = passing;
    }
    message!("the model has nothing that could have such data")
}

/// The subtypes that the model has and the specification passes over.
pub(super) fn on_classes(specification: &Specification, model: &Model) -> Option<Message> {
    let facet = specification.entity_facet()?;
    let (schema, named) = (model.schema(), facet.classes.entities(model.release()));
    let plain = facet.classes.of(model.release()).iter().filter(|class| class.typed_by.is_none());
    let subtypes: ifclint_model::schema::EntitySet =
        plain.flat_map(|class| class.entity.family()).collect();
    let counts =
        subtypes.difference(&named).map(|index| &schema.entities()[index]).filter_map(|entity| {
            let count = model.ids_of_exactly(entity).len();
            (count > 0).then(|| message!("{count} {entity}", count, entity))
        });
    let counts =
        Some(Vec::from_iter(counts)).filter(|counts| !counts.is_empty()).map(Value::all_of)?;
    Some(message!("IDS does not count subtypes, so it passes over {counts}", counts))
}

pub(super) fn on_release(specification: &Specification, model: &Model) -> Option<Message> {
    let (releases, own) = (&specification.releases, model.release());
    let named = Value::all_of(releases.iter().copied());
    (!releases.is_empty() && !releases.contains(&own))
        .then(|| message!("it was written for {named}, and the model is {own}", named, own))
}
