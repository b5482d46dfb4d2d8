//! Judges one subject by one check.

use std::sync::atomic::Ordering::Relaxed;

use glam::DVec3;
use ifclint_model::{Clue, Clues, Instance, Message, message, step};
use indexmap::IndexSet;
use web_time::Instant;

use super::results::{Doubts, Tally};
use super::{Session, Violation};
use crate::fix::{Edits, Offer, Safety};
use crate::rules::eval::{Evaluator, Missing, Shortfall};
use crate::rules::program::{Advice, Check, Demand, Expr, Fix};
use crate::rules::spec::Logic;
use crate::rules::{Layer, Undecided, Value};
use crate::together::Tie;

/// `self` is the first variable of every check.
const SELF_SLOT: usize = 0;

pub(super) struct Judge<'s, 'm> {
    session: &'s Session<'m>,
    evaluator: Evaluator<'s, 'm>,
    /// Those of a fix that all the findings of the present subject share.
    shared_edits: Option<Edits>,
    pub tally: Tally<'m>,
}

/// One check, and the subject that it is judging.
struct Hearing<'a, 'm> {
    check: &'m Check<'m>,
    /// The values of `self` and, for a type's rule, of `owner` and `attribute`.
    subject: &'a [Value<'m>],
    instance: Option<Instance<'m>>,
    /// Where `self` is written, for a type's rule.
    value: Option<step::Value<'m>>,
}

impl Hearing<'_, '_> {
    /// The name of the attribute that holds `self`, for a type's rule.
    fn attribute(&self) -> Option<&str> {
        self.subject.last().filter(|_| self.value.is_some())?.as_text()
    }
}

impl<'s, 'm> Judge<'s, 'm> {
    pub fn new(session: &'s Session<'m>) -> Self {
        let evaluator = Evaluator::new(&session.context, session.program, &session.shared);
        Self { session, evaluator, shared_edits: None, tally: Tally::default() }
    }

    /// Books the time of `work` to a check's rule, or else to the rules of defined types.
    pub fn timed(&mut self, check: Option<usize>, work: impl FnOnce(&mut Self)) {
        let started = Instant::now();
        work(self);
        let rule = check.map(|check| self.session.program.checks[check].rule);
        *self.tally.times.entry(rule).or_default() += started.elapsed();
    }

    pub fn model(&mut self, check: usize) {
        let check = &self.session.program.checks[check];
        self.judge(&Hearing { check, subject: &[], instance: None, value: None });
    }

    /// The checks share their first condition, so an instance that fails it is looked at once.
    pub fn instances(&mut self, checks: &[usize], instances: impl Iterator<Item = Instance<'m>>) {
        match *checks {
            [] => {}
            [only] => self.each_instance(only, instances),
            [first, ..] => {
                let subjects = Vec::from_iter(instances.filter(|&it| self.may_apply(first, it)));
                for &check in checks {
                    self.each_instance(check, subjects.iter().copied());
                }
            }
        }
    }

    fn each_instance(&mut self, check: usize, instances: impl Iterator<Item = Instance<'m>>) {
        let check = &self.session.program.checks[check];
        for instance in instances {
            let subject = &[instance.into()];
            self.judge(&Hearing { check, subject, instance: Some(instance), value: None });
        }
    }

    /// Whether the check's first condition holds, or cannot be evaluated.
    fn may_apply(&mut self, check: usize, instance: Instance<'m>) -> bool {
        let check = &self.session.program.checks[check];
        self.evaluator.enter(check.frame_size, &[instance.into()]);
        let truth = check.conditions.first().map(|condition| self.evaluator.truth(condition));
        !matches!(truth, Some(Ok(None | Some(false))))
    }

    /// Returns whether the value failed.
    pub fn value(
        &mut self,
        check: usize,
        owner: Instance<'m>,
        attribute: &'m str,
        value: step::Value<'m>,
    ) -> bool {
        let check = &self.session.program.checks[check];
        let before = self.tally.violations.len();
        match Value::read(self.session.model, value) {
            Ok(read) => {
                let subject = &[read, owner.into(), attribute.into()];
                self.judge(&Hearing { check, subject, instance: Some(owner), value: Some(value) });
            }
            Err(reason) => self.doubt(check, Some(owner), reason),
        }
        self.tally.violations.len() > before
    }

    #[inline]
    fn judge(&mut self, hearing: &Hearing<'_, 'm>) {
        if let Err(reason) = self.try_judge(hearing) {
            self.doubt(hearing.check, hearing.instance, reason);
        }
    }

    #[cold]
    fn doubt(&mut self, check: &Check, subject: Option<Instance>, reason: Undecided) {
        if check.demand.is_some() {
            let doubts = self.tally.doubts.entry(check.rule).or_insert(Doubts::because(reason));
            doubts.subjects.push(subject.map(Instance::id));
        }
    }

    fn try_judge(&mut self, hearing: &Hearing<'_, 'm>) -> Result<(), Undecided> {
        let check = hearing.check;
        let applied = &self.session.applied[check.rule];
        let has_applied = applied.load(Relaxed);
        if has_applied && check.demand.is_none() {
            return Ok(());
        }
        self.evaluator.enter(check.frame_size, hearing.subject);
        for condition in &check.conditions {
            if self.evaluator.truth(condition)? != Some(true) {
                return Ok(());
            }
        }
        if !has_applied {
            applied.store(true, Relaxed);
        }
        let Some(demand) = &check.demand else { return Ok(()) };
        let Some(each) = &check.each else { return self.demand(hearing, demand) };
        self.shared_edits = None;
        for item in self.evaluator.value(&each.list)?.items() {
            let judged = item.and_then(|item| {
                each.dependents.iter().for_each(|&slot| self.evaluator.set(slot, None));
                self.evaluator.set(each.slot, Some(item));
                self.demand(hearing, demand)
            });
            judged.unwrap_or_else(|reason| self.doubt(check, hearing.instance, reason));
        }
        Ok(())
    }

    #[inline]
    fn demand(
        &mut self,
        hearing: &Hearing<'_, 'm>,
        demand: &'m Demand<'m>,
    ) -> Result<(), Undecided> {
        match (self.evaluator.truth(&demand.require)?, demand.logic) {
            (Some(true), _) | (None, Logic::Express) => Ok(()),
            (truth, _) => self.report(hearing, demand, truth),
        }
    }

    /// `truth` is that of the condition: false or unknown.
    #[cold]
    fn report(
        &mut self,
        hearing: &Hearing<'_, 'm>,
        demand: &'m Demand<'m>,
        truth: Option<bool>,
    ) -> Result<(), Undecided> {
        let check = hearing.check;
        let rule = self.session.program.rules[check.rule];
        // One fault gives one finding, so what rests on a value that breaks the schema is left
        // open. The official layers judge the file as it is written, as the official service does.
        if !matches!(rule.layer, Layer::Normative | Layer::Practice) && check.each.is_none() {
            self.evaluator.truth_warily(&demand.require, hearing.subject.len())?;
        }
        let at =
            self.instance(&demand.at).filter(|it| std::ptr::eq(it.model(), self.session.model));
        let tie = self.tie(demand);
        let mut labels = Vec::with_capacity(demand.labels.len());
        for (target, text) in &demand.labels {
            let spans = match (target, hearing.value) {
                (Expr::Local(SELF_SLOT), Some(value)) => vec![value.span()],
                _ => self.evaluator.locate(target),
            };
            let text = self.evaluator.say(text);
            labels.extend(spans.into_iter().map(|span| (span, text.clone())));
        }
        if let ([], Some(value)) = (&labels[..], hearing.value) {
            labels.push((value.span(), Message::default()));
        }
        let (exception, advice) = self.advice(demand);
        let mut value = |expr: &'m Option<Expr<'m>>| self.evaluator.value(expr.as_ref()?).ok();
        let excess = value(&demand.excess).and_then(|excess| excess.number().ok());
        let spot = value(&demand.spot).and_then(|spot| points(&spot));
        // Any release may reword a built-in condition, so its parts must make no clues.
        let shortfalls = match rule.is_built_in() && truth.is_some() {
            true => Vec::new(),
            false => self.evaluator.shortfalls(&demand.require),
        };
        let message = self.evaluator.choose(&demand.message).map(|sentence| match truth {
            Some(_) => self.evaluator.fill(&sentence.template, sentence),
            None => {
                let fault = self.evaluator.fill(&sentence.clause, sentence);
                with_missing(fault, &shortfalls, hearing.instance)
            }
        });
        let help = match (self.evaluator.say(&advice.help), &demand.erratum) {
            (help, None) => help,
            (help, Some(erratum)) if help.is_empty() => message!("Erratum: {erratum}", erratum),
            (help, Some(erratum)) => message!("{help} Erratum: {erratum}", help, erratum),
        };
        let offer = demand.fix.as_ref().and_then(|fix| self.offer(fix));
        let is_wanted =
            offer.as_ref().is_some_and(|it| Some(it.safety) <= self.session.program.boldest_fixes);
        let edits = demand
            .fix
            .as_ref()
            .filter(|_| is_wanted)
            .map(|it| self.edits(it, check.each.is_some()));
        let item = check.each.as_ref().and_then(|each| self.evaluator.get(each.slot));
        let clues = Clues {
            check: (rule.spec.checks.len() > 1).then_some(check.number),
            topic: item
                .and_then(|it| it.clue(&self.session.context))
                .or(hearing.attribute().map(Clue::from)),
            parts: shortfalls.into_iter().map(Shortfall::into_clues).collect(),
        };
        let item = item.filter(|_| rule.spec.cause_per_item).and_then(Value::as_text);
        let message = message.unwrap_or_default();
        let violation = Violation {
            rule,
            check: check.number,
            exception,
            item: item.map(Into::into),
            severity: demand.severity,
            mended_by: advice.mended_by,
            instance: at.or(hearing.instance).map(Instance::id),
            headline: if item.is_some() { &message } else { &advice.headline }.clone(),
            message,
            help,
            labels,
            excess: excess.unwrap_or_default() as f32,
            spot: spot.unwrap_or_default(),
            fault: demand.fault.clone(),
            clues: clues.shared(),
            offer,
            edits,
            tie,
        };
        self.tally.violations.push((check.rule, violation));
        Ok(())
    }

    fn instance(&mut self, expr: &'m Option<Expr<'m>>) -> Option<Instance<'m>> {
        self.evaluator.value(expr.as_ref()?).ok()?.instance().ok()
    }

    fn tie(&mut self, demand: &'m Demand<'m>) -> Option<Box<Tie>> {
        let all = self.session.context.federation?;
        let other = self.instance(&demand.with).map(|it| all.counterpart(it));
        let follows_from = self.instance(&demand.follows_from).map(|it| all.index_of(it.model()));
        Some(Tie { other, follows_from, ..Tie::default() }.into())
    }

    /// Only ISO 10303-21 can be written back.
    fn offer(&mut self, fix: &'m Fix<'m>) -> Option<Offer> {
        let mut holds = |condition| matches!(self.evaluator.truth(condition), Ok(Some(true)));
        if self.session.model.is_xml() || !fix.when.as_ref().is_none_or(&mut holds) {
            return None;
        }
        let safety =
            if fix.is_safe.as_ref().is_some_and(holds) { Safety::Safe } else { Safety::Unsafe };
        Some(Offer { title: fix.title.clone(), safety, native: None })
    }

    fn edits(&mut self, fix: &'m Fix<'m>, is_of_item: bool) -> Edits {
        let mut work_out = || self.evaluator.edits(&fix.edits);
        match is_of_item && !fix.varies {
            true => self.shared_edits.get_or_insert_with(work_out).clone(),
            false => work_out(),
        }
    }

    /// An exception that cannot be evaluated does not hold, since the fault is certain either way.
    fn advice(&mut self, demand: &'m Demand<'m>) -> (usize, &'m Advice<'m>) {
        let mut exceptions = (1..).zip(&demand.exceptions);
        let holding =
            exceptions.find(|(_, (when, _))| matches!(self.evaluator.truth(when), Ok(Some(true))));
        holding.map_or((0, &demand.advice), |(place, (_, advice))| (place, advice))
    }
}

/// `the wall is not rated EI 90: property Pset_WallCommon.FireRating is missing`
fn with_missing(fault: Message, shortfalls: &[Shortfall], subject: Option<Instance>) -> Message {
    let missing = shortfalls.iter().filter_map(|it| it.missing.clone());
    let missing = IndexSet::<_>::from_iter(
        missing.map(|it| Missing { owner: it.owner.filter(|&owner| Some(owner) != subject), ..it }),
    );
    match missing.is_empty() {
        true => message!("{fault}: a value that the rule needs is missing", fault),
        false => message!(
            "{fault}: {missing:# is|# are} missing",
            fault,
            missing = message::Value::all_of(missing)
        ),
    }
}

/// A point or a list of them, in two or three dimensions.
fn points(value: &Value) -> Option<Box<[DVec3]>> {
    match value.point() {
        Some(only) => Some([only].into()),
        None => value.items().map(|item| item.ok()?.point()).collect(),
    }
}
