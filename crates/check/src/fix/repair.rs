//! Checks a file for its fixes, and makes them in rounds until nothing changes.

use ifclint_model::Model;
use ifclint_model::document::DocumentError;

use super::round::{Round, Trial};
use super::{Repair, Safety, Tally};
use crate::native::fixes::Fixer;
use crate::rules::Program;
use crate::{Checked, Checker};

/// One fix may bring another fault to light, or wait for another.
const MAX_ROUNDS: usize = 20;

pub(super) type Fallible<T> = Result<T, Box<DocumentError>>;

/// A file, checked as the user asks.
pub(super) struct Version {
    pub checked: Checked,
    /// Checked by the default rules too, if the user has left out any. No fix may break those either.
    pub guard: Option<Checked>,
}

impl Checker<'_> {
    /// Makes every fix up to `safety` that does no harm. The model must not be ifcXML.
    pub fn repair(&self, name: String, bytes: Vec<u8>, safety: Safety) -> Fallible<Repair> {
        let first = self.version(&name, bytes, safety)?;
        let (mut latest, mut repaired, mut withheld) = (None::<Trial>, Vec::new(), Vec::new());
        for _ in 0..MAX_ROUNDS {
            let start = latest.as_ref().map_or(&first, |trial| &trial.version);
            let mut round = Round::new(self, safety, start);
            let trial = round.settle()?;
            withheld = round.withheld_kinds();
            let Some(trial) = trial else { break };
            for finding in round.repaired_by(&trial) {
                Tally::add(&mut repaired, &start.checked, finding);
            }
            latest = Some(trial);
        }
        let changed = latest.map(|trial| (trial.bytes, trial.version.checked));
        Ok(Repair { before: first.checked, changed, safety, repaired, withheld })
    }

    pub(super) fn version(&self, name: &str, bytes: Vec<u8>, safety: Safety) -> Fallible<Version> {
        let guard = (!self.selection.is_everything())
            .then(|| Checker::of(self.rules).check(name.into(), Model::parse(bytes.clone())));
        let model = Model::parse(bytes);
        let program = Program::with_edits(self.rules, self.selected_rules(), &model, Some(safety))?;
        let mut checked = self.check_with(&program, name.into(), model, &|_| {});
        let fixer = Fixer::new(&checked.model, self.rules);
        for finding in &mut checked.findings {
            let allowed = finding.offer.as_ref().filter(|offer| offer.safety <= safety);
            if let Some(fix) = allowed.and_then(|offer| offer.native) {
                finding.set_edits(Ok(fixer.edits(fix, finding).unwrap_or_default().into()));
            }
        }
        Ok(Version { checked, guard: guard.transpose()? })
    }
}
