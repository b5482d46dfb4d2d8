//! Holds an export's data to a task's IDS files, and to its rules for what an IDS cannot say.
//!
//! Neither may pass by applying to nothing, since an exporter that drops the data would then pass.

use ifclint_check::{Checked, Checker};
use ifclint_geometry::solid::ModelWithSolids;
use ifclint_model::message::Value;
use ifclint_model::{Message, Verdict, message};

use super::{CaseResult, Error, Grade, Task};

const INAPPLICABLE: Message = message!("the file holds nothing that this applies to");

impl CaseResult {
    pub(super) fn require_specifications(&mut self, task: &Task, checked: &Checked) {
        for result in &checked.specifications {
            let is_optional =
                task.specifications().any(|own| own.rule == result.rule && own.is_optional());
            let fault = match result.outcome.verdict {
                Verdict::Pass if is_optional && result.outcome.applicable == 0 => {
                    INAPPLICABLE.into()
                }
                Verdict::Pass => continue,
                _ => Value::from(&result.outcome.summary),
            };
            self.lower(
                Grade::WrongData,
                message!("{demand}: {fault}", demand = &*result.name, fault),
            );
        }
    }

    pub(super) fn require_data_rules(
        &mut self,
        task: &Task,
        model: ModelWithSolids,
    ) -> Result<(), Error> {
        let (release, rules) = (model.release(), task.data_rules.rules());
        if rules.is_empty() {
            return Ok(());
        }
        let checked = Checker::of(&task.data_rules).check(String::new(), model)?;
        for rule in rules.iter().filter(|rule| rule.is_meant_for(release)) {
            let id = rule.id(release);
            let finding = checked.findings.iter().find(|finding| *finding.rule == *id);
            let doubt = checked.doubts.iter().find(|doubt| *doubt.rule == *id);
            let fault = match (finding, doubt, checked.verdicts.get(&*id)) {
                (Some(finding), ..) => Value::from(&finding.message()),
                (_, Some(doubt), _) => {
                    message!("undecided, since {reason}", reason = &doubt.reason).into()
                }
                (.., Some(Verdict::Pass)) => continue,
                _ => INAPPLICABLE.into(),
            };
            self.lower(
                Grade::WrongData,
                message!("{demand}: {fault}", demand = rule.summary(), fault),
            );
        }
        Ok(())
    }
}
