//! The page of `ifclint check`. The verdict and the causes are written out, so they can be read
//! without a script. The findings go in as data, which the page shows as it is asked to.
//!
//! [`Html`] feeds each file to the parts of the page, and fills the template at the end: `overview`
//! and its `banner`s for the verdicts, `cards` for the causes, `specifications` for IDS,
//! `view` for the 3D view, and `listing` for the findings, each with its `excerpt` and `drawing`. A
//! cause's key ties its card to its findings and to its highlight in the view. `single_files` has
//! the overview once more for each of several files. `history` has what is fixed, and `baselines`
//! lets the page serve as the next baseline.

mod banner;
mod baselines;
mod cards;
mod drawing;
mod excerpt;
mod history;
mod listing;
mod overview;
mod single_files;
mod specifications;
mod view;

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::sync::Arc;

use ifclint_check::rules::Layer;
use ifclint_check::{Checked, Waiver};
use ifclint_model::Usage;
use ifclint_model::input::{SharedNames, Unreadable};
use minijinja::{Value, context};

use super::page;
use super::view::{SceneFile, View};
use crate::check::{ReportWriter, unused_waiver};
use crate::say_printably;
use baselines::Baselines;
use cards::{Cards, causes_by_status};
use listing::Listing;
use overview::Overview;
use single_files::SingleFiles;

/// A finding names this many of its elements.
const MAX_ELEMENTS: usize = 1000;

pub struct Html {
    names: SharedNames,
    /// Those of which some rule is selected.
    layers: BTreeSet<Layer>,
    overview: Overview,
    single_files: SingleFiles,
    cards: Cards,
    listing: Listing,
    specifications: specifications::SpecificationCards,
    view: View,
    baselines: Baselines,
    unused_waivers: Vec<String>,
    files_to_come: usize,
}

impl Html {
    /// `files` is how many will come, so that each gets its share of the page.
    pub fn new(layers: BTreeSet<Layer>, files: usize, names: SharedNames) -> Self {
        let (cards, listing, specifications, baselines, unused_waivers) = Default::default();
        Self {
            names,
            overview: Overview::new(layers.clone()),
            layers,
            single_files: SingleFiles::default(),
            cards,
            listing,
            specifications,
            view: View::default(),
            baselines,
            unused_waivers,
            files_to_come: files,
        }
    }

    /// How many bytes the next file may take. Most files need far less than an equal share, so while
    /// the page is under half full, one may take more.
    fn room(&self) -> usize {
        let used = self.listing.size()
            + self.view.size()
            + self.single_files.size()
            + self.baselines.size();
        let left = page::ROOM.saturating_sub(used);
        let equal_share = left / self.files_to_come.max(1);
        let left_of_first_half = left.saturating_sub(page::ROOM / 2);
        equal_share.max(left_of_first_half / 2)
    }
}

impl ReportWriter for Html {
    fn file(&mut self, _: &mut dyn Write, checked: &Checked) -> io::Result<()> {
        let (name, causes) = (self.names.get(&checked.name), causes_by_status(checked));
        self.baselines.add(name, checked)?;
        self.overview.add(name, checked, &causes);
        let (index, listed_before) = (self.listing.files().len(), self.listing.count());
        let is_one_of_several = index > 0 || self.files_to_come > 1;
        let alone = (is_one_of_several && self.single_files.has_room()).then(|| {
            let mut alone = Overview::new(self.layers.clone());
            alone.add(name, checked, &causes);
            alone
        });
        self.specifications.add(name, index, checked);
        let instances = checked.all_findings().filter_map(|finding| finding.instance);
        let usage = Usage::of(&checked.model, instances, MAX_ELEMENTS);
        let causes = causes.into_iter().filter_map(|(status, cause)| {
            let users = usage.together(cause.findings.iter().filter_map(|it| it.instance));
            let key = self.cards.add(checked, status, &cause, &users)?;
            self.listing.add_tally(key, cause.findings.len(), &users);
            Some((key, cause))
        });
        let causes = Vec::from_iter(causes);
        let file = SceneFile { name, index, room: self.room() };
        view::add_file(&mut self.view, &file, checked, &causes, &usage)?;
        self.listing.add_file(name, checked, &causes, &usage, self.room());
        if let Some(alone) = alone {
            self.single_files.add(index, &alone.values(self.listing.count() - listed_before))?;
        }
        self.files_to_come = self.files_to_come.saturating_sub(1);
        Ok(())
    }

    fn unreadable(&mut self, _: &mut dyn Write, file: &Unreadable) -> io::Result<()> {
        self.overview.add_unreadable(&file.renamed(self.names.get(&file.name)));
        self.files_to_come = self.files_to_come.saturating_sub(1);
        Ok(())
    }

    fn unused_waivers(&mut self, waivers: &[Arc<Waiver>]) {
        self.unused_waivers.extend(waivers.iter().map(|it| say_printably(&unused_waiver(it))));
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let values = context! {
            causes => self.cards.value(&self.view, &self.listing),
            carried => self.baselines.value(),
            unused_waivers => &self.unused_waivers,
            ids => self.specifications.value(),
            view => self.view.value(page::CHECK_VIEW_SCRIPT),
            single_files => self.single_files.value(),
            listed_files => Value::from_iter(self.listing.files()),
            data => Value::from_safe_string(self.listing.json()?),
            ..self.overview.values(self.listing.count())
        };
        page::write(out, "check.html", page::CHECK_SCRIPT, values)
    }
}
