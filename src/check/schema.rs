//! The `schema` layer: each record against its entity.

use std::collections::BTreeSet;

use fixedbitset::FixedBitSet;
use rayon::prelude::*;

use super::{Finding, identity, native, values};
use crate::model::{Health, Instance, Model};
use crate::schema::{Inverse, Release};
use crate::step::RecordId;
use crate::words;

const RECORDS_PER_TASK: u32 = 4096;
/// How many of the instances that are too many get a label.
const MAX_MARKED: usize = 3;

/// Tells which inverses of an instance are worth counting, which for most points is none.
struct Inverses {
    /// For each entity, those that this model could break at all.
    breakable: Vec<Vec<&'static Inverse>>,
    /// The records that one of those leads from.
    targets: FixedBitSet,
}

impl Inverses {
    fn of(model: &Model) -> Self {
        let schema = model.schema();
        let can_break = |inverse: &&Inverse| {
            let most = model.ids_of(schema.entity(inverse.source)).len();
            !inverse.bounds.admit(0) || !inverse.bounds.admit(most)
        };
        let entities = schema.entities().iter();
        let breakable: Vec<Vec<_>> =
            entities.map(|it| it.inverses.iter().filter(can_break).collect()).collect();
        let links: BTreeSet<_> =
            breakable.iter().flatten().map(|it| (it.source, it.attribute)).collect();
        let mut targets = FixedBitSet::with_capacity(model.record_count());
        for (source, attribute) in links {
            let sources = model.ids_of(schema.entity(source)).iter();
            for value in sources.filter_map(|&id| model.instance(id)?.values().get(attribute)) {
                value.for_each_reference(&mut |target| targets.insert(target.index()));
            }
        }
        Self { breakable, targets }
    }

    fn at_risk(&self, instance: Instance) -> impl Iterator<Item = &'static Inverse> {
        let is_target = self.targets.contains(instance.id().index());
        let breakable = self.breakable[instance.entity_id().index()].iter().copied();
        breakable.filter(move |inverse| is_target || !inverse.bounds.admit(0))
    }
}

pub(super) fn findings(model: &Model) -> Vec<Finding> {
    let inverses = Inverses::of(model);
    let count = model.record_count() as u32;
    let task = |number: u32| {
        let mut findings = Vec::new();
        for index in number * RECORDS_PER_TASK..count.min((number + 1) * RECORDS_PER_TASK) {
            check_record(model, RecordId(index), &inverses, &mut findings);
        }
        findings
    };
    let (mut findings, repeats) = match count.div_ceil(RECORDS_PER_TASK) {
        ..=1 => (task(0), identity::repeats(model)),
        tasks => rayon::join(
            || (0..tasks).into_par_iter().flat_map_iter(task).collect(),
            || identity::repeats(model),
        ),
    };
    findings.extend(repeats);
    findings
}

fn check_record(model: &Model, id: RecordId, inverses: &Inverses, findings: &mut Vec<Finding>) {
    match model.health(id) {
        Health::UnknownEntity => findings.push(unknown_entity(model, id)),
        Health::Miscounted | Health::Shifted => findings.extend(wrong_count(model, id)),
        Health::Damaged => {}
        Health::Sound => {
            let Some(instance) = model.instance(id) else { return };
            if instance.entity().is_abstract {
                findings.push(abstract_entity(instance));
            }
            instance.for_each_flaw(|flaw| findings.extend(values::finding(instance, flaw)));
            findings.extend(identity::malformed_global_id(instance));
            findings.extend(
                inverses.at_risk(instance).filter_map(|inverse| wrong_inverse(instance, inverse)),
            );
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
    let finding = native::ATTRIBUTE_COUNT.finding(message, help).at(id).variant(entity.id);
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
}

fn wrong_inverse(instance: Instance, inverse: &Inverse) -> Option<Finding> {
    let model = instance.model();
    let source = model.schema().entity(inverse.source);
    let referrers = instance.referrers(source, Some(inverse.attribute));
    let is_short = referrers.len() < inverse.bounds.min.into();
    if inverse.bounds.admit(referrers.len()) || is_short && instance.may_lack_referrers(source) {
        return None;
    }
    let (attribute, bounds) = (source.attributes[inverse.attribute].name, inverse.bounds);
    let count = if referrers.is_empty() { "no".into() } else { words::thousands(referrers.len()) };
    let message = format!(
        "{instance} is named in {attribute} of {count} {}, but must be in {bounds}",
        source.name
    );
    let help = match is_short {
        true => format!("The exporter must attach it to an {}, or leave it out.", source.name),
        false => format!(
            "The exporter must drop the extra {}, or give each an instance of its own.",
            source.name
        ),
    };
    let finding =
        native::INVERSE.finding(message, help).at(instance.id()).variant((inverse.name, is_short));
    let label = format!("{} has {}", inverse.name, words::counted(referrers.len(), "member"));
    let finding = finding.label(model.file().keyword_span(instance.record()), label);
    let uses =
        referrers.iter().take(MAX_MARKED).filter_map(|it| it.values().get(inverse.attribute));
    Some(uses.fold(finding, |finding, value| finding.label(value.span(), "named here")))
}
