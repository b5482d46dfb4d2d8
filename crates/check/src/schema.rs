//! The `schema` layer: each record against its entity.

use ifclint_model::schema::Release;
use ifclint_model::step::RecordId;
use ifclint_model::{Health, Instance, Model, words};
use rayon::prelude::*;

use super::inverses::Inverses;
use super::{Finding, identity, native, values};

const RECORDS_PER_TASK: u32 = 4096;

pub(super) fn findings(model: &Model) -> Vec<Finding> {
    // Counting referrers builds the graph, on one thread. The others meanwhile check values.
    let of_referrers = || {
        let inverses = Inverses::of(model);
        for_each_record(model, |id, findings| {
            if let (Health::Sound, Some(instance)) = (model.health(id), model.instance(id)) {
                inverses.check(instance, findings);
            }
        })
    };
    let of_values = || for_each_record(model, |id, findings| check_record(model, id, findings));
    let (of_referrers, (repeats, mut findings)) =
        rayon::join(of_referrers, || rayon::join(|| identity::repeats(model), of_values));
    findings.extend(of_referrers);
    findings.extend(repeats);
    findings
}

/// Those of [`findings`] that are about a record which cannot be read.
pub(super) fn losses(model: &Model) -> impl Iterator<Item = Finding> {
    model.record_ids().filter_map(|id| loss(model, id))
}

fn loss(model: &Model, id: RecordId) -> Option<Finding> {
    let finding = match model.health(id) {
        Health::UnknownEntity => unknown_entity(model, id),
        Health::Shifted => wrong_count(model, id)?,
        // The `syntax` layer reports what is damaged.
        Health::Sound | Health::Miscounted | Health::Damaged => return None,
    };
    Some(Finding { is_loss: true, ..finding })
}

fn for_each_record(
    model: &Model,
    check: impl Fn(RecordId, &mut Vec<Finding>) + Sync,
) -> Vec<Finding> {
    let count = model.record_count() as u32;
    let task = |number: u32| {
        let mut findings = Vec::new();
        for index in number * RECORDS_PER_TASK..count.min((number + 1) * RECORDS_PER_TASK) {
            check(RecordId(index), &mut findings);
        }
        findings
    };
    let tasks = (0..count.div_ceil(RECORDS_PER_TASK)).into_par_iter().with_max_len(1);
    tasks.flat_map_iter(task).collect()
}

fn check_record(model: &Model, id: RecordId, findings: &mut Vec<Finding>) {
    match model.health(id) {
        Health::UnknownEntity | Health::Shifted | Health::Damaged => {
            findings.extend(loss(model, id))
        }
        Health::Miscounted => findings.extend(wrong_count(model, id)),
        Health::Sound => {
            let Some(instance) = model.instance(id) else { return };
            if instance.entity().is_abstract {
                findings.push(abstract_entity(instance));
            }
            instance.for_each_flaw(|flaw| findings.extend(values::finding(instance, flaw)));
            findings.extend(identity::malformed_global_id(instance));
        }
    }
}

fn unknown_entity(model: &Model, id: RecordId) -> Finding {
    let (file, release) = (model.file(), model.release());
    let record = &file.records()[id.index()];
    let keyword = file.keyword(record);
    if keyword.is_empty() {
        let help = "The exporter must write one entity for each record.";
        let finding = native::UNKNOWN_ENTITY
            .finding("IFC has no instances of several entities at once", help);
        return finding.label(file.span(record), "here").at(id);
    }
    let has_it = |other: &Release| other.schema().find_entity(keyword).is_some();
    let help = match Release::ALL.into_iter().find(has_it) {
        Some(other) => format!(
            "It belongs to {other}. Export to that schema, or map the element to an entity of {release}."
        ),
        None => "The exporter must write only entities of the schema that the header names.".into(),
    };
    let finding =
        native::UNKNOWN_ENTITY.finding(format!("{release} has no entity {keyword}"), help);
    finding.label(file.keyword_span(record), "unknown").at(id).variant(keyword)
}

fn wrong_count(model: &Model, id: RecordId) -> Option<Finding> {
    let (file, entity) = (model.file(), model.entity_of(id)?);
    let record = &file.records()[id.index()];
    let (values, wanted) = (file.parameters(record), entity.attributes.len());
    let fits = |other: &Release| {
        other
            .schema()
            .find_entity(entity.name)
            .is_some_and(|it| it.attributes.len() == values.len())
    };
    let help = match Release::ALL.into_iter().find(fits) {
        Some(other) => format!(
            "That is its form in {other}. The exporter must write the schema that the header names."
        ),
        None => "The exporter must write every attribute, with $ for those that are unset.".into(),
    };
    let message = format!(
        "{} has {}, but takes {wanted} in {}",
        entity.name,
        words::counted(values.len(), "value"),
        model.release()
    );
    let finding = native::ATTRIBUTE_COUNT
        .finding(message, help)
        .at(id)
        .variant(entity.id)
        .about(entity, None);
    Some(match (values.get(wanted), entity.attributes.get(values.len())) {
        (Some(extra), _) => finding.label(extra.span(), "one too many"),
        (_, lacking) => {
            finding.label(file.keyword_span(record), format!("ends before {}", lacking?.name))
        }
    })
}

fn abstract_entity(instance: Instance) -> Finding {
    let (model, entity) = (instance.model(), instance.entity());
    let concrete: Vec<_> =
        model.schema().subtypes(entity).iter().filter(|it| !it.is_abstract).collect();
    let help = format!(
        "Export it as a subtype: {}.",
        words::listed(concrete.iter().map(|it| it.name), "or")
    );
    let finding = native::ABSTRACT_ENTITY
        .finding(format!("{} is abstract and cannot stand in a file", entity.name), help);
    finding
        .label(model.file().keyword_span(instance.record()), "abstract")
        .at(instance.id())
        .variant(entity.id)
        .about(entity, None)
}
