//! Knows a finding again in a later export, whatever the instance numbers and the order of records.
//!
//! A fingerprint is made of the rule, the severity and the [`Contents`] of the instance at fault. No
//! message takes part, since wording may improve. Stored baselines and case files depend on every
//! detail here.

use ifclint_model::Model;
use ifclint_model::content::{Contents, FormerIds, Hash, Measures, hash};
use ifclint_model::step::RecordId;

use crate::Finding;
use crate::rules::Layer;

const FINGERPRINT_BYTES: usize = 10;

pub struct Fingerprints<'m> {
    pub(super) model: &'m Model,
    pub(super) measures: Measures,
    contents: Contents<'m>,
}

pub(crate) fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

impl<'m> Fingerprints<'m> {
    pub fn new(model: &'m Model, measures: Measures) -> Self {
        Self { model, measures, contents: Contents::new(model).with(measures) }
    }

    pub(super) fn sorting_every_set(model: &'m Model, measures: Measures) -> Self {
        Self { model, measures, contents: Contents::sorting_every_set(model).with(measures) }
    }

    pub(super) fn across_revisions(self, former_ids: &'m FormerIds) -> Self {
        Self { contents: self.contents.across_revisions(former_ids), ..self }
    }

    pub fn of(&mut self, finding: &Finding) -> String {
        let subject = finding.instance.map(|id| self.of_record(id)).unwrap_or_default();
        let (severity, detail) = (finding.severity.to_string(), self.detail(finding));
        let whole =
            hash(&[finding.rule.as_bytes(), severity.as_bytes(), &subject, detail.as_bytes()]);
        hexadecimal(&whole[..FINGERPRINT_BYTES])
    }

    /// For the rule being undecided, wherever that is.
    pub(super) fn of_undecided(rule: &str) -> String {
        hexadecimal(&hash(&[rule.as_bytes(), b"undecided"])[..FINGERPRINT_BYTES])
    }

    pub(super) fn of_record(&mut self, id: RecordId) -> Hash {
        self.contents.of(id)
    }

    /// Tells apart the faults of one instance under one rule.
    pub(super) fn detail(&self, finding: &Finding) -> String {
        // One failed requirement of a specification must not excuse another.
        match finding.layer {
            _ if finding.is_of_specification() => finding.variant.to_string(),
            // One schema rule serves all attributes, and a fault in one must not excuse another.
            Layer::Schema => self.attribute_at(finding).unwrap_or_default().into(),
            _ => String::new(),
        }
    }

    pub(super) fn attribute_at(&self, finding: &Finding) -> Option<&'static str> {
        let instance = self.model.instance(finding.instance?)?;
        let start = finding.span()?.range().start;
        let index = instance.values().iter().position(|it| it.span().range().contains(&start))?;
        Some(instance.entity().attributes.get(index)?.name)
    }
}
