//! buildingSMART's way of stating a verdict in a file's name: `fail-swe001-bow_tie.ifc`.

use std::path::Path;

use ifclint_check::Checked;
use ifclint_check::rules::examples::Expectation;
use ifclint_model::Verdict;
use ifclint_report::say;

use super::catalogue::Catalogue;
use super::{Problem, ProblemKind};

/// What one rule must say of a model.
pub(super) struct RuleDemand {
    pub rule: String,
    pub expected: Expectation,
}

impl RuleDemand {
    /// `None` for a name that states nothing, and an error for one with an unknown rule.
    pub fn in_name(path: &Path, catalogue: &Catalogue) -> Option<Result<Self, String>> {
        let stem = path.file_stem()?.to_string_lossy();
        let (prefix, rest) = stem.split_once('-')?;
        let mut all =
            [Expectation::Pass, Expectation::Fail, Expectation::NotApplicable].into_iter();
        let expected = all.find(|verdict| prefix.eq_ignore_ascii_case(&verdict.to_string()))?;
        // An id may itself hold separators, so the longest one counts.
        let separators = ['-', '_', '.', ' '];
        let ends = std::iter::once(rest.len())
            .chain(rest.rmatch_indices(separators).map(|(index, _)| index));
        let rule = ends.map(|end| &rest[..end]).find_map(|id| catalogue.find(id));
        let code = rest.split(['-', '_']).next().unwrap_or_default();
        let demand = rule.map(|rule| Self { rule: rule.into(), expected });
        Some(demand.ok_or_else(|| format!("by the file's name, {}", catalogue.complaint(code))))
    }

    pub fn problem(&self, checked: &Checked, catalogue: &Catalogue) -> Option<Problem> {
        use ProblemKind::{BrokenTest, FalseAlarm, MissedFinding};
        let spelling = catalogue.spelling(&self.rule, checked.model.release());
        let rule = spelling.as_deref().unwrap_or(&self.rule);
        let finding = checked.findings.iter().find(|it| &*it.rule == rule);
        let (kind, what) = match (self.expected, finding, checked.verdicts.get(rule)) {
            (Expectation::Fail, Some(_), _) => return None,
            (_, Some(finding), _) => (FalseAlarm, format!("fails: {}", say(&finding.message()))),
            _ if !checked.is_ifc() => (BrokenTest, "cannot run, since the file is not IFC".into()),
            _ if let Some(loss) = checked.losses().next() => (
                BrokenTest,
                format!("has not seen the whole model, since {}", say(&loss.message())),
            ),
            (Expectation::Pass, _, Some(Verdict::Pass)) | (Expectation::NotApplicable, _, None) => {
                return None;
            }
            (_, _, Some(Verdict::Undecided)) => (BrokenTest, "is undecided".into()),
            (Expectation::Fail, _, Some(_)) => (MissedFinding, "should fail, and passes".into()),
            (Expectation::Fail, _, None) => {
                (MissedFinding, "should fail, and does not apply".into())
            }
            (Expectation::Pass, ..) => (BrokenTest, "should pass, and does not apply".into()),
            (Expectation::NotApplicable, ..) => (BrokenTest, "should not apply, and passes".into()),
        };
        Some(Problem {
            rule: Some(rule.into()),
            instance: finding.and_then(|it| checked.step_name(it)),
            line: finding.and_then(|it| checked.position(it)).map(|it| it.line),
            ..Problem::new(kind, format!("{rule} {what}"))
        })
    }
}
