//! Decides which findings each waiver accepts.

use std::collections::BTreeSet;

use ifclint_model::time::Day;
use ifclint_model::{Instance, Usage};
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{AppliedWaiver, Effect, Waiver, Waivers};
use crate::{Checked, Counterpart, Finding, Predecessor};

/// A finding with more elements can only be accepted with its whole cause.
const MAX_ELEMENTS: usize = 1000;

/// The findings of the rules that have waivers, each by its place among all findings.
struct Docket<'c> {
    checked: &'c Checked,
    findings: Vec<&'c Finding>,
    usage: Usage<'c>,
    /// By the rule's id in lower case.
    by_rule: FxHashMap<String, Vec<usize>>,
    /// By each GlobalId that a waiver names.
    by_element: FxHashMap<String, Vec<usize>>,
}

impl<'c> Docket<'c> {
    fn of(checked: &'c Checked, waivers: &Waivers) -> Self {
        let findings = Vec::from_iter(checked.all_findings());
        let mut by_rule =
            FxHashMap::from_iter(waivers.all.iter().map(|it| (it.rule.to_lowercase(), Vec::new())));
        // What was never checked cannot be accepted.
        let all = findings.iter().enumerate();
        for (place, finding) in all.filter(|(_, it)| !it.is_of_unclear_specification()) {
            by_rule.entry(finding.rule.to_lowercase()).and_modify(|all| all.push(place));
        }
        let sought = by_rule.values().flatten().copied().filter(|_| !waivers.elements.is_empty());
        let sought = Vec::from_iter(sought);
        let instances = sought.iter().filter_map(|&place| findings[place].instance);
        let usage = Usage::of(&checked.model, instances, MAX_ELEMENTS);
        let mut docket =
            Self { checked, findings, usage, by_rule, by_element: FxHashMap::default() };
        for place in sought {
            // A waiver must name all the elements, so the first is enough to find it by.
            let (subject, elements) = docket.holders(docket.findings[place]);
            let ids = subject.iter().chain(elements.first()).flat_map(|&it| docket.global_ids(it));
            for id in Vec::from_iter(ids.filter(|id| waivers.names(id))) {
                docket.by_element.entry(id).or_default().push(place);
            }
        }
        docket
    }

    /// The instance at fault, and the elements that it affects if all of those are known.
    fn holders(&self, finding: &Finding) -> (Option<Instance<'c>>, &[Instance<'c>]) {
        let (_, users) = self.usage.group(finding.instance);
        let subject = finding.instance.and_then(|id| self.checked.model.instance(id));
        (subject, if users.is_complete { &users.elements } else { &[] })
    }

    /// That which it has, and those that the baseline knows it had.
    fn global_ids(&self, object: Instance) -> Vec<String> {
        let own = object.text("GlobalId");
        own.iter().flat_map(|id| self.checked.known.former_ids.all(id)).map(Into::into).collect()
    }

    /// The findings of its rule that lie in none but its elements.
    fn in_scope(&self, waiver: &Waiver) -> Vec<usize> {
        let rule = waiver.rule.to_lowercase();
        if waiver.elements.is_empty() {
            return self.by_rule.get(&rule).cloned().unwrap_or_default();
        }
        let named = FxHashSet::from_iter(&waiver.elements);
        let is_named = |&it: &Instance| self.global_ids(it).iter().any(|id| named.contains(id));
        let candidates = waiver.elements.iter().filter_map(|id| self.by_element.get(id)).flatten();
        let mut places = Vec::from_iter(BTreeSet::from_iter(candidates.copied()));
        places.retain(|&place| {
            let (subject, elements) = self.holders(self.findings[place]);
            let other = counterpart(self.findings[place]);
            // Accepting one clash does not accept that its element is not tested at all.
            let is_for_pair = named.len() > 1 && waiver.cause.is_none();
            let lacks_other = other.is_none() && self.findings[place].tie().is_some();
            self.findings[place].rule.to_lowercase() == rule && !(is_for_pair && lacks_other)
                // A clash with a third element must not pass for the one that was accepted.
                && other.is_none_or(|it| !it.is_element || it.global_ids.iter().any(|id| named.contains(id)))
                && (subject.iter().any(is_named) || elements.iter().all(is_named))
        });
        places
    }

    /// The findings that it is about, by the ids of their causes.
    fn claims(&self, waiver: &Waiver, names: &[String]) -> IndexMap<String, Vec<usize>> {
        let is_for = |name: &str| waiver.file.as_ref().is_none_or(|file| file.matches(name));
        let is_for_model = names.iter().any(|name| is_for(name));
        if !is_for_model && self.checked.scrutiny.is_none() {
            return IndexMap::new();
        }
        let (mut ids, mut claims) = (FxHashMap::default(), IndexMap::<_, Vec<_>>::new());
        for place in self.in_scope(waiver) {
            let finding = self.findings[place];
            let is_for_other =
                |other: &Counterpart| is_for(&other.file) || is_for(&other.lasting_file);
            if !is_for_model && !counterpart(finding).is_some_and(is_for_other) {
                continue;
            }
            let id = ids.entry(&finding.variant).or_insert_with(|| finding.cause_id(self.checked));
            if waiver.cause.as_ref().is_none_or(|wanted| wanted == id) {
                claims.entry(id.clone()).or_default().push(place);
            }
        }
        claims
    }
}

impl Waivers {
    /// Comes after the baseline, which would otherwise call a waived finding fixed.
    pub fn apply(&self, checked: &mut Checked, today: &Day) {
        if self.all.is_empty() {
            return;
        }
        let (owners, mut effects) = self.judge(checked, today);
        let mut owners = owners.into_iter();
        let (new, known) =
            (std::mem::take(&mut checked.findings), std::mem::take(&mut checked.known.findings));
        let findings =
            new.into_iter().map(|it| (it, false)).chain(known.into_iter().map(|it| (it, true)));
        for (finding, is_known) in findings {
            match owners.next().flatten().and_then(|owner| effects[owner].as_mut()) {
                Some(Effect::Accepts(accepted)) => accepted.push(finding),
                // If the baseline went on excusing it, a last day would mean nothing.
                Some(Effect::Expired(count)) => {
                    *count += 1;
                    checked.findings.push(finding);
                }
                _ if is_known => checked.known.findings.push(finding),
                _ => checked.findings.push(finding),
            }
        }
        checked.sort_findings();
        let applied = self.all.iter().cloned().zip(effects);
        let applied =
            applied.filter_map(|(waiver, effect)| Some(AppliedWaiver { waiver, effect: effect? }));
        checked.waivers = applied.collect();
    }

    /// For each finding the waiver that it falls to, and for each waiver its kind of effect.
    fn judge(&self, checked: &Checked, today: &Day) -> (Vec<Option<usize>>, Vec<Option<Effect>>) {
        let docket = Docket::of(checked, self);
        let mut owners = vec![None; docket.findings.len()];
        let mut effects = Vec::from_iter(self.all.iter().map(|_| None));
        let names = names_of(checked);
        let mut waivers = Vec::from_iter(self.all.iter().enumerate());
        // One that was renewed may still stand beside its successor.
        waivers.sort_by_key(|(_, waiver)| waiver.has_expired(today));
        let mut repeats = FxHashMap::<_, Vec<_>>::default();
        for (place, finding) in docket.findings.iter().enumerate() {
            finding
                .shared_fault()
                .into_iter()
                .for_each(|it| repeats.entry(it).or_default().push(place));
        }
        for (index, waiver) in waivers {
            let claims = docket.claims(waiver, &names);
            if claims.len() > 1 && !waiver.has_expired(today) {
                let cause =
                    |(id, all): (_, Vec<usize>)| (id, docket.findings[all[0]].headline.clone());
                effects[index] = Some(Effect::Ambiguous(claims.into_iter().map(cause).collect()));
                continue;
            }
            // A report lists a fault once, however many rules have found it.
            let mut places = Vec::from_iter(claims.into_values().flatten());
            let faults = FxHashSet::from_iter(
                places.iter().filter_map(|&at| docket.findings[at].shared_fault()),
            );
            let others = faults.iter().filter_map(|fault| repeats.get(fault)).flatten();
            places.extend(
                others.filter(|&&at| !docket.findings[at].rule.eq_ignore_ascii_case(&waiver.rule)),
            );
            places.retain(|&place| owners[place].is_none());
            places.iter().for_each(|&place| owners[place] = Some(index));
            effects[index] = (!places.is_empty()).then(|| match waiver.has_expired(today) {
                true => Effect::Expired(0),
                false => Effect::Accepts(Vec::new()),
            });
        }
        (owners, effects)
    }
}

fn counterpart(finding: &Finding) -> Option<&Counterpart> {
    finding.tie()?.other.as_ref()
}

/// Its own, and those that the baseline knows it had.
fn names_of(checked: &Checked) -> Vec<String> {
    let mut names = vec![checked.name.clone(), checked.origin().file];
    if let Some(Predecessor::Renamed(name)) = &checked.known.predecessor {
        names.push(name.clone());
    }
    names
}
