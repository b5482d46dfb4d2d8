//! Knows a finding again as a baseline does, and also by the elements that it lies in.
//!
//! A baseline lets a faulty profile pass from one column to the next, since its content is the same.
//! A case must notice that. Stored case files depend on every detail of the id.

use std::collections::BTreeSet;

use ifclint_model::content::{Hash, hash, hash_of_set};
use ifclint_model::step::RecordId;
use ifclint_model::{Clues, Instance, Model, Usage, words};
use rustc_hash::FxHashMap;

use super::culprits::Inquiry;
use super::fingerprint::{Fingerprints, hexadecimal};
use crate::rules::RuleSet;
use crate::{Checked, Doubt};

/// What more elements than this share, such as a context, belongs to none of them.
const MAX_ELEMENTS: usize = 100;
const ID_BYTES: usize = 8;

pub struct Signature {
    /// The same for the same fault in any export. The rule and the severity take no part.
    pub id: String,
    /// Tells it from other faults that would have the same id, if its rule can have any.
    pub fault: Option<String>,
    /// `IfcPolyline in column "C-12" 2O2Fr$t4X7Zf8NOew3FLOH`
    pub place: String,
}

impl Signature {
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
            fingerprints: Fingerprints::sorting_every_set(model),
        };
        let findings = checked.findings.iter().zip(&culprits).zip(are_steady);
        let signatures = findings.map(|((finding, key), is_steady)| {
            let site = sites.entry(key).or_default();
            let site = site.get_or_insert_with(|| survey.site(inquiry.records(key)));
            let whole = hash(&[&site.hash, survey.fingerprints.detail(finding).as_bytes()]);
            let particulars = match &finding.clues {
                Some(clues) if !is_steady => {
                    survey.fingerprints.of_clues(&Clues { topic: None, ..(**clues).clone() })
                }
                _ => survey.fingerprints.particulars(finding),
            };
            let (id, fault) = (hexadecimal(&whole[..ID_BYTES]), particulars.digest());
            Self { id, fault, place: site.words.clone() }
        });
        signatures.collect()
    }

    /// An undecided rule is known by its subjects.
    pub fn of_doubt(model: &Model, doubt: &Doubt) -> Self {
        let id =
            Fingerprints::sorting_every_set(model).of_doubt(doubt).digest().unwrap_or_default();
        let subjects =
            Vec::from_iter(BTreeSet::from_iter(doubt.subjects.iter().flatten().copied()));
        Self { id, fault: None, place: summary(model, &subjects).unwrap_or("the file".into()) }
    }
}

/// Some records, and the elements that use them.
struct Site {
    hash: Hash,
    words: String,
}

struct SiteFinder<'m> {
    model: &'m Model,
    usage: Usage<'m>,
    fingerprints: Fingerprints<'m>,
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

        let [of_records, of_elements] = [records, &elements]
            .map(|ids| hash_of_set(ids.iter().map(|&id| self.fingerprints.of_record(id))));
        let subject = summary(model, records).unwrap_or("the file".into());
        let words = match summary(model, &elements) {
            Some(elements) => format!("{subject} in {elements}"),
            None if is_shared => format!("{subject} in over {MAX_ELEMENTS} elements"),
            None => subject,
        };
        Site { hash: hash(&[&of_records, &of_elements]), words }
    }
}

fn object(model: &Model, id: RecordId) -> Option<Instance<'_>> {
    model.instance(id).filter(|instance| instance.is("IfcObjectDefinition"))
}

/// The first by the alphabet, which no shuffle changes, and a count of the others.
fn summary(model: &Model, records: &[RecordId]) -> Option<String> {
    let first = records.iter().map(|&id| description(model, id)).min()?;
    Some(match records.len() {
        1 => first,
        count => format!("{first} and {} more", words::thousands(count - 1)),
    })
}

/// `column "C-12" 2O2Fr$t4X7Zf8NOew3FLOH`, or `IfcCircleProfileDef "D20"`.
fn description(model: &Model, id: RecordId) -> String {
    let file = model.file();
    let keyword = || file.keyword(&file.records()[id.index()]);
    let entity = model.entity_of(id).map_or_else(keyword, |entity| entity.name);
    let object = object(model, id);
    let class = if object.is_some() { words::noun(entity) } else { words::clip(entity).into() };
    let name = model.instance(id).and_then(Instance::name).map(|name| words::quoted(&name));
    let global_id = object.and_then(|object| object.text("GlobalId"));
    let global_id = global_id.map(|text| words::clip(&text).into_owned());
    Vec::from_iter([Some(class), name, global_id].into_iter().flatten()).join(" ")
}
