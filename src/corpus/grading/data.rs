//! Holds an export's data to a task's IDS files, and to its rules for what an IDS cannot say.
//!
//! Neither may pass by applying to nothing, since an exporter that drops the data would then pass.
//! What a task does not ask for need not be there, but must meet the rules of quality and agreement.

use ifclint_check::rules::{Layer, Rule, RuleSet};
use ifclint_check::{Checked, Checker, Doubt, Finding};
use ifclint_geometry::solid::ModelWithSolids;
use ifclint_model::message::Value;
use ifclint_model::{Message, Verdict, message};

use crate::corpus::{CaseResult, Criterion, Error, Grade, Task};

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
            let demand = &*result.name;
            self.lower(Grade::WrongData, message!("{demand}: {fault}", demand, fault));
        }
    }

    /// Its findings are counted with the others.
    pub(super) fn require_quality(&mut self, task: &Task, checked: &Checked) {
        let doubts = checked.doubts.iter().filter(|doubt| doubt.layer == Layer::Quality);
        for doubt in doubts.filter(|doubt| !task.waives(&doubt.rule)) {
            self.leave_open(&*doubt.rule, doubt);
        }
    }

    pub(super) fn require_agreement(
        &mut self,
        task: &Task,
        agreement: &RuleSet,
        model: &ModelWithSolids,
    ) -> Result<(), Error> {
        let checked =
            Checker::of(agreement).check(String::new(), model.with_reference_openings())?;
        for rule in agreement.rules().iter().filter(|rule| !task.waives(&rule.spec.id)) {
            match first_fault(rule, &checked) {
                Some(Ok(finding)) => self.demand_unmet(rule.summary(), finding.message().into()),
                Some(Err(doubt)) => self.leave_open(rule.summary(), doubt),
                None => {}
            }
        }
        Ok(())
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
            if checked.verdicts.get(&*rule.id(release)) != Some(&Verdict::Pass) {
                let fault = match first_fault(rule, &checked) {
                    Some(Ok(finding)) => finding.message().into(),
                    Some(Err(doubt)) => undecided(doubt),
                    None => INAPPLICABLE.into(),
                };
                self.demand_unmet(rule.summary(), fault);
            }
        }
        Ok(())
    }

    /// A broken record or shape leaves many rules undecided, which need not each say so.
    fn leave_open(&mut self, demand: impl Into<Value>, doubt: &Doubt) {
        match self.grade >= Grade::WrongShape {
            true => self.take_back_pass(Criterion::Data),
            false => self.demand_unmet(demand, undecided(doubt)),
        }
    }

    fn demand_unmet(&mut self, demand: impl Into<Value>, fault: Value) {
        self.lower(
            Grade::WrongData,
            message!("Not met: {demand}. Here {fault}", demand = demand.into(), fault),
        );
    }
}

/// The rule's first finding, or else why it is undecided.
fn first_fault<'c>(rule: &Rule, checked: &'c Checked) -> Option<Result<&'c Finding, &'c Doubt>> {
    let id = rule.id(checked.model.release());
    let finding = checked.findings.iter().find(|finding| *finding.rule == *id);
    finding.map(Ok).or_else(|| checked.doubts.iter().find(|doubt| *doubt.rule == *id).map(Err))
}

fn undecided(doubt: &Doubt) -> Value {
    message!("it is undecided, since {reason}", reason = &doubt.reason).into()
}
