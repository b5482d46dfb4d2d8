//! The golden of a case: compares the model with it, or writes it anew.

use ifclint_golden::{Aspects, Change, Diff, Golden, Options};
use ifclint_model::{Model, input, words};
use ifclint_report::say_printably;

use super::{Blessing, Case, NAME_IT_ALONE, Stop};
use crate::corpus::case_file::GoldenTerms;
use crate::corpus::{Problem, ProblemKind, companion};

pub(super) const EXTENSION: &str = "golden";

/// A golden that is there counts, whether the case asks for one or not.
struct StoredGolden {
    name: String,
    /// Or why it cannot be had.
    golden: Result<Golden, String>,
    /// Those that the case asks for, and those that the file states.
    aspects: Aspects,
}

impl Case<'_> {
    fn stored_golden(&self, terms: GoldenTerms) -> Result<Option<StoredGolden>, Stop> {
        let path = companion(self.model, EXTENSION);
        let name = input::name(&path);
        if !path.exists() {
            let golden = Err(format!("{name} is missing; --bless writes it"));
            return Ok(terms.is_required.then_some(StoredGolden {
                name,
                golden,
                aspects: terms.aspects,
            }));
        }
        let bytes = input::read(&path).map_err(|error| error.to_string())?;
        let golden = Golden::parse(&bytes)
            .map_err(|error| format!("cannot read the golden {name}: {error}"));
        // One that a merge has spoilt may be written anew, but a newer one holds more than ours would.
        let golden = if Golden::is_from_later_release(&bytes) { Ok(golden?) } else { golden };
        Ok(Some(StoredGolden {
            name,
            golden,
            aspects: terms.aspects | Golden::stated_aspects(&bytes),
        }))
    }

    pub(super) fn compare_golden(&mut self, model: &Model, terms: GoldenTerms) -> Result<(), Stop> {
        let Some(StoredGolden { name, golden, aspects }) = self.stored_golden(terms)? else {
            return Ok(());
        };
        let stored = golden?;
        let lacking = aspects - stored.aspects();
        if !lacking.is_empty() {
            return Err(format!("{name} was written without {lacking}; --bless adds it").into());
        }
        let actual = Golden::to_compare(model, &stored);
        self.report_changes(&Diff::between(&stored, &actual, Options::default()), terms.accepted);
        Ok(())
    }

    /// For an export that is meant to fail. Its golden stays, for when it is whole again.
    pub(super) fn spare_golden(&mut self, failure: &str) {
        let path = companion(self.model, EXTENSION);
        if path.exists() {
            let name = input::name(&path);
            self.test.accepted.push(format!("{failure}, so {name} is not compared"));
        }
    }

    /// The text that `--bless` is to write; nothing if the case has no golden, or a current one.
    pub(super) fn new_golden(
        &self,
        model: &Model,
        terms: GoldenTerms,
    ) -> Result<Option<String>, Stop> {
        let Some(StoredGolden { name, golden, aspects }) = self.stored_golden(terms)? else {
            return Ok(None);
        };
        let actual = Golden::of(model).with_data(model, aspects);
        if !actual.damage.is_empty() {
            let causes = words::listed(actual.damage.iter(), "and");
            return Err(format!(
                "no golden is made of a damaged model ({causes}); if the damage is meant, \
                 remove {name} and the keys `golden` and `with`"
            )
            .into());
        }
        let Ok(stored) = golden else { return Ok(Some(actual.to_string())) };
        let is_emptied = actual.elements.is_empty() && !stored.elements.is_empty();
        if is_emptied && self.blessing != Blessing::Anything {
            return Err(
                format!("not blessed, since no element has a shape; {NAME_IT_ALONE}").into()
            );
        }
        let is_current = !stored.is_first_version
            && Diff::between(&stored, &actual, Options::default()).is_empty();
        Ok((!is_current).then(|| actual.to_string()))
    }

    fn report_changes(&mut self, diff: &Diff, accepted: &[Change]) {
        let changed = |change, message| match change {
            Change::Data(_) => Problem::new(ProblemKind::ChangedData, message),
            _ => Problem::new(ProblemKind::ChangedGeometry, message),
        };
        for (index, cause) in diff.causes.iter().enumerate() {
            let mut effects = diff.effects_of(index);
            let is_accepted = accepted.contains(&cause.change)
                && effects.all(|effect| accepted.contains(&effect.change));
            match is_accepted {
                true => self.test.accepted.push(say_printably(&cause.message)),
                false => {
                    self.test.problems.push(changed(cause.change, say_printably(&cause.message)))
                }
            }
        }
        for difference in diff.unexplained() {
            let message = say_printably(&difference.message());
            if accepted.contains(&difference.change) {
                self.test.accepted.push(message);
            } else {
                let shape = Some(difference.into());
                self.test.problems.push(Problem { shape, ..changed(difference.change, message) });
            }
        }
    }
}
