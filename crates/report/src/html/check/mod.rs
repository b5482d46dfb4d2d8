//! The page of `ifclint check`. The verdict and the causes are written out, so they can be read
//! without a script. The findings go in as data, which the page shows as it is asked to.
//!
//! [`Html`] feeds each file to the parts of the page, and fills the template at the end: `overview`
//! and its `banner`s for the verdicts, a [`CauseCard`] for each cause, `specifications` for IDS,
//! `view` for the 3D view, and `listing` for the findings, each with its `excerpt` and `drawing`. A
//! cause's key ties its card to its findings and to its highlight in the view.

mod banner;
mod drawing;
mod excerpt;
mod listing;
mod overview;
mod specifications;
mod view;

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::{Layer, Mender, Severity};
use ifclint_check::{Cause, Checked, Variant};
use ifclint_model::Usage;
use ifclint_model::input::{SharedNames, Unreadable};
use ifclint_model::words::printable;
use indexmap::{IndexMap, IndexSet};
use minijinja::{Value, context};

use super::page;
use super::view::{SceneFile, View};
use crate::check::ReportWriter;
use crate::repair::offers;
use crate::{say, say_printably};
use listing::Listing;
use overview::Overview;

/// A finding names this many of its elements.
const MAX_ELEMENTS: usize = 1000;
/// The findings of further causes are only counted.
const MAX_CAUSES: usize = 600;

pub struct Html {
    names: SharedNames,
    overview: Overview,
    /// By rule, variant and severity, so that files share a card. A cause's key is its index here.
    causes: IndexMap<(Arc<str>, Variant, Severity), CauseCard>,
    /// How many there are, listed or not. A fault that two rules report counts once.
    findings: usize,
    listing: Listing,
    specifications: specifications::SpecificationCards,
    view: View,
    files_to_come: usize,
    carried: String,
}

/// What is said of a cause before it is opened.
struct CauseCard {
    layer: Layer,
    mended_by: Mender,
    rules: IndexSet<Arc<str>>,
    headline: String,
    /// Of its worst finding.
    message: String,
    excess: f32,
    help: String,
    /// Whether `ifclint fix` can repair it, and how.
    fix: Option<[String; 2]>,
    why: String,
    findings: usize,
    elements: usize,
    may_affect_more: bool,
}

impl Html {
    /// `files` is how many will come, so that each gets its share of the page.
    pub fn new(layers: BTreeSet<Layer>, files: usize, names: SharedNames) -> Self {
        let (causes, listing, specifications) = Default::default();
        Self {
            names,
            overview: Overview::new(layers),
            causes,
            findings: 0,
            listing,
            specifications,
            view: View::default(),
            files_to_come: files,
            carried: String::new(),
        }
    }

    /// Counts a cause in, and gives its key if it has a card.
    fn add_cause(&mut self, checked: &Checked, cause: &Cause, usage: &Usage) -> Option<usize> {
        let first = cause.first;
        self.findings += cause.findings.len();
        let is_full = self.causes.len() >= MAX_CAUSES;
        let entry = self.causes.entry((first.rule.clone(), first.variant.clone(), first.severity));
        let key = entry.index();
        if is_full && key >= MAX_CAUSES {
            return None;
        }
        let card = entry.or_insert_with(|| CauseCard {
            layer: first.layer,
            mended_by: first.mended_by,
            rules: IndexSet::new(),
            headline: say_printably(&first.headline),
            message: String::new(),
            excess: f32::NEG_INFINITY,
            help: page::one_paragraph(&say(&first.help())),
            fix: None,
            why: page::one_paragraph(&say(&checked.purpose(&first.rule).why)),
            findings: 0,
            elements: 0,
            may_affect_more: false,
        });
        if first.excess > card.excess {
            (card.message, card.excess) = (say_printably(&first.message()), first.excess);
        }
        let fix = offers::mark(cause).zip(offers::remedy(cause)).map(<[_; 2]>::from);
        card.fix = card.fix.take().or(fix.map(|texts| texts.each_ref().map(say_printably)));
        card.rules.extend(cause.rules.iter().copied().cloned());
        let users = usage.together(cause.findings.iter().filter_map(|it| it.instance));
        card.findings += cause.findings.len();
        card.elements += users.elements.len();
        card.may_affect_more |= !users.is_complete;
        Some(key)
    }

    /// How many bytes the next file may take. Most files need far less than an equal share, so while
    /// the page is under half full, one may take more.
    fn room(&self) -> usize {
        let left = page::ROOM.saturating_sub(self.listing.size() + self.view.size());
        let equal_share = left / self.files_to_come.max(1);
        let left_of_first_half = left.saturating_sub(page::ROOM / 2);
        equal_share.max(left_of_first_half / 2)
    }

    /// First what a modeller can fix, and of that errors first.
    fn cards(&self) -> Value {
        let mut cards: Vec<_> = self.causes.iter().enumerate().collect();
        cards.sort_by_key(|(_, ((.., severity), card))| (card.mended_by, *severity, card.layer));
        Value::from_iter(cards.into_iter().map(|(key, ((.., severity), card))| {
            context! {
                key,
                still => self.view.still(key),
                rule => printable(&Vec::from_iter(card.rules.iter().cloned()).join(", ")),
                severity => severity.to_string(),
                layer => card.layer.name(),
                mender => card.mended_by.name(),
                headline => &card.headline,
                message => &card.message,
                help => &card.help,
                fix => &card.fix,
                why => &card.why,
                findings => card.findings,
                unlisted => card.findings - self.listing.count_of(key),
                elements => card.elements,
                may_affect_more => card.may_affect_more,
            }
        }))
    }
}

impl ReportWriter for Html {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let (name, causes) = (self.names.get(&checked.name), checked.causes());
        self.overview.add(name, checked, &causes);
        self.specifications.add(name, checked);
        self.carried += &format!(
            "{}{}</script>",
            crate::carried::OPENING_TAG,
            crate::carried::pack(name, checked)?
        );
        let instances = checked.findings.iter().filter_map(|finding| finding.instance);
        let usage = Usage::of(&checked.model, instances, MAX_ELEMENTS);
        let causes: Vec<_> = causes
            .into_iter()
            .filter_map(|cause| Some((self.add_cause(checked, &cause, &usage)?, cause)))
            .collect();
        let (index, room) = (self.listing.files().len(), self.room());
        let file = SceneFile { name, index, room };
        view::add_file(&mut self.view, &file, checked, &causes, &usage)?;
        self.listing.add_file(name, checked, &causes, &usage, self.room());
        self.files_to_come = self.files_to_come.saturating_sub(1);
        Ok(())
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.overview.add_unreadable(&file.renamed(self.names.get(&file.name)));
        self.files_to_come = self.files_to_come.saturating_sub(1);
        Ok(())
    }

    fn unused_waivers(&mut self, _: &[Arc<ifclint_check::Waiver>]) {}

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let values = context! {
            causes => self.cards(),
            ids => self.specifications.value(),
            view => self.view.value(page::CHECK_VIEW_SCRIPT),
            unlisted => self.findings - self.listing.count(),
            listed_files => Value::from_iter(self.listing.files()),
            data => Value::from_safe_string(self.listing.json()?),
            carried => Value::from_safe_string(self.carried.clone()),
            ..self.overview.values()
        };
        page::write(out, "check.html", page::CHECK_SCRIPT, values)
    }
}
