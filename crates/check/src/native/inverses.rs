//! The `schema` layer: how many instances may refer to one.

use std::collections::BTreeSet;

use fixedbitset::FixedBitSet;
use ifclint_model::schema::Inverse;
use ifclint_model::{Instance, Model, message};

use super::catalogue as rule;
use crate::Finding;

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
    pub fn check(&self, instance: Instance, report: &mut dyn FnMut(Finding)) {
        for &inverse in &self.breakable[instance.entity_id().index()] {
            let mut count = 0;
            if self.targets.contains(instance.id().index()) {
                let source = instance.model().schema().entity(inverse.source);
                instance.for_each_referrer(source, Some(inverse.attribute), |_| count += 1);
            }
            if !inverse.bounds.admit(count) {
                wrong_inverse(instance, inverse).into_iter().for_each(&mut *report);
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
    let (attribute, count) = (source.attributes[inverse.attribute].name, referrers.len());
    let bounds = ifclint_model::Message::from(inverse.bounds);
    let message = match count {
        0 => message!(
            "{instance} is named in {attribute} of no {source}, but must be in {bounds}",
            instance,
            attribute,
            source,
            bounds
        ),
        _ => message!(
            "{instance} is named in {attribute} of {count} {source}, but must be in {bounds}",
            instance,
            attribute,
            count,
            source,
            bounds
        ),
    };
    let (fault, headline, help) = match is_short {
        true => (
            "TooFew",
            message!("Things are not linked to what they must belong to"),
            message!("The exporter must attach it to an {source}, or leave it out.", source),
        ),
        false => (
            "TooMany",
            message!("Things are linked more often than they may be"),
            message!(
                "The exporter must drop the extra {source}, or give each an instance of its own.",
                source
            ),
        ),
    };
    let name = inverse.name;
    let finding = rule::INVERSE.finding(message, help).headed(headline).at(instance.id());
    let finding = finding.variant(fault, &[name]).topic(name);
    let label = message!("{name} has {count:# member|# members}", name, count);
    let finding = finding.label(model.file().keyword_span(instance.record()), label);
    let uses =
        referrers.iter().take(MAX_MARKED).filter_map(|it| it.values().get(inverse.attribute));
    Some(uses.fold(finding, |finding, value| finding.label(value.span(), message!("named here"))))
}
