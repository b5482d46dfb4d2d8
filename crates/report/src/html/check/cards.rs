//! A card for each cause in each section of the page.

use std::sync::Arc;

use ifclint_check::rules::{Layer, Mender, Severity};
use ifclint_check::{AppliedWaiver, Cause, Checked, Variant};
use ifclint_model::Users;
use ifclint_model::words::printable;
use indexmap::{IndexMap, IndexSet};
use minijinja::{Value, context};

use super::listing::Listing;
use crate::check::waiver_terms;
use crate::html::page;
use crate::html::view::View;
use crate::repair::offers;
use crate::{say, say_printably};

/// The findings of further causes are only counted.
const MAX_CAUSES: usize = 600;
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
    fn name(self) -> &'static str {
        match self {
            Self::New => "new",
            Self::Known => "known",
            Self::Waived => "waived",
        }
    }
}

pub(super) fn causes_by_status(checked: &Checked) -> Vec<(Section, Cause<'_>)> {
    let sections = [
        (Section::New, checked.causes()),
        (Section::Known, Cause::all_in(&checked.known.findings)),
        (Section::Waived, Cause::all_in(checked.waived_findings())),
    ];
    let sections = sections.into_iter();
    sections.flat_map(|(section, all)| all.into_iter().map(move |cause| (section, cause))).collect()
}

/// By rule, variant, severity and section, so that files share a card. A cause's key is its index.
#[derive(Default)]
pub(super) struct Cards(IndexMap<(Arc<str>, Variant, Severity, Section), CauseCard>);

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
}

impl Cards {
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
        let entry =
            self.0.entry((first.rule.clone(), first.variant.clone(), first.severity, section));
        let key = entry.index();
        if is_full && key >= MAX_CAUSES {
            return None;
        }
        let card = entry.or_insert_with(|| CauseCard {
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
        });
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

    /// In each section, first what a modeller can fix, and of that errors first.
    pub fn value(&self, view: &View, listing: &Listing) -> Value {
        let mut cards: Vec<_> = self.0.iter().enumerate().collect();
        cards.sort_by_key(|(_, ((.., severity, section), card))| {
            (*section, card.mended_by, *severity, card.layer)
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
            }
        }))
    }
}
