//! The `schema` layer: how many instances may refer to one.

use std::collections::BTreeSet;

use fixedbitset::FixedBitSet;
use ifclint_model::schema::Inverse;
use ifclint_model::{Instance, Model, words};

use super::{Finding, native};

/// How many of the instances that are too many get a label.
const MAX_MARKED: usize = 3;

/// Tells which inverses of an instance are worth counting, which for most points is none.
pub(super) struct Inverses {
    /// For each entity, those that this model could break at all.
    breakable: Vec<Vec<&'static Inverse>>,
    /// The records that one of those leads from.
    targets: FixedBitSet,
}

impl Inverses {
    pub fn of(model: &Model) -> Self {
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

    #[inline]
    pub fn check(&self, instance: Instance, findings: &mut Vec<Finding>) {
        for &inverse in &self.breakable[instance.entity_id().index()] {
            let mut count = 0;
            if self.targets.contains(instance.id().index()) {
                let source = instance.model().schema().entity(inverse.source);
                instance.for_each_referrer(source, Some(inverse.attribute), |_| count += 1);
            }
            if !inverse.bounds.admit(count) {
                findings.extend(wrong_inverse(instance, inverse));
            }
        }
    }
}

#[cold]
fn wrong_inverse(instance: Instance, inverse: &Inverse) -> Option<Finding> {
    let model = instance.model();
    let source = model.schema().entity(inverse.source);
    let referrers = instance.referrers(source, Some(inverse.attribute));
    let is_short = referrers.len() < inverse.bounds.min.into();
    if is_short && instance.may_lack_referrers(source) {
        return None;
    }
    let (attribute, bounds) = (source.attributes[inverse.attribute].name, inverse.bounds);
    let count = if referrers.is_empty() { "no".into() } else { words::thousands(referrers.len()) };
    let message = format!(
        "{instance} is named in {attribute} of {count} {}, but must be in {bounds}",
        source.name
    );
    let (headline, help) = match is_short {
        true => (
            "Things are not linked to what they must belong to",
            format!("The exporter must attach it to an {}, or leave it out.", source.name),
        ),
        false => (
            "Things are linked more often than they may be",
            format!(
                "The exporter must drop the extra {}, or give each an instance of its own.",
                source.name
            ),
        ),
    };
    let finding =
        native::INVERSE.finding(message, help).at(instance.id()).variant((inverse.name, is_short));
    let finding = Finding { headline: headline.into(), ..finding.topic(inverse.name) };
    let label = format!("{} has {}", inverse.name, words::counted(referrers.len(), "member"));
    let finding = finding.label(model.file().keyword_span(instance.record()), label);
    let uses =
        referrers.iter().take(MAX_MARKED).filter_map(|it| it.values().get(inverse.attribute));
    Some(uses.fold(finding, |finding, value| finding.label(value.span(), "named here")))
}
