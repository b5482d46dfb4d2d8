//! The `schema` layer: each record against its entity.

use ifclint_model::message::Value;
use ifclint_model::schema::Release;
use ifclint_model::step::RecordId;
use ifclint_model::{Health, Instance, Model, message};
use rayon::prelude::*;

use super::inverses::Inverses;
use super::{catalogue as rule, identity, values};
use crate::Finding;
use crate::finding::Pool;

const RECORDS_PER_TASK: u32 = 4096;

type Admit<'a> = &'a (dyn Fn(Finding) -> Option<Finding> + Sync);

/// `admit` may change a finding or drop it.
pub(super) fn add_findings(model: &Model, admit: Admit, findings: &mut Vec<Finding>) {
    // Counting referrers builds the graph, on one thread. The others meanwhile check values.
    let of_referrers = || {
        let inverses = Inverses::of(model);
        for_each_record(model, admit, |id, report| {
            if let (Health::Sound, Some(instance)) = (model.health(id), model.instance(id)) {
                inverses.check(instance, report);
            }
        })
    };
    let of_values = || for_each_record(model, admit, |id, report| check_record(model, id, report));
    let (of_referrers, (repeats, of_values)) =
        rayon::join(of_referrers, || rayon::join(|| identity::repeats(model), of_values));
    findings.reserve_exact(of_values.iter().chain(&of_referrers).map(Vec::len).sum());
    of_values.into_iter().chain(of_referrers).for_each(|batch| findings.extend(batch));
    findings.extend(repeats.into_iter().filter_map(admit));
}

/// Those that are about a record which cannot be read.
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
    Some(finding.with(|kind| kind.is_loss = true))
}

/// A batch of findings for each stretch of the file.
fn for_each_record(
    model: &Model,
    admit: Admit,
    check: impl Fn(RecordId, &mut dyn FnMut(Finding)) + Sync,
) -> Vec<Vec<Finding>> {
    let count = model.record_count() as u32;
    let task = |number: u32| {
        let mut pool = Pool::default();
        for index in number * RECORDS_PER_TASK..count.min((number + 1) * RECORDS_PER_TASK) {
            check(RecordId(index), &mut |finding| pool.extend(admit(finding)));
        }
        pool.findings
    };
    (0..count.div_ceil(RECORDS_PER_TASK)).into_par_iter().with_max_len(1).map(task).collect()
}

fn check_record(model: &Model, id: RecordId, report: &mut dyn FnMut(Finding)) {
    let mut report = |finding: Option<Finding>| finding.into_iter().for_each(&mut *report);
    match model.health(id) {
        Health::UnknownEntity | Health::Shifted | Health::Damaged => report(loss(model, id)),
        Health::Miscounted => report(wrong_count(model, id)),
        Health::Sound => {
            let Some(instance) = model.instance(id) else { return };
            if instance.entity().is_abstract {
                report(Some(abstract_entity(instance)));
            }
            instance.for_each_flaw(|flaw| report(values::finding(instance, flaw)));
            report(identity::malformed_global_id(instance));
        }
    }
}

fn unknown_entity(model: &Model, id: RecordId) -> Finding {
    let (file, release) = (model.file(), model.release());
    let record = &file.records()[id.index()];
    let keyword = file.keyword(record);
    if keyword.is_empty() {
        let help = message!("The exporter must write one entity for each record.");
        let finding = rule::UNKNOWN_ENTITY
            .finding(message!("IFC has no instances of several entities at once"), help);
        return finding.label(file.span(record), message!("here")).at(id);
    }
    let has_it = |other: &Release| other.schema().find_entity(keyword).is_some();
    let help = match Release::ALL.into_iter().find(has_it) {
        Some(other) => message!(
            "It belongs to {other}. Export to that schema, or map the element to an entity of {release}.",
            other,
            release
        ),
        None => {
            message!("The exporter must write only entities of the schema that the header names.")
        }
    };
    let finding = rule::UNKNOWN_ENTITY
        .finding(message!("{release} has no entity {keyword}", release, keyword), help);
    finding
        .label(file.keyword_span(record), message!("unknown"))
        .at(id)
        .variant("Keyword", &[keyword])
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
        Some(other) => message!(
            "That is its form in {other}. The exporter must write the schema that the header names.",
            other
        ),
        None => {
            message!("The exporter must write every attribute, with $ for those that are unset.")
        }
    };
    let (count, release) = (values.len(), model.release());
    let message = message!(
        "{entity} has {count:# value|# values}, but takes {wanted} in {release}",
        entity,
        count,
        wanted,
        release
    );
    let finding = rule::ATTRIBUTE_COUNT
        .finding(message, help)
        .at(id)
        .variant("Entity", &[entity.name])
        .about(entity, None);
    Some(match (values.get(wanted), entity.attributes.get(values.len())) {
        (Some(extra), _) => finding.label(extra.span(), message!("one too many")),
        (_, lacking) => finding
            .label(file.keyword_span(record), message!("ends before {name}", name = lacking?.name)),
    })
}

fn abstract_entity(instance: Instance) -> Finding {
    let (model, entity) = (instance.model(), instance.entity());
    let concrete: Vec<_> =
        model.schema().subtypes(entity).iter().filter(|it| !it.is_abstract).collect();
    let subtypes = Value::any_of(concrete);
    let help = message!("Export it as a subtype: {subtypes}.", subtypes);
    let finding = rule::ABSTRACT_ENTITY
        .finding(message!("{entity} is abstract and cannot stand in a file", entity), help);
    finding
        .label(model.file().keyword_span(instance.record()), message!("abstract"))
        .at(instance.id())
        .variant("Entity", &[entity.name])
        .about(entity, None)
}
