//! What a reader should know of a specification's reach in a model.

use ifclint_model::step::RecordId;
use ifclint_model::words::{self, thousands};
use ifclint_model::{Instance, Model};

use super::explanation;
use crate::specification::{Cardinality, Specification};

/// A note names no more classes than this.
const MAX_NAMED_CLASSES: usize = 6;

/// Finds the first facet that leaves nothing, and says what one of the last candidates has instead.
pub(super) fn why_nothing_applies(
    specification: &Specification,
    model: &Model,
    candidates: &[RecordId],
) -> String {
    let mut left = Vec::from_iter(candidates.iter().filter_map(|&id| model.instance(id)));
    if let Some(entity) = specification.entity_facet() {
        left.retain(|element| entity.class_of(&element.data()).is_some());
        let names = entity.classes.names();
        let classes = if names.len() > MAX_NAMED_CLASSES {
            "such class".into()
        } else {
            words::listed(names.iter(), "or")
        };
        if entity.classes.of(model.release()).is_empty() {
            return format!("{} has no {classes}", model.release());
        } else if left.is_empty() {
            return format!("the model has no {classes}");
        }
    }
    for facet in &specification.applicability {
        let (passing, failing): (Vec<Instance>, Vec<_>) =
            left.iter().partition(|element| facet.holds(&element.data()));
        if let (None, Some(example)) =
            (passing.first(), failing.iter().min_by_key(|element| element.text("GlobalId")))
        {
            let elements = words::counted_classes(
                failing.len(),
                failing.iter().map(|element| element.entity().name),
            );
            let (found, _) = explanation::of_facet(facet, Cardinality::Required, &example.data());
            let entity_facets = usize::from(specification.entity_facet().is_some());
            let is_only_condition = specification.applicability.len() <= entity_facets + 1;
            let reason = if is_only_condition {
                String::new()
            } else {
                format!(" by the test that {}", facet.condition())
            };
            return format!("of {elements}, none is chosen{reason}; for one of them, {found}");
        }
        left = passing;
    }
    "the model has nothing that could have such data".into()
}

/// The subtypes that the model has and the specification passes over.
pub(super) fn on_classes(specification: &Specification, model: &Model) -> Vec<String> {
    let Some(facet) = specification.entity_facet() else { return Vec::new() };
    let (schema, named) = (model.schema(), facet.classes.entities(model.release()));
    let plain = facet.classes.of(model.release()).iter().filter(|class| class.typed_by.is_none());
    let subtypes: ifclint_model::schema::EntitySet =
        plain.flat_map(|class| class.entity.family()).collect();
    let counts =
        subtypes.difference(&named).map(|index| &schema.entities()[index]).filter_map(|entity| {
            let count = model.ids_of_exactly(entity).len();
            (count > 0).then(|| format!("{} {}", thousands(count), entity.name))
        });
    match &Vec::from_iter(counts)[..] {
        [] => Vec::new(),
        counts => vec![format!(
            "IDS does not count subtypes, so it passes over {}",
            words::listed(counts.iter(), "and")
        )],
    }
}

pub(super) fn on_release(specification: &Specification, model: &Model) -> Option<String> {
    let (releases, own) = (&specification.releases, model.release());
    let named = words::listed(releases.iter(), "and");
    (!releases.is_empty() && !releases.contains(&own))
        .then(|| format!("it was written for {named}, and the model is {own}"))
}
