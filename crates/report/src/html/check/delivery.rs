//! What the page of a delivery opens with: its verdict, its frame, and which models are at odds.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use ifclint_check::rules::Severity;
use ifclint_check::{Basis, Delivery, Entry, Problem, Status};
use ifclint_geometry::clash::Overlap;
use ifclint_model::message;
use ifclint_model::words::{capitalised, printable};
use minijinja::{Value, context};
use rustc_hash::FxHashSet;

use super::banner::tone;
use crate::check::delivery_verdict;
use crate::html::page::sentence;
use crate::html::view::swatch;
use crate::say_printably;
use crate::scene::Tint;

/// The table of pairs has this many rows, and counts the rest.
const MAX_PAIRS: usize = 200;
/// Of misplaced models, and of undecided rules. The page has the rest further down.
const MAX_NOTICES: usize = 5;

/// Two models by their places in the delivery, the lower first. They are the same for what lies
/// within one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ModelPair([usize; 2]);

impl ModelPair {
    pub fn of(entry: &Entry) -> Option<Self> {
        let other = entry.other?.model;
        Some(Self([entry.model.min(other), entry.model.max(other)]))
    }

    /// As the toolbar knows it.
    pub fn key(self) -> String {
        let Self([one, other]) = self;
        format!("{one}-{other}")
    }
}

#[derive(Default)]
struct PairTally {
    /// By their places in the list.
    problems: BTreeSet<usize>,
    /// Two rules may have a finding on the same two elements.
    clashes: FxHashSet<*const Overlap>,
    /// In metres.
    deepest: f64,
    /// Some of its clashes follow from a misplaced model.
    is_consequence: bool,
}

/// `carded` is how many of the problems have a card.
pub(super) fn value(delivery: &Delivery, problems: &[Problem], carded: usize) -> Value {
    let undecided = delivery.doubts().filter_map(|(model, doubt)| {
        let (file, doubt) = (delivery.name(model), doubt.entry(&delivery.models.get(model)?.model));
        Some(sentence(&message!("undecided in {file}: {doubt}", file, doubt)))
    });
    let misplaced = problems.iter().filter_map(|it| misplacement(delivery, it));
    let pairs = pairs(problems);
    let rows = pairs.iter().take(MAX_PAIRS).map(|(pair, tally)| {
        context! {
            key => pair.key(),
            names => Value::from_iter(BTreeSet::from(pair.0).into_iter().map(|it| printable(delivery.name(it)))),
            problems => tally.problems.len(),
            is_consequence => tally.is_consequence,
            clashes => tally.clashes.len(),
            deepest => (tally.deepest * 1e3).round() as usize,
        }
    });
    context! {
        verdict => capitalised(&say_printably(&delivery_verdict(delivery))),
        tone => tone(Basis::Coordination, delivery.standing()),
        frame => Value::from_iter(delivery.coordination.frame.description().iter().map(sentence)),
        terms => Value::from_iter(delivery.coordination.terms.iter().map(sentence)),
        misplaced => Value::from_iter(misplaced.take(MAX_NOTICES)),
        undecided => Value::from_iter(undecided.take(MAX_NOTICES)),
        problems => problems.len(),
        uncarded => problems.len().saturating_sub(carded),
        pairs => Value::from_iter(rows),
        more_pairs => pairs.len().saturating_sub(MAX_PAIRS),
        sides => Value::from_iter([Tint::One, Tint::Other].map(swatch)),
    }
}

pub(super) fn is_of_whole_model(delivery: &Delivery, problem: &Problem) -> bool {
    let subject = problem.entries.first().and_then(|it| delivery.instance(it.own()?));
    !problem.is_consequence && subject.is_none_or(|it| it.is("IfcProject"))
}

/// Nothing unless the problem is an error of a model as a whole, which no waiver accepts.
fn misplacement(delivery: &Delivery, problem: &Problem) -> Option<Value> {
    let first = problem.entries.first()?;
    let is_open =
        first.finding.severity == Severity::Error && !matches!(problem.status, Status::Waived(_));
    (is_of_whole_model(delivery, problem) && is_open).then(|| {
        let causes = delivery.entries().filter_map(|(_, it)| it.finding.tie()?.follows_from);
        context! {
            title => sentence(&problem.title),
            message => sentence(&first.finding.message()),
            consequences => causes.filter(|&model| model == first.model).count(),
        }
    })
}

/// Those with most clashes first, unless the clashes only follow from a misplaced model.
fn pairs(problems: &[Problem]) -> Vec<(ModelPair, PairTally)> {
    let mut pairs = BTreeMap::<_, PairTally>::new();
    for (index, problem) in problems.iter().enumerate() {
        for entry in &problem.entries {
            let Some(pair) = ModelPair::of(entry) else { continue };
            let tally = pairs.entry(pair).or_default();
            tally.problems.insert(index);
            tally.is_consequence |= problem.is_consequence;
            if let Some(overlap) = entry.overlap {
                tally.clashes.insert(overlap);
                tally.deepest = tally.deepest.max(overlap.depth);
            }
        }
    }
    let mut pairs = Vec::from_iter(pairs);
    pairs.sort_by_key(|(_, tally)| {
        (tally.is_consequence, Reverse((tally.clashes.len(), tally.problems.len())))
    });
    pairs
}
