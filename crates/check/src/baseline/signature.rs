//! Knows a finding again as a baseline does, and by just the elements that it lies in.
//!
//! A baseline still knows a fault that has left some of its elements. A case must notice that.
//! Stored case files depend on every detail of the id.

use std::collections::BTreeSet;

use ifclint_model::content::{Checksum, Checksums, Hash, Measures, hash, hash_of_set};
use ifclint_model::message::Value;
use ifclint_model::step::RecordId;
use ifclint_model::{Clues, Instance, Message, Model, Usage, message};
use rustc_hash::FxHashMap;

use super::culprits::Inquiry;
use super::fingerprint::{Fingerprints, hexadecimal};
use crate::rules::RuleSet;
use crate::{Checked, Doubt};

/// What more elements than this share, such as a context, belongs to none of them.
pub(super) const MAX_ELEMENTS: usize = 100;
const ID_BYTES: usize = 8;

pub struct Signature {
    pub stored: Signed,
    /// With the measures in its hashes, as before version 4. An entry without `values` is held
    /// against this, which is the same where there are no measures.
    pub rounded: Signed,
    /// `IfcPolyline in column "C-12" 2O2Fr$t4X7Zf8NOew3FLOH`
    pub place: Message,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Signed {
    /// The same for the same fault in any export. The rule and the severity take no part.
    pub id: String,
    /// Tells it from other faults that would have the same id, if its rule can have any.
    pub fault: Option<String>,
    /// Stands for the measures that the id leaves out.
    pub values: Option<Checksum>,
}

const WAYS: [Measures; 2] = [Measures::LeftOut, Measures::Rounded];

impl Signature {
    fn new(
        [stored, rounded]: [(String, Option<String>); 2],
        values: Checksum,
        place: Message,
    ) -> Self {
        let values = (stored != rounded).then_some(values);
        let signed = |(id, fault), values| Signed { id, fault, values };
        Self { stored: signed(stored, values), rounded: signed(rounded, None), place }
    }

    /// One for each finding, in their order.
    pub fn all_in(checked: &Checked, rules: &RuleSet) -> Vec<Self> {
        let model = &checked.model;
        let mut inquiry = Inquiry::new(checked, rules);
        let culprits = Vec::from_iter(checked.findings.iter().map(|it| inquiry.culprits(it)));
        let are_steady = Vec::from_iter(checked.findings.iter().map(|it| inquiry.is_steady(it)));
        let mut sites = FxHashMap::from_iter(culprits.iter().map(|key| (key, None)));
        let records = sites.keys().flat_map(|key| inquiry.records(key)).copied();
        let mut survey = SiteFinder {
            model,
            usage: Usage::of(model, records, MAX_ELEMENTS),
            fingerprints: WAYS.map(|measures| Fingerprints::sorting_every_set(model, measures)),
            checksums: Checksums::new(model),
        };
        let findings = checked.findings.iter().zip(&culprits).zip(are_steady);
        let signatures = findings.map(|((finding, key), is_steady)| {
            let site = sites.entry(key).or_default();
            let site = site.get_or_insert_with(|| survey.site(inquiry.records(key)));
            let hashes = std::array::from_fn(|way| {
                let fingerprints = &mut survey.fingerprints[way];
                let whole = hash(&[&site.hashes[way], fingerprints.detail(finding).as_bytes()]);
                let particulars = match finding.clues() {
                    Some(clues) if !is_steady => {
                        fingerprints.of_clues(&Clues { topic: None, ..clues.clone() })
                    }
                    _ => fingerprints.particulars(finding),
                };
                (hexadecimal(&whole[..ID_BYTES]), particulars.digest())
            });
            Self::new(hashes, site.values, site.place.clone())
        });
        signatures.collect()
    }

    /// An undecided rule is known by its subjects.
    pub fn of_doubt(model: &Model, doubt: &Doubt) -> Self {
        let hashes = WAYS.map(|measures| {
            let subjects = Fingerprints::sorting_every_set(model, measures).of_doubt(doubt);
            (subjects.digest().unwrap_or_default(), None)
        });
        let subjects =
            Vec::from_iter(BTreeSet::from_iter(doubt.subjects.iter().flatten().copied()));
        let place = summary(model, &subjects).unwrap_or(message!("the file"));
        Self::new(hashes, Checksums::new(model).of(subjects), place)
    }
}

/// Some records, and the elements that use them.
struct Site {
    /// One for each of the [`WAYS`].
    hashes: [Hash; 2],
    values: Checksum,
    place: Message,
}

struct SiteFinder<'m> {
    model: &'m Model,
    usage: Usage<'m>,
    fingerprints: [Fingerprints<'m>; 2],
    checksums: Checksums<'m>,
}

impl SiteFinder<'_> {
    fn site(&mut self, records: &[RecordId]) -> Site {
        let model = self.model;
        // An object is known by its own GlobalId.
        let parts = records.iter().copied().filter(|&id| object(model, id).is_none());
        let users = self.usage.together(parts);
        let is_shared = !users.is_complete || users.elements.len() > MAX_ELEMENTS;
        let elements = users.elements.iter().filter(|_| !is_shared).map(|element| element.id());
        let elements = Vec::from_iter(elements);

        let hashes = self.fingerprints.each_mut().map(|fingerprints| {
            let [of_records, of_elements] = [records, &elements]
                .map(|ids| hash_of_set(ids.iter().map(|&id| fingerprints.of_record(id))));
            hash(&[&of_records, &of_elements])
        });
        let subject = summary(model, records).unwrap_or(message!("the file"));
        let place = match summary(model, &elements) {
            Some(elements) => message!("{subject} in {elements}", subject, elements),
            None if is_shared => {
                message!("{subject} in over {limit} elements", subject, limit = MAX_ELEMENTS)
            }
            None => subject,
        };
        Site { hashes, values: self.checksums.of(records.iter().copied()), place }
    }
}

fn object(model: &Model, id: RecordId) -> Option<Instance<'_>> {
    model.instance(id).filter(|instance| instance.is("IfcObjectDefinition"))
}

/// `column "C-12" 2O2Fr$t4X7Zf8NOew3FLOH and 2 more`, or `IfcCircleProfileDef "D20"`. It names the
/// first by the alphabet, which no shuffle changes.
fn summary(model: &Model, records: &[RecordId]) -> Option<Message> {
    let file = model.file();
    let names = |&id: &RecordId| {
        let keyword = || file.keyword(&file.records()[id.index()]);
        let (entity, object) =
            (model.entity_of(id).map_or_else(keyword, |it| it.name), object(model, id));
        let name = model.instance(id).and_then(Instance::name);
        (object.is_some(), entity, name, object.and_then(|object| object.text("GlobalId")))
    };
    let (is_object, entity, name, global_id) = records.iter().map(names).min()?;
    let class = if is_object { Value::noun(entity) } else { Value::clipped(entity) };
    let first = match (name.as_deref().map(Value::quoted), global_id.as_deref().map(Value::clipped))
    {
        (Some(name), Some(id)) => message!("{class} {name} {id}", class, name, id),
        (Some(name), None) | (None, Some(name)) => message!("{class} {name}", class, name),
        (None, None) => class.into(),
    };
    let more = records.len() - 1;
    Some(if more == 0 { first } else { message!("{first} and {more} more", first, more) })
}
