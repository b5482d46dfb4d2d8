//! The rounds of a repair, and the account of them.

use std::sync::Arc;

use ifclint_model::document::DocumentError;
use ifclint_model::step::RecordId;
use ifclint_model::{Message, Model, message};
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::harm::{self, Harm};
use super::plan::{Claims, Fix, Resolver};
use super::{Edit, Offer, Safety, proof, write};
use crate::native::fixes::Fixer;
use crate::rules::Program;
use crate::{Checked, Checker, Finding};

/// One fix may bring another fault to light, or wait for another. Real files need three rounds.
const MAX_ROUNDS: usize = 20;
/// After so many trials in a round, fixes are no longer judged one by one, but by their kind.
const MAX_TRIALS: usize = 6;

type Fallible<T> = Result<T, Box<DocumentError>>;

pub struct Repair {
    pub before: Checked,
    /// The repaired file and its check, unless nothing has changed.
    changed: Option<(Vec<u8>, Checked)>,
    /// The boldest fixes that were allowed.
    pub safety: Safety,
    pub repaired: Vec<Tally>,
    pub withheld: Vec<Withheld>,
}

/// The findings that one kind of fix is for.
pub struct Tally {
    pub offer: Offer,
    /// By each rule that reports them, the number of each finding's record.
    pub findings: IndexMap<Arc<str>, Vec<Option<u64>>>,
}

/// A kind of fix, where it was tried and not made.
pub struct Withheld {
    pub tally: Tally,
    /// For the first finding. It completes "withheld, since ...".
    pub reason: Message,
}

impl Tally {
    /// A fault that several rules report counts once.
    pub fn count(&self) -> usize {
        self.findings.values().map(Vec::len).max().unwrap_or(0)
    }

    /// Adds a finding that has an offer to the tally of its kind, and gives that tally's place.
    fn add(tallies: &mut Vec<Self>, checked: &Checked, finding: &Finding) -> Option<usize> {
        let offer = finding.offer.as_ref()?;
        let is_alike =
            |it: &Self| (&it.offer.title, it.offer.safety) == (&offer.title, offer.safety);
        let place = tallies.iter().position(is_alike).unwrap_or_else(|| {
            tallies.push(Self { offer: offer.clone(), findings: IndexMap::new() });
            tallies.len() - 1
        });
        let names = tallies[place].findings.entry(finding.rule.clone()).or_default();
        names.push(checked.step_name(finding));
        Some(place)
    }
}

impl Repair {
    pub fn after(&self) -> &Checked {
        self.changed.as_ref().map_or(&self.before, |(_, checked)| checked)
    }

    /// The repaired file, unless nothing has changed.
    pub fn bytes(&self) -> Option<&[u8]> {
        self.changed.as_ref().map(|(bytes, _)| &**bytes)
    }

    /// The fixes that are too bold for this repair.
    pub fn untried(&self) -> Vec<Tally> {
        let mut tallies = Vec::new();
        let is_bold = |it: &&Finding| it.offer.as_ref().is_some_and(|it| it.safety > self.safety);
        let findings = self.after().findings.iter().filter(is_bold);
        findings.for_each(|finding| _ = Tally::add(&mut tallies, self.after(), finding));
        tallies
    }
}

/// A file, checked as the user asks.
struct Version {
    checked: Checked,
    /// Checked by the default rules too, if the user has left out any. No fix may break those either.
    guard: Option<Checked>,
}

/// The findings that have the same edits.
struct Candidate<'c> {
    findings: Vec<&'c Finding>,
    fix: Fix,
}

struct Trial {
    bytes: Vec<u8>,
    version: Version,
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

struct Round<'a> {
    checker: &'a Checker<'a>,
    safety: Safety,
    start: &'a Version,
    candidates: Vec<Candidate<'a>>,
    withheld: Vec<(&'a Finding, Message)>,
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
            for finding in trial.made.iter().flat_map(|&place| &round.candidates[place].findings) {
                Tally::add(&mut repaired, &start.checked, finding);
            }
            latest = Some(trial);
        }
        let changed = latest.map(|trial| (trial.bytes, trial.version.checked));
        Ok(Repair { before: first.checked, changed, safety, repaired, withheld })
    }

    fn version(&self, name: &str, bytes: Vec<u8>, safety: Safety) -> Fallible<Version> {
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
        drop(fixer);
        Ok(Version { checked, guard: guard.transpose()? })
    }
}

impl<'a> Round<'a> {
    fn new(checker: &'a Checker<'a>, safety: Safety, start: &'a Version) -> Self {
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
    fn settle(&mut self) -> Fallible<Option<Trial>> {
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
            kinds.entry(&first.offer).or_default().push(place);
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

    fn withheld_kinds(&self) -> Vec<Withheld> {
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
