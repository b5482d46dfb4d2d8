//! One round of a repair: the most of the offered fixes that together do no harm.

use std::sync::Arc;

use ifclint_model::step::RecordId;
use ifclint_model::{Message, message};
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::harm::{self, Harm};
use super::plan::{Claims, Fix, Resolver};
use super::repair::{Fallible, Version};
use super::{Edit, Safety, Tally, Withheld, proof, write};
use crate::{Checked, Checker, Finding};

/// After so many trials in a round, fixes are no longer judged one by one, but by their kind.
const MAX_TRIALS: usize = 6;

/// The findings that have the same edits.
struct Candidate<'c> {
    findings: Vec<&'c Finding>,
    fix: Fix,
}

pub(super) struct Trial {
    pub bytes: Vec<u8>,
    pub version: Version,
    /// The places of the candidates that are in it.
    made: Vec<usize>,
}

/// Why a trial is not kept.
struct Objection {
    /// The first reason.
    reason: Message,
    /// The places of the candidates that are to blame, if any can be found, each with its reason.
    blamed: FxHashMap<usize, Message>,
}

pub(super) struct Round<'a> {
    checker: &'a Checker<'a>,
    safety: Safety,
    start: &'a Version,
    candidates: Vec<Candidate<'a>>,
    withheld: Vec<(&'a Finding, Message)>,
}

impl<'a> Round<'a> {
    pub fn new(checker: &'a Checker<'a>, safety: Safety, start: &'a Version) -> Self {
        let mut round =
            Self { checker, safety, start, candidates: Vec::new(), withheld: Vec::new() };
        let mut resolver = Resolver::new(&start.checked.model);
        let mut by_place = FxHashMap::<_, Vec<(&Arc<[Edit]>, usize)>>::default();
        for finding in &start.checked.findings {
            let Some(edits) = finding.edits() else { continue };
            let added = edits.as_ref().map_err(Clone::clone).and_then(|edits| {
                let rivals = by_place.entry(first_place(edits, finding)).or_default();
                match rivals.iter().find(|(own, _)| Arc::ptr_eq(own, edits) || *own == edits) {
                    Some(&(_, twin)) => round.candidates[twin].findings.push(finding),
                    None => {
                        let fix = resolver.fix(edits)?;
                        rivals.push((edits, round.candidates.len()));
                        round.candidates.push(Candidate { findings: vec![finding], fix });
                    }
                }
                Ok(())
            });
            round.withheld.extend(added.err().map(|reason| (finding, reason)));
        }
        round
    }

    /// The best file that this round can make, if it can change anything.
    pub fn settle(&mut self) -> Fallible<Option<Trial>> {
        let mut open = Vec::from_iter(0..self.candidates.len());
        for _ in 0..MAX_TRIALS {
            if open.is_empty() {
                return Ok(None);
            }
            let Objection { mut blamed, .. } = match self.attempt(&open)? {
                Ok(trial) => return Ok(Some(trial)),
                Err(objection) if objection.blamed.is_empty() => break,
                Err(objection) => objection,
            };
            open.retain(|&place| {
                blamed.remove(&place).map(|it| self.withhold(place, &it)).is_none()
            });
        }
        self.settle_by_kind(open)
    }

    fn settle_by_kind(&mut self, open: Vec<usize>) -> Fallible<Option<Trial>> {
        let mut kinds = IndexMap::<_, Vec<_>>::new();
        for place in open {
            let first: &'a Finding = self.candidates[place].findings[0];
            kinds.entry((&first.offer, &first.variant)).or_default().push(place);
        }
        let mut best = None::<Trial>;
        for kind in kinds.into_values() {
            let accepted = best.as_ref().map_or(&[][..], |trial| &trial.made);
            match self.attempt(&[accepted, &kind].concat())? {
                Ok(trial) => best = Some(trial),
                Err(objection) => kind.iter().for_each(|&it| self.withhold(it, &objection.reason)),
            }
        }
        Ok(best)
    }

    fn withhold(&mut self, place: usize, reason: &Message) {
        let findings = self.candidates[place].findings.iter();
        self.withheld.extend(findings.map(|&finding| (finding, reason.clone())));
    }

    /// The findings whose fixes are in a trial.
    pub fn repaired_by(&self, trial: &Trial) -> impl Iterator<Item = &'a Finding> {
        trial.made.iter().flat_map(|&place| &self.candidates[place].findings).copied()
    }

    pub fn withheld_kinds(&self) -> Vec<Withheld> {
        let (mut tallies, mut reasons) = (Vec::new(), Vec::new());
        for (finding, reason) in &self.withheld {
            if Tally::add(&mut tallies, &self.start.checked, finding) == Some(reasons.len()) {
                reasons.push(reason.clone());
            }
        }
        tallies.into_iter().zip(reasons).map(|(tally, reason)| Withheld { tally, reason }).collect()
    }

    fn attempt(&self, places: &[usize]) -> Fallible<Result<Trial, Objection>> {
        let (before, mut claims) = (&self.start.checked, Claims::default());
        let mut made = places.to_vec();
        made.retain(|&place| claims.admit(&before.model, &self.candidates[place].fix));
        let fixes = Vec::from_iter(made.iter().map(|&place| &self.candidates[place].fix));
        let write::Written { bytes, makers } = write::apply(&before.model, &fixes);
        let version = self.checker.version(&before.name, bytes.clone(), self.safety)?;
        let after = &version.checked;

        let maker = |name| makers.get(&name).map(|&place| &self.candidates[made[place]]);
        let forebear = |name| before.step_name(maker(name)?.findings[0]);
        let mut harms = harm::new_errors(before, after, &forebear);
        if let Some((before, after)) = self.start.guard.as_ref().zip(version.guard.as_ref()) {
            harms.extend(harm::new_errors(before, after, &forebear));
        }
        let mut touches = FxHashMap::<_, Vec<_>>::default();
        for (&place, fix) in made.iter().zip(fixes) {
            let changed = fix.changed(&before.model).map(|record| before.model.step_name(record));
            changed.for_each(|name| touches.entry(name).or_default().push(place));
        }
        touches.extend(makers.iter().map(|(&name, &place)| (name, vec![made[place]])));

        let mut blamed = self.ineffective(&made, after);
        if harms.is_empty() && blamed.is_empty() && self.safety == Safety::Safe {
            let changed = FxHashSet::from_iter(touches.keys().copied());
            harms = proof::differences(&before.model, &after.model, &changed);
        }
        blamed.extend(harm::blame(&after.model, &harms, &touches));
        let first = harms.into_iter().next().map(|Harm { reason, .. }| reason);
        Ok(match first.or_else(|| blamed.values().next().cloned()) {
            Some(reason) => Err(Objection { reason, blamed }),
            None => Ok(Trial { bytes, version, made }),
        })
    }

    /// The fixes of YAML rules whose findings are no fewer. They would be made again and again.
    fn ineffective(&self, made: &[usize], after: &Checked) -> FxHashMap<usize, Message> {
        let (before, mut gone) = (&self.start.checked, FxHashMap::<_, isize>::default());
        for (checked, step) in [(before, 1), (after, -1)] {
            let keys = checked.findings.iter().map(|finding| harm::key(checked, finding));
            keys.for_each(|key| *gone.entry(key).or_default() += step);
        }
        let stays = |finding: &&Finding| {
            finding.offer.as_ref().is_some_and(|offer| offer.native.is_none())
                && gone.get(&harm::key(before, finding)).is_some_and(|&count| count <= 0)
        };
        let idle = made.iter().filter(|&&place| self.candidates[place].findings.iter().all(stays));
        idle.map(|&place| (place, message!("the fault would still be there"))).collect()
    }
}

/// Equal edits have the same, and few others do.
fn first_place(edits: &[Edit], finding: &Finding) -> (u32, Option<RecordId>) {
    match edits.first() {
        Some(Edit::Write(splice)) => (splice.span.start, None),
        Some(Edit::Replace { user, target, .. }) => (user.0, Some(*target)),
        Some(Edit::Remove(record)) => (0, Some(*record)),
        _ => (0, finding.instance),
    }
}
