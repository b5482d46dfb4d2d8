//! A card for each cause and each problem in each section of the page.

use std::sync::Arc;

use ifclint_check::rules::{Layer, Mender, Severity};
use ifclint_check::{AppliedWaiver, Cause, Checked, Delivery, Finding, Problem, Status, Variant};
use ifclint_model::words::printable;
use ifclint_model::{Usage, Users};
use indexmap::{IndexMap, IndexSet};
use minijinja::{Value, context};

use super::listing::Listing;
use crate::check::{is_of_one_model, waiver_terms};
use crate::html::page;
use crate::html::view::View;
use crate::repair::offers;
use crate::{say, say_printably};

/// The findings of further causes are only counted.
const MAX_CAUSES: usize = 600;
/// So many of those cards may be problems.
const MAX_PROBLEMS: usize = MAX_CAUSES / 2;
/// On one card.
const MAX_WAIVERS: usize = 20;

/// A status, whichever waiver has given it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Section {
    New,
    Known,
    Waived,
}

impl Section {
    pub fn of(status: Status) -> Self {
        match status {
            Status::New => Self::New,
            Status::Known => Self::Known,
            Status::Waived(_) => Self::Waived,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::New => "new",
            Self::Known => "known",
            Self::Waived => "waived",
        }
    }
}

/// The causes of one file that have a card.
pub(super) struct FileCauses<'c> {
    /// Its place among the files that the page lists.
    pub file: usize,
    pub checked: &'c Checked,
    pub usage: Usage<'c>,
    /// Each with its key.
    pub keyed: Vec<(usize, Cause<'c>)>,
}

pub(super) fn causes_by_status(checked: &Checked) -> Vec<(Section, Cause<'_>)> {
    let sections = [
        (Section::New, Cause::all_in(checked.findings.iter().filter(is_of_one_model))),
        (Section::Known, Cause::all_in(checked.known.findings.iter().filter(is_of_one_model))),
        (Section::Waived, Cause::all_in(checked.waived_findings().filter(is_of_one_model))),
    ];
    let sections = sections.into_iter();
    sections.flat_map(|(section, all)| all.into_iter().map(move |cause| (section, cause))).collect()
}

/// By rule, topic, severity and section. A card's key is its index.
#[derive(Default)]
pub(super) struct Cards(IndexMap<(Arc<str>, Topic, Severity, Section), CauseCard>);

#[derive(PartialEq, Eq, Hash)]
enum Topic {
    /// Files share its card.
    Cause(Variant),
    /// By its card's key, since no two share one.
    Problem(usize),
}

/// What is said of a cause before it is opened.
struct CauseCard {
    layer: Layer,
    mended_by: Mender,
    /// Each with its layer.
    rules: IndexMap<Arc<str>, Layer>,
    headline: String,
    /// Of its worst finding.
    message: String,
    excess: f32,
    help: String,
    /// Whether `ifclint fix` can repair it, and how.
    fix: Option<[String; 2]>,
    why: String,
    /// The id by which a waiver names it.
    id: String,
    /// The terms of the waivers that accept it.
    waivers: IndexSet<String>,
    findings: usize,
    elements: usize,
    may_affect_more: bool,
    /// What the card of a problem has besides.
    problem: Option<Value>,
}

impl CauseCard {
    /// With nothing counted in.
    fn new(checked: &Checked, first: &Finding) -> Self {
        Self {
            layer: first.layer,
            mended_by: first.mended_by,
            rules: IndexMap::new(),
            headline: say_printably(&first.headline),
            message: String::new(),
            excess: f32::NEG_INFINITY,
            help: page::one_paragraph(&say(&first.help())),
            fix: None,
            why: page::one_paragraph(&say(&checked.purpose(&first.rule).why)),
            id: first.cause_id(checked),
            waivers: IndexSet::new(),
            findings: 0,
            elements: 0,
            may_affect_more: false,
            problem: None,
        }
    }
}

impl Cards {
    /// Gives its key, if it gets a card. Problems must come before all causes, and keep their order.
    pub fn add_problem(&mut self, delivery: &Delivery, problem: &Problem) -> Option<usize> {
        let key = self.0.len();
        let entry = problem.entries.first().filter(|_| key < MAX_PROBLEMS)?;
        let (checked, first) = (delivery.models.get(entry.model)?, entry.finding);
        let mut card = CauseCard {
            rules: IndexMap::from([(first.rule.clone(), first.layer)]),
            headline: say_printably(&problem.title),
            message: say_printably(&first.message()),
            findings: problem.entries.len(),
            problem: Some(super::problem::value(delivery, problem)),
            ..CauseCard::new(checked, first)
        };
        if let Status::Waived(waiver) = problem.status {
            card.waivers.insert(say_printably(&waiver_terms(waiver)));
        }
        let section = Section::of(problem.status);
        self.0.insert((first.rule.clone(), Topic::Problem(key), first.severity, section), card);
        Some(key)
    }

    /// Counts a cause in, and gives its key if it has a card.
    pub fn add(
        &mut self,
        checked: &Checked,
        section: Section,
        cause: &Cause,
        users: &Users,
    ) -> Option<usize> {
        let first = cause.first;
        let is_full = self.0.len() >= MAX_CAUSES;
        let topic = Topic::Cause(first.variant.clone());
        let entry = self.0.entry((first.rule.clone(), topic, first.severity, section));
        let key = entry.index();
        if is_full && key >= MAX_CAUSES {
            return None;
        }
        let card = entry.or_insert_with(|| CauseCard::new(checked, first));
        if first.excess > card.excess {
            (card.message, card.excess) = (say_printably(&first.message()), first.excess);
        }
        let fix = offers::mark(cause).zip(offers::remedy(cause)).map(<[_; 2]>::from);
        card.fix = card.fix.take().or(fix.map(|texts| texts.each_ref().map(say_printably)));
        for &rule in &cause.rules {
            card.rules.entry(rule.clone()).or_insert_with(|| {
                let mut findings = [first].into_iter().chain(checked.all_findings());
                findings.find(|it| it.rule == *rule).unwrap_or(first).layer
            });
        }
        if section == Section::Waived {
            let accepts = |it: &&AppliedWaiver| {
                it.accepted()
                    .iter()
                    .any(|it| (&it.rule, &it.variant) == (&first.rule, &first.variant))
            };
            let waivers = checked.waivers.iter().filter(accepts);
            card.waivers.extend(waivers.map(|it| say_printably(&waiver_terms(&it.waiver))));
        }
        card.findings += cause.findings.len();
        card.elements += users.elements.len();
        card.may_affect_more |= !users.is_complete;
        Some(key)
    }

    /// The problems as they came. Then in each section, first what a modeller can fix, and of that errors first.
    pub fn value(&self, view: &View, listing: &Listing) -> Value {
        let mut cards: Vec<_> = self.0.iter().enumerate().collect();
        cards.sort_by_key(|(_, ((.., severity, section), card))| {
            card.problem.is_none().then_some((*section, card.mended_by, *severity, card.layer))
        });
        Value::from_iter(cards.into_iter().map(|(key, ((rule, _, severity, section), card))| {
            context! {
                key,
                status => section.name(),
                still => view.still(key),
                rule => printable(&Vec::from_iter(card.rules.keys().cloned()).join(", ")),
                own_rule => printable(rule),
                id => &card.id,
                severity => severity.to_string(),
                layers => Value::from_iter(card.rules.values().map(|layer| layer.name())),
                mender => card.mended_by.name(),
                headline => &card.headline,
                message => &card.message,
                help => &card.help,
                fix => &card.fix,
                why => &card.why,
                waivers => Value::from_iter(card.waivers.iter().take(MAX_WAIVERS)),
                more_waivers => card.waivers.len().saturating_sub(MAX_WAIVERS),
                findings => card.findings,
                unlisted => card.findings - listing.count_of(key),
                elements => card.elements,
                may_affect_more => card.may_affect_more,
                problem => card.problem.clone(),
            }
        }))
    }
}
