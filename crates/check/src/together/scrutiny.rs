//! What a run has looked at between its models. A baseline calls nothing else fixed.

use std::sync::Arc;

use ifclint_model::content::hash;
use ifclint_model::{Instance, Verdict};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::{ClashSettings, Counterpart};
use crate::baseline::hexadecimal;
use crate::rules::Severity;
use crate::{Checked, Finding};

/// Files and elements go by the names and GlobalIds that they first had.
pub(crate) struct Scrutiny {
    /// The models that are whole and in their place.
    sound: FxHashSet<String>,
    /// Each element of which a rule could say nothing against others, with that rule.
    untested: FxHashSet<(Arc<str>, String)>,
    /// The pairs of elements that have some finding, in order.
    at_odds: FxHashSet<[String; 2]>,
    settings: Option<String>,
}

/// What a baseline keeps of the other party to a finding.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct KnownCounterpart {
    file: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    element: Option<String>,
    /// A hash of the settings for clashes, if there were any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    settings: Option<String>,
}

fn in_order(mut pair: [String; 2]) -> [String; 2] {
    pair.sort();
    pair
}

impl Scrutiny {
    pub(super) fn of(models: &[Checked], settings: &ClashSettings) -> Self {
        let settings = settings.key().map(|key| hexadecimal(&hash(&[key.as_bytes()])[..4]));
        let (sound, untested, at_odds) = Default::default();
        let mut scrutiny = Self { sound, untested, at_odds, settings };
        for checked in models {
            if checked.is_whole() && !checked.findings.iter().any(|it| checked.is_misplaced_by(it))
            {
                scrutiny.sound.insert(checked.origin().lasting_name());
            }
            checked.findings.iter().for_each(|finding| _ = scrutiny.note(checked, finding));
        }
        scrutiny
    }

    fn note(&mut self, checked: &Checked, finding: &Finding) -> Option<bool> {
        let (tie, element) = (finding.tie()?, checked.model.instance(finding.instance?)?);
        let own = checked.known.former_ids.first(&element.text("GlobalId")?).to_owned();
        Some(match &tie.other {
            Some(other) => self.at_odds.insert(in_order([own, other.lasting_element()?])),
            None => self.untested.insert((finding.rule.clone(), own)),
        })
    }

    pub fn known(&self, other: &Counterpart) -> KnownCounterpart {
        let (file, element) = (other.lasting_file.to_string(), other.lasting_element());
        let settings = self.settings.clone().filter(|_| element.is_some());
        KnownCounterpart { file, element, settings }
    }

    /// Whether this run has held a model against the other party's.
    pub fn has_compared(&self, checked: &Checked, other: &KnownCounterpart) -> bool {
        self.sound.contains(&other.file) && self.sound.contains(&checked.origin().lasting_name())
    }

    /// Whether two elements that had a finding were tested as they were then, and have no other now.
    pub fn has_cleared(&self, rule: &str, own: &[String], other: &KnownCounterpart) -> bool {
        let ([own], Some(theirs)) = (own, &other.element) else { return true };
        let pair = in_order([own.clone(), theirs.clone()]);
        other.settings == self.settings
            && !self.at_odds.contains(&pair)
            && !pair.into_iter().any(|element| self.untested.contains(&(rule.into(), element)))
    }
}

impl Checked {
    /// Whether it is an error between models that is about this one as a whole.
    pub(super) fn is_misplaced_by(&self, finding: &Finding) -> bool {
        let subject = || finding.instance.and_then(|id| self.model.instance(id));
        finding.tie().is_some()
            && finding.severity == Severity::Error
            && subject().is_none_or(|it: Instance| it.is("IfcProject"))
    }
}

/// No model has passed a rule whose finding about it is held by another, nor any rule while a part
/// of the delivery is missing.
pub(super) fn withdraw_passes(models: &mut [Checked], rules: &[Arc<str>], has_gaps: bool) {
    let findings = models.iter().flat_map(|checked| &checked.findings);
    let parties =
        findings.filter_map(|it| Some((it.tie()?.other.as_ref()?.party.model, it.rule.clone())));
    let parties = FxHashSet::from_iter(parties);
    for (model, checked) in models.iter_mut().enumerate() {
        for rule in rules.iter().filter(|&it| has_gaps || parties.contains(&(model, it.clone()))) {
            if checked.verdicts.get(rule) == Some(&Verdict::Pass) {
                checked.verdicts.remove(rule);
            }
        }
    }
}
