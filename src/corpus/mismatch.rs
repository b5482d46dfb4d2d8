//! Pairs what a case claims with what is observed. What is left over is a problem.

use std::collections::BTreeMap;

use ifclint_model::Model;
use ifclint_model::content::Checksum;
use ifclint_model::step::Span;

use super::claim::{Claim, ClaimedPlace, Observation, Weight};
use super::{Problem, ProblemKind};

/// What a claim and an observation must have in common.
type MatchKey<'c> = (Weight, &'c str, Locator<'c>);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Locator<'c> {
    Instance(Option<u64>),
    Signature { id: &'c str, fault: Option<&'c str> },
}

fn key(claim: &Claim) -> MatchKey<'_> {
    let mark = match &claim.place {
        ClaimedPlace::File => Locator::Instance(None),
        ClaimedPlace::Number(number) => Locator::Instance(Some(*number)),
        ClaimedPlace::Signed(entry) => {
            Locator::Signature { id: &entry.id, fault: entry.fault.as_deref() }
        }
    };
    (claim.weight, &claim.rule, mark)
}

fn key_by_number<'c>(seen: &'c Observation) -> MatchKey<'c> {
    (seen.claim.weight, &seen.claim.rule, Locator::Instance(seen.instance))
}

fn key_with_rounding<'c>(seen: &'c Observation, fault: Option<&'c str>) -> MatchKey<'c> {
    (seen.claim.weight, &seen.claim.rule, Locator::Signature { id: &seen.rounded.id, fault })
}

fn values(claim: &Claim) -> Option<Checksum> {
    if let ClaimedPlace::Signed(entry) = &claim.place { entry.values } else { None }
}

/// Whether the claims say just what `--bless` would, but for their words.
pub(super) fn are_exact(claims: &[Claim], observed: &[Observation]) -> bool {
    let sorted = |mut claims: Vec<_>| {
        claims.sort_by_key(|&claim| (key(claim), values(claim)));
        claims
    };
    let (stated, seen) =
        (sorted(claims.iter().collect()), sorted(observed.iter().map(|it| &it.claim).collect()));
    let agree = |(stated, seen): (&&Claim, &&Claim)| {
        key(stated) == key(seen)
            && !Checksum::matching(values(seen), &[stated], |it| values(it)).is_empty()
    };
    stated.len() == seen.len() && stated.iter().zip(&seen).all(agree)
}

/// A finding that is stated twice must be found twice.
pub(super) fn between(
    claims: &[Claim],
    observed: Vec<&Observation>,
    model: &Model,
) -> Vec<Problem> {
    let mut awaited = BTreeMap::<MatchKey, Vec<&Claim>>::new();
    for claim in claims {
        awaited.entry(key(claim)).or_default().push(claim);
    }
    awaited.values_mut().for_each(|claims| claims.sort_by_key(|claim| values(claim)));
    let mut settle = |key, own| {
        let Some(claims) = awaited.get_mut(&key) else { return false };
        let last = Checksum::matching(own, claims, |claim| values(claim)).next_back();
        last.map(|place| claims.remove(place)).is_some()
    };
    // Numbers first: a signature may fit several findings, and a number only one instance's.
    let mut unexpected = observed;
    unexpected.retain(|seen| !settle(key_by_number(seen), None));
    unexpected.retain(|seen| !settle(key(&seen.claim), values(&seen.claim)));
    unexpected.retain(|seen| !settle(key_with_rounding(seen, seen.rounded.fault.as_deref()), None));
    unexpected.retain(|seen| !settle(key_with_rounding(seen, None), None));

    let mut missed = Vec::from_iter(awaited.into_values().flatten());
    missed.sort();
    let has_numbers = missed.iter().any(|claim| matches!(claim.place, ClaimedPlace::Number(_)));
    let spans = if has_numbers { record_spans(model) } else { BTreeMap::new() };
    let line_of = |number| Some(model.file().position(*spans.get(&number)?).line);
    let missed = missed.into_iter().map(|claim| missed_finding(claim, line_of));
    missed.chain(unexpected.into_iter().map(false_alarm)).collect()
}

/// Where the record of each number is.
fn record_spans(model: &Model) -> BTreeMap<u64, Span> {
    let file = model.file();
    file.records().iter().map(|record| (file.name(record), file.span(record))).collect()
}

fn missed_finding(claim: &Claim, line_of: impl Fn(u64) -> Option<u32>) -> Problem {
    let instance = if let ClaimedPlace::Number(number) = claim.place { Some(number) } else { None };
    let line = instance.and_then(line_of);
    let note = match &claim.place {
        ClaimedPlace::Number(_) if line.is_none() => ", and the model has no such instance".into(),
        ClaimedPlace::Signed(entry) if !entry.says.is_empty() => {
            format!("; it said: {}", entry.says)
        }
        _ => String::new(),
    };
    let message = format!("{claim} is not reported{note}");
    let rule = Some(claim.rule.clone());
    Problem { rule, instance, line, ..Problem::new(ProblemKind::MissedFinding, message) }
}

fn false_alarm(
    &Observation { ref claim, instance, line, ref message, .. }: &Observation,
) -> Problem {
    let message = ifclint_report::say(message);
    let numbered =
        Claim { place: instance.map_or(ClaimedPlace::File, ClaimedPlace::Number), ..claim.clone() };
    let message = match (&claim.place, instance) {
        (ClaimedPlace::Signed(entry), Some(_)) => format!("{numbered}, {}: {message}", entry.at),
        _ if claim.weight == Weight::Undecided => format!("{claim}: {message}"),
        _ => format!("{numbered}: {message}"),
    };
    let rule = Some(claim.rule.clone());
    Problem { rule, instance, line, ..Problem::new(ProblemKind::FalseAlarm, message) }
}
