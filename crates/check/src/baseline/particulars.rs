//! Tells a fault from others that have the same fingerprint: the same rule in the same instance.
//!
//! Stored baselines and case files depend on every detail here.

use std::collections::BTreeSet;

use ifclint_model::content::{Hash, Measures, hash, hash_of_set};
use ifclint_model::step::RecordId;
use ifclint_model::{Clue, Clues};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::fingerprint::{Fingerprints, hexadecimal};
use crate::rules::Layer;
use crate::{Doubt, Finding};

const BYTES: usize = 6;

/// A short hash for each part of a fault. Empty where a rule can fail an instance in one way only.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Particulars(pub BTreeSet<String>);

impl Particulars {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// One hash for all the parts.
    pub fn digest(&self) -> Option<String> {
        let parts = Vec::from_iter(self.0.iter().map(String::as_bytes));
        (!self.is_empty()).then(|| hexadecimal(&hash(&parts)[..BYTES]))
    }
}

impl FromIterator<Hash> for Particulars {
    fn from_iter<I: IntoIterator<Item = Hash>>(parts: I) -> Self {
        Self(parts.into_iter().map(|part| hexadecimal(&part[..BYTES])).collect())
    }
}

impl Fingerprints<'_> {
    pub(super) fn particulars(&mut self, finding: &Finding) -> Particulars {
        match finding.clues() {
            Some(clues) => self.of_clues(clues),
            None => self.of_text(finding).into_iter().collect(),
        }
    }

    /// Each subject is a part.
    pub(super) fn of_doubt(&mut self, doubt: &Doubt) -> Particulars {
        let subjects =
            doubt.subjects.iter().map(|it| it.map(|id| self.of_record(id)).unwrap_or_default());
        let subjects = subjects.collect();
        self.counted(subjects)
    }

    /// Without their measures, many records look alike, so each repeat is a part of its own.
    fn counted(&self, parts: Vec<Hash>) -> Particulars {
        let mut counts = FxHashMap::<Hash, u64>::default();
        let numbered = parts.into_iter().map(|part| {
            match counts.entry(part).and_modify(|it| *it += 1).or_default() {
                repeat @ 1.. if self.measures == Measures::LeftOut => {
                    hash(&[&part, &repeat.to_le_bytes()])
                }
                _ => part,
            }
        });
        numbered.collect()
    }

    pub(super) fn of_clues(&mut self, Clues { check, topic, parts }: &Clues) -> Particulars {
        let check = check.map(|check| self.of_clue(&Clue::Place(check))).unwrap_or_default();
        let topic = topic.as_ref().map(|topic| self.of_clue(topic)).unwrap_or_default();
        let whole = [Vec::new()];
        let parts = if parts.is_empty() { &whole[..] } else { parts };
        let parts = Vec::from_iter(parts.iter().map(|part| {
            let path = Vec::from_iter(part.iter().map(|clue| self.of_clue(clue)));
            hash(&[&check, &topic, path.as_flattened()])
        }));
        self.counted(parts)
    }

    fn of_clue(&mut self, clue: &Clue) -> Hash {
        match clue {
            Clue::Place(place) => hash(&[b"place", &(*place as u64).to_le_bytes()]),
            Clue::Text(text) => hash(&[text.as_bytes()]),
            Clue::Record(id) => self.of_record(*id),
            Clue::Group(members) => hash_of_set(members.iter().map(|it| self.of_clue(it))),
        }
    }

    /// For a fault in the file's text: the record that is broken, the attribute, or the stray text.
    fn of_text(&mut self, finding: &Finding) -> Option<Hash> {
        let file = self.model.file();
        match finding.instance {
            Some(id) if self.model.instance(id).is_none() => Some(self.of_broken_record(id)),
            _ if finding.layer != Layer::Syntax => None,
            Some(_) => Some(hash(&[self.attribute_at(finding).unwrap_or_default().as_bytes()])),
            None => Some(hash(&[lasting(file.shown_text(finding.span()?)).as_bytes()])),
        }
    }

    /// As with a sound record, an object is known by its GlobalId and any other by its content.
    fn of_broken_record(&mut self, id: RecordId) -> Hash {
        let (model, file) = (self.model, self.model.file());
        let text = lasting(file.text(file.span(&file.records()[id.index()])));
        let is_a = |name| {
            let (own, family) = (model.entity_of(id), model.schema().find_entity(name));
            own.zip(family).is_some_and(|(own, family)| family.includes(own.id))
        };
        let text = match Vec::from_iter(text.splitn(3, '\''))[..] {
            [_, global_id, _] if is_a("IfcObjectDefinition") => {
                return hash(&[global_id.as_bytes()]);
            }
            [_, _, rest] if is_a("IfcRoot") => rest,
            _ => &text,
        };
        let mut targets = Vec::new();
        file.for_each_reference(id, |target| targets.push(target));
        hash(&[text.as_bytes(), &hash_of_set(targets.into_iter().map(|it| self.of_record(it)))])
    }
}

/// Without white space and instance numbers.
fn lasting(text: &str) -> String {
    let mut pieces = text.split('#');
    let first = pieces.next();
    let others = pieces.map(|piece| piece.trim_start_matches(|it: char| it.is_ascii_digit()));
    first.into_iter().chain(others).flat_map(str::split_whitespace).collect()
}
